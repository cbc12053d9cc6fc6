using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Parties;

/// <summary>How well a plan serves one member, against what they could have had on a trip of their own.</summary>
internal sealed class Contentment
{
    /// <summary>About as many sights of their kind as someone on their own would see.</summary>
    private const int LikedInADay = 5;

    /// <summary>Keeps the need of someone who has nothing finite.</summary>
    private const double Floor = 0.35;

    private readonly Dictionary<Place, double> shares = new(ReferenceEqualityComparer.Instance);

    public Contentment(City city, TripRequest trip, Member member, Plan plan)
    {
        Member = member;
        var liked = city
            .Sights.Where(sight =>
                member.Wishes.Likes(sight) && !trip.Refuses(sight, city) && !member.Skips(sight, city)
            )
            .OrderByDescending(city.Scores.Base)
            .ToList();
        var best = liked.Take(LikedInADay * trip.Days.Count).Sum(city.Scores.Base);
        liked.ForEach(sight => shares[sight] = city.Scores.Base(sight) / best);
        Missing = [.. liked.Where(sight => !plan.Includes(sight.Id))];
        Share = Of(
            new Attendance(city, trip).Seen(member, plan).Select(stop => city.Find(stop.Place?.Id)).OfType<Place>()
        );
    }

    public Member Member { get; }

    /// <summary>From 0 to about 1.</summary>
    public double Share { get; }

    /// <summary>What they like and the plan lacks, the best first.</summary>
    public IReadOnlyList<Place> Missing { get; }

    public double Of(IEnumerable<Place> sights)
    {
        double sum = 0;
        foreach (var sight in sights)
        {
            sum += shares.GetValueOrDefault(sight);
        }

        return sum;
    }

    /// <summary>What it is worth to add to their share. It is the more, the less they have.</summary>
    public double WorthOf(double gain) => Need(Share) - Need(Math.Max(0, Share + gain));

    private static double Need(double share) => 1 / Math.Pow(Floor + share, 4);
}
