using BotPlanner.Fakes;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Benchmarks.Weather;

/// <summary>
/// Made-up showery weather. Half of the days have one or two spells of one to five hours, of light, moderate or heavy
/// rain. A day ahead, a forecast misses a quarter of the spells, is out by up to three hours on the rest, and invents a
/// spell on one day in four. Within three hours of a spell it misses a tenth, is out by up to an hour, and drops half
/// of the invented ones.
/// </summary>
internal sealed class FickleWeather
{
    private static readonly Condition[] Kinds =
    [
        Condition.LightRain,
        Condition.LightRain,
        Condition.ModerateRain,
        Condition.ModerateRain,
        Condition.ExtremeRain,
    ];
    private static readonly Dictionary<Condition, int> WmoCodes = new()
    {
        [Condition.LightRain] = 61,
        [Condition.ModerateRain] = 63,
        [Condition.ExtremeRain] = 65,
    };

    private readonly List<Shower> showers = [];
    private readonly TripRequest trip;
    private (Instant Issued, Forecast Forecast)? latest;

    public FickleWeather(TripRequest trip, Random random)
    {
        this.trip = trip;
        foreach (var day in trip.Days)
        {
            var (real, invented) = (random.Next(2) * random.Next(1, 3), random.Next(4) == 0 ? 1 : 0);
            showers.AddRange(
                Enumerable
                    .Range(0, real + invented)
                    .Select(index => new Shower(
                        ClockTime.InstantOf(day.Date, random.Next(7 * 60, 19 * 60), Trips.Macao.Zone),
                        Duration.FromMinutes(random.Next(60, 300)),
                        random.GetItems(Kinds, 1)[0],
                        index < real,
                        random.NextDouble(),
                        (2 * random.NextDouble()) - 1
                    ))
            );
        }
    }

    public Condition At(Instant instant) =>
        showers
            .Where(shower => shower.IsReal && shower.Start <= instant && instant < shower.Start + shower.Length)
            .Select(shower => shower.Kind)
            .DefaultIfEmpty(Condition.Clear)
            .Max();

    /// <summary>Hourly values, issued on the hour. The observation is true and fresh.</summary>
    public Forecast ForecastAt(Instant now)
    {
        var issued = Instant.FromUnixTimeSeconds(now.ToUnixTimeSeconds() / 3600 * 3600);
        if (latest is not var (hour, forecast) || hour != issued)
        {
            forecast = Issue(issued);
            latest = (issued, forecast);
        }

        return forecast with
        {
            Current = new(now, now + Duration.FromMinutes(10), new(At(now))),
        };
    }

    // It is written as Open-Meteo would, and read by the product, so that a misreading costs wet minutes here too.
    private Forecast Issue(Instant issued)
    {
        var expected = (
            from shower in showers
            let isNear = shower.Start - issued <= Duration.FromHours(3)
            where shower.IsReal ? shower.Luck >= (isNear ? 0.1 : 0.25) : !isNear || shower.Luck >= 0.5
            select shower with
            {
                Start = shower.Start + Duration.FromHours(shower.Error * (isNear ? 1 : 3)),
            }
        ).ToList();
        int CodeOfHourFrom(Instant start)
        {
            var middle = start + Duration.FromMinutes(30);
            return expected
                .Where(shower => shower.Start <= middle && middle < shower.Start + shower.Length)
                .Select(shower => WmoCodes[shower.Kind])
                .DefaultIfEmpty(0)
                .Max();
        }

        return OpenMeteoHours.Read(Skies.At(trip.Days[0].Date, 0), (trip.Days.Count * 24) + 1, CodeOfHourFrom);
    }

    private sealed record Shower(
        Instant Start,
        Duration Length,
        Condition Kind,
        bool IsReal,
        double Luck,
        double Error
    );
}
