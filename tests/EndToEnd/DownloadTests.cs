using System.Text;
using BotPlanner.Worker.Downloads;
using OsmSharp.Streams;

namespace BotPlanner.EndToEnd;

public sealed class DownloadTests : World
{
    private readonly FakeNominatim nominatim = new();
    private readonly FakeOverpass overpass = new(
        new XmlOsmStreamSource(new MemoryStream(Encoding.UTF8.GetBytes(Riverton.Xml)))
    );

    public DownloadTests()
    {
        nominatim.Entries.AddRange([
            new("Riverton, Norte, Portugal", 41.001, -8, "pt"),
            new("Riverton Road, Leeds, United Kingdom", 53.8, -1.5, "gb", Category: "highway"),
            new("Twin, Norte, Portugal", 41.001, -8, "pt"),
            new("Twin, Idaho, 83301, United States", 42.5, -114.4, "us", Importance: 0.65),
            new("Twin, Fiji", -17, 178, "fj", Importance: 0.2),
        ]);
        overpass.Areas.AddRange([
            new() { ["admin_level"] = "2", ["timezone"] = "Atlantic/Azores" },
            new() { ["admin_level"] = "6", ["timezone"] = "Europe/Lisbon" },
            new() { ["admin_level"] = "8" },
        ]);
        Settings["Nominatim__BaseUrl"] = nominatim.Url;
        Settings["Overpass__BaseUrl"] = overpass.Url;
    }

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        await nominatim.DisposeAsync();
        await overpass.DisposeAsync();
    }

    [Fact]
    public async Task A_download_survives_busy_servers_and_partial_answers_and_asks_nothing_twice()
    {
        using var scratch = new Scratch();
        nominatim.Chaos.Enqueue(Mishap.TooManyRequests);
        overpass.Chaos.Enqueue(Mishap.Garbage);
        overpass.MostDegrees = 0.03;
        string[] command = ["import", "--download", "Riverton", "--city", "riverton", "--print"];

        var fetched = await RunAsync(command);

        Assert.Equal(
            (
                await RunAsync(
                    "import",
                    scratch.Write("r.osm", Riverton.Xml),
                    "--city",
                    "riverton",
                    "--zone",
                    Riverton.Zone,
                    "--print"
                )
            ).Output,
            fetched.Output
        );
        Assert.Matches(
            "(?s)Nominatim is busy \\(429\\).*Found Riverton, Norte, Portugal.*Fetching the places.*4 parts to go.*Fetching the streets.*Time zone: Europe/Lisbon",
            fetched.Errors
        );
        Assert.Equal(fetched.Output, (await RunAsync(command)).Output);
        Assert.Equal((1, 0), (nominatim.Queries.Count, nominatim.Refusals));
        Assert.Equal(2, overpass.Queries.CountBy(query => query).Count(query => query.Value > 1));
    }

    [Fact]
    public async Task An_unclear_name_asks_which_and_a_failure_changes_nothing()
    {
        var unclear = await RunAsync("import", "--download", "Twin", "--city", "twin");
        Assert.Equal(2, unclear.Code);
        Assert.EndsWith(
            "1. Twin, Norte, Portugal (--near 41.001,-8)\n  2. Twin, Idaho, United States (--near 42.5,-114.4)\n",
            unclear.Errors
        );

        overpass.MostDegrees = 0;
        var failed = await RunAsync(
            "import",
            "--download",
            "Twin",
            "--city",
            "twin",
            "--near",
            "41,-8",
            "--zone",
            Riverton.Zone
        );
        Assert.Equal(1, failed.Code);
        Assert.Contains("Overpass did not finish: runtime error", failed.Errors);
        Assert.DoesNotContain("twin", (await RunAsync("cities", "list")).Output);

        Settings.Remove("Nominatim__BaseUrl");
        Assert.Contains(
            "Offline=true forbids",
            (await RunAsync("import", "--download", "Twin", "--city", "twin")).Errors
        );
    }

    [Fact]
    public async Task The_queries_fetch_all_that_an_extract_gives_of_a_real_city()
    {
        var path = Path.Combine(Repository.Shared, "cities/osm/porto-centre.osm.pbf");
        Assert.SkipUnless(File.Exists(path), "../shared/cities is absent.");
        await using var extract = File.OpenRead(path);
        await using var porto = new FakeOverpass(new PBFOsmStreamSource(extract));
        Settings["Overpass__BaseUrl"] = porto.Url;
        nominatim.Entries.Add(new("Porto, Portugal", 41.145, -8.61, "pt", Degrees: 0.05));
        string[] options = ["--city", "porto", "--zone", Riverton.Zone, "--print"];
        static IEnumerable<string> Ids(Finished import) => import.Output.Split('\n').Select(row => row.Split(',')[0]);

        var whole = await RunAsync(["import", path, .. options]);
        var fetched = await RunAsync(["import", "--download", "Porto", .. options]);

        Assert.Equal(Ids(whole).Take(16), Ids(fetched).Take(16));
        Assert.InRange(Ids(whole).Except(Ids(fetched)).Count(), 0, Ids(whole).Count() / 100);
    }

    [Fact]
    public async Task A_traveller_answers_the_dates_while_an_unknown_city_is_fetched_until_the_day_s_cap()
    {
        Settings["Downloads__CitiesPerDay"] = "1";
        var gate = new TaskCompletionSource();
        overpass.Gate = gate.Task;
        await StartAsync();
        async Task SeesAsync(string text) =>
            await Wait.UntilAsync(() =>
                Phone.Messages.Count > 0 && Phone.Messages.Any(message => message.Text.Contains(text))
            );

        Assert.Contains("Which one do you mean?", (await TypeAsync("/plan Twin")).Text);
        Phone.Tap("Norte, Portugal");
        await SeesAsync("first day in Twin");
        Assert.Contains("I expect that to take up to", Phone.Messages[^2].Text);
        Phone.Type("2027-03-16");
        Phone.Type("2");
        await SeesAsync("as soon as I have the places");
        gate.SetResult();
        await SettleAsync();

        Assert.Matches("(?s)Twin is ready, with 5 sights.*Twin · Tue 16 – Wed 17 Mar", Phone.Last.Text);
        await TapAsync("Plan now");
        Assert.Contains(Phone.Messages, message => message.Text.Contains("Old Castle"));
        Assert.Contains("Europe/Lisbon · 5 sights · streets", (await RunAsync("cities", "list")).Output);

        Assert.StartsWith("Twin · Thu 18 Mar", (await TypeAsync("/plan Riverton 2027-03-18 1")).Text);
        Assert.Contains("no more new cities today", (await TypeAsync("/plan Twin, Idaho tomorrow 2")).Text);
    }

    [Fact]
    public async Task A_stuck_download_holds_up_no_other_chat()
    {
        Settings["Downloads__CitiesPerDay"] = "2";
        var gate = new TaskCompletionSource();
        overpass.Gate = gate.Task;
        await StartAsync();
        Phone.Type("/plan Riverton");
        await Wait.UntilAsync(() => overpass.Queries.Any(query => query.Contains("bbox")));

        Phone seeker = new(Telegram, 2),
            sender = new(Telegram, 3);
        seeker.Type("/plan Twin");
        sender.Attach("Seville.csv", "name,lat,lon\nHall,37.39,-5.99"u8.ToArray());
        await Wait.UntilAsync(() => seeker.Messages.Count > 0 && sender.Messages.Count > 0);
        gate.SetResult();

        Assert.Contains("Which one do you mean?", seeker.Messages[0].Text);
        Assert.Contains("your own city", sender.Messages[0].Text);
    }

    [Fact]
    public async Task A_third_silence_ends_the_asking()
    {
        using var scratch = new Scratch();
        using var service = new MapService(new(null, null, scratch.Folder), TimeProvider.System);
        Weather.Stall = new TaskCompletionSource().Task;
        List<string> retries = [];

        var fault = await Assert.ThrowsAsync<MapServiceException>(() =>
            service.AskAsync(
                new("Overpass", new(Weather.Url), null, TimeSpan.Zero, TimeSpan.FromMilliseconds(100), Retries: 6),
                retries.Add,
                TestContext.Current.CancellationToken
            )
        );

        Assert.StartsWith("Overpass did not answer", fault.Message);
        Assert.Equal(2, retries.Count);
    }

    [Fact]
    public async Task Unless_the_operator_opts_in_nothing_is_fetched_for_a_traveller()
    {
        await StartAsync();

        Assert.Contains("I don't know Lisbon", (await TypeAsync("/plan Lisbon")).Text);
        Assert.Empty(nominatim.Queries);
    }
}
