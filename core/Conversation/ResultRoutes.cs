using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Features.About;
using BotPlanner.Conversation.Features.Changes;
using BotPlanner.Conversation.Features.NewTrips;
using BotPlanner.Conversation.Features.Surroundings;
using BotPlanner.Conversation.Features.Today;
using BotPlanner.Conversation.Features.Trips;
using BotPlanner.Conversation.Features.Understanding;
using BotPlanner.Conversation.Features.Watch;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation;

/// <summary>
/// Hands what a job or the watch has found to its feature. Each reading passes through <see cref="Safety"/> on the way.
/// </summary>
internal static class ResultRoutes
{
    public static Reply Take(Context context, Input.Watched watched) =>
        Informed(context, watched.Forecast, (informed, forecast) =>
            GroupRoutes.Chase(informed, WatchPass.Pass(context, informed, watched, forecast))
        );

    public static Reply Take(Context context, Input.JobResult result) =>
        result switch
        {
            Input.Planned planned => Informed(context, planned.Forecast, (informed, _) =>
                PlanArrival.Show(informed, planned)
            ),
            Input.WeatherRead(var job, var reading) => Informed(context, reading, (informed, forecast) =>
                OnWeather(informed, job, forecast)
            ),
            Input.Recalled recalled => Informed(context, recalled.Forecast, (informed, forecast) =>
                Undoing.Restore(
                    informed,
                    recalled with
                    {
                        Plan = recalled.Plan.SeenBy(context.Viewer),
                        Forecast = forecast,
                    }
                )
            ),
            Input.FilesMade made => Exports.Deliver(context, made),
            Input.LookedUp found => AboutPlaces.Deliver(context, found.Asked, found.Article),
            Input.Interpreted interpreted => ModelHelp.Confirm(context, interpreted),
            Input.ListRead read => SentLists.Arrive(context, read.List),
            Input.CityChanged changed => OwnCities.Confirm(context, changed.Asked),
            Input.TownsFound found => NewCities.Found(context, found),
            Input.Downloaded downloaded => NewCities.Arrive(context, downloaded),
            _ => OnFailure(context, result.Job),
        };

    private static Reply Informed(Context context, Forecast reading, Func<Context, Forecast, Reply> step)
    {
        var (informed, forecast) = Safety.Consult(context, reading);
        var reply = step(informed, forecast);
        return Safety.Now(informed).MustStayInside
            ? reply with
            {
                InsteadOfGoingOut = SafetyWords.StayInside(informed),
            }
            : reply;
    }

    private static Reply OnWeather(Context context, Job job, Forecast forecast) =>
        job switch
        {
            Job.CheckNextStop check => AfterTick.Show(context, check, forecast),
            Job.Mend mend => Offers.WorkOut(context, mend, forecast),
            Job.TakeBack tick => OnTheDay.TakeBack(context, tick),
            Job.LookAround look => Nearby.List(context, look, forecast.At(context.Now)),
            Job.FindWay way => WayFinding.Show(context, way, forecast.At(context.Now)),
            Job.FindFood food => FoodFinding.List(context, food, forecast.At(context.Now)),
            _ => WeatherReport.Show(context, forecast, (job as Job.ReportWeather)?.Date),
        };

    private static Reply OnFailure(Context context, Job failed) =>
        failed switch
        {
            Job.ForTrip job
                when context.UnreadableTrips.FirstOrDefault(trip => trip.Number == job.Trip) is { } unreadable =>
                context.Unchanged().Send(TripCard.Explanation(context, unreadable)),
            Job.PlanTrip job => PlanArrival.Failed(context, job),
            Job.FindTown job => NewCities.Found(context, new(job, [], DownloadFault.Unanswered)),
            Job.Download job => NewCities.Arrive(context, new(job, DownloadFault.Unanswered)),
            Job.LookUp job => AboutPlaces.Deliver(context, job, article: null),
            Job.Interpret job => ModelHelp.Confirm(context, new(job, Reading: null)),
            Job.DrawMaps or Job.WriteCalendar => Exports.Deliver(context, new(failed, [])),

            // It may have been the plan that a trip waits for.
            Job.Unreadable when context.Trips.FirstOrDefault(trip => trip.Status == TripStatus.Planning) is { } trip =>
                PlanArrival.Failed(context, new(trip.Number, trip.Revision)),
            Job.Mend { Change: Change.Recover, Agreed: null } => context.Unchanged(),
            Job.Mend or Job.Recall or Job.ReadList or Job.ChangeOwnCity or Job.Unreadable => context
                .Unchanged()
                .Tell(Welcome.Apology()),
            Job.CheckNextStop job when context.Trip(job.Trip) is { } trip && TripDay.Of(trip, context) is { } today =>
                context
                    .Unchanged()
                    .Send(NextStopCard.Draw(context, today, Forecast.Unavailable.At(context.Now)), Card.NextStop),
            _ => Take(context, new Input.WeatherRead(failed, Forecast.Unavailable)),
        };
}
