using System.Globalization;
using BotPlanner.Bot.Hosting;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning;
using BotPlanner.Worker.Downloads;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Options;
using NodaTime;

namespace BotPlanner.Bot.Cli;

/// <summary><c>import --download</c>: finds a town by its name, and fetches it.</summary>
internal static class CityDownload
{
    public static async Task<(CityFile File, Town Town)> FetchAsync(
        string name,
        Settings settings,
        ImportOptions options,
        CancellationToken cancel
    )
    {
        static void Progress(string step) => Console.Error.WriteLine($"{step}…");
        using var service = new MapService(settings.Downloads, TimeProvider.System);
        var overpass = new Overpass(settings.Downloads, service);
        if (TypedText.Clean(name).Length is 0 or > 200)
        {
            throw new BadInputException("--download: give a town's name, such as Porto or \"Paris, Texas\".");
        }

        var town = Choose(
            name,
            await new Nominatim(settings.Downloads, service).FindAsync(name, options.Near, Progress, cancel)
        );
        await Console.Error.WriteLineAsync($"Found {town.Name}, {town.Region}.");
        var zone = options.Zone?.Id
            ?? await new Zones(overpass, settings.Weather).AtAsync(
                town.Centre,
                town.Country,
                asksMap: settings.Downloads.Overpass is not null,
                cancel
            ) switch
            {
                [var known] => known,
                var guesses => throw new BadInputException(
                    $"--zone: {town.Name} lies near the edge of a time zone, and no service answered with its own. It may be {string.Join(" or ", guesses)}."
                ),
            };
        var file = await overpass.FetchAsync(
            town,
            options with
            {
                Zone = DateTimeZoneProviders.Tzdb[zone],
                Near = null,
                Datum = null,
                Progress = Progress,
            },
            cancel
        );
        file.Notes.Assume(options.Zone is null ? [zone] : [], "Time zone");
        return (file, town with { Zone = zone });
    }

    private static Town Choose(string name, List<Town> towns)
    {
        if (towns.Count < 2)
        {
            return towns.FirstOrDefault()
                ?? throw new BadInputException($"--download: Nominatim knows no town called \"{name}\".");
        }

        var choices = string.Concat(
            towns.Select(
                (town, index) =>
                    FormattableString.Invariant(
                        $"\n  {index + 1}. {town.Name}, {town.Region} (--near {town.Centre.Lat:0.###},{town.Centre.Lon:0.###})"
                    )
            )
        );
        if (!Console.IsInputRedirected)
        {
            Console.Error.Write($"Which one?{choices}\n> ");
            if (
                int.TryParse(Console.ReadLine(), CultureInfo.InvariantCulture, out var number)
                && towns.ElementAtOrDefault(number - 1) is { } chosen
            )
            {
                return chosen;
            }
        }

        throw new BadInputException(
            $"--download: which \"{name}\" do you mean? Add its region to the name, or give --near:{choices}"
        );
    }
}
