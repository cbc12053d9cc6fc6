using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Cards;

/// <summary>
/// The one message that shows a group where its trip stands: who is in, the vote, and what comes next.
/// </summary>
internal static class GroupCard
{
    private const int MostNamed = 12;

    /// <summary>Redraws the card where it is, if the trip has one.</summary>
    public static Reply UpdateGroupCard(this Reply reply, Context context, Trip trip) =>
        trip.Group is { } group
            ? reply.Update(Draw(context, trip, group) with { Pinning = PinningOf(context, trip) }, Card.GroupOf(trip))
            : reply;

    /// <summary>Puts the card at the foot of the chat, if the trip has one.</summary>
    public static Reply SendGroupCard(this Reply reply, Context context, Trip trip) =>
        trip.Group is { } group ? reply.Send(Draw(context, trip, group), Card.GroupOf(trip)) : reply;

    public static Reply Change(Context context, Trip trip, Group group)
    {
        var changed = trip.WithGroup(group);
        return context.Unchanged().Save(changed).UpdateGroupCard(context, changed);
    }

    // It is pinned for as long as it holds the plan.
    private static Pinning PinningOf(Context context, Trip trip) =>
        (context.Trip(trip.Number) is PlannedTrip, trip is PlannedTrip) switch
        {
            (false, true) => Pinning.Pin,
            (true, true) => Pinning.KeepPinned,
            (true, false) => Pinning.Unpin,
            _ => Pinning.AsItIs,
        };

    private static Screen Draw(Context context, Trip trip, Group group)
    {
        var screen = Screen.Of(
            Line.Bold($"👥 {Words.Name(context.City)} · {trip.DateSpan}"),
            Roll(trip, group),
            Line.Blank
        );
        screen =
            trip.Status == TripStatus.Voting
                ? BallotCard.Add(screen, trip, group)
                : screen with
                {
                    Lines =
                    [
                        .. screen.Lines,
                        .. trip is PlannedTrip planned ? LivePlan.Lines(context, planned) : [],
                        Standing(trip, group),
                    ],
                };
        screen = screen with
        {
            Lines = [.. screen.Lines, .. Notes(context, trip, group).OfType<string>().Select(note => (Line)note)],
        };
        if (group.HasNews)
        {
            var way = trip.HasBegun
                ? T("I'll offer to skip any stop that clashes with a no.")
                : T($"{group.OrganiserName} can plan again.");
            screen = screen with
            {
                Lines = [.. screen.Lines, T($"⚠️ The group or its wishes have changed since this was planned. {way}")],
            };
        }

        var canPlan = trip.Status is TripStatus.Gathering or TripStatus.Failed || (group.HasNews && !trip.HasBegun);
        return screen
            .WithButtons([
                Buttons.Join(group),
                .. canPlan
                    ?
                    [
                        trip.Button(
                            trip.Status == TripStatus.Gathering ? T("✅ Plan now") : T("🔄 Plan again"),
                            new PlanForGroup(trip.Revision)
                        ),
                    ]
                    : Array.Empty<Button>(),
            ])
            .WithButtons(
                trip.Button(
                    group.Ideas.Count == 0 ? T("💡 Ideas") : Words.WithAside(T("💡 Ideas"), $"{group.Ideas.Count}"),
                    new ShowIdeas()
                ),
                trip.Button(T("⚙️ Organise"), new ShowOrganising()),
                trip.Button(T("Leave"), new LeaveGroup())
            );
    }

    public static string When(Context context, Instant at) =>
        at.InZone(context.City.Zone).LocalDateTime is var local && local.Date == context.Today
            ? T($"{Words.Time(ClockTime.MinuteOf(local, local.Date))} today ({ZoneName(context.City)} time)")
            : T(
                $"{Words.Date(local.Date)}, {Words.Time(ClockTime.MinuteOf(local, local.Date))} ({ZoneName(context.City)} time)"
            );

    private static IEnumerable<string?> Notes(Context context, Trip trip, Group group) =>
        [
            (trip.Status, group.Cutoff) switch
            {
                (TripStatus.Gathering, { } cutoff) => T(
                    $"⏰ Answers by {When(context, cutoff.At)}. Then I plan with what I have."
                ),
                (TripStatus.Voting, { } cutoff) => T(
                    $"⏰ The vote closes when all have voted, or else at {When(context, cutoff.At)}."
                ),
                _ => null,
            },
            Timed(trip, group, "🛬", presence => presence.Arrives),
            Timed(trip, group, "🛫", presence => presence.Leaves),
            trip is PlannedTrip && group.Member(trip.Progress.ChangedBy) is { } author
                ? T($"Last changed by {author.Name}.")
                : null,
            group.IsClosed ? T("🔒 The list is closed.") : null,
        ];

    private static string? Timed(Trip trip, Group group, string icon, Func<Presence, LocalDateTime?> time) =>
        group
            .Members.SelectMany(member =>
                time(member.Presence) is { } at
                    ? [$"{member.Name} {Words.Date(at.Date)} {Words.Time(ClockTime.MinuteOf(at, at.Date))}"]
                    : Array.Empty<string>()
            )
            .ToList()
            is [_, ..] some
        && trip is PlannedTrip
            ? $"{icon} {Words.Some(some, MostNamed / 3)}"
            : null;

    // Once there is a plan, a tick that appears beside a name would show whose no has come in.
    private static string Roll(Trip trip, Group group)
    {
        var showsTicks = trip.Status == TripStatus.Gathering;
        var names = Words.Some(
            [.. group.Members.Select(member => $"{member.Name}{(showsTicks && member.HasAnswered ? " ✓" : "")}")],
            MostNamed
        );
        return showsTicks
            ? T($"{group.Members.Count(member => member.HasAnswered)} of {group.Members.Count} answered: {names}")
            : T($"Travelling: {names}");
    }

    private static string Standing(Trip trip, Group group) =>
        trip.Status switch
        {
            TripStatus.Gathering => T(
                $"Coming along? Join, and tell me in private what you like and what you won't do. {group.OrganiserName} can plan at any time."
            ),
            TripStatus.Planning => T("I am planning now."),
            TripStatus.Failed => T("Planning failed on my side. Your wishes are saved."),
            _ => T(
                $"I keep this plan up to date, and {group.OrganiserName} organises. /today shows you your own day, and /done ticks off a stop."
            ),
        };

    // A private city is named after a file.
    private static string ZoneName(Planning.Cities.City city) => city.Info.IsPrivate ? city.Zone.Id : Words.Name(city);
}
