using System.CommandLine;
using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Benchmarks;

/// <summary>Fair planning against planning for a group's averaged tastes.</summary>
internal static class GroupBenchmark
{
    private const int Groups = 100;

    public static Command Command()
    {
        var command = new Command("groups", "Who is shut out, and what fairness costs.");
        command.SetAction(_ =>
        {
            var trips = Enumerable
                .Range(1, Groups)
                .Select(seed => RandomGroup(new(seed), size: 2 + (seed % 11), days: 2))
                .ToList();
            var alone = trips
                .AsParallel()
                .AsOrdered()
                .Select(trip =>
                    trip.Members.Select(member =>
                            Liked(Plan(trip with { Wishes = member.Wishes, Members = [] }), member)
                        )
                        .ToList()
                )
                .ToList();
            Console.WriteLine(
                Markdown.Header(
                    "Planned for",
                    "Members with no liked stop",
                    "Worst-off member's share",
                    "Total value",
                    "Minutes of travel"
                )
            );
            foreach (
                var (name, prepare) in new (string, Func<TripRequest, TripRequest>)[]
                {
                    ("Averaged tastes", Averaged),
                    ("Fairness", trip => trip with { Style = trip.Style with { StaysTogether = true } }),
                }
            )
            {
                var plans = trips.AsParallel().AsOrdered().Select(trip => Plan(prepare(trip))).ToList();
                var servable = trips
                    .Select(
                        (trip, group) =>
                            trip
                                .Members.Select((member, index) => (Member: member, Alone: alone[group][index]))
                                .Where(one =>
                                    Trips.Macao.Sights.Any(sight =>
                                        one.Member.Wishes.Likes(sight) && !trip.Refuses(sight, Trips.Macao)
                                    )
                                )
                                .Select(one => Liked(plans[group], one.Member) / one.Alone)
                                .ToList()
                    )
                    .ToList();
                var (shutOut, all) = (
                    servable.Sum(shares => shares.Count(share => share == 0)),
                    servable.Sum(shares => shares.Count)
                );
                Console.WriteLine(
                    Markdown.Row(
                        name,
                        $"{shutOut} of {all} ({shutOut / (double)all:0.0%})",
                        $"{servable.Where(shares => shares.Count > 0).Average(shares => shares.Min()):0%}",
                        $"{plans.Zip(trips, Value).Average():0.00}",
                        $"{plans.Average(plan => plan.TravelMinutes):0}"
                    )
                );
            }
        });
        return command;
    }

    // One or two interests each. One in four has a hard no, and one in three a must-see among the 40 best known.
    public static TripRequest RandomGroup(Random random, int size, int days) =>
        Trips.Days(days) with
        {
            Members =
            [
                .. Enumerable
                    .Range(1, size)
                    .Select(number =>
                    {
                        var categories = Trips.Macao.Categories.OrderBy(_ => random.Next()).ToList();
                        return new Member(
                            $"Member {number}",
                            new()
                            {
                                Interested = categories[..random.Next(1, 3)],
                                Avoided = random.Next(4) == 0 ? [categories[^1]] : [],
                                MustVisit = random.Next(3) == 0 ? [Trips.Macao.Sights[random.Next(40)].Id] : [],
                            }
                        );
                    }),
            ],
        };

    // One traveller with the two interests that most members share, and with everyone's noes and must-sees.
    private static TripRequest Averaged(TripRequest trip) =>
        trip with
        {
            Members = [],
            Wishes = new()
            {
                Interested =
                [
                    .. trip
                        .Members.SelectMany(member => member.Wishes.Interested)
                        .CountBy(category => category)
                        .OrderByDescending(votes => votes.Value)
                        .Take(2)
                        .Select(votes => votes.Key),
                ],
                AvoidedPlaces =
                [
                    .. Trips.Macao.Sights.Where(sight => trip.Refuses(sight, Trips.Macao)).Select(sight => sight.Id),
                ],
                MustVisit = trip.MustVisits,
            },
        };

    public static Plan Plan(TripRequest trip) => Planner.Plan(Engine.Hybrid, Trips.Macao, trip, Forecast.None, seed: 1);

    private static double Liked(Plan plan, Member member) =>
        plan.Sights.Where(member.Wishes.Likes).Sum(Trips.Macao.Scores.Base);

    /// <summary>
    /// The paper's score of each stop, preference bonus included, summed and averaged over the members.
    /// </summary>
    private static double Value(Plan plan, TripRequest trip) =>
        trip.Members.Average(member =>
            plan.Sights.Sum(sight => Trips.Macao.Scores.Unclipped(sight, Condition.Unknown, member.Wishes.Likes(sight)))
        );
}
