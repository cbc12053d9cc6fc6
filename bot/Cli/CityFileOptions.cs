using System.CommandLine;
using System.Globalization;
using BotPlanner.Planning;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Worker;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Tables;
using NodaTime;

namespace BotPlanner.Bot.Cli;

/// <summary>The options that go with a city's file, for <c>import</c> and for <c>--places</c>.</summary>
internal sealed class CityFileOptions
{
    private static readonly TimeSpan ProgressEvery = TimeSpan.FromSeconds(1.5);

    private readonly Option<string> zone = new("--zone")
    {
        Description = "The city's time zone, such as Europe/Lisbon.",
        HelpName = "ZONE",
    };
    private readonly Option<string> holidays = new("--holidays")
    {
        Description = "Its public holidays: a table with date,name.",
        HelpName = "FILE",
    };
    private readonly Option<string> crowds = new("--crowds")
    {
        Description = "Further dates that bring crowds: a table with first,last,name,level.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> where = new("--where")
    {
        Description = "Take only the rows with this value. May be repeated.",
        HelpName = "COLUMN=VALUE",
    };
    private readonly Option<bool> skip = new("--skip-bad-rows")
    {
        Description = "Name faulty rows and leave them out, rather than stop.",
    };
    private readonly Option<string> near = new("--near")
    {
        Description = "Of a file with several cities, take the one around this point.",
        HelpName = "LAT,LON",
    };
    private readonly Option<string> datum = new("--datum")
    {
        Description = "Of the file's coordinates: gcj02 for Amap and Tencent, bd09 for Baidu. Default: wgs84.",
        HelpName = "wgs84|gcj02|bd09",
    };
    private readonly Option<string[]> transit = new("--transit")
    {
        Description = "A timetable. May be repeated.",
        HelpName = "GTFS.zip",
    };
    private readonly Option<string> streets = new("--streets")
    {
        Description = "Map data, for a city whose places come from a table.",
        HelpName = "FILE",
    };
    private readonly Option<string[]> elevation = new("--elevation")
    {
        Description = "Heights: HGT, GeoTIFF, or a table with lat,lon,elevation. May be repeated.",
        HelpName = "FILE",
    };
    private readonly Option<string> fares = new("--fares")
    {
        Description = "Taxi prices, and fares by the number of stops, as JSON.",
        HelpName = "FILE",
    };

    public IReadOnlyList<Option> All =>
        [zone, holidays, crowds, where, skip, near, datum, transit, streets, elevation, fares];

    public static BadInputException NoZone => new("--zone: the city's time zone is needed, such as Europe/Lisbon.");

    public DateTimeZone? Zone(ParseResult parsed)
    {
        if (parsed.GetValue(zone) is not { } id)
        {
            return null;
        }

        if (
            DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(known =>
                known.Equals(id, StringComparison.OrdinalIgnoreCase)
            ) is
            { } found
        )
        {
            return DateTimeZoneProviders.Tzdb[found];
        }

        throw new BadInputException($"--zone: \"{id}\" is not an IANA time zone such as Asia/Macau.");
    }

    public IReadOnlyDictionary<LocalDate, string>? Holidays(ParseResult parsed) =>
        parsed.GetValue(holidays) is { } file ? HolidaysTable.Read(InputFile.Read(file)) : null;

    public IReadOnlyDictionary<LocalDate, Crowd>? Crowds(ParseResult parsed) =>
        parsed.GetValue(crowds) is { } file ? CrowdsTable.Read(InputFile.Read(file)) : null;

    public TravelFiles Travel(ParseResult parsed) =>
        new()
        {
            Transit = parsed.GetValue(transit) ?? [],
            Streets = parsed.GetValue(streets),
            Elevation = parsed.GetValue(elevation) ?? [],
            Fares = parsed.GetValue(fares),
        };

    /// <summary>Its progress goes to standard error, once the work has gone on for a while.</summary>
    public ImportOptions Read(ParseResult parsed, CancellationToken cancel)
    {
        var quietSince = TimeProvider.System.GetTimestamp();
        return new()
        {
            Zone = Zone(parsed),
            SkipBadRows = parsed.GetValue(skip),
            Near = parsed.GetValue(near) is { } point ? Point(point) : null,
            Datum = parsed.GetValue(datum) is { } name
                ? Slug.Parse<Datum>(name.Replace("-", "", StringComparison.Ordinal))
                    ?? throw new BadInputException($"--datum: \"{name}\" is not one of {Slug.Choices<Datum>()}.")
                : null,
            Where =
            [
                .. (parsed.GetValue(where) ?? []).Select(filter =>
                    filter.Split('=', 2) is [{ Length: > 0 } column, var value]
                        ? new RowFilter(column.Trim(), value)
                        : throw new BadInputException($"--where: \"{filter}\" is not COLUMN=VALUE.")
                ),
            ],
            Progress = step =>
            {
                cancel.ThrowIfCancellationRequested();
                if (TimeProvider.System.GetElapsedTime(quietSince) >= ProgressEvery)
                {
                    Console.Error.WriteLine($"{step}…");
                    quietSince = TimeProvider.System.GetTimestamp();
                }
            },
        };
    }

    private static GeoPoint Point(string text) =>
        text.Split(',') is [var north, var east]
        && double.TryParse(north, CultureInfo.InvariantCulture, out var lat)
        && double.TryParse(east, CultureInfo.InvariantCulture, out var lon)
        && new GeoPoint(lat, lon) is { IsOnEarth: true } point
            ? point
            : throw new BadInputException(
                $"--near: \"{text}\" is not a latitude and a longitude, such as 41.146,-8.611."
            );
}
