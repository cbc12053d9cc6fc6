using BotPlanner.Conversation;
using BotPlanner.Conversation.Trips;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Storage.Weather;
using BotPlanner.Worker.Weather;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Worker.Jobs;

/// <summary>The planner with its engine chosen.</summary>
internal delegate IReadOnlyList<Plan> PlanTrip(City city, TripRequest request, Forecast forecast, int seed);

/// <summary>Does a chat's slow work, and hands the result back to its conversation.</summary>
internal sealed partial class JobRunner(
    JobQueue queue,
    Conversations conversations,
    CityStore cities,
    WeatherService weather,
    PlanTrip plan,
    ILogger<JobRunner> log
) : IJobRunner
{
    private const int Attempts = 2;
    private static readonly TimeSpan BetweenAttempts = TimeSpan.FromSeconds(2);

    public async Task RunAsync(long pendingJobId, CancellationToken cancel)
    {
        if (await queue.FindAsync(pendingJobId, cancel) is not { } pending)
        {
            return;
        }

        for (var attempt = 1; attempt <= Attempts; attempt++)
        {
            try
            {
                await conversations.FinishAsync(pending, await WorkAsync(pending, cancel), cancel);
                return;
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested)
            {
                LogFailure(fault, pendingJobId, attempt);
                await Task.Delay(attempt < Attempts ? BetweenAttempts : TimeSpan.Zero, cancel);
            }
        }

        await conversations.FinishAsync(pending, new Input.JobFailed(pending.Job), cancel);
    }

    private async Task<Input> WorkAsync(PendingJob pending, CancellationToken cancel)
    {
        var city = await cities.GetAsync(CityStore.DefaultCity, cancel);
        if (pending.Job is not Job.PlanTrip job)
        {
            return new Input.WeatherRead(
                pending.Job,
                await weather.GetAsync(city, pending.Job is Job.CheckNextStop ? WeatherScope.Now : WeatherScope.Forecast, cancel)
            );
        }

        // The conversation ignores the failure of a job that it no longer waits for.
        if (
            await conversations.FindTripAsync(pending.ChatId, job.Trip, cancel) is not { Status: TripStatus.Planning } trip
            || trip.Revision != job.Revision
        )
        {
            return new Input.JobFailed(job);
        }

        var forecast = (await weather.GetAsync(city, WeatherScope.Forecast, cancel)).Between(
            trip.FirstDate,
            trip.LastDate.PlusDays(1),
            city.Zone
        );
        return new Input.Planned(job, plan(city, trip.Request, forecast, trip.Seed), forecast);
    }

    [LoggerMessage(LogLevel.Error, "Job {Job} failed on attempt {Attempt}")]
    private partial void LogFailure(Exception fault, long job, int attempt);
}
