using System.Globalization;
using BotPlanner.Bot.Configuration;
using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using Discord;
using Discord.Rest;
using Discord.WebSocket;
using Microsoft.Extensions.Logging;
using Polly;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Bot.Discord;

/// <summary>
/// Acknowledges each interaction at once, by its id alone, and then hands it to the conversation in its channel's
/// order.
/// </summary>
internal sealed partial class DiscordInteractions(
    Inbox inbox,
    CityStore cities,
    AccessList access,
    RateLimit rate,
    TimeProvider time,
    ILogger<DiscordInteractions> log
)
{
    private const string Field = "answer";

    private readonly Dictionary<string, Task> tails = [];
    private ResiliencePipeline? storing;

    /// <summary>Returns at once, since the gateway waits for it.</summary>
    public void Take(SocketInteraction interaction, CancellationToken cancel)
    {
        var address = (interaction.ChannelId ?? interaction.Channel?.Id)?.ToString(CultureInfo.InvariantCulture) ?? "";
        var acknowledged = Task.Run(() => AcknowledgeAsync(interaction, address), CancellationToken.None);
        if (interaction is SocketAutocompleteInteraction)
        {
            return;
        }

        Queue(address, acknowledged, cancel);
    }

    /// <summary>A direct message needs no acknowledgement. Whoever is not admitted, or is too fast, gets no answer.</summary>
    public void Take(SocketMessage message, CancellationToken cancel)
    {
        var user = message.Author.Id.ToString(CultureInfo.InvariantCulture);
        var address = message.Channel.Id.ToString(CultureInfo.InvariantCulture);
        if (
            message is not SocketUserMessage { Channel: IDMChannel, Author.IsBot: false }
            || !access.Admits(user, address)
            || !rate.Allows(user)
        )
        {
            return;
        }

        Input input = message.Attachments.FirstOrDefault(file =>
            file.ContentType?.Split('/')[0] is not ("image" or "video" or "audio")
        ) switch
        {
            { } file => DiscordFiles.Of(file),
            _ when message.Content.Length > 0 => new Input.Typed(message.Content),
            _ => new Input.Unreadable(),
        };
        var update = new ChatUpdate(DiscordSettings.Platform, address, $"direct message {message.Id}", input)
        {
            Sender = new(user, message.Author.GlobalName ?? message.Author.Username),
        };
        Queue(address, Task.FromResult<ChatUpdate?>(update), cancel);
    }

    public Task Drained()
    {
        lock (tails)
        {
            return Task.WhenAll(tails.Values);
        }
    }

    private void Queue(string address, Task<ChatUpdate?> acknowledged, CancellationToken cancel)
    {
        lock (tails)
        {
            foreach (var idle in tails.Where(tail => tail.Value.IsCompleted).ToList())
            {
                tails.Remove(idle.Key);
            }

            tails[address] = StoreAsync(tails.GetValueOrDefault(address, Task.CompletedTask), acknowledged, cancel);
        }
    }

    private static string[] Parts(string customId) => customId.Split(DiscordComponents.Separator);

    private static ulong? ChannelOfThread(SocketInteraction interaction) =>
        (interaction.InteractionChannel as RestThreadChannel)?.ParentChannelId
        ?? (interaction.Channel as SocketThreadChannel)?.ParentChannel?.Id;

    private static Input? Read(SocketInteraction interaction) =>
        interaction switch
        {
            SocketSlashCommand command
                when command.Data.Options.Select(option => option.Value).OfType<IAttachment>().FirstOrDefault()
                    is { } file => DiscordFiles.Of(file),
            SocketSlashCommand command => new Input.Typed(SlashCommands.Text(command.Data)),
            SocketModal modal => new Input.Typed(
                modal.Data.Components.FirstOrDefault()?.Value ?? "",
                Under: Parts(modal.Data.CustomId)[0]
            ),
            SocketMessageComponent { Data: var data } => Parts(data.CustomId)[0] switch
            {
                DiscordComponents.PickVerb => new Input.Tapped(data.Values?.FirstOrDefault() ?? ""),
                var id => new Input.Tapped(ButtonId.Of([id, .. data.Values ?? []])),
            },
            _ => null,
        };

    private async Task<ChatUpdate?> AcknowledgeAsync(SocketInteraction interaction, string address)
    {
        var user = interaction.User.Id.ToString(CultureInfo.InvariantCulture);
        var inGroup = interaction.GuildId is not null;
        var admitted =
            access.Admits(user, address)
            || access.Admits(user, interaction.GuildId?.ToString(CultureInfo.InvariantCulture) ?? "");
        var placeholder = interaction switch
        {
            SocketSlashCommand slash when inGroup && Commands.Named(slash.Data.Name) is { IsPrivate: true } =>
                Placeholder.Private,
            SocketSlashCommand => Placeholder.Public,
            _ => Placeholder.None,
        };
        var reader = new Reader(Language.Of(interaction.UserLocale));
        var (input, answer) = interaction switch
        {
            SocketAutocompleteInteraction typing => (null, () =>
                typing.RespondAsync(SlashCommands.Suggest(admitted ? cities.Peek() : [], typing.Data, reader.Language))
            ),
            _ when !admitted => (null, () =>
                interaction.RespondAsync(
                    reader.Reads(() => T("This bot is private.")),
                    ephemeral: true,
                    allowedMentions: AllowedMentions.None
                )
            ),
            _ when !rate.Allows(user) => (null, () =>
                interaction.RespondAsync(
                    reader.Reads(Welcome.SlowDown),
                    ephemeral: true,
                    allowedMentions: AllowedMentions.None
                )
            ),
            SocketMessageComponent { Data.CustomId: var id }
                when Parts(id) is [DiscordComponents.TypeVerb, var prefix, var title, ..] => (null, () =>
                interaction.RespondWithModalAsync(
                    new ModalBuilder(title, prefix).AddTextInput(title, Field, maxLength: 2000, required: true).Build()
                )
            ),
            _ => (
                Read(interaction),
                (Func<Task>)(() => interaction.DeferAsync(ephemeral: placeholder == Placeholder.Private))
            ),
        };
        var message = (interaction as SocketMessageComponent)?.Message ?? (interaction as SocketModal)?.Message;
        await TryAsync(answer);
        return input is null || address.Length == 0
            ? null
            : new(
                DiscordSettings.Platform,
                address,
                $"discord {interaction.Id}",
                input,
                message?.Id.ToString(CultureInfo.InvariantCulture)
            )
            {
                Sender = new(
                    user,
                    (interaction.User as IGuildUser)?.DisplayName
                        ?? interaction.User.GlobalName
                        ?? interaction.User.Username
                ),
                IsGroup = inGroup,
                Parent = ChannelOfThread(interaction)?.ToString(CultureInfo.InvariantCulture),
                Locale = interaction.UserLocale,
                CanWhisper = inGroup,
                MessageIsPrivate = inGroup && message?.Flags?.HasFlag(MessageFlags.Ephemeral) == true,
                HasPlaceholder = placeholder != Placeholder.None,
                ReplyTo = new ReplyTicket(interaction.ApplicationId, interaction.Token, placeholder).Write(),
            };
    }

    private async Task TryAsync(Func<Task> answer)
    {
        try
        {
            await answer();
        }
        catch (Exception fault)
        {
            // The traveller still meant it, and Discord may have had the answer, so the action goes ahead.
            LogFailure("acknowledged", fault.Message);
        }
    }

    // Discord never delivers an interaction again, so it waits here until it can be stored.
    private async Task StoreAsync(Task earlier, Task<ChatUpdate?> acknowledged, CancellationToken cancel)
    {
        await Task.WhenAll(earlier, acknowledged)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
        if (acknowledged.Exception is { } unreadable)
        {
            LogFailure("read", unreadable.Message);
            return;
        }

        if (await acknowledged is { } update)
        {
            storing ??= Retries.UntilStored(time, cause => LogFailure("stored yet", cause));
            await storing.ExecuteAsync(async token => await inbox.TakeAsync([update], token), cancel);
        }
    }

    [LoggerMessage(LogLevel.Warning, "A Discord interaction could not be {Step}: {Cause}")]
    private partial void LogFailure(string step, string cause);
}
