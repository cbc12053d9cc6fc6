using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <summary>Improves one solution by ruin and recreate, accepting some losses while it is hot.</summary>
internal sealed class Annealer
{
    private const int StepsAtOneHeat = 16;

    private readonly Tuning tuning;
    private readonly Rng random;
    private readonly Budget budget;
    private readonly Ruin ruin;
    private readonly Rewiring rewiring;
    private readonly Recreate recreate;
    private readonly Damage damage;
    private readonly Solution current;
    private readonly Solution trial;
    private readonly double stopValue = 1;
    private readonly double worthOfTime = 1e-3;

    public Annealer(Problem problem, Tuning tuning, Rng random, Budget budget)
    {
        this.tuning = tuning;
        this.random = random;
        this.budget = budget;
        var nearest = Neighbours.Of(problem, tuning.WindowWeight);
        ruin = new(tuning, random, nearest);
        rewiring = new(problem, tuning, random, nearest);
        recreate = new(problem, tuning, random);
        damage = new(problem);
        current = new(problem);
        trial = new(problem);

        // A first greedy solution shows the problem's scales of worth and time.
        Fill(trial);
        var values = trial
            .Routes.SelectMany(route => route.Nodes.Skip(1).Take(route.Count))
            .Where(node => problem.Items[node.Item].Priority == 0)
            .Select(node => (double)node.Value)
            .ToList();
        if (values.Sum() > 0)
        {
            // Where legs cost, a stop's net worth is well below its value.
            var net = Math.Max(
                values.Sum()
                    - trial.Routes.Sum(route =>
                        route.Nodes.Take(route.Count + 1).Sum(node => (long)node.Value) - route.Worth
                    ),
                values.Sum() / 2
            );
            stopValue = net / values.Count;
            worthOfTime = values.Sum() / Math.Max(1, problem.Shifts.Sum(shift => (double)shift.End - shift.Start));
        }
    }

    public long Steps { get; private set; }
    public double Spent => budget(Steps);

    /// <summary>
    /// Leaves in <paramref name="solution"/> the best that it met before the budget reached <paramref name="until"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Improve(Solution solution, double heat, double until)
    {
        Fill(solution);
        current.CopyFrom(solution);
        trial.CopyFrom(solution);
        var bestWorth = solution.Worth;
        var bestPromise = Promise(solution);
        var promise = Promise(solution);
        for (double from = Spent, spent = from; spent < until; spent = Spent)
        {
            var temperature = stopValue * heat * Math.Pow(tuning.FinalHeat / heat, (spent - from) / (until - from));
            for (var step = 0; step < StepsAtOneHeat; step++, Steps++)
            {
                damage.Reset();
                var holds = random.Chance(tuning.RewireRate)
                    ? rewiring.Apply(trial, damage)
                    : ruin.Apply(trial, damage);
                if (!holds)
                {
                    trial.CopyFrom(current, damage.Touched);
                    continue;
                }

                recreate.Apply(trial, damage, worthOfTime, mayVenture: true);
                var worth = trial.Worth;
                var trialPromise = Promise(trial);
                if (worth > bestWorth || (worth == bestWorth && trialPromise > bestPromise))
                {
                    solution.CopyFrom(trial);
                    bestWorth = worth;
                    bestPromise = trialPromise;
                }

                if (trialPromise >= promise || trialPromise > promise + (temperature * Math.Log(random.Unit())))
                {
                    current.CopyFrom(trial, damage.Touched);
                    promise = trialPromise;
                }
                else
                {
                    trial.CopyFrom(current, damage.Touched);
                }
            }
        }
    }

    private double Promise(Solution solution) =>
        solution.Worth - (tuning.TravelPrice * worthOfTime * solution.Travelled);

    private void Fill(Solution solution)
    {
        // One round may run out of patience before every route is full.
        for (var before = -1; solution.Stops > before; )
        {
            before = solution.Stops;
            damage.Reset(allTouched: true);
            recreate.Apply(solution, damage, worthOfTime, mayVenture: false);
        }
    }
}
