using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Mending;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Trips;

/// <summary>/today and /done: ticking off stops, one at a time.</summary>
internal static class OnTheDay
{
    private static readonly Duration Together = Duration.FromMinutes(2);

    public static Button NextButton(Trip trip) => trip.Button("▶️ Next stop", "next");

    public static Reply ShowToday(Context context) =>
        TripDay.In(context) is { } today
            ? context
                .Unchanged()
                .Say(DayMessage.Lines(today.Plan, today.Index, today.NextIndex))
                .Send(NextStopCard.Draw(context.City, today), Card.NextStop)
            : NotToday(context);

    public static Reply Done(Context context) =>
        TripDay.In(context) switch
        {
            null => NotToday(context),
            var today when Roles.Refusal(context, today.Trip, Role.Member) is { } refusal => refusal,

            // Two friends who type /done together mean the same stop.
            { Trip.Progress.LastTick: { } tick } today
                when tick.By != context.Sender?.Id && context.Now - tick.At < Together && today.NextIndex > 0 => context
                .Unchanged()
                .Tell($"Someone has just ticked off {Words.Name(today.Day.Stops[today.NextIndex - 1])}, so I left it at that."),
            var today => Tick(context, today),
        };

    public static Reply? Tap(Context context, Trip trip, string[] id)
    {
        if (id is not ["next" or "done" or "skip" or "undo", ..])
        {
            return null;
        }

        if (TripDay.Of(trip, context) is not { } today)
        {
            return context
                .Unchanged()
                .Tell(Screen.Of($"That button is for another day: this trip is {trip.Dates}.").WithButtons(Welcome.TripButton));
        }

        return id switch
        {
            ["next"] => context.Unchanged().Send(NextStopCard.Draw(context.City, today), Card.NextStop),
            ["done", .. var stop] when ButtonId.Of(stop) == NextStopCard.StopId(today) => Tick(context, today),
            ["skip", .. var stop] when ButtonId.Of(stop) == NextStopCard.StopId(today) && today.Next.Kind == StopKind.Visit => Skip(
                context,
                today
            ),
            ["undo", .. var stop] when ButtonId.Of(stop) == NextStopCard.StopId(today) && today.NextIndex > 0 => Untick(
                context,
                today.WithStopsDone(today.NextIndex - 1)
            ),
            _ => Outdated(context, today),
        };
    }

    /// <summary>Follows a tick, once the weather is known.</summary>
    public static Reply ShowNext(Context context, Job.CheckNextStop job, WeatherNow weather)
    {
        // A later tick has its own check on the way.
        if (
            context.Trip(job.Trip) is not { } trip
            || TripDay.Of(trip, context) is not { } today
            || today.Day.Date != job.Date
            || today.NextIndex != job.Stop
        )
        {
            return context.Unchanged();
        }

        if (weather.IsDangerous)
        {
            return context.Unchanged().Send(NextStopCard.StayInside(today, weather), Card.NextStop);
        }

        return IndoorSwaps.IsSpoiled(today.Next, weather, trip.Request.Style)
            ? RainSwap.Offer(context, today, new(job.Date, job.Stop, weather, []))
            : context.Unchanged().Send(NextStopCard.Draw(context.City, today, weather), Card.NextStop);
    }

    /// <summary>Changes nothing, and redraws whatever is waiting for a tap now.</summary>
    public static Reply Outdated(Context context, TripDay today) =>
        context.IsGroup
            ? context.Unchanged().Tell("Someone was quicker with that button, so nothing changed. /today shows where you are.")
            : context
                .Unchanged()
                .Redraw(
                    (RainSwap.Pending(context, today) ?? NextStopCard.Draw(context.City, today)).Below(
                        "That button was already used, so nothing changed."
                    ),
                    Card.NextStop
                );

    private static Reply Tick(Context context, TripDay today)
    {
        if (today.Next.Kind == StopKind.End)
        {
            return context.Unchanged().Redraw(NextStopCard.Draw(context.City, today), Card.NextStop);
        }

        var after = today.WithStopsDone(today.NextIndex + 1);
        var tick = context.Sender is { } sender ? new Tick(sender.Id, context.Now) : null;
        return context
            .Unchanged()
            .Save(after.Trip with { Progress = after.Trip.Progress with { LastTick = tick } })
            .Redraw(Screen.Of($"✓ {Words.Name(today.Next)}"), Card.NextStop)
            .Queue(new Job.CheckNextStop(today.Trip.Number, today.Day.Date, after.NextIndex));
    }

    private static Reply Skip(Context context, TripDay today)
    {
        var (day, next) = (today.Day, today.NextIndex);
        var rest = new Retiming(context.City, today.Trip.Request.Style, day, day.PlaceBefore(next), today.Departure).Apply([
            .. day.Stops.Skip(next + 1),
        ]);
        var after = today.WithDay(day with { Stops = [.. day.Stops.Take(next), .. rest.Stops] });
        return context
            .Unchanged()
            .Save(after.Trip)
            .Redraw(
                Screen.Of([
                    $"Skipped {Words.List(rest.Dropped.Prepend(today.Next).Select(Words.Name))}.",
                    Line.Blank,
                    .. DayMessage.Timetable(after.Day, next),
                ]),
                Card.NextStop
            )
            .Queue(new Job.CheckNextStop(today.Trip.Number, day.Date, next));
    }

    private static Reply Untick(Context context, TripDay today) =>
        context.Unchanged().Save(today.Trip).Redraw(NextStopCard.Draw(context.City, today), Card.NextStop);

    private static Reply NotToday(Context context) =>
        context
            .Unchanged()
            .Send(
                context.CurrentTrip switch
                {
                    null => Welcome.NoTrip(),
                    { Status: not TripStatus.Planned } trip => TripMenu.Overview(context, trip),
                    var trip when trip.FirstDate > context.Today => Screen
                        .Of($"Nothing is planned for today. Your trip starts on {Words.FullDate(trip.FirstDate)}.")
                        .WithButtons(Welcome.TripButton),
                    var trip => Screen
                        .Of($"Your trip ended on {Words.Date(trip.LastDate)}. I hope it was a good one!")
                        .WithButtons(Welcome.PlanButton, Welcome.TripButton),
                }
            );
}
