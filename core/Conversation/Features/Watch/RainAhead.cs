using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Features.Watch;

/// <summary>
/// Offers a new order before rain meets an outdoor stop. Each stop is named once, so a forecast that flickers cannot
/// nag.
/// </summary>
internal static class RainAhead
{
    private const int Horizon = 2 * ClockTime.Hour;
    private const int BeforeLeaving = 10;

    private static readonly Duration BetweenOffers = Duration.FromHours(2);

    /// <summary>
    /// Rain that has begun during an outdoor stop. It is seen, not forecast, so it is told even of a stop that was
    /// named before.
    /// </summary>
    /// <remarks>Not ahead of danger, when the way to go is to shelter and not to another sight.</remarks>
    public static Reply? Caught(Context context, TripDay today, Forecast forecast)
    {
        var trip = today.Trip;
        var stop = today.Next;
        var weather = forecast.At(context.Now);
        var isThere =
            today.Minute >= stop.Start
            && today.Minute <= stop.End - Rain.LeastWetMinutes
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
            .Save(trip.With(progress => progress with { CaughtAt = stop.Place?.Id }))
            .Notify(
                screen.WithButtons(trip.Button(T("✅ Move on"), new TickOff(StopTag.OfNext(today)))),
                Urgency.Notice,
                Expiry(context, today, stop)
            );
    }

    public static Reply? Offer(Context context, TripDay today, Forecast forecast)
    {
        var trip = today.Trip;
        var day = today.Day;
        var soon = day
            .Stops.Skip(today.NextIndex)
            .OfType<Visit>()
            .Where(stop =>
                !stop.Indoor
                && stop.Start >= today.Minute
                && stop.Start <= today.Minute + Horizon
                && !trip.Progress.RainKnown.Contains(stop.Place.Id)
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
        if (Rain.Wet(day, Wetness.Of(outlook, day, trip.Request.Style)).Intersect(soon).ToList() is not [_, ..] wet)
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
                $"You would be outdoors in it at {Words.List(wet.Select(stop => Words.WithAside(Words.Name(stop), Words.Time(stop.Start))))}."
            ),
            .. WeatherWords.Credits(outlook.Source),
        ]);
        return context
            .Unchanged()
            .Save(told)
            .Notify(
                screen.WithButtons(Buttons.Rearrange(trip, day.Date, T("🔀 Show a better plan"))),
                Urgency.Notice,
                Expiry(context, today, wet[0])
            );
    }

    /// <summary>No tick comes before the day's first leg, so its card with the drier way is sent unasked.</summary>
    public static Reply? OnSettingOut(Context context, TripDay today, Forecast forecast)
    {
        var trip = today.Trip;
        var leaving = DayMessage.Leaving(today.Day);
        if (today.NextIndex > 0 || today.Minute < leaving - BeforeLeaving || today.Minute > leaving)
        {
            return null;
        }

        var key = StableKey.Join(today.Day.Date, "rain");
        var weather = forecast.At(context.Now);

        return
            weather.Sky.Condition > Condition.Drizzle
            && context.State.Preferences.Wants(Unprompted.Rain)
            && Safety.Now(context).Coming is null
            && !trip.Progress.LeavingTold.Contains(key)
            && new WaysOn(context.City, today).DrierTaxi is not null
            ? context
                .Unchanged()
                .Save(trip.With(progress => progress with { LeavingTold = [.. progress.LeavingTold, key] }))
                .Notify(
                    NextStopCard.Draw(context, today, weather),
                    Urgency.Notice,
                    ClockTime.InstantOf(today.Day.Date, leaving + BeforeLeaving, context.City.Zone)
                )
            : null;
    }

    private static Instant Expiry(Context context, TripDay today, Stop stop) =>
        ClockTime.InstantOf(today.Day.Date, Math.Min(stop.End, today.Minute + ClockTime.Hour), context.City.Zone);
}
