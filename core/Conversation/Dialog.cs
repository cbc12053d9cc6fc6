using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Typing;

namespace BotPlanner.Conversation;

/// <summary>The whole conversation as one pure function. It routes; the folders beside it answer.</summary>
internal static class Dialog
{
    public static Reply Step(Context context, Input input) => input switch
    {
        Input.Typed(var text) => OnText(context, TypedText.Clean(text)),
        Input.Tapped(var id) => OnTap(context, ButtonId.Parts(id)),
        Input.Located(var point, var name) => OnAnswer(context, new Answer.Location(point, name is null ? null : TypedText.Shorten(TypedText.Clean(name)))),
        Input.Fumbled => context.Unchanged().Say("Sorry, that went wrong on my side. Your answers and trips are safe. Please try again."),
        Input.Planned planned => PlanArrival.Show(context, planned),
        Input.WeatherRead(Job.CheckNextStop job, var forecast) => OnTheDay.ShowNext(context, job, forecast.At(context.Now)),
        Input.WeatherRead(_, var forecast) => WeatherReport.Show(context, forecast),
        Input.JobFailed(Job.PlanTrip job) => PlanArrival.Failed(context, job),
        Input.JobFailed(var job) => Step(context, new Input.WeatherRead(job, Planning.Weather.Forecast.Unavailable)),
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

    private static Reply OnTap(Context context, string[] id) => id switch
    {
        [ButtonId.Inert] => context.Unchanged(),
        [Commands.ButtonVerb, var name] => Commands.Run(context, name, ""),
        [Interview.ButtonVerb, var stamp, .. var rest] => Interview.Tap(context, ButtonId.Number(stamp), rest),
        [Trip.ButtonVerb, var number, .. var rest] => context.Trip(ButtonId.Number(number)) is { } trip
            ? OnTripTap(context, trip, rest)
            : context.Unchanged().Say("That trip was cancelled, or is not one of this chat's. /trip shows the ones you have."),
        _ => Outdated(context),
    };

    private static Reply OnTripTap(Context context, Trip trip, string[] id) =>
        TripMenu.Tap(context, trip, id) ?? OnTheDay.Tap(context, trip, id) ?? RainSwap.Tap(context, trip, id) ?? Cancelling.Tap(context, trip, id) ?? Outdated(context);

    private static Reply OnAnswer(Context context, Answer answer) =>
        context.State.Draft is { } draft ? Interview.Take(context, draft, answer) : context.Unchanged().Send(Welcome.Lost(context));

    private static Reply Outdated(Context context) => context.Unchanged().Say("That button is out of date. /trip shows where things stand.");
}
