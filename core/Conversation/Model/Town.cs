using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>A town that a search of the world's map has found, and that may become a city.</summary>
/// <param name="Region">What tells it from others of its name, such as "Texas, United States".</param>
/// <param name="Box">The part of it that is fetched.</param>
internal sealed record Town(string Id, string Name, string Region, GeoPoint Centre, Bounds Box)
{
    /// <summary>Its ISO code.</summary>
    public string? Country { get; init; }

    public string Zone { get; init; } = "UTC";

    /// <summary>Enough of a city to ask for dates in, while its places are on their way.</summary>
    public City AsPlaceholder() =>
        new(
            new(Id, Name, DateTimeZoneProviders.Tzdb[Zone]) { IsRemoved = true },
            [
                new()
                {
                    Id = Id,
                    Name = Name,
                    Point = Centre,
                    Category = CategoryProfile.DefaultCategory,
                    VisitMin = 1,
                    VisitMax = 1,
                    Popularity = 1,
                },
            ],
            new Dictionary<LocalDate, string>()
        );
}

internal enum DownloadFault
{
    /// <summary>The day's downloads are used up.</summary>
    Capped,
    Unanswered,
    NothingToSee,

    /// <summary>The operator has taken that city off.</summary>
    Removed,
}
