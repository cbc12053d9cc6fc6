using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using NodaTime.Text;

namespace BotPlanner.Fakes.Journeys;

internal static class Ways
{
    /// <param name="time">A local date and time, as "2027-03-16T09:00".</param>
    public static Leg Leaving(this City city, string from, string to, string time, Mobility mobility = default) =>
        city.TravelFor(mobility)
            .LeavingAt(city.SpotOf(city[from]), city.SpotOf(city[to]), Trips.Date(time[..10]), MinuteOf(time));

    public static Leg Arriving(this City city, string from, string to, string time) =>
        city.TravelFor(new Mobility())
            .ArrivingBy(city.SpotOf(city[from]), city.SpotOf(city[to]), Trips.Date(time[..10]), MinuteOf(time));

    /// <summary>"1 A 09:10 B 09:20, 7 T 09:28 C 09:43"; or without public transport, the mode.</summary>
    public static string Told(this Leg leg) =>
        string.Join(
            ", ",
            leg.Timed()
                .Where(step => step.Segment.Ride is not null)
                .Select(step =>
                    $"{step.Segment.Ride.Line.Name.Local} {step.Segment.Ride.From.Id} {ClockTime.Format(step.Leaves)} {step.Segment.Ride.To.Id} {ClockTime.Format(step.Leaves + step.Segment.Minutes)}"
                )
                .DefaultIfEmpty($"{leg.Main.Mode}")
        );

    private static int MinuteOf(string time) =>
        LocalTimePattern.CreateWithInvariantCulture("HH:mm").Parse(time[11..]).Value is var at
            ? (60 * at.Hour) + at.Minute
            : 0;
}
