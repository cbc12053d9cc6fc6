using System.IO.Compression;
using System.Text;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Travel;
using BotPlanner.Storage.Cities;
using BotPlanner.Worker;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Unit.Reading;

public class ImportTests
{
    private static readonly City Town = Riverton.City;

    [Fact]
    public void Map_objects_become_places_without_duplicates_plaques_or_private_ones()
    {
        Assert.Equal(
            [
                "node-20 Cloister Gallery in node-24",
                "node-21 River Museum in ",
                "node-22 =1+1 WatchPass in ",
                "node-23 Far Hill in ",
                "node-24 Old Castle in ",
                "node-27 Quay Hotel in ",
            ],
            Town.Places.Select(place => $"{place.Id} {place.Name} in {place.PartOf}")
        );
        Assert.Equal(
            (10, "河博物館", Ticket.Paid, true),
            (
                Town["node-24"].Popularity,
                Town.SpotOf(Town["node-21"]).LocalName,
                Town["node-21"].Ticket,
                Town["node-21"].Indoor
            )
        );
        Assert.Matches(
            "(?s)5 sights, 1 hotel,.*1 of them has hours that cannot be read.*1 duplicates.*1 plaques.*1 private.*\\. Old Castle.*OpenStreetMap contributors",
            string.Join('\n', ImportSummary.Lines(Riverton.File, Town, default))
        );
    }

    [Theory]
    [InlineData("node-24", "node-21", false, "Walk Streets", 950)]
    [InlineData("node-21", "node-22", false, "Walk Streets", 130)]
    [InlineData("node-21", "node-22", true, "Walk Streets", 630)]
    [InlineData("node-24", "node-21", true, "Bus StraightLine", 130)]
    public void Walks_cross_the_river_by_its_bridge_and_step_free_ones_avoid_stairs(
        string from,
        string to,
        bool stepFree,
        string way,
        int metres
    )
    {
        var leg = Town.TravelFor(new Mobility(stepFree, stepFree))
            .Typical(Town.SpotOf(Town[from]), Town.SpotOf(Town[to]));

        Assert.Equal(way, $"{leg.Main.Mode} {leg.Main.Basis}");
        Assert.InRange(leg.Metres, metres - 50, metres + 50);
    }

    [Fact]
    public void A_point_off_the_streets_gets_an_estimate_that_is_marked() =>
        Assert.Equal(
            "🚶 about 2 min",
            WayWords.Of(
                Town.TravelFor(new Mobility())
                    .Typical(Town.SpotOf(Town["node-23"]), Spot.Pin(new(41.021, -8), null))
                    .LeavingAt(0)
            )
        );

    [Fact]
    public void Streets_are_stored_whole() =>
        Assert.Equivalent(
            Riverton.File.Streets.Streets,
            StoredStreets.Read(StoredStreets.Write(Riverton.File.Streets)).Streets,
            strict: true
        );

    [Fact]
    public void A_pbf_file_reads_as_its_xml_does_and_a_cut_within_a_block_is_refused()
    {
        var pbf = PbfFile.Write(
            new OsmSharp.Streams.XmlOsmStreamSource(new MemoryStream(Encoding.UTF8.GetBytes(Riverton.Xml)))
        );

        Assert.Equal(
            PlacesCsv.Write(Riverton.File.Places),
            PlacesCsv.Write(CityFile.Read(new InputFile("city", pbf), new()).Places)
        );
        Assert.All(
            Enumerable
                .Range(1, pbf.Length - 1)
                .Where(length =>
                    !pbf.AsSpan(length).StartsWith<byte>([0, 0, 0]) || !pbf.AsSpan(length + 6).StartsWith("OSMData"u8)
                ),
            length =>
                Assert.ThrowsAny<BadInputException>(() => CityFile.Read(new InputFile("city", pbf[..length]), new()))
        );
    }

