using BotPlanner.Conversation;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Trips;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Storage.Weather;
using BotPlanner.Worker.Calendars;
using BotPlanner.Worker.Maps;
using BotPlanner.Worker.Weather;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Worker.Jobs;

/// <summary>The planner with its engine chosen.</summary>
internal delegate IReadOnlyList<Plan> PlanTrip(City city, TripRequest request, Forecast forecast, int seed);

/// <summary>Does a chat's slow work, and hands the result back to its conversation.</summary>
internal sealed partial class JobRunner(
    JobQueue queue,
    Conversations conversations,
    TripStore trips,
    CityStore cities,
    MapMaker maps,
    IClock clock,
    WeatherService weather,
    PlanTrip plan,
    ILogger<JobRunner> log
) : IJobRunner
{
    private const int Attempts = 2;

    /// <summary>A job that has been begun so often is taken to be what ends its workers.</summary>
    private const int MostStarts = 8;

    private static readonly TimeSpan LongestJob = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan BetweenAttempts = TimeSpan.FromSeconds(2);

    /// <summary>It waits out an outage here, since Hangfire's own retry would move the job to another queue.</summary>
    public async Task RunAsync(long pendingJobId, CancellationToken cancel)
    {
        while (true)
        {
            try
            {
                await AttemptAsync(pendingJobId, cancel);
                return;
            }
            catch (Exception fault) when (Database.IsOutage(fault))
            {
                await Task.Delay(BetweenAttempts, cancel);
            }
        }
    }

    private async Task AttemptAsync(long pendingJobId, CancellationToken cancel)
    {
        if (await queue.BeginAsync(pendingJobId, cancel) is not { } pending)
        {
            return;
        }

        for (var attempt = 1; attempt <= Attempts && pending.Starts <= MostStarts; attempt++)
        {
            try
            {
                await Telemetry.MeasureAsync(
                    "job",
                    pending.Job.GetType().Name,
                    async () =>
                        await conversations.FinishAsync(pending, await WorkAsync(pending, cancel).WaitAsync(LongestJob, cancel), cancel)
                );
                return;
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested && !Database.IsOutage(fault))
            {
                LogFailure(fault, pendingJobId, attempt);
                if (fault is TimeoutException)
                {
                    // The first attempt may still be running.
                    break;
                }

                await Task.Delay(attempt < Attempts ? BetweenAttempts : TimeSpan.Zero, cancel);
            }
        }

        await conversations.FinishAsync(pending, new Input.JobFailed(pending.Job), cancel);
    }

    private async Task<Input> WorkAsync(PendingJob pending, CancellationToken cancel)
    {
        var trip = pending.Job is Job.ForTrip named ? await trips.FindAsync(pending.ChatId, named.Trip, cancel) : null;
        var city = await cities.GetAsync(
            trip?.CityId ?? (pending.Job as Job.ReportWeather)?.City ?? CityInfo.BundledId,
            cancel,
            evenRemoved: true
        );
        return await new Reader(Language.Of(pending.Job.Language), city).Reads(() => WorkAsync(pending, trip, city, cancel));
    }

    private async Task<Input> WorkAsync(PendingJob pending, Trip? trip, City city, CancellationToken cancel)
    {
        return (pending.Job, trip) switch
        {
            (Job.PlanTrip job, { Status: TripStatus.Planning }) when trip.Revision == job.Revision => await PlanAsync(
                job,
                trip,
                city,
                cancel
            ),
            (Job.ReportWeather job, _) => new Input.WeatherRead(job, await weather.GetAsync(city, WeatherScope.Forecast, cancel)),
            (Job.CheckNextStop or Job.Mend, _) => new Input.WeatherRead(pending.Job, await weather.LiveAsync(city, cancel)),
            (Job.Recall job, not null) => new Input.Recalled(
                job,
                await trips.PlanAsync(pending.ChatId, job.Trip, job.Version, cancel),
                await weather.LiveAsync(city, cancel)
            ),
            (Job.DrawMaps job, { Plan: { } planned }) => new Input.FilesMade(
                job,
                await maps.DrawAsync(
                    new(city, await cities.StreetsAsync(city, cancel), planned, trip.Request.Style.StepFree),
                    job.Dates,
                    cancel
                )
            ),
            (Job.WriteCalendar job, { Plan: { } planned }) => new Input.FilesMade(
                job,
                [
                    CalendarFile.Attachment(
                        planned,
                        city,
                        new($"{pending.ChatId} {job.Trip}", trip.PlanVersion, job.MapApp),
                        clock.GetCurrentInstant()
                    ),
                ]
            ),

            // The conversation ignores the failure of a job that it no longer waits for.
            _ => new Input.JobFailed(pending.Job),
        };
    }

    private async Task<Input> PlanAsync(Job.PlanTrip job, Trip trip, City city, CancellationToken cancel)
    {
        var forecast = (await weather.GetAsync(city, WeatherScope.Forecast, cancel)).Between(
            trip.FirstDate,
            trip.LastDate.PlusDays(1),
            city.Zone
        );
        return new Input.Planned(job, await LowPriority.RunAsync(() => plan(city, trip.Request, forecast, trip.Seed)), forecast);
    }

    [LoggerMessage(LogLevel.Error, "Job {Job} failed on attempt {Attempt}")]
    private partial void LogFailure(Exception fault, long job, int attempt);
}
