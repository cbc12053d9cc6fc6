using System.Globalization;
using System.IO.Compression;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Transit;
using BotPlanner.Planning.Travel;
using BotPlanner.Worker;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Gtfs;
using CsvHelper;
using NodaTime;

namespace BotPlanner.Fakes.Journeys;

/// <summary>Our journeys beside the reference journeys of ../shared/travel, whose README says how those were made.</summary>
internal static class References
{
    public static readonly string[] PortoFeeds = ["porto/stcp.gtfs.zip", "porto/metro-do-porto.gtfs.zip"];

    private static readonly Mobility OnFoot = new(false, false, Transport.Walk);

    public static string PathOf(string name) => Path.Combine(Repository.Shared, "travel", name);

    public static Feed FeedOf(string name) => GtfsFeed.Read(InputFile.Read(PathOf(name)), new(), new());

    public static City Porto(bool withHills = false) =>
        Riverton.CityOf(
            CityFile.Read(PathOf("../cities/osm/porto-centre.osm.pbf"), new()),
            new("porto", "Porto", DateTimeZoneProviders.Tzdb["Europe/Lisbon"]),
            new()
            {
                Transit = [.. PortoFeeds.Select(PathOf)],
                Elevation = withHills ? [PathOf("porto/porto-srtm1.tif")] : [],
            }
        );

    /// <returns>For each walk, by what share ours is longer.</returns>
    public static List<double> PortoWalks(City porto) =>
        [
            .. from row in Rows("porto/oracle-walk.csv")
            let start = Spot.Pin(new(Number(row["from_lat"]), Number(row["from_lon"])), null)
            let end = Spot.Pin(new(Number(row["to_lat"]), Number(row["to_lon"])), null)
            select (porto.TravelFor(OnFoot).Typical(start, end).Metres / Number(row["shortest_walk_m"])) - 1,
        ];

    /// <summary>The same between Macao's sights, for every seventh walk of up to 3 km.</summary>
    public static List<double> MacaoWalks() =>
        [
            .. from row in Rows("macao/walks.csv.gz").Where((_, index) => index % 7 == 0)
            let start = Trips.Macao.Find(row["from"])
            let end = Trips.Macao.Find(row["to"])
            where start is not null && end is not null && Number(row["metres"]) is > 0 and <= 3000
            select (
                Trips.Macao.TravelFor(OnFoot).Typical(Trips.Macao.SpotOf(start), Trips.Macao.SpotOf(end)).Metres
                / Number(row["metres"])
            ) - 1,
        ];

    /// <summary>The router alone, under the rules of the connection scan.</summary>
    /// <returns>For each query, the seconds by which we arrive later.</returns>
    public static List<double> StopToStop(string oracle, params string[] feeds)
    {
        const int Slack = 60;
        var network = new Network([.. feeds.Select(FeedOf).Select(feed => feed with { ChangeRules = [] })]);
        var numbers = network
            .Feeds.SelectMany(feed => feed.Halts.Select(halt => $"{feed.Name.Split('.')[0]}:{halt.Id}"))
            .Index()
            .ToDictionary(halt => halt.Item, halt => halt.Index);
        List<Link> Footpaths(int halt) =>
            [
                .. from other in network.HaltsNear(network.Halts[halt].Point, 310)
                let metres = network.Halts[halt].Point.MetresTo(network.Halts[other].Point)
                where metres <= 300
                select new Link(other, (int)Math.Ceiling(metres * 1.3 / 1.25)),
            ];
        var router = new Router(Changes.Of(network, Footpaths, Slack, toll: 0));
        var days = new Memo<string, ServiceDay>(10, date =>
            ServiceDay.Of(network, Trips.Date(date), new() { RunsOn = false })
        );
        return
        [
            .. from row in Rows(oracle)
            let leaves = Seconds(row["depart"])
            let end = numbers[row["to_stop"]]
            let starts = Footpaths(numbers[row["from_stop"]])
            let query = new Query(
                starts.ConvertAll(link => link with { Seconds = link.Seconds + Slack }),
                Footpaths(end)
            )
            {
                MostRides = 20,
            }
            let ridden = router.LeavingAt(days[row["date"]], query, leaves)?.Arrives
            let ours = starts
                .Where(link => link.Halt == end)
                .Select(link => (int?)leaves + link.Seconds)
                .Append(ridden)
                .Min()
                ?? -1
            select (double)ours - (row["arrive"].Length == 0 ? -1 : Seconds(row["arrive"])),
        ];
    }

    /// <returns>Each journey of the reference as a question, with the least minutes that it can take.</returns>
    public static List<(Func<Leg> Ask, double Least)> DoorToDoor(City porto) =>
        [
            .. from row in Rows("porto/oracle-door-to-door.csv")
            let start = porto.SpotOf(porto[row["from"]])
            let end = porto.SpotOf(porto[row["to"]])
            let date = Trips.Date(row["date"])
            let minute = Seconds(row["depart"]) / 60
            select (
                (Func<Leg>)(() => porto.TravelFor(new Mobility()).LeavingAt(start, end, date, minute)),
                Number(row["best_s"]) / 60
            ),
        ];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static int Seconds(string time) =>
        time.Split(':').Aggregate(0, (sum, part) => (sum * 60) + (int)Number(part));

    private static IEnumerable<Dictionary<string, string>> Rows(string name)
    {
        using Stream file = File.OpenRead(PathOf(name));
        using var parser = new CsvParser(
            new StreamReader(
                name.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file
            ),
            CultureInfo.InvariantCulture
        );
        for (var header = parser.Read() ? parser.Record : []; parser.Read(); )
        {
            yield return header.Zip(parser.Record).ToDictionary();
        }
    }
}
