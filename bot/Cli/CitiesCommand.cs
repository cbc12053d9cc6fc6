using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Bot.Terminal;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Storage.Cities;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Bot.Cli;

internal static class CitiesCommand
{
    private const int LongestName = 60;
    private static readonly Argument<string> CityId = new("CITY") { Description = "The city's id." };
    private static readonly Argument<string> PlaceName = new("PLACE") { Description = "A place's id or name." };

    public static Command Create()
    {
        Command list = new("list", "List the cities, with their settings and closures.");
        Command cities = new("cities", "List, export, remove and set up cities.")
        {
            list,
            Export(),
            Remove(),
            Set(),
            Close(),
            Reopen(),
        };
        list.SetAction((_, cancel) => ListAsync(cancel));
        cities.SetAction((_, cancel) => ListAsync(cancel));
        return cities;
    }

    public static string Name(string typed) =>
        TypedText.Clean(typed) is { Length: > 0 and <= LongestName } name
            ? name
            : throw new BadInputException($"--name: a name needs 1 to {LongestName} characters.");

    private static async Task ListAsync(CancellationToken cancel)
    {
        var settings = Settings.FromEnvironment();
        await using var store = await Store.OpenAsync(settings, migrate: true, cancel);
        var lines = (await new CityStore(store.Database).AllAsync(cancel))
            .Where(city => !city.Info.IsRemoved)
            .SelectMany(city =>
                (string[])
                    [
                        $"{city.Info.Id}: {city.Info.Name} · {city.Zone.Id} · {city.Sights.Count} sights · {(city.Infrastructure.HasStreets ? "streets" : "no streets")} · starts at {city.DefaultStart.Name}",
                        .. (city.Infrastructure.Network?.Feeds ?? []).Select(one =>
                            $"  timetable: {one.Name}, until {StableKey.Join(one.Calendar.Last)}"
                        ),
                        .. TravelSummary
                            .Doubts(city, settings.Clock.GetCurrentInstant().InZone(city.Zone).Date)
                            .Select(doubt => $"  {doubt}"),
                        .. city.Info.WarningsUrl is { } feed ? (string[])[$"  warnings: {feed}"] : [],
                        .. city.Info.WarningRegions.Select(region => $"  region: {region}"),
                        .. city.Closures.Select(closure =>
                            $"  closed: {city.Find(closure.PlaceId)?.Name ?? closure.PlaceId}, {StableKey.Join(closure.First)} to {StableKey.Join(closure.Last)}"
                        ),
                    ]
            );
        await Console.Out.WriteLineAsync(
            PlainText.Of(
                lines.DefaultIfEmpty("There is no city. \"botplanner import\" adds one.").Select(line => (Line)line)
            )
        );
    }

    private static Command Export() =>
        OnCity(new("export", "Write a city's places table to standard output."), (_, city, _, _) =>
            Task.FromResult(PlacesCsv.Write(city.Places).TrimEnd('\n'))
        );

    private static Command Remove() =>
        OnCity(
            new("remove", "Stop offering a city. Trips that are already planned there carry on."),
            async (_, city, editor, cancel) =>
            {
                await editor.SetAsync(
                    city.Info.Id,
                    row =>
                    {
                        row.Removed = true;
                        row.Bundled = false;
                    },
                    cancel
                );
                return $"{city.Info.Name} is removed. Importing it again brings it back.";
            }
        );

