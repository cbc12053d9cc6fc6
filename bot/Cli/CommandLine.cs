using System.CommandLine;
using System.Runtime.InteropServices;
using BotPlanner.Planning;
using BotPlanner.Planning.Text;
using BotPlanner.Storage;
using BotPlanner.Storage.Postgres;
using NodaTime;
using NodaTime.Text;
using Npgsql;

namespace BotPlanner.Bot.Cli;

/// <summary>The commands, and the exit codes that they share: 0 done, 2 bad input, 1 anything else.</summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] args)
    {
        RootCommand root = new("BotPlanner plans sightseeing trips and looks after them.")
        {
            ChatCommand.Create(),
            ServeCommand.Create(),
            MigrateCommand.Create(),
            PlanCommand.Create(),
            RouteCommand.Create(),
            UnderstandCommand.Create(),
            ScoreCommand.Create(),
            ImportCommand.Create(),
            CitiesCommand.Create(),
            HoursCommand.Create(),
            DoctorCommand.Create(),
            BackupCommands.Backup(),
            BackupCommands.Restore(),
        };
        var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            return await FailAsync(
                2,
                $"{string.Join(" ", parsed.Errors.Select(error => error.Message).Distinct())} See botplanner --help."
            );
        }

        // Each of these ends a command in good order, so that the private database is stopped too.
        using var stop = new CancellationTokenSource();
        using PosixSignalRegistration interrupt = On(PosixSignal.SIGINT, stop),
            terminate = On(PosixSignal.SIGTERM, stop),
            hangUp = On(PosixSignal.SIGHUP, stop);
        try
        {
            return await parsed.InvokeAsync(
                new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null },
                stop.Token
            );
        }
        catch (Exception fault)
        {
            return await (
                fault switch
                {
                    BadInputException => FailAsync(2, fault.Message),
                    SetupException or Worker.Downloads.MapServiceException => FailAsync(1, fault.Message),
                    OperationCanceledException when stop.IsCancellationRequested => FailAsync(
                        1,
                        "Stopped before it was done."
                    ),
                    _ when Retries.SqlState(fault) == PostgresErrorCodes.InsufficientPrivilege => FailAsync(
                        1,
                        $"PostgreSQL refuses its user: {fault.GetBaseException().Message}. \"botplanner doctor\" says what to grant."
                    ),
                    _ when (fault as NpgsqlException ?? fault.InnerException as NpgsqlException) is { } database =>
                        FailAsync(
                            1,
                            $"PostgreSQL cannot be used: {database.Message}. Check ConnectionStrings__BotPlanner, and that the server runs."
                        ),
                    _ => FailAsync(1, fault.ToString()),
                }
            );
        }
    }

    public static T Choice<T>(ParseResult parsed, Option<string> option, T otherwise)
        where T : struct, Enum =>
        parsed.GetValue(option) is { } text
            ? Slug.Parse<T>(text)
                ?? throw new BadInputException($"{option.Name}: \"{text}\" is not one of {Slug.Choices<T>()}.")
            : otherwise;

    public static LocalDate Date(string option, string text) =>
        LocalDatePattern.Iso.Parse(text) is { Success: true, Value.Year: >= 1900 and < 3000 } date
            ? date.Value
            : throw new BadInputException($"{option}: \"{text}\" is not a date such as 2027-03-14.");

    // A second signal is left to end the process at once.
    private static PosixSignalRegistration On(PosixSignal signal, CancellationTokenSource stop) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = !stop.IsCancellationRequested || signal != PosixSignal.SIGINT;
            _ = stop.CancelAsync();
        });

    private static async Task<int> FailAsync(int code, string message)
    {
        await Console.Error.WriteLineAsync(message);
        return code;
    }
}
