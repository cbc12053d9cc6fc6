using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Bot.Terminal;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage;
using BotPlanner.Storage.Rows;
using BotPlanner.Worker;
using BotPlanner.Worker.Calendars;
using BotPlanner.Worker.Weather;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Bot.Cli;

internal enum PlanFormat
{
    Text,
    Json,
    Ics,
}

internal static class PlanCommand
{
    private const string Live = "live";

    public static Command Create()
    {
        Option<string> request = new("--request")
        {
            Description = "The trip, as JSON.",
            HelpName = "FILE",
            Required = true,
        };
        Option<string> engine = new("--engine")
        {
            Description = "Default: Planner__Engine.",
            HelpName = Slug.Choices<Engine>().Replace(", ", "|", StringComparison.Ordinal),
        };
        Option<int> seed = new("--seed")
        {
            Description = "The same request and seed give the same plan.",
            HelpName = "N",
            DefaultValueFactory = _ => 1,
        };
        Option<string> weather = new("--weather")
        {
            Description = "A saved response, a condition's name, or live. Default: no forecast.",
            HelpName = "FILE|CONDITION|live",
        };
        Option<string> format = new("--format") { HelpName = "text|json|ics" };
        Option<string> map = new("--map")
        {
            Description = "Draw day 1 into this file, day 2 into FILE-2.png, and so on.",
            HelpName = "FILE.png",
        };
        var cities = new CityOptions();
        var command = cities.AddTo(new("plan", "Plan one trip.") { request, engine, seed, weather, format, map });
        command.SetAction(
            async (parsed, cancel) =>
            {
                // Whatever can be refused without the city is refused before a database starts.
                var settings = Settings.FromEnvironment();
                var chosenEngine = CommandLine.Choice(parsed, engine, settings.Engine);
                var chosenFormat = CommandLine.Choice(parsed, format, PlanFormat.Text);
                var pictures = parsed.GetValue(map) is { } path ? new MapFiles(path) : null;
                var file = new RequestFile(InputFile.Read(parsed.GetRequiredValue(request)));
                var saved = parsed.GetValue(weather) switch
                {
                    null => Forecast.None,
                    Live => null,
                    var value => SavedWeather.Load(weather.Name, value),
                };
                await cities.UseAsync(
                    parsed,
                    settings,
                    async chosen =>
                    {
                        var (city, database) = chosen;
                        var trip = file.Resolve(city);
                        var plan = Planner.Plan(
                            chosenEngine,
                            city,
                            trip,
                            saved ?? await LiveAsync(settings, city, database, cancel),
                            parsed.GetValue(seed)
                        );
                        var group = plan.Engine == Engine.Hybrid ? new Attendance(city, trip) : null;
                        await Console.Out.WriteAsync(
                            chosenFormat switch
                            {
                                PlanFormat.Json => PlanJson.Write(plan, city, new(city, trip, plan), group) + "\n",
                                PlanFormat.Ics => CalendarFile.Write(plan, city, settings.Clock.GetCurrentInstant()),
                                _ =>
                                    $"{Text(plan, group)}\n\n{PlainText.Of(BillLines.Of(new(city, trip, plan)))}".TrimEnd()
                                        + "\n",
                            }
                        );
                        await (
                            pictures?.WriteAsync(settings, new(city, plan, trip.Style.Mobility.Gait), cancel)
                            ?? Task.CompletedTask
                        );
                    },
                    cancel
                );
            }
        );
        return command;
    }

    public static string Text(Plan plan, Attendance? group = null) =>
        string.Join(
                "\n\n",
                plan.Days.Select(
                        (_, day) => PlainText.Of(DayMessage.InPlan(plan, day, parties: PartyLines.ForAll(group)))
                    )
                    .Append(PlainText.Of(DayMessage.TripNotes(plan, group?.Trip)))
            )
            .TrimEnd();

    private static async Task<Forecast> LiveAsync(
        Settings settings,
        City city,
        Database? database,
        CancellationToken cancel
    )
    {
        using var logs = LoggerFactory.Create(logging => logging.ToStandardError(settings, LogLevel.Warning));
        using var service = new WeatherService(
            settings.Weather,
            database,
            settings.Clock,
            logs.CreateLogger<WeatherService>()
        );
        return
            await service.GetAsync(city, WeatherScope.Forecast, cancel) is { Source: not ForecastSource.None } forecast
            ? forecast
            : Forecast.Unavailable;
    }
}
