using System.Globalization;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using NodaTime;

namespace BotPlanner.Conversation.Wording;

/// <summary>Dates, times, amounts and names as a traveller reads them.</summary>
internal static class Words
{
    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;

    public static string Date(LocalDate date) => date.ToString("ddd d MMM", Culture);

    public static string FullDate(LocalDate date) => date.ToString("ddd d MMM uuuu", Culture);

    public static string Dates(LocalDate first, LocalDate last) =>
        first == last ? Date(first) : $"{(first.Month == last.Month ? first.ToString("ddd d", Culture) : Date(first))} – {Date(last)}";

    /// <summary>As a watch shows it: 24:30 reads 00:30.</summary>
    public static string Time(int minute) => ClockTime.Format(minute == ClockTime.Day ? minute : minute % ClockTime.Day);

    public static string Hours(TimeRange range) => $"{Time(range.Start)}–{Time(range.End)}";

    public static string Duration(int minutes) =>
        (minutes / ClockTime.Hour, minutes % ClockTime.Hour) switch
        {
            (0, _) => $"{minutes} min",
            (var hours, 0) => $"{hours} h",
            var (hours, rest) => $"{hours} h {rest:00}",
        };

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string List(IEnumerable<string> items) =>
        items.ToArray() is [_, _, ..] all ? $"{string.Join(", ", all[..^1])} and {all[^1]}" : string.Concat(items);

    public static string Some(IReadOnlyList<string> items, int most) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {items.Count - most} more" : "");

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Name(Spot spot) => spot.Name ?? "Your pin";

    public static string Name(Stop stop) =>
        stop.Purpose switch
        {
            Purpose.Lunch => "Lunch",
            Purpose.Dinner => "Dinner",
            Purpose.Rest => stop.Place is null ? "Rest" : $"Rest at {Name(stop.Place)}",
            Purpose.Shelter => stop.Place is null ? "Stay inside" : $"Stay inside at {Name(stop.Place)}",
            Purpose.DropBags => $"Drop your bags at {Name(stop.Place!)}",
            Purpose.CollectBags => $"Collect your bags at {Name(stop.Place!)}",
            _ => Name(stop.Place!),
        };

    public static string Leg(Leg leg) =>
        $"{(leg.Mode == TravelMode.Walk ? "🚶" : "🚌")} {(leg.Basis == Basis.Fallback ? "~" : "")}{leg.Minutes}";

    public static string Way(Leg leg) =>
        leg.Minutes == 0 ? "Right where you are" : $"{Leg(leg)} min {(leg.Mode == TravelMode.Walk ? "on foot" : "by bus")}";

    public static string Aim(Aim aim) =>
        aim switch
        {
            Planning.Requests.Aim.Quality => "Top sights",
            Planning.Requests.Aim.Travel => "Less travel",
            _ => "My interests",
        };

    /// <summary><c>taoist-temple</c> reads "Taoist temples".</summary>
    public static string Category(string slug)
    {
        var name = Capital(slug.Replace('-', ' '));
        return name switch
        {
            _ when !name.All(char.IsAscii) => name,
            "Entertainment" or [.., 'i', 'n', 'g'] or [.., 's'] => name,
            [.., 'c' or 's', 'h'] => name + "es",
            [.., not ('a' or 'e' or 'o'), 'y'] => name[..^1] + "ies",
            _ => name + "s",
        };
    }
}
