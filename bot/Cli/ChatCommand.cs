using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Bot.Terminal;
using BotPlanner.Storage.Chats;
using BotPlanner.Worker.Jobs;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Bot.Cli;

internal static class ChatCommand
{
    public static Command Create()
    {
        Option<bool> group = new("--group")
        {
            Description = "Plan as a group. \"Ana: \" before a line speaks as Ana, and \"@Ana: \" in her own chat.",
        };
        var command = new Command("chat", "Talk to the bot in this terminal.") { group };
        command.SetAction(
            (parsed, cancel) =>
                RunAsync(Settings.FromEnvironment(), parsed.GetValue(group) ? Voice.FirstOfGroup : Voice.Alone, cancel)
        );
        return command;
    }

    private static async Task RunAsync(Settings settings, Voice speaker, CancellationToken cancel)
    {
        await using var store = await Store.OpenAsync(settings, migrate: true, cancel);
        await using var seat = await TerminalSeat.TakeAsync(store.Database, cancel);
        var styled = !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("NO_COLOR") is null;
        var builder = Host.CreateEmptyApplicationBuilder(new()).WithCore(settings, store.Database, LogLevel.Warning);
        builder
            .Services.AddWorker(new WorkerPool(Threads: 1, seat.Platform))
            .AddSingleton(
                new TerminalChannel(seat.Platform, Console.Out, styled, Path.Combine(settings.DataDirectory, "files"))
            )
            .AddSingleton<IFileSource>(new TerminalFiles(seat.Platform))
            .AddInbox(seat.Platform)
            .AddDelivery<TerminalChannel>()
            .AddSingleton<TerminalChat>();
        using var host = builder.Build();
        await host.StartAsync(cancel);
        try
        {
            await host
                .Services.GetRequiredService<TerminalChat>()
                .RunAsync(Console.In, Console.Out, interactive: !Console.IsInputRedirected, speaker, cancel);
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            // Ctrl+C is one way to leave.
        }
        finally
        {
            await host.StopAsync(CancellationToken.None);
        }
    }
}