    [Theory]
    [InlineData(
        """{"elements": [{"type": "way", "id": 7, "center": {"lat": 41, "lon": -8}, "tags": {"tourism": "museum", "name": "Hall"}}]}""",
        "way-7"
    )]
    [InlineData(
        """{"elements": [{"type": "relation", "id": 7, "members": [{"type": "node", "ref": 1, "lat": 41, "lon": -8}], "tags": {"tourism": "museum", "name": "Hall"}}]}""",
        "relation-7"
    )]
    [InlineData(
        """{"features": [{"id": "way/7", "properties": {"tourism": "museum", "name": "Hall"}, "geometry": {"coordinates": [[[-8.001, 40.999], [-7.999, 40.999], [-7.999, 41.001], [-8.001, 41.001], [-8.001, 40.999]]]}}]}""",
        "way-7"
    )]
    [InlineData(
        """{"features": [{"properties": {"Title": "Hall", "Category": "Museum"}, "geometry": {"coordinates": [-8, 41]}}]}""",
        "hall"
    )]
    [InlineData(
        """<osm><way id="7"><center lat="41" lon="-8"/><tag k="tourism" v="museum"/><tag k="name" v="Hall"/></way></osm>""",
        "way-7"
    )]
    [InlineData("Place Name,Type,GPS\nHall,Museum,\"41.0, -8.0\"", "hall")]
    [InlineData("sep=;\npoiID;poiName;poiLat;poiLon;poiCat\n7;Hall;41°0'0\"N;8°W;Museum", "7")]
    [InlineData(
        """{"features": [{"properties": {"@type": "way", "@id": 7, "tourism": "museum", "name": "Hall"}, "geometry": {"coordinates": [-8, 41]}}]}""",
        "way-7"
    )]
    [InlineData(
        """{"features": [{"id": "w7", "properties": {"tourism": "museum", "name": "Hall"}, "geometry": {"coordinates": [-8, 41]}}]}""",
        "way-7"
    )]
    [InlineData(
        """{"features": [{"id": "a15", "properties": {"tourism": "museum", "name": "Hall"}, "geometry": {"coordinates": [-8, 41]}}]}""",
        "relation-7"
    )]
    [InlineData("WKT,name,tourism\nPOINT (-8 41),Hall,museum", "hall")]
    public void Each_format_is_told_by_its_content(string content, string id)
    {
        var place = Assert.Single(Riverton.Read(content).Places);

        Assert.Equal(
            (id, "Hall", "museum", new GeoPoint(41, -8), true),
            (place.Id, place.Name, place.Category, place.Point, place.Indoor)
        );
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("<osm><node id=\"1\"", "cut short")]
    [InlineData("<!DOCTYPE osm [<!ENTITY x SYSTEM \"file:///etc/hostname\">]><osm>&x;</osm>", "DOCTYPE")]
    [InlineData("<html></html>", "not OpenStreetMap's")]
    [InlineData("<osm></osm>", "no named sight")]
    [InlineData("{\"features\": [{", "cut short")]
    [InlineData("{\"days\": []}", "neither GeoJSON nor")]
    [InlineData("{\"elements\": [], \"remark\": \"runtime error: Query timed out\"}", "did not finish")]
    [InlineData(
        "{\"features\": [{\"properties\": {\"name\": \"A\"}, \"geometry\": {\"coordinates\": [500000, 4000000]}}]}",
        "WGS-84"
    )]
    [InlineData("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", "limit of 64")]
    [InlineData("PK\u0003\u0004 and nothing more", "damaged")]
    [InlineData(
        "name,lat,lon\nA,41,-8\nB,41,-8\nC,-8,41",
        "row 4, column lat: latitude and longitude look swapped.\nMend the table, or leave such rows out with --skip-bad-rows"
    )]
    [InlineData("name,lat,lon\nA,-8.6,41.1\nB,-8.6,41.2", "swapped in every row")]
    [InlineData(
        "name,lat,lon,Town\nA,41,-8,Porto\nB,41,-8,Porto\nC,41,-8,Porto\nD,38,-9,Lisbon\nE,38,-9,Lisbon\nF,38,-9,Lisbon",
        "Porto (3), Lisbon (3). Choose one, as in --where \"Town=Porto\""
    )]
    public void A_wrong_file_is_refused_with_its_cause(string content, string cause) =>
        Assert.Contains(
            cause,
            Assert.ThrowsAny<BadInputException>(() => Riverton.Read(content, new() { Zone = Town.Zone })).Message
        );

    [Fact]
    public void Chosen_rows_are_read_and_skipped_ones_are_named()
    {
        var file = Riverton.Read(
            "name,lat,lon,Town\nA,41,-8,Porto\nB,north,-8,Porto\nD,38,-9,Lisbon",
            new() { Where = [new("town", "PORTO")], SkipBadRows = true }
        );

        Assert.Equal("A", Assert.Single(file.Places).Name);
        Assert.StartsWith("row 3, column lat", Assert.Single(file.Notes.BadRows));
    }

    [Fact]
    public void A_printed_table_reads_back_whole_and_holds_no_formula()
    {
        Assert.Contains(",'=1+1 WatchPass,", PlacesCsv.Write(Town.Places));
        Assert.All(new[] { Town, Trips.Macao }, city =>
            Assert.Equivalent(city.Places, Riverton.Read(PlacesCsv.Write(city.Places)).Places, strict: true)
        );
    }

    [Theory]
    [InlineData(950, "name,lat,lon\n大三巴牌坊,22.19,113.54", "大三巴牌坊")]
    [InlineData(1252, "name,lat,lon\nRuínas de São Paulo,22.19,113.54", "Ruínas de São Paulo")]
    public void A_table_from_Windows_is_read_in_its_own_code_page(int page, string csv, string name) =>
        Assert.Equal(
            name,
            CityFile
                .Read(
                    new InputFile("t", CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(csv))
                    {
                        LocalCodePage = 950,
                    },
                    new()
                )
                .Places[0]
                .Name
        );

