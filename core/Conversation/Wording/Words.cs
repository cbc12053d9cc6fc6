using System.Globalization;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Wording;

/// <summary>Dates, times, amounts and names as a traveller reads them.</summary>
internal static class Words
{
    public static bool AreChinese => Reader.Current.Language.Code.StartsWith("zh", StringComparison.Ordinal);

    private static CultureInfo Culture => Reader.Current.Language.Culture;

    extension(Trip trip)
    {
        public string DateSpan => Dates(trip.FirstDate, trip.LastDate);
    }

    extension(UnreadableTrip trip)
    {
        public string DateSpan => Dates(trip.FirstDate, trip.LastDate);
    }

    public static string Date(LocalDate date) => date.ToString(T("ddd d MMM"), Culture);

    public static string Weekday(LocalDate date) => date.ToString("dddd", Culture);

    /// <summary>As short as a calendar's column.</summary>
    public static string WeekdayInitials(LocalDate date) =>
        T("Mo Tu We Th Fr Sa Su").Split(' ')[(int)date.DayOfWeek - 1];

    public static string Month(LocalDate date) => date.ToString("MMM", Culture);

    public static string MonthAndYear(LocalDate date) => date.ToString(T("MMM uuuu"), Culture);

    public static string FullDate(LocalDate date) => date.ToString(T("ddd d MMM uuuu"), Culture);

    public static string Dates(LocalDate first, LocalDate last)
    {
        if (first == last)
        {
            return Date(first);
        }

        if (first.Month == last.Month)
        {
            return $"{first.ToString(T("ddd d '–'"), Culture)} {Date(last)}";
        }

        return $"{Date(first)} – {Date(last)}";
    }

    /// <summary>As a watch shows it: 24:30 reads 00:30.</summary>
    public static string Time(int minute)
    {
        if (!Reader.Current.Notations.Contains(Notation.TwelveHours))
        {
            return ClockTime.Format(minute == ClockTime.Day ? minute : minute % ClockTime.Day);
        }

        var hour = minute % ClockTime.Day / ClockTime.Hour;
        var clock = $"{((hour + 11) % 12) + 1}:{minute % ClockTime.Hour:00}";
        return Reader.Current.Language.PartsOfDay.ElementAtOrDefault(hour) is { } part
            ? part + clock
            : AmOrPm(clock, hour);
    }

    /// <summary>A part of the day that both ends share is said once.</summary>
    public static string Hours(TimeRange range)
    {
        var start = Time(range.Start);
        var end = Time(range.End);
        var part = string.Concat(start.Where(sign => !char.IsAsciiDigit(sign) && sign != ':'));
        return (
            part.Length > 0 && range.Minutes < ClockTime.Day / 2 && end.Contains(part, StringComparison.Ordinal),
            AreChinese
        ) switch
        {
            (true, true) => $"{start}–{end[part.Length..]}",
            (true, false) => $"{start[..^part.Length]}–{end}",
            _ => $"{start}–{end}",
        };
    }

    public static string Passed(LocalDate date, int minute, LocalDateTime now) =>
        T(
            $"{Date(date)}, {Time(minute)} has passed. It is now {Date(now.Date)}, {Time(ClockTime.MinuteOf(now, now.Date))}."
        );

    public static string Duration(int minutes) =>
        (minutes / ClockTime.Hour, minutes % ClockTime.Hour) switch
        {
            (0, _) => T($"{minutes} min"),
            (var hours, 0) => T($"{hours} h"),
            var (hours, rest) => T($"{hours} h {rest:00}"),
        };

    public static string Days(int count) => T($"{count} {count:plural:day|days}");

    public static string Stops(int count) => T($"{count} {count:plural:stop|stops}");

    public static string Sights(int count) => T($"{count} {count:plural:sight|sights}");

    public static string Votes(int count) => T($"{count} {count:plural:vote|votes}");

