using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>The id of whoever last ticked off a stop, and when. In a private chat it is empty.</summary>
internal sealed record Tick(string By, Instant At);

/// <summary>Where the travellers last said that they were.</summary>
internal sealed record Sighting(Spot Place, Instant At);

internal sealed record OtherParty(bool IsSideTrip, Tick? LastTick, Sighting? Seen);

/// <summary>A day as it stood before a tick, which may go on to re-time it.</summary>
internal sealed record BeforeTick(int StopsDone, int PlanVersion, PlanDay Day, IReadOnlyList<Warning> Warnings);

/// <summary>All that has happened to a trip since it was planned.</summary>
internal sealed record Progress
{
    /// <summary>The <see cref="PlanDay.StopIds"/> of each day's stops that are ticked off.</summary>
    public IReadOnlyDictionary<LocalDate, IReadOnlyList<string>> Done { get; init; } =
        new Dictionary<LocalDate, IReadOnlyList<string>>();

    public Tick? LastTick { get; init; }
    public Sighting? Seen { get; init; }

    /// <summary>While a group is apart, those two are one party's, and here are the other's.</summary>
    public OtherParty? OtherParty { get; init; }

    /// <summary>The id of the member who last changed the plan.</summary>
    public string? ChangedBy { get; init; }

    /// <summary>For the latest ticks of the day under way, so that they can be taken back.</summary>
    public IReadOnlyList<BeforeTick> BeforeTicks { get; init; } = [];

    /// <summary>The latest offers that are still unanswered.</summary>
    public IReadOnlyList<Offered> Offers { get; init; } = [];
    public int OffersMade { get; init; }

    public Offered? Offer(string key) => Offers.FirstOrDefault(offer => offer.Key == key);

    public Proposal? Proposal { get; init; }

    /// <summary>What each change replaced, the latest last.</summary>
    public IReadOnlyList<Edition> Editions { get; init; } = [];

    /// <summary>The dates on which it was dangerous to be out during the day's hours.</summary>
    public IReadOnlyList<LocalDate> StormDays { get; init; } = [];

    /// <summary>The sights whose rain the travellers know of.</summary>
    public IReadOnlyList<string> RainKnown { get; init; } = [];
    public Instant? RainOfferedAt { get; init; }

    /// <summary>The stop at which rain last caught them.</summary>
    public string? CaughtAt { get; init; }

    /// <summary>The sights whose closure the travellers know of.</summary>
    public IReadOnlyList<string> ClosuresTold { get; init; } = [];

    /// <summary>The days for which missed sights have been offered, so that none is offered twice.</summary>
    public IReadOnlyList<Chance> ChancesOffered { get; init; } = [];

    /// <summary>Each "leave now", warning of lateness and word of a wet start that has been sent.</summary>
    public IReadOnlyList<string> LeavingTold { get; init; } = [];

    /// <summary>Every event that a calendar file has held, so that a later file can cancel those that have gone.</summary>
    public IReadOnlyList<ExportedStop> Exported { get; init; } = [];

    public LocalDate? BriefedOn { get; init; }

    /// <summary>The last trip date whose first forecast has been offered on, and the day on which that was.</summary>
    public LocalDate? ForecastOfferedTo { get; init; }
    public LocalDate? ForecastOfferedOn { get; init; }
}
