using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Settings;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Watch;

/// <summary>Stops that an operator or an import has closed, or taken off the list, since they were planned.</summary>
internal static class ClosedStops
{
    private static readonly Duration Keeps = Duration.FromHours(6);

    /// <summary>Of those that are not ticked off.</summary>
    public static IEnumerable<Stop> On(City city, Trip trip, PlanDay day) =>
        day.Stops.Skip(trip.StopsDone(day.Date)).Where(stop => Closure(city, trip, day, stop) is not null);

    public static IEnumerable<Line> Lines(Context context, Trip trip, PlanDay day) =>
        day.Date < context.Today
            ? []
            : On(context.City, trip, day).Select(stop => (Line)(Closure(context.City, trip, day, stop) ?? ""));

    /// <returns>Null for a stop that can be made as planned, or whose plan has said otherwise from the start.</returns>
    public static string? Closure(City city, Trip trip, PlanDay day, Stop stop)
    {
        if (
            stop is not Visit { Place: { } spot }
            || trip.Plan?.Warnings.Any(warning => warning is Warning.NotOpen known && known.Place.IsAt(spot)) == true
        )
        {
            return null;
        }

        if (city.Find(spot.Id) is not { } place)
        {
            return T($"⚠️ {Words.Name(stop)} is no longer listed, and may have closed for good.");
        }

        var doors = city.DoorsOn(place, day.Date);
        if (doors.ClosedAllDay)
        {
            return Enumerable.Range(1, 366).All(days => city.DoorsOn(place, day.Date.PlusDays(days)).ClosedAllDay)
                ? T($"⚠️ {Words.Name(stop)} has closed, and no reopening is known.")
                : T($"⚠️ {Words.Name(stop)} is closed on {Words.Date(day.Date)}.");
        }

        return doors.EarliestStart(stop.Start, Math.Min(stop.Minutes, place.VisitMin)) == stop.Start
            ? null
            : T($"⚠️ {Words.Name(stop)} has new hours, and is not open for all of {Words.Hours(stop.Hours)}.");
    }

    /// <summary>Names each such stop once, as soon as it is known.</summary>
    public static Reply? Tell(Context context, Trip trip)
    {
        var news = (
            from day in trip.Plan?.Days ?? []
            where day.Date >= context.Today
            from stop in On(context.City, trip, day)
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
                Line.Bold(T($"A change for your trip of {trip.Dates}")),
                .. news.Select(one => (Line)(Closure(context.City, trip, one.Day, one.Stop) ?? "")),
            ])
            .WithButtons(Offers.WeatherButton(trip, news[0].Day.Date, T("🔀 Show a better plan")));
        var told = news.Select(one => one.Stop.Place?.Id).OfType<string>();
        return context
            .Unchanged()
            .Save(trip.With(progress => progress with { ClosuresTold = [.. progress.ClosuresTold.Union(told)] }))
            .Notify(screen, Urgency.Notice, context.Now + Keeps);
    }
}
