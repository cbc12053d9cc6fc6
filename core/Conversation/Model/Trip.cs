using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>Stored by name.</summary>
internal enum TripStatus
{
    Planning,
    Planned,
    Failed,
    Cancelled,
    Gathering,
    Voting,
}

/// <param name="Number">Counts within its chat, so a button can name no other chat's trip.</param>
internal abstract record Trip(int Number, string CityId, Answers Answers, TripRequest Request)
{
    public abstract TripStatus Status { get; }
    public int Seed { get; init; } = 1;

    /// <summary>Grows each time a plan is asked for, so that a job for an older request is ignored.</summary>
    public int Revision { get; init; }

    /// <summary>That of its latest plan, which stays stored while another is made.</summary>
    public int PlanVersion { get; init; }
    public Progress Progress { get; init; } = new();

    /// <summary>Null for a trip in a private chat.</summary>
    public Group? Group { get; init; }

    public LocalDate FirstDate => Request.Days[0].Date;
    public LocalDate LastDate => Request.Days[^1].Date;
    public int Ticks => Progress.Done.Values.Sum(stops => stops.Count);
    public bool HasBegun => Ticks > 0;
    public virtual IEnumerable<string> SightsSeen => [];

    /// <summary>It has all that its status implies, which a damaged one may not.</summary>
    public virtual bool IsWhole =>
        Request.Days.Count > 0
        && Answers is { FirstDate: not null, DayCount: > 0 }
        && (
            Group is null
                ? Status is not (TripStatus.Gathering or TripStatus.Voting)
                : Group.Member(Group.Organiser) is not null
        );

    public PlannedTrip WithPlan(Plan plan) => new(this, Group?.Own(plan) ?? plan) { PlanVersion = PlanVersion + 1 };

    public UnplannedTrip WithStatus(TripStatus status) => new(this, status);

    /// <summary>A plan lists what is in it for each member, and may have been made before one of them left.</summary>
    public virtual Trip WithoutFormerMembers() =>
        Group is { } group ? this with { Group = group with { Ballot = [.. group.Ballot.Select(group.Own)] } } : this;
}

/// <summary>A trip that waits for wishes, a plan or a vote, or that has failed or is cancelled.</summary>
internal sealed record UnplannedTrip : Trip
{
    public UnplannedTrip(int number, string cityId, Answers answers, TripRequest request)
        : base(number, cityId, answers, request) { }

    public UnplannedTrip(Trip trip, TripStatus status)
        : base(trip)
    {
        ArgumentOutOfRangeException.ThrowIfEqual(status, TripStatus.Planned);
        Status = status;
    }

    public override TripStatus Status { get; } = TripStatus.Planning;
    public override bool IsWhole => base.IsWhole && Enum.IsDefined(Status);
}
