using BotPlanner.Planning.Places;

namespace BotPlanner.Planning.Requests;

/// <summary>What one person likes and refuses, as categories and place ids.</summary>
internal sealed record Wishes
{
    public const int MostMustVisits = 50;

    public Weights Weights { get; init; } = Weights.Balanced;
    public IReadOnlyList<string> Interested { get; init; } = [];
    public IReadOnlyList<string> Avoided { get; init; } = [];
    public IReadOnlyList<string> AvoidedPlaces { get; init; } = [];
    public IReadOnlyList<string> MustVisit { get; init; } = [];

    /// <summary>Categories and places that a member sits out, while the others may go.</summary>
    public IReadOnlyList<string> Skips { get; init; } = [];

    /// <summary>Needs, of <see cref="Places.Diets.All"/>.</summary>
    public IReadOnlyList<string> Diets { get; init; } = [];

    /// <summary>Liked cuisines and dishes.</summary>
    public IReadOnlyList<string> Cuisines { get; init; } = [];

    public bool Likes(Place place) => InterestIn(place) is not null;

    /// <summary>The interest that it meets, if any.</summary>
    public string? InterestIn(Place place) => Interested.FirstOrDefault(interest => Meets(place, interest));

    public static bool Meets(Place place, string interest) =>
        interest == place.Category || (interest == Merits.Photographs && place.IsGoodFor(Merit.Photographs));

    public bool Insists(Place place) => Insists(place.Id);

    public bool Insists(string placeId) => MustVisit.Contains(placeId);

    /// <summary>A must-visit beats an avoided category, but not an avoided place.</summary>
    public bool Refuses(Place place) =>
        AvoidedPlaces.Contains(place.Id) || (Avoided.Contains(place.Category) && !Insists(place));
}
