using BotPlanner.Conversation.Trips;

namespace BotPlanner.Conversation.Watch;

/// <summary>One pass of the weather watch over one chat. The chat's own state keeps each piece of news to one message.</summary>
internal static class Lookout
{
    /// <summary>How many days before a trip its forecast is watched.</summary>
    public const int DaysAhead = 5;

    public static bool IsNight(Context context) => context.LocalNow.Hour is >= 22 or < 7;

    public static Reply Pass(Context context, Input.Watched watched)
    {
        var wasDangerous = WarningNews.IsDangerous(context);
        var reply = WarningNews.Tell(context, watched);
        context = context with { State = reply.State };
        foreach (
            var planned in context.Trips.Where(trip =>
                trip.Status == TripStatus.Planned && trip.CityId == watched.CityId && trip.LastDate >= context.Today.PlusDays(-1)
            )
        )
        {
            var today = TripDay.Of(planned, context);
            if (
                (wasDangerous || WarningNews.IsDangerous(context))
                && today?.Day.Hours.Contains(today.Minute) == true
                && !planned.Progress.StormDays.Contains(today.Day.Date)
            )
            {
                reply = reply.Save(planned.With(progress => progress with { StormDays = [.. progress.StormDays, today.Day.Date] }));
            }
            else if (!WarningNews.IsDangerous(context))
            {
                // One message a pass is enough; whatever else is due comes five minutes later.
                var news =
                    IsNight(context) || reply.Messages.Count > 0 ? null
                    : today is null ? FirstForecast.Offer(context, planned, watched.Forecast)
                    : Briefing.Give(context, today, watched.Forecast)
                        ?? RainAhead.Caught(context, today, watched.Forecast)
                        ?? RainAhead.Offer(context, today, watched.Forecast)
                        ?? FirstForecast.Offer(context, planned, watched.Forecast);
                reply = news is null ? reply : reply.Then(news);
            }
        }

        return reply;
    }
}
