using System.Text;
using BotPlanner.Bot.Terminal;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Unit.Conversation;

/// <summary>One weekend that meets every kind of message, written down as a reader of one language sees it.</summary>
internal sealed class Tour(Language language)
{
    private static readonly LocalDate Saturday = new(2027, 3, 13);

    private readonly Chat chat = new Chat().Speaks(language.Code).At("2027-03-10T10:00");
    private readonly StringBuilder text = new();

    private Plan Plan => chat.Planned.Plan;

    public string Write()
    {
        SetUp();
        Edit();
        Travel();
        Leave();
        Gather();
        Part();
        return text.ToString();
    }

    private void SetUp()
    {
        Note("Welcome", chat.Types("/start"));
        Note("Help", chat.Types("/help"));
        Note("Set-up", chat.Types("/plan 2027-03-13 2"));
        Note("Hotel", Tap("🏨 Hotel"));
        Note("Unknown place", chat.Types("qqq"));
        chat.Types("venetian");
        Note("Interests", Tap("❤️ Interests"));
        Note("More", Tap("‹ Back", "⋯ More"));
        Note("Options", Tap("⚙️ Options"));
        Note("Departure", Tap("‹ Back", "🛫 Departure").Types("bridge port"));
        chat.Types("19:00");
        Note("Booking", Tap("🎟 Bookings").Types("city of dreams").Types("2027-03-13"));
        chat.Types("19:30").In(Weather(rainFrom: 24));
        Note("Plan", Tap("✅ Plan now"));
        Note("Trip", chat.Types("/trip"));
        Note("Calendar", Tap("📅 Calendar"));
        Note("Weather", chat.Types("/weather"));
    }

    private void Edit()
    {
        var sight = Plan.Days[0].Visits.ElementAt(1);
        Note("Edit", chat.Types("/edit"));
        Note("Edit a day", Send(new EditDay(Saturday)));
        Note("A stop", Send(new EditStop(ButtonId.Key(sight.SightId))));
        Note("A stop's time", Tap("🕘 Time"));
        Note("A time that cannot be had", chat.Types("7:00"));
        Note("Offer: earlier", Send(new NudgeStop(ButtonId.Key(sight.SightId), IsEarlier: true)));
        Note("Offer: replace", Send(new ReplaceStop(ButtonId.Key(sight.SightId))));
        Note("Offer: another day", Send(new PutStop(ButtonId.Key(sight.SightId), Saturday.PlusDays(1))));
        Note("Add a stop", Send(new AddStop(Saturday)));
        Note("Offer: a detour", chat.Types("hac sa beach"));
        Send(new AddStop(Saturday));
        Note("Own place", Tap("📍 My own place").Types("Ana"));
        Note("Offer: own place", chat.Types("22.1935, 113.5410").Types("30 min"));
        Send(new AmendAnswer(Topic.Date));
        Note("Offer: new dates", chat.Types("2027-03-15"));
    }

    private void Travel()
    {
        Note("Briefing", At(Saturday, 8 * 60).IsWatched());
        Note("Today", chat.Types("/today"));
        Note("Offer: late", At(Saturday, 9 * 60).Types("/late 90"));
        Note("New day", Tap("📋 New day"));
        Note("Applied", Tap("✅ Apply"));
        Note("Undone", chat.Types("/undo"));

        var stops = Plan.Days[0].Stops;
        var before = stops
            .Zip(stops.Skip(1))
            .First(pair => pair is (Visit, Visit { Indoor: false, Travel.Minutes: < 10 }))
            .First;
        chat.In(Weather(rainFrom: before.End / 60));
        Note("Rain ahead", At(Saturday, before.Start).IsWatched());
        Note("Offer: rain", At(Saturday, before.End).Types($"/done {before.Place.Name}"));

        Note("Next stop", Tap("☔ Keep"));
        Note("What has changed", Tap("⋯ More"));
        Note("Nearby", chat.Types("/nearby"));
        Note("Offer: tired", chat.In(Weather(rainFrom: 24)).Types("/tired"));
        Tap("✅ Apply");

        var roomy = new Chat().Speaks(language.Code).Types("/plan 2027-03-19 3 at venetian").Taps(Label("✅ Plan now"));
        Note(
            "A second question",
            roomy.At("2027-03-19T14:10").Types("/done lunch").Types("/tired").Taps(Label("✅ Apply"))
        );
    }

