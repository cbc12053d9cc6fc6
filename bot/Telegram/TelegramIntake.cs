using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using System.Text.Json;
using BotPlanner.Bot.Configuration;
using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Worker;
using Microsoft.Extensions.Logging;
using Telegram.Bot;
using Telegram.Bot.Types;
using Telegram.Bot.Types.Enums;

namespace BotPlanner.Bot.Telegram;

/// <summary>Stores Telegram's updates, whether they were polled for or posted to us.</summary>
internal sealed partial class TelegramIntake(
    ITelegramBotClient client,
    TelegramCourtesies courtesies,
    Inbox inbox,
    ChatMoves chatMoves,
    AccessList access,
    RateLimit rate,
    ILogger<TelegramIntake> log
)
{
    public static readonly UpdateType[] Wanted = [UpdateType.Message, UpdateType.CallbackQuery];

    /// <summary>The spinner is stopped first, but a slow answer does not hold up the action.</summary>
    private static readonly TimeSpan AnswerHeadStart = TimeSpan.FromMilliseconds(50);

    /// <summary>Far more than a poll brings.</summary>
    private const int MostUnstored = 10_000;

    /// <summary>Telegram sends no more than this from its first unconfirmed update on.</summary>
    private const int FullBatch = 100;

    /// <summary>
    /// What the database refuses this often, while it takes others, is confirmed once it holds up a full batch.
    /// </summary>
    private const int MostRefusals = 3;

    /// <summary>
    /// Telegram repeats a tap for only 150 seconds, so what could not be stored is also held here, by its id.
    /// </summary>
    private readonly ConcurrentDictionary<int, Arrival> unstored = [];
    private User? me;

    public async Task IntroduceAsync(CancellationToken cancel)
    {
        me ??= await client.GetMe(cancel);
        await courtesies.SetMenusAsync(cancel);
        LogReady(me.Username);
    }

    /// <summary>
    /// Each is read by itself, so that one that we cannot read holds up no other. It throws only if they could not be
    /// stored.
    /// </summary>
    public async Task TakeAsync(JsonElement[] raw, CancellationToken cancel)
    {
        var bot = me ??= await client.GetMe(cancel);
        var held = unstored.ToDictionary();
        var delivered = raw.Select(Read).OfType<Update>().ToList();
        var fresh = delivered
            .Where(update => !held.ContainsKey(update.Id))
            .Select(update => new Arrival(update))
            .ToList();
        var answers = fresh.Select(arrival => courtesies.StopSpinnerAsync(bot, arrival.Update, cancel));
        await Task.WhenAll(answers)
            .WaitAsync(AnswerHeadStart, cancel)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        List<Arrival> batch = [.. held.Values.Concat(fresh).OrderBy(arrival => arrival.Update.Id)];
        List<Arrival> refused;
        try
        {
            await InterpretAsync(bot, batch, cancel);
            var unconfirmed = delivered.Select(update => update.Id).ToHashSet();
            refused = await StoreAsync(
                [.. batch.Where(arrival => arrival.Meant is not null)],
                unconfirmed,
                raw.Length >= FullBatch,
                cancel
            );
        }
        catch when (unstored.Count < MostUnstored)
        {
            fresh.ForEach(arrival => unstored[arrival.Update.Id] = arrival);
            throw;
        }

        refused.ForEach(arrival => unstored[arrival.Update.Id] = arrival);
        batch.Except(refused).ToList().ForEach(arrival => unstored.TryRemove(arrival.Update.Id, out _));
    }

    private async Task InterpretAsync(User bot, List<Arrival> batch, CancellationToken cancel)
    {
        foreach (var arrival in batch)
        {
            if (Guarded(arrival, () => TelegramUpdates.Migration(arrival.Update)) is var (old, to))
            {
                await chatMoves.RecordAsync(TelegramSettings.Platform, old, to, cancel);
            }
        }

        // A listed group keeps its place on the list under its new id.
        var moved =
            batch.Count > 0 && access.Chats.Count > 0
                ? await chatMoves.NewAddressesAsync(TelegramSettings.Platform, [.. access.Chats], cancel)
                : [];
        var reader = new TelegramUpdates(bot, access with { Chats = access.Chats.Union(moved).ToHashSet() });

        // Each is counted against its sender's rate once, however often it has to be tried.
        foreach (var arrival in batch.Where(arrival => !arrival.IsRead))
        {
            arrival.Meant = Guarded(arrival, () => Limited(reader.Translate(arrival.Update)));
            arrival.IsRead = true;
        }
    }

    /// <returns>Those that are to be held and tried again, although their batch is confirmed.</returns>
    private async Task<List<Arrival>> StoreAsync(
        List<Arrival> batch,
        HashSet<int> unconfirmed,
        bool isFull,
        CancellationToken cancel
    )
    {
        if (await RefusalAsync(batch, cancel) is not { } refusal)
        {
            return [];
        }

        List<Arrival> refused = [];
        var chats = batch.GroupBy(arrival => arrival.Meant?.Address).ToList();
        foreach (var chat in chats)
        {
            if (chats.Count == 1 || await RefusalAsync(chat, cancel) is not null)
            {
                refused.AddRange(chat);
            }
        }

        refused.ForEach(arrival => arrival.Refusals += refused.Count < batch.Count ? 1 : 0);

        if (refused.Exists(one => unconfirmed.Contains(one.Update.Id) && !(isFull && one.Refusals >= MostRefusals)))
        {
            ExceptionDispatchInfo.Throw(refusal);
        }

        refused.ForEach(arrival => LogHeld(arrival.Update.Id, Retries.SqlState(refusal)));
        return refused;
    }

    /// <returns>Null once they are stored. An outage is thrown, since it says nothing of these updates.</returns>
    private async Task<Exception?> RefusalAsync(IEnumerable<Arrival> arrivals, CancellationToken cancel)
    {
        List<ChatUpdate> updates = [.. arrivals.Select(arrival => arrival.Meant).OfType<ChatUpdate>()];
        try
        {
            await inbox.TakeAsync(updates, cancel);
        }
        catch (Exception fault) when (!Retries.IsOutage(fault) && !cancel.IsCancellationRequested)
        {
            return fault;
        }

        updates.ForEach(update => _ = courtesies.MatchMenuAsync(update));
        return null;
    }

    private ChatUpdate? Limited(ChatUpdate? update)
    {
        if (update?.Sender is not { } sender || update.Input is Input.LeftChat || rate.Allows(sender.Id))
        {
            return update;
        }

        if (rate.ShouldTell(sender.Id))
        {
            return update with { Input = new Input.TooFast() };
        }

        return null;
    }

    private Update? Read(JsonElement json)
    {
        try
        {
            return json.Deserialize<Update>(JsonBotAPI.Options);
        }
        catch (Exception fault)
        {
            // The fault's message may quote what the traveller sent.
            LogUnreadable(json.Get("update_id").Number(), fault.GetType().Name);
            return null;
        }
    }

    private T? Guarded<T>(Arrival arrival, Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault)
        {
            LogUnreadable(arrival.Update.Id, fault.GetType().Name);
            return default;
        }
    }

    [LoggerMessage(LogLevel.Information, "Ready on Telegram: open https://t.me/{Username} and send /plan")]
    private partial void LogReady(string? username);

    [LoggerMessage(LogLevel.Warning, "Telegram's update {Update} cannot be read ({Fault}), and is skipped")]
    private partial void LogUnreadable(double? update, string fault);

    [LoggerMessage(
        LogLevel.Error,
        "The database refuses Telegram's update {Update} alone ({Code}). It is held in memory and tried again"
    )]
    private partial void LogHeld(int update, string? code);

    private sealed class Arrival(Update update)
    {
        public Update Update => update;
        public bool IsRead { get; set; }
        public int Refusals { get; set; }

        /// <summary>Null where it is not for us.</summary>
        public ChatUpdate? Meant { get; set; }
    }
}
