using BotPlanner.Conversation.Turns;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Storage.Chats;
using BotPlanner.Worker.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.EndToEnd;

/// <summary>
/// After /forget, a whole dump holds neither the person's id nor their name, whatever state their trip was in.
/// </summary>
public class ForgettingTests : World
{
    private const long Id = 7654321987;
    private const string Name = "Zenobia";

    private static readonly string[] States =
    [
        "asking",
        "gathering",
        "planning",
        "voting",
        "left the vote",
        "planned",
        "left the plan",
        "under way",
        "left under way",
        "cancelled",
        "unreadable",
    ];

    public static TheoryData<string, bool> Cases =>
        [.. States.Select((state, index) => (state, index % 2 == 1)), ("left the vote", true), ("planning", true)];

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task No_table_holds_the_person(string state, bool onDiscord)
    {
        UseDiscord();
        using var planner = new ManualResetEventSlim(initialState: state != "planning");
        await StartAsync(change: services =>
            services.AddSingleton<PlanTrip>(
                (city, request, forecast, seed) =>
                    planner.Wait(TimeSpan.FromMinutes(1))
                        ? Planner.Offer(Engine.Hybrid, city, request, forecast, seed)
                        : []
            )
        );
        IMember In(long id, string name, bool group) =>
            onDiscord
                ? new DiscordUser(Discord, id, name, group ? 90 : 92, group ? 91 : null)
                : new Phone(Telegram, id, name, group ? -90 : null);
        var (person, organiser, alone) = (In(Id, Name, true), In(1234567, "Quentin", true), In(Id, Name, false));
        await ReachAsync(state, person, organiser);
        Assert.Contains($"{Id}", await DumpAsync());

        alone.Command("forget");
        await Wait.UntilAsync(() => alone.Public.Any(text => text.Contains("Erase everything")));
        alone.Press("Erase it all");
        await Wait.UntilAsync(() => alone.Public.Any(text => text.Contains("forgotten you")));
        planner.Set();
        await SettleAsync();

        Assert.DoesNotMatch($"{Id}|{Name}", await DumpAsync());
        Assert.Equal(1, await CountAsync("trips"));
    }

    [Fact]
    public async Task Nor_does_a_message_that_still_waits_and_others_get_theirs()
    {
        var (person, organiser) = (new Phone(Telegram, Id, Name, -90), new Phone(Telegram, 1234567, "Quentin", -90));
        await StartAsync();
        await ReachAsync("planned", person, organiser);
        await CommandAsync(new Phone(Telegram, Id, Name), "forget");
        Telegram.Refuse("sendMessage", new(429, "Too Many Requests: retry after 600", retryAfter: 600));
        organiser.Command("trip");
        await Wait.UntilAsync(() => Telegram.Calls.Any(call => call.Refusal is not null));
        person.Command("cancel");
        person.Command("plan");
        await Wait.UntilAsync(async () =>
            await CountAsync($"outbox WHERE screen::text LIKE '%{Name}%' OR card LIKE '%{Id}%'") == 3
        );

        new Phone(Telegram, Id, Name).Press("Erase it all");
        await Wait.UntilAsync(async () => await CountAsync("chats") == 1);

        Assert.DoesNotMatch($"{Id}|{Name}", await DumpAsync());
        await StartAsync();
        await SettleAsync();
        Assert.Matches("(?s)Quentin: .*Someone: ", organiser.Last.Text);
    }

    [Theory]
    [InlineData("Sun", "Sun 14 Mar: Sun, Ana", "Sun 14 Mar: ?, Ana")]
    [InlineData("Mar", "Sun 14 Mar · Mar organises", "Sun 14 Mar · ? organises")]
    [InlineData("Ma", "Ma: A-Ma Temple, Macao", "?: A-Ma Temple, Macao")]
    public void A_name_is_not_taken_out_of_a_date_or_a_place(string name, string text, string left) =>
        Assert.Equal(left, Mentions.Pattern(name).Replace(text, "?"));

    [Fact]
    public async Task Nor_does_a_picture_that_waits()
    {
        await StartAsync();
        await ReachAsync("planned", new Phone(Telegram, Id, Name, -90), new Phone(Telegram, 1234567, "Quentin", -90));
        await CommandAsync(new Phone(Telegram, Id, Name), "forget");
        Telegram.Refuse("sendMessage", new(429, "Too Many Requests: retry after 600", retryAfter: 600));
        await SqlAsync<int>(
            $$$"""
            INSERT INTO outbox (chat_id, screen, is_private, is_first_reply, urgency, people)
            SELECT id, '{"lines": [{"spans": [{"text": "{{{Name}}}"}]}], "controls": []}', false, false,
                {{{(int)Urgency.Picture}}}, '{"names": {"{{{Id}}}": "{{{Name}}}"}}'
            FROM chats WHERE address = '-90'
            """
        );
        await StartAsync();
        await Wait.UntilAsync(() => Telegram.Calls.Any(call => call.Refusal is not null));

        new Phone(Telegram, Id, Name).Press("Erase it all");
        await Wait.UntilAsync(async () => await CountAsync("chats") == 1);

        Assert.DoesNotMatch($"{Id}|{Name}", await DumpAsync());
    }

    private async Task ReachAsync(string state, IMember person, IMember organiser)
    {
        await CommandAsync(organiser, "plan", "2027-03-14", 1);
        await PressAsync(organiser, "Ask the group");
        if (state == "asking")
        {
            await CommandAsync(person, "plan");
            return;
        }

        await PressAsync(person, "Join, or change my wishes", "Beaches");
        if (state is "gathering" or "planning")
        {
            person.CommandWith("idea", "macau tower");
            await PressAsync(organiser, state == "planning" ? [] : ["Organise"]);
            organiser.Press(state == "planning" ? "Plan now" : "Remove a member");
            await Wait.UntilAsync(async () =>
                await CountAsync("pending_jobs WHERE starts = 1") == (state == "planning" ? 1 : 0)
            );
            return;
        }

        await PressAsync(organiser, "Plan now");
        await PressAsync(person, "Vote A");
        await PressAsync(organiser, state is "voting" or "left the vote" ? [] : ["Close vote"]);
        if (state.EndsWith("under way", StringComparison.Ordinal))
        {
            Clock.Set("2027-03-14T09:30");
            await CommandAsync(person, "done");
            await CommandAsync(person, "skip");
            await PressAsync(person, "Propose it");
            await PressAsync(organiser, "Agree");
            await CommandAsync(person, "tired");
            await PressAsync(person, "Propose it");
            await CommandAsync(person, "edit");
        }

        // As the first release left it, with the ballot still naming them.
        await SqlAsync<int>(
            state == "left the vote"
                ? """UPDATE trips SET "group" = "group" #- '{members,1}', request = request #- '{members,1}'"""
                : "SELECT 1"
        );
        await PressAsync(person, state is "left the plan" or "left under way" ? ["Leave"] : []);
        await PressAsync(organiser, state == "cancelled" ? ["Organise", "Cancel trip", "Yes, cancel it"] : []);
        await SqlAsync<int>(
            state == "unreadable"
                ? "UPDATE trips SET answers = '[]'; UPDATE plans SET plan = plan - 'days'"
                : "SELECT 1"
        );
    }
}
