using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Cards;

/// <summary>A day's times: as a plan is posted, and as one member has it.</summary>
internal static class DayCards
{
    /// <summary>The last has what concerns the whole trip. In a group each has buttons, and is kept up to date.</summary>
    public static Screen Posted(Context context, PlannedTrip trip, int index)
    {
        var plan = trip.Plan.SeenBy(null);
        var day = plan.Days[index];

        // A vote may have outlasted the weather that its plans were made for.
        Line[] warnings = SafetyWords.Since(context, day) is [_, ..] since ? [.. since, Line.Blank] : [];
        var screen = Screen.Of([
            .. warnings,
            .. DayMessage.InPlan(plan, index, context.LocalNow, PartyLines.ForAll(context.AttendanceOf(trip))),
        ]);
        screen = trip.Group is null
            ? screen
            : screen.WithButtons(Buttons.OfDay(trip, day)[..(index < plan.Days.Count - 1 ? ^0 : ^1)]);
        return index < plan.Days.Count - 1
            ? screen
            : (
                screen with
                {
                    Lines =
                    [
                        .. screen.Lines,
                        Line.Blank,
                        .. DayMessage.TripNotes(plan, trip.Request),
                        .. BillLines.Of(new(context.City, trip.Request, plan)),
                        Line.Blank,
                        T("On the day, send /done after each stop and I'll check the weather for the next."),
                    ],
                }
            )
                .WithButtons(Buttons.Edit(trip), Buttons.Calendar(trip))
                .WithButtons(Buttons.ChangeAnswers(trip), Buttons.WayOn(context, trip));
    }

    /// <summary>Without the stops that the viewer is not there for.</summary>
    /// <param name="plan">The trip's, perhaps with newer weather.</param>
    public static IReadOnlyList<Line> Own(Context context, PlannedTrip trip, Plan plan, int index, int stopsDone)
    {
        var group = context.AttendanceOf(trip);
        var own = group.OwnPlan(plan, context.Viewer);
        var ahead = plan.Days[index].Stops.Skip(stopsDone).ToList();
        var done = ReferenceEquals(own, plan)
            ? stopsDone
            : own.Days[index].Stops.SkipLast(1).Count(stop => !ahead.Exists(other => other.Hours == stop.Hours));
        return DayMessage.Lines(own, index, done, context.LocalNow, PartyLines.For(group, context.Viewer));
    }

    public static PlanDay OwnDay(Context context, PlannedTrip trip, PlanDay day) =>
        context.AttendanceOf(trip).OwnPlan(trip.Plan with { Days = [day] }, context.Viewer).Days[0];
}
