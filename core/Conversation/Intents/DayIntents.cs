using BotPlanner.Planning.Travel;

namespace BotPlanner.Conversation.Intents;

internal sealed record ShowNextStop() : DayIntent("next", Role.Anyone), ILook;

/// <summary>Without a stop, whichever is next.</summary>
internal sealed record TickOff(StopTag? Stop = null) : DayIntent("done", Role.Member);

/// <summary>That stop and all before it.</summary>
internal sealed record TickOffUpTo(string Name) : DayIntent(Verb: null, Role.Member);

/// <summary>Without a stop, whichever is next.</summary>
internal sealed record SkipStop(StopTag? Stop = null) : DayIntent("skip", Role.Member);

internal sealed record TakeBackTick(StopTag Next) : DayIntent("undo", Role.Member);

internal sealed record SwitchWay(StopTag Next, TravelMode Mode) : DayIntent("way", Role.Member);

internal sealed record ShowRoadMenu() : DayIntent("more", Role.Anyone), ILook;

internal sealed record ChooseDelay() : DayIntent("late", Role.Member), ILook;

internal sealed record RunningLate(int Minutes) : DayIntent("late", Role.Member);

internal sealed record Tired() : DayIntent("tired", Role.Member);

internal sealed record ChooseStop() : DayIntent("at", Role.Member), ILook;

internal sealed record ArrivedAt(StopTag Stop) : DayIntent("at", Role.Member);
