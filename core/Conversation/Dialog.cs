using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Features.Groups;
using BotPlanner.Conversation.Features.NewTrips;
using BotPlanner.Conversation.Features.Settings;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Conversation;

/// <summary>The whole conversation as one pure function. It routes; the features answer.</summary>
internal static class Dialog
{
    public static Reply Step(Context context, Input input) =>
        Localizer.Take(
            Audience.Of(context, input),
            isPrivate: input is Input.JobResult { Job.IsPrivate: true },
            spoken => Audience.Address(spoken, input, LivePlan.Follow(spoken, AsSeen(spoken, input)))
        );

    // The watch looks after both parties of a group by itself.
    private static Reply AsSeen(Context context, Input input) =>
        input is Input.Watched
            ? InTurn(context, input)
            : PartyTurn.As(context, ViewerOf(context, input), seen => WhichTrip.Name(seen, input, InTurn(seen, input)));

    // An offer is answered as it was worked out, whoever answers it.
    private static string? ViewerOf(Context context, Input input) =>
        (input as Input.JobResult)?.Job.Viewer
        ?? input.AsIntent() switch
        {
            ForTrip(var trip, OfferIntent offer) => context.Trip(trip)?.Progress.Offer(offer.Key)?.By,
            ForTrip(var trip, ShowOfferedDays(var key)) => context.Trip(trip)?.Progress.Offer(key)?.By,
            _ => null,
        }
        ?? context.Sender?.Id;

    private static Reply InTurn(Context context, Input input) =>
        context.Sender is { } sender
            ? GroupTurn.Take(context, sender, own => StandIns.Hearing(own, input, heard => InCity(heard, input)))
            : InCity(context, input);

    private static Reply InCity(Context context, Input input) =>
        Route(NewCities.WithAwaited(context).In(CityOf(context, input)), input);

    private static string? CityOf(Context context, Input input)
    {
        var job = (input as Input.JobResult)?.Job;
        var trip = input switch
        {
            _ when job is Job.ForTrip named => context.Trip(named.Trip),
            _ when Invitation.In(input) is var (invite, _, _) => context.Trips.FirstOrDefault(one =>
                one.Group?.Invite == invite
            ),
            Input.Tapped when input.AsIntent() is ForTrip(var number, _) => context.Trip(number),
            _ => context.TripInHand,
        };
        return (input as Input.Watched)?.CityId
            ?? (job as Job.ForCity)?.City
            ?? trip?.CityId
            ?? context.Offered.MaxBy(city => city.Info.Id == context.State.CityId)?.Info.Id;
    }

    private static Reply Route(Context context, Input input) =>
        input switch
        {
            _ when Invitation.In(input) is var (invite, answer, screen) => MemberQuestions.Take(
                context,
                invite,
                answer,
                screen
            ),
            _ when input.AsIntent() is { } intent => IntentRoutes.Take(context, intent),
            Input.Typed(var text, { } under) when IntentIds.Read(under) is AnswerQuestion(var stamp, _) =>
                Interview.Take(context, stamp, new Answer.Text(TypedText.Clean(text))),
            Input.Typed(var text, _) when SentLists.IsList(context, text) => SentLists.Typed(context, text),
            Input.Typed(var text, _) => FreeText.Take(context, new Answer.Text(TypedText.Clean(text))),
            Input.Tapped => Welcome.Outdated(context),
            Input.Located(var point, var name) => FreeText.Take(
                context,
                new Answer.Location(point, name is null ? null : TypedText.Shorten(TypedText.Clean(name)))
            ),
            Input.FetchedFile file => SentLists.Fetched(context, file),
            Input.SentFile => SentLists.Refuse(context, ListFault.TooLarge),
            Input.Anonymous => context.Unchanged().Send(Welcome.ToAnonymous(context)),
            Input.LeftChat => context.Trips.Aggregate(Membership.LeaveAll(context), (reply, trip) =>
                GroupRoutes.WithOneFewer(context, trip, reply)
            ),
            Input.InternalError => context.Unchanged().Tell(Welcome.Apology()),
            Input.TooFast => context.Unchanged().Tell(Welcome.SlowDown()),
            Input.QueueFull => context
                .Unchanged()
                .Tell(T("I am very busy just now. Your answers are kept: please try that again in a few minutes.")),
            Input.Copied(var json) => Forgetting.Hand(context, json),
            Input.Erased => Forgetting.Confirm(context),
            Input.JobResult result => ResultRoutes.Take(context, result),
            Input.Watched watched => ResultRoutes.Take(context, watched),
            _ => FreeText.Take(context, new Answer.Unreadable()),
        };
}
