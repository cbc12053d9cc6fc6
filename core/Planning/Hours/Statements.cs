namespace BotPlanner.Planning.Hours;

/// <summary>
/// Pairs the days of written hours with their times or closures. Days come first in most languages, but may follow, as
/// in "closed Mondays" and "9-17 (Tue-Sun)".
/// </summary>
internal sealed class Statements
{
    private readonly List<Piece> pieces;
    private readonly List<Statement> read = [];

    /// <summary>Days that wait for what is said of them.</summary>
    private readonly List<Piece> waiting = [];

    private bool isSeasonal;

    /// <summary>The last hours were a ticket office's.</summary>
    private bool isOffice;

    /// <summary>The dates of a heading, which hold for the weekdays under it.</summary>
    private List<Piece> heading = [];

    private Statements(List<Piece> pieces) => this.pieces = pieces;

    private Statement? Last => read.LastOrDefault();

    public static List<Statement> Of(List<Piece> pieces) => new Statements(pieces).Read();

    private static bool IsValue(Piece? piece) => piece?.Kind is PieceKind.Times or PieceKind.Closed;

    private Piece? At(int index) => pieces.ElementAtOrDefault(index);

    private List<Statement> Read()
    {
        for (var index = 0; index < pieces.Count; index++)
        {
            switch (pieces[index].Kind)
            {
                case PieceKind.Dates or PieceKind.Days or PieceKind.Holidays:
                    index = Select(index);
                    break;
                case PieceKind.Times:
                    Open(index);
                    break;
                case PieceKind.Closed:
                    // In "Open Tue-Sun; closed Mondays" the closure has its own days.
                    if (At(index - 1)?.Text == ";" && Beside(index, 1)?.Selects is not null)
                    {
                        waiting.Clear();
                    }

                    Add(new() { IsClosed = true });
                    break;
                case PieceKind.Season:
                    isSeasonal = true;
                    break;
                case PieceKind.Entry:
                    read.LastOrDefault(one => !one.IsClosed)?.Entries.Add(pieces[index].Text);
                    break;
                case PieceKind.Shifted when read.LastOrDefault(one => one.IsClosed) is { } closure:
                    closure.IsShifted = true;
                    break;
                case PieceKind.Stop when pieces[index].Text != "\n" && At(index - 1)?.Selects is null:
                    waiting.Clear();
                    break;
            }
        }

        // Days alone, as in "open from April to October".
        if (
            waiting.Count > 0
            && read.TrueForAll(one => one.IsClosed)
            && !pieces.Exists(piece => piece.Kind >= PieceKind.Doubt)
        )
        {
            Add(new());
        }

        read.RemoveAll(one => one is { IsClosed: true, Selectors: [], Times: [] });
        return read;
    }

    /// <summary>The pieces between the breaks on either side.</summary>
    private IEnumerable<Piece> Clause(int first, int last) =>
        pieces
            .Take(first)
            .Reverse()
            .TakeWhile(piece => !piece.IsBreak)
            .Concat(pieces.Skip(last).TakeWhile(piece => !piece.IsBreak));

    private Piece? Beside(int index, int step)
    {
        do
        {
            index += step;
        } while (At(index)?.Kind is PieceKind.Unknown or PieceKind.Entry or PieceKind.Season);

        return At(index);
    }

    /// <returns>The index of the last piece of this list of days.</returns>
    private int Select(int first)
    {
        var last = first;
        while (
            At(last + 1)?.Selects is not null
            || (At(last + 1)?.Kind == PieceKind.Comma && At(last + 2)?.Selects is not null)
        )
        {
            last++;
        }

        var before = Beside(first, -1);
        var follows = Last is { Selectors: [] } && IsValue(before);

        // In "closed Mon, Tue-Sun 9-17" the list is two.
        var comma = pieces.FindLastIndex(last, last - first + 1, piece => piece.Kind == PieceKind.Comma);
        if (
            comma > 0
            && IsValue(Beside(last, 1))
            && (
                before?.Kind == PieceKind.Except
                || (
                    follows
                    && (
                        before?.Kind == PieceKind.Closed
                        || pieces[comma - 1].Text.Contains('-', StringComparison.Ordinal)
                    )
                )
            )
        )
        {
            last = comma - 1;
        }

        var list = pieces[first..(last + 1)];
        var after = Beside(last, 1);
        var clause = Clause(first, last).ToList();
        if (before?.Kind == PieceKind.Except || after?.Kind == PieceKind.Excepted)
        {
            Except(list, isClosure: after?.Kind == PieceKind.Closed);
        }
        else if (after?.Kind == PieceKind.Shifted || clause.Exists(piece => piece.Text == "notoff"))
        {
            read.LastOrDefault(one => one.IsClosed)
                ?.Exceptions.AddRange(list.Where(piece => piece.Kind == PieceKind.Holidays));
        }
        else if (!clause.Exists(IsValue) && clause.Exists(piece => piece.Kind >= PieceKind.Doubt))
        {
            // A remark, such as "free on Sundays".
            return last;
        }
        else if (
            follows
            && (
                before?.Kind == PieceKind.Closed
                || !IsValue(after)
                || Beside(pieces.FindIndex(last, IsValue), 1)?.Selects is not null && EndsWithDays(last)
            )
        )
        {
            Last?.Selectors.AddRange(list);
        }
        else if (Last is { } open && !IsValue(after) && Completes(open, list, before, last))
        {
            open.Selectors.AddRange(list);
        }
        else
        {
            waiting.AddRange(list);
        }

        return last;
    }

