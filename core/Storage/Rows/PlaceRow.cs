using System.ComponentModel.DataAnnotations.Schema;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Time;
using BotPlanner.Storage.Format;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Rows;

[PrimaryKey(nameof(CityId), nameof(Id))]
internal sealed class PlaceRow
{
    public required string CityId { get; init; }
    public required string Id { get; init; }
    public PlaceKind Kind { get; init; }
    public required string Name { get; init; }

    [Column(TypeName = "jsonb")]
    public required string Names { get; init; }
    public required string[] Aliases { get; init; }
    public required string Category { get; init; }
    public required string Area { get; init; }
    public double Lat { get; init; }
    public double Lon { get; init; }
    public bool Indoor { get; init; }
    public string? OpeningHours { get; init; }
    public string? HoursSource { get; init; }
    public int LastEntryMinutes { get; init; }
    public int VisitMin { get; init; }
    public int VisitMax { get; init; }
    public int Popularity { get; init; }
    public int? Reviews { get; init; }
    public string? PartOf { get; init; }
    public string? BestTime { get; init; }
    public Wheelchair? Wheelchair { get; init; }
    public Ticket? Ticket { get; init; }
    public int? MinAge { get; init; }
    public string? Source { get; init; }

    public static PlaceRow From(string cityId, Place place) =>
        new()
        {
            CityId = cityId,
            Id = place.Id,
            Kind = place.Kind,
            Name = place.Name,
            Names = StoredJson.Write(place.Names),
            Aliases = [.. place.Aliases],
            Category = place.Category,
            Area = place.Area,
            Lat = place.Point.Lat,
            Lon = place.Point.Lon,
            Indoor = place.Indoor,
            OpeningHours = place.OpeningHours,
            HoursSource = place.HoursSource,
            LastEntryMinutes = place.LastEntryMinutes,
            VisitMin = place.VisitMin,
            VisitMax = place.VisitMax,
            Popularity = place.Popularity,
            Reviews = place.Reviews,
            PartOf = place.PartOf,
            BestTime = place.BestTime?.ToString(),
            Wheelchair = place.Wheelchair,
            Ticket = place.Ticket,
            MinAge = place.MinAge,
            Source = place.Source,
        };

    public Place ToPlace() =>
        new()
        {
            Id = Id,
            Kind = Kind,
            Name = Name,
            Names = StoredJson.Read<Dictionary<string, string>>(Names),
            Aliases = Aliases,
            Category = Category,
            Area = Area,
            Point = new(Lat, Lon),
            Indoor = Indoor,
            OpeningHours = OpeningHours,
            HoursSource = HoursSource,
            LastEntryMinutes = LastEntryMinutes,
            VisitMin = VisitMin,
            VisitMax = VisitMax,
            Popularity = Popularity,
            Reviews = Reviews,
            PartOf = PartOf,
            BestTime = BestTime is null ? null : TimeRange.Parse(BestTime),
            Wheelchair = Wheelchair,
            Ticket = Ticket,
            MinAge = MinAge,
            Source = Source,
        };
}