    [Fact]
    public void A_workbook_is_read_from_the_sheet_that_has_the_table_unless_it_unpacks_to_too_much()
    {
        static string Row(int number, params string[] cells) =>
            $"<row r=\"{number}\">{string.Concat(cells.Select(cell => char.IsLetter(cell[0]) ? $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>" : $"<c><v>{cell}</v></c>"))}</row>";
        string[] sheets =
        [
            Row(1, "Notes"),
            Row(1, "My sights")
                + Row(3, "Name", "Latitude", "Longitude")
                + Row(4, "Hall", "41.5", "-8")
                + Row(6, "Lost", "north", "-8"),
        ];

        var file = CityFile.Read(Workbook(sheets, padding: 0), new() { SkipBadRows = true });

        Assert.Equal(new GeoPoint(41.5, -8), Assert.Single(file.Places).Point);
        Assert.Contains("Sheets: only \"S1\" was read, not \"S0\"", file.Notes.Assumptions);
        Assert.StartsWith("row 6, column Latitude", Assert.Single(file.Notes.BadRows));
        Assert.Contains(
            "limit of 256 MB",
            Assert.Throws<BadInputException>(() => CityFile.Read(Workbook(sheets, padding: 257), new())).Message
        );
    }

    [Fact]
    public void For_a_chat_every_sheet_is_read_whatever_its_headers()
    {
        static string Sheet(params string[] rows) =>
            string.Concat(
                rows.Select(row =>
                    $"<row>{string.Concat(row.Split(',').Select(cell => $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>"))}</row>"
                )
            );

        var haul = Worker.OwnPlaces.Haul.OfFile(
            Workbook(
                [
                    Sheet("name,lat,lon,Duration (h)", "Hall,41.1,-8.6,2"),
                    Sheet("item,cost", "Flights,300"),
                    Sheet("Nome,Coordenadas,Tipo", "Rosa,41.11 -8.6,Restaurante"),
                ],
                padding: 0
            ),
            [1252]
        );

        Assert.Equal(
            ["Hall Sight 120", "Rosa Food 75"],
            haul.Places.Select(place => $"{place.Name} {place.Kind} {place.VisitMax}")
        );
        Assert.Equal(["S1"], haul.Notes.UnreadLists);
    }

    [Fact]
    public void A_workbook_s_time_cell_is_a_duration()
    {
        string[] headers = ["name", "lat", "lon", "duration"];
        var sheet =
            $"<row r=\"1\">{string.Concat(headers.Select(header => $"<c t=\"inlineStr\"><is><t>{header}</t></is></c>"))}</row>"
            + "<row r=\"2\"><c><v>1</v></c><c><v>41</v></c><c><v>-8</v></c><c s=\"1\"><v>0.0625</v></c></row>";

        Assert.Equal(90, CityFile.Read(Workbook([sheet], padding: 0), new()).Places[0].VisitMax);
    }

    [Fact]
    public void The_summary_says_that_durations_were_taken_for_hours() =>
        Assert.Contains(
            "Durations: plain numbers are hours, as none is over 12",
            Riverton.Read("name,lat,lon,Duration\nA,41,-8,2").Notes.Assumptions
        );

    [Fact]
    public void A_pbf_file_with_locations_on_ways_is_refused_with_a_way_out()
    {
        byte[] pbf = [0, 0, 0, 13, 0x0A, 9, .. "OSMHeader"u8, 0x18, 19, 0x0A, 17, 0x2A, 15, .. "LocationsOnWays"u8];

        Assert.Contains(
            "before osmium add-locations-to-ways",
            Assert.ThrowsAny<BadInputException>(() => CityFile.Read(new InputFile("city", pbf), new())).Message
        );
    }

    private static InputFile Workbook(string[] sheets, int padding)
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string content, int times = 1)
            {
                using var entry = new StreamWriter(archive.CreateEntry(name, CompressionLevel.Fastest).Open());
                Enumerable.Repeat(content, times).ToList().ForEach(entry.Write);
            }

            Add(
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets>{string.Concat(sheets.Select((_, n) => $"<sheet name=\"S{n}\" sheetId=\"{n + 1}\" r:id=\"r{n}\"/>"))}</sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">{string.Concat(sheets.Select((_, n) => $"<Relationship Id=\"r{n}\" Target=\"s{n}.xml\"/>"))}<Relationship Id=\"styles\" Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles\" Target=\"styles.xml\"/></Relationships>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"20\"/></cellXfs></styleSheet>"
            );
            sheets
                .Index()
                .ToList()
                .ForEach(sheet =>
                    Add($"xl/s{sheet.Index}.xml", $"<worksheet {Main}><sheetData>{sheet.Item}</sheetData></worksheet>")
                );
            Add("padding", new(' ', 1 << 20), padding);
        }

        return new("book", bytes.ToArray());
    }
}
