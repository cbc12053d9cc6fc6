using System.CommandLine;
using BotPlanner.Fakes;
using BotPlanner.Storage.Postgres;

namespace BotPlanner.Benchmarks;

/// <summary>Writes the dump that stands for a storage format in tests/EndToEnd/Dumps.</summary>
internal static class SampleDump
{
    public static Command Command()
    {
        Argument<string> file = new("file");
        Option<string> program = new("--program")
        {
            Description = "The botplanner.dll whose format is wanted.",
            DefaultValueFactory = _ => Path.Combine(AppContext.BaseDirectory, "botplanner.dll"),
        };
        Command command = new(
            "dump",
            "Store a trip under way, a half-answered question, an open vote and a queued job."
        )
        {
            file,
            program,
        };
        command.SetAction(
            (parsed, cancel) => WriteAsync(parsed.GetRequiredValue(file), parsed.GetRequiredValue(program), cancel)
        );
        return command;
    }

    private static async Task WriteAsync(string file, string program, CancellationToken cancel)
    {
        await using var postgres = await TestPostgres.StartAsync();
        await using var telegram = new FakeTelegram();
        var connection = postgres.ConnectionTo("sample");
        Dictionary<string, string> settings = new()
        {
            ["ConnectionStrings__BotPlanner"] = connection,
            ["Telegram__Token"] = FakeTelegram.Token,
            ["Telegram__BaseUrl"] = telegram.Url,
            ["Telegram__Throttle"] = "false",
            ["Clock__StartAt"] = "2027-03-14T09:00:00+08:00",
        };
        static async Task DoAsync(params Action[] actions)
        {
            foreach (var action in actions)
            {
                action();
                await Task.Delay(TimeSpan.FromSeconds(2.5), CancellationToken.None);
            }
        }

        Phone walker = new(telegram, 1),
            asked = new(telegram, 2),
            waiting = new(telegram, 3),
            organiser = new(telegram, 4, "Ana", -9),
            member = new(telegram, 5, "Rui", -9);
        await using (var all = new Child("dotnet", [program, "serve"], settings))
        {
            await Wait.UntilAsync(() => all.Errors.Contains("Ready on Telegram", StringComparison.Ordinal));
            await DoAsync(
                () => walker.Type("/plan today 1"),
                () => walker.Tap("Plan now"),
                () => walker.Type("/done"),
                () => asked.Type("/plan tomorrow")
            );
            await DoAsync(
                () => organiser.Command("plan", "tomorrow", 1),
                () => organiser.Press("Ask the group"),
                () => member.Press("Join, or change my wishes"),
                () => member.Press("Beaches"),
                () => organiser.Press("Plan now")
            );
        }

        await using (var bot = new Child("dotnet", [program, "serve", "--role", "bot"], settings))
        {
            await Wait.UntilAsync(() => bot.Errors.Contains("Ready on Telegram", StringComparison.Ordinal));
            await DoAsync(() => waiting.Type("/plan tomorrow 1"), () => waiting.Tap("Plan now"));
        }

        await new Backups(connection).WriteAsync(file, cancel);
    }
}
