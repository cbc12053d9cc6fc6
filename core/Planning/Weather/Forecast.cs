using NodaTime;

namespace BotPlanner.Planning.Weather;

internal enum ForecastSource
{
    /// <summary>No provider is set.</summary>
    None,

    /// <summary>The provider did not answer.</summary>
    Unavailable,

    /// <summary>One condition, given by name, for every hour.</summary>
    Rehearsal,
    OpenMeteo,
    OpenWeather,
}

/// <summary>The weather from one instant up to another. Temperatures are Celsius.</summary>
internal sealed record WeatherPeriod(
    Instant Start,
    Instant End,
    Sky Sky,
    double? Temperature = null,
    double? FeelsLike = null
);

internal sealed record DailyWeather(LocalDate Date, Sky Sky, double? Low = null, double? High = null);

/// <summary>All that is known of a city's weather at one time.</summary>
internal sealed record Forecast(ForecastSource Source)
{
    public static readonly Forecast None = new(ForecastSource.None);
    public static readonly Forecast Unavailable = new(ForecastSource.Unavailable);

    /// <summary>When the provider was asked. Null for a file.</summary>
    public Instant? AsOf { get; init; }
    public WeatherPeriod? Current { get; init; }
    public IReadOnlyList<WeatherPeriod> Periods { get; init; } = [];
    public IReadOnlyList<DailyWeather> Days { get; init; } = [];

    /// <summary>Null where the source carries no alerts, which must not read as an all-clear.</summary>
    public IReadOnlyList<Alert>? Alerts { get; init; }

    /// <summary>Some official feed could not be read, so a warning may be missing.</summary>
    public bool AlertsIncomplete { get; init; }

    /// <summary>Each <see cref="Alert.Feed"/> that could not be read in full.</summary>
    public IReadOnlyList<string> FeedsMissed { get; init; } = [];

    /// <summary>When the alerts were read. Null for a file.</summary>
    public Instant? AlertsAsOf { get; init; }

    public static Forecast Always(Condition condition) =>
        condition == Condition.Unknown
            ? None
            : new(ForecastSource.Rehearsal) { Periods = [new(Instant.MinValue, Instant.MaxValue, new(condition))] };

    /// <summary>Whether the source of that alert was read in full, so that its absence here means something.</summary>
    public bool Covers(Alert alert) =>
        Alerts is not null && (alert.Feed is null ? !AlertsIncomplete : !FeedsMissed.Contains(alert.Feed));

    public WeatherPeriod? PeriodAt(Instant instant) =>
        Periods.FirstOrDefault(period => period.Start <= instant && instant < period.End);

    /// <summary>The observation while it holds, or else the forecast for that hour.</summary>
    public WeatherNow At(Instant now)
    {
        var period = SeenAt(now) ?? PeriodAt(now);
        return new(
            period?.Sky ?? Sky.Unknown,
            period?.Temperature,
            [.. Alerts?.Where(alert => alert.InForceAt(now)) ?? []],
            Source,
            now
        )
        {
            FeelsLike = period?.FeelsLike,
            AlertsIncomplete = AlertsIncomplete,
        };
    }

    /// <summary>
    /// What is seen now outranks what was forecast: rain for the next hour, a dry spell for a quarter of one.
    /// </summary>
    public Forecast Observed(Instant now) =>
        SeenAt(now) is { } seen
            ? this with
            {
                Periods =
                [
                    seen with
                    {
                        Start = now - Duration.FromMinutes(15),
                        End = now + Duration.FromMinutes(seen.Sky.Condition.IsBad ? 60 : 15),
                    },
                    .. Periods,
                ],
            }
            : this;

    /// <summary>Drops what ended before <paramref name="first"/> or begins after <paramref name="last"/>.</summary>
    public Forecast Between(LocalDate first, LocalDate last, DateTimeZone zone)
    {
        var from = first.AtStartOfDayInZone(zone).ToInstant();
        var to = last.PlusDays(1).AtStartOfDayInZone(zone).ToInstant();
        return this with
        {
            Periods = [.. Periods.Where(period => period.End > from && period.Start < to)],
            Days = [.. Days.Where(day => day.Date >= first && day.Date <= last)],
        };
    }

    private WeatherPeriod? SeenAt(Instant now) =>
        Current is { Sky.IsKnown: true } seen && seen.Start <= now && now < seen.End ? seen : null;
}

internal sealed record WeatherNow(
    Sky Sky,
    double? Temperature,
    IReadOnlyList<Alert> Alerts,
    ForecastSource Source,
    Instant ReadAt
)
{
    public static readonly Duration Keeps = Duration.FromMinutes(10);

    public double? FeelsLike { get; init; }
    public bool AlertsIncomplete { get; init; }

    public bool IsHot => (FeelsLike ?? Temperature) >= DayOutlook.HotCelsius;
    public bool IsDangerous => Alerts.Any(alert => alert.Level == AlertLevel.StayInside);

    public Condition Condition =>
        Alerts.Any(alert => alert.Level >= AlertLevel.Indoors) ? Condition.ExtremeWeather : Sky.Condition;
}
