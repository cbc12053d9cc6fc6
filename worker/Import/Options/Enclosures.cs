using BotPlanner.Planning.Places;

namespace BotPlanner.Worker.Import.Options;

/// <summary>A sight inside another has that one's hours and ticket, unless it has its own.</summary>
internal static class Enclosures
{
    private const int Deepest = 4;

    public static List<Place> Inherit(IEnumerable<Place> places)
    {
        var all = places.ToList();
        for (var depth = 0; depth < Deepest; depth++)
        {
            var byId = all.ToDictionary(place => place.Id);
            all = all.ConvertAll(part =>
                byId.GetValueOrDefault(part.PartOf ?? "") is { } whole && Encloses(whole, part)
                    ? Inside(whole, part)
                    : part
            );
        }

        return all;
    }

    // A museum in an open park keeps a museum's hours.
    private static bool Encloses(Place whole, Place part) =>
        whole.Category is not ("square" or "street" or "bridge") && (whole.HasGate || whole.Indoor || !part.Indoor);

    private static Place Inside(Place whole, Place part)
    {
        var takesHours =
            whole.OpeningHours is not (null or "24/7")
            && (part.OpeningHours is null || (part.OpeningHours == "24/7" && whole.HasGate));
        return part with
        {
            OpeningHours = takesHours ? whole.OpeningHours : part.OpeningHours,
            HoursSource = takesHours ? whole.HoursSource : part.HoursSource,
            LastEntryMinutes = takesHours ? whole.LastEntryMinutes : part.LastEntryMinutes,
            Ticket = part.Ticket ?? (whole.Ticket == Ticket.Free ? null : whole.Ticket),
        };
    }
}
