using System.Collections.Concurrent;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Planning.Cities;

/// <param name="DefaultStart">
/// Where days start unless the traveller says otherwise. Null: the most famous sight.
/// </param>
/// <param name="Language">The language that a local driver reads.</param>
internal sealed record CityInfo(
    string Id,
    string Name,
    DateTimeZone Zone,
    string? DefaultStart = null,
    string? Language = null
)
{
    /// <summary>
    /// The city that the product comes with, and that trips made before there was a choice belong to.
    /// </summary>
    public const string BundledId = "macao";

    /// <summary>Its official warnings.</summary>
    public string? WarningsUrl { get; init; }

    /// <summary>The names and codes by which its warnings feed calls the regions that it lies in.</summary>
    public IReadOnlyList<string> WarningRegions { get; init; } = [];

    /// <summary>It was made from one chat's list, and no other chat sees it.</summary>
    public bool IsPrivate { get; init; }

    /// <summary>No new trip can go there. Those that exist carry on.</summary>
    public bool IsRemoved { get; init; }
}

/// <summary>Dates, both included, on which an operator has closed a place.</summary>
internal sealed record Closure(string PlaceId, LocalDate First, LocalDate Last);

/// <summary>An immutable snapshot of a city, shared by every conversation and job.</summary>
internal sealed class City : ILocality, IOutings
{
    /// <summary>A pin further than this from every place is somewhere else.</summary>
    private const int ReachMetres = 50_000;

    private readonly Dictionary<string, Place> byId;
    private readonly Dictionary<string, OpeningHours> statedHours = [];

    /// <summary>Typical hours, less the closing days that a value without times gives.</summary>
    private readonly Dictionary<string, OpeningHours> narrowedHours = [];
    private readonly Dictionary<string, string> outings = [];
    private readonly HashSet<LocalDate> holidayDates;
    private readonly ILookup<string, Closure> closures;
    private readonly Lazy<PlaceSearch> search;
    private readonly bool hasMappedPlaces;
    private readonly ConcurrentDictionary<Mobility, ITravel> travels = [];

    public City(
        CityInfo info,
        IEnumerable<Place> places,
        IReadOnlyDictionary<LocalDate, string> holidays,
        IEnumerable<Closure>? closures = null
    )
    {
        this.closures = (closures ?? []).ToLookup(closure => closure.PlaceId);
        Info = info;
        Holidays = holidays;
        holidayDates = [.. holidays.Keys];

        // One order, whether the rows came from a file or the database, so that a seed gives one plan.
        Places = [.. places.OrderBy(place => place.Id, StringComparer.Ordinal)];
        byId = Places.ToDictionary(place => place.Id);
        var sights = Places.Where(place => place.Kind == PlaceKind.Sight).ToList();
        Scores = new(sights);
        Sights = [.. sights.OrderByDescending(Scores.Base)];
        Categories =
        [
            .. Sights
                .GroupBy(sight => sight.Category)
                .OrderByDescending(group => group.Sum(Scores.Base))
                .Select(group => group.Key),
        ];
        DefaultStart = SpotOf(Find(info.DefaultStart) ?? Sights[0]);
        search = new(() => new(Places));
        hasMappedPlaces = Places.Any(place => place.IsFromOpenStreetMap);
        foreach (var place in Places)
        {
            if (place.OpeningHours is { } text && OpeningHours.TryParse(text, out var hours, out _))
            {
                statedHours[place.Id] = hours;
            }
            else if (place.OpeningHours is { } part && TypicalHoursOf(place).Keeping(part) is { } narrowed)
            {
                narrowedHours[place.Id] = narrowed;
            }

            if (Find(place.PartOf) is not null)
            {
                var whole = Whole(place);
                outings[place.Id] = outings[whole] = whole;
            }
        }
    }

    public CityInfo Info { get; }
    public IReadOnlyList<Place> Places { get; }

    /// <summary>The most famous first.</summary>
    public IReadOnlyList<Place> Sights { get; }

    /// <summary>The sights' categories, the richest first.</summary>
    public IReadOnlyList<string> Categories { get; }

    /// <summary>The categories, and whatever else one may be keen on.</summary>
    public IReadOnlyList<string> Interests =>
        field ??= [
            .. Categories.Union(Sights.Any(sight => sight.IsGoodFor(Merit.Photographs)) ? [Merits.Photographs] : []),
        ];

