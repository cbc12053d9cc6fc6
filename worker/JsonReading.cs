using System.Text.Json;
using NodaTime;

namespace BotPlanner.Worker;

/// <summary>Outside services omit fields and send nulls freely, so anything absent or of another type reads as null.</summary>
internal static class JsonReading
{
    extension(JsonElement json)
    {
        public JsonElement Get(string name) =>
            json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var value) ? value : default;

        public JsonElement[] Items() => json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [];

        public double? Number() =>
            json.ValueKind == JsonValueKind.Number && json.TryGetDouble(out var number) && double.IsFinite(number) ? number : null;

        public int? Code() => json.Number() is { } number and >= 0 and < 10_000 ? (int)number : null;

        public string? Text() => json.ValueKind == JsonValueKind.String ? json.GetString()!.Replace('\0', ' ') : null;

        public Instant? UnixTime() => json.Number() is { } seconds and >= 0 and < 1e10 ? Instant.FromUnixTimeSeconds((long)seconds) : null;

        public Offset UtcOffset() =>
            Offset.FromSeconds((int)Math.Clamp(json.Number() ?? 0, Offset.MinValue.Seconds, Offset.MaxValue.Seconds));
    }
}
