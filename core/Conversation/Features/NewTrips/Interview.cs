using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Features.NewTrips;

/// <summary>Runs the questions of /plan in one message that is edited in place.</summary>
internal static class Interview
{
    public static Reply Begin(Context context, string arguments)
    {
        var open = context.State.Draft is { Replaces: null } draft ? draft : null;
        var (named, rest) = PlanArguments.SplitCity(context, arguments);

        // "Paris, Texas" is not the Paris that is known.
        var stranger =
            PlanArguments.SplitStranger(context, arguments) is { } split
            && (named is null || (context.MayDownload && split.Name.Contains(',', StringComparison.Ordinal)))
                ? split
                : ((string, string)?)null;
        if (stranger is var (part, after) && context.OwnCityLike(part) is { } own)
        {
            return Show(context, CityQuestion.Enter(context, own, open?.Answers ?? new(), after), inPlace: false);
        }

        if (stranger is var (name, others) && context.MayDownload)
        {
            return NewCities.Seek(context, name, others);
        }

        if (context.Offered.Count == 0)
        {
            return context.Unchanged().Say(T("No city is set up here yet. Whoever runs this bot can import one."));
        }

        if (stranger is var (unknown, besides))
        {
            return Ask(
                context,
                new(
                    new Draft(open?.Answers ?? new(), [new(Topic.City)]) { Arguments = besides },
                    CityQuestion.Unknown(unknown)
                )
            );
        }

        if (arguments.Length == 0 && open is { Answers.FirstDate: not null })
        {
            return Resume(context, open);
        }

        if ((named ?? (context.Offered is [var only] ? only : null)) is { } city)
        {
            return Show(context, CityQuestion.Enter(context, city, open?.Answers ?? new(), rest), inPlace: false);
        }

        return Show(context, new Draft(open?.Answers ?? new(), [new(Topic.City)]) { Arguments = rest }, inPlace: false);
    }

    /// <summary>
    /// A trip under way is left as it is, and its answers start a new one without what has been seen.
    /// </summary>
    public static Reply Reopen(Context context, Trip trip, Reading? reading = null)
    {
        var wishes = trip.Answers.Wishes;
        var seen = trip.SightsSeen.ToList();
        var answers = trip.Answers with
        {
            Wishes = wishes with
            {
                MustVisit = [.. wishes.MustVisit.Except(seen)],
                AvoidedPlaces = [.. wishes.AvoidedPlaces.Union(seen)],
            },
        };
        var draft = (Asking.Fresh(answers) with { Replaces = trip.Number }).Open(Topic.Length).Open(Topic.Summary);
        var outcome = reading is null ? draft : SaidTrip.Fill(context, draft, reading);
        var notice = trip.HasBegun
            ? T(
                "This trip is under way, so it stays as it is. These answers make a new one, without the sights you have seen."
            )
            : null;
        return Show(
            context,
            notice is null ? outcome : outcome with { Notice = Words.Sentences(notice, outcome.Notice?.Text) },
            inPlace: false
        );
    }

    /// <summary>A sentence starts a trip's answers, or adds to those that are being given.</summary>
    public static Reply Describe(Context context, Reading reading)
    {
        var draft =
            context.State.Draft is { Amends: null } open
            && open.Answers.CityId == context.City.Info.Id
            && Listening.IsRecent(context, open)
                ? open
                : CityQuestion.Enter(context, context.City, new(), arguments: "").Draft;
        return context.Offered.Count == 0
            ? Begin(context, "")
            : Show(context, SaidTrip.Fill(context, draft, reading), inPlace: false);
    }

    /// <summary>As <see cref="Reopen"/>, unless that would lose answers that are being given.</summary>
    public static Reply OfferToReopen(Context context, Trip trip)
    {
        if (context.State.Draft is not { Answers.FirstDate: not null, Amends: null } draft)
        {
            return Reopen(context, trip);
        }

        var choice = Screen
            .Of(T("You have unfinished answers for another trip. Drop them to change this one?"))
            .WithButtons(
                trip.Button(T("Drop them"), new ChangeAnswersAnyway()),
                Button.For(T("Back to them"), new SayHello())
            );
        return draft.Replaces == trip.Number ? Resume(context, draft) : context.Unchanged().Tell(choice);
    }

    public static Reply Resume(Context context, Draft draft) =>
        Show(context, new(draft, T("We were here. /cancel drops these answers.")), inPlace: false);

    public static Reply Ask(Context context, Outcome outcome) => Show(context, outcome, inPlace: false);

    public static Reply AskInPlace(Context context, Outcome outcome) => Show(context, outcome, inPlace: true);

