using System.Text.Json.Nodes;

namespace BotPlanner.Fakes;

/// <summary>One traveller in one Telegram chat: their own with the bot, or else a group or one of its topics.</summary>
internal sealed class Phone(
    FakeTelegram telegram,
    long id,
    string name = "<3 & <b>",
    long? group = null,
    int? topic = null
) : IMember
{
    public IReadOnlyList<ShownMessage> Messages =>
        [.. telegram.Messages(group ?? id).Where(message => message.Topic == topic)];
    public string? Language { get; set; }

    public ShownMessage Last => Messages[^1];
    public IReadOnlyList<string> Public => [.. Messages.Select(message => message.Text)];
    public IReadOnlyList<string> Private => OwnChat.Public;

    public Phone OwnChat => new(telegram, id, name) { Language = Language };

    public IMember Direct => OwnChat;

    public IReadOnlyList<string> Pinned =>
        [.. Messages.Where(message => message.IsPinned).Select(message => message.Text)];

    public bool IsMentioned => Last.Html.Contains($"href=\"tg://user?id={id}\"", StringComparison.Ordinal);

    public string? LastTap { get; private set; }

    /// <summary>As the app does with the answer to a tap: it shows the toast, or opens the link.</summary>
    public async Task<string?> ToastAsync()
    {
        await Wait.UntilAsync(() => telegram.TapAnswers.ContainsKey(LastTap!));
        var (text, url) = telegram.TapAnswers[LastTap!];
        if (url is not null)
        {
            OwnChat.Type($"/start {url.Split('=')[1]}");
        }

        return text;
    }

    private JsonObject User =>
        new()
        {
            ["id"] = id,
            ["is_bot"] = false,
            ["first_name"] = name,
            ["language_code"] = Language,
        };

    public JsonObject Type(string text) => Send("text", text);

    /// <summary>Telegram delivers this to a bot that is an admin, or has privacy mode off.</summary>
    public JsonObject Mention(string bot, string text) =>
        Send(
            "text",
            $"🙂 @{bot} {text}",
            entities:
            [
                new JsonObject
                {
                    ["type"] = "mention",
                    ["offset"] = 3,
                    ["length"] = bot.Length + 1,
                },
            ]
        );

    public JsonObject Send(string field, JsonNode content, bool asReply = false, JsonArray? entities = null)
    {
        var message = Message(1);
        (message["from"], message[field]) = (User, content);
        message["entities"] = entities;
        if (asReply)
        {
            message["reply_to_message"] = Message(Last.Id);
            message["reply_to_message"]!["from"] = new JsonObject
            {
                ["id"] = 111111111,
                ["is_bot"] = true,
                ["first_name"] = "BotPlanner",
            };
        }

        return telegram.Push(new() { ["message"] = message });
    }

    /// <summary>Taps the newest button whose label ends so, which leaves out its emoji.</summary>
    public JsonObject Tap(string label, ShownMessage? on = null)
    {
        on ??= Holding(label) ?? throw new InvalidOperationException($"No button \"{label}\" under: {Last.Text}");
        var button = on.Buttons.First(button => Labels.Fits(button.Label, label));
        return button.Url is { } link
            ? OwnChat.Type($"/start {link.Split('=')[1]}")
            : telegram.Push(
                new()
                {
                    ["callback_query"] = new JsonObject
                    {
                        ["id"] = LastTap = Guid.NewGuid().ToString("N"),
                        ["from"] = User,
                        ["message"] = Message(on.Id),
                        ["chat_instance"] = "1",
                        ["data"] = button.Data,
                    },
                }
            );
    }

    public void Command(string name, string? date = null, int? days = null) =>
        Type($"/{name}@example_bot {date} {days}".Trim());

    public void Attach(string fileName, byte[] bytes)
    {
        var file = Guid.NewGuid().ToString("N");
        telegram.Documents[file] = bytes;
        var message = Message(1);
        message["from"] = User;
        message["document"] = new JsonObject
        {
            ["file_id"] = file,
            ["file_unique_id"] = "u",
            ["file_name"] = fileName,
            ["file_size"] = bytes.Length,
        };
        message["caption"] = group is null ? null : "/places@example_bot";
        telegram.Push(new() { ["message"] = message });
    }

    public void CommandWith(string name, string argument) => Command(name, argument);

    public void Press(string label, int times = 1)
    {
        var chat = OwnChat.Holding(label)?.Id > (Holding(label)?.Id ?? 0) ? OwnChat : this;
        Enumerable.Repeat(chat.Holding(label), times).ToList().ForEach(message => chat.Tap(label, message));
    }

    public Task AnswerAsync(string text, bool inPrivate) =>
        Task.FromResult(inPrivate ? OwnChat.Type(text) : Send("text", text, asReply: true));

    private ShownMessage? Holding(string label) =>
        Messages.LastOrDefault(message => message.Buttons.Any(button => Labels.Fits(button.Label, label)));

    private JsonObject Message(int messageId) =>
        new()
        {
            ["message_id"] = messageId,
            ["date"] = 1_800_000_000,
            ["chat"] = new JsonObject { ["id"] = group ?? id, ["type"] = group is null ? "private" : "supergroup" },
            ["message_thread_id"] = topic,
            ["is_topic_message"] = topic is not null,
        };
}
