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

    private static JsonObject Read(string value, List<LocalDate> days)
    {
        HashSet<LocalDate> holidays = [];
        JsonObject ByDate(Func<LocalDate, JsonNode> of) =>
            new(days.Select(day => KeyValuePair.Create(LocalDatePattern.Iso.Format(day), (JsonNode?)of(day))));
        JsonObject read = new() { ["value"] = value };
        if (!OpeningHours.TryParse(value, out var hours, out var error))
        {
            read["open"] = null;
            read["error"] = error;
            if (OpeningHours.Parse("24/7").Keeping(value) is { } rest)
            {
                read["closed"] = new JsonArray([
                    .. days.Where(day => rest.Within(day, holidays).Count == 0)
                        .Select(day => (JsonNode)LocalDatePattern.Iso.Format(day)),
                ]);
            }

            return read;
        }

        read["open"] = ByDate(day => new JsonArray([
            .. hours.Within(day, holidays).Select(range => new JsonArray(range.Start, range.End)),
        ]));
        if (days.Exists(day => hours.LastEntryOn(day, holidays) > 0))
        {
            read["lastEntry"] = ByDate(day => hours.LastEntryOn(day, holidays));
        }

        if (hours.Unread.Count > 0)
        {
            read["unread"] = new JsonArray([.. hours.Unread.Select(words => (JsonNode)words)]);
        }

        return read;
    }
}
