using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Sentences;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Features.Groups;

/// <summary>The organiser's time for the answers, or for the vote.</summary>
internal static class Cutoffs
{
    private const int Evening = 20 * ClockTime.Hour;
    private static readonly int[] UsualHours = [1, 3, 12, 24, 48, 7 * 24];

    public static Reply Tapped(Context context, Trip trip, Group group, int? minutes) =>
        Set(context, trip, group, minutes is { } ahead ? context.Now + Duration.FromMinutes(ahead) : null, typed: null);

    /// <summary>A length of time, or a day and a time by the city's clock.</summary>
    public static Reply Typed(Context context, Trip trip, Group group, string text) =>
        text.Length == 0
            ? Tapped(context, trip, group, minutes: null)
            : Set(context, trip, group, Read(context, text), text);

    private static Instant? Read(Context context, string text)
    {
        var reading = SentenceReader.Read(text, context);
        var clock = reading.Time ?? ClockTime.Parse(text);
        if (clock is null && reading.Date is null && TypedHours.Minutes(text) is > 0 and { } minutes)
        {
            return context.Now + Duration.FromMinutes(minutes);
        }

        if (reading.Date is null && clock is null)
        {
            return reading.Days is { } days ? context.Now + Duration.FromDays(days) : null;
        }

        var minute = clock ?? Evening;
        return ClockTime.InstantOf(
            reading.Date ?? context.Today.PlusDays(context.HasPassed(context.Today, minute) ? 1 : 0),
            minute,
            context.City.Zone
        );
    }

    private static Reply Set(Context context, Trip trip, Group group, Instant? asked, string? typed)
    {
        if (trip.Status is not (TripStatus.Gathering or TripStatus.Voting))
        {
            return context.Unchanged().Tell(T("I am not waiting for answers or votes on this trip."));
        }

        var latest = Instant.Max(Cutoff.Latest(context, trip), Cutoff.LastCall(context, trip).At);
        var fault = asked switch
        {
            null when typed is null => "",
            null => T($"I could not read “{TypedText.Shorten(typed)}” as a time."),
            { } at when at <= context.Now => T("That time has passed."),
            { } at when at > latest => T(
                $"That is too late for the trip. The latest is {GroupCard.When(context, latest)}."
            ),
            _ => null,
        };
        if (fault is not null || asked is not { } chosen)
        {
            return context
                .Unchanged()
                .Redraw(Choice(context, trip, latest).Below(fault is { Length: > 0 } ? (Line)fault : null))
                .Privately();
        }

        var cutoff = Cutoff.Of(context, Cutoff.Rounded(chosen));
        var when = GroupCard.When(context, cutoff.At);
        var news =
            trip.Status == TripStatus.Voting
                ? T($"⏰ The vote closes when all have voted, or else at {when}.")
                : T($"⏰ Answers by {when}. Then I plan with what I have.");
        return GroupCard
            .Change(context, trip, group with { Cutoff = cutoff })
            .Say([news, .. Signature.Of(context, trip)]);
    }

    private static Screen Choice(Context context, Trip trip, Instant latest) =>
        Screen
            .Of(
                Line.Bold(
                    trip.Status == TripStatus.Voting
                        ? T("How long shall the vote stay open?")
                        : T("How long shall I wait for answers?")
                ),
                T("Whoever is missing gets one reminder. You can also send a time, such as /deadline tomorrow 20:00.")
            )
            .With(
                new Control.Choices(
                    [
                        .. UsualHours
                            .Where(hours => context.Now + Duration.FromHours(hours) <= latest)
                            .Select(hours =>
                                trip.Button(
                                    hours < 24 ? Words.Duration(hours * ClockTime.Hour) : Words.Days(hours / 24),
                                    new SetCutoff(hours * ClockTime.Hour)
                                )
                            ),
                    ],
                    3
                )
            );
}
