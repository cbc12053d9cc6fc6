using BotPlanner.Planning.Cities;

namespace BotPlanner.Unit.Planning;

public class ClosureTests
{
    [Theory]
    [InlineData(13, false)]
    [InlineData(14, true)]
    [InlineData(16, true)]
    [InlineData(17, false)]
    public void A_closure_covers_its_first_and_last_day_and_no_other(int day, bool isClosed)
    {
        var macao = Fakes.Trips.Macao;
        var closed = new City(
            macao.Info,
            macao.Places,
            macao.Holidays,
            [new("senado-square", new(2027, 3, 14), new(2027, 3, 16))]
        );

        Assert.Equal(isClosed, closed.DoorsOn(closed["senado-square"], new(2027, 3, day)).Open.Count == 0);
    }
}
