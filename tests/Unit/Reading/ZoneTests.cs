using BotPlanner.Worker.Downloads;

namespace BotPlanner.Unit.Reading;

public class ZoneTests
{
    [Theory]
    [InlineData(28.61, 77.21, "Asia/Kolkata")]
    [InlineData(39.91, 116.39, "Asia/Shanghai")]
    [InlineData(37.39, -5.99, "Europe/Madrid")]
    [InlineData(26.21, 127.68, "Asia/Tokyo")]
    [InlineData(-16.8, 180, "Pacific/Fiji")]
    [InlineData(48.58, 7.79, "Europe/Paris")]
    [InlineData(42.05, -8.64, "Europe/Madrid Europe/Lisbon")]
    [InlineData(36.14, -5.35, "Europe/Gibraltar Europe/Madrid")]
    public void Only_a_border_leaves_a_doubt(double lat, double lon, string zones) =>
        Assert.Equal(zones.Split(' '), Zones.Guesses(new(lat, lon), country: null));

    [Fact]
    public void A_known_country_settles_it() => Assert.Equal(["Europe/Lisbon"], Zones.Guesses(new(42.05, -8.64), "PT"));

    [Theory]
    [InlineData(90, 0)]
    [InlineData(-40, -130)]
    public void At_sea_the_nearest_main_cities_are_offered(double lat, double lon) =>
        Assert.Equal(4, Zones.Guesses(new(lat, lon), country: null).Count);
}
