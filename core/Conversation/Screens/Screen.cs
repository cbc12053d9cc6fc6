namespace BotPlanner.Conversation.Screens;

internal sealed record Screen(IReadOnlyList<Line> Lines, IReadOnlyList<Control> Controls)
{
    /// <summary>Under the platforms' 4,096, with room for what they add.</summary>
    private const int MostCharacters = 3800;

    public static Screen Of(params IReadOnlyList<Line> lines) => new(lines, []);

    public Screen With(params IEnumerable<Control> controls) => this with { Controls = [.. Controls, .. controls] };

    public Screen WithButtons(params IReadOnlyList<Button> buttons) => buttons.Count > 0 ? With(new Control.Row(buttons)) : this;

    public Screen Below(Line? notice) => notice is null ? this : this with { Lines = [notice, Line.Blank, .. Lines] };

    /// <summary>Splits a long screen between lines. The controls go under the last page.</summary>
    public IEnumerable<Screen> Pages()
    {
        List<Line> page = [];
        var length = 0;
        foreach (var line in Lines.SelectMany(Fitting))
        {
            if (length + line.Text.Length > MostCharacters)
            {
                yield return Of(page);
                (page, length) = ([], 0);
            }

            if (page.Count > 0 || line.Spans.Count > 0)
            {
                page.Add(line);
                length += line.Text.Length + 1;
            }
        }

        yield return this with { Lines = page };
    }

    private static IEnumerable<Line> Fitting(Line line) =>
        line.Text.Length <= MostCharacters ? [line] : line.Text.EnumerateRunes().Chunk(MostCharacters / 2).Select(runes => (Line)string.Concat(runes));
}
