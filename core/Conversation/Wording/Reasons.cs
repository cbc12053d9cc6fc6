using BotPlanner.Planning;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Wording;

/// <summary>Why something is missing from a plan or wrong with it, and what would help.</summary>
internal static class Reasons
{
    private const int MostObstacles = 3;

    public static string For(Unplaced unplaced)
    {
        var reasons = unplaced.Obstacles.GroupBy(Cause).Take(MostObstacles).ToList();
        return string.Join(" ", reasons.Select(reason =>
            $"{(reasons.Count > 1 && reason.First().Date is { } date ? Words.Date(date) + ": " + reason.Key : Words.Capital(reason.Key))}. {Remedy(reason.Last())}".Trim()));
    }

    public static string For(Warning warning) => warning switch
    {
        Warning.FieldIgnored ignored => $"The {Slug.Of(ignored.Engine)} engine ignores \"{ignored.Field}\".",
        Warning.NotOpen closed => $"{Words.Name(closed.Place)} is not open for all of {Words.Hours(closed.Visit)}.",
        Warning.ImpossibleDay day => $"This day is impossible: its end cannot be reached from its start before {Words.Time(day.NeededEnd)}. Give it more time.",
        Warning.InterestMissing missing => $"No {Words.Category(missing.Category).ToLowerInvariant()} fitted into these days.",
        _ => throw new ArgumentOutOfRangeException(nameof(warning)),
    };

    private static string Cause(Obstacle obstacle) => obstacle switch
    {
        Obstacle.Vetoed => "it is also among the places to avoid",
        Obstacle.Closed { Weekly: true } closed => $"closed on {closed.Date!.Value.DayOfWeek}s",
        Obstacle.Closed { Holiday: { } holiday } => $"closed for {holiday}",
        Obstacle.Closed closed => $"closed on {Words.Date(closed.Date!.Value)}",
        Obstacle.ClosesTooEarly early => $"it closes at {Words.Time(early.Open.End)}, too early for a visit",
        Obstacle.DayEndsTooEarly { Opens: { } opens } day => $"it opens at {Words.Time(opens)}, and your day ends at {Words.Time(day.DayEnd)}",
        Obstacle.DayEndsTooEarly day => $"your day ends at {Words.Time(day.DayEnd)}",
        Obstacle.NoRoom => "no room beside your other must-sees and fixed times",
        Obstacle.NotPlannedByEngine => "the paper engine does not plan bookings",
        _ => throw new ArgumentOutOfRangeException(nameof(obstacle)),
    };

    private static string Remedy(Obstacle obstacle) => obstacle switch
    {
        Obstacle.Closed { NextOpen: { } open } => $"It is open again on {Words.Date(open)}.",
        Obstacle.ClosesTooEarly { StartBy: { } start } => $"Start by {Words.Time(start)} to fit it in.",
        Obstacle.DayEndsTooEarly day => $"End at {Words.Time(ClockTime.RoundUp(day.NeededEnd, 5))} or later to fit it in.",
        Obstacle.NoRoom => "A longer day, another day or one must-see fewer would make room.",
        _ => "",
    };
}
