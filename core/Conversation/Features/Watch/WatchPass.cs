using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Features.Watch;

/// <summary>
/// One pass of the weather watch over one chat. The chat's own state keeps each piece of news to one message.
/// </summary>
internal static class WatchPass
{
    /// <summary>How many days before a trip its forecast is watched.</summary>
    public const int DaysAhead = 5;

    public static bool IsNight(Context context) => context.LocalNow.Hour is >= 22 or < 7;

    /// <param name="before">The chat before it had this reading.</param>
    /// <param name="forecast">The reading, completed by the warnings that still stand.</param>
    public static Reply Pass(Context before, Context context, Input.Watched watched, Forecast forecast)
    {
        var reply = new WarningNews(context, watched.Forecast).Tell();
        var trips = context
            .Trips.OfType<PlannedTrip>()
            .Where(trip => trip.CityId == watched.CityId && trip.LastDate >= context.Today.PlusDays(-1));
        foreach (var trip in trips)
        {
            // One message a pass is enough for each party; whatever else is due comes five minutes later.
            var maySpeak = !watched.WarningsOnly && !IsNight(context) && reply.Messages.Count == 0;
            Reply ForParty(Context seen) =>
                (
                    seen.Trip(trip.Number) is PlannedTrip own
                        ? StormDay(before, seen, own)
                            ?? Leaving(seen, own)
                            ?? (maySpeak ? Notice(seen, own, forecast) : null)
                        : null
                ) ?? seen.Unchanged();
            var side = TripDay.Of(trip, context)?.Day.SideTrip?.Members[0];
            foreach (var viewer in new[] { null, side }.Distinct())
            {
                var current = context.After(reply);
                reply = reply.Then(
                    PartyTurn.As(
                        current with
                        {
                            Trips = [.. current.Trips.Where(one => one.Number == trip.Number)],
                        },
                        viewer,
                        ForParty
                    )
                );
            }
        }

        return reply;
    }

    private static Reply? StormDay(Context before, Context context, PlannedTrip trip) =>
        (Safety.Now(before).MustStayInside || Safety.Now(context).MustStayInside)
        && TripDay.Of(trip, context) is { } today
        && today.Day.Hours.Contains(today.Minute)
        && !trip.Progress.StormDays.Contains(today.Day.Date)
            ? context
                .Unchanged()
                .Save(trip.With(progress => progress with { StormDays = [.. progress.StormDays, today.Day.Date] }))
            : null;

    // A late show and the last bus are at night, so this does not wait for the morning.
    private static Reply? Leaving(Context context, PlannedTrip trip) =>
        !Safety.Now(context).MustStayInside && TripDay.Of(trip, context) is { } today
            ? new LeaveNow(context, today).Tell()
            : null;

    private static Reply? Notice(Context context, PlannedTrip trip, Forecast forecast)
    {
        if (Safety.Now(context).MustStayInside)
        {
            return null;
        }

        var forToday = TripDay.Of(trip, context) is { } today
            ? Briefing.Give(context, today, forecast)
                ?? RainAhead.Caught(context, today, forecast)
                ?? RainAhead.Offer(context, today, forecast)
                ?? RainAhead.OnSettingOut(context, today, forecast)
            : null;
        return forToday ?? ClosureNews.Tell(context, trip) ?? FirstForecast.Offer(context, trip, forecast);
    }
}
