using System.Text.Json;
using System.Text.Json.Nodes;
using BotPlanner.Planning.Plans;
using NodaTime;

namespace BotPlanner.Storage.Format;

/// <summary>
/// Brings a document of an earlier version up to today's, one version at a time. Its row changes only when it is next
/// saved.
/// </summary>
internal static class Upgrades
{
    public static JsonNode? ToCurrent(JsonNode? document, Plan? plan)
    {
        if (document is not JsonObject root)
        {
            return document;
        }

        var version = (int?)root["v"] ?? 1;
        if (version > StoredJson.Version)
        {
            throw new JsonException($"The document is of version {version}, from a later release.");
        }

        if (version < 2)
        {
            GiveLegsDepartures(root);
            NameStopsDone(root, plan);
        }

        return root;
    }

    // A leg was one segment, and ended when its stop began. Stops are also in ballots, offers and the history of ticks.
    private static void GiveLegsDepartures(JsonNode? node)
    {
        if (node is JsonArray items)
        {
            items.ToList().ForEach(GiveLegsDepartures);
        }
        else if (node is JsonObject stop && stop["travel"] is JsonObject segment && (int?)stop["start"] is { } start)
        {
            var minutes = (int?)segment["minutes"] ?? 0;
            stop["travel"] = new JsonObject
            {
                ["departs"] = start - minutes,
                ["segments"] = minutes == 0 ? [] : new JsonArray(segment.DeepClone()),
            };
        }
        else if (node is JsonObject parts)
        {
            parts.Select(part => part.Value).ToList().ForEach(GiveLegsDepartures);
        }
    }

    // Progress was a count of each day's stops.
    private static void NameStopsDone(JsonObject progress, Plan? plan)
    {
        if (progress["stopsDone"] is not JsonObject counts)
        {
            return;
        }

        var done = counts
            .Deserialize<Dictionary<LocalDate, int>>(StoredJson.Options)
            ?.ToDictionary(day => day.Key, day => plan?.On(day.Key)?.StopIds.Take(day.Value) ?? []);
        progress["done"] = JsonSerializer.SerializeToNode(done, StoredJson.Options);
    }
}
