using System.CommandLine;
using System.Text.RegularExpressions;
using BotPlanner.Bot.Hosting;
using BotPlanner.Bot.Terminal;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Migrations;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Travel;
using BotPlanner.Storage.Cities;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Tables;
using NodaTime;

namespace BotPlanner.Bot.Cli;

internal static partial class ImportCommand
{
    public static Command Create()
    {
        Argument<string> path = new("FILE")
        {
            Description = "OpenStreetMap PBF or XML, Overpass JSON, GeoJSON, KML, KMZ, GPX, a JSON list, CSV or xlsx.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<string> download = new("--download")
        {
            Description = "In place of a file: find this town through Nominatim, and fetch it from Overpass.",
            HelpName = "NAME",
        };
        Option<string> city = new("--city")
        {
            Description = "The city to add or update, such as porto.",
            HelpName = "ID",
            Required = true,
        };
        Option<string> name = new("--name")
        {
            Description = "What travellers see. Default: from the id.",
            HelpName = "NAME",
        };
        Option<bool> print = new("--print")
        {
            Description = "Write the places table to standard output, and touch no database.",
        };
        Option<string> pack = new("--pack")
        {
            Description =
                "Write the map and timetables into this folder as the bundled city ships them, and touch no database.",
            Hidden = true,
        };
        var options = new CityFileOptions();
        Command command = new("import", "Add or update a city, from a file or from the network.")
        {
            path,
            download,
            city,
            name,
            print,
            pack,
        };
        options.All.ToList().ForEach(command.Options.Add);
        command.SetAction(
            async (parsed, cancel) =>
            {
                var id = parsed.GetRequiredValue(city);
                var settings = Settings.FromEnvironment();
                var reading = options.Read(parsed, cancel);
                var holidays = options.Holidays(parsed);
                var crowds = options.Crowds(parsed);
                var given = parsed.GetValue(name) is { } typed ? CitiesCommand.Name(typed) : null;
                if (!IdPattern().IsMatch(id))
                {
                    throw new BadInputException(
                        $"--city: \"{id}\" is not an id of up to 40 lower-case letters, digits and hyphens, such as sao-paulo. --name takes any name."
                    );
                }

                var (file, town) = (parsed.GetValue(path), parsed.GetValue(download)) switch
                {
                    ({ } local, null) => (
                        reading.Zone is null ? throw CityFileOptions.NoZone : CityFile.Read(local, reading),
                        null
                    ),
                    (null, { } wanted) => await CityDownload.FetchAsync(wanted, settings, reading, cancel),
                    _ => throw new BadInputException("import: give either a FILE or --download NAME."),
                };
                var fresh = new CityInfo(
                    id,
                    given ?? town?.Name ?? string.Join(' ', id.Split('-', '_').Select(Words.Capital)),
                    reading.Zone ?? DateTimeZoneProviders.Tzdb[town?.Zone ?? "UTC"]
                );
                var today = settings.Clock.GetCurrentInstant().InZone(fresh.Zone).Date;
                City Import(City? earlier) =>
                    new(
                        earlier is null
                            ? fresh
                            : earlier.Info with
                            {
                                Name = given ?? earlier.Info.Name,
                                Zone = fresh.Zone,
                            },
                        file.Places,
                        holidays ?? earlier?.Holidays ?? new Dictionary<LocalDate, string>()
                    )
                    {
                        Crowds = crowds ?? earlier?.Crowds ?? new Dictionary<LocalDate, Crowd>(),
                        Infrastructure = options
                            .Travel(parsed)
                            .Read(file, earlier?.Infrastructure ?? Infrastructure.None, reading),
                    };
                if (parsed.GetValue(print) || parsed.GetValue(pack) is not null)
                {
                    var read = Import(earlier: null);
                    await (
                        parsed.GetValue(pack) is { } folder
                            ? PackAsync(read, folder, cancel)
                            : Console.Out.WriteAsync(PlacesCsv.Write(file.Places))
                    );
                    await SummariseAsync(Console.Error, file, read, today);
                    return;
                }

                await using var store = await Store.OpenAsync(settings, migrate: true, cancel);
                var earlier = (await new CityStore(store.Database).AllAsync(cancel)).FirstOrDefault(one =>
                    one.Info.Id == id
                );
                var imported = Import(earlier);
                reading.Progress("Storing");
                await new CityEditor(store.Database).ImportAsync(imported, cancel);
                await SummariseAsync(Console.Out, file, imported, today);
                await Console.Out.WriteLineAsync($"\n{Outcome(earlier, imported)}");
            }
        );
        return command;
    }

    private static async Task PackAsync(City city, string folder, CancellationToken cancel)
    {
        var packed = PackedInfrastructure.Of(city.Infrastructure);
        await File.WriteAllBytesAsync(Path.Combine(folder, BundledMacao.MapFile), packed.Map ?? [], cancel);
        await File.WriteAllBytesAsync(
            Path.Combine(folder, BundledMacao.TimetablesFile),
            packed.Timetables ?? [],
            cancel
        );
    }

    private static Task SummariseAsync(TextWriter output, CityFile file, City city, LocalDate today) =>
        output.WriteLineAsync(PlainText.Of(ImportSummary.Lines(file, city, today).Select(line => (Line)line)));

    private static string Outcome(City? earlier, City city) =>
        (
            earlier is null
                ? "Added."
                : $"Updated: {city.Places.Count(place => earlier.Find(place.Id) is null)} places are new and {earlier.Places.Count(place => city.Find(place.Id) is null)} are gone."
        )
        + $" Days start at {city.DefaultStart.Name} unless a traveller names a hotel; \"botplanner cities set {city.Info.Id} --start PLACE\" changes that.";

    [GeneratedRegex("^[a-z0-9][a-z0-9_-]{0,39}$")]
    private static partial Regex IdPattern();
}
