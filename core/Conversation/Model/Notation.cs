namespace BotPlanner.Conversation.Model;

/// <summary>What a reader may have in the stead of the 24-hour clock and metric units. Stored by name.</summary>
internal enum Notation
{
    TwelveHours,
    Miles,
    Fahrenheit,
}
