using System.Diagnostics;
using BotPlanner.Bot.Cli;
using SkiaSharp;

namespace BotPlanner.EndToEnd;

public class PlatformLimitTests : World
{
    [Fact]
    public async Task Discords_headers_are_obeyed_so_that_no_call_is_refused()
    {
        UseDiscord();
        Discord.ChannelLimit = (2, TimeSpan.FromSeconds(1.5));
        var user = new DiscordUser(Discord, 100, "Ana", channel: 500);
        await StartAsync();

        await CommandAsync(user, "plan", "2027-03-14", 5);
        await PressAsync(user, "Plan now");

        Assert.Contains("Day 5 of 5", user.Public[^1]);
        Assert.Empty(Discord.Refusals);
    }

    [Fact]
    public async Task A_private_reply_after_a_public_deferral_is_seen_by_nobody_else()
    {
        UseDiscord();
        var member = new DiscordUser(Discord, 101, "Ben", channel: 501, guild: 900);
        await StartAsync();

        await CommandAsync(member, "undo");

        Assert.Equal("🔒 Answered in private.", Assert.Single(member.Public));
        Assert.StartsWith("There is no change to undo", Assert.Single(member.Private));
    }

    [Fact]
    public async Task Only_a_private_Telegram_chat_is_asked_for_a_location_and_Discord_is_told_how_to_type()
    {
        UseDiscord();
        await StartAsync();
        IMember[] members =
        [
            Phone,
            new Phone(Telegram, 7, "Ana", -5),
            new DiscordUser(Discord, 100, "Ana", channel: 500),
        ];

        foreach (var member in members)
        {
            await CommandAsync(member, "nearby");
            await CommandAsync(member, "plan", "2027-03-14", 1);
            await PressAsync(member, "Hotel");
        }

        Assert.Equal([2, 0, 0], members.Select(member => member.Public.Count(text => text.Contains("location"))));
        Assert.EndsWith("tap ⌨️. I cannot read the chat._", members[2].Public[^1]);
    }

    [Fact]
    public async Task When_the_whole_bot_is_limited_every_chat_pauses()
    {
        Settings["Telegram__Throttle"] = "true";
        await StartAsync(Role.Bot);
        var phones = Enumerable.Range(1, 40).Select(id => new Phone(Telegram, id)).ToList();
        Telegram.LimitedUntil = Stopwatch.GetTimestamp() + (4 * Stopwatch.Frequency);

        phones.ForEach(phone => phone.Type("/help"));
        await SettleAsync();

        Assert.All(phones, phone => Assert.Single(phone.Messages));
        Assert.InRange(Telegram.Calls.Count(call => call.Refusal is not null), 1, 20);
    }

    [Fact]
    public async Task One_chats_own_limit_pauses_no_other()
    {
        await StartAsync(Role.Bot);
        var other = new Phone(Telegram, 2);
        Telegram.Refuse("sendMessage", new(429, "Too Many Requests: retry after 600", retryAfter: 600));
        Phone.Type("/help");
        await Wait.UntilAsync(() => Telegram.Calls.Any(call => call.Refusal is not null));

        other.Type("/help");

        await Wait.UntilAsync(() => other.Messages.Count == 1);
        Assert.Empty(Phone.Messages);
    }

    [Theory]
    [InlineData(false, 200_000)]
    [InlineData(false, 50_000)]
    [InlineData(true, 50_000)]
    public async Task Maps_that_are_too_large_come_fewer_at_a_time_or_smaller_and_in_order(bool onDiscord, int largest)
    {
        var member = await PlanThreeDaysAsync(onDiscord, largest);

        var files = onDiscord ? [.. Discord.Files] : Telegram.Files.Select(sent => sent.File).ToList();
        Assert.Equal(
            ["2027-03-14", "2027-03-15", "2027-03-16"],
            files.Select(file => Path.GetFileNameWithoutExtension(file.Name))
        );
        Assert.All(files, file => Assert.InRange(SKBitmap.DecodeBounds(file.Bytes).Width, 360, 1080));
        Assert.DoesNotContain(member.Public, text => text.Contains("could not send"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Where_no_size_will_do_the_traveller_is_told(bool onDiscord)
    {
        var member = await PlanThreeDaysAsync(onDiscord, largest: 100);
        Assert.Single(member.Public, text => text.Contains("could not send the map"));

        await PressAsync(member, "Calendar");
        Assert.Contains("could not send the file", member.Public[^1]);
    }

    private async Task<IMember> PlanThreeDaysAsync(bool onDiscord, int largest)
    {
        UseDiscord();
        (Telegram.LargestUpload, Discord.LargestUpload) = (largest, largest);
        IMember member = onDiscord ? new DiscordUser(Discord, 100, "Ana", channel: 500) : Phone;
        await StartAsync();
        await CommandAsync(member, "plan", "2027-03-14", 3);
        await PressAsync(member, "Plan now");
        return member;
    }
}
