using System.Text.Json.Nodes;

namespace BotPlanner.EndToEnd;

public class TelegramGroupTests : World
{
    [Fact]
    public async Task Chatter_replies_to_nothing_and_other_bots_commands_are_ignored()
    {
        var member = new Phone(Telegram, 7, group: -5);
        await StartAsync();
        await CommandAsync(member, "help");

        member.Type("shall we go on 14 Mar?");
        member.Type("/plan@other_bot");
        member.Type("/roll");
        await AnswerAsync(member, "thanks, bot");

        Assert.Single(member.Messages);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_trip_follows_its_group_into_a_supergroup_whether_a_message_or_a_refusal_says_so(bool announced)
    {
        var (before, after) = (new Phone(Telegram, 7, group: -5), new Phone(Telegram, 7, group: -1005));
        await StartAsync();
        await CommandAsync(before, "plan", "2027-03-14", 1);
        await PressAsync(before, "Plan now");

        if (announced)
        {
            before.Send("migrate_to_chat_id", -1005);
            await SettleAsync();
        }
        else
        {
            Telegram.Refuse(
                "sendMessage",
                new(400, "Bad Request: group chat was upgraded to a supergroup chat") { MigrateTo = -1005 }
            );
            await CommandAsync(before, "weather");
            Assert.Contains("\nWeather in Macao", Assert.Single(after.Messages).Text);
        }

        await CommandAsync(after, "trip");
        Assert.Contains(":\nMacao · Sun 14 Mar", after.Last.Text);
        Assert.Equal(1, await CountAsync("chats"));
    }

    [Theory]
    [InlineData(true, 33)]
    [InlineData(false, null)]
    public async Task Only_a_real_topics_id_is_sent_back(bool isTopic, int? echoed)
    {
        await StartAsync();
        var update = JsonNode
            .Parse(
                """
                {"message": {"message_id": 1, "date": 1, "from": {"id": 7, "is_bot": false, "first_name": "A"}, "chat": {"id": -5, "type": "supergroup"}, "message_thread_id": 33, "text": "/plan"}}
                """
            )
            .AsObject();
        update["message"]["is_topic_message"] = isTopic;

        Telegram.Push(update);
        await SettleAsync();

        Assert.Equal(echoed, Assert.Single(Telegram.Messages(-5)).Topic);
    }

    [Fact]
    public async Task A_member_of_a_listed_group_may_answer_in_private_and_do_nothing_else_there()
    {
        Settings["Access__AllowedChats"] = "-5";
        var member = new Phone(Telegram, 1001, group: -5);
        await StartAsync();
        await CommandAsync(member, "plan", "2027-03-14", 1);
        await PressAsync(member, "Ask the group", "Join, or change my wishes", "Next ›");

        Assert.Contains("I'll leave out Macau Tower", (await TypeAsync("macau tower")).Text);
        Assert.Contains("I'll leave out Macau Tower", (await TypeAsync("/plan")).Text);
    }

    [Fact]
    public async Task An_anonymous_admin_is_given_buttons()
    {
        await StartAsync();
        Telegram.Push(
            JsonNode
                .Parse(
                    """
                    {"message": {"message_id": 1, "date": 1, "from": {"id": 1087968824, "is_bot": true, "first_name": "Group"}, "text": "/plan",
                     "sender_chat": {"id": -5, "type": "supergroup"}, "chat": {"id": -5, "type": "supergroup"}}}
                    """
                )
                .AsObject()
        );
        await SettleAsync();
        var admin = new Phone(Telegram, 7, group: -5);

        await PressAsync(admin, "Plan a trip", "Tomorrow");

        Assert.Contains("How many days", admin.Last.Text);
    }

    [Fact]
    public async Task A_made_up_invitation_opens_nothing_and_a_command_ends_the_private_questions()
    {
        var member = new Phone(Telegram, 1001, group: -5);
        await StartAsync();
        await CommandAsync(member, "plan", "2027-03-14", 1);
        await PressAsync(member, "Ask the group");

        Assert.Contains("not for a trip here", (await TypeAsync("/start m_00000000000000000000_join")).Text);
        await PressAsync(member, "Join, or change my wishes");
        await TypeAsync("/plan");
        Assert.Contains("How many days", (await TypeAsync("tomorrow")).Text);
    }

    [Fact]
    public async Task A_listed_group_stays_admitted_as_a_supergroup_also_after_a_restart()
    {
        Settings["Access__AllowedChats"] = "-5";
        var (before, after, stranger) = (
            new Phone(Telegram, 7, group: -5),
            new Phone(Telegram, 7, group: -1005),
            new Phone(Telegram, 8, group: -1006)
        );
        await StartAsync();
        await CommandAsync(before, "plan", "2027-03-14", 1);
        await PressAsync(before, "Plan now");

        after.Send("migrate_from_chat_id", -5);
        stranger.Send("migrate_from_chat_id", -6);
        await CommandAsync(after, "help");
        await StartAsync();
        await CommandAsync(after, "trip");
        await CommandAsync(stranger, "help");

        Assert.Contains(":\nMacao · Sun 14 Mar", after.Last.Text);
        Assert.Empty(stranger.Messages);
    }

    [Fact]
    public async Task Buttons_sent_on_either_side_of_a_move_keep_their_trips()
    {
        var (before, after) = (new Phone(Telegram, 7, group: -5), new Phone(Telegram, 7, group: -1005));
        await StartAsync();
        List<ShownMessage> plans = [];
        foreach (var (phone, date) in new[] { (before, "2027-03-14"), (after, "2027-04-21") })
        {
            await CommandAsync(phone, "plan", date, 1);
            await PressAsync(phone, "Plan now");
            plans.Add(phone.Messages.Last(message => message.Text.Contains("Back at")));
        }

        Telegram.Refuse(
            "sendMessage",
            new(400, "Bad Request: group chat was upgraded to a supergroup chat") { MigrateTo = -1005 }
        );
        await CommandAsync(before, "edit");
        await CommandAsync(after.Direct, "help");
        await PressAsync(after, "Sun 14 Mar");
        Assert.StartsWith("Edit Sun 14 Mar", after.Private[^1]);

        after.Tap("Edit", plans[1]);
        await SettleAsync();
        Assert.StartsWith("Edit your trip of Wed 21 Apr", after.Private[^1]);

        before.Tap("Edit", plans[0]);
        await SettleAsync();
        Assert.StartsWith("Edit your trip of Sun 14 Mar", after.Private[^1]);
        Assert.Equal((1, 2), (await CountAsync("chats WHERE owner IS NULL"), await CountAsync("trips")));
    }

    [Fact]
    public async Task A_members_forgotten_question_takes_no_later_text()
    {
        var member = new Phone(Telegram, 1001, group: -5);
        await StartAsync();
        await CommandAsync(member, "plan", "2027-04-14", 1);
        await PressAsync(member, "Ask the group", "Join, or change my wishes", "Next ›");

        Clock.Advance(2 * 24 * 60);

        Assert.Contains("Macau Tower", (await TypeAsync("macau tower")).Text);
        Assert.Equal(0, await CountAsync("trips WHERE \"group\"::text LIKE '%macau-tower%'"));
    }
}
