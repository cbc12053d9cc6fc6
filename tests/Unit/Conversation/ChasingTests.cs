using static BotPlanner.Unit.Conversation.Friends;

namespace BotPlanner.Unit.Conversation;

public class ChasingTests
{
    [Fact]
    public void Those_who_have_not_answered_are_mentioned_once_and_then_planned_for()
    {
        var chat = Three().Types("/deadline tomorrow 18:00").Sees("Answers by Tue 9 Mar, 18:00");

        chat.At("2027-03-09T14:55")
            .IsWatched()
            .HearsNothing()
            .At("2027-03-09T15:00")
            .IsWatched()
            .Sees("wishes for Tue 16 – Wed 17 Mar are still missing");
        Assert.Equal(["Cy"], Mentioned(chat));
        chat.At("2027-03-09T17:00")
            .IsWatched()
            .HearsNothing()
            .At("2027-03-09T18:00")
            .IsWatched()
            .Sees("time for answers is up", "Vote A");
    }

    [Theory]
    [InlineData("3 h", "13:00 today")]
    [InlineData("20:00", "20:00 today")]
    [InlineData("9:00", "Tue 9 Mar, 09:00")]
    [InlineData("friday", "Fri 12 Mar, 20:00")]
    [InlineData("2 days", "Wed 10 Mar, 10:00")]
    [InlineData("明天 20:00", "Tue 9 Mar, 20:00")]
    [InlineData("amanhã 20:00", "Tue 9 Mar, 20:00")]
    [InlineData("today 8:00", "That time has passed")]
    [InlineData("20 March", "The latest is Tue 16 Mar, 08:00")]
    [InlineData("whenever", "could not read “whenever”")]
    public void A_time_can_be_typed(string typed, string answer) => Gathered().Types($"/deadline {typed}").Sees(answer);

    [Fact]
    public void A_vote_closes_at_its_time_and_the_organisers_own_vote_breaks_a_tie()
    {
        var chat = Three()
            .Taps("Plan now", "Organise", "Set a time", "3 h", "Vote B")
            .As("Ben")
            .Taps("Vote A")
            .At("2027-03-08T11:30")
            .IsWatched();

        Assert.Equal(["Cy"], Mentioned(chat));
        chat.At("2027-03-08T13:00")
            .IsWatched()
            .Sees("The time for the vote is up. Plan B wins with 1 vote; Ana broke the tie", "Day 2 of 2");
        Assert.Null(chat.Trip.Group.WakesAt);
    }

    [Fact]
    public void It_closes_when_all_have_voted() =>
        Three()
            .Taps("Plan now", "Vote A")
            .As("Ben")
            .Taps("Vote B")
            .DoesNotSee("wins with")
            .As("Cy")
            .Taps("Vote B")
            .Sees("Everyone has voted. Plan B wins with 2 votes.");

    [Fact]
    public void A_trip_that_nobody_looks_after_is_settled_on_its_eve()
    {
        var chat = Three()
            .At("2027-03-15T17:55")
            .IsWatched()
            .At("2027-03-15T18:00")
            .IsWatched()
            .Sees("Vote A")
            .At("2027-03-15T19:00")
            .IsWatched();

        Assert.Equal(["Ana", "Ben", "Cy"], Mentioned(chat));
        chat.At("2027-03-15T20:00")
            .IsWatched()
            .Sees("Plan A wins with 0 votes; of the plans that were level, I took the best");
    }

    [Fact]
    public void So_is_a_vote_that_was_opened_before_votes_had_a_time()
    {
        var chat = Three().Taps("Plan now");

        chat.Stores(chat.Trip with { Group = chat.Trip.Group with { Cutoff = null } })
            .At("2027-03-12T10:00")
            .IsWatched()
            .At("2027-03-15T20:00")
            .IsWatched()
            .Sees("Plan A wins");
    }

    [Fact]
    public void A_vote_whose_plans_all_break_a_newer_no_is_planned_again() =>
        Three()
            .Taps("Plan now")
            .As("Cy")
            .Taps(Join, "Next ›", "Museums")
            .At("2027-03-15T20:00")
            .IsWatched()
            .Sees("so I am planning again");

