using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Unit.Conversation;

/// <summary>A member's changes, and what the rest of the chat sees of them.</summary>
public class MotionTests
{
    [Fact]
    public void A_change_needs_a_majority_and_says_whose_it_is()
    {
        var (chat, sight) = Proposed();

        chat.Sees("Ben proposes a change", "It needs Ana, or 3 of the 5")
            .Taps("Agree")
            .As("Cy")
            .Taps("Agree")
            .Sees("👍 Ben, Cy");
        Assert.True(chat.Planned.Plan.Includes(sight));

        chat.As("Dee").Taps("Agree").Sees("Agreed by Ben, Cy, Dee", "By Ben", "Last changed by Ben");
        Assert.False(chat.Planned.Plan.Includes(sight));
        chat.As("Eli")
            .Taps("Agree")
            .Sees("already answered")
            .Types("/undo")
            .Sees("That change is Ben's")
            .As("Ben")
            .Types("/undo")
            .Sees("Undone", "By Ben");
    }

    [Theory]
    [InlineData("Ana", "Agree", "Agreed by", false)]
    [InlineData("Ana", "No", "Turned down by Ana", true)]
    [InlineData("Ben", "No", "Turned down by Ben", true)]
    [InlineData("Cy Dee Eli", "No", "Turned down by Cy, Dee, Eli", true)]
    [InlineData("Gus", "Agree", "Only members", true)]
    public void Or_the_organiser_decides_or_it_is_withdrawn_or_outvoted(
        string members,
        string tap,
        string result,
        bool stays
    )
    {
        var (chat, sight) = Proposed();

        members.Split(' ').Aggregate(chat, (next, member) => next.As(member).Taps(tap)).Sees(result);

        Assert.Equal(stays, chat.Planned.Plan.Includes(sight));
    }

    [Fact]
    public void It_outlasts_what_others_look_at_meanwhile()
    {
        var (chat, sight) = Proposed();
        var agree = chat.Button("Agree");
        var day = chat.Planned.Plan.Days[0];

        chat.As("Cy")
            .Edits(day.Date, Words.Name(day.Visits.First()), "Remove")
            .At("2027-03-09T10:00")
            .As("Ana")
            .Taps(agree);

        Assert.Equal(
            (false, true),
            (chat.Planned.Plan.Includes(sight), chat.Planned.Plan.Includes(day.Visits.First().SightId))
        );
    }

    [Fact]
    public void Ticks_and_delays_need_nobody() =>
        Planned()
            .At("2027-03-16T10:00")
            .As("Ben")
            .Types("/done")
            .Sees("· Ben")
            .Types("/late 90")
            .Taps("Apply")
            .Sees("By Ben");

    [Theory]
    [InlineData("/today")]
    [InlineData("/trip")]
    [InlineData("/edit")]
    [InlineData("/weather")]
    [InlineData("/nearby")]
    [InlineData("/about monte fort")]
    [InlineData("/group")]
    [InlineData("/idea")]
    [InlineData("/ask where can we eat?")]
    [InlineData("/ask add lou kau mansion tomorrow")]
    public void Looking_is_private_and_takes_no_buttons_off_anyone(string command)
    {
        var chat = Planned().At("2027-03-16T10:00").As("Ben").Types(command);

        Assert.NotEmpty(chat.Messages);
        Assert.All(chat.Messages, message => Assert.Equal((Route.Whisper, null), (message.Route, message.Card)));
    }

    [Fact]
    public void A_change_redraws_the_pinned_plan_and_the_day_that_was_posted()
    {
        var chat = Friends.Torn().Taps("Organise", "Turn side trips off").Settled();
        Assert.Equal(
            Pinning.Pin,
            chat.Messages.Single(message => message.Card == Card.GroupOf(chat.Trip)).Screen.Pinning
        );
        var day = chat.Planned.Plan.Days[1];
        var name = Words.Name(day.Visits.Last());

        chat.Edits(day.Date, name, "Remove", "Apply");

        var edits = chat.Messages.Where(message => message.Placing == Placing.OverCard).ToList();
        Assert.Equal([Card.DayOf(chat.Trip, 1), Card.GroupOf(chat.Trip)], edits.Select(message => message.Card));
        Assert.All(edits, message =>
            Assert.DoesNotContain(message.Screen.Texts, text => text.Contains(name, StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_tick_on_time_redraws_neither()
    {
        var chat = Planned();
        var day = chat.Planned.Plan.Days[0];

        Assert.DoesNotContain(chat.At(day, day.Stops[0].End - 2).Types("/done").Messages, message =>
            message.Placing == Placing.OverCard
        );
    }

    [Fact]
    public void Planning_again_strikes_the_old_days_out_and_unpins()
    {
        var chat = Planned()
            .As("Flo")
            .Taps(Friends.Join)
            .As("Ana")
            .Taps("Plan again")
            .Sees("Tue 16 Mar: this plan no longer holds", "Wed 17 Mar: this plan no longer holds");

        Assert.Contains(chat.Messages, message => message.Screen.Pinning == Pinning.Unpin);
    }

    private static Chat Planned() => Friends.Torn().Taps("Organise", "Turn side trips off").Settled();

    private static (Chat Chat, string Sight) Proposed()
    {
        var chat = Planned();
        var day = chat.Planned.Plan.Days[1];
        var visit = day.Visits.Last();
        chat.As("Ben").Edits(day.Date, Words.Name(visit), "Remove");
        Assert.All(chat.Messages, message => Assert.Equal(Route.Whisper, message.Route));
        return (chat.Taps("Propose it"), visit.SightId);
    }
}