    /// <summary>The sights' areas, the richest first.</summary>
    public IReadOnlyList<string> Areas =>
        field ??= [
            .. Sights
                .Where(sight => sight.Area.Length > 0)
                .GroupBy(sight => sight.Area)
                .OrderByDescending(area => area.Sum(Scores.Base))
                .Select(area => area.Key),
        ];

    /// <summary>The best known first.</summary>
    public IReadOnlyList<Place> Eateries =>
        field ??= [.. Places.Where(place => place.Kind == PlaceKind.Food).OrderByDescending(place => place.Popularity)];

    /// <summary>The eateries' cuisines and dishes, those of the best known first.</summary>
    public IReadOnlyList<string> Cuisines =>
        field ??= [
            .. Eateries
                .SelectMany(eatery => eatery.Cuisines, (eatery, cuisine) => (eatery.Popularity, cuisine))
                .GroupBy(one => one.cuisine)
                .OrderByDescending(all => all.Sum(one => Math.Pow(2, one.Popularity)))
                .Select(all => all.Key),
        ];

    /// <summary>That of its tickets. Empty where neither its fares nor its zone tell.</summary>
    public string Currency => field ??= Infrastructure.Tariff?.Currency ?? Countries.CurrencyOf(Zone) ?? "";
    public IReadOnlyDictionary<LocalDate, string> Holidays { get; }
    public IEnumerable<Closure> Closures => closures.SelectMany(some => some);
    public SightScores Scores { get; }
    public Spot DefaultStart { get; }

    /// <summary>Its licence asks for credit wherever its data is shown.</summary>
    public bool UsesOpenStreetMap => hasMappedPlaces || Infrastructure.HasStreets;

    public Infrastructure Infrastructure { get; init; } = Infrastructure.None;

    /// <summary>The dates that bring crowds, besides its own holidays.</summary>
    public IReadOnlyDictionary<LocalDate, Crowd> Crowds { get; init; } = new Dictionary<LocalDate, Crowd>();

    public Geography Geography => field ??= new(Sights, Infrastructure.Waters);

    public DateTimeZone Zone => Info.Zone;
    public PlaceSearch Search => search.Value;

    public Place this[string id] => byId[id];

    public Place? Find(string? id) => id is null ? null : byId.GetValueOrDefault(id);

    public Spot SpotOf(Place place) =>
        new(place.Id, place.Name, place.Point, place.Names.GetValueOrDefault(Info.Language ?? Place.LocalLanguage));

    public string? OutingOf(string? id) => id is null ? null : outings.GetValueOrDefault(id);

    public string[] DistrictsOf(Spot spot) =>
        [spot.Id ?? "", (Find(spot.Id) ?? Places.MinBy(place => place.Point.MetresTo(spot.Point)))?.Area ?? ""];

    public bool IsHoliday(LocalDate date) => holidayDates.Contains(date);

    public ITravel TravelFor(Mobility mobility) =>
        travels.GetOrAdd(mobility, _ =>
            Infrastructure.IsEmpty
                ? new EstimatedTravel(OutingOf, mobility)
                : new NetworkTravel(Infrastructure, this, mobility)
        );

    public ITravel TravelFor(TripRequest trip)
    {
        var travel = TravelFor(trip.Style.Mobility);
        if (trip.Style is { Budget: { } budget, Transport: Transport.Transit, StepFree: false })
        {
            travel = new ThriftyTravel(travel, budget / Math.Max(1, trip.Days.Count), trip.Style.Mobility.IsGentle);
        }

        if (trip.Bookings.Count > 0 && trip.Style.Transport == Transport.Transit && !Infrastructure.IsEmpty)
        {
            travel = new PressedTravel(travel, trip.Days.SelectMany(day => GapsOf(day, trip.Bookings)));
        }

        return trip.Ways.Count == 0 ? travel : new ChosenTravel(travel, trip.Ways);
    }

    public Crowd? CrowdOn(LocalDate date) =>
        Crowds.GetValueOrDefault(date)
        ?? (Holidays.TryGetValue(date, out var holiday) ? new(holiday, CrowdLevel.Busy) : null);

