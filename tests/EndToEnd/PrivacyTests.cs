using System.Text;
using BotPlanner.Bot.Cli;
using BotPlanner.Storage;

namespace BotPlanner.EndToEnd;

public class PrivacyTests : World
{
    private const string Everything =
        "SELECT concat((SELECT string_agg(c::text, ' ') FROM chats c), (SELECT string_agg(t::text, ' ') FROM trips t), (SELECT string_agg(p::text, ' ') FROM plans p), (SELECT string_agg(l::text, ' ') FROM live_cards l))";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Forget_offers_a_copy_and_then_erases_the_person_in_groups_too(bool onDiscord)
    {
        UseDiscord();
        await StartAsync();
        IMember In(long id, string name, bool group) =>
            onDiscord
                ? new DiscordUser(Discord, id, name, group ? 90 : id + 1, group ? 91 : null)
                : new Phone(Telegram, id, name, group ? -90 : null);
        var (leaver, alone, friend) = (
            In(7654321, "Zenobia", true),
            In(7654321, "Zenobia", false),
            In(1234567, "Quentin", true)
        );
        await CommandAsync(alone, "plan", "2027-04-01", 1);
        await PressAsync(alone, "Plan now");
        await CommandAsync(leaver, "plan", "2027-03-14", 1);
        await PressAsync(leaver, "Ask the group");
        await PressAsync(friend, "Join, or change my wishes", "Beaches");
        await PressAsync(leaver, "Plan now", "Vote A", "Close vote");
        await CommandAsync(leaver, "plan");
        Assert.Contains("Zenobia", await SqlAsync<string>("SELECT string_agg(plan::text, ' ') FROM plans"));

        var asker = onDiscord ? leaver : alone;
        await CommandAsync(asker, "forget");
        await PressAsync(asker, "Send me a copy first");
        var copy = Encoding.UTF8.GetString(
            Discord.Files.Concat(Telegram.Files.Select(sent => sent.File)).Single(file => !file.IsPng).Bytes
        );
        Assert.All(["Zenobia", "2027-04-01", "2027-03-14"], own => Assert.Contains(own, copy));
        Assert.All(["Quentin", "1234567"], others => Assert.DoesNotContain(others, copy));
        await PressAsync(asker, "Erase it all");

        Assert.Contains("forgotten you", string.Concat(asker.Private));
        var stored = await SqlAsync<string>(Everything);
        Assert.All(["Zenobia", "7654321", "2027-04-01"], own => Assert.DoesNotContain(own, stored));
        await CommandAsync(friend, "cancel");
        Assert.Contains("Cancel your trip", friend.Public[^1]);
    }

    [Fact]
    public async Task Forged_buttons_and_links_reach_no_other_chat()
    {
        await StartAsync();
        var (organiser, stranger) = (new Phone(Telegram, 7, "Zenobia", -90), new Phone(Telegram, 8, "Eve"));
        await PlanAsync("2027-04-21 1");
        await CommandAsync(organiser, "plan", "2027-04-21", 1);
        await PressAsync(organiser, "Ask the group");
        await CommandAsync(stranger, "start");
        var before = await SqlAsync<string>("SELECT string_agg(t::text, ' ' ORDER BY id) FROM trips t");

        var seen = Phone
            .Messages.Concat(organiser.Messages)
            .SelectMany(message => message.Buttons)
            .Select(button => button.Data)
            .OfType<string>();
        foreach (
            var forged in seen.Concat([
                "t:1:show",
                "t:1:cancel:yes",
                "t:2:map",
                "t:-1:calendar",
                "m::join",
                "m:00000000000000000000:join",
                "m:%:join",
                "f:copy",
            ])
        )
        {
            stranger.Tap("x", stranger.Last with { Buttons = [new("x", forged)] });
            stranger.Type($"/start {forged.Replace(':', '_')}");
        }

        await SettleAsync();
        Assert.Equal(before, await SqlAsync<string>("SELECT string_agg(t::text, ' ' ORDER BY id) FROM trips t"));
        Assert.DoesNotMatch(
            "Zenobia|21 Apr|04-21",
            string.Concat(stranger.Public)
                + Encoding.UTF8.GetString(Telegram.Files.Single(file => file.Chat == 8).File.Bytes)
        );
    }

    [Fact]
    public async Task A_flood_is_refused_once_and_others_are_still_served()
    {
        Settings["Limits__UpdatesPerMinute"] = "3";
        UseDiscord();
        await StartAsync();
        var (other, user) = (new Phone(Telegram, 2), new DiscordUser(Discord, 3, "Ana", 4));
        for (var count = 0; count < 5; count++)
        {
            Phone.Type("/help");
            await CommandAsync(user, "help");
        }

        await CommandAsync(other, "help");
        Assert.Equal(4, Phone.Messages.Count);
        Assert.Contains("wait a minute", Phone.Last.Text);
        Assert.Contains("wait a minute", user.Private[^1]);
        Assert.Contains("/cancel", other.Last.Text);
    }

    [Fact]
    public async Task One_chat_cannot_fill_the_queue()
    {
        await StartAsync(Role.Bot);
        Enumerable.Range(0, Limits.WaitingJobsPerChat + 1).ToList().ForEach(_ => Phone.Type("/weather"));
        await Wait.UntilAsync(() => Phone.Public.Any(text => text.Contains("very busy")));

        Assert.Equal(Limits.WaitingJobsPerChat, await CountAsync("pending_jobs"));
    }

    [Fact]
    public async Task A_full_queue_refuses_a_new_plan_and_keeps_its_answers()
    {
        Settings["Limits__WaitingJobs"] = "1";
        await StartAsync(Role.Bot);
        await TypeAsync("/plan tomorrow 1");
        new Phone(Telegram, 2).Type("/weather");
        await Wait.UntilAsync(async () => await CountAsync("pending_jobs") == 1);
        Phone.Tap("Plan now");
        await Wait.UntilAsync(() => Phone.Last.Text.Contains("very busy"));

        await StartAsync();
        await SettleAsync();
        await TapAsync("Plan now");
        Assert.Equal(1, await CountAsync("plans"));
    }
}
