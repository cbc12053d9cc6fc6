using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Bot.Cli;

/// <summary>The plan format that outside programs read. Add to it freely; rename nothing.</summary>
internal static class PlanJson
{
    public static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static readonly JsonSerializerOptions OneLine = new(Readable) { WriteIndented = false };

    public static string Write(Plan plan, City city, Bill? bill = null, Attendance? group = null) =>
        new JsonObject
        {
            ["engine"] = Slug.Of(plan.Engine),
            ["seed"] = plan.Seed,
            ["days"] = new JsonArray([
                .. plan.Days.Select(day => new JsonObject
                {
                    ["date"] = Iso(day.Date),
                    ["weather"] = Weather(day),
                    ["why"] = ThemeLine.Of(day),
                    ["stops"] = Stops(day, city, group),
                    ["sideTrips"] = new JsonArray([.. SideTrips(day, city, group)]),
                }),
            ]),
            ["unplaced"] = new JsonArray([
                .. plan.Unplaced.Select(unplaced => new JsonObject
                {
                    ["place"] = Place(unplaced.Place),
                    ["reason"] = Reasons.For(unplaced),
                }),
            ]),
            ["members"] = new JsonArray([
                .. plan.Shares.Select(share => new JsonObject
                {
                    ["name"] = share.Name,
                    ["stops"] = new JsonArray([.. share.Stops.Select(Place)]),
                }),
            ]),
            ["warnings"] = new JsonArray([.. Warnings(plan).Select(warning => (JsonNode)warning)]),
            ["costs"] = bill is null ? null : Costs(bill),
            ["attribution"] = plan.UsesOpenStreetMap ? Credits.OpenStreetMapText : null,
        }.ToJsonString(Readable);

    private static JsonArray Stops(PlanDay day, City city, Attendance? group) =>
        [
            .. day.Stops.Select(
                (stop, index) =>
                {
                    var written = Stop(stop, city);
                    if (group?.Without(day, index).ToList() is [_, ..] absent)
                    {
                        written["without"] = Texts(absent.Select(member => member.Name));
                    }

                    return written;
                }
            ),
        ];

    private static IEnumerable<JsonObject> SideTrips(PlanDay day, City city, Attendance? group) =>
        day.Split is { Side: var side } split && group is not null
            ?
            [
                new()
                {
                    ["members"] = Texts(
                        group.Members.Where(member => side.Takes(member.Key)).Select(member => member.Name)
                    ),
                    ["from"] = Place(split.PartingPlace),
                    ["start"] = ClockTime.Format(split.PartingMinute),
                    ["stops"] = new JsonArray([.. side.Stops.Select(stop => Stop(stop, city))]),
                },
            ]
            : [];

    private static JsonObject Stop(Stop stop, City city) =>
        new()
        {
            ["kind"] = Slug.Of(stop.Kind),
            ["place"] = Place(stop.Place),
            ["start"] = ClockTime.Format(stop.Start),
            ["end"] = ClockTime.Format(stop.End),
            ["travel"] = TravelJson.Of(stop.Travel, city),
            ["hoursAssumed"] = stop is Visit { HoursAssumed: true } or Meal { HoursAssumed: true },
            ["purpose"] = stop.Purpose is { } purpose ? Slug.Of(purpose) : null,
            ["idea"] = Place(stop is Meal seated ? seated.Eatery ?? seated.Idea : null),
            ["meal"] = stop is Meal meal ? Served(meal) : null,
            ["access"] = stop is Visit { Access: { } access } ? Slug.Of(access) : null,
        };

    private static JsonObject Served(Meal meal) =>
        new()
        {
            ["cuisine"] = meal.Cuisine,
            ["priceLevel"] = meal.PriceLevel,
            ["suits"] = Texts(meal.Diets.Suits),
            ["notKnownToSuit"] = Texts(meal.Diets.Doubts),
            ["noEatery"] = MealWords.Why(meal),
        };

    private static JsonObject Costs(Bill bill) =>
        new()
        {
            ["currency"] = bill.Currency.Length > 0 ? bill.Currency : null,
            ["total"] = bill.Total,
            ["tickets"] = bill.Tickets,
            ["rides"] = bill.Rides,
            ["childTickets"] = bill.ChildTickets,
            ["unknownPrices"] = Texts(bill.Unpriced.Select(place => place.Id)),
            ["unknownFares"] = !bill.KnowsFares,
            ["bookAhead"] = Texts(bill.ToBook.Select(place => place.Id)),
            ["beyondBudget"] = bill.BeyondBudget?.Id,
        };

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private static JsonNode? Place(Spot? spot) =>
        spot switch
        {
            null => null,
            { Id: { } id } => id,
            { Name: { } name } => new JsonObject
            {
                ["name"] = name,
                ["lat"] = spot.Point.Lat,
                ["lon"] = spot.Point.Lon,
            },
            _ => new JsonObject { ["lat"] = spot.Point.Lat, ["lon"] = spot.Point.Lon },
        };

    private static IEnumerable<string> Warnings(Plan plan) =>
        [
            .. plan.Warnings.Select(warning =>
                (warning.Date is { } date ? $"{Iso(date)}: " : "") + Reasons.For(warning)
            ),
            .. plan
                .Days.Where(day => day.Weather is { IsKnown: false, Source: not ForecastSource.None })
                .Select(day => $"{Iso(day.Date)}: no forecast, so planned without weather."),
            .. plan.Days.SelectMany(day =>
                WeatherWords.Alerts(day.Weather).Select(alert => $"{Iso(day.Date)}: {WithoutIcon(alert.Text)}")
            ),
        ];

    private static string Weather(PlanDay day) => WithoutIcon(WeatherWords.Day(day.Weather));

    private static string WithoutIcon(string text) => text.Split(' ', 2)[1];

    private static string Iso(LocalDate date) => LocalDatePattern.Iso.Format(date);
}
