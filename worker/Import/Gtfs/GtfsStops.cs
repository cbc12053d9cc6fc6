using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Transit;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>A feed's stops. Only those that a vehicle calls at become halts.</summary>
internal sealed class GtfsStops
{
    private readonly Dictionary<string, Entry> stops = [];
    private readonly Dictionary<string, int> numbers = [];

    public GtfsStops(GtfsArchive archive, GtfsNames names) =>
        archive.Read("stops.txt", ["stop_id", "stop_lat", "stop_lon"], row =>
        {
            var id = row.Required("stop_id");
            var point = (row["stop_lat"] ?? row["stop_lon"]) is null ? default : row.Point("stop_lat", "stop_lon");
            stops.TryAdd(
                id,
                new(
                    names.Of(row, "stop_name", id),
                    point,
                    row.Name("stop_code"),
                    row["zone_id"],
                    row["wheelchair_boarding"],
                    row["parent_station"]
                )
            );
        });

    public List<Halt> Halts { get; } = [];

    /// <returns>Null where there is no such stop, or it has no position.</returns>
    public int? HaltOf(string id)
    {
        if (numbers.TryGetValue(id, out var number))
        {
            return number;
        }

        var stop = stops.GetValueOrDefault(id);
        var station = stops.GetValueOrDefault(stop?.Parent ?? "");
        if (
            stop is null
            || (stop.Point == default ? station?.Point ?? default : stop.Point) is var point && point == default
        )
        {
            return null;
        }

        Halts.Add(
            new(id, stop.Name ?? station?.Name ?? new(stop.Code ?? GtfsRow.Quoted(id).Trim('"')), point)
            {
                Code = stop.Code,
                FareZone = stop.Zone ?? station?.Zone,
                BarsWheels = (stop.Wheels is null or "0" ? station?.Wheels : stop.Wheels) == "2",
            }
        );
        return numbers[id] = Halts.Count - 1;
    }

    /// <summary>A station's rule holds for its platforms, unless they have their own. Those for certain lines or trips are left out.</summary>
    public List<ChangeRule> ChangeRules(GtfsArchive archive)
    {
        var platforms = numbers.ToLookup(halt => stops[halt.Key].Parent, halt => halt.Value);
        IEnumerable<int> At(string id) => numbers.TryGetValue(id, out var halt) ? [halt] : platforms[id];
        List<(bool IsOfStation, ChangeRule Rule)> rules = [];
        archive.Read("transfers.txt", [], row =>
        {
            if (
                row["from_stop_id"] is { } start
                && row["to_stop_id"] is { } end
                && (row["from_route_id"] ?? row["to_route_id"] ?? row["from_trip_id"] ?? row["to_trip_id"]) is null
                && (ChangeKind)(row.Whole("transfer_type") ?? 0) is var kind
                && Enum.IsDefined(kind)
            )
            {
                var seconds = Math.Min(row.Whole("min_transfer_time") ?? 0, NodaTime.NodaConstants.SecondsPerDay);
                rules.AddRange(
                    from one in At(start)
                    from other in At(end)
                    select (!numbers.ContainsKey(start), new ChangeRule(one, other, kind, seconds))
                );
            }
        });
        return [.. rules.OrderBy(entry => entry.IsOfStation).Select(entry => entry.Rule)];
    }

    private sealed record Entry(
        Label? Name,
        GeoPoint Point,
        string? Code,
        string? Zone,
        string? Wheels,
        string? Parent
    );
}
