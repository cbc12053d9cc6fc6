using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Storage.Rows;
using BotPlanner.Worker.Articles;
using BotPlanner.Worker.Calendars;
using BotPlanner.Worker.Maps;
using BotPlanner.Worker.Readings;
using BotPlanner.Worker.Weather;
using NodaTime;

namespace BotPlanner.Worker.Jobs;

/// <summary>The planner with its engine chosen.</summary>
internal delegate IReadOnlyList<Plan> PlanTrip(City city, TripRequest request, Forecast forecast, int seed);

/// <summary>A chat's slow work: what each kind of job does, and the input that comes of it.</summary>
internal sealed class JobWork(
    TripStore trips,
    CityStore cities,
    MapMaker maps,
    IClock clock,
    WeatherService weather,
    Wikipedia wikipedia,
    LanguageModel model,
    CityWork cityWork,
    PlanTrip plan
)
{
    public async Task<Input> DoAsync(PendingJob pending, CancellationToken cancel)
    {
        if (await cityWork.DoAsync(pending, cancel) is { } result)
        {
            return result;
        }

        var trip = pending.Job is Job.ForTrip named ? await trips.FindAsync(pending.ChatId, named.Trip, cancel) : null;
        if (
            await cities.FindAsync(
                trip?.CityId ?? (pending.Job as Job.ForCity)?.City ?? CityInfo.BundledId,
                pending.ChatId,
                cancel
            )
            is not { } city
        )
        {
            return new Input.JobFailed(pending.Job);
        }

        return await new Reader(Language.Of(pending.Job.Language), city) { Notations = pending.Job.Notations }.Reads(
            () =>
                WorkAsync(pending, trip, city, cancel)
        );
    }

    private async Task<Input> WorkAsync(PendingJob pending, Trip? trip, City city, CancellationToken cancel)
    {
        // A member's maps and calendar are of their own days.
        trip =
            trip is PlannedTrip whole && pending.Job is Job.DrawMaps or Job.WriteCalendar
                ? whole with
                {
                    Plan = new Attendance(city, trip.Request).OwnPlan(whole.Plan, pending.Job.Viewer),
                }
                : trip;
        return (pending.Job, trip) switch
        {
            (Job.PlanTrip job, { Status: TripStatus.Planning }) when trip.Revision == job.Revision => await PlanAsync(
                job,
                trip,
                city,
                cancel
            ),
            (Job.Interpret job, _) => await model.ReadAsync(
                job,
                city,
                clock.GetCurrentInstant().InZone(city.Zone).LocalDateTime,
                cancel
            ),
            (Job.LookAround or Job.FindWay or Job.FindFood, _) => new Input.WeatherRead(
                pending.Job,
                await weather.GetAsync(city, WeatherScope.Now, cancel)
            ),
            (Job.CheckNextStop or Job.Mend or Job.TakeBack or Job.ReportWeather, _) => new Input.WeatherRead(
                pending.Job,
                await weather.LiveAsync(city, cancel)
            ),
            (Job.LookUp job, _) when city.Find(job.Place)?.Wikidata is { } item => new Input.LookedUp(
                job,
                await wikipedia.FindAsync(item, Reader.Current.Language.Code, city.Info.Language, cancel)
            ),
            (Job.Recall job, not null) => await RecallAsync(pending.ChatId, job.Resolved(trip), city, cancel),
            (Job.DrawMaps job, PlannedTrip { Plan: var planned }) => new Input.FilesMade(
                job,
                await maps.DrawAsync(new(city, planned, trip.Request.Style.Mobility.Gait), job.Dates, cancel)
            ),
            (Job.WriteCalendar job, PlannedTrip { Plan: var planned }) => new Input.FilesMade(
                job,
                [
                    CalendarFile.Attachment(
                        planned,
                        city,
                        new($"{pending.ChatId} {job.Trip}", trip.PlanVersion, job.MapApp)
                        {
                            Earlier =
                            [
                                .. trip.Progress.Exported.Where(stop => stop.For is null || stop.For == job.Viewer),
                            ],
                        },
                        clock.GetCurrentInstant()
                    ),
                ]
            ),

            // The conversation ignores the failure of a job that it no longer waits for.
            _ => new Input.JobFailed(pending.Job),
        };
    }

    private async Task<Input> RecallAsync(long chat, Job.Recall job, City city, CancellationToken cancel) =>
        new Input.Recalled(
            job,
            await trips.PlanAsync(chat, job.Trip, job.Version, cancel),
            await weather.LiveAsync(city, cancel)
        );

    private async Task<Input> PlanAsync(Job.PlanTrip job, Trip trip, City city, CancellationToken cancel)
    {
        var forecast = (await weather.GetAsync(city, WeatherScope.Forecast, cancel)).Between(
            trip.FirstDate,
            trip.LastDate.PlusDays(1),
            city.Zone
        );
        return new Input.Planned(
            job,
            await LowPriority.RunAsync(() =>
                plan(city, trip.Request, Safety.Complete(forecast, job.Standing), trip.Seed)
            ),
            forecast
        );
    }
}
