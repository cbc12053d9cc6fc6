using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Trips;

namespace BotPlanner.Conversation.Questions;

/// <summary>Runs the questions of /plan in one message that is edited in place.</summary>
internal static class Interview
{
    public const string ButtonVerb = "q";
    public const string Gather = "gather";
    private const string OpenVerb = "open";

    public static Button Opener(string label, Topic topic, int? day = null) =>
        new(label, day is null ? ButtonId.Of(OpenVerb, topic) : ButtonId.Of(OpenVerb, topic, day));

    public static Reply Begin(Context context, string arguments)
    {
        var open = context.State.Draft is { Replaces: null } draft ? draft : null;
        var (named, rest) = PlanArguments.SplitCity(context, arguments);
        return context.Offered.Count == 0
                ? context.Unchanged().Say(T("No city is set up here yet. Whoever runs this bot can import one."))
            : arguments.Length == 0 && open is { Answers.FirstDate: not null } ? Resume(context, open)
            : (named ?? (context.Offered is [var only] ? only : null)) is { } city
                ? Show(context, CityQuestion.Enter(context, city, open?.Answers ?? new(), rest), inPlace: false)
            : Show(context, new Draft(open?.Answers ?? new(), [new(Topic.City)]) { Arguments = rest }, inPlace: false);
    }

    /// <summary>
    /// A trip under way is left as it is, and its answers start a new one without what has been seen.
    /// </summary>
    public static Reply Reopen(Context context, Trip trip)
    {
        var (wishes, seen) = (trip.Answers.Wishes, trip.SightsSeen.ToList());
        var answers = trip.Answers with
        {
            Wishes = wishes with
            {
                MustVisit = [.. wishes.MustVisit.Except(seen)],
                AvoidedPlaces = [.. wishes.AvoidedPlaces.Union(seen)],
            },
        };
        var draft = (Fresh(answers) with { Replaces = trip.Number }).Open(Topic.Length).Open(Topic.Summary);
        return Show(
            context,
            trip.HasBegun
                ? new(
                    draft,
                    T(
                        "This trip is under way, so it stays as it is. These answers make a new one, without the sights you have seen."
                    )
                )
                : new Outcome(draft),
            inPlace: false
        );
    }

    /// <summary>Asks for one detail of a planned trip. The answer becomes an offer, not a new plan.</summary>
    public static Reply Amend(Context context, Trip trip, Topic topic, int? day = null)
    {
        var paused = context.State.Draft is { Amends: not null } amending ? amending.Paused : context.State.Draft;
        return Show(
            context,
            new Draft(trip.Answers, [new(Topic.Summary), new(topic, day)])
            {
                Replaces = trip.Number,
                Amends = trip.Answers,
                Paused = paused,
            },
            inPlace: true
        );
    }

    public static Reply Resume(Context context, Draft draft) =>
        Show(context, new(draft, T("We were here. /cancel drops these answers.")), inPlace: false);

    public static Reply Take(Context context, Draft draft, Answer answer) =>
        Show(context, Respond(context.In(draft.Answers.CityId), draft, answer), inPlace: true);

    /// <returns>Null where the stamp is that of the sender's open question.</returns>
    public static Reply? Stale(Context context, int? stamp) =>
        context.State.Draft switch
        {
            { } draft when draft.Stamp == stamp => null,
            _ when context.State.Drafts.Any(other => other.Key != context.Sender?.Id && other.Value.Stamp == stamp) =>
                context
                    .Unchanged()
                    .Tell(
                        T(
                            "Those questions are for whoever started them. You can join their trip in a moment, or start your own with /plan."
                        )
                    ),
            null => context
                .Unchanged()
                .Tell(T("Those questions are closed. /trip shows your trip, and /plan starts another.")),
            _ when context.IsGroup => context
                .Unchanged()
                .Tell(T("That button is out of date. /plan brings your questions back.")),
            var draft => Show(
                context,
                new(draft, T("That button was out of date. Your answers are safe.")),
                inPlace: true
            ),
        };

    public static Reply Tap(Context context, Draft draft, string[] id) =>
        TapIn(context.In(draft.Answers.CityId), draft, id);

