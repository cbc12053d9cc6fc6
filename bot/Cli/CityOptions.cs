using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Bot.Terminal;
using BotPlanner.Migrations;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Travel;
using BotPlanner.Storage;
using BotPlanner.Storage.Cities;
using BotPlanner.Worker.Import;
using NodaTime;

namespace BotPlanner.Bot.Cli;

/// <summary>Where <c>plan</c>, <c>route</c> and <c>score</c> get their city: the database, or a file without one.</summary>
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
            await work(await ReadAsync(parsed, path, settings.Clock, cancel));
            return;
        }

        if (file.All.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } stray)
        {
            throw new BadInputException($"{stray.Name}: this goes with --places. A city in the database has its own.");
        }

        await using var store = await Store.OpenAsync(settings, migrate: true, cancel);
        await work(
            new(
                await new CityStore(store.Database, warmsUp: true).GetAsync(
                    parsed.GetValue(city) ?? CityInfo.BundledId,
                    cancel
                ),
                store.Database
            )
        );
    }

    private async Task<ChosenCity> ReadAsync(ParseResult parsed, string path, IClock clock, CancellationToken cancel)
    {
        var zone = file.Zone(parsed) ?? throw CityFileOptions.NoZone;
        var holidays = file.Holidays(parsed) ?? new Dictionary<LocalDate, string>();
        var options = file.Read(parsed, cancel);
        var read = CityFile.Read(path, options);

        // A copy of the bundled table keeps that city's name and start point.
        var info = read.Places.Any(place => place.Id == BundledMacao.Info.DefaultStart)
            ? BundledMacao.Info with
            {
                Zone = zone,
            }
            : new(parsed.GetValue(city) ?? "file", Path.GetFileName(path).Split('.')[0], zone);
        var chosen = new City(info, read.Places, holidays)
        {
            Crowds = file.Crowds(parsed) ?? new Dictionary<LocalDate, Crowd>(),
            Infrastructure = file.Travel(parsed).Read(read, Infrastructure.None, options),
        };
        foreach (
            var note in (read.Streets is null ? ImportSummary.Omissions(read.Notes) : [])
                .Select(row => $"skipped {row}")
                .Concat(read.Notes.Doubts)
                .Concat(ImportSummary.Unreadable(chosen).Select(hours => $"typical hours are assumed for {hours}"))
        )
        {
            await Console.Error.WriteLineAsync(PlainText.Of([$"{path}: {note}"]));
        }

        foreach (var doubt in TravelSummary.Doubts(chosen, clock.GetCurrentInstant().InZone(zone).Date))
        {
            await Console.Error.WriteLineAsync(PlainText.Of([$"{doubt}."]));
        }

        return new(chosen, null);
    }
}

/// <param name="Database">Null for a file.</param>
internal sealed record ChosenCity(City City, Database? Database);
