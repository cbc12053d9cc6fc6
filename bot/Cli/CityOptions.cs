using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Bot.Terminal;
using BotPlanner.Migrations;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Travel;
using BotPlanner.Storage;
using BotPlanner.Storage.Cities;
using BotPlanner.Worker.Import;
using NodaTime;

namespace BotPlanner.Bot.Cli;

/// <summary>Where <c>plan</c> and <c>score</c> get their city: the database, or a file without one.</summary>
internal sealed class CityOptions
{
    private readonly Option<string> city = new("--city")
    {
        Description = "A city in the database. Default: macao.",
        HelpName = "ID",
    };
    private readonly Option<string> places = new("--places")
    {
        Description = "Read the city from any file that import reads, and start no database.",
        HelpName = "FILE",
    };
    private readonly CityFileOptions file = new();

    public Command AddTo(Command command)
    {
        Array.ForEach([city, places, .. file.All], command.Options.Add);
        return command;
    }

    public async Task UseAsync(
        ParseResult parsed,
        Settings settings,
        Func<ChosenCity, Task> work,
        CancellationToken cancel
    )
    {
        if (parsed.GetValue(places) is { } path)
        {
            await work(await ReadAsync(parsed, path, cancel));
            return;
        }

        if (file.All.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } stray)
        {
            throw new BadInputException($"{stray.Name}: this goes with --places. A city in the database has its own.");
        }

        await using var store = await Store.OpenAsync(settings, migrate: true, cancel);
        var cities = new CityStore(store.Database);
        var stored = await cities.GetAsync(parsed.GetValue(city) ?? CityInfo.BundledId, cancel);
        await work(new(stored, store.Database, () => cities.StreetsAsync(stored, cancel)));
    }

    private async Task<ChosenCity> ReadAsync(ParseResult parsed, string path, CancellationToken cancel)
    {
        var zone = file.Zone(parsed) ?? throw CityFileOptions.NoZone;
        var holidays = file.Holidays(parsed) ?? new Dictionary<LocalDate, string>();
        var read = CityFile.Read(path, file.Read(parsed, cancel));

        // A copy of the bundled table keeps that city's name and start point.
        var info = read.Places.Any(place => place.Id == BundledMacao.Info.DefaultStart)
            ? BundledMacao.Info with
            {
                Zone = zone,
            }
            : new(parsed.GetValue(city) ?? "file", Path.GetFileName(path).Split('.')[0], zone);
        var chosen = read.ToCity(info, holidays, read.Streets);
        foreach (
            var note in read
                .Notes.BadRows.Select(row => $"skipped {row}")
                .Concat(ImportSummary.Unreadable(chosen).Select(hours => $"typical hours are assumed for {hours}"))
        )
        {
            await Console.Error.WriteLineAsync(PlainText.Of([$"{path}: {note}"]));
        }

        return new(chosen, null, () => Task.FromResult(read.Streets));
    }
}

/// <param name="Database">Null for a file.</param>
internal sealed record ChosenCity(City City, Database? Database, Func<Task<StreetMap?>> Streets);
