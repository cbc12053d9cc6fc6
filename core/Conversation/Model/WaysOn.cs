using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Conversation.Model;

/// <summary>The ways to the next stop, for travellers who set out now.</summary>
internal sealed class WaysOn(City city, TripDay today)
{
    private const int StrollMinutes = 6;
    private const int LongestWalkMinutes = 60;

    /// <summary>A ride that is this much slower than the planned way is no choice, except beside a taxi.</summary>
    private const int SlowestRideMinutes = 20;

    private Stop Next => today.Next;

    /// <summary>The planned leg; or where its bus has gone, or was never named, the next by the same mode.</summary>
    public Leg Current =>
        field ??=
            Next.Travel is { Main.Mode: TravelMode.Bus } planned
            && city.Infrastructure.HasTimetable
            && (
                planned.Departs < today.Departure
                || planned.Main.Ride is null
                || Next.Kind == StopKind.End
                || !today.Here.IsAt(today.Day.PlaceBefore(today.NextIndex))
            )
                ? By(TravelMode.Bus)
                : Next.Travel;

    /// <summary>Minutes by which a missed connection makes them late.</summary>
    public int Delay => ReferenceEquals(Current, Next.Travel) ? 0 : Current.Arrives - Next.Start;

    public IEnumerable<Leg> Others =>
        Next.Place is null || Current is { Minutes: <= StrollMinutes, IsUphill: false, Main.Mode: TravelMode.Walk }
            ? []
            : from mode in Enum.GetValues<TravelMode>()
            where mode != Current.Main.Mode
            let leg = By(mode)
            where
                leg.Main.Mode == mode
                && (
                    mode == TravelMode.Walk
                        ? leg.Minutes <= LongestWalkMinutes
                        : Current.HasTaxi || leg.Minutes <= Current.Minutes + SlowestRideMinutes
                )
            select leg;

    /// <summary>It is by another mode where that one cannot be had.</summary>
    public Leg By(TravelMode mode)
    {
        var travel = city.TravelFor(today.Trip.Request).By(mode);
        var to = Next.Place ?? today.Here;
        return Next.Kind == StopKind.End
            ? travel.LeavingAt(today.Here, to, today.Day.Date, today.Departure)
            : travel.Within(today.Here, to, today.Day.Date, new(today.Departure, Next.Travel.Arrives));
    }
}
