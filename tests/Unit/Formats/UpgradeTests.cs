using System.Text.Json;
using System.Text.Json.Nodes;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using BotPlanner.Storage.Format;

namespace BotPlanner.Unit.Formats;

public class UpgradeTests
{
    private const string Hotel = """{"point": {"lat": 22.19, "lon": 113.54}}""";

    private const string FirstDay = $$$"""
        {"date": "2027-03-14", "hours": {"start": 540, "end": 1080}, "from": {{{Hotel}}}, "weather": {"spells": []}, "stops": [
          {"kind": "visit", "place": {"id": "fort", "point": {"lat": 22.2, "lon": 113.5}}, "start": 560, "end": 600, "indoor": true,
           "locked": true, "travel": {"mode": "bus", "minutes": 17, "metres": 1500, "basis": "straight-line"}},
          {"kind": "meal", "purpose": "lunch", "start": 720, "end": 780, "indoor": false, "travel": {"mode": "walk", "minutes": 0, "metres": 0}},
          {"kind": "end", "place": {{{Hotel}}}, "start": 790, "end": 790, "travel": {"mode": "walk", "minutes": 10, "metres": 600, "basis": "streets"}}]}
        """;

    private const string FirstPlan =
        $$"""{"engine": "hybrid", "seed": 1, "unplaced": [], "warnings": [], "days": [{{FirstDay}}]}""";

    [Fact]
    public void A_leg_of_the_first_version_gets_its_departure_and_its_one_segment()
    {
        var stops = StoredJson.Read<Plan>(FirstPlan).Days[0].Stops;

        Assert.Equal(
            [
                new(543, [new(TravelMode.Bus, 17, 1500)]),
                new(720, []),
                new Leg(780, [new(TravelMode.Walk, 10, 600, Basis.Streets)]),
            ],
            stops.Select(stop => stop.Travel)
        );
        Assert.True(stops is [Visit { Indoor: true, Locked: true }, Meal { Purpose: Purpose.Lunch }, DayEnd]);
    }

    [Fact]
    public void So_does_one_in_a_ballot() =>
        Assert.Equal(
            543,
            StoredJson
                .Read<Group>($$"""{"invite": "i", "organiser": "o", "members": [], "ballot": [{{FirstPlan}}]}""")
                .Ballot[0]
                .Days[0]
                .Stops[0]
                .Travel.Departs
        );

    [Fact]
    public void A_count_of_ticks_becomes_the_ids_of_those_stops() =>
        Assert.Equal(
            ["visit:fort", "meal:Lunch"],
            StoredJson.Read<Progress>("""{"stopsDone": {"2027-03-14": 2}}""", StoredJson.Read<Plan>(FirstPlan)).Done[
                new(2027, 3, 14)
            ]
        );

    [Fact]
    public void A_document_carries_its_version_and_is_upgraded_only_once()
    {
        var written = StoredJson.Write(StoredJson.Read<Plan>(FirstPlan));

        Assert.Equal(StoredJson.Version, (int)JsonNode.Parse(written)["v"]);
        Assert.Equal(written, StoredJson.Write(StoredJson.Read<Plan>(written)));
        Assert.Equal(written, StoredJson.Write(StoredJson.Read<Plan>($" {written}")));
    }

    [Fact]
    public void One_from_a_later_release_is_refused_rather_than_misread() =>
        Assert.Contains(
            "later release",
            Assert.Throws<JsonException>(() => StoredJson.Read<Progress>("""{"v": 20}""")).Message
        );

    [Fact]
    public void A_stop_keeps_its_id_when_it_moves_and_a_repeat_is_numbered()
    {
        var day = StoredJson.Read<Plan>(FirstPlan).Days[0];
        Stop Shelter(int start) =>
            new Rest(null, start, start + 30, Journey.None.LeavingAt(start)) { Purpose = Purpose.Shelter };

        var moved = day with
        {
            Stops = [Shelter(540), day.Stops[1], Shelter(800), day.Stops[0] with { Start = 900 }, day.Ending],
        };

        Assert.Equal(["rest:Shelter", "meal:Lunch", "rest:Shelter:2", "visit:fort", "end"], moved.StopIds);
    }
}