    private void Leave()
    {
        var sunday = Saturday.PlusDays(1);
        var stops = Plan.Days[1].Stops;
        Note("Leave now", At(sunday, stops[^2].Travel.Departs).IsWatched());
        Note("Too late", At(sunday, (18 * 60) + 10).Types($"/done {Words.Name(stops[^3])}"));
        Note("Settings", chat.Types("/settings"));
        Tap("12-hour clock", "Miles", "°F");
        Note("Other units", Send(new ShowDay(1)));

        var storm = new Alert(
            "SMG",
            "Typhoon signal 8",
            chat.Context.Now,
            chat.Context.Now + Duration.FromHours(3),
            AlertLevel.StayInside
        );
        Note("Danger", chat.In(Weather(rainFrom: 24) with { Alerts = [storm] }).IsWatched());
        Note("Lifted", At(sunday, 19 * 60).In(Weather(rainFrom: 24) with { Alerts = [] }).IsWatched());
        Note("Cancel", chat.Types("/cancel"));
        Note("Forget", chat.Types("/forget"));
    }

    private void Gather()
    {
        var group = new Chat().As("Ana").Speaks(language.Code).Types("/plan 2027-03-16 1");
        Note("Group card", group.Taps(Label("👥 Ask the group")));
        Note("A member's question", group.As("Ben").Taps(Label("🙋 Join, or change my wishes")));
    }

    private void Part()
    {
        var group = new Chat()
            .At("2027-03-10T10:00")
            .As("Ana")
            .Speaks(language.Code)
            .Types("/plan 2027-03-16 1 at hotel lisboa");
        Chat Press(params string[] english) => group.Taps([.. english.Select(Label)]);
        Press("👥 Ask the group");
        foreach (var (name, taste) in "Ana Ben Cy Dee".Split(' ').Zip(["Museums", "Museums", "Gardens", "Gardens"]))
        {
            group.As(name);
            Press("🙋 Join, or change my wishes", taste);
        }

        Note("Skips", Press("Next ›", "Go without me…", "Resorts"));
        group.As("Eli");
        Note("A member's times", Press("🙋 Join, or change my wishes", "🕘 My times"));
        group.Sends(new Input.Tapped($"m:{group.Trip.Group.Invite}:5:in:2027-03-16:840"));
        Note("An idea", group.Types("/idea macau tower"));
        group.As("Ana");
        Note("Organising", Press("⚙️ Organise"));
        Note("A time", Press("⏰ Set a time"));
        Note("Reminder", group.Types("/deadline 14:00").At("2027-03-10T12:00").IsWatched());
        Note("The vote", group.At("2027-03-10T14:00").IsWatched());
        Note("A plan with a side trip", group.At("2027-03-15T20:00").IsWatched());
        var split = group.Split();
        group.As("Ben").Sends(new Input.Tapped($"t:1:remove:{ButtonId.Key(split.Day.Visits.Last().SightId)}"));
        Note("A proposal", Press("🙋 Propose it"));
        Note("An offer to stand in", Press("⚙️ Organise", "🙋 Stand in"));
        Note("One's own day", group.Parted().As(group.OneOf(split, sideTrip: true)).Types("/today"));
        Note("A late party", group.Types("/late 30").Taps(Label("✅ Apply")));
    }

    private static Forecast Weather(int rainFrom) =>
        Skies.Hourly(Trips.Days(2, "", "2027-03-13"), (day, hour) =>
            day == 0 && hour >= rainFrom && hour < rainFrom + 2 ? Condition.ModerateRain : Condition.Clear
        );

    private string Label(string english) => language.Texts.GetValueOrDefault(english, english);

    private Chat Tap(params string[] english) => chat.Taps([.. english.Select(Label)]);

    private Chat Send(TripIntent intent) => chat.Sends(new Input.Tapped(IntentIds.Write(new ForTrip(1, intent))));

    private Chat At(LocalDate date, int minute) => chat.At($"{Trips.Iso(date)}T{ClockTime.Format(minute)}");

    private void Note(string kind, Chat shown)
    {
        Assert.NotEmpty(shown.Screens);
        text.Append("=== ").Append(kind).Append('\n');
        foreach (var screen in shown.Screens)
        {
            var buttons = new Reader(language).Reads(() => PlainText.Buttons(screen));
            text.AppendJoin('\n', screen.Lines.Select(line => line.Text))
                .Append(buttons.Length == 0 ? "" : $"\n{buttons}")
                .Append("\n---\n");
        }
    }
}
