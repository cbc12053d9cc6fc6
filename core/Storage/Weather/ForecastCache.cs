using BotPlanner.Planning.Weather;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Weather;

/// <summary>Weather by city, so that calls grow with cities and not with travellers.</summary>
internal sealed class ForecastCache(Database database, IClock clock)
{
    /// <summary>While the provider is down, a forecast this old still beats none. Plans show its time.</summary>
    private static readonly Duration ForecastServesOutage = Duration.FromHours(12);
    private static readonly Duration PauseAfterFailure = Duration.FromMinutes(1);

    /// <param name="fetch">Gives null when the provider fails.</param>
    public async Task<Forecast> GetAsync(
        string cityId,
        string provider,
        WeatherScope scope,
        Func<Task<Forecast?>> fetch,
        CancellationToken cancel
    )
    {
        await using var db = database.Open();
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);

        // Whoever asks during a call waits here, then finds its answer.
        await db.LockAsync($"weather {cityId} {provider}", cancel);
        var now = clock.GetCurrentInstant();
        var rows = await db.WeatherReadings.Where(reading => reading.CityId == cityId && reading.Provider == provider).ToListAsync(cancel);
        var known = rows.Where(reading => reading.Forecast is not null && (reading.Scope == scope || scope != WeatherScope.Forecast))
            .Select(reading => StoredJson.Read<Forecast>(reading.Forecast!))
            .ToList();

        // A rehearsal's clock may have stamped a reading in the future, which makes it no fresher.
        bool IsWithin(Instant? then, Duration age) => then <= now && now - then <= age;
        if (known.Where(forecast => IsWithin(forecast.AsOf, Keeps(scope))).MaxBy(forecast => forecast.AsOf) is { } fresh)
        {
            return fresh;
        }

        var row =
            rows.Find(reading => reading.Scope == scope)
            ?? db.WeatherReadings.Add(
                new()
                {
                    CityId = cityId,
                    Provider = provider,
                    Scope = scope,
                }
            ).Entity;
        Forecast? fetched = null;
        if (!IsWithin(row.FailedAt, PauseAfterFailure))
        {
            fetched = await fetch() is { } answer ? answer with { AsOf = now } : null;
            (row.Forecast, row.FailedAt) = fetched is null ? (row.Forecast, now) : (StoredJson.Write(fetched), (Instant?)null);
            await db.SaveChangesAsync(cancel);
            await transaction.CommitAsync(cancel);
        }

        return fetched
            ?? known.Find(forecast => scope == WeatherScope.Forecast && IsWithin(forecast.AsOf, ForecastServesOutage))
            ?? Forecast.Unavailable;
    }

    // Warnings keep for less than the five minutes between passes of the watch, so each pass reads them.
    private static Duration Keeps(WeatherScope scope) =>
        scope switch
        {
            WeatherScope.Now => WeatherNow.Keeps,
            WeatherScope.Warnings => Duration.FromMinutes(2),
            _ => Duration.FromHours(1),
        };
}
