using System.Reflection;

namespace BotPlanner.Planning.Text;

/// <summary>An embedded list whose lines are <c>meaning: phrase|phrase</c>. Those that start with # are comments.</summary>
internal static class WordList
{
    public static IEnumerable<(string Meaning, string Phrase)> Read(Assembly owner, string name)
    {
        using var reader = new StreamReader(
            owner.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} is not embedded.")
        );
        return Parse(reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries));
    }

    public static IEnumerable<(string Meaning, string Phrase)> Parse(IEnumerable<string> lines) =>
        from line in lines
        where line is [not '#', ..]
        let parts = line.Split(": ", 2)
        from phrase in parts[1].Split('|')
        select (parts[0], phrase);
}
