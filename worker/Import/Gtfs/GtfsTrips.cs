using BotPlanner.Planning.Transit;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>Reads the three tables that make up a feed's trips.</summary>
internal sealed class GtfsTrips(GtfsArchive archive, GtfsNames names, GtfsStops stops, GtfsLines lines)
{
    public const string Trips = "trips.txt";
    public const string StopTimes = "stop_times.txt";
    private const string Frequencies = "frequencies.txt";

    /// <summary>A row may stand for very many trips, and each takes memory.</summary>
    private const int MostRepeats = 2_000_000;

    /// <summary>Null for one that was left out, whose calls then need no complaint of their own.</summary>
    private readonly Dictionary<string, GtfsTrip?> trips = [];
    private readonly Dictionary<string, Label> signs = [];
    private int repeats;

    public IEnumerable<GtfsTrip> Read(IReadOnlyDictionary<string, Service> services)
    {
        archive.Read(Trips, ["route_id", "service_id", "trip_id"], row =>
            trips.TryAdd(row.Required("trip_id"), TripOf(row, services))
        );
        archive.Read(StopTimes, ["trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence"], AddCall);
        archive.Read(Frequencies, ["trip_id", "start_time", "end_time", "headway_secs"], AddFrequency);
        return trips.Values.OfType<GtfsTrip>();
    }

    private GtfsTrip? TripOf(GtfsRow row, IReadOnlyDictionary<string, Service> services)
    {
        var service = row.Required("service_id");
        if (lines.Find(row.Required("route_id")) is not { } line)
        {
            archive.Skip(Trips, row.Number, $"there is no route {GtfsRow.Quoted(row.Required("route_id"))}");
            return null;
        }

        if (!services.ContainsKey(service))
        {
            archive.Skip(Trips, row.Number, $"the calendar has no service {GtfsRow.Quoted(service)}");
            return null;
        }

        return new(
            row.Number,
            line,
            service,
            SignOf(row, "trip_headsign"),
            row["shape_id"],
            row["wheelchair_accessible"] == "2"
        );
    }

    private void AddCall(GtfsRow row)
    {
        var arrives = row.Time("arrival_time");
        var leaves = row.Time("departure_time") ?? arrives ?? -1;
        var sequence = row.RequiredWhole("stop_sequence");

        // A row without a stop is for a service on demand, within an area.
        if (
            Find(row, StopTimes) is not { } trip
            || (row["stop_id"] is null && (row["location_id"] ?? row["location_group_id"]) is not null)
        )
        {
            return;
        }

        if (stops.HaltOf(row.Required("stop_id")) is not { } halt)
        {
            archive.Skip(
                StopTimes,
                row.Number,
                $"stops.txt gives no position for the stop {GtfsRow.Quoted(row.Required("stop_id"))}"
            );
            return;
        }

        // Type 2 must be ordered by telephone, which no plan can count on.
        var call =
            (row["pickup_type"] is "1" or "2" ? Call.Passes : Call.PicksUp)
            | (row["drop_off_type"] is "1" ? Call.Passes : Call.SetsDown);
        trip.Calls.Add(new(sequence, row.Number, halt, arrives ?? leaves, leaves, call, SignOf(row, "stop_headsign")));
    }

    private void AddFrequency(GtfsRow row)
    {
        var starts = row.RequiredTime("start_time");
        var until = row.RequiredTime("end_time");
        var headway = row.RequiredWhole("headway_secs") is > 0 and < 1_000_000 and var seconds
            ? seconds
            : throw row.Wrong("headway_secs", "a time between vehicles");
        until += until < starts ? NodaTime.NodaConstants.SecondsPerDay : 0;
        var isExact = row["exact_times"] == "1";
        repeats += isExact ? Math.Max(0, until - starts) / headway : 0;
        Find(row, Frequencies)
            ?.Frequencies.Add(
                repeats > MostRepeats
                    ? throw row.Fault("headway_secs", $"the table makes more than the limit of {MostRepeats} trips")
                    : new(starts, until, headway, isExact)
            );
    }

    private GtfsTrip? Find(GtfsRow row, string table)
    {
        if (!trips.TryGetValue(row.Required("trip_id"), out var trip))
        {
            archive.Skip(table, row.Number, $"there is no trip {GtfsRow.Quoted(row.Required("trip_id"))}");
        }

        return trip;
    }

    private Label? SignOf(GtfsRow row, string field)
    {
        if (row[field] is not { } text)
        {
            return null;
        }

        if (
            !signs.TryGetValue(text, out var sign) && (sign = names.Of(row, field, row.Required("trip_id"))) is not null
        )
        {
            signs[text] = sign;
        }

        return sign;
    }
}
