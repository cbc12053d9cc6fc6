using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using NodaTime;

namespace BotPlanner.Fakes;

/// <summary>
/// Open-Meteo and OpenWeatherMap on loopback, for a city at UTC+8. The weather is made up: clear, or moderate rain.
/// </summary>
internal sealed class FakeWeather(IClock clock) : Loopback
{
    public const string Key = "loopback-key";
    private const int Hour = 3600;
    private const int Day = 24 * Hour;
    private const int UtcOffset = 8 * Hour;

    public ConcurrentQueue<string> Paths { get; } = [];
    public bool Raining { get; set; }
    public bool Down { get; set; }

    /// <summary>The hours that have moderate rain and that feel like 39 °C, by the city's time.</summary>
    public Func<LocalDateTime, bool> RainsAt { get; set; } = _ => false;
    public Func<LocalDateTime, bool> HotAt { get; set; } = _ => false;

    /// <summary>The One Call version that the key is subscribed to, if any.</summary>
    public string? Subscription { get; set; }

    /// <summary>The name of an alert in force, which only One Call reports.</summary>
    public string? Alert { get; set; }

    /// <summary>When that alert begins, if not an hour ago.</summary>
    public Instant? AlertFrom { get; set; }

    /// <summary>One Call 4.0's timelines answer 429.</summary>
    public bool TimelinesLimited { get; set; }

    /// <summary>One Call 4.0 names its alerts, but a look-up of their details fails.</summary>
    public bool DetailsDown { get; set; }

    /// <summary>Answered with status 200 in place of anything else.</summary>
    public string? Oddity { get; set; }

    /// <summary>What Open-Meteo finds for "timezone=auto". Without it, such a request fails.</summary>
    public string? Zone { get; set; }

    /// <summary>No answer comes until this has ended.</summary>
    public Task Stall { get; set; } = Task.CompletedTask;

    private long Now => clock.GetCurrentInstant().ToUnixTimeSeconds();
    private long Midnight => ((Now + UtcOffset) / Day * Day) - UtcOffset;
    private object[] Sky => [new { id = Raining ? 501 : 800 }];
    private object AlertBody =>
        new
        {
            sender_name = "Test Bureau",
            @event = Alert,
            start = AlertFrom?.ToUnixTimeSeconds() ?? (Now - Hour),
            end = Now + (3 * Hour),
            tags = new[] { "Wind" },
        };

