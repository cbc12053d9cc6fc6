using System.Text.Json.Nodes;

namespace BotPlanner.Fakes;

/// <summary>One traveller's private chat with the bot.</summary>
internal sealed class Phone(FakeTelegram telegram, long id)
{
    public long Id => id;
    public IReadOnlyList<ShownMessage> Messages => telegram.Messages(id);
    public ShownMessage Last => Messages[^1];

    private JsonObject User => new() { ["id"] = id, ["is_bot"] = false, ["first_name"] = "<3 & <b>" };

    public JsonObject Type(string text) => Send("text", text);

    public JsonObject Send(string field, JsonNode content)
    {
        var message = Message(1);
        (message["from"], message[field]) = (User, content);
        return telegram.Push(new() { ["message"] = message });
    }

    /// <summary>Taps the newest button whose label ends so, which leaves out its emoji.</summary>
    public JsonObject Tap(string label, ShownMessage? on = null)
    {
        bool Fits(ShownButton button) => button.Label == label || button.Label.EndsWith(" " + label, StringComparison.Ordinal);
        on ??= Messages.LastOrDefault(message => message.Buttons.Any(Fits)) ?? throw new InvalidOperationException($"No button \"{label}\" under: {Last.Text}");
        return telegram.Push(new()
        {
            ["callback_query"] = new JsonObject { ["id"] = Guid.NewGuid().ToString("N"), ["from"] = User, ["message"] = Message(on.Id), ["chat_instance"] = "1", ["data"] = on.Buttons.First(Fits).Data },
        });
    }

    private JsonObject Message(int messageId) => new() { ["message_id"] = messageId, ["date"] = 1_800_000_000, ["chat"] = new JsonObject { ["id"] = id, ["type"] = "private" } };
}
