using BotPlanner.Planning.Plans;
using NodaTime;

namespace BotPlanner.Conversation.Model;

internal sealed record PlannedTrip : Trip
{
    private const int MostUndone = 20;

    public PlannedTrip(Trip trip, Plan plan)
        : base(trip) => Plan = plan;

    public override TripStatus Status => TripStatus.Planned;
    public Plan Plan { get; init; }

    public override bool IsWhole =>
        base.IsWhole && Plan.Days.Count > 0 && Plan.Days.All(day => day.Stops is [.., DayEnd]);

    public override IEnumerable<string> SightsSeen =>
        Plan.Days.SelectMany(day => day.Stops.Take(StopsDone(day.Date))).OfType<Visit>().Select(visit => visit.SightId);

    /// <summary>How many of a day's stops are ticked off, from its first.</summary>
    public int StopsDone(LocalDate date) =>
        Progress.Done.GetValueOrDefault(date) is { } done && Plan.On(date) is { } day
            ? day.StopIds.TakeWhile(done.Contains).Count()
            : 0;

    public PlannedTrip WithStopsDone(LocalDate date, int count)
    {
        Dictionary<LocalDate, IReadOnlyList<string>> done = new(Progress.Done)
        {
            [date] = [.. Plan.On(date)?.StopIds.Take(count) ?? [], .. DoneByOthers(date, count)],
        };
        return this with { Progress = Progress with { Done = done, Seen = null } };
    }

    public Change? ChangeOffered(string key) => Progress.Offer(key)?.Change;

    public PlannedTrip WithoutOffer(string key) =>
        this.With(progress =>
            progress with
            {
                Offers = [.. progress.Offers.Where(offer => offer.Key != key)],
                Proposal = progress.Proposal?.Key == key ? null : progress.Proposal,
            }
        );

    /// <summary>A change that can be undone.</summary>
    public PlannedTrip Changed(RevisedTrip revised, Instant now, bool wasQueued = false)
    {
        var isPlanAlone =
            revised.Request.Days.SequenceEqual(Request.Days)
            && revised.Answers.HasFrameOf(Answers)
            && revised.Request.Wishes.MustVisit.SequenceEqual(Request.Wishes.MustVisit);
        return Undoable(now, isPlanAlone, wasQueued).WithPlan(revised.Plan) with
        {
            Request = revised.Request with { Members = Request.Members, Ideas = Request.Ideas },
            Answers = revised.Answers,
        };
    }

    /// <summary>Remembers the trip as it is, for undo to return to.</summary>
    public PlannedTrip Undoable(Instant now, bool planAlone, bool wasQueued = false)
    {
        Edition edition = new(PlanVersion, Ticks, planAlone ? null : Answers, planAlone ? null : Request, now)
        {
            WasQueued = wasQueued,
        };
        return this.With(progress =>
            progress with
            {
                Editions = [.. progress.Editions.TakeLast(MostUndone - 1), edition],
            }
        );
    }

    public override Trip WithoutFormerMembers() =>
        Group is { } group ? new PlannedTrip(base.WithoutFormerMembers(), group.Own(Plan)) : this;

    /// <summary>The trip as that member's party has it: their stops, and while they are apart their own last tick.</summary>
    public PlannedTrip SeenBy(string? member, LocalDate? today)
    {
        var seen = this with { Plan = Plan.SeenBy(member) };
        if (today is not { } date || seen.Plan.On(date)?.Split is not { } split || !split.IsApart(seen.StopsDone(date)))
        {
            return Progress.OtherParty is null ? seen : seen with { Progress = Progress with { OtherParty = null } };
        }

        OtherParty current = new(IsSideTrip: !split.Side.IsTurned, Progress.LastTick, Progress.Seen);
        return seen.With(progress =>
            progress.OtherParty switch
            {
                null => progress with { OtherParty = current },
                var own when own.IsSideTrip == split.Side.IsTurned => progress with
                {
                    LastTick = own.LastTick,
                    Seen = own.Seen,
                    OtherParty = current,
                },
                _ => progress,
            }
        );
    }

    // Once the meeting is behind one party, it is behind both.
    private IEnumerable<string> DoneByOthers(LocalDate date, int count) =>
        Plan.On(date)?.Split is { } split && count >= split.Parts
            ? split
                .Turned()
                .StopIds.Skip(split.Parts)
                .Take(split.Side.Own.Count())
                .Where(id => count > split.Meets || Progress.Done.GetValueOrDefault(date)?.Contains(id) == true)
            : [];
}
