using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Conversation.Typing;

/// <summary>Places as people paste them: names, map links or coordinates, one a line or with commas between.</summary>
internal static partial class TypedList
{
    private const int LongestName = 80;

    public static List<(string? Name, GeoPoint? Point)> Read(string text)
    {
        var lines = Breaks().Split(text).Select(TypedText.Clean).Where(line => line.Length > 0).ToList();
        lines =
        [
            .. lines.SelectMany(line =>
                lines.Count == 1 && !TypedPoint.IsLink(line) && TypedPoint.Read(line) is null
                    ? line.Split(',', '、')
                    : [line]
            ),
        ];
        List<(string? Name, GeoPoint? Point)> entries = [];
        var wasName = false;
        foreach (var line in lines.Select(line => Bullet().Replace(line, "").Trim()).Where(line => line.Length > 0))
        {
            var (point, name) = TypedPoint.IsLink(line)
                ? MapLink.Read(line)
                : new(TypedPoint.Read(line), Pair().Replace(line, "").Trim(' ', ',', ':', '-', '(', ')'));
            name = name?.Any(char.IsLetter) == true ? TypedText.Shorten(TypedText.Clean(name), LongestName) : null;

            // Map apps share a name, and its link on the next line.
            if (wasName && name is null)
            {
                entries[^1] = (entries[^1].Name, point);
            }
            else
            {
                entries.Add((name ?? (point is null ? TypedText.Shorten(line) : null), point));
            }

            wasName = point is null && !TypedPoint.IsLink(line);
        }

        return entries;
    }

    [GeneratedRegex(@"\n|；|;(?=\s|$)|(?<!://\S*);|(?<=://\S*),?\s+(?=https?://)|(?<=://\S*),\s")]
    private static partial Regex Breaks();

    [GeneratedRegex(@"^(?:[-*•·–]\s*(?![0-9])|[0-9]{1,3}[.)、](?![0-9])|\[[ x]?\])")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"-?[0-9]{1,3}\.[0-9]+°?[,;~ ][ +]?-?[0-9]{1,3}\.[0-9]+°?")]
    private static partial Regex Pair();
}
