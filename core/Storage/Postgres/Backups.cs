using System.ComponentModel;
using System.Diagnostics;
using BotPlanner.Planning;
using Npgsql;

namespace BotPlanner.Storage.Postgres;

/// <summary>Backups as plain SQL, which any later PostgreSQL can read.</summary>
internal sealed class Backups(string connectionString)
{
    private const string LastWords = "-- PostgreSQL database dump complete";

    /// <summary>Written beside its place and then renamed, so that a failure spoils no earlier backup.</summary>
    public async Task WriteAsync(string path, CancellationToken cancel)
    {
        var unfinished = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            await File.WriteAllTextAsync(unfinished, "", cancel);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(unfinished, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            }

            await RunAsync("pg_dump", ["--no-owner", "--no-privileges", "--file", unfinished], cancel);
            File.Move(unfinished, path, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{path}: the backup cannot be written there. {fault.Message}");
        }
        finally
        {
            if (File.Exists(unfinished))
            {
                File.Delete(unfinished);
            }
        }
    }

    public Task RestoreAsync(string path, CancellationToken cancel) => RestoreAsync(path, path, cancel);

    /// <summary>It goes into a file first, since a backup must be seen to be whole before any of it is run.</summary>
    public async Task RestoreAsync(Stream backup, CancellationToken cancel)
    {
        var path = Path.GetTempFileName();
        try
        {
            await using (var copy = File.OpenWrite(path))
            {
                await backup.CopyToAsync(copy, cancel);
            }

            await RestoreAsync(path, "standard input", cancel);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private async Task RestoreAsync(string path, string name, CancellationToken cancel)
    {
        if (!File.Exists(path) || !File.ReadLines(path).TakeLast(10).Contains(LastWords))
        {
            throw new BadInputException(
                $"{name}: {(File.Exists(path) ? "this is not a whole backup in plain SQL." : "there is no such file.")}"
            );
        }

        await using var connection = new NpgsqlConnection(connectionString);
        await connection.OpenAsync(cancel);
        await using var used = new NpgsqlCommand(
            "SELECT EXISTS (SELECT FROM pg_tables WHERE schemaname IN ('public', 'hangfire'))",
            connection
        );
        if (await used.ExecuteScalarAsync(cancel) is true)
        {
            throw new BadInputException(
                "This database is in use, and a restore overwrites nothing. Choose a new DataDirectory, or an empty database in ConnectionStrings__BotPlanner."
            );
        }

        await RunAsync(
            "psql",
            [
                "--no-psqlrc",
                "--quiet",
                "--single-transaction",
                "--set",
                "ON_ERROR_STOP=1",
                "--file",
                Path.GetFullPath(path),
            ],
            cancel
        );
    }

    private async Task RunAsync(string program, string[] arguments, CancellationToken cancel)
    {
        var to = new NpgsqlConnectionStringBuilder(connectionString);
        var start = new ProcessStartInfo(PostgresTools.Client(program), ["--no-password", .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["PGHOST"] = to.Host,
                ["PGPORT"] = FormattableString.Invariant($"{to.Port}"),
                ["PGUSER"] = to.Username,
                ["PGPASSWORD"] = to.Password,
                ["PGDATABASE"] = to.Database,
                ["PGSSLROOTCERT"] = to.RootCertificate,
                ["PGSSLMODE"] = to
                    .SslMode.ToString()
                    .Replace("Verify", "verify-", StringComparison.Ordinal)
                    .ToLowerInvariant(),
            },
        };
        try
        {
            using var process = Process.Start(start)!;
            await using var stopping = cancel.Register(process.Kill);
            var said = await Task.WhenAll(
                process.StandardError.ReadToEndAsync(cancel),
                process.StandardOutput.ReadToEndAsync(cancel)
            );
            await process.WaitForExitAsync(cancel);
            if (process.ExitCode != 0)
            {
                throw new SetupException($"{program} failed, and nothing was changed: {said[0].Trim()}");
            }
        }
        catch (Win32Exception)
        {
            throw new SetupException(
                $"{program} was not found. Install PostgreSQL's client programs (Debian and Ubuntu: sudo apt-get install postgresql-client)."
            );
        }
    }
}
