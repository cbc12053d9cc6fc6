using BotPlanner.Conversation.Model;
using BotPlanner.Planning;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Fakes;

/// <summary>
/// A seeded trip of two to four days, lived up to its last change: one or two edits at home, and then one or two
/// delays or showers before its last day. Every offer is accepted.
/// </summary>
internal sealed class EventfulTrip
{
    private readonly Random random;
    private readonly TripRequest request;

    public EventfulTrip(int seed)
    {
        Seed = seed;
        random = new(seed);
        request = Trips.Days(
            random.Next(2, 5),
            $"\"interested\": [\"{Any(Trips.Macao.Categories)}\"]",
            Trips.Iso(Trips.Date("2027-03-01").PlusDays(random.Next(200))),
            Any(Trips.Macao.Places.Where(place => place.Kind == PlaceKind.Hotel)).Id
        );
        var clear = Skies.Clear(request);
        Voyage = new(request, Planner.Plan(Engine.Hybrid, Trips.Macao, request, clear, seed)) { Forecast = clear };
        Voyage.SetClock(request.Days[0].Date.PlusDays(-1), 12 * ClockTime.Hour);
        for (var edits = random.Next(1, 3); edits > 0; edits--)
        {
            Edit();
        }

        var day = random.Next(request.Days.Count - 1);
        for (var troubles = random.Next(1, 3); troubles > 0 && GoOn(day, random.Next(1, 3)); troubles--)
        {
            Trouble(day);
        }
    }

    public int Seed { get; }

    public Voyage Voyage { get; }

    public List<string> Events { get; } = [];

    /// <summary>The sights that were put on a day, which a fresh plan must have there too.</summary>
    public Dictionary<string, LocalDate> Placed { get; } = [];

    public int ShortMeals { get; private set; }

    public int DaysChangedUnasked { get; private set; }

    public Plan Plan => Voyage.Trip.Plan!;

    private T Any<T>(IEnumerable<T> all) => random.GetItems(all.ToArray(), 1)[0];

    private void Edit()
    {
        var sight = Any(Plan.Visits).SightId;
        var source = Plan.DayOf(sight)!.Date;
        var target = Any(Plan.Days.Where(day => day.Date != source)).Date;
        var stranger = Any(Trips.Macao.Sights.Where(place => !Plan.Includes(place.Id))).Id;
        (string Name, Change Change, LocalDate[] Days)[] edits =
        [
            ("move", new Change.Put(sight, target), [source, target]),
            ("add", new Change.Put(stranger, target), [target]),
            ("remove", new Change.Remove(sight), [source]),
            ("replace", new Change.Replace(sight, []), [source]),
        ];
        var (name, change, days) = Any(edits);
        Accept(name, () => Voyage.Ask(change), days);
        if (change is Change.Put put && Plan.DayOf(put.Sight)?.Date == target)
        {
            Placed[put.Sight] = target;
        }
    }

    private bool GoOn(int day, int stops)
    {
        var date = request.Days[day].Date;
        Voyage.Now = NodaTime.Instant.Max(Voyage.Now, Skies.At(date, 9));
        for (; stops > 0 && Voyage.Today!.Next.Kind != StopKind.End; stops--)
        {
            Voyage.SetClock(date, Math.Max(Voyage.Today.Minute, Voyage.Today.Next.End));
            Accept(null, () => Voyage.Type("/done"), [date]);
        }

        return Voyage.Today!.Next.Kind != StopKind.End;
    }

    private void Trouble(int day)
    {
        var date = request.Days[day].Date;
        if (random.Next(2) == 0)
        {
            var minutes = 15 * random.Next(1, 7);
            Voyage.Now += NodaTime.Duration.FromMinutes(minutes);
            Accept($"late-{minutes}", () => Voyage.Type($"/late {minutes}"), [date]);
            return;
        }

        var from = Voyage.Today!.Minute / ClockTime.Hour;
        var until = from + random.Next(2, 5);
        Voyage.Forecast = Skies.Hourly(request, (index, hour) =>
            index == day && hour >= from && hour < until ? Condition.ModerateRain : Condition.Clear
        );
        Accept("shower", () => Voyage.Ask(new Change.Weather(date)), [date]);
    }

    private void Accept(string? name, Action ask, LocalDate[] about)
    {
        var before = Plan;
        ask();
        if (
            Voyage.Trip.Progress.Offers is not [.., { Change: Change.Recover }]
            && (Voyage.TryTap("Swap") || Voyage.TryTap("Apply"))
        )
        {
            Events.Add(name ?? "tick");
        }

        DaysChangedUnasked += Difference
            .Between(before, Plan)
            .SelectMany(one => new[] { one.Date, one.Before?.Date ?? one.Date })
            .Except(about)
            .Count();

        // The second question asks about the other days.
        if (Voyage.TryTap("Apply"))
        {
            Events.Add("recover");
        }

        ShortMeals += Difference
            .Between(before, Plan)
            .Count(one =>
                one.After is { Stop: Meal { Minutes: < 45 } meal }
                && meal.End > (one.Date == Voyage.Today?.Day.Date ? Voyage.Today.Minute : 0)
            );
    }
}
