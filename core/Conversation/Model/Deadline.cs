using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Model;

/// <summary>A booking or a departure that is still ahead today.</summary>
/// <param name="Index">That of its stop.</param>
/// <param name="At">The time on the ticket.</param>
/// <param name="Due">When they have to be there.</param>
internal sealed record Deadline(TripDay Today, int Index, Spot Place, int At, int Due)
{
    public Stop Stop => Today.Day.Stops[Index];

    public bool IsDeparture => Stop is DayEnd;

    /// <summary>The hotel, if the bags are still to be fetched from it on the way.</summary>
    public Spot? Bags =>
        IsDeparture && Index > Today.NextIndex && Today.Day.Stops[Index - 1] is { Purpose: Purpose.CollectBags } call
            ? call.Place
            : null;

    /// <summary>The index of the stop with which the way there begins.</summary>
    public int FirstIndex => Bags is null ? Index : Index - 1;

    public static IEnumerable<Deadline> Of(TripDay today)
    {
        var day = today.Day;
        foreach (var (index, stop) in day.Stops.Index().Skip(today.NextIndex))
        {
            if (stop is BookedStop booking)
            {
                yield return new(today, index, booking.Place, booking.Start, booking.Start);
            }
            else if (
                stop is DayEnd end
                && (
                    day.DepartureMinutes > 0
                    || (today.Index == today.Plan.Days.Count - 1 && today.Trip.Answers.Departure is not null)
                )
            )
            {
                yield return new(today, index, end.Place, day.Hours.End, day.Hours.End - day.DepartureMinutes);
            }
        }
    }

    /// <summary>For travellers who go straight there now, in their usual way.</summary>
    public int Arrival(City city, Spot from)
    {
        var travel = city.TravelFor(Today.Trip.Request);
        int Reach(Spot start, Spot end, int minute) => travel.LeavingAt(start, end, Today.Day.Date, minute).Arrives;
        return Bags is { } hotel
            ? Reach(hotel, Place, Reach(from, hotel, Today.Departure) + Transfers.CollectMinutes)
            : Reach(from, Place, Today.Departure);
    }

    /// <summary>The last minute at which their usual way will do.</summary>
    public int LatestLeaving(City city, Spot from)
    {
        var travel = city.TravelFor(Today.Trip.Request);
        int Leave(Spot start, Spot end, int minute) => travel.ArrivingBy(start, end, Today.Day.Date, minute).Departs;
        return Bags is { } hotel
            ? Leave(from, hotel, Leave(hotel, Place, Due) - Transfers.CollectMinutes)
            : Leave(from, Place, Due);
    }

    public FastestWay Fastest(City city, Spot from)
    {
        FastestWay Way(Spot start, Spot end, int minute) =>
            FastestWay.Between(city.TravelFor(Today.Trip.Request), start, end, Today.Day.Date, minute);
        var first = Way(from, Bags ?? Place, Today.Departure);
        return Bags is { } hotel ? first.Then(Way(hotel, Place, first.Arrives + Transfers.CollectMinutes)) : first;
    }
}
