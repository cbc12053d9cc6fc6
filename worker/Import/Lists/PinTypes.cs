using System.Text.RegularExpressions;
using BotPlanner.Planning.Places;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Worker.Import.Lists;

/// <summary>What map apps say a pin is: by OpenStreetMap's types, by its icon or by its folder.</summary>
internal static partial class PinTypes
{
    private static readonly HashSet<string> Errands =
    [
        .. "atm bank bureau_de_change toilets pharmacy hospital clinic doctors police post_office laundry".Split(' '),
        .. "parking fuel charging_station car_rental bicycle_rental taxi supermarket convenience".Split(' '),
        .. "drinking_water luggage_locker special_house special_building".Split(' '),
    ];

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["fast_food"] = "restaurant",
        ["apartment"] = "hotel",
        ["camp_site"] = "hotel",
        ["aerodrome"] = "airport",
        ["christian"] = "church",
        ["muslim"] = "mosque",
        ["buddhist"] = "temple",
        ["shinto"] = "temple",
    };

    /// <param name="types">As in tourism-museum (Organic Maps) or tourism_museum (OsmAnd).</param>
    public static bool IsErrand(List<string> types, string? name) =>
        (Values(types).Any(Errands.Contains) || ErrandName().IsMatch(name ?? ""))
        && Category(types) is null or "shopping"
        && !Values(types).Contains("attraction");

    public static string? Category(List<string> types) =>
        Values(types)
            .Select(value => Synonyms.GetValueOrDefault(value) ?? KindWords.Exactly(value))
            .OfType<string>()
            .FirstOrDefault();

    /// <summary>A folder that names a kind, else the pin's icon in My Maps, else the folder as it is written.</summary>
    public static string? Category(IEnumerable<string?> folders, string? style)
    {
        var folder = folders.FirstOrDefault(name => !string.IsNullOrWhiteSpace(name) && !Untelling().IsMatch(name));
        var named = KindWords.Exactly(folder ?? "") ?? KindWords.In(folder ?? "") ?? KindWords.Ending(folder ?? "");
        if (named is not null)
        {
            return KindWords.KindOf(named) == PlaceKind.Sight ? folder : named;
        }

        return Icon().Match(style ?? "").Groups[1].Value switch
        {
            "1504" => "airport",
            "1517" => "bar",
            "1521" => "beach",
            "1534" or "1607" => "cafe",
            "1577" => "restaurant",
            "1582" => "garden",
            "1602" => "hotel",
            "1684" => "shopping",
            "1716" => "station",
            _ => folder,
        };
    }

    private static IEnumerable<string> Values(List<string> types) =>
        types.SelectMany(type => Key().Replace(type, "").Split('-'));

    [GeneratedRegex("^(?:[a-z_]+-|(?:tourism|amenity|shop|historic|leisure|natural|railway|aeroway)_)")]
    private static partial Regex Key();

    [GeneratedRegex(
        @"^(?:parking|car park|aparcamiento|estacionamento|parkplatz|parkhaus|atm|toilets?|wc)\b|(?:停车场|停車場|駐車場)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ErrandName();

    [GeneratedRegex("^#icon-([0-9]{4})-")]
    private static partial Regex Icon();

    // A layer's default name, a day of the trip or an imported file.
    [GeneratedRegex(
        @"[0-9]|untitled|sem (título|nome)|sin (título|nombre)|sans titre|unbenannt|未命名|無題|无标题|\.(csv|xlsx|kml)|waypoints|^my |第.天|day\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Untelling();
}
