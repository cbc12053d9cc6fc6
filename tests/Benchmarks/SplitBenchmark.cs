using System.CommandLine;
using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Benchmarks;

/// <summary>Side trips against staying together, for the seeded groups with skips in place of their noes.</summary>
internal static class SplitBenchmark
{
    private const int Groups = 100;

    public static Command Command()
    {
        Option<int> first = new("--first-seed") { DefaultValueFactory = _ => 1 };
        var command = new Command("splits", "What side trips add for the worst-off member, and what they cost.")
        {
            first,
        };
        command.SetAction(parsed =>
        {
            var trips = Enumerable
                .Range(parsed.GetValue(first), Groups)
                .Select(seed => Skipping(seed, size: 2 + (seed % 11), days: 2))
                .ToList();
            var alone = trips
                .AsParallel()
                .AsOrdered()
                .Select(trip =>
                    trip.Members.Select(member =>
                            Liked(
                                GroupBenchmark.Plan(trip with { Wishes = member.Wishes, Members = [] }).Visits,
                                member
                            )
                        )
                        .ToList()
                )
                .ToList();

            Console.WriteLine(
                Markdown.Header(
                    "Side trips",
                    "Worst-off member's share",
                    "Times the first row",
                    "Mean share",
                    "Days with one",
                    "Time together",
                    "Least",
                    "Faults"
                )
            );
            double? together = null;
            foreach (
                var (name, prepare) in new (string, Func<TripRequest, TripRequest>)[]
                {
                    ("Off", trip => trip with { Style = trip.Style with { StaysTogether = true } }),
                    ("Nobody goes alone", trip => trip),
                    ("Anyone would go alone", Independent),
                }
            )
            {
                var asked = trips.ConvertAll(trip => prepare(trip));
                var plans = asked.AsParallel().AsOrdered().Select(GroupBenchmark.Plan).ToList();
                var shares = asked
                    .Select(
                        (trip, group) =>
                            trip
                                .Members.Select(
                                    (member, index) =>
                                        Liked(new Attendance(Trips.Macao, trip).Seen(member, plans[group]), member)
                                        / alone[group][index]
                                )
                                .ToList()
                    )
                    .ToList();
                var shared = asked
                    .Zip(plans, (trip, plan) => new Attendance(Trips.Macao, trip).Together(plan))
                    .ToList();
                var worst = shares.Average(group => group.Min());
                together ??= worst;
                Console.WriteLine(
                    Markdown.Row(
                        name,
                        $"{worst:0.0%}",
                        $"{worst / together:0.00}",
                        $"{shares.Average(group => group.Average()):0%}",
                        $"{plans.SelectMany(plan => plan.Days).Average(day => day.SideTrip is null ? 0 : 1):0%}",
                        $"{shared.Average():0%}",
                        $"{shared.Min():0%}",
                        $"{asked.Zip(plans, (trip, plan) => new PartyValidator(Trips.Macao, trip, Forecast.None, plan).Faults().Count()).Sum()}"
                    )
                );
            }

            var times = Enumerable
                .Range(1, 10)
                .Select(seed => Independent(Skipping(seed, size: 12, days: 3)))
                .Select(trip =>
                    SpeedBenchmark.Milliseconds(() =>
                        Planner.Offer(Engine.Hybrid, Trips.Macao, trip, Forecast.None, seed: 1)
                    )
                )
                .ToList();
            Console.WriteLine(
                $"Twelve people, three days, with the alternatives: {times.Percentile(50):0} ms (median), {times.Max():0} ms (slowest)."
            );
        });
        return command;
    }

    private static TripRequest Skipping(int seed, int size, int days) =>
        Each(GroupBenchmark.RandomGroup(new(seed), size, days), member =>
            member with
            {
                Wishes = member.Wishes with { Avoided = [], Skips = member.Wishes.Avoided },
            }
        );

    private static TripRequest Independent(TripRequest trip) =>
        Each(trip, member => member with { Presence = new() { Apart = Apart.Alone } });

    private static TripRequest Each(TripRequest trip, Func<Member, Member> change) =>
        trip with
        {
            Members = [.. trip.Members.Select(change)],
        };

    private static double Liked(IEnumerable<Stop> stops, Member member) =>
        stops
            .OfType<Visit>()
            .Select(stop => Trips.Macao[stop.SightId])
            .Where(member.Wishes.Likes)
            .Sum(Trips.Macao.Scores.Base);
}
