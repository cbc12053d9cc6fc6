using System.Text;

namespace BotPlanner.EndToEnd;

public sealed class OwnPlacesTests : World
{
    private static readonly byte[] Elsewhere = Encoding.UTF8.GetBytes(
        """
        <kml><Document>
        <Placemark><name>Secret &lt;b&gt;River Museum</name><Point><coordinates>-8.6146,41.1457</coordinates></Point></Placemark>
        <Placemark><name>Hill Garden</name><Point><coordinates>-8.6253,41.1481</coordinates></Point></Placemark>
        <Placemark><name>Quay Hotel</name><Point><coordinates>-8.6140,41.1450</coordinates></Point></Placemark>
        <Placemark><name>Far Dome</name><Point><coordinates>12.49,41.89</coordinates></Point></Placemark>
        <Placemark><name>Walk</name><LineString><coordinates>-8.61,41.14 -8.62,41.15</coordinates></LineString></Placemark>
        </Document></kml>
        """
    );

    private static readonly byte[] OnABorder =
        "name,lat,lon\nRiver Museum,42.03,-8.645\nHill Garden,42.032,-8.64"u8.ToArray();

    [Theory]
    [InlineData("telegram")]
    [InlineData("discord")]
    public async Task A_file_of_elsewhere_makes_a_city_that_only_its_chat_sees_until_it_is_forgotten(string platform)
    {
        var (ana, ben) = await PeopleAsync(platform, inGroup: false);

        await AttachAsync(ana, "Douro trip.kml", Elsewhere);
        Assert.Matches(
            "(?s)I read 4 places.*own city, “Douro trip”.*2 sights.*Quay Hotel.*Guessed.*Skipped.*1 line or track.*1 in other towns.*: Far Dome",
            ana.Public[^2]
        );
        await AnswerAsync(ana, "2027-03-16");
        await AnswerAsync(ana, "1");
        await PressAsync(ana, "Plan now");
        Assert.Contains(ana.Public, text =>
            text.Contains("Leave Quay Hotel") && text.Contains("Hill Garden") && text.Contains("River Museum")
        );

        await CommandAsync(ben, "plan");
        Assert.Contains("first day in Macao", ben.Public[^1]);
        Assert.DoesNotContain("Douro", (await RunAsync("cities", "list")).Output);
        Assert.Equal(0, await CountAsync("uploads"));

        await CommandAsync(ana, "forget");
        await PressAsync(ana, "Erase it all");
        Assert.DoesNotMatch("River Museum|Douro trip|Quay Hotel", await DumpAsync());
    }

    [Theory]
    [InlineData("telegram")]
    [InlineData("discord")]
    public async Task In_a_known_city_a_member_s_file_becomes_the_group_s_ideas(string platform)
    {
        var (ana, _) = await PeopleAsync(platform, inGroup: true);
        await CommandAsync(ana, "plan", "2027-03-16", 1);
        await PressAsync(ana, "Ask the group");

        await AttachAsync(
            ana,
            "list.csv",
            "名称,纬度,经度\n妈阁庙,22.1861,113.5312\nAunt May's flat,22.2051,113.5450"u8.ToArray()
        );

        Assert.Contains(ana.Public, text =>
            text.Contains("Ideas for") && text.Contains("A-Ma Temple") && text.Contains("Aunt May")
        );
        Assert.Equal(1, await CountAsync("cities"));
    }

    [Fact]
    public async Task Pasted_names_and_links_become_wishes_and_own_places_of_the_next_plan()
    {
        await StartAsync();
        await TypeAsync("/plan 2027-03-16 1");

        await TypeAsync(
            "1. Kun Iam Temple\n2. 紅街市\n3. Nowhere Grotto\nAunt May's flat\nhttps://maps.example/?q=22.2051,113.5450"
        );
        Assert.Matches(
            "(?s)I read 4 places.*wishes: Kun Iam Temple.*Red Market.*own places.*Aunt May's flat.*not found.*Nowhere Grotto",
            Phone.Messages[^2].Text
        );

        Assert.Matches(
            "From your list: Kun Iam Temple.*, Red Market, Aunt May's flat",
            (await TapAsync("Plan now")).Text
        );
    }

    [Fact]
    public async Task A_private_city_is_watched_can_change_its_zone_and_goes_when_it_is_removed()
    {
        await StartAsync();
        await AttachAsync(Phone, "Minho.csv", OnABorder);
        Assert.Contains("the time zone, Europe/Madrid", Phone.Messages[^2].Text);
        await TapAsync("Europe/Lisbon");
        Assert.Contains("Minho · 2 sights · Europe/Lisbon", (await TypeAsync("/places")).Text);
        await PlanAsync("minho 2027-03-14 1");

        var before = Phone.Messages.Count;
        await WatchAsync("2027-03-14T16:30");
        Assert.Contains(Phone.Messages.Skip(before), message => message.Text.Contains("Hill Garden"));

        await TypeAsync("/places");
        await TapAsync("Minho", "Yes, remove it");
        Assert.Contains("first day in Macao", (await TypeAsync("/plan")).Text);
        Assert.Contains("Hill Garden", (await TypeAsync("/trip")).Text);
    }

