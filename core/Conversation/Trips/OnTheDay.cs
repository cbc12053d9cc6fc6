using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Watch;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Trips;

/// <summary>/today and /done: ticking off stops, one at a time.</summary>
internal static class OnTheDay
{
    private static readonly Duration Together = Duration.FromMinutes(2);

    public static Button NextButton(Trip trip) => trip.Button(T("▶️ Next stop"), "next");

    public static Reply ShowToday(Context context) =>
        TripDay.In(context) is { } today
            ? context
                .Unchanged()
                .Queue(new Job.CheckNextStop(today.Trip.Number, today.Day.Date, today.NextIndex) { ShowsDay = true })
            : NotToday(context);

    public static Reply ShowToday(Context context, TripDay today, Forecast forecast)
    {
        var fresh = DayOutlook.Of(forecast.Observed(context.Now), context.City.Zone, today.Day.Date, today.Day.Hours);
        var weather = fresh.IsKnown
            ? fresh
            : today.Day.Weather with
            {
                Alerts = fresh.Alerts,
                AlertsKnown = fresh.AlertsKnown,
            };
        var plan = today.Plan.With(today.Day with { Weather = weather });
        return context
            .Unchanged()
            .Send(
                Screen
                    .Of([
                        .. ClosedStops.Lines(context, today.Trip, today.Day),
                        .. DayMessage.Lines(plan, today.Index, today.NextIndex),
                    ])
                    .WithButtons(TripMenu.DayButtons(today.Trip, today.Day)) with
                {
                    LeadsOut = true,
                }
            )
            .Send(NextStopCard.Draw(context, today), Card.NextStop);
    }

    /// <summary>Runs a command that only a member can give, and only on a day of the trip.</summary>
    public static Reply Today(Context context, Func<TripDay, Reply> act) =>
        TripDay.In(context) is { } today
            ? Roles.Refusal(context, today.Trip, Role.Member) ?? act(today)
            : NotToday(context);

    public static Reply Skip(Context context, TripDay today) =>
        today.Next is Visit visit
            ? Offers.Ask(context, today.Trip, new Change.Skip(visit.SightId))
            : Tick(context, today, today.NextIndex + 1, $"⏭ {Words.Name(today.Next)}");

    public static Reply Done(Context context) =>
        TripDay.In(context) switch
        {
            null => NotToday(context),
            var today when Roles.Refusal(context, today.Trip, Role.Member) is { } refusal => refusal,

            // Two friends who type /done together mean the same stop.
            { Trip.Progress.LastTick: { } tick } today
                when context.IsGroup
                    && tick.By != context.Sender?.Id
                    && context.Now - tick.At < Together
                    && today.NextIndex > 0 => context
                .Unchanged()
                .Tell(
                    T(
                        $"Someone has just ticked off {Words.Name(today.Day.Stops[today.NextIndex - 1])}, so I left it at that."
                    )
                ),
            var today => Tick(context, today, today.NextIndex + 1),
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
                .Tell(
                    Screen
                        .Of(T($"That button is for another day: this trip is {trip.Dates}."))
                        .WithButtons(Welcome.TripButton)
                );
        }

        return id switch
        {
            ["next"] when Safety.Now(context).MustStayInside => CheckAgain(context, today),
            ["next"] => context.Unchanged().Send(NextStopCard.Draw(context, today), Card.NextStop),
            ["done", .. var stop] when NextStopCard.IsFor(today, stop) => Tick(context, today, today.NextIndex + 1),
            ["skip", .. var stop] when NextStopCard.IsFor(today, stop) => Skip(context, today),
            ["undo", .. var stop] when NextStopCard.IsFor(today, stop) && today.NextIndex > 0 => Untick(context, today),
            _ => Outdated(context, today),
        };
    }

    /// <summary>Changes nothing, and redraws the stop that is next now.</summary>
    public static Reply Outdated(Context context, TripDay today) =>
        context.IsGroup
            ? context
                .Unchanged()
                .Tell(T("Someone was quicker with that button, so nothing changed. /today shows where you are."))
            : context
                .Unchanged()
                .Redraw(
                    NextStopCard.Draw(context, today).Below(T("That button was already used, so nothing changed.")),
                    Card.NextStop
                );

    /// <summary>Ticks off the day's stops up to that count.</summary>
    /// <param name="at">Where the travellers are, if not at the last of them.</param>
    public static Reply Tick(Context context, TripDay today, int count, string? text = null, Spot? at = null)
    {
        if (Safety.Now(context).MustStayInside)
        {
            return CheckAgain(context, today);
        }

        if (today.Next.Kind == StopKind.End)
        {
            return context.Unchanged().Redraw(NextStopCard.Draw(context, today), Card.NextStop);
        }

        var after = Ticks
            .Add(today, count)
            .With(progress =>
                progress with
                {
                    LastTick = new(context.Sender?.Id ?? "", context.Now),
                    Seen = at is null ? null : new(at, context.Now),
                }
            );
        return context
            .Unchanged()
            .Save(after)
            .Redraw(
                Screen.Of(
                    text ?? $"✓ {Words.List(today.Day.Stops.Take(count).Skip(today.NextIndex).Select(Words.Name))}"
                ),
                Card.NextStop
            )
            .Queue(new Job.CheckNextStop(today.Trip.Number, today.Day.Date, count));
    }

    // It may have been lifted since the last reading.
    private static Reply CheckAgain(Context context, TripDay today) =>
        context
            .Unchanged()
            .Queue(new Job.CheckNextStop(today.Trip.Number, today.Day.Date, today.NextIndex) { FollowsDanger = true });

    private static Reply Untick(Context context, TripDay today)
    {
        var after = today.With(Ticks.TakeBack(context, today));
        var lost = today.Plan.Visits.Where(stop => !after.Plan.Visits.Any(stop.IsSameAs)).Select(Words.Name).ToList();
        var remark = lost.Count == 0 ? null : (Line)T($"There is no longer time today for {Words.List(lost)}.");
        return context
            .Unchanged()
            .Save(after.Trip)
            .Redraw(NextStopCard.Draw(context, after, remark: remark), Card.NextStop);
    }

    private static Reply NotToday(Context context) =>
        context
            .Unchanged()
            .Send(
                context.CurrentTrip switch
                {
                    _ when UnreadableTrip.Due(context) is { } unreadable => unreadable.Explanation(context),
                    null => Welcome.NoTrip(),
                    { Status: not TripStatus.Planned } trip => TripMenu.Overview(context, trip),
                    var trip when trip.FirstDate > context.Today => Screen
                        .Of(T($"Nothing is planned for today. Your trip starts on {Words.FullDate(trip.FirstDate)}."))
                        .WithButtons(Welcome.TripButton),
                    var trip => Screen
                        .Of(T($"Your trip ended on {Words.Date(trip.LastDate)}. I hope it was a good one!"))
                        .WithButtons(Welcome.PlanButton, Welcome.TripButton),
                }
            );
}
