using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Planning.Plans;

internal enum Part
{
    Attends,
    SitsOut,
    OnSideTrip,
    Away,
}

/// <summary>Who is at each stop. It follows from the members as they are now, so no plan stores it.</summary>
internal sealed class Attendance(City city, TripRequest trip)
{
    private static readonly TimeRange Always = new(-ClockTime.Day, 3 * ClockTime.Day);

    private ITravel Travel => field ??= city.TravelFor(trip);

    public TripRequest Trip => trip;
    public IReadOnlyList<Member> Members => trip.Members;

    /// <summary>Nobody comes late, leaves early or skips anything.</summary>
    public bool IsFull { get; } =
        trip.Members.All(member => member.Presence.IsWholeTrip && member.Wishes.Skips.Count == 0);

    /// <summary>The minutes of that date in which they can be at the spot, coming from the hotel and going back to it.</summary>
    public TimeRange HoursAt(Member member, LocalDate date, Spot spot)
    {
        if (member.Presence.IsWholeTrip || trip.Days.FirstOrDefault(one => one.Date == date) is not { } day)
        {
            return Always;
        }

        var (from, to) = BasesOf(day);
        return new(
            ArrivalOn(member, day) is { } arrives ? arrives + Travel.Typical(from, spot).Minutes : Always.Start,
            DepartureOn(member, day) is { } leaves ? leaves - Travel.Typical(spot, to).Minutes : Always.End
        );
    }

    public bool IsThere(Member member, LocalDate date, Spot spot, TimeRange hours) =>
        HoursAt(member, date, spot).Intersect(hours) == hours;

    public bool IsThere(Member member, PlanDay day, int stop) =>
        IsThere(member, day.Date, day.PlaceBefore(stop + 1), day.Stops[stop].Hours);

    /// <summary>For some of that day's hours, or all.</summary>
    public bool IsAway(Member member, LocalDate date) =>
        trip.Days.Any(day => day.Date == date && (ArrivalOn(member, day) ?? DepartureOn(member, day)) is not null);

    public bool Skips(Member member, Place place) => member.Skips(place, city);

    public Part PartOf(Member member, PlanDay day, int index)
    {
        var stop = day.Stops[index];
        if (day.Split is { } split && split.Side.Takes(member.Key) && split.Parts <= index && index < split.Meets)
        {
            return Part.OnSideTrip;
        }

        if (!IsThere(member, day, index))
        {
            return Part.Away;
        }

        return stop is Visit && city.Find(stop.Place?.Id) is { } place && Skips(member, place)
            ? Part.SitsOut
            : Part.Attends;
    }

    public IEnumerable<Member> Without(PlanDay day, int index) =>
        Members.Where(member => PartOf(member, day, index) != Part.Attends);

    /// <summary>The sights and bookings that they go to, with whichever party.</summary>
    public IEnumerable<Stop> Seen(Member member, Plan plan) =>
        from day in plan.SeenBy(member.Key).Days
        from entry in day.Stops.Index()
        where entry.Item.Kind is StopKind.Visit or StopKind.Booking && PartOf(member, day, entry.Index) == Part.Attends
        select entry.Item;

    /// <summary>The minutes in which some of those who are on the trip are elsewhere, or sit a stop out.</summary>
    public int MinutesApart(PlanDay day) =>
        (day.Split is { } split ? split.Meeting.Start - split.PartingMinute : 0)
        + day.Stops.Index()
            .Where(entry =>
                Members.Select(member => PartOf(member, day, entry.Index)).ToList() is var parts
                && parts.Contains(Part.SitsOut)
                && !parts.Contains(Part.OnSideTrip)
            )
            .Sum(entry => entry.Item.Minutes);

    /// <summary>The share of a plan's time in which nobody is.</summary>
    public double Together(Plan plan) =>
        1 - (plan.Days.Sum(MinutesApart) / Math.Max(1.0, plan.Days.Sum(day => day.Ending.End - day.Hours.Start)));

