using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Conversation.Questions;

internal abstract record Answer
{
    /// <summary>The parts of a button's id, as its question wrote them.</summary>
    public sealed record Tap(string[] Id) : Answer;

    public sealed record Text(string Value) : Answer;

    public sealed record Location(GeoPoint Point, string? Name) : Answer;

    public sealed record Unreadable : Answer;
}

/// <param name="Notice">Shown above the next screen.</param>
/// <param name="Choices">Asks which was meant, in place of the question's own controls.</param>
internal sealed record Outcome(Draft Draft, Line? Notice = null, Control? Choices = null)
{
    public static implicit operator Outcome(Draft draft) => new(draft);
}

/// <summary>One screen of /plan. The interview adds Back and Plan now, and sees to stale buttons.</summary>
internal interface IQuestion
{
    /// <summary>What may be typed, in two or three words; null where only buttons answer.</summary>
    string? Typed => null;

    Screen Ask(Draft draft, Context context);

    /// <returns>Null where the answer does not belong to this question.</returns>
    Outcome? Take(Draft draft, Answer answer, Context context);
}
