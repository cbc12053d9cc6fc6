using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>
/// Brings an earlier plan back for whatever is still ahead. What has passed or is ticked off stays as it is.
/// </summary>
internal sealed class Restoration(Context context, PlannedTrip trip, Forecast forecast)
{
    /// <summary>A change this recent was made from where the travellers still are.</summary>
    private static readonly Duration JustNow = Duration.FromMinutes(10);

    private readonly TripDay? today = TripDay.Of(trip, context);
    private readonly Plan current = trip.Plan;

    private LocalDate FirstOpenDate => today?.Day.Date ?? context.Today;

    private int Minute => ClockTime.MinuteOf(context.LocalNow, FirstOpenDate);

    /// <returns>Null where the earlier dates have passed, or would move days that have begun.</returns>
    public RevisedTrip? Of(RevisedTrip earlier, Edition edition)
    {
        var first = earlier.Request.Days[0].Date;
        var last = earlier.Request.Days[^1].Date;
        var movesDates = first != trip.FirstDate;
        if (last < FirstOpenDate || (movesDates && (trip.HasBegun || first < FirstOpenDate)))
        {
            return null;
        }

        var isJustMade =
            edition.At is { } at && context.Now - at <= JustNow && at.InZone(context.City.Zone).Date == context.Today;
        var hasSameTicks = current.Days.All(day =>
            IsSame(
                day.Stops.Take(trip.StopsDone(day.Date)),
                earlier.Plan.On(day.Date)?.Stops.Take(trip.StopsDone(day.Date))
            )
        );
        if (edition.Ticks == trip.Ticks && hasSameTicks && (isJustMade || !RewritesThePast(earlier.Plan)))
        {
            return earlier;
        }

        // A trip that returns to other dates has not begun, so nothing of it is behind the travellers.
        var resumePoint = movesDates ? null : today?.Presumed();
        var start = movesDates ? earlier : AroundThePast(earlier, resumePoint);
        start = resumePoint is null ? StartingNow(start) : start;
        var replanner = new Replanner(
            context.City,
            start.Request,
            forecast.Observed(context.Now),
            FirstOpenDate,
            resumePoint
        );
        return start with
        {
            Plan = replanner.Replan(start.Plan, new(FirstOpenDate, Stability.Restore) { Reach = TripRequest.MostDays }),
        };
    }

    private static bool IsSame(IEnumerable<Stop> stops, IEnumerable<Stop>? others) =>
        stops
            .Select(stop => (stop.Kind, stop.Place?.Id, stop.Hours))
            .SequenceEqual((others ?? []).Select(stop => (stop.Kind, stop.Place?.Id, stop.Hours)));

    private bool HasPassed(LocalDate date, int minute) =>
        date < FirstOpenDate || (date == FirstOpenDate && minute < Minute);

    private bool RewritesThePast(Plan earlier) =>
        earlier.Days.Any(day =>
            !IsSame(
                day.Stops.Where(stop => HasPassed(day.Date, stop.Start)),
                current.On(day.Date)?.Stops.Where(stop => HasPassed(day.Date, stop.Start))
            )
        );

    private RevisedTrip StartingNow(RevisedTrip start)
    {
        var now = ClockTime.RoundUp(Minute, 5);
        DayRequest Later(DayRequest day) =>
            day.Date == FirstOpenDate && day.Hours.Start < now
                ? day with
                {
                    Hours = new(now, Math.Max(now + 1, day.Hours.End)),
                }
                : day;

        return start with
        {
            Request = start.Request with { Days = [.. start.Request.Days.Select(Later)] },
        };
    }

    private RevisedTrip AroundThePast(RevisedTrip earlier, ResumePoint? resumePoint)
    {
        var done = resumePoint?.Done ?? [];
        var seen = current
            .Days.Where(day => day.Date < FirstOpenDate)
            .SelectMany(day => day.Visits)
            .Concat(done.OfType<Visit>())
            .ToList();

        // A sight cannot go back to a day that is over, so it stays where the change has put it.
        var stranded = earlier.Plan.Days.Where(day => day.Date < FirstOpenDate).SelectMany(day => day.Visits).ToList();
        PlanDay Merged(PlanDay day)
        {
            if (day.Date < FirstOpenDate)
            {
                return current.On(day.Date) ?? day with { Stops = [day.Stops[^1]], Theme = null };
            }

            var behind = day.Date == resumePoint?.Date ? done : [];
            var staying = current.On(day.Date)?.Visits.Where(stop => stranded.Exists(stop.IsSameAs)) ?? [];
            var ahead = day
                .Stops.SkipLast(1)
                .Concat(staying)
                .Where(stop => !seen.Exists(stop.IsSameAs) && !behind.Any(stop.IsSameAs));
            return day with { Stops = [.. behind, .. ahead.OrderBy(stop => stop.Start), day.Stops[^1]] };
        }

        DayRequest Asked(DayRequest day) =>
            trip.Request.Days.FirstOrDefault(now => now.Date == day.Date) switch
            {
                { } now when day.Date < FirstOpenDate => now,
                { } now when day.Date == FirstOpenDate && done.Count > 0 => day with
                {
                    From = now.From,
                    Hours = new(now.Hours.Start, Math.Max(now.Hours.Start + 1, day.Hours.End)),
                },
                _ => day,
            };

        bool IsBehind(Booking booking) =>
            HasPassed(booking.Date, booking.Hours.Start)
            || (
                booking.Date == FirstOpenDate
                && done.Any(stop => stop.Kind == StopKind.Booking && stop.Hours == booking.Hours)
            );

        List<Booking> bookings =
        [
            .. trip.Request.Bookings.Where(IsBehind),
            .. earlier.Request.Bookings.Where(booking => !IsBehind(booking)),
        ];
        return new(
            earlier.Plan with
            {
                Days = [.. earlier.Plan.Days.Select(Merged)],
            },
            earlier.Request with
            {
                Days = [.. earlier.Request.Days.Select(Asked)],
                Bookings = bookings,
            },
            earlier.Answers with
            {
                Bookings = bookings,
            }
        );
    }
}
