using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Json.Schema;

namespace BotPlanner.Fakes;

internal sealed class DiscordRefusal(int status, int code, string message, double? retryAfter = null)
    : Exception(message)
{
    public int Status => status;
    public int Code => code;
    public double? RetryAfter => retryAfter;
}

/// <summary>
/// What Discord checks: its published limits, and its OpenAPI description, which must be in ../shared.
/// </summary>
internal static class DiscordRules
{
    private static readonly string SpecFile = Path.Combine(Repository.Shared, "platforms/specs/discord-openapi.json");
    private static readonly Lazy<JsonNode> Spec = new(() =>
        JsonNode.Parse(
            File.ReadAllText(SpecFile).Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal)
        )!
    );
    private static readonly ConcurrentDictionary<string, JsonSchema> Schemas = [];

    public static bool HasSpec => File.Exists(SpecFile);

    /// <summary>
    /// Reads the schemas that answering a command needs, which takes a second, so that a benchmark does not time that.
    /// </summary>
    public static void Prepare()
    {
        CheckAgainstSpec(
            "/interactions/{interaction_id}/{interaction_token}/callback",
            "POST",
            new JsonObject { ["type"] = 5 }
        );
        CheckAgainstSpec("/webhooks/{webhook_id}/{webhook_token}/messages/@original", "PATCH", new JsonObject());
    }

    public static void CheckAgainstSpec(string route, string method, JsonNode body)
    {
        lock (Schemas)
        {
            var schema = Schemas.GetOrAdd($"{method} {route}", _ => JsonSchema.FromText(
                    new JsonObject
                    {
                        ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
                        ["allOf"] = new JsonArray(
                            Spec.Value["paths"]![route]![method.ToLowerInvariant()]!["requestBody"]!["content"]![
                                "application/json"
                            ]!["schema"]!.DeepClone()
                        ),
                        ["$defs"] = Spec.Value["components"]!["schemas"]!.DeepClone(),
                    }.ToJsonString()
                ));
            Require(schema.Evaluate(body).IsValid, $"{method} {route} does not match the spec: {body.ToJsonString()}");
        }
    }

    public static IEnumerable<JsonNode> Components(JsonNode message) =>
        Items(message["components"]).SelectMany(row => Items(row["components"]));

    public static IEnumerable<JsonNode> Items(JsonNode? array) => array?.AsArray().OfType<JsonNode>() ?? [];

    public static string Text(JsonNode message) =>
        string.Join(
            '\n',
            Items(message["embeds"])
                .SelectMany(embed => new[] { embed["title"], embed["description"] })
                .Prepend(message["content"])
                .Select(text => (string?)text)
                .Where(text => text is { Length: > 0 })
        );

    public static void Check(JsonNode message)
    {
        static int Length(JsonNode? text) => ((string?)text)?.Length ?? 0;
        var (embeds, rows, components) = (
            Items(message["embeds"]).ToList(),
            Items(message["components"]).ToList(),
            Components(message).ToList()
        );
        Require(Text(message).Length > 0, "Cannot send an empty message");
        Require(
            Length(message["content"]) <= 2000
                && embeds.Count <= 10
                && embeds.Sum(embed => Length(embed["title"]) + Length(embed["description"])) <= 6000,
            "too long"
        );
        Require(
            embeds.All(embed => Length(embed["title"]) <= 256 && Length(embed["description"]) <= 4096),
            "an embed is too long"
        );
        Require(
            rows.Count <= 5
                && rows.All(row =>
                    Items(row["components"]).Sum(one => (int)one["type"]! == 2 ? 1 : 5) is >= 1 and <= 5
                ),
            "too many components"
        );
        Require(
            components.All(one => Length(one["custom_id"]) is >= 1 and <= 100)
                && components.DistinctBy(one => (string?)one["custom_id"]).Count() == components.Count,
            "bad or repeated custom_id"
        );
        Require(components.All(one => (int)one["type"]! != 2 || Length(one["label"]) is >= 1 and <= 80), "bad label");
        foreach (
            var (menu, options) in components
                .Where(one => (int)one["type"]! == 3)
                .Select(menu => (menu, Items(menu["options"]).ToList()))
        )
        {
            Require(
                options.Count is >= 1 and <= 25
                    && (int)menu["max_values"]! <= options.Count
                    && options.DistinctBy(option => (string?)option["value"]).Count() == options.Count,
                "bad options"
            );
            Require(
                options.All(option =>
                    Length(option["label"]) is >= 1 and <= 100 && Length(option["value"]) is >= 1 and <= 100
                ),
                "bad option"
            );
        }
    }

    private static void Require(bool holds, string cause)
    {
        if (!holds)
        {
            throw new DiscordRefusal(400, 50035, $"Invalid Form Body: {cause}");
        }
    }
}
