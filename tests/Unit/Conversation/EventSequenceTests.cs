using System.Globalization;
using BotPlanner.Bot.Cli;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Unit.Conversation;

/// <summary>
/// Seeded lives of a trip, alone and in a group, with undo, ticks taken back, votes and jumps of the clock.
/// </summary>
[Trait("Tier", "Slow")]
public class EventSequenceTests
{
    private const int Steps = 60;

    public static TheoryData<int> Seeds =>
        [
            .. Enumerable.Range(
                1,
                int.Parse(Environment.GetEnvironmentVariable("SEQUENCES") ?? "40", CultureInfo.InvariantCulture)
            ),
        ];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_input_is_answered_and_the_whole_trip_holds_after_each(int seed)
    {
        var life = new TripLife(seed);
        for (var step = 0; step < Steps; step++)
        {
            var (before, act) = (life.Chat.Trip, life.Next());
            life.Chat.Sends(act);

            var faults =
                life.Chat.Screens.Count == 0 && act is not Input.Watched
                    ? ["there is no answer"]
                    : WholeTrip.Faults(before, life.Chat.Context);
            faults.AddRange(
                Safety.Now(life.Chat.Context).MustStayInside && life.Chat.Screens.Any(screen => screen.LeadsOut)
                    ? ["it leads out in danger"]
                    : []
            );
            Assert.True(
                faults.Count == 0,
                $"{string.Join('\n', faults)}\nAfter:\n{string.Join('\n', life.Log.TakeLast(14))}\n{life.Chat.Text}\n{(life.Chat.Trip.Plan is { } plan ? PlanCommand.Text(plan) : "")}"
            );
        }
    }

    [Fact]
    public void The_sequences_reach_each_kind_of_event()
    {
        var said = string.Concat(
            Enumerable
                .Range(1, 8)
                .Select(seed => new TripLife(seed))
                .SelectMany(life =>
                    Enumerable.Range(0, Steps).Select(_ => life.Chat.Sends(life.Next()).Text + life.Log[^1])
                )
        );

        Assert.All(
            ["Undone", "too late for that", ":undo:", "wins with", "re-timed today", "Your trip is now", "Stay inside"],
            words => Assert.Contains(words, said)
        );
    }
}
