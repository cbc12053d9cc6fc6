using System.Text;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker.Warnings;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Unit.Reading;

public class WarningFeedTests
{
    private const string Macao = "<polygon>22,113 23,113 23,114 22,114 22,113</polygon>";
    private static readonly Instant Now = Instant.FromUtc(2026, 1, 1, 0, 0);

    [Theory]
    [InlineData("typhoon-1-changing-to-3.xml", "Typhoon signal 1 Notice, Typhoon signal 3 Indoors")]
    [InlineData("typhoon-1-changing-to-3.json", "Typhoon signal 1 Notice, Typhoon signal 3 Indoors")]
    [InlineData("typhoon-3.xml", "Typhoon signal 3 Indoors")]
    [InlineData("typhoon-3.json", "Typhoon signal 3 Indoors")]
    [InlineData("rainstorm-yellow.json", "yellow rainstorm warning Indoors")]
    [InlineData("rainstorm-red.json", "red rainstorm warning Indoors")]
    [InlineData("thunderstorm-active.json", "Thunderstorm warning Indoors")]
    [InlineData("typhoon-cancelled.xml", "")]
    [InlineData("typhoon-cancelled.json", "")]
    [InlineData("typhoon-none.en.xml", "")]
    [InlineData("typhoon-none.json", "")]
    [InlineData("rainstorm-cancelled.json", "")]
    [InlineData("rainstorm-none.xml", "")]
    [InlineData("rainstorm-none.json", "")]
    [InlineData("stormsurge-none.json", "")]
    [InlineData("thunderstorm-none.json", "")]
    public async Task Every_recorded_smg_bulletin_is_read(string sample, string alerts) =>
        Assert.Equal(alerts, await ReadAsync(Serving(Sample($"smg-{sample}"))));

    [Theory]
    [InlineData("iceland-wind", "64.13,-21.9", "2021-09-12T19:00:00Z", "Weather Warning: Wind Indoors")]
    [InlineData("iceland-wind", "65.68,-18.1", "2021-09-12T19:00:00Z", "")]
    [InlineData("iceland-wind", "64.13,-21.9", "2021-09-13T10:00:00Z", "")]
    [InlineData("australia-thunderstorm", "-32.05,150.87", "2019-01-16T04:00:00Z", "Thunderstorm Indoors")]
    [InlineData("philippines-test-status", "14.6,121", "2014-11-03T08:00:00Z", "")]
    public async Task A_recorded_cap_message_counts_where_and_while_it_holds(
        string sample,
        string point,
        string now,
        string alerts
    ) =>
        Assert.Equal(
            alerts,
            await ReadAsync(
                Serving(Sample($"cap12-{sample}.xml")),
                Trips.CityOf($"name,lat,lon\nA,{point}"),
                InstantPattern.General.Parse(now).Value
            )
        );

    [Theory]
    [InlineData("Typhoon", "9", "Typhoon signal 9 StayInside")]
    [InlineData("Rainstorm", "Black", "black rainstorm warning StayInside")]
    [InlineData("Stormsurge", "Blue", "blue storm surge warning Indoors")]
    public async Task The_severe_signals_get_their_levels(string kind, string signal, string alert) =>
        Assert.Equal(alert, await ReadAsync(_ => FakeSmg.Bulletin(kind, signal)));

    [Theory]
    [InlineData(
        "<feed xmlns='http://www.w3.org/2005/Atom'>{0}</feed>",
        "<entry><link href='/page'/><link type='application/cap+xml' href='/{0}'/></entry>"
    )]
    [InlineData("<rss><channel>{0}</channel></rss>", "<item><link>http://127.0.0.1/{0}</link></item>")]
    public async Task An_index_gives_what_covers_the_city_and_is_not_cancelled(string index, string entry)
    {
        Dictionary<string, string> messages = new()
        {
            ["flood"] = Cap("flood", "<severity>Extreme</severity>", Macao),
            ["frost"] = Cap("frost", "", "<circle>22.2,113.5 20</circle>"),
            ["elsewhere"] = Cap("elsewhere", "", "<areaDesc>Zhuhai</areaDesc>"),
            ["gale"] = Cap("gale", "", Macao),
            ["cancel"] = Cap("cancel", "", Macao)
                .Replace(
                    "<msgType>Alert</msgType>",
                    "<msgType>Cancel</msgType><references>bureau,gale,2026-01-01T00:00:00+00:00</references>"
                ),
        };

        var read = await ReadAsync(path =>
            messages.GetValueOrDefault(path)
            ?? index.Replace("{0}", string.Concat(messages.Keys.Select(name => entry.Replace("{0}", name))))
        );

        Assert.Equal("flood StayInside, frost Notice", read);
    }

    [Theory]
    [InlineData("")]
    [InlineData("<html>Maintenance</html>")]
    [InlineData("{}")]
    [InlineData("<TyphoonWarning/>")]
    [InlineData("<!DOCTYPE a [<!ENTITY b 'c'>]><TyphoonWarning>&b;</TyphoonWarning>")]
    [InlineData("<rss><item><link>http://127.0.0.2/alert</link></item></rss>")]
    public async Task Anything_else_is_unreadable_and_no_all_clear(string body) =>
        Assert.Equal("unreadable", await ReadAsync(_ => body));

