using System.Text.Json.Nodes;
using BotPlanner.Fakes.Journeys;

namespace BotPlanner.EndToEnd;

public sealed class TravelTests : World
{
    private const string ToTheBeach = """{"from": "inn", "to": "beach", "leave": "2027-03-16T09:00"}""";

    [Fact]
    public async Task An_imported_timetable_is_ridden_outlives_a_new_table_and_a_broken_feed_and_can_be_dropped()
    {
        using var scratch = new Scratch();
        string[] import =
        [
            "import",
            scratch.Write("places.csv", Lineton.Places),
            "--city",
            "lineton",
            "--zone",
            "Asia/Macau",
        ];
        var broken = Lineton.Feed.Replacing("stops.txt", "22.007", "north").WriteTo(scratch, "broken.zip");

        Assert.Contains(
            "2 lines, 5 stops",
            (await RunAsync([.. import, "--transit", Lineton.Feed.WriteTo(scratch)])).Output
        );
        Assert.Equal(0, (await RunAsync(import)).Code);
        var refused = await RunAsync([.. import, "--transit", broken]);
        var way = JsonNode.Parse((await RouteAsync(["--city", "lineton"], ToTheBeach)).Output);
        var inTime = JsonNode.Parse(
            (
                await RouteAsync(
                    ["--city", "lineton"],
                    """{"from": "inn", "to": "museum", "arrive": "2027-03-16T09:55"}"""
                )
            ).Output
        );
        await RunAsync([.. import, "--transit", "none"]);

        Assert.Equal("09:37", (string)inTime["departs"]);
        Assert.Equal(2, refused.Code);
        Assert.Contains("broken.zip: stops.txt, row 3, column stop_lat", refused.Errors);
        Assert.Equal(
            ("bus", 44, "09:00", 2.8),
            ((string)way["mode"], (int)way["minutes"], (string)way["departs"], (double)way["fare"])
        );
        Assert.Equal(
            ["walk", "bus 1 A B", "walk", "tram 7 T C"],
            way["segments"]
                .AsArray()
                .Select(segment => $"{segment["mode"]} {segment["line"]} {segment["from"]} {segment["to"]}".Trim())
        );
        Assert.Equal(
            44,
            way["segments"].AsArray().Sum(segment => (int)segment["minutes"] + ((int?)segment["wait"] ?? 0))
        );
        Assert.Null(JsonNode.Parse((await RouteAsync(["--city", "lineton"], ToTheBeach)).Output)["segments"]);
    }

    [Fact]
    public async Task Route_answers_each_line_until_a_bad_one_which_it_names()
    {
        const string ToTaipa = """{"from": "hotel-lisboa", "to": "taipa-houses", "leave": "2027-03-16T09:00"}""";

        var answered = await RouteAsync(["--transport", "taxi"], ToTaipa, "", ToTheBeach);

        Assert.Equal("taxi", (string)JsonNode.Parse(answered.Output)["mode"]);
        Assert.Equal(2, answered.Code);
        Assert.Matches("line 3.*from.*inn", answered.Errors);
    }

    private async Task<Finished> RouteAsync(string[] arguments, params string[] lines)
    {
        await using var route = Child.BotPlanner(Settings, ["route", .. arguments]);
        return await route.FinishAsync(lines);
    }
}
