using System.Collections.Concurrent;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Travel;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Cities;

/// <summary>Cities in PostgreSQL, each held in memory until it changes.</summary>
/// <param name="warmsUp">For a command that is about to travel: streets are indexed while the places are read.</param>
internal sealed class CityStore(Database database, bool warmsUp = false)
{
    private const int MostPrivateHeld = 200;

    private readonly ConcurrentDictionary<string, (Guid Revision, City City)> snapshots = [];
    private readonly ConcurrentDictionary<string, (Guid Revision, City City)> privateSnapshots = [];
    private Listing? lastListed;

    /// <summary>The last snapshots, for whoever cannot wait for the database.</summary>
    public IEnumerable<City> Peek() =>
        snapshots.Values.Select(snapshot => snapshot.City).Where(city => !city.Info.IsRemoved);

    /// <summary>Those that every chat sees. Removed ones too, since their trips carry on.</summary>
    public async Task<IReadOnlyList<City>> AllAsync(CancellationToken cancel)
    {
        await using var db = database.Open();
        return await AllAsync(db, revision: null, cancel);
    }

    /// <param name="revision">
    /// Every city's, in their order and with spaces between, where the caller has just read them.
    /// </param>
    public async Task<IReadOnlyList<City>> AllAsync(BotPlannerDb db, string? revision, CancellationToken cancel)
    {
        if (lastListed is { } listed && listed.Revision == revision)
        {
            return listed.Cities;
        }

        var cities = await LoadAsync(db, db.Cities.Where(city => city.ChatId == null), cancel);
        lastListed = new(string.Join(' ', cities.Select(one => one.Revision)), cities.ConvertAll(one => one.City));
        return [.. cities.Select(one => one.City)];
    }

    public async Task<List<City>> OwnAsync(BotPlannerDb db, long chat, CancellationToken cancel) =>
        (await LoadAsync(db, db.Cities.Where(city => city.ChatId == chat), cancel)).ConvertAll(one => one.City);

    /// <summary>The private cities with a trip that the watch may have to look after between these dates.</summary>
    public async Task<List<City>> VisitedAsync(LocalDate first, LocalDate last, CancellationToken cancel)
    {
        await using var db = database.Open();
        var visited = db.Cities.Where(city =>
            city.ChatId != null
            && db.Trips.Any(trip =>
                trip.ChatId == city.ChatId
                && trip.CityId == city.Id
                && trip.Status != TripStatus.Cancelled
                && trip.LastDate >= first
                && (trip.FirstDate <= last || trip.WakesAt != null)
            )
        );
        return (await LoadAsync(db, visited, cancel)).ConvertAll(one => one.City);
    }

    /// <summary>For a chat's job, whose city may be its own or removed.</summary>
    public async Task<City?> FindAsync(string id, long chat, CancellationToken cancel)
    {
        await using var db = database.Open();
        return (
            await LoadAsync(
                db,
                db.Cities.Where(city => city.Id == id && (city.ChatId == null || city.ChatId == chat)),
                cancel
            )
        )
            .FirstOrDefault()
            .City;
    }

    public async Task<City> GetAsync(string id, CancellationToken cancel)
    {
        await using var db = database.Open();
        var rows = await db
            .Cities.AsNoTracking()
            .Where(city => city.ChatId == null && !city.Removed)
            .OrderBy(city => city.Id)
            .ToListAsync(cancel);
        return await SnapshotAsync(
            db,
            rows.Find(city => city.Id == id)
                ?? throw new BadInputException(
                    $"There is no city \"{id}\". The database has: {string.Join(", ", rows.Select(city => city.Id).DefaultIfEmpty("none"))}."
                ),
            cancel
        );
    }

    private async Task<List<(Guid Revision, City City)>> LoadAsync(
        BotPlannerDb db,
        IQueryable<CityRow> rows,
        CancellationToken cancel
    )
    {
        List<(Guid, City)> cities = [];
        foreach (
            var row in await rows.AsNoTracking().OrderBy(city => city.Name).ThenBy(city => city.Id).ToListAsync(cancel)
        )
        {
            cities.Add((row.Revision, await SnapshotAsync(db, row, cancel)));
        }

        return cities;
    }

    // An import that commits between these queries also changes the revision, so a mixed snapshot is replaced at its
    // next use.
    private async Task<City> SnapshotAsync(BotPlannerDb db, CityRow row, CancellationToken cancel)
    {
        var held = row.ChatId is null ? snapshots : privateSnapshots;
        if (held.TryGetValue(row.Id, out var snapshot) && snapshot.Revision == row.Revision)
        {
            return snapshot.City;
        }

        var packed = await db
            .CityStreets.Where(stored => stored.CityId == row.Id)
            .Select(stored => new PackedInfrastructure(stored.Map, stored.Timetables, stored.Tariff))
            .SingleOrDefaultAsync(cancel);
        var ways = packed?.Unpack() ?? Infrastructure.None;
        if (warmsUp)
        {
            _ = Task.Run(ways.WarmUp, cancel);
        }

        var places = await db.Places.AsNoTracking().Where(place => place.CityId == row.Id).ToListAsync(cancel);
        var holidays = await db
            .Holidays.AsNoTracking()
            .Where(holiday => holiday.CityId == row.Id)
            .ToDictionaryAsync(holiday => holiday.Date, holiday => holiday.Name, cancel);
        var closures = await db
            .Closures.Where(closure => closure.CityId == row.Id)
            .Select(closure => new Closure(closure.PlaceId, closure.First, closure.Last))
            .ToListAsync(cancel);
        var loaded = new City(row.ToInfo(), places.Select(place => place.ToPlace()), holidays, closures)
        {
            Infrastructure = ways,
            Crowds = await db
                .Crowds.AsNoTracking()
                .Where(crowd => crowd.CityId == row.Id)
                .ToDictionaryAsync(crowd => crowd.Date, crowd => new Crowd(crowd.Name, crowd.Level), cancel),
        };
        if (row.ChatId is not null && held.Count >= MostPrivateHeld)
        {
            held.Clear();
        }

        held[row.Id] = (row.Revision, loaded);
        return loaded;
    }

    private sealed record Listing(string Revision, IReadOnlyList<City> Cities);
}
