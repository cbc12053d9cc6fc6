using System.Globalization;
using System.Xml;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>OpenStreetMap XML as the website, editors and Overpass write it.</summary>
internal static class OsmXml
{
    /// <param name="reader">At the root element.</param>
    public static IReadOnlyList<Feature> Read(InputFile file, XmlReader reader, Action progress)
    {
        var elements = new OsmElements(file);
        for (var count = 0; reader.Read(); count++)
        {
            if (reader is { NodeType: XmlNodeType.Element, Depth: 1 })
            {
                Add(file, elements, reader);
            }

            if (count % 20_000 == 0)
            {
                progress();
            }
        }

        return elements.Features();
    }

    private static void Add(InputFile file, OsmElements elements, XmlReader reader)
    {
        var kind = reader.LocalName;
        var id = Whole(reader, "id");
        var point = PointOf(reader);
        var isDeleted = reader.GetAttribute("action") == "delete" || reader.GetAttribute("visible") == "false";
        Dictionary<string, string> tags = [];
        List<(string? Type, long Id)> members = [];
        List<GeoPoint?> inline = [];
        for (var isOpen = !reader.IsEmptyElement; isOpen && reader.Read() && reader.Depth > 1; )
        {
            switch (
                reader switch
                {
                    { Depth: > SafeXml.MostDepth } => throw SafeXml.TooDeep(file),
                    { NodeType: XmlNodeType.Element } => reader.LocalName,
                    _ => reader.NodeType.ToString(),
                }
            )
            {
                case "tag":
                    tags[reader.GetAttribute("k") ?? ""] = reader.GetAttribute("v") ?? "";
                    break;
                case "nd" or "member" or "center":
                    members.AddRange(
                        reader.Depth == 2 && reader.LocalName != "center"
                            ? [(reader.GetAttribute("type"), Whole(reader, "ref"))]
                            : []
                    );
                    inline.AddRange(reader.LocalName == "nd" ? [PointOf(reader)] : [null, PointOf(reader), null]);
                    break;
                case nameof(XmlNodeType.Text) when kind == "remark":
                    MapJson.RefuseFailedQuery(file, reader.Value);
                    break;
            }
        }

        switch (isDeleted ? null : kind)
        {
            case "node" when point is not null:
                elements.Node(id, point.Value, tags);
                break;
            case "way":
                elements.Way(id, [.. members.Select(member => member.Id)], tags, OsmElements.Pieces(inline));
                break;
            case "relation":
                elements.Relation(id, members, tags, OsmElements.Pieces(inline));
                break;
        }
    }

    private static long Whole(XmlReader reader, string name) =>
        long.TryParse(reader.GetAttribute(name), CultureInfo.InvariantCulture, out var number) ? number : 0;

    private static GeoPoint? PointOf(XmlReader reader) =>
        double.TryParse(reader.GetAttribute("lat"), CultureInfo.InvariantCulture, out var lat)
        && double.TryParse(reader.GetAttribute("lon"), CultureInfo.InvariantCulture, out var lon)
            ? new(lat, lon)
            : null;
}
