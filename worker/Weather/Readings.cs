using BotPlanner.Planning.Weather;

namespace BotPlanner.Worker.Weather;

/// <summary>What the providers' formats have in common.</summary>
internal static class Readings
{
    /// <summary>Null for a value that no place on Earth has.</summary>
    public static double? Plausible(double? celsius) => celsius is >= -100 and <= 75 ? celsius : null;

    /// <summary>
    /// For a series whose stamps end their steps. Rain is summed over the step before its stamp, but a temperature is
    /// that of the instant, so each period takes the one stamped at its start.
    /// </summary>
    /// <param name="stamped">Each as if it began at its stamp.</param>
    public static List<WeatherPeriod> EndingAtTheirStamps(IReadOnlyList<WeatherPeriod> stamped) =>
        [
            .. stamped.Select(
                (period, index) =>
                {
                    var start = period.Start - (period.End - period.Start);
                    var atStart = index > 0 && stamped[index - 1].Start == start ? stamped[index - 1] : period;
                    return new WeatherPeriod(start, period.Start, period.Sky, atStart.Temperature, atStart.FeelsLike);
                }
            ),
        ];
}
