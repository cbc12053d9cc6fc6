using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Groups;

/// <summary>
/// The one message that shows a group where its trip stands: who is in, the vote, and what comes next.
/// </summary>
internal static class GroupCard
{
    private const int MostNamed = 12;

    public static Button OpenButton(Trip trip) => trip.Button(T("👥 Group"), "see");

    public static Screen Draw(Context context, Trip trip)
    {
        var group = trip.Group!;
        var names = group.Members.Select(member => $"{member.Name}{(member.HasAnswered ? " ✓" : "")}").ToList();
        var screen = Screen.Of(
            Line.Bold($"👥 {Words.Name(context.City)} · {trip.Dates}"),
            T(
                $"{group.Members.Count(member => member.HasAnswered)} of {group.Members.Count} answered: {Words.Some(names, MostNamed)}"
            ),
            Line.Blank
        );
        screen =
            trip.Status == TripStatus.Voting
                ? Voting.Add(screen, trip)
                : screen with
                {
                    Lines = [.. screen.Lines, Standing(trip)],
                };
        if (group.HasNews)
        {
            var way = trip.HasBegun
                ? T("I'll offer to skip any stop that clashes with a no.")
                : T($"{group.OrganiserName} can plan again.");
            screen = screen with
            {
                Lines = [.. screen.Lines, T($"⚠️ Some wishes have changed since this was planned. {way}")],
            };
        }

        var canPlan = trip.Status is TripStatus.Gathering or TripStatus.Failed || (group.HasNews && !trip.HasBegun);
        return screen
            .WithButtons([
                Invitation.Button(group),
                .. canPlan
                    ?
                    [
                        trip.Button(
                            trip.Status == TripStatus.Gathering ? T("✅ Plan now") : T("🔄 Plan again"),
                            "plan",
                            trip.Revision
                        ),
                    ]
                    : Array.Empty<Button>(),
            ])
            .WithButtons(
                trip.Button(T("Leave"), "leave"),
                trip.Button(T("Hand over"), "hand"),
                Cancelling.AskButton(trip)
            );
    }

    public static Reply? Tap(Context context, Trip trip, string[] id) =>
        (trip.Group, id) switch
        {
            (not null, ["see"]) => context.Unchanged().Send(Draw(context, trip), Card.GroupOf(trip)),
            (not null, ["plan", var revision]) when ButtonId.Number(revision) == trip.Revision && !trip.HasBegun =>
                PlanArrival.ForGroup(context, trip),
            ({ } group, ["leave"]) when group.Organiser == context.Sender!.Id => context
                .Unchanged()
                .Tell(T("You are the organiser. Hand that over first, or cancel the trip.")),
            ({ } group, ["leave"]) => Change(context, trip, Without(group, context.Sender!.Id, trip))
                .Tell(T($"You have left the trip of {trip.Dates}, and your wishes are removed.")),
            ({ Members.Count: 1 }, ["hand"]) => context.Unchanged().Tell(T("Nobody else has joined yet.")),
            ({ } group, ["hand"]) => context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(T("Who should organise this trip?"))
                        .With(
                            new Control.Choices(
                                [
                                    .. group
                                        .Members.Where(member => member.Id != group.Organiser)
                                        .Select(member => trip.Button(member.Name, "hand", ButtonId.Key(member.Id))),
                                ],
                                2
                            )
                        )
                ),
            ({ } group, ["hand", var key])
                when group.Members.FirstOrDefault(member => ButtonId.Key(member.Id) == key) is { } heir => Change(
                    context,
                    trip,
                    group with
                    {
                        Organiser = heir.Id,
                    }
                )
                .Say(T($"{heir.Name} now organises the trip of {trip.Dates}.")),
            _ => null,
        };

    public static Reply Change(Context context, Trip trip, Group group) =>
        context
            .Unchanged()
            .Save(trip.WithGroup(group))
            .Update(Draw(context, trip.WithGroup(group)), Card.GroupOf(trip));

    private static Group Without(Group group, string id, Trip trip) =>
        group with
        {
            Members = [.. group.Members.Where(member => member.Id != id)],
            HasNews = group.HasNews || (trip.Status != TripStatus.Gathering && group.Member(id)!.HasAnswered),
        };

    private static string Standing(Trip trip) =>
        trip.Status switch
        {
            TripStatus.Gathering => T(
                $"Coming along? Join, and tell me in private what you like and what you won't do. {trip.Group!.OrganiserName} can plan at any time."
            ),
            TripStatus.Planning => T("I am planning now."),
            TripStatus.Failed => T("Planning failed on my side. Your wishes are saved."),
            _ => T(
                $"The plan is set, and {trip.Group!.OrganiserName} organises. Any member can tick off stops with /done."
            ),
        };
}
