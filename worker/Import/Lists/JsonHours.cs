using System.Text.Json;
using System.Text.RegularExpressions;
using BotPlanner.Planning.Hours;

namespace BotPlanner.Worker.Import.Lists;

/// <summary>Hours by weekday, in the shapes of Google, schema.org and scrapers, as one written value.</summary>
internal static partial class JsonHours
{
    private const int MostEntries = 50;
    private const int LongestDay = 30;
    private const string Closed = "closed";

    /// <param name="field">A single day counts only in a field that is named for hours.</param>
    /// <returns>Null for anything else.</returns>
    public static string? Of(JsonElement json, string field)
    {
        var lines = json.Get("weekday_text")
            .Items()
            .Concat(json.Get("weekdayDescriptions").Items())
            .Select(line => line.Text())
            .ToList();
        if (lines.Count > 0)
        {
            return string.Join("; ", lines);
        }

        var days = (json.ValueKind == JsonValueKind.Array ? json.Items().SelectMany(Days) : Days(json))
            .Take(MostEntries)
            .ToList();
        var fewest = field.Contains("hour", StringComparison.OrdinalIgnoreCase) ? 1 : 2;
        return
            days.Count >= fewest
            && days.TrueForAll(day =>
                day is { Name.Length: > 1 and <= LongestDay, Times: not null } && WrittenHours.NamesAWeekday(day.Name)
            )
            ? string.Join("; ", days.Select(day => $"{day.Name}: {LoneZero().Replace(day.Times ?? "", ":00")}"))
            : null;
    }

    private static IEnumerable<(string? Name, string? Times)> Days(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            return [(null, null)];
        }

        if (json.Get("periods").Items() is [_, ..] periods)
        {
            return periods.Select(Period);
        }

        var day = Either(json, "day", "dayOfWeek");
        return day.ValueKind == JsonValueKind.Undefined
            ? json.EnumerateObject().Select(one => ((string?)one.Name, Times(one.Value)))
            : day.Items().DefaultIfEmpty(day).Select(one => (one.Text()?.Split('/')[^1], Times(json)));
    }

    // Google counts from Sunday, and gives a place that never closes one period without an end.
    private static (string? Name, string? Times) Period(JsonElement period)
    {
        static string Clock(JsonElement end) =>
            end.Get("time").Text() is { Length: 4 } time
                ? $"{time[..2]}:{time[2..]}"
                : $"{end.Get("hour").Number():00}:{end.Get("minute").Number() ?? 0:00}";
        var open = period.Get("open");
        var close = period.Get("close");
        return open.Get("day").Number() switch
        {
            >= 0 and <= 6 and var day when close.ValueKind == JsonValueKind.Object => (
                $"{(DayOfWeek)day}",
                $"{Clock(open)}-{Clock(close)}"
            ),
            0 => ("Mo-Su", "00:00-24:00"),
            _ => (null, null),
        };
    }

    private static string? Times(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Null => Closed,
            JsonValueKind.Object when json.Get(Closed).ValueKind == JsonValueKind.True => Closed,
            JsonValueKind.Object => json.Get("hours").Text()
                ?? Span(Either(json, "open", "opens"), Either(json, "close", "closes")),
            JsonValueKind.Array => json.Items() switch
            {
                [] => Closed,
                [var from, var to] when from.Text()?.Any(letter => letter is '-' or '–') == false => Span(from, to),
                var spans => string.Join(", ", spans.Select(Times)),
            },
            _ => json.Text(),
        };

    private static string? Span(JsonElement from, JsonElement to) =>
        from.Text() is { } opens && to.Text() is { } closes ? $"{opens}-{closes}" : null;

    private static JsonElement Either(JsonElement json, string name, string other) =>
        json.Get(name).ValueKind == JsonValueKind.Undefined ? json.Get(other) : json.Get(name);

    [GeneratedRegex(":0(?![0-9])")]
    private static partial Regex LoneZero();
}
