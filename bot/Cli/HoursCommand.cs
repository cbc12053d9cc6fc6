using System.CommandLine;
using System.Text.Json.Nodes;
using BotPlanner.Planning.Hours;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Bot.Cli;

internal static class HoursCommand
{
    public static Command Create()
    {
        Option<string[]> dates = new("--date")
        {
            Description = "A date to give the open minutes of. May be repeated.",
            HelpName = "DATE",
            Required = true,
            AllowMultipleArgumentsPerToken = true,
        };
        Command command = new("hours", "Read opening hours, one value a line, from standard input.") { dates };
        command.SetAction(
            async (parsed, cancel) =>
            {
                var days = parsed
                    .GetRequiredValue(dates)
                    .Select(date => CommandLine.Date(dates.Name, date))
                    .Distinct()
                    .ToList();
                using var input = new StreamReader(Console.OpenStandardInput());
                while (await input.ReadLineAsync(cancel) is { } value)
                {
                    await Console.Out.WriteLineAsync(Read(value, days).ToJsonString(PlanJson.OneLine));
                }
            }
        );
        return command;
    }

    private static JsonObject Read(string value, IEnumerable<LocalDate> days) =>
        OpeningHours.TryParse(value, out var hours, out var error)
            ? new()
            {
                ["value"] = value,
                ["open"] = new JsonObject(
                    days.Select(day =>
                        KeyValuePair.Create(
                            LocalDatePattern.Iso.Format(day),
                            (JsonNode?)
                                new JsonArray([
                                    .. hours
                                        .Within(day, new HashSet<LocalDate>())
                                        .Select(range => new JsonArray(range.Start, range.End)),
                                ])
                        )
                    )
                ),
            }
            : new()
            {
                ["value"] = value,
                ["open"] = null,
                ["error"] = error,
            };
}
