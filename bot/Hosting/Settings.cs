using BotPlanner.Bot.Configuration;
using BotPlanner.Bot.Discord;
using BotPlanner.Bot.Telegram;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Storage;
using BotPlanner.Storage.Postgres;
using BotPlanner.Worker.Articles;
using BotPlanner.Worker.Maps;
using BotPlanner.Worker.Weather;
using Microsoft.Extensions.Configuration;
using NodaTime;
using NodaTime.Extensions;
using NodaTime.Text;

namespace BotPlanner.Bot.Hosting;

internal enum LogFormat
{
    Text,
    Json,
}

/// <summary>Every setting of docs/reference.md, checked once at start-up.</summary>
internal sealed class Settings
{
    /// <summary>With so many, three workers and two bots fit PostgreSQL's default connections.</summary>
    public const int MostUsualThreads = 6;

    /// <summary>Blanking a shorter one would garble ordinary words.</summary>
    private const int ShortestSecret = 12;

    /// <summary>Well within the time that a job may take.</summary>
    private const int LongestModelSeconds = 90;

    private static readonly string[] SecretNames =
    [
        "Telegram__Token",
        "Telegram__WebhookSecret",
        "Discord__Token",
        "Weather__ApiKey",
        "Dashboard__Password",
        "Model__ApiKey",
    ];

    public Settings(IConfiguration configuration)
    {
        var read = new SettingReader(configuration);
        Configuration = configuration;
        Offline = read.Flag("Offline") ?? false;
        ConnectionString = read.ConnectionString("ConnectionStrings__BotPlanner");
        DataDirectory = read.Text("DataDirectory") ?? PrivatePostgres.DefaultDirectory;
        Engine = read.Choice<Engine>("Planner__Engine") ?? Planner.DefaultEngine;
        var rehearsedFrom = read.Text("Clock__StartAt") is { } text ? ParseInstant(text) : (Instant?)null;
        Clock = rehearsedFrom is { } start
            ? new RehearsalClock(start, TimeProvider.System)
            : TimeProvider.System.ToClock();
        Access = new(read.Ids("Access__AllowedUsers"), read.Ids("Access__AllowedChats"));
        Weather = ReadWeather(read, Offline) with { RehearsedFrom = rehearsedFrom };
        Web = new(read);
        var usual = new Limits();
        Limits = new(
            read.Count("Limits__UpdatesPerMinute") ?? usual.UpdatesPerMinute,
            read.Count("Limits__WaitingJobs") ?? usual.WaitingJobs
        );

        // Each idle thread holds a connection, and planning is bound by the processor anyway.
        WorkerThreads = read.Count("Worker__Threads", least: 1)
            ?? Math.Clamp(Environment.ProcessorCount, 2, MostUsualThreads);
        LogFormat = read.Choice<LogFormat>("Logging__Format") ?? LogFormat.Text;
        Secrets =
        [
            .. SecretNames
                .Select(read.Text)
                .Append(new Npgsql.NpgsqlConnectionStringBuilder(ConnectionString).Password)
                .OfType<string>()
                .Where(secret => secret.Length >= ShortestSecret),
        ];
        Maps = new(
            read.Template("Maps__TileUrl", "{z}", "{x}", "{y}") ?? (Offline ? null : MapSettings.OpenStreetMapTiles),
            read.Text("Maps__Credit") ?? Credits.OpenStreetMapText,
            Path.Combine(DataDirectory, "tiles")
        )
        {
            IsChosen = read.Text("Maps__TileUrl") is not null,
        };
        Wikipedia = new(
            read.Url("Wikipedia__WikidataUrl") ?? (Offline ? null : WikipediaSettings.Usual.WikidataUrl),
            read.Template("Wikipedia__Url", "{language}") ?? (Offline ? null : WikipediaSettings.Usual.WikipediaUrl)
        );
        Model = ReadModel(read);
        Downloads = ReadDownloads(read);

        var telegramUrl = read.Url("Telegram__BaseUrl");
        var throttle = read.Flag("Telegram__Throttle") ?? true;
        Telegram = read.Text("Telegram__Token") is { } token
            ? new(token, telegramUrl, throttle) { Webhook = Webhook.Read(read) }
            : null;
        var discordUrl = read.Url("Discord__BaseUrl");
        var gatewayUrl = read.Url("Discord__GatewayUrl", "ws");
        Discord = read.Text("Discord__Token") is { } discordToken
            ? new(discordToken, discordUrl, gatewayUrl) { MayUseCdn = !Offline }
            : null;
    }

    public IConfiguration Configuration { get; }
    public bool Offline { get; }
    public string? ConnectionString { get; }
    public string DataDirectory { get; }
    public Engine Engine { get; }

