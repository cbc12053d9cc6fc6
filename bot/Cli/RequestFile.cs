using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Worker;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Bot.Cli;

/// <summary>The request format of docs/reference.md. An unknown field, id or category is refused by name.</summary>
internal sealed class RequestFile
{
    private static readonly string[] WishFields =
    [
        "weights",
        "interested",
        "avoided",
        "avoidedPlaces",
        "mustVisit",
        "diet",
        "cuisines",
    ];

    private readonly JsonField root;
    private readonly IReadOnlyList<JsonField> days;
    private readonly TripStyle style;

    /// <summary>Checks what needs no city, the limits first.</summary>
    public RequestFile(InputFile file)
    {
        root = JsonField
            .Parse(file)
            .Object([
                "days",
                .. WishFields,
                "diversity",
                "weatherSensitive",
                "pace",
                "meals",
                "rest",
                "maxStopsPerDay",
                "stepFree",
                "children",
                "childAges",
                "budget",
                "avoidCrowds",
                "areas",
                "dayIn",
                "transport",
                "bookings",
                "members",
                "split",
                "ideas",
            ]);
        days = root.Required("days").Items(TripRequest.MostDays, "days") is [_, ..] some
            ? some
            : throw root.Required("days").Fault("a trip needs at least one day");
        MustVisits(root);
        root["members"]?.Items(TripRequest.MostMembers, "members");
        if (
            days.GroupBy(day =>
                    day.Object("date", "start", "end", "from", "to", "transfers", "area").Required("date").Date()
                )
                .FirstOrDefault(date => date.Count() > 1) is
            { } repeated
        )
        {
            throw repeated.Last().Required("date").Fault("this date is given twice");
        }

        style = new()
        {
            Diversity = root["diversity"]?.Flag() ?? false,
            WeatherSensitive = root["weatherSensitive"]?.Flag() ?? true,
            Pace = root["pace"]?.Choice<Pace>(),
            Meals = root["meals"]?.Flag(),
            Rest = root["rest"] is { } rest ? RestOf(rest) : null,
            MaxStopsPerDay = root["maxStopsPerDay"]?.Whole(1, TripStyle.HighestStopLimit),
            StepFree = root["stepFree"]?.Flag() ?? false,
            Children = root["children"]?.Flag() ?? root["childAges"]?.Items().Count > 0,
            ChildAges =
            [
                .. root["childAges"]
                    ?.Items(TripRequest.MostMembers, "children")
                    .Select(age => age.Whole(0, Ages.OldestChild))
                    ?? [],
            ],
            Budget = (decimal?)root["budget"]?.Number(0, TripStyle.HighestBudget),
            AvoidCrowds = root["avoidCrowds"]?.Flag() ?? false,
            StaysTogether = root["split"]?.Flag() == false,
            Transport = root["transport"]?.Choice<Transport>() ?? Transport.Transit,
        };
    }

    public TripRequest Resolve(City city)
    {
        List<Booking> bookings =
        [
            .. root["bookings"]?.Items(Booking.MostInATrip, "bookings").Select(booking => BookingOf(booking, city))
                ?? [],
        ];
        var dayIn = Among(root["dayIn"], city.Areas, "area");
        var given = AreaDays.Give(city, days.Select(day => Day(day, city)), dayIn, bookings);
        return dayIn.Except(given.Select(day => day.Area)).FirstOrDefault() is { } dayless
            ? throw root.Required("dayIn").Fault($"no day is left for \"{dayless}\"")
            : new(given)
            {
                Wishes = WishesOf(root, city, Weights.Balanced),
                Style = style with { Areas = Among(root["areas"], city.Areas, "area") },
                Bookings = bookings,
                Members =
                [
                    .. root["members"]?.Items().Select((member, index) => MemberOf(member, index, city, given)) ?? [],
                ],
                Ideas = [.. root["ideas"]?.Items(Idea.MostInATrip, "ideas").Select(idea => IdeaOf(idea, city)) ?? []],
            };
    }

    private Member MemberOf(JsonField member, int index, City city, IReadOnlyList<DayRequest> days)
    {
        var name = member.Object(["name", .. WishFields, .. MemberFields.Names])["name"]?.Text()
            ?? $"Member {index + 1}";
        var wishes = WishesOf(member, city, root["weights"] is { } shared ? WeightsOf(shared) : Weights.Balanced);

        // Names may repeat, so a side trip goes by their numbers.
        return new(name, wishes with { Skips = MemberFields.Skips(member, city, wishes) }, StableKey.Join(index))
        {
            Presence = MemberFields.PresenceOf(member, days),
        };
    }

    private Idea IdeaOf(JsonField idea, City city)
    {
        var place = SpotOf(idea.Object("place", "votes").Required("place"), city);
        return city.Find(place.Id) is { CanBeVisited: false }
            ? throw idea.Required("place").Fault($"\"{place.Id}\" is not a sight. To go there, add a booking")
            : new(place, idea["votes"]?.Whole(1, Math.Max(1, root["members"]?.Items().Count ?? 0)) ?? 1);
    }

    private static IReadOnlyList<JsonField> MustVisits(JsonField owner) =>
        owner["mustVisit"]?.Items(Wishes.MostMustVisits, "must-visits") ?? [];

