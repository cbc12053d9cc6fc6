using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using NodaTime;

namespace BotPlanner.Conversation.Cards;

/// <summary>Keeps what a group has been sent of its plan true: the plan on its card, and the days as they were posted.</summary>
internal static class LivePlan
{
    /// <summary>With the rest of the group's card, it must stay one message.</summary>
    private const int MostCharacters = 2800;

    /// <summary>Every stop with its time or, for a long trip, as much as fits.</summary>
    public static IEnumerable<Line> Lines(Context context, PlannedTrip trip)
    {
        var plan = trip.Plan.SeenBy(null);
        var parties = PartyLines.ForAll(context.AttendanceOf(trip));
        IEnumerable<List<Line>> Drafts()
        {
            yield return [.. plan.Days.SelectMany(day => Times(day, parties))];
            yield return
            [
                .. plan
                    .Days.Where(day => context.IsAhead(trip, day.Date))
                    .Take(3)
                    .SelectMany(day => Times(day, parties)),
                T("/trip has the other days."),
                Line.Blank,
            ];
        }

        return Drafts().FirstOrDefault(lines => lines.Sum(line => line.Size + 1) <= MostCharacters)
            ?? [T("/trip has the other days."), Line.Blank];
    }

    /// <param name="context">As it was before the step.</param>
    public static Reply Follow(Context context, Reply reply) =>
        reply.ChangedTrips.Aggregate(reply, (followed, after) =>
            context.Trip(after.Number) is PlannedTrip { Group: not null } before
                ? Follow(context.In(after), followed, before, after)
                : followed
        );

    private static Reply Follow(Context context, Reply reply, PlannedTrip before, Trip changed)
    {
        var after = changed as PlannedTrip;
        var days = Enumerable
            .Range(0, before.Plan.Days.Count)
            .Where(index => after is null || Differs(before, after, index))
            .ToList();
        if (days.Count == 0)
        {
            return reply;
        }

        reply = days.Aggregate(reply, (corrected, index) =>
            corrected.Correct(
                index < after?.Plan.Days.Count
                    ? DayCards.Posted(context, after, index)
                    : Screen.Of(
                        Line.Italic(T($"{Words.Date(before.Plan.Days[index].Date)}: this plan no longer holds."))
                    ),
                Card.DayOf(before, index)
            )
        );
        if (changed.Status == TripStatus.Cancelled)
        {
            return reply;
        }

        reply =
            after?.Group is { } group && group.Ideas.Any(idea => idea.DateIn(before.Plan) != idea.DateIn(after.Plan))
                ? reply.Correct(IdeasCard.Draw(after, group), Card.IdeasOf(after))
                : reply;

        // A card that moves to the foot of the chat must not leave the old plan behind, pinned.
        var card = context.Unchanged().UpdateGroupCard(context, changed).Messages;
        return reply.Messages.FirstOrDefault(message =>
            message.Card == Card.GroupOf(changed) && !message.ToSender
        ) switch
        {
            null => reply with { Messages = [.. reply.Messages, .. card] },
            { Placing: Placing.New } => reply with { Messages = [.. card, .. reply.Messages] },
            _ => reply,
        };
    }

    // A tick rewrites the times of what is done, which is no reason to edit a message.
    private static bool Differs(PlannedTrip before, PlannedTrip after, int index)
    {
        if (
            before.Plan.Days.Count != after.Plan.Days.Count
            || !before.Request.Members.Select(Attends).SequenceEqual(after.Request.Members.Select(Attends))
        )
        {
            return true;
        }

        var date = after.Plan.Days[index].Date;
        var done = after.Progress.Done.GetValueOrDefault(date) ?? [];
        IEnumerable<object> Outline(PlanDay day) =>
            day
                .EveryStop.Where(stop => !done.Contains(stop.Id))
                .Select(stop =>
                    (object)
                        (
                            day.Date,
                            stop.Id,
                            stop.Place,
                            stop.Hours,
                            stop.Travel.Main.Mode,
                            stop is Visit { Locked: true }
                        )
                );
        return before.PlanVersion != after.PlanVersion
            && !Outline(before.Plan.Days[index]).SequenceEqual(Outline(after.Plan.Days[index]));
    }

    private static (string, LocalDateTime?, LocalDateTime?, string) Attends(Member member) =>
        (member.Key, member.Presence.Arrives, member.Presence.Leaves, string.Join(' ', member.Wishes.Skips));

    private static IEnumerable<Line> Times(PlanDay day, PartyLines? parties) =>
        [
            Line.Bold(Words.Date(day.Date)),
            .. day
                .Stops.SkipLast(1)
                .Select(stop => (Line)$"{Words.Time(stop.Start)} {Words.Name(stop)}")
                .DefaultIfEmpty(T("Nothing planned")),
            .. day.Split is { } split && parties is not null
                ?
                [
                    Line.Italic(
                        $"↔️ {Words.Labelled(parties.SideTripOf(split), Words.Commas(split.Side.Own.Select(stop => $"{Words.Time(stop.Start)} {Words.Name(stop)}")))}"
                    ),
                    Line.Italic(
                        T($"🤝 Meet the others at {Words.Name(split.MeetingPlace)}, {Words.Time(split.Meeting.Start)}")
                    ),
                ]
                : Array.Empty<Line>(),
            Line.Blank,
        ];
}
