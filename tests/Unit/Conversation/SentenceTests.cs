using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Unit.Conversation;

/// <summary>Sentences in a chat. <see cref="Understanding.ReadingTests"/> has the readings themselves.</summary>
public class SentenceTests
{
    private const string Monday = "2027-03-08T10:00";

    [Fact]
    public void One_sentence_fills_the_card_and_one_tap_plans()
    {
        var chat = New()
            .Types(
                "2 days from next Saturday at the Lisboa, ferry at 2pm, museums and egg tarts, no casinos, with a five-year-old, about 500 patacas, and a jacuzzi"
            )
            .Sees(
                "Sat 13 – Sun 14 Mar",
                "From Hotel Lisboa and back",
                "14:00–21:00, from Outer Harbour",
                "❤️ Museums",
                "🚫 Resorts",
                "Egg tarts",
                "MOP 500",
                "Children (5)"
            )
            .Sees(
                "I assume Outer Harbour Ferry Terminal",
                "I did not understand “and a jacuzzi”",
                "[📅 I meant Sat 20 Mar]"
            )
            .Taps("Plan now");

        Assert.Contains(chat.Planned.Plan.Sights, place => place.Cuisines.Contains("egg-tarts"));
        Assert.DoesNotContain(chat.Planned.Plan.Sights, place => place.IsResort);
    }

    [Fact]
    public void Later_sentences_amend_the_card_and_a_question_in_between_loses_nothing() =>
        New()
            .Types("/plan saturday for two days with kids, no museums")
            .Types("actually we love museums")
            .Types("how much is the tower?")
            .Sees("MOP 208")
            .Types("make it 3 days")
            .Sees("Sat 13 – Mon 15 Mar", "❤️ Museums", "Children")
            .DoesNotSee("🚫")
            .Types("go ahead")
            .Sees("Day 3 of 3");

    [Fact]
    public void A_day_trip_typed_in_Cantonese_has_its_bakery_and_its_delay()
    {
        var chat = New().Speaks("zh-HK").Types("聽日10:30到港珠澳大橋口岸，21:00走，行舊城區，食葡撻").Taps("立即規劃");
        var day = Assert.Single(chat.Trip.Request.Days);
        Assert.Equal(
            ("hzmb-port", "hzmb-port", 630, 1260, "historic-centre"),
            (day.From.Id, day.To.Id, day.Hours.Start, day.Hours.End, day.Area)
        );
        Assert.Contains(chat.Planned.Plan.Sights, place => place.ServesSnacks);

        chat.At("2027-03-09T10:40").Types("塞車，遲咗40分鐘");
        Assert.Equal(new Change.Late(day.Date, 40), chat.Trip.Progress.Offers[^1].Change);
    }

    [Fact]
    public void What_is_missing_or_doubtful_is_asked_for_and_nothing_else()
    {
        New()
            .Types("two days, vegetarian")
            .Sees("✓ 📅 2 days · 🍽 vegetarian", "When is your first day")
            .Taps("Tomorrow")
            .Sees("Tue 9 – Wed 10 Mar", "Vegetarian");
        New()
            .Types("5/4 for two days")
            .Sees("Which date do you mean?", "[Mon 5 Apr 2027]")
            .Taps("Tue 4 May 2027")
            .Sees("Tue 4 – Wed 5 May");
        New().Types("3 days in October").Sees("When is your first day", "Oct 2027");
        New().Types("next saturday for a day").Taps("I meant Sat 20 Mar").Sees("Sat 20 Mar · 1 day");
        New().Types("40 days from tomorrow, museums").Sees("at most 30 days", "How many days");
        New().Types("2 days from 7 March").Sees("is in the past", "When is your first day");
    }

    [Theory]
    [InlineData("Hotel", "我住葡京", "From Hotel Lisboa and back")]
    [InlineData("Hotel", "the venetian please", "From The Venetian Macao (hotel) and back")]
    [InlineData("Arrival", "aeroporto às 15h", "15:00–21:00, from Macau International Airport")]
    [InlineData("Departure", "the border gate at 6", "09:00–18:00, from Senado Square to Border Gate")]
    [InlineData(
        "Must-sees",
        "the Ruins, the tower and pandas",
        "⭐ Ruins of St. Paul's, Macau Tower, Macao Giant Panda Pavilion"
    )]
    [InlineData("Avoid", "casinos and the tower", "🚫 Resorts, Macau Tower")]
    [InlineData("Interests", "gardens, beaches", "❤️ Gardens, Beaches")]
    [InlineData("Budget", "about three hundred", "MOP 300")]
    [InlineData("Hours", "from ten in the morning until six", "10:00–18:00")]
    [InlineData("Bookings", "A Lorcha on Monday at 7.30", "Mon 15 Mar 19:30–21:00, A Lorcha")]
    public void Any_open_question_takes_a_sentence_or_a_list(string question, string text, string shown) =>
        Chat.AtSummary().Taps(question).Types(text).Sees(shown);

