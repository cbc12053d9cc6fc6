using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Questions;

internal sealed class OptionsQuestion : IQuestion
{
    private static readonly Toggle[] Toggles =
    [
        new("weather", "Avoid rain", "go indoors when it rains", style => style.WeatherSensitive, (style, on) => style with { WeatherSensitive = on }),
        new("variety", "Variety", "at most two of a kind a day", style => style.Diversity, (style, on) => style with { Diversity = on }),
    ];

    public static IEnumerable<string> Describe(TripStyle style) =>
        Toggles.Where(toggle => toggle.IsOn(style)).Select(toggle => toggle.Label).Concat(style.WeatherSensitive ? [] : ["Rain is fine"]);

    public Screen Ask(Draft draft, Context context)
    {
        var style = draft.Answers.Style;
        return Screen.Of([Line.Bold("Options"), .. Toggles.Select(toggle => (Line)$"{toggle.Label} ({(toggle.IsOn(style) ? "on" : "off")}): {toggle.Meaning}")])
            .With(new Control.Choices([.. Toggles.Select(toggle => new Button(toggle.Label, ButtonId.Of(toggle.IsOn(style) ? "off" : "on", toggle.Id), toggle.IsOn(style)))], 2));
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer is Answer.Tap([var state and ("on" or "off"), var id]) && Array.Find(Toggles, one => one.Id == id) is { } toggle
            ? new(draft with { Answers = draft.Answers with { Style = toggle.Set(draft.Answers.Style, state == "on") } })
            : null;

    private sealed record Toggle(string Id, string Label, string Meaning, Func<TripStyle, bool> IsOn, Func<TripStyle, bool, TripStyle> Set);
}
