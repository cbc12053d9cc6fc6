using BotPlanner.Planning.Places;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Planning.Hybrid;

/// <summary>A leg that, at its hour, takes longer than the search allowed.</summary>
internal sealed record Delay(int Leg, Spot From, Spot To, int Minutes, int Over);

/// <summary>
/// When a solved day's stops begin once each leg is a real journey. Leg n leads to stop n, and the last to the day's end.
/// </summary>
internal sealed class DayTimes
{
    public const int Round = 5;

    private readonly ITravel[] travels;

    /// <summary>The legs that have no time for the driest way.</summary>
    private readonly HashSet<int> rushed = [];

    public DayTimes(TripModel model, HybridDay day, IReadOnlyList<Chosen> chosen)
    {
        Day = day;
        Chosen = chosen;
        List<Spot> places = [day.Frame.From];
        foreach (var spot in chosen.Select(one => one.Activity.Spot).Append(day.Frame.To))
        {
            places.Add(spot ?? places[^1]);
        }

        Places = places;
        List<Journey> typical = [.. places.Zip(places.Skip(1), model.Travel.Typical)];
        Allowed = [.. typical.Select(journey => journey.Minutes)];
        travels = [.. Allowed.Select(_ => model.Travel)];
        Starts = new int[chosen.Count];
        Time();
        Hurry(leg => typical[leg].HasTaxi);
    }

    public HybridDay Day { get; }
    public IReadOnlyList<Chosen> Chosen { get; }

    /// <summary>Where each leg begins, and then where the last ends.</summary>
    public IReadOnlyList<Spot> Places { get; }

    /// <summary>By leg: the typical minutes, which any later search will count on too.</summary>
    public int[] Allowed { get; }
    public int[] Starts { get; }

    /// <summary>What makes a stop or the day's end too late. Empty where all fits.</summary>
    public IReadOnlyList<Delay> Delays { get; private set; } = [];

    public ITravel TravelOf(int leg) => travels[leg];

    /// <summary>For the worst legs, takes the quickest way whatever the rain, and then a taxi, until all fits.</summary>
    public void Hurry(Func<int, bool> mayHurry)
    {
        while (
            Delays
                .Where(delay => mayHurry(delay.Leg) && travels[delay.Leg] != travels[delay.Leg].By(TravelMode.Taxi))
                .MaxBy(delay => delay.Over)
                is { } worst
        )
        {
            if (!rushed.Add(worst.Leg))
            {
                travels[worst.Leg] = travels[worst.Leg].By(TravelMode.Taxi);
            }

            Time();
        }
    }

    private void Time()
    {
        Delays = Forwards(Latest());
        if (Delays.Count > 0)
        {
            Delays = Forwards(latest: null);
        }
    }

    private int[] Latest()
    {
        var latest = new int[Chosen.Count];
        for (
            int index = Chosen.Count - 1, limit = Day.Frame.Hours.End;
            index >= 0;
            limit = latest[index] - Chosen[index--].Slot.Before
        )
        {
            latest[index] = Math.Min(
                Chosen[index].Slot.Starts.End,
                limit - Allowed[index + 1] - Chosen[index].Slot.Stay
            );
        }

        return latest;
    }

    /// <param name="latest">Up to these, slack is spent on round times. Null starts everything as soon as it can.</param>
    private List<Delay> Forwards(int[]? latest)
    {
        List<Delay> delays = [];
        List<Delay> fatal = [];
        var now = Day.Frame.Hours.Start;
        for (var leg = 0; leg < Allowed.Length; leg++)
        {
            var slot = leg < Chosen.Count ? Chosen[leg].Slot : null;
            var due = slot is null
                ? Math.Max(Day.Frame.Hours.End, Day.Frame.Hours.Start + Allowed[leg])
                : slot.Starts.End - slot.Before;
            var minutes = MinutesOf(leg, now, due);
            if (minutes > Allowed[leg])
            {
                delays.Add(new(leg, Places[leg], Places[leg + 1], minutes, minutes - Allowed[leg]));
            }

            if (now + minutes > due)
            {
                fatal.AddRange(delays);
                delays.Clear();
            }

            if (slot is not null)
            {
                var earliest = Math.Clamp(
                    now + Math.Max(minutes, Allowed[leg]) + slot.Before,
                    slot.Starts.Start,
                    slot.Starts.End
                );
                var round = Math.Max(ClockTime.RoundUp(earliest, Round), Chosen[leg].Start / Round * Round);
                Starts[leg] = Math.Max(earliest, Math.Min(round, latest?[leg] ?? earliest));
                now = Starts[leg] + slot.Stay;
            }
        }

        return fatal;
    }

    private int MinutesOf(int leg, int now, int due)
    {
        var keepDry = !rushed.Contains(leg) && Day.IsWet(new(now, now + Allowed[leg]));
        var way = travels[leg].LeavingAt(Places[leg], Places[leg + 1], Day.Date, now, keepDry);

        // A journey that is less comfortable may be in time where the best one is not.
        return way.Arrives <= due || keepDry
            ? way.Minutes
            : travels[leg].Within(Places[leg], Places[leg + 1], Day.Date, new(now, due)).Arrives - now;
    }
}
