using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;

namespace BotPlanner.Conversation.Questions;

/// <summary>Where one day, or every day, starts, ends, or both.</summary>
internal sealed class PlaceQuestion : IQuestion
{
    public string Typed => T("Type a place");

    public Screen Ask(Draft draft, Context context)
    {
        var (topic, day) = draft.Position;
        var now = DayQuestion.Current(draft, context);
        var title = topic switch
        {
            Topic.Base => T("Where are you staying?"),
            Topic.From => T($"Where does {DayQuestion.Name(draft, context)} start?"),
            _ => T($"Where does {DayQuestion.Name(draft, context)} end?"),
        };
        var screen = Screen.Of(
            Line.Bold(title),
            context.HearsLocations
                ? T(
                    "Type the name of a hotel, station or sight. Or share a location, or paste coordinates or a map link."
                )
                : T("Type the name of a hotel, station or sight. Or paste coordinates or a map link."),
            Line.Blank,
            T($"Now: {Assumptions.Route(now, capital: false)}")
        );
        return topic == Topic.Base ? screen.WithButtons(Asking.Opener(T("🗓 Day by day"), Topic.Days, day)) : screen;
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        new PlaceLookup(draft, context.City, _ => true, PlaceKind.Hotel).Spot(answer, spot => Choose(draft, spot));

    private static Outcome Choose(Draft draft, Spot spot)
    {
        var (topic, day) = draft.Position;
        var frame = draft.Answers.FrameOf(day);
        frame = frame with { From = topic == Topic.To ? frame.From : spot, To = topic == Topic.From ? frame.To : spot };
        return new(draft.Answered(draft.Answers.WithFrame(day, frame)), $"✓ {Words.Name(spot)}");
    }
}
