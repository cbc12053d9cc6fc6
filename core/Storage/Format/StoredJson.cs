using System.Collections;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using BotPlanner.Planning.Plans;
using NodaTime;
using NodaTime.Serialization.SystemTextJson;

namespace BotPlanner.Storage.Format;

/// <summary>
/// The format of every jsonb column. Property and enum names are part of it: add freely, and change one only with an
/// upgrade.
/// </summary>
internal static class StoredJson
{
    /// <summary>
    /// Each document carries it as "v", a key so short that jsonb keeps it first. One without is of version 1.
    /// </summary>
    public const int Version = 2;

    public static readonly JsonSerializerOptions Options = Frozen(
        new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,

            // jsonb sorts keys, so the type's name may not come first.
            AllowOutOfOrderMetadataProperties = true,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
            TypeInfoResolver = new DefaultJsonTypeInfoResolver
            {
                Modifiers = { OmitComputedProperties, RefuseMissingParts, RefuseMissingItems },
            },
        }.ConfigureForNodaTime(DateTimeZoneProviders.Tzdb)
    );

    private static readonly string Stamp = $"{{\"v\": {Version}";

    public static string Write<T>(T value)
    {
        var json = JsonSerializer.Serialize(value, Options);
        return IsDocument<T>() && json is ['{', .. var rest] ? $"{Stamp}{(rest is "}" ? "" : ",")}{rest}" : json;
    }

    /// <param name="plan">For a trip's progress, the plan that it refers to.</param>
    public static T Read<T>(string json, Plan? plan = null)
    {
        var isCurrent =
            json.StartsWith(Stamp, StringComparison.Ordinal) && json.AsSpan(Stamp.Length) is [',' or '}', ..];
        var value =
            isCurrent || !IsDocument<T>()
                ? JsonSerializer.Deserialize<T>(json, Options)
                : Upgrades.ToCurrent(JsonNode.Parse(json), plan).Deserialize<T>(Options);
        return value ?? throw new JsonException($"A stored {typeof(T).Name} is null.");
    }

    /// <returns>Null for a document that cannot be read, which must spoil only itself.</returns>
    public static T? TryRead<T>(string? json)
        where T : class
    {
        try
        {
            return json is null ? null : Read<T>(json);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return null;
        }
    }

    private static JsonSerializerOptions Frozen(JsonSerializerOptions options)
    {
        options.MakeReadOnly();
        return options;
    }

    private static bool IsDocument<T>() => Options.GetTypeInfo(typeof(T)).Kind == JsonTypeInfoKind.Object;

    // A document without one of its parts would otherwise be read, and fail later wherever that part is used.
    private static void RefuseMissingParts(JsonTypeInfo type)
    {
        var needed = type
            .Properties.Where(property => property is { IsGetNullable: false, PropertyType.IsValueType: false })
            .ToArray();
        if (needed.Length == 0)
        {
            return;
        }

        type.OnDeserialized = value =>
        {
            if (Array.Find(needed, property => property.Get is { } get && get(value) is null) is { } missing)
            {
                throw new JsonException($"A stored {type.Type.Name} has no {missing.Name}.");
            }
        };
    }

    private static void RefuseMissingItems(JsonTypeInfo type)
    {
        if (
            type.Kind is JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary
            && type.ElementType is { IsValueType: false }
        )
        {
            type.OnDeserialized = value =>
            {
                if (((value as IDictionary)?.Values ?? (IEnumerable)value).Cast<object?>().Any(item => item is null))
                {
                    throw new JsonException($"A stored list of {type.ElementType.Name} has a gap.");
                }
            };
        }
    }

    private static void OmitComputedProperties(JsonTypeInfo type)
    {
        foreach (
            var computed in type
                .Properties.Where(property => property.Set is null && property.AssociatedParameter is null)
                .ToList()
        )
        {
            type.Properties.Remove(computed);
        }
    }
}
