using BotPlanner.Conversation.Screens;
using static BotPlanner.Conversation.Questions.Interview;

namespace BotPlanner.Conversation.Questions;

/// <summary>Shows every answer and assumption, and leads to each question.</summary>
internal sealed class SummaryQuestion : IQuestion
{
    public Screen Ask(Draft draft, Context context)
    {
        Button[] frame = [Opener("🏨 Hotel", Topic.Base), Opener("🕘 Hours", Topic.Hours), Opener("⚙️ Options", Topic.Options)];
        Button[] tastes = [Opener("❤️ Interests", Topic.Interests), Opener("⭐ Must-sees", Topic.MustSee), Opener("🚫 Avoid", Topic.Avoid)];
        Button[] times =
        [
            Opener("🛬 Arrival", Topic.Arrival),
            Opener("🛫 Departure", Topic.Departure),
            Opener("🎟 Bookings", Topic.Bookings),
            Opener("📅 Date", Topic.Date),
            Opener("⏳ Length", Topic.Length),
            Opener("🗓 Day by day", Topic.Days),
        ];
        var next = context.IsGroup
            ? "Set the hotel, then ask the group for its wishes. Plan now goes ahead without them."
            : "Tap Plan now to go with this, or change anything first.";
        return Screen
            .Of([.. Assumptions.Lines(draft.Answers, context), Line.Blank, next])
            .With(
                new Control.Choices(
                    context.IsGroup ? [.. frame, .. times] : [.. frame, .. tastes, .. times, Opener("⚖️ Priorities", Topic.Weights)],
                    PerRow: 3
                )
            )
            .WithButtons(context.IsGroup ? [new("👥 Ask the group", Gather)] : []);
    }

    // A location sent here can only mean where the days start.
    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer is Answer.Location || (answer is Answer.Text(var text) && Typing.TypedPoint.Read(text) is not null)
            ? new PlaceQuestion().Take(draft.Open(Topic.Base), answer, context)
            : null;
}
