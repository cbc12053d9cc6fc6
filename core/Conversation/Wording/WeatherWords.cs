using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Wording;

internal static class WeatherWords
{
    private const int MostSpells = 3;
    private const string OpenMeteo = "https://open-meteo.com/";

    public static string Name(Sky sky) =>
        sky switch
        {
            { IsKnown: false } => T("no forecast"),
            { Look: Look.Ash } => T("volcanic ash"),
            { Look: not Look.Plain } => Term(Slug.Of(sky.Look).Replace('-', ' ')),
            { Condition: Condition.LightShowerRain } => T("light showers"),
            { Condition: Condition.ShowerRain } => T("rain showers"),
            { Condition: Condition.ExtremeRain } => T("heavy rain"),
            _ => Term(Slug.Of(sky.Condition).Replace('-', ' ')),
        };

    public static string Now(WeatherNow now) =>
        now switch
        {
            { Sky.IsKnown: true } => T(
                $"{Icon(now.Sky)} {Words.Capital(Name(now.Sky))} now{(now.Temperature is { } degrees ? WayWords.Clauses(["", Measures.Temperature(degrees)]) : "")}"
            ),
            { Source: ForecastSource.None } => T("❔ No weather service is set up, so look at the sky"),
            _ => T("❔ I could not get the weather now, so look at the sky"),
        };

    /// <summary>Bad weather with its end, where the day's forecast has one.</summary>
    public static string Now(WeatherNow now, DayOutlook day, int minute) =>
        now.Sky.Condition.IsBad
        && day.Spells.FirstOrDefault(spell => spell.Hours.Start > minute && !spell.Sky.Condition.IsBad)
            is { Sky.IsKnown: true } dry
            ? T($"{Icon(now.Sky)} {Words.Capital(Name(now.Sky))} until about {Words.Time(dry.Hours.Start)}")
            : Now(now);

    /// <summary>"19–23 °C · moderate rain 14:00–17:00", or why there is no forecast.</summary>
    public static string Day(DayOutlook day)
    {
        if (!day.IsKnown)
        {
            return day.Source switch
            {
                ForecastSource.None => T("❔ No forecast"),
                ForecastSource.Unavailable => T("❔ No forecast: the weather service did not answer"),
                _ => T("❔ No forecast yet for this date"),
            };
        }

        var hourly = day.Spells.Where(spell => spell.Sky.IsKnown).ToList();
        var bad = hourly.Where(spell => spell.Sky.Condition.IsBad).ToList();
        var main =
            bad.Count > 0
                ? Worst(bad)
                : hourly.GroupBy(spell => spell.Sky).MaxBy(sky => sky.Sum(spell => spell.Hours.Minutes))?.Key
                    ?? day.Daily;
        List<string> parts = [];
        if (day is { Low: { } low, High: { } high })
        {
            parts.Add(Measures.Temperatures(low, high));
        }

        // A fair sky changes nothing, and its icon says enough beside a temperature.
        if (
            bad.Count > 0
            || parts.Count == 0
            || main.Look is not (Look.Plain or Look.Cloudy or Look.PartlyCloudy)
            || main.Condition.IsBad
        )
        {
            parts.Add(
                bad.Count switch
                {
                    0 => Name(main),
                    var count when count == day.Spells.Count => T($"{Name(main)} all day"),
                    _ => WetHours(bad),
                }
            );
        }
        if (day is { FeelsLikeAtMost: { } felt, Hot: [var first, ..] })
        {
            parts.Add(T($"feels like {Measures.Temperature(felt)} {Words.Hours(new(first.Start, day.Hot[^1].End))}"));
        }

        if (hourly.Count > 0 && hourly.Count < day.Spells.Count)
        {
            var gaps = Words.Commas(day.Spells.Except(hourly).Select(spell => Words.Hours(spell.Hours)));
            parts.Add(
                day.Daily.IsKnown ? T($"no hourly forecast {gaps} (day: {Name(day.Daily)})") : T($"no forecast {gaps}")
            );
        }

        return $"{Icon(main)} {Words.Capital(string.Join(" · ", parts))}";
    }

    public static IEnumerable<Line> Alerts(DayOutlook day) =>
        day
            .Alerts.Select(spell =>
                (Line)(
                    spell.Alert switch
                    {
                        { IsStartUnknown: true } => T($"{Alert(spell.Alert)}, until further notice"),
                        { IsOpenEnded: true } => T(
                            $"{Alert(spell.Alert)}, from {Words.Time(spell.Hours.Start)} until further notice"
                        ),
                        _ => WayWords.Clauses([Alert(spell.Alert), Words.Hours(spell.Hours)]),
                    }
                )
            )
            .DistinctBy(line => line.Text);

    public static string Alert(Alert alert) =>
        alert.Issuer.Length == 0
            ? $"⚠️ {Event(alert.Event)}"
            : $"⚠️ {Words.WithAside(Event(alert.Event), Term(TypedText.Shorten(alert.Issuer)))}";

    public static string Event(string name) => Term(Words.Capital(TypedText.Shorten(name, 100)));

    public static IEnumerable<Line> Credits(ForecastSource source) => Credit(source) is { } credit ? [credit] : [];

    /// <summary>Open-Meteo's licence asks for a link beside its data, which the icon and figures then are.</summary>
    public static Line Linked(string weather, ForecastSource source) =>
        source == ForecastSource.OpenMeteo ? Line.Link(weather, OpenMeteo) : weather;

    /// <summary>Both providers ask for this with their data.</summary>
    public static Line? Credit(ForecastSource source) =>
        source switch
        {
            ForecastSource.OpenMeteo => Line.Link(T("Weather by Open-Meteo.com"), OpenMeteo),
            ForecastSource.OpenWeather => Line.Link(T("Weather by OpenWeather"), "https://openweathermap.org/"),
            ForecastSource.Rehearsal => Line.Italic(T("Rehearsal weather, not a forecast")),
            _ => null,
        };

    private static string WetHours(List<Spell> bad)
    {
        var stretches = TimeRange.Merge(bad.Select(spell => spell.Hours));
        return stretches.Count > MostSpells
            ? T($"{Name(Worst(bad))} on and off, {Words.Hours(new(stretches[0].Start, stretches[^1].End))}")
            : Words.Commas(
                stretches.Select(hours =>
                    $"{Name(Worst(bad.Where(spell => spell.Hours.Overlaps(hours))))} {Words.Hours(hours)}"
                )
            );
    }

    private static Sky Worst(IEnumerable<Spell> spells) =>
        spells.OrderByDescending(spell => spell.Sky.Condition).First().Sky;

    private static string Icon(Sky sky) =>
        sky switch
        {
            { Look: Look.Snow or Look.Sleet } => "🌨",
            { Look: Look.Fog or Look.Haze or Look.Dust or Look.Ash } => "🌫",
            { Condition: Condition.ExtremeWeather } => "⛈",
            { Condition.IsBad: true } => "🌧",
            { Look: Look.Cloudy } => "☁️",
            { Look: Look.PartlyCloudy } => "⛅",
            _ => "☀️",
        };
}
