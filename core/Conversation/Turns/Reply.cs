using System.Globalization;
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

    public static Card GroupOf(Trip trip) => OfTrip("group", trip);

    public static Card IdeasOf(Trip trip) => OfTrip("ideas", trip);

    /// <summary>A day as it was posted with its plan.</summary>
    public static Card DayOf(Trip trip, int day) => OfTrip("day", trip).For($"{trip.Revision} {day}");

    public static Card MotionOf(Trip trip, string offer) => OfTrip("motion", trip).For(offer);

    /// <summary>In a group, each person has their own.</summary>
    public static Card QuestionFor(string person) => Question.For(person);

    public Card For(string owner) => new($"{Key} {owner}");

    /// <summary>For when a chat's trips get other numbers.</summary>
    public Card Renumbered(int offset) =>
        Key.Split(' ') is [var kind and ("group" or "ideas" or "day" or "motion"), var part, .. var rest]
        && int.TryParse(part, CultureInfo.InvariantCulture, out var trip)
            ? new(string.Join(' ', [kind, $"{trip + offset}", .. rest]))
            : this;

    private static Card OfTrip(string kind, Trip trip) => new($"{kind} {trip.Number}");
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

/// <summary>Where a message goes, once it is known how its sender can be reached.</summary>
internal enum Route
{
    Chat,

    /// <summary>Into the chat, for the sender's eyes only.</summary>
    Whisper,

    /// <summary>To <see cref="Context.Aside"/>.</summary>
    Aside,
    Toast,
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
)
{
    /// <summary>It answers a look at the trip, which is worth sending to the sender's own chat.</summary>
    public bool IsLook { get; init; }

    public Route Route { get; init; }
}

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

    /// <summary>In a group, all that it says and sets off is for the sender alone.</summary>
    public Reply Privately() =>
        this with
        {
            Messages =
            [
                .. Messages.Select(message =>
                    message.Placing == Placing.OverCard ? message : message with { ToSender = true, IsLook = true }
                ),
            ],
            Jobs = [.. Jobs.Select(job => job with { IsPrivate = true })],
        };

    /// <summary>Redraws a card where it is, once all else is sent. One that is not live is left out.</summary>
    public Reply Correct(Screen screen, Card card) =>
        Add(
            screen.Pages().First() with
            {
                Controls = screen.Controls,
                IsCorrection = true,
            },
            Placing.OverCard,
            card,
            urgency: Urgency.Picture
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
