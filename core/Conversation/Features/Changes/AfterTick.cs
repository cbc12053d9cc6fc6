using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>
/// What follows a tick, once the weather is known: shelter, a swap, new times, or simply the next stop.
/// </summary>
internal static class AfterTick
{
    public static Reply Show(Context context, Job.CheckNextStop job, Forecast forecast)
    {
        if (
            context.Trip(job.Trip) is not PlannedTrip trip
            || TripDay.Of(trip, context) is not { } today
            || today.Day.Date != job.Date
        )
        {
            // The day has ended, or the trip has changed, since this was asked for.
            return job.ShowsDay ? TripCard.AskForToday(context) : context.Unchanged();
        }

        // A later tick has its own check on the way.
        if (today.NextIndex != job.Stop && !job.ShowsDay)
        {
            return context.Unchanged();
        }

        var weather = forecast.At(context.Now);
        if (Safety.Now(context).MustStayInside)
        {
            return context.Unchanged().Send(NextStopCard.Draw(context, today, weather), Card.NextStop);
        }

        if (job.ShowsDay)
        {
            return WholeDay(context, today, forecast);
        }

        if (job.FollowsDanger)
        {
            return context
                .Unchanged()
                .Say(T("The danger is over. Nothing was ticked off while it lasted."))
                .Then(Show(context, job with { FollowsDanger = false }, forecast));
        }

        bool IsSpoiled(TripDay day) => !job.BravesRain && IndoorSwaps.IsSpoiled(day.Next, weather, trip.Request.Style);
        Reply? Swap(TripDay day) =>
            IsSpoiled(day) && day.Next is Visit wet
                ? RainSwap.Offer(context, day, new(wet.SightId, []), forecast)
                : null;
        Reply Next(TripDay day, params string[] remarks) =>
            context
                .Unchanged()
                .Send(NextStopCard.Draw(context, day, weather, [.. remarks.Select(text => (Line)text)]), Card.NextStop);
        var jeopardy = DeadlineLines.InJeopardy(context.City, today, isSettingOut: true);
        if (jeopardy is [] && Swap(today) is { } swap)
        {
            return swap;
        }

        // In rain a long walk becomes a ride, if that is there as soon.
        if (
            weather.Condition.FeltBy(trip.Request.Style.WeatherSensitive) > Condition.Drizzle
            && RideInstead(context, today) is { } ride
        )
        {
            var sheltered = today.Day with
            {
                Stops =
                [
                    .. today.Day.Stops.Select(
                        (stop, index) => index == today.NextIndex ? stop with { Travel = ride } : stop
                    ),
                ],
            };
            var riding = trip.WithPlan(today.Plan.With(sheltered));
            return context.Unchanged().Save(riding).Then(Show(context with { Trips = [riding] }, job, forecast));
        }

        var onTime =
            Math.Abs(today.Drift) <= TripDay.NoticeableMinutes
            && new WaysOn(context.City, today).Delay <= TripDay.NoticeableMinutes
            && today.Here.IsAt(today.Day.PlaceBefore(today.NextIndex));
        Reply Onward(TripDay day, params string[] remarks) =>
            !job.BravesRain && SecondChances.ForToday(context with { Trips = [day.Trip] }, day, forecast) is { } offer
                ? Next(day, remarks).Then(offer)
                : Next(day, remarks);

        if (onTime || today.Minute < today.Day.Hours.Start - ClockTime.Hour || today.Next.Kind == StopKind.End)
        {
            return Onward(today);
        }

        var revised = new Repairs(context, trip, forecast).CatchUp(today);
        var changes = Difference.Between(today.Plan, revised.Plan);
        if (changes.Count == 0 && !Difference.NewTaxis(today.Plan, revised.Plan).Any())
        {
            return Onward(today);
        }

        // New times need no yes; a stop that goes, comes or changes places does.
        if (Difference.Outline(revised.Plan) == Difference.Outline(today.Plan))
        {
            var retimed = today.With(trip.WithPlan(revised.Plan));
            string[] lateness = [.. OfferWords.Lateness(revised.Plan, today.Day.Date)];
            string[] troubles =
            [
                .. Difference
                    .Reordered(today.Plan, revised.Plan)
                    .Select(one => T($"➡️ {Words.ShortName(one.Stop)} moves to {Words.Time(one.Stop.Start)}")),
                .. OfferWords.Eateries(changes),
                .. Difference.NewTaxis(today.Plan, revised.Plan).Select(OfferWords.WayTo),
            ];
            var remark = today.Drift switch
            {
                > TripDay.NoticeableMinutes when troubles.Length + lateness.Length > 0 => T(
                    $"You are {Words.Duration(today.Drift)} behind, so I re-timed today."
                ),
                > TripDay.NoticeableMinutes => T(
                    $"You are {Words.Duration(today.Drift)} behind, so I re-timed today. Everything still fits."
                ),
                < -TripDay.NoticeableMinutes when retimed.Next.Start < today.Next.Start => T(
                    $"You are {Words.Duration(-today.Drift)} ahead, so I re-timed today."
                ),
                _ => "",
            };
            return context
                .Unchanged()
                .Save(retimed.Trip)
                .Then(
                    Swap(retimed)
                        ?? Onward(
                            retimed,
                            [
                                .. lateness.Where(_ =>
                                    DeadlineLines.InJeopardy(context.City, retimed, isSettingOut: true) is []
                                ),
                                .. troubles.Prepend(remark).Where(text => text.Length > 0),
                            ]
                        )
                );
        }

        if (jeopardy is [var verdict, ..])
        {
            return Offers.Show(context, trip, new Change.CatchUp(), revised, weather, notice: verdict);
        }

        return today.Drift < 0 && changes.All(one => one.Before is not null)
            ? Onward(today)
            : Next(today, T("If you keep to your plan:"))
                .Then(Offers.Show(context, trip, new Change.CatchUp(), revised, weather));
    }

    private static Leg? RideInstead(Context context, TripDay today)
    {
        var from = today.Day.PlaceBefore(today.NextIndex);
        var next = today.Next;
        var dry = context
            .City.TravelFor(today.Trip.Request)
            .ArrivingBy(from, next.Place ?? from, today.Day.Date, next.Travel.Arrives, keepDry: true);
        return
            !next.Travel.Rides.Any() && dry.Rides.Any() && dry.Departs >= Math.Min(next.Travel.Departs, today.Departure)
            ? dry
            : null;
    }

    private static Reply WholeDay(Context context, TripDay today, Forecast forecast)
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
                        .. DeadlineLines.InJeopardy(context.City, today, isSettingOut: false),
                        .. ClosedStops.Lines(context, today.Trip, today.Day),
                        .. DayCards.Own(context, today.Trip, plan, today.Index, today.NextIndex),
                    ])
                    .WithButtons(Buttons.OfDay(today.Trip, today.Day)) with
                {
                    LeadsOut = true,
                }
            )
            .Send(NextForViewer(context, today), Card.NextStop);
    }

    private static Screen NextForViewer(Context context, TripDay today)
    {
        if (Absence.Of(context, today, context.Viewer) is { } absence)
        {
            return AbsenceCard.Draw(context, today, absence);
        }

        var group = context.AttendanceOf(today.Trip);
        var sitsOut = group.Members.Any(member =>
            member.Key == context.Viewer && group.PartOf(member, today.Day, today.NextIndex) == Part.SitsOut
        );
        return NextStopCard.Draw(
            context,
            today,
            remarks: [sitsOut ? Line.Bold(T("You have free time while the others go in.")) : null]
        );
    }
}
