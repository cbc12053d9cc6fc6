using System.Security.Cryptography;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Cities;
using BotPlanner.Storage.Cities;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using NodaTime;
using NodaTime.Extensions;

namespace BotPlanner.Storage.Chats;

/// <summary>Turns a chat's rows into all that its step may look at.</summary>
internal sealed partial class ChatReader(
    IClock clock,
    TimeProvider time,
    ModelSettings model,
    DownloadSettings downloads,
    CityStore cities,
    ILogger<ChatReader> log
)
{
    /// <summary>
    /// The latest by date; more than a chat may have ahead, so that only long-past trips drop out of sight.
    /// </summary>
    private const int MostTripsLoaded = 25;

    private static readonly Func<BotPlannerDb, long, IAsyncEnumerable<StoredTrip>> TripsOfChat = EF.CompileAsyncQuery(
        (BotPlannerDb db, long chat) =>
            db
                .Trips.Where(trip => trip.ChatId == chat && trip.Status != TripStatus.Cancelled)
                .OrderByDescending(trip => trip.LastDate)
                .ThenByDescending(trip => trip.Number)
                .Take(MostTripsLoaded)
                .Select(StoredTrip.WithPlan)
    );

    public static async Task<List<StoredTrip>> TripsAsync(BotPlannerDb db, long chat, CancellationToken cancel) =>
        await TripsOfChat(db, chat).ToListAsync(cancel);

    public async Task<Context> ContextAsync(
        BotPlannerDb db,
        Turn turn,
        IReadOnlyList<City> all,
        IEnumerable<StoredTrip> stored,
        CancellationToken cancel
    )
    {
        var state = await StoredState.ReadAsync(db, turn.Chat, cancel);
        if (turn.Chat.WasSalvaged)
        {
            LogSalvaged(turn.Chat.Id);
        }

        var trips = stored
            .OrderBy(trip => trip.Row.FirstDate)
            .ThenBy(trip => trip.Row.Number)
            .Select(trip => (Stored: trip, Read: Read(trip)))
            .ToList();
        if (
            state.HasOwnCities
            || turn.Input is Input.ListRead
            || trips.Exists(trip => all.All(city => city.Info.Id != trip.Stored.Row.CityId))
        )
        {
            all = [.. all, .. await cities.OwnAsync(db, turn.Chat.Id, cancel)];
        }

        return new(state, clock.GetCurrentInstant(), all[0], [.. trips.Select(trip => trip.Read).OfType<Trip>()])
        {
            UnreadableTrips = [.. trips.Where(trip => trip.Read is null).Select(trip => trip.Stored.AsUnreadable())],
            Cities = all,
            Sender = turn.Asker?.Who,
            Chat = turn.Chat.Id,
            Origin = turn.Origin,
            Aside = turn.Asker?.Aside,
            CanToast = turn.CanToast,
            Elsewhere = turn.Elsewhere,
            SenderName = turn.Update?.Sender?.Name,
            Model = model.Use,
            MayDownload = downloads.IsOpenToTravellers,
            Locale = turn.Asker?.Locale ?? turn.Update?.Locale,
            CanWhisper = turn.Asker?.CanWhisper ?? false,
            HearsLocations = turn.Update is { HearsLocations: true },
            NewSecret = RandomNumberGenerator.GetHexString(20, lowercase: true),
        };
    }

    // The mark on its row tells the operator once, and goes when they have mended the trip.
    private Trip? Read(StoredTrip stored)
    {
        var trip = stored.TryRead(out var cause);
        if (trip is null && stored.Row.UnreadableSince is null)
        {
            LogUnreadable(cause, stored.Row.Id, stored.Row.ChatId);
        }

        stored.Row.UnreadableSince = trip is null ? stored.Row.UnreadableSince ?? time.GetCurrentInstant() : null;
        return trip;
    }

    [LoggerMessage(
        LogLevel.Error,
        "The trip in row {Trip} of chat {Chat} is unreadable. Its travellers hear so when they ask, and can cancel it"
    )]
    private partial void LogUnreadable(Exception? cause, long trip, long chat);

    [LoggerMessage(LogLevel.Error, "Part of the state of chat {Chat} was unreadable, and is dropped")]
    private partial void LogSalvaged(long chat);
}