    /// <summary>The minutes that arriving and leaving take, where the day begins or ends at a gateway.</summary>
    public (int Arrival, int Departure) FormalitiesOf(DayRequest day) =>
        (
            GatewayAt(day, day.From) is { } entry ? entry.Typical.Formalities.Arrival + QueueAt(day, day.From) : 0,
            GatewayAt(day, day.To) is { } exit ? exit.Typical.Formalities.Departure + QueueAt(day, day.To) : 0
        );

    /// <summary>The part of the formalities at one end of a day that is for its crowds.</summary>
    public int QueueAt(DayRequest day, Spot end) =>
        GatewayAt(day, end) is { } gateway ? CrowdOn(day.Date)?.QueueAt(gateway) ?? 0 : 0;

    public bool HasAssumedHours(Place place) => !statedHours.ContainsKey(place.Id);

    /// <summary>Its hours say more than was understood.</summary>
    public bool HasUnreadHours(Place place) =>
        place.OpeningHours is not null && statedHours.GetValueOrDefault(place.Id) is not { Unread: [] };

    public Doors DoorsOn(Place place, LocalDate date)
    {
        var hours = OwnHoursOf(place.Id) ?? TypicalHoursOf(place);
        var daylight = Daylight.On(date, place.Point, Zone);
        var gate = GateOf(place)?.Id ?? "";
        var isClosed =
            closures[place.Id].Concat(closures[gate]).Any(closure => closure.First <= date && date <= closure.Last)
            || OwnHoursOf(gate)?.From(date, holidayDates, daylight) is [];
        return new(
            isClosed ? [] : hours.From(date, holidayDates, daylight),
            Math.Max(place.LastEntryMinutes, hours.LastEntryOn(date, holidayDates))
        )
        {
            Skipped = ClockTime.SkippedFrom(date, Zone),
        };
    }

    /// <summary>The sight that it is part of, where only that one has a price.</summary>
    public Place? PricedWholeOf(Place place) =>
        place.KnownPrice is null && Find(place.PartOf) is { Price: > 0 } whole ? whole : null;

    /// <summary>It opens on no day of the year from that date.</summary>
    public bool HasClosedForGood(Place place, LocalDate from) =>
        Enumerable.Range(0, 367).All(days => DoorsOn(place, from.PlusDays(days)).ClosedAllDay);

    public bool Reaches(GeoPoint point) =>
        point.IsOnEarth && Places.Any(place => place.Point.MetresTo(point) <= ReachMetres);

    /// <summary>The sight whose gate one passes to get there.</summary>
    private Place? GateOf(Place place) => Find(place.PartOf) is { HasGate: true } whole ? whole : null;

    private OpeningHours? OwnHoursOf(string id) =>
        statedHours.GetValueOrDefault(id) ?? narrowedHours.GetValueOrDefault(id);

    private OpeningHours TypicalHoursOf(Place place) => (GateOf(place) ?? place).Typical.Hours;

    private Place? GatewayAt(DayRequest day, Spot end) =>
        day.Transfers && Find(end.Id) is { IsGateway: true } gateway ? gateway : null;

    private IEnumerable<Gap> GapsOf(DayRequest day, IEnumerable<Booking> bookings)
    {
        var (arrival, departure) = FormalitiesOf(day);
        var own = bookings.Where(booking => booking.Date == day.Date).ToList();
        var frees = own.Select(booking => (booking.Place, Minute: booking.Hours.End));
        var dues = own.Select(booking => (booking.Place, Minute: booking.Hours.Start));
        return from free in frees.Append((Place: day.From, Minute: day.Hours.Start + arrival))
            from due in dues.Append((Place: day.To, Minute: day.Hours.End - departure))
            where own.Count > 0 && free.Minute <= due.Minute
            select new Gap(free.Place, due.Place, due.Minute - free.Minute);
    }

    public IEnumerable<Place> WholesOf(Place place)
    {
        HashSet<string>? seen = null;
        for (
            var whole = Find(place.PartOf);
            whole is not null && (seen ??= [place.Id]).Add(whole.Id);
            whole = Find(whole.PartOf)
        )
        {
            yield return whole;
        }
    }

    // Where part_of runs in a circle, any one member can stand for it, so long as all agree.
    private string Whole(Place place)
    {
        List<string> chain = [place.Id, .. WholesOf(place).Select(whole => whole.Id)];
        return chain.Skip(chain.IndexOf(Find(this[chain[^1]].PartOf)?.Id ?? chain[^1])).Min(StringComparer.Ordinal)!;
    }
}