    private static Command Set()
    {
        Option<string> start = new("--start")
        {
            Description = "Where days start unless a traveller says otherwise.",
            HelpName = "PLACE",
        };
        Option<string> warnings = new("--warnings")
        {
            Description = "Its official warnings: CAP 1.2, or an Atom or RSS index. \"none\" unsets it.",
            HelpName = "URL",
        };
        Option<string[]> regions = new("--region")
        {
            Description =
                "A name or geocode by which its warnings call a region that it lies in. May be repeated. \"none\" unsets them.",
            HelpName = "NAME|CODE",
        };
        Option<string> name = new("--name") { HelpName = "NAME" };
        return OnCity(
            new("set", "Change a city's settings.") { start, warnings, regions, name },
            async (parsed, city, editor, cancel) =>
            {
                var place = parsed.GetValue(start) is { } typed ? Find(city, typed).Id : null;
                var title = parsed.GetValue(name) is { } given ? Name(given) : null;
                var feed = parsed.GetValue(warnings);
                string[] named = [.. (parsed.GetValue(regions) ?? []).Select(TypedText.Clean)];
                if ((place ?? title ?? feed) is null && named.Length == 0)
                {
                    throw new BadInputException("Give --start, --warnings, --region or --name.");
                }

                if (
                    feed is not (null or "none")
                    && !(Uri.TryCreate(feed, UriKind.Absolute, out var url) && url.Scheme is "http" or "https")
                )
                {
                    throw new BadInputException(
                        $"--warnings: \"{feed}\" is not a URL that starts with http:// or https://."
                    );
                }

                if (named.Any(region => !region.Any(char.IsLetterOrDigit)))
                {
                    throw new BadInputException("--region: give a name or a code, such as Drenthe or EMMA_ID=NL018.");
                }

                await editor.SetAsync(
                    city.Info.Id,
                    row =>
                    {
                        row.DefaultStart = place ?? row.DefaultStart;
                        row.Name = title ?? row.Name;
                        row.WarningsUrl = feed == "none" ? null : feed ?? row.WarningsUrl;
                        row.WarningRegions = named switch
                        {
                            [] => row.WarningRegions,
                            ["none"] => null,
                            _ => named,
                        };
                    },
                    cancel
                );

                return "Saved.";
            }
        );
    }

    private static Command Close()
    {
        Option<string> first = new("--from")
        {
            Description = "The first date.",
            HelpName = "DATE",
            Required = true,
        };
        Option<string> last = new("--to") { Description = "The last date. Default: the first.", HelpName = "DATE" };
        return OnCity(
            new("close", "Close a place for some dates.") { first, last },
            async (parsed, city, editor, cancel) =>
            {
                var place = Find(city, parsed.GetRequiredValue(PlaceName));
                var start = CommandLine.Date(first.Name, parsed.GetRequiredValue(first));
                var end = parsed.GetValue(last) is { } date ? CommandLine.Date(last.Name, date) : start;
                await editor.CloseAsync(
                    city.Info.Id,
                    end >= start
                        ? new(place.Id, start, end)
                        : throw new BadInputException("--to: this date is before --from."),
                    cancel
                );
                return $"{place.Name} is closed from {StableKey.Join(start)} to {StableKey.Join(end)}. Travellers who have it planned are told.";
            },
            PlaceName
        );
    }

    private static Command Reopen() =>
        OnCity(
            new("reopen", "Remove a place's closures."),
            async (parsed, city, editor, cancel) =>
            {
                var place = Find(city, parsed.GetRequiredValue(PlaceName));
                await editor.ReopenAsync(city.Info.Id, place.Id, cancel);
                return $"{place.Name} keeps its usual hours.";
            },
            PlaceName
        );

    private static Command OnCity(
        Command command,
        Func<ParseResult, City, CityEditor, CancellationToken, Task<string>> act,
        params Argument[] more
    )
    {
        Array.ForEach([CityId, .. more], command.Arguments.Add);
        command.SetAction(
            async (parsed, cancel) =>
            {
                await using var store = await Store.OpenAsync(Settings.FromEnvironment(), migrate: true, cancel);
                await Console.Out.WriteLineAsync(
                    await act(
                        parsed,
                        await new CityStore(store.Database).GetAsync(parsed.GetRequiredValue(CityId), cancel),
                        new(store.Database),
                        cancel
                    )
                );
            }
        );
        return command;
    }

    private static Place Find(City city, string typed) =>
        city.Find(typed)
        ?? city.Search.Find(typed, _ => true) switch
        {
            { Certain: true, Places: [var place, ..] } => place,

            // A famous station is a sight too, and either of the two is the same spot.
            { Places: [var one, var other, ..] } when one.Name == other.Name && one.Point == other.Point => one,
            { Places: [] } => throw new BadInputException($"There is no place \"{typed}\" in {city.Info.Name}."),
            var found => throw new BadInputException(
                $"\"{typed}\" could be {string.Join(", ", found.Places.Select(place => $"{place.Id} ({place.Name})"))}. Give the id."
            ),
        };
}
