using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace BotPlanner.Fakes;

/// <param name="OnlyFor">The one user who sees an ephemeral message.</param>
internal sealed record DiscordMessage(string Id, string Channel, string? OnlyFor, JsonObject Body)
{
    public bool IsPinned { get; init; }

    public string Text => DiscordRules.Text(Body).Replace("\\", "", StringComparison.Ordinal);
}

internal sealed class Interaction(string id, string channel, string user, string? original)
{
    public string Id => id;
    public string Channel => channel;
    public string User => user;
    public long SentAt { get; } = Stopwatch.GetTimestamp();
    public string? Original { get; set; } = original;
    public JsonNode? Callback { get; set; }
    public TimeSpan AnsweredAfter { get; set; }
    public bool Expired { get; set; }

    /// <summary>It was deferred with a placeholder that nothing has filled yet.</summary>
    public bool IsLoading { get; set; }
    public bool IsPrivate { get; set; }
}

/// <summary>Discord's REST API on loopback.</summary>
internal sealed class FakeDiscord : Loopback
{
    public const string Token = "loopback.discord.token";
    public const string Application = "1100000000000000001";
    private const string Hook = "/webhooks/{webhook_id}/{webhook_token}";

    private readonly List<DiscordMessage> messages = [];
    private readonly Dictionary<string, (long Since, int Calls)> buckets = [];
    private long lastId = 1_200_000_000_000_000_000;

    public FakeGateway Gateway { get; } = new();

    /// <summary>By id, which is also the token.</summary>
    public ConcurrentDictionary<string, Interaction> Interactions { get; } = [];
    public ConcurrentQueue<DiscordRefusal> Refusals { get; } = [];
    public ConcurrentQueue<Upload> Files { get; } = [];
    public JsonNode? Commands { get; private set; }

    public bool MayPin { get; set; } = true;

    /// <summary>Calls of one method to one channel, in a window that begins with the first.</summary>
    public (int Calls, TimeSpan Window) ChannelLimit { get; set; } = (5, TimeSpan.FromSeconds(1));

    /// <summary>In bytes, for all the files of one request.</summary>
    public int LargestUpload { get; set; } = 10 << 20;

    /// <summary>In the bot's one server. At first, those of the README's invitation.</summary>
    public string Permissions { get; set; } = "2252074691644416";

    /// <summary>
    /// For the next posts to a channel: a refusal, or for null to accept it and then cut the connection.
    /// </summary>
    public ConcurrentQueue<DiscordRefusal?> Mishaps { get; } = [];

    /// <summary>Those with files are left out, as they arrive in their own time.</summary>
    public IReadOnlyList<DiscordMessage> Messages
    {
        get
        {
            lock (messages)
            {
                return [.. messages.Where(message => message.Text.Length > 0 && message.Body["attachments"] is null)];
            }
        }
    }

    /// <summary>Whether some "thinking…" placeholder has not been filled or removed.</summary>
    public bool IsThinking
    {
        get
        {
            lock (messages)
            {
                return messages.Any(message => message.Text.Length == 0);
            }
        }
    }

    public static JsonObject Describe(DiscordMessage message) =>
        new()
        {
            ["id"] = message.Id,
            ["channel_id"] = message.Channel,
            ["type"] = 0,
            ["content"] = "",
            ["author"] = FakeGateway.BotUser,
            ["timestamp"] = "2027-01-01T00:00:00+00:00",
            ["flags"] = message.OnlyFor is null ? 0 : 64,
        };

    /// <summary>What people have sent, by its id. Discord's own are on its CDN, and need no token.</summary>
    public System.Collections.Concurrent.ConcurrentDictionary<string, byte[]> Attachments { get; } = [];

