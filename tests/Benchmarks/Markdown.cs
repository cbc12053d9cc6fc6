namespace BotPlanner.Benchmarks;

internal static class Markdown
{
    public static string Header(params string[] columns) =>
        $"{Row(columns)}\n|{string.Concat(columns.Select(_ => "---|"))}";

    public static string Row(params IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
}
