using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;

namespace BotPlanner.Planning.Hybrid;

/// <summary>What a pace means, in stops and minutes.</summary>
/// <param name="Slack">Kept free after each stop.</param>
internal sealed record PaceLimits(int StopsInTenHours, int Slack, int MealMinutes)
{
    /// <summary>A stop of at most this counts as half, or a cap would cut a walk through an old town short.</summary>
    public const int BriefStop = 20;

    public static PaceLimits Of(Pace? pace) =>
        pace switch
        {
            Pace.Relaxed => new(5, 15, 75),
            Pace.Packed => new(10, 0, MealTime.BriskMinutes),
            _ => new(7, 5, 60),
        };

    public int MostHalfStops(int minutes) =>
        Math.Max(4, (int)Math.Round(2.0 * StopsInTenHours * minutes / (10 * ClockTime.Hour)));

    public int SlackAfter(int stay) => stay <= BriefStop ? Math.Min(Slack, 5) : Slack;
}

/// <summary>When a meal may start, when it had best start, and which days need it.</summary>
internal sealed record MealTime(
    Purpose Purpose,
    TimeRange Starts,
    TimeRange BestStarts,
    int DayStartsBy,
    int DayLastsUntil
)
{
    /// <summary>Enough to sit down, order and eat.</summary>
    public const int BriskMinutes = 45;

    public const int ShortestMinutes = 30;

    public static readonly IReadOnlyList<MealTime> All =
    [
        new(
            Purpose.Lunch,
            new(At(11, 30), At(14)),
            new(At(12), At(13, 15)),
            DayStartsBy: At(12, 45),
            DayLastsUntil: At(13, 15)
        ),
        new(
            Purpose.Dinner,
            new(At(17), At(20, 30)),
            new(At(18), At(19, 45)),
            DayStartsBy: At(19, 30),
            DayLastsUntil: At(20)
        ),
    ];

    /// <param name="free">
    /// The day without formalities and bags. Whoever must leave before the meal eats at the terminal.
    /// </param>
    public bool IsDue(TimeRange day, TimeRange free) =>
        day.Start <= DayStartsBy && day.End >= DayLastsUntil && free.End >= BestStarts.Start + ClockTime.Hour;

    private static int At(int hour, int minute = 0) => (hour * ClockTime.Hour) + minute;
}
