using System.Text.Json;
using BotPlanner.Bot.Telegram;
using BotPlanner.Conversation.Screens;
using Telegram.Bot;
using Telegram.Bot.Types;

namespace BotPlanner.Unit.Reading;

public class TelegramUpdateTests
{
    [Theory]
    [InlineData("update-text", "Typed")]
    [InlineData("update-command", "Typed")]
    [InlineData("update-command-tag-wrong", null)]
    [InlineData("update-location", "Located")]
    [InlineData("update-venue", "Located")]
    [InlineData("update-callback-query", "Tapped69587")]
    [InlineData("update-callback-query-inaccessible-message", "Tapped")]
    [InlineData("update-callback-query-without-message", "Tapped")]
    [InlineData("update-edited-message", null)]
    [InlineData("update-message-topic", null)]
    [InlineData("update-bot-blocked.derived", null)]
    public void Recorded_updates_become_neutral_input(string sample, string? kindAndMessage)
    {
        var update = JsonSerializer.Deserialize<Update>(
            File.ReadAllText(SharedFiles.Path($"platforms/samples/telegram/{sample}.json")),
            JsonBotAPI.Options
        );

        var translated = new TelegramUpdates(
            new() { Id = 111111111, Username = "example_bot" },
            new(new HashSet<string>(), new HashSet<string>())
        ).Translate(update);

        Assert.Equal(
            kindAndMessage,
            translated is null ? null : translated.Input.GetType().Name + translated.MessageId
        );
    }

    [Fact]
    public void Whoever_is_removed_from_a_group_is_the_one_who_has_left()
    {
        var notice = new Message
        {
            Chat = new() { Id = -5, Type = Telegram.Bot.Types.Enums.ChatType.Group },
            From = new() { Id = 1, FirstName = "Ana" },
            LeftChatMember = new() { Id = 2, FirstName = "Rui" },
        };

        var translated = new TelegramUpdates(
            new() { Id = 9 },
            new(new HashSet<string>(), new HashSet<string>())
        ).Translate(new() { Message = notice });

        Assert.Equal(("LeftChat", "2"), (translated.Input.GetType().Name, translated.Sender.Id));
    }

    [Theory]
    [InlineData("<3")]
    [InlineData("a & b")]
    [InlineData("&nbsp;")]
    [InlineData("<b>open")]
    [InlineData("<b><i>x</b></i>")]
    [InlineData("<br>")]
    public void Markup_that_the_loopback_api_refuses_passes_once_it_is_drawn_as_text(string text)
    {
        Assert.Throws<TelegramRefusal>(() => TelegramRules.Text(text));
        Assert.Equal(text, TelegramRules.Text(TelegramMarkup.Html(Screen.Of(Line.Bold(text)))));
    }
}