    /// <summary>The days as one member lives them, to read and not to repair. A day away has its end alone.</summary>
    public Plan OwnPlan(Plan plan, string? key) =>
        Members.FirstOrDefault(member => member.Key == key) is { } own && (plan.IsSplit || !IsFull)
            ? plan with
            {
                Days = [.. plan.Days.Select(day => OwnDay(own, day.SeenBy(key)))],
            }
            : plan;

    private static int? ArrivalOn(Member member, DayRequest day) =>
        member.Presence.Arrives is { } at && ClockTime.MinuteOf(at, day.Date) is var minute && minute > day.Hours.Start
            ? minute
            : null;

    private static int? DepartureOn(Member member, DayRequest day) =>
        member.Presence.Leaves is { } at && ClockTime.MinuteOf(at, day.Date) is var minute && minute < day.Hours.End
            ? minute
            : null;

    // The group's ferry is not theirs, so on its day they come to the hotel and leave from it.
    private (Spot From, Spot To) BasesOf(DayRequest day) =>
        city.FormalitiesOf(day) switch
        {
            (> 0, 0) => (day.To, day.To),
            (0, > 0) => (day.From, day.From),
            _ => (day.From, day.To),
        };

    private PlanDay OwnDay(Member member, PlanDay day)
    {
        List<Stop> stops =
        [
            .. from entry in day.Stops.SkipLast(1).Index()
            let part = PartOf(member, day, entry.Index)
            let stop = entry.Item
            where part != Part.Away
            select part == Part.SitsOut
                ? new Rest(stop.Place, stop.Start, stop.End, stop.Travel) { Purpose = Purpose.SitOut }
                : stop,
            day.Ending,
        ];
        var own = day with
        {
            Stops = stops,
            SideTrip = null,
            Theme = day.SideTrip is { IsTurned: true } ? null : day.Theme,
        };
        int Kept(int count) => Enumerable.Range(0, count).Count(index => PartOf(member, day, index) != Part.Away);
        if (day.Split is { } split && Kept(split.Meets) > Kept(split.Parts))
        {
            own = Split.Make(own, split.Side, Kept(split.Parts), Kept(split.Meets));
        }

        if (trip.Days.FirstOrDefault(one => one.Date == day.Date) is not { } asked)
        {
            return own;
        }

        var arrives = ArrivalOn(member, asked);
        var leaves = DepartureOn(member, asked);
        if (arrives is null && leaves is null)
        {
            return own;
        }

        var (from, to) = BasesOf(asked);
        own = own with { Theme = null };
        if (stops.Count == 1)
        {
            return own with
            {
                Stops = [DayEnd.After(Journey.None.LeavingAt(day.Hours.Start), to)],
                From = to,
                ArrivalMinutes = 0,
                DepartureMinutes = 0,
            };
        }

        if (arrives is { } start)
        {
            var place = day.PlaceBefore(day.Stops.TakeWhile(stop => stop.Start <= stops[0].Start).Count());
            stops[0] = stops[0] with { Travel = InTime(from, place, day.Date, new(start, stops[0].Start)) };
            own = own with { From = from, Hours = own.Hours with { Start = start }, ArrivalMinutes = 0 };
        }

        if (leaves is { } end)
        {
            var last = own.PlaceBefore(stops.Count - 1);
            var soonest = Travel.LeavingAt(last, to, day.Date, stops[^2].End).Arrives;
            stops[^1] = DayEnd.After(InTime(last, to, day.Date, new(stops[^2].End, Math.Min(soonest, end))), to);
            own = own with { Hours = own.Hours with { End = end }, DepartureMinutes = 0 };
        }

        return own;
    }

    private Leg InTime(Spot from, Spot to, LocalDate date, TimeRange minutes) =>
        Travel.Within(from, to, date, minutes) is var leg && leg.Arrives <= minutes.End
            ? leg
            : Travel.By(TravelMode.Taxi).Within(from, to, date, minutes);
}
