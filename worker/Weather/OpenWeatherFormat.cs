using System.Text.Json;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Worker.Weather;

/// <summary>OpenWeatherMap's responses: One Call 3.0 and 4.0, and the free 2.5 pair.</summary>
internal static class OpenWeatherFormat
{
    /// <summary>Stations report up to half an hour late, so an observation must outlast that and the cache.</summary>
    public static readonly Duration ObservationHolds = Duration.FromHours(1);

    private static readonly string[] OneCall3Blocks = ["current", "hourly", "daily"];

    public static bool IsOneCall3(JsonElement root) =>
        root.Get("lat").Number() is not null
        && OneCall3Blocks.Any(block => root.Get(block).ValueKind != JsonValueKind.Undefined);

    public static Forecast OneCall3(JsonElement root) =>
        InCelsius(
            new(ForecastSource.OpenWeather)
            {
                Current = Period(root.Get("current"), ObservationHolds),
                Periods = Periods(root.Get("hourly").Items(), hours: 1),
                Days = Days(root.Get("daily").Items(), root.Get("timezone_offset").UtcOffset()),
                Alerts = [.. root.Get("alerts").Items().Select(OpenWeatherAlert.Read).OfType<Alert>()],
                AlertsIncomplete = root.Get("alerts").Items().Any(alert => OpenWeatherAlert.Read(alert) is null),
            }
        );

    /// <summary>Each argument holds the pages of one endpoint.</summary>
    public static Forecast OneCall4(
        JsonElement current,
        IEnumerable<JsonElement> hourly,
        IEnumerable<JsonElement> daily,
        IReadOnlyList<Alert> alerts
    ) =>
        InCelsius(
            new(ForecastSource.OpenWeather)
            {
                Current = Period(Records([current]).FirstOrDefault(), ObservationHolds),
                Periods = Periods(Records(hourly), hours: 1),
                Days = Days(Records(daily), current.Get("timezone_offset").UtcOffset()),
                Alerts = alerts,
                AlertsIncomplete = alerts.Any(alert => alert.IsUnread) || !Records([current]).Any(),
            }
        );

    public static IEnumerable<JsonElement> Records(IEnumerable<JsonElement> pages) =>
        pages.SelectMany(page => page.Get("data").Items());

    public static Forecast Free(JsonElement current, JsonElement forecast)
    {
        // Where the list's first three hours begin later than now, the observation stands for the time until then.
        var now = Period(current, ObservationHolds);
        var periods = Readings.EndingAtTheirStamps(Periods(forecast.Get("list").Items(), hours: 3));

        var bridge =
            now is not null
            && periods is [var first, ..]
            && first.Start > now.Start
            && first.Start - now.Start <= Duration.FromHours(4)
                ? now with
                {
                    End = first.Start,
                }
                : null;
        return InCelsius(
            new(ForecastSource.OpenWeather) { Current = now, Periods = bridge is null ? periods : [bridge, .. periods] }
        );
    }

    private static List<WeatherPeriod> Periods(IEnumerable<JsonElement> records, int hours) =>
        [
            .. records
                .Select(record => Period(record, Duration.FromHours(hours)))
                .OfType<WeatherPeriod>()
                .DistinctBy(period => period.Start),
        ];

    private static WeatherPeriod? Period(JsonElement record, Duration length)
    {
        var values = record.Get("main") is { ValueKind: JsonValueKind.Object } main ? main : record;
        return record.Get("dt").UnixTime() is { } start
            ? new(start, start + length, SkyOf(record), values.Get("temp").Number(), values.Get("feels_like").Number())
            : null;
    }

    // A day is stamped with its local noon or, in some 4.0 answers, with its midnight in UTC.
    private static List<DailyWeather> Days(IEnumerable<JsonElement> records, Offset offset) =>
        [
            .. from record in records
            let stamp = record.Get("dt").UnixTime()
            where stamp is not null
            let date = stamp.Value.InUtc().TimeOfDay == LocalTime.Midnight
                ? stamp.Value.InUtc().Date
                : stamp.Value.WithOffset(offset).Date
            select new DailyWeather(
                date,
                SkyOf(record),
                record.Get("temp").Get("min").Number(),
                record.Get("temp").Get("max").Number()
            ),
        ];

    private static Sky SkyOf(JsonElement record) =>
        record
            .Get("weather")
            .Items()
            .Select(entry => Sky.FromOpenWeather(entry.Get("id").Code()))
            .DefaultIfEmpty()
            .MaxBy(sky => sky.Condition);

    // A response does not name its units. We ask for metric, but a saved file may hold any of the three.
    private static Forecast InCelsius(Forecast forecast)
    {
        // The second hottest decides, so that one odd value spoils no other.
        var hottest = forecast
            .Periods.Append(forecast.Current)
            .Select(period => period?.Temperature)
            .Concat(forecast.Days.Select(day => day.High))
            .Where(degrees => degrees is > -150 and < 350)
            .OrderDescending()
            .Take(2)
            .LastOrDefault();
        double? Convert(double? degrees) =>
            Readings.Plausible(
                hottest switch
                {
                    > 150 => degrees - 273.15,
                    > 57 => (degrees - 32) / 1.8,
                    _ => degrees,
                }
            );

        WeatherPeriod Converted(WeatherPeriod period) =>
            period with
            {
                Temperature = Convert(period.Temperature),
                FeelsLike = Convert(period.FeelsLike),
            };
        return forecast with
        {
            Current = forecast.Current is { } current ? Converted(current) : null,
            Periods = [.. forecast.Periods.Select(Converted)],
            Days = [.. forecast.Days.Select(day => day with { Low = Convert(day.Low), High = Convert(day.High) })],
        };
    }
}
