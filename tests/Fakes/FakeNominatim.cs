using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace BotPlanner.Fakes;

/// <summary>
/// Nominatim's search, after its manual's "Search queries" and "Place Output". As its usage policy says, it refuses a
/// client that does not name itself, and more than one request a second.
/// </summary>
internal sealed class FakeNominatim : Loopback
{
    private long lastAt;

    /// <param name="Degrees">From its middle to the edge of its box.</param>
    public sealed record Entry(
        string DisplayName,
        double Lat,
        double Lon,
        string Country,
        double Importance = 0.7,
        double Degrees = 0.02,
        string Category = "boundary",
        string AddressType = "city"
    );

    public List<Entry> Entries { get; } = [];
    public ConcurrentQueue<string> Queries { get; } = [];
    public int Refusals { get; private set; }

    protected override Task HandleAsync(HttpContext http)
    {
        var query = http.Request.Query;
        var isTooSoon =
            Stopwatch.GetElapsedTime(Interlocked.Exchange(ref lastAt, Stopwatch.GetTimestamp())).TotalSeconds < 0.95;
        if (http.Request.Headers.UserAgent.Count == 0 || isTooSoon)
        {
            Refusals++;
            return RespondAsync(http, isTooSoon ? 429 : 403, "<html>Usage policy</html>");
        }

        if (http.Request.Path != "/search" || query["format"] != "jsonv2" || query["q"].Count != 1)
        {
            return RespondAsync(http, 400, """{"error": {"code": 400, "message": "Bad request."}}""");
        }

        Queries.Enqueue(query["q"]);
        static string Quoted(double number) => number.ToString("0.0000000", CultureInfo.InvariantCulture);
        var words = $"{query["q"]}".Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        var found = Entries
            .Where(entry => words.All(word => entry.DisplayName.Contains(word, StringComparison.OrdinalIgnoreCase)))
            .Select(
                (entry, index) =>
                    new
                    {
                        place_id = index + 1,
                        licence = "Data © OpenStreetMap contributors, ODbL 1.0. https://osm.org/copyright",
                        osm_type = "relation",
                        osm_id = index + 1,
                        lat = Quoted(entry.Lat),
                        lon = Quoted(entry.Lon),
                        category = entry.Category,
                        type = "administrative",
                        place_rank = 16,
                        importance = entry.Importance,
                        addresstype = entry.AddressType,
                        display_name = entry.DisplayName,
                        address = query["addressdetails"] == "1" ? new { country_code = entry.Country } : null,
                        boundingbox = new[]
                        {
                            entry.Lat - entry.Degrees,
                            entry.Lat + entry.Degrees,
                            entry.Lon - entry.Degrees,
                            entry.Lon + entry.Degrees,
                        }.Select(Quoted),
                    }
            );
        return RespondAsync(http, 200, JsonSerializer.Serialize(found));
    }
}
