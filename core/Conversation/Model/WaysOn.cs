using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Conversation.Model;

/// <summary>The ways to the next stop, for travellers who set out now.</summary>
internal sealed class WaysOn(City city, TripDay today)
{
    private const int StrollMinutes = 6;
    private const int SoakingMinutes = 4;
    private const int LongestWalkMinutes = 60;

    /// <summary>A ride that is this much slower than the planned way is no choice, except beside a taxi.</summary>
    private const int SlowestRideMinutes = 20;

    private Stop Next => today.Next;

    /// <summary>The planned leg; or where its bus has gone, or was never named, the best way now.</summary>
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
                ? Now(city.TravelFor(today.Trip.Request))
                : Next.Travel;

    /// <summary>Minutes by which a missed connection makes them late.</summary>
    public int Delay => ReferenceEquals(Current, Next.Travel) ? 0 : Current.Arrives - Next.Start;

    /// <summary>When the current way gets them there, and by how many minutes that is too late. Null if it is in time.</summary>
    public (int Arrives, int Minutes)? Overrun =>
        Math.Max(Current.Arrives, today.Departure + Current.Minutes) is var arrives && arrives - Due is > 0 and { } over
            ? (arrives, over)
            : null;

    /// <summary>They have a taxi because nothing else goes that way at this hour.</summary>
    public bool HasNoRide =>
        Current.HasTaxi
        && city.Infrastructure.HasTimetable
        && today.Trip.Request.Style.Transport == Transport.Transit
        && By(TravelMode.Bus).HasTaxi;

    /// <summary>Null where being late costs nothing, or is told by re-timing the day.</summary>
    private int? Due =>
        Next switch
        {
            BookedStop => Next.Start,
            DayEnd when today.Day.DepartureMinutes > 0 => today.Day.Hours.End - today.Day.DepartureMinutes,
            Visit when Delay > TripDay.NoticeableMinutes => Next.Start,
            _ => null,
        };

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

    /// <summary>The taxi, where it would spare them a good part of the way in the open.</summary>
    public Leg? DrierTaxi =>
        Others.FirstOrDefault(leg => leg.HasTaxi && Current.OutdoorMinutes - leg.OutdoorMinutes >= SoakingMinutes);

    /// <summary>It is by another mode where that one cannot be had.</summary>
    public Leg By(TravelMode mode) => Now(city.TravelFor(today.Trip.Request).By(mode));

    /// <summary>Whether a taxi would be there sooner than the current way, and when.</summary>
    public int? TaxiArrives =>
        today.Departure + By(TravelMode.Taxi).Minutes is var arrives && arrives < Overrun?.Arrives ? arrives : null;

    private Leg Now(ITravel travel)
    {
        var to = Next.Place ?? today.Here;
        return Next.Kind == StopKind.End
            ? travel.LeavingAt(today.Here, to, today.Day.Date, today.Departure)
            : travel.Within(today.Here, to, today.Day.Date, new(today.Departure, Next.Travel.Arrives));
    }
}
