using System.Text.Json;
using System.Text.Json.Nodes;
using BotPlanner.Planning.Plans;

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
}
