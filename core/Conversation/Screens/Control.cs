using System.Text.Json.Serialization;
using BotPlanner.Conversation.Intents;
using NodaTime;

namespace BotPlanner.Conversation.Screens;

/// <param name="Id">Says what the button means, not where it is, so that a repeated tap is harmless.</param>
internal sealed record Button(string Label, string Id, bool Selected = false)
{
    /// <summary>Leads to screens that only whoever taps may see.</summary>
    public bool OpensPrivately { get; init; }

    public static Button For(string label, Intent intent, bool selected = false) =>
        new(label, IntentIds.Write(intent), selected);

    public Button Under(string prefix) => this with { Id = ButtonId.Of(prefix, Id) };
}

/// <summary>Something to answer with. It holds a meaning; each platform draws it in its own way.</summary>
[JsonDerivedType(typeof(Row), "row")]
[JsonDerivedType(typeof(Choices), "choices")]
[JsonDerivedType(typeof(Toggles), "toggles")]
[JsonDerivedType(typeof(TextEntry), "text-entry")]
[JsonDerivedType(typeof(Calendar), "calendar")]
internal abstract record Control
{
    public IReadOnlyList<Button> AllButtons =>
        this switch
        {
            Row row => row.Buttons,
            Choices choices => choices.Options,
            Toggles toggles => toggles.Options,
            _ => [],
        };

    public abstract Control Under(string prefix);

    public Control WithEachButton(Func<Button, Button> change) =>
        this switch
        {
            Row => new Row([.. AllButtons.Select(change)]),
            Choices choices => choices with { Options = [.. AllButtons.Select(change)] },
            Toggles toggles => toggles with { Options = [.. AllButtons.Select(change)] },
            _ => this,
        };

    public sealed record Row(params IReadOnlyList<Button> Buttons) : Control
    {
        public override Control Under(string prefix) => new Row([.. Buttons.Select(button => button.Under(prefix))]);
    }

    /// <summary>A list to pick from.</summary>
    public sealed record Choices(IReadOnlyList<Button> Options, int PerRow) : Control
    {
        public override Control Under(string prefix) =>
            this with
            {
                Options = [.. Options.Select(option => option.Under(prefix))],
            };
    }

    /// <summary>
    /// Any number of these may be on. Each button flips one; a platform with menus sets a page of them at once.
    /// </summary>
    public sealed record Toggles(IReadOnlyList<Button> Options, string Prefix = "") : Control
    {
        public const string Set = "set";
        public const int PageSize = 25;

        /// <summary>Followed by the last part of the id of each option that is to be on.</summary>
        public string IdToSet(int page) => ButtonId.Of(Prefix, Set, page);

        public override Control Under(string prefix) =>
            new Toggles([.. Options.Select(option => option.Under(prefix))], prefix);
    }

    /// <summary>The answer may be typed. A platform that cannot hear plain messages draws a way to type it.</summary>
    public sealed record TextEntry(string Label, string Prefix = "") : Control
    {
        public override Control Under(string prefix) => this with { Prefix = prefix };
    }

    /// <summary>Pick a date from the month that starts on <paramref name="Month"/>, or turn to another month.</summary>
    public sealed record Calendar(
        LocalDate Month,
        LocalDate Earliest,
        LocalDate Latest,
        LocalDate? Selected,
        string Prefix = ""
    ) : Control
    {
        public const string Pick = "date";
        public const string Turn = "month";

        public string IdToPick(LocalDate date) => ButtonId.Of(Prefix, Pick, date);

        public string IdToTurnTo(LocalDate month) => ButtonId.Of(Prefix, Turn, month);

        public override Control Under(string prefix) => this with { Prefix = prefix };
    }
}
