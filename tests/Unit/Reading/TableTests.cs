using System.Text;
using BotPlanner.Planning;
using BotPlanner.Planning.Geometry;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Unit.Reading;

public class TableTests
{
    [Fact]
    public void The_bundled_table_is_whole()
    {
        Assert.Equal((885, 154, 100), (Trips.Macao.Places.Count, Trips.Macao.Sights.Count, Trips.Macao.Holidays.Count));
        Assert.Equal(
            ("senado-square", "議事亭前地"),
            (Trips.Macao.DefaultStart.Id, Trips.Macao.DefaultStart.LocalName)
        );
    }

    [Theory]
    [InlineData("name,lat,lon,indoor,reviews\nSé Velha,40.2,-8.4,true,1200", "utf-8")]
    [InlineData("\uFEFFName;Latitude;Longitude;Indoor;Reviews\r\nSé Velha;40,2;-8,4;Yes;1.200\r\n;;;;\r\n", "utf-8")]
    [InlineData(
        "My sights\n\n NAME \tlat\tlon\tindoor\treviews\tnotes\n\nSé Velha\t40.2\t-8.4\t1\t1200.0\tnice",
        "utf-16"
    )]
    [InlineData("name,lat,lon,indoor,reviews\n\"Sé Velha\",40.2,-8.4,TRUE,\"1,200\"", "latin1")]
    public void A_table_reads_the_same_however_it_was_saved(string csv, string encoding)
    {
        var place = Assert.Single(PlacesTable.Read(new("t.csv", Encoding.GetEncoding(encoding).GetBytes(csv))));

        Assert.Equal(
            ("se-velha", "Sé Velha", new GeoPoint(40.2, -8.4), true, 1200),
            (place.Id, place.Name, place.Point, place.Indoor, place.Reviews)
        );
    }

    [Fact]
    public void Empty_cells_take_what_is_typical_and_the_tier_follows_the_reviews()
    {
        var town = Trips.CityOf("name,lat,lon,category,reviews\nHall,1,1,Art Museum,900\nHall,1.01,1,park,3");

        Assert.Equal(
            ["hall art-museum True 45 10", "hall-2 park False 30 5"],
            town.Places.Select(place =>
                $"{place.Id} {place.Category} {place.Indoor} {place.VisitMin} {place.Popularity}"
            )
        );
        Assert.True(town.HasAssumedHours(town["hall"]));
    }

    [Theory]
    [InlineData("name,lat\nA,1", "no column named lon")]
    [InlineData("name,lat,lon\n\nA,113.5,22.2", "row 3, column lat: \"113.5\" is not")]
    [InlineData("name,lat,lon\n,1,1", "row 2, column name: the cell is empty")]
    [InlineData("id,name,lat,lon\na,A,1,1\na,B,1,1", "row 3, column id: \"a\" is already the id of row 2")]
    [InlineData("name,lat,lon,indoor\nA,1,1,perhaps", "row 2, column indoor")]
    [InlineData("name,lat,lon,visit_min,visit_max\nA,1,1,60,30", "row 2, column visit_max")]
    [InlineData(
        "name,lat,lon,duration\nA,1,1,ages",
        "row 2, column duration: \"ages\" is not a length of up to 24 hours, such as"
    )]
    [InlineData("name,lat,lon,part_of\nA,1,1,b", "row 2, column part_of")]
    [InlineData("name,lat,lon\nA,1,5,2,5", "row 2 has 5 cells")]
    [InlineData("name,lat,lon\n\"A,1,1\nB,2,2\n", "row 2 has a quotation mark")]
    [InlineData("name,lat,lon,kind\nA,1,1,hotel", "the table has no sight")]
    public void A_fault_names_its_row_and_column(string csv, string message) =>
        Assert.StartsWith($"town.csv: {message}", Assert.ThrowsAny<BadInputException>(() => Trips.CityOf(csv)).Message);

    [Theory]
    [InlineData("Duration", "1.5", "2", 60, 90)]
    [InlineData("Duration", "3", "2", 120, 180)]
    [InlineData("Duration", "9", "45", 6, 9)]
    [InlineData("Duration (min)", "9", "5", 6, 9)]
    [InlineData("Duration (hours)", "1.5", "14", 60, 90)]
    [InlineData("Dauer", "2 hours", "45", 80, 120)]
    [InlineData("Duration", "1h30", "45", 60, 90)]
    [InlineData("Duration", "1:30", "45", 60, 90)]
    [InlineData("Duration", "1-2 hours", "45", 60, 120)]
    [InlineData("Duration", "30 min - 1 hour", "45", 30, 60)]
    [InlineData("Duration", "90 min", "2", 60, 90)]
    public void A_duration_is_read_in_its_own_unit_or_its_column_s(
        string header,
        string cell,
        string other,
        int shortest,
        int longest
    )
    {
        var place = Trips.CityOf($"name,lat,lon,{header}\nA,1,1,{cell}\nB,1,1,{other}")["a"];

        Assert.Equal((shortest, longest), (place.VisitMin, place.VisitMax));
    }

    [Theory]
    [InlineData("1.2K", 1200)]
    [InlineData("(23456)", 23456)]
    public void A_review_count_is_read_as_sites_show_it(string cell, int reviews) =>
        Assert.Equal(reviews, Trips.CityOf($"name,lat,lon,reviews\nA,1,1,{cell}")["a"].Reviews);

    [Theory]
    [InlineData("permanentlyClosed")]
    [InlineData("temporarilyClosed")]
    public void A_place_marked_as_closed_never_opens(string header)
    {
        var town = Trips.CityOf($"name,lat,lon,hours,{header}\nA,1,1,9-17,true\nB,1,1,9-17,false");

        Assert.True(town.DoorsOn(town["a"], new(2027, 3, 2)).ClosedAllDay);
        Assert.False(town.DoorsOn(town["b"], new(2027, 3, 2)).ClosedAllDay);
    }

    [Fact]
    public void A_holiday_that_could_be_either_of_two_dates_is_refused() =>
        Assert.Contains(
            "row 2, column date",
            Assert
                .ThrowsAny<BadInputException>(() =>
                    HolidaysTable.Read(new("h.csv", "date,name\n01/02/2027,Feast"u8.ToArray()))
                )
                .Message
        );
}
