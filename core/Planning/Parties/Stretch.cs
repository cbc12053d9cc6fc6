using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;

namespace BotPlanner.Planning.Parties;

/// <summary>Some hours of a day for which a group could part: they hold no meal, booking or rest.</summary>
/// <param name="Parts">The index of their first stop.</param>
/// <param name="Meets">The index of the stop after their last.</param>
internal sealed record Stretch(PlanDay Day, int Parts, int Meets)
{
    public const int Shortest = ClockTime.Hour;
    public const int Longest = 4 * ClockTime.Hour;

    public Spot From => Day.PlaceBefore(Parts);
    public Spot To => Day.PlaceBefore(Meets + 1);
    public IEnumerable<Stop> Stops => Day.Stops.Take(Parts..Meets);

    /// <summary>Those who are at the hotel first lose nothing by waiting, so its hours may run on to the day's end.</summary>
    public TimeRange Hours
    {
        get
        {
            var start = Parts > 0 ? Day.Stops[Parts - 1].End : Day.Hours.Start + Day.ArrivalMinutes;
            return new(
                start,
                Day.Stops[Meets] switch
                {
                    DayEnd end when Day is { DepartureMinutes: 0, EasyFrom: null } => Math.Max(
                        end.Start,
                        Math.Min(Day.Hours.End, start + (3 * ClockTime.Hour))
                    ),
                    BookedStop booking => booking.Start - Booking.EarlyMinutes,
                    var stop => stop.Start,
                }
            );
        }
    }

    public static IEnumerable<Stretch> On(PlanDay day) =>
        from parts in Enumerable.Range(0, day.Stops.Count)
        from meets in Enumerable.Range(parts, day.Stops.Skip(parts).TakeWhile(stop => stop is Visit).Count() + 1)
        where meets > parts && day.Stops[meets].Place is not null
        let stretch = new Stretch(day, parts, meets)
        where stretch.Hours.Minutes is >= Shortest and <= Longest
        select stretch;

    /// <summary>The day with that side trip. A meeting at the day's end is when the last are back.</summary>
    public PlanDay With(SideTrip side)
    {
        var back = Math.Max(Day.Stops[Meets].Start, side.Stops[^1].End);
        var day = Day.Stops[Meets] is DayEnd end
            ? Day with
            {
                Stops = [.. Day.Stops.SkipLast(1), end with { Start = back, End = back }],
            }
            : Day;
        return Split.Make(day, side, Parts, Meets);
    }

    /// <summary>The same hours, with other stops for those who stay.</summary>
    /// <param name="stops">The last is the arrival at the meeting point.</param>
    public Stretch With(IReadOnlyList<Stop> stops)
    {
        var meeting = Day.Stops[Meets] is DayEnd ? stops[^1] : Day.Stops[Meets] with { Travel = stops[^1].Travel };
        return new(
            Day with
            {
                Stops = [.. Day.Stops.Take(Parts), .. stops.SkipLast(1), meeting, .. Day.Stops.Skip(Meets + 1)],
            },
            Parts,
            Parts + stops.Count - 1
        );
    }
}
