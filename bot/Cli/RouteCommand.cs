using System.CommandLine;
using System.Text;
using BotPlanner.Bot.Hosting;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Travel;
using BotPlanner.Worker;

namespace BotPlanner.Bot.Cli;

internal static class RouteCommand
{
    public static Command Create()
    {
        Option<string> transport = new("--transport")
        {
            Description = "Default: transit, which is walks and public transport.",
            HelpName = "transit|walk|taxi",
        };
        Option<bool> stepFree = new("--step-free") { Description = "Take no steps, and avoid climbs." };
        var cities = new CityOptions();
        var command = cities.AddTo(
            new("route", "Read journeys, one a line, from standard input: {\"from\", \"to\", \"leave\" or \"arrive\"}.")
            {
                transport,
                stepFree,
            }
        );
        command.SetAction(
            async (parsed, cancel) =>
            {
                var mobility = new Mobility(
                    parsed.GetValue(stepFree),
                    parsed.GetValue(stepFree),
                    CommandLine.Choice(parsed, transport, Transport.Transit)
                );
                await cities.UseAsync(
                    parsed,
                    Settings.FromEnvironment(),
                    chosen => AnswerAsync(chosen.City, mobility, cancel),
                    cancel
                );
            }
        );
        return command;
    }

    private static async Task AnswerAsync(City city, Mobility mobility, CancellationToken cancel)
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        for (var number = 1; await input.ReadLineAsync(cancel) is { } line; number++)
        {
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            var asked = JsonField
                .Parse(new($"standard input, line {number}", Encoding.UTF8.GetBytes(line)))
                .Object("from", "to", "leave", "arrive");
            var arrive = asked["arrive"];
            var (date, minute) = (
                arrive is not null && asked["leave"] is not null
                    ? throw arrive.Fault("give either \"leave\" or \"arrive\"")
                    : arrive ?? asked.Required("leave")
            ).Moment();
            var from = RequestFile.SpotOf(asked.Required("from"), city);
            var to = RequestFile.SpotOf(asked.Required("to"), city);
            var travel = city.TravelFor(mobility);
            var leg = arrive is null
                ? travel.LeavingAt(from, to, date, minute)
                : travel.ArrivingBy(from, to, date, minute);
            await Console.Out.WriteLineAsync(TravelJson.Of(leg, city).ToJsonString(PlanJson.OneLine));
        }
    }
}
