namespace BotPlanner.Fakes;

/// <summary>What one chat does in a <see cref="FaultRun"/>: each action, and the words that must answer it.</summary>
internal sealed record Itinerary(IMember Traveller, params (Action Act, string Answer)[] Steps)
{
    private const string Plan = "Back at";

    public bool OnDiscord => Traveller is DiscordUser;

    public static Itinerary Alone(IMember traveller) =>
        new(
            traveller,
            (() => traveller.Command("plan", "2027-03-14", 1), "14 Mar"),
            (() => traveller.Press("Plan now"), Plan),
            (() => traveller.Command("help"), "/cancel")
        );

    public static Itinerary Together(IMember organiser, IMember friend) =>
        new(
            organiser,
            (() => organiser.Command("plan", "2027-03-14", 1), "14 Mar"),
            (() => organiser.Press("Ask the group"), "Coming along?"),
            (() => friend.Press("Join, or change my wishes"), "of 2 answered"),
            (() => organiser.Press("Plan now"), "Plan B"),
            (() => friend.Press("Vote B"), "Plan B · 1 vote"),
            (() => organiser.Press("Close vote"), "Plan B wins with 1 vote"),
            (() => { }, Plan),
            (() => organiser.Command("help"), "/cancel")
        );

    public bool Sees(string text) => Traveller.Public.Any(message => message.Contains(text, StringComparison.Ordinal));

    /// <summary>The help was asked for after the plan was seen, so no copy of the plan may follow it.</summary>
    public bool IsInOrder() =>
        Traveller.Public.ToList() is var texts
        && texts.FindLastIndex(text => text.Contains(Plan, StringComparison.Ordinal))
            < texts.FindIndex(text => text.Contains("/cancel", StringComparison.Ordinal));
}
