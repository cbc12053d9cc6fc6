using BotPlanner.Conversation;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Format;
using BotPlanner.Worker.Warnings;
using NodaTime;

namespace BotPlanner.Unit.Conversation;

/// <summary>Every screen asks the one decision, which remembers what a failing feed no longer says.</summary>
public class SafetyTests
{
    private const string ToldByFirstRelease =
        """{"told": {"readOn": "2027-03-14", "headlines": [{"event": "Typhoon signal 8", "level": "stay-inside", "inForce": true, "city": "macao"}]}}""";

    private static readonly Forecast Calm = Forecast.Always(Condition.Clear) with { Alerts = [] };
    private static readonly Forecast FeedDown = Calm with { AlertsIncomplete = true, FeedsMissed = SmgBulletin.Kinds };

    public static TheoryData<string> Ways =>
        ["/late 30", "/tired", "/skip", "/done", "/today", "/nearby", "/nearby macau tower", "Next stop", "Done"];

    [Theory]
    [MemberData(nameof(Ways))]
    public void While_the_feed_is_down_an_announced_signal_keeps_everyone_inside(string way)
    {
        foreach (var reading in new[] { FeedDown, Forecast.Unavailable })
        {
            var chat = Quiet()
                .At("2027-03-14T09:00")
                .Types("/today")
                .In(Signal(8, "09:00"))
                .IsWatched()
                .In(reading)
                .At("2027-03-14T14:00");

            (way[0] == '/' ? chat.Types(way) : chat.Taps(way)).Sees(
                "Stay inside",
                "Typhoon signal 8",
                "cannot read the official warnings"
            );

            Assert.DoesNotContain(Trips.Macao.Sights, sight =>
                chat.Text.Contains(sight.Name, StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    public void In_a_storm_nobody_is_taken_to_be_at_the_planned_stop()
    {
        var chat = Quiet().At("2027-03-14T08:00").In(Signal(8, "08:00")).IsWatched().At("2027-03-14T10:30").IsWatched();

        var presumed = TripDay.In(chat.Context).Presumed();

        Assert.Equal((0, 630), (presumed.Done.Count, presumed.Minute));
    }

    [Fact]
    public void So_does_one_that_was_only_expected_once_its_time_has_come() =>
        Quiet()
            .At("2027-03-14T10:00")
            .In(Signal(8, "14:00"))
            .IsWatched()
            .Sees("is expected from 14:00", "Rearrange")
            .In(FeedDown)
            .Taps("Next stop")
            .Sees("is expected from 14:00", "Be somewhere safe", "Next:")
            .At("2027-03-14T14:05")
            .Types("/late 30")
            .Sees("Stay inside")
            .IsWatched()
            .Sees("Stay inside");

    [Fact]
    public void And_one_that_the_first_release_had_told() =>
        Quiet()
            .StoresState(ToldByFirstRelease)
            .At("2027-03-14T13:00")
            .In(FeedDown)
            .Types("/late 30")
            .Sees("Stay inside", "Typhoon signal 8")
            .In(Calm)
            .IsWatched()
            .Sees("Typhoon signal 8 is lifted");

    [Fact]
    public void A_new_plan_keeps_clear_of_it_and_ends_by_saying_so()
    {
        var chat = Quiet()
            .At("2027-03-14T09:00")
            .In(Signal(8, "09:00"))
            .IsWatched()
            .In(FeedDown)
            .Types("/plan today 1")
            .Taps("Plan now");

        Assert.DoesNotContain(chat.Trip.Plan.Visits, stop => stop.Start < 12 * 60);
        Assert.Equal("Stay inside.", chat.Sees("until further notice").Screens[^1].Lines[0].Text);
    }

    [Fact]
    public void Nearby_asks_even_without_a_trip_and_keeps_indoors_in_a_lesser_storm()
    {
        var chat = new Chat().At("2027-03-14T11:00");
        chat.In(Calm).Types("/nearby ruins of st paul").Sees("Na Tcha Temple");
        chat.In(Signal(3, "09:00"))
            .Types("/nearby ruins of st paul")
            .Sees("Typhoon signal 3", "🏛")
            .DoesNotSee("Na Tcha Temple");

        chat.In(Signal(8, "09:00")).Types("/nearby senado square").Sees("Stay inside").DoesNotSee("🏛");
    }

    [Fact]
    public void A_plan_or_its_directions_shown_in_danger_begin_with_it() =>
        Quiet()
            .At("2027-03-14T09:00")
            .In(Signal(8, "09:00"))
            .IsWatched()
            .Types("/trip")
            .Sees("Stay inside")
            .Taps("Sun 14 Mar")
            .Sees("Stay inside")
            .Taps("Directions")
            .Sees("Stay inside");

    [Fact]
    public void An_offer_from_before_a_warning_is_worked_out_again() =>
        Quiet()
            .At("2027-03-14T09:00")
            .Types("/late 60")
            .In(Signal(8, "09:00"))
            .IsWatched()
            .Taps("Apply")
            .Sees("Stay inside")
            .DoesNotSee("✓ Running");

    [Fact]
    public void A_warning_lifted_in_the_night_is_gone_by_morning_even_if_the_feed_then_fails()
    {
        var chat = Quiet().At("2027-03-14T21:00").In(Signal(8, "21:00")).IsWatched().Sees("Stay inside");

        chat.At("2027-03-15T02:00").In(Calm).IsWatched().HearsNothing().In(FeedDown);

        chat.At("2027-03-15T06:30").Types("/nearby senado square").Sees("Open now").DoesNotSee("Stay inside");
        chat.At("2027-03-15T09:00").IsWatched().Sees("Typhoon signal 8 is lifted").DoesNotSee("Stay inside");
        Assert.Empty(chat.Trip.Progress.StormDays);
    }

    [Fact]
    public void A_failing_feed_holds_only_its_own_warnings()
    {
        var chat = Quiet().At("2027-03-14T10:00").In(Signal(8, "09:00")).IsWatched();

        chat.In(FeedDown with { FeedsMissed = ["stormsurge"] })
            .IsWatched()
            .Sees("Typhoon signal 8 is lifted", "no all-clear");
    }

    [Fact]
    public void A_relayed_warning_is_not_lifted_by_its_providers_silence()
    {
        var relayed = Calm with { Alerts = [Signal(8, "09:00").Alerts[0] with { Feed = Alert.Relay }] };
        var chat = Quiet().At("2027-03-14T10:00").In(relayed).IsWatched();

        chat.In(Calm with { FeedsMissed = [Alert.Relay] })
            .IsWatched()
            .DoesNotSee("✓")
            .Types("/done")
            .Sees("Stay inside");
    }

    [Fact]
    public void A_stated_end_ends_it_without_an_all_clear_and_long_silence_too()
    {
        var signal = Signal(8, "09:00");
        var stated = Quiet()
            .At("2027-03-14T10:00")
            .In(signal with { Alerts = [signal.Alerts[0] with { IsOpenEnded = false }] })
            .IsWatched()
            .In(FeedDown);
        stated.At("2027-03-14T12:05").IsWatched().DoesNotSee("✓").Taps("Next stop").Sees("Next:");

        var open = ReplanningTests.Planned("2027-03-14 3").At("2027-03-14T10:00").In(signal).IsWatched().In(FeedDown);
        open.At("2027-03-15T15:00")
            .IsWatched()
            .Sees("Stay inside")
            .At("2027-03-16T15:00")
            .IsWatched()
            .Sees("no all-clear")
            .DoesNotSee("✓");
    }

    [Fact]
    public void A_reading_that_the_watch_has_overtaken_lifts_nothing() =>
        Quiet()
            .At("2027-03-14T10:00")
            .In(Signal(8, "09:00"))
            .IsWatched()
            .In(Calm with { AlertsAsOf = At("09:59") })
            .Types("/late 30")
            .Sees("Stay inside");

    [Fact]
    public void In_a_group_only_the_organiser_turns_danger_off_the_group_is_told_and_a_new_trip_turns_it_on()
    {
        var chat = new Chat().As("Ana").Types("/settings").Taps("Danger warnings").Sees("no trip is ahead");
        chat.Types("/plan 2027-03-14 1").Taps("Ask the group").As("Rui").Taps("Join, or change my wishes");

        chat.Types("/settings").Taps("Danger warnings").Sees("Only the organiser, Ana");
        Assert.Empty(chat.Context.State.Preferences.Muted);

        chat.As("Ana").Taps("Danger warnings");
        Assert.Contains(chat.Messages, message =>
            message is { ToSender: false, Placing: Placing.New }
            && message.Screen.Lines[0].Text.Contains("Ana has turned danger warnings off")
        );

        chat.As("Rui").Types("/plan 2027-04-14 1").Taps("Ask the group").Sees("Danger warnings are on again");
        Assert.Empty(chat.Context.State.Preferences.Muted);
    }

    private static Chat Quiet() =>
        new Chat()
            .Types("/settings")
            .Taps("Morning briefing")
            .At("2027-03-14T08:00")
            .Types("/plan today 2 at hotel lisboa")
            .Taps("Plan now");

    private static Instant At(string time) =>
        ClockTime.InstantOf(new(2027, 3, 14), ClockTime.Parse(time).Value, Trips.Macao.Zone);

    private static Forecast Signal(int number, string from) =>
        Calm with
        {
            Alerts =
            [
                new(
                    "SMG",
                    $"Typhoon signal {number}",
                    At(from),
                    At(from) + Alert.WithoutEnd,
                    number == 8 ? AlertLevel.StayInside : AlertLevel.Indoors
                )
                {
                    IsOpenEnded = true,
                    Feed = "typhoon",
                },
            ],
        };

    [Fact]
    public void Danger_that_comes_back_in_the_same_night_is_told_again() =>
        Quiet()
            .At("2027-03-14T21:30")
            .In(Signal(8, "21:30"))
            .IsWatched()
            .Sees("Stay inside")
            .At("2027-03-14T22:15")
            .In(Calm)
            .IsWatched()
            .HearsNothing()
            .At("2027-03-14T23:00")
            .In(Signal(8, "23:00"))
            .IsWatched()
            .Sees("Stay inside")
            .DoesNotSee("✓");

    [Fact]
    public void A_tick_in_danger_that_turns_out_to_be_over_says_so() =>
        Quiet()
            .At("2027-03-14T09:00")
            .In(Signal(8, "09:00"))
            .IsWatched()
            .In(Calm)
            .Types("/done")
            .Sees("The danger is over", "Next:");

    [Fact]
    public void Another_citys_pass_neither_swallows_a_lost_warning_nor_lifts_one_of_the_first_release()
    {
        var town = Trips.CityOf("name,lat,lon\nA,22,113");
        ChatState AfterTownsPass(Chat chat, bool undelivered) =>
            Dialog
                .Step(
                    chat.Context with
                    {
                        Cities = [Trips.Macao, town],
                        State = chat.Context.State with
                        {
                            Told = chat.Context.State.Told with { Undelivered = undelivered },
                        },
                    },
                    new Input.Watched(town.Info.Id, Calm)
                )
                .State;

        var lost = Quiet().At("2027-03-14T10:00").In(Signal(8, "09:00")).IsWatched();
        lost.StoresState(StoredJson.Write(AfterTownsPass(lost, undelivered: true)))
            .IsWatched()
            .Sees("Stay inside")
            .IsWatched()
            .HearsNothing();

        var released = Quiet().At("2027-03-14T13:00").StoresState(ToldByFirstRelease);
        released
            .StoresState(StoredJson.Write(AfterTownsPass(released, undelivered: false)))
            .In(FeedDown)
            .Types("/late 30")
            .Sees("Stay inside");
    }

    [Fact]
    public void Shortly_before_an_announced_signal_nothing_leads_into_it()
    {
        var chat = Quiet().At("2027-03-14T09:00").In(Signal(8, "09:25")).IsWatched().In(FeedDown);

        chat.Taps("Rearrange").Sees("is expected from 09:25", "Apply").Taps("Keep my plan");
        chat.Taps("Next stop").Sees("There is no time for", "Rearrange").DoesNotSee("Directions");
        chat.Types("/nearby").Sees("Nothing that I know of nearby can be seen before then");
        chat.Types("/late 60").Sees("Be somewhere safe", "would leave you outside").DoesNotSee("Apply");
    }

    [Fact]
    public void Nor_does_the_card_of_a_stop_that_is_overdue() =>
        Quiet()
            .At("2027-03-14T10:50")
            .In(Signal(8, "11:00"))
            .Types("/today")
            .Sees("There is no time for")
            .DoesNotSee("Next:");

    [Fact]
    public void Nor_does_word_of_rain_at_the_present_stop()
    {
        string Said(Forecast announced)
        {
            var chat = ReplanningTests.Planned();
            var (index, stop) = chat
                .Trip.Plan.Days[0]
                .Stops.Index()
                .First(one => one.Item is Visit { Indoor: false, Minutes: >= 20 });
            chat.Stores(chat.Planned.WithStopsDone(new(2027, 3, 14), index))
                .At($"2027-03-14T{ClockTime.Format(stop.Start + 1)}")
                .In(announced)
                .IsWatched();
            return chat.In(Forecast.Always(Condition.ModerateRain) with { Alerts = announced.Alerts }).IsWatched().Text;
        }

        Assert.Contains("somewhere dry", Said(Calm));
        Assert.DoesNotContain("somewhere dry", Said(Signal(8, "14:00")));
    }

    [Fact]
    public void A_briefing_that_comes_late_does_not_say_to_leave_in_the_past() =>
        ReplanningTests
            .Planned()
            .At("2027-03-14T09:20")
            .IsWatched()
            .Sees("Good morning", "planned for")
            .DoesNotSee("Leave at");

    [Fact]
    public void A_plan_does_not_pass_off_its_guess_as_the_end_of_a_signal() =>
        new Chat()
            .At("2027-03-14T10:40")
            .In(Signal(8, "10:40"))
            .Types("/plan today 1")
            .Taps("Plan now")
            .Sees("until the warning is lifted", "only if it is lifted by 13:40")
            .DoesNotSee("until 13:40");

    [Fact]
    public void Word_that_the_feed_is_down_names_the_warning_that_stands() =>
        Quiet()
            .At("2027-03-14T09:00")
            .In(Signal(8, "09:00"))
            .IsWatched()
            .In(FeedDown)
            .IsWatched()
            .Sees("Typhoon signal 8", "cannot read");

    [Fact]
    public void A_group_that_is_still_voting_is_warned_and_its_plan_says_what_came_since() =>
        Voting()
            .At("2027-03-14T08:00")
            .In(Signal(8, "08:00"))
            .IsWatched()
            .Sees(
                "Stay inside",
                "Typhoon signal 8",
                "The time for the vote is up",
                "came after this day was planned",
                "It is not safe to go on"
            );

    [Fact]
    public void A_vote_that_closes_in_a_lesser_storm_brings_an_indoor_plan() =>
        Voting()
            .At("2027-03-14T08:50")
            .In(Calm with { Alerts = [new("SMG", "Typhoon signal 3", At("08:50"), At("19:00"), AlertLevel.Indoors)] })
            .IsWatched()
            .Sees("came after this day was planned", "A plan for this weather");

    [Fact]
    public void A_vote_that_closes_in_a_storm_without_an_end_says_that_outdoor_stops_must_wait() =>
        Voting()
            .At("2027-03-14T08:50")
            .In(Signal(3, "08:50"))
            .IsWatched()
            .Sees("Outdoor stops hold only once it is lifted");

    [Fact]
    public void An_offer_in_a_lesser_storm_names_it_and_speaks_of_no_rain() =>
        Quiet()
            .At("2027-03-14T09:30")
            .In(Signal(3, "09:00"))
            .Types("/late 60")
            .Sees("Typhoon signal 3", "has no announced end")
            .Taps("Apply")
            .Types("/trip")
            .Taps("Sun 14 Mar")
            .DoesNotSee("indoors in the rain");

    [Fact]
    public void In_danger_editing_a_stop_gives_no_directions_and_no_stand_in()
    {
        var chat = Quiet().At("2027-03-14T09:00").In(Signal(8, "09:00")).IsWatched().Types("/edit").Taps("Sun 14 Mar");

        chat.Taps(chat.Buttons.First())
            .Sees("Stay inside")
            .DoesNotSee("Directions")
            .Taps("Replace")
            .Sees("Stay inside")
            .DoesNotSee("No other sight is open");
    }

    private static Chat Voting() =>
        new Chat()
            .In(Calm)
            .As("Ana")
            .Types("/plan 2027-03-14 2")
            .Taps("Ask the group")
            .As("Ben")
            .Taps("Join, or change my wishes")
            .As("Ana")
            .Taps("Plan now");

    [Fact]
    public void An_alert_that_comes_again_without_its_details_is_the_same_one()
    {
        var read = new Alert("NWS", "Tornado warning", At("09:00"), At("11:00"), AlertLevel.StayInside) { Id = "a" };
        var unread = read with { Event = AlertNames.Unknown, Level = AlertLevel.Indoors, IsUnread = true };

        Quiet()
            .At("2027-03-14T09:00")
            .In(Calm with { Alerts = [read] })
            .IsWatched()
            .In(Calm with { Alerts = [unread], AlertsIncomplete = true })
            .Types("/weather")
            .Sees("Tornado warning")
            .DoesNotSee(AlertNames.Unknown);
    }
}
