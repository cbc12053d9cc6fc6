using BotPlanner.Planning.Weather;

namespace BotPlanner.Unit.Conversation;

public class TripTests
{
    [Fact]
    public void A_plan_is_one_message_a_day_with_each_sight_and_its_time()
    {
        var chat = Chat.AtSummary(days: 3).HoldsJobs().Taps("Plan now");
        chat.Screens.Clear();
        chat.RunsJobs();

        Assert.Equal(3, chat.Screens.Count);
        Assert.All(chat.Trip.Plan.Days.Zip(chat.Screens), pair =>
            Assert.All(pair.First.Visits, stop =>
                Assert.Contains(pair.Second.Lines, line =>
                    line.Text.StartsWith($"{stop.Start / 60:00}:{stop.Start % 60:00}", StringComparison.Ordinal)
                    && line.Text.Contains(stop.Place.Name)
                )
            )
        );
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Thirty_days_stay_within_the_size_limits() =>
        Chat.AtSummary(days: 30)
            .Taps("Day by day", "Plan now")
            .Sees("Day 30 of 30")
            .Types("/trip")
            .Taps("Mon 12 Apr")
            .Sees("Day 30 of 30");

    [Fact]
    public void Plan_now_tapped_twice_makes_one_trip() =>
        Assert.Single(Chat.AtSummary().Taps("Plan now", "Plan now").Sees("Those questions are closed").Context.Trips);

    [Fact]
    public void A_chat_keeps_several_trips_and_switches_between_them() =>
        Chat.AtSummary()
            .Taps("Plan now")
            .Types("/plan 2027-05-01 1")
            .Taps("Plan now")
            .Types("/trip")
            .Sees("Trip 2 · Macao · Sat 1 May")
            .Taps("Trip 1 · Sun 14 – Mon 15 Mar")
            .Types("/trip")
            .Sees("Trip 1 · Macao · Sun 14 – Mon 15 Mar");

    [Fact]
    public void Changed_answers_replace_the_plan_and_an_overtaken_job_is_ignored()
    {
        var chat = Chat.AtSummary()
            .Taps("Plan now", "Change answers", "Length", "3 days")
            .HoldsJobs()
            .Taps("Plan now", "Change answers", "Length", "1 day", "Plan now")
            .RunsJobs();

        Assert.Equal((1, 2), (Assert.Single(chat.Context.Trips).Plan.Days.Count, chat.Trip.PlanVersion));
    }

    [Fact]
    public void Changing_a_trip_asks_before_it_drops_the_answers_for_another() =>
        Chat.AtSummary(days: 1)
            .Taps("Plan now")
            .Types("/plan 2027-05-01 4")
            .Taps("Change answers")
            .Sees("unfinished answers")
            .Taps("Back to them")
            .Sees("4 days")
            .Taps("Drop them")
            .Sees("1 day");

    [Fact]
    public void Cancel_drops_questions_at_once_and_a_trip_after_asking() =>
        Chat.AtSummary()
            .Taps("Plan now")
            .Types("/plan")
            .Types("/cancel")
            .Sees("Your trips are unchanged")
            .Types("/cancel")
            .Taps("No, keep it")
            .Sees("Tap a day")
            .Types("/cancel")
            .Taps("Yes, cancel it")
            .Types("/trip")
            .Sees("You have no trip yet");

    [Fact]
    public void A_failed_job_says_so_and_can_be_tried_again() =>
        Chat.AtSummary()
            .HoldsJobs()
            .Taps("Plan now")
            .RunsJobs(failing: true)
            .Sees("failed on my side")
            .Taps("Try again")
            .Sees("Day 2 of 2");

    [Fact]
    public void Without_a_forecast_the_plan_says_why_and_never_clear()
    {
        Chat.AtSummary()
            .In(Forecast.Unavailable)
            .Taps("Plan now")
            .Sees("the weather service did not answer")
            .DoesNotSee("Clear");
        Chat.AtSummary()
            .In(new Forecast(ForecastSource.OpenMeteo))
            .Taps("Plan now")
            .Sees("No forecast yet")
            .Types("/weather")
            .Sees("No forecast yet")
            .DoesNotSee("Clear");
    }

    [Fact]
    public void Today_is_the_citys_date_wherever_the_server_is() =>
        Chat.AtSummary()
            .Taps("Plan now")
            .Types("/today")
            .Sees("starts on Sun 14 Mar")
            .At("2027-03-14T07:30")
            .Types("/today")
            .Sees("Sun 14 Mar · Day 1 of 2", "Next:")
            .At("2027-03-16T09:00")
            .Types("/done")
            .Sees("Your trip ended");

    [Fact]
    public void Help_lists_every_command() =>
        new Chat().Types("/help").Sees("/plan", "/today", "/trip", "/done", "/weather", "/cancel");

    [Fact]
    public void Long_chinese_names_and_markup_survive_every_screen()
    {
        var name = string.Concat(Enumerable.Repeat("澳門歷史城區", 12)) + " <3 & <b>";
        var town = Trips.CityOf(
            "name,lat,lon,category,indoor,opening_hours\n"
                + string.Join(
                    '\n',
                    Enumerable
                        .Range(1, 40)
                        .Select(number => $"{name} {number},22.{number:0000},113,{name}{number % 5},{number > 30},24/7")
                )
        );
        var chat = new Chat(town).Types("/plan 2027-03-14 2");

        foreach (var opener in chat.Buttons.Select(button => button.Label).SkipLast(2).ToList())
        {
            chat.Taps(opener).Types("歷史城區").Taps("Back");
            chat = chat.Text.Contains("change anything first", StringComparison.Ordinal)
                ? chat
                : chat.Types("/plan 2027-03-14 2");
        }

        chat.Taps("Plan now")
            .Sees(name)
            .Types("/trip")
            .Sees(name)
            .At("2027-03-14T09:30")
            .Types("/today")
            .Sees(name)
            .In(Condition.ModerateRain)
            .Types("/done")
            .Sees(name);
    }
}
