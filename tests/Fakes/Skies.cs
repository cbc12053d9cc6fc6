using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Fakes;

/// <summary>Made-up hourly forecasts for a trip's dates in Macao.</summary>
internal static class Skies
{
    /// <param name="condition">By the day's index and the hour.</param>
    public static Forecast Hourly(
        TripRequest trip,
        Func<int, int, Condition> condition,
        Func<int, double>? feelsLike = null
    ) =>
        new(ForecastSource.OpenMeteo)
        {
            Periods =
            [
                .. from day in trip.Days.Index()
                from hour in Enumerable.Range(0, 24)
                select Period(day.Item.Date, hour, condition(day.Index, hour), feelsLike?.Invoke(hour)),
            ],
        };

    public static Forecast Clear(TripRequest trip) => Hourly(trip, (_, _) => Condition.Clear);

    public static Forecast RainFromTwo(TripRequest trip) =>
        Hourly(trip, (_, hour) => hour >= 14 ? Condition.ModerateRain : Condition.Clear);

    /// <summary>Each day is clear but for one spell of any condition.</summary>
    public static Forecast Random(TripRequest trip, Random random)
    {
        var spells = trip
            .Days.Select(_ => (From: random.Next(24), Hours: random.Next(12), Condition: (Condition)random.Next(10)))
            .ToList();
        return Hourly(trip, (day, hour) =>
            hour >= spells[day].From && hour < spells[day].From + spells[day].Hours
                ? spells[day].Condition
                : Condition.Clear
        );
    }

    public static Instant At(LocalDate date, int hour) =>
        ClockTime.InstantOf(date, hour * ClockTime.Hour, Trips.Macao.Zone);

    private static WeatherPeriod Period(LocalDate date, int hour, Condition condition, double? feelsLike) =>
        new(At(date, hour), At(date, hour + 1), new(condition), 25, feelsLike);
}
