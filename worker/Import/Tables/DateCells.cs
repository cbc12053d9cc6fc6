using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;
using NodaTime;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>Dates as spreadsheets show them.</summary>
internal static partial class DateCells
{
    private static readonly string[] Cultures = ["en-GB", "en-US", "pt-PT", "es-ES", "fr-FR", "de-DE"];

    /// <summary>The dates that a cell can mean: 01/02/2027 has two, the one with the day first before the other.</summary>
    public static (LocalDate? DayFirst, LocalDate? MonthFirst) Meanings(string cell)
    {
        var text = TypedText.Clean(cell);
        if (
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var serial)
            && serial is > 36_525 and < 73_051
        )
        {
            // A spreadsheet's own count of days, in this century.
            var counted = LocalDate.FromDateTime(DateTime.FromOADate(serial));
            return (counted, counted);
        }

        if (Figures().Match(text) is { Success: true } figures)
        {
            int[] parts =
            [
                .. figures.Groups.Values.Skip(1).Select(part => int.Parse(part.Value, CultureInfo.InvariantCulture)),
            ];
            return parts switch
            {
                [> 999 and var year, var month, var day] => (Date(year, month, day), Date(year, month, day)),
                [var one, var other, > 999 and var year] => (Date(year, other, one), Date(year, one, other)),
                _ => default,
            };
        }

        // A month's name settles the order, and the year must be written out.
        var named = Cultures
            .Where(_ =>
                text.Any(char.IsLetter)
                && Numbers().Matches(text) is { Count: 2 } numbers
                && numbers.Any(number => number.Length == 4)
            )
            .Select(culture =>
                DateOnly.TryParse(Ordinal().Replace(text, ""), CultureInfo.GetCultureInfo(culture), out var date)
                    ? LocalDate.FromDateOnly(date)
                    : (LocalDate?)null
            )
            .FirstOrDefault(date => date is not null);
        return (named, named);
    }

    private static LocalDate? Date(int year, int month, int day) =>
        month is >= 1 and <= 12 && day >= 1 && day <= CalendarSystem.Iso.GetDaysInMonth(year, month)
            ? new(year, month, day)
            : null;

    [GeneratedRegex(@"^(?:([0-9]{1,4}) ?[-/.年] ?([0-9]{1,2}) ?[-/.月] ?([0-9]{1,4}))(?:$|[日号 T])")]
    private static partial Regex Figures();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Numbers();

    [GeneratedRegex(@"(?<=[0-9])(?:st|nd|rd|th|er)\b")]
    private static partial Regex Ordinal();
}
