using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using static BotPlanner.Conversation.Questions.Asking;

namespace BotPlanner.Conversation.Questions;

/// <summary>Shows every answer and assumption, and leads to the usual questions, with the rest under More.</summary>
internal sealed class SummaryQuestion : IQuestion
{
    private const string Unlist = "unlist";

    public Screen Ask(Draft draft, Context context)
    {
        var hotel = Opener(T("🏨 Hotel"), Topic.Base);
        Button[] leading = context.IsGroup ? [hotel] : [hotel, Opener(T("❤️ Interests"), Topic.Interests)];
        Button[] tastes =
        [
            Opener(T("⭐ Must-sees"), Topic.MustSee),
            Opener(T("🚫 Avoid"), Topic.Avoid),
            Opener(T("⚖️ Priorities"), Topic.Weights),
        ];
        Button[] others =
        [
            .. context.IsGroup ? [] : tastes,
            Opener(T("🍽 Food"), Topic.Food),
            Opener(T("💰 Budget"), Topic.Budget),
            .. context.City.Areas.Count > 1 ? [Opener(T("🧭 Areas"), Topic.DayIn)] : Array.Empty<Button>(),
            Opener(T("🛬 Arrival"), Topic.Arrival),
            Opener(T("🛫 Departure"), Topic.Departure),
            Opener(T("🎟 Bookings"), Topic.Bookings),
            Opener(T("📅 Date"), Topic.Date),
            Opener(T("⏳ Length"), Topic.Length),
            Opener(T("🗓 Day by day"), Topic.Days),
            Opener(T("🕘 Hours"), Topic.Hours),
            Opener(T("⚙️ Options"), Topic.Options),
        ];
        var next = context.IsGroup
            ? T("Set the hotel, then ask the group for its wishes. Plan now goes ahead without them.")
            : T("Tap Plan now to go with this, or change anything first.");
        var screen = Screen.Of([.. Assumptions.Lines(draft.Answers, context), Line.Blank, next]);
        screen =
            draft.Position.Topic == Topic.More
                ? screen.With(new Control.Choices(others, PerRow: 3)) with
                {
                    Shortcuts = leading,
                }
                : screen.WithButtons([.. leading, Opener(T("⋯ More"), Topic.More)]) with
                {
                    Shortcuts = others,
                };
        var otherDates = draft.EitherDate.Contains(draft.Answers.ChosenDate)
            ? draft.EitherDate.Except([draft.Answers.ChosenDate])
            : [];
        return screen
            .WithButtons([.. otherDates.Select(date => DateQuestion.Pick(T($"📅 I meant {Words.Date(date)}"), date))])
            .WithButtons(draft.Answers.Listed.Count > 0 ? [new(T("📋 Drop my list"), Unlist)] : [])
            .WithButtons(context.IsGroup ? [new(T("👥 Ask the group"), Gather)] : []);
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer switch
        {
            Answer.Tap([Control.Calendar.Pick, _]) => new DateQuestion().Take(draft.Open(Topic.Date), answer, context),

            Answer.Tap([Unlist]) => draft with { Answers = draft.Answers with { Listed = [] } },

            // A location sent here can only mean where the days start.
            _ when PlaceLookup.IsPoint(answer) => new PlaceQuestion().Take(draft.Open(Topic.Base), answer, context),
            _ => null,
        };
}
