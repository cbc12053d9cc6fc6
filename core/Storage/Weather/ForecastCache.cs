using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Weather;

/// <summary>Weather by city, so that calls grow with cities and not with travellers.</summary>
internal sealed class ForecastCache(Database database, IClock clock)
{
    /// <summary>While the provider is down, a forecast this old still beats none. Plans show its time.</summary>
    private static readonly Duration ForecastServesOutage = Duration.FromHours(12);
    private static readonly Duration PauseAfterFailure = Duration.FromMinutes(1);

    /// <summary>Longer than any call may take. It runs out only when the process that claimed it has ended.</summary>
    private static readonly Duration Claim = Duration.FromSeconds(8);
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(100);

    /// <summary>Whoever asks during a call waits for its answer, and nobody holds a connection meanwhile.</summary>
    /// <param name="fetch">Gives null when the provider fails.</param>
    /// <returns>Null where there is nothing new enough to serve.</returns>
    public async Task<Forecast?> GetAsync(
        string cityId,
        string provider,
        WeatherScope scope,
        Func<Task<Forecast?>> fetch,
        CancellationToken cancel
    ) =>
        await LatestAsync(cityId, provider, scope, fetch, cancel) is { } latest
            ? UnliftedAlerts.Prolonged(latest, clock.GetCurrentInstant())
            : null;

    private async Task<Forecast?> LatestAsync(
        string cityId,
        string provider,
        WeatherScope scope,
        Func<Task<Forecast?>> fetch,
        CancellationToken cancel
    )
    {
        while (true)
        {
            var rows = await ReadAsync(cityId, provider, cancel);
            var now = clock.GetCurrentInstant();

            // A rehearsal that starts again finds readings from its own future, which are no fresher for that.
            bool IsWithin(Instant? then, Duration age) => then <= now && now - then <= age;

            var latest = rows.Where(reading => reading.Scope == scope || scope != WeatherScope.Forecast)
                .Select(reading => StoredJson.TryRead<Forecast>(reading.Forecast))
                .Where(forecast => IsWithin(forecast?.AsOf, ForecastServesOutage))
                .MaxBy(forecast => forecast?.AsOf);
            if (IsWithin(latest?.AsOf, Keeps(scope)))
            {
                return latest;
            }

            var older = scope == WeatherScope.Forecast ? latest : UnliftedAlerts.Alone(latest, now);
            var row = rows.Find(reading => reading.Scope == scope)
                ?? new()
                {
                    CityId = cityId,
                    Provider = provider,
                    Scope = scope,
                };
            if (IsWithin(row.FailedAt, PauseAfterFailure))
            {
                return older;
            }

            if (await TryClaimAsync(row, cancel))
            {
                return await RefreshAsync(row, fetch, scope == WeatherScope.Forecast ? null : latest, now) ?? older;
            }

            await Task.Delay(LookEvery, cancel);
        }
    }

    private async Task<List<WeatherReadingRow>> ReadAsync(string cityId, string provider, CancellationToken cancel)
    {
        await using var db = database.Open();
        return await db
            .WeatherReadings.AsNoTracking()
            .Where(row => row.CityId == cityId && row.Provider == provider)
            .ToListAsync(cancel);
    }

    /// <returns>False if someone else is asking, or has asked since the row was read.</returns>
    private async Task<bool> TryClaimAsync(WeatherReadingRow row, CancellationToken cancel)
    {
        await using var db = database.Open();
        var claimed = await db.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO weather_readings AS kept (city_id, provider, scope, claimed_until)
            VALUES ({row.CityId}, {row.Provider}, {row.Scope.ToString()}, now() + {Claim})
            ON CONFLICT (city_id, provider, scope) DO UPDATE SET claimed_until = excluded.claimed_until
            WHERE kept.asked_at = {row.AskedAt} AND (kept.claimed_until IS NULL OR kept.claimed_until < now())
            """,
            cancel
        );
        return claimed == 1;
    }

    private async Task<Forecast?> RefreshAsync(
        WeatherReadingRow row,
        Func<Task<Forecast?>> fetch,
        Forecast? earlier,
        Instant now
    )
    {
        var stored = row.Forecast;
        var failedAt = row.FailedAt;
        try
        {
            var fetched = await fetch() is { } answer
                ? UnliftedAlerts.Carry(answer with { AsOf = now }, earlier, now)
                : null;
            stored = fetched is null ? stored : StoredJson.Write(fetched);
            failedAt = fetched is null ? now : null;
            return fetched;
        }
        finally
        {
            await using var db = database.Open();
            await db.Database.ExecuteSqlAsync(
                $"""
                UPDATE weather_readings SET forecast = {stored}::jsonb, failed_at = {failedAt}, asked_at = now(), claimed_until = NULL
                WHERE city_id = {row.CityId} AND provider = {row.Provider} AND scope = {row.Scope.ToString()}
                """
            );
        }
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
