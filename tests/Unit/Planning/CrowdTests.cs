using System.Text;
using BotPlanner.Planning;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker.Import.Tables;
using NodaTime;

namespace BotPlanner.Unit.Planning;

public class CrowdTests
{
    [Theory]
    [InlineData("2027-10-01", 1)]
    [InlineData("2027-10-02", 2)]
    [InlineData("2027-02-09", 3)]
    [InlineData("2027-05-03", 2)]
    public void In_a_holiday_week_the_Ruins_come_early_or_late_and_each_day_says_why(string first, int days)
    {
        var plan = PlanOf(Trips.Days(days, "", first));

        Assert.False(
            plan.Visits.Single(stop => stop.SightId == "ruins-of-st-pauls").Hours.Overlaps(new(11 * 60, 17 * 60))
        );
        Assert.Equal(
            plan.Days.Select(day => (LocalDate?)day.Date),
            plan.Warnings.OfType<Warning.Crowded>().Select(warning => warning.Date)
        );
    }

    [Theory]
    [InlineData("2027-03-16", "", 30)]
    [InlineData("2027-07-01", "Hong Kong holiday", 45)]
    [InlineData("2027-12-08", "Immaculate Conception", 45)]
    [InlineData("2027-10-05", "Golden Week", 75)]
    public void The_border_takes_longer_on_anyones_holiday(string date, string name, int minutes)
    {
        var plan = PlanOf(Trips.Days(1, "", date, "border-gate"));

        Assert.Equal((minutes, minutes), (plan.Days[0].ArrivalMinutes, plan.Days[0].DepartureMinutes));
        Assert.Equal(name, plan.Warnings.OfType<Warning.Crowded>().SingleOrDefault()?.Crowd.Name ?? "");
    }

    [Fact]
    public void A_table_gives_spans_and_single_dates_and_the_higher_level_stands()
    {
        var crowds = Read("first,last,name,level\n2027-06-20,2027-06-25,Fair,\n2027-06-23,,São João,peak");

        Assert.Equal(6, crowds.Count);
        Assert.Equal(
            [new("Fair", CrowdLevel.Busy), new Crowd("São João", CrowdLevel.Peak)],
            [crowds[new(2027, 6, 25)], crowds[new(2027, 6, 23)]]
        );
    }

    [Theory]
    [InlineData("2027-06-20,2027-06-19,Fair,busy", "row 2, column last")]
    [InlineData("2027-06-20,9999-06-19,Fair,busy", "row 2, column last")]
    [InlineData("02/06/2027,,Fair,busy", "row 2, column first")]
    [InlineData("2027-06-20,,Fair,mad", "one of busy, peak")]
    public void A_wrong_row_is_named(string row, string cause) =>
        Assert.Contains(
            cause,
            Assert.ThrowsAny<BadInputException>(() => Read($"first,last,name,level\n{row}")).Message
        );

    private static Plan PlanOf(TripRequest trip) =>
        Planner.Plan(Engine.Hybrid, Trips.Macao, trip, Forecast.None, seed: 1);

    private static IReadOnlyDictionary<LocalDate, Crowd> Read(string csv) =>
        CrowdsTable.Read(new("crowds.csv", Encoding.UTF8.GetBytes(csv)));
}
