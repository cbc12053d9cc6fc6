using System.Text.Json;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Storage.Format;

namespace BotPlanner.EndToEnd;

public class GroupTripTests : World
{
    private const string Join = "Join, or change my wishes";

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
        var organiser = friends[0];
        string Card() => organiser.Public.Last(text => text.StartsWith("👥", StringComparison.Ordinal));
        UseDiscord();
        Clock.Set("2027-03-10T20:00");
        await StartAsync();

        await CommandAsync(organiser, "plan", "2027-03-16", 2);
        await PressAsync(organiser, "Hotel");
        await AnswerAsync(organiser, "hotel lisboa");
        await PressAsync(friends[1], "Ask the group");
        Assert.Contains("for whoever started them", await ToldAsync(friends[1]));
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
        Assert.Contains("Only the organiser, Ana", await ToldAsync(friends[1]));

        await PressAsync(organiser, "Plan now");
        await PressAsync(friends[1], "Vote A", "Vote B");
        await PressAsync(outsider, "Vote A");
        Assert.Contains("Only members", await ToldAsync(outsider));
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
            StoredJson.Read<Plan>(await SqlAsync<string>("SELECT plan::text FROM plans")).Sights,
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
        Assert.EndsWith("You have no trip yet.", Friend(0, room: 2).Private.Concat(Friend(0, room: 2).Public).Last());
        AssertNothingRefused();
    }

    [Theory]
    [InlineData("telegram")]
    [InlineData("discord")]
    public async Task They_are_chased_part_run_late_and_meet_again(string platform)
    {
        IMember Friend(int number) =>
            platform == "discord"
                ? new DiscordUser(Discord, 100 + number, Names[number], channel: 501, guild: 900)
                {
                    Locale = number == 5 ? "pt-BR" : "en-US",
                }
                : new Phone(Telegram, 100 + number, Names[number], group: -900)
                {
                    Language = number == 5 ? "pt" : "en",
                };
        var friends = Enumerable.Range(0, 6).Select(Friend).ToList();
        var (ana, ben, flo) = (friends[0], friends[1], friends[5]);
        async Task<Plan> PlanAsync() =>
            StoredJson.Read<Plan>(await SqlAsync<string>("SELECT plan::text FROM plans ORDER BY version DESC LIMIT 1"));
        async Task TogetherAsync(params (IMember Who, string Label)[] taps)
        {
            Array.ForEach(taps, tap => tap.Who.Press(tap.Label));
            await SettleAsync();
        }

        UseDiscord();
        Clock.Set("2027-03-01T10:00");
        await StartAsync();
        await CommandAsync(ana, "plan", "2027-03-16", 2);
        await PressAsync(ana, "Ask the group");
        foreach (var (friend, taste) in friends.Zip(["Museums", "Museums", "Resorts", "Gardens", "Gardens"]))
        {
            await PressAsync(friend, Join, taste, "Next ›");
            await PressAsync(friend, taste == "Gardens" ? ["Go without me…", "Museums", "Finish"] : ["Finish"]);
        }

        await PressAsync(flo, Join);
        ben.CommandWith("idea", "macau tower");
        ana.CommandWith("deadline", "tomorrow 18:00");
        await SettleAsync();
        await TogetherAsync((friends[2], "Macau Tower"), (friends[3], "Macau Tower"));

        // The trip is two weeks off, and only its deadline brings it to the watch.
        await StartAsync();
        await WatchAsync("2027-03-02T15:00");
        await WatchAsync("2027-03-02T15:05");
        Assert.Single(ana.Public, text => text.Contains("still missing", StringComparison.Ordinal));
        Assert.Equal([flo], friends.Where(friend => friend.IsMentioned));
        await WatchAsync("2027-03-02T18:00");
        await TogetherAsync([.. friends.Select(friend => (friend, "Vote A"))]);
        Assert.Single(ana.Public, text =>
            text.Contains("Everyone has voted. Plan A wins with 6 votes", StringComparison.Ordinal)
        );
        Assert.Contains(ana.Public, text => text.Contains("Ideas that got in: Macau Tower", StringComparison.Ordinal));

        // Ben looks and proposes where nobody else sees it, and three more make a majority.
        var split = (await PlanAsync()).Days.Select(day => day.Split).First(one => one is not null);
        var dropped = Words.Name(split.Day.Visits.Last());
        var posted = ana.Public.Count;
        await PressAsync(ben, "My trip", "Edit", Words.Date(split.Day.Date), dropped, "Remove");
        Assert.Equal(posted, ana.Public.Count);
        Assert.Contains(dropped, Assert.Single(ana.Pinned));
        await PressAsync(ben, "Propose it");
        await StartAsync();
        await TogetherAsync((friends[2], "Agree"), (friends[3], "Agree"), (friends[4], "Agree"), (flo, "Agree"));
        Assert.Contains("Last changed by Ben", Assert.Single(ana.Pinned));
        Assert.DoesNotContain(
            ana.Public.Where(text => text.Contains("Day ", StringComparison.Ordinal)).Concat(ana.Pinned),
            text => Regex.IsMatch(text, $@"\d\d:\d\d .*{dropped}")
        );

        split = (await PlanAsync()).On(split.Day.Date).Split;
        var parties = friends
            .Index()
            .ToLookup(friend => split.Side.Members.Contains($"{100 + friend.Index}"), friend => friend.Item);
        void SetClock(int minute) => Clock.Set($"{Trips.Iso(split.Day.Date)}T{ClockTime.Format(minute)}");
        foreach (var stop in split.Day.Stops.Take(split.Parts))
        {
            SetClock(stop.End);
            await CommandAsync(ana, "done");
        }

        // One of the side trip is late, and says so from their own chat.
        SetClock(split.PartingMinute);
        var late = parties[true].First().Direct;
        late.CommandWith("late", "40");
        await SettleAsync();
        await PressAsync(late, "Apply");
        var moved = (await PlanAsync()).On(split.Day.Date).Split;
        Assert.True(moved.Meeting.Start > split.Meeting.Start);
        Assert.Equal(parties[false], friends.Where(friend => friend.IsMentioned));
        Assert.Contains(ClockTime.Format(moved.Meeting.Start), ana.Public[^1]);

        // All six tick at once, and each party advances one stop.
        await StartAsync();
        SetClock(moved.Side.Stops[0].End);
        friends.ForEach(friend => friend.Command("done"));
        await SettleAsync();
        Assert.Equal(
            split.Parts + 2,
            await SqlAsync<int>(
                $"SELECT jsonb_array_length(progress -> 'done' -> '{Trips.Iso(split.Day.Date)}') FROM trips"
            )
        );

        await CommandAsync(flo.Direct, "today");
        Assert.Contains(flo.Direct.Public, text => text.Contains("Encontro com os outros", StringComparison.Ordinal));
        Assert.DoesNotContain(ana.Public, text => text.Contains("Encontro", StringComparison.Ordinal));

        SetClock(23 * 60);
        await PressAsync(ben, "Organise", "Stand in");
        Assert.Contains("Ben now stands in", ana.Public[^1]);
        Assert.True(ana.IsMentioned);
        AssertNothingRefused();
    }

    [Fact]
    public async Task A_thread_finds_its_channels_trip_and_a_plan_needs_no_pin()
    {
        var ana = new DiscordUser(Discord, 100, "Ana", channel: 501, guild: 900);
        var inThread = new DiscordUser(Discord, 100, "Ana", channel: 777, guild: 900) { Parent = 501 };
        var elsewhere = new DiscordUser(Discord, 100, "Ana", channel: 778, guild: 900) { Parent = 502 };
        UseDiscord();
        Discord.MayPin = false;
        Clock.Set("2027-03-16T08:00");
        await StartAsync();
        await CommandAsync(ana, "plan", "2027-03-16", 1);
        await PressAsync(ana, "Plan now");

        Clock.Set("2027-03-16T09:40");
        await CommandAsync(inThread, "today");
        await PressAsync(inThread, "Done");
        await CommandAsync(elsewhere, "today");

        Assert.Contains(ana.Public, text => text.StartsWith('✓'));
        Assert.Contains(inThread.Private, text => text.StartsWith('✓'));
        Assert.Empty(inThread.Public);
        Assert.Equal("You have no trip yet.", Assert.Single(elsewhere.Private));
        Assert.Empty(ana.Pinned);
        Assert.False(Discord.IsThinking);
    }

    [Fact]
    public async Task In_Telegram_a_look_opens_the_bots_own_chat_and_only_a_member_is_answered_there()
    {
        var (ana, gus) = (new Phone(Telegram, 100, "Ana", group: -900), new Phone(Telegram, 106, "Gus", group: -900));
        Clock.Set("2027-03-10T08:00");
        await StartAsync();
        await CommandAsync(ana, "plan", "2027-03-16", 1);
        await PressAsync(ana, "Plan now");
        var posted = ana.Public.Count;

        await PressAsync(ana, "Edit");
        Assert.Null(await ana.ToastAsync());
        await SettleAsync();
        await PressAsync(ana, "Tue 16 Mar", "Add a stop");
        await AnswerAsync(ana, "lou kau mansion", inPrivate: true);
        Assert.Contains("Lou Kau Mansion", ana.Private[^1]);
        await PressAsync(ana, "Directions");
        Assert.Equal("🔒 Answered in my chat with you.", await ana.ToastAsync());
        Assert.Equal(posted, ana.Public.Count);

        gus.OwnChat.Type($"/start g_{await SqlAsync<long>("SELECT chat_id FROM trips")}_t_1_open");
        await SettleAsync();
        Assert.Contains("that you are not on", Assert.Single(gus.Private));

        // With a trip of her own as well, /trip is that one, and leads to the group's.
        await CommandAsync(ana.Direct, "plan", "2027-04-01", 1);
        await PressAsync(ana.Direct, "Plan now");
        await CommandAsync(ana.Direct, "trip");
        Assert.Contains("Thu 1 Apr", ana.Private[^1]);
        await PressAsync(ana.Direct, "Macao · Tue 16 Mar");
        Assert.StartsWith("Macao · Tue 16 Mar", ana.Private[^1]);
        AssertNothingRefused();
    }

    // In Telegram that is a toast where it fits into one, and else a message.
    private static async Task<string> ToldAsync(IMember member) =>
        member is Phone phone
            ? await phone.ToastAsync() switch
            {
                null => phone.Public[^1],
                "🔒 Answered in my chat with you." => phone.Private[^1],
                var toast => toast,
            }
            : member.Private[^1];

    private void AssertNothingRefused()
    {
        Assert.DoesNotContain(Discord.Refusals, refusal => refusal.Status != 429);
        Assert.DoesNotContain(Telegram.Calls, call =>
            call.Refusal is { } refusal && !refusal.Message.Contains("not modified", StringComparison.Ordinal)
        );
        Assert.False(Discord.IsThinking);
    }
}
