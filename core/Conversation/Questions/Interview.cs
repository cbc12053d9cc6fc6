using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Typing;

namespace BotPlanner.Conversation.Questions;

/// <summary>Runs the questions of /plan in one message that is edited in place.</summary>
internal static class Interview
{
    public const string ButtonVerb = "q";
    private const string OpenVerb = "open";

    public static Button Opener(string label, Topic topic, int? day = null) => new(label, day is null ? ButtonId.Of(OpenVerb, topic) : ButtonId.Of(OpenVerb, topic, day));

    /// <param name="arguments">Nothing, a date, or a date and a number of days.</param>
    public static Reply Begin(Context context, string arguments)
    {
        var open = context.State.Draft is { Replaces: null } draft ? draft : null;
        if (arguments.Length == 0)
        {
            return open is { Answers.FirstDate: not null } ? Resume(context, open) : Show(context, Fresh(new()), inPlace: false);
        }

        var (date, length) = Split(arguments, context);
        var outcome = Respond(context, Fresh((open?.Answers ?? new()) with { DayCount = LengthQuestion.Valid(length) }), new Answer.Text(date));
        if (length is not null && outcome.Draft.Position.Topic == Topic.Length)
        {
            outcome = Respond(context, outcome.Draft, new Answer.Text(length));
        }

        return Show(context, outcome, inPlace: false);
    }

    /// <summary>A trip under way is left as it is, and its answers start a new one without what has been seen.</summary>
    public static Reply Reopen(Context context, Trip trip)
    {
        var (wishes, seen) = (trip.Answers.Wishes, trip.SightsSeen.ToList());
        var answers = trip.Answers with { Wishes = wishes with { MustVisit = [.. wishes.MustVisit.Except(seen)], AvoidedPlaces = [.. wishes.AvoidedPlaces.Union(seen)] } };
        var draft = (Fresh(answers) with { Replaces = trip.Number }).Open(Topic.Length).Open(Topic.Summary);
        return Show(context, trip.HasBegun ? new(draft, "This trip is under way, so it stays as it is. These answers make a new one, without the sights you have seen.") : new Outcome(draft), inPlace: false);
    }

    public static Reply Resume(Context context, Draft draft) =>
        Show(context, new(draft, "We were here. /cancel drops these answers."), inPlace: false);

    public static Reply Take(Context context, Draft draft, Answer answer) => Show(context, Respond(context, draft, answer), inPlace: false);

    public static Reply Tap(Context context, int? stamp, string[] id) => (context.State.Draft, id) switch
    {
        (null, _) => context.Unchanged().Say("Those questions are closed. /trip shows your trip, and /plan starts another."),
        ({ } draft, _) when stamp != context.State.Stamp => Show(context, new(draft, "That button was out of date. Your answers are safe."), inPlace: true),
        ({ Trail.Count: 1 } draft, ["back"]) => new Reply(context.State with { Draft = draft.Answers.FirstDate is null ? null : draft }).Redraw(Welcome.Greeting(context), Card.Question),
        ({ } draft, ["back"]) => Show(context, draft.Back(), inPlace: true),
        ({ Answers: { FirstDate: { } first, DayCount: not null } } draft, ["plan"]) => first < context.Today
            ? Show(context, new(draft.Position.Topic == Topic.Date ? draft : draft.Open(Topic.Date), "Your first day has passed. Pick a new one."), inPlace: true)
            : PlanArrival.Request(context, draft),
        ({ } draft, [OpenVerb, .. var target]) when Offered(context, draft, id) =>
            Show(context, draft.Open(Enum.Parse<Topic>(target[0]), target is [_, var day] ? ButtonId.Number(day) : null), inPlace: true),
        ({ } draft, _) => Show(context, Respond(context, draft, new Answer.Tap(id)), inPlace: true),
    };

    private static IQuestion QuestionAt(Draft draft) => draft.Position.Topic switch
    {
        Topic.Date => new DateQuestion(),
        Topic.Length => new LengthQuestion(),
        Topic.Base or Topic.From or Topic.To => new PlaceQuestion(),
        Topic.Hours => new HoursQuestion(),
        Topic.Days => new DaysQuestion(),
        Topic.Day => new DayQuestion(),
        Topic.Interests or Topic.Avoid => new CategoriesQuestion(),
        Topic.MustSee => new MustSeeQuestion(),
        Topic.Weights => new WeightsQuestion(),
        Topic.Options => new OptionsQuestion(),
        Topic.Arrival or Topic.Departure => new GatewayQuestion(),
        Topic.ArrivalTime or Topic.DepartureTime => new PassageTimeQuestion(),
        Topic.Bookings => new BookingsQuestion(),
        Topic.BookingDay => new BookingDayQuestion(),
        Topic.BookingTime => new BookingTimeQuestion(),
        _ => new SummaryQuestion(),
    };

    private static Draft Fresh(Answers answers) => new(answers, [new(Topic.Date)]);

    private static bool Offered(Context context, Draft draft, string[] id) => QuestionAt(draft).Ask(draft, context).Controls
        .SelectMany(control => control switch { Control.Row row => row.Buttons, Control.Choices choices => choices.Options, _ => [] })
        .Any(button => button.Id == ButtonId.Of(id));

    // The longest start that is a date wins, so "Mar 14" is a date and "14 Mar 2" a date and a length.
    private static (string Date, string? Length) Split(string arguments, Context context)
    {
        var words = arguments.Split(' ').Where(word => word != "for").Take(12).ToArray();
        return Enumerable.Range(1, words.Length).Reverse()
            .Select(count => (Date: string.Join(' ', words[..count]), Length: count < words.Length ? string.Join(' ', words[count..]) : null))
            .FirstOrDefault(split => TypedDate.Read(split.Date, context.Today).Count > 0 || TypedDate.Span(split.Date, context.Today) is not null, (arguments, null));
    }

    private static Outcome Respond(Context context, Draft draft, Answer answer) =>
        QuestionAt(draft).Take(draft, answer, context) ?? new(draft, answer switch
        {
            Answer.Unreadable => "I can't read that kind of message. Your answers are safe.",
            Answer.Tap => "That choice is no longer on offer.",
            _ => "That doesn't answer this question. Use the buttons below; your answers are safe.",
        });

    private static Reply Show(Context context, Outcome outcome, bool inPlace)
    {
        var draft = outcome.Draft;
        var moved = context.State.Draft is not { } before || !before.Trail.SequenceEqual(draft.Trail) || before.Replaces != draft.Replaces;
        var state = context.State with { Draft = draft, Stamp = context.State.Stamp + (moved ? 1 : 0) };
        var asked = QuestionAt(draft).Ask(draft, context);
        var screen = outcome.Choices is { } choices ? Screen.Of(outcome.Notice!).With(choices) : asked.Below(outcome.Notice);
        screen = screen.WithButtons([new("‹ Back", "back"), .. draft.Answers is { FirstDate: not null, DayCount: not null } ? [new Button("✅ Plan now", "plan")] : Array.Empty<Button>()]);
        screen = screen with { Controls = [.. screen.Controls.Select(control => control.Under(ButtonId.Of(ButtonVerb, state.Stamp)))] };
        return inPlace ? new Reply(state).Redraw(screen, Card.Question) : new Reply(state).Send(screen, Card.Question);
    }
}