    // A sample is read before it is served, as the feed would take the skip for an absent one as its own fault.
    private static Func<string, string> Serving(string body) => _ => body;

    private static string Sample(string name) =>
        File.ReadAllText(SharedFiles.Path($"platforms/samples/warnings/{name}"));

    private static string Cap(string name, string more, string area) =>
        $"<alert xmlns='urn:oasis:names:tc:emergency:cap:1.2'><identifier>{name}</identifier><status>Actual</status><msgType>Alert</msgType><info><event>{name}</event>{more}<area>{area}</area></info></alert>";

    private static async Task<string> ReadAsync(Func<string, string> serve, City? city = null, Instant? now = null)
    {
        var feed = new WarningFeed(
            url => Task.FromResult(Encoding.UTF8.GetBytes(serve(url.AbsolutePath[1..]))),
            city ?? Trips.Macao,
            now ?? Now
        );
        return
            await feed.ReadAsync("http://127.0.0.1/index")
                is { AlertsIncomplete: false, Alerts: IReadOnlyList<Alert> alerts }
            ? string.Join(", ", alerts.Select(alert => $"{alert.Event} {alert.Level}"))
            : "unreadable";
    }

    [Theory]
    [InlineData("Drenthe", "<areaDesc>Groningen, Drenthe and Friesland</areaDesc>", true)]
    [InlineData("sao joao", "<areaDesc>Distrito de São João</areaDesc>", true)]
    [InlineData("路環", "<areaDesc>氹仔及路環一帶</areaDesc>", true)]
    [InlineData("Kent", "<areaDesc>Kentucky</areaDesc>", false)]
    [InlineData("NL018", "<geocode><valueName>EMMA_ID</valueName><value>NL018</value></geocode>", true)]
    [InlineData("EMMA_ID=NL018", "<geocode><valueName>EMMA_ID</valueName><value>NL018</value></geocode>", true)]
    [InlineData("NUTS3=NL018", "<geocode><valueName>EMMA_ID</valueName><value>NL018</value></geocode>", false)]
    [InlineData("NL01", "<geocode><valueName>EMMA_ID</valueName><value>NL018</value></geocode>", false)]
    [InlineData("Drenthe", "<areaDesc>Drenthe</areaDesc><circle>52,6 20</circle>", false)]
    public async Task An_area_without_a_shape_counts_if_it_names_one_of_the_citys_regions(
        string region,
        string area,
        bool counts
    ) =>
        Assert.Equal(
            counts ? "gale Indoors" : "",
            await ReadAsync(path => path == "index" ? Index("gale") : Cap("gale", "", area), In(region))
        );

    [Fact]
    public async Task A_recorded_message_in_an_index_is_found_by_its_geocode()
    {
        var storm = Sample("cap12-australia-thunderstorm.xml");
        string Serve(string path) => path == "index" ? Index("storm") : storm;
        var then = Instant.FromUtc(2019, 1, 16, 4, 0);

        Assert.Equal(
            ("Thunderstorm Indoors", ""),
            (await ReadAsync(Serve, In("NSW_PW003"), then), await ReadAsync(Serve, In("NSW_PW005"), then))
        );
    }

    [Fact]
    public async Task A_region_may_be_named_in_another_of_the_messages_languages()
    {
        var message = Cap("gale", "", "<areaDesc>Lisbon</areaDesc>")
            .Replace(
                "</alert>",
                "<info><language>pt</language><event>vento</event><area><areaDesc>Lisboa</areaDesc></area></info></alert>"
            );

        Assert.Equal("gale Indoors", await ReadAsync(path => path == "index" ? Index("gale") : message, In("Lisboa")));
    }

    [Theory]
    [InlineData("broken")]
    [InlineData("http://127.0.0.2/gale")]
    [InlineData("http://[")]
    public async Task One_bad_entry_hides_no_other(string link)
    {
        string Serve(Uri url) =>
            url.AbsolutePath switch
            {
                "/index" => Index(link, "gale"),
                "/gale" when url.Host == "127.0.0.1" => Cap("gale", "", Macao),
                _ => Cap("other", "<expires>soon</expires>", Macao),
            };

        var read = await new WarningFeed(
            url => Task.FromResult(Encoding.UTF8.GetBytes(Serve(url))),
            Trips.Macao,
            Now
        ).ReadAsync("http://127.0.0.1/index");

        Assert.Equal(("gale", true), (Assert.Single(read.Alerts).Event, read.AlertsIncomplete));
    }

    [Theory]
    [InlineData(10, "gale Indoors")]
    [InlineData(40, "unreadable")]
    [InlineData(500_000, "unreadable")]
    public async Task Deep_nesting_is_refused(int depth, string expected) =>
        Assert.Equal(
            expected,
            await ReadAsync(_ =>
                Cap(
                    "gale",
                    string.Concat([.. Enumerable.Repeat("<a>", depth), .. Enumerable.Repeat("</a>", depth)]),
                    Macao
                )
            )
        );

    private static string Index(params string[] links) =>
        $"<rss><channel>{string.Concat(links.Select(link => $"<item><link>{link}</link></item>"))}</channel></rss>";

    private static City In(string region) =>
        new(Trips.Macao.Info with { WarningRegions = [region] }, Trips.Macao.Places, Trips.Macao.Holidays);
}
