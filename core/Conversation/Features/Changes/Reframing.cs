using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using NodaTime;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>Lays a plan's days onto new dates, hotels and bookings, for a repair to finish.</summary>
internal static class Reframing
{
    /// <returns>
    /// With the dates that no earlier day fills. Null where the change would cut off days that have begun, or book the
    /// past.
    /// </returns>
    public static (RevisedTrip Trip, IReadOnlyList<LocalDate> Open)? Of(
        Context context,
        PlannedTrip trip,
        Change.Reframe change,
        TripDay? today
    )
    {
        var answers = Merge(trip.Answers, change.Before, change.After);
        var plan = trip.Plan;
        var firstOpen = today?.Day.Date ?? context.Today;
        var hasBegun = trip.HasBegun || (trip.FirstDate < firstOpen && answers.FirstDate == trip.FirstDate);
        var asked = answers.ToRequest(context.City, context.LocalNow);
        if (
            PassedBooking(context, change) is not null
            || asked.Days[^1].Date < firstOpen
            || (hasBegun ? answers.FirstDate != trip.FirstDate : answers.FirstDate < firstOpen)
        )
        {
            return null;
        }

        var whole = answers.ToRequest(context.City, firstOpen.AtMidnight());
        DayRequest Kept(DayRequest day)
        {
            if (trip.Request.Days.FirstOrDefault(old => old.Date == day.Date) is not { } old || day.Date > firstOpen)
            {
                return day;
            }

            if (day.Date < firstOpen)
            {
                return old;
            }

            // Today keeps its usual end, and is not given a fresh outing's length from now.
            var end = Math.Max(old.Hours.End, whole.Days.First(usual => usual.Date == day.Date).Hours.End);
            return today?.Presumed().Done.Count > 0 || day.Hours.Start >= end
                ? day with
                {
                    From = old.From,
                    Hours = new(old.Hours.Start, end),
                }
                : day with
                {
                    Hours = day.Hours with { End = Math.Min(day.Hours.End, end) },
                };
        }

        var request = asked with
        {
            Days = [.. asked.Days.Select(Kept)],
            Members = trip.Request.Members,
            Ideas = trip.Request.Ideas,
            Ways = trip.Request.Ways,
        };

        var days = Redate(plan, [.. request.Days.Select(day => day.Date)]);
        return (
            new(
                plan with
                {
                    Days = days,
                    Warnings = [.. plan.Warnings.Where(warning => warning.Date is null || warning.Date < firstOpen)],
                },
                request,
                answers
            ),
            [.. request.Days.Select(day => day.Date).Except(days.Select(day => day.Date))]
        );
    }

    /// <summary>A trip that moves keeps the order of its days. Otherwise, and for its bookings, a day keeps its date where it can.</summary>
    public static IReadOnlyList<PlanDay> Redate(Plan plan, IReadOnlyList<LocalDate> dates)
    {
        var keepsOrder =
            dates.Count == plan.Days.Count
            && dates[0] != plan.Days[0].Date
            && !plan.Days.Any(day => dates.Contains(day.Date) && day.Stops.OfType<BookedStop>().Any());
        var moved = plan
            .Days.Where(day => keepsOrder || !dates.Contains(day.Date))
            .Zip(dates.Where(date => keepsOrder || plan.On(date) is null))
            .ToDictionary(pair => pair.First.Date, pair => pair.Second);
        return
        [
            .. plan.Days.Select(day =>
                moved.TryGetValue(day.Date, out var date)
                    ? day with
                    {
                        Date = date,
                        Weather = new() { Spells = [] },
                        EasyFrom = null,
                    }
                    : day
            ),
        ];
    }

    /// <summary>A new booking whose time has passed while the change was waiting.</summary>
    public static Booking? PassedBooking(Context context, Change.Reframe change) =>
        change
            .After.Bookings.Except(change.Before.Bookings)
            .FirstOrDefault(booking => context.HasPassed(booking.Date, booking.Hours.Start));

    // Someone else may have changed the trip while these questions were open, and that must not be lost.
    private static Answers Merge(Answers current, Answers before, Answers after)
    {
        T Pick<T>(Func<Answers, T> part) =>
            EqualityComparer<T>.Default.Equals(part(before), part(after)) ? part(current) : part(after);
        var merged = current with
        {
            FirstDate = Pick(answers => answers.FirstDate),
            DayCount = Pick(answers => answers.DayCount),
            EveryDay = Pick(answers => answers.EveryDay),
            Arrival = Pick(answers => answers.Arrival),
            Departure = Pick(answers => answers.Departure),
            Bookings =
            [
                .. current
                    .Bookings.Except(before.Bookings.Except(after.Bookings))
                    .Union(after.Bookings.Except(before.Bookings))
                    .OrderBy(booking => (booking.Date, booking.Hours.Start)),
            ],
        };
        return before
            .SingleDays.Keys.Union(after.SingleDays.Keys)
            .Aggregate(merged, (answers, day) => answers.WithFrame(day, Pick(one => one.FrameOf(day))));
    }
}
