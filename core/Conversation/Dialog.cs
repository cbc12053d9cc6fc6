using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Settings;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Watch;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation;

/// <summary>The whole conversation as one pure function. It routes; the folders beside it answer.</summary>
internal static class Dialog
{
    public static Reply Step(Context context, Input input) => Localizer.Take(context, spoken => InTurn(spoken, input));

    private static Reply InTurn(Context context, Input input) =>
        context.Sender is { } sender
            ? GroupTurn.Take(context, sender, own => Route(own.In(CityOf(own, input)), input))
            : Route(context.In(CityOf(context, input)), input);

    private static string? CityOf(Context context, Input input)
    {
        var job = input switch
        {
            Input.Planned planned => planned.Job,
            Input.WeatherRead read => read.Job,
            Input.Recalled recalled => recalled.Job,
            Input.FilesMade made => made.Job,
            Input.JobFailed failed => failed.Job,
            _ => null,
        };
        var trip =
            job is Job.ForTrip named ? context.Trip(named.Trip)
            : Invitation.In(input) is var (invite, _, _)
                ? context.Trips.FirstOrDefault(one => one.Group?.Invite == invite)
            : input is Input.Tapped(var id) && ButtonId.Parts(id) is [Trip.ButtonVerb, var number, ..]
                ? context.Trip(ButtonId.Number(number))
            : context.TripInHand;
        return (input as Input.Watched)?.CityId
            ?? (job as Job.ForCity)?.City
            ?? trip?.CityId
            ?? context
                .Offered.OrderByDescending(city => city.Info.Id == context.State.CityId)
                .Select(city => city.Info.Id)
                .FirstOrDefault();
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
            Input.Typed(var text, { } under) when ButtonId.Parts(under) is [Interview.ButtonVerb, var stamp] =>
                Interview.Stale(context, ButtonId.Number(stamp))
                    ?? Interview.Take(context, context.State.Draft!, new Answer.Text(TypedText.Clean(text))),
            Input.Typed(var text, _) => OnText(context, TypedText.Clean(text)),
            Input.Tapped(var id) when ButtonId.Parts(id) is [Interview.ButtonVerb, var stamp, .. var rest] =>
                Interview.Stale(context, ButtonId.Number(stamp)) ?? Interview.Tap(context, context.State.Draft!, rest),
            Input.Tapped(ButtonId.Inert) => context.Unchanged(),
            Input.Tapped(var id) => OnTap(context, ButtonId.Parts(id)),
            Input.Located(var point, var name) => OnAnswer(
                context,
                new Answer.Location(point, name is null ? null : TypedText.Shorten(TypedText.Clean(name)))
            ),
            Input.Anonymous => context.Unchanged().Send(Welcome.ToAnonymous(context)),
            Input.InternalError => context.Unchanged().Tell(Welcome.Apology()),
            Input.TooFast => context.Unchanged().Tell(Welcome.SlowDown()),
            Input.QueueFull => context
                .Unchanged()
                .Tell(T("I am very busy just now. Your answers are kept: please try that again in a few minutes.")),
            Input.Copied(var json) => Forgetting.Hand(context, json),
            Input.Erased => Forgetting.Confirm(context),
            Input.Planned planned => Safety.Consult(context, planned.Forecast, (informed, _) =>
                PlanArrival.Show(informed, planned)
            ),
            Input.WeatherRead(var job, var reading) => Safety.Consult(context, reading, (informed, forecast) =>
                OnWeather(informed, job, forecast)
            ),
            Input.Recalled recalled => Safety.Consult(context, recalled.Forecast, (informed, forecast) =>
                Undoing.Restore(informed, recalled with { Forecast = forecast })
            ),

            Input.FilesMade made => Exports.Deliver(context, made),
            Input.Watched watched => WatchPass.Pass(context, watched),
            Input.JobFailed(Job.ForTrip job)
                when context.UnreadableTrips.FirstOrDefault(trip => trip.Number == job.Trip) is { } unreadable =>
                context.Unchanged().Send(unreadable.Explanation(context)),
            Input.JobFailed(Job.PlanTrip job) => PlanArrival.Failed(context, job),
            Input.JobFailed(Job.DrawMaps or Job.WriteCalendar) failed => Exports.Deliver(context, new(failed.Job, [])),
            // It may have been the plan that a trip waits for.
            Input.JobFailed(Job.Unreadable)
                when context.Trips.FirstOrDefault(trip => trip.Status == TripStatus.Planning) is { } trip =>
                PlanArrival.Failed(context, new(trip.Number, trip.Revision)),
            Input.JobFailed(Job.Mend or Job.Recall or Job.Unreadable) => Route(context, new Input.InternalError()),
            Input.JobFailed(Job.CheckNextStop job)
                when context.Trip(job.Trip) is { } trip && TripDay.Of(trip, context) is { } today => context
                .Unchanged()
                .Send(
                    NextStopCard.Draw(context, today, Planning.Weather.Forecast.Unavailable.At(context.Now)),
                    Card.NextStop
                ),
            Input.JobFailed(var job) => Route(
                context,
                new Input.WeatherRead(job, Planning.Weather.Forecast.Unavailable)
            ),
            _ => OnAnswer(context, new Answer.Unreadable()),
        };

