using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using OsmSharp;

namespace BotPlanner.Fakes;

/// <summary>
/// Overpass, after its user's manual: it runs unions of tag filters in a box, and <c>is_in</c>, on real map data. Any
/// other query is a parse error, and one that it gives up on ends in a remark, with status 200.
/// </summary>
internal sealed class FakeOverpass(IEnumerable<OsmGeo> map) : Loopback
{
    private const string Box = @"(-?[0-9.]+),(-?[0-9.]+),(-?[0-9.]+),(-?[0-9.]+)";
    private const string Filter = """\["([a-z_:]+)"(?:([=~])"([^"]*)")?\]""";

    private readonly Dictionary<(OsmGeoType, long), OsmGeo> elements = map.ToDictionary(element =>
        (element.Type, element.Id.Value)
    );

    /// <summary>The tags of the areas around any point.</summary>
    public List<Dictionary<string, string>> Areas { get; } = [];

    /// <summary>A box that is taller runs out of time, with half of its answer.</summary>
    public double MostDegrees { get; set; } = 180;

    /// <summary>No map data is sent until this ends.</summary>
    public Task Gate { get; set; } = Task.CompletedTask;
    public ConcurrentQueue<string> Queries { get; } = [];

    protected override async Task HandleAsync(HttpContext http)
    {
        if (http.Request.Path != "/api/interpreter" || http.Request.Headers.UserAgent.Count == 0)
        {
            await RespondAsync(http, 406, "<html>Not Acceptable</html>");
            return;
        }

        var query = Regex.Replace($"{(await http.Request.ReadFormAsync())["data"]}", @"\n", "");
        Queries.Enqueue(query);
        if (
            Regex.Match(
                query,
                $@"^\[out:json\]\[timeout:[0-9]+\];is_in\(-?[0-9.]+,-?[0-9.]+\);area\._{Filter};out tags;$"
            ) is
            { Success: true } isIn
        )
        {
            await AnswerAsync(
                http,
                Areas
                    .Where(tags => tags.ContainsKey(isIn.Groups[1].Value))
                    .Select(
                        (tags, index) =>
                            new
                            {
                                type = "area",
                                id = 3_600_000_001L + index,
                                tags,
                            }
                    ),
                remark: null
            );
            return;
        }

        var parts = Regex.Match(
            query,
            $@"^\[out:json\]\[timeout:[0-9]+\]\[bbox:{Box}\];\((?<statement>(?:nwr|node|way|relation)(?:{Filter})+;)+\);out geom\((?<clip>[-0-9.,]+)\);$"
        );
        if (!parts.Success)
        {
            await RespondAsync(http, 400, "<html><p><strong>Error</strong>: line 1: parse error</p></html>");
            return;
        }

        await Gate;
        double[] box =
        [
            .. parts
                .Groups.Values.Skip(1)
                .Take(4)
                .Select(part => double.Parse(part.Value, CultureInfo.InvariantCulture)),
        ];
        double[] clip =
        [
            .. parts.Groups["clip"].Value.Split(',').Select(part => double.Parse(part, CultureInfo.InvariantCulture)),
        ];
        var statements = parts.Groups["statement"].Captures.Select(statement => Selector(statement.Value)).ToList();
        var found = elements
            .Values.Where(element =>
                element.Tags?.Count > 0
                && statements.Exists(selects => selects(element))
                && NodesOf(element).Any(node => IsIn(box, node))
            )
            .ToList();
        var givesUp = box[2] - box[0] > MostDegrees;
        await AnswerAsync(
            http,
            found.Take(givesUp ? found.Count / 2 : found.Count).Select(element => Describe(element, clip)),
            givesUp ? "runtime error: Query timed out in \"print\" at line 1 after 121 seconds." : null
        );
    }

    private static Task AnswerAsync(HttpContext http, IEnumerable<object> found, string? remark) =>
        RespondAsync(
            http,
            200,
            JsonSerializer.Serialize(
                new
                {
                    version = 0.6,
                    generator = "Overpass API",
                    elements = found,
                    remark,
                }
            )
        );

    private static bool IsIn(double[] box, Node? node) =>
        node?.Latitude >= box[0] && node.Longitude >= box[1] && node.Latitude <= box[2] && node.Longitude <= box[3];

    private static Func<OsmGeo, bool> Selector(string statement)
    {
        var type = statement.Split('[')[0];
        var filters = Regex
            .Matches(statement, Filter)
            .Select(filter => (Key: filter.Groups[1].Value, Sign: filter.Groups[2].Value, filter.Groups[3].Value))
            .ToList();
        return element =>
            (type == "nwr" || type.Equals($"{element.Type}", StringComparison.OrdinalIgnoreCase))
            && filters.TrueForAll(filter =>
                element.Tags.TryGetValue(filter.Key, out var value)
                && (
                    filter.Sign == ""
                    || (filter.Sign == "=" ? value == filter.Value : Regex.IsMatch(value, filter.Value))
                )
            );
    }

    private IEnumerable<Node?> NodesOf(OsmGeo? element) =>
        element switch
        {
            Node node => [node],
            Way way => way.Nodes.Select(id => (Node?)elements.GetValueOrDefault((OsmGeoType.Node, id))),
            Relation relation => relation
                .Members.Where(member => member.Type != OsmGeoType.Relation)
                .SelectMany(member => NodesOf(elements.GetValueOrDefault((member.Type, member.Id)))),
            _ => [],
        };

    private object Describe(OsmGeo element, double[] clip)
    {
        var tags = element.Tags.DistinctBy(tag => tag.Key).ToDictionary(tag => tag.Key, tag => tag.Value);
        object Geometry(OsmGeo? line) =>
            NodesOf(line).Select(node => IsIn(clip, node) ? new { lat = node.Latitude, lon = node.Longitude } : null);
        return element switch
        {
            Node node => new
            {
                type = "node",
                id = node.Id,
                lat = node.Latitude,
                lon = node.Longitude,
                tags,
            },
            Way way => new
            {
                type = "way",
                id = way.Id,
                nodes = way.Nodes,
                geometry = Geometry(way),
                tags,
            },
            _ => new
            {
                type = "relation",
                id = element.Id,
                members = ((Relation)element)
                    .Members.Where(member => member.Type == OsmGeoType.Way)
                    .Select(member => new
                    {
                        type = "way",
                        @ref = member.Id,
                        role = member.Role,
                        geometry = Geometry(elements.GetValueOrDefault((member.Type, member.Id))),
                    }),
                tags,
            },
        };
    }
}
