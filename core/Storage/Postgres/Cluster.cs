using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using BotPlanner.Planning;
using Npgsql;

namespace BotPlanner.Storage.Postgres;

/// <summary>The private server's files and process. Callers take turns through <see cref="PrivatePostgres"/>.</summary>
internal sealed class Cluster
{
    private const string User = "botplanner";
    private const int StartAttempts = 8;

    private readonly string home;
    private readonly string data;
    private readonly string passwordFile;
    private readonly string portFile;
    private readonly Lazy<PostgresTools> tools;

    public Cluster(string dataDirectory)
    {
        home = Path.Combine(dataDirectory, "postgres");
        data = Path.Combine(home, "data");
        passwordFile = Path.Combine(dataDirectory, "password");
        portFile = Path.Combine(dataDirectory, "port");
        tools = new(() => PostgresTools.Find(ReadNumber(Path.Combine(data, "PG_VERSION"))));
    }

    public string ConnectionString =>
        new NpgsqlConnectionStringBuilder
        {
            Host = "127.0.0.1",
            Port = ReadNumber(portFile) ?? 0,
            Username = User,
            Password = File.Exists(passwordFile)
                ? File.ReadAllText(passwordFile)
                : throw new SetupException($"{passwordFile} is missing. Restore it from a backup."),
            Database = "postgres",
            GssEncryptionMode = GssEncryptionMode.Disable,
        }.ConnectionString;

    /// <summary>
    /// A killed server leaves its pid file behind, and that pid may be a zombie's or a stranger's by now.
    /// </summary>
    public bool IsRunning
    {
        get
        {
            try
            {
                using var process = ReadNumber(PidFile) is { } pid ? Process.GetProcessById(pid) : null;
                return process is { ProcessName: "postgres", WorkingSet64: > 0 }
                    && (
                        !OperatingSystem.IsLinux()
                        || File.ReadAllText($"/proc/{process.Id}/cmdline").Contains(data, StringComparison.Ordinal)
                        || !IsFree(ReadNumber(portFile))
                    );
            }
            catch (Exception fault) when (fault is ArgumentException or InvalidOperationException or IOException)
            {
                return false;
            }
        }
    }

    private string PidFile => Path.Combine(data, "postmaster.pid");

    public void EnsureRunning()
    {
        if (!Directory.Exists(data))
        {
            Create();
        }

        // After a kill, the old server's children need a moment to notice and let go.
        var log = Path.Combine(home, "server.log");
        for (var attempt = 1; !(IsRunning && Answers()); attempt++)
        {
            if (attempt > StartAttempts)
            {
                throw new SetupException($"The private PostgreSQL did not start. Its log is {log}.");
            }

            Thread.Sleep(TimeSpan.FromMilliseconds(250 * (attempt - 1)));
            if (!IsRunning)
            {
                Start(log);
            }
        }
    }

    public void Stop() => tools.Value.Run("pg_ctl", "stop", "-D", data, "-m", "fast", "-w");

    private static int? ReadNumber(string file) =>
        File.Exists(file)
        && int.TryParse(File.ReadLines(file).FirstOrDefault(), CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static bool IsFree(int? port) => port is not null && Bind(port.Value) is not null;

    private static int? Bind(int port)
    {
        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, port);
            listener.Start();
            return ((IPEndPoint)listener.LocalEndpoint).Port;
        }
        catch (SocketException)
        {
            return null;
        }
    }

    private static void WriteSecret(string file, string text)
    {
        File.WriteAllText(file, "");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }

        File.WriteAllText(file, text);
    }

    private void Start(string log)
    {
        // The same port where possible, so that processes which lost the server find it again.
        var port = (ReadNumber(portFile) is { } last ? Bind(last) : null) ?? Bind(0);
        File.WriteAllText(portFile, FormattableString.Invariant($"{port}"));
        File.Delete(PidFile);
        tools.Value.Run(
            "pg_ctl",
            "start",
            "-D",
            data,
            "-l",
            log,
            "-w",
            "-o",
            FormattableString.Invariant($"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=")
        );
    }

    private bool Answers()
    {
        try
        {
            using var connection = new NpgsqlConnection(ConnectionString + ";Pooling=false");
            connection.Open();
            return true;
        }
        catch (NpgsqlException)
        {
            return false;
        }
    }

    // Built beside its final place and then renamed, so that an interrupted start leaves nothing half made.
    private void Create()
    {
        var unfinished = Path.Combine(home, $"new-{Guid.NewGuid():N}");
        var handOver = Path.Combine(home, "initial-password");
        Directory.CreateDirectory(home);
        var password = RandomNumberGenerator.GetHexString(48);
        WriteSecret(passwordFile, password);
        WriteSecret(handOver, password);
        HandToUnprivilegedUser();
        var (succeeded, output) = tools.Value.Run(
            "initdb",
            "-D",
            unfinished,
            "-U",
            User,
            "-A",
            "scram-sha-256",
            "--pwfile",
            handOver,
            "-E",
            "UTF8",
            "--locale=C"
        );
        File.Delete(handOver);
        if (!succeeded)
        {
            throw new SetupException($"The private PostgreSQL could not be created: {output}");
        }

        Directory.Move(unfinished, data);
    }

    private void HandToUnprivilegedUser()
    {
        if (PostgresTools.UnprivilegedUser is not { } user || OperatingSystem.IsWindows())
        {
            return;
        }

        var dataDirectory = Path.GetDirectoryName(home)!;
        File.SetUnixFileMode(dataDirectory, File.GetUnixFileMode(dataDirectory) | UnixFileMode.OtherExecute);
        PostgresTools.Execute("chown", null, "-R", user, home);
        if (!PostgresTools.Execute("test", user, "-w", home).Succeeded)
        {
            throw new BadInputException(
                $"DataDirectory: under root, PostgreSQL runs as \"{user}\", who cannot reach {dataDirectory}. Choose another folder, such as /var/lib/botplanner."
            );
        }
    }
}
