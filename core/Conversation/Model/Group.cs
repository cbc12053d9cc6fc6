using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Text;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>Someone who has joined a trip. Until they answer, they count as neutral.</summary>
internal sealed record Traveller(string Id, string Name)
{
    public Wishes Wishes { get; init; } = new();
    public bool HasAnswered { get; init; }
    public Presence Presence { get; init; } = new();

    /// <summary>The private question that a typed answer belongs to.</summary>
    public Topic? Asked { get; init; }

    /// <summary>The index of the plan voted for.</summary>
    public int? Vote { get; init; }
}

/// <summary>A place on a group's list of ideas.</summary>
/// <param name="Backers">The ids of those who are for it.</param>
internal sealed record Suggestion(Spot Place, IReadOnlyList<string> Backers)
{
    public string Key =>
        StableKey.Hash(Place.Id ?? FormattableString.Invariant($"{Place.Point.Lat:0.00000} {Place.Point.Lon:0.00000}"));

    public Suggestion Without(string id) => this with { Backers = [.. Backers.Except([id])] };

    public LocalDate? DateIn(Plan plan) =>
        plan
            .Days.FirstOrDefault(day =>
                day.EveryStop.Any(stop => stop is not DayEnd && stop.Place?.IsAt(Place) == true)
            )
            ?.Date;
}

/// <summary>A member's offer to stand in, which takes effect unless the organiser is heard from first.</summary>
internal sealed record Takeover(string By, Instant At);

/// <param name="Invite">The secret in the link that leads to the members' questions.</param>
internal sealed record Group(string Invite, string Organiser, IReadOnlyList<Traveller> Members)
{
    /// <summary>The plans of an open vote.</summary>
    public IReadOnlyList<Plan> Ballot { get; init; } = [];

    /// <summary>The members or their wishes have changed since the plan was asked for.</summary>
    public bool HasNews { get; init; }

    public IReadOnlyList<Suggestion> Ideas { get; init; } = [];

    /// <summary>Of the answers or the vote, whichever is open.</summary>
    public Cutoff? Cutoff { get; init; }

    /// <summary>Nobody else can join.</summary>
    public bool IsClosed { get; init; }

    /// <summary>Those whom the organiser has removed. They cannot join again until the list is next opened.</summary>
    public IReadOnlyList<string> Removed { get; init; } = [];

    /// <summary>Kept on the days of the trip only.</summary>
    public Instant? OrganiserHeardAt { get; init; }

    public Takeover? Takeover { get; init; }

    /// <summary>The organiser for whom the present one stands in, and who can take the role back.</summary>
    public string? StoodInFor { get; init; }

    /// <summary>When the bot next has something to do for it unasked.</summary>
    public Instant? WakesAt => new[] { Cutoff?.RemindAt ?? Cutoff?.At, Takeover?.At }.Min();

    public string OrganiserName => Members.First(member => member.Id == Organiser).Name;

    public static Group Start(string invite, Person organiser) =>
        new(invite, organiser.Id, [new(organiser.Id, organiser.Name)]);

    public int Votes(int option) => Members.Count(member => member.Vote == option);

    public Traveller? Member(string? id) => Members.FirstOrDefault(member => member.Id == id);

    /// <summary>The plan with the shares and side trips of today's members only.</summary>
    public Plan Own(Plan plan)
    {
        bool IsMembers(Share share) =>
            Members.Any(member => share.Id is null ? member.Name == share.Name : member.Id == share.Id);
        return plan.Shares.All(IsMembers)
            ? plan
            : (plan with { Shares = [.. plan.Shares.Where(IsMembers)] }).WithSideTripsOf(id => Member(id) is not null);
    }

    /// <summary>Whoever joined first organises in the organiser's stead. There must be someone.</summary>
    public Group Without(string id)
    {
        var others = Members.Where(member => member.Id != id).ToList();
        return this with
        {
            Members = others,
            Organiser = Organiser == id ? others[0].Id : Organiser,
            Ideas = [.. Ideas.Select(idea => idea.Without(id)).Where(idea => idea.Backers.Count > 0)],
            Takeover = Takeover?.By == id || Organiser == id ? null : Takeover,
            StoodInFor = StoodInFor == id || Organiser == id ? null : StoodInFor,
        };
    }

    public Group With(Traveller traveller) =>
        this with
        {
            Members = Member(traveller.Id) is null
                ? [.. Members, traveller]
                : [.. Members.Select(member => member.Id == traveller.Id ? traveller : member)],
        };

    /// <summary>The same people for a further trip, without the must-sees that they have seen.</summary>
    public Group Again(string invite, IEnumerable<string> seen) =>
        this with
        {
            Invite = invite,
            Ideas = [],
            Takeover = null,
            Members =
            [
                .. Members.Select(member =>
                    member with
                    {
                        Wishes = member.Wishes with { MustVisit = [.. member.Wishes.MustVisit.Except(seen)] },
                        Presence = member.Presence with { Arrives = null, Leaves = null },
                    }
                ),
            ],
        };

    public Group WithBallot(IReadOnlyList<Plan> plans) =>
        this with
        {
            Ballot = plans,
            Cutoff = null,
            Members = [.. Members.Select(member => member with { Vote = null })],
        };
}