    private static Reply OnWeather(Context context, Job job, Forecast forecast) =>
        job switch
        {
            Job.CheckNextStop check => AfterTick.Show(context, check, forecast),
            Job.Mend mend => Offers.WorkOut(context, mend, forecast),
            Job.LookAround look => Nearby.List(context, look, forecast.At(context.Now)),
            _ => WeatherReport.Show(context, forecast),
        };

    private static Reply OnText(Context context, string text)
    {
        if (!text.StartsWith('/'))
        {
            return OnAnswer(context, new Answer.Text(text));
        }

        var words = text[1..].Split(' ', 2);
        return Commands.Run(Listening.Interrupted(context), words[0], words.ElementAtOrDefault(1) ?? "");
    }

    private static Reply OnTap(Context context, string[] id) =>
        id switch
        {
            [Commands.ButtonVerb, var name, .. var argument] when Commands.All.Any(command => command.Name == name) =>
                Commands.Run(Listening.Interrupted(context), name, string.Concat(argument)),
            [Forgetting.ButtonVerb, ..] => Forgetting.Decline(context),
            [SettingsMenu.ButtonVerb, .. var rest] => SettingsMenu.Tap(context, rest),
            [Trip.ButtonVerb, var number, .. var rest]
                when context.UnreadableTrips.FirstOrDefault(trip => trip.Number == ButtonId.Number(number))
                    is { } unreadable => unreadable.Tap(context, rest),
            [Trip.ButtonVerb, var number, .. var rest] => context.Trip(ButtonId.Number(number)) is { } trip
                ? Roles.Refusal(context, trip, Roles.NeededFor(rest))
                    ?? OnTripTap(Listening.Interrupted(context), trip, rest)
                : context
                    .Unchanged()
                    .Tell(T("That trip was cancelled, or is not one of this chat's. /trip shows the ones you have.")),
            _ => Outdated(context),
        };

    private static Reply OnTripTap(Context context, Trip trip, string[] id) =>
        TripMenu.Tap(context, trip, id)
        ?? OnTheDay.Tap(context, trip, id)
        ?? RoadMenu.Tap(context, trip, id)
        ?? Offers.Tap(context, trip, id)
        ?? Undoing.Tap(context, trip, id)
        ?? EditMenu.Tap(context, trip, id)
        ?? Exports.Tap(context, trip, id)
        ?? Cancelling.Tap(context, trip, id)
        ?? GroupCard.Tap(context, trip, id)
        ?? Voting.Tap(context, trip, id)
        ?? Outdated(context);

    private static Reply OnAnswer(Context context, Answer answer)
    {
        context = Listening.WithoutForgottenAmendment(context);
        var draft = context.State.Draft;
        if (draft is not null && Listening.IsWaiting(context, draft))
        {
            return Interview.Take(context, draft, answer);
        }

        if (AsCommand(context, answer) is { } command)
        {
            return command;
        }

        if (draft is not null)
        {
            return Listening.IsRecent(context, draft)
                ? Interview.Take(context, draft, answer)
                : Interview.Resume(context, draft);
        }

        if (!context.IsGroup)
        {
            return context.Unchanged().Send(Welcome.Lost(context));
        }

        // In a group, whatever answers no question of ours is chatter.
        return context.CanWhisper ? Outdated(context) : context.Unchanged();
    }

    private static Reply? AsCommand(Context context, Answer answer) =>
        answer switch
        {
            Answer.Location(var point, _) => Nearby.At(context, point),
            Answer.Text(var text) when TypedPoint.Read(text) is { } point => Nearby.At(context, point),
            Answer.Text(var text) when TypedWish.Command(text) is var (name, arguments) => Commands.Run(
                context,
                name,
                arguments
            ),
            Answer.Text(var text)
                when TypedHours.Minutes(text) >= 5 && TripDay.In(context) is not null && !IsAsked(context) =>
                Commands.Run(context, "late", text),
            _ => null,
        };

    // A bare number may well answer a question that is still recent.
    private static bool IsAsked(Context context) =>
        context.State.Draft is { } draft && Listening.IsRecent(context, draft);

    private static Reply Outdated(Context context) =>
        context.Unchanged().Tell(T("That button is out of date. /trip shows where things stand."));
}
