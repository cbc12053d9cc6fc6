using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Storage.Cities;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Rows;

internal sealed class CityRow
{
    public required string Id { get; init; }
    public string Name { get; set; } = "";
    public string Zone { get; set; } = "";
    public string? DefaultStart { get; set; }
    public string? Language { get; set; }

    public string? WarningsUrl { get; set; }
    public string[]? WarningRegions { get; set; }

    /// <summary>Its rows stay, so that stored trips carry on.</summary>
    public bool Removed { get; set; }

    /// <summary>It came with the product, so a newer bundled table may replace it.</summary>
    public bool Bundled { get; set; }

    /// <summary>Set for a private city, which only that chat sees.</summary>
    public long? ChatId { get; init; }

    /// <summary>The platform's id of whoever sent a group's private city.</summary>
    public string? Sender { get; init; }

    /// <summary>New with every change to the city, which tells each process to drop its snapshot.</summary>
    public Guid Revision { get; set; }
    public List<PlaceRow> Places { get; } = [];
    public List<HolidayRow> Holidays { get; } = [];

    public CityInfo ToInfo() =>
        new(Id, Name, DateTimeZoneProviders.Tzdb[Zone], DefaultStart, Language)
        {
            WarningsUrl = WarningsUrl,
            WarningRegions = WarningRegions ?? [],
            IsRemoved = Removed,
            IsPrivate = ChatId is not null,
        };
}

/// <summary>A city's <see cref="PackedInfrastructure"/>.</summary>
internal sealed class CityStreetsRow
{
    [Key]
    public required string CityId { get; init; }
    public byte[]? Map { get; init; }
    public byte[]? Timetables { get; init; }

    [Column(TypeName = "jsonb")]
    public string? Tariff { get; init; }
}

/// <summary>Not tied to a place's row, which every import writes anew.</summary>
[PrimaryKey(nameof(CityId), nameof(PlaceId), nameof(First), nameof(Last))]
internal sealed class ClosureRow
{
    public required string CityId { get; init; }
    public required string PlaceId { get; init; }
    public LocalDate First { get; init; }
    public LocalDate Last { get; init; }
}

[PrimaryKey(nameof(CityId), nameof(Date))]
internal sealed class HolidayRow
{
    public required string CityId { get; init; }
    public required LocalDate Date { get; init; }
    public required string Name { get; init; }
}

[PrimaryKey(nameof(CityId), nameof(Date))]
internal sealed class CrowdRow
{
    public required string CityId { get; init; }
    public required LocalDate Date { get; init; }
    public required string Name { get; init; }
    public required CrowdLevel Level { get; init; }
}

/// <summary>
/// The bundled table that was last seeded. It outlives its city, so that a removed city stays removed.
/// </summary>
internal sealed class SeedRow
{
    [Key]
    public required string CityId { get; init; }
    public required string Fingerprint { get; set; }
}

/// <summary>The start of an item's article, as fetched for readers of one language.</summary>
[PrimaryKey(nameof(Wikidata), nameof(Language))]
internal sealed class SummaryRow
{
    public required string Wikidata { get; init; }
    public required string Language { get; init; }

    /// <summary>Null where there is no article.</summary>
    public string? Text { get; init; }
    public string? Url { get; init; }
    public Instant AskedAt { get; init; }
}

/// <summary>How often the map services were asked on one UTC day.</summary>
internal sealed class MapCallsRow
{
    [Key]
    public LocalDate Day { get; init; }
    public int Searches { get; init; }
    public int Downloads { get; init; }
}