    /// <summary>Trip time. Retries, leases and rate limits use real time.</summary>
    public IClock Clock { get; }
    public AccessList Access { get; }
    public Limits Limits { get; }
    public WebSettings Web { get; }
    public int WorkerThreads { get; }
    public LogFormat LogFormat { get; }
    public IReadOnlyList<string> Secrets { get; }
    public WeatherSettings Weather { get; }
    public MapSettings Maps { get; }
    public WikipediaSettings Wikipedia { get; }
    public ModelSettings Model { get; }
    public DownloadSettings Downloads { get; }
    public TelegramSettings? Telegram { get; }
    public DiscordSettings? Discord { get; }

    /// <summary>Those that have a token.</summary>
    public string[] Platforms =>
        [
            .. new[]
            {
                Telegram is null ? null : TelegramSettings.Platform,
                Discord is null ? null : DiscordSettings.Platform,
            }.OfType<string>(),
        ];

    /// <summary>From here on, standard error shows none of their secrets.</summary>
    public static Settings FromEnvironment()
    {
        var settings = new Settings(new ConfigurationBuilder().AddEnvironmentVariables().Build());
        Console.SetError(new RedactingWriter(Console.Error, settings.Secrets));
        return settings;
    }

    private static WeatherSettings ReadWeather(SettingReader read, bool offline)
    {
        var key = read.Text("Weather__ApiKey");
        var url = read.Url("Weather__BaseUrl");
        var provider = read.Choice<WeatherProvider>("Weather__Provider")
            ?? (key is null ? WeatherProvider.OpenMeteo : WeatherProvider.Openweathermap);
        return provider == WeatherProvider.Openweathermap && key is null
            ? throw new BadInputException(
                "Weather__ApiKey: openweathermap needs a key. Set one, or choose Weather__Provider=open-meteo."
            )
            : new(
                offline && url is null ? WeatherProvider.None : provider,
                key,
                url,
                read.Text("Weather__File") is { } file ? SavedWeather.Load("Weather__File", file) : null,
                read.Count("Weather__MaxCallsPerDay") ?? WeatherSettings.DefaultCalls
            )
            {
                WarningsUrl = read.Url("Weather__WarningsUrl")?.OriginalString,
                UseCityFeeds = !offline && provider != WeatherProvider.None && read.Text("Weather__File") is null,
            };
    }

    private static ModelSettings ReadModel(SettingReader read)
    {
        var off = new ModelSettings(Url: null);
        return read.Url("Model__Url") is not { } url
            ? off
            : new(
                url,
                read.Text("Model__Name")
                    ?? throw new BadInputException(
                        "Model__Name: name the model that Model__Url serves, or unset that."
                    ),
                read.Text("Model__ApiKey"),
                Math.Min(LongestModelSeconds, read.Count("Model__TimeoutSeconds", least: 1) ?? off.TimeoutSeconds),
                read.Count("Model__MaxCallsPerDay") ?? off.MaxCallsPerDay
            );
    }

    private DownloadSettings ReadDownloads(SettingReader read)
    {
        DownloadSettings downloads = new(
            read.Url("Nominatim__BaseUrl") ?? (Offline ? null : DownloadSettings.PublicNominatim),
            read.Url("Overpass__BaseUrl") ?? (Offline ? null : DownloadSettings.PublicOverpass),
            Path.Combine(DataDirectory, "downloads"),
            read.Count("Downloads__CitiesPerDay") ?? 0,
            read.Text("Downloads__Contact")
        );
        return downloads switch
        {
            { IsOpenToTravellers: true } and ({ Nominatim: null } or { Overpass: null }) => throw new BadInputException(
                "Downloads__CitiesPerDay: with Offline=true, set Nominatim__BaseUrl and Overpass__BaseUrl too."
            ),
            { Contact: { } contact } when contact.Any(letter => letter is < ' ' or > '~' or '(' or ')') =>
                throw new BadInputException("Downloads__Contact: give an email address or a URL, in plain letters."),
            _ => downloads,
        };
    }

    private static Instant ParseInstant(string text) =>
        new[]
        {
            OffsetDateTimePattern.ExtendedIso,
            OffsetDateTimePattern.CreateWithInvariantCulture("uuuu'-'MM'-'dd'T'HH':'mmo<G>"),
        }
            .Select(pattern => pattern.Parse(text))
            .FirstOrDefault(result => result is { Success: true, Value.Year: >= 1970 and < 2200 })
            ?.Value.ToInstant()
        ?? throw new BadInputException(
            $"Clock__StartAt: \"{text}\" is not an instant such as 2027-03-14T10:00:00+08:00 or 2027-03-14T02:00:00Z."
        );
}
