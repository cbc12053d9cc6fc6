using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Streets;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Worker.Maps;

/// <summary>All that a trip's maps are drawn from.</summary>
internal sealed record MappedTrip(City City, Plan Plan, Gait Gait);

internal sealed class MapMaker(MapSettings settings, Tiles tiles)
{
    /// <returns>A PNG for each of the dates that the plan has.</returns>
    public async Task<IReadOnlyList<Attachment>> DrawAsync(
        MappedTrip trip,
        IEnumerable<LocalDate> dates,
        CancellationToken cancel
    )
    {
        var (city, plan, gait) = trip;
        List<Attachment> pictures = [];
        foreach (var (index, day) in plan.Days.Index().Where(entry => dates.Contains(entry.Item.Date)))
        {
            var map = new DayMap(
                city,
                plan,
                index,
                await LowPriority.RunAsync(() => TracksOf(day, new(city.Infrastructure, gait)))
            );
            List<Ground> grounds = [];
            foreach (var panel in map.Panels)
            {
                var cover =
                    city.Infrastructure.HasStreets && !settings.IsChosen
                        ? []
                        : await tiles.CoverAsync(panel.View, cancel);
                grounds.Add(new(city, cover, CreditFor(cover.Count > 0, city)));
            }

            pictures.Add(
                new($"{StableKey.Join(day.Date)}.png", "image/png", await LowPriority.RunAsync(() => map.Draw(grounds)))
            );
        }

        return pictures;
    }

    private static List<Track> TracksOf(PlanDay day, Tracks tracks) =>
        [
            .. day.Stops.SelectMany(
                (stop, position) =>
                    stop is { Place: { } place, Travel.Minutes: > 0 }
                        ? tracks.Of(day.PlaceBefore(position).Point, place.Point, stop.Travel)
                        : []
            ),
        ];

    private string? CreditFor(bool hasTiles, City city)
    {
        if (hasTiles)
        {
            return settings.Credit;
        }

        return city.UsesOpenStreetMap ? Credits.OpenStreetMapText : null;
    }
}
