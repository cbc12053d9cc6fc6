using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Paper;

/// <summary>An itinerary with its three-part fitness: the paper's section 4.2.</summary>
internal sealed class Individual
{
    public Individual(IReadOnlyList<DayRoute> days, Wishes wishes)
    {
        Days = days;
        var sights = days.SelectMany(day => day.Sights).ToList();
        var shortest = days.Sum(day => day.ShortestMetres);
        DetourRatio = shortest > 0 ? days.Sum(day => day.Metres) / shortest : 1;
        if (sights.Count == 0)
        {
            return;
        }

        var quality = sights.Average(sight => sight.Score);
        var travel = Math.Clamp(1 / (1 + (0.5 * (DetourRatio - 1))), 0.1, 1);
        var coverage =
            wishes.MustVisit.Count == 0 ? 1 : sights.Count(sight => sight.Required) / (double)wishes.MustVisit.Count;
        var preference = (0.7 * sights.Average(sight => sight.Liked ? 1.5 : 1)) + (0.3 * coverage);
        var weights = wishes.Weights;
        Fitness =
            (weights.Share(Aim.Quality) * quality)
            + (weights.Share(Aim.Travel) * travel)
            + (weights.Share(Aim.Preference) * preference);
    }

    public IReadOnlyList<DayRoute> Days { get; }

    /// <summary>The paper's ρ: the nearest-neighbour route over the shortest order of the same stops.</summary>
    public double DetourRatio { get; }
    public double Fitness { get; }
}
