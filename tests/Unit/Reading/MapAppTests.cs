using System.IO.Compression;
using System.Text;
using BotPlanner.Worker;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Tables;
using BotPlanner.Worker.OwnPlaces;

namespace BotPlanner.Unit.Reading;

/// <summary>What map apps export and travellers jot down, beside the sights.</summary>
public class MapAppTests
{
    [Theory]
    [InlineData("Quay Bakery Main Store", "Quay Bakery")]
    [InlineData("Quay Bakers Hall", null)]
    public void A_pin_whose_name_goes_on_from_an_eatery_s_is_that_eatery(string name, string? expected)
    {
        var town = Trips.CityOf("name,lat,lon,kind\nOld Tower,41.1,-8.6,sight\nQuay Bakery,41.11,-8.6,food");
        var pin = town["old-tower"] with { Name = name, Point = new(41.111, -8.6) };

        Assert.Equal(expected, Matching.Of(town, pin)?.Name);
    }

    [Fact]
    public void Every_list_of_a_backup_is_read() =>
        Assert.Equal(
            ["Hall", "Green"],
            Read(
                Zip(
                    ("doc.kml", Kml("<NetworkLink><Link><href>files/a.kml</href></Link></NetworkLink>")),
                    ("files/a.kml", Kml(Pin("Hall", 1))),
                    ("files/b.kml", Kml(Pin("Green", 2)))
                )
            )
                .Places.Select(place => place.Name)
        );

    [Fact]
    public void Every_list_of_an_export_is_read_and_its_other_files_are_named()
    {
        const string list = "name,lat,lon\nHall,41.1,-8.6";

        var file = Read(
            Zip(
                ("Around the station.csv", list),
                ("Restaurants.json", """[{"title":"Rosa","lat":41.11,"lng":-8.6}]"""),
                ("Settings.json", "{}"),
                ("map.kml", Kml(Pin("Green", 5)))
            )
        );

        Assert.Equal("Hall", Assert.Single(Read(Zip(("index.html", "<p>"), ("Maps/Saved.csv", list))).Places).Name);
        Assert.Equal(
            ["Hall Sight", "Rosa Food", "Green Sight"],
            file.Places.Select(place => $"{place.Name} {place.Kind}")
        );
        Assert.Equal(["Settings"], file.Notes.UnreadLists);
    }

    [Theory]
    [InlineData("Food &amp; drinks 🍷", "Food restaurant")]
    [InlineData("Want to go", "Sight attraction")]
    [InlineData("Where we could go", "Sight where-we-could-go")]
    [InlineData("宿", "Hotel hotel")]
    [InlineData("新宿", "Sight 新宿")]
    public void A_folder_tells_a_kind_by_all_of_its_name(string folder, string expected)
    {
        var rosa = Riverton.Read(Kml(Pin("Hall", 1) + Folder(folder, Pin("Rosa", 2)))).Places[1];

        Assert.Equal(expected, $"{rosa.Kind} {rosa.Category}");
    }

    [Fact]
    public void A_pin_keeps_its_English_name_and_a_car_park_is_no_sight()
    {
        var places = Riverton
            .Read(
                Kml(
                    Pin("วัดโพธิ์", 1, """<ExtendedData><name><lang code="en">Wat Pho</lang></name></ExtendedData>""")
                        + Pin("Aparcamiento", 2)
                )
            )
            .Places;

        Assert.Equal("Wat Pho", Assert.Single(places).Names["en"]);
    }

    [Fact]
    public void Folders_and_icons_tell_kinds_and_directions_are_no_sights()
    {
        var file = Riverton.Read(
            Kml(
                Folder("Must see", Pin("Hall", 1) + Pin("Rosa", 2, "<styleUrl>#icon-1577-E65100</styleUrl>"))
                    + Folder("Coffee &amp; Gelato", Pin("Lia", 3))
                    + Folder("Our Airbnb", Pin("Flat 12", 4))
                    + Folder(
                        "Directions from Hall",
                        "<Placemark><name>Directions from Hall</name><LineString><coordinates>-8.6,41.1 -8.7,41.1</coordinates></LineString></Placemark>"
                            + Pin("Hall, High Street, Riverton", 1)
                    )
            )
        );

        Assert.Equal(
            ["Hall Sight", "Rosa Food", "Lia Food", "Flat 12 Hotel"],
            file.Places.Select(place => $"{place.Name} {place.Kind}")
        );
        Assert.Equal(1, file.Notes.Skipped[ImportNotes.RouteEnds]);
    }

    [Fact]
    public void A_folder_of_where_to_eat_holds_restaurants() =>
        Assert.Equal(
            "restaurant",
            Riverton.Read(Kml(Pin("Hall", 1) + Folder("Where to eat", Pin("Rosa", 2)))).Places[1].Category
        );

    [Theory]
    [InlineData("cuisine-austrian amenity-restaurant", "restaurant")]
    [InlineData("building tourism-hotel", "hotel")]
    [InlineData("amenity-place_of_worship-christian tourism-attraction", "church")]
    [InlineData("tourism-museum amenity-toilets", "museum")]
    [InlineData("amenity-atm", null)]
    [InlineData("amenity-parking-underground", null)]
    [InlineData("shop-supermarket", null)]
    public void A_bookmark_is_what_any_of_its_types_says(string types, string? category)
    {
        var values = string.Concat(types.Split(' ').Select(type => $"<value>{type}</value>"));
        var file = Riverton.Read(Kml(Pin("Hall", 1) + Pin("Rosa", 2, $"<featureTypes>{values}</featureTypes>")));

        Assert.Equal(category, file.Places.ElementAtOrDefault(1)?.Category);
    }

