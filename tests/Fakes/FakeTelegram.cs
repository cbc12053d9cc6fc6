using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace BotPlanner.Fakes;

internal sealed record ShownMessage(long Chat, int Id, string Html, string Text, IReadOnlyList<ShownButton> Buttons)
{
    public int? Topic { get; init; }
    public bool IsPinned { get; init; }
}

/// <param name="At">A <see cref="Stopwatch"/> timestamp.</param>
internal sealed record ApiCall(string Method, JsonNode Body, TelegramRefusal? Refusal, long At);

/// <summary>The Bot API on loopback. Like Telegram, it repeats an update until an offset confirms it.</summary>
internal sealed class FakeTelegram : Loopback
{
    public const string Token = "111111111:loopback-token";

    private readonly Lock gate = new();
    private readonly List<JsonObject> unconfirmed = [];
    private readonly Dictionary<long, List<ShownMessage>> chats = [];
    private readonly List<(string Method, TelegramRefusal Refusal)> planned = [];
    private readonly List<(long Chat, long At)> sends = [];
    private TaskCompletionSource arrival = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int lastId;

    public ConcurrentQueue<ApiCall> Calls { get; } = [];

    /// <summary>
    /// Answer 429 beyond about one message a second in a chat, after a short burst, and beyond 30 a second in all.
    /// </summary>
    public bool EnforceRates { get; set; }

    /// <summary>Until this <see cref="Stopwatch"/> timestamp, every message of the bot's gets a 429.</summary>
    public long LimitedUntil { get; set; }

    /// <summary>No message gets through, although updates do.</summary>
    public bool SendsFail { get; set; }

    /// <summary>In bytes. The web server in front answers a larger request with a page of its own.</summary>
    public int LargestUpload { get; set; } = 50 << 20;

    /// <summary>A batch holds the newest update first.</summary>
    public bool Reorders { get; set; }

    public bool MayPin { get; set; } = true;

    /// <summary>By the tap's id: its toast, or the link that the app is to open.</summary>
    public ConcurrentDictionary<string, (string? Text, string? Url)> TapAnswers { get; } = [];

    /// <summary>What people have sent, by its file id.</summary>
    public ConcurrentDictionary<string, byte[]> Documents { get; } = [];

    public JsonObject? LastPushed { get; private set; }

    /// <summary>Photos and documents, apart from the text messages.</summary>
    public ConcurrentQueue<(long Chat, Upload File)> Files { get; } = [];

    /// <summary>The body of the setWebhook call in force. While there is one, polling is refused.</summary>
    public JsonNode? Webhook { get; set; }

    public int Unconfirmed => Locked(() => unconfirmed.Count);

    public bool AllConfirmed => Unconfirmed == 0;

    public IReadOnlyList<ShownMessage> Messages(long chat) => Locked(() => In(chat).ToList());

    public void Refuse(string method, TelegramRefusal refusal, int times = 1) =>
        Locked(() =>
        {
            planned.AddRange(Enumerable.Repeat((method, refusal), times));
            return 0;
        });

    public void Delete(ShownMessage message) =>
        Locked(() => In(message.Chat).RemoveAll(other => other.Id == message.Id));

    /// <summary>Gives the update an id unless it has one, which is how a test repeats it.</summary>
    public JsonObject Push(JsonObject update) =>
        Locked(() =>
        {
            update["update_id"] ??= ++lastId;
            LastPushed = update;
            unconfirmed.Add(update);
            arrival.SetResult();
            arrival = new(TaskCreationOptions.RunContinuationsAsynchronously);
            return update;
        });

