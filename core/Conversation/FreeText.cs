using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Features.NewTrips;
using BotPlanner.Conversation.Features.Surroundings;
using BotPlanner.Conversation.Features.Understanding;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Sentences;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Typing;

namespace BotPlanner.Conversation;

/// <summary>Decides what is meant by input that is neither a button nor a command: an answer, a wish, or chatter.</summary>
internal static class FreeText
{
    private const int ShortestDelay = 5;

    /// <summary>After /ask, even a group hears that it was not understood.</summary>
    public static Reply Addressed(Context context, string text) =>
        text.Length == 0
            ? context.Unchanged().Tell(Welcome.Examples())
            : Take(context, new Answer.Text(text), isAddressed: true);

    public static Reply Take(Context context, Answer answer, bool isAddressed = false)
    {
        context = Listening.WithoutForgottenAmendment(context);
        if (answer is Answer.Text(var word) && Assents.Of(context, word) is { } button)
        {
            return IntentRoutes.Take(context, button);
        }

        if (answer is Answer.Text(var said) && Assents.IsThanks(said) && (!context.IsGroup || isAddressed))
        {
            return context.Unchanged().Say(T("You're welcome!"));
        }

        var draft = context.State.Draft;
        if (draft is not null && Listening.IsWaiting(context, draft))
        {
            return ToQuestion(context, draft, answer);
        }

        var isAsked = draft is not null && Listening.IsRecent(context, draft);
        if (Unasked(context, answer, isAsked) is { } reply)
        {
            return reply;
        }

        if (
            answer is Answer.Text(var text)
            && SentenceRoutes.Read(context, text) is var (there, reading)
            && !(
                draft is not null
                && isAsked
                && (
                    reading.Gist == Gist.Plan
                    || SaidAnswers.MayAnswer(reading) && Asking.Takes(context.In(draft.Answers.CityId), draft, answer)
                )
            )
            && (
                SentenceRoutes.Take(there, reading, text)
                ?? (context.IsGroup && !isAddressed ? null : ModelHelp.Ask(there, text))
            )
                is { } understood
        )
        {
            return understood;
        }

        return (draft, context) switch
        {
            ({ } open, _) when isAsked => ToQuestion(context, open, answer),
            ({ } old, _) => Interview.Resume(context, old),

            // In a group, whatever we do not understand is chatter.
            (_, { IsGroup: true }) when !isAddressed => context.CanWhisper
                ? Welcome.Outdated(context)
                : context.Unchanged(),
            _ => context.Unchanged().Send(Welcome.Lost(context)),
        };
    }

    // What the open question cannot use may be a question of the traveller's own, which leaves ours open.
    private static Reply ToQuestion(Context context, Draft draft, Answer answer)
    {
        context = context.In(draft.Answers.CityId);
        if (answer is not Answer.Text(var text))
        {
            return Interview.Take(context, draft, answer);
        }

        var reading = SentenceReader.Read(text, context);
        var isTaken = Asking.Takes(context, draft, answer);
        var isAside =
            !isTaken
            && reading.Gist != Gist.Plan
            && (
                reading.IsQuestion
                || !SaidAnswers.MayAnswer(reading)
                || reading.Gist == Gist.Food
                || draft.Amends is not null && reading.Gist != Gist.About
            );
        if (isAside && SentenceRoutes.Take(context, reading, text) is { } aside)
        {
            return aside;
        }

        var reply = Interview.Take(context, draft, answer);
        if (context.Model == ModelUse.None || draft.Amends is not null)
        {
            return reply;
        }

        var topic = draft.Position.Topic;
        var isLoose = reading.Gist == Gist.Unknown && topic is Topic.Date or Topic.Summary or Topic.More;
        if (reading.Gist == Gist.Plan || (isLoose && !isTaken))
        {
            return ModelHelp.WithRest(context, reply, text);
        }

        // What made sense only as an answer is read as one again, to see what is left.
        return isLoose && SaidAnswers.Take(context, draft, text) is not null
            ? ModelHelp.WithRest(context, reply, text, topic)
            : reply;
    }

    /// <param name="isAsked">A bare number may well answer a question that is still recent.</param>
    /// <returns>Null for what means nothing without a question, or is a sentence.</returns>
    private static Reply? Unasked(Context context, Answer answer, bool isAsked) =>
        answer switch
        {
            Answer.Location(var point, _) => Nearby.At(context, point),
            Answer.Text(var text) when TypedPoint.Read(text) is { } point => Nearby.At(context, point),
            Answer.Text(var text) when TypedPoint.IsLink(text) && !isAsked && !context.IsGroup => MapLink
                .Read(text)
                .Name
                is { } name
                ? Nearby.Show(context, name)
                : context.Unchanged().Tell(Welcome.UnreadableLink()),
            Answer.Text(var text)
                when Commands.Named(text.Trim('.', '!', ' '))?.Read("")
                    is { } intent
                        and not (SaySentence or UndoLastChange or SendPlaces) => IntentRoutes.Command(context, intent),
            Answer.Text(var text)
                when TypedHours.Minutes(text) >= ShortestDelay && TripDay.In(context) is not null && !isAsked =>
                IntentRoutes.Command(context, Commands.Late(text)),
            _ => null,
        };
}