    [Fact]
    public void A_favourite_has_its_app_s_type_and_hours() =>
        Assert.Equal(
            ["Hall museum Tu-Su 09:00-18:00", "Rosa restaurant "],
            Riverton
                .Read(
                    """
                    <gpx xmlns:o="https://osmand.net">
                    <wpt lat="41.1" lon="-8.6"><name>home</name><extensions><o:icon>special_house</o:icon></extensions></wpt>
                    <wpt lat="41.11" lon="-8.6"><name>Hall</name><extensions><o:amenity_subtype>museum</o:amenity_subtype>
                      <o:amenity_opening_hours>Tu-Su 09:00-18:00</o:amenity_opening_hours></extensions></wpt>
                    <wpt lat="41.12" lon="-8.6"><name>Rosa</name><extensions><o:icon>amenity_restaurant</o:icon></extensions></wpt>
                    </gpx>
                    """
                )
                .Places.Select(place => $"{place.Name} {place.Category} {place.OpeningHours}")
        );

    [Theory]
    [InlineData("Closed on Sundays. Open 9am-6pm", "Closed on Sundays; Open 9am-6pm")]
    [InlineData("Book ahead!\nOpen 8:30-19:15", "Open 8:30-19:15")]
    [InlineData("Book ahead! Closed on Mondays so go another day.", "Closed on Mondays so go another day")]
    [InlineData("Tiles!!\nTue-Sun 10am-6pm", "Tue-Sun 10am-6pm")]
    [InlineData("The mill closed in May after a fire", null)]
    [InlineData("Open every day except Monday", "closed Monday")]
    [InlineData("Only open on weekends", "closed Monday, Tuesday, Wednesday, Thursday, Friday")]
    [InlineData("Open Tue-Sun", "closed Monday")]
    [InlineData("Lunes no abre", "Lunes no abre")]
    [InlineData("Most museums are closed on Monday, but this one is open", null)]
    [InlineData("The street is closed to cars on Sundays", null)]
    [InlineData("Free only on Sundays", null)]
    [InlineData("Open on Mondays", null)]
    [InlineData("14:00-16:00", null)]
    [InlineData("Open 1900-1930", null)]
    [InlineData("The roof is open 10-12", null)]
    public void A_note_gives_hours_only_where_it_plainly_states_them(string note, string? hours) =>
        Assert.Equal(hours, NotedHours.In(note));

    [Theory]
    [InlineData("45 mn", 45)]
    [InlineData("hora y media", 90)]
    [InlineData("2 horas e meia", 150)]
    [InlineData("half an hour", 30)]
    [InlineData("une heure", 60)]
    [InlineData("两小时", 120)]
    public void A_length_is_read_in_words(string duration, int minutes) =>
        Assert.Equal(minutes, Riverton.Read($"name,lat,lon,duration\nHall,41.1,-8.6,{duration}").Places[0].VisitMax);

    [Fact]
    public void Two_names_of_one_place_are_one_with_the_length_that_either_gives() =>
        Assert.Equal(
            ["Torre de Belém 120", "Belém Garden 30"],
            Riverton
                .Read(
                    "name,lat,lon,duration\nTorre de Belém,41.1,-8.6,\nBelem Tower,41.1,-8.6,2h\nBelém Garden,41.1,-8.6,30 min"
                )
                .Places.Select(place => $"{place.Name} {place.VisitMax}")
        );

    [Fact]
    public void A_roller_coaster_with_an_article_ranks_below_a_plain_church()
    {
        var file = Riverton.Read(
            """
            {"elements": [
              {"type": "node", "id": 1, "lat": 41.1, "lon": -8.6, "tags": {"name": "Loop", "tourism": "attraction",
                "attraction": "roller_coaster", "wikipedia": "en:Loop", "wikidata": "Q1", "fee": "yes"}},
              {"type": "node", "id": 2, "lat": 41.11, "lon": -8.6, "tags": {"name": "St Anne",
                "amenity": "place_of_worship", "wikipedia": "en:St Anne", "wikidata": "Q2"}}]}
            """
        );

        Assert.Equal("St Anne", Riverton.CityOf(file, Riverton.City.Info).Sights[0].Name);
    }

    [Theory]
    [InlineData("Guia Fortress - go early!")]
    [InlineData("Guia Fortress (views?)")]
    [InlineData("Guia Fortress, Macao")]
    public void A_remark_after_a_name_does_not_hide_it(string line) =>
        Assert.Contains("Guia", Matching.ByName(Trips.Macao, line)?.Name);

    private static CityFile Read(byte[] bytes) => CityFile.Read(new InputFile("lists.zip", bytes), new());

    private static string Kml(string content) => $"<kml><Document>{content}</Document></kml>";

    private static string Folder(string name, string content) => $"<Folder><name>{name}</name>{content}</Folder>";

    private static string Pin(string name, int step, string more = "") =>
        $"<Placemark><name>{name}</name>{more}<Point><coordinates>-8.6,41.10{step}</coordinates></Point></Placemark>";

    private static byte[] Zip(params (string Name, string Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(content));
            }
        }

        return bytes.ToArray();
    }
}
