using BotPlanner.Conversation.Screens;
using static BotPlanner.Conversation.Questions.Interview;

namespace BotPlanner.Conversation.Questions;

/// <summary>Shows every answer and assumption, and leads to each question.</summary>
internal sealed class SummaryQuestion : IQuestion
{
    public Screen Ask(Draft draft, Context context) =>
        Screen.Of([.. Assumptions.Lines(draft.Answers, context), Line.Blank, "Tap Plan now to go with this, or change anything first."])
            .With(new Control.Choices(
                [
                    Opener("🏨 Hotel", Topic.Base), Opener("🕘 Hours", Topic.Hours), Opener("⚙️ Options", Topic.Options),
                    Opener("❤️ Interests", Topic.Interests), Opener("⭐ Must-sees", Topic.MustSee), Opener("🚫 Avoid", Topic.Avoid),
                    Opener("🛬 Arrival", Topic.Arrival), Opener("🛫 Departure", Topic.Departure), Opener("🎟 Bookings", Topic.Bookings),
                    Opener("📅 Date", Topic.Date), Opener("⏳ Length", Topic.Length), Opener("🗓 Day by day", Topic.Days),
                    Opener("⚖️ Priorities", Topic.Weights),
                ],
                PerRow: 3));

    // A location sent here can only mean where the days start.
    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer is Answer.Location || (answer is Answer.Text(var text) && Typing.TypedPoint.Read(text) is not null)
            ? new PlaceQuestion().Take(draft.Open(Topic.Base), answer, context)
            : null;
}
