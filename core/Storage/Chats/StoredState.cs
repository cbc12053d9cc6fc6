using System.Text.Json.Nodes;
using BotPlanner.Conversation.Model;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Chats;

/// <summary>Reads a chat's state. A part that cannot be read is left out, so that it silences nobody.</summary>
internal static class StoredState
{
    public static ChatState Read(ChatRow chat) => StoredJson.TryRead<ChatState>(chat.State) ?? Salvage(chat.State);

    /// <summary>The same, but what could be salvaged also takes the place of the damaged document.</summary>
    public static async Task<ChatState> ReadAsync(BotPlannerDb db, ChatRow chat, CancellationToken cancel)
    {
        if (StoredJson.TryRead<ChatState>(chat.State) is { } whole)
        {
            return whole;
        }

        var made = await db.Trips.Where(trip => trip.ChatId == chat.Id).MaxAsync(trip => (int?)trip.Number, cancel)
            ?? 0;
        var salvaged = Salvage(chat.State);
        salvaged = salvaged with { TripsMade = Math.Max(salvaged.TripsMade, made) };
        chat.State = StoredJson.Write(salvaged);
        chat.WasSalvaged = true;
        return salvaged;
    }

    private static ChatState Salvage(string json)
    {
        static string Document(IEnumerable<KeyValuePair<string, JsonNode?>> parts) =>
            new JsonObject(parts.Select(part => KeyValuePair.Create(part.Key, part.Value?.DeepClone()))).ToJsonString();

        var parts = StoredJson.TryRead<JsonObject>(json) ?? [];
        return StoredJson.Read<ChatState>(
            Document(parts.Where(part => StoredJson.TryRead<ChatState>(Document([part])) is not null))
        );
    }
}
