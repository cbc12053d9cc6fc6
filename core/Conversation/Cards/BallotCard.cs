using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Cards;

/// <summary>The vote, as part of the group's card.</summary>
internal static class BallotCard
{
    public static Screen Add(Screen card, Trip trip, Group group)
    {
        var options = Enumerable.Range(0, group.Ballot.Count).ToList();
        IEnumerable<Line> Describe(int option) =>
            [
                Line.Bold(T($"Plan {Letter(option)} · {Words.Votes(group.Votes(option))}"))
                    + $" {Words.Some([.. group.Members.Where(member => member.Vote == option).Select(member => member.Name)], 6)}".TrimEnd(),
                Difference(group.Ballot, option),
                .. group
                    .Ideas.Where(idea => idea.DateIn(group.Ballot[option]) is not null)
                    .Select(idea => Words.Name(idea.Place))
                    .ToList()
                    is [_, ..] ideas
                    ? [$"💡 {Words.Some(ideas, 3)}"]
                    : Array.Empty<Line>(),
                .. group
                    .Ballot[option]
                    .Days.Where(day => day.Split is not null)
                    .Select(day => Words.Date(day.Date))
                    .ToList()
                    is [_, ..] dates
                    ? [T($"↔️ With a side trip on {Words.List(dates)}")]
                    : Array.Empty<Line>(),
                Line.Blank,
            ];
        return (
            card with
            {
                Lines =
                [
                    .. card.Lines,
                    .. options.SelectMany(Describe),
                    T("Vote for one. You can change your vote until it closes."),
                ],
            }
        )
            .WithButtons([
                .. options.Select(option => trip.Button(T($"Vote {Letter(option)}"), new Vote(trip.Revision, option))),
            ])
            .WithButtons([
                .. options.Select(option =>
                    trip.Button(T($"See {Letter(option)}"), new SeeOption(trip.Revision, option))
                ),
                trip.Button(T("Close vote"), new CloseVote(trip.Revision)),
            ]);
    }

    public static char Letter(int option) => (char)('A' + option);

    private static string Difference(IReadOnlyList<Plan> plans, int option)
    {
        var plan = plans[option];
        var others = plans.Where((_, index) => index != option).ToList();
        var rarest = plan
            .Visits.GroupBy(stop => others.Count(other => other.Includes(stop.SightId)))
            .OrderBy(shared => shared.Key)
            .First();
        return $"{(option == 0 ? T("The best-known sights. ") : "")}{(rarest.Key == 0 ? T("Only this one has") : T("With"))} "
            + T(
                $"{Words.Some([.. rarest.OrderByDescending(stop => stop.Minutes).Select(Words.Name)], 3)}. {Words.Stops(plan.Visits.Count())}, {Words.Duration(plan.TravelMinutes)} on the move."
            );
    }
}
