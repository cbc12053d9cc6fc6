using BotPlanner.Planning.Cities;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Cities;

/// <summary>Changes to cities. Each is one transaction, and gives the city a new revision.</summary>
internal sealed class CityEditor(Database database)
{
    /// <summary>Stores a bundled city if its table is new, but never over an operator's import or removal.</summary>
    public async Task SeedAsync(
        string id,
        string fingerprint,
        Func<(City City, PackedInfrastructure Packed)> read,
        CancellationToken cancel
    ) =>
        await EditAsync(
            id,
            async (db, row) =>
            {
                var seed = await db.Seeds.FindAsync([id], cancel);
                if (seed?.Fingerprint == fingerprint || (row is null ? seed is not null : !row.Bundled))
                {
                    return null;
                }

                (seed ?? db.Seeds.Add(new() { CityId = id, Fingerprint = fingerprint }).Entity).Fingerprint =
                    fingerprint;
                var (city, packed) = read();
                row ??= db
                    .Cities.Add(
                        new()
                        {
                            Id = id,
                            Bundled = true,
                            Name = city.Info.Name,
                            Zone = city.Zone.Id,
                            DefaultStart = city.Info.DefaultStart,
                            Language = city.Info.Language,
                        }
                    )
                    .Entity;
                await ReplaceAsync(db, city, packed, cancel);
                return row;
            },
            cancel
        );

    /// <summary>Replaces a city's places, dates and infrastructure. Its settings and closures stay.</summary>
    public Task ImportAsync(City city, CancellationToken cancel) =>
        EditAsync(
            city.Info.Id,
            async (db, row) =>
            {
                row ??= db
                    .Cities.Add(
                        new()
                        {
                            Id = city.Info.Id,
                            DefaultStart = city.Info.DefaultStart,
                            Language = city.Info.Language,
                        }
                    )
                    .Entity;
                row.Name = city.Info.Name;
                row.Zone = city.Zone.Id;
                row.Bundled = false;
                row.Removed = false;
                await ReplaceAsync(db, city, PackedInfrastructure.Of(city.Infrastructure), cancel);
                return row;
            },
            cancel
        );

    /// <summary>Stores a chat's own city, unless the job that asks has been erased with its chat's data meanwhile.</summary>
    public Task SaveOwnAsync(City city, long job, string? sender, CancellationToken cancel) =>
        EditAsync(
            city.Info.Id,
            async (db, row) =>
            {
                if (
                    await db
                        .PendingJobs.FromSql($"SELECT * FROM pending_jobs WHERE id = {job} FOR KEY SHARE")
                        .AsNoTracking()
                        .ToListAsync(cancel)
                    is not [var asking]
                )
                {
                    return null;
                }

                row ??= db
                    .Cities.Add(
                        new()
                        {
                            Id = city.Info.Id,
                            ChatId = asking.ChatId,
                            Sender = sender,
                            Name = city.Info.Name,
                            Zone = city.Zone.Id,
                        }
                    )
                    .Entity;
                await ReplaceAsync(db, city, PackedInfrastructure.Of(city.Infrastructure), cancel);
                return row;
            },
            cancel
        );

    /// <param name="zone">Null removes it: at once, or else when its last trip has gone.</param>
    public async Task ChangeOwnAsync(string id, long chat, string? zone, CancellationToken cancel)
    {
        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync(
            $"""
            UPDATE cities SET zone = coalesce({zone}, zone), removed = removed OR {zone
                is null}, revision = gen_random_uuid() WHERE id = {id} AND chat_id = {chat};
            DELETE FROM cities WHERE id = {id} AND chat_id = {chat} AND removed AND NOT EXISTS (SELECT FROM trips WHERE chat_id = {chat} AND city_id = {id});
            """,
            cancel
        );
    }

    public Task SetAsync(string id, Action<CityRow> change, CancellationToken cancel) =>
        EditAsync(
            id,
            (_, row) =>
            {
                change(row!);
                return Task.FromResult(row);
            },
            cancel
        );

    public Task CloseAsync(string id, Closure closure, CancellationToken cancel) =>
        EditAsync(
            id,
            async (db, row) =>
            {
                await db.Database.ExecuteSqlAsync(
                    $"INSERT INTO closures (city_id, place_id, first, last) VALUES ({id}, {closure.PlaceId}, {closure.First}, {closure.Last}) ON CONFLICT DO NOTHING",
                    cancel
                );
                return row;
            },
            cancel
        );

    public Task ReopenAsync(string id, string placeId, CancellationToken cancel) =>
        EditAsync(
            id,
            async (db, row) =>
            {
                await db
                    .Closures.Where(closure => closure.CityId == id && closure.PlaceId == placeId)
                    .ExecuteDeleteAsync(cancel);
                return row;
            },
            cancel
        );

    private static async Task ReplaceAsync(
        BotPlannerDb db,
        City city,
        PackedInfrastructure packed,
        CancellationToken cancel
    )
    {
        var id = city.Info.Id;
        await db.Places.Where(place => place.CityId == id).ExecuteDeleteAsync(cancel);
        await db.Holidays.Where(holiday => holiday.CityId == id).ExecuteDeleteAsync(cancel);
        await db.Crowds.Where(crowd => crowd.CityId == id).ExecuteDeleteAsync(cancel);
        await db.CityStreets.Where(stored => stored.CityId == id).ExecuteDeleteAsync(cancel);
        db.CityStreets.Add(
            new()
            {
                CityId = id,
                Map = packed.Map,
                Timetables = packed.Timetables,
                Tariff = packed.Tariff,
            }
        );
        db.Places.AddRange(city.Places.Select(place => PlaceRow.From(id, place)));
        db.Crowds.AddRange(
            city.Crowds.Select(crowd => new CrowdRow
            {
                CityId = id,
                Date = crowd.Key,
                Name = crowd.Value.Name,
                Level = crowd.Value.Level,
            })
        );
        db.Holidays.AddRange(
            city.Holidays.Select(holiday => new HolidayRow
            {
                CityId = id,
                Date = holiday.Key,
                Name = holiday.Value,
            })
        );
    }

    /// <param name="edit">
    /// Gets the city's row, if it has one, and returns it once changed; null changes nothing.
    /// </param>
    private async Task EditAsync(string id, Func<BotPlannerDb, CityRow?, Task<CityRow?>> edit, CancellationToken cancel)
    {
        await using var db = database.Open();
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        await db.LockAsync($"city {id}", cancel);
        if (await edit(db, await db.Cities.FindAsync([id], cancel)) is { } changed)
        {
            changed.Revision = Guid.NewGuid();
            await db.SaveChangesAsync(cancel);
            await transaction.CommitAsync(cancel);
        }
    }
}
