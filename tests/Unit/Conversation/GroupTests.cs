using BotPlanner.Bot.Discord;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Cities;

namespace BotPlanner.Unit.Conversation;

public class GroupTests
{
    private const string Join = "Join, or change my wishes";

    [Fact]
    public void A_member_has_four_private_screens_and_one_must_see()
    {
        var chat = Invited()
            .As("Ben")
            .Taps(Join)
            .Sees("1 of 4")
            .Taps("Parks", "Next ›")
            .Sees("Any diet, or hard noes?")
            .Taps("Resorts", "Next ›", "Macau Tower", "A-Ma Temple", "Priorities", "+ Less travel")
            .Sees("4 of 4");

        Assert.All(chat.Messages, message => Assert.True(message.ToSender));
        var wishes = chat.Trip.Request.Members[1].Wishes;
        Assert.Equal(
            "park resort a-ma-temple 3:4:3",
            $"{wishes.Interested.Single()} {wishes.Avoided.Single()} {wishes.MustVisit.Single()} {wishes.Weights}"
        );
    }

    [Fact]
    public void Alone_the_organiser_gets_a_plan_without_a_vote() =>
        new Chat()
            .As("Ana")
            .Types("/plan tomorrow 2")
            .Taps("Plan now")
            .Sees("Day 2 of 2", "Travelling: Ana")
            .DoesNotSee("Vote");

    [Fact]
    public void A_town_with_one_good_plan_offers_one() =>
        Invited(Trips.CityOf("name,lat,lon\nA,22,113\nB,22.001,113\nC,22.002,113"))
            .As("Ben")
            .Taps(Join)
            .As("Ana")
            .Taps("Plan now")
            .Sees("I keep this plan up to date")
            .DoesNotSee("Vote");

    [Fact]
    public void A_late_no_is_flagged_and_holds_once_the_trip_is_planned_again()
    {
        var chat = Invited()
            .Taps("Plan now")
            .As("Ben")
            .Taps(Join)
            .Sees("wishes have changed")
            .Taps("Next ›", "Landmarks")
            .As("Ana")
            .Taps("Plan again", "Vote A", "Close vote");

        Assert.DoesNotContain(chat.Trip.Plan.Sights, sight => sight.Category == "landmark");
    }

    [Fact]
    public void A_no_given_during_the_vote_stops_a_plan_that_breaks_it() =>
        Assert.Null(
            Invited()
                .As("Ben")
                .Taps(Join)
                .As("Ana")
                .Taps("Plan now", "Vote A")
                .As("Ben")
                .Taps("Next ›", "Landmarks")
                .As("Ana")
                .Taps("Close vote")
                .Sees("clashes with a hard no", "Plan again")
                .Trip.Plan
        );

    [Fact]
    public void A_no_given_on_the_way_offers_to_skip_the_stop()
    {
        var chat = Invited().Taps("Plan now").At("2027-03-16T10:00").Types("/done");
        var next = chat.Trip.Plan.Days[0].Stops[1].Place;

        chat.As("Ben")
            .Taps(Join)
            .Sees("offer to skip")
            .Taps("Next ›")
            .Sends(new Input.Typed(next.Name, Under: $"m:{chat.Trip.Group.Invite}:1"))
            .Types("/today")
            .Sees("clashes with a hard no")
            .Taps("Skip it")
            .As("Ana")
            .Taps("Propose it");

        Assert.False(chat.Trip.Plan.Includes(next.Id));
    }

    [Fact]
    public void Text_answers_the_screen_that_it_was_typed_into()
    {
        var chat = Invited().As("Ben").Taps(Join, "Next ›", "Next ›");

        var wishes = chat.Sends(new Input.Typed("macau tower", Under: $"m:{chat.Trip.Group.Invite}:1"))
            .Trip.Request.Members[1]
            .Wishes;

        Assert.Equal((1, 0), (wishes.AvoidedPlaces.Count, wishes.MustVisit.Count));
        chat.As("Ana")
            .Types("/plan")
            .As("Ben")
            .Types("/plan")
            .Sends(new Input.Typed("14 Mar", Under: $"q:{chat.Context.State.Drafts["Ana"].Stamp}"))
            .Sees("for whoever started them");
    }

