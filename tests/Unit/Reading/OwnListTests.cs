using System.IO.Compression;
using System.Text;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Tables;
using NodaTime;

namespace BotPlanner.Unit.Reading;

/// <summary>The files that travellers have: maps of their own, saved places, and sheets in their language.</summary>
public class OwnListTests
{
    private const string Kml = """
        <kml xmlns="http://earth.google.com/kml/2.2" xmlns:mwm="https://omaps.app"><Document>
        <Folder><name>Museus</name><Placemark><name><![CDATA[Casa & Co]]></name><description><![CDATA[Tiles<br>and &amp; more]]></description>
          <Point><coordinates> -8.61,41.14,0 </coordinates></Point></Placemark></Folder>
        <Folder><name>Day 1</name>
          <Placemark><name>Walk</name><LineString><coordinates>-8.61,41.14 -8.62,41.15</coordinates></LineString></Placemark>
          <Placemark><name>Hill Garden</name><Polygon><outerBoundaryIs><LinearRing><coordinates>-8.62,41.14 -8.60,41.14 -8.60,41.16 -8.62,41.16 -8.62,41.14</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>
          <Placemark><name>By Address</name><address>1 River St</address></Placemark>
          <Placemark><name>Rosa</name><Point><coordinates>-8.612,41.141</coordinates></Point>
            <ExtendedData><mwm:featureTypes><mwm:value>tourism-hotel</mwm:value></mwm:featureTypes></ExtendedData></Placemark>
          <Placemark><name>Old Tower</name><Point><coordinates>-8.613,41.142</coordinates></Point>
            <ExtendedData><Data name="Horário"><value>10h-18h</value></Data></ExtendedData></Placemark>
        </Folder></Document></kml>
        """;

    [Theory]
    [InlineData("own-list.geojson", "Sight museum in|Sight garden out|Sight landmark out|Sight museum in")]
    [InlineData("names-only.csv", "Sight museum in|Sight gallery in|Sight cathedral in|Sight park out")]
    [InlineData("listings.csv", "Sight museum in|Hotel hotel out|Food restaurant in|Food bar in|Transport station in")]
    [InlineData(
        "chinese-gbk.csv",
        "Sight museum in|Sight park out|Hotel hotel out|Food restaurant in",
        "Asia/Shanghai"
    )]
    [InlineData("takeout.json", "Sight museum in|Sight garden out")]
    public void Rows_get_their_kind_category_and_roof(string name, string expected, string zone = Riverton.Zone) =>
        Assert.Equal(
            expected.Split('|'),
            Read(name, zone).Places.Select(place => $"{place.Kind} {place.Category} {(place.Indoor ? "in" : "out")}")
        );

    [Theory]
    [InlineData("Praça da Catedral", "square")]
    [InlineData("Cathedral Square", "square")]
    [InlineData("Museum of the Old Castle", "museum")]
    [InlineData("Musée du Château", "museum")]
    [InlineData("Hôtel de Ville", "landmark")]
    [InlineData("Iglesia de San Pedro", "church")]
    [InlineData("Frauenkirche", "church")]
    [InlineData("Stadtmuseum am Markt", "museum")]
    [InlineData("公园路博物馆(东馆)", "museum")]
    [InlineData("国立西洋美術館", "gallery")]
    [InlineData("Go Kart Track", null)]
    public void A_name_gives_a_category(string name, string? category) => Assert.Equal(category, KindWords.In(name));

    [Theory]
    [InlineData("Nome;Categoria;Latitude;Longitude;Horário;Duração\nA;Museu;41,1;-8,6;10h-18h;1 hora")]
    [InlineData("Nombre,Tipo,Latitud,Longitud,Horario,Duración\nA,Museos,41.1,-8.6,10h-18h,60 minutos")]
    [InlineData("Nom;Catégorie;Coordonnées GPS;Horaires;Durée\nA;Musée d'art;41.1, -8.6;10h-18h;1 heure")]
    [InlineData("Bezeichnung;Art;Breitengrad;Längengrad;Öffnungszeiten;Dauer\nA;Kunstmuseum;41,1;-8,6;10h-18h;1 Std")]
    [InlineData("施設名,ジャンル,緯度,経度,営業時間,所要時間\nA,博物館,41.1,-8.6,10h-18h,約60分")]
    [InlineData(
        "景点名称,类型,纬度(WGS84),经度(WGS84),开放时间,建议游玩时间\nA,历史博物馆,41.1,-8.6,10h-18h,建议游览时间：1个小时"
    )]
    public void Headers_and_cells_are_read_in_seven_languages(string csv)
    {
        var place = Assert.Single(Riverton.Read(csv).Places);

        Assert.Equal(
            ("A", "museum", new GeoPoint(41.1, -8.6), "10h-18h", 60),
            (place.Name, place.Category, place.Point, place.OpeningHours, place.VisitMax)
        );
    }

