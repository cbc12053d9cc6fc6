using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Plans;
using static BotPlanner.Unit.Planning.HybridPlans;

namespace BotPlanner.Unit.Planning;

public class FairnessTests
{
    private const string SixFriends = """
        "members": [{"interested": ["museum"]}, {"interested": ["museum"]}, {"interested": ["museum"]}, {"interested": ["museum"]}, {"interested": ["beach"]}, {"interested": ["buddhist-temple"]}]
        """;

    [Fact]
    public void Each_of_three_really_different_plans_has_something_for_all_six()
    {
        var trip = Trips.Days(2, SixFriends);

        var plans = Planner.Offer(Engine.Paper, Trips.Macao, trip, Skies.Clear(trip), seed: 1);

        Assert.Equal(3, plans.Count);
        Assert.All(plans, plan => Assert.Empty(new PlanValidator(Trips.Macao, trip, Skies.Clear(trip), plan).Faults()));
        Assert.All(plans, plan =>
            Assert.All(trip.Members, member => Assert.Contains(plan.Sights, member.Wishes.Likes))
        );
        Assert.All([(1, 0), (2, 0), (2, 1)], pair =>
            Assert.InRange(Alternatives.Novelty(plans[pair.Item1], plans[pair.Item2]), 0.3, 1)
        );
    }

    [Fact]
    public void A_no_beats_anothers_must_see_but_not_ones_own_and_nobody_is_named()
    {
        var plan = Plan(
            Trips.Days(
                1,
                """ "members": [{"name": "Ana", "avoided": ["resort", "church"], "mustVisit": ["cathedral"]}, {"name": "Ben", "mustVisit": ["venetian"]}] """
            )
        );

        Assert.Equal(
            ["cathedral"],
            plan.Sights.Where(sight => sight.Category is "church" or "resort").Select(sight => sight.Id)
        );
        Assert.Equal(
            "It clashes with a hard no in the group. Whoever wants it can go on their own.",
            Reasons.For(Assert.Single(plan.Unplaced))
        );
    }

    [Fact]
    public void Must_sees_take_turns_even_where_one_member_could_have_more()
    {
        var plan = Plan(
            Trips.Request(
                """
                {"days": [{"date": "2027-03-16", "start": "14:00", "end": "16:15"}],
                 "members": [{"mustVisit": ["ruins-of-st-pauls", "st-dominics-church", "cathedral", "leal-senado"]}, {"mustVisit": ["macau-tower"]}]}
                """
            )
        );

        Assert.All(plan.Shares, share => Assert.NotEmpty(share.Stops));
        Assert.NotEmpty(plan.Unplaced);
    }

    [Fact]
    public void A_group_above_fifty_is_refused() =>
        Assert.Contains(
            "the limit is 50 members",
            Assert
                .Throws<BadInputException>(() =>
                    Trips.Days(1, $"\"members\": [{string.Join(',', Enumerable.Repeat("{}", 51))}]")
                )
                .Message
        );
}
