using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;

namespace BotPlanner.Conversation.Cards;

/// <summary>In a group, every change says who made it.</summary>
internal static class Signature
{
    public static IEnumerable<Line> Of(Context context, Trip trip) =>
        Name(context, trip) is { } name ? [Line.Italic(T($"By {name}"))] : [];

    public static string After(string text, Context context, Trip trip) =>
        Name(context, trip) is { } name ? $"{text} · {name}" : text;

    private static string? Name(Context context, Trip trip) =>
        trip.Group is { Members.Count: > 1 } group ? group.Member(context.Viewer)?.Name : null;
}
