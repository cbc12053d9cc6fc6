using System.ComponentModel.DataAnnotations.Schema;
using System.Text.Json;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Storage.Format;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Rows;

[Index(nameof(ChatId), nameof(Number), IsUnique = true)]
[Index(nameof(Invite), IsUnique = true)]
[Index(nameof(LastDate))]
internal sealed class TripRow
{
    public long Id { get; init; }
    public long ChatId { get; init; }
    public int Number { get; init; }
    public required string CityId { get; init; }
    public TripStatus Status { get; set; }
    public LocalDate FirstDate { get; set; }
    public LocalDate LastDate { get; set; }

    [Column(TypeName = "jsonb")]
    public string Answers { get; set; } = "";

    [Column(TypeName = "jsonb")]
    public string Request { get; set; } = "";
    public int Seed { get; set; }
    public int Revision { get; set; }

    /// <summary>The forecast that the trip was planned with.</summary>
    [Column(TypeName = "jsonb")]
    public string? Forecast { get; set; }
    public int PlanVersion { get; set; }

    [Column(TypeName = "jsonb")]
    public string Progress { get; set; } = "";

    [Column(TypeName = "jsonb")]
    public string? Group { get; set; }
    public string? Invite { get; set; }

    /// <summary>By trip time, when its group next has a reminder, a deadline or a stand-in due.</summary>
    public Instant? WakesAt { get; set; }

    /// <summary>When a step first found that its documents cannot be read.</summary>
    public Instant? UnreadableSince { get; set; }
    public List<PlanRow> Plans { get; } = [];

    /// <exception cref="JsonException">Its documents cannot be read, or make no trip.</exception>
    public Trip ToTrip(string? latestPlan)
    {
        var plan = latestPlan is null ? null : StoredJson.Read<Plan>(latestPlan);
        var parts = new UnplannedTrip(
            Number,
            CityId,
            StoredJson.Read<Answers>(Answers),
            StoredJson.Read<TripRequest>(Request)
        )
        {
            Group = Group is null ? null : StoredJson.Read<Group>(Group),
            Seed = Seed,
            Revision = Revision,
            PlanVersion = PlanVersion,
            Progress = StoredJson.Read<Progress>(Progress, plan),
        };
        Trip trip =
            Status == TripStatus.Planned
                ? new PlannedTrip(parts, plan ?? throw new JsonException("The stored trip lacks its plan."))
                : parts.WithStatus(Status);
        return trip.IsWhole
            ? trip.WithoutFormerMembers()
            : throw new JsonException("The stored trip lacks its days or its organiser.");
    }

    public void Update(Trip trip)
    {
        if (trip is PlannedTrip planned && trip.PlanVersion != PlanVersion)
        {
            Plans.Add(new() { Version = trip.PlanVersion, Plan = StoredJson.Write(planned.Plan) });
        }

        Status = trip.Status;
        FirstDate = trip.FirstDate;
        LastDate = trip.LastDate;
        Group = trip.Group is null ? null : StoredJson.Write(trip.Group);
        Invite = trip.Group?.Invite;
        WakesAt = trip.Group?.WakesAt;
        Seed = trip.Seed;
        Revision = trip.Revision;
        PlanVersion = trip.PlanVersion;
        Answers = StoredJson.Write(trip.Answers);
        Request = StoredJson.Write(trip.Request);
        Progress = StoredJson.Write(trip.Progress);
    }
}

/// <summary>Every version of a trip's plan is kept.</summary>
[PrimaryKey(nameof(TripId), nameof(Version))]
internal sealed class PlanRow
{
    public long TripId { get; init; }
    public int Version { get; init; }

    [Column(TypeName = "jsonb")]
    public required string Plan { get; set; }
}
