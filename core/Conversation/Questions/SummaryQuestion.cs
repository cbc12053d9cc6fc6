using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using static BotPlanner.Conversation.Questions.Asking;

namespace BotPlanner.Conversation.Questions;

/// <summary>Shows every answer and assumption, and leads to each question.</summary>
internal sealed class SummaryQuestion : IQuestion
{
    public Screen Ask(Draft draft, Context context)
    {
        Button[] frame =
        [
            Opener(T("🏨 Hotel"), Topic.Base),
            Opener(T("🕘 Hours"), Topic.Hours),
            Opener(T("⚙️ Options"), Topic.Options),
        ];
        Button[] tastes =
        [
            Opener(T("❤️ Interests"), Topic.Interests),
            Opener(T("⭐ Must-sees"), Topic.MustSee),
            Opener(T("🚫 Avoid"), Topic.Avoid),
        ];
        Button[] times =
        [
            Opener(T("🛬 Arrival"), Topic.Arrival),
            Opener(T("🛫 Departure"), Topic.Departure),
            Opener(T("🎟 Bookings"), Topic.Bookings),
            Opener(T("📅 Date"), Topic.Date),
            Opener(T("⏳ Length"), Topic.Length),
            Opener(T("🗓 Day by day"), Topic.Days),
        ];
        var next = context.IsGroup
            ? T("Set the hotel, then ask the group for its wishes. Plan now goes ahead without them.")
            : T("Tap Plan now to go with this, or change anything first.");
        return Screen
            .Of([.. Assumptions.Lines(draft.Answers, context), Line.Blank, next])
            .With(
                new Control.Choices(
                    context.IsGroup
                        ? [.. frame, .. times]
                        : [.. frame, .. tastes, .. times, Opener(T("⚖️ Priorities"), Topic.Weights)],
                    PerRow: 3
                )
            )
            .WithButtons(context.IsGroup ? [new(T("👥 Ask the group"), Gather)] : []);
    }

    // A location sent here can only mean where the days start.
    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer is Answer.Location || (answer is Answer.Text(var text) && Typing.TypedPoint.Read(text) is not null)
            ? new PlaceQuestion().Take(draft.Open(Topic.Base), answer, context)
            : null;
}
