using System.Globalization;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using NodaTime;

namespace BotPlanner.Bot.Delivery;

/// <summary>Lays a screen's controls out as rows of buttons, for platforms that have nothing else.</summary>
internal static class ButtonGrid
{
    private static readonly Button Blank = new("·", ButtonId.Inert);

    public static IReadOnlyList<Button[]> Rows(Screen screen) =>
        [
            .. screen
                .Controls.SelectMany(Rows)
                .Where(row => row.Length > 0)
                .Select(row =>
                    row.Select(button => button.Selected ? button with { Label = $"✓ {button.Label}" } : button)
                        .ToArray()
                ),
        ];

    private static IEnumerable<Button[]> Rows(Control control) =>
        control switch
        {
            Control.Row row =>
            [
                [.. row.Buttons],
            ],
            Control.Choices choices => choices.Options.Chunk(choices.PerRow),
            Control.Toggles toggles => toggles.Options.Chunk(2),
            Control.Calendar calendar => Month(calendar),
            Control.TextEntry => [],
            _ => throw new ArgumentOutOfRangeException(nameof(control)),
        };

    private static IEnumerable<Button[]> Month(Control.Calendar calendar)
    {
        var first = calendar.Month;
        var next = calendar.Month.PlusMonths(1);
        Button Turn(LocalDate month) =>
            new(month < first ? $"‹ {Words.Month(month)}" : $"{Words.Month(month)} ›", calendar.IdToTurnTo(month));
        Button Day(LocalDate date) =>
            date >= first && date < next && date >= calendar.Earliest && date <= calendar.Latest
                ? new(
                    date.Day.ToString(CultureInfo.InvariantCulture),
                    calendar.IdToPick(date),
                    date == calendar.Selected
                )
                : Blank;

        yield return
        [
            first > calendar.Earliest ? Turn(first.PlusMonths(-1)) : Blank,
            Blank with
            {
                Label = Words.MonthAndYear(first),
            },
            next <= calendar.Latest ? Turn(next) : Blank,
        ];
        var monday = first.With(DateAdjusters.PreviousOrSame(IsoDayOfWeek.Monday));
        yield return
        [
            .. Enumerable.Range(0, 7).Select(day => Blank with { Label = Words.WeekdayInitials(monday.PlusDays(day)) }),
        ];
        foreach (
            var week in Enumerable
                .Range(0, 6 * 7)
                .Select(day => Day(monday.PlusDays(day)))
                .Chunk(7)
                .Where(week => week.Any(day => day != Blank))
        )
        {
            yield return week;
        }
    }
}