    private static DayRequest Day(JsonField day, City city)
    {
        var hours = new TimeRange(
            day["start"]?.Time() ?? DayRequest.DefaultHours.Start,
            day["end"]?.Time() ?? DayRequest.DefaultHours.End
        );
        if (hours.Start >= ClockTime.Day)
        {
            throw day.Required("start").Fault("a day must start before 24:00");
        }

        if (hours.Minutes <= 0)
        {
            throw (day["end"] ?? day.Required("start")).Fault(
                $"the day's end, {ClockTime.Format(hours.End)}, must come after its start, {ClockTime.Format(hours.Start)}. Times past midnight run on: 24:30"
            );
        }

        var from = day["from"] is { } start ? SpotOf(start, city) : null;
        var to = day["to"] is { } end ? SpotOf(end, city) : null;
        return new(day.Required("date").Date(), hours, from ?? to ?? city.DefaultStart, to ?? from ?? city.DefaultStart)
        {
            Transfers = day["transfers"]?.Flag() ?? true,
            Area = day["area"] is { } area ? OneOf(area, city.Areas, "area") : null,
        };
    }

    private static TimeRange RestOf(JsonField rest) =>
        new TimeRange(rest.Object("start", "end").Required("start").Time(), rest.Required("end").Time())
            is { Minutes: >= TripStyle.ShortestRest } hours
            ? hours
            : throw rest.Required("end").Fault($"a rest must last at least {TripStyle.ShortestRest} minutes");

    private static Booking BookingOf(JsonField booking, City city)
    {
        var start = booking.Object("place", "date", "start", "minutes").Required("start").Time();
        Booking read = new(
            SpotOf(booking.Required("place"), city),
            booking.Required("date").Date(),
            new(start, start + booking.Required("minutes").Whole(1, ClockTime.Day))
        );
        return read.IsSkippedIn(city.Zone)
            ? throw booking.Required("start").Fault($"the clocks in {city.Zone.Id} skip that time")
            : read;
    }

    private static Wishes WishesOf(JsonField owner, City city, Weights otherwise)
    {
        var interested = Categories(owner["interested"], city, city.Interests);
        var avoided = Categories(owner["avoided"], city, city.Categories);
        return interested.Intersect(avoided).FirstOrDefault() is { } both
            ? throw owner.Required("avoided").Fault($"\"{both}\" is also in interested")
            : new()
            {
                Weights = owner["weights"] is { } weights ? WeightsOf(weights) : otherwise,
                Interested = interested,
                Avoided = avoided,
                Diets =
                [
                    .. Slugs(owner["diet"])
                        .Select(diet =>
                            Diets.All.Contains(diet.Text())
                                ? diet.Text()
                                : throw diet.Fault(
                                    $"there is no diet \"{diet.Text()}\". There are {string.Join(", ", Diets.All)}"
                                )
                        )
                        .Distinct(),
                ],
                // The list is open, and one that the city lacks gets a warning.
                Cuisines =
                [
                    .. Slugs(owner["cuisines"])
                        .Select(cuisine =>
                            Cuisines.Read(cuisine.Text()) is { Length: > 0 } slug
                                ? slug
                                : throw cuisine.Fault("a cuisine needs a name")
                        )
                        .Distinct(),
                ],
                AvoidedPlaces =
                [
                    .. owner["avoidedPlaces"]?.Items().Select(id => PlaceOf(id, city).Id).Distinct() ?? [],
                ],
                MustVisit =
                [
                    .. MustVisits(owner)
                        .Select(id =>
                            PlaceOf(id, city) is { CanBeVisited: true } sight
                                ? sight.Id
                                : throw id.Fault($"\"{id.Text()}\" is not a sight. To go there, add a booking")
                        )
                        .Distinct(),
                ],
            };
    }

    private static Weights WeightsOf(JsonField weights)
    {
        int Points(string aim) =>
            weights.Object("quality", "travel", "preference").Required(aim).Whole(1, Weights.Total - 2);
        return Weights.From(Points("quality"), Points("travel"), Points("preference"))
            ?? throw weights.Fault($"the three must sum to {Weights.Total}");
    }

    private static IReadOnlyList<JsonField> Slugs(JsonField? field) =>
        field is { IsText: true } ? [field] : field?.Items(Wishes.MostMustVisits) ?? [];

    private static List<string> Among(JsonField? list, IReadOnlyList<string> known, string what) =>
        [.. list?.Items().Select(item => OneOf(item, known, what)).Distinct() ?? []];

    private static List<string> Categories(JsonField? list, City city, IReadOnlyList<string> known) =>
        [
            .. list?.Items()
                .Select(item => KindWords.Meant(city, item.Text()) ?? OneOf(item, known, "category"))
                .Distinct()
                ?? [],
        ];

    private static string OneOf(JsonField item, IReadOnlyList<string> known, string what) =>
        known.Contains(item.Text())
            ? item.Text()
            : throw item.Fault(
                $"there is no {what} \"{item.Text()}\". The city has {(known.Count == 0 ? "none" : string.Join(", ", known))}"
            );

    private static Place PlaceOf(JsonField id, City city) =>
        city.Find(id.Text())
        ?? city.Places.FirstOrDefault(place => RepeatedRows.WasId(place, id.Text()))
        ?? throw id.Fault(
            $"there is no place \"{id.Text()}\""
                + (
                    city.Search.Find(id.Text(), _ => true).Places is [var nearest, ..]
                        ? $". The closest id is \"{nearest.Id}\""
                        : ""
                )
        );

    public static Spot SpotOf(JsonField place, City city)
    {
        if (place.IsText)
        {
            return city.SpotOf(PlaceOf(place, city));
        }

        var point = new GeoPoint(
            place.Object("name", "lat", "lon").Required("lat").Number(-90, 90),
            place.Required("lon").Number(-180, 180)
        );
        return Spot.Pin(point, place["name"]?.Text());
    }
}
