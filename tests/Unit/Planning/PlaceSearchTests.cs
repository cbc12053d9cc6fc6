namespace BotPlanner.Unit.Planning;

public class PlaceSearchTests
{
    [Theory]
    [InlineData("st pauls", "ruins-of-st-pauls")]
    [InlineData("Saint Paul’s", "ruins-of-st-pauls")]
    [InlineData("大三巴", "ruins-of-st-pauls")]
    [InlineData("sao paulo", "ruins-of-st-pauls")]
    [InlineData("妈阁", "a-ma-temple")]
    [InlineData("Torre de Macau", "macau-tower")]
    [InlineData("macao musuem", "macao-museum")]
    [InlineData("senado sqare", "senado-square")]
    [InlineData("MFM", "airport")]
    [InlineData("hotel lisboa", "hotel-lisboa")]
    public void Finds_a_place_by_any_name_and_despite_a_typo(string query, string id) =>
        Assert.Equal(id, Trips.Macao.Search.Find(query, _ => true).Places[0].Id);

    [Theory]
    [InlineData("Eiffelturm Berlin")]
    [InlineData("🙂")]
    [InlineData("\uFFFE'; DROP TABLE places")]
    public void Finds_nothing_for_a_stranger(string query) =>
        Assert.Empty(Trips.Macao.Search.Find(query, _ => true).Places);

    [Fact]
    public void Is_not_certain_among_several() => Assert.False(Trips.Macao.Search.Find("ferry", _ => true).Certain);
}
