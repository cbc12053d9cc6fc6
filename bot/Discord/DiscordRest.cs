using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Text;
using BotPlanner.Worker;

namespace BotPlanner.Bot.Discord;

/// <summary>
/// The calls that deliver messages. Discord.Net cannot make them for us: it sends no nonce, which is what makes a
/// retry safe, and it answers only interactions that it still holds in memory.
/// </summary>
internal sealed class DiscordRest(DiscordSettings settings, TimeProvider time) : IDisposable
{
    private readonly HttpClient http = new(
        new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.FromMinutes(10), AllowAutoRedirect = false }
    )
    {
        BaseAddress = settings.Api,
        Timeout = TimeSpan.FromSeconds(15),
        DefaultRequestHeaders =
        {
            { "Authorization", $"Bot {settings.Token}" },
            { "User-Agent", "DiscordBot (BotPlanner, 1)" },
        },
    };

    /// <summary>
    /// A longer wait is left to the outbox, where the message may be overtaken or withdrawn meanwhile.
    /// </summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);

    private readonly RouteLimits limits = new(time);
    private long pausedUntil;

    private long Milliseconds => (long)time.GetElapsedTime(0).TotalMilliseconds;

    /// <returns>The id of the message in the answer, if there is one.</returns>
    public async Task<string> CallAsync(
        HttpMethod method,
        string path,
        JsonObject? body,
        CancellationToken cancel,
        IReadOnlyList<Attachment>? files = null
    )
    {
        if (Volatile.Read(ref pausedUntil) - Milliseconds is > 0 and var left)
        {
            throw new DeliveryException(
                "Discord has refused every call for now.",
                permanent: false,
                TimeSpan.FromMilliseconds(left)
            );
        }

        while (limits.WaitFor(method, path) is { Ticks: > 0 } empty)
        {
            await (
                empty <= LongestWait
                    ? Task.Delay(empty, time, cancel)
                    : throw new DeliveryException("The route's limit is used up.", permanent: false, empty)
            );
        }

        try
        {
            using var request = new HttpRequestMessage(method, path)
            {
                Content = (body, files) switch
                {
                    (null, _) => null,
                    (_, [_, ..]) => WithFiles(body, files),
                    _ => JsonContent.Create(body),
                },
            };
            await (request.Content?.LoadIntoBufferAsync(cancel) ?? Task.CompletedTask);
            using var response = await http.SendAsync(request, cancel);
            limits.Learn(method, path, response);
            var status = (int)response.StatusCode;
            var answer = Parse(await response.Content.ReadAsStringAsync(cancel));
            if (response.IsSuccessStatusCode)
            {
                // A proxy's page with status 200 does not mean that Discord has the message.
                return answer.Get("id").Text()
                    ?? (
                        status == 204
                            ? ""
                            : throw new DeliveryException("The answer was not Discord's.", permanent: false)
                    );
            }

            // On a channel, 401 is our own token, which can be mended; on a webhook it is the interaction's, which
            // cannot.
            var permanent =
                status is >= 400 and < 500 and not (408 or 429)
                && (status != 401 || path.StartsWith("webhooks", StringComparison.Ordinal));
            var wait = answer.Get("retry_after").Number() is { } seconds and >= 0 and < 86_400
                ? TimeSpan.FromSeconds(seconds)
                : response.Headers.RetryAfter?.Delta ?? (status == 429 ? RouteLimits.ResetAfter(response) : null);
            // Discord blocks an address after 10,000 refusals in ten minutes, so one that concerns every chat pauses
            // them all.
            if (
                (status == 401 && !permanent)
                || answer.Get("global").ValueKind == JsonValueKind.True
                || (status == 429 && RouteLimits.IsGlobal(response))
            )
            {
                Volatile.Write(ref pausedUntil, Milliseconds + (long)(wait?.TotalMilliseconds ?? 5000));
            }

            throw new DeliveryException(
                $"{status} {answer.Get("message").Text()} (code {answer.Get("code").Number()})",
                permanent,
                wait
            )
            {
                IsForbidden = answer.Get("code").Number() is 50001 or 50013,
                IsTooLarge = status == 413 || answer.Get("code").Number() is 40005 or 50045,
            };
        }
        catch (Exception fault)
            when (fault is HttpRequestException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            throw new DeliveryException(fault.Message, permanent: false);
        }
    }

    /// <returns>Null where Discord cannot be reached.</returns>
    public async Task<(HttpStatusCode Status, JsonElement Body)?> GetAsync(string path, CancellationToken cancel)
    {
        try
        {
            using var response = await http.GetAsync(new Uri(path, UriKind.Relative), cancel);
            return (response.StatusCode, Parse(await response.Content.ReadAsStringAsync(cancel)));
        }
        catch (Exception fault)
            when (fault is HttpRequestException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            return null;
        }
    }

    public void Dispose() => http.Dispose();

    private static MultipartFormDataContent WithFiles(JsonObject body, IReadOnlyList<Attachment> files)
    {
        body["attachments"] = new JsonArray([
            .. files.Select(
                (file, index) => new JsonObject { ["id"] = StableKey.Join(index), ["filename"] = file.Name }
            ),
        ]);
        var form = new MultipartFormDataContent { { JsonContent.Create(body), "\"payload_json\"" } };
        foreach (var (index, file) in files.Index())
        {
            form.Add(
                new ByteArrayContent(file.Bytes) { Headers = { ContentType = new(file.MediaType) } },
                $"\"files[{index}]\"",
                file.Name
            );
        }

        return form;
    }

    private static JsonElement Parse(string text)
    {
        try
        {
            return JsonElement.Parse(text);
        }
        catch (JsonException)
        {
            return default;
        }
    }
}
