using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Cards;

/// <summary>A group's list of ideas, with a 👍 for each.</summary>
internal static class IdeasCard
{
    private const int LongestLabel = 26;

    public static Screen Draw(Trip trip, Group group)
    {
        string Fate(Suggestion idea) =>
            trip is PlannedTrip { Plan: var plan }
                ? $" · {(idea.DateIn(plan) is { } date ? $"✓ {Words.Date(date)}" : T("not in the plan"))}"
                : "";
        return Screen
            .Of([
                Line.Bold(T($"💡 Ideas for {trip.DateSpan}")),
                .. group
                    .Ideas.OrderByDescending(idea => idea.Backers.Count)
                    .Select(idea => (Line)$"👍 {idea.Backers.Count} · {Words.Name(idea.Place)}{Fate(idea)}"),
                Line.Blank,
                T("Add one with /idea and a name or a map link. The more 👍 it has, the more it counts when I plan."),
            ])
            .With(
                group.Ideas.Count == 0
                    ? []
                    :
                    [
                        new Control.Choices(
                            [
                                .. group.Ideas.Select(idea =>
                                    trip.Button(
                                        $"👍 {TypedText.Shorten(Words.Name(idea.Place), LongestLabel)}",
                                        new BackIdea(idea.Key, IsFor: true)
                                    )
                                ),
                            ],
                            2
                        ),
                    ]
            );
    }
}
