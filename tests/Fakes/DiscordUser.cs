using System.Text.Json.Nodes;
using Discord;

namespace BotPlanner.Fakes;

/// <summary>One person in one Discord channel: a direct message unless it has a guild.</summary>
internal sealed class DiscordUser(FakeDiscord discord, long id, string name, long channel, long? guild = null) : IMember
{
    private static int sequence;

    /// <summary>How far the ids of this person's interactions lag behind the clock.</summary>
    public TimeSpan Lag { get; set; }
    public string Locale { get; init; } = "en-US";

    public Interaction? Latest { get; private set; }

    /// <summary>Makes their channel a thread of that one.</summary>
    public long? Parent { get; init; }

    public IMember Direct => new DiscordUser(discord, id, name, channel: 70_000 + id) { Locale = Locale };

    public IReadOnlyList<string> Pinned =>
        [.. Messages.Where(message => message.IsPinned).Select(message => message.Text)];

    // Only the content of a message notifies, and only whom it is allowed to.
    public bool IsMentioned =>
        Messages.Last(message => message.OnlyFor is null).Body is var body
        && ((string?)body["content"])?.Contains($"<@{id}>", StringComparison.Ordinal) == true
        && DiscordRules.Items(body["allowed_mentions"]?["users"]).Any(user => (string?)user == $"{id}");
    public IReadOnlyList<DiscordMessage> Messages =>
        [
            .. discord.Messages.Where(message =>
                message.Channel == $"{channel}" && (message.OnlyFor ?? $"{id}") == $"{id}"
            ),
        ];
    public IReadOnlyList<string> Public =>
        [.. Messages.Where(message => message.OnlyFor is null).Select(message => message.Text)];
    public IReadOnlyList<string> Private =>
        [.. Messages.Where(message => message.OnlyFor is not null).Select(message => message.Text)];

    public void Command(string name, string? date = null, int? days = null) =>
        Slash(2, name, [Option("date", 3, date), Option("days", 4, days)]);

    public void CommandWith(string name, string argument) =>
        Slash(
            2,
            name,
            [
                Option(
                    (string)
                        discord.Commands!.AsArray().Single(command => (string?)command!["name"] == name)!["options"]![
                            0
                        ]!["name"]!,
                    3,
                    argument
                ),
            ]
        );

    public void Attach(string fileName, byte[] bytes)
    {
        var file = $"{900_000 + Interlocked.Increment(ref sequence)}";
        discord.Attachments[file] = bytes;
        var url = $"{discord.Url}/attachments/{channel}/{file}/file";
        var attachment = new JsonObject
        {
            ["id"] = file,
            ["filename"] = fileName,
            ["size"] = bytes.Length,
            ["url"] = url,
            ["proxy_url"] = url,
        };
        if (guild is null)
        {
            Write("", attachment);
            return;
        }

        Send(
            2,
            new()
            {
                ["id"] = "7",
                ["name"] = "places",
                ["type"] = 1,
                ["options"] = new JsonArray(Option("file", 11, file)),
                ["resolved"] = new JsonObject { ["attachments"] = new JsonObject { [file] = attachment } },
            },
            null
        );
    }

    public void Plan(string date, int days, string hotel) =>
        Slash(2, "plan", [Option("date", 3, date), Option("days", 4, days), Option("hotel", 3, hotel)]);

    public void Autocomplete(string hotel) =>
        Slash(
            4,
            "plan",
            [
                new JsonObject
                {
                    ["name"] = "hotel",
                    ["type"] = 3,
                    ["value"] = hotel,
                    ["focused"] = true,
                },
            ]
        );

    /// <summary>In a menu of several choices, flips that option and keeps the others as they are.</summary>
    public void Press(string label, int times = 1)
    {
        bool Fits(JsonNode labelled) => Labels.Fits((string?)labelled["label"] ?? "", label);
        var (message, component) = Find(one => Fits(one) || DiscordRules.Items(one["options"]).Any(Fits), label);
        var values = DiscordRules
            .Items(component["options"])
            .Where(option => Fits(option) != (bool)option["default"]!)
            .Select(option => option["value"]!.DeepClone());
        for (var press = 0; press < times; press++)
        {
            Send(
                3,
                new()
                {
                    ["custom_id"] = (string?)component["custom_id"],
                    ["component_type"] = (int)component["type"]!,
                    ["values"] = new JsonArray([.. values]),
                },
                message
            );
        }
    }

