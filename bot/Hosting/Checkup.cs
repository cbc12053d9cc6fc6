using System.Globalization;
using System.Net;
using BotPlanner.Bot.Discord;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Postgres;
using BotPlanner.Storage.Rows;
using BotPlanner.Worker;
using BotPlanner.Worker.Maps;
using BotPlanner.Worker.Weather;
using Discord;
using Microsoft.Extensions.Logging.Abstractions;
using Telegram.Bot;
using Telegram.Bot.Exceptions;

namespace BotPlanner.Bot.Hosting;

/// <summary>What <c>doctor</c> examines. A check says what it found, or throws with how to mend it.</summary>
internal sealed class Checkup(Settings settings, DatabaseCheckup database)
{
    private const string Unused = "no token is set, so it is not used.";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private static readonly GuildPermission[] Needed =
    [
        GuildPermission.ViewChannel,
        GuildPermission.SendMessages,
        GuildPermission.SendMessagesInThreads,
        GuildPermission.EmbedLinks,
        GuildPermission.AttachFiles,
    ];

    public (string Subject, Func<CancellationToken, Task<string>> Examine)[] Checks =>
        [
            ("Data folder", FolderAsync),
            ("Database", database.AccessAsync),
            ("Connections", database.ConnectionsAsync),
            ("Stored trips", database.TripsAsync),
            ("Telegram", TelegramAsync),
            ("Discord", DiscordAsync),
            ("Weather", WeatherAsync),
            ("Warnings", WarningsAsync),
            ("Map tiles", TilesAsync),
        ];

    private async Task<string> FolderAsync(CancellationToken cancel)
    {
        try
        {
            Directory.CreateDirectory(settings.DataDirectory);
            await using var probe = File.Create(
                Path.Combine(settings.DataDirectory, Path.GetRandomFileName()),
                1,
                FileOptions.DeleteOnClose
            );
            return $"{settings.DataDirectory} can be written to.";
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new SetupException(
                $"{settings.DataDirectory} cannot be written to. Give this user access, or set DataDirectory to another folder."
            );
        }
    }

    private async Task<string> TelegramAsync(CancellationToken cancel)
    {
        if (settings.Telegram is not { } telegram)
        {
            return Unused;
        }

        await telegram.CheckAsync(settings.Offline, cancel);
        try
        {
            return (
                await telegram.CreateClient().GetWebhookInfo(cancel).WaitAsync(Patience, cancel),
                telegram.Webhook
            ) switch
            {
                ({ Url.Length: > 0 }, null) => throw new SetupException(
                    "a webhook is still set, so polling gets nothing. Set Telegram__WebhookUrl, or open https://api.telegram.org/bot<token>/deleteWebhook."
                ),
                ({ PendingUpdateCount: > 0, LastErrorMessage: { } error }, not null) => throw new SetupException(
                    $"it cannot reach the webhook ({error}). Telegram__WebhookUrl must lead to /telegram at Http__Url."
                ),
                _ => "the token works.",
            };
        }
        catch (Exception fault) when (fault is RequestException or TimeoutException)
        {
            throw new SetupException("it does not answer. Check the network, and Telegram__BaseUrl if that is set.");
        }
    }

    private async Task<string> DiscordAsync(CancellationToken cancel)
    {
        if (settings.Discord is not { } discord)
        {
            return Unused;
        }

        await discord.CheckAsync(settings.Offline, cancel);
        using var rest = new DiscordRest(discord, TimeProvider.System);
        if (await rest.GetAsync("users/@me/guilds", cancel) is not (HttpStatusCode.OK, var servers))
        {
            throw new SetupException("it does not answer. Check the network, and Discord__BaseUrl if that is set.");
        }

        var lacking = (
            from server in servers.Items()
            let granted = (GuildPermission)(
                ulong.TryParse(server.Get("permissions").Text(), CultureInfo.InvariantCulture, out var bits) ? bits : 0
            )
            let missing = Needed.Where(one => (granted & (one | GuildPermission.Administrator)) == 0).ToList()
            where missing.Count > 0
            select $"{server.Get("name").Text()} ({string.Join(", ", missing)})"
        ).ToList();
        return lacking.Count == 0
            ? "the token works, and no server lacks a permission."
            : throw new SetupException(
                $"permissions are missing in {string.Join("; ", lacking)}. Grant them to the bot's role in the server's settings."
            );
    }

    private async Task<string> WeatherAsync(CancellationToken cancel)
    {
        if (settings.Weather is { Provider: WeatherProvider.None } or { Fixed: not null })
        {
            return "no provider is asked.";
        }

        var city = Store.ReadBundledCity();
        var isKeyed = settings.Weather.Provider == WeatherProvider.Openweathermap;
        using var weather = new WeatherService(
            settings.Weather with
            {
                UseCityFeeds = false,
                WarningsUrl = null,
            },
            database: null,
            settings.Clock,
            NullLogger<WeatherService>.Instance
        );
        return await weather.GetAsync(city, WeatherScope.Now, cancel) switch
        {
            { Source: ForecastSource.Unavailable } => throw new SetupException(
                $"the provider gives no weather. Check the network{(isKeyed ? " and Weather__ApiKey. A new key takes up to two hours to work" : "")}."
            ),
            { Alerts: null } when isKeyed => throw new SetupException(
                "the key has no One Call subscription, so forecasts are three-hourly and bring no alerts. Subscribe at openweathermap.org, or set Weather__Provider=open-meteo."
            ),
            _ => "the provider answers.",
        };
    }

    private async Task<string> WarningsAsync(CancellationToken cancel)
    {
        // Offline allows a feed that an operator has set, and the settings know which those are.
        var cities = (await database.CitiesAsync(cancel) ?? [Store.ReadBundledCity()])
            .Where(city => settings.Weather.FeedOf(city.Info) is not null)
            .ToList();
        using var reader = new WeatherReader(settings.Weather, database: null, settings.Clock, NullLogger.Instance);
        var readings = await Task.WhenAll(cities.Select(city => reader.OfficialAsync(city, cancel)));
        var dead = cities
            .Where((_, index) => readings[index] is { AlertsIncomplete: true })
            .Select(city => $"{city.Info.Name} ({settings.Weather.FeedOf(city.Info)})")
            .ToList();
        if (dead.Count > 0)
        {
            throw new SetupException(
                $"the official warnings of {string.Join(", ", dead)} cannot all be read. Check the network, and Weather__WarningsUrl or \"botplanner cities set --warnings\"."
            );
        }

        return cities.Count == 0
            ? "no city's feed is read."
            : $"those of {string.Join(", ", cities.Select(city => city.Info.Name))} can be read.";
    }

    private async Task<string> TilesAsync(CancellationToken cancel)
    {
        using var tiles = new Tiles(settings.Maps, TimeProvider.System, NullLogger<Tiles>.Instance);
        if (settings.Maps.TileUrl is null)
        {
            return "none are fetched, so maps are drawn without.";
        }

        return await tiles.TroubleAsync(Store.ReadBundledCity().DefaultStart.Point, cancel) is { } trouble
            ? throw new SetupException(
                $"no tile can be had ({trouble}), so maps are drawn without. Check the network, and Maps__TileUrl."
            )
            : "the server answers.";
    }
}
