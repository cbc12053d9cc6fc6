using BotPlanner.Conversation.Languages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace BotPlanner.Unit;

/// <summary>The floor plan of docs/architecture.md, by what each name in the source refers to.</summary>
[Trait("Tier", "Slow")]
public class RoomTests
{
    private const string Features = "core/Conversation/Features/";

    private static readonly Lazy<ILookup<string, string>> Uses = new(FindUses);

    [Fact]
    public void No_folder_uses_itself_through_others() =>
        Assert.False(Cycles(Uses.Value).Any(), string.Join('\n', Cycles(Uses.Value)));

    [Fact]
    public void A_cycle_is_found_however_indirect()
    {
        var ring = new[] { "ab", "bc", "cd", "db" }.ToLookup(use => use[..1], use => use[1..]);

        Assert.Equal(["b > c > d > b", "c > d > b > c", "d > b > c > d"], Cycles(ring));
    }

    [Fact]
    public void No_feature_uses_another()
    {
        static bool IsFeature(string folder) => folder.StartsWith(Features, StringComparison.Ordinal);

        Assert.Contains(Uses.Value["core/Conversation"], IsFeature);
        Assert.All(
            Uses.Value.Where(uses => uses.Key.StartsWith("core/Conversation/", StringComparison.Ordinal)),
            uses => Assert.DoesNotContain(uses, IsFeature)
        );
    }

    [Fact]
    public void The_model_has_no_text_and_no_screen()
    {
        Assert.Contains("core/Planning/Plans", Uses.Value["core/Conversation/Model"]);
        Assert.All(Uses.Value["core/Conversation/Model"], used => Assert.StartsWith("core/Planning", used));
    }

    private static IEnumerable<string> Cycles(ILookup<string, string> uses)
    {
        foreach (var start in uses.Select(folder => folder.Key))
        {
            Queue<string[]> paths = new([
                [start],
            ]);
            HashSet<string> seen = [];
            while (paths.TryDequeue(out var path))
            {
                if (uses[path[^1]].Contains(start))
                {
                    yield return string.Join(" > ", [.. path, start]);
                    break;
                }

                uses[path[^1]].Where(seen.Add).ToList().ForEach(next => paths.Enqueue([.. path, next]));
            }
        }
    }

    // The projects are compiled as one, since their references cannot form a cycle anyway.
    private static ILookup<string, string> FindUses()
    {
        string[] implicitUsings =
        [
            "System",
            "System.IO",
            "System.Linq",
            "System.Collections.Generic",
            "System.Net.Http",
            "System.Threading",
            "System.Threading.Tasks",
            $"static {typeof(Translation).FullName}",
        ];
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("botplanner", StringComparison.OrdinalIgnoreCase));
        var compilation = CSharpCompilation.Create(
            "all",
            [
                .. SourceCode.Product,
                CSharpSyntaxTree.ParseText(string.Concat(implicitUsings.Select(name => $"global using {name};"))),
            ],
            libraries.Select(path => MetadataReference.CreateFromFile(path))
        );
        static string Folder(SyntaxTree file) => file.FilePath[..file.FilePath.LastIndexOf('/')];

        return (
            from file in SourceCode.Product.AsParallel()
            let model = compilation.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            let home = symbol.Locations.FirstOrDefault()?.SourceTree
            where home is not null && Folder(home) != Folder(file)
            select (User: Folder(file), Used: Folder(home))
        )
            .Distinct()
            .ToList()
            .ToLookup(use => use.User, use => use.Used);
    }
}
