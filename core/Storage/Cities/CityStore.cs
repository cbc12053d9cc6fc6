using System.Collections.Concurrent;
using BotPlanner.Planning;
using BotPlanner.Planning.Places;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Cities;

/// <summary>Cities in PostgreSQL, each held in memory until it changes.</summary>
internal sealed class CityStore(Database database)
{
    public const string DefaultCity = "macao";

    private readonly ConcurrentDictionary<string, (Guid Revision, City City)> snapshots = [];

    /// <summary>The last snapshot, for whoever cannot wait for the database.</summary>
    public City? Peek(string id) => snapshots.GetValueOrDefault(id).City;

    public async Task<City> GetAsync(string id, CancellationToken cancel)
    {
        await using var db = database.Open();
        var row = await db.Cities.AsNoTracking().SingleOrDefaultAsync(city => city.Id == id, cancel)
            ?? throw new BadInputException(
                $"There is no city \"{id}\". The database has: {string.Join(", ", await db.Cities.Select(city => city.Id).ToListAsync(cancel))}."
            );
        if (snapshots.TryGetValue(id, out var snapshot) && snapshot.Revision == row.Revision)
        {
            return snapshot.City;
        }

        var places = await db.Places.AsNoTracking().Where(place => place.CityId == id).ToListAsync(cancel);
        var holidays = await db
            .Holidays.AsNoTracking()
            .Where(holiday => holiday.CityId == id)
            .ToDictionaryAsync(holiday => holiday.Date, holiday => holiday.Name, cancel);
        var loaded = new City(
            new(id, row.Name, DateTimeZoneProviders.Tzdb[row.Zone], row.DefaultStart, row.Language),
            places.Select(place => place.ToPlace()),
            holidays
        );
        snapshots[id] = (row.Revision, loaded);
        return loaded;
    }

    /// <summary>Stores a bundled city if its table is new, but never over an operator's import or removal.</summary>
    public async Task<bool> SeedAsync(string id, string fingerprint, Func<City> read, CancellationToken cancel)
    {
        await using var db = database.Open();
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        await db.LockAsync($"city {id}", cancel);
        var seed = await db.Seeds.FindAsync([id], cancel);
        if (seed?.Fingerprint == fingerprint)
        {
            return false;
        }

        var row = await db.Cities.FindAsync([id], cancel);
        if (row is null ? seed is not null : !row.Bundled)
        {
            return false;
        }

        (seed ?? db.Seeds.Add(new() { CityId = id, Fingerprint = fingerprint }).Entity).Fingerprint = fingerprint;
        await ReplaceAsync(db, row ?? db.Cities.Add(new() { Id = id, Bundled = true }).Entity, read(), cancel);
        await transaction.CommitAsync(cancel);
        return true;
    }

    private static async Task ReplaceAsync(BotPlannerDb db, CityRow row, City city, CancellationToken cancel)
    {
        await db.Places.Where(place => place.CityId == row.Id).ExecuteDeleteAsync(cancel);
        await db.Holidays.Where(holiday => holiday.CityId == row.Id).ExecuteDeleteAsync(cancel);
        (row.Name, row.Zone, row.DefaultStart, row.Language, row.Revision) = (
            city.Info.Name,
            city.Zone.Id,
            city.Info.DefaultStart,
            city.Info.Language,
            Guid.NewGuid()
        );
        db.Places.AddRange(city.Places.Select(place => PlaceRow.From(row.Id, place)));
        db.Holidays.AddRange(
            city.Holidays.Select(holiday => new HolidayRow
            {
                CityId = row.Id,
                Date = holiday.Key,
                Name = holiday.Value,
            })
        );
        await db.SaveChangesAsync(cancel);
    }
}