    public static Reply Take(Context context, Draft draft, Answer answer) =>
        context.MayDownload
        && draft.Position.Topic == Topic.City
        && answer is Answer.Text(var name)
        && PlanArguments.MayBeTown(name)
        && !Asking.Takes(context, draft, answer)
            ? NewCities.Seek(context, name, draft.Arguments ?? "")
            : Show(context, Asking.Respond(context.In(draft.Answers.CityId), draft, answer), inPlace: true);

    /// <summary>
    /// For a button of a question, or what was typed into one, which may not be the sender's open one.
    /// </summary>
    public static Reply Take(Context context, int stamp, Answer answer) =>
        context.State.Draft switch
        {
            { } draft when draft.Stamp == stamp => answer is Answer.Tap(var choice)
                ? Tap(context.In(draft.Answers.CityId), draft, choice)
                : Take(context, draft, answer),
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

    private static Reply Tap(Context context, Draft draft, string[] id) =>
        id switch
        {
            ["back"] when draft.Trail.Count == 1 => new Reply(
                context.State with
                {
                    Draft = draft.Answers.FirstDate is null ? null : draft,
                }
            ).Redraw(Welcome.Greeting(context), Card.Question),
            ["back"] => Show(context, draft.Back(), inPlace: true),
            [CityQuestion.TownVerb, var index]
                when draft.Towns.ElementAtOrDefault(ButtonId.Number(index) ?? -1) is { } town => NewCities.Begin(
                context,
                town,
                draft.Arguments ?? ""
            ),
            ["plan" or Asking.Gather] when draft.Awaited is not null => Show(context, draft, inPlace: true),
            ["plan" or Asking.Gather] when draft.Amends is { } before => EndAmendment(context, draft, before),
            ["plan" or Asking.Gather] when draft.Answers is { FirstDate: { } first, DayCount: not null } => first
            < context.Today
                ? Show(
                    context,
                    new(
                        draft.Position.Topic == Topic.Date ? draft : draft.Open(Topic.Date),
                        T("Your first day has passed. Pick a new one.")
                    ),
                    inPlace: true
                )
                : PlanArrival.Request(context, draft, gatherFirst: context.IsGroup && id is [Asking.Gather]),
            [Asking.OpenVerb, .. var target] when Asking.Offers(context, draft, id) => Show(
                context,
                draft.Open(Enum.Parse<Topic>(target[0]), target is [_, var day] ? ButtonId.Number(day) : null),
                inPlace: true
            ),
            _ => Show(context, Asking.Respond(context, draft, new Answer.Tap(id)), inPlace: true),
        };

    private static Reply EndAmendment(Context context, Draft draft, Answers before)
    {
        var reply = new Reply(context.State with { Draft = draft.Paused });
        if (context.Trip(draft.Replaces) is not PlannedTrip trip)
        {
            return reply.Redraw(Welcome.Greeting(context), Card.Question);
        }

        var change = draft.Asks
            ?? (draft.Answers.HasFrameOf(before) ? null : new Change.Reframe(before, draft.Answers));
        return AsAsked(
            context,
            draft,
            change is null
                ? reply.Redraw(EditCard.Draw(context, trip), Card.Question)
                : reply.Redraw(Screen.Of(T("Working that in…")), Card.Question).Queue(new Job.Mend(trip.Number, change))
        );
    }

    // A group watches a trip being set up, but not a member's edit.
    private static Reply AsAsked(Context context, Draft draft, Reply reply) =>
        context.IsGroup && (draft.Amends is not null || context.Origin != Origin.Group) ? reply.Privately() : reply;

    private static Reply Show(Context context, Outcome outcome, bool inPlace)
    {
        var before = context.State.Draft;
        var draft = outcome.Draft;
        context = context.In(draft.Answers.CityId);
        if (draft is { Amends: { } amended, Position.Topic: Topic.Summary })
        {
            return EndAmendment(context, draft, amended);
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
        var asked = draft is { Awaited: { } town, Position.Topic: not (Topic.City or Topic.Date or Topic.Length) }
            ? NewCities.Waiting(town)
            : Asking.Draw(context, outcome);
        var screen = asked
            .WithButtons([
                new(T("‹ Back"), "back"),
                .. draft switch
                {
                    { Amends: { } earlier } => draft.Answers.HasFrameOf(earlier)
                        ? []
                        : [new(T("✅ Show the change"), "plan")],
                    {
                        Answers: { FirstDate: not null, DayCount: not null },
                        Position.Topic: not Topic.City,
                        Awaited: null
                    } => [new(T("✅ Plan now"), "plan")],
                    _ => Array.Empty<Button>(),
                },
            ])
            .Under(IntentIds.Write(new AnswerQuestion(stamp)))
            .WithButtons(Buttons.About(context.City, PlaceLookup.Offered(context.City, asked)));
        return AsAsked(
            context,
            draft,
            inPlace ? reply.Redraw(screen, Card.Question) : reply.Send(screen, Card.Question)
        );
    }
}
