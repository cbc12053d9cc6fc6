using BotPlanner.Planning.Transit;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>A feed's routes, and their fares.</summary>
internal sealed class GtfsLines
{
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string?> agencies = [];

    public GtfsLines(GtfsArchive archive, GtfsNames names) => archive.Read("routes.txt", ["route_id"], row =>
        {
            var id = row.Required("route_id");
            var name = names.Of(row, "route_short_name", id)
                ?? names.Of(row, "route_long_name", id)
                ?? names.Of(row, "route_id", id)
                ?? new("");
            var line = new Line(id, name, VehicleOf(row.Whole("route_type") ?? 3));
            if (numbers.TryAdd(id, Lines.Count))
            {
                Lines.Add(line);
                agencies.Add(row["agency_id"]);
            }
        });

    public List<Line> Lines { get; } = [];

    public int? Find(string id) => numbers.TryGetValue(id, out var line) ? line : null;

    public List<Fare> Fares(GtfsArchive archive)
    {
        List<(string Fare, FareRule Rule, string? Zone)> rows = [];
        archive.Read("fare_rules.txt", ["fare_id"], row =>
            rows.Add(
                (
                    row.Required("fare_id"),
                    new(
                        row["route_id"] is { } route ? Find(route) ?? -1 : null,
                        row["origin_id"],
                        row["destination_id"]
                    ),
                    row["contains_id"]
                )
            )
        );
        var rules = rows.ToLookup(row => row.Fare);
        List<Fare> fares = [];
        archive.Read("fare_attributes.txt", ["fare_id", "price", "currency_type"], row =>
        {
            var own = rules[row.Required("fare_id")].ToList();
            var currency =
                row.Required("currency_type") is { Length: 3 } code && code.All(char.IsAsciiLetter)
                    ? code.ToUpperInvariant()
                    : throw row.Wrong("currency_type", "a code such as EUR");

            // Beside fares with rules, one without is for something that the feed does not say, such as a day pass.
            var holds = rows.Count == 0 ? Everywhere(row["agency_id"]) : own.Select(rule => rule.Rule).Distinct();
            fares.Add(
                new(new(row.Amount("price"), currency), [.. holds])
                {
                    MostChanges = row.Whole("transfers"),
                    Seconds = row.Whole("transfer_duration") is > 0 and var seconds ? seconds : null,
                    Zones = [.. own.Select(rule => rule.Zone).OfType<string>().Distinct()],
                }
            );
        });
        return fares;
    }

    // With the extended types, which come by the hundred.
    private static Vehicle VehicleOf(int type) =>
        type switch
        {
            0 or 5 or (>= 900 and < 1000) => Vehicle.Tram,
            1 or 12 or (>= 400 and < 700) => Vehicle.Metro,
            2 or (>= 100 and < 200) or (>= 300 and < 400) => Vehicle.Rail,
            3 or 11 or (>= 200 and < 300) or (>= 700 and < 900) => Vehicle.Bus,
            4 or (>= 1000 and < 1100) or (>= 1200 and < 1300) => Vehicle.Ferry,
            6 or (>= 1300 and < 1400) => Vehicle.CableCar,
            7 or (>= 1400 and < 1500) => Vehicle.Funicular,
            _ => Vehicle.Other,
        };

    private IEnumerable<FareRule> Everywhere(string? agency) =>
        agency is null || agencies.TrueForAll(other => (other ?? agency) == agency)
            ? [default]
            : agencies.Index().Where(line => line.Item == agency).Select(line => new FareRule(line.Index, null, null));
}
