using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Storage;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Downloads;
using BotPlanner.Worker.Import.Options;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Worker.OwnPlaces;

/// <summary>Reads a traveller's list, and matches it to a city or makes a private one of it.</summary>
internal sealed class ListReader(Database database, CityStore cities, Zones zones)
{
    private const int MostNames = 300;
    private const int LongestName = 40;
    private const int MostInAnOuting = 2;

    public async Task<SentList> ReadAsync(PendingJob pending, Job.ReadList job, CancellationToken cancel)
    {
        byte[]? bytes;
        List<City> known;
        await using (var db = database.Open())
        {
            bytes = await db
                .Uploads.Where(upload => upload.JobId == pending.Id)
                .Select(upload => upload.Bytes)
                .FirstOrDefaultAsync(cancel);
            known =
            [
                .. (await cities.AllAsync(db, revision: null, cancel))
                    .Concat(await cities.OwnAsync(db, pending.ChatId, cancel))
                    .Where(city => !city.Info.IsRemoved),
            ];
        }

        known = [.. known.OrderByDescending(city => city.Info.Id == job.Likely)];
        try
        {
            var haul = await LowPriority.RunAsync(() =>
                job.Text is { } text
                    ? Haul.OfText(text, Own(job))
                    : Haul.OfFile(
                        new(job.FileName ?? "", bytes ?? []),
                        job.Language == "zh-hant" ? [950, 936, 932] : [936, 932, 950]
                    )
            );
            return haul is null
                ? new() { Fault = ListFault.TooLarge }
                : await PlaceAsync(pending, job, haul, known, cancel);
        }
        catch (BadInputException fault)
        {
            return new()
            {
                Fault = ListFault.Unreadable,
                Cause = TypedText.Shorten(TypedText.Clean(fault.Message), 300),
            };
        }
    }

    private static string Own(Job job) => new Reader(Language.Of(job.Language)).Reads(() => Translation.T("My places"));

    /// <summary>A place or two out in the country are a day's outing, and no other town.</summary>
    private static List<Place> WithOutings(GeoPoint middle, List<Place> places, List<List<Place>> groups)
    {
        var outings = groups
            .Where(group => group.Count <= MostInAnOuting)
            .SelectMany(group => group)
            .Where(place => place.Point.MetresTo(middle) <= Extent.MostKilometres * 1000);
        var kept = Clusters
            .Around(middle, places, place => place.Point)
            .Concat(outings)
            .Select(place => place.Id)
            .ToHashSet();
        return places.FindAll(place => kept.Contains(place.Id));
    }

    private static SentList Matched(SentList list, City city, List<Place> located, List<string> names)
    {
        List<(Place? Ours, Place? Theirs, string Name)> entries =
        [
            .. located.Select(entry => (Matching.Of(city, entry), (Place?)entry, entry.Name)),
            .. names.Select(name => (Matching.ByName(city, name), (Place?)null, name)),
        ];
        var found = entries.Where(entry => (entry.Ours ?? entry.Theirs) is not null).ToList();
        var places = found
            .Select(entry =>
                (
                    Kind: (entry.Ours ?? entry.Theirs)?.Kind,
                    Spot: entry.Ours is { } ours
                        ? city.SpotOf(ours)
                        : Spot.Pin(entry.Theirs?.Point ?? default, entry.Name)
                )
            )
            .DistinctBy(one => (one.Spot.Id, one.Spot.Point))
            .ToList();
        List<Spot> Spots(bool areOurs) =>
            [
                .. places
                    .Where(one => one.Kind is PlaceKind.Sight or PlaceKind.Food && one.Spot.Id is not null == areOurs)
                    .Select(one => one.Spot),
            ];
        return list with
        {
            CityId = city.Info.Id,
            Matched = Spots(areOurs: true),
            Own = Spots(areOurs: false),
            Hotels = [.. places.Where(one => one.Kind == PlaceKind.Hotel).Select(one => one.Spot)],
            Stations = places.Count(one => one.Kind == PlaceKind.Transport),
            NotFound = [.. entries.Except(found).Select(entry => entry.Name)],
            Repeats = list.Repeats + found.Count - places.Count,
        };
    }

