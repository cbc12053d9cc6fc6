using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Features.Watch;

/// <summary>The day in a few lines, each morning.</summary>
internal static class Briefing
{
    private const int Usual = 8 * ClockTime.Hour;
    private const int Noon = 12 * ClockTime.Hour;
    private const int StaleMinutes = 30;

    public static Reply? Give(Context context, TripDay today, Forecast forecast)
    {
        var trip = today.Trip;
        var day = today.Day;
        var isDue =
            today.Minute >= Math.Min(Usual, day.Hours.Start - ClockTime.Hour)
            && today.Minute < Math.Min(Noon, day.Stops[0].Start + 30)
            && today.NextIndex == 0;
        if (!isDue || trip.Progress.BriefedOn == day.Date || !context.State.Preferences.Wants(Unprompted.Briefing))
        {
            return null;
        }

        var outlook = DayOutlook.Of(forecast, context.City.Zone, day.Date, day.Hours);
        var wet = Rain.Wet(day, Wetness.Of(outlook, day, trip.Request.Style))
            .Where(stop => !trip.Progress.RainKnown.Contains(stop.Place.Id))
            .ToList();

        var closed = ClosedStops.On(context.City, trip, day).Select(stop => stop.Place?.Id).OfType<string>().ToList();
        var screen = Screen
            .Of([
                Line.Bold(T($"Good morning! {DayMessage.Heading(today.Plan, today.Index)}")),
                WeatherWords.Day(outlook),
                .. WeatherWords.Alerts(outlook),
                SettingOut(day, today.Minute),
                T(
                    $"{Words.Sights(day.Visits.Count())}, ending at {Words.Name(day.Ending.Place)} by {Words.Time(day.Stops[^1].Start)}."
                ),
                .. day
                    .Stops.OfType<BookedStop>()
                    .Select(stop => (Line)$"🔒 {Words.Time(stop.Start)} {Words.Name(stop)}"),
                .. day.Split is { } split
                    ? PartyLines.ForAll(context.AttendanceOf(trip))?.Parting(day, split.Parts) ?? []
                    : [],
                .. ClosedStops.Lines(context, trip, day),
                .. wet.Count == 0
                    ? []
                    : (Line[])[T($"☔ The weather meets {Words.Some([.. wet.Select(Words.Name)], 3)}.")],
                .. outlook.AlertsKnown
                    ? []
                    : (Line[])[Line.Italic(T("Official alerts are unavailable, so check the local weather service."))],
                .. outlook.IsKnown ? WeatherWords.Credits(outlook.Source) : [],
            ])
            .WithButtons(Buttons.Today, Buttons.Map(trip, day.Date));
        return context
            .Unchanged()
            .Save(
                trip.With(progress =>
                    progress with
                    {
                        BriefedOn = day.Date,
                        ClosuresTold = [.. progress.ClosuresTold.Union(closed)],
                    }
                )
            )
            .Notify(
                wet.Count == 0 && closed.Count == 0
                    ? screen
                    : screen.WithButtons(Buttons.Rearrange(trip, day.Date, T("🔀 Show a better plan"))),
                Urgency.Notice,
                ClockTime.InstantOf(
                    day.Date,
                    Math.Max(DayMessage.Leaving(day), today.Minute) + StaleMinutes,
                    context.City.Zone
                )
            );
    }

    private static string SettingOut(PlanDay day, int now)
    {
        var first = day.Stops[0];
        if (now > DayMessage.Leaving(day))
        {
            return T($"First: {Words.Name(first)}, planned for {Words.Time(first.Start)}.");
        }

        return day.ArrivalMinutes > 0
            ? T($"You arrive at {Words.Time(day.Hours.Start)}. First: {Words.Name(first)}.")
            : T($"Leave at {Words.Time(DayMessage.Leaving(day))} for {Words.Name(first)}.");
    }
}
