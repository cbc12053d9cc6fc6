using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using NodaTime;

namespace BotPlanner.Conversation.Features.Today;

/// <summary>/today and /done: ticking off stops, one at a time.</summary>
internal static class OnTheDay
{
    private static readonly Duration Together = Duration.FromMinutes(2);

    public static Reply Take(Context context, TripDay today, DayIntent intent)
    {
        var next = StopTag.OfNext(today);
        return Absentees.Take(context, today, intent)
            ?? intent switch
            {
                ShowNextStop or SwitchWay when Safety.Now(context).MustStayInside => CheckAgain(context, today),
                ShowNextStop => context.Unchanged().Send(NextStopCard.Draw(context, today), Card.NextStop),
                TickOff(null) when HasJustBeenTicked(context, today) => context
                    .Unchanged()
                    .Tell(
                        T(
                            $"Someone has just ticked off {Words.Name(today.Day.Stops[today.NextIndex - 1])}, so I left it at that."
                        )
                    ),
                TickOff(var stop) when stop is null || stop == next => Tick(context, today, today.NextIndex + 1),
                SkipStop(var stop) when stop is null || stop == next => Skip(context, today),
                TakeBackTick(var stop) when stop == next && today.NextIndex > 0 => Ticks.NeedsReplanning(today)
                    ? context.Unchanged().Queue(new Job.TakeBack(today.Trip.Number, today.Day.Date, today.NextIndex))
                    : Untick(context, today, Placing.OverTapped),
                SwitchWay(var stop, var mode) when stop == next => SwitchingWays.Take(context, today, mode),
                TickOffUpTo(var name) => RoadMenu.DoneUpTo(context, today, name),
                ShowRoadMenu => context.Unchanged().Send(RoadMenu.More(context.City, today), Card.Menu),
                ChooseDelay => context.Unchanged().Redraw(RoadMenu.Delays(today), Card.Menu),
                RunningLate(var minutes) => RoadMenu.Late(context, today, minutes),
                Tired => context.AskFor(today.Trip, new Change.Tired(today.Day.Date)),
                ChooseStop => context.Unchanged().Redraw(RoadMenu.Stops(today), Card.Menu),
                ArrivedAt(var stop) when IsAhead(today, stop) && today.Day.Stops[stop.Index] is var reached => Tick(
                    context,
                    today,
                    stop.Index,
                    $"📍 {Words.Name(reached)}",
                    reached.Place
                ),
                TickOff or SkipStop or TakeBackTick or SwitchWay when IsOtherParties(today, intent) => context
                    .Unchanged()
                    .Tell(T("That is for the other party. /today shows your own day.")),
                TickOff or SkipStop or TakeBackTick or ArrivedAt or SwitchWay => Outdated(context, today),
                _ => throw new ArgumentOutOfRangeException(
                    nameof(intent),
                    intent.GetType().Name,
                    "No feature takes it."
                ),
            };
    }

    /// <summary>A later tick, or the same tap again, leaves nothing to do.</summary>
    public static Reply TakeBack(Context context, Job.TakeBack job) =>
        context.Trip(job.Trip) is { } trip
        && TripDay.Of(trip, context) is { } today
        && (today.Day.Date, today.NextIndex) == (job.Date, job.Stop)
            ? Untick(context, today, Placing.OverCard)
            : context.Unchanged();

    private static bool IsAhead(TripDay today, StopTag stop) =>
        stop.Index >= today.NextIndex
        && stop.Index < today.Day.Stops.Count
        && stop == StopTag.Of(today.Day, stop.Index);

    private static bool IsOtherParties(TripDay today, DayIntent intent) =>
        today.Day.Split is { } split
        && split.IsApart(today.NextIndex)
        && split.Turned() is var theirs
        && StopTag.OfNext(today.With(today.Trip with { Plan = today.Plan.With(theirs) })) is var next
        && intent switch
        {
            TickOff(var stop) => stop == next,
            SkipStop(var stop) => stop == next,
            TakeBackTick(var stop) => stop == next,
            SwitchWay(var stop, _) => stop == next,
            _ => false,
        };

    // Two friends who type /done together mean the same stop.
    private static bool HasJustBeenTicked(Context context, TripDay today) =>
        today is { NextIndex: > 0, Trip.Progress.LastTick: { } tick }
        && context.IsGroup
        && tick.By != context.Sender?.Id
        && context.Now - tick.At < Together;

    private static Reply Skip(Context context, TripDay today) =>
        today.Next switch
        {
            Visit visit => context.AskFor(today.Trip, new Change.Skip(visit.SightId)),
            // The way on was to start at the eatery, so the day is timed anew.
            Meal { Eatery: not null, Purpose: { } meal } when !Safety.Now(context).MustStayInside => context.AskFor(
                today.Trip,
                new Change.SkipMeal(today.Day.Date, meal)
            ),
            _ => Tick(context, today, today.NextIndex + 1, $"⏭ {Words.Name(today.Next)}"),
        };

    /// <summary>Changes nothing, and redraws the stop that is next now.</summary>
    private static Reply Outdated(Context context, TripDay today) =>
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
        text ??= $"✓ {Words.List(today.Day.Stops.Take(count).Skip(today.NextIndex).Select(Words.Name))}";
        var reply = context
            .Unchanged()
            .Save(after)
            .Redraw(Screen.Of(Signature.After(text, context, after)), Card.NextStop)
            .Queue(new Job.CheckNextStop(today.Trip.Number, today.Day.Date, count));

        // Where the group parts, the other party needs its way too.
        return
            today.Day.Split is { } split
            && today.NextIndex < split.Parts
            && split.IsApart(count)
            && PartyTurn.OneOfTheOthers(after, split) is { } other
            ? reply.Queue(new Job.CheckNextStop(today.Trip.Number, today.Day.Date, split.Parts) { Viewer = other })
            : reply;
    }

    // It may have been lifted since the last reading.
    private static Reply CheckAgain(Context context, TripDay today) =>
        context
            .Unchanged()
            .Queue(new Job.CheckNextStop(today.Trip.Number, today.Day.Date, today.NextIndex) { FollowsDanger = true });

    private static Reply Untick(Context context, TripDay today, Placing placing)
    {
        var after = today.With(Ticks.TakeBack(context, today));
        var lost = today.Plan.Visits.Where(stop => !after.Plan.Visits.Any(stop.IsSameAs)).Select(Words.Name).ToList();
        var remark = lost.Count == 0 ? null : (Line)T($"There is no longer time today for {Words.List(lost)}.");
        var reply = context.Unchanged().Save(after.Trip);
        var card = NextStopCard.Draw(
            context,
            after,
            remarks:
            [
                remark,
                Signature.Of(context, after.Trip).Any()
                    ? Line.Italic(Signature.After(T("↩️ Previous stop"), context, after.Trip))
                    : null,
            ]
        );
        return placing == Placing.OverCard ? reply.Update(card, Card.NextStop) : reply.Redraw(card, Card.NextStop);
    }
}