    private async Task<SentList> PlaceAsync(
        PendingJob pending,
        Job.ReadList job,
        Haul haul,
        List<City> known,
        CancellationToken cancel
    )
    {
        // Of several towns, the one that is being planned, or else the one with the most places.
        var likely = known.Find(city => city.Info.Id == job.Likely);
        var groups = Clusters.Of(haul.Places, place => place.Point);
        var towns = groups.ConvertAll(town => (town.Count, new Extent(town.Select(place => place.Point)).Middle));
        var middle = towns
            .OrderByDescending(town => likely is not null && Matching.Holds(likely, town.Middle))
            .Select(town => (GeoPoint?)town.Middle)
            .FirstOrDefault();
        var inTown = middle is { } point ? WithOutings(point, haul.Places, groups) : [];
        List<Place> located = [.. inTown.Take(SentList.MostPlaces)];
        List<string> names = [.. haul.Names.Take(MostNames)];
        var list = new SentList
        {
            Read = haul.Places.Count + haul.Names.Count + haul.Notes.Repeats.Count,
            BadRows = haul.BadRows,
            NotFound = names,
            Repeats = haul.Notes.Repeats.Count,
            Lines = haul.Notes.Skipped.GetValueOrDefault(ImportNotes.Lines),
            Errands =
                haul.Notes.Skipped.GetValueOrDefault(ImportNotes.Errands)
                + haul.Notes.Skipped.GetValueOrDefault(ImportNotes.RouteEnds),
            Nameless = haul.Notes.Skipped.GetValueOrDefault(ImportNotes.Nameless),
            Elsewhere =
            [
                .. haul
                    .Places.ExceptBy(inTown.Select(place => place.Id), place => place.Id)
                    .Select(place => place.Name),
            ],
            IsShifted = haul.HasDatum,
            PartlyRead = haul.PartlyRead,
            UnusedColumns = haul.Notes.UnusedColumns,
            UnreadLists = haul.Notes.UnreadLists,
            OverLimit = inTown.Count - located.Count + haul.Names.Count - names.Count,
        };
        if (middle is not { } centre)
        {
            var matches = await LowPriority.RunAsync(() => known.ConvertAll(city => Matched(list, city, [], names)));

            // One namesake in a longer list is chance: Macao has an Eiffel Tower.
            var fewest = names.Count > 3 ? 2 : 1;
            return
                matches.MinBy(match => match.NotFound.Count) is { } best && names.Count - best.NotFound.Count >= fewest
                ? best
                : list with
                {
                    Fault = ListFault.NothingFound,
                };
        }

        if (
            known.OrderBy(city => city.Info.IsPrivate).FirstOrDefault(city => Matching.Holds(city, centre)) is var home
            && home is { Info.IsPrivate: false }
        )
        {
            var near = located.FindAll(place => home.Reaches(place.Point));
            return await LowPriority.RunAsync(() =>
                Matched(
                    list with
                    {
                        Elsewhere =
                        [
                            .. list.Elsewhere,
                            .. located.Where(place => !home.Reaches(place.Point)).Select(place => place.Name),
                        ],
                    },
                    home,
                    near,
                    names
                )
            );
        }

        if (home is null && known.Count(city => city.Info.IsPrivate) >= SentList.MostOwnCities)
        {
            return new() { Fault = ListFault.TooManyCities };
        }

        var guesses = home is null
            ? await zones.AtAsync(centre, country: null, asksMap: false, cancel)
            : [home.Zone.Id];
        var info = home?.Info
            ?? new(
                $"own-{StableKey.Hash($"{pending.ChatId} {pending.Id}")}-{pending.ChatId}",
                NameOf(job, known),
                DateTimeZoneProviders.Tzdb[guesses[0]]
            );
        return await SaveAsync(
            pending,
            info,
            home,
            located,
            list with
            {
                GuessedKinds = Math.Min(haul.Notes.GuessedKinds, located.Count),

                NotedHours = [.. haul.NotedHours.Except(list.Elsewhere)],
                OtherZones = guesses.Count > 1 ? guesses[1..] : null,
                MayBeShifted = job.Text is null && !haul.HasDatum && Countries.CodeOf(info.Zone) == "CN",
            },
            cancel
        );
    }

    /// <summary>A further list adds to the city, and its word stands for a place that is in both.</summary>
    private async Task<SentList> SaveAsync(
        PendingJob pending,
        CityInfo info,
        City? earlier,
        List<Place> located,
        SentList list,
        CancellationToken cancel
    )
    {
        var kept = earlier?.Places.Where(old => !located.Exists(place => place.Id == old.Id)) ?? [];
        List<Place> all = [.. located, .. kept];
        if (!all.Take(SentList.MostPlaces).Any(place => place.Kind == PlaceKind.Sight))
        {
            return list with { Fault = ListFault.NoSight };
        }

        var city = new City(info, all.Take(SentList.MostPlaces), new Dictionary<LocalDate, string>());
        await new CityEditor(database).SaveOwnAsync(city, pending.Id, pending.Job.Asker?.Who.Id, cancel);
        return list with
        {
            CityId = info.Id,
            IsOwnCity = true,
            Hotels = [.. located.Where(place => place.Kind == PlaceKind.Hotel).Select(city.SpotOf)],
            AssumedHours = located.Count(place => place.Kind == PlaceKind.Sight && city.HasAssumedHours(place)),
            OverLimit = list.OverLimit + all.Count - city.Places.Count,
        };
    }

    private static string NameOf(Job.ReadList job, List<City> known)
    {
        var stem = TypedText.Shorten(
            Path.GetFileNameWithoutExtension(job.FileName ?? "").Replace('_', ' ').Trim(),
            LongestName
        );
        stem = stem.Any(char.IsLetter) ? stem : Own(job);
        return Enumerable
            .Range(1, known.Count + 1)
            .Select(nth => nth == 1 ? stem : $"{stem} {nth}")
            .First(name => !known.Exists(city => SearchText.ToSlug(city.Info.Name) == SearchText.ToSlug(name)));
    }
}
