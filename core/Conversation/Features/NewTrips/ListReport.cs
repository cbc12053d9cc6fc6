using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;

namespace BotPlanner.Conversation.Features.NewTrips;

/// <summary>What was read, guessed and skipped of a traveller's list.</summary>
internal static class ListReport
{
    private const int MostNamed = 12;

    public static string Formats =>
        T(
            "I read KML and KMZ (My Maps, Organic Maps), GPX, Google Takeout's saved places, JSON, CSV and xlsx. Each place needs a name, and outside my cities its coordinates."
        );

    /// <param name="leftOut">How many of its places the trip has no room for.</param>
    public static Screen Draw(Context context, SentList list, int leftOut)
    {
        var city = context.City;
        Line[] read = list.IsOwnCity
            ?
            [
                T(
                    $"They are in your own city, “{Words.Name(city)}”, which only this chat sees. It has {Words.Sights(city.Sights.Count)}."
                ),
                .. Named([.. city.Sights.Select(city.SpotOf)], names => $"📍 {names}"),
                .. Named([.. city.Places.Where(place => place.Kind == PlaceKind.Food).Select(city.SpotOf)], names =>
                    $"🍽 {names}"
                ),
            ]
            :
            [
                .. Named(list.Matched, names => T($"✓ Found in {Words.Name(city)}, and now wishes: {names}")),
                .. Named(list.Own, names => T($"📍 Your own places, an hour each, hours unknown: {names}")),
            ];
        string?[] guessed =
        [
            Counted(list.GuessedKinds, T($"the kind of {list.GuessedKinds} from their names")),
            Counted(list.AssumedHours, T($"typical opening hours for {list.AssumedHours}")),
            Counted(
                list.NotedHours.Count,
                T(
                    $"hours or closing days from your notes, which /about shows: {Words.Some(list.NotedHours, MostNamed)}"
                )
            ),
            list.IsShifted ? T("that the coordinates are Amap's or Baidu's, from the file's name") : null,
            list.OtherZones is null
                ? null
                : T(
                    $"the time zone, {city.Zone.Id}, where it is now {Words.Time(OwnCities.MinuteNow(context, city.Zone))}"
                ),
        ];
        return Screen
            .Of([
                Line.Bold(T($"📋 I read {list.Read} {list.Read:plural:place|places}.")),
                .. read,
                .. Named(list.Hotels, names => $"🏨 {names}"),
                .. Listed(T("Guessed"), guessed),
                .. Listed(T("Skipped"), Skipped(list, leftOut)),
                .. list.MayBeShifted
                    ?
                    [
                        T(
                            "If the file is from Amap or Baidu, its places are some 500 m off. Put “amap” or “baidu” in its name, and send it again."
                        ),
                    ]
                    : Array.Empty<Line>(),
            ])
            .WithButtons([.. (list.OtherZones ?? []).Select(zone => OwnCities.ZoneButton(context, city, zone))]);
    }

    public static Screen Refusal(SentList list) =>
        Screen.Of([
            list.Fault switch
            {
                ListFault.TooLarge => T(
                    $"That is too much for me: a file can have up to {SentList.MostMegabytes} MB ({SentList.MostUnpackedMegabytes} MB unpacked) and {SentList.MostRows} rows, and cannot be a PBF map. Please send a part of it."
                ),
                ListFault.TooManyCities => T(
                    $"A chat can have at most {SentList.MostOwnCities} cities of its own. Remove one under /places, then send this again."
                ),
                ListFault.NoSight => T(
                    "That list has nothing to visit. For a city that I do not know, I need at least one sight."
                ),
                ListFault.NothingFound => T(
                    "I could not place any of these. Outside my cities I need coordinates or full map links, as I do not open short ones."
                ),
                _ => Words.Sentences(T("I could not read places from that."), Formats),
            },
            .. Listed(T("Skipped"), Skipped(list, leftOut: 0)),
            .. list.Cause is { } cause ? [Line.Italic(cause)] : Array.Empty<Line>(),
        ]);

    private static string?[] Skipped(SentList list, int leftOut) =>
        [
            Counted(
                list.NotFound.Count,
                T($"not found, or not clearly one place: {Words.Some(list.NotFound, MostNamed)}")
            ),
            Counted(
                list.BadRows.Count,
                T($"rows or entries that I cannot read: {Words.Some(list.BadRows, MostNamed)}")
            ),
            Counted(
                list.PartlyRead.Count,
                T($"cells that I cannot read, for: {Words.Some(list.PartlyRead, MostNamed)}")
            ),
            Counted(
                list.UnusedColumns.Count,
                T($"columns that I do not use: {Words.Some(list.UnusedColumns, MostNamed)}")
            ),
            Counted(
                list.UnreadLists.Count,
                T($"sheets or files without places: {Words.Some(list.UnreadLists, MostNamed)}")
            ),
            Counted(list.Repeats, T($"{list.Repeats} listed twice")),
            Counted(
                list.Stations,
                T($"{list.Stations} {list.Stations:plural:station or terminal|stations or terminals}")
            ),
            Counted(
                list.Errands,
                T($"{list.Errands} with nothing to see, such as car parks and the ends of directions")
            ),
            Counted(list.Nameless, T($"{list.Nameless} without a name")),
            Counted(list.Lines, T($"{list.Lines} {list.Lines:plural:line or track|lines or tracks}")),
            Counted(
                list.Elsewhere.Count,
                T(
                    $"{list.Elsewhere.Count} in other towns, which need a list of their own: {Words.Some(list.Elsewhere, MostNamed)}"
                )
            ),
            Counted(list.OverLimit + leftOut, T($"the last {list.OverLimit + leftOut}, for lack of room")),
        ];

    private static string? Counted(int count, string text) => count > 0 ? text : null;

    private static Line[] Named(IReadOnlyList<Spot> places, Func<string, string> line) =>
        places.Count == 0 ? [] : [line(Words.Some([.. places.Select(Words.Name)], MostNamed))];

    private static Line[] Listed(string heading, string?[] items) =>
        items.Any(item => item is not null)
            ? [Line.Blank, Line.Bold(heading), .. items.OfType<string>().Select(item => (Line)$"• {item}")]
            : [];
}
