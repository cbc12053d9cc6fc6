using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Questions;

/// <summary>
/// Draws whichever question a draft is at, and takes its answer. A traveller's interview and a member's questions share
/// it.
/// </summary>
internal static class Asking
{
    public const string Gather = "gather";

    public const string OpenVerb = "open";

    public static Button Opener(string label, Topic topic, int? day = null) =>
        new(label, day is null ? ButtonId.Of(OpenVerb, topic) : ButtonId.Of(OpenVerb, topic, day));

    public static Draft Fresh(Answers answers) => new(answers, [new(Topic.Date)]);

    public static bool Offers(Context context, Draft draft, string[] id) =>
        QuestionAt(draft).Ask(draft, context) is var screen
        && screen
            .Controls.SelectMany(control => control.AllButtons)
            .Concat(screen.Shortcuts)
            .Any(button => button.Id == ButtonId.Of(id));

    /// <summary>As the question alone takes it, without reading a sentence.</summary>
    public static Outcome? Literally(Context context, Draft draft, Answer answer) =>
        QuestionAt(draft).Take(draft, answer, context);

    /// <summary>Whether it moves the question on, and is not just complained of.</summary>
    public static bool Takes(Context context, Draft draft, Answer answer) =>
        IsTaken(draft, Respond(context, draft, answer));

    public static Outcome Respond(Context context, Draft draft, Answer answer) =>
        (
            Literally(context, draft, answer) is var literal
            && answer is Answer.Text(var text)
            && !IsTaken(draft, literal)
            && !TypedPoint.IsLink(text)
            && SaidAnswers.Take(context, draft, text) is { } said
            && (literal is null || IsNews(draft, said))
                ? said
                : literal
        )
        ?? new(
            draft,
            answer switch
            {
                Answer.Unreadable => T("I can't read that kind of message. Your answers are safe."),
                Answer.Tap => T("That choice is no longer on offer."),
                Answer.Text(var typed) when draft.Position.Topic is Topic.Summary or Topic.More => Words.Sentences(
                    ReadingWords.Unread(new() { Unread = [typed] }),
                    T("Use the buttons below; your answers are safe.")
                ),
                _ => T("That doesn't answer this question. Use the buttons below; your answers are safe."),
            }
        );

    public static Screen Draw(Context context, Outcome outcome)
    {
        var question = QuestionAt(outcome.Draft);
        var screen = outcome is { Choices: { } choices, Notice: { } which }
            ? Screen.Of(which).With(choices)
            : question.Ask(outcome.Draft, context).Below(outcome.Notice);
        return question.Typed is { } label ? screen.With(new Control.TextEntry(label)) : screen;
    }

    private static bool IsTaken(Draft draft, Outcome? outcome) =>
        outcome is not null && (outcome.Choices is not null || !ReferenceEquals(outcome.Draft, draft));

    // The question's own complaint is the clearer one where a sentence gets no further.
    private static bool IsNews(Draft draft, Outcome said) =>
        said.Choices is not null
        || said.Draft.Asks is not null
        || said.Draft.Month != draft.Month
        || said.Draft.Answers != draft.Answers
        || !said.Draft.Trail.SequenceEqual(draft.Trail);

    private static IQuestion QuestionAt(Draft draft) =>
        draft.Position.Topic switch
        {
            Topic.City => new CityQuestion(),
            Topic.Date => new DateQuestion(),
            Topic.Length => new LengthQuestion(),
            Topic.Base or Topic.From or Topic.To => new PlaceQuestion(),
            Topic.Hours => new HoursQuestion(),
            Topic.Days => new DaysQuestion(),
            Topic.Day => new DayQuestion(),
            Topic.Interests or Topic.Avoid => new CategoriesQuestion(),
            Topic.Skips => new SkipsQuestion(),
            Topic.MustSee => new MustSeeQuestion(),
            Topic.Weights => new WeightsQuestion(),
            Topic.Options => new OptionsQuestion(),
            Topic.Arrival or Topic.Departure => new GatewayQuestion(),
            Topic.ArrivalTime or Topic.DepartureTime => new PassageTimeQuestion(),
            Topic.Bookings => new BookingsQuestion(),
            Topic.BookingDay => new BookingDayQuestion(),
            Topic.BookingTime => new BookingTimeQuestion(),
            Topic.AddStop => new AddStopQuestion(),
            Topic.StopTime or Topic.OwnTime => new StopTimeQuestion(),
            Topic.OwnName => new OwnNameQuestion(),
            Topic.Food => new FoodQuestion(),
            Topic.Budget => new BudgetQuestion(),
            Topic.DayIn or Topic.StayIn => new AreasQuestion(),
            Topic.ChildAges => new ChildAgesQuestion(),
            Topic.Lunch or Topic.Dinner or Topic.Snack => new EateryQuestion(),
            Topic.OwnPlace => new OwnPlaceQuestion(),
            _ => new SummaryQuestion(),
        };
}
