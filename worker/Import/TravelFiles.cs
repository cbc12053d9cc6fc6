using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Streets;
using BotPlanner.Planning.Transit;
using BotPlanner.Planning.Travel;
using BotPlanner.Worker.Import.Gtfs;
using BotPlanner.Worker.Import.Heights;
using BotPlanner.Worker.Import.Options;

namespace BotPlanner.Worker.Import;

/// <summary>The paths of the files that say how to get about a city.</summary>
internal sealed record TravelFiles
{
    /// <summary>In place of a path, this drops the timetables that a city had.</summary>
    public const string None = "none";

    /// <summary>How far beyond the places heights are kept.</summary>
    private const double OutskirtsMetres = 1500;

    public IReadOnlyList<string> Transit { get; init; } = [];
    public string? Streets { get; init; }
    public IReadOnlyList<string> Elevation { get; init; } = [];
    public string? Fares { get; init; }

    /// <param name="earlier">What no file replaces is kept from this.</param>
    public Infrastructure Read(CityFile city, Infrastructure earlier, ImportOptions options)
    {
        var tariff = Fares is null ? earlier.Tariff : TariffFile.Read(InputFile.Read(Fares));
        IReadOnlyList<Feed> feeds =
            Transit.Count == 0
                ? earlier.Network?.Feeds ?? []
                :
                [
                    .. Transit
                        .Where(path => path != None)
                        .DistinctBy(Path.GetFullPath)
                        .Select(path =>
                            GtfsFeed.Read(options.Open(path, GtfsArchive.MostMegabytes), options, city.Notes)
                        ),
                ];
        var mapped = Streets is null ? city : city.WithMap(options.Open(Streets, CityFile.MostMegabytes), options);
        var map = mapped.Streets ?? earlier.Map;
        var relief = ReliefOf(mapped, earlier.Map?.Relief, options);
        return Infrastructure.Of(relief is null ? map : (map ?? new([], [])) with { Relief = relief }, feeds, tariff);
    }

    private Relief? ReliefOf(CityFile city, Relief? earlier, ImportOptions options)
    {
        if (Elevation.Count == 0 && earlier is not null)
        {
            return earlier;
        }

        var box = Bounds.Of(city.Places.Select(place => place.Point)).Widened(OutskirtsMetres);
        var terrain = new Terrain();
        terrain.Spots.AddRange(city.Heights);
        foreach (var path in Elevation)
        {
            options.Progress("Reading heights");
            terrain.Add(options.Open(path, Terrain.MostMegabytes), box);
        }

        var relief = terrain.Over(box);
        if (relief is not null && !terrain.HasGrid)
        {
            city.Notes.Assumptions.Add("The shape of the hills: from a few single heights. --elevation takes a grid");
        }

        return relief;
    }
}
