using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Conversation.Features.About;

/// <summary>All that is known of one place, each fact with its source.</summary>
internal static class PlaceCard
{
    private const int LongestHours = 200;
    private const int DaysInAWeek = 7;
    private const int MostDaysOffered = 6;
    private const int LongestSource = 90;

    public static Screen Draw(Context context, Place place, Article? article)
    {
        var city = context.City;
        var spot = city.SpotOf(place);
        var trip = context.TripAhead as PlannedTrip;
        var mayGo = !Safety.Now(context).MustStayInside;
        Line?[] links =
        [
            place.Website is { } site ? Line.Link(T("Website"), site) : null,
            mayGo
                ? Line.Link(
                    T("Directions"),
                    MapLinks.Directions(context.State.Preferences.MapApp, spot, TravelMode.Bus)
                )
                : null,
        ];
        Line?[] lines =
        [
            Line.Bold(Words.Name(place)) + (Words.LocalName(spot) is { } local ? (Line)" " + Line.Copyable(local) : ""),
            .. WhatItIs(place, article),
            Line.Blank,
            .. place.CanBeVisited
                ?
                [
                    .. Hours(city, place, LocalDate.Max(context.Today, trip?.FirstDate ?? context.Today)),
                    .. Costs(city, place),
                    Stay(place),
                ]
                : Array.Empty<Line?>(),
            Access(place),
            trip
                ?.Plan.Days.SelectMany(day =>
                    day.Stops.Where(stop => stop is Visit or Meal or BookedStop && stop.Place?.Id == place.Id)
                        .Select(stop => (Line)T($"🗓 In your plan: {Words.Date(day.Date)}, {Words.Time(stop.Start)}"))
                )
                .FirstOrDefault(),
            links.OfType<Line>().ToList() is [_, ..] some ? some.Aggregate((all, link) => all + " · " + link) : null,
            .. Credits.OpenStreetMap(place.IsFromOpenStreetMap),
        ];
        var card = Screen.Of([.. lines.OfType<Line>()]);
        return SafetyWords.Heading(
            context,
            trip is not null && mayGo
                ? WithAdditions(card, context, trip, place).WithButtons([.. Reached(context, trip, place)])
                : card
        );
    }

    /// <summary>One fact alone, for someone who has asked just that.</summary>
    /// <param name="date">Null is the coming week.</param>
    public static Screen Fact(Context context, Place place, Facet facet, LocalDate? date)
    {
        var city = context.City;
        IEnumerable<Line> lines = (facet, date) switch
        {
            (Facet.Hours, { } day) => Hours(city, place, day, city.DoorsOn(place, day).ClosedAllDay ? 2 : 1),
            (Facet.Hours, _) => Hours(city, place, context.Today),
            (Facet.Price, _) => Costs(city, place).OfType<Line>(),
            (Facet.Access, _) => [Access(place)],
            _ => [Stay(place)],
        };
        return SafetyWords.Heading(
            context,
            Screen.Of([Line.Bold(Words.Name(place)), .. lines, .. Credits.OpenStreetMap(place.IsFromOpenStreetMap)])
        );
    }

    private static Line?[] WhatItIs(Place place, Article? article) =>
        (PlaceWords.Description(place), article) switch
        {
            ({ } text, _) =>
            [
                text
                    + (
                        place.DescriptionSource is { } source
                            ? (Line)" " + Line.Italic($"({Term(TypedText.Shorten(source))})")
                            : ""
                    ),
            ],
            (_, { } found) => [(Line)$"{found.Text} " + Line.Link("(Wikipedia, CC BY-SA 4.0)", found.Url)],
            _ => [PlaceWords.Tags(place)],
        };

    // Days in a row that are alike share a line.
    private static IEnumerable<Line> Hours(City city, Place place, LocalDate first, int days = DaysInAWeek)
    {
        List<(LocalDate First, LocalDate Last, string Hours)> runs = [];
        foreach (var date in Enumerable.Range(0, days).Select(first.PlusDays))
        {
            var hours = HoursOn(city.DoorsOn(place, date));
            if (runs is [.., var last] && last.Hours == hours)
            {
                runs[^1] = last with { Last = date };
            }
            else
            {
                runs.Add((date, date, hours));
            }
        }

        return
        [
            .. runs.Select(
                (run, index) =>
                    (Line)
                        $"{(index == 0 ? "🕘" : "    ")} {Words.Labelled(Words.Dates(run.First, run.Last), run.Hours)}"
            ),
            .. city.DoorsOn(place, first).LastEntryMinutes is var lastEntry and > 0
                ? (Line[])[T($"Last entry {Words.Duration(lastEntry)} before closing")]
                : [],
            Line.Italic(
                city.HasAssumedHours(place)
                    ? T("These hours are assumed from its kind. Check before you go.")
                    : Source(place.HoursSource)
            ),
            .. city.HasUnreadHours(place)
                ? (Line[])
                    [
                        Line.Italic(
                            T(
                                $"As written: {TypedText.Shorten(TypedText.Clean(place.OpeningHours ?? ""), LongestHours)}"
                            )
                        ),
                    ]
                : [],
        ];
    }

