using System.Diagnostics;
using BotPlanner.Planning;
using BotPlanner.Worker.Jobs;
using Microsoft.Extensions.DependencyInjection;
using NodaTime;

namespace BotPlanner.EndToEnd;

public class TelegramFaultTests : World
{
    [Fact]
    public async Task A_step_that_fails_is_tried_again_and_then_gets_an_apology()
    {
        var clock = new FailingClock(Clock);
        await StartAsync(Bot.Cli.Role.Bot, services => services.AddSingleton<IClock>(clock));
        clock.Arm(times: 1);
        Assert.Contains("Hello", (await TypeAsync("/start")).Text);
        clock.Arm(times: 2);
        Assert.Contains("went wrong on my side", (await TypeAsync("/start")).Text);
        Assert.Contains("Hello", (await TypeAsync("/start")).Text);
    }

    [Fact]
    public async Task Polling_backs_off_from_conflicts()
    {
        Telegram.Refuse("getUpdates", new(409, "Conflict: terminated by other getUpdates request"), times: 3);
        await StartAsync();
        await TypeAsync("/start");

        var polls = Telegram.Calls.Where(call => call.Method == "getUpdates").Select(call => call.At).ToList();
        Assert.All([1, 2, 3], retry =>
            Assert.True(
                Stopwatch.GetElapsedTime(polls[retry - 1], polls[retry]).TotalSeconds > 0.2 * Math.Pow(2, retry)
            )
        );
    }

    [Fact]
    public async Task A_double_tap_makes_one_change_and_one_job_and_keeps_the_keyboard()
    {
        await StartAsync();
        await TypeAsync("/plan 2027-03-14 1");
        var sliders = await TapAsync("More", "Priorities");
        for (var tap = 0; tap < 2; tap++)
        {
            Phone.Tap("+ Top sights", sliders);
            await SettleAsync();
        }

        Assert.Contains(Telegram.Calls, call =>
            call.Refusal?.Message.Contains("not modified", StringComparison.Ordinal) == true
        );
        Assert.Contains("5 Top sights", Assert.Single(Phone.Messages).Text);
        Assert.Equal(sliders.Buttons.Count, Phone.Last.Buttons.Count);

        Phone.Tap("Plan now", sliders);
        Phone.Tap("Plan now", sliders);
        await SettleAsync();
        Assert.Equal((1, 1), (await CountJobsAsync(), await CountAsync("plans")));
    }

    [Fact]
    public async Task An_update_delivered_twice_is_handled_once()
    {
        await StartAsync();
        var update = Phone.Type("/help");
        await SettleAsync();

        Telegram.Push(update);
        await SettleAsync();

        Assert.Single(Phone.Messages);
    }

    [Fact]
    public async Task A_tap_is_answered_while_the_planner_stalls_and_a_refused_answer_stops_nothing()
    {
        using var stall = new ManualResetEventSlim();
        await StartAsync(change: services =>
            services.AddSingleton<PlanTrip>(
                (city, request, forecast, seed) =>
                {
                    stall.Wait(TimeSpan.FromMinutes(2));
                    return Planner.Offer(Planner.DefaultEngine, city, request, forecast, seed);
                }
            )
        );
        await TypeAsync("/plan 2027-03-14 1");
        Telegram.Refuse(
            "answerCallbackQuery",
            TelegramRules.BadRequest("query is too old and response timeout expired or query ID is invalid")
        );

        Phone.Tap("Plan now");
        await Wait.UntilAsync(() =>
            Telegram.Calls.Any(call => call.Method == "answerCallbackQuery")
            && Phone.Last.Text.Contains("Planning with this", StringComparison.Ordinal)
        );
        Assert.Equal(0, await CountAsync("plans"));
        stall.Set();
        await SettleAsync();

        Assert.StartsWith("Sun 14 Mar", Phone.Last.Text);
    }

    [Fact]
    public async Task Days_arrive_once_and_in_order_through_a_429_and_a_502()
    {
        await StartAsync();
        await TypeAsync("/plan 2027-03-14 3");
        Telegram.Refuse("sendMessage", new(429, "Too Many Requests: retry after 2", retryAfter: 2));
        Telegram.Refuse("sendMessage", new(502, "Bad Gateway"));

        await TapAsync("Plan now");

        Assert.Equal(["Sun 14", "Mon 15", "Tue 16"], Phone.Messages.Skip(1).Select(message => message.Text[..6]));
        var refused = Telegram.Calls.Where(call => call.Refusal is not null).ToList();
        Assert.True(Stopwatch.GetElapsedTime(refused[0].At, refused[1].At).TotalSeconds > 1.9);
    }

    [Fact]
    public async Task A_long_plan_is_paced_so_that_it_causes_no_429()
    {
        (Settings["Telegram__Throttle"], Telegram.EnforceRates) = ("true", true);
        await StartAsync();

        Assert.Contains("Day 9 of 9", (await PlanAsync("2027-03-14 9")).Text);
        Assert.DoesNotContain(Telegram.Calls, call => call.Refusal is not null);
    }

    [Fact]
    public async Task A_blocked_bot_stops_trying_and_a_deleted_question_is_sent_anew()
    {
        await StartAsync();
        Telegram.Refuse("sendMessage", new(403, "Forbidden: bot was blocked by the user"));
        Phone.Type("/help");
        var question = await TypeAsync("/plan");
        Telegram.Delete(Assert.Single(Phone.Messages));

        Phone.Tap("Tomorrow", question);
        await SettleAsync();

        Assert.Contains("How many days", Assert.Single(Phone.Messages).Text);
    }

    private sealed class FailingClock(IClock clock) : IClock
    {
        private int armed;

        public void Arm(int times) => armed = times;

        public Instant GetCurrentInstant() =>
            Interlocked.Decrement(ref armed) >= 0 ? throw new TaskCanceledException() : clock.GetCurrentInstant();
    }
}
