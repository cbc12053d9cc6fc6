using System.Data.Common;
using System.Transactions;
using Npgsql;
using Polly;

namespace BotPlanner.Storage;

/// <summary>
/// How often an update or a job is tried. Only a failure that could be recorded counts, so no outage uses tries up.
/// </summary>
internal static class Retries
{
    /// <summary>A fault in our own code comes again, unless it was a race.</summary>
    private const int ForOwnFaults = 2;

    /// <summary>Some two minutes' worth.</summary>
    private const int ForRefusals = 12;

    /// <summary>It does not grow, or travellers would wait long after the database is back.</summary>
    public static readonly TimeSpan PauseInOutage = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(20);

    public static bool IsFromDatabase(Exception? fault) =>
        Chain(fault).Any(cause => cause is DbException or TransactionException);

    public static string? SqlState(Exception? fault) =>
        Chain(fault).OfType<PostgresException>().FirstOrDefault()?.SqlState;

    /// <summary>The server is away, read-only, out of room or closed to us, which says nothing of the work.</summary>
    public static bool IsOutage(Exception fault) =>
        IsFromDatabase(fault) && SqlState(fault)?[..2] is null or "08" or "25" or "28" or "53" or "57" or "58";

    public static bool AreUsedUp(int failures, Exception fault)
    {
        // These classes blame what we sent: its values, a constraint, or its size.
        var isOurs = !IsFromDatabase(fault) || SqlState(fault)?[..2] is "22" or "23" or "54";
        return !IsOutage(fault) && failures >= (isOurs ? ForOwnFaults : ForRefusals);
    }

    public static TimeSpan PauseAfter(int failures) =>
        TimeSpan.FromSeconds(Math.Min(LongestPause.TotalSeconds, 0.25 * Math.Pow(2, failures)));

    /// <summary>
    /// For a write whose loss cannot be made up for: it is tried until it is stored, or until the caller gives up.
    /// </summary>
    /// <param name="failed">Hears the cause of each failure.</param>
    public static ResiliencePipeline UntilStored(TimeProvider time, Action<string> failed) =>
        new ResiliencePipelineBuilder { TimeProvider = time }
            .AddRetry(
                new()
                {
                    MaxRetryAttempts = int.MaxValue,
                    BackoffType = DelayBackoffType.Exponential,
                    Delay = PauseAfter(1),
                    MaxDelay = PauseInOutage,
                    ShouldHandle = attempt =>
                        new(
                            attempt.Outcome.Exception is not null
                                && !attempt.Context.CancellationToken.IsCancellationRequested
                        ),
                    OnRetry = attempt =>
                    {
                        failed(attempt.Outcome.Exception?.Message ?? "");
                        return default;
                    },
                }
            )
            .Build();

    private static IEnumerable<Exception> Chain(Exception? fault)
    {
        for (; fault is not null; fault = fault.InnerException)
        {
            yield return fault;
        }
    }
}
