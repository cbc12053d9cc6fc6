using BotPlanner.Fakes.Journeys;

namespace BotPlanner.Unit.Travel;

[Trait("Tier", "Slow")]
public class ReferenceTests
{
    public ReferenceTests() => SharedFiles.Path("travel");

    [Fact]
    public void Porto_s_walks_and_journeys_keep_close_to_the_references()
    {
        var porto = References.Porto();
        var spare = References.DoorToDoor(porto).ConvertAll(journey => journey.Ask().Minutes - journey.Least);

        Assert.InRange(Median(References.PortoWalks(porto).Select(Math.Abs)), 0, 0.05);
        Assert.InRange(spare.Count(minutes => minutes < -3), 0, spare.Count * 0.03);
        Assert.InRange(Median(spare), 0, 6);
        Assert.InRange(spare.Count(minutes => minutes > 15), 0, spare.Count * 0.1);
    }

    [Fact]
    public void Macao_s_walks_keep_close_to_the_reference() =>
        Assert.InRange(Median(References.MacaoWalks().Select(Math.Abs)), 0, 0.05);

    [Theory]
    [InlineData("porto", "porto/stcp.gtfs.zip porto/metro-do-porto.gtfs.zip")]
    [InlineData("sao-paulo", "sao-paulo/sptrans.gtfs.zip")]
    public void The_router_arrives_when_a_connection_scan_does(string city, string feeds) =>
        Assert.Equal([0], References.StopToStop($"{city}/oracle-stop-to-stop.csv", feeds.Split(' ')).Distinct());

    [Fact]
    public void Every_MMRI_case_that_is_not_listed_passes()
    {
        var cases = Mmri.Run().ToList();

        Assert.Equal(22, cases.Count);
        Assert.All(cases, one => Assert.Equal(one.Expected, one.Found));
    }

    private static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is var all ? all[all.Count / 2] : 0;
}
