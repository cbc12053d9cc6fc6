using NodaTime;

namespace BotPlanner.Planning.Transit;

/// <summary>How a day's timetable is read.</summary>
internal sealed record DayRules
{
    public bool StepFree { get; init; }

    /// <summary>The next day's trips count too, as they must for a journey that ends after midnight.</summary>
    public bool RunsOn { get; init; } = true;

    /// <summary>Trips that ended up to so many seconds before the date count, for a journey that must arrive early on it.</summary>
    public int LooksBack { get; init; } = 6 * NodaConstants.SecondsPerHour;

    /// <summary>
    /// The seconds to allow for a vehicle, by its headway. Null takes vehicles to leave exactly a headway apart.
    /// </summary>
    public Func<int, int>? WaitFor { get; init; }
    public Func<LocalDate, bool> IsHoliday { get; init; } = _ => false;
}

/// <summary>All that runs around one date, laid out for the router. Times are seconds from that date's midnight.</summary>
internal sealed class ServiceDay
{
    private const int Day = NodaConstants.SecondsPerDay;

    /// <summary>Sleeper trains and ferries run longest.</summary>
    private const int MostDaysBack = 3;

    private readonly Lazy<ServiceDay> mirrored;

    private ServiceDay(int halts, Lane[] lanes)
    {
        Lanes = lanes;
        var calls = new List<(int Lane, int Call)>?[halts];
        foreach (var (index, lane) in lanes.Index())
        {
            for (var call = 0; call < lane.Halts.Length - 1; call++)
            {
                if (lane.Calls[call].HasFlag(Call.PicksUp))
                {
                    (calls[lane.Halts[call]] ??= []).Add((index, call));
                }
            }
        }

        PickUps = Array.ConvertAll(calls, some => some?.ToArray() ?? []);
        mirrored = new(() =>
        {
            Dictionary<int[], int[]> timings = [];
            int[] Mirror(int[] timing) =>
                timings.TryGetValue(timing, out var known)
                    ? known
                    : timings[timing] = [.. Enumerable.Reverse(timing).Select(time => -time)];
            return new(halts, Array.ConvertAll(lanes, lane => lane.Mirrored(Mirror)));
        });
    }

    public Lane[] Lanes { get; }

    /// <summary>By halt.</summary>
    public (int Lane, int Call)[][] PickUps { get; }

    /// <summary>With time running backwards, so that the earliest arrival there is the latest departure here.</summary>
    public ServiceDay Mirrored => mirrored.Value;

    public static ServiceDay Of(Network network, LocalDate date, DayRules rules) =>
        new(
            network.Halts.Count,
            [.. network.Feeds.SelectMany((feed, index) => LanesOf(feed, network.FirstHaltOf(index), date, rules))]
        );

    private static IEnumerable<Lane> LanesOf(Feed feed, int firstHalt, LocalDate date, DayRules rules)
    {
        var runs = new List<Run>?[feed.Patterns.Count];
        for (var days = -MostDaysBack; days <= (rules.RunsOn ? 1 : 0); days++)
        {
            // On a date that the feed covers, the days around it are taken at their word too.
            var other = date.PlusDays(days);
            if (feed.Calendar.Covers(date) && !feed.Calendar.Covers(other))
            {
                continue;
            }

            var running = feed.Calendar.On(other, rules.IsHoliday(other));
            foreach (var run in feed.Runs)
            {
                var ends = Math.Max(run.Starts, run.Until) + feed.Timings[run.Timing][^1] + (days * Day);
                if (running[run.Service] && ends >= -rules.LooksBack && !(rules.StepFree && run.BarsWheels))
                {
                    (runs[run.Pattern] ??= []).Add(
                        run with
                        {
                            Starts = run.Starts + (days * Day),
                            Until = run.Until + (days * Day),
                        }
                    );
                }
            }
        }

        foreach (var (pattern, some) in feed.Patterns.Zip(runs))
        {
            if (some is null)
            {
                continue;
            }

            var lane = new Lane(
                feed,
                pattern,
                Array.ConvertAll(pattern.Halts, halt => firstHalt + halt),
                [
                    .. pattern.Calls.Select(
                        (call, at) => rules.StepFree && feed.Halts[pattern.Halts[at]].BarsWheels ? Call.Passes : call
                    ),
                ],
                [],
                [],
                IsGuessed: !feed.Calendar.Covers(date)
            );
            if (rules.WaitFor is { } waitFor && some.FindAll(run => run.Headway > 0) is [_, ..] banded)
            {
                yield return lane with
                {
                    Bands = [.. banded.Select(run => BandOf(run, banded, feed, waitFor))],
                };
                some.RemoveAll(run => run.Headway > 0);
            }

            foreach (var departures in InOrder(some.SelectMany(run => DeparturesOf(run, feed))))
            {
                yield return lane with
                {
                    Departures = [.. departures],
                };
            }
        }
    }

    // The last vehicle leaves at some time in the last headway, so one must be there before that begins.
    private static Band BandOf(Run run, List<Run> all, Feed feed, Func<int, int> waitFor)
    {
        var goesOn = all.Exists(next => next.Until > run.Until && next.Starts <= run.Until + 60);
        return new(
            run.Starts,
            goesOn ? run.Until + 60 : Math.Max(run.Starts, run.Until - run.Headway),
            waitFor(run.Headway),
            run.Headway,
            feed.Timings[run.Timing]
        );
    }

    private static IEnumerable<Departure> DeparturesOf(Run run, Feed feed) =>
        Enumerable
            .Range(0, run.Headway == 0 ? 1 : (run.Until - run.Starts + run.Headway - 1) / run.Headway)
            .Select(index => new Departure(run.Starts + (index * run.Headway), feed.Timings[run.Timing]));

    // A binary search for the next vehicle needs them in one order at every halt.
    private static List<List<Departure>> InOrder(IEnumerable<Departure> departures)
    {
        List<List<Departure>> lanes = [];
        foreach (var departure in departures.OrderBy(one => one.Starts))
        {
            if (lanes.Find(lane => !Overtakes(departure, lane[^1])) is { } behind)
            {
                behind.Add(departure);
            }
            else
            {
                lanes.Add([departure]);
            }
        }

        return lanes;
    }

    private static bool Overtakes(Departure later, Departure earlier)
    {
        for (var at = 0; later.Timing != earlier.Timing && at < later.Timing.Length; at++)
        {
            if (later.Starts + later.Timing[at] < earlier.Starts + earlier.Timing[at])
            {
                return true;
            }
        }

        return false;
    }
}