    [Theory]
    [InlineData("my-map.kml")]
    [InlineData("waypoints.gpx")]
    [InlineData("list.json")]
    [InlineData("takeout.json")]
    [InlineData("fullwidth.csv")]
    [InlineData("shapes.csv")]
    [InlineData("text-coordinates.geojson")]
    public void Each_kind_of_file_gives_its_place(string name) =>
        Assert.Equal(
            ("river-museum", new GeoPoint(41.1457, -8.6146)),
            Read(name).Places.Select(place => (place.Id, place.Point)).First()
        );

    [Theory]
    [InlineData(
        """{"meta": {"a": {"b": 1}}, "result": {"places": [{"name": "Hall", "geometry": {"location": {"lat": 41.5, "lng": -8.5}}, "types": ["museum"]}]}}"""
    )]
    [InlineData("""{"7": {"nome": "Hall", "coords": [41.5, -8.5]}}""")]
    [InlineData(
        "{\"name\": \"Hall\", \"loc\": {\"type\": \"Point\", \"coordinates\": [-8.5, 41.5]}}\n{\"name\": \"Nowhere\"}"
    )]
    [InlineData(
        """{"features": [{"geometry": {"coordinates": [0, 0]}, "properties": {"Title": "Hall", "Google Maps URL": "http://maps.example/?q=41.5,-8.5"}}]}"""
    )]
    [InlineData("Title,Note,URL\nHall,,https://maps.example/maps/place/Hall/data=!3d41.5!4d-8.5")]
    [InlineData("name,location\nHall,\"-8.5,41.5\"")]
    [InlineData(
        """<gpx version="1.0"><trk/><wpt lat="41.5" lon="-8.5"><name>Hall</name><sym>Flag</sym></wpt><wpt lat="41" lon="-8"/></gpx>"""
    )]
    [InlineData("```csv\nname,lat,lon\nHall,41.5,-8.5\n```\n")]
    [InlineData("// saved\n[{\"name\": \"Hall\", \"lat\": 41.5, \"lon\": -8.5}]")]
    public void A_place_is_found_however_it_is_nested(string content) =>
        Assert.Equal(
            [("Hall", new GeoPoint(41.5, -8.5))],
            Riverton
                .Read(content, new() { Zone = Riverton.City.Zone })
                .Places.Select(place => (place.Name, place.Point))
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_map_of_one_s_own_gives_folders_as_categories_and_notes_what_is_no_place(bool zipped)
    {
        var file = CityFile.Read(
            new InputFile("map", zipped ? Zip("doc.kml", Kml) : Encoding.UTF8.GetBytes(Kml)),
            new()
        );

        Assert.Equal(
            ["Casa & Co museum ", "Hill Garden garden ", "Rosa hotel ", "Old Tower landmark 10h-18h"],
            file.Places.Select(place => $"{place.Name} {place.Category} {place.OpeningHours}")
        );
        Assert.Equal(
            ("Tiles and & more", new GeoPoint(41.15, -8.61)),
            (file.Places[0].Descriptions[""], file.Places[1].Point)
        );
        Assert.Equal(
            ["1 without coordinates: By Address", "1 lines and tracks, which are no places"],
            ImportSummary.Omissions(file.Notes)
        );
    }

    [Theory]
    [InlineData("<kml><Document><NetworkLink/></Document></kml>", "Keep data up to date")]
    [InlineData("<gpx><trk/></gpx>", "only lines and tracks")]
    [InlineData("<!DOCTYPE kml><kml/>", "DOCTYPE")]
    [InlineData("<kml><a><a><a><a><a><a><a><a><a><a><a><a><a><a><a><a><a>", "limit of 16")]
    [InlineData("[{\"name\": \"Hall\"}]", "no entry has a field for lat or lon")]
    [InlineData("Title,URL\nHall,https://maps.example/place/Hall", "the link holds no coordinates")]
    public void A_list_without_places_says_why(string content, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<BadInputException>(() => Riverton.Read(content)).Message);

    [Fact]
    public void An_archive_that_unpacks_to_too_much_is_refused() =>
        Assert.Contains(
            "limit of 64 MB",
            Assert
                .Throws<BadInputException>(() =>
                    CityFile.Read(new InputFile("map", Zip("doc.kml", new(' ', 65 << 20))), new())
                )
                .Message
        );

    [Fact]
    public void A_file_of_many_cities_lists_them_and_a_point_picks_one()
    {
        Assert.Contains(
            "--near 41.146,-8.615: 3 places, such as River Museum",
            Assert.Throws<BadInputException>(() => Read("many-cities.json")).Message
        );
        Assert.Equal(
            ["River Museum", "Hill Garden", "Old Tower"],
            Read("many-cities.json", options: new() { Near = new(41.15, -8.6) }).Places.Select(place => place.Name)
        );
        Assert.Contains(
            "no place lies within 80 km",
            Assert
                .Throws<BadInputException>(() => Read("many-cities.json", options: new() { Near = new(0, 0) }))
                .Message
        );
    }

    [Fact]
    public void Chinese_map_coordinates_are_shifted_back_or_else_doubted()
    {
        var shifted = Read("gcj02.csv", "Asia/Shanghai", new() { Datum = Datum.Gcj02 });

        Assert.InRange(Gcj02.From(shifted.Places[0].Point).MetresTo(new(39.918, 116.397)), 0, 0.1);
        Assert.Empty(shifted.Notes.Doubts);
        Assert.Contains("--datum gcj02", Assert.Single(Read("gcj02.csv", "Asia/Shanghai").Notes.Doubts));
        Assert.Equal(new(39.918, 116.397), Read("lon-first.csv", "Asia/Shanghai").Places[0].Point);
    }

    [Fact]
    public void Other_columns_for_fame_minutes_and_hours_are_used() =>
        Assert.Equal(
            ["7 10 00:00-24:00", "10 180 12:00-18:00", "8 90 20:00-24:00"],
            Read("other-headers.csv")
                .Places.Select(place => $"{place.Popularity} {place.VisitMax} {place.OpeningHours}")
        );

    [Theory]
    [InlineData("closed-monday.csv", "")]
    [InlineData("zoo.osm", "River Museum")]
    public void Nothing_is_visited_while_it_or_what_holds_it_is_shut(string name, string visited) =>
        Assert.Equal(visited, string.Join(',', Plan(name, "monday.json").Visits.Select(visit => visit.Place.Name)));

    [Fact]
    public void A_ride_ranks_last_and_has_its_fairground_s_hours_and_ticket()
    {
        var ride = Riverton.CityOf(Read("zoo.osm"), Riverton.City.Info).Sights[^1];

        Assert.Equal(("Goat Pen", "Tu-Su 10:00-18:00", Ticket.Paid), (ride.Name, ride.OpeningHours, ride.Ticket));
    }

    [Fact]
    public void One_place_in_two_rows_is_one_and_either_id_finds_it()
    {
        var file = Read("same-place-twice.csv");

        Assert.Equal(["old-castle", "river-museum"], file.Places.Select(place => place.Id));
        Assert.Equal("row 3 is Old Castle again, as in row 2: it is visited once.", Assert.Single(file.Notes.Repeats));
        Assert.Equal(
            ["old-castle"],
            Trips
                .Request(
                    """{"days": [{"date": "2027-05-11"}], "mustVisit": ["old-castle-2"]}""",
                    Riverton.CityOf(file, Riverton.City.Info)
                )
                .MustVisits
        );
    }

    [Fact]
    public void A_table_without_ranks_fills_its_days() =>
        Assert.All(Plan("unranked.csv", "two-days.json").Days, day =>
            Assert.Equal((7, true), (day.Visits.Count(), day.Stops[^1].Start >= 17 * 60))
        );

    [Fact]
    public void No_stop_touches_the_hour_that_the_clocks_skip()
    {
        var stops = Plan("night.csv", "spring-night.json").Days[0].Stops;

        Assert.InRange(stops.Count, 4, 5);
        Assert.DoesNotContain(stops, stop => stop.Start < 26 * 60 && stop.End >= 25 * 60);
    }

    [Theory]
    [InlineData("2027-03-27", "25:15")]
    [InlineData("2027-03-28", "01:00")]
    public void A_booking_in_the_hour_that_the_clocks_skip_is_refused(string date, string start) =>
        Assert.Contains(
            "the clocks in Europe/Lisbon skip that time",
            Assert
                .ThrowsAny<BadInputException>(() =>
                    Trips.Request(
                        $$"""{"days":[{"date":"{{date}}"}],"bookings":[{"place":{"lat":41.14,"lon":-8.61},"date":"{{date}}","start":"{{start}}","minutes":30}]}""",
                        Riverton.City
                    )
                )
                .Message
        );

    [Theory]
    [InlineData("Castelo de São Jorge", "Castelo de S. Jorge", 1)]
    [InlineData("Oceanário", "Oceanário de Lisboa", 1)]
    [InlineData("Hall", "⭐", 2)]
    [InlineData("Igreja do Carmo", "Igreja dos Carmelitas", 2)]
    public void On_one_spot_a_short_name_and_its_long_form_are_one_place(string one, string other, int places) =>
        Assert.Equal(places, Riverton.Read($"name,lat,lon\n{one},41.1,-8.6\n{other},41.1001,-8.6").Places.Count);

    [Fact]
    public void A_part_may_name_its_whole_and_a_listed_church_gets_more_than_a_parish_s_minutes() =>
        Assert.Equal(
            ["Ter-Dom 10h-17h 45", "Ter-Dom 10h-17h 60"],
            Riverton
                .Read(
                    "Nome,Latitude,Longitude,Horário,Dentro de\nMosteiro Velho,41.1,-8.6,Ter-Dom 10h-17h,\nClaustro,41.101,-8.6,,Mosteiro Velho"
                )
                .Places.Select(place => $"{place.OpeningHours} {place.VisitMax}")
        );

    [Fact]
    public void The_name_of_a_list_in_JSON_tells_the_kind_of_its_places() =>
        Assert.Equal(
            [PlaceKind.Sight, PlaceKind.Food],
            Riverton
                .Read(
                    """{"sights":[{"name":"Hall","lat":41.1,"lon":-8.6}],"restaurants":[{"name":"Rosa","lat":41.11,"lon":-8.6}]}"""
                )
                .Places.Select(place => place.Kind)
        );

    [Fact]
    public void Several_small_towns_beside_a_large_one_are_listed()
    {
        double[] lats = [41.1, 41.11, 41.12, 41.13, 41.14, 38.7, 38.71, 51.5];

        var fault = Assert.Throws<BadInputException>(() =>
            Riverton.Read(
                "name,lat,lon\n"
                    + string.Join('\n', lats.Select((lat, nth) => FormattableString.Invariant($"P{nth},{lat},-8.6")))
            )
        );

        Assert.Matches("(?s)5 places.*--near 38.7.*2 places.*--near 51.5,-8.6: 1 place", fault.Message);
    }

    [Fact]
    public void The_chat_refuses_such_a_booking_too() =>
        new Conversation.Chat(Riverton.City)
            .Types("/plan 2027-03-28 1")
            .Taps("Bookings")
            .Types("river museum")
            .Types("01:15-02:30")
            .Sees("there is no 01:15");

    [Theory]
    [InlineData("3,1", "4,8/5", "B", 0)]
    [InlineData("3 floors", "4", "A", 1)]
    public void A_column_called_note_is_a_rating_where_it_holds_only_scores(
        string one,
        string other,
        string best,
        int texts
    )
    {
        var places = Riverton.Read($"Nom;Latitude;Longitude;Note\nA;41.1;-8.6;{one}\nB;41.11;-8.6;{other}").Places;

        Assert.Equal(best, places.MaxBy(place => place.Popularity).Name);
        Assert.Equal(texts, places[0].Descriptions.Count);
    }

    [Theory]
    [InlineData("25/12/2027", "2027-12-25")]
    [InlineData("12/25/2027", "2027-12-25")]
    [InlineData("01.02.2027\n25.12.2027", "2027-02-01")]
    [InlineData("1/2/2027\n12/25/2027", "2027-01-02")]
    [InlineData("2027年5月11日", "2027-05-11")]
    [InlineData("\"May 1st, 2027\"", "2027-05-01")]
    [InlineData("10 de junho de 2027", "2027-06-10")]
    [InlineData("46518", "2027-05-11")]
    public void A_holiday_that_has_one_meaning_is_read(string cells, string date) =>
        Assert.Equal(
            Trips.Date(date),
            HolidaysTable.Read(new("h.csv", Encoding.UTF8.GetBytes($"date\n{cells}"))).Keys.First()
        );

    private static CityFile Read(string name, string zone = Riverton.Zone, ImportOptions? options = null) =>
        CityFile.Read(Repository.Case(name), (options ?? new()) with { Zone = DateTimeZoneProviders.Tzdb[zone] });

    private static Plan Plan(string name, string request)
    {
        City city = Riverton.CityOf(Read(name), Riverton.City.Info);
        return Planner.Plan(
            Engine.Hybrid,
            city,
            Trips.Request(File.ReadAllText(Repository.Case(request)), city),
            Forecast.None,
            1
        );
    }

    private static byte[] Zip(string name, string content)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var entry = new StreamWriter(archive.CreateEntry(name, CompressionLevel.Fastest).Open()))
        {
            entry.Write(content);
        }

        return bytes.ToArray();
    }
}