    /// <summary>A plain message. Outside direct messages, the bot has no intent that would bring it one.</summary>
    public void Write(string text, params JsonNode[] attachments)
    {
        if (guild is not null || !discord.Gateway.HearsDirectMessages)
        {
            return;
        }

        discord.Gateway.Dispatch(
            "MESSAGE_CREATE",
            new()
            {
                ["id"] =
                    $"{SnowflakeUtils.ToSnowflake(DateTimeOffset.UtcNow) + (ulong)Interlocked.Increment(ref sequence)}",
                ["channel_id"] = $"{channel}",
                ["author"] = new JsonObject
                {
                    ["id"] = $"{id}",
                    ["username"] = $"user{id}",
                    ["global_name"] = name,
                    ["discriminator"] = "0",
                },
                ["content"] = text,
                ["timestamp"] = "2027-01-01T00:00:00+00:00",
                ["type"] = 0,
                ["tts"] = false,
                ["pinned"] = false,
                ["mention_everyone"] = false,
                ["mentions"] = new JsonArray(),
                ["mention_roles"] = new JsonArray(),
                ["attachments"] = new JsonArray(attachments),
                ["embeds"] = new JsonArray(),
            }
        );
    }

    public void Forge(string customId) =>
        Send(3, new() { ["custom_id"] = customId, ["component_type"] = 2 }, Messages[^1]);

    public async Task AnswerAsync(string text, bool inPrivate)
    {
        var (message, button) = Find(one => ((string?)one["label"])?.StartsWith('⌨') == true, "to type");
        Send(3, new() { ["custom_id"] = (string?)button["custom_id"], ["component_type"] = 2 }, message);
        await Wait.UntilAsync(() => Latest!.Callback is not null);
        var modal = Latest!.Callback!["data"]!;
        var field = new JsonObject
        {
            ["type"] = 4,
            ["custom_id"] = (string?)modal["components"]![0]!["component"]!["custom_id"],
            ["value"] = text,
        };
        Send(
            5,
            new()
            {
                ["custom_id"] = (string?)modal["custom_id"],
                ["components"] = new JsonArray(
                    new JsonObject
                    {
                        ["type"] = 18,
                        ["id"] = 1,
                        ["component"] = field,
                    }
                ),
            },
            message
        );
    }

    private static JsonObject? Option(string option, int type, JsonNode? value) =>
        value is null
            ? null
            : new()
            {
                ["name"] = option,
                ["type"] = type,
                ["value"] = value,
            };

    private (DiscordMessage, JsonNode) Find(Func<JsonNode, bool> wanted, string what) =>
        Messages
            .SelectMany(message =>
                DiscordRules.Components(message.Body).Where(wanted).Take(1).Select(component => (message, component))
            )
            .ToList()
            is [.., var newest]
            ? newest
            : throw new InvalidOperationException($"No control \"{what}\" under: {Messages[^1].Text}");

    private void Slash(int type, string command, JsonObject?[] options) =>
        Send(
            type,
            new()
            {
                ["id"] = "7",
                ["name"] = command,
                ["type"] = 1,
                ["options"] = new JsonArray([.. options.OfType<JsonObject>()]),
            },
            null
        );

    private void Send(int type, JsonObject data, DiscordMessage? message)
    {
        var snowflake =
            $"{SnowflakeUtils.ToSnowflake(DateTimeOffset.UtcNow - Lag) + (ulong)Interlocked.Increment(ref sequence)}";
        var user = new JsonObject
        {
            ["id"] = $"{id}",
            ["username"] = $"user{id}",
            ["global_name"] = name,
            ["discriminator"] = "0",
        };
        var interaction = new JsonObject
        {
            ["id"] = snowflake,
            ["token"] = snowflake,
            ["application_id"] = FakeDiscord.Application,
            ["version"] = 1,
            ["locale"] = Locale,
            ["type"] = type,
            ["data"] = data,
            ["channel_id"] = $"{channel}",
            ["channel"] = guild is null
                ? null
                : new JsonObject
                {
                    ["id"] = $"{channel}",
                    ["type"] = Parent is null ? 0 : 11,
                    ["parent_id"] = Parent is null ? null : $"{Parent}",
                    ["name"] = "trips",
                    ["guild_id"] = $"{guild}",
                },
            ["entitlements"] = new JsonArray(),
            [guild is null ? "user" : "member"] = guild is null
                ? user
                : new JsonObject
                {
                    ["user"] = user,
                    ["roles"] = new JsonArray(),
                    ["joined_at"] = "2026-01-01T00:00:00+00:00",
                },
            ["guild_id"] = guild is null ? null : $"{guild}",
            ["message"] = message is null ? null : FakeDiscord.Describe(message),
        };
        interaction.Where(field => field.Value is null).ToList().ForEach(absent => interaction.Remove(absent.Key));
        discord.Interactions[snowflake] = Latest = new(snowflake, $"{channel}", $"{id}", message?.Id);
        discord.Gateway.Dispatch("INTERACTION_CREATE", interaction);
    }
}
