using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Settings;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Watch;

/// <summary>What makes a warning news. Its wording and its end do not.</summary>
internal sealed record Headline(string Event, AlertLevel Level, bool InForce, string City = "macao");

internal sealed record WarningsTold
{
    public IReadOnlyList<Headline> Headlines { get; init; } = [];

    /// <summary>The last date on which the chat was told that warnings could not be read.</summary>
    public LocalDate? BlindOn { get; init; }

    /// <summary>The date of the last pass that left headlines. Those of a trip that has long ended say nothing about now.</summary>
    public LocalDate? ReadOn { get; init; }

    public IEnumerable<Headline> In(string city, LocalDate today) =>
        Headlines.Where(headline => headline.City == city && !(ReadOn < today.PlusDays(-1)));
}

/// <summary>Tells a chat of each warning once: when it is announced, comes into force, changes or is lifted.</summary>
internal static class WarningNews
{
    private const int LongestQuote = 500;
    private static readonly Duration Ahead = Duration.FromHours(12);

    /// <summary>As far as the watch has told this chat.</summary>
    public static bool IsDangerous(Context context) =>
        context
            .State.Told.In(context.City.Info.Id, context.Today)
            .Any(headline => headline is { Level: AlertLevel.StayInside, InForce: true });

    public static IEnumerable<Line> Source(Alert alert) =>
        alert.Url is { Length: < 500 } url ? [Line.Link(T("The official warning"), url)] : [];

    public static Reply Tell(Context context, Input.Watched watched)
    {
        var (now, wanted, incomplete) = (context.Now, context.State.Preferences, watched.Forecast.AlertsIncomplete);
        var trips = context.Trips.Where(trip => trip.Status == TripStatus.Planned && trip.CityId == watched.CityId).ToList();
        var today = trips.Select(trip => TripDay.Of(trip, context)).FirstOrDefault(day => day is not null);
        var startsTomorrow = trips.Exists(trip => trip.FirstDate == context.Today.PlusDays(1));
        var told = context.State.Told.In(watched.CityId, context.Today).ToList();
        Headline HeadlineOf(Alert alert) => new(alert.Event, alert.Level, alert.Start <= now, watched.CityId);
        bool Wanted(AlertLevel level) => wanted.Wants(level == AlertLevel.StayInside ? Unprompted.Danger : Unprompted.Warnings);

        // On the eve of a trip only danger is worth a message.
        var alerts = (watched.Forecast.Alerts ?? [])
            .Where(alert =>
                alert.End > now
                && alert.Start < now + Ahead
                && (today is not null || (startsTomorrow && alert.Level == AlertLevel.StayInside))
            )
            .DistinctBy(HeadlineOf)
            .OrderByDescending(alert => alert.Level)
            .ToList();
        var fresh = alerts.Where(alert => !told.Contains(HeadlineOf(alert)) && Wanted(alert.Level)).ToList();
        if (Lookout.IsNight(context) && fresh.All(alert => alert.Level != AlertLevel.StayInside))
        {
            return context.Unchanged();
        }

        // What is missing from a feed that failed has not been lifted.
        var absent = told.Where(headline => alerts.All(alert => alert.Event != headline.Event)).ToList();
        var lifted = absent
            .Where(headline =>
                !incomplete
                && (today is not null || startsTomorrow)
                && headline.Level > AlertLevel.Notice
                && Wanted(headline.Level)
                && fresh.All(alert => alert.Level < headline.Level)
            )
            .ToList();
        var blind =
            incomplete
            && today is not null
            && context.State.Told.BlindOn != context.Today
            && (Wanted(AlertLevel.StayInside) || Wanted(AlertLevel.Indoors));
        List<Line> lines =
        [
            .. lifted.Select(headline =>
                (Line)(
                    headline.InForce
                        ? T($"✓ {WeatherWords.Event(headline.Event)} is lifted.")
                        : T($"✓ {WeatherWords.Event(headline.Event)} is no longer expected.")
                )
            ),
            .. fresh.SelectMany(alert => Describe(alert, context)),
            .. blind
                ?
                [
                    T(
                        "⚠️ I cannot read the official warnings at the moment, so silence from me is no all-clear. Check the local weather service."
                    ),
                ]
                : Array.Empty<Line>(),
        ];
        List<Headline> headlines =
        [
            .. context.State.Told.Headlines.Where(headline => headline.City != watched.CityId),
            .. alerts.Select(HeadlineOf),
            .. incomplete ? absent : [],
        ];
        var reply = new Reply(
            context.State with
            {
                Told = new()
                {
                    Headlines = headlines,
                    ReadOn = headlines.Count > 0 ? context.Today : null,
                    BlindOn = blind ? context.Today : context.State.Told.BlindOn,
                },
            }
        );
        if (lines.Count == 0)
        {
            return reply;
        }

        var level = headlines
            .Where(headline => headline.InForce && headline.City == watched.CityId)
            .Select(headline => headline.Level)
            .DefaultIfEmpty()
            .Max();
        var wasDangerous = lifted.Exists(headline => headline is { Level: AlertLevel.StayInside, InForce: true });
        return reply.Notify(
            Advise(lines, level, today, wasDangerous, lifted.Count > 0),
            fresh.Exists(alert => alert.Level == AlertLevel.StayInside) ? Urgency.Danger : Urgency.Warning
        );
    }

    private static Screen Advise(List<Line> news, AlertLevel level, TripDay? today, bool wasDangerous, bool hasEased)
    {
        if (level == AlertLevel.StayInside)
        {
            return Screen.Of([
                Line.Bold(T("Stay inside.")),
                .. news,
                T("Follow the official advice, and don't set out until it is lifted. Your plan will keep."),
            ]);
        }

        var screen = Screen.Of([.. news, .. level == AlertLevel.Indoors ? (Line[])[T("Keep to indoor places for now.")] : []]);
        return today switch
        {
            not null
                when (wasDangerous && (today.Trip.Progress.StormDays.Count > 0 || today.Day.Hours.Contains(today.Minute)))
                    || (hasEased && today.Plan.Missed.Count > 0) => (
                screen with
                {
                    Lines = [.. screen.Lines, T("I can fit the favourites that you missed into the time that is left.")],
                }
            ).WithButtons(Offers.WeatherButton(today.Trip, today.Day.Date, T("🔀 Fit them in"))),
            not null when level == AlertLevel.Indoors => screen.WithButtons(
                Offers.WeatherButton(today.Trip, today.Day.Date, T("🏛 Show an indoor plan"))
            ),
            _ => screen,
        };
    }

    private static IEnumerable<Line> Describe(Alert alert, Context context)
    {
        var start = alert.Start.InZone(context.City.Zone).LocalDateTime;
        return
        [
            alert.Start > context.Now
                ? T($"{WeatherWords.Alert(alert)} is expected from {Words.Time(ClockTime.MinuteOf(start, start.Date))}.")
                : WeatherWords.Alert(alert),
            .. alert.Start > context.Now && alert.Level == AlertLevel.StayInside ? (Line[])[T("Be somewhere safe by then.")] : [],
            .. alert.Text is { Length: > 0 } text
                ? (Line[])[Line.Italic($"“{TypedText.Shorten(TypedText.Clean(text), LongestQuote)}”")]
                : [],
            .. Source(alert),
        ];
    }
}
