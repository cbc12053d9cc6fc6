using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Bot.Web;
using BotPlanner.Planning;
using BotPlanner.Storage;
using BotPlanner.Worker.Jobs;
using BotPlanner.Worker.Weather;
using Hangfire.AspNetCore;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Bot.Cli;

internal enum Role
{
    All,
    Bot,
    Worker,
}

internal static partial class ServeCommand
{
    public static Command Create()
    {
        Option<string> role = new("--role")
        {
            Description = "What this process runs. \"all\", the default, also migrates.",
            HelpName = "all|bot|worker",
        };
        Command command = new("serve", "Run the bot on each platform that has a token, and the worker.") { role };
        command.SetAction(
            (parsed, cancel) => RunAsync(Settings.FromEnvironment(), CommandLine.Choice(parsed, role, Role.All), cancel)
        );
        return command;
    }

    public static WebApplicationBuilder Compose(Settings settings, Database database, Role role)
    {
        var builder = WebApplication
            .CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory })
            .WithCore(settings, database, LogLevel.Information);
        builder.Configuration.AddInMemoryCollection(
            settings
                .Configuration.AsEnumerable()
                .Where(setting => setting.Key.StartsWith("OTEL_", StringComparison.Ordinal))
        );
        Endpoints.AddTo(builder, settings.Web, works: role != Role.Bot);
        builder.Services.AddHostedService(services =>
            ActivatorUtilities.CreateInstance<WarmUp>(services, role != Role.Bot)
        );
        if (role != Role.Bot)
        {
            builder.Services.AddWorker(
                WorkerPool.Shared(settings.WorkerThreads, settings.Downloads.IsOpenToTravellers)
            );
        }

        if (role != Role.Worker)
        {
            builder.Services.AddInbox(settings.Platforms);
        }

        if (role != Role.Worker && settings.Telegram is { } telegram)
        {
            builder.Services.AddTelegram(telegram);
        }

        if (role != Role.Worker && settings.Discord is { } discord)
        {
            builder.Services.AddDiscord(discord);
        }

        return builder;
    }

    private static async Task RunAsync(Settings settings, Role role, CancellationToken cancel)
    {
        var hasToken = settings.Telegram is not null || settings.Discord is not null;
        if (role == Role.Bot && !hasToken)
        {
            throw new BadInputException("Telegram__Token: the bot role needs this or Discord__Token.");
        }

        if (role != Role.Worker)
        {
            await (settings.Telegram?.CheckAsync(settings.Offline, cancel) ?? Task.CompletedTask);
            await (settings.Discord?.CheckAsync(settings.Offline, cancel) ?? Task.CompletedTask);
        }

        await using var store = await Store.OpenAsync(settings, migrate: role == Role.All, cancel);
        await using var host = Compose(settings, store.Database, role).Build();
        var logs = host.Services.GetRequiredService<ILoggerFactory>();
        Hangfire.Logging.LogProvider.SetCurrentLogProvider(new AspNetCoreLogProvider(logs));
        var log = logs.CreateLogger("BotPlanner");
        try
        {
            await host.StartAsync(cancel);
        }
        catch (Exception fault)
            when (fault
                    is System.Net.Sockets.SocketException
                        or IOException { InnerException: Microsoft.AspNetCore.Connections.AddressInUseException }
            )
        {
            throw new BadInputException(
                $"{settings.Web.UrlSetting}: {string.Join(';', settings.Web.Urls)} cannot be listened on. {fault.Message}"
            );
        }

        var url = host.Urls.First();
        LogStarted(log, role, url);
        if (role == Role.All && !hasToken)
        {
            LogNoToken(log);
        }

        if (role != Role.Bot && settings.Weather is { Provider: WeatherProvider.OpenMeteo, Fixed: null })
        {
            LogOpenMeteoTerms(log);
        }

        await host.WaitForShutdownAsync(cancel);
    }

    [LoggerMessage(LogLevel.Information, "Serving as {Role}. Its health is at {Url}/health/ready. Ctrl+C stops it.")]
    private static partial void LogStarted(ILogger log, Role role, string url);

    [LoggerMessage(LogLevel.Warning, "Neither Telegram__Token nor Discord__Token is set, so only the worker runs.")]
    private static partial void LogNoToken(ILogger log);

    [LoggerMessage(
        LogLevel.Information,
        "Weather comes from Open-Meteo, which is free for non-commercial use only. For commercial use, set Weather__ApiKey to an OpenWeatherMap key."
    )]
    private static partial void LogOpenMeteoTerms(ILogger log);
}