    protected override async Task HandleAsync(HttpContext http)
    {
        var (path, (body, files)) = (http.Request.Path.Value!.Split('/'), await Upload.ReadAsync(http.Request));
        var method = path[^1];
        if (path is ["", "file", $"bot{Token}", "documents", var document])
        {
            await http.Response.Body.WriteAsync(Documents[document]);
            return;
        }

        if (files.Values.Sum(file => file.Bytes.Length) > LargestUpload)
        {
            http.Response.StatusCode = 413;
            await http.Response.WriteAsync("<html><title>413 Request Entity Too Large</title></html>");
            return;
        }

        try
        {
            var result =
                path[1] != $"bot{Token}" ? throw new TelegramRefusal(401, "Unauthorized")
                : Locked(() => TakePlanned(method)) is { } refusal ? throw refusal
                : method == "getUpdates" && Webhook is not null
                    ? throw new TelegramRefusal(409, "Conflict: can't use getUpdates method while webhook is active")
                : method == "getUpdates" ? await PollAsync(body, http.RequestAborted)
                : Locked(() => files.Count > 0 ? SendFiles(method, body, files) : Answer(method, body));
            Calls.Enqueue(new(method, body, null, Stopwatch.GetTimestamp()));
            await RespondAsync(http, 200, new JsonObject { ["ok"] = true, ["result"] = result }.ToJsonString());
        }
        catch (TelegramRefusal refusal)
        {
            Calls.Enqueue(new(method, body, refusal, Stopwatch.GetTimestamp()));
            var error = new JsonObject
            {
                ["ok"] = false,
                ["error_code"] = refusal.Code,
                ["description"] = refusal.Message,
            };
            if (refusal.RetryAfter is not null || refusal.MigrateTo is not null)
            {
                error["parameters"] = new JsonObject
                {
                    ["retry_after"] = refusal.RetryAfter,
                    ["migrate_to_chat_id"] = refusal.MigrateTo,
                };
            }

            await RespondAsync(http, refusal.Code, error.ToJsonString());
        }
    }

    private static JsonObject Describe(ShownMessage message) =>
        new()
        {
            ["message_id"] = message.Id,
            ["date"] = 1_800_000_000,
            ["chat"] = new JsonObject { ["id"] = message.Chat, ["type"] = "private" },
            ["text"] = message.Text,
        };

    private List<ShownMessage> In(long chat) => chats.TryGetValue(chat, out var messages) ? messages : chats[chat] = [];

    private T Locked<T>(Func<T> read)
    {
        lock (gate)
        {
            return read();
        }
    }

    private TelegramRefusal? TakePlanned(string method) =>
        planned.Find(entry => entry.Method == method) is { Refusal: not null } found && planned.Remove(found)
            ? found.Refusal
            : null;

    private async Task<JsonNode> PollAsync(JsonNode body, CancellationToken cancel)
    {
        var next = Locked(() =>
        {
            unconfirmed.RemoveAll(update => (int)update["update_id"]! < (int?)body["offset"]);
            return unconfirmed.Count > 0 ? Task.CompletedTask : arrival.Task;
        });
        await next.WaitAsync(TimeSpan.FromSeconds((int?)body["timeout"] ?? 0), cancel)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return Locked(() =>
            new JsonArray([
                .. unconfirmed
                    .Take(100)
                    .OrderBy(update => Reorders ? -(int)update["update_id"]! : 0)
                    .Select(update => update.DeepClone()),
            ])
        );
    }

    private JsonNode Answer(string method, JsonNode body) =>
        method switch
        {
            "getMe" => new JsonObject
            {
                ["id"] = 111111111,
                ["is_bot"] = true,
                ["first_name"] = "BotPlanner",
                ["username"] = "example_bot",
            },
            "getFile" => Documents.TryGetValue((string)body["file_id"], out var bytes)
                ? new JsonObject
                {
                    ["file_id"] = (string)body["file_id"],
                    ["file_unique_id"] = "u",
                    ["file_size"] = bytes.Length,
                    ["file_path"] = $"documents/{body["file_id"]}",
                }
                : throw TelegramRules.BadRequest("invalid file_id"),
            "setMyCommands" => true,
            "answerCallbackQuery" => AnswerTap(body),
            "pinChatMessage" or "unpinChatMessage" => Pin(method == "pinChatMessage", body),
            "setWebhook" => (Webhook = body) is not null,
            "getWebhookInfo" => new JsonObject
            {
                ["url"] = (string?)Webhook?["url"] ?? "",
                ["has_custom_certificate"] = false,
                ["pending_update_count"] = 0,
            },
            "sendMessage" => Send(body),
            "editMessageText" or "editMessageReplyMarkup" => Edit(body),
            _ => throw new TelegramRefusal(404, "Not Found"),
        };

