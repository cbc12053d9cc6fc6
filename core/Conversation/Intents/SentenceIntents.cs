using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using NodaTime;

namespace BotPlanner.Conversation.Intents;

/// <summary>A sentence that is surely meant for us, as in a group or where plain messages are not heard.</summary>
internal sealed record SaySentence(string? Text = null) : CommandIntent("ask");

/// <summary>Answers what was asked back about a sentence.</summary>
internal sealed record Clarify(int Stamp, params string[] Choice) : Intent("c");

/// <summary>Fills the set-up card, or amends the one that is open.</summary>
internal sealed record DescribeTrip(Reading Reading) : Intent(Verb: null);

internal sealed record AskFact(Place Place, Facet Facet, LocalDate? Date) : Intent(Verb: null), ILook;

internal sealed record AskTheWay(Spot To, Spot? From) : Intent(Verb: null), ILook;

internal sealed record FindFood(Spot? Near, Wishes Appetite, bool IsMeal) : Intent(Verb: null), ILook;

internal sealed record AskForecast(LocalDate Date) : Intent(Verb: null), ILook;

/// <summary>What would take several taps, said at once.</summary>
internal sealed record AskForChange(Change Change) : PlanIntent(Verb: null, Role.Member);

/// <param name="Hours">As they would be typed; null asks for them.</param>
internal sealed record AddBooking(Spot Place, LocalDate Date, string? Hours)
    : PlanIntent(Verb: null, Role.Organiser),
        ILook;

internal sealed record AmendTrip(Reading Reading) : TripIntent(Verb: null, Role.Organiser);