    /// <summary>Chinese leaves no space after a full stop.</summary>
    public static string Sentences(params IEnumerable<string?> sentences) =>
        string.Join(AreChinese ? "" : " ", sentences.Where(sentence => !string.IsNullOrEmpty(sentence)));

    public static string Labelled(string label, string value) => AreChinese ? $"{label}：{value}" : $"{label}: {value}";

    public static string WithAside(string text, string aside) =>
        AreChinese ? $"{text}（{aside}）" : $"{text} ({aside})";

    public static string Commas(IEnumerable<string> items) => string.Join(T(", "), items);

    public static string List(IEnumerable<string> items) =>
        items.ToArray() is [_, _, ..] all ? T($"{Commas(all[..^1])} and {all[^1]}") : string.Concat(items);

    public static string Some(IReadOnlyList<string> items, int most) =>
        items.Count > most ? T($"{Commas(items.Take(most))} and {items.Count - most} more") : Commas(items);

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Name(City city) => Term(city.Info.Name);

    public static string Name(Place place) => Reader.Current.Language.NameOf(place);

    public static string Name(Spot spot) =>
        Reader.Current.Find(spot) is { } place ? Name(place) : spot.Name ?? T("Your pin");

    /// <summary>The name to show a driver, unless the reader has it already.</summary>
    public static string? LocalName(Spot spot) => spot.LocalName == Name(spot) ? null : spot.LocalName;

    public static string Area(string slug) =>
        Term(slug.Any(char.IsUpper) ? slug : string.Join(' ', slug.Split('-').Select(AreaWord)));

    public static string Name(Stop stop) =>
        (stop.Purpose, stop.Place) switch
        {
            (Purpose.Lunch or Purpose.Dinner, null) => MealWords.Name(stop.Purpose),
            (Purpose.Lunch or Purpose.Dinner, var place) => T($"{MealWords.Name(stop.Purpose)} at {Name(place)}"),
            (Purpose.Own, null) => T("Free time"),
            (Purpose.Shelter, null) => T("Stay inside"),
            (_, null) => T("Rest nearby"),
            (Purpose.Rest, var place) => T($"Rest at {Name(place)}"),
            (Purpose.Shelter, var place) => T($"Stay inside at {Name(place)}"),
            (Purpose.SitOut, var place) => T($"Free time, while the others see {Name(place)}"),
            (Purpose.DropBags, var place) => T($"Drop your bags at {Name(place)}"),
            (Purpose.CollectBags, var place) => T($"Collect your bags at {Name(place)}"),
            (_, var place) => Name(place),
        };

    /// <summary>A meal without its eatery.</summary>
    public static string ShortName(Stop stop) => stop is Meal ? MealWords.Name(stop.Purpose) : Name(stop);

    public static string Aim(Aim aim) =>
        aim switch
        {
            Planning.Requests.Aim.Quality => T("Top sights"),
            Planning.Requests.Aim.Travel => T("Less travel"),
            _ => T("My interests"),
        };

    /// <summary><c>taoist-temple</c> reads "Taoist temples".</summary>
    public static string Category(string slug) => Term(EnglishPlural(slug));

    // A slug cannot show that Macao's NAPE is an acronym.
    private static string AreaWord(string word) => word == "nape" ? "NAPE" : Capital(word);

    private static string AmOrPm(string clock, int hour) => hour < 12 ? $"{clock} am" : $"{clock} pm";

    private static string EnglishPlural(string slug)
    {
        var name = Capital(slug.Replace('-', ' '));
        return name switch
        {
            _ when !name.All(char.IsAscii) => name,
            _ when slug == Merits.Photographs => "Places good for photographs",
            "Entertainment" or [.., 'i', 'n', 'g'] or [.., 's'] => name,
            [.., 'c' or 's', 'h'] => name + "es",
            [.., not ('a' or 'e' or 'o'), 'y'] => name[..^1] + "ies",
            _ => name + "s",
        };
    }
}
