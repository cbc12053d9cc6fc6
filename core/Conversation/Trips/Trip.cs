using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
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

/// <summary>An indoor place that waits for Swap, Keep or Another.</summary>
/// <param name="Shown">The places offered so far; the last is the one on the table.</param>
internal sealed record SwapOffer(LocalDate Date, int Stop, WeatherNow Weather, IReadOnlyList<string> Shown);

/// <summary>Which member of a group last ticked off a stop, and when.</summary>
internal sealed record Tick(string By, Instant At);

internal sealed record Progress
{
    /// <summary>How many of each day's stops are ticked off, from its first.</summary>
    public IReadOnlyDictionary<LocalDate, int> StopsDone { get; init; } = new Dictionary<LocalDate, int>();
    public SwapOffer? Offer { get; init; }
    public Tick? LastTick { get; init; }
}

/// <param name="Number">Counts within its chat, so a button can name no other chat's trip.</param>
internal sealed record Trip(int Number, string CityId, Answers Answers, TripRequest Request)
{
    public const string ButtonVerb = "t";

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
    public bool HasBegun => Progress.StopsDone.Values.Any(count => count > 0);

    public IEnumerable<string> SightsSeen =>
        Plan?.Days.SelectMany(day => day.Stops.Take(StopsDone(day.Date)))
            .Where(stop => stop.Kind == StopKind.Visit)
            .Select(stop => stop.Place!.Id!)
        ?? [];

    public int StopsDone(LocalDate date) => Progress.StopsDone.GetValueOrDefault(date);

    public Trip WithStopsDone(LocalDate date, int count) =>
        this with
        {
            Progress = Progress with
            {
                StopsDone = new Dictionary<LocalDate, int>(Progress.StopsDone) { [date] = count },
                Offer = null,
            },
        };

    /// <summary>The request follows the members, so that a later no also holds for swaps.</summary>
    public Trip WithGroup(Group? group) =>
        this with
        {
            Group = group,
            Request = Request with { Members = [.. group?.Members.Select(member => new Member(member.Name, member.Wishes)) ?? []] },
        };

    public Trip WithOffer(SwapOffer? offer) => this with { Progress = Progress with { Offer = offer } };

    public Trip WithPlan(Plan plan) =>
        (this with { Plan = plan, PlanVersion = PlanVersion + 1, Status = TripStatus.Planned }).WithOffer(null);

    public Button Button(string label, params object[] id) => new(label, ButtonId.Of([ButtonVerb, Number, .. id]));
}
