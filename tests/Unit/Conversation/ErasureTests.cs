using BotPlanner.Conversation.Model;
using BotPlanner.Storage.Format;

namespace BotPlanner.Unit.Conversation;

public class ErasureTests
{
    [Fact]
    public void An_open_vote_no_longer_names_the_person()
    {
        var trip = Gathered().Trip;
        Assert.Contains("Quentin", StoredJson.Write(trip.Group.Ballot));
        Assert.DoesNotContain("Quentin", StoredJson.Write<object>(new Erasure("Quentin", "Quentin").From(trip)));
    }

    [Fact]
    public void Nor_does_the_last_tick()
    {
        var trip = Gathered().Taps("Vote A", "Close vote").At("2027-03-14T09:40").As("Quentin").Types("/done").Trip;
        Assert.Equal("Quentin", trip.Progress.LastTick.By);
        Assert.Null(new Erasure("Quentin", "Another name").From(trip).Progress.LastTick);
    }

    [Fact]
    public void A_bystander_changes_nothing()
    {
        var trip = Gathered().Taps("Vote A", "Close vote").At("2027-03-14T09:40").Types("/late 90").Trip;
        Assert.NotNull(trip.Progress.Proposal);
        Assert.Equal(StoredJson.Write<object>(trip), StoredJson.Write<object>(new Erasure("Eve", "Eve").From(trip)));
    }

    [Fact]
    public void Starting_a_trip_does_not_let_an_outsider_silence_anothers_warnings()
    {
        var chat = Gathered()
            .As("Eve")
            .Types("/plan 2027-04-14 1")
            .Taps("Ask the group")
            .Types("/settings")
            .Taps("Danger warnings")
            .Sees("Only the organiser, Ana");
        Assert.Empty(chat.Context.State.Preferences.Muted);
    }

    private static Chat Gathered() =>
        new Chat()
            .As("Ana")
            .Types("/plan 2027-03-14 1")
            .Taps("Ask the group")
            .As("Quentin")
            .Taps("Join, or change my wishes", "Beaches")
            .As("Ana")
            .Taps("Plan now");
}
