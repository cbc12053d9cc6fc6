using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Chats;

/// <summary>
/// What is stored about the sender of an update, in their own chat and in groups. It works in the caller's transaction.
/// </summary>
internal sealed class PersonalData(BotPlannerDb db, ChatRow here, ChatUpdate update)
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly string id = update.Sender?.Id ?? "";

    public async Task<string> CopyAsync(CancellationToken cancel)
    {
        List<object> found = [];
        foreach (var chat in await ChatsAsync(cancel))
        {
            var state = StoredState.Read(chat);
            var rows = await StoredTrip
                .From(db.Trips.Where(trip => trip.ChatId == chat.Id).OrderBy(trip => trip.Number))
                .ToListAsync(cancel);
            var trips = rows.Select(trip => trip.TryRead(out _)).OfType<Trip>();
            var isOwn = IsOwn(chat);
            var cities = await db
                .Cities.AsNoTracking()
                .Where(city => city.ChatId == chat.Id && (isOwn || city.Sender == id))
                .Select(city => new
                {
                    city.Name,
                    city.Zone,
                    city.Places,
                })
                .ToListAsync(cancel);
            found.Add(
                IsOwn(chat)
                    ? new
                    {
                        Chat = chat.Address,
                        State = state,
                        Trips = rows.Select(AsStored),
                        Cities = cities,
                    }
                    : new
                    {
                        Group = chat.Address,
                        Draft = state.Drafts.GetValueOrDefault(id),
                        Cities = cities,
                        Trips = trips
                            .Where(trip => trip.Group?.Member(id) is not null)
                            .Select(trip => new
                            {
                                trip.CityId,
                                trip.FirstDate,
                                trip.LastDate,
                                IsOrganiser = trip.Group?.Organiser == id,
                                You = trip.Group?.Member(id),
                            }),
                    }
            );
        }

        return JsonNode
            .Parse(
                StoredJson.Write(
                    new
                    {
                        update.Platform,
                        User = id,
                        Chats = found,
                    }
                )
            )
            ?.ToJsonString(Readable)
            ?? "";
    }

    public async Task EraseAsync(CancellationToken cancel)
    {
        foreach (var chat in await ChatsAsync(cancel))
        {
            await (
                IsOwn(chat)
                    ? EraseOwnAsync(chat, cancel)
                    : new GroupErasure(db, chat, GroupTurn.AsShown(update.Sender ?? new(id, ""))).RunAsync(cancel)
            );
        }

        await db.SaveChangesAsync(cancel);

        // A group keeps its plan, and with it the city, until that trip has gone.
        await db.Database.ExecuteSqlAsync(
            $"""
            DELETE FROM cities WHERE sender = {id} AND chat_id IN (SELECT id FROM chats WHERE platform = {here.Platform})
                AND NOT EXISTS (SELECT FROM trips WHERE chat_id = cities.chat_id AND city_id = cities.id);
            UPDATE cities SET sender = NULL, removed = true, revision = gen_random_uuid()
            WHERE sender = {id} AND chat_id IN (SELECT id FROM chats WHERE platform = {here.Platform});
            """,
            cancel
        );

        // An update that is being handled in another chat is locked, and is left to its step.
        await db.Database.ExecuteSqlAsync(
            $"DELETE FROM inbox WHERE id IN (SELECT id FROM inbox WHERE platform = {here.Platform} AND sender = {id} AND address <> {update.Address} FOR UPDATE SKIP LOCKED)",
            cancel
        );
    }

    // As stored, so that a cancelled trip has its plan, and a damaged one is there too.
    private static object AsStored(StoredTrip trip) =>
        new
        {
            trip.Row.Number,
            trip.Row.CityId,
            trip.Row.Status,
            Answers = JsonNode.Parse(trip.Row.Answers),
            Request = JsonNode.Parse(trip.Row.Request),
            trip.Row.Seed,
            trip.Row.Revision,
            Plan = trip.Plan is null ? null : JsonNode.Parse(trip.Plan),
            trip.Row.PlanVersion,
            Progress = JsonNode.Parse(trip.Row.Progress),
        };

    private bool IsOwn(ChatRow chat) => chat.Owner == id || (chat.Id == here.Id && !update.IsGroup);

    // Someone who has left a trip may still be named in its earlier plans, its ballot and its undo history, so whole
    // documents are searched.
    private Task<List<ChatRow>> ChatsAsync(CancellationToken cancel)
    {
        var quoted = JsonSerializer.Serialize(id);
        var question = Card.QuestionFor(id).Key;
        var own = new Card("").For(id).Key;
        return db
            .Chats.FromSql(
                $"""
                SELECT * FROM chats WHERE platform = {here.Platform} AND (id = {here.Id} OR owner = {id} OR state -> 'drafts' -> {id} IS NOT NULL OR id IN (
                    SELECT chat_id FROM outbox WHERE card = {question} OR strpos(people::text, {quoted}) > 0
                    UNION SELECT chat_id FROM live_cards WHERE right(card, {own.Length}) = {own}
                    UNION SELECT chat_id FROM cities WHERE sender = {id}
                    UNION SELECT chat_id FROM pending_jobs WHERE job #>> ARRAY['asker', 'who', 'id'] = {id}
                    UNION SELECT chat_id FROM trips WHERE invite IS NOT NULL AND (strpos(concat("group", request, progress), {quoted}) > 0
                        OR EXISTS (SELECT FROM plans WHERE trip_id = trips.id AND strpos((plan -> 'shares')::text, {quoted}) > 0))))
                ORDER BY id FOR NO KEY UPDATE
                """
            )
            .ToListAsync(cancel);
    }

    private async Task EraseOwnAsync(ChatRow chat, CancellationToken cancel)
    {
        if (chat.Id != here.Id)
        {
            db.Chats.Remove(chat);
            return;
        }

        chat.State = "{}";
        chat.Owner = null;
        chat.IsForgotten = true;
        await db.Database.ExecuteSqlAsync(
            $"""
            DELETE FROM trips WHERE chat_id = {chat.Id};
            DELETE FROM pending_jobs WHERE chat_id = {chat.Id};
            DELETE FROM cities WHERE chat_id = {chat.Id};
            DELETE FROM outbox WHERE chat_id = {chat.Id};
            DELETE FROM pictures WHERE chat_id = {chat.Id};
            DELETE FROM live_cards WHERE chat_id = {chat.Id};
            """,
            cancel
        );
    }
}