    [Fact]
    public void Someone_elses_trip_on_the_same_day_does_not_take_over_a_members_commands() =>
        Assert.Equal(
            [true, false],
            Invited()
                .Taps("Plan now")
                .As("Zed")
                .Types("/plan 2027-03-16 1")
                .Taps("Plan now")
                .At("2027-03-16T10:00")
                .As("Ana")
                .Types("/done")
                .Context.Trips.Select(trip => trip.HasBegun)
        );

    [Fact]
    public void Buttons_of_a_closed_vote_change_nothing()
    {
        var chat = Invited()
            .As("Ben")
            .Taps(Join)
            .As("Ana")
            .Taps("Plan now", "See B")
            .Sees("Plan B")
            .Taps("Vote B", "Close vote")
            .Sees("Plan B wins with 1 vote.");

        Assert.Equal(1, chat.Taps("Vote A").Sees("That vote is closed").Taps("Close vote").Trip.PlanVersion);
    }

    [Fact]
    public void Leaving_takes_the_wishes_and_the_vote_along() =>
        Assert.Single(
            Invited()
                .As("Ben")
                .Taps(Join, "Beaches")
                .As("Ana")
                .Taps("Plan now")
                .As("Ben")
                .Taps("Vote B", "Leave")
                .Sees("Plan B · 0 votes", "Travelling: Ana\n")
                .Trip.Request.Members
        );

    [Fact]
    public void Only_the_organiser_cancels_and_the_role_can_be_handed_on()
    {
        var chat = Invited()
            .As("Ben")
            .Taps(Join)
            .Types("/cancel")
            .Sees("Only the organiser, Ana")
            .Sends(new Input.Tapped("t:1:cancel:yes"))
            .Sees("Only the organiser")
            .As("Ana")
            .Taps("Leave")
            .Sees("Hand that over first")
            .Taps("Organise", "Hand over", "Ben")
            .Sees("Ben now organises")
            .Taps("Cancel trip")
            .Sees("Only the organiser, Ben");
        Assert.Equal(TripStatus.Gathering, chat.Trip.Status);

        Assert.Empty(
            chat.As("Ben")
                .Types("/cancel")
                .Taps("Yes, cancel it")
                .Taps(Join)
                .Sees("its trip was cancelled")
                .Context.Trips
        );
    }

    [Fact]
    public void Two_people_can_be_asked_at_once()
    {
        var chat = new Chat()
            .As("Ana")
            .Types("/plan 14 Mar")
            .As("Ben")
            .Types("/plan 1 May")
            .As("Ana")
            .Types("2")
            .Sees("Sun 14 – Mon 15 Mar");

        chat.As("Ben").Types("1").Sees("Sat 1 May · 1 day");
    }

    [Fact]
    public void Fifty_members_fit_every_screen_and_the_next_is_refused()
    {
        var chat = Enumerable
            .Range(2, 49)
            .Aggregate(Invited(), (next, number) =>
                next.As($"{number} " + new string('*', 40)).Taps(Join, number % 2 == 0 ? "Museums" : "Parks")
            );

        chat.As("Late")
            .Taps(Join)
            .Sees("at most 50 members")
            .As("Ana")
            .Taps("Organise", "Hand over", "Remove a member", "Plan now", "See A", "Vote A", "Close vote")
            .Types("/trip")
            .Sees("What is in it for each");
    }

    [Theory]
    [InlineData("@everyone <@1> **x** _y_", "@\u200Beveryone \\<@\u200B1\\> \\*\\*x\\*\\* \\_y\\_")]
    [InlineData("# [a](https://b.c) `d` ||e||", "\\# \\[a\\](https:\u200B//b.c) \\`d\\` \\|\\|e\\|\\|")]
    [InlineData("1. St. Paul's \\", "1\\. St. Paul's \\\\")]
    public void On_discord_nobodys_text_pings_or_formats(string text, string drawn) =>
        Assert.Equal(drawn, (string)DiscordMarkup.Message(Screen.Of(text))["content"]);

    private static Chat Invited(City? city = null) =>
        new Chat(city).As("Ana").Types("/plan 2027-03-16 2").Taps("Ask the group");
}
