using System.Text.Json.Nodes;
using BotPlanner.Bot.Cli;
using BotPlanner.Worker.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.EndToEnd;

public class TelegramTripTests : World
{
    [Fact]
    public async Task A_trip_is_planned_in_one_edited_message_and_a_stop_is_swapped_when_it_rains()
    {
        await StartAsync();
        await TypeAsync("/plan");
        await TapAsync("Tomorrow", "2 days", "Interests", "Landmarks", "Back");
        Assert.Single(Phone.Messages);

        await TapAsync("Plan now");
        Assert.Equal(
            ["Sun 14 Mar · Day 1 of 2", "Mon 15 Mar · Day 2 of 2"],
            Phone.Messages.Skip(1).Select(message => message.Text.Split('\n')[0])
        );
        Assert.Contains("<a href=\"https://open-meteo.com/\">", Phone.Last.Html);

        Clock.Set("2027-03-14T10:00");
        Weather.Raining = true;
        await TypeAsync("/today");
        for (var ticks = 0; ticks < 10 && !Phone.Last.Text.Contains("Instead of", StringComparison.Ordinal); ticks++)
        {
            await TapAsync("Done");
        }

        Assert.Contains("Moderate rain", Phone.Last.Text);
        var shelter = Phone.Last.Text.Split("Instead of ")[1].Split('\n')[0].Split(": ")[1];
        Assert.StartsWith($"Next: {shelter}", (await TapAsync("Swap")).Text);
        Assert.Contains(shelter, (await TypeAsync("/trip")).Text);
        Assert.Contains("Undone", (await TypeAsync("/undo")).Text);
        Assert.DoesNotContain(Telegram.Calls, call => call.Refusal is not null);
    }

    [Fact]
    public async Task A_restart_loses_no_answer_and_no_tap_made_meanwhile()
    {
        await StartAsync();
        await TypeAsync("/plan 2027-03-14 2");
        await TapAsync("More", "Priorities", "+ Top sights");
        await StopAsync();
        Phone.Tap("+ Top sights");

        await StartAsync();
        await SettleAsync();

        Assert.Contains("6 Top sights", Assert.Single(Phone.Messages).Text);
    }

    [Fact]
    public async Task A_worker_in_another_process_plans_what_the_bot_queued()
    {
        await StartAsync(Role.Bot);
        await TypeAsync("/plan 2027-03-14 1");
        Phone.Tap("Plan now");
        await Wait.UntilAsync(async () => await CountJobsAsync("jobqueue") == 1);
        Assert.Matches("""^\["[0-9]+", null\]$""", await SqlAsync<string>("SELECT arguments::text FROM hangfire.job"));

        await using var worker = Child.BotPlanner(
            Settings.Where(setting => !setting.Key.StartsWith("Telegram", StringComparison.Ordinal)).ToDictionary(),
            "serve",
            "--role",
            "worker"
        );
        await SettleAsync();

        Assert.StartsWith("Sun 14 Mar", Phone.Last.Text);
        Assert.Equal(0, (await worker.TerminateAsync()).Code);
    }

    [Fact]
    public async Task A_job_that_fails_twice_tells_the_traveller()
    {
        var attempts = 0;
        await StartAsync(change: services =>
            services.AddSingleton<PlanTrip>(
                (_, _, _, _) => throw new InvalidOperationException($"attempt {++attempts}")
            )
        );

        Assert.Contains("failed on my side", (await PlanAsync()).Text);
        Assert.Equal(2, attempts);

        await StartAsync();
        Assert.StartsWith("Sun 14 Mar", (await TapAsync("Try again")).Text);
    }

    [Fact]
    public async Task A_typed_answer_moves_the_question_to_the_foot_of_the_chat()
    {
        await StartAsync();
        await TypeAsync("/plan");
        Phone.Send(
            "sticker",
            JsonNode.Parse(
                """{"file_id": "1", "file_unique_id": "1", "type": "regular", "width": 1, "height": 1, "is_animated": false, "is_video": false}"""
            )
        );
        await SettleAsync();
        Assert.Contains("I can't read that kind of message", Phone.Last.Text);

        Assert.Contains("How many days", (await TypeAsync("14 Mar")).Text);
        await Wait.UntilAsync(() => Phone.Messages.Count(message => message.Buttons.Count > 0) == 1);
    }

    [Fact]
    public async Task Markup_in_a_venue_and_an_alert_stays_text()
    {
        (Settings["Weather__ApiKey"], Weather.Subscription, Weather.Alert) = (FakeWeather.Key, "3.0", "Gale <3 & <b>");
        Clock.Set("2027-03-14T09:00");
        await StartAsync();
        await TypeAsync("/plan today 1");
        Phone.Send(
            "venue",
            JsonNode.Parse(
                """{"location": {"latitude": 22.19, "longitude": 113.54}, "title": "Flat <3 & <b>", "address": ""}"""
            )
        );
        await SettleAsync();

        var day = await TapAsync("Plan now");

        Assert.Contains("Flat <3 & <b>", day.Text);
        Assert.Contains("Gale <3 & <b>", day.Text);
    }

    [Fact]
    public async Task Only_listed_users_are_answered()
    {
        Settings["Access__AllowedUsers"] = "1001, 5";
        await StartAsync();
        var stranger = new Phone(Telegram, 2002);
        stranger.Type("/start");

        Assert.Contains("Hello", (await TypeAsync("/start")).Text);
        Assert.Empty(stranger.Messages);
    }
}
