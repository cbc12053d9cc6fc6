using System.Reflection;
using BotPlanner.Planning.Text;
using NodaTime;

namespace BotPlanner.Conversation.Intents;

/// <summary>Writes an intent as a button's id and reads it back, from the intent's declaration alone.</summary>
internal static class IntentIds
{
    private static readonly Declaration[] Declared =
    [
        .. typeof(Intent)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Intent)) && !type.IsAbstract)
            .Select(Declaration.Of),
    ];

    public static string Write(Intent intent) => ButtonId.Of([.. Parts(intent)]);

    /// <returns>Null for an id that means nothing.</returns>
    public static Intent? Read(string id) => Read(ButtonId.Parts(id), withinTrip: false);

    private static IEnumerable<object> Parts(object? value) =>
        value switch
        {
            null => [],
            Intent { Verb: { } verb } =>
            [
                verb,
                .. Array.Find(Declared, one => one.Type == value.GetType())?.Values(value).SelectMany(Parts) ?? [],
            ],
            Intent => throw new ArgumentException($"No button can ask {value}.", nameof(value)),
            StopTag stop => [stop.Index, stop.Key],
            string[] choice => choice,
            bool isOn => [isOn ? 1 : 0],
            Enum choice => [Slug.Of(choice)],
            string or LocalDate or int and >= 0 => [value],
            _ => throw new ArgumentException($"A button cannot carry {value}.", nameof(value)),
        };

    private static Intent? Read(string[] parts, bool withinTrip) =>
        Declared
            .Where(one =>
                one.Verb.Length > 0
                && parts.AsSpan().StartsWith(one.Verb)
                && one.Type.IsSubclassOf(typeof(TripIntent)) == withinTrip
            )
            .Select(one => Construct(one, parts[one.Verb.Length..]))
            .FirstOrDefault(intent => intent is not null);

    private static Intent? Construct(Declaration declaration, string[] parts)
    {
        List<object?> values = [];
        foreach (var parameter in declaration.Parameters)
        {
            if (parts is [] && parameter.HasDefaultValue)
            {
                values.Add(null);
            }
            else if (
                Take(Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType, parts) is
                ({ } value, var used)
            )
            {
                values.Add(value);
                parts = parts[used..];
            }
            else
            {
                return null;
            }
        }

        return parts is [] ? (Intent)declaration.Constructor.Invoke([.. values]) : null;
    }

    private static (object? Value, int PartsUsed) Take(Type type, string[] parts) =>
        parts switch
        {
            _ when type == typeof(string[]) => (parts, parts.Length),
            _ when type == typeof(TripIntent) => (Read(parts, withinTrip: true), parts.Length),
            [var index, var key, ..] when type == typeof(StopTag) && ButtonId.Number(index) is { } stop => (
                new StopTag(stop, key),
                2
            ),
            [var text, ..] when type == typeof(string) => (text, 1),
            [var text, ..] when type == typeof(int) => (ButtonId.Number(text), 1),
            [var text, ..] when type == typeof(LocalDate) => (ButtonId.Date(text), 1),
            [var text and ("0" or "1"), ..] when type == typeof(bool) => (text == "1", 1),
            [var text, ..] when type.IsEnum => (
                Enum.GetValues(type).Cast<Enum>().FirstOrDefault(one => Slug.Of(one) == text),
                1
            ),
            _ => (null, 0),
        };

    private sealed record Declaration(Type Type, string[] Verb, ConstructorInfo Constructor, ParameterInfo[] Parameters)
    {
        // The verb is an argument of the base constructor, so it takes a blank instance to read it.
        public static Declaration Of(Type type)
        {
            var constructor = type.GetConstructors().Single();
            var parameters = constructor.GetParameters();
            var blank = (Intent)constructor.Invoke(new object?[parameters.Length]);
            return new(type, blank.Verb is null ? [] : ButtonId.Parts(blank.Verb), constructor, parameters);
        }

        public IEnumerable<object?> Values(object intent) =>
            Parameters.Select(parameter => Type.GetProperty(parameter.Name ?? "")?.GetValue(intent));
    }
}