    [Theory]
    [InlineData("add the maritime museum on saturday", "Maritime Museum on Sat 20 Mar")]
    [InlineData("tira a torre", "Without Macau Tower")]
    [InlineData("把大三巴改到周日下午三点", "Ruins of St. Paul's")]
    [InlineData("swap the tower for fishermans wharf", "Macau Fisherman's Wharf takes the place of Macau Tower")]
    [InlineData("table at A Lorcha Saturday 7:30pm", "Booked: A Lorcha, Sat 20 Mar 19:30")]
    [InlineData("skip lunch on saturday", "Without lunch on Sat 20 Mar")]
    [InlineData("move lunch on sunday to 1:30", "Lunch: 13:30")]
    [InlineData("one more day", "Your trip is now 4 days")]
    [InlineData("we're staying at the Sofitel instead", "Staying at Sofitel")]
    public void A_change_is_shown_before_it_is_applied(string text, string title)
    {
        var chat = Chat.AtTheVenetian();
        var version = chat.Trip.PlanVersion;

        chat.Types(text).Sees(title, "Apply");
        Assert.Equal(version, chat.Trip.PlanVersion);
        chat.Types("yes");
        Assert.Equal(version + 1, chat.Trip.PlanVersion);
    }

    [Fact]
    public void A_move_to_another_day_keeps_the_time_that_was_asked_for()
    {
        var chat = Chat.AtTheVenetian();
        var day = chat.Planned.Plan.Days.First(one => one.Visits.All(stop => stop.SightId != "ruins-of-st-pauls"));

        chat.Types($"move the ruins to {day.Date.DayOfWeek} at 3pm").Taps("Apply");

        Assert.Equal(
            900,
            chat.Planned.Plan.On(day.Date).Visits.Single(stop => stop.SightId == "ruins-of-st-pauls").Start
        );
    }

    [Fact]
    public void It_and_there_mean_the_place_last_spoken_of_and_then_the_next_stop()
    {
        var chat = Chat.AtTheVenetian()
            .Types("what is the grand prix museum?")
            .Types("is it open on tuesday")
            .Sees("Grand Prix Museum", "Tue 23 Mar: closed", "Source:");
        chat.Types("how do I get there")
            .Sees("Grand Prix Museum", "From The Venetian Macao (hotel), leaving Fri 19 Mar at 10:00", "Fare");
        chat.Types("add it").Sees("Grand Prix Museum on ");

        var next = chat.Planned.Plan.Days[0].Stops[0].Place.Name;
        chat.At("2027-03-19T09:00")
            .Types("how much is it?")
            .Sees(next)
            .Types("skip the next one")
            .Sees($"Skipping {next}");
    }

    [Fact]
    public void A_doubtful_place_day_or_time_is_asked_back()
    {
        var chat = Chat.AtTheVenetian()
            .Types("add the village")
            .Sees("Which place?", "[Taipa Village]", "[Coloane Village]");
        var stale = chat.Button("Taipa Village");
        chat.Taps("Coloane Village").Sees("Coloane Village").Taps(stale).Sees("That question is closed");

        chat.Types("book fernandos")
            .Sees("Which day?")
            .Taps("Sun 21 Mar")
            .Sees("When is Fernando's")
            .Types("at seven please")
            .Sees("Booked: Fernando's, Sun 21 Mar 19:00");
        chat.Types("move the tower to wednesday").Sees("Wed 24 Mar is not a day that is ahead", "[Fri 19 Mar]");
    }

    [Theory]
    [InlineData("I'm not tired")]
    [InlineData("is it too late for the museum?")]
    [InlineData("we did the tower last year")]
    [InlineData("are we done?")]
    [InlineData("well done bot")]
    [InlineData("完了，下雨了")]
    [InlineData("the kids are done")]
    [InlineData("all done with the booking")]
    [InlineData("done with casinos")]
    [InlineData("I haven't booked the tower yet")]
    [InlineData("if we're late, can we skip the ruins?")]
    [InlineData("remove everything except the ruins")]
    [InlineData("my friend said to skip the venetian")]
    [InlineData("late lunch would be nice")]
    [InlineData("仲未睇完")]
    [InlineData("não tires as ruínas")]
    [InlineData("if we get tired we'll skip it")]
    public void Denials_questions_and_the_past_are_no_commands(string text)
    {
        var trip = OnTheRoad().Types(text).Trip;
        Assert.Equal((0, 0, 1), (trip.Ticks, trip.Progress.OffersMade, trip.PlanVersion));
    }

    [Fact]
    public void A_tick_that_is_in_any_doubt_waits_for_a_yes()
    {
        var chat = OnTheRoad();
        var third = chat.Planned.Plan.Days[0].Stops[2].Place.Name;
        Assert.Equal(0, chat.Types($"finished {third}").Sees($"Tick off {third} and all before it?").Trip.Ticks);
        Assert.Equal(3, chat.Taps("Yes").Trip.Ticks);
        Assert.Equal(4, chat.Types("all done here").Trip.Ticks);
    }

