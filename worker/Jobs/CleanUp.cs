using BotPlanner.Storage;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Maps;

namespace BotPlanner.Worker.Jobs;

/// <summary>
/// Removes what is past its time. docs/operating.md states the schedule. It follows real time, never a rehearsal's.
/// </summary>
internal sealed class CleanUp(Database database, MapSettings maps, DownloadSettings downloads, TimeProvider time)
    : ICleanUp
{
    private static readonly TimeSpan TileLife = TimeSpan.FromDays(90);

    private static readonly string[] Statements =
    [
        "DELETE FROM seen_updates WHERE seen_at < now() - interval '3 days'",
        "DELETE FROM outbox WHERE written_at < now() - interval '7 days'",
        "DELETE FROM pictures WHERE NOT EXISTS (SELECT FROM outbox WHERE chat_id = pictures.chat_id)",
        "DELETE FROM pending_jobs WHERE touched_at < now() - interval '7 days'",
        "DELETE FROM inbox WHERE stored_at < now() - interval '7 days'",
        "DELETE FROM weather_readings WHERE asked_at < now() - interval '2 days'",
        "DELETE FROM weather_alerts WHERE asked_at < now() - interval '30 days'",
        "DELETE FROM weather_calls WHERE day < current_date - 30",
        "DELETE FROM model_calls WHERE day < current_date - 30",
        "DELETE FROM map_calls WHERE day < current_date - 30",
        "DELETE FROM summaries WHERE asked_at < now() - interval '30 days'",
        "DELETE FROM trips WHERE last_date < current_date - CASE status WHEN 'Cancelled' THEN 30 ELSE 365 END",
        "DELETE FROM cities WHERE chat_id IS NOT NULL AND removed AND NOT EXISTS (SELECT FROM trips WHERE chat_id = cities.chat_id AND city_id = cities.id)",
        "DELETE FROM chats WHERE active_at < now() - CASE WHEN is_forgotten THEN interval '1 day' ELSE interval '365 days' END AND NOT EXISTS (SELECT FROM trips WHERE chat_id = chats.id)",
    ];

    public async Task RunAsync(CancellationToken cancel)
    {
        foreach (var sql in Statements)
        {
            await using var command = database.Source.CreateCommand(sql);
            command.CommandTimeout = 600;
            await command.ExecuteNonQueryAsync(cancel);
        }

        Sweep(maps.CacheDirectory, TileLife);
        Sweep(downloads.CacheDirectory, Downloads.Nominatim.Kept);
    }

    private void Sweep(string folder, TimeSpan life)
    {
        var cache = new DirectoryInfo(folder);
        foreach (var file in cache.Exists ? cache.EnumerateFiles("*", SearchOption.AllDirectories) : [])
        {
            if (file.LastWriteTimeUtc < time.GetUtcNow().UtcDateTime - life)
            {
                file.Delete();
            }
        }
    }
}
