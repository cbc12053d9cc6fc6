using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace BotPlanner.Storage;

/// <summary>What we measure and trace. Tags name kinds of work, never a person, a place or a text.</summary>
internal static class Telemetry
{
    public const string Name = "BotPlanner";

    public static readonly Meter Meter = new(Name);
    private static readonly ActivitySource Source = new(Name);

    private static readonly Histogram<double> Durations = Meter.CreateHistogram<double>(
        "botplanner.work.duration",
        "s",
        "Updates, jobs and deliveries",
        tags: null,
        new() { HistogramBucketBoundaries = [0.005, 0.025, 0.1, 0.25, 1, 5, 30] }
    );

    /// <param name="work">An update, a job or a delivery.</param>
    /// <param name="kind">The platform, or the job's type.</param>
    public static async Task<T> MeasureAsync<T>(string work, string kind, Func<Task<T>> action)
    {
        using var span = Source.StartActivity($"{work} {kind}");
        var start = TimeProvider.System.GetTimestamp();
        var failed = true;
        try
        {
            var result = await action();
            failed = false;
            return result;
        }
        finally
        {
            span?.SetStatus(failed ? ActivityStatusCode.Error : ActivityStatusCode.Ok);
            Durations.Record(
                TimeProvider.System.GetElapsedTime(start).TotalSeconds,
                new("work", work),
                new("kind", kind),
                new("failed", failed)
            );
        }
    }
}
