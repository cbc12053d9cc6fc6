using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;
using BotPlanner.Storage.Chats;

namespace BotPlanner.EndToEnd;

/// <summary>One traveller on either platform, with one trip.</summary>
public abstract class TripWorld : World
{
    internal IMember Me { get; private set; }

    internal string Last => Me.Public[^1];

    internal IEnumerable<Upload> Files => Telegram.Files.Select(sent => sent.File).Concat(Discord.Files);

    internal async Task StartOnAsync(string platform)
    {
        UseDiscord();
        Me = platform == "discord" ? new DiscordUser(Discord, 5, "Ana", 50) : Phone;
        await StartAsync();
    }

    /// <summary>Presses each label, or types what follows an equals sign.</summary>
    internal async Task DoAsync(params string[] steps)
    {
        foreach (var step in steps)
        {
            await (step is ['=', .. var typed] ? AnswerAsync(Me, typed, inPrivate: true) : PressAsync(Me, step));
        }
    }

    internal Task SayAsync(string command, string argument)
    {
        Me.CommandWith(command, argument);
        return SettleAsync();
    }

    internal async Task<PlannedTrip> TripAsync() =>
        (PlannedTrip)
            await new TripStore(Database).FindAsync(await SqlAsync<long>("SELECT chat_id FROM trips"), 1, Cancel);

    internal async Task<Plan> PlanNowAsync() => (await TripAsync()).Plan;
}
