using BotPlanner.Planning.Places;
using BotPlanner.Planning.Streets;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Planning.Travel;

/// <summary>What a party takes where it does not walk.</summary>
internal enum Transport
{
    Transit,
    Walk,
    Taxi,
}

/// <param name="IsGentle">With wheels or small children, walks are slower, and long or steep ones become rides.</param>
internal readonly record struct Mobility(bool AvoidsSteps, bool IsGentle, Transport Transport = Transport.Transit)
{
    /// <summary>Taken wherever it can be, however good the others are.</summary>
    public TravelMode? Insists { get; init; }

    public Gait Gait =>
        this switch
        {
            { AvoidsSteps: true } => Gait.OnWheels,
            { IsGentle: true } => Gait.WithChildren,
            _ => Gait.Walker,
        };

    public Mobility By(TravelMode mode) =>
        this with
        {
            Insists = mode,
            Transport = mode switch
            {
                TravelMode.Walk => Transport.Walk,
                TravelMode.Taxi => Transport.Taxi,
                _ => Transport.Transit,
            },
        };
}

/// <summary>How one party gets about one city. Minutes count from the midnight that begins the date.</summary>
internal interface ITravel
{
    /// <summary>For the search, which knows no timetable.</summary>
    Journey Typical(Spot from, Spot to);

    /// <summary>Makes <see cref="Typical"/> quick from each of some spots to each of others. It changes no answer.</summary>
    void Prepare(IReadOnlyCollection<Spot> from, IReadOnlyCollection<Spot> to) { }

    /// <summary>The best journey for someone who is ready at that minute. It leaves then, and may wait.</summary>
    /// <param name="keepDry">In rain or heat, walking and waiting count for more.</param>
    Leg LeavingAt(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false);

    /// <summary>The best journey that is there by that minute, leaving as late as it can.</summary>
    Leg ArrivingBy(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false);

    /// <summary>The leg with the taxi that would spare it a climb or a soaking, if it needs one.</summary>
    Leg WithOffer(Spot from, Spot to, Leg leg, bool keepDry) => leg;

    /// <summary>The same party, set on one mode.</summary>
    ITravel By(TravelMode mode);

    /// <summary>The best journey within those minutes. Where none fits, it leaves at their start and is late.</summary>
    Leg Within(Spot from, Spot to, LocalDate date, TimeRange minutes, bool keepDry = false)
    {
        if (ArrivingBy(from, to, date, minutes.End, keepDry) is var leg && leg.Departs >= minutes.Start)
        {
            return leg;
        }

        return keepDry
            ? WithOffer(from, to, Within(from, to, date, minutes), keepDry)
            : LeavingAt(from, to, date, minutes.Start);
    }
}
