using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using NodaTime;

namespace BotPlanner.Worker;

/// <summary>
/// Outside services omit fields and send nulls freely, so anything absent or of another type reads as null.
/// </summary>
internal static partial class JsonReading
{
    extension(JsonElement json)
    {
        public JsonElement Get(string name) =>
            json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var value) ? value : default;

        public JsonElement[] Items() => json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [];

        public double? Number() =>
            json.ValueKind == JsonValueKind.Number && json.TryGetDouble(out var number) && double.IsFinite(number)
                ? number
                : null;

        public int? Code() => json.Number() is { } number and >= 0 and < 10_000 ? (int)number : null;

        public string? Text() => json.ValueKind == JsonValueKind.String ? WellFormed(json).Replace('\0', ' ') : null;

        public Instant? UnixTime() =>
            json.Number() is { } seconds and >= 0 and < 1e10 ? Instant.FromUnixTimeSeconds((long)seconds) : null;

        public Offset UtcOffset() =>
            Offset.FromSeconds((int)Math.Clamp(json.Number() ?? 0, Offset.MinValue.Seconds, Offset.MaxValue.Seconds));
    }

    // A service that cuts a text to length may cut an emoji in half, and the reader refuses the whole string for it.
    private static string WellFormed(JsonElement text)
    {
        try
        {
            return text.GetString() ?? "";
        }
        catch (InvalidOperationException)
        {
            var raw = Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(text));
            return JsonElement
                .Parse(Escapes().Replace(raw, escape => escape.Groups["half"].Success ? "" : escape.Value))
                .GetString()
                ?? "";
        }
    }

    [GeneratedRegex(@"\\ud[89ab]..\\ud[c-f]..|(?<half>\\ud[89a-f]..)|\\.", RegexOptions.IgnoreCase)]
    private static partial Regex Escapes();
}