    protected override async Task HandleAsync(HttpContext http)
    {
        if (http.Request.Path.Value.Split('/') is ["", "attachments", _, var attachment, _])
        {
            await http.Response.Body.WriteAsync(Attachments[attachment]);
            return;
        }

        var arrived = Stopwatch.GetTimestamp();
        var (body, files) = await Upload.ReadAsync(http.Request);
        var path = Uri.UnescapeDataString(http.Request.Path.Value!).Split('/');

        // Timed on arrival, since checking a request against the spec takes this fake longer than the bot took.
        if (path is [.., "interactions", var id, _, "callback"] && Interactions.TryGetValue(id, out var answered))
        {
            answered.AnsweredAfter = Stopwatch.GetElapsedTime(answered.SentAt, arrived);
        }

        try
        {
            JsonNode? answer;
            lock (messages)
            {
                answer =
                    path is not [_, "api", "v10", ..] ? throw new DiscordRefusal(404, 0, "404: Not Found")
                    : http.Request.Headers.Authorization != $"Bot {Token}"
                    && path[3] is not ("webhooks" or "interactions")
                        ? throw new DiscordRefusal(401, 0, "401: Unauthorized")
                    : DiscordRules
                        .Items(body is JsonObject ? body["attachments"] : null)
                        .Count(file =>
                            files.GetValueOrDefault($"files[{file["id"]}]")?.Name == (string?)file["filename"]
                        ) != files.Count
                        ? throw new DiscordRefusal(400, 50035, "Invalid Form Body: attachments")
                    : files.Values.Sum(file => file.Bytes.Length) > LargestUpload
                        ? throw new DiscordRefusal(413, 40005, "Request entity too large")
                    : Answer(Counted(http, path[3..]), http.Request.Method, path[3..], body);
                files.Values.ToList().ForEach(Files.Enqueue);
            }

            http.Response.StatusCode = 204;
            await (answer is null ? Task.CompletedTask : RespondAsync(http, 200, answer.ToJsonString()));
        }
        catch (DiscordRefusal refusal)
        {
            Refusals.Enqueue(refusal);
            await RespondAsync(
                http,
                refusal.Status,
                new JsonObject
                {
                    ["message"] = refusal.Message,
                    ["code"] = refusal.Code,
                    ["retry_after"] = refusal.RetryAfter,
                }.ToJsonString()
            );
        }
    }

    private static JsonObject Checked(string route, string method, JsonNode body)
    {
        DiscordRules.CheckAgainstSpec(route, method, body);
        return body as JsonObject ?? [];
    }

    private JsonNode? Answer(HttpContext http, string method, string[] path, JsonNode body) =>
        (method, path) switch
        {
            ("GET", ["users", "@me"]) => FakeGateway.BotUser,
            ("GET", ["users", "@me", "guilds"]) => new JsonArray(
                new JsonObject
                {
                    ["id"] = "1",
                    ["name"] = "Hikers",
                    ["permissions"] = Permissions,
                }
            ),
            ("GET", ["oauth2", "applications", "@me"]) => new JsonObject
            {
                ["id"] = Application,
                ["name"] = "BotPlanner",
                ["description"] = "",
                ["bot_public"] = true,
                ["bot_require_code_grant"] = false,
            },
            ("PUT", ["applications", Application, "commands"]) => Register(body),
            ("POST", ["interactions", var id, _, "callback"]) => Acknowledge(
                Interactions[id],
                Checked("/interactions/{interaction_id}/{interaction_token}/callback", method, body)
            ),
            ("POST", ["webhooks", Application, var token]) => FollowUp(Live(token), Checked(Hook, method, body)),
            ("PATCH", ["webhooks", Application, var token, "messages", "@original"]) => Fill(
                Live(token),
                Checked($"{Hook}/messages/@original", method, body)
            ),
            ("DELETE", ["webhooks", Application, var token, "messages", "@original"]) => messages.RemoveAll(message =>
                message.Id == Live(token).Original
            ) == 1
                ? null
                : throw new DiscordRefusal(404, 10008, "Unknown Message"),
            ("POST", ["channels", var channel, "messages"]) => Post(
                http,
                channel,
                Checked("/channels/{channel_id}/messages", method, body)
            ),
            ("PATCH", ["channels", var channel, "messages", var id]) => Edit(
                message => message.Id == id && message.Channel == channel && message.OnlyFor is null,
                Checked("/channels/{channel_id}/messages/{message_id}", method, body)
            ),
            ("PUT" or "DELETE", ["channels", var channel, "messages", "pins", var id]) => Pin(
                channel,
                id,
                method == "PUT"
            ),
            _ => throw new DiscordRefusal(404, 0, $"No route {method} {string.Join('/', path)}"),
        };

