using System.Security.Cryptography;
using System.Text;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using NodaTime;
using NodaTime.Extensions;

namespace BotPlanner.Storage.Weather;

/// <summary>
/// What all workers must agree on about a paid weather key. It runs on real time, as the provider's bill does.
/// </summary>
/// <param name="provider">Stands for its address.</param>
internal sealed class WeatherAccount(Database database, string provider, TimeProvider time)
{
    /// <summary>Enough for one whole forecast.</summary>
    private const int LeastAllowance = 8;

    /// <summary>A subscription may have been bought since.</summary>
    private static readonly Duration RememberFor = Duration.FromDays(1);

    public async Task<string?> ProductAsync(string key, CancellationToken cancel)
    {
        await using var db = database.Open();
        var row = await db.WeatherKeys.FindAsync([Hash(key)], cancel);
        return time.GetCurrentInstant() - row?.CheckedAt < RememberFor ? row?.Product : null;
    }

    public async Task RememberAsync(string key, string product, CancellationToken cancel)
    {
        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync(
            $"INSERT INTO weather_keys (key_hash, product, checked_at) VALUES ({Hash(key)}, {product}, now()) ON CONFLICT (key_hash) DO UPDATE SET product = {product}, checked_at = now()",
            cancel
        );
    }

    /// <summary>
    /// How many of the day's calls may be spent by now. They accrue evenly, two hours ahead, so that a busy morning
    /// cannot leave the evening blind. The last hour's worth is kept for warnings.
    /// </summary>
    public static int Allowance(int mostPerDay, LocalTime utcTime, WeatherScope scope) =>
        (int)Math.Min(mostPerDay, LeastAllowance + (mostPerDay * (utcTime.Hour + (utcTime.Minute / 60.0) + 2) / 24))
        - (scope == WeatherScope.Warnings ? 0 : mostPerDay / 24);

    /// <summary>Counts one billable call, unless those allowed so far are used up.</summary>
    public async Task<bool> TrySpendCallAsync(int mostPerDay, WeatherScope scope, CancellationToken cancel)
    {
        await using var db = database.Open();
        var allowed = Allowance(mostPerDay, time.GetCurrentInstant().InUtc().TimeOfDay, scope);
        return allowed > 0
            && 1
                == await db.Database.ExecuteSqlAsync(
                    $"""
                    INSERT INTO weather_calls (day, calls) VALUES ((now() AT TIME ZONE 'UTC')::date, 1)
                    ON CONFLICT (day) DO UPDATE SET calls = weather_calls.calls + 1 WHERE weather_calls.calls < {allowed}
                    """,
                    cancel
                );
    }

    /// <summary>The details that are kept of any of these alerts.</summary>
    public async Task<Dictionary<string, Alert>> AlertsAsync(List<string> ids, CancellationToken cancel)
    {
        await using var db = database.Open();
        var rows = await db
            .WeatherAlerts.AsNoTracking()
            .Where(row => row.Provider == provider && ids.Contains(row.Id))
            .ToListAsync(cancel);
        return (
            from row in rows
            let alert = StoredJson.TryRead<Alert>(row.Alert)
            where alert is not null
            select (row.Id, alert)
        ).ToDictionary();
    }

    public async Task KeepAlertAsync(string id, Alert alert, CancellationToken cancel)
    {
        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO weather_alerts (provider, id, alert, asked_at)
            VALUES ({provider}, {id}, {StoredJson.Write(alert)}::jsonb, now())
            ON CONFLICT (provider, id) DO UPDATE SET alert = excluded.alert, asked_at = now()
            """,
            cancel
        );
    }

    private string Hash(string key) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{provider} {key}")));
}
