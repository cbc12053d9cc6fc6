using System.Net;
using System.Text.Json;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Text;
using BotPlanner.Storage;
using Polly;

namespace BotPlanner.Worker.Downloads;

/// <summary>A map service did not give what was asked, however often.</summary>
internal sealed class MapServiceException(string message) : Exception(message)
{
    /// <summary>The question was too large for it, so a smaller one may do.</summary>
    public bool WasTooMuch { get; init; }
}

/// <summary>
/// Asks OpenStreetMap's services as their policies say: under our own name, one request at a time and a second apart,
/// pausing when told to, and never twice for what is cached.
/// </summary>
internal sealed class MapService(DownloadSettings settings, TimeProvider time) : IDisposable
{
    private const int MostMegabytes = 100;

    /// <summary>Each has taken the question's whole patience, which can be minutes.</summary>
    private const int MostSilences = 3;

    private static readonly TimeSpan Gap = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(2);

    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, SemaphoreSlim> turns = [];
    private readonly HttpClient http = new(new SameHostRedirects { Decompresses = true })
    {
        MaxResponseContentBufferSize = MostMegabytes << 20,
        Timeout = Timeout.InfiniteTimeSpan,
    };

    /// <param name="Form">Sent as the body, where it is set.</param>
    /// <param name="Kept">How long its answer is cached.</param>
    /// <param name="Patience">For one attempt.</param>
    public sealed record Question(string Service, Uri Url, string? Form, TimeSpan Kept, TimeSpan Patience, int Retries);

    public async Task<byte[]> AskAsync(Question question, Action<string> progress, CancellationToken cancel)
    {
        var cached = new FileInfo(
            Path.Combine(
                settings.CacheDirectory,
                $"{StableKey.Hash($"{question.Url}")}{StableKey.Hash($"{question.Form} {question.Url}")}.json"
            )
        );
        if (cached.Exists && cached.LastWriteTimeUtc > time.GetUtcNow().UtcDateTime - question.Kept)
        {
            return await File.ReadAllBytesAsync(cached.FullName, cancel);
        }

        var silences = 0;
        var retries = new ResiliencePipelineBuilder { TimeProvider = time }
            .AddRetry(
                new()
                {
                    MaxRetryAttempts = question.Retries,
                    BackoffType = DelayBackoffType.Exponential,
                    Delay = 2 * Gap,
                    ShouldHandle = new PredicateBuilder().Handle<Hitch>(hitch =>
                        !(hitch.Pause > LongestPause) && !(hitch.WasSilence && ++silences >= MostSilences)
                    ),
                    DelayGenerator = attempt => new((attempt.Outcome.Exception as Hitch)?.Pause),
                    OnRetry = attempt =>
                    {
                        progress(
                            $"{question.Service} {attempt.Outcome.Exception?.Message}. Trying again in {attempt.RetryDelay.TotalSeconds:0} s"
                        );
                        return default;
                    },
                }
            )
            .Build();
        try
        {
            var answer = await retries.ExecuteAsync(async token => await InTurnAsync(question, token), cancel);
            await KeepAsync(cached, answer, cancel);
            return answer;
        }
        catch (Hitch hitch)
        {
            throw new MapServiceException($"{question.Service} {hitch.Message}. Please try again later.");
        }
    }

    public void Dispose() => http.Dispose();

    private static async Task KeepAsync(FileInfo file, byte[] answer, CancellationToken cancel)
    {
        try
        {
            var unfinished = $"{file.FullName}.{Guid.NewGuid():N}";
            file.Directory?.Create();
            await File.WriteAllBytesAsync(unfinished, answer, cancel);
            File.Move(unfinished, file.FullName, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A full disk is no reason to ask the service again now.
        }
    }

    // Overpass reports a query that it gave up on inside an answer that looks whole.
    private static void RequireWhole(Question question, byte[] answer)
    {
        try
        {
            using var document = JsonDocument.Parse(answer);
            if (
                document.RootElement.Get("remark").Text() is { } remark
                && remark.Contains("error", StringComparison.OrdinalIgnoreCase)
            )
            {
                throw new MapServiceException(
                    $"{question.Service} did not finish: {TypedText.Shorten(TypedText.Clean(remark), 160)}"
                )
                {
                    WasTooMuch = true,
                };
            }
        }
        catch (JsonException)
        {
            throw new Hitch("sent an answer that is cut short or no JSON");
        }
    }

    private async Task<byte[]> InTurnAsync(Question question, CancellationToken cancel)
    {
        var turn = turns.GetOrAdd(question.Service, _ => new(1));
        await turn.WaitAsync(cancel);
        try
        {
            return await SendAsync(question, cancel);
        }
        finally
        {
            await Task.Delay(Gap, time, CancellationToken.None);
            turn.Release();
        }
    }

    private async Task<byte[]> SendAsync(Question question, CancellationToken cancel)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(question.Patience);
        using var request = new HttpRequestMessage(
            question.Form is null ? HttpMethod.Get : HttpMethod.Post,
            question.Url
        );
        request.Content = question.Form is null ? null : new FormUrlEncodedContent([new("data", question.Form)]);
        request.Headers.TryAddWithoutValidation(
            "User-Agent",
            $"BotPlanner/1.0 (trip planning bot{(settings.Contact is { } contact ? $"; {contact}" : "")})"
        );
        try
        {
            using var response = await http.SendAsync(request, deadline.Token);
            if (response.StatusCode is HttpStatusCode.TooManyRequests or >= HttpStatusCode.InternalServerError)
            {
                var pause = response.Headers.RetryAfter;
                throw new Hitch($"is busy ({(int)response.StatusCode})")
                {
                    Pause = pause?.Delta ?? (pause?.Date > time.GetUtcNow() ? pause.Date - time.GetUtcNow() : null),
                };
            }

            var answer = response.IsSuccessStatusCode
                ? await response.Content.ReadAsByteArrayAsync(deadline.Token)
                : throw new MapServiceException(
                    $"{question.Service} refused the request ({(int)response.StatusCode}). Check {question.Service}__BaseUrl."
                );
            RequireWhole(question, answer);
            return answer;
        }
        catch (HttpRequestException fault) when (fault.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw new MapServiceException($"{question.Service} sent more than {MostMegabytes} MB at once.")
            {
                WasTooMuch = true,
            };
        }
        catch (Exception fault)
            when (fault is HttpRequestException or IOException or OperationCanceledException or InvalidDataException
                && !cancel.IsCancellationRequested
            )
        {
            throw new Hitch("did not answer") { WasSilence = deadline.IsCancellationRequested };
        }
    }

    /// <summary>Something that may pass.</summary>
    private sealed class Hitch(string message) : Exception(message)
    {
        public TimeSpan? Pause { get; init; }
        public bool WasSilence { get; init; }
    }
}
