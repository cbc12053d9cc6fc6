using BotPlanner.Conversation.Model;
using NodaTime;

namespace BotPlanner.Conversation.Intents;

internal sealed record ShowDay(int Index) : PlanIntent("day", Role.Anyone), ILook;

internal sealed record SendMap(LocalDate Date) : PlanIntent("map", Role.Anyone), ILook;

internal sealed record ShowDirections(LocalDate Date) : PlanIntent("legs", Role.Anyone), ILook;

internal sealed record SendCalendar() : PlanIntent("calendar", Role.Anyone), ILook;

internal sealed record EditTrip() : PlanIntent("edit", Role.Member), ILook;

internal sealed record BackToEditTrip() : PlanIntent("edit:top", Role.Member), ILook;

internal sealed record EditDay(LocalDate Date) : PlanIntent("edit", Role.Member), ILook;

internal sealed record EditStop(string SightKey) : PlanIntent("stop", Role.Member), ILook;

internal sealed record RemoveStop(string SightKey) : PlanIntent("remove", Role.Member), ILook;

internal sealed record ReplaceStop(string SightKey) : PlanIntent("replace", Role.Member), ILook;

internal sealed record LockStop(string SightKey, bool IsLocked) : PlanIntent("lock", Role.Member), ILook;

/// <summary>Adds a sight to a day, or moves it there.</summary>
internal sealed record PutStop(string SightKey, LocalDate Date) : PlanIntent("put", Role.Member), ILook;

internal sealed record NudgeStop(string SightKey, bool IsEarlier) : PlanIntent("nudge", Role.Member), ILook;

internal sealed record TimeStop(string StopKey) : PlanIntent("time", Role.Member), ILook;

/// <summary>Another time for a stop of their own that did not fit.</summary>
internal sealed record TimeOwnStop(string OfferKey) : PlanIntent("own-time", Role.Member), ILook;

internal sealed record RedoDay(LocalDate Date) : PlanIntent("redo", Role.Member), ILook;

internal sealed record AddStop(LocalDate Date) : PlanIntent("add", Role.Member), ILook;

internal sealed record AmendAnswer(Topic Topic) : PlanIntent("amend", Role.Organiser), ILook;

internal sealed record ShowPlacesOf(LocalDate Date) : PlanIntent("places", Role.Anyone), ILook;

internal sealed record ChooseEatery(string StopKey) : PlanIntent("eatery", Role.Member), ILook;

internal sealed record AddSnack(LocalDate Date) : PlanIntent("snack", Role.Member), ILook;