    private HttpContext Counted(HttpContext http, string[] path)
    {
        if (path is not ["channels", var channel, ..])
        {
            return http;
        }

        var key = $"{http.Request.Method} {channel}";
        var (since, calls) =
            buckets.TryGetValue(key, out var bucket) && Stopwatch.GetElapsedTime(bucket.Since) < ChannelLimit.Window
                ? bucket
                : (Stopwatch.GetTimestamp(), 0);
        buckets[key] = (since, ++calls);
        var left = Math.Ceiling((ChannelLimit.Window - Stopwatch.GetElapsedTime(since)).TotalMilliseconds) / 1000;
        var headers = http.Response.Headers;
        headers["X-RateLimit-Bucket"] = $"messages-{http.Request.Method}";
        headers["X-RateLimit-Limit"] = $"{ChannelLimit.Calls}";
        headers["X-RateLimit-Remaining"] = $"{Math.Max(0, ChannelLimit.Calls - calls)}";
        headers["X-RateLimit-Reset-After"] = left.ToString("0.000", CultureInfo.InvariantCulture);
        return calls > ChannelLimit.Calls
            ? throw new DiscordRefusal(429, 0, "You are being rate limited.", left)
            : http;
    }

    // The first follow-up after a deferral only edits the placeholder, and so is seen by whoever that was for, deleted
    // or not.
    private JsonObject FollowUp(Interaction interaction, JsonObject body)
    {
        if (!interaction.IsLoading)
        {
            return Add(interaction.Channel, (int?)body["flags"] == 64 ? interaction.User : null, body);
        }

        if (!messages.Exists(message => message.Id == interaction.Original))
        {
            messages.Add(
                new(interaction.Original!, interaction.Channel, interaction.IsPrivate ? interaction.User : null, [])
            );
        }

        return Fill(interaction, body);
    }

    private JsonObject Fill(Interaction interaction, JsonObject body)
    {
        var filled = Edit(message => message.Id == interaction.Original, body);
        interaction.IsLoading = false;
        return filled;
    }

    private JsonNode? Pin(string channel, string id, bool isPinned)
    {
        var index = messages.FindIndex(message =>
            message.Id == id && message.Channel == channel && message.OnlyFor is null
        );
        if (!MayPin || index < 0)
        {
            throw MayPin
                ? new DiscordRefusal(404, 10008, "Unknown Message")
                : new DiscordRefusal(403, 50013, "Missing Permissions");
        }

        messages[index] = messages[index] with { IsPinned = isPinned };
        return null;
    }

    private JsonArray Register(JsonNode commands)
    {
        Checked("/applications/{application_id}/commands", "PUT", commands);
        Commands = commands;
        return [];
    }

    private Interaction Live(string token) =>
        Interactions[token] is { Callback: not null, Expired: false } interaction
            ? interaction
            : throw new DiscordRefusal(401, 50027, "Invalid Webhook Token");

    private JsonNode? Acknowledge(Interaction interaction, JsonObject callback)
    {
        if (interaction.Callback is not null)
        {
            throw new DiscordRefusal(400, 40060, "Interaction has already been acknowledged.");
        }

        if ((int)callback["type"]! is 4 or 5)
        {
            var data = callback["data"]?.DeepClone().AsObject() ?? [];
            messages.Add(
                new(
                    interaction.Original = $"{++lastId}",
                    interaction.Channel,
                    (int?)data["flags"] == 64 ? interaction.User : null,
                    data
                )
            );
        }

        interaction.IsLoading = (int)callback["type"]! == 5;
        interaction.IsPrivate = (int?)callback["data"]?["flags"] == 64;
        interaction.Callback = callback;
        return null;
    }

    private JsonObject Post(HttpContext http, string channel, JsonObject body)
    {
        if (Mishaps.TryDequeue(out var refusal))
        {
            if (refusal is not null)
            {
                throw refusal;
            }

            http.Abort();
        }

        return
            (bool?)body["enforce_nonce"] == true
            && messages.Find(message => (string?)message.Body["nonce"] == (string?)body["nonce"]) is { } earlier
            ? Describe(earlier)
            : Add(channel, null, body);
    }

    private JsonObject Add(string channel, string? onlyFor, JsonObject body)
    {
        DiscordRules.Check(body);
        messages.Add(new($"{++lastId}", channel, onlyFor, body));
        return Describe(messages[^1]);
    }

    private JsonObject Edit(Predicate<DiscordMessage> wanted, JsonObject changes)
    {
        var index = messages.FindIndex(wanted) is var found and >= 0
            ? found
            : throw new DiscordRefusal(404, 10008, "Unknown Message");
        var body = messages[index].Body.DeepClone().AsObject();
        foreach (var (field, value) in changes)
        {
            body[field] = value?.DeepClone();
        }

        DiscordRules.Check(body);
        return Describe(messages[index] = messages[index] with { Body = body });
    }
}
