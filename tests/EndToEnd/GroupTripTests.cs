using System.Text.Json;
using BotPlanner.Storage.Format;

namespace BotPlanner.EndToEnd;

public class GroupTripTests : World
{
    private static readonly string[] Names = ["Ana", "Ben", "Cy", "Dee", "Eli", "Flo", "Gus"];

    [Theory]
    [InlineData("telegram")]
    [InlineData("discord")]
    public async Task Six_friends_give_their_wishes_in_private_vote_and_travel(string platform)
    {
        IMember Friend(int number, int room = 1) =>
            platform == "discord"
                ? new DiscordUser(Discord, 100 + number, Names[number], channel: 500 + room, guild: 900)
                : new Phone(Telegram, 100 + number, Names[number], group: -900, topic: room);
        var (friends, outsider) = (Enumerable.Range(0, 6).Select(number => Friend(number)).ToList(), Friend(6));
        var (organiser, told) = (
            friends[0],
            (Func<IMember, string>)(member => platform == "discord" ? member.Private[^1] : member.Public[^1])
        );
        string Card() => organiser.Public.Last(text => text.StartsWith("👥", StringComparison.Ordinal));
        UseDiscord();
        Clock.Set("2027-03-10T20:00");
        await StartAsync();

        await CommandAsync(organiser, "plan", "2027-03-16", 2);
        await PressAsync(organiser, "Hotel");
        await AnswerAsync(organiser, "hotel lisboa");
        await PressAsync(friends[1], "Ask the group");
        Assert.Contains("for whoever started them", told(friends[1]));
        await PressAsync(organiser, "Ask the group");

        string[] tastes = ["Museums", "Museums", "Museums", "Beaches", "Taoist temples"];
        foreach (var (friend, objective) in friends.Zip(tastes))
        {
            await PressAsync(friend, "Join, or change my wishes", objective, "Next ›");
            await PressAsync(friend, objective == "Beaches" ? ["Resorts", "Next ›"] : ["Next ›"]);
            await AnswerAsync(friend, friend == friends[1] ? "the venetian macao" : "a-ma temple", inPrivate: true);
            await PressAsync(friend, "Finish");
        }

        await PressAsync(friends[5], "Join, or change my wishes");
        Assert.Contains("5 of 6 answered", Card());
        await PressAsync(friends[1], "Plan now");
        Assert.Contains("Only the organiser, Ana", told(friends[1]));

        await PressAsync(organiser, "Plan now");
        await PressAsync(friends[1], "Vote A", "Vote B");
        await PressAsync(outsider, "Vote A");
        Assert.Contains("Only members", told(outsider));
        Clock.Advance(24 * 60);
        await StartAsync();
        await PressAsync(friends[2], "Vote C");
        Assert.Matches("(?s)Plan A · 0 votes.*Plan B · 1 vote.*Plan C · 1 vote", Card());
        await PressAsync(organiser, "Close vote", "Choose B");

        var everything = string.Join('\n', outsider.Public);
        Assert.Contains("Plan B wins with 1 vote; Ana broke the tie", everything);
        Assert.Matches("Dee: .*Beach", everything);
        Assert.All(Names[..5], name =>
            Assert.Matches($"\n{name}: .*A-Ma|\n{name}: .*Museum|\n{name}: .*House", everything)
        );
        Assert.Contains("It clashes with a hard no in the group", everything);
        Assert.DoesNotContain("resort", everything, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain(outsider.Private, text => text.Contains("Only you see this", StringComparison.Ordinal));
        Assert.DoesNotContain(
            StoredJson.Read<Planning.Plans.Plan>(await SqlAsync<string>("SELECT plan::text FROM plans")).Sights,
            sight => sight.Category == "resort"
        );

        Clock.Set("2027-03-16T10:00");
        await CommandAsync(friends[3], "today");
        await CommandAsync(outsider, "done");
        friends[3].Press("Done");
        friends[4].Command("done");
        await SettleAsync();
        Assert.Equal(
            1,
            JsonElement
                .Parse(await SqlAsync<string>("SELECT progress::text FROM trips"))
                .GetProperty("done")
                .GetProperty("2027-03-16")
                .GetArrayLength()
        );

        await CommandAsync(Friend(0, room: 2), "trip");
        Assert.Equal("You have no trip yet.", Assert.Single(Friend(0, room: 2).Public));
        Assert.DoesNotContain(Discord.Refusals, refusal => refusal.Status != 429);
        Assert.DoesNotContain(Telegram.Calls, call =>
            call.Refusal is { } refusal && !refusal.Message.Contains("not modified", StringComparison.Ordinal)
        );
        Assert.False(Discord.IsThinking);
    }
}
