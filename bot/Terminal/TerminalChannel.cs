using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Text;
using BotPlanner.Storage.Chats;

namespace BotPlanner.Bot.Terminal;

/// <summary>Prints screens, and remembers their buttons so that a label can be typed in place of a tap.</summary>
/// <param name="folder">Where maps and calendars are saved.</param>
internal sealed class TerminalChannel(string platform, TextWriter output, bool styled, string folder) : IChannel
{
    private const int ShortestAbbreviation = 3;

    private readonly Lock gate = new();
    private readonly List<(string MessageId, Voice Seen, string? Under, Button[] Buttons)> shown = [];

    public string Platform => platform;

    public Task<string> SendAsync(WaitingMessage message, CancellationToken cancel)
    {
        var id = Guid.NewGuid().ToString("N");
        Print(
            id,
            Voice.Of(message),
            message.Screen with
            {
                Lines = [.. message.Screen.Lines, .. message.Screen.Files.Select(Save)],
            }
        );
        return Task.FromResult(id);
    }

    public Task EditAsync(WaitingMessage message, string messageId, CancellationToken cancel)
    {
        Print(messageId, Voice.Of(message), message.Screen, isEdit: message.Row.Replaces == message.Row.Card);
        return Task.CompletedTask;
    }

    public Task RemoveButtonsAsync(string address, string messageId, CancellationToken cancel)
    {
        lock (gate)
        {
            shown.RemoveAll(message => message.MessageId == messageId);
        }

        return Task.CompletedTask;
    }

    public Task PinAsync(string address, string messageId, bool isPinned, CancellationToken cancel) =>
        Task.CompletedTask;

    /// <summary>A line is a button's label, the start of one on the latest screen, or else text.</summary>
    public (Input Input, string? MessageId, bool IsPrivate) Interpret(string line, Voice speaker)
    {
        var typed = Key(line);
        lock (gate)
        {
            var inSight = shown.FindAll(message => message.Seen.IsSeenBy(speaker));
            var buttons = Enumerable
                .Reverse(inSight)
                .SelectMany(message =>
                    message.Buttons.Select(button => (message.MessageId, button.Id, Key: Key(button.Label)))
                )
                .ToList();
            var started = buttons
                .Where(button =>
                    button.MessageId == inSight[^1].MessageId
                    && typed.Length >= ShortestAbbreviation
                    && button.Key.StartsWith(typed, StringComparison.Ordinal)
                )
                .ToList();
            var match = buttons
                .Where(button => button.Key == typed)
                .Concat(started.Count == 1 ? started : [])
                .FirstOrDefault();

            // As in Discord's form: a member's question that only they see takes what they type next.
            var under =
                !line.StartsWith('/')
                && inSight.LastOrDefault(message => message.Seen.Person is not null) is { Under: { } prefix }
                && IntentIds.Read(prefix) is AnswerAsMember
                    ? prefix
                    : null;
            return line.StartsWith('/') || typed.Length == 0 || match.Id is null
                ? (TerminalFiles.In(line) ?? new Input.Typed(line, under), null, false)
                : (
                    new Input.Tapped(match.Id),
                    match.MessageId,
                    inSight.Exists(message => message.MessageId == match.MessageId && message.Seen.Person is not null)
                );
        }
    }

    // Emoji, ticks and case are hard to type; a slider's sign is not, and matters.
    private static string Key(string label) =>
        (
            label.TrimStart('[', ' ') switch
            {
                ['+', ..] => "+",
                ['-' or '−', ..] => "-",
                _ => "",
            }
        ) + string.Join(' ', SearchText.Words(label));

    private Line Save(Attachment file)
    {
        try
        {
            var path = Path.Combine(Directory.CreateDirectory(folder).FullName, Path.GetFileName(file.Name));
            File.WriteAllBytes(path, file.Bytes);
            return $"📎 {path}";
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return $"⚠️ {file.Name}: {fault.Message}";
        }
    }

    private void Print(string messageId, Voice seen, Screen screen, bool isEdit = false)
    {
        lock (gate)
        {
            shown.RemoveAll(message => message.MessageId == messageId);
            if (seen.Heading(isEdit) is { } heading)
            {
                output.WriteLine(PlainText.Of([Line.Italic(heading)], styled));
            }

            output.WriteLine(PlainText.Of(screen.Lines, styled));
            if (screen.Controls.Count > 0)
            {
                shown.Add(
                    (
                        messageId,
                        seen,
                        screen.Controls.OfType<Control.TextEntry>().FirstOrDefault()?.Prefix,
                        [
                            .. ButtonGrid
                                .Rows(screen)
                                .SelectMany(row => row)
                                .Where(button => button.Id != ButtonId.Inert),
                            .. screen.Shortcuts,
                        ]
                    )
                );
                output.WriteLine(PlainText.Buttons(screen));
            }

            output.WriteLine();
        }
    }
}
