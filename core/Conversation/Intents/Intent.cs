using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Intents;

/// <summary>Who may do something to a group's trip.</summary>
internal enum Role
{
    Anyone,
    Member,
    Organiser,
}

/// <summary>
/// What a person wants, whether they tapped or typed it. A button's id is the verb and then the constructor's values.
/// Those ids sit in people's chats: change no verb, and add only optional values, at the end.
/// </summary>
/// <param name="Verb">Null for what no button asks.</param>
internal abstract record Intent(string? Verb);

/// <summary>It changes nothing for others, so in a group its answer is for the sender alone.</summary>
internal interface ILook;

/// <summary>Something to do with one trip. It cannot be declared without its role.</summary>
internal abstract record TripIntent(string? Verb, Role Role) : Intent(Verb);

/// <summary>One that makes sense only on a day of the trip.</summary>
internal abstract record DayIntent(string? Verb, Role Role) : TripIntent(Verb, Role);

/// <summary>One that needs a plan, to look at or to change.</summary>
internal abstract record PlanIntent(string? Verb, Role Role) : TripIntent(Verb, Role);

/// <summary>
/// Names the stop that a button was drawn for, so that an old Done cannot tick off the next one. New times leave it
/// valid.
/// </summary>
internal sealed record StopTag(int Index, string Key)
{
    public static StopTag Of(PlanDay day, int index) =>
        new(index, ButtonId.Key(ButtonId.Of(day.Date, day.Stops[index].Place?.Id ?? "", day.Stops[index].Kind)));

    public static StopTag OfNext(TripDay today) => Of(today.Day, today.NextIndex);
}
