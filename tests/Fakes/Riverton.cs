using System.Text;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Travel;
using BotPlanner.Worker;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Options;
using NodaTime;

namespace BotPlanner.Fakes;

/// <summary>
/// A made-up town in OpenStreetMap XML: a river with one bridge far upstream, and a hill that stairs climb and a road
/// winds up.
/// </summary>
internal static class Riverton
{
    public const string Zone = "Europe/Lisbon";

    public const string Xml = """
        <osm version="0.6">
        <node id="1" lat="41.000" lon="-8.000"/><node id="2" lat="41.000" lon="-7.995"/><node id="3" lat="41.001" lon="-7.995"/>
        <node id="4" lat="41.001" lon="-8.000"/><node id="5" lat="41.002" lon="-8.000"/><node id="6" lat="41.002" lon="-7.997"/><node id="7" lat="41.001" lon="-7.997"/>
        <node id="11" lat="40.9995" lon="-8.0005"/><node id="12" lat="40.9995" lon="-7.9995"/><node id="13" lat="41.0001" lon="-7.9995"/><node id="14" lat="41.0001" lon="-8.0005"/>
        <node id="20" lat="40.9999" lon="-8.0001"><tag k="tourism" v="gallery"/><tag k="name" v="Cloister Gallery"/></node>
        <node id="21" lat="41.0010" lon="-8.0001"><tag k="tourism" v="museum"/><tag k="name" v="河博物館"/><tag k="name:en" v="River Museum"/><tag k="opening_hours" v="Tu-Su 10:00-18:00"/><tag k="fee" v="yes"/></node>
        <node id="22" lat="41.0020" lon="-8.0001"><tag k="tourism" v="viewpoint"/><tag k="name" v="=1+1 WatchPass"/><tag k="opening_hours" v="ask around"/></node>
        <node id="23" lat="41.0200" lon="-8.0000"><tag k="tourism" v="viewpoint"/><tag k="name" v="Far Hill"/></node>
        <node id="24" lat="40.9998" lon="-8.0002"><tag k="historic" v="castle"/><tag k="name" v="The Old Castle"/><tag k="wikidata" v="Q1"/></node>
        <node id="25" lat="41.0000" lon="-7.9990"><tag k="historic" v="memorial"/><tag k="memorial" v="plaque"/><tag k="name" v="A Plaque"/></node>
        <node id="26" lat="41.0000" lon="-7.9980"><tag k="tourism" v="museum"/><tag k="access" v="private"/><tag k="name" v="Private Hoard"/></node>
        <node id="27" lat="41.0000" lon="-7.9970"><tag k="tourism" v="hotel"/><tag k="name" v="Quay Hotel"/></node>
        <way id="100"><nd ref="11"/><nd ref="12"/><nd ref="13"/></way><way id="101"><nd ref="13"/><nd ref="14"/><nd ref="11"/></way>
        <way id="102"><nd ref="999"/><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
        <way id="103"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/><tag k="bridge" v="yes"/></way>
        <way id="104"><nd ref="3"/><nd ref="7"/><nd ref="4"/><tag k="highway" v="residential"/></way>
        <way id="105"><nd ref="4"/><nd ref="5"/><tag k="highway" v="steps"/></way>
        <way id="106"><nd ref="7"/><nd ref="6"/><nd ref="5"/><tag k="highway" v="residential"/></way>
        <way id="107"><nd ref="1"/><nd ref="4"/><tag k="highway" v="motorway"/></way>
        <relation id="200"><member type="way" ref="100" role="outer"/><member type="way" ref="101" role="outer"/>
        <tag k="type" v="multipolygon"/><tag k="historic" v="castle"/><tag k="name" v="Old Castle"/><tag k="wikidata" v="Q1"/><tag k="wikipedia" v="en:Old Castle"/></relation>
        </osm>
        """;

    public static CityFile File => Read(Xml);

    public static City City => CityOf(File, new("riverton", "Riverton", DateTimeZoneProviders.Tzdb[Zone]));

    public static City CityOf(CityFile file, CityInfo info, TravelFiles? travel = null) =>
        new(info, file.Places, new Dictionary<LocalDate, string>())
        {
            Infrastructure = (travel ?? new()).Read(file, Infrastructure.None, new() { Zone = info.Zone }),
        };

    public static CityFile Read(string content, ImportOptions? options = null) =>
        CityFile.Read(new InputFile("city", Encoding.UTF8.GetBytes(content)), options ?? new());
}
