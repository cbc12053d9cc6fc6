using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Features.Today;

/// <summary>What ticking off a stop does to a trip, and how it is taken back.</summary>
internal static class Ticks
{
    private const int MostRemembered = 8;

    /// <summary>
    /// The day's stops are done up to that count. Those that were left early end now, so that the next can begin.
    /// </summary>
    public static PlannedTrip Add(TripDay today, int count)
    {
        var trip = today.Trip;
        var day = today.Day;
        var now = today.Departure;
        List<BeforeTick> history =
        [
            .. trip.Progress.BeforeTicks.Where(before => before.Day.Date == day.Date).TakeLast(MostRemembered - 1),
        ];
        if (history.LastOrDefault()?.PlanVersion != trip.PlanVersion)
        {
            var warnings = today.Plan.Warnings.Where(warning => warning.Date == day.Date);
            history.Add(
                new(
                    today.NextIndex,
                    trip.PlanVersion,
                    day with
                    {
                        Weather = new() { Spells = [] },
                        SideTrip = null,
                    },
                    [.. warnings]
                )
            );
        }

        Stop Ended(Stop stop, int index) =>
            index < count && stop.Kind != StopKind.Booking && stop.End > now
                ? stop with
                {
                    Start = Math.Min(stop.Start, now),
                    End = now,
                    Travel = stop.Travel.ArrivingAt(Math.Min(stop.Travel.Arrives, now)),
                }
                : stop;

        List<Stop> stops = [.. day.Stops.Select(Ended)];
        var ticked = trip.WithStopsDone(day.Date, count).With(progress => progress with { BeforeTicks = history });
        return stops.SequenceEqual(day.Stops) ? ticked : ticked.WithPlan(today.Plan.With(day with { Stops = stops }));
    }

    /// <summary>
    /// The day gets the times back that it had before the last tick. If it has been changed since, it is re-planned
    /// from that stop on.
    /// </summary>
    public static PlannedTrip TakeBack(Context context, TripDay ticked)
    {
        var count = ticked.NextIndex - 1;
        var day = ticked.Day;
        var history = History(ticked);
        var trip = ticked
            .Trip.WithStopsDone(day.Date, count)
            .With(progress =>
                progress with
                {
                    BeforeTicks = history,
                    LastTick = null,
                    Seen = new(day.PlaceBefore(count), context.Now),
                }
            );

        var before = history.LastOrDefault();
        if (before is not null && !NeedsReplanning(ticked))
        {
            var locks = day.Visits.Where(stop => stop.Locked).ToList();
            List<Stop> stops =
            [
                .. day.Stops.Take(count),
                .. before
                    .Day.Stops.Skip(count)
                    .Select(stop => stop is Visit visit ? visit with { Locked = locks.Exists(stop.IsSameAs) } : stop),
            ];
            var restored = ticked.Plan.With(day with { Stops = stops }) with
            {
                Warnings = [.. ticked.Plan.Warnings.Where(warning => warning.Date != day.Date), .. before.Warnings],
            };
            return stops.SequenceEqual(day.Stops) ? trip : trip.WithPlan(restored);
        }

        // Each stop that is ahead again asks for the stay that it had before the tick.
        Stop AsBefore(Stop stop) =>
            before?.Day.Visits.FirstOrDefault(stop.IsSameAs) is { } earlier
                ? stop with
                {
                    End = stop.Start + earlier.Minutes,
                }
                : stop;

        var start = ticked.Plan.With(
            day with
            {
                Stops = [.. day.Stops.Take(count), .. day.Stops.Skip(count).Select(AsBefore)],
            }
        );
        var forecast = Forecast.None with { Alerts = [.. Safety.Standing(context)] };
        var replanner = new Replanner(context.City, trip.Request, forecast, day.Date, ticked.With(trip).ResumePoint);
        return trip.WithPlan(replanner.Replan(start, new(day.Date, Stability.Ahead)));
    }

    /// <summary>Taking the last tick back takes a search, which is no work for a step.</summary>
    public static bool NeedsReplanning(TripDay ticked) =>
        ticked.Day.SideTrip is not null
        || History(ticked) is not [.., var before]
        || !DiffersInTimesAlone(before.Day, ticked.Day, ticked.NextIndex - 1);

    private static List<BeforeTick> History(TripDay ticked) =>
        [
            .. ticked.Trip.Progress.BeforeTicks.Where(before =>
                before.Day.Date == ticked.Day.Date && before.StopsDone < ticked.NextIndex
            ),
        ];

    private static bool DiffersInTimesAlone(PlanDay before, PlanDay now, int done)
    {
        static bool AreSame(IEnumerable<Stop> some, IEnumerable<Stop> others) =>
            some.Select(Identity).SequenceEqual(others.Select(Identity));

        static (StopKind, Purpose?, Spot?, TimeRange?) Identity(Stop stop) =>
            (stop.Kind, stop.Purpose, stop.Place, stop.Kind == StopKind.Booking ? stop.Hours : null);

        // A meal may change places with a sight when the day is re-timed.
        return (before.Hours, before.EasyFrom, before.Stops.Count) == (now.Hours, now.EasyFrom, now.Stops.Count)
            && AreSame(before.Stops.Take(done), now.Stops.Take(done))
            && AreSame(before.Stops.OrderBy(stop => stop.Kind), now.Stops.OrderBy(stop => stop.Kind));
    }
}
