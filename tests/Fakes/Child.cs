using System.Diagnostics;
using System.Text;

namespace BotPlanner.Fakes;

internal sealed record Finished(int Code, string Output, string Errors);

/// <summary>A real process, ended when disposed.</summary>
internal sealed class Child : IAsyncDisposable
{
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();

    public Child(string program, IEnumerable<string> arguments, IReadOnlyDictionary<string, string> settings)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A developer's own token or database must never reach a test.
        foreach (
            var name in start
                .Environment.Keys.Where(name =>
                    name.Contains("__", StringComparison.Ordinal) || name == "DataDirectory"
                )
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        (start.Environment["Offline"], start.Environment["PYTHONDONTWRITEBYTECODE"]) = ("true", "1");
        start.Environment["LC_ALL"] = "C.UTF-8";
        foreach (var (name, value) in settings)
        {
            start.Environment[name] = value;
        }

        Process = Process.Start(start)!;
        Process.OutputDataReceived += (_, line) => Append(output, line.Data);
        Process.ErrorDataReceived += (_, line) => Append(errors, line.Data);
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
    }

    public Process Process { get; }

    /// <summary>0 once it has ended.</summary>
    public long PeakMegabytes => Memory(process => process.PeakWorkingSet64);
    public long Megabytes => Memory(process => process.WorkingSet64);
    public string Output => Read(output);
    public string Errors => Read(errors);

    public static Child BotPlanner(IReadOnlyDictionary<string, string> settings, params string[] arguments) =>
        new("dotnet", [Path.Combine(AppContext.BaseDirectory, "botplanner.dll"), .. arguments], settings);

    public static async Task<Finished> RunAsync(string program, params string[] arguments)
    {
        await using var child = new Child(program, arguments, new Dictionary<string, string>());
        return await child.FinishAsync();
    }

    public async Task<Finished> FinishAsync(params string[] input)
    {
        Array.ForEach(input, Process.StandardInput.WriteLine);
        Process.StandardInput.Close();
        await Process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(3));
        return new(Process.ExitCode, Output, Errors);
    }

    public async Task<Finished> TerminateAsync()
    {
        await RunAsync("sh", "-c", $"kill -TERM {Process.Id}");
        return await FinishAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (!Process.HasExited)
        {
            await TerminateAsync();
        }

        Process.Dispose();
    }

    private static void Append(StringBuilder text, string? line)
    {
        lock (text)
        {
            text.Append(line).Append(line is null ? "" : "\n");
        }
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }

    private long Memory(Func<Process, long> bytes)
    {
        try
        {
            Process.Refresh();
            return bytes(Process) / 1_000_000;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
