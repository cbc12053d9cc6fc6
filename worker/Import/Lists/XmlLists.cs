using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using BotPlanner.Planning.Geometry;
using BotPlanner.Worker.Import.Osm;

namespace BotPlanner.Worker.Import.Lists;

/// <summary>KML's placemarks and GPX's waypoints, in any version and with any app's extensions.</summary>
internal static partial class XmlLists
{
    public const int MostMegabytes = InputFile.UsualMegabytes;

    public static void Kml(InputFile file, Entries entries)
    {
        var root = Load(file);
        var placemarks = All(root, "Placemark").ToList();
        if (placemarks.Count == 0 && All(root, "NetworkLink").Any())
        {
            throw file.Fault(
                "it only links to a map on the web. In My Maps, export it again without \"Keep data up to date\"."
            );
        }

        foreach (var placemark in placemarks)
        {
            var shapes = All(placemark, "Point")
                .Concat(All(placemark, "outerBoundaryIs"))
                .Select(Corners)
                .Where(part => part.Length > 0)
                .ToList();
            if (
                shapes.Count == 0
                && placemark.Descendants().Any(one => one.Name.LocalName is "LineString" or "Track" or "LinearRing")
            )
            {
                entries.PassOverLine();
                continue;
            }

            // Organic Maps gives OpenStreetMap's type, as in tourism-museum.
            var type = All(placemark, "featureTypes").Elements().FirstOrDefault()?.Value.Split('-')
                is [_, var value, ..]
                ? value
                : null;
            var data = All(placemark, "Data")
                .Concat(All(placemark, "SimpleData"))
                .Select(one =>
                    (Name: one.Attribute("name")?.Value ?? "", Value: (string?)Plain(Child(one, "value") ?? one.Value))
                )
                .ToList();
            entries.Add(
                shapes.Count == 0
                    ? null
                    : new Feature(
                        "",
                        new Dictionary<string, string>(),
                        shapes[0].Length == 1 ? shapes[..1] : shapes
                    ).Point,
                [
                    ("name", Child(placemark, "name")),
                    .. data,
                    // My Maps repeats the data as the description.
                    ("description", data.Count > 0 ? null : Plain(Child(placemark, "description"))),
                    (
                        "folder",
                        type
                            ?? placemark
                                .Ancestors()
                                .Where(one => one.Name.LocalName == "Folder")
                                .Select(one => Child(one, "name"))
                                .FirstOrDefault(IsTelling)
                    ),
                ]
            );
        }
    }

    public static void Gpx(InputFile file, Entries entries)
    {
        foreach (var item in Load(file).Elements())
        {
            if (item.Name.LocalName is "trk" or "rte")
            {
                entries.PassOverLine();
            }
            else if (item.Name.LocalName == "wpt")
            {
                entries.Add(
                    null,
                    [
                        ("name", Child(item, "name")),
                        ("lat", item.Attribute("lat")?.Value),
                        ("lon", item.Attribute("lon")?.Value),
                        (
                            "category",
                            new[] { Child(item, "type"), Child(item, "sym") }.FirstOrDefault(text =>
                                Tables.KindWords.In(text ?? "") is not null
                            )
                        ),
                        ("description", Plain(Child(item, "desc") ?? Child(item, "cmt"))),
                    ]
                );
            }
        }
    }

    /// <returns>Null for an archive that holds no KML.</returns>
    public static InputFile? Unpacked(InputFile file)
    {
        using var zip = Unzip.Open(file, int.MaxValue, "the archive is damaged or cut short.");
        var entry = zip
            .Entries.Where(one =>
                one.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase) && !one.Name.StartsWith('.')
            )
            .MaxBy(one => one.Length);
        if (entry is null)
        {
            return null;
        }

        try
        {
            using var content = entry.Open();
            var bytes = entry.Length is >= 0 and <= MostMegabytes << 20
                ? new byte[entry.Length]
                : throw file.Fault($"it unpacks to more than the limit of {MostMegabytes} MB.");
            content.ReadExactly(bytes);
            return file with { Bytes = bytes };
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or NotSupportedException)
        {
            throw file.Fault("the archive is damaged, cut short or has a password.");
        }
    }

    private static XElement Load(InputFile file)
    {
        if (file.Bytes.Length > MostMegabytes << 20)
        {
            throw file.Fault($"the file is over the limit of {MostMegabytes} MB for a list.");
        }

        return SafeXml.Read(file, (reader, _) => IsShallow(reader))
            ? SafeXml.Read(file, (reader, _) => XElement.Load(reader))
            : throw SafeXml.TooDeep(file);
    }

    private static bool IsShallow(XmlReader reader)
    {
        while (reader.Read())
        {
            if (reader.Depth > SafeXml.MostDepth)
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsTelling(string? folder) => !string.IsNullOrWhiteSpace(folder) && !Untelling().IsMatch(folder);

    private static IEnumerable<XElement> All(XElement parent, string name) =>
        parent.Descendants().Where(one => one.Name.LocalName == name);

    private static string? Child(XElement parent, string name) =>
        parent.Elements().FirstOrDefault(one => one.Name.LocalName == name)?.Value;

    private static GeoPoint[] Corners(XElement shape) =>
        [
            .. Corner()
                .Matches(All(shape, "coordinates").FirstOrDefault()?.Value ?? "")
                .Select(corner => new GeoPoint(
                    double.Parse(corner.Groups[2].Value, CultureInfo.InvariantCulture),
                    double.Parse(corner.Groups[1].Value, CultureInfo.InvariantCulture)
                )),
        ];

    private static string Plain(string? html) => WebUtility.HtmlDecode(Tag().Replace(html ?? "", " "));

    [GeneratedRegex(
        @"(-?[0-9]{1,9}(?:\.[0-9]+)?(?:e-[0-9]+)?)\s*,\s*(-?[0-9]{1,9}(?:\.[0-9]+)?(?:e-[0-9]+)?)(?:\s*,\s*\S+)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Corner();

    [GeneratedRegex("</?[a-z][^<>]*>", RegexOptions.IgnoreCase)]
    private static partial Regex Tag();

    // A layer's default name, a day of the trip or an imported file.
    [GeneratedRegex(
        @"[0-9]|untitled|sem (título|nome)|sin (título|nombre)|sans titre|unbenannt|未命名|無題|无标题|\.(csv|xlsx|kml)|waypoints|^my |第.天|day\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Untelling();
}
