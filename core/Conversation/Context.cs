using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Settings;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Watch;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation;

internal sealed record Person(string Id, string Name);

/// <summary>What a chat remembers between messages, besides its trips.</summary>
internal sealed record ChatState
{
    public Draft? Draft { get; init; }

    /// <summary>In a group, each person's own. During a step the sender's is <see cref="Draft"/>.</summary>
    public IReadOnlyDictionary<string, Draft> Drafts { get; init; } = new Dictionary<string, Draft>();

    /// <summary>In a private chat, the invitation of the group whose questions are being answered there.</summary>
    public string? Answering { get; init; }
    public Instant? AnsweringAt { get; init; }

    /// <summary>Grows with each question asked. A question's buttons carry it, which gives away stale ones.</summary>
    public int Stamp { get; init; }
    public WarningsTold Told { get; init; } = new();

    /// <summary>
    /// Only <see cref="Safety"/> reads these. Null in a chat that has had no reading since they were introduced.
    /// </summary>
    public IReadOnlyList<KnownAlert>? Warnings { get; init; }

    public Preferences Preferences { get; init; } = new();
    public int TripsMade { get; init; }

    /// <summary>The code of the language that the platform reported.</summary>
    public string? Spoken { get; init; }

    public Language Language => Language.Of(Preferences.Language ?? Spoken);

    public int? CurrentTrip { get; init; }

    /// <summary>The city that was last asked about.</summary>
    public string? CityId { get; init; }
}

/// <summary>All that a step may look at.</summary>
/// <param name="City">The one that the step is about. Times are its own.</param>
/// <param name="Trips">This chat's trips that are not cancelled. No other chat's can be reached.</param>
internal sealed record Context(ChatState State, Instant Now, City City, IReadOnlyList<Trip> Trips)
{
    /// <summary>All that a stored trip may be in.</summary>
    public IReadOnlyList<City> Cities { get; init; } = [City];

    /// <summary>Those that a new trip can go to.</summary>
    public IReadOnlyList<City> Offered => [.. Cities.Where(city => !city.Info.IsRemoved)];

    /// <summary>Who is speaking to a group. Null in a private chat, and for a job's result.</summary>
    public Person? Sender { get; init; }

    /// <summary>The tag of the sender's language, if the platform gave one.</summary>
    public string? Locale { get; init; }

    /// <summary>A reply to the sender can be seen by nobody else.</summary>
    public bool CanWhisper { get; init; }

    /// <summary>A location that the sender shares would reach us.</summary>
    public bool HearsLocations { get; init; }

    /// <summary>In a pass of the watch: its last warning still waits in the outbox.</summary>
    public bool HasUnsentWarning { get; init; }

    /// <summary>Those that are missing from <see cref="Trips"/> because their documents cannot be read.</summary>
    public IReadOnlyList<UnreadableTrip> UnreadableTrips { get; init; } = [];

    /// <summary>Unguessable, for the invitation of a trip that this step may create.</summary>
    public string NewSecret { get; init; } = "";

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

    public bool HasPassed(LocalDate date, int minute) => minute < ClockTime.MinuteOf(LocalNow, date);

    public Trip? Trip(int? number) => Trips.FirstOrDefault(trip => trip.Number == number);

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

    public City? CityNamed(string typed) =>
        SearchText.ToSlug(typed) is { Length: > 0 } slug
            ? Offered.FirstOrDefault(city =>
                Language
                    .All.Select(language => language.Texts.GetValueOrDefault(city.Info.Name, city.Info.Name))
                    .Append(city.Info.Id)
                    .Any(name => slug == SearchText.ToSlug(name))
            )
            : null;

    public Reply Unchanged() => new(State);
}