    private static Reply TapIn(Context context, Draft draft, string[] id) =>
        id switch
        {
            ["back"] when draft.Trail.Count == 1 => new Reply(
                context.State with
                {
                    Draft = draft.Answers.FirstDate is null ? null : draft,
                }
            ).Redraw(Welcome.Greeting(context), Card.Question),
            ["back"] => Show(context, draft.Back(), inPlace: true),
            ["plan" or Gather] when draft.Amends is not null => EndAmendment(context, draft),
            ["plan" or Gather] when draft.Answers is { FirstDate: { } first, DayCount: not null } => first
            < context.Today
                ? Show(
                    context,
                    new(
                        draft.Position.Topic == Topic.Date ? draft : draft.Open(Topic.Date),
                        T("Your first day has passed. Pick a new one.")
                    ),
                    inPlace: true
                )
                : PlanArrival.Request(context, draft, gatherFirst: context.IsGroup && id is [Gather]),
            [OpenVerb, .. var target] when Offered(context, draft, id) => Show(
                context,
                draft.Open(Enum.Parse<Topic>(target[0]), target is [_, var day] ? ButtonId.Number(day) : null),
                inPlace: true
            ),
            _ => Show(context, Respond(context, draft, new Answer.Tap(id)), inPlace: true),
        };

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
            Topic.MustSee => new MustSeeQuestion(),
            Topic.Weights => new WeightsQuestion(),
            Topic.Options => new OptionsQuestion(),
            Topic.Arrival or Topic.Departure => new GatewayQuestion(),
            Topic.ArrivalTime or Topic.DepartureTime => new PassageTimeQuestion(),
            Topic.Bookings => new BookingsQuestion(),
            Topic.BookingDay => new BookingDayQuestion(),
            Topic.BookingTime => new BookingTimeQuestion(),
            Topic.AddStop => new AddStopQuestion(),
            _ => new SummaryQuestion(),
        };

    public static Draft Fresh(Answers answers) => new(answers, [new(Topic.Date)]);

    private static bool Offered(Context context, Draft draft, string[] id) =>
        QuestionAt(draft)
            .Ask(draft, context)
            .Controls.SelectMany(control => control.AllButtons)
            .Any(button => button.Id == ButtonId.Of(id));

    public static Outcome Respond(Context context, Draft draft, Answer answer) =>
        QuestionAt(draft).Take(draft, answer, context)
        ?? new(
            draft,
            answer switch
            {
                Answer.Unreadable => T("I can't read that kind of message. Your answers are safe."),
                Answer.Tap => T("That choice is no longer on offer."),
                _ => T("That doesn't answer this question. Use the buttons below; your answers are safe."),
            }
        );

    public static Screen Draw(Context context, Outcome outcome)
    {
        var question = QuestionAt(outcome.Draft);
        var screen = outcome.Choices is { } choices
            ? Screen.Of(outcome.Notice!).With(choices)
            : question.Ask(outcome.Draft, context).Below(outcome.Notice);
        return question.Typed is { } label ? screen.With(new Control.TextEntry(label)) : screen;
    }

    private static Reply EndAmendment(Context context, Draft draft)
    {
        var reply = new Reply(context.State with { Draft = draft.Paused });
        var change = draft.Asks
            ?? (draft.Answers.HasFrameOf(draft.Amends!) ? null : new Change.Reframe(draft.Amends!, draft.Answers));
        return context.Trip(draft.Replaces) is not { Status: TripStatus.Planned } trip
                ? reply.Redraw(Welcome.Greeting(context), Card.Question)
            : change is null ? reply.Redraw(EditMenu.Whole(context, trip), Card.Question)
            : reply.Redraw(Screen.Of(T("Working that in…")), Card.Question).Queue(new Job.Mend(trip.Number, change));
    }

    private static Reply Show(Context context, Outcome outcome, bool inPlace)
    {
        var (before, draft) = (context.State.Draft, outcome.Draft);
        context = context.In(draft.Answers.CityId);
        if (draft is { Amends: not null, Position.Topic: Topic.Summary })
        {
            return EndAmendment(context, draft);
        }

        var stamp =
            before is not null && before.Trail.SequenceEqual(draft.Trail) && before.Replaces == draft.Replaces
                ? before.Stamp
                : context.State.Stamp + 1;
        var reply = new Reply(
            context.State with
            {
                Draft = draft with { Stamp = stamp, AskedAt = context.Now, IsInterrupted = false },
                Stamp = Math.Max(context.State.Stamp, stamp),
            }
        );
        var screen = Draw(context, outcome)
            .WithButtons([
                new(T("‹ Back"), "back"),
                .. draft switch
                {
                    { Amends: { } earlier } => draft.Answers.HasFrameOf(earlier)
                        ? []
                        : [new(T("✅ Show the change"), "plan")],
                    { Answers: { FirstDate: not null, DayCount: not null }, Position.Topic: not Topic.City } =>
                    [
                        new(T("✅ Plan now"), "plan"),
                    ],
                    _ => Array.Empty<Button>(),
                },
            ])
            .Under(ButtonId.Of(ButtonVerb, stamp));
        return inPlace ? reply.Redraw(screen, Card.Question) : reply.Send(screen, Card.Question);
    }
}
