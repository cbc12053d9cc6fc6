using BotPlanner.Conversation;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using Discord;

namespace BotPlanner.Bot.Discord;

/// <summary>The conversation's commands as Discord registers them, and back as text.</summary>
internal static class SlashCommands
{
    private const string Date = "date";
    private const string Days = "days";
    private const string Hotel = "hotel";
    private const int LongestValue = 100;

    public static ApplicationCommandProperties[] Definitions() =>
        [
            .. Commands.All.Select(command =>
            {
                var slash = new SlashCommandBuilder().WithName(command.Name).WithDescription(command.Description);
                return (
                    command.Argument is var (name, description) ? slash.AddOption(name, ApplicationCommandOptionType.String, description)
                    : command.Name != "plan" ? slash
                    : slash
                        .AddOption(Date, ApplicationCommandOptionType.String, "The first day, such as 14 Mar, 2027-03-14 or tomorrow")
                        .AddOption(Days, ApplicationCommandOptionType.Integer, "How many days", minValue: 1, maxValue: TripRequest.MostDays)
                        .AddOption(Hotel, ApplicationCommandOptionType.String, "Where each day starts and ends", isAutocomplete: true)
                ).Build();
            }),
        ];

    public static string Text(IApplicationCommandInteractionData data)
    {
        string Part(string name, string lead) =>
            data.Options.FirstOrDefault(option => option.Name == name) is { } given
                ? FormattableString.Invariant($" {lead}{given.Value}")
                : "";
        var argument = Commands.All.FirstOrDefault(command => command.Name == data.Name)?.Argument?.Name ?? Date;
        return $"/{data.Name}{Part(argument, "")}{Part(Days, "for ")}{Part(Hotel, "at ")}";
    }

    /// <summary>The values are names, since people may submit anything else, and that is searched for in the same way.</summary>
    public static IEnumerable<AutocompleteResult> Suggest(City? city, string typed)
    {
        var places =
            city is null ? []
            : typed.Trim().Length < 2 ? city.Places.Where(place => place.Kind == PlaceKind.Hotel).Take(25)
            : city.Search.Find(typed, _ => true).Places;
        return places
            .Select(place => place.Name)
            .Where(name => name.Length <= LongestValue)
            .Distinct()
            .Select(name => new AutocompleteResult(name, name));
    }
}
