using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Questions;

/// <summary>What a plan will rest on, whether the traveller said it or left it to us.</summary>
internal static class Assumptions
{
    private const int MostListed = 8;

    public static IEnumerable<Line> Lines(Answers answers, Context context)
    {
        var city = context.City;
        var wishes = answers.Wishes;
        var style = answers.Style;
        var days = answers.ToRequest(city, context.LocalNow).Days;
        var usual = answers.UsualDay(city);
        yield return Line.Bold(
            $"{Words.Name(city)} · {Words.Dates(days[0].Date, days[^1].Date)} · {Words.Days(days.Count)}"
        );
        var isAssumed = answers.EveryDay is { From: null, To: null };
        if (!isAssumed || days.Any(day => day.From == usual.From || day.To == usual.To))
        {
            yield return $"🏨 {Route(usual)}{(isAssumed ? T(" (assumed)") : "")}";
        }

        if (days.Any(day => day.Hours == usual.Hours))
        {
            yield return $"🕘 {Words.Hours(usual.Hours)}{(answers.EveryDay.Hours is null ? T(" (assumed)") : "")}";
        }

        foreach (var line in UnusualDays(usual, days, context))
        {
            yield return line;
        }

        foreach (var booking in answers.Bookings)
        {
            yield return $"🎟 {BookingsQuestion.Describe(booking)}";
        }

        yield return wishes.Interested switch
        {
            [] when context.IsGroup => T("❤️ Each member gives their wishes in private"),
            [] => T("❤️ A bit of everything"),
            var liked => $"❤️ {Listed(liked.Select(Words.Category))}",
        };
        if (wishes.MustVisit.Count > 0)
        {
            yield return $"⭐ {Listed(Names(city, wishes.MustVisit))}";
        }

        if (answers.Listed.Count > 0)
        {
            yield return $"📋 {Listed(answers.Listed.Select(Words.Name))}";
        }

        if (wishes.Avoided.Count + wishes.AvoidedPlaces.Count > 0)
        {
            yield return $"🚫 {Listed([.. wishes.Avoided.Select(Words.Category), .. Names(city, wishes.AvoidedPlaces)])}";
        }

        if (wishes.Diets.Count + wishes.Cuisines.Count > 0)
        {
            yield return $"🍽 {Words.Capital(Listed([.. wishes.Diets.Select(MealWords.Diet), .. wishes.Cuisines.Select(MealWords.Cuisine)]))}";
        }

        if (style.Budget is { } budget)
        {
            yield return T($"💰 At most {WayWords.Amount(budget, city.Currency)} each for tickets and rides");
        }

        if (style.Areas.Count > 0)
        {
            yield return T($"📌 Staying in {Listed(style.Areas.Select(Words.Area))}");
        }

        foreach (var day in days)
        {
            if (day.Area is { } area)
            {
                yield return T($"🧭 {Words.Date(day.Date)} in {Words.Area(area)}");
            }
        }

        if (!context.IsGroup && wishes.Weights != new Answers().Wishes.Weights)
        {
            yield return $"⚖️ {string.Join(" · ", Enum.GetValues<Aim>().Select(aim => $"{Words.Aim(aim)} {wishes.Weights[aim]}"))}";
        }

        yield return $"⚙️ {string.Join(" · ", OptionsQuestion.Describe(style))}";
    }

    public static IEnumerable<Line> UnusualDays(DayRequest usual, IReadOnlyList<DayRequest> days, Context context) =>
        from day in days
        where day != usual with { Date = day.Date, Area = day.Area }
        let route = day.From == usual.From && day.To == usual.To
            ? ""
            : WayWords.Clauses(["", Route(day, capital: false)])
        select (Line)
            $"🗓 {Words.Labelled(day.Date == context.Today ? T("The rest of today") : Words.Date(day.Date), Words.Hours(day.Hours))}{route}";

    public static string Route(DayRequest day, bool capital = true) =>
        (
            day.From.IsAt(day.To)
                ? T($"from {Words.Name(day.From)} and back")
                : T($"from {Words.Name(day.From)} to {Words.Name(day.To)}")
        )
            is var route
        && capital
            ? Words.Capital(route)
            : route;

    private static IEnumerable<string> Names(City city, IEnumerable<string> ids) =>
        ids.Select(city.Find).OfType<Place>().Select(Words.Name);

    private static string Listed(IEnumerable<string> items) => Words.Some([.. items], MostListed);
}
