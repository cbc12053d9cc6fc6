using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Storage.Postgres;

namespace BotPlanner.Bot.Cli;

internal static class BackupCommands
{
    public static Command Backup() =>
        Create("backup", "Write the whole database to a file. The bot may keep running.", async (store, file, cancel) =>
        {
            await new Backups(store.Database.ConnectionString).WriteAsync(file, cancel);
            return $"Saved {file}.";
        });

    public static Command Restore() =>
        Create(
            "restore",
            "Fill an empty database from a backup, or with - from standard input, and bring it up to date.",
            async (store, file, cancel) =>
            {
                var backups = new Backups(store.Database.ConnectionString);
                await (
                    file == "-"
                        ? backups.RestoreAsync(Console.OpenStandardInput(), cancel)
                        : backups.RestoreAsync(file, cancel)
                );
                await store.MigrateAsync(cancel);
                return file == "-" ? "Restored." : $"Restored {file}.";
            }
        );

    private static Command Create(
        string name,
        string description,
        Func<Store, string, CancellationToken, Task<string>> run
    )
    {
        Argument<string> file = new("file") { Description = "The backup, in plain SQL." };
        Command command = new(name, description) { file };
        command.SetAction(
            async (parsed, cancel) =>
            {
                await using var store = await Store.ConnectAsync(Settings.FromEnvironment());
                await Console.Out.WriteLineAsync(await run(store, parsed.GetRequiredValue(file), cancel));
            }
        );
        return command;
    }
}
