using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Features.Watch;

/// <summary>Tells a chat of each warning once: when it is announced, comes into force, changes or is lifted.</summary>
internal sealed class WarningNews
{
    private static readonly Duration Ahead = Duration.FromHours(12);

    /// <summary>How long a message may wait unsent without a pass that finds it still true.</summary>
    private static readonly Duration Keeps = Duration.FromMinutes(20);

    private readonly Context context;
    private readonly bool incomplete;
    private readonly TripDay? today;
    private readonly bool isUnderWay;
    private readonly bool startsTomorrow;
    private readonly List<Headline> heard;

    public WarningNews(Context context, Forecast forecast)
    {
        this.context = context;
        incomplete = forecast.AlertsIncomplete;
        var trips = context.Trips.Where(trip => trip.CityId == City).ToList();

        // People travel on their dates, whether or not their plan is settled or can be read.
        List<DateInterval> dates =
        [
            .. trips.Select(trip => new DateInterval(trip.FirstDate, trip.LastDate)),
            .. context
                .UnreadableTrips.Where(trip => trip.CityId == City)
                .Select(trip => new DateInterval(trip.FirstDate, trip.LastDate)),
        ];
        today = trips.Select(trip => TripDay.Of(trip, context)).FirstOrDefault(day => day is not null);
        isUnderWay = today is not null || dates.Exists(span => span.Contains(context.Today));
        startsTomorrow = dates.Exists(span => span.Start == context.Today.PlusDays(1));
        heard = [.. Told.Recent(context.Today).Where(headline => headline.City == City)];
    }

    private string City => context.City.Info.Id;

    private WarningsTold Told => context.State.Told;

    public Reply Tell()
    {
        var alerts = Relevant();

        // Past its end, a warning that could not be confirmed as lifted is no longer news, and no all-clear either.
        var unconfirmed = heard.Where(headline =>
            IsKnown(headline) && alerts.All(alert => alert.Event != headline.Event)
        );
        List<Headline> headlines = [.. alerts.Select(HeadlineOf), .. isUnderWay || startsTomorrow ? unconfirmed : []];

        var withdraws = context.HasUnsentWarning && IsOutdated(headlines);
        var before = withdraws || Told.Undelivered ? Told.Unsaid(context.Today) : Told;
        var reply = new Reply(context.State with { Told = before })
        {
            WithdrawsWarnings = withdraws,
            RenewsWarningsUntil = context.HasUnsentWarning && !withdraws ? context.Now + Keeps : null,
        };

        var said = before.Recent(context.Today).Where(headline => headline.City == City).ToList();
        var fresh = alerts.Where(alert => !said.Contains(HeadlineOf(alert)) && IsWanted(alert.Level)).ToList();
        var isDanger = fresh.Exists(alert => alert.Level == AlertLevel.StayInside);
        if (WatchPass.IsNight(context) && !isDanger)
        {
            return reply;
        }

        var lifted = Lifted(said, fresh);
        var blind =
            incomplete
            && isUnderWay
            && before.BlindOn != context.Today
            && (IsWanted(AlertLevel.StayInside) || IsWanted(AlertLevel.Indoors));
        List<Line> lines =
        [
            .. lifted.Select(Describe),
            .. fresh.SelectMany(Describe),
            .. blind ? (Line[])[SafetyWords.Blind] : [],
        ];

        var told = before with
        {
            Headlines = [.. before.Recent(context.Today).Where(headline => headline.City != City), .. headlines],
        };
        told = told with { ReadOn = told.Headlines.Count > 0 ? context.Today : null };
        if (lines.Count == 0)
        {
            return reply with { State = context.State with { Told = told } };
        }

        // An earlier message that is still waiting may be lost together with this one.
        var earlier = context.HasUnsentWarning ? before : new();
        told = told with
        {
            LastLifted = [.. earlier.LastLifted, .. lifted],
            LastBlindIn = blind ? City : earlier.LastBlindIn,
            BlindOn = blind ? context.Today : told.BlindOn,
        };
        return (reply with { State = context.State with { Told = told } }).Notify(
            Advise(lines, lifted),
            isDanger ? Urgency.Danger : Urgency.Warning,
            context.Now + Keeps
        );
    }

    /// <summary>Something that the chat was told, or is about to be, is no longer so.</summary>
    private bool IsOutdated(List<Headline> current) =>
        heard.Exists(headline => !headline.IsUnsaid && !current.Contains(headline))
        || Told.LastLifted.Any(headline => headline.City == City && IsKnown(headline))
        || (Told.LastLifted.Count > 0 && current.Except(heard).Any(headline => headline.Level > AlertLevel.Notice))
        || (Told.LastBlindIn == City && !incomplete);

