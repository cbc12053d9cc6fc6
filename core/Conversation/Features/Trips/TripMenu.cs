using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Features.Trips;

/// <summary>Switching between a chat's trips, and looking at their days.</summary>
internal static class TripMenu
{
    public static Reply Switch(Context context, Trip trip) =>
        new Reply(context.State with { CurrentTrip = trip.Number }).Redraw(TripCard.Overview(context, trip));

    public static Reply ShowDay(Context context, PlannedTrip trip, int day) =>
        day < trip.Plan.Days.Count
            ? context.Unchanged().Redraw(SafetyWords.Heading(context, Day(context, trip, trip.Plan, day)))
            : Welcome.Outdated(context);

    private static Screen Day(Context context, PlannedTrip trip, Plan plan, int day) =>
        Screen
            .Of([
                .. ClosedStops.Lines(context, trip, plan.Days[day]),
                .. DayCards.Own(context, trip, plan, day, trip.StopsDone(plan.Days[day].Date)),
            ])
            .WithButtons(Buttons.OfDay(trip, plan.Days[day]))
            .WithButtons([
                trip.Button(T("‹ Back"), new ShowTrip()),
                .. new[] { day - 1, day + 1 }
                    .Where(other => other >= 0 && other < plan.Days.Count)
                    .Select(other => trip.Button(T($"Day {other + 1}"), new ShowDay(other))),
            ]);
}
