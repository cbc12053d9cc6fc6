using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Weather;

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
    public required string Provider { get; init; }
    public WeatherScope Scope { get; init; }

    [Column(TypeName = "jsonb")]
    public string? Forecast { get; set; }
    public Instant? FailedAt { get; set; }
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
