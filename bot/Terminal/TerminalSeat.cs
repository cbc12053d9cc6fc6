using BotPlanner.Storage;
using BotPlanner.Storage.Jobs;
using Npgsql;

namespace BotPlanner.Bot.Terminal;

/// <summary>
/// Each open terminal has a chat of its own. The first free one is taken, so a lone user always returns to the same.
/// </summary>
internal sealed class TerminalSeat(NpgsqlConnection session, string platform) : IAsyncDisposable
{
    public string Platform => platform;

    public static async Task<TerminalSeat> TakeAsync(Database database, CancellationToken cancel)
    {
        var session = database.CreateSession();
        await session.OpenAsync(cancel);
        for (var seat = 1; ; seat++)
        {
            var name = FormattableString.Invariant($"{JobQueue.TerminalPrefix}{seat}");
            await using var claim = new NpgsqlCommand("SELECT pg_try_advisory_lock(hashtextextended($1, 0))", session)
            {
                Parameters = { new() { Value = name } },
            };
            if (await claim.ExecuteScalarAsync(cancel) is true)
            {
                return new(session, name);
            }
        }
    }

    public ValueTask DisposeAsync() => session.DisposeAsync();
}
