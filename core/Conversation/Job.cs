using System.Text.Json.Serialization;
using NodaTime;

namespace BotPlanner.Conversation;

/// <summary>Slow work that a step asks for. Its result comes back as an <see cref="Input"/>.</summary>
[JsonDerivedType(typeof(PlanTrip), "plan-trip")]
[JsonDerivedType(typeof(CheckNextStop), "check-next-stop")]
[JsonDerivedType(typeof(ReportWeather), "report-weather")]
internal abstract record Job
{
    public sealed record PlanTrip(int Trip, int Revision) : Job;

    public sealed record CheckNextStop(int Trip, LocalDate Date, int Stop) : Job;

    public sealed record ReportWeather : Job;
}
