using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Replanning;

internal static class Favourites
{
    /// <summary>Whether the travellers would mind missing it.</summary>
    public static bool Favours(this TripRequest trip, Place place) =>
        trip.Insists(place) || trip.Liking(place) > 0 || place.IsWellKnown;
}