    private JsonNode AnswerTap(JsonNode body)
    {
        var (text, url) = ((string?)body["text"], (string?)body["url"]);
        if (text?.Length > 200)
        {
            throw TelegramRules.BadRequest("MESSAGE_TOO_LONG");
        }

        if (url is not null && !TelegramRules.DeepLink().IsMatch(url))
        {
            throw TelegramRules.BadRequest("URL_INVALID");
        }

        TapAnswers[(string)body["callback_query_id"]!] = (text, url);
        return true;
    }

    private JsonNode Pin(bool isPinned, JsonNode body)
    {
        var messages = In((long)body["chat_id"]!);
        var index = messages.FindLastIndex(message => message.Id == (int)body["message_id"]!);
        if (!MayPin || index < 0)
        {
            throw TelegramRules.BadRequest(
                MayPin ? "message to pin not found" : "not enough rights to manage pinned messages in the chat"
            );
        }

        messages[index] = messages[index] with { IsPinned = isPinned };
        return true;
    }

    private JsonObject Send(JsonNode body)
    {
        var (chat, html) = ((long)body["chat_id"]!, (string)body["text"]!);
        var messages = In(chat);
        if (SendsFail)
        {
            throw new TelegramRefusal(502, "Bad Gateway");
        }

        if (Stopwatch.GetElapsedTime(Stopwatch.GetTimestamp(), LimitedUntil).TotalSeconds is > 0 and var left)
        {
            throw new TelegramRefusal(
                429,
                $"Too Many Requests: retry after {(int)Math.Ceiling(left)}",
                (int)Math.Ceiling(left)
            );
        }

        sends.RemoveAll(send => !EnforceRates || Stopwatch.GetElapsedTime(send.At).TotalSeconds >= 3);
        if (
            sends.Count(send => send.Chat == chat) >= 8
            || sends.Count(send => Stopwatch.GetElapsedTime(send.At).TotalSeconds < 1) >= 30
        )
        {
            throw new TelegramRefusal(429, "Too Many Requests: retry after 1", 1);
        }

        messages.Add(
            new(chat, ++lastId, html, TelegramRules.Text(html), TelegramRules.Buttons(body["reply_markup"]))
            {
                Topic = (int?)body["message_thread_id"],
            }
        );
        sends.Add((chat, Stopwatch.GetTimestamp()));
        return Describe(messages[^1]);
    }

    private JsonNode SendFiles(string method, JsonNode body, Dictionary<string, Upload> files)
    {
        var chat = long.Parse((string)body["chat_id"]!, CultureInfo.InvariantCulture);
        var album = method == "sendMediaGroup" ? JsonNode.Parse((string)body["media"]!)!.AsArray() : null;
        var caption = TelegramRules.Text((string)(album?[0] ?? body)["caption"]!);
        var sent = method switch
        {
            "sendPhoto" or "sendDocument" => [.. files.Values],
            "sendMediaGroup" when album!.Count is >= 2 and <= 10 => album
                .Select(item => files[((string)item!["media"]!)["attach://".Length..]])
                .ToList(),
            _ => throw TelegramRules.BadRequest("wrong number of files"),
        };
        if (
            caption.Length > 1024
            || (method != "sendDocument" && sent.Any(file => !file.IsPicture || file.Bytes.Length > 10 << 20))
        )
        {
            throw TelegramRules.BadRequest("IMAGE_PROCESS_FAILED");
        }

        sent.ForEach(file => Files.Enqueue((chat, file)));
        var messages = sent.Select(_ => Describe(new(chat, ++lastId, caption, caption, []))).ToArray();
        return album is null ? messages[0] : new JsonArray(messages);
    }

    private JsonObject Edit(JsonNode body)
    {
        var messages = In((long)body["chat_id"]!);
        var index = messages.FindLastIndex(message => message.Id == (int)body["message_id"]!);
        var before = index >= 0 ? messages[index] : throw TelegramRules.BadRequest("message to edit not found");
        var html = (string?)body["text"] ?? before.Html;
        var after = before with
        {
            Html = html,
            Text = TelegramRules.Text(html),
            Buttons = TelegramRules.Buttons(body["reply_markup"]),
        };
        return html == before.Html && after.Buttons.SequenceEqual(before.Buttons)
            ? throw TelegramRules.BadRequest(
                "message is not modified: specified new message content and reply markup are exactly the same as a current content and reply markup of the message"
            )
            : Describe(messages[index] = after);
    }
}
