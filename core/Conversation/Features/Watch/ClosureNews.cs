using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Features.Watch;

/// <summary>Tells a chat of planned stops that have closed.</summary>
internal static class ClosureNews
{
    private static readonly Duration Keeps = Duration.FromHours(6);

    /// <summary>Names each such stop once, as soon as it is known.</summary>
    public static Reply? Tell(Context context, PlannedTrip trip)
    {
        var news = (
            from day in trip.Plan.Days
            where day.Date >= context.Today
            from stop in ClosedStops.On(context.City, trip, day)
            where
                !trip.Progress.ClosuresTold.Contains(stop.Place?.Id)
                && ClockTime.InstantOf(day.Date, stop.End, context.City.Zone) > context.Now
            select (Day: day, Stop: stop)
        ).ToList();
        if (news.Count == 0 || !context.State.Preferences.Wants(Unprompted.Warnings))
        {
            return null;
        }

        var screen = Screen
            .Of([
                Line.Bold(T($"A change for your trip of {trip.DateSpan}")),
                .. news.Select(one => (Line)(ClosedStops.Closure(context.City, trip, one.Day, one.Stop) ?? "")),
            ])
            .WithButtons(Buttons.Rearrange(trip, news[0].Day.Date, T("🔀 Show a better plan")));
        var told = news.Select(one => one.Stop.Place?.Id).OfType<string>();
        return context
            .Unchanged()
            .Save(trip.With(progress => progress with { ClosuresTold = [.. progress.ClosuresTold.Union(told)] }))
            .Notify(screen, Urgency.Notice, context.Now + Keeps);
    }
}
