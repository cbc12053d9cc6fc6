using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Features.Trips;

/// <summary>What travellers take along: maps, a calendar file, and a link for every leg.</summary>
internal static class Exports
{
    public static Reply Calendar(Context context, PlannedTrip trip) =>
        Exported(context, trip).Queue(new Job.WriteCalendar(trip.Number, context.State.Preferences.MapApp));

    public static Reply Map(Context context, PlannedTrip trip, PlanDay day) =>
        context.Unchanged().Queue(new Job.DrawMaps(trip.Number, [day.Date], Asked: true));

    public static Reply Directions(Context context, PlanDay day) =>
        context.Unchanged().Send(SafetyWords.Heading(context, Legs(context, day)));

    public static Reply Deliver(Context context, Input.FilesMade made) =>
        (made.Job, made.Files.Count) switch
        {
            (Job.DrawMaps { Asked: false } job, _) when made.Files.Count == 0 || context.Trip(job.Trip) is null =>
                context.Unchanged(),
            (Job.DrawMaps job, > 0) => context
                .Unchanged()
                .Notify(
                    Screen.Of($"🗺 {Words.Dates(job.Dates[0], job.Dates[^1])}") with
                    {
                        Files = made.Files,
                    },
                    job.Asked ? Urgency.Reply : Urgency.Picture
                ),
            (Job.ForTrip job, > 0) => Exported(context, context.Trip(job.Trip))
                .Send(
                    Screen.Of(
                        T(
                            "📅 Open this to add the trip to your calendar. After a change, a new file updates the same events, and cancels those of stops that have gone."
                        )
                    ) with
                    {
                        Files = made.Files,
                    }
                ),
            _ => context
                .Unchanged()
                .Say(T("Sorry, I could not make that file. Your plan is unchanged, and you can try again.")),
        };

    // The plan may change between the asking and the writing, so its stops are noted at both ends.
    private static Reply Exported(Context context, Trip? trip)
    {
        if (trip is not PlannedTrip planned)
        {
            return context.Unchanged();
        }

        var stops = ExportedStop
            .Keyed(context.AttendanceOf(planned).OwnPlan(planned.Plan, context.Viewer))
            .Select(one => new ExportedStop(one.Key, Words.Name(one.Stop), one.Date, one.Stop.Hours)
            {
                For = context.Viewer,
            });
        return context
            .Unchanged()
            .Save(
                planned.With(progress =>
                    progress with
                    {
                        Exported = [.. stops.UnionBy(progress.Exported, stop => (stop.Key, stop.For))],
                    }
                )
            );
    }

    private static Screen Legs(Context context, PlanDay day) =>
        Screen.Of([
            Line.Bold(T($"Directions for {Words.Date(day.Date)}")),
            .. from entry in day.Stops.Index()
            let leg = entry.Item.Travel
            where leg.Minutes > 0
            let place = entry.Item.Place
            where place is not null
            let link = MapLinks.Directions(
                context.State.Preferences.MapApp,
                place,
                leg.Main.Mode,
                day.PlaceBefore(entry.Index)
            )
            select (Line)$"{Words.Time(entry.Item.Start)} "
                + Line.Link(Words.Name(place), link)
                + $" · {WayWords.Of(leg)}",
            Line.Italic(T("/settings chooses the map app.")),
        ]);
}
