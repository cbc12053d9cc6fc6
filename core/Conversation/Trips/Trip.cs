using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using NodaTime;

namespace BotPlanner.Conversation.Trips;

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
internal sealed record Trip(int Number, string CityId, Answers Answers, TripRequest Request)
{
    public const string ButtonVerb = "t";
    private const int MostUndone = 20;

    public TripStatus Status { get; init; }
    public int Seed { get; init; } = 1;

    /// <summary>Grows each time a plan is asked for, so that a job for an older request is ignored.</summary>
    public int Revision { get; init; }
    public Plan? Plan { get; init; }
    public int PlanVersion { get; init; }
    public Progress Progress { get; init; } = new();

    /// <summary>Null for a trip in a private chat.</summary>
    public Group? Group { get; init; }

    public LocalDate FirstDate => Request.Days[0].Date;
    public LocalDate LastDate => Request.Days[^1].Date;
    public string Dates => Words.Dates(FirstDate, LastDate);

    /// <summary>It has all that its status implies, which a damaged one may not.</summary>
    public bool IsWhole =>
        Enum.IsDefined(Status)
        && Request.Days.Count > 0
        && Answers is { FirstDate: not null, DayCount: > 0 }
        && (
            Group is null
                ? Status is not (TripStatus.Gathering or TripStatus.Voting)
                : Group.Member(Group.Organiser) is not null
        )
        && (Status != TripStatus.Planned || Plan is { Days.Count: > 0 })
        && (Plan?.Days ?? []).All(day =>
            day.Stops is [.., { Kind: StopKind.End }]
            && day.Stops.All(stop => stop.Place is not null || stop.Kind is StopKind.Meal or StopKind.Rest)
        );

    public int Ticks => Progress.StopsDone.Values.Sum();
    public bool HasBegun => Ticks > 0;

    public IEnumerable<string> SightsSeen =>
        Plan?.Days.SelectMany(day => day.Stops.Take(StopsDone(day.Date))).OfType<Visit>().Select(stop => stop.SightId)
        ?? [];

    public int StopsDone(LocalDate date) => Progress.StopsDone.GetValueOrDefault(date);

    public Trip WithStopsDone(LocalDate date, int count) =>
        this with
        {
            Progress = Progress with
            {
                StopsDone = new Dictionary<LocalDate, int>(Progress.StopsDone) { [date] = count },
                Seen = null,
            },
        };

    /// <summary>The request follows the members, so that a later no also holds for swaps.</summary>
    public Trip WithGroup(Group? group) =>
        (
            this with
            {
                Group = group,
                Request = Request with
                {
                    Members =
                    [
                        .. group?.Members.Select(member => new Member(member.Name, member.Wishes, member.Id)) ?? [],
                    ],
                },
            }
        ).WithoutFormerMembers();

    /// <summary>A plan lists what is in it for each member, and may have been made before one of them left.</summary>
    public Trip WithoutFormerMembers() =>
        Group is { } group
            ? this with
            {
                Plan = Plan is null ? null : group.Own(Plan),
                Group = group with { Ballot = [.. group.Ballot.Select(group.Own)] },
            }
            : this;

    public Trip With(Func<Progress, Progress> change) => this with { Progress = change(Progress) };

    public Trip WithoutOffer(string key) =>
        With(progress =>
            progress with
            {
                Offers = [.. progress.Offers.Where(offer => offer.Key != key)],
                Proposal = progress.Proposal?.Key == key ? null : progress.Proposal,
            }
        );

    public Trip WithPlan(Plan plan) =>
        this with
        {
            Plan = Group?.Own(plan) ?? plan,
            PlanVersion = PlanVersion + 1,
            Status = TripStatus.Planned,
        };

    /// <summary>A change that can be undone.</summary>
    public Trip With(RevisedTrip revised, Instant now) =>
        Undoable(
                now,
                revised.Request.Days.SequenceEqual(Request.Days)
                    && revised.Answers.HasFrameOf(Answers)
                    && revised.Request.Wishes.MustVisit.SequenceEqual(Request.Wishes.MustVisit)
            )
            .WithPlan(revised.Plan) with
        {
            Request = revised.Request with { Members = Request.Members },
            Answers = revised.Answers,
        };

    /// <summary>Remembers the trip as it is, for undo to return to.</summary>
    public Trip Undoable(Instant now, bool planAlone) =>
        With(progress =>
            progress with
            {
                Editions =
                [
                    .. progress.Editions.TakeLast(MostUndone - 1),
                    new(PlanVersion, Ticks, planAlone ? null : Answers, planAlone ? null : Request, now),
                ],
            }
        );

    public Button Button(string label, params object[] id) => new(label, ButtonId.Of([ButtonVerb, Number, .. id]));
}