    private Headline HeadlineOf(Alert alert) =>
        new(alert.Event, alert.Level, alert.Start <= context.Now, City, alert.IsUnread);

    private bool IsWanted(AlertLevel level) =>
        context.State.Preferences.Wants(level == AlertLevel.StayInside ? Unprompted.Danger : Unprompted.Warnings);

    private bool IsKnown(Headline headline) => Safety.Known(context).Any(known => known.Alert.Event == headline.Event);

    // On the eve of a trip only danger is worth a message.
    private List<Alert> Relevant() =>
        [
            .. Safety
                .Standing(context)
                .Where(alert => alert.Start < context.Now + Ahead && !IsEcho(alert))
                .Where(alert => isUnderWay || (startsTomorrow && alert.Level == AlertLevel.StayInside))
                .DistinctBy(HeadlineOf)
                .OrderByDescending(alert => alert.Level),
        ];

    // An alert without details, or at second hand, is most likely the one that the chat has heard of already.
    private bool IsEcho(Alert alert) =>
        (alert.IsUnread || alert.Feed == Alert.Relay)
        && heard.All(headline => headline.Event != alert.Event)
        && heard.Exists(headline =>
            headline.InForce
            && headline.Level >= alert.Level
            && !headline.IsUnread
            && IsKnown(headline)
            && (alert.IsUnread || incomplete)
        );

    // An alert whose details have come in since has only changed its name.
    private List<Headline> Lifted(IEnumerable<Headline> earlier, List<Alert> fresh) =>
        [
            .. earlier
                .Where(headline =>
                    (isUnderWay || startsTomorrow)
                    && headline.Level > AlertLevel.Notice
                    && IsWanted(headline.Level)
                    && !IsKnown(headline)
                    && !(headline.IsUnread && Safety.Known(context).Any())
                    && (headline.InForce || !incomplete)
                    && fresh.All(alert => alert.Level < headline.Level)
                )
                .DistinctBy(headline => headline.Event),
        ];

    private Screen Advise(List<Line> news, List<Headline> lifted)
    {
        var verdict = Safety.Now(context);
        if (verdict.MustStayInside)
        {
            return Screen.Of([
                Line.Bold(T("Stay inside.")),
                .. news.Exists(line => line.Text == WeatherWords.Alert(verdict.InForce[0]))
                    ? []
                    : (Line[])[WeatherWords.Alert(verdict.InForce[0])],
                .. news,
                T("Follow the official advice, and don't set out until it is lifted. Your plan will keep."),
            ]);
        }

        var screen = Screen.Of([
            .. news,
            .. verdict.Level == AlertLevel.Indoors ? (Line[])[T("Keep to indoor places for now.")] : [],
        ]);
        if (today is null)
        {
            return screen;
        }

        Button Rearrange(string? label) => Buttons.Rearrange(today.Trip, today.Day.Date, label);
        var wasDangerous = lifted.Exists(headline => headline is { Level: AlertLevel.StayInside, InForce: true });
        var lostTime = today.Trip.Progress.StormDays.Count > 0 || today.Day.Hours.Contains(today.Minute);
        if ((wasDangerous && lostTime) || (lifted.Count > 0 && today.Plan.Missed.Count > 0))
        {
            screen = screen with
            {
                Lines = [.. screen.Lines, T("I can fit the favourites that you missed into the time that is left.")],
            };
            return screen.WithButtons(Rearrange(T("🔀 Fit them in")));
        }

        if (verdict.Coming is not null)
        {
            return screen.WithButtons(Rearrange(null));
        }

        return verdict.Level == AlertLevel.Indoors
            ? screen.WithButtons(Rearrange(T("🏛 Show an indoor plan")))
            : screen;
    }

    private static Line Describe(Headline lifted) =>
        lifted.InForce
            ? T($"✓ {WeatherWords.Event(lifted.Event)} is lifted.")
            : T($"✓ {WeatherWords.Event(lifted.Event)} is no longer expected.");

    private IEnumerable<Line> Describe(Alert alert) =>
        [
            .. alert.Start > context.Now ? SafetyWords.Expected(context, alert) : [WeatherWords.Alert(alert)],
            .. alert.Text is { Length: > 0 } text ? (Line[])[Line.Italic($"“{text}”")] : [],
            .. SafetyWords.Source(alert),
        ];
}
