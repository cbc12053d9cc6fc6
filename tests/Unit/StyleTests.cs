using System.Text.RegularExpressions;
using BotPlanner.Unit.Conversation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace BotPlanner.Unit;

/// <summary>The habits of CONTRIBUTING.md that no analyzer holds.</summary>
public class StyleTests
{
    [Fact]
    public void No_conditional_is_chained() =>
        Assert.Empty(
            SourceCode
                .Product.All<ConditionalExpressionSyntax>()
                .Where(choice =>
                    choice.WhenTrue is ConditionalExpressionSyntax || choice.WhenFalse is ConditionalExpressionSyntax
                )
                .Select(SourceCode.Where)
        );

    [Fact]
    public void Only_a_swap_assigns_one_tuple_to_another()
    {
        static bool IsSwap(ExpressionSyntax left, TupleExpressionSyntax right) =>
            left is TupleExpressionSyntax { Arguments: var targets }
            && targets.Select(one => $"{one}").SequenceEqual(right.Arguments.Reverse().Select(one => $"{one}"));

        Assert.Empty(
            SourceCode
                .Product.All<AssignmentExpressionSyntax>()
                .Where(one =>
                    one
                        is {
                            Left: TupleExpressionSyntax or DeclarationExpressionSyntax,
                            Right: TupleExpressionSyntax right
                        }
                    && !IsSwap(one.Left, right)
                )
                .Select(SourceCode.Where)
        );
    }

    [Fact]
    public void Few_nulls_are_forgiven()
    {
        var forgiven = SourceCode
            .Product.All<PostfixUnaryExpressionSyntax>()
            .Where(one => one.IsKind(SyntaxKind.SuppressNullableWarningExpression));

        Assert.True(forgiven.Count() <= 48, string.Join('\n', forgiven.Select(SourceCode.Where)));
    }

    [Fact]
    public void Real_time_comes_from_a_TimeProvider() =>
        Assert.Empty(
            SourceCode
                .Product.All<MemberAccessExpressionSyntax>()
                .Where(use =>
                    Regex.IsMatch(
                        $"{use}",
                        @"^(DateTime(Offset)?\.(Utc)?Now|Stopwatch\.|Environment\.TickCount|SystemClock\.)"
                    )
                )
                .Select(SourceCode.Where)
        );

    // Otherwise a test that looks for the absence of a text goes on passing after that text is reworded.
    [Fact]
    public void What_a_test_must_not_see_can_be_said()
    {
        var absent = SourceCode
            .Tests.All<InvocationExpressionSyntax>()
            .Where(call =>
                call.Expression
                    is MemberAccessExpressionSyntax { Name.Identifier.Text: "DoesNotSee" or "DoesNotContain" }
            )
            .Select(call => call.ArgumentList.Arguments[0].Expression)
            .OfType<LiteralExpressionSyntax>()
            .ToList();
        var sayable = string.Join(
            '\n',
            [
                .. SourceCode.Product.SelectMany(Texts).Select(token => token.ValueText),
                .. EnglishTexts.All,
                File.ReadAllText(Repository.MacaoPlaces),
            ]
        );
        bool CanBeSaid(LiteralExpressionSyntax text)
        {
            var typed = Texts(text.SyntaxTree)
                .Where(token => !absent.Contains(token.Parent))
                .Select(token => token.ValueText);
            var withoutValues = Regex.Split(text.Token.ValueText, @"[0-9:\[\]\n✓]+").Select(part => part.Trim());
            return withoutValues.All(part =>
                sayable.Contains(part, StringComparison.Ordinal)
                || typed.Any(one => one.Contains(part, StringComparison.Ordinal))
            );
        }

        Assert.NotEmpty(absent);
        Assert.Empty(absent.Where(text => !CanBeSaid(text)).Select(text => $"{SourceCode.Where(text)} {text}"));
    }

    private static IEnumerable<SyntaxToken> Texts(SyntaxTree file) =>
        file.GetRoot()
            .DescendantTokens()
            .Where(token =>
                token.Kind()
                    is SyntaxKind.StringLiteralToken
                        or SyntaxKind.InterpolatedStringTextToken
                        or SyntaxKind.MultiLineRawStringLiteralToken
            );
}
