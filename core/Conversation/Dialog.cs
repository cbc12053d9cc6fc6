using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Settings;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Watch;

namespace BotPlanner.Conversation;

/// <summary>The whole conversation as one pure function. It routes; the folders beside it answer.</summary>
internal static class Dialog
{
    public static Reply Step(Context context, Input input) => Interpreter.Take(context, spoken => InTurn(spoken, input));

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
            : Invitation.In(input) is var (invite, _, _) ? context.Trips.FirstOrDefault(one => one.Group?.Invite == invite)
            : input is Input.Tapped(var id) && ButtonId.Parts(id) is [Trip.ButtonVerb, var number, ..]
                ? context.Trip(ButtonId.Number(number))
            : context.TripInHand;
        return (input as Input.Watched)?.CityId
            ?? (job as Job.ReportWeather)?.City
            ?? trip?.CityId
            ?? context
                .Offered.OrderByDescending(city => city.Info.Id == context.State.CityId)
                .Select(city => city.Info.Id)
                .FirstOrDefault();
    }

    private static Reply Route(Context context, Input input) =>
        input switch
        {
            _ when Invitation.In(input) is var (invite, answer, screen) => MemberQuestions.Take(context, invite, answer, screen),
            Input.Typed(var text, { } under) when ButtonId.Parts(under) is [Interview.ButtonVerb, var stamp] => Interview.Stale(
                context,
                ButtonId.Number(stamp)
            ) ?? OnAnswer(context, new Answer.Text(TypedText.Clean(text))),
            Input.Typed(var text, _) => OnText(context, TypedText.Clean(text)),
            Input.Tapped(var id) => OnTap(context, ButtonId.Parts(id)),
            Input.Located(var point, var name) => OnAnswer(
                context,
                new Answer.Location(point, name is null ? null : TypedText.Shorten(TypedText.Clean(name)))
            ),
            Input.Anonymous => context.Unchanged().Send(Welcome.ToAnonymous(context)),
            Input.Fumbled => context.Unchanged().Tell(Welcome.Apology()),
            Input.TooFast => context.Unchanged().Tell(Welcome.SlowDown()),
            Input.QueueFull => context
                .Unchanged()
                .Tell(T("I am very busy just now. Your answers are kept: please try that again in a few minutes.")),
            Input.Copied(var json) => Forgetting.Hand(context, json),
            Input.Erased => Forgetting.Confirm(context),
            Input.Planned planned => PlanArrival.Show(context, planned),
            Input.WeatherRead(Job.CheckNextStop job, var forecast) => AfterTick.Show(context, job, forecast),
            Input.WeatherRead(Job.Mend job, var forecast) => Offers.WorkOut(context, job, forecast),
            Input.WeatherRead(_, var forecast) => WeatherReport.Show(context, forecast),
            Input.Recalled recalled => Undoing.Restore(context, recalled),
            Input.FilesMade made => Keepsakes.Deliver(context, made),
            Input.Watched watched => Lookout.Pass(context, watched),
            Input.JobFailed(Job.PlanTrip job) => PlanArrival.Failed(context, job),
            Input.JobFailed(Job.DrawMaps or Job.WriteCalendar) failed => Keepsakes.Deliver(context, new(failed.Job, [])),
            Input.JobFailed(Job.Mend or Job.Recall or Job.Unreadable) => Route(context, new Input.Fumbled()),
            Input.JobFailed(Job.CheckNextStop job) when context.Trip(job.Trip) is { } trip && TripDay.Of(trip, context) is { } today =>
                context
                    .Unchanged()
                    .Send(NextStopCard.Draw(context, today, Planning.Weather.Forecast.Unavailable.At(context.Now)), Card.NextStop),
            Input.JobFailed(var job) => Route(context, new Input.WeatherRead(job, Planning.Weather.Forecast.Unavailable)),
            _ => OnAnswer(context, new Answer.Unreadable()),
        };

    private static Reply OnText(Context context, string text)
    {
        if (!text.StartsWith('/'))
        {
            return OnAnswer(context, new Answer.Text(text));
        }

        var words = text[1..].Split(' ', 2);
        return Commands.Run(context, words[0], words.ElementAtOrDefault(1) ?? "");
    }

    private static Reply OnTap(Context context, string[] id) =>
        id switch
        {
            [ButtonId.Inert] => context.Unchanged(),
            [Commands.ButtonVerb, var name, .. var argument] when Commands.All.Any(command => command.Name == name) => Commands.Run(
                context,
                name,
                string.Concat(argument)
            ),
            [Forgetting.ButtonVerb, ..] => Forgetting.Decline(context),
            [SettingsMenu.ButtonVerb, .. var rest] => SettingsMenu.Tap(context, rest),
            [Interview.ButtonVerb, var stamp, .. var rest] => Interview.Stale(context, ButtonId.Number(stamp))
                ?? Interview.Tap(context, context.State.Draft!, rest),
            [Trip.ButtonVerb, var number, .. var rest] => context.Trip(ButtonId.Number(number)) is { } trip
                ? Roles.Refusal(context, trip, Roles.NeededFor(rest)) ?? OnTripTap(context, trip, rest)
                : context.Unchanged().Tell(T("That trip was cancelled, or is not one of this chat's. /trip shows the ones you have.")),
            _ => Outdated(context),
        };

    private static Reply OnTripTap(Context context, Trip trip, string[] id) =>
        TripMenu.Tap(context, trip, id)
        ?? OnTheDay.Tap(context, trip, id)
        ?? RoadMenu.Tap(context, trip, id)
        ?? Offers.Tap(context, trip, id)
        ?? Undoing.Tap(context, trip, id)
        ?? EditMenu.Tap(context, trip, id)
        ?? Keepsakes.Tap(context, trip, id)
        ?? Cancelling.Tap(context, trip, id)
        ?? GroupCard.Tap(context, trip, id)
        ?? Voting.Tap(context, trip, id)
        ?? Outdated(context);

    // In a group, whatever answers no question of ours is chatter.
    private static Reply OnAnswer(Context context, Answer answer) =>
        context.State.Draft is { } draft ? Interview.Take(context, draft, answer)
        : answer is Answer.Location(var point, _) ? Nearby.At(context, point)
        : answer is Answer.Text(var text) && TypedPoint.Read(text) is { } typed ? Nearby.At(context, typed)
        : answer is Answer.Text(var words) && TypedWish.Command(words) is var (name, arguments) ? Commands.Run(context, name, arguments)
        : answer is Answer.Text(var delay) && TypedHours.Minutes(delay) >= 5 && TripDay.In(context) is not null
            ? Commands.Run(context, "late", delay)
        : !context.IsGroup ? context.Unchanged().Send(Welcome.Lost(context))
        : context.CanWhisper ? Outdated(context)
        : context.Unchanged();

    private static Reply Outdated(Context context) =>
        context.Unchanged().Tell(T("That button is out of date. /trip shows where things stand."));
}