    // The small hours that last night runs into are said with that night.
    private static string HoursOn(Doors doors) =>
        doors.Open switch
        {
            [] => T("closed"),
            [{ Start: 0, End: >= ClockTime.Day }] => T("open all day"),
            var open => Words.Commas(open.Where(range => range.Start > 0 || open.Count == 1).Select(Words.Hours)),
        };

    private static Line?[] Costs(City city, Place place)
    {
        if (place.Kind == PlaceKind.Food)
        {
            return
            [
                place.PriceLevel is { } level ? T($"💰 Price level {MealWords.Level(level)}") : T("💰 Prices unknown"),
                place.Diets.Count > 0
                    ? (Line)$"🌱 {Words.Capital(MealWords.Listed(place.Diets))} "
                        + Line.Italic($"({Source(place.DietSource)})")
                    : null,
            ];
        }

        return [PlaceWords.Ticket(place, city), place.Price is null ? null : Line.Italic(Source(place.PriceSource))];
    }

    private static string Stay(Place place) =>
        place.VisitMin == place.VisitMax
            ? T($"⏱ Allow about {Words.Duration(place.VisitMax)}")
            : T($"⏱ Allow about {Words.Duration(place.VisitMin)} to {Words.Duration(place.VisitMax)}");

    private static string Access(Place place) =>
        place.Wheelchair switch
        {
            Wheelchair.Yes => T("♿ Step-free"),
            Wheelchair.Limited => T("♿ Partly step-free"),
            Wheelchair.No => T("♿ Has steps"),
            _ => T("♿ Access unknown"),
        } + (place.MinAge is > 0 and var age ? $" · {T($"from age {age}")}" : "");

    private static string Source(string? source)
    {
        if (source is null)
        {
            return T("Source not stated");
        }

        var text = TypedText
            .Shorten(source, LongestSource)
            .Replace("second-hand", T("second-hand"), StringComparison.Ordinal)
            .Replace("old edition", T("old edition"), StringComparison.Ordinal)
            .Replace("weekdays; dearer on others", T("weekdays; dearer on others"), StringComparison.Ordinal)
            .Replace("public space", T("public space"), StringComparison.Ordinal)
            .Replace(" undated", $", {T("undated")}", StringComparison.Ordinal);
        return source.Count(char.IsAsciiDigit) >= 4 || source.Contains("undated", StringComparison.Ordinal)
            ? T($"Source: {text}")
            : T($"Source: {text}, undated");
    }

    // "I'm at the tower" brings this card.
    private static IEnumerable<Button> Reached(Context context, PlannedTrip trip, Place place) =>
        TripDay.Of(trip, context) is { } today
            ? today
                .Day.Stops.Index()
                .Skip(today.NextIndex + 1)
                .Where(entry => entry.Item is not DayEnd && entry.Item.Place?.Id == place.Id)
                .Take(1)
                .Select(entry =>
                    Buttons.At(today, entry.Index, T($"📍 I'm at {TypedText.Shorten(Words.Name(place), 32)}"))
                )
            : [];

    private static Screen WithAdditions(Screen card, Context context, PlannedTrip trip, Place place) =>
        !place.CanBeVisited
        || trip.Plan.Stops.Any(stop => stop is Visit or Meal or BookedStop && stop.Place?.Id == place.Id)
            ? card
            : card.With(
                new Control.Choices(
                    [
                        .. trip
                            .Plan.Days.Where(day =>
                                context.IsAhead(trip, day.Date) && !context.City.DoorsOn(place, day.Date).ClosedAllDay
                            )
                            .Take(MostDaysOffered)
                            .Select(day =>
                                trip.Button($"➕ {Words.Date(day.Date)}", new PutStop(ButtonId.Key(place.Id), day.Date))
                            ),
                    ],
                    3
                )
            );
}
