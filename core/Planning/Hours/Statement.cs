namespace BotPlanner.Planning.Hours;

/// <summary>One thing that written hours say: open at these times, or closed, on these days.</summary>
internal sealed class Statement
{
    public bool IsClosed { get; init; }

    /// <summary>It holds in "summer" or "low season", and no dates are given.</summary>
    public bool IsSeasonal { get; set; }

    /// <summary>Words that were not understood stand beside it, so it may be about something else.</summary>
    public bool IsHedged { get; init; }

    /// <summary>A closure that falls on a holiday moves to the next day.</summary>
    public bool IsShifted { get; set; }

    public List<Piece> Selectors { get; } = [];
    public List<Piece> Exceptions { get; } = [];
    public List<string> Times { get; } = [];
    public List<string> Entries { get; } = [];

    public bool Has(PieceKind kind) => Selectors.Exists(piece => piece.Kind == kind);

    /// <summary>"April, Monday" is April's Mondays. Among closures, "Monday, 25 December" is both.</summary>
    public DaySelector Days()
    {
        List<DaySelector> dates = [];
        List<DaySelector> days = [];
        foreach (var piece in Selectors)
        {
            var isSingleDate = !piece.Text.Contains('-', StringComparison.Ordinal) && piece.Text.Any(char.IsDigit);
            var narrows = piece.Kind == PieceKind.Dates && !isSingleDate && !IsListedBesideDays(piece);

            // A closure has its year. Last year's season is the best word there is on this year's.
            (narrows ? dates : days).AddRange(
                (IsClosed ? piece.Selects : piece.Yearly) is { } selects ? [selects] : []
            );
        }

        DaySelector named = (date, holidays) =>
            (dates.Count == 0 || dates.Exists(selects => selects(date, holidays)))
            && (days.Count == 0 || days.Exists(selects => selects(date, holidays)));
        return IsShifted
            ? (date, holidays) =>
                !holidays.Contains(date)
                && (
                    named(date, holidays)
                    || (named(date.PlusDays(-1), holidays) && holidays.Contains(date.PlusDays(-1)))
                )
            : (date, holidays) =>
                named(date, holidays) && !Exceptions.Exists(piece => piece.Selects?.Invoke(date, holidays) == true);
    }

    private bool IsListedBesideDays(Piece dates) =>
        IsClosed
        && Selectors.IndexOf(dates) is var index
        && Selectors.Take(index).Any(piece => piece.Kind is PieceKind.Days or PieceKind.Holidays)
        && Selectors[index - 1].Kind == PieceKind.Comma;
}
