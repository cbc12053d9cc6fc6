using BotPlanner.Conversation;
using BotPlanner.Conversation.Watch;
using BotPlanner.Planning.Places;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Weather;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Worker.Jobs;

/// <summary>Reads the weather once for each city with a trip under way or near, and shows it to those trips' chats.</summary>
internal sealed partial class WeatherWatch(
    Database database,
    CityStore cities,
    WeatherService weather,
    Steps steps,
    IClock clock,
    ILogger<WeatherWatch> log
) : IWeatherWatch
{
    private const int ChatsInBatch = 100;
    private const int BatchesAtOnce = 3;
    private const int CitiesAtOnce = 2;

    public Task RunAsync(CancellationToken cancel) => PassAsync(terminal: null, cancel);

    /// <param name="terminal">A terminal keeps its own watch, by its own clock. Null is every other platform.</param>
    public async Task PassAsync(string? terminal, CancellationToken cancel) =>
        await Parallel.ForEachAsync(
            await cities.AllAsync(cancel),
            new ParallelOptions { MaxDegreeOfParallelism = CitiesAtOnce, CancellationToken = cancel },
            async (city, token) =>
            {
                try
                {
                    await PassAsync(city, terminal, token);
                }
                catch (Exception fault) when (!token.IsCancellationRequested)
                {
                    LogCityFailure(fault, city.Info.Id);
                }
            }
        );

    private async Task PassAsync(City city, string? terminal, CancellationToken cancel)
    {
        var today = clock.GetCurrentInstant().InZone(city.Zone).Date;
        var trips = new WatchedTrips(database, steps, city.Info.Id, today, terminal);
        if (await trips.ChatsAsync(cancel) is not [var earliest, ..] chats)
        {
            return;
        }

        var forecast = await weather.WatchAsync(city, warnings: earliest.FirstDate <= today.PlusDays(1), cancel);
        var news = new Input.Watched(city.Info.Id, forecast.Between(today.PlusDays(-1), today.PlusDays(Lookout.DaysAhead + 1), city.Zone));
        await Parallel.ForEachAsync(
            chats.Select(one => one.Chat).Chunk(ChatsInBatch),
            new ParallelOptions { MaxDegreeOfParallelism = BatchesAtOnce, CancellationToken = cancel },
            async (batch, token) =>
            {
                foreach (var chat in await ShowAsync(trips, batch, news, token))
                {
                    await ShowAsync(trips, [chat], news, token);
                }
            }
        );
    }

    /// <returns>The chats to try again one by one, so that one that is busy or faulty holds up no other.</returns>
    private async Task<IEnumerable<long>> ShowAsync(WatchedTrips trips, long[] chats, Input.Watched news, CancellationToken cancel)
    {
        try
        {
            return await trips.ShowAsync(chats, news, cancel);
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested && !Database.IsOutage(fault))
        {
            if (chats is not [var chat])
            {
                return chats;
            }

            LogFailure(fault, chat);
            return [];
        }
    }

    [LoggerMessage(LogLevel.Error, "Chat {Chat} could not be watched; the next pass tries again")]
    private partial void LogFailure(Exception fault, long chat);

    [LoggerMessage(LogLevel.Error, "{City} could not be watched; the next pass tries again")]
    private partial void LogCityFailure(Exception fault, string city);
}
