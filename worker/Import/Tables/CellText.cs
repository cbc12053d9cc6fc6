namespace BotPlanner.Worker.Import.Tables;

/// <summary>
/// Keeps a spreadsheet from running a cell as a formula, by a leading apostrophe that reading removes again.
/// </summary>
internal static class CellText
{
    public static string Write(string text) => IsRisky(text) ? $"'{text}" : text;

    public static string Read(string cell) => cell is ['\'', .. var rest] && IsRisky(rest) ? rest : cell;

    private static bool IsRisky(string text) =>
        text.TrimStart('\'').TrimStart(' ')
            is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n' or '＝' or '＋' or '－' or '＠', ..];
}