    [Fact]
    public async Task A_bad_cell_costs_only_itself_and_the_city_answers_to_a_part_of_its_name()
    {
        await StartAsync();

        await AttachAsync(
            Phone,
            "Porto with Mum.csv",
            "name,lat,lon,duration,indoor\nRiver Museum,41.14,-8.61,ages,perhaps\nHill Garden,41.15,-8.62,1h,\nOld Tower,north,-8.6,,"u8.ToArray()
        );

        Assert.Matches(
            "(?s)2 sights.*entries that I cannot read: #4 Old Tower.*cells that I cannot read, for: River Museum$",
            Phone.Messages[^2].Text
        );
        Assert.Contains("Porto with Mum · Tue 16 Mar", (await TypeAsync("/plan porto 2027-03-16 1")).Text);
    }

    [Fact]
    public async Task On_a_border_the_weather_service_gives_the_zone()
    {
        Weather.Zone = "Europe/Lisbon";
        await StartAsync();

        await AttachAsync(Phone, "Minho.csv", OnABorder);

        Assert.DoesNotContain("time zone", Phone.Messages[^2].Text);
        Assert.Contains("Minho · 2 sights · Europe/Lisbon", (await TypeAsync("/places")).Text);
    }

    [Fact]
    public async Task An_outing_stays_in_the_city_an_unused_column_is_named_and_a_list_may_be_names_in_JSON()
    {
        await StartAsync();

        await AttachAsync(
            Phone,
            "Beijing amap.csv",
            "name,lat,lon,who,notes\nA Museum,39.91,116.39,Mum,Closed on Mondays!\nB Park,39.92,116.39,\nGreat Wall,40.43,116.56,"u8.ToArray()
        );
        Assert.Matches(
            "(?s)3 sights.*Great Wall.*from your notes.*: A Museum\n.*coordinates are Amap's.*columns that I do not use: who",
            Phone.Messages[^2].Text
        );

        await AttachAsync(Phone, "names.json", """["A-Ma Temple", "Monte Fort"]"""u8.ToArray());
        Assert.Contains("wishes: A-Ma Temple, Monte Fort", Phone.Messages[^2].Text);
    }

    [Fact]
    public async Task Errands_are_counted_and_one_namesake_does_not_place_a_list()
    {
        await StartAsync();

        await AttachAsync(
            Phone,
            "pins.gpx",
            """
            <gpx><wpt lat="22.1861" lon="113.5312"><name>A-Ma Temple</name></wpt>
            <wpt lat="22.19" lon="113.54"><name>Cash</name><extensions><icon>amenity_atm</icon></extensions></wpt></gpx>
            """u8.ToArray()
        );
        Assert.Contains("1 with nothing to see", Phone.Messages[^2].Text);

        Assert.Contains(
            "could not place any",
            (await TypeAsync("/places Eiffel Tower, Louvre, Sainte-Chapelle, Montmartre")).Text
        );
    }

    [Fact]
    public async Task What_is_past_a_limit_or_no_list_is_refused_with_its_reason()
    {
        await StartAsync();

        await AttachAsync(Phone, "big.csv", new byte[(5 << 20) + 1]);
        Assert.Contains("up to 5 MB", Phone.Last.Text);
        await AttachAsync(Phone, "cut.kml", Elsewhere[..200]);
        Assert.Contains("cut.kml: the XML is cut short", Phone.Last.Text);
        Assert.Contains("could not place any", (await TypeAsync("/places Zzyzx Qqq, Xxv Wwq")).Text);
        Telegram.Refuse("getFile", new(400, "Bad Request: wrong file_id"));
        await AttachAsync(Phone, "gone.kml", Elsewhere);
        Assert.Contains("could not fetch", Phone.Last.Text);

        foreach (var town in Enumerable.Range(0, 19))
        {
            await TypeAsync($"/places Tower {40 + town}.5,10.5");
            Assert.Contains(
                town switch
                {
                    < 5 => "first day in My places",
                    < 18 => "at most 5 cities",
                    _ => "at most 20 lists a day",
                },
                Phone.Last.Text
            );
        }
    }

    [Fact]
    public async Task In_a_terminal_a_file_is_sent_by_its_path()
    {
        await using var chat = Child.BotPlanner(Settings, "chat");

        var output = (
            await chat.FinishAsync(
                $"/places {Repository.Case("takeout.json")}",
                "tomorrow",
                "1",
                "Plan now",
                "/places missing.kml"
            )
        ).Output;

        Assert.Matches("(?s)I read 2 places.*River Museum.*could not fetch", output);
    }

    private async Task AttachAsync(IMember member, string name, byte[] bytes)
    {
        var seen = await CountAsync("seen_updates");
        member.Attach(name, bytes);
        await Wait.UntilAsync(async () => await CountAsync("seen_updates") > seen);
        await SettleAsync();
    }

    private async Task<(IMember, IMember)> PeopleAsync(string platform, bool inGroup)
    {
        if (platform == "discord")
        {
            UseDiscord();
        }

        await StartAsync();
        IMember Person(long id, string name) =>
            platform == "discord"
                ? new DiscordUser(Discord, id, name, inGroup ? 500 : 70_000 + id, inGroup ? 400 : null)
                : new Phone(Telegram, id, name, inGroup ? -500 : null);
        return (Person(1, "Ana"), Person(2, "Ben"));
    }
}
