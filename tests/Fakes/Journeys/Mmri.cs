using System.Text.Json.Nodes;
using BotPlanner.Planning.Transit;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Fakes.Journeys;

/// <summary>The MMRI test set for journey planners: a change takes a minute, and only the feed's transfers join stops.</summary>
internal static class Mmri
{
    private const string Live = "it needs live data, and has no feed";
    private const string Aboard = "it starts aboard a vehicle";

    /// <summary>The cases that ask what a traveller cannot ask of us.</summary>
    public static readonly IReadOnlyDictionary<string, string> Listed = new Dictionary<string, string>
    {
        ["2c2"] = "it prefers buses to trains",
        ["2f1"] = Aboard,
        ["3b1"] = Live,
        ["3b2"] = Live,
        ["3c1"] = Live,
        ["3d1"] = "it bans a line",
        ["3e1"] = Live,
        ["3f1"] = "it bans a stop",
        ["3i"] = Live,
        ["plannerstack_scenario"] = Aboard,
    };

    public static IEnumerable<(string Id, string Expected, string Found)> Run()
    {
        static JsonArray Read(string name) =>
            JsonNode.Parse(File.ReadAllText(References.PathOf($"format/mmri/{name}.json"))).AsArray();
        var feeds = Directory.GetFiles(References.PathOf("format/mmri"), "*.zip").Select(References.FeedOf).ToList();
        var expected = Read("expected-responses")
            .ToDictionary(answer => (string)answer["id"], answer => answer["legs"].AsArray());
        return from request in Read("requests")
            let id = (string)request["id"]
            where !Listed.ContainsKey(id)
            select (
                id,
                string.Join(
                    " | ",
                    expected[id]
                        .Select(leg =>
                            $"{leg["departureStopId"]} {leg["departureTime"]} {leg["arrivalStopId"]} {leg["arrivalTime"]}"
                        )
                ),
                Journey(
                    request,
                    new([feeds.Single(feed => feed.Halts.Any(halt => halt.Id == (string)request["from"]))])
                )
            );
    }

    private static string Journey(JsonNode request, Network network)
    {
        var time = LocalDateTimePattern.GeneralIso.Parse((string)request["time"]).Value;
        var changes = Changes.Of(network, _ => [], slack: 60, toll: 60);
        Link[] Around(string end, Changes links) =>
            network.Halts.ToList().FindIndex(halt => halt.Id == (string)request[end]) is var at
                ? [new(at, 0), .. links.From[at].Where(link => link.Halt != at)]
                : [];
        var query = new Query(Around("from", changes), Around("to", changes.Mirrored))
        {
            Horizon = 2 * NodaConstants.SecondsPerDay,
            MostRides = request["preferLeastTransfers"] is null ? 4 : 1,
        };
        var day = ServiceDay.Of(
            network,
            time.Date,
            new() { StepFree = request["wheelchairAccessible"] is not null, LooksBack = NodaConstants.SecondsPerDay }
        );
        var second = (int)(time.NanosecondOfDay / NodaConstants.NanosecondsPerSecond);
        var way =
            (string)request["timeType"] == "A"
                ? new Router(changes).ArrivingBy(day, query, second)?.Way
                : new Router(changes).LeavingAt(day, query, second);
        string At(int halt, int seconds) =>
            $"{network.Halts[halt].Id} {LocalDateTimePattern.GeneralIso.Format(time.Date.AtMidnight().PlusSeconds(seconds))}";
        return string.Join(
            " | ",
            (way?.Rides ?? []).Select(ride => $"{At(ride.From, ride.Leaves)} {At(ride.To, ride.Arrives)}")
        );
    }
}
