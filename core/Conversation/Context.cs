using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Trips;
using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Conversation;

/// <summary>What a chat remembers between messages, besides its trips.</summary>
internal sealed record ChatState
{
    public Draft? Draft { get; init; }

    /// <summary>Grows with each question asked. A question's buttons carry it, which gives away stale ones.</summary>
    public int Stamp { get; init; }
    public int TripsMade { get; init; }
    public int? CurrentTrip { get; init; }
}

/// <summary>All that a step may look at.</summary>
/// <param name="Trips">This chat's trips that are not cancelled. No other chat's can be reached.</param>
internal sealed record Context(ChatState State, Instant Now, City City, IReadOnlyList<Trip> Trips)
{
    public LocalDateTime LocalNow => Now.InZone(City.Zone).LocalDateTime;

    public LocalDate Today => LocalNow.Date;

    public Trip? CurrentTrip => Trip(State.CurrentTrip) ?? Trips.MaxBy(trip => trip.Number);

    public Trip? Trip(int? number) => Trips.FirstOrDefault(trip => trip.Number == number);

    public Reply Unchanged() => new(State);
}
