using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Rows;

internal enum WeatherScope
{
    Now,
    Forecast,
    Warnings,
}

/// <summary>A provider's last answer for a city, shared by all travellers and workers.</summary>
[PrimaryKey(nameof(CityId), nameof(Provider), nameof(Scope))]
internal sealed class WeatherReadingRow
{
    public required string CityId { get; init; }

    /// <summary>With a hash of where and by which clock it is asked, so that a rehearsal has rows of its own.</summary>
    public required string Provider { get; init; }
    public WeatherScope Scope { get; init; }

    [Column(TypeName = "jsonb")]
    public string? Forecast { get; set; }
    public Instant? FailedAt { get; set; }

    /// <summary>By real time, when the provider was last asked.</summary>
    public Instant AskedAt { get; init; }

    /// <summary>Until then one process is asking, and the others wait for its answer.</summary>
    public Instant? ClaimedUntil { get; init; }
}

/// <summary>The details of an alert that a provider names only by id, and bills for each look-up of.</summary>
[PrimaryKey(nameof(Provider), nameof(Id))]
internal sealed class WeatherAlertRow
{
    public required string Provider { get; init; }
    public required string Id { get; init; }

    [Column(TypeName = "jsonb")]
    public required string Alert { get; init; }
    public Instant AskedAt { get; init; }
}

/// <summary>Which of OpenWeatherMap's products a key was found to allow.</summary>
internal sealed class WeatherKeyRow
{
    [Key]
    public required string KeyHash { get; init; }
    public required string Product { get; init; }
    public Instant CheckedAt { get; init; }
}

/// <summary>Billable calls on one UTC day.</summary>
internal sealed class WeatherCallsRow
{
    [Key]
    public LocalDate Day { get; init; }
    public int Calls { get; init; }
}
