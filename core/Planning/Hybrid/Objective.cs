using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Hybrid;

/// <summary>What visits are worth and legs cost to these travellers. docs/planner.md explains each term.</summary>
/// <param name="hasDryHours">Some hour of the trip is dry, so getting wet is a choice.</param>
internal sealed class Objective(City city, TripRequest trip, bool hasDryHours)
{
    /// <summary>Each time a day enters a quarter, so that one quarter is seen in one go.</summary>
    public const double QuarterEntry = 0.25;

    /// <summary>Each return to an outing, such as a fort and the museum inside it.</summary>
    public const double OutingReturn = 0.6;

    /// <summary>For following a sight with one of its own kind, unless that kind was asked for.</summary>
    public const double SameKindNext = 0.04;

    /// <summary>Each further day that goes to a neighbourhood, and as much again for its well-known sights.</summary>
    public const double NeighbourhoodReturn = 0.5;

    /// <summary>Each leg over the water, beyond one there and one back.</summary>
    public const double Crossing = 0.6;

    /// <summary>For a day's first meal of the local kind.</summary>
    public const double LocalMeal = 0.45;

    /// <summary>For a day's first stop that its children enjoy, shared between their ages.</summary>
    public const double ChildrensTreat = 3;

    /// <summary>For a day's one sunset, from a place that is good for it.</summary>
    public const double Sunset = 0.25;

    /// <summary>The same on a day with no evening, where it is worth an hour's wait and no more.</summary>
    public const double LastSunset = 60 * WaitingMinute;

    /// <summary>For the snack that a liked dish brings.</summary>
    public const double LikedDish = 3;
    public const double WaitingMinute = 0.002;

    /// <summary>For each of a full day's first stops, so that no slider and no remote hotel can thin it.</summary>
    public const double FillingStop = 1.5;

    /// <summary>More for the very first, which has to outweigh its crossings and its neighbourhood alone.</summary>
    public const double FirstStop = 2 * (Crossing + NeighbourhoodReturn);

    /// <summary>The wetter the trip, the more its dry hours go to the most famous sights.</summary>
    private const double ScarceDryHours = 0.6;

    /// <summary>What a minute of walking or waiting in rain adds to itself.</summary>
    private const double WetMinute = 0.5;

    /// <summary>Minutes for each metre up, besides the time that it takes.</summary>
    private const double Climb = 0.03;
    private const double GentleClimb = 0.4;

    /// <summary>Minutes, for a taxi that is taken only because nothing else goes there.</summary>
    private const double UnwantedTaxi = 60;

    /// <summary>Minutes, for a hill that a step-free party must climb although it takes taxis.</summary>
    private const double UnavoidableHill = 240;

    private readonly double quality = trip.Share(Aim.Quality);
    private readonly double travel = trip.Share(Aim.Travel);
    private readonly double preference = trip.Share(Aim.Preference);

    /// <summary>Of the trip's hours, from 0 to 1. The search cannot tell in which of them a leg will fall.</summary>
    public double WetShare { get; init; }

    /// <summary>The cost of a day's nth sight of a kind that was not asked for.</summary>
    public static double Monotony(int nth) => 0.07 * Math.Max(0, nth - 2);

    /// <summary>The bonus for a trip's nth meal of a liked cuisine.</summary>
    public static double LikedCuisine(int nth) =>
        nth switch
        {
            1 => 1.2,
            2 => 0.3,
            _ => 0,
        };

    /// <summary>The cost of a trip's nth meal of any other one.</summary>
    public static double SameCuisine(int nth) => nth == 1 ? 0 : 0.1 + (0.1 * nth);

    /// <summary>The bonus for an evening's nth sight that is at its best after dark.</summary>
    public static double AfterDark(int nth) =>
        nth switch
        {
            1 => 0.8,
            2 => 0.4,
            _ => 0,
        };

    /// <summary>The bonus for a trip's nth sight of a liked kind: whoever asks for gardens gets gardens.</summary>
    public double InterestBonus(int nth) =>
        nth switch
        {
            1 => 1 + (2 * preference),
            2 => 0.3 + (2 * preference),
            _ => 0,
        };

