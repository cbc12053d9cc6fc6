using System.Text;
using System.Text.Json.Nodes;
using BotPlanner.Storage.Chats;

namespace BotPlanner.EndToEnd;

public sealed class CityTests : World
{
    [Fact]
    public async Task A_station_that_is_also_a_sight_can_be_named_as_the_start()
    {
        using var scratch = new Scratch();
        var table = scratch.Write(
            "places.csv",
            "id,kind,name,lat,lon\nhall,sight,Town - North Gate,41.1,-8.6\ntrains,transport,Town - North Gate,41.1,-8.6"
        );
        await RunAsync("import", table, "--city", "town", "--zone", "Europe/Lisbon");

        var set = await RunAsync("cities", "set", "town", "--start", "North Gate");

        Assert.True(set.Code == 0, set.Errors);
    }

    [Fact]
    public async Task With_two_cities_the_bot_asks_which_and_keeps_each_trip_in_its_own_time()
    {
        using var scratch = new Scratch();
        await StartAsync();
        Assert.Contains("first day in Macao", (await TypeAsync("/plan")).Text);
        await ImportAsync(scratch.Write("town.dat", Riverton.Xml));

        Assert.Contains("Which city?", (await TypeAsync("/plan 2027-03-27 2")).Text);
        Phone.Send("location", JsonNode.Parse("""{"latitude": 41.01, "longitude": -8.01}"""));
        await SettleAsync();
        Assert.Equal(
            ["Castles", "Galleries", "Museums", "Viewpoints"],
            (await TapAsync("Interests")).Buttons.SkipLast(3).Select(button => button.Label).Order()
        );
        Assert.Contains("OpenStreetMap contributors", (await TapAsync("Plan now")).Text);

        // Portugal's clocks go forward on the second night.
        await TapAsync("Calendar");
        var plan = (
            await new TripStore(Database).FindAsync(await SqlAsync<long>("SELECT chat_id FROM trips"), 1, Cancel)
        ).Plan;
        Assert.All(plan.Days.Index(), day =>
            Assert.Contains(
                $"DTSTART:202703{27 + day.Index}T{(day.Item.Stops[0].Start / 60) - day.Index:00}{day.Item.Stops[0].Start % 60:00}00Z",
                Encoding.UTF8.GetString(Telegram.Files.Last().File.Bytes)
            )
        );
        Assert.StartsWith("Macao · Sun 14 Mar", (await TypeAsync("/plan 2027-03-14 1 in macao")).Text);
        await TapAsync("Plan now");
        Clock.Set("2027-03-28T06:00");
        await TypeAsync("/today");
        Assert.StartsWith("Sat 27 Mar", Phone.Messages[^2].Text);
    }

    [Fact]
    public async Task An_edited_table_keeps_streets_settings_and_trips_and_a_bad_file_changes_nothing()
    {
        using var scratch = new Scratch();
        var map = scratch.Write("town.osm", Riverton.Xml);
        await ImportAsync(
            map,
            "--name",
            "Old Riverton",
            "--holidays",
            scratch.Write("h.csv", "date,name\n2027-04-25,Feast")
        );
        await RunAsync("cities", "set", "riverton", "--start", "quay hotel", "--warnings", Weather.Url + "/cap");
        await RunAsync("cities", "close", "riverton", "river museum", "--from", "2027-03-14");
        await StartAsync();
        var day = (await PlanAsync("riverton 2027-03-14 1")).Text;
        Assert.Matches("(?s)Leave Quay Hotel.*Old Castle", day);
        Assert.DoesNotContain("River Museum", day);

        var table = (await ImportAsync(map, "--print"))
            .Output.Split('\n')
            .Where(row => !row.StartsWith("node-24,", StringComparison.Ordinal))
            .Select(row => row.Replace(",node-24,", ",,", StringComparison.Ordinal));
        Assert.Contains(
            "0 places are new and 1 are gone",
            (await ImportAsync(scratch.Write("t.csv", string.Join('\n', table)))).Output
        );
        Assert.Equal(2, (await ImportAsync(scratch.Write("cut.osm", Riverton.Xml[..900]))).Code);

        Assert.Matches(
            "riverton: Old Riverton · Europe/Lisbon · 4 sights · streets · starts at Quay Hotel\n  warnings: .*/cap\n  closed: River Museum",
            (await RunAsync("cities", "list")).Output
        );
        Assert.Equal(1, await CountAsync("holidays WHERE city_id = 'riverton'"));
        await RunAsync("cities", "remove", "riverton");
        Clock.Set("2027-03-14T17:00");
        Assert.Contains("Running 30 min late", (await TypeAsync("/late 30")).Text);
        Assert.Contains("Old Castle", (await TypeAsync("/trip")).Text);
        Assert.Contains("first day in Macao", (await TypeAsync("/plan")).Text);
    }

    [Fact]
    public async Task Hours_prints_a_line_for_each_value()
    {
        await using var hours = Child.BotPlanner(Settings, "hours", "--date", "2027-01-04", "2027-01-09");

        var lines = (await hours.FinishAsync("Mon - Fri 10.00 - 18.00", "soon")).Output.Split('\n');

        Assert.Equal(
            """{"value":"Mon - Fri 10.00 - 18.00","open":{"2027-01-04":[[600,1080]],"2027-01-09":[]}}""",
            lines[0]
        );
        Assert.StartsWith("""{"value":"soon","open":null,"error":"expected""", lines[1]);
    }

    private Task<Finished> ImportAsync(string file, params string[] more) =>
        RunAsync(["import", file, "--city", "riverton", "--zone", Riverton.Zone, .. more]);
}
