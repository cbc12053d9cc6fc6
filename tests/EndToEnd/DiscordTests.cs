using BotPlanner.Planning;
using BotPlanner.Worker.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.EndToEnd;

public class DiscordTests : World
{
    private readonly DiscordUser user;

    public DiscordTests()
    {
        user = new(Discord, 100, "Ana", channel: 500);
        UseDiscord();
    }

    [Fact]
    public async Task A_trip_is_planned_with_menus_buttons_and_a_modal_beside_telegram_in_one_process()
    {
        await StartAsync();
        await CommandAsync(user, "plan");
        await PressAsync(
            user,
            "April 2027",
            "Fri 30 Apr",
            "2 days",
            "Interests",
            "Museums",
            "Parks",
            "Museums",
            "Back",
            "More",
            "Priorities",
            "+ Top sights",
            "Back",
            "Back",
            "Hotel"
        );
        await AnswerAsync(user, "hotel lisboa");
        Assert.Matches(
            "(?s)Fri 30 Apr – Sat 1 May.*Hotel Lisboa.*❤️ Parks\n.*Top sights 5",
            Assert.Single(user.Public)
        );

        await PressAsync(user, "Plan now");

        Assert.Equal(
            ["Fri 30 Apr · Day 1 of 2", "Sat 1 May · Day 2 of 2"],
            user.Messages.Skip(1).Select(message => (string)message.Body["embeds"][0]["title"])
        );
        Assert.All(user.Messages, message => Assert.Empty(message.Body["allowed_mentions"]["parse"].AsArray()));
        Assert.Contains("You have no trip yet", (await TypeAsync("/trip")).Text);
        await Wait.UntilAsync(() => Discord.Commands is not null);
        Assert.Equal(
            ["date", "days", "hotel", "city"],
            Discord.Commands[0]["options"].AsArray().Select(option => (string)option["name"])
        );
        Assert.Empty(Discord.Refusals);
    }

    [Fact]
    public async Task Options_and_autocomplete_answer_the_first_questions_and_a_jobs_result_fills_the_placeholder()
    {
        await StartAsync();
        user.Autocomplete("hotel lisb");
        await SettleAsync();
        user.Plan("14 Mar", 2, (string)user.Latest.Callback["data"]["choices"][0]["value"]);
        await SettleAsync();
        await CommandAsync(user, "weather");

        Assert.Matches("(?s)2 days.*From Hotel Lisboa and back", user.Public[0]);
        Assert.StartsWith("Weather in Macao", user.Public[1]);
        Assert.False(Discord.IsThinking);
    }

    [Fact]
    public async Task An_interaction_is_acknowledged_while_the_database_stalls_and_whatever_its_id_says_of_the_time()
    {
        await StartAsync();
        await using (var db = Database.Open())
        await using (await db.Database.BeginTransactionAsync(Cancel))
        {
            await Microsoft.EntityFrameworkCore.RelationalDatabaseFacadeExtensions.ExecuteSqlRawAsync(
                db.Database,
                "LOCK TABLE seen_updates, cities",
                Cancel
            );
            user.Lag = TimeSpan.FromSeconds(10);
            user.Command("plan");
            user.Command("help");
            user.Autocomplete("lisboa");
            await Wait.UntilAsync(() =>
                Discord.Interactions.Values.All(interaction => interaction.Callback is not null)
            );
            Assert.Empty(user.Messages);
        }

        await SettleAsync();
        Assert.Equal(2, user.Messages.Count);
    }

    [Fact]
    public async Task A_plan_arrives_after_its_token_has_expired_and_old_buttons_work_after_a_restart()
    {
        await StartAsync(change: services =>
            services.AddSingleton<PlanTrip>(
                (city, request, forecast, seed) =>
                {
                    Discord.Interactions.Values.ToList().ForEach(interaction => interaction.Expired = true);
                    return Planner.Offer(Planner.DefaultEngine, city, request, forecast, seed);
                }
            )
        );
        await CommandAsync(user, "plan", "2027-04-14", 1);
        await PressAsync(user, "Plan now");
        Assert.StartsWith("Wed 14 Apr", user.Public[^1]);

        Clock.Advance(7 * 24 * 60);
        await StartAsync();
        await PressAsync(user, "My trip");

        Assert.Contains("Tap a day", user.Public[^1]);
    }

    [Fact]
    public async Task A_lost_answer_and_a_rate_limit_neither_repeat_nor_lose_a_day()
    {
        await StartAsync();
        await CommandAsync(user, "plan", "2027-03-14", 3);
        Discord.Mishaps.Enqueue(null);
        Discord.Mishaps.Enqueue(new(429, 0, "You are being rate limited.", retryAfter: 0.4));

        await PressAsync(user, "Plan now");

        Assert.Equal(["Sun 14", "Mon 15", "Tue 16"], user.Public.Skip(1).Select(text => text[..6]));
    }

    [Fact]
    public async Task Where_the_bot_may_not_post_the_plan_comes_through_the_interaction()
    {
        await StartAsync();
        await CommandAsync(user, "plan", "2027-03-14", 1);
        Discord.Mishaps.Enqueue(new(403, 50001, "Missing Access"));

        await PressAsync(user, "Plan now");

        Assert.Matches("(?s)I may not post here.*Sun 14 Mar", user.Public[^1]);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(9)]
    [InlineData(null)]
    public async Task Interactions_go_on_after_a_reconnect_an_invalid_session_or_a_dropped_socket(int? opcode)
    {
        await StartAsync();
        await CommandAsync(user, "help");

        Discord.Gateway.Interrupt(opcode);

        // Only a session that can be resumed gets what it missed.
        await Wait.UntilAsync(() => opcode != 9 || Discord.Gateway.Sessions == 2);
        await CommandAsync(user, "trip");
        Assert.Equal("You have no trip yet.", user.Public[^1]);
    }

    [Fact]
    public async Task In_a_server_a_forged_button_is_answered_in_private_and_never_in_the_channel()
    {
        var member = new DiscordUser(Discord, 101, "Ben", channel: 501, guild: 900);
        await StartAsync();
        await CommandAsync(member, "plan");

        member.Forge("t:1:cancel:yes");
        await SettleAsync();

        Assert.Contains("not one of this chat's", Assert.Single(member.Private));
        Assert.Single(member.Public);
    }

    [Fact]
    public void Requests_are_checked_against_the_published_spec()
    {
        NeedDiscord();

        Assert.Throws<DiscordRefusal>(() =>
            DiscordRules.CheckAgainstSpec(
                "/channels/{channel_id}/messages",
                "POST",
                System.Text.Json.Nodes.JsonNode.Parse("""{"embeds": [{"color": "red"}]}""")
            )
        );
    }
}