    [Fact]
    public void Answers_say_what_is_assumed_or_unknown()
    {
        OnTheRoad().Types("where can we eat? I'm vegan").Sees("Open now, near", "vegan options");
        New().Types("how much are the pandas").Sees("Price unknown");
        New().Types("when is le jardin open").Sees("assumed");
        New().In(Condition.ModerateRain).Types("明天会下雨吗").Sees("Tue 9 Mar 🌧").DoesNotSee("Wed 10 Mar");
        OnTheRoad().Types("what's next?").Sees("Done");
    }

    [Theory]
    [InlineData("how do I get to the airport")]
    [InlineData("where can we eat")]
    public void No_sentence_leads_out_in_danger(string text) =>
        OnTheRoad()
            .In(
                Forecast.Always(Condition.Clear) with
                {
                    Alerts =
                    [
                        new(
                            "SMG",
                            "Typhoon signal 8",
                            Skies.At(Trips.Date("2027-03-19"), 9),
                            Skies.At(Trips.Date("2027-03-19"), 23),
                            AlertLevel.StayInside
                        ),
                    ],
                }
            )
            .Types(text)
            .Sees("Stay inside")
            .DoesNotSee("Directions");

    [Fact]
    public void In_a_group_a_sentence_has_its_senders_role_and_chatter_gets_no_answer()
    {
        var chat = New()
            .As("Ana")
            .Types("/ask friday for 2 days at the venetian, gardens")
            .Sees("❤️ Gardens")
            .Taps("Plan now");
        chat.As("Bo").Types("/ask remove the tower").Sees("Only members of this trip");
        chat.Types("/ask blorp").Sees("I did not understand that");
        chat.Taps("Join, or change my wishes")
            .Sends(new Input.Typed("gardens and beaches, no casinos", $"m:{chat.Trip.Group.Invite}:0"));

        var wishes = chat.Trip.Group.Member("Bo").Wishes;
        Assert.Equal(["garden", "beach", "resort"], wishes.Interested.Concat(wishes.Avoided));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [Trait("Tier", "Slow")]
    public void Random_text_never_crashes_or_changes_a_trip(int seed)
    {
        var random = new Random(seed);
        var chat = OnTheRoad().HoldsJobs();
        var before = chat.Trip;
        for (var turn = 0; turn < 300; turn++)
        {
            chat.Types(Understanding.Babble.Text(random, most: 40));
        }

        Assert.Equal(
            (before.PlanVersion, before.Ticks, before.Revision),
            (chat.Trip.PlanVersion, chat.Trip.Ticks, chat.Trip.Revision)
        );
    }

    [Fact]
    public void On_the_road_a_remark_opens_no_questions_and_undo_takes_back_the_tick()
    {
        var chat = OnTheRoad()
            .Types("we love gardens")
            .Sees("Shall I start a new plan", "❤️ Gardens")
            .Types("no")
            .Types("thanks!")
            .Sees("You're welcome");
        Assert.Null(chat.Context.State.Draft);
        Assert.Equal(1, chat.At("2027-03-19T10:00").Types("finished").Trip.Ticks);
        Assert.Equal(0, chat.Types("undo").Trip.Ticks);
    }

    [Fact]
    public void An_allergy_is_never_a_liking()
    {
        OnTheRoad()
            .Types("I'm allergic to seafood, where can we eat?")
            .Sees("ask before you order")
            .DoesNotSee("seafood");
        Chat.AtSummary().Types("海鲜过敏").Sees("I did not understand “海鲜过敏”");
    }

    [Fact]
    public void Food_near_there_is_near_the_place_last_spoken_of() =>
        OnTheRoad().Types("what's the tower").Types("where to eat near there").Sees("near Macau Tower");

    [Fact]
    public void A_sum_in_another_currency_is_quoted_with_what_is_needed() =>
        Chat.AtSummary().Types("budget 500 hkd").Sees("in the city's currency");

    [Fact]
    public void Whoever_says_that_they_are_at_a_later_stop_can_tick_off_those_before_it()
    {
        var chat = OnTheRoad();
        var third = chat.Planned.Plan.Days[0].Stops[2].Place.Name;
        Assert.Equal(2, chat.Types($"I'm at {third}").Taps($"I'm at {third}").Trip.Ticks);
    }

    [Fact]
    public void A_swap_before_there_is_a_plan_refuses_the_one_and_insists_on_the_other() =>
        Chat.AtSummary().Types("troca a torre pelos pandas").Sees("⭐ Macao Giant Panda Pavilion", "🚫 Macau Tower");

    [Fact]
    public void An_ok_after_other_talk_applies_no_earlier_offer() =>
        Assert.Equal(
            1,
            Chat.AtTheVenetian()
                .At("2027-03-10T10:00")
                .Types("drop the tower")
                .At("2027-03-10T10:01")
                .Types("what is lilau square")
                .Types("ok")
                .Trip.PlanVersion
        );

    private static Chat New() => new Chat().At(Monday);

    private static Chat OnTheRoad() => Chat.AtTheVenetian().At("2027-03-19T12:00");
}
