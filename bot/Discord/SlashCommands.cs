using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Text;
using Discord;
using Discord.WebSocket;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Bot.Discord;

/// <summary>The conversation's commands as Discord registers them, and back as text.</summary>
internal static class SlashCommands
{
    private const string Date = "date";
    private const string Days = "days";
    private const string Hotel = "hotel";
    private const string City = "city";
    private const int LongestValue = 100;

    public static ApplicationCommandProperties[] Definitions()
    {
        var translations = (
            from language in Language.All
            from locale in language.DiscordLocales
            select (Locale: locale, language.Texts)
        ).ToList();
        Dictionary<string, string> Localised(string english) =>
            translations.ToDictionary(one => one.Locale, one => one.Texts.GetValueOrDefault(english, english));
        var commands = new Reader(Language.English).Reads(Builders);
        foreach (var command in commands)
        {
            command
                .WithDescriptionLocalizations(Localised(command.Description))
                .Options?.ForEach(option => option.WithDescriptionLocalizations(Localised(option.Description)));
        }

        return [.. commands.Select(command => command.Build())];
    }

    private static SlashCommandBuilder[] Builders() =>
        [
            .. Commands.All.Select(command =>
            {
                var slash = new SlashCommandBuilder().WithName(command.Name).WithDescription(command.Description);

                if (command.Argument is var (name, description))
                {
                    slash.AddOption(name, ApplicationCommandOptionType.String, description);
                    return command.Name == SendPlaces.Command
                        ? slash.AddOption(
                            "file",
                            ApplicationCommandOptionType.Attachment,
                            T("A map, saved places or a spreadsheet")
                        )
                        : slash;
                }

                if (command.Name != "plan")
                {
                    return slash;
                }

                return slash
                    .AddOption(
                        Date,
                        ApplicationCommandOptionType.String,
                        T("The first day, such as 14 Mar, 2027-03-14 or tomorrow")
                    )
                    .AddOption(
                        Days,
                        ApplicationCommandOptionType.Integer,
                        T("How many days"),
                        minValue: 1,
                        maxValue: TripRequest.MostDays
                    )
                    .AddOption(
                        Hotel,
                        ApplicationCommandOptionType.String,
                        T("Where each day starts and ends"),
                        isAutocomplete: true
                    )
                    .AddOption(
                        City,
                        ApplicationCommandOptionType.String,
                        T("Where the bot knows several"),
                        isAutocomplete: true
                    );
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

    /// <summary>
    /// The values are names, since people may submit anything else, and that is searched for in the same way.
    /// </summary>
    public static IEnumerable<AutocompleteResult> Suggest(
        IEnumerable<City> cities,
        SocketAutocompleteInteractionData data,
        Language language
    )
    {
        var typed = $"{data.Current.Value}".Trim();
        var named = $"{data.Options.FirstOrDefault(option => option.Name == City)?.Value}";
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
                            : city.Search.Find(typed, _ => true, PlaceKind.Hotel).Places
                    )
                    .Select(language.NameOf);
        return names
            .Where(name => name.Length <= LongestValue)
            .Distinct()
            .Take(25)
            .Select(name => new AutocompleteResult(name, name));
    }
}
