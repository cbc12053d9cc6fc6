using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using NodaTime;

namespace BotPlanner.Worker.Maps;

internal sealed class MapMaker(MapSettings settings, Tiles tiles)
{
    /// <returns>A PNG for each of the dates that the plan has.</returns>
    public async Task<IReadOnlyList<Attachment>> DrawAsync(City city, Plan plan, IEnumerable<LocalDate> dates, CancellationToken cancel)
    {
        List<Attachment> pictures = [];
        foreach (var (index, day) in plan.Days.Index().Where(entry => dates.Contains(entry.Item.Date)))
        {
            var map = new DayMap(city, plan, index);
            List<Ground> grounds = [];
            foreach (var panel in map.Panels)
            {
                var cover = await tiles.CoverAsync(panel.View, cancel);
                grounds.Add(
                    new(
                        city,
                        cover,
                        cover.Count > 0 ? settings.Credit
                            : city.UsesOpenStreetMap ? MapSettings.OpenStreetMapCredit
                            : null
                    )
                );
            }

            pictures.Add(new($"{ButtonId.Of(day.Date)}.png", "image/png", map.Draw(grounds)));
        }

        return pictures;
    }
}
