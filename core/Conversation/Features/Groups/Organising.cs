using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Features.Groups;

/// <summary>The organiser's menu: side trips, the list and its link.</summary>
internal static class Organising
{
    public static Reply Take(Context context, Trip trip, Group group, GroupIntent intent) =>
        intent switch
        {
            ShowOrganising => context.Unchanged().Send(Menu(trip, group), Card.Menu),
            AllowSideTrips(var isAllowed) => SideTrips(context, trip, group, isAllowed),
            CloseList(var isClosed) => Changed(
                context,
                trip.WithGroup(group with { IsClosed = isClosed, Removed = isClosed ? group.Removed : [] }),
                isClosed ? T("🔒 The list is closed.") : T("The list is open again, also to those who were removed.")
            ),
            RenewLink => Changed(
                context,
                trip.WithGroup(group with { Invite = context.NewSecret }),
                T("The old link no longer works. The group's card has the new one.")
            ),
            _ => Welcome.Outdated(context),
        };

    private static Reply SideTrips(Context context, Trip trip, Group group, bool isAllowed)
    {
        var isNews = trip.Status != TripStatus.Gathering && trip.Request.Style.StaysTogether == isAllowed;
        var changed = trip with
        {
            Answers = trip.Answers with { Style = trip.Answers.Style with { StaysTogether = !isAllowed } },
            Request = trip.Request with { Style = trip.Request.Style with { StaysTogether = !isAllowed } },
        };
        return Changed(
            context,
            changed.WithGroup(group with { HasNews = group.HasNews || isNews }),
            Words.Sentences(
                isAllowed
                    ? T("Part of the group may get a side trip, where that clearly serves both sides.")
                    : T("The group stays together."),
                isNews ? T("That holds from the next time that you plan.") : null
            )
        );
    }

    private static Reply Changed(Context context, Trip trip, string what) =>
        context
            .Unchanged()
            .Redraw(trip.Group is { } group ? Menu(trip, group).Below(what) : Screen.Of(what), Card.Menu)
            .Privately()
            .Save(trip)
            .UpdateGroupCard(context, trip);

    private static Screen Menu(Trip trip, Group group)
    {
        var splits = !trip.Request.Style.StaysTogether;
        return Screen
            .Of(Line.Bold(T($"⚙️ Organising {trip.DateSpan}")))
            .WithButtons([
                .. trip.Status is TripStatus.Gathering or TripStatus.Voting
                    ? [trip.Button(T("⏰ Set a time"), new SetCutoff())]
                    : Array.Empty<Button>(),
                trip.Button(splits ? T("Turn side trips off") : T("Turn side trips on"), new AllowSideTrips(!splits)),
            ])
            .WithButtons(
                trip.Button(group.IsClosed ? T("Open the list") : T("Close the list"), new CloseList(!group.IsClosed)),
                trip.Button(T("Renew the link"), new RenewLink())
            )
            .WithButtons(
                trip.Button(T("Remove a member"), new RemoveMember()),
                trip.Button(T("Hand over"), new HandOver())
            )
            .WithButtons(Buttons.Cancel(trip));
    }
}
