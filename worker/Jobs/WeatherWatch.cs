using System.Collections.Concurrent;
using BotPlanner.Conversation.Features.Watch;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Weather;
using Microsoft.Extensions.Logging;
using NodaTime;
using Polly;

namespace BotPlanner.Worker.Jobs;

/// <summary>
/// Reads the weather once for each city with a trip under way or near, and shows it to those trips' chats.
/// </summary>
internal sealed partial class WeatherWatch(
    Database database,
    CityStore cities,
    WeatherService weather,
    Steps steps,
    IClock clock,
    ILogger<WeatherWatch> log
) : IWeatherWatch, IDisposable
{
    private const int ChatsInBatch = 100;
    private const int BatchesAtOnce = 3;
    private const int CitiesAtOnce = 16;

    /// <summary>Its pauses add up to less than the time between passes.</summary>
    private static readonly ResiliencePipeline<bool> UntilWhole = new ResiliencePipelineBuilder<bool>()
        .AddRetry(
            new()
            {
                MaxRetryAttempts = 14,
                DelayGenerator = attempt => new(Retries.PauseAfter(attempt.AttemptNumber + 1)),
                ShouldHandle = new PredicateBuilder<bool>().HandleResult(false),
            }
        )
        .Build();

    /// <summary>How long a city's warnings wait for its forecast, so that the usual pass is a single one.</summary>
    private static readonly TimeSpan ForecastsGrace = TimeSpan.FromMilliseconds(500);

    /// <summary>
    /// Cities are read side by side, so that a slow feed delays no other's warnings. Only writing takes connections.
    /// </summary>
    private readonly SemaphoreSlim batches = new(BatchesAtOnce);

    /// <summary>Runs a part of a pass, whose failure spoils no other.</summary>
    private delegate Task Attempt(string what, Func<Task> work);

    /// <summary>
    /// A pass that the database has failed is made again soon, since a warning cannot wait for the next.
    /// </summary>
    public async Task RunAsync(CancellationToken cancel) =>
        await UntilWhole.ExecuteAsync(async token => await PassAsync(terminal: null, token), cancel);

    /// <param name="terminal">A terminal keeps its own watch, by its own clock. Null is every other platform.</param>
    /// <returns>False if the database failed any part of it.</returns>
    public async Task<bool> PassAsync(string? terminal, CancellationToken cancel)
    {
        var isWhole = true;
        async Task TryAsync(string what, Func<Task> work)
        {
            try
            {
                await work();
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested)
            {
                LogFailure(fault, what);
                isWhole = !Retries.IsFromDatabase(fault) && isWhole;
            }
        }

        IReadOnlyList<City> all = [];
        var today = clock.GetCurrentInstant().InUtc().Date;
        await TryAsync("The cities", async () => all = await cities.AllAsync(cancel));
        await TryAsync("The private cities", async () =>
            all = [
                .. all,
                .. await cities.VisitedAsync(today.PlusDays(-2), today.PlusDays(WatchPass.DaysAhead + 1), cancel),
            ]
        );
        await Parallel.ForEachAsync(
            all,
            new ParallelOptions { MaxDegreeOfParallelism = CitiesAtOnce, CancellationToken = cancel },
            async (city, token) => await TryAsync(city.Info.Id, () => PassAsync(city, terminal, TryAsync, token))
        );
        return isWhole;
    }

    public void Dispose() => batches.Dispose();

    private async Task PassAsync(City city, string? terminal, Attempt attempt, CancellationToken cancel)
    {
        var now = clock.GetCurrentInstant().InZone(city.Zone);
        var today = now.Date;
        var trips = new WatchedTrips(database, steps, city.Info.Id, now, terminal);
        if (await trips.ChatsAsync(cancel) is not [var earliest, ..] chats)
        {
            return;
        }

        long[] ids = [.. chats.Select(one => one.Chat)];
        var isNear = earliest.FirstDate <= today.PlusDays(1);
        var reading = weather.WatchAsync(city, isNear, cancel);
        if (isNear && await Task.WhenAny(reading, Task.Delay(ForecastsGrace, cancel)) != reading)
        {
            var warnings = await weather.WarningsAsync(city, cancel);
            if (!reading.IsCompleted && (warnings.Alerts ?? []).Any(alert => alert.Level > AlertLevel.Notice))
            {
                await ShowAllAsync(trips, ids, new(city.Info.Id, warnings) { WarningsOnly = true }, attempt, cancel);
            }
        }

        var forecast = (await reading).Between(today.PlusDays(-1), today.PlusDays(WatchPass.DaysAhead + 1), city.Zone);
        await ShowAllAsync(trips, ids, new(city.Info.Id, forecast), attempt, cancel);
    }

    private async Task ShowAllAsync(
        WatchedTrips trips,
        long[] chats,
        Input.Watched news,
        Attempt attempt,
        CancellationToken cancel
    )
    {
        ConcurrentBag<long> passedOver = [];
        await Parallel.ForEachAsync(
            chats.Chunk(ChatsInBatch),
            new ParallelOptions { MaxDegreeOfParallelism = BatchesAtOnce, CancellationToken = cancel },
            async (batch, token) => (await ShowAsync(trips, batch, news, token)).ToList().ForEach(passedOver.Add)
        );

        // These may have to wait for their locks, so they come after everyone else.
        await Parallel.ForEachAsync(
            passedOver,
            new ParallelOptions { MaxDegreeOfParallelism = BatchesAtOnce, CancellationToken = cancel },
            async (chat, token) => await attempt($"Chat {chat}", () => ShowAsync(trips, [chat], news, token))
        );
    }

    /// <returns>The chats to try again one by one, so that one that is busy or faulty holds up no other.</returns>
    private async Task<IEnumerable<long>> ShowAsync(
        WatchedTrips trips,
        long[] chats,
        Input.Watched news,
        CancellationToken cancel
    )
    {
        await batches.WaitAsync(cancel);
        try
        {
            return await trips.ShowAsync(chats, news, cancel);
        }
        catch (Exception fault) when (chats.Length > 1 && !cancel.IsCancellationRequested && !Retries.IsOutage(fault))
        {
            return chats;
        }
        finally
        {
            batches.Release();
        }
    }

    [LoggerMessage(LogLevel.Error, "{What} could not be watched; the next pass tries again")]
    private partial void LogFailure(Exception fault, string what);
}
