using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;
using BotPlanner.Storage.Format;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Chats;

/// <summary>Reads trips for jobs, outside any conversation's transaction.</summary>
internal sealed class TripStore(Database database)
{
    public async Task<Trip?> FindAsync(long chatId, int number, CancellationToken cancel)
    {
        await using var db = database.Open();
        return (
            await StoredTrip
                .From(db.Trips.AsNoTracking().Where(trip => trip.ChatId == chatId && trip.Number == number))
                .SingleOrDefaultAsync(cancel)
        )?.ToTrip();
    }

    public async Task<Plan> PlanAsync(long chatId, int number, int version, CancellationToken cancel)
    {
        await using var db = database.Open();
        return StoredJson.Read<Plan>(
            await db
                .Trips.Where(trip => trip.ChatId == chatId && trip.Number == number)
                .SelectMany(trip => trip.Plans)
                .Where(plan => plan.Version == version)
                .Select(plan => plan.Plan)
                .SingleAsync(cancel)
        );
    }
}
