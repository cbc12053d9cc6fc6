using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Settings;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Watch;

/// <summary>
/// Offers a new order before rain meets an outdoor stop. Each stop is named once, so a forecast that flickers cannot
/// nag.
/// </summary>
internal static class RainAhead
{
    private const int Horizon = 2 * ClockTime.Hour;
    private const int LeastWetMinutes = 10;
    private static readonly Duration BetweenOffers = Duration.FromHours(2);

    public static IReadOnlyList<Exposure> Exposures(Context context, Trip trip, PlanDay day, Forecast forecast) =>
        Wetness.Of(
            DayOutlook.Of(forecast.Observed(context.Now), context.City.Zone, day.Date, day.Hours),
            day,
            trip.Request.Style
        );

    /// <summary>Whatever rain the plan was made for is no news.</summary>
    public static Trip Accepted(Trip trip) =>
        trip.With(progress =>
            progress with
            {
                RainKnown =
                [
                    .. trip.Plan!.Days.SelectMany(day => Wet(day, Wetness.Of(day.Weather, day, trip.Request.Style)))
                        .Select(stop => stop.SightId),
                ],
            }
        );

    public static IEnumerable<Visit> Wet(PlanDay day, IReadOnlyList<Exposure> exposures) =>
        day.Visits.Where(stop => Wetness.Minutes(stop, exposures) >= LeastWetMinutes);

    /// <summary>
    /// Rain that has begun during an outdoor stop. It is seen, not forecast, so it is told even of a stop that was
    /// named before.
    /// </summary>
    /// <remarks>Not ahead of danger, when the way to go is to shelter and not to another sight.</remarks>
    public static Reply? Caught(Context context, TripDay today, Forecast forecast)
    {
        var (trip, stop, weather) = (today.Trip, today.Next, forecast.At(context.Now));
        var isThere =
            today.Minute >= stop.Start
            && today.Minute <= stop.End - LeastWetMinutes
            && trip.Progress.CaughtAt != stop.Place?.Id;
        var isNews =
            weather.Condition > Condition.Drizzle
            && !Wetness.Meets(stop, Wetness.Of(today.Day.Weather, today.Day, trip.Request.Style));
        if (
            !isThere
            || !isNews
            || Safety.Now(context).Coming is not null
            || !IndoorSwaps.IsSpoiled(stop, weather, trip.Request.Style)
            || !context.State.Preferences.Wants(Unprompted.Rain)
        )
        {
            return null;
        }

        var screen = Screen.Of([
            .. NextStopCard.WeatherLines(weather),
            T($"If you leave {Words.Name(stop)} now, I'll find you somewhere dry."),
            .. WeatherWords.Credits(weather.Source),
        ]);
        return context
            .Unchanged()
            .Save(trip.With(progress => progress with { CaughtAt = stop.Place!.Id }))
            .Notify(
                screen.WithButtons(
                    trip.Button(T("✅ Move on"), "done", NextStopCard.StopId(today.Day, today.NextIndex))
                ),
                Urgency.Notice,
                Expiry(context, today, stop)
            );
    }

    public static Reply? Offer(Context context, TripDay today, Forecast forecast)
    {
        var (trip, day) = (today.Trip, today.Day);
        var soon = day
            .Stops.Skip(today.NextIndex)
            .OfType<Visit>()
            .Where(stop =>
                !stop.Indoor
                && stop.Start >= today.Minute
                && stop.Start <= today.Minute + Horizon
                && !trip.Progress.RainKnown.Contains(stop.Place!.Id)
            )
            .ToList();
        if (
            soon.Count == 0
            || !context.State.Preferences.Wants(Unprompted.Rain)
            || (
                context.Now - trip.Progress.RainOfferedAt < BetweenOffers
                && !forecast.At(context.Now).Sky.Condition.IsBad
            )
        )
        {
            return null;
        }

        var outlook = DayOutlook.Of(
            forecast.Observed(context.Now),
            context.City.Zone,
            day.Date,
            day.Hours with
            {
                Start = Math.Max(day.Hours.Start, today.Minute / 15 * 15),
            }
        );
        if (Wet(day, Wetness.Of(outlook, day, trip.Request.Style)).Intersect(soon).ToList() is not [_, ..] wet)
        {
            return null;
        }

        var told = trip.With(progress =>
            progress with
            {
                RainKnown = [.. progress.RainKnown.Union(wet.Select(stop => stop.SightId))],
                RainOfferedAt = context.Now,
            }
        );
        var screen = Screen.Of([
            WeatherWords.Day(outlook),
            .. WeatherWords.Alerts(outlook),
            .. Safety.Now(context).Coming is { } coming ? SafetyWords.Expected(context, coming) : [],
            T(
                $"You would be outdoors in it at {Words.List(wet.Select(stop => $"{Words.Name(stop)} ({Words.Time(stop.Start)})"))}."
            ),
            .. WeatherWords.Credits(outlook.Source),
        ]);
        return context
            .Unchanged()
            .Save(told)
            .Notify(
                screen.WithButtons(Offers.WeatherButton(trip, day.Date, T("🔀 Show a better plan"))),
                Urgency.Notice,
                Expiry(context, today, wet[0])
            );
    }

    private static Instant Expiry(Context context, TripDay today, Stop stop) =>
        ClockTime.InstantOf(today.Day.Date, Math.Min(stop.End, today.Minute + ClockTime.Hour), context.City.Zone);
}
