using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>All that a step may look at.</summary>
/// <param name="City">The one that the step is about. Times are its own.</param>
/// <param name="Trips">This chat's trips that are not cancelled. No other chat's can be reached.</param>
internal sealed record Context(ChatState State, Instant Now, City City, IReadOnlyList<Trip> Trips)
{
    /// <summary>All that a stored trip may be in.</summary>
    public IReadOnlyList<City> Cities { get; init; } = [City];

    /// <summary>Those that a new trip can go to.</summary>
    public IReadOnlyList<City> Offered => [.. Cities.Where(city => !city.Info.IsRemoved)];

    /// <summary>Who is speaking to a group, or asked for this job's result there. Null in a private chat.</summary>
    public Person? Sender { get; init; }

    /// <summary>Also in a private chat, so that it can be kept from a language model.</summary>
    public string? SenderName { get; init; }

    /// <summary>The tag of the sender's language, if the platform gave one.</summary>
    public string? Locale { get; init; }

    /// <summary>A reply to the sender can be seen by nobody else.</summary>
    public bool CanWhisper { get; init; }

    /// <summary>A line can be flashed to whoever tapped.</summary>
    public bool CanToast { get; init; }

    public Origin Origin { get; init; }

    /// <inheritdoc cref="Asker.Aside"/>
    public long? Aside { get; init; }

    /// <summary>Storage's id for this chat, which buttons that are sent to another lead back to.</summary>
    public long Chat { get; init; }

    /// <summary>The id of the member whose party's days <see cref="Trips"/> have as their own. Null is the main party.</summary>
    public string? Viewer { get; init; }

    /// <summary>For /trip in a member's own chat: their trips in other chats.</summary>
    public IReadOnlyList<TripElsewhere> Elsewhere { get; init; } = [];

    /// <summary>A location that the sender shares would reach us.</summary>
    public bool HearsLocations { get; init; }

    /// <summary>In a pass of the watch: its last warning still waits in the outbox.</summary>
    public bool HasUnsentWarning { get; init; }

    /// <summary>Those that are missing from <see cref="Trips"/> because their documents cannot be read.</summary>
    public IReadOnlyList<UnreadableTrip> UnreadableTrips { get; init; } = [];

    /// <summary>Unguessable, for the invitation of a trip that this step may create.</summary>
    public string NewSecret { get; init; } = "";

    /// <summary>The operator lets a city that is not known be fetched.</summary>
    public bool MayDownload { get; init; }

    public ModelUse Model { get; init; }

    public bool IsGroup => Sender is not null;

    public LocalDateTime LocalNow => Now.InZone(City.Zone).LocalDateTime;

    public LocalDate Today => LocalNow.Date;

    /// <summary>
    /// The sender's own come first, so that someone else's trip in the same chat does not take over their commands.
    /// </summary>
    public IEnumerable<Trip> TripsByRelevance =>
        Trips
            .OrderByDescending(trip => trip.Group?.Member(Sender?.Id) is not null)
            .ThenByDescending(trip => trip.Number == State.CurrentTrip)
            .ThenByDescending(trip => trip.Number);

    public Trip? CurrentTrip => TripsByRelevance.FirstOrDefault();

    /// <summary>The trip that a command is about: one that is under way, or else the current one.</summary>
    public Trip? TripInHand => TripDay.In(this)?.Trip ?? CurrentTrip;

    /// <summary>The trip in hand, if it is in this city and not over.</summary>
    public Trip? TripAhead =>
        TripInHand is { } trip && trip.CityId == City.Info.Id && IsAhead(trip, trip.LastDate) ? trip : null;

    /// <summary>Where its travellers are taken to be: on their way today, or else at their hotel.</summary>
    public Spot? Whereabouts =>
        TripAhead is { } trip ? TripDay.Of(trip, this)?.Presumed().Here ?? trip.Answers.EveryDay.From : null;

    public bool HasPassed(LocalDate date, int minute) => minute < ClockTime.MinuteOf(LocalNow, date);

    /// <summary>A day that runs past midnight is ahead until it ends.</summary>
    public bool IsAhead(Trip trip, LocalDate date) => date >= (TripDay.Of(trip, this)?.Day.Date ?? Today);

    public Trip? Trip(int? number) => Trips.FirstOrDefault(trip => trip.Number == number);

    public Attendance AttendanceOf(Trip trip) => new(In(trip).City, trip.Request);

    public Context About(string placeId) => this with { State = State with { Subject = new(placeId, Now) } };

    public Context In(string? cityId) =>
        cityId == City.Info.Id
            ? this
            : this with
            {
                City = Cities.FirstOrDefault(city => city.Info.Id == cityId) ?? City,
            };

    public Context In(Trip? trip) => In(trip?.CityId);

    /// <summary>The city on offer that a point is in or nearest to.</summary>
    public City? CityAt(GeoPoint point) =>
        Offered.Where(city => city.Reaches(point)).MinBy(city => city.DefaultStart.Point.MetresTo(point));
}
