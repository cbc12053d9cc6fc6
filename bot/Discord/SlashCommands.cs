using BotPlanner.Conversation;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using Discord;
using Discord.WebSocket;

namespace BotPlanner.Bot.Discord;

/// <summary>The conversation's commands as Discord registers them, and back as text.</summary>
internal static class SlashCommands
{
    private const string Date = "date";
    private const string Days = "days";
    private const string Hotel = "hotel";
    private const string City = "city";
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
                        .AddOption(City, ApplicationCommandOptionType.String, "Where the bot knows several", isAutocomplete: true)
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
        return $"/{data.Name}{Part(argument, "")}{Part(Days, "for ")}{Part(City, "in ")}{Part(Hotel, "at ")}";
    }

    /// <summary>The values are names, since people may submit anything else, and that is searched for in the same way.</summary>
    public static IEnumerable<AutocompleteResult> Suggest(IEnumerable<City> cities, SocketAutocompleteInteractionData data)
    {
        var (typed, named) = ($"{data.Current.Value}".Trim(), $"{data.Options.FirstOrDefault(option => option.Name == City)?.Value}");
        var names =
            data.Current.Name == City
                ? cities
                    .Select(city => city.Info.Name)
                    .Where(name => SearchText.ToSlug(name).Contains(SearchText.ToSlug(typed), StringComparison.Ordinal))
                : cities
                    .Where(city => named.Length == 0 || city.Info.Name == named)
                    .SelectMany(city =>
                        typed.Length < 2
                            ? city.Places.Where(place => place.Kind == PlaceKind.Hotel)
                            : city.Search.Find(typed, _ => true).Places
                    )
                    .Select(place => place.Name);
        return names.Where(name => name.Length <= LongestValue).Distinct().Take(25).Select(name => new AutocompleteResult(name, name));
    }
}
