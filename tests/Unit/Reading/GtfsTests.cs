using System.Buffers.Binary;
using System.Text;
using BotPlanner.Fakes.Journeys;
using BotPlanner.Planning;
using BotPlanner.Planning.Transit;
using BotPlanner.Storage.Cities;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Gtfs;
using BotPlanner.Worker.Import.Options;

namespace BotPlanner.Unit.Reading;

public class GtfsTests
{
    private static readonly FeedFile Sound = Lineton.Feed;

    [Theory]
    [InlineData(
        "stop_times.txt",
        "first,09:12:00",
        "first,9h12",
        "stop_times.txt, row 3, column arrival_time: \"9h12\" is not a time"
    )]
    [InlineData("stop_times.txt", "09:12:00,K", "09:72:00,K", "stop_times.txt, row 3, column departure_time")]
    [InlineData(
        "stop_times.txt",
        ",stop_sequence",
        ",order",
        "stop_times.txt, row 1: there is no column stop_sequence"
    )]
    [InlineData("stops.txt", ",", ";", "stops.txt, row 1: its columns are not separated by commas")]
    [InlineData("stops.txt", "22.007", "122.007", "stops.txt, row 3, column stop_lat")]
    [InlineData("stops.txt", "Kiosk Corner", "\"Kiosk Corner", "stops.txt, row 3: a quotation mark is never closed")]
    [InlineData(
        "calendar.txt",
        "20270630",
        "20270631",
        "calendar.txt, row 2, column end_date: \"20270631\" is not a date"
    )]
    [InlineData("calendar.txt", "20270630", "20260630", "the service ends before it starts")]
    [InlineData("calendar_dates.txt", "20270403,1", "20270403,3", "calendar_dates.txt, row 3, column exception_type")]
    [InlineData("frequencies.txt", ",600", ",0", "frequencies.txt, row 2, column headway_secs")]
    [InlineData("fare_attributes.txt", "1.40", "cheap", "fare_attributes.txt, row 2, column price")]
    public void A_cell_that_cannot_be_read_is_named_by_file_row_and_cause(
        string table,
        string old,
        string now,
        string cause
    )
    {
        var message = Assert.ThrowsAny<BadInputException>(() => Sound.Replacing(table, old, now).Read()).Message;

        Assert.StartsWith("feed.zip", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("stops.txt")]
    [InlineData("routes.txt")]
    [InlineData("trips.txt")]
    [InlineData("stop_times.txt")]
    public void A_missing_table_is_named(string table) =>
        Assert.Contains(
            $"there is no {table}",
            Assert.ThrowsAny<BadInputException>(() => Sound.Without(table).Read()).Message
        );

    [Fact]
    public void What_is_no_zip_file_or_would_unpack_to_too_much_is_refused()
    {
        static string Refusal(byte[] bytes) =>
            Assert.ThrowsAny<BadInputException>(() => GtfsFeed.Read(new("feed.zip", bytes), new(), new())).Message;
        const int UnpackedSizeAt = 24;
        var huge = Sound.Zip();
        BinaryPrimitives.WriteInt32LittleEndian(
            huge.AsSpan(huge.AsSpan().IndexOf("PK\u0001\u0002"u8) + UnpackedSizeAt),
            int.MaxValue
        );

        Assert.Contains("cut short", Refusal(Sound.Zip()[..500]));
        Assert.Contains("more than the limit of 1024 MB", Refusal(huge));
    }

    [Theory]
    [InlineData(
        "stop_times.txt",
        "first,09:25:00,09:25:00,Z,4",
        "stop_times.txt, row 14: stops.txt gives no position",
        5
    )]
    [InlineData("stop_times.txt", "ghost,09:25:00,09:25:00,A,1", "stop_times.txt, row 14: there is no trip", 5)]
    [InlineData("stop_times.txt", "first,09:15:00,09:15:00,C,4", "stop_times.txt, row 14: its time lies before", 4)]
    [InlineData("trips.txt", "boat,week,ferry,", "trips.txt, row 7: there is no route", 5)]
    public void A_row_that_refers_to_nothing_or_goes_back_in_time_is_left_out_and_named(
        string table,
        string row,
        string note,
        int runs
    )
    {
        var notes = new ImportNotes();

        Assert.Equal(runs, Sound.Adding(table, row).Read(notes).Runs.Count);
        Assert.Contains(note, Assert.Single(notes.BadRows));
    }

    [Fact]
    public void The_forms_that_feeds_come_in_give_the_same_timetable()
    {
        var calls = Sound.Tables["stop_times.txt"].Split('\n');
        byte[][] forms =
        [
            Sound.Zip("export/gtfs/"),
            Sound.Zip(encoding: Encoding.UTF8),
            Sound.Zip(encoding: Encoding.Latin1),
            Sound.Replacing("stop_times.txt", ",09:", ",9:").Zip(),
            Sound.Replacing("stop_times.txt", "\n", "\r\n\r\n").Replacing("stops.txt", ",stop_", ", stop_").Zip(),
            Sound.Adding("calendar.txt", Sound.Tables["calendar.txt"].Split('\n')[1]).Zip(),
            Sound.With("stop_times.txt", string.Join('\n', [calls[0], .. Enumerable.Reverse(calls[1..])])).Zip(),
        ];

        Assert.All(forms, form =>
            Assert.Equal(Calls(Sound.Read()), Calls(GtfsFeed.Read(new("feed.zip", form), new(), new())))
        );
    }

    [Theory]
    [InlineData("EST. DE CHEOC VAN-2", "Est. de Cheoc Van-2")]
    [InlineData("PRAÇA DA BATALHA", "Praça da Batalha")]
    [InlineData("D. JOÃO IV / STCP", "D. João IV / STCP")]
    public void A_name_in_capitals_is_calmed(string name, string shown) =>
        Assert.Equal(shown, Sound.Replacing("stops.txt", "Praça", name).Read().Halts[0].Name.Local);

    [Fact]
    public void A_blank_time_is_filled_in_by_distance_and_marked()
    {
        var feed = Sound.Replacing("stop_times.txt", "09:12:00,09:12:00", ",").Read();

        Assert.Equal([0, 0, 132, 132, 600, 600], feed.Timings[feed.Runs[0].Timing]);
        Assert.Equal([true, false], feed.Runs.Take(2).Select(run => feed.Patterns[run.Pattern].IsInterpolated));
    }

    [Theory]
    [InlineData("2027-06-30", false)]
    [InlineData("2027-07-01", true)]
    public void The_operator_is_told_of_an_expired_calendar(string today, bool isTold) =>
        Assert.Equal(
            isTold,
            TravelSummary
                .Doubts(Lineton.With(Sound), Trips.Date(today))
                .Any(doubt => doubt.Contains("expired on 2027-06-30", StringComparison.Ordinal))
        );

    [Theory]
    [Trait("Tier", "Slow")]
    [InlineData("format/cairns-2014.zip")]
    [InlineData("format/caltrain-2009.zip")]
    [InlineData("format/israel-route-2126.zip")]
    [InlineData("format/nested-caltrain-2017.zip")]
    [InlineData("format/region-nord.zip")]
    [InlineData("format/spec-sample-feed-1.zip")]
    [InlineData("porto/metro-do-porto.gtfs.zip")]
    [InlineData("macao/macao.gtfs.zip")]
    public void A_published_feed_is_read_stored_whole_and_ridden_after_its_end(string name)
    {
        SharedFiles.Path($"travel/{name}");
        var feed = References.FeedOf(name);
        var network = new Network(StoredFeeds.Read(StoredFeeds.Write([feed])));
        var lanes = Enumerable
            .Range(0, 7)
            .Select(day => ServiceDay.Of(network, Trips.Date("2031-03-17").PlusDays(day), new()))
            .MaxBy(day => day.Lanes.Length);
        var lane = lanes
            .Lanes.Where(one => one.Calls[0].HasFlag(Call.PicksUp) && one.Calls[1].HasFlag(Call.SetsDown))
            .MaxBy(one => one.Halts.Distinct().Count());

        var way = new Router(Changes.Of(network, _ => [], slack: 0, toll: 0)).LeavingAt(
            lanes,
            new([new(lane.Halts[0], 0)], [new(lane.Halts[1], 0)]),
            lane.Departures[0].Leaves(0)
        );

        Assert.Equal(Calls(feed), Calls(network.Feeds[0]));
        Assert.InRange(way.Arrives, lane.Departures[0].Leaves(0), lane.Departures[0].ArrivesAt(1));
        Assert.DoesNotContain(feed.Halts, halt => halt.Name.Local.Contains('\uFFFD', StringComparison.Ordinal));
    }

    [Fact]
    public void A_feed_whose_calls_are_all_at_unknown_stops_is_read_and_the_operator_is_told()
    {
        var town = Lineton.With(FeedFile.Unpack(SharedFiles.Path("travel/format/google-example-feed.zip")));

        Assert.Equal(
            ["feed.zip: it has no trip that can be used"],
            TravelSummary.Doubts(town, Trips.Date("2027-03-16"))
        );
        Assert.Equal("Walk", town.Leaving("inn", "kiosk", "2027-03-16T09:00").Told());
    }

    private static List<string> Calls(Feed feed) =>
        [
            .. from run in feed.Runs
            let pattern = feed.Patterns[run.Pattern]
            let calls = pattern.Halts.Select(
                (halt, call) =>
                    $"{feed.Halts[halt].Name.Local} {run.Starts + feed.Timings[run.Timing][2 * call]} {pattern.Calls[call]}"
            )
            select $"{feed.Lines[pattern.Line].Name.Local} every {run.Headway}: {string.Join(", ", calls)}",
        ];
}
