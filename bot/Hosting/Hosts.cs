using BotPlanner.Bot.Delivery;
using BotPlanner.Bot.Discord;
using BotPlanner.Bot.Telegram;
using BotPlanner.Planning;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Articles;
using BotPlanner.Worker.Downloads;
using BotPlanner.Worker.Jobs;
using BotPlanner.Worker.Maps;
using BotPlanner.Worker.OwnPlaces;
using BotPlanner.Worker.Readings;
using BotPlanner.Worker.Weather;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Bot.Hosting;

/// <summary>How the parts are put together. Bot and worker meet only in PostgreSQL, also within one process.</summary>
internal static class Hosts
{
    public static TBuilder WithCore<TBuilder>(
        this TBuilder builder,
        Settings settings,
        Database database,
        LogLevel verbosity
    )
        where TBuilder : IHostApplicationBuilder
    {
        builder.Logging.ToStandardError(settings, verbosity);
        builder
            .Services.AddSingleton<IHostLifetime, CallerLifetime>()
            .AddSingleton(settings.Clock)
            .AddSingleton(settings.Access)
            .AddSingleton(settings.Limits)
            .AddSingleton<RateLimit>()
            .AddSingleton(settings.Weather)
            .AddSingleton(settings.Maps)
            .AddSingleton(settings.Wikipedia)
            .AddSingleton(settings.Model)
            .AddSingleton(settings.Downloads)
            .AddSingleton<SentFiles>()
            .AddSingleton(database)
            .AddSingleton<CityStore>()
            .AddSingleton<JobQueue>()
            .AddSingleton(TimeProvider.System)
            .AddSingleton<ChatReader>()
            .AddSingleton<StoredPictures>()
            .AddSingleton<Steps>()
            .AddSingleton<Conversations>()
            .AddSingleton<Toasts>()
            .AddSingleton<StoredUpdates>()
            .AddSingleton<StorageHealth>()
            .AddSingleton(JobTimes.Usual)
            .AddSingleton<PendingJobs>()
            .AddSingleton<Outbox>()
            .AddSingleton<MailNotices>()
            .AddSingleton<ChatMoves>()
            .AddSingleton<PlanTrip>(
                (city, request, forecast, seed) => Planner.Offer(settings.Engine, city, request, forecast, seed)
            );
        return builder;
    }

    /// <summary>Standard output is for results alone.</summary>
    public static ILoggingBuilder ToStandardError(
        this ILoggingBuilder logging,
        Settings settings,
        LogLevel verbosity
    ) =>
        logging
            .SetMinimumLevel(verbosity)
            .AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("Hangfire", LogLevel.Warning)
            .AddConfiguration(settings.Configuration.GetSection("Logging"))
            .AddSimpleConsole(format =>
            {
                format.SingleLine = true;
                format.TimestampFormat = "HH:mm:ss ";
            })
            .AddJsonConsole(format =>
            {
                format.UseUtcTimestamp = true;
                format.TimestampFormat = "O";
            })
            .AddConsole(console =>
            {
                console.LogToStandardErrorThreshold = LogLevel.Trace;
                console.FormatterName = settings.LogFormat == LogFormat.Json ? "json" : "simple";
            });

    public static IServiceCollection AddWorker(this IServiceCollection services, params WorkerPool[] pools) =>
        services
            .AddSingleton<WeatherService>()
            .AddSingleton<TripStore>()
            .AddSingleton<Tiles>()
            .AddSingleton<Wikipedia>()
            .AddSingleton<LanguageModel>()
            .AddSingleton<MapMaker>()
            .AddSingleton<MapService>()
            .AddSingleton<Nominatim>()
            .AddSingleton<Overpass>()
            .AddSingleton<Zones>()
            .AddSingleton<ListReader>()
            .AddSingleton<CityWork>()
            .AddSingleton<JobWork>()
            .AddSingleton<IJobRunner, JobRunner>()
            .AddSingleton<ICleanUp, CleanUp>()
            .AddSingleton<WeatherWatch>()
            .AddSingleton<IWeatherWatch>(provider => provider.GetRequiredService<WeatherWatch>())
            .AddHostedService(provider => ActivatorUtilities.CreateInstance<JobServer>(provider, [pools]));

    /// <summary>Goes before the platforms that feed it, so that it is stopped after them.</summary>
    public static IServiceCollection AddInbox(this IServiceCollection services, params string[] platforms) =>
        services
            .AddSingleton(provider => ActivatorUtilities.CreateInstance<Inbox>(provider, [platforms]))
            .AddHostedService(provider => provider.GetRequiredService<Inbox>());

    public static IServiceCollection AddTelegram(this IServiceCollection services, TelegramSettings telegram) =>
        (telegram.Webhook is null ? services : services.AddSingleton<TelegramWebhook>())
            .AddSingleton(telegram)
            .AddSingleton(telegram.CreateClient())
            .AddSingleton<TelegramChannel>()
            .AddSingleton<TelegramCourtesies>()
            .AddSingleton<TelegramIntake>()
            .AddSingleton<IFileSource, TelegramFiles>()
            .AddLeader<TelegramPoller, TelegramChannel>(TelegramSettings.Platform);

    public static IServiceCollection AddDiscord(this IServiceCollection services, DiscordSettings discord) =>
        services
            .AddSingleton(discord)
            .AddSingleton<DiscordRest>()
            .AddSingleton<DiscordChannel>()
            .AddSingleton<DiscordInteractions>()
            .AddSingleton<IFileSource, DiscordFiles>()
            .AddLeader<DiscordGateway, DiscordChannel>(DiscordSettings.Platform);

    public static IServiceCollection AddDelivery<TChannel>(this IServiceCollection services)
        where TChannel : IChannel => services.AddSingleton<IHostedService>(DispatcherOf<TChannel>);

    private static IServiceCollection AddLeader<TListener, TChannel>(this IServiceCollection services, string platform)
        where TListener : BackgroundService
        where TChannel : IChannel =>
        services.AddSingleton<IHostedService>(provider =>
            ActivatorUtilities.CreateInstance<Leader>(provider, platform, BackgroundService[] () =>
                [ActivatorUtilities.CreateInstance<TListener>(provider), DispatcherOf<TChannel>(provider)]
            )
        );

    private static Dispatcher DispatcherOf<TChannel>(IServiceProvider provider)
        where TChannel : IChannel
    {
        var channel = provider.GetRequiredService<TChannel>();
        return ActivatorUtilities.CreateInstance<Dispatcher>(
            provider,
            channel,
            ActivatorUtilities.CreateInstance<Courier>(provider, channel)
        );
    }

    /// <summary>Signals are the command line's to handle, since the database must be stopped after the host.</summary>
    private sealed class CallerLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
