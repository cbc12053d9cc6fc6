using BotPlanner.Bot.Delivery;
using BotPlanner.Bot.Telegram;
using Microsoft.Extensions.Time.Testing;

namespace BotPlanner.Unit.Delivery;

public class PacingTests
{
    private readonly FakeTimeProvider time = new();

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    [Fact]
    public void After_a_burst_calls_are_spaced_out_and_idle_time_earns_one_burst_at_most()
    {
        var pacer = new Pacer(burst: 3, TimeSpan.FromSeconds(1), time);
        time.Advance(TimeSpan.FromHours(1));

        var calls = Enumerable.Range(0, 6).Select(_ => pacer.WaitAsync(key: 1, Cancel)).ToList();

        Assert.Equal(3, calls.Count(call => call.IsCompleted));
        Assert.True(pacer.WaitAsync(key: 2, Cancel).IsCompleted);
    }

    [Fact]
    public async Task A_limit_of_the_whole_bot_ends_with_the_shortest_wait_that_showed_it()
    {
        var limit = new BotWideLimit(time);
        new List<long> { 1, 2, 3 }.ForEach(chat => limit.Refused(chat, TimeSpan.FromMinutes(chat)));

        var waiting = limit.WaitAsync(Cancel);
        time.Advance(TimeSpan.FromSeconds(59));
        Assert.False(waiting.IsCompleted);

        time.Advance(TimeSpan.FromSeconds(1));
        await waiting;
    }

    [Fact]
    public void Chats_that_stay_limited_while_others_get_through_do_not_pause_the_bot_again()
    {
        var limit = new BotWideLimit(time);
        List<long> busy = [1, 2, 3];
        busy.ForEach(chat => limit.Refused(chat, TimeSpan.Zero));
        limit.Passed(4);

        busy.ForEach(chat => limit.Refused(chat, TimeSpan.FromHours(1)));
        Assert.True(limit.WaitAsync(Cancel).IsCompleted);

        busy.ForEach(chat => limit.Refused(chat + 10, TimeSpan.FromHours(1)));
        Assert.False(limit.WaitAsync(Cancel).IsCompleted);
    }
}
