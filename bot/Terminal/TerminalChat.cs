using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Worker.Jobs;
using Polly;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Bot.Terminal;

/// <summary>Reads a line, hands it to the conversation, and waits for all that it set off.</summary>
internal sealed class TerminalChat(
    TerminalChannel channel,
    Inbox inbox,
    Conversations conversations,
    WeatherWatch watch
)
{
    private const string Prompt = "> ";
    private static readonly TimeSpan WatchEvery = TimeSpan.FromMinutes(5);
    private static readonly ResiliencePipeline WhileTheDatabaseRestarts = new ResiliencePipelineBuilder()
        .AddRetry(
            new()
            {
                MaxRetryAttempts = 6,
                BackoffType = DelayBackoffType.Exponential,
                Delay = TimeSpan.FromMilliseconds(500),
                ShouldHandle = attempt => new(Retries.IsFromDatabase(attempt.Outcome.Exception)),
            }
        )
        .Build();

    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(15);

    public async Task RunAsync(
        TextReader input,
        TextWriter output,
        bool interactive,
        Voice speaker,
        CancellationToken cancel
    )
    {
        if (interactive)
        {
            await output.WriteLineAsync(
                new Reader(Language.Of(System.Globalization.CultureInfo.CurrentUICulture.Name)).Reads(() =>
                    T(
                        "Type a button's label (its first letters will do), an answer or a /command. /quit leaves, and keeps everything."
                    )
                ) + "\n"
            );
        }

        await SayAsync(
            speaker.Says(channel.Platform, new Input.Typed("/start"), messageId: null, messageIsPrivate: false),
            cancel
        );
        await watch.PassAsync(channel.Platform, cancel);
        await SettleAsync(cancel);
        using var passes = new PeriodicTimer(WatchEvery);
        _ = WatchAsync(passes, cancel);
        while (true)
        {
            await output.WriteAsync(interactive ? Prompt : "");

            // The console cannot cancel a read, so it is left waiting on a thread of its own.
            if (
                (await Task.Run(input.ReadLine, cancel).WaitAsync(cancel))?.Trim() is not { } line
                || line is "/quit" or "/exit"
            )
            {
                return;
            }

            if (line.Length > 0)
            {
                await output.WriteLineAsync(interactive ? "" : $"{Prompt}{PlainText.Of([line])}\n");
                (speaker, var said) = speaker.Hear(line);
                var (meant, messageId, isPrivate) = channel.Interpret(said, speaker);
                await SayAsync(speaker.Says(channel.Platform, meant, messageId, isPrivate), cancel);
            }
        }
    }

    private async Task WatchAsync(PeriodicTimer passes, CancellationToken cancel)
    {
        // A pass that fails, as when the database is away, is made up for by the next.
        while (await passes.WaitForNextTickAsync(cancel))
        {
            await watch.PassAsync(channel.Platform, cancel);
        }
    }

    private async Task SayAsync(ChatUpdate update, CancellationToken cancel)
    {
        await WhileTheDatabaseRestarts.ExecuteAsync(
            async token =>
            {
                await inbox.TakeAsync([update], token);
                await SettleAsync(token);
            },
            cancel
        );
    }

    private async Task SettleAsync(CancellationToken cancel)
    {
        while (await conversations.IsBusyAsync(channel.Platform, cancel))
        {
            await Task.Delay(LookEvery, cancel);
        }
    }
}