    /// <summary>
    /// The bonus for a member's nth liked stop. The first outweighs a long ride and whatever else that time could
    /// hold, so nobody is shut out; later ones shrink, so they go to whoever has had least.
    /// </summary>
    public double MemberBonus(Wishes member, int nth) =>
        nth == 1
            ? 12
            : 10 * member.Weights.Share(Aim.Preference) / Math.Sqrt(trip.Members.Count) / Math.Pow(2, nth - 1);

    /// <summary>
    /// The bonus for a member's nth must-see. Each outweighs several later ones of others, so they take turns.
    /// </summary>
    public static double TurnBonus(int nth) =>
        nth switch
        {
            1 => 12_000,
            2 => 4000,
            _ => 1000,
        };

    /// <summary>For an idea that this share of the members is for. A majority's is worth a long ride.</summary>
    public static double IdeaBonus(double backing) => backing == 0 ? 0 : 0.3 + (2 * backing) + (10 * backing * backing);

    /// <summary>The worth of 45 minutes there, weather aside.</summary>
    public double Appeal(Place place)
    {
        // Review counts favour whatever is sold online, so the tier gets a larger say than in the base score.
        var fame = (city.Scores.Base(place) + (place.Popularity / 10.0)) / 2;
        var appeal =
            ((0.1 + (0.7 * travel)) * fame)
            + ((3.2 + (ScarceDryHours * WetShare)) * quality * Math.Pow(fame, 6))
            + (2 * preference * fame * Math.Max(0.05, trip.Wishes.Likes(place) ? 1 : trip.Liking(place) / 2));
        var access = trip.Style.StepFree
            ? place.Wheelchair switch
            {
                Wheelchair.Yes => 1.15,
                Wheelchair.Limited => 0.75,
                _ => 1,
            }
            : 1;
        return appeal * access * (trip.Style.Children ? place.Typical.ChildAppeal : 1);
    }

    public double Visit(Place place, int stay, Exposure exposure, int day)
    {
        var weather = Math.Pow(
            city.Scores.Unclipped(place, exposure.Condition, interested: false) / city.Scores.Base(place),
            2
        );
        var soaking = place.Indoor ? 0 : stay * exposure.Condition.OutdoorPenalty * (hasDryHours ? 0.025 : 0.005);
        var light = (exposure.Dark, place) switch
        {
            (true, { BestTime: not null }) => 2,
            (true, _) when place.IsGoodFor(Merit.Night) => 1.1,
            (true, { Indoor: false }) => 0.75,
            _ => 1,
        };

        // The best comes early, while a missed sight can still move to a later day.
        var earliness = 1 - (0.01 * Math.Min(day, 5));
        return Math.Max(0.01, (Math.Pow(stay / 45.0, 0.35) * weather * light * earliness * Appeal(place)) - soaking);
    }

    /// <param name="isStranded">It joins a base from which there is little but a taxi, so one must be taken anyway.</param>
    public double Cost(Journey journey, bool isStranded = false)
    {
        var felt =
            !isStranded && IsUnwantedTaxi(journey)
                ? UnwantedTaxi * (trip.Style.Transport == Transport.Walk ? 10 : 1)
                : 0;
        felt += trip.Style is { StepFree: true, Transport: Transport.Taxi } && journey.IsUphill ? UnavoidableHill : 0;
        for (var index = 0; index < journey.Segments.Count; index++)
        {
            felt += FeltMinutes(journey.Segments[index]);
        }

        return (0.2 + travel + (2.5 * Math.Pow(travel, 4))) * felt / 45;
    }

    public bool IsUnwantedTaxi(Journey journey) => journey.HasTaxi && trip.Style.Transport != Transport.Taxi;

    // A ride from a timetable has its walks and its wait beside it. An estimated one stands for them too.
    private double FeltMinutes(Segment segment) =>
        segment switch
        {
            { Mode: TravelMode.Walk } when trip.Style.Mobility.IsGentle => (
                segment.Minutes * (1.5 + (WetMinute * WetShare))
            ) + (segment.Climb * GentleClimb),
            { Mode: TravelMode.Walk } => (segment.Minutes * (1 + (WetMinute * WetShare))) + (segment.Climb * Climb),
            _ => segment.Minutes + (segment.Wait * (1.3 + (WetMinute * WetShare))) + (segment.IsStraight ? 10 : 5),
        };
}
