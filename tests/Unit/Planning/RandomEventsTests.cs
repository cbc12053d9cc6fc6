using BotPlanner.Bot.Cli;
using BotPlanner.Bot.Terminal;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Storage.Format;

namespace BotPlanner.Unit.Planning;

/// <summary>Whatever happens, in whatever order, a revised plan can be followed.</summary>
[Trait("Tier", "Slow")]
public class RandomEventsTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_mended_plan_can_be_followed_and_keeps_what_is_done_and_booked(int seed)
    {
        var random = new Random(seed);
        var request = Trips.Request(Trips.RandomHybridFields(random));
        var forecast = Skies.Random(request, random);
        var trip = new Voyage(request, Planner.Plan(Engine.Hybrid, Trips.Macao, request, forecast, seed))
        {
            Forecast = forecast,
        };
        var applied = 0;
        foreach (var day in request.Days)
        {
            for (
                var minute = day.Hours.Start - 30;
                minute < Math.Min(day.Hours.End, ClockTime.Day);
                minute += random.Next(20, 150)
            )
            {
                trip.SetClock(day.Date, minute);
                trip.Forecast = random.Next(4) == 0 ? Skies.Random(request, random) : trip.Forecast;
                applied += Happen(trip, random) ? 1 : 0;
            }
        }

        Assert.NotEqual(0, applied);
    }

    private static bool Happen(Voyage trip, Random random)
    {
        var (before, today) = (trip.Trip, trip.Today);
        var date = random.GetItems([.. before.Request.Days.Select(day => day.Date)], 1)[0];
        var sight = random.GetItems(
            [.. before.Plan.Visits.Select(stop => stop.Place.Id).DefaultIfEmpty("guia-fortress")],
            1
        )[0];
        var delay = random.Next(10, 120);
        Action act = random.Next(11) switch
        {
            0 => () => trip.Type($"/late {delay}"),
            1 => () => trip.Type("/skip"),
            2 => () => trip.Type("/tired"),
            3 => () => trip.Ask(new Change.Weather(date)),
            4 => () => trip.Ask(new Change.Remove(sight)),
            5 => () => trip.Ask(new Change.Replace(sight, [])),
            6 => () =>
                trip.Ask(new Change.Put(random.Next(2) == 0 ? sight : Trips.Macao.Sights[random.Next(60)].Id, date)),
            7 => () => trip.Ask(new Change.Redo(date, [])),
            _ => () => trip.Type("/done"),
        };
        act();
        var offered = (PlannedTrip)trip.Trip;
        // A tick that only ends its own stop early mends nothing.
        IEnumerable<Stop> Ahead(Plan plan) => plan.Days.SelectMany(day => day.Stops.Skip(offered.StopsDone(day.Date)));
        if (
            (!trip.TryTap("Swap") && !trip.TryTap("Apply") && Ahead(offered.Plan).SequenceEqual(Ahead(before.Plan)))
            || today is null
        )
        {
            return false;
        }

        var (after, now) = (trip.Trip, trip.Today);
        Assert.Equal(offered.SightsSeen, after.SightsSeen);
        Assert.Equal(Bookings(before.Plan), Bookings(after.Plan).Intersect(Bookings(before.Plan)));
        var faults = string.Join('\n', Faults(trip, before.Plan, now));
        Assert.True(
            faults.Length == 0,
            $"At {ClockTime.Format(now.Minute)}: {faults}\n{PlainText.Of(trip.Screens.SelectMany(screen => screen.Lines))}\n{PlanCommand.Text(after.Plan)}"
        );
        if (after.Progress.Editions.Count > offered.Progress.Editions.Count && random.Next(3) == 0)
        {
            trip.Type("/undo");
            Assert.Equal(StoredJson.Write(offered.Plan), StoredJson.Write(trip.Trip.Plan));
        }

        return true;
    }

    private static List<string> Bookings(Plan plan) =>
        [
            .. plan.Days.SelectMany(day =>
                day.Stops.Where(stop => stop.Kind == StopKind.Booking)
                    .Select(stop => $"{day.Date} {stop.Place.Id} {stop.Hours}")
            ),
        ];

    // Days that the repair left alone were judged in the weather that they were made for.
    private static IEnumerable<string> Faults(Voyage trip, Plan before, TripDay now)
    {
        var (plan, day) = (trip.Trip.Plan, now.Day);
        var kept =
            now.NextIndex
            + (
                day
                    .Stops.Zip(before.Days[now.Index].Stops)
                    .Skip(now.NextIndex)
                    .TakeWhile(pair =>
                        pair.First with { End = pair.Second.End } == pair.Second
                        && pair.First.Kind != StopKind.End
                        && pair.First.Start - pair.First.Travel.Minutes < now.Minute
                    )
                    .Count()
            );
        var from = new ResumePoint(
            day.Date,
            [.. day.Stops.Take(kept)],
            day.PlaceBefore(kept),
            Math.Max(now.Departure, kept > now.NextIndex ? day.Stops[kept - 1].End : 0)
        );
        var untouched = plan
            .Days.Where(one => ReferenceEquals(one, before.On(one.Date)))
            .Select(one => $"{one.Date}:")
            .ToList();
        return new PlanValidator(Trips.Macao, trip.Trip.Request, trip.Forecast, plan)
            .FaultsAhead(day.Date, from)
            .Where(fault => !untouched.Exists(fault.StartsWith));
    }
}