    private bool EndsWithDays(int index) =>
        pieces.Skip(index).TakeWhile(piece => !piece.IsBreak).Last().Selects is not null;

    /// <summary>Days in brackets, or at the very end, belong to the statement before if it lacks their kind.</summary>
    private bool Completes(Statement statement, List<Piece> list, Piece? before, int last)
    {
        var isAtEnd = !pieces.Skip(last).TakeWhile(piece => piece.Text != ";").Any(IsValue);
        if (
            statement.IsClosed
            && isAtEnd
            && before?.Kind is PieceKind.Comma or PieceKind.Bracket
            && statement.Selectors.Count > 0
        )
        {
            statement.Selectors.Add(new(PieceKind.Comma, ","));
            return true;
        }

        return !list.Exists(piece => statement.Has(piece.Kind))
            && !isSeasonal
            && (isAtEnd || (before?.Kind == PieceKind.Bracket && statement.Selectors.Count == 0));
    }

    /// <param name="isClosure">As in "but for Monday's closure".</param>
    private void Except(List<Piece> list, bool isClosure)
    {
        if (Last is { IsClosed: true } closure && waiting.Count == 0 && !isClosure)
        {
            closure.Exceptions.AddRange(list);
            return;
        }

        if (waiting.Count > 0 && list.TrueForAll(piece => piece.Kind == PieceKind.Holidays))
        {
            return;
        }

        Statement closed = new() { IsClosed = true };
        closed.Selectors.AddRange(list);
        read.Insert(Math.Max(0, read.Count - 1), closed);
    }

    private void Open(int index)
    {
        var clause = Clause(index, index).ToList();
        if (clause.Exists(piece => piece.Text[0] == '-'))
        {
            waiting.Clear();
            return;
        }

        var label = pieces.Take(index).Reverse().TakeWhile(piece => !piece.IsBreak && !IsValue(piece)).ToList();
        var wasOffice = isOffice;
        isOffice = label.Exists(piece => piece.Text == "office");
        var isHedged = isOffice || label.Exists(piece => piece.Kind == PieceKind.Unknown);
        var before = Beside(index, -1);
        var isFresh = waiting.Count > 0 || isSeasonal || isHedged || wasOffice;

        // "Closed 12-14" is a break, and "Monday closed 9-17" is two things.
        var isBreak = before?.Kind == PieceKind.Closed && Last is { Selectors: [] } && read.Count > 1;
        var continues =
            Last is { IsClosed: false }
            && (
                Last.Selectors.Count == 0
                || pieces.IndexOf(Last.Selectors[0]) < pieces.FindLastIndex(index - 1, IsValue)
            );
        if (isFresh || !(isBreak || continues))
        {
            var isUnderHeading =
                waiting.Count > 0
                && !isSeasonal
                && !waiting.Exists(piece => piece.Kind != PieceKind.Days && piece.Kind != PieceKind.Comma);
            heading = isUnderHeading ? heading : waiting.FindAll(piece => piece.Kind == PieceKind.Dates);
            waiting.InsertRange(0, isUnderHeading ? heading : []);
            Add(new() { IsHedged = isHedged });
        }

        Last?.Times.Add(pieces[index].Text);
    }

    private void Add(Statement statement)
    {
        statement.Selectors.AddRange(waiting);
        statement.IsSeasonal = isSeasonal;
        waiting.Clear();
        isSeasonal = false;
        read.Add(statement);
    }
}