    protected override async Task HandleAsync(HttpContext http)
    {
        var (path, query) = (http.Request.Path.Value!, http.Request.Query);
        Paths.Enqueue(path);
        await Stall.WaitAsync(http.RequestAborted);
        (int Status, object Body) answer = path.Split('/') switch
        {
            _ when Down => (503, "down"),
            [_, "v1", "forecast"]
                when query["timezone"] == "auto" && !query.ContainsKey("hourly") && Zone is not null => (
                200,
                new { timezone = Zone }
            ),
            [_, "v1", "forecast"] => query["timeformat"] == "unixtime"
            && query.ContainsKey("latitude")
            && query.ContainsKey("longitude")
                ? (200, OpenMeteo(int.Parse(query["forecast_days"]!, CultureInfo.InvariantCulture)))
                : (400, new { error = true, reason = "Missing parameter" }),
            _ when query["appid"] != Key => (401, new { cod = 401, message = "Invalid API key." }),
            [_, _, not "2.5" and var version, ..] when version != Subscription => (
                401,
                new { cod = 401, message = "This needs a separate subscription." }
            ),
            [.., "timeline", _] when TimelinesLimited => (429, new { cod = 429, message = "Too many requests" }),
            [.., "alert", _] => DetailsDown ? (500, "down") : (200, AlertBody),
            _ when query["units"] != "metric" || !query.ContainsKey("lat") || !query.ContainsKey("lon") => (
                400,
                new { cod = "400", message = "Nothing to geocode" }
            ),
            [.., "2.5", "weather"] => (
                200,
                new
                {
                    dt = Now,
                    weather = Sky,
                    main = new { temp = 21.0 },
                }
            ),
            [.., "2.5", "forecast"] => (
                200,
                new
                {
                    list = Times(((Now / (3 * Hour)) + 1) * 3 * Hour, 3 * Hour, 40)
                        .Select(dt => new
                        {
                            dt,
                            // Of the three hours before the stamp.
                            weather = new[]
                            {
                                new
                                {
                                    id = Raining || Times(dt - (3 * Hour), Hour, 3).Select(Local).Any(RainsAt)
                                        ? 501
                                        : 800,
                                },
                            },
                            main = new { temp = 21.0 },
                        }),
                }
            ),
            [.., "3.0", "onecall"] => (
                200,
                new
                {
                    lat = 22.2,
                    timezone_offset = UtcOffset,
                    current = Record(Now),
                    hourly = Times(Now / Hour * Hour, Hour, 48).Select(Record),
                    daily = Times(Midnight + (12 * Hour), Day, 8)
                        .Select(dt => new
                        {
                            dt,
                            weather = Sky,
                            temp = new { min = 18, max = 24 },
                        }),
                    alerts = Alert is null ? [] : new[] { AlertBody },
                }
            ),
            [.., "current"] => (200, new { timezone_offset = UtcOffset, data = new[] { Record(Now) } }),
            [.., "timeline", "1h"] => (200, Page(path, query, Now / Hour * Hour, Hour, 20, Record)),
            [.., "timeline", "1day"] => (200, Page(path, query, Midnight + (12 * Hour), Day, 10, dt => new
                {
                    dt,
                    weather = (object?)null,
                    temp = new { min = 18, max = 24 },
                })),
            _ => (404, new { cod = "404", message = "Internal error" }),
        };
        await RespondAsync(http, Oddity is null ? answer.Status : 200, Oddity ?? JsonSerializer.Serialize(answer.Body));
    }

    private static LocalDateTime Local(long time) =>
        Instant.FromUnixTimeSeconds(time + UtcOffset).InUtc().LocalDateTime;

    private static IEnumerable<long> Times(long first, int step, int count) =>
        Enumerable.Range(0, count).Select(index => first + ((long)index * step));

    // The link names another host, as it does behind a proxy.
    private static object Page(
        string path,
        IQueryCollection query,
        long first,
        int step,
        int size,
        Func<long, object> record
    )
    {
        first = long.TryParse(query["start"], CultureInfo.InvariantCulture, out var start) ? start : first;
        return new
        {
            data = Times(first, step, size).Select(record),
            next = $"http://127.0.0.1:1{path}?lat=22.2&lon=113.5&start={first + ((long)size * step)}&appid={Key}",
        };
    }

    private object Record(long dt) =>
        new
        {
            dt,
            temp = 21.0,
            feels_like = 21.0,
            weather = Sky,
            alerts = Alert is not null && !(dt < AlertFrom?.ToUnixTimeSeconds()) && dt < Now + (3 * Hour)
                ? [$"urn:{Alert}"]
                : Array.Empty<string>(),
        };

    private object OpenMeteo(int days)
    {
        int Code(long time) => Raining || RainsAt(Local(time)) ? 63 : 0;
        double Felt(long time) => HotAt(Local(time)) ? 39 : 21;
        return new
        {
            latitude = 22.2,
            utc_offset_seconds = UtcOffset,
            current = new
            {
                time = Now / 900 * 900,
                weather_code = Code(Now),
                apparent_temperature = Felt(Now),
                temperature_2m = 21.0,
            },
            hourly = OpenMeteoHours.Block(
                Instant.FromUnixTimeSeconds(Midnight),
                days * 24,
                from => Code(from.ToUnixTimeSeconds()),
                at => Felt(at.ToUnixTimeSeconds())
            ),

            daily = new { time = Times(Midnight, Day, days), weather_code = Enumerable.Repeat(Raining ? 63 : 0, days) },
        };
    }
}
