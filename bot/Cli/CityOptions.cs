using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Migrations;
using BotPlanner.Planning;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Storage;
using BotPlanner.Storage.Cities;
using BotPlanner.Worker;
using BotPlanner.Worker.Tables;
using NodaTime;

namespace BotPlanner.Bot.Cli;

/// <summary>Where <c>plan</c> and <c>score</c> get their city: the database, or a file without one.</summary>
internal sealed class CityOptions
{
    private readonly Option<string> city = new("--city") { Description = "A city in the database. Default: macao.", HelpName = "ID" };
    private readonly Option<string> places = new("--places")
    {
        Description = "Read the city from this CSV file, and start no database.",
        HelpName = "FILE",
    };
    private readonly Option<string> zone = new("--zone")
    {
        Description = "The time zone of --places, such as Asia/Macau.",
        HelpName = "ZONE",
    };
    private readonly Option<string> holidays = new("--holidays")
    {
        Description = "The public holidays of --places: CSV with date,name.",
        HelpName = "FILE",
    };

    public Command AddTo(Command command)
    {
        Array.ForEach([city, places, zone, holidays], command.Options.Add);
        return command;
    }

    public async Task UseAsync(ParseResult parsed, Settings settings, Func<City, Database?, Task> work, CancellationToken cancel)
    {
        if (parsed.GetValue(places) is { } file)
        {
            await work(await ReadAsync(parsed, file), null);
            return;
        }

        if (Array.Find([zone, holidays], option => parsed.GetValue(option) is not null) is { } stray)
        {
            throw new BadInputException($"{stray.Name}: this goes with --places. A city in the database has its own.");
        }

        await using var store = await Store.OpenAsync(settings, migrate: true, cancel);
        await work(await new CityStore(store.Database).GetAsync(parsed.GetValue(city) ?? CityStore.DefaultCity, cancel), store.Database);
    }

    private async Task<City> ReadAsync(ParseResult parsed, string file)
    {
        var zoneId = parsed.GetValue(zone)
            ?? throw new BadInputException("--zone: --places needs the city's time zone, such as Asia/Macau.");
        var timeZone = DateTimeZoneProviders.Tzdb.GetZoneOrNull(zoneId)
            ?? throw new BadInputException($"--zone: \"{zoneId}\" is not an IANA time zone such as Asia/Macau.");
        var rows = PlacesTable.Read(InputFile.Read(file));
        foreach (var place in rows)
        {
            if (place.OpeningHours is { } hours && !OpeningHours.TryParse(hours, out _, out var error))
            {
                await Console.Error.WriteLineAsync(
                    $"{file}: the hours of {place.Id} cannot be read ({error}), so typical ones are assumed."
                );
            }
        }

        // A copy of the bundled table keeps that city's name and start point.
        var info = rows.Any(place => place.Id == BundledMacao.Info.DefaultStart)
            ? BundledMacao.Info with
            {
                Zone = timeZone,
            }
            : new(parsed.GetValue(city) ?? "file", Path.GetFileNameWithoutExtension(file), timeZone);
        return new(
            info,
            rows,
            parsed.GetValue(holidays) is { } dates ? HolidaysTable.Read(InputFile.Read(dates)) : new Dictionary<LocalDate, string>()
        );
    }
}
