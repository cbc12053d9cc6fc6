using System.CommandLine;
using BotPlanner.Fakes;

namespace BotPlanner.Benchmarks;

internal static class DiscordBenchmark
{
    private const int Interactions = 300;

    public static Command Command()
    {
        var command = new Command("discord", "How soon interactions are acknowledged, also while the database stalls.");
        command.SetAction(
            async (_, cancel) =>
            {
                await using var postgres = await TestPostgres.StartAsync();
                await using var discord = new FakeDiscord();
                await using var gateway = discord.Gateway;
                await using var database = new Storage.Database(await postgres.CreateDatabaseAsync());
                await using var bot = Child.BotPlanner(
                    new Dictionary<string, string>
                    {
                        ["ConnectionStrings__BotPlanner"] = database.ConnectionString,
                        ["Discord__Token"] = FakeDiscord.Token,
                        ["Discord__BaseUrl"] = discord.Url,
                        ["Discord__GatewayUrl"] = gateway.SocketUrl,
                    },
                    "serve"
                );
                await Wait.UntilAsync(() => discord.Commands is not null);
                DiscordRules.Prepare();
                Console.WriteLine(Markdown.Header("Database", "Median", "p95", "Slowest"));
                await MeasureAsync("Running", discord, cancel);
                await using var stall = await database.Source.OpenConnectionAsync(cancel);
                await using var hold = new Npgsql.NpgsqlCommand("BEGIN; LOCK TABLE seen_updates", stall);
                await hold.ExecuteNonQueryAsync(cancel);
                await MeasureAsync("Stalled", discord, cancel);
            }
        );
        return command;
    }

    private static async Task MeasureAsync(string name, FakeDiscord discord, CancellationToken cancel)
    {
        List<Interaction> sent = [];
        for (var number = 1; number <= Interactions; number++, await Task.Delay(50, cancel))
        {
            var user = new DiscordUser(discord, number, "Member", channel: 1000 + number, guild: 900);
            user.Command("plan", "tomorrow", 2);
            sent.Add(user.Latest!);
        }

        await Wait.UntilAsync(() => sent.All(interaction => interaction.Callback is not null));
        var times = sent.ConvertAll(interaction => interaction.AnsweredAfter.TotalMilliseconds);
        Console.WriteLine(
            Markdown.Row(name, $"{times.Percentile(50):0} ms", $"{times.Percentile(95):0} ms", $"{times.Max():0} ms")
        );
    }
}
