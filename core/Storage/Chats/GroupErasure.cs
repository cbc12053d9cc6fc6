using System.Text.Json.Nodes;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Plans;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Storage.Chats;

/// <summary>Takes one person out of all that is stored for one group. It works in the caller's transaction.</summary>
internal sealed class GroupErasure(BotPlannerDb db, ChatRow chat, Person person)
{
    private readonly HashSet<string> names = [person.Name];

    public async Task RunAsync(CancellationToken cancel)
    {
        var state = await StoredState.ReadAsync(db, chat, cancel);
        chat.State = StoredJson.Write(
            state with
            {
                Drafts = state.Drafts.Where(draft => draft.Key != person.Id).ToDictionary(),
            }
        );

        var trips = await db
            .Trips.Where(trip => trip.ChatId == chat.Id && trip.Invite != null)
            .Include(trip => trip.Plans)
            .ToListAsync(cancel);
        trips.ForEach(EraseFrom);
        await EraseFromMessagesAsync(state.Language, cancel);
        await db.Database.ExecuteSqlAsync(
            $"DELETE FROM pending_jobs WHERE chat_id = {chat.Id} AND {person.Id} IN (job #>> ARRAY['asker', 'who', 'id'], job ->> 'viewer') ",
            cancel
        );
    }

    private void EraseFrom(TripRow row)
    {
        var current = row.Plans.Find(version => version.Version == row.PlanVersion);
        var trip = new StoredTrip(row, current?.Plan).TryRead(out _);
        var erasure = new Erasure(person.Id, trip?.Group?.Member(person.Id)?.Name ?? person.Name);
        names.Add(erasure.Name);
        if (trip is null)
        {
            row.Group = row.Group is null ? null : Blanked(row.Group);
            row.Request = Blanked(row.Request);
            row.Progress = Blanked(row.Progress);
        }
        else if (erasure.From(trip) is { } rest)
        {
            row.Update(rest);
        }
        else
        {
            db.Trips.Remove(row);
            return;
        }

        foreach (var version in row.Plans)
        {
            version.Plan = StoredJson.TryRead<Plan>(version.Plan) is { } plan
                ? StoredJson.Write(erasure.From(plan))
                : Blanked(version.Plan);
        }
    }

    // Rows are changed one by one and may be gone already, since the outbox is being delivered meanwhile.
    private async Task EraseFromMessagesAsync(Language language, CancellationToken cancel)
    {
        var question = Card.QuestionFor(person.Id).Key;
        var own = new Card("").For(person.Id).Key;
        var someone = new Reader(language).Reads(() => T("Someone"));
        var waiting = await db
            .Outbox.AsNoTracking()
            .Where(row => row.ChatId == chat.Id && (row.Urgency == Urgency.Reply || row.People != null))
            .ToListAsync(cancel);
        foreach (var row in waiting)
        {
            var mentions = StoredJson.TryRead<Mentions>(row.People);
            var screen = StoredJson.TryRead<Screen>(row.Screen);
            if (screen is null || row.Card == question || mentions?.To == person.Id)
            {
                await db.Database.ExecuteSqlAsync($"DELETE FROM outbox WHERE id = {row.Id}", cancel);
                continue;
            }

            // Only a message from before mentions were kept has to be searched for the names.
            var shown = mentions is null
                ? names
                : mentions.Names.Where(name => name.Key == person.Id).Select(name => name.Value);
            var rest = mentions is null
                ? null
                : StoredJson.Write(
                    mentions with
                    {
                        Names = mentions.Names.Where(name => name.Key != person.Id).ToDictionary(),
                    }
                );
            var nameless = StoredJson.Write(
                screen
                    .WithoutMention(person.Id)
                    .WithEachText(text =>
                        shown.Aggregate(text, (left, name) => Mentions.Pattern(name).Replace(left, _ => someone))
                    )
            );
            await db.Database.ExecuteSqlAsync(
                $"UPDATE outbox SET screen = {nameless}::jsonb, people = {rest}::jsonb WHERE id = {row.Id}",
                cancel
            );
        }

        await db.LiveCards.Where(card => card.ChatId == chat.Id && card.Card.EndsWith(own)).ExecuteDeleteAsync(cancel);
        await MailNotices.AnnounceAsync(db, chat, new(chat.Id, Urgency.Picture, IsRevision: true), cancel);
    }

    /// <summary>For a document that cannot be read as ours. The rest is left for an operator to mend.</summary>
    private string Blanked(string json)
    {
        var root = JsonNode.Parse(json);
        Blank(root);
        return root?.ToJsonString() ?? json;
    }

    private void Blank(JsonNode? node)
    {
        switch (node)
        {
            case JsonArray items:
                items.RemoveAll(item => item is JsonObject named && IsId(named["id"]));
                items.ToList().ForEach(Blank);
                break;
            case JsonObject fields:
                fields.Select(field => field.Value).ToList().ForEach(Blank);
                break;
            case JsonValue { Parent: not null } value
                when IsId(value) || (value.TryGetValue<string>(out var text) && names.Contains(text)):
                value.ReplaceWith("");
                break;
        }
    }

    private bool IsId(JsonNode? node) =>
        node is JsonValue value && value.TryGetValue<string>(out var text) && text == person.Id;
}