    [Fact]
    public void On_the_day_a_member_stands_in_for_a_silent_organiser_who_can_take_it_back()
    {
        var chat = Three()
            .Settled()
            .At("2027-03-16T10:00")
            .As("Ben")
            .Taps("Organise", "Stand in")
            .Sees("Ben now stands in");

        Assert.Equal(["Ana"], Mentioned(chat));
        chat.Taps("Organise")
            .Sees("Remove a member")
            .As("Cy")
            .Taps("Take it back")
            .Sees("That button is for the organiser")
            .As("Ana")
            .Taps("Take it back")
            .Sees("Ana now organises");
    }

    [Theory]
    [InlineData(true, "Ana")]
    [InlineData(false, "Ben")]
    public void Otherwise_the_organiser_is_asked_first(bool answers, string organiser)
    {
        var chat = Three().As("Ben").Taps("Plan now", "Stand in").Sees("will from Tue 9 Mar, 10:00");

        (answers ? chat.As("Ana").Types("/trip") : chat).At("2027-03-09T10:00").IsWatched();

        Assert.Equal(organiser, chat.Trip.Group.Organiser);
    }

    [Fact]
    public void One_who_was_heard_this_morning_is_not_silent() =>
        Three()
            .Settled()
            .At("2027-03-16T09:30")
            .Types("/today")
            .At("2027-03-16T10:00")
            .As("Ben")
            .Taps("Organise", "Stand in")
            .Sees("will from 10:10 today");

    [Fact]
    public void A_removed_member_stays_out_until_the_list_is_opened() =>
        Three()
            .Taps("Organise", "Remove a member", "Ben")
            .Sees("Ana has removed Ben", "1 of 2 answered")
            .As("Ben")
            .Taps(Join)
            .Sees("You cannot join")
            .As("Ana")
            .Taps("Close the list")
            .As("Dee")
            .Taps(Join)
            .Sees("You cannot join")
            .As("Cy")
            .Taps(Join)
            .Sees("1 of 4")
            .As("Ana")
            .Taps("Open the list")
            .As("Ben")
            .Taps(Join)
            .Sees("1 of 4");

    [Fact]
    public void A_renewed_link_ends_the_old_one()
    {
        var chat = Three();
        var old = chat.Button(Join);

        chat.Taps("Organise", "Renew the link")
            .As("Dee")
            .Taps(old)
            .Sees("That invitation is not for a trip here")
            .Taps(Join)
            .Sees("1 of 4");
    }

    [Fact]
    public void The_organiser_can_turn_side_trips_off() =>
        Assert.Equal(
            (true, false),
            (
                Torn().Settled().Planned.Plan.IsSplit,
                Torn().Taps("Organise", "Turn side trips off").Settled().Planned.Plan.IsSplit
            )
        );

    [Fact]
    public void Ideas_are_counted_and_the_plan_says_which_got_in()
    {
        var chat = Three()
            .As("Ben")
            .Types("/idea giant panda pavilion")
            .Sees("Ben suggests Macao Giant Panda Pavilion", "👍 1")
            .Taps("Macao Giant Panda Pavilion")
            .Sees("already")
            .As("Cy")
            .Taps("Macao Giant Panda Pavilion")
            .Sees("👍 2")
            .Types("/idea https://maps.apple.com/?q=Lojinha&ll=22.2,113.545")
            .Sees("Cy suggests Lojinha")
            .Types("/idea xyzzy")
            .Sees("I found nothing called")
            .As("Gus")
            .Types("/idea macau tower")
            .Sees("Only members");

        chat.Settled();
        Assert.Matches("Ideas that got in: Macao Giant Panda Pavilion", chat.Text);
        Assert.Matches(@"Panda Pavilion · ✓ \w+ 1\d Mar", chat.Text);
    }

    [Fact]
    public void An_idea_that_nobody_is_for_goes() =>
        Assert.Empty(Three().Types("/idea macau tower").Taps("Macau Tower", "Take my 👍 back").Trip.Group.Ideas);

    private static Chat Three() => Gathered(("Ana", "Museums"), ("Ben", "Parks"), ("Cy", null));

    private static IEnumerable<string> Mentioned(Chat chat) =>
        chat
            .Screens.SelectMany(screen => screen.Lines)
            .SelectMany(line => line.Spans)
            .Select(span => span.Mentions)
            .OfType<string>();
}
