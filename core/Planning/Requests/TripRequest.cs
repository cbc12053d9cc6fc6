using BotPlanner.Planning.Places;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Planning.Requests;

internal enum Pace
{
    Relaxed,
    Normal,
    Packed,
}

internal sealed record DayRequest(LocalDate Date, TimeRange Hours, Spot From, Spot To)
{
    public static readonly TimeRange DefaultHours = new(9 * ClockTime.Hour, 19 * ClockTime.Hour);

    /// <summary>Allow for formalities and bags where the day starts or ends at a gateway.</summary>
    public bool Transfers { get; init; } = true;

    /// <summary>The area that the day is given to.</summary>
    public string? Area { get; init; }
}

internal sealed record Booking(Spot Place, LocalDate Date, TimeRange Hours)
{
    public const int MostInATrip = 100;

    /// <summary>Plans get there this much ahead where they can.</summary>
    public const int EarlyMinutes = 20;

    /// <summary>The clocks go forward over its start.</summary>
    public bool IsSkippedIn(DateTimeZone zone) =>
        ClockTime.SkippedFrom(Date, zone) is { } gap && gap.Start <= Hours.Start && Hours.Start < gap.End;

    /// <summary>Whether two bookings of one day leave too little time to get from one to the other.</summary>
    public bool ClashesWith(Booking other, ITravel travel)
    {
        var between = travel.Typical(Place, other.Place).Minutes;
        return Hours.Overlaps(new(other.Hours.Start - between, other.Hours.End + between));
    }
}

/// <summary>How the days should feel. Null was not asked for, and takes its default.</summary>
internal sealed record TripStyle
{
    public const int ShortestRest = 30;
    public const int HighestStopLimit = 100;
    public const int HighestBudget = 1_000_000_000;

    public bool Diversity { get; init; }
    public bool WeatherSensitive { get; init; } = true;
    public Pace? Pace { get; init; }
    public bool? Meals { get; init; }
    public int? MaxStopsPerDay { get; init; }
    public bool StepFree { get; init; }
    public bool Children { get; init; }

    /// <summary>Empty where they are not known.</summary>
    public IReadOnlyList<int> ChildAges { get; init; } = [];

    /// <summary>On any day, and not on holidays alone.</summary>
    public bool AvoidCrowds { get; init; }

    /// <summary>The most that one person spends on tickets and rides, in the city's currency.</summary>
    public decimal? Budget { get; init; }

    /// <summary>The trip keeps to these areas. Empty is the whole city.</summary>
    public IReadOnlyList<string> Areas { get; init; } = [];

    /// <summary>A daily rest at the hotel.</summary>
    public TimeRange? Rest { get; init; }

    public Transport Transport { get; init; }

    /// <summary>A group gets no side trips.</summary>
    public bool StaysTogether { get; init; }

    public Mobility Mobility => new(AvoidsSteps: StepFree, IsGentle: StepFree || Children, Transport);

    /// <summary>
    /// Rules out what is known not to suit. Where the children's ages are not known, any minimum age does.
    /// </summary>
    public bool Suits(Place place) => !(StepFree && place.Wheelchair == Wheelchair.No) && !IsTooYoungFor(place);

    public bool IsTooYoungFor(Place place) => Children && place.MinAge > ChildAges.DefaultIfEmpty().Min();
}

internal sealed record TripRequest(IReadOnlyList<DayRequest> Days)
{
    public const int MostDays = 30;
    public const int MostMembers = 50;

    public Wishes Wishes { get; init; } = new();
    public TripStyle Style { get; init; } = new();
    public IReadOnlyList<Booking> Bookings { get; init; } = [];
    public IReadOnlyList<Member> Members { get; init; } = [];
    public IReadOnlyList<ChosenWay> Ways { get; init; } = [];
    public IReadOnlyList<Idea> Ideas { get; init; } = [];

    /// <summary>The request's own wishes, and then each member's.</summary>
    public IEnumerable<Wishes> Everyone => Members.Select(member => member.Wishes).Prepend(Wishes);

    public IReadOnlyList<string> MustVisits => [.. Everyone.SelectMany(wishes => wishes.MustVisit).Distinct()];

    /// <summary>Everyone's, without saying whose.</summary>
    public IReadOnlyList<string> Diets => [.. Places.Diets.All.Intersect(Everyone.SelectMany(wishes => wishes.Diets))];

    public IReadOnlyList<string> Cuisines => [.. Everyone.SelectMany(wishes => wishes.Cuisines).Distinct()];

    public TripRequest With(ChosenWay way) =>
        this with
        {
            Ways = [.. Ways.Where(other => other with { Mode = way.Mode } != way), way],
        };

    /// <summary>One person's no is enough, and nobody else's must-visit beats it.</summary>
    public bool Refuses(Place place, IOutings outings) => Wishes.Refuses(place) || IsVetoed(place, outings);

    /// <summary>A child cannot be left to wait outside, so what one skips is a no.</summary>
    public bool IsVetoed(Place place, IOutings outings) =>
        Members.Any(member => member.Vetoes(place, outings) || (MayBeChild(member) && member.Skips(place, outings)));

    /// <summary>On a trip with children, that is anyone who is not known to be an adult.</summary>
    public bool MayBeChild(Member member) => member.Presence.IsChild ?? Style.Children;

    /// <summary>Nobody is sent off alone unasked. On a trip with children, anyone may be needed to mind them.</summary>
    public Apart WillGo(Member member) =>
        MayBeChild(member) ? Apart.Never : member.Presence.Apart ?? (Style.Children ? Apart.Never : Apart.WithOthers);

    /// <summary>The share of the members who are for it as an idea, from 0 to 1.</summary>
    public double Backing(Spot place) =>
        Ideas.Count == 0
            ? 0
            : Ideas.Where(idea => idea.Place.IsAt(place)).Sum(idea => idea.Backers) / Math.Max(1.0, Members.Count);

    public bool Insists(Place place) => Everyone.Any(wishes => wishes.Insists(place));

    /// <summary>The share of the travellers who like it, from 0 to 1.</summary>
    public double Liking(Place place)
    {
        if (Wishes.Likes(place))
        {
            return 1;
        }

        if (Members.Count == 0)
        {
            return 0;
        }

        return Members.Count(member => member.Wishes.Likes(place)) / (double)Members.Count;
    }

    public bool MostLike(Place place) => Liking(place) >= 0.5;

    public string? InterestIn(Place place) =>
        Everyone.Select(wishes => wishes.InterestIn(place)).FirstOrDefault(interest => interest is not null);

    /// <summary>Whether a sight that nobody insists on belongs in that day. An area with a day of its own is seen then.</summary>
    public bool Admits(Place place, DayRequest day) =>
        day.Area is { } area
            ? place.Area == area
            : (Style.Areas.Count == 0 || Style.Areas.Contains(place.Area))
                && Days.All(other => other.Area != place.Area);

    /// <summary>A slider over ten, averaged over the members where there are some.</summary>
    public double Share(Aim aim) =>
        Members.Count == 0 ? Wishes.Weights.Share(aim) : Members.Average(member => member.Wishes.Weights.Share(aim));
}
