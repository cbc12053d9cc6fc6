using System.Globalization;

namespace BotPlanner.Bot.Discord;

/// <summary>
/// What Discord's <c>X-RateLimit</c> headers have said: which routes share a bucket, and which buckets are empty until
/// when.
/// </summary>
internal sealed class RouteLimits(TimeProvider time)
{
    private readonly long start = time.GetTimestamp();
    private readonly Dictionary<string, string> buckets = [];
    private readonly Dictionary<(string Bucket, string Resource), TimeSpan> emptyUntil = [];

    /// <summary>How long a call must wait for its bucket to fill.</summary>
    public TimeSpan WaitFor(HttpMethod method, string path)
    {
        var (route, resource) = Split(method, path);
        lock (buckets)
        {
            return emptyUntil.GetValueOrDefault((buckets.GetValueOrDefault(route, route), resource))
                - time.GetElapsedTime(start);
        }
    }

    public void Learn(HttpMethod method, string path, HttpResponseMessage response)
    {
        var (route, resource) = Split(method, path);
        lock (buckets)
        {
            if (Header(response, "Bucket") is { } bucket)
            {
                buckets[route] = bucket;
            }

            var now = time.GetElapsedTime(start);
            emptyUntil.Where(entry => entry.Value < now).ToList().ForEach(refilled => emptyUntil.Remove(refilled.Key));
            if (Header(response, "Remaining") == "0" && ResetAfter(response) is { } wait)
            {
                emptyUntil[(buckets.GetValueOrDefault(route, route), resource)] = now + wait;
            }
        }
    }

    public static bool IsGlobal(HttpResponseMessage response) =>
        Header(response, "Global") is not null || Header(response, "Scope") == "global";

    // The relative time, since the absolute one would trust this machine's clock.
    public static TimeSpan? ResetAfter(HttpResponseMessage response) =>
        double.TryParse(Header(response, "Reset-After"), CultureInfo.InvariantCulture, out var seconds)
        && seconds is >= 0 and < 86_400
            ? TimeSpan.FromSeconds(seconds)
            : null;

    private static string? Header(HttpResponseMessage response, string name) =>
        response.Headers.TryGetValues($"X-RateLimit-{name}", out var values) ? values.First() : null;

    // A limit holds for one channel, or one webhook with its token. Any other id in the path is no part of the route.
    private static (string Route, string Resource) Split(HttpMethod method, string path)
    {
        var parts = path.Split('?')[0].Split('/');
        var major = parts[0] == "webhooks" ? 3 : 2;
        var rest = parts.Skip(major).Select(part => part.All(char.IsAsciiDigit) ? "id" : part);
        return ($"{method} {parts[0]} {string.Join('/', rest)}", string.Join('/', parts.Take(major)));
    }
}
