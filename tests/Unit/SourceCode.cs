using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace BotPlanner.Unit;

/// <summary>The repository's C# files, parsed once. Generated ones are left out.</summary>
internal static class SourceCode
{
    public static readonly SyntaxTree[] Product = Parse("core", "migrations", "worker", "bot");
    public static readonly SyntaxTree[] Tests = Parse("tests");

    public static IEnumerable<TNode> All<TNode>(this IEnumerable<SyntaxTree> files) =>
        files.SelectMany(file => file.GetRoot().DescendantNodes().OfType<TNode>());

    public static string Where(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    private static SyntaxTree[] Parse(params string[] folders) =>
        [
            .. from folder in folders
            from file in Directory.GetFiles(Path.Combine(Repository.Root, folder), "*.cs", SearchOption.AllDirectories)
            let path = Path.GetRelativePath(Repository.Root, file).Replace('\\', '/')
            where
                !path.StartsWith("migrations/Schema/", StringComparison.Ordinal)
                && !path.Contains("/Compiled/", StringComparison.Ordinal)
            orderby path
            select CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: path),
        ];
}
