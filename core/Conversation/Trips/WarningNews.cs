using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Trips;

/// <summary>What makes a warning news. Its wording and its end do not.</summary>
internal sealed record Headline(string Event, AlertLevel Level, bool InForce)
{
    public static Headline Of(Alert alert, Instant now) => new(alert.Event, alert.Level, alert.Start <= now);
}

internal sealed record WarningsTold
{
    public IReadOnlyList<Headline> Headlines { get; init; } = [];

    /// <summary>The last date on which the chat was told that warnings could not be read.</summary>
    public LocalDate? BlindOn { get; init; }
}

/// <summary>Tells a chat of each warning once: when it is announced, comes into force, changes or is lifted.</summary>
internal static class WarningNews
{
    private const int LongestQuote = 500;
    private static readonly Duration Ahead = Duration.FromHours(12);

    public static bool IsNight(LocalDateTime now) => now.Hour is >= 22 or < 7;

    public static IEnumerable<Alert> Current(IEnumerable<Alert> alerts, Instant now) =>
        alerts.Where(alert => alert.End > now && alert.Start < now + Ahead);

    public static Reply Tell(Context context, Input.WarningsRead read)
    {
        var (told, now, underWay) = (context.State.Told, context.Now, TripDay.In(context) is not null);
        var startsTomorrow = context.Trips.Any(trip => trip.Status == TripStatus.Planned && trip.FirstDate == context.Today.PlusDays(1));

        // On the eve of a trip only danger is worth a message.
        var alerts = Current(read.Alerts, now)
            .Where(alert => underWay || (startsTomorrow && alert.Level == AlertLevel.StayInside))
            .DistinctBy(alert => Headline.Of(alert, now))
            .OrderByDescending(alert => alert.Level)
            .ToList();
        var fresh = alerts.Where(alert => !told.Headlines.Contains(Headline.Of(alert, now))).ToList();
        if (IsNight(context.LocalNow) && fresh.All(alert => alert.Level != AlertLevel.StayInside))
        {
            return context.Unchanged();
        }

        // What is missing from a feed that failed has not been lifted.
        var absent = told.Headlines.Where(headline => alerts.All(alert => alert.Event != headline.Event)).ToList();
        var lifted = absent.Where(headline =>
            !read.Incomplete && underWay && headline.Level > AlertLevel.Notice && fresh.All(alert => alert.Level < headline.Level)
        );
        var blind = read.Incomplete && underWay && told.BlindOn != context.Today;
        var danger = alerts.Exists(alert => alert.Level == AlertLevel.StayInside && alert.InForceAt(now));
        List<Line> lines =
        [
            .. lifted.Select(headline =>
                (Line)
                    $"✓ {Words.Capital(TypedText.Shorten(headline.Event, 100))} is {(headline.InForce ? "lifted" : "no longer expected")}."
            ),
            .. fresh.SelectMany(alert => Describe(alert, context)),
            .. blind
                ?
                [
                    "⚠️ I cannot read the official warnings at the moment, so silence from me is no all-clear. Check the local weather service.",
                ]
                : Array.Empty<Line>(),
        ];
        var headlines = alerts.Select(alert => Headline.Of(alert, now)).Concat(read.Incomplete ? absent : []);
        var reply = new Reply(
            context.State with
            {
                Told = new() { Headlines = [.. headlines], BlindOn = blind ? context.Today : told.BlindOn },
            }
        );
        return lines.Count == 0 ? reply
            : danger
                ? reply.Say([
                    Line.Bold("Stay inside."),
                    .. lines,
                    "Follow the official advice, and don't set out until it is lifted. Your plan will keep.",
                ])
            : alerts.Exists(alert => alert.Level == AlertLevel.Indoors && alert.InForceAt(now))
                ? reply.Say([.. lines, "Keep to indoor places for now. After each stop, /done offers one in place of an outdoor stop."])
            : reply.Say(lines);
    }

    private static IEnumerable<Line> Describe(Alert alert, Context context)
    {
        var start = alert.Start.InZone(context.City.Zone).LocalDateTime;
        yield return WeatherWords.Alert(alert)
            + (alert.Start > context.Now ? $" is expected from {Words.Time(ClockTime.MinuteOf(start, start.Date))}." : "");
        if (alert.Start > context.Now && alert.Level == AlertLevel.StayInside)
        {
            yield return "Be somewhere safe by then.";
        }

        if (alert.Text is { Length: > 0 } text)
        {
            yield return Line.Italic($"“{TypedText.Shorten(TypedText.Clean(text), LongestQuote)}”");
        }

        if (alert.Url is { Length: < 500 } url)
        {
            yield return Line.Link("The official warning", url);
        }
    }
}
