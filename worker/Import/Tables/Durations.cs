using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>A table's duration column, whose plain numbers are all hours or all minutes.</summary>
internal sealed partial class Durations
{
    private const string Column = "duration";
    private const int MostPlainHours = 12;

    private readonly bool inHours;

    public Durations(Table table, IEnumerable<TableRow> rows)
    {
        var header = string.Concat(
            SearchText.Words(table.Headers.ElementAtOrDefault(Array.IndexOf(table.Columns, Column)) ?? "")
        );
        var plain = rows.Select(row => Plain(InEnglish(row.Value(Column) ?? "")))
            .OfType<double>()
            .Where(number => number > 0)
            .ToList();
        var saysHours = HoursHeader().IsMatch(header);
        var isGuess =
            !saysHours
            && !header.Contains("min", StringComparison.Ordinal)
            && !header.Contains('分', StringComparison.Ordinal);
        inHours = saysHours || (isGuess && plain.TrueForAll(number => number <= MostPlainHours));
        Assumption = (plain.Count, inHours, isGuess) switch
        {
            (0, _, _) => null,
            (_, false, _) => "plain numbers are minutes",
            (_, _, true) => $"plain numbers are hours, as none is over {MostPlainHours}",
            _ => "plain numbers are hours",
        };
    }

    public string? Assumption { get; }

    public (int Shortest, int Longest)? Of(TableRow row)
    {
        if (row.Value(Column) is not { } text)
        {
            return null;
        }

        // In "1-2 hours" the second unit serves both.
        var ends = Dash().Split(InEnglish(text));
        var longest = Minutes(ends[^1], inHours);
        var lastInHours = Plain(ends[^1]) is null ? Length().Match(ends[^1]).Groups["hours"].Success : inHours;
        var shortest = ends.Length == 1 ? longest * 2 / 3 : Minutes(ends[0], lastInHours);
        shortest = shortest > longest ? Minutes(ends[0], plainIsHours: false) : shortest;
        if (
            ends.Length > 2
            || shortest is not { } least
            || longest is not { } most
            || least > most
            || most > ClockTime.Day
        )
        {
            throw row.Wrong(Column, "a length of up to 24 hours, such as 90 min, 2 hours, 1h30, 1:30 or 1-2 hours");
        }

        return most == 0 ? null : (least, most);
    }

    // A sightseeing day counts as six hours.
    private static string InEnglish(string text) =>
        Phrase()
            .Replace(TypedText.Clean(text), phrase => phrase.Groups.Values.Last(group => group.Success).Name switch
                {
                    "halfDay" => "3 h",
                    "day" => "6 h",
                    "halfHour" => "30 min",
                    "hourAndHalf" => "90 min",
                    "oneHour" => "1 h",
                    "twoHours" => "2 h",
                    "andHalf" => " h 30",
                    "hours" => " h ",
                    "minutes" => " min",
                    _ => "",
                });

    /// <summary>The number, or the end of a range, where it has no unit.</summary>
    private static double? Plain(string text) => Number(Dash().Split(text)[^1]);

    private static double? Number(string text) =>
        double.TryParse(
            text.Trim().Replace(',', '.'),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        )
        && number <= ClockTime.Day
            ? number
            : null;

    private static int? Minutes(string text, bool plainIsHours)
    {
        if (Number(text) is { } plain)
        {
            // Among minutes, 1.5 is a slip that would make a visit of two minutes.

            if (plainIsHours)
            {
                return (int)Math.Round(plain * ClockTime.Hour);
            }

            if (double.IsInteger(plain) || plain > MostPlainHours)
            {
                return (int)Math.Round(plain);
            }

            return null;
        }

        var parts = Length().Match(text).Groups;
        double? Part(string name) => parts[name].Success ? Number(parts[name].Value) : 0;
        return parts[0].Success && (Part("hours") * ClockTime.Hour) + Part("minutes") is { } minutes
            ? (int)Math.Round(minutes)
            : null;
    }

    [GeneratedRegex("(?:h|hrs?|hours?|horas|stunden|std|heures|小时|小時)$")]
    private static partial Regex HoursHeader();

    [GeneratedRegex(@"[-–—~〜至到]|\b(?:to|bis|a|à)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Dash();

    [GeneratedRegex(
        """
            ^\s*(?:(?:~|about|approx\.?|ca\.?)\s*)?(?=[0-9])
            (?:
                (?<hours>[0-9]{1,2}):(?<minutes>[0-5][0-9])(?::00)?(?:\s?h)?
                | (?:(?<hours>[0-9]{1,2}(?:[.,][0-9]+)?)\s*(?:h|hrs?|hours?|horas?|heures?|std|stunden?)\.?\s*)?
                  (?:(?<minutes>[0-9]{1,4})\s*(?:(?:m|mn|mins?|minut(?:es?|os?|en))\.?|(?(hours)|(?!))))?
            )\s*$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Length();

    [GeneratedRegex(
        """
            (?<halfDay>半[天日]|0\.5天|half[ -](?:a\ )?day|meio\ dia|medio\ día|demi-journée|halber\ tag)
            | (?<day>(?:[0-9](?:[-~][0-9])?|[一全])[天日]|(?:full|all|1)[ -]day|dia\ inteiro|día\ completo|journée|ganzer\ tag)
            | (?<halfHour>半个?小[时時]|half\ (?:an\ )?hour|med?ia\ hora|(?:une\ )?demi-heure|(?:eine\ )?halbe\ stunde)
            | (?<hourAndHalf>^(?:u[nm]a\ )?hora\ [ye]\ med?ia|(?:an\ )?hour\ and\ a\ half|une\ heure\ et\ demie|(?:anderthalb|eineinhalb)\ stunden|一[个個]半小[时時])
            | (?<oneHour>(?:an|one)\ hour|u[nm]a\ hora|une\ heure|eine\ stunde|一[个個]?小[时時])
            | (?<twoHours>two\ hours|d(?:ua|o)s\ horas|deux\ heures|zwei\ stunden|[两兩][个個]?小[时時])
            | (?<andHalf>个半小[时時]|時間半|horas?\ [ye]\ med?ia|heures?\ et\ demie) | (?<hours>(?<=[0-9]\ ?)[个個]?(?:小[时時]|時間)) | (?<minutes>分[钟鐘間]?)
            | ^.*[时時][间間长長]\ ?: | 建[议議](?:游玩|遊玩|游览)? | 大?[约約] | 左右 | 以[上内內] | 程度 | [少多大小]于 | \+ | environ | cerca\ de | aprox\.? | etwa
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Phrase();
}
