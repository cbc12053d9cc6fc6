using BotPlanner.Bot.Cli;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Tables;
using NodaTime;

namespace BotPlanner.Unit.Reading;

[Trait("Tier", "Slow")]
public class RealCityTests
{
    [Theory]
    [InlineData(
        "osm/porto-centre.osm.pbf",
        "Europe/Lisbon",
        "Bolsa|Clérigos|Lello|Sé do Porto|Dom Luís|São Bento|Bolhão|São Francisco|Ribeira",
        9
    )]
    [InlineData(
        "osm/munich-altstadt.osm.pbf",
        "Europe/Berlin",
        "Marienplatz|Residenz|frauen|Hofbräuhaus|Viktualienmarkt|Neues Rathaus|Peter|Deutsches Museum|Theatiner",
        7
    )]
    [InlineData("osm/monaco.osm.pbf", "Europe/Monaco", "Casino|Palais|Océanographique|Cathédrale|Exotique|Japonais", 5)]
    public async Task Two_default_days_hold_what_a_guidebook_lists_and_can_be_followed(
        string name,
        string zone,
        string guidebook,
        int least
    )
    {
        const string Request = """{"days": [{"date": "2027-05-11"}, {"date": "2027-05-12"}]}""";
        var city = Read(name, zone);
        var plan = Planner.Plan(Engine.Hybrid, city, Trips.Request(Request, city), Forecast.None, 1);
        using var scratch = new Scratch();

        var check = await SharedFiles.RunToolAsync(
            "check_plan.py",
            scratch.Write("p.csv", PlacesCsv.Write(city.Places)),
            scratch.Write("r.json", Request),
            scratch.Write("plan.json", PlanJson.Write(plan, city))
        );

        Assert.Equal("OK\n", check.Output);
        Assert.InRange(
            guidebook
                .Split('|')
                .Count(sight =>
                    plan.Visits.Any(stop => city[stop.Place.Id].Name.Contains(sight, StringComparison.Ordinal))
                ),
            least,
            9
        );
    }

    [Theory]
    [InlineData("porto", "osm/porto-centre.osm.pbf", "Europe/Lisbon")]
    [InlineData("munich", "osm/munich-altstadt.osm.pbf", "Europe/Berlin")]
    [InlineData("monaco", "osm/monaco.osm.pbf", "Europe/Monaco")]
    public void Eight_of_a_guidebook_s_ten_are_in_the_top_fifteen(string id, string name, string zone)
    {
        var leading = LeadingSights.In(Read(name, zone), id);

        Assert.Equal(10, leading.Count);
        Assert.True(leading.Count(sight => sight.Rank <= 15) >= 8, string.Join(", ", leading));
    }

    [Fact]
    public void In_Porto_the_far_bank_is_reached_over_a_bridge()
    {
        var city = Read("osm/porto-centre.osm.pbf", "Europe/Lisbon");
        var (quay, market) = (
            city.Sights.First(sight => sight.Name == "Praça da Ribeira"),
            city.Sights.First(sight => sight.Name == "Mercado Beira Rio")
        );

        Assert.InRange(
            city.TravelFor(new Mobility(false, false, Transport.Walk))
                .Typical(city.SpotOf(quay), city.SpotOf(market))
                .Metres / quay.Point.MetresTo(market.Point),
            2,
            4
        );
    }

    [Theory]
    [InlineData("tables/belem-apify-attractions.csv", "America/Belem", "Theatro da Paz", 14)]
    [InlineData("tables/lim-POI-Edin.csv", "Europe/London", "Arthur's Seat", 29)]
    [InlineData("osm/berlin-siegessaeule-website-export.osm", "Europe/Berlin", "Siegessäule", 6)]
    [InlineData("geojson/london-bloomsbury-overpass.json", "Europe/London", "Wellcome Collection", 20)]
    [InlineData(
        "geojson/los-angeles-museums-turbo.geojson",
        "America/Los_Angeles",
        "Japanese American National Museum",
        20
    )]
    [InlineData("geojson/san-francisco-sightseeing-turbo.geojson", "America/Los_Angeles", "Twin Peaks", 100)]
    public void A_file_imports_as_it_is(string name, string zone, string sight, int least)
    {
        var sights = Read(name, zone).Sights;

        Assert.Contains(sights, place => place.Name == sight);
        Assert.InRange(sights.Count, least, 500);
    }

    [Fact]
    public void A_table_of_several_cities_lists_them_and_each_imports()
    {
        const string Name = "tables/indonesia-tourism_with_id.csv";
        var refusal = Assert.Throws<BadInputException>(() => Read(Name, "Asia/Jakarta")).Message;

        Assert.All(["Jakarta", "Yogyakarta", "Bandung", "Semarang", "Surabaya"], city =>
        {
            Assert.Contains(city, refusal);
            Assert.InRange(
                Read(Name, "Asia/Jakarta", new() { Where = [new("City", city)], SkipBadRows = true }).Sights.Count,
                40,
                130
            );
        });
    }

    private static City Read(string name, string zone, ImportOptions? options = null)
    {
        var info = new CityInfo("city", "City", DateTimeZoneProviders.Tzdb[zone]);
        var file = CityFile.Read(SharedFiles.Path($"cities/{name}"), (options ?? new()) with { Zone = info.Zone });
        return Riverton.CityOf(file, info);
    }
}
