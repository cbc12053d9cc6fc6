using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Features.Groups;

/// <summary>
/// A member's four private screens. They are the solo traveller's questions, and each tap is saved in the trip.
/// </summary>
internal static class MemberQuestions
{
    private const string Go = "go";
    private const int InTurn = 4;
    private const int Skips = 4;
    private const int Times = 5;

    /// <summary>Buttons carry their indexes. The last two are for whoever asks for them.</summary>
    private static readonly Topic[] Screens =
    [
        Topic.Interests,
        Topic.Avoid,
        Topic.MustSee,
        Topic.Weights,
        Topic.Skips,
        Topic.Presence,
    ];

    public static Reply Take(Context context, string invite, Answer answer, string? typedInto)
    {
        if (
            context is not { Sender: { } sender, CanWhisper: true }
            || context.Trips.FirstOrDefault(one => one.Group?.Invite == invite) is not { Group: { } group } trip
        )
        {
            return context
                .Unchanged()
                .Tell(
                    T(
                        "That invitation is not for a trip here, or its trip was cancelled. /trip in the group shows the current one."
                    )
                );
        }

        return (group.Member(sender.Id), answer) switch
        {
            (null, Answer.Tap([AnswerAsMember.Join])) when group.Members.Count >= TripRequest.MostMembers => context
                .Unchanged()
                .Tell(T($"This trip is full: a group can have at most {TripRequest.MostMembers} members.")),
            (null, Answer.Tap([AnswerAsMember.Join])) when group.IsClosed || group.Removed.Contains(sender.Id) =>
                context
                    .Unchanged()
                    .Tell(T($"You cannot join this trip just now. {group.OrganiserName} can open the list.")),
            (var member, Answer.Tap([AnswerAsMember.Join])) => Show(
                context,
                trip,
                group,
                member ?? new(sender.Id, sender.Name),
                0,
                Placing.New
            ),
            (null, _) => context
                .Unchanged()
                .Tell(Screen.Of(T("You are not in this trip.")).WithButtons(Buttons.Join(group))),
            ({ } member, Answer.Tap([_, AnswerAsMember.Finish])) => Save(
                context,
                trip,
                group,
                member with
                {
                    HasAnswered = true,
                    Asked = null,
                },
                Thanks(trip, group),
                Placing.OverTapped
            ),
            ({ } member, Answer.Tap([_, Go, var part])) when ScreenAt(part) is { } screen => Show(
                context,
                trip,
                group,
                member,
                screen,
                Placing.OverTapped
            ),
            ({ } member, Answer.Tap([var part, .. var id])) when ScreenAt(part) is { } screen => Respond(
                context,
                trip,
                group,
                member,
                screen,
                new Answer.Tap(id)
            ),
            ({ } member, Answer.Text) when typedInto is not null && ScreenAt(typedInto) is { } screen => Respond(
                context,
                trip,
                group,
                member,
                screen,
                answer
            ),
            ({ Asked: { } topic } member, Answer.Text) => Respond(
                context,
                trip,
                group,
                member,
                Array.IndexOf(Screens, topic),
                answer
            ),
            _ => context.Unchanged().Tell(Thanks(trip, group)),
        };
    }

    private static int? ScreenAt(string part) =>
        ButtonId.Number(part) is { } screen && screen < Screens.Length ? screen : null;

    private static Draft DraftOf(Traveller member, int screen) =>
        new(new() { Wishes = member.Wishes }, [new(Screens[screen])]);

    private static Screen Thanks(Trip trip, Group group) =>
        Screen
            .Of(
                T(
                    $"Your wishes for {trip.DateSpan} are saved. The group sees which stops are for you, and never your noes."
                )
            )
            .WithButtons(Buttons.Join(group) with { Label = T("✏️ Change my wishes") });

    private static Reply Respond(Context context, Trip trip, Group group, Traveller member, int screen, Answer answer)
    {
        if (screen == Times)
        {
            var (presence, next) = PresenceQuestion.Take(trip, member.Presence, (answer as Answer.Tap)?.Id ?? []);
            next =
                answer is Answer.Tap
                    ? next
                    : next.Below(T("That doesn't answer this question. Use the buttons below; your answers are safe."));
            return Frame(context, trip, group, member with { Presence = presence }, screen, next, Placing.OverTapped);
        }

        var outcome = Asking.Respond(context, DraftOf(member, screen), answer);
        var wishes = outcome.Draft.Answers.Wishes;

        // One must-see each: a new one takes the place of the last.
        var changed = ReferenceEquals(wishes, member.Wishes)
            ? member
            : member with
            {
                Wishes = wishes with { MustVisit = [.. wishes.MustVisit.TakeLast(1)] },
                HasAnswered = true,
            };
        return Show(context, trip, group, changed, screen, Placing.OverTapped, outcome);
    }

    private static Reply Show(
        Context context,
        Trip trip,
        Group group,
        Traveller member,
        int screen,
        Placing placing,
        Outcome? outcome = null
    )
    {
        var draft = DraftOf(member, screen);
        var asked =
            screen == Times
                ? PresenceQuestion.Ask(trip, member.Presence)
                : Asking.Draw(context, outcome is null ? draft : outcome with { Draft = draft });
        return Frame(context, trip, group, member, screen, asked, placing);
    }

    private static Reply Frame(
        Context context,
        Trip trip,
        Group group,
        Traveller member,
        int screen,
        Screen asked,
        Placing placing
    )
    {
        Button To(string label, int other) => new(label, ButtonId.Of(Go, other));
        Button[] ways = screen switch
        {
            0 => [To(T("🕘 My times"), Times), To(T("Next ›"), 1)],
            1 => [To(T("‹ Back"), 0), To(T("Go without me…"), Skips), To(T("Next ›"), 2)],
            2 => [To(T("‹ Back"), 1), To(T("⚖️ Priorities"), 3)],
            3 => [To(T("‹ Back"), 2), To(T("🕘 My times"), Times)],
            Skips => [To(T("‹ Back"), 1), To(T("Next ›"), 2)],
            _ => [To(T("‹ Back"), 0)],
        };
        var drawn = asked
            .Below(
                Line.Italic(
                    screen < InTurn
                        ? T($"🔒 Only you see this · {trip.DateSpan} · {screen + 1} of {InTurn}")
                        : T($"🔒 Only you see this · {trip.DateSpan}")
                )
            )
            .WithButtons([.. ways, new(T("✅ Finish"), AnswerAsMember.Finish)])
            .Under(IntentIds.Write(new AnswerAsMember(group.Invite, ButtonId.Of(screen))));
        return Save(context, trip, group, member with { Asked = Screens[screen] }, drawn, placing);
    }

    private static Reply Save(Context context, Trip trip, Group group, Traveller member, Screen screen, Placing placing)
    {
        var before = group.Member(member.Id);
        var isGathering = trip.Status == TripStatus.Gathering;

        // Joining counts too, so that the card looks the same whether or not a newcomer then says no.
        var isNews =
            !isGathering && (!ReferenceEquals(before?.Wishes, member.Wishes) || before.Presence != member.Presence);
        var changed = trip.WithGroup(group.With(member) with { HasNews = group.HasNews || isNews });
        var reply = context.Unchanged().Save(changed).Tell(screen, placing);
        var showsOnCard =
            before is null || (isGathering ? before.HasAnswered != member.HasAnswered : isNews && !group.HasNews);
        return showsOnCard ? reply.UpdateGroupCard(context, changed) : reply;
    }
}
