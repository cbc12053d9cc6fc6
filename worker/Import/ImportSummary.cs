using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Worker.Import.Options;
using NodaTime;
using static BotPlanner.Worker.Import.Options.ImportNotes;

namespace BotPlanner.Worker.Import;

/// <summary>What an import found, assumed and skipped, so that an operator can judge it at a glance.</summary>
internal static class ImportSummary
{
    private const int MostListed = 10;

    public static IEnumerable<string> Lines(CityFile file, City city, LocalDate today)
    {
        var sights = city.Sights;
        var notes = file.Notes;
        int Of(PlaceKind kind) => city.Places.Count(place => place.Kind == kind);
        var unreadable = Unreadable(city).ToList();
        return
        [
            $"{city.Info.Name} ({city.Info.Id}), from {file.Format}",
            .. Section(
                "Found",
                [
                    string.Join(
                        ", ",
                        Count(sights.Count, "sight"),
                        Count(Of(PlaceKind.Hotel), "hotel"),
                        Count(Of(PlaceKind.Transport), "station or terminal", "stations and terminals"),
                        Count(Of(PlaceKind.Food), "eatery", "eateries")
                    ),
                    string.Join(
                        ", ",
                        Count(sights.Count(sight => sight.Indoor), "sight is indoors", "sights are indoors"),
                        Count(
                            sights.Count(sight => !city.HasAssumedHours(sight)),
                            "has opening hours",
                            "have opening hours"
                        ),
                        Count(
                            sights.Count(sight => sight.PartOf is not null),
                            "lies inside another",
                            "lie inside another"
                        )
                    ),
                    $"Categories: {Words.Some([.. city.Categories], 20)}",
                    .. TravelSummary.Found(city),
                ]
            ),
            .. Section(
                "Assumed",
                [
                    .. sights.Count(city.HasAssumedHours) is var assumed and > 0
                        ? (string[])
                            [$"{Count(assumed, "sight")}: the category's typical hours, which plans mark as assumed"]
                        : [],
                    .. unreadable.Count > 0
                        ? (string[])
                            [
                                $"{Count(unreadable.Count, "of them has", "of them have")} hours that cannot be read, but for any closing days:",
                            ]
                        : [],
                    .. unreadable.Take(MostListed).Select(line => $"  {line}"),
                    .. notes.Assumptions,
                    .. notes.Doubts,
                    .. TravelSummary.Doubts(city, today),
                    .. city.Holidays.Count == 0 ? (string[])["No public holidays; --holidays gives them"] : [],
                    .. new Extent(sights.Select(sight => sight.Point)).LiesOutside(city.Zone)
                        ? (string[])
                            [$"That the zone is {city.Zone.Id}, although the places lie far from it. Check --zone"]
                        : [],
                ]
            ),
            .. Section(
                "Skipped",
                [
                    .. Omissions(notes),
                    .. notes.UnusedColumns.Count > 0
                        ? (string[])[$"Columns: {Words.Some(notes.UnusedColumns, MostListed)}"]
                        : [],
                ]
            ),
            .. Section(
                "Top sights",
                [
                    .. sights
                        .Take(MostListed)
                        .Select(
                            (sight, index) =>
                                $"{index + 1, 2}. {sight.Name} · {sight.Category} · {(sight.Indoor ? "indoors" : "outdoors")} · {sight.VisitMin}-{sight.VisitMax} min · {sight.Id}"
                        ),
                ]
            ),
            .. city.UsesOpenStreetMap
                ? (string[])["", "Map data © OpenStreetMap contributors, ODbL: https://www.openstreetmap.org/copyright"]
                : [],
        ];
    }

    public static IEnumerable<string> Omissions(ImportNotes notes) =>
        [
            .. notes.BadRows,
            .. notes.Repeats.Take(MostListed),
            .. notes.Repeats.Count > MostListed
                ? (string[])[$"{notes.Repeats.Count - MostListed} more rows that repeat a place"]
                : [],
            .. notes.Unlocated.Count > 0
                ? (string[])
                    [
                        $"{notes.Unlocated.Count} without coordinates: {Words.Some(notes.Unlocated.ConvertAll(name => TypedText.Shorten(TypedText.Clean(name))), MostListed)}",
                    ]
                : [],
            .. notes.UnreadLists.Count > 0
                ? (string[])
                    [
                        $"Files that cannot be read as places with coordinates: {Words.Some(notes.UnreadLists, MostListed)}",
                    ]
                : [],
            .. notes.Skipped.OrderByDescending(reason => reason.Value).Select(reason => $"{reason.Value} {reason.Key}"),
        ];

    public static IEnumerable<string> Unreadable(City city) =>
        from sight in city.Sights
        let error = sight.OpeningHours is { } hours && !OpeningHours.TryParse(hours, out _, out var cause)
            ? cause
            : null
        where error is not null
        select $"{sight.Name}: \"{TypedText.Shorten(TypedText.Clean(sight.OpeningHours ?? ""))}\": {error}";

    private static IEnumerable<string> Section(string heading, IReadOnlyList<string> lines) =>
        ["", heading, .. lines.DefaultIfEmpty("Nothing").Select(line => $"  {line}")];
}
