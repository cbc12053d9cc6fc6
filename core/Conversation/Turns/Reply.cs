using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using NodaTime;

namespace BotPlanner.Conversation.Turns;

/// <summary>A chat has one live message of each card; when a newer one appears, the older loses its buttons.</summary>
internal sealed record Card(string Key)
{
    public static readonly Card Question = new("question");
    public static readonly Card NextStop = new("next-stop");
    public static readonly Card Offer = new("offer");
    public static readonly Card SecondOffer = new("second-offer");
    public static readonly Card Menu = new("menu");

    public static Card GroupOf(Trip trip) => GroupOf(trip.Number);

    public static Card GroupOf(int trip) => new($"group {trip}");

    /// <summary>In a group, each person has their own.</summary>
    public static Card QuestionFor(string person) => new($"{Question.Key} {person}");
}

internal enum Placing
{
    New,

    /// <summary>Over the message whose button was tapped, if this step came from a tap.</summary>
    OverTapped,

    /// <summary>Over the card's live message, wherever that is.</summary>
    OverCard,
}

/// <summary>Who goes first when a platform's limits make messages wait, the least urgent first.</summary>
internal enum Urgency
{
    Picture,
    Notice,
    Warning,
    Reply,
    Danger,
}

/// <param name="ToSender">In a group, it concerns the sender alone.</param>
/// <param name="Expires">If it is still unsent by then, it is no longer news.</param>
internal sealed record Outgoing(
    Screen Screen,
    Placing Placing,
    Card? Card,
    bool ToSender,
    Urgency Urgency,
    Instant? Expires
);

/// <summary>All that a step wants done. It is saved in one transaction.</summary>
internal sealed record Reply(ChatState State)
{
    public IReadOnlyList<Outgoing> Messages { get; init; } = [];
    public IReadOnlyList<Trip> ChangedTrips { get; private init; } = [];
    public IReadOnlyList<Job> Jobs { get; init; } = [];

    /// <summary>The chat's warnings that are still unsent have become untrue.</summary>
    public bool WithdrawsWarnings { get; init; }

    /// <summary>They are still true.</summary>
    public Instant? RenewsWarningsUntil { get; init; }

    /// <summary>
    /// Set in danger. Unsent notices are dropped, and this replaces each unsent screen that leads out of doors.
    /// </summary>
    public Screen? InsteadOfGoingOut { get; init; }

    /// <summary>The number of an <see cref="UnreadableTrip"/>.</summary>
    public int? CancelsUnreadable { get; init; }

    public Reply Say(params IReadOnlyList<Line> lines) => Send(Screen.Of(lines));

    public Reply Send(Screen screen, Card? card = null) => Add(screen, Placing.New, card);

    public Reply Redraw(Screen screen, Card? card = null) => Add(screen, Placing.OverTapped, card);

    public Reply Update(Screen screen, Card card) => Add(screen, Placing.OverCard, card);

    /// <summary>For the sender: in private where the platform can, and otherwise by name.</summary>
    public Reply Tell(Screen screen, Placing placing = Placing.New) => Add(screen, placing, card: null, toSender: true);

    public Reply Tell(string text) => Tell(Screen.Of(text));

    /// <summary>A message that nobody has just asked for.</summary>
    public Reply Notify(Screen screen, Urgency urgency, Instant? expires = null) =>
        Add(screen, Placing.New, card: null, urgency: urgency, expires: expires);

    /// <summary>This and then the other, whose state stands.</summary>
    public Reply Then(Reply other) =>
        other.ChangedTrips.Aggregate(
            this with
            {
                State = other.State,
                Messages = [.. Messages, .. other.Messages],
                Jobs = [.. Jobs, .. other.Jobs],
            },
            (reply, trip) => reply.Save(trip)
        );

    public Reply Save(Trip trip) =>
        this with
        {
            ChangedTrips = [.. ChangedTrips.Where(other => other.Number != trip.Number), trip],
        };

    public Reply Queue(Job job) => this with { Jobs = [.. Jobs, job] };

    private Reply Add(
        Screen screen,
        Placing placing,
        Card? card,
        bool toSender = false,
        Urgency urgency = Urgency.Reply,
        Instant? expires = null
    )
    {
        var pages = screen.Pages().ToList();
        var messages = pages.Select(
            (page, index) =>
                new Outgoing(
                    page,
                    index == 0 ? placing : Placing.New,
                    index == pages.Count - 1 ? card : null,
                    toSender,
                    urgency,
                    expires
                )
        );
        return this with { Messages = [.. Messages, .. messages] };
    }
}
