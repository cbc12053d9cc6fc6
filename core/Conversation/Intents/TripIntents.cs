using NodaTime;

namespace BotPlanner.Conversation.Intents;

internal sealed record ShowTrip() : TripIntent("show", Role.Anyone), ILook;

/// <summary>In a new message, which leaves the tapped one as it is.</summary>
internal sealed record OpenTrip() : TripIntent("open", Role.Anyone), ILook;

internal sealed record ChangeAnswers() : TripIntent("change", Role.Organiser);

/// <summary>Drops unfinished answers for another trip.</summary>
internal sealed record ChangeAnswersAnyway() : TripIntent("change:anyway", Role.Organiser);

internal sealed record RetryPlanning() : TripIntent("retry", Role.Organiser);

internal sealed record AskToCancel() : TripIntent("cancel", Role.Organiser), ILook;

internal sealed record CancelTrip() : TripIntent("cancel:yes", Role.Organiser);

/// <summary>For the weather, from that date on.</summary>
internal sealed record Rearrange(LocalDate Date) : TripIntent("rearrange", Role.Member);

internal abstract record OfferIntent(string? Verb, string Key) : TripIntent(Verb, Role.Member);

internal sealed record ApplyOffer(string Key) : OfferIntent("apply", Key);

internal sealed record DeclineOffer(string Key) : OfferIntent("keep", Key);

internal sealed record AnotherOffer(string Key) : OfferIntent("another", Key);

internal sealed record ShowOfferedDays(string Key) : TripIntent("offered", Role.Anyone), ILook;

internal sealed record UndoChange(int PlanVersion) : TripIntent("revert", Role.Member);
