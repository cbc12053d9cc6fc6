namespace BotPlanner.Conversation.Screens;

internal sealed record Attachment(string Name, string MediaType, byte[] Bytes)
{
    /// <summary>
    /// Set for a picture that waits beside the outbox. Its bytes are then not stored with its message.
    /// </summary>
    public Guid? Key { get; init; }

    public bool IsPicture => MediaType.StartsWith("image/", StringComparison.Ordinal);
}

/// <summary>Whether a message is to be pinned, where the bot may. Stored by name.</summary>
internal enum Pinning
{
    AsItIs,
    Pin,

    /// <summary>It is pinned already, unless it has to be sent anew.</summary>
    KeepPinned,
    Unpin,
}

internal sealed record Screen(IReadOnlyList<Line> Lines, IReadOnlyList<Control> Controls)
{
    /// <summary>Under the 4,096 of a Telegram message and of a Discord embed.</summary>
    private const int MostCharacters = 3950;

    /// <summary>Pictures, or one other file. The lines are then a short caption.</summary>
    public IReadOnlyList<Attachment> Files { get; init; } = [];

    /// <summary>Buttons of a screen one tap away. They are not drawn, but the terminal takes their labels here too.</summary>
    public IReadOnlyList<Button> Shortcuts { get; init; } = [];

    /// <summary>For the words that a platform adds as it draws the controls.</summary>
    public string? Language { get; init; }

    /// <summary>It names somewhere to go now. The outbox reads this by name.</summary>
    public bool LeadsOut { get; init; }

    /// <summary>Like one that leads out, it is true only of the moment when it was drawn.</summary>
    public bool IsFleeting { get; init; }

    /// <summary>It only redraws an earlier message, and is dropped where that is gone.</summary>
    public bool IsCorrection { get; init; }

    public Pinning Pinning { get; init; }

    /// <summary>Its lines and the labels of its buttons.</summary>
    public IEnumerable<string> Texts =>
        Lines
            .Select(line => line.Text)
            .Concat(Controls.SelectMany(control => control.AllButtons).Select(button => button.Label));

    public static Screen Of(params IReadOnlyList<Line> lines) => new(lines, []);

    public Screen With(params IEnumerable<Control> controls) => this with { Controls = [.. Controls, .. controls] };

    public Screen WithButtons(params IReadOnlyList<Button> buttons) =>
        buttons.Count > 0 ? With(new Control.Row(buttons)) : this;

    /// <summary>Puts the prefix before each control's id.</summary>
    public Screen Under(string prefix) =>
        this with
        {
            Controls = [.. Controls.Select(control => control.Under(prefix))],
            Shortcuts = [.. Shortcuts.Select(button => button.Under(prefix))],
        };

    public Screen WithEachButton(Func<Button, Button> change) =>
        this with
        {
            Controls = [.. Controls.Select(control => control.WithEachButton(change))],
        };

    /// <summary>Changes each button's id, and each prefix from which a platform makes one.</summary>
    public Screen WithEachId(Func<string, string> change) =>
        this with
        {
            Shortcuts = [.. Shortcuts.Select(button => button with { Id = change(button.Id) })],
            Controls =
            [
                .. Controls.Select(control =>
                    control.WithEachButton(button => button with { Id = change(button.Id) }) switch
                    {
                        Control.Toggles toggles => toggles with { Prefix = change(toggles.Prefix) },
                        Control.TextEntry entry => entry with { Prefix = change(entry.Prefix) },
                        Control.Calendar calendar => calendar with { Prefix = change(calendar.Prefix) },
                        var other => other,
                    }
                ),
            ],
        };

    public Screen WithEachText(Func<string, string> change) =>
        WithEachButton(button => button with { Label = change(button.Label) }) with
        {
            Lines =
            [
                .. Lines.Select(line => new Line([
                    .. line.Spans.Select(span => span with { Text = change(span.Text) }),
                ])),
            ],
        };

    public Screen WithoutMention(string person) =>
        this with
        {
            Lines =
            [
                .. Lines.Select(line => new Line([
                    .. line.Spans.Select(span => span.Mentions == person ? span with { Mentions = null } : span),
                ])),
            ],
        };

    public Screen Below(Line? notice) => notice is null ? this : this with { Lines = [notice, Line.Blank, .. Lines] };

    /// <summary>Splits a long screen between lines. The controls go under the last page.</summary>
    public IEnumerable<Screen> Pages()
    {
        List<Line> page = [];
        var length = 0;
        foreach (var line in Lines.SelectMany(Fitting))
        {
            if (length + line.Size > MostCharacters)
            {
                yield return Of(page);
                page = [];
                length = 0;
            }

            if (page.Count > 0 || line.Spans.Count > 0)
            {
                page.Add(line);
                length += line.Size + 1;
            }
        }

        yield return this with
        {
            Lines = page,
        };
    }

    private static IEnumerable<Line> Fitting(Line line) =>
        line.Size <= MostCharacters
            ? [line]
            : line.Text.EnumerateRunes().Chunk(MostCharacters / 3).Select(runes => (Line)string.Concat(runes));
}
