using System.Text.Json.Nodes;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using NodaTime;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Bot.Discord;

/// <summary>
/// Draws a screen's controls within five rows: buttons where they fit, menus where they do not, and a modal for typing.
/// </summary>
internal static class DiscordComponents
{
    /// <summary>Starts the id of a menu whose values are whole button ids.</summary>
    public const string PickVerb = "pick";

    /// <summary>
    /// Starts the id of a button that opens a modal; the screen's prefix and the modal's title follow.
    /// </summary>
    public const string TypeVerb = "type";
    public const char Separator = '|';

    private const int MostRows = 5;
    private const int ButtonsInRow = 5;
    private const int OptionsInMenu = Control.Toggles.PageSize;
    private const int LongestLabel = 80;

    public static JsonArray Rows(Screen screen)
    {
        var rows = Lay(screen, asMenus: false);
        rows = rows.Count <= MostRows ? rows : Packed(Lay(screen, asMenus: true));

        // Ids must differ within a message, so each gets its position as a suffix.
        foreach (var (index, component) in rows.SelectMany(row => row).Index())
        {
            component["custom_id"] = $"{component["custom_id"]}{Separator}{index}";
        }

        return [.. rows.Select(row => new JsonObject { ["type"] = 1, ["components"] = new JsonArray([.. row]) })];
    }

    private static List<JsonObject[]> Lay(Screen screen, bool asMenus)
    {
        var rows = screen
            .Controls.SelectMany(control =>
                control switch
                {
                    Control.Row row => Buttons(row.Buttons, ButtonsInRow),
                    Control.Choices choices when choices.Options.Count <= (asMenus ? ButtonsInRow : 3 * ButtonsInRow) =>
                        Buttons(choices.Options, asMenus ? ButtonsInRow : Math.Max(choices.PerRow, 4)),
                    Control.Choices choices => Menus(choices.Options, T("Choose…")),
                    Control.Toggles toggles => toggles
                        .Options.Chunk(OptionsInMenu)
                        .Select((page, index) => new[] { Toggles(toggles.IdToSet(index), page) }),
                    Control.Calendar calendar => Calendar(calendar),
                    _ => [],
                }
            )
            .ToList();
        var typing = screen
            .Controls.OfType<Control.TextEntry>()
            .Select(entry =>
                Button(new($"⌨️ {entry.Label}", string.Join(Separator, TypeVerb, entry.Prefix, entry.Label)))
            )
            .ToArray();

        if (typing.Length == 0)
        {
            return rows;
        }

        if (rows is [.. var above, var last] && AreButtons(last) && last.Length < ButtonsInRow)
        {
            return [.. above, [.. typing, .. last]];
        }

        return [.. rows, typing];
    }

    private static bool AreButtons(JsonObject[] row) => row[0].ContainsKey("style");

    private static List<JsonObject[]> Packed(List<JsonObject[]> rows) =>
        rows.Count <= MostRows
            ? rows
            :
            [
                .. rows.Where(row => !AreButtons(row)),
                .. rows.Where(AreButtons).SelectMany(row => row).Chunk(ButtonsInRow),
            ];

    private static IEnumerable<JsonObject[]> Buttons(IEnumerable<Button> buttons, int perRow) =>
        buttons.Select(Button).Chunk(perRow);

    private static JsonObject Button(Button button) =>
        new()
        {
            ["type"] = 2,
            ["style"] = button switch
            {
                { Label: ['✅', ..] } => 3,
                { Selected: true } or { OpensPrivately: true } => 1,
                _ => 2,
            },
            ["label"] = Fit(button.Selected ? $"✓ {button.Label}" : button.Label),
            ["custom_id"] = button.Id,
        };

    private static IEnumerable<JsonObject[]> Menus(IEnumerable<Button> options, string? placeholder) =>
        options
            .Chunk(OptionsInMenu)
            .Select(page =>
                new[]
                {
                    Menu(
                        PickVerb,
                        placeholder ?? $"{page[0].Label} – {page[^1].Label}",
                        page.Select(option =>
                            Option(option.Selected ? $"✓ {option.Label}" : option.Label, option.Id, chosen: false)
                        ),
                        least: 1,
                        most: 1
                    ),
                }
            );

    private static JsonObject Toggles(string id, Button[] page) =>
        Menu(
            id,
            T("Choose any…"),
            page.Select(option => Option(option.Label, ButtonId.Parts(option.Id)[^1], option.Selected)),
            least: 0,
            most: page.Length
        );

    private static IEnumerable<JsonObject[]> Calendar(Control.Calendar calendar)
    {
        var days = Enumerable
            .Range(0, 31)
            .Select(calendar.Month.PlusDays)
            .Where(date => date.Month == calendar.Month.Month && date >= calendar.Earliest && date <= calendar.Latest);
        var firstMonth = LocalDate.Max(
            calendar.Earliest.With(DateAdjusters.StartOfMonth),
            calendar.Month.PlusMonths(-OptionsInMenu / 2)
        );
        var months = Enumerable
            .Range(0, OptionsInMenu)
            .Select(firstMonth.PlusMonths)
            .Where(month => month <= calendar.Latest);
        return
        [
            .. Menus(
                days.Select(date => new Button(Words.Date(date), calendar.IdToPick(date), date == calendar.Selected)),
                placeholder: null
            ),
            .. Menus(
                months.Select(month => new Button(
                    month.ToString(T("MMMM uuuu"), Reader.Current.Language.Culture),
                    calendar.IdToTurnTo(month)
                )),
                T("Another month…")
            ),
        ];
    }

    private static JsonObject Menu(
        string id,
        string placeholder,
        IEnumerable<JsonObject> options,
        int least,
        int most
    ) =>
        new()
        {
            ["type"] = 3,
            ["custom_id"] = id,
            ["placeholder"] = Fit(placeholder),
            ["options"] = new JsonArray([.. options]),
            ["min_values"] = least,
            ["max_values"] = most,
        };

    private static JsonObject Option(string label, string value, bool chosen) =>
        new()
        {
            ["label"] = Fit(label),
            ["value"] = value,
            ["default"] = chosen,
        };

    private static string Fit(string label) =>
        label.Length <= LongestLabel
            ? label
            : label[..(char.IsLowSurrogate(label[LongestLabel - 1]) ? LongestLabel - 2 : LongestLabel - 1)] + "…";
}
