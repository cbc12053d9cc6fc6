using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Groups;
using BotPlanner.Planning.Plans;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Chats;

/// <summary>What is stored about the sender of an update, in their own chat and in groups. It works in the caller's transaction.</summary>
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
            var state = StoredJson.Read<ChatState>(chat.State);
            var trips = (
                await StoredTrip.From(db.Trips.Where(trip => trip.ChatId == chat.Id).OrderBy(trip => trip.Number)).ToListAsync(cancel)
            ).Select(trip => trip.ToTrip());
            found.Add(
                IsOwn(chat)
                    ? new
                    {
                        Chat = chat.Address,
                        State = state,
                        Trips = trips,
                    }
                    : new
                    {
                        Group = chat.Address,
                        Draft = state.Drafts.GetValueOrDefault(id),
                        Trips = trips
                            .Where(trip => trip.Group?.Member(id) is not null)
                            .Select(trip => new
                            {
                                trip.CityId,
                                trip.FirstDate,
                                trip.LastDate,
                                IsOrganiser = trip.Group!.Organiser == id,
                                You = trip.Group.Member(id),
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
            )!
            .ToJsonString(Readable);
    }

    public async Task EraseAsync(CancellationToken cancel)
    {
        foreach (var chat in await ChatsAsync(cancel))
        {
            await (IsOwn(chat) ? EraseOwnAsync(chat, cancel) : EraseFromGroupAsync(chat, cancel));
        }

        await db.SaveChangesAsync(cancel);
    }

    private bool IsOwn(ChatRow chat) => chat.Owner == id || (chat.Id == here.Id && !update.IsGroup);

    // Someone who has left a trip is still named in its earlier plans.
    private Task<List<ChatRow>> ChatsAsync(CancellationToken cancel)
    {
        var named = JsonSerializer.Serialize(new[] { new { id } });
        return db
            .Chats.FromSql(
                $"""
                SELECT * FROM chats WHERE platform = {here.Platform} AND (id = {here.Id} OR owner = {id} OR state -> 'drafts' -> {id} IS NOT NULL OR id IN (
                    SELECT chat_id FROM trips WHERE invite IS NOT NULL AND ("group" -> 'members' @> {named}::jsonb
                        OR EXISTS (SELECT FROM plans WHERE trip_id = trips.id AND plan -> 'shares' @> {named}::jsonb))))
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

        (chat.State, chat.IsForgotten) = ("{}", true);
        await db.Database.ExecuteSqlAsync(
            $"""
            DELETE FROM trips WHERE chat_id = {chat.Id};
            DELETE FROM pending_jobs WHERE chat_id = {chat.Id};
            DELETE FROM outbox WHERE chat_id = {chat.Id};
            DELETE FROM live_cards WHERE chat_id = {chat.Id};
            """,
            cancel
        );
    }

    private async Task EraseFromGroupAsync(ChatRow chat, CancellationToken cancel)
    {
        var state = StoredJson.Read<ChatState>(chat.State);
        chat.State = StoredJson.Write(state with { Drafts = state.Drafts.Where(draft => draft.Key != id).ToDictionary() });
        var question = $"{Card.Question.Key} {id}";
        await db.LiveCards.Where(card => card.ChatId == chat.Id && card.Card == question).ExecuteDeleteAsync(cancel);
        foreach (
            var row in await db
                .Trips.Where(trip => trip.ChatId == chat.Id && trip.Invite != null)
                .Include(trip => trip.Plans)
                .ToListAsync(cancel)
        )
        {
            var trip = row.ToTrip(plan: null);
            var erasure = new Erasure(id, trip.Group!.Member(id)?.Name ?? update.Sender!.Name);
            if (erasure.From(trip) is not { } rest)
            {
                db.Trips.Remove(row);
                continue;
            }

            row.Update(rest);
            row.Plans.ForEach(version => version.Plan = StoredJson.Write(erasure.From(StoredJson.Read<Plan>(version.Plan))));
        }
    }
}
