using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>Stored by name in open drafts: add freely, rename none.</summary>
internal enum Topic
{
    Date,
    Length,
    Summary,
    Base,
    From,
    To,
    Hours,
    Days,
    Day,
    Interests,
    Avoid,
    MustSee,
    Weights,
    Options,
    Arrival,
    ArrivalTime,
    Departure,
    DepartureTime,
    Bookings,
    BookingDay,
    BookingTime,
    AddStop,
    City,
    StopTime,
    OwnName,
    OwnPlace,
    OwnTime,
    More,
    Food,
    Budget,
    DayIn,
    StayIn,
    ChildAges,
    Lunch,
    Dinner,
    Snack,
    Skips,
    Presence,
}

/// <param name="Day">The index of the day in question; null for every day.</param>
internal sealed record Position(Topic Topic, int? Day = null);

/// <summary>A trip being asked about.</summary>
/// <param name="Trail">The questions that led here, for Back. The last one is open.</param>
internal sealed record Draft(Answers Answers, IReadOnlyList<Position> Trail)
{
    /// <summary>That of its open question.</summary>
    public int Stamp { get; init; }

    /// <summary>When its open question was last shown.</summary>
    public Instant? AskedAt { get; init; }

    /// <summary>Its owner has turned to something else since.</summary>
    public bool IsInterrupted { get; init; }

    /// <summary>The trip whose answers are being changed.</summary>
    public int? Replaces { get; init; }

    /// <summary>What followed /plan, kept until the city is known that it is to be read in.</summary>
    public string? Arguments { get; init; }

    /// <summary>The towns that an unknown city's name could mean.</summary>
    public IReadOnlyList<Town> Towns { get; init; } = [];

    /// <summary>The town whose places are being fetched. Until they come, only the dates are asked.</summary>
    public Town? Awaited { get; init; }

    /// <summary>The month that the calendar is turned to.</summary>
    public LocalDate? Month { get; init; }

    /// <summary>The place of a booking, arrival or departure whose time is being asked for.</summary>
    public Spot? Pending { get; init; }

    /// <summary>The key of the stop whose time is being asked for, or the name of a place of one's own.</summary>
    public string? Subject { get; init; }

    /// <summary>Set while one detail of a planned trip is being changed: the answers as they were.</summary>
    public Answers? Amends { get; init; }

    /// <summary>The questions that the amendment interrupted.</summary>
    public Draft? Paused { get; init; }

    /// <summary>An amendment's result, where that is not other answers.</summary>
    public Change? Asks { get; init; }

    /// <summary>A sentence has given the length, so it is not asked for after the date.</summary>
    public bool KnowsLength { get; init; }

    /// <summary>The two first days that a sentence could mean.</summary>
    public IReadOnlyList<LocalDate> EitherDate { get; init; } = [];

    /// <summary>For the questions that follow the place.</summary>
    public Spot PendingPlace => Pending ?? throw new InvalidOperationException("No place is chosen yet.");

    public Position Position => Trail[^1];

    /// <summary>The meal whose place is being asked for, if any.</summary>
    public Purpose? Meal =>
        Trail
            .Select(position =>
                position.Topic switch
                {
                    Topic.Lunch => Purpose.Lunch,
                    Topic.Dinner => Purpose.Dinner,
                    _ => (Purpose?)null,
                }
            )
            .FirstOrDefault(meal => meal is not null);

    /// <summary>For a chat whose trips' numbers have all grown by so much.</summary>
    public Draft Renumbered(int offset) =>
        this with
        {
            Replaces = Replaces + offset,
            Paused = Paused?.Renumbered(offset),
        };

    public Draft Open(Topic topic, int? day = null) => this with { Trail = [.. Trail, new(topic, day)], Month = null };

    public Draft Back() => this with { Trail = [.. Trail.SkipLast(1)] };

    /// <summary>Ends a chain of questions, back at the screen that began it.</summary>
    public Draft BackTo(Topic topic, Answers answers) =>
        Position.Topic == topic || (topic, Position.Topic) is (Topic.Summary, Topic.More)
            ? this with
            {
                Answers = answers,
                Pending = null,
            }
            : Back().BackTo(topic, answers);

    /// <summary>Ends an amendment with that change.</summary>
    public Draft Asking(Change change) => BackTo(Topic.Summary, Answers) with { Asks = change };

    /// <summary>Returns to whichever screen asked; the first time through, goes on to the next question.</summary>
    public Draft Answered(Answers answers) =>
        (this with { Answers = answers }) switch
        {
            var draft when Trail.Any(position => position.Topic == Topic.Summary) => draft.Back(),
            var draft when KnowsLength && Position.Topic == Topic.Date && answers.DayCount is not null => draft
                .Open(Topic.Length)
                .Open(Topic.Summary),
            var draft => draft.Open(Position.Topic == Topic.Date ? Topic.Length : Topic.Summary),
        };
}
