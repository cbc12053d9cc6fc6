using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Planning.Weather;

internal sealed record Spell(TimeRange Hours, Sky Sky);

internal sealed record AlertSpell(TimeRange Hours, Alert Alert);

/// <summary>A forecast seen from one day of a trip, in the city's time and within the day's hours.</summary>
internal sealed record DayOutlook
{
    public const double HotCelsius = 35;
    private const int Step = 15;

    /// <summary>Covers the day's hours without a gap. An hour without a forecast of its own is unknown.</summary>
    public required IReadOnlyList<Spell> Spells { get; init; }

    /// <summary>The provider's one code for the whole date.</summary>
    public Sky Daily { get; init; }
    public double? Low { get; init; }
    public double? High { get; init; }

    /// <summary>The hours that feel like 35 °C or more.</summary>
    public IReadOnlyList<TimeRange> Hot { get; init; } = [];
    public double? FeelsLikeAtMost { get; init; }
    public IReadOnlyList<AlertSpell> Alerts { get; init; } = [];
    public bool AlertsKnown { get; init; }
    public ForecastSource Source { get; init; }
    public LocalDateTime? AsOf { get; init; }

    public bool IsKnown => Daily.IsKnown || Spells.Any(spell => spell.Sky.IsKnown);

    public static DayOutlook Of(Forecast forecast, DateTimeZone zone, LocalDate date, TimeRange hours)
    {
        List<Spell> spells = [];
        List<double> temperatures = [];
        List<(TimeRange Hours, double Degrees)> hot = [];
        for (var minute = hours.Start / Step * Step; minute < hours.End; minute += Step)
        {
            var period = forecast.PeriodAt(ClockTime.InstantOf(date, minute, zone));
            var spell = new Spell(hours.Intersect(new(minute, minute + Step)), period?.Sky ?? Sky.Unknown);
            if (spells is [.., var last] && last.Sky == spell.Sky)
            {
                spells[^1] = last with { Hours = last.Hours with { End = spell.Hours.End } };
            }
            else
            {
                spells.Add(spell);
            }

            if (period?.Temperature is { } temperature)
            {
                temperatures.Add(temperature);
            }

            if ((period?.FeelsLike ?? period?.Temperature) is { } felt and >= HotCelsius)
            {
                hot.Add((spell.Hours, felt));
            }
        }

        var daily = forecast.Days.FirstOrDefault(day => day.Date == date);
        int MinuteOf(Instant instant) => ClockTime.MinuteOf(instant.InZone(zone).LocalDateTime, date);
        var wholeDate = new TimeRange(0, Math.Max(hours.End, ClockTime.Day));
        return new()
        {
            Spells = spells,
            Daily = daily?.Sky ?? Sky.Unknown,
            Low = temperatures.Count > 0 ? temperatures.Min() : daily?.Low,
            High = temperatures.Count > 0 ? temperatures.Max() : daily?.High,
            Hot = TimeRange.Merge(hot.Select(step => step.Hours)),
            FeelsLikeAtMost = hot.Max(step => (double?)step.Degrees),
            Alerts =
            [
                .. (forecast.Alerts ?? [])
                    .Select(alert => new AlertSpell(
                        wholeDate.Intersect(new(MinuteOf(alert.Start), MinuteOf(alert.End))),
                        alert
                    ))
                    .Where(spell => spell.Hours.Minutes > 0),
            ],
            AlertsKnown = forecast is { Alerts: not null, AlertsIncomplete: false },
            Source = forecast.Source,
            AsOf = forecast.AsOf?.InZone(zone).LocalDateTime,
        };
    }

    public Sky SkyAt(int minute) => Spells.FirstOrDefault(spell => spell.Hours.Contains(minute))?.Sky ?? Sky.Unknown;

    /// <summary>The paper's one condition a day: any alert, else the daily code, else the worst hour.</summary>
    public Condition AsOneCondition()
    {
        if (Alerts.Count > 0)
        {
            return Condition.ExtremeWeather;
        }

        if (Daily.IsKnown)
        {
            return Daily.Condition;
        }

        return Spells.Select(spell => spell.Sky.Condition).DefaultIfEmpty().Max();
    }
}
