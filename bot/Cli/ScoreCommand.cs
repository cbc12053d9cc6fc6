using System.CommandLine;
using System.Text.Json.Nodes;
using BotPlanner.Bot.Hosting;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Bot.Cli;

internal enum ScoreFormat
{
    Text,
    Json,
}

internal static class ScoreCommand
{
    public static Command Create()
    {
        Option<string> condition = new("--condition")
        {
            Description = $"One of {Slug.Choices<Condition>()}.",
            HelpName = "CONDITION",
            Required = true,
        };
        Option<string[]> interested = new("--interested")
        {
            Description = "A liked category. May be repeated.",
            HelpName = "CATEGORY",
            AllowMultipleArgumentsPerToken = true,
        };
        Option<string> format = new("--format") { HelpName = "text|json" };
        var cities = new CityOptions();
        var command = cities.AddTo(
            new("score", "Score each sight by the paper's formulas.") { condition, interested, format }
        );
        command.SetAction(
            (parsed, cancel) =>
            {
                var weather = CommandLine.Choice(parsed, condition, Condition.Unknown);
                var chosenFormat = CommandLine.Choice(parsed, format, ScoreFormat.Text);
                var liked = parsed.GetValue(interested) ?? [];
                return cities.UseAsync(
                    parsed,
                    Settings.FromEnvironment(),
                    chosen =>
                    {
                        var city = chosen.City;
                        liked = [.. liked.Select(word => KindWords.Meant(city, word) ?? word)];
                        if (liked.Except(city.Categories).FirstOrDefault() is { } unknown)
                        {
                            throw new BadInputException(
                                $"--interested: there is no category \"{unknown}\". The city has {string.Join(", ", city.Categories)}."
                            );
                        }

                        var scores = city
                            .Sights.Select(sight =>
                                (
                                    Sight: sight,
                                    Score: city.Scores.Clipped(sight, weather, liked.Contains(sight.Category))
                                )
                            )
                            .OrderByDescending(entry => entry.Score);
                        return Console.Out.WriteLineAsync(
                            chosenFormat == ScoreFormat.Json
                                ? new JsonObject(
                                    scores.Select(entry => KeyValuePair.Create(entry.Sight.Id, (JsonNode?)entry.Score))
                                ).ToJsonString(PlanJson.Readable)
                                : string.Join(
                                    '\n',
                                    scores
                                        .Select(entry => $"{entry.Score:0.000}  {entry.Sight.Name} ({entry.Sight.Id})")
                                        .Concat(city.UsesOpenStreetMap ? [Credits.OpenStreetMapText] : [])
                                )
                        );
                    },
                    cancel
                );
            }
        );
        return command;
    }
}
