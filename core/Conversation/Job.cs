using System.Text.Json.Serialization;
using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Conversation;

/// <summary>Slow work that a step asks for. Its result comes back as an <see cref="Input"/>.</summary>
[JsonDerivedType(typeof(PlanTrip), "plan-trip")]
[JsonDerivedType(typeof(CheckNextStop), "check-next-stop")]
[JsonDerivedType(typeof(ReportWeather), "report-weather")]
[JsonDerivedType(typeof(Mend), "mend")]
[JsonDerivedType(typeof(Recall), "recall")]
[JsonDerivedType(typeof(DrawMaps), "draw-maps")]
[JsonDerivedType(typeof(WriteCalendar), "write-calendar")]
internal abstract record Job
{
    /// <summary>That of the maps and files that it makes.</summary>
    public string? Language { get; init; }

    public sealed record PlanTrip(int Trip, int Revision) : ForTrip(Trip);

    public sealed record CheckNextStop(int Trip, LocalDate Date, int Stop) : ForTrip(Trip)
    {
        /// <summary>The traveller has turned the swap down.</summary>
        public bool BravesRain { get; init; }

        /// <summary>Nothing was ticked off: /today wants the day in the weather as it is now.</summary>
        public bool ShowsDay { get; init; }
    }

    public sealed record ReportWeather(string City = CityInfo.BundledId) : Job;

    public sealed record Mend(int Trip, Change Change) : ForTrip(Trip)
    {
        /// <summary>Stands for an overtaken offer that was accepted. If only its times come out differently, it is applied.</summary>
        public string? Agreed { get; init; }
    }

    /// <summary>Fetches an earlier version of the plan, for undo.</summary>
    public sealed record Recall(int Trip, int Version) : ForTrip(Trip);

    /// <param name="Asked">Someone waits for them, and must hear if they fail.</param>
    public sealed record DrawMaps(int Trip, IReadOnlyList<LocalDate> Dates, bool Asked) : ForTrip(Trip);

    public sealed record WriteCalendar(int Trip, MapApp MapApp) : ForTrip(Trip);

    public abstract record ForTrip(int Trip) : Job;

    /// <summary>Stands for a stored job that cannot be read. It is never queued.</summary>
    public sealed record Unreadable : Job;
}
