using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Planning;
using BotPlanner.Storage;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Jobs;
using BotPlanner.Worker.Weather;
using Hangfire.AspNetCore;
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
        command.SetAction((parsed, cancel) => RunAsync(Settings.FromEnvironment(), CommandLine.Choice(parsed, role, Role.All), cancel));
        return command;
    }

    public static HostApplicationBuilder Compose(Settings settings, Database database, Role role)
    {
        var builder = Hosts.Create(settings, database, LogLevel.Information);
        builder.Services.AddHostedService(services => ActivatorUtilities.CreateInstance<WarmUp>(services, role != Role.Bot));
        if (role != Role.Bot)
        {
            builder.Services.AddWorker(JobQueue.SharedQueues);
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
        using var host = Compose(settings, store.Database, role).Build();
        var logs = host.Services.GetRequiredService<ILoggerFactory>();
        Hangfire.Logging.LogProvider.SetCurrentLogProvider(new AspNetCoreLogProvider(logs));
        var log = logs.CreateLogger("BotPlanner");
        await host.StartAsync(cancel);
        LogStarted(log, role);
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

    [LoggerMessage(LogLevel.Information, "Serving as {Role}. Ctrl+C stops it.")]
    private static partial void LogStarted(ILogger log, Role role);

    [LoggerMessage(LogLevel.Warning, "Neither Telegram__Token nor Discord__Token is set, so only the worker runs.")]
    private static partial void LogNoToken(ILogger log);

    [LoggerMessage(
        LogLevel.Information,
        "Weather comes from Open-Meteo, which is free for non-commercial use only. For commercial use, set Weather__ApiKey to an OpenWeatherMap key."
    )]
    private static partial void LogOpenMeteoTerms(ILogger log);
}
