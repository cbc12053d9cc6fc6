using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace BotPlanner.Storage.Postgres;

/// <summary>A fault of the machine that its operator can mend. The message says how.</summary>
internal sealed class SetupException(string message) : Exception(message);

/// <summary>PostgreSQL's installed programs, run as a user that they accept.</summary>
internal sealed partial class PostgresTools(string binDirectory)
{
    /// <summary>PostgreSQL refuses to run as root.</summary>
    public static string? UnprivilegedUser =>
        !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? "nobody" : null;

    private static string Suffix => OperatingSystem.IsWindows() ? ".exe" : "";

    /// <param name="major">The version that existing data needs; null for the newest installed.</param>
    public static PostgresTools Find(int? major)
    {
        (string Parent, string Pattern)[] layouts =
        [
            ("/usr/lib/postgresql", "*"),
            ("/usr", "pgsql-*"),
            ("/usr/libexec", "postgresql*"),
            ("/opt/homebrew/opt", "postgresql*"),
            ("/usr/local/opt", "postgresql*"),
            (Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "PostgreSQL"), "*"),
        ];
        var installed = layouts
            .Where(layout => Directory.Exists(layout.Parent))
            .SelectMany(layout => Directory.GetDirectories(layout.Parent, layout.Pattern))
            .SelectMany(home => new[] { Path.Combine(home, "bin"), home })
            .Concat((Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator))
            .Where(directory =>
                File.Exists(Path.Combine(directory, "initdb" + Suffix))
                && File.Exists(Path.Combine(directory, "postgres" + Suffix))
            )
            .Select(directory => (Directory: directory, Major: MajorVersionIn(directory)))
            .Where(found => found.Major > 0 && (major is null || found.Major == major))
            .OrderByDescending(found => found.Major);
        return installed.Select(found => new PostgresTools(found.Directory)).FirstOrDefault()
            ?? throw new SetupException(
                major is null
                    ? "PostgreSQL's server programs were not found. Install them (Debian and Ubuntu: sudo apt-get install postgresql), or set ConnectionStrings__BotPlanner."
                    : $"The private database was made by PostgreSQL {major}, which is no longer installed. Install that version again; the data is untouched."
            );
    }

    /// <summary>The newest server's copy of a client program, or else whichever is on the path.</summary>
    public static string Client(string program)
    {
        try
        {
            return Find(major: null).PathOf(program) is var path && File.Exists(path) ? path : program;
        }
        catch (SetupException)
        {
            return program;
        }
    }

    public static (bool Succeeded, string Output) Execute(string program, string? user, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            UserName = user,
        };
        if (!OperatingSystem.IsWindows())
        {
            start.WorkingDirectory = "/";
        }

        // The server outlives this process, so it must not inherit our secrets, nor settings meant for another server.
        foreach (
            var name in start
                .Environment.Keys.Where(name =>
                    name.StartsWith("PG", StringComparison.Ordinal) || name.Contains("__", StringComparison.Ordinal)
                )
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        start.Environment["LC_ALL"] = "C";
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        process.WaitForExit();

        // Where a server that was just started holds the pipes open, their end never comes.
        return (
            process.ExitCode == 0,
            Task.WaitAll([output, errors], TimeSpan.FromSeconds(2)) ? (output.Result + errors.Result).Trim() : ""
        );
    }

    public (bool Succeeded, string Output) Run(string program, params string[] arguments) =>
        Execute(PathOf(program), UnprivilegedUser, arguments);

    private string PathOf(string program) => Path.Combine(binDirectory, program + Suffix);

    private static int MajorVersionIn(string directory)
    {
        try
        {
            var version = VersionPattern().Match(new PostgresTools(directory).Run("pg_ctl", "--version").Output);
            return version.Success ? int.Parse(version.Groups[1].Value, CultureInfo.InvariantCulture) : 0;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            // Installed where the unprivileged user cannot run it.
            return 0;
        }
    }

    [GeneratedRegex(@"\) ([0-9]+)")]
    private static partial Regex VersionPattern();
}
