using System.Text.Json;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning;
using BotPlanner.Planning.Geometry;
using BotPlanner.Storage;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Osm;

namespace BotPlanner.Worker.Downloads;

/// <summary>Fetches a town's places and streets. An area that is too much for the server is asked for in quarters.</summary>
internal sealed class Overpass(DownloadSettings settings, MapService service)
{
    private const int ServerSeconds = 120;
    private const int MostSplits = 2;
    private const int MostMegabytes = 400;

    /// <summary>So that a download that was cut off goes on where it stopped.</summary>
    private static readonly TimeSpan Kept = TimeSpan.FromDays(1);

    private static readonly (string Name, string Query)[] Layers =
    [
        (
            "places",
            """
            nwr["name"]["tourism"];nwr["name"]["historic"];nwr["name"]["heritage"];nwr["name"]["building"]["wikidata"];
            nwr["name"]["amenity"~"^(place_of_worship|monastery|marketplace|fountain|theatre|concert_hall|arts_centre|casino|townhall|restaurant|biergarten|food_court|cafe|fast_food|ice_cream|ferry_terminal|bus_station)$"];
            nwr["name"]["shop"~"^(bakery|pastry)$"];nwr["name"]["railway"~"^(station|halt)$"];nwr["name"]["aeroway"="aerodrome"];
            nwr["name"]["man_made"~"^(bridge|tower|lighthouse)$"];nwr["name"]["natural"="beach"];
            nwr["name"]["leisure"~"^(nature_reserve|beach_resort|marina|water_park)$"];nwr["name"]["place"~"^(square|suburb|quarter|neighbourhood|village)$"];
            """
        ),
        (
            "streets",
            """
            way["highway"];relation["highway"="pedestrian"];nwr["leisure"~"^(park|garden)$"];nwr["natural"="water"];
            way["natural"="coastline"];way["waterway"~"^(river|canal|riverbank|dock)$"];
            """
        ),
    ];

    public async Task<CityFile> FetchAsync(Town town, ImportOptions options, CancellationToken cancel)
    {
        var name = new InputFile(town.Name, []);
        var elements = new OsmElements(name);
        var bytes = 0L;
        foreach (var (layer, query) in Layers)
        {
            for (Queue<(Bounds Box, int Splits)> parts = new([(town.Box, 0)]); parts.TryDequeue(out var part); )
            {
                options.Progress(
                    $"Fetching the {layer} of {town.Name}{(part.Splits > 0 ? $", {parts.Count + 1} parts to go" : "")}, {bytes >> 20} MB so far"
                );
                try
                {
                    var answer = await AskAsync(
                        $"[out:json][timeout:{ServerSeconds}][bbox:{Spell(part.Box)}];({query});out geom({Spell(town.Box)});",
                        ServerSeconds,
                        retries: 6,
                        options.Progress,
                        cancel
                    );
                    bytes += answer.Length;
                    using var document =
                        bytes <= MostMegabytes << 20
                            ? JsonDocument.Parse(answer)
                            : throw new MapServiceException(
                                $"{town.Name} has more than {MostMegabytes} MB of map data. Import an extract instead."
                            );
                    MapJson.AddOverpass(elements, document.RootElement.Get("elements"));
                }
                catch (MapServiceException fault) when (fault.WasTooMuch && part.Splits < MostSplits)
                {
                    Array.ForEach(Quarters(part.Box), quarter => parts.Enqueue((quarter, part.Splits + 1)));
                }
            }
        }

        return await LowPriority.RunAsync(() =>
            CityFile.Of(name, new("Overpass", elements.Features()), options, new())
        );
    }

    /// <summary>What the smallest boundary around the point says, of those that name a zone.</summary>
    public async Task<string?> ZoneAtAsync(GeoPoint point, CancellationToken cancel)
    {
        const int Seconds = 10;
        var query = FormattableString.Invariant(
            $"[out:json][timeout:{Seconds}];is_in({point.Lat:0.###},{point.Lon:0.###});area._[\"timezone\"];out tags;"
        );
        return JsonElement
            .Parse(await AskAsync(query, Seconds, retries: 1, _ => { }, cancel))
            .Get("elements")
            .Items()
            .Select(area => area.Get("tags"))
            .OrderByDescending(tags => tags.Get("admin_level").Text()?.PadLeft(2, '0') ?? "99", StringComparer.Ordinal)
            .Select(tags => tags.Get("timezone").Text())
            .FirstOrDefault(Zones.IsKnown);
    }

    private static string Spell(Bounds box) =>
        FormattableString.Invariant($"{box.South:0.#####},{box.West:0.#####},{box.North:0.#####},{box.East:0.#####}");

    private static Bounds[] Quarters(Bounds box)
    {
        var lat = (box.South + box.North) / 2;
        var lon = (box.West + box.East) / 2;
        return
        [
            box with
            {
                North = lat,
                East = lon,
            },
            box with
            {
                North = lat,
                West = lon,
            },
            box with
            {
                South = lat,
                East = lon,
            },
            box with
            {
                South = lat,
                West = lon,
            },
        ];
    }

    private Task<byte[]> AskAsync(
        string query,
        int seconds,
        int retries,
        Action<string> progress,
        CancellationToken cancel
    )
    {
        var root = (
            settings.Overpass
            ?? throw new BadInputException(
                "Overpass__BaseUrl: Offline=true forbids contacting Overpass. Set this URL, or unset Offline."
            )
        ).AbsoluteUri.TrimEnd('/');
        var url = root.EndsWith("/interpreter", StringComparison.Ordinal)
            ? root
            : $"{root}{(root.EndsWith("/api", StringComparison.Ordinal) ? "" : "/api")}/interpreter";

        // A request may first wait 15 s for a slot.
        return service.AskAsync(
            new(nameof(Overpass), new(url), query, Kept, TimeSpan.FromSeconds((1.25 * seconds) + 15), retries),
            progress,
            cancel
        );
    }
}
