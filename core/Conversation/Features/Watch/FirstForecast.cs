using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Features.Watch;

/// <summary>For days that were planned without a forecast: an offer, once there is one that matters.</summary>
internal static class FirstForecast
{
    private const int MinutesThatMatter = 30;
    private static readonly Duration Keeps = Duration.FromHours(6);

    public static Reply? Offer(Context context, PlannedTrip trip, Forecast forecast)
    {
        if (!context.State.Preferences.Wants(Unprompted.Forecast) || trip.Progress.ForecastOfferedOn == context.Today)
        {
            return null;
        }

        var blind = trip.Plan.Days.Where(day =>
            !day.Weather.IsKnown
            && day.Date > context.Today
            && day.Date <= context.Today.PlusDays(WatchPass.DaysAhead)
            && !(day.Date <= trip.Progress.ForecastOfferedTo)
        );
        var spoiled = (
            from day in blind
            let outlook = DayOutlook.Of(forecast, context.City.Zone, day.Date, day.Hours)
            let exposures = Wetness.Of(outlook, day, trip.Request.Style)
            where day.Stops.Sum(stop => Wetness.Minutes(stop, exposures)) >= MinutesThatMatter
            select (day.Date, Outlook: outlook)
        ).ToList();
        if (spoiled.Count == 0)
        {
            return null;
        }

        var screen = Screen.Of([
            Line.Bold(T($"There is a forecast for your trip of {trip.DateSpan}")),
            .. spoiled.Select(day => Line.Bold(Words.Date(day.Date)) + $" {WeatherWords.Day(day.Outlook)}"),
            T("I planned without it, and some outdoor stops fall in that weather."),
            .. WeatherWords.Credits(forecast.Source),
        ]);
        return context
            .Unchanged()
            .Save(
                trip.With(progress =>
                    progress with
                    {
                        ForecastOfferedTo = context.Today.PlusDays(WatchPass.DaysAhead),
                        ForecastOfferedOn = context.Today,
                    }
                )
            )
            .Notify(
                screen.WithButtons(Buttons.Rearrange(trip, spoiled[0].Date, T("🔀 Show a better plan"))),
                Urgency.Notice,
                context.Now + Keeps
            );
    }
}
