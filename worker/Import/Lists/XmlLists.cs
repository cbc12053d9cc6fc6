using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using BotPlanner.Planning.Geometry;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Osm;

namespace BotPlanner.Worker.Import.Lists;

/// <summary>KML's placemarks and GPX's waypoints, in any version and with any app's extensions.</summary>
internal static partial class XmlLists
{
    public const int MostMegabytes = InputFile.UsualMegabytes;

    public static void Kml(List<InputFile> files, Entries entries)
    {
        var roots = files.ConvertAll(Load);
        var placemarks = roots.SelectMany(root => All(root, "Placemark")).ToList();
        if (placemarks.Count == 0 && roots.Exists(root => All(root, "NetworkLink").Any()))
        {
            throw files[0]
                .Fault(
                    "it only links to a map on the web. In My Maps, export it again without \"Keep data up to date\"."
                );
        }

        var hasOwnPins = !placemarks.TrueForAll(IsInDirections);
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
                entries.PassOver(ImportNotes.Lines);
                continue;
            }

            if (hasOwnPins && IsInDirections(placemark))
            {
                entries.PassOver(ImportNotes.RouteEnds);
                continue;
            }

            List<string> types = [.. All(placemark, "featureTypes").Elements().Select(type => type.Value)];
            if (PinTypes.IsErrand(types, Child(placemark, "name")))
            {
                entries.PassOver(ImportNotes.Errands);
                continue;
            }

            var folders = placemark
                .Ancestors()
                .Where(one => one.Name.LocalName == "Folder")
                .Select(one => Child(one, "name"));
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
                    .. Translations(placemark),
                    .. data,
                    // My Maps repeats the data as the description.
                    ("description", data.Count > 0 ? null : Plain(Child(placemark, "description"))),
                    ("folder", PinTypes.Category(types) ?? PinTypes.Category(folders, Child(placemark, "styleUrl"))),
                ]
            );
        }
    }

    public static void Gpx(InputFile file, Entries entries)
    {
        foreach (var item in Load(file).Elements())
        {
            List<string> types = [.. All(item, "amenity_subtype").Concat(All(item, "icon")).Select(type => type.Value)];
            var note = Child(item, "desc") ?? Child(item, "cmt");
            if (item.Name.LocalName is "trk" or "rte")
            {
                entries.PassOver(ImportNotes.Lines);
            }
            else if (item.Name.LocalName == "wpt" && PinTypes.IsErrand(types, Child(item, "name")))
            {
                entries.PassOver(ImportNotes.Errands);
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
                            PinTypes.Category(types)
                                ?? new[] { Child(item, "type"), Child(item, "sym") }.FirstOrDefault(text =>
                                    Tables.KindWords.In(text ?? "") is not null
                                )
                        ),
                        ("description", Plain(note)),
                        ("opening_hours", All(item, "amenity_opening_hours").FirstOrDefault()?.Value),
                    ]
                );
            }
        }
    }

    /// <summary>Organic Maps gives the map's names in many languages, of which these are of use to our travellers.</summary>
    private static IEnumerable<(string, string?)> Translations(XElement placemark) =>
        from name in All(placemark, "lang")
        let code = name.Attribute("code")?.Value
        where name.Parent?.Name.LocalName == "name" && code is "en" or "pt" or "zh"
        select (Tables.PlaceCells.NamePrefix + code, (string?)name.Value);

    /// <summary>My Maps writes directions as a folder: the route, then a pin with the address of each of its ends.</summary>
    private static bool IsInDirections(XElement placemark) =>
        placemark.Parent is { Name.LocalName: "Folder" } folder
        && All(folder, "Placemark").First() is var route
        && route.Elements().Any(one => one.Name.LocalName == "LineString")
        && Child(route, "name") is { } name
        && name == Child(folder, "name");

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

    private static string Plain(string? html) =>
        WebUtility.HtmlDecode(
            Tag()
                .Replace(html ?? "", tag =>
                    tag.Value.StartsWith("<br", StringComparison.OrdinalIgnoreCase) ? "\n" : " "
                )
        );

    [GeneratedRegex(
        @"(-?[0-9]{1,9}(?:\.[0-9]+)?(?:e-[0-9]+)?)\s*,\s*(-?[0-9]{1,9}(?:\.[0-9]+)?(?:e-[0-9]+)?)(?:\s*,\s*\S+)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Corner();

    [GeneratedRegex("</?[a-z][^<>]*>", RegexOptions.IgnoreCase)]
    private static partial Regex Tag();
}
