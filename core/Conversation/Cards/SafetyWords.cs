using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Cards;

/// <summary>What any screen says of <see cref="Safety"/>'s verdict.</summary>
internal static class SafetyWords
{
    public static string Blind =>
        T(
            "⚠️ I cannot read the official warnings at the moment, so silence from me is no all-clear. Check the local weather service."
        );

    /// <summary>Takes the place of whatever would have suggested somewhere to go.</summary>
    public static Screen StayInside(Context context, WeatherNow? weather = null)
    {
        var inForce = Safety.Now(context).InForce;
        return Screen
            .Of([
                Line.Bold(T("Stay inside.")),
                .. weather is null ? Names(inForce) : NextStopCard.WeatherLines(weather),
                .. inForce.Take(1).SelectMany(Source),
                T("It is not safe to go on. Follow the official advice; your plan will keep."),
                .. NextStopCard.Credit(weather),
            ])
            .WithButtons(Button.For(T("🌦 Weather"), new ShowWeather(context.City.Info.Id))) with
        {
            IsFleeting = true,
        };
    }

    /// <summary>For a screen that leads somewhere: the warnings that bear on going there.</summary>
    /// <param name="weather">A reading whose own lines the screen shows, and that name the warnings in force.</param>
    public static IEnumerable<Line> Cautions(Context context, WeatherNow? weather = null)
    {
        var verdict = Safety.Now(context);
        return
        [
            .. weather is null ? Names(verdict.InForce.Where(alert => alert.Level > AlertLevel.Notice)) : [],
            .. verdict.Coming is { } coming ? Expected(context, coming) : [],
        ];
    }

    /// <summary>Above a plan or an offer, which may be looked at in any weather.</summary>
    public static Screen Heading(Context context, Screen screen) =>
        Safety.Now(context) switch
        {
            { MustStayInside: true } verdict => screen.Below(
                Line.Bold(T("Stay inside.")) + $" {WeatherWords.Alert(verdict.InForce[0])}"
            ),
            { Coming: { } coming } => screen.Below(
                string.Join(' ', Expected(context, coming).Select(line => line.Text))
            ),
            _ => screen,
        };

    /// <summary>The warnings that bear on a planned day, and that it was not planned for.</summary>
    public static List<Line> Since(Context context, PlanDay day)
    {
        Instant At(int minute) => ClockTime.InstantOf(day.Date, minute, context.City.Zone);
        return
        [
            .. Safety
                .Standing(context)
                .Where(alert => alert.Level > AlertLevel.Notice)
                .Where(alert => alert.Start < At(day.Hours.End) && alert.End > At(day.Hours.Start))
                .Where(alert => day.Weather.Alerts.All(known => known.Alert.Event != alert.Event))
                .DistinctBy(alert => alert.Event)
                .Select(alert => (Line)T($"{WeatherWords.Alert(alert)} came after this day was planned.")),
        ];
    }

    /// <summary>Above an offer for today, which keeps indoors only for as long as the warning is taken to last.</summary>
    public static Line? Indoors(Context context) =>
        Safety.Now(context) switch
        {
            { Level: AlertLevel.Indoors, InForce: [{ IsOpenEnded: true } alert, ..] } => T(
                $"{WeatherWords.Alert(alert)} has no announced end. Outdoor stops hold only once it is lifted."
            ),
            { Level: AlertLevel.Indoors, InForce: [var alert, ..] } => WeatherWords.Alert(alert),
            _ => (Line?)null,
        };

    public static IEnumerable<Line> Expected(Context context, Alert alert)
    {
        var start = alert.Start.InZone(context.City.Zone).LocalDateTime;
        yield return T(
            $"{WeatherWords.Alert(alert)} is expected from {Words.Time(ClockTime.MinuteOf(start, start.Date))}."
        );
        if (alert.Level == AlertLevel.StayInside)
        {
            yield return T("Be somewhere safe by then.");
        }
    }

    public static IEnumerable<Line> Source(Alert alert) =>
        alert.Url is { Length: < 500 } url ? [Line.Link(T("The official warning"), url)] : [];

    private static IEnumerable<Line> Names(IEnumerable<Alert> alerts) =>
        alerts.Select(WeatherWords.Alert).Distinct().Select(text => (Line)text);
}
