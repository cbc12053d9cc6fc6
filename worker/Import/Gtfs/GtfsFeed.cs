using BotPlanner.Planning.Transit;
using BotPlanner.Worker.Import.Options;
using NodaTime;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>Reads a GTFS feed. A cell that cannot be read stops it; a row that refers to nothing is left out, and named.</summary>
internal static class GtfsFeed
{
    public static Feed Read(InputFile file, ImportOptions options, ImportNotes notes)
    {
        using var archive = new GtfsArchive(file, options, notes);
        archive.Require("stops.txt");
        archive.Require("routes.txt");
        archive.Require(GtfsTrips.Trips);
        archive.Require("calendar.txt", "calendar_dates.txt");
        var names = new GtfsNames(archive);
        var stops = new GtfsStops(archive, names);
        var lines = new GtfsLines(archive, names);
        var services = GtfsCalendar.Read(archive);
        var trips = new GtfsTrips(archive, names, stops, lines).Read(services);
        var runs = new GtfsRuns(archive, stops.Halts, new(archive));
        foreach (var trip in trips)
        {
            options.Progress($"Sorting the trips of {archive.Name}");
            runs.Add(trip);
        }

        return new(
            archive.Name,
            stops.Halts,
            lines.Lines,
            runs.Patterns,
            runs.Timings,
            runs.Runs,
            new([.. runs.Services.Select(id => services[id])])
        )
        {
            ChangeRules = stops.ChangeRules(archive),
            Fares = lines.Fares(archive),
            Publisher = Agencies(archive, options.Zone, notes),
        };
    }

    private static string? Agencies(GtfsArchive archive, DateTimeZone? zone, ImportNotes notes)
    {
        List<(string? Name, string? Zone)> agencies = [];
        archive.Read("agency.txt", [], row => agencies.Add((row.Name("agency_name"), row["agency_timezone"])));
        if (
            zone is not null
            && agencies is [{ Zone: { } id }, ..]
            && DateTimeZoneProviders.Tzdb.GetZoneOrNull(id) is { } own
            && !KeepsTime(own, zone)
        )
        {
            notes.Assumptions.Add(
                $"{archive.Name}: its times are taken as those of {zone.Id}, although it says {id}. Check --zone"
            );
        }

        return
            string.Join(", ", agencies.Select(agency => agency.Name).OfType<string>().Distinct().Take(3))
                is { Length: > 0 } all
            ? all
            : null;
    }

    private static bool KeepsTime(DateTimeZone one, DateTimeZone other) =>
        Array.TrueForAll([Instant.FromUtc(2026, 1, 1, 0, 0), Instant.FromUtc(2026, 7, 1, 0, 0)], at =>
            one.GetUtcOffset(at) == other.GetUtcOffset(at)
        );
}
