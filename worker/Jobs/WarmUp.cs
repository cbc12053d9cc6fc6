using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using Microsoft.Extensions.Hosting;
using NodaTime;

namespace BotPlanner.Worker.Jobs;

/// <summary>Plans a trip for nobody at start-up, so that the first traveller does not wait for code and queries to be compiled.</summary>
internal sealed class WarmUp(CityStore cities, JobQueue queue, Conversations conversations) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        var city = await cities.GetAsync(CityStore.DefaultCity, cancellationToken);
        var planning = Task.Run(
            () =>
            {
                var request = new TripRequest([
                    new(new LocalDate(2027, 1, 1), DayRequest.DefaultHours, city.DefaultStart, city.DefaultStart),
                ]);
                var plan = Planning.Planner.Plan(Planning.Planner.DefaultEngine, city, request, Forecast.Always(Condition.Clear), seed: 1);
                StoredJson.Write(DayMessage.Lines(StoredJson.Read<Plan>(StoredJson.Write(plan)), dayIndex: 0));
            },
            cancellationToken
        );
        await queue.FindAsync(0, cancellationToken);
        await conversations.FindTripAsync(0, 0, cancellationToken);
        await planning;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
