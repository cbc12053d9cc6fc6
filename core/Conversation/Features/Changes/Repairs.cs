using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>Turns each kind of change into a request for the <see cref="Replanner"/>.</summary>
internal sealed class Repairs(Context context, PlannedTrip trip, Forecast forecast)
{
    private const int DaysForWeather = 5;

    private readonly TripDay? today = TripDay.Of(trip, context);
    private readonly RevisedTrip current = new(trip.Plan, trip.Request, trip.Answers);
    private readonly Forecast weather = forecast.Observed(context.Now);

    private Plan Plan => current.Plan;
    private LocalDate FirstOpenDate => today?.Day.Date ?? context.Today;

    /// <returns>Null where the change no longer applies, or nothing can stand in.</returns>
    public RevisedTrip? WorkOut(Change change) =>
        change switch
        {
            Change.Late late when late.Date == today?.Day.Date => Late(today, late.Minutes),
            Change.CatchUp when today is not null => CatchUp(today),
            Change.Tired tired when tired.Date == today?.Day.Date => Tired(today),
            Change.Way(var date, var way) when date == today?.Day.Date && today.Next.Place?.IsAt(way.To) == true =>
                Replan(current with { Request = trip.Request.With(way) }, new(date, Stability.Time), today.ResumePoint),
            Change.Skip(var sight) when today?.Next is Visit next && next.Place.Id == sight => Skip(today, sight),
            Change.Shelter shelter when today?.Next is Visit next && next.Place.Id == shelter.Sight => Shelter(
                today,
                shelter
            ),
            Change.Weather(var date) when trip.LastDate >= FirstOpenDate => ForWeather(
                LocalDate.Max(date, FirstOpenDate)
            ),
            Change.Remove(var sight) when Ahead(sight) is { } day => Edit(
                Declining(current, sight),
                new(day.Date, Stability.Edit),
                sight
            ),
            Change.Replace { With: { } standIn } replace when Ahead(replace.Sight) is { } day => Trade(
                day,
                replace.Sight,
                standIn
            ),
            Change.Replace replace when Ahead(replace.Sight) is { } day => Replace(day, replace),
            Change.Put put when CanPut(put.Sight) && put.Date >= FirstOpenDate && Plan.On(put.Date) is not null =>
                Timed(Put(current, put), put),
            Change.Redo redo when redo.Date >= FirstOpenDate && Plan.On(redo.Date) is { } day => Redo(day, redo),
            Change.Reframe reframe => Reframe(reframe),
            Change.Recover(var chances) => Recover(chances),
            _ when HandEdits.Of(context.City, trip, change, FirstOpenDate) is var (edited, asked, subject) => ByHand(
                edited,
                asked,
                subject
            ),
            _ => null,
        };

    private static RevisedTrip Declining(RevisedTrip start, string sight) =>
        Wishing(start with { Plan = start.Plan with { Declined = [.. start.Plan.Declined.Union([sight])] } }, wishes =>
            wishes.Insists(sight) ? wishes with { MustVisit = [.. wishes.MustVisit.Except([sight])] } : wishes
        );

    private static RevisedTrip Wishing(RevisedTrip trip, Func<Wishes, Wishes> change) =>
        trip with
        {
            Request = trip.Request with { Wishes = change(trip.Request.Wishes) },
            Answers = trip.Answers with { Wishes = change(trip.Answers.Wishes) },
        };

    /// <summary>The day of a visit that is neither ticked off nor in the past.</summary>
    private PlanDay? Ahead(string sight) =>
        Plan.DayOf(sight) is { } day && day.Date >= FirstOpenDate && !trip.SightsSeen.Contains(sight) ? day : null;

    private bool CanPut(string sight) =>
        context.City.Find(sight) is not null && (Plan.DayOf(sight) is null || Ahead(sight) is not null);

    private RevisedTrip Replan(
        RevisedTrip start,
        ReplanRequest asked,
        ResumePoint? resumePoint,
        LocalDate? firstOpen = null
    ) =>
        start with
        {
            Plan = new Replanner(context.City, start.Request, weather, firstOpen ?? FirstOpenDate, resumePoint).Replan(
                start.Plan,
                asked
            ),
        };

    // An edit of another day leaves today alone, where unticked stops may be seen or missed: only the traveller knows.
    private RevisedTrip Edit(RevisedTrip start, ReplanRequest asked, string? sight = null)
    {
        if (today is null)
        {
            return Replan(start, asked, null);
        }

        if (asked.Date == today.Day.Date || (sight is not null && Plan.DayOf(sight)?.Date == today.Day.Date))
        {
            return Replan(start, asked, today.Presumed(before: sight));
        }

        return Replan(start, asked, null, today.Day.Date.PlusDays(1));
    }

    private RevisedTrip Late(TripDay day, int minutes)
    {
        var date = day.Day.Date;
        var hours = day.Day.Hours;
        if (
            day.NextIndex > 0
            || day.Day.ArrivalMinutes == 0
            || day.Minute > hours.Start + minutes + day.Day.ArrivalMinutes
            || minutes >= hours.Minutes
        )
        {
            // The last hour of someone who is tired is delayed too.
            var delayed = Plan.With(
                day.Day with
                {
                    EasyFrom = day.Day.EasyFrom > day.Minute - minutes ? day.Day.EasyFrom + minutes : day.Day.EasyFrom,
                }
            );
            return Replan(current with { Plan = delayed }, new(date, Stability.Time), day.Delayed(minutes));
        }

        // A late ferry moves the arrival itself, formalities and all.
        var later = current with
        {
            Request = trip.Request with
            {
                Days =
                [
                    .. trip.Request.Days.Select(asked =>
                        asked.Date == date ? asked with { Hours = hours with { Start = hours.Start + minutes } } : asked
                    ),
                ],
            },
            Answers = trip.Answers with
            {
                Arrival =
                    day.Index == 0 && trip.Answers.Arrival is { } arrival
                        ? arrival with
                        {
                            Minute = arrival.Minute + minutes,
                        }
                        : trip.Answers.Arrival,
            },
        };
        return Replan(later, new(date, Stability.Time), null);
    }

    public RevisedTrip CatchUp(TripDay day) =>
        Replan(
            current,
            new(day.Day.Date, day.Drift < 0 ? Stability.Ahead : Stability.Time) { Returns = day.Drift < 0 },
            day.ResumePoint
        );

    private RevisedTrip Tired(TripDay day)
    {
        // Whoever says it a second time wants no further sight at all.
        var resumePoint = day.Day.EasyFrom is null ? day.Presumed() : day.ResumePoint;
        var end = day.Departure + (day.Day.EasyFrom is null ? EasyDay.MinutesLeft : 0);

        // A long visit that is under way ends then too.
        if (
            resumePoint.Done is [.., Visit visit]
            && Math.Max(end, visit.Start + (context.City.Find(visit.SightId)?.VisitMin ?? 0)) is var leaving
            && leaving < Math.Min(visit.End, resumePoint.Minute)
            && resumePoint.Done.Count > day.NextIndex
        )
        {
            resumePoint = resumePoint with
            {
                Done = [.. resumePoint.Done.SkipLast(1), visit with { End = leaving }],
                Minute = leaving,
            };
        }

        var easy = day.Day with { EasyFrom = end };
        return Replan(current with { Plan = Plan.With(easy) }, new(day.Day.Date, Stability.Time), resumePoint);
    }

    private RevisedTrip Skip(TripDay day, string sight) =>
        Replan(Declining(current, sight), new(day.Day.Date, Stability.Ahead) { Returns = true }, day.ResumePoint);

    private RevisedTrip? Shelter(TripDay day, Change.Shelter change)
    {
        var swaps = IndoorSwaps.Find(context.City, trip.Request, Plan, day.ResumePoint).ToList();
        foreach (var swap in swaps.OrderBy(one => change.Shown.Contains(one.Place.Id)).Take(3))
        {
            // The stops that the swap cannot fit stay in the day, so that the repair looks for another place for them.
            var stops = swap
                .Day.Stops.SkipLast(1)
                .Select(stop => stop is Visit visit && visit == swap.Visit ? visit with { Locked = true } : stop)
                .Concat(swap.Dropped)
                .Append(swap.Day.Stops[^1]);
            var swapped = Plan.With(swap.Day with { Stops = [.. stops] }) with
            {
                Missed = [.. Plan.Missed.Union([change.Sight])],
            };
            var revised = Replan(
                current with
                {
                    Plan = swapped,
                },
                new(day.Day.Date, Stability.Swap) { Returns = true },
                day.ResumePoint
            );
            if (revised.Plan.Days[day.Index].Stops[day.NextIndex].Place?.Id == swap.Place.Id)
            {
                return revised with { Plan = revised.Plan.WithLock(swap.Place.Id, false), StandIn = swap.Place.Id };
            }
        }

        return null;
    }

    private RevisedTrip ForWeather(LocalDate date)
    {
        // On a day when it was dangerous to be out, whatever was not ticked off was missed.
        var struck = Plan
            .Days.Where(day => day.Date < FirstOpenDate && trip.Progress.StormDays.Contains(day.Date))
            .Aggregate(Plan, (plan, day) =>
            {
                var missed = day.Stops.Skip(trip.StopsDone(day.Date)).OfType<Visit>().ToList();
                return plan.With(day with { Stops = [.. day.Stops.Except(missed)], Theme = null }) with
                {
                    Missed = [.. plan.Missed.Union(missed.Select(stop => stop.SightId))],
                };
            });

        // Once a day is under way, its weather changes that day alone. Only a storm reshapes the rest.
        var isTodays = date == today?.Day.Date && today.Presumed().Done.Count > 0 && trip.Progress.StormDays.Count == 0;
        var asked = new ReplanRequest(date, Stability.Weather)
        {
            Returns = true,
            Reach = isTodays ? 1 : DaysForWeather,
        };
        return Replan(current with { Plan = struck }, asked, today?.Presumed());
    }

    private RevisedTrip? Replace(PlanDay day, Change.Replace change)
    {
        var index = day.Stops.Index().First(entry => entry.Item is Visit visit && visit.SightId == change.Sight).Index;
        var resumePoint = today?.Day.Date == day.Date ? today.Presumed(before: change.Sight) : null;
        var outlook = DayOutlook.Of(weather, context.City.Zone, day.Date, day.Hours);
        if (
            Substitutes
                .For(context.City, trip.Request, Plan, day, index, resumePoint, outlook)
                .OrderBy(stop => change.Shown.Contains(stop.Place.Id))
                .FirstOrDefault()
            is not { } substitute
        )
        {
            return null;
        }

        var replaced = Plan.With(day.WithStandIn(day.Stops[index], substitute));
        var revised = Replan(
            Declining(current with { Plan = replaced }, change.Sight),
            new(day.Date, Stability.Edit),
            resumePoint
        );
        return revised.Plan.Includes(substitute.SightId) ? revised with { StandIn = substitute.Place.Id } : null;
    }

    private RevisedTrip? Trade(PlanDay day, string sight, string standIn) =>
        CanPut(standIn)
        && Put(Declining(current, sight), new(standIn, day.Date)) is var revised
        && revised.Plan.DayOf(standIn)?.Date == day.Date
            ? revised with
            {
                StandIn = standIn,
            }
            : null;

    private RevisedTrip Timed(RevisedTrip placed, Change.Put put)
    {
        if (
            put.Start is null
            || placed.Plan.On(put.Date)?.Visits.FirstOrDefault(stop => stop.SightId == put.Sight) is not { } visit
        )
        {
            return placed;
        }

        var retime = new Change.Retime(put.Date, visit.Id, new(put.Start, null));
        var timed = new Repairs(
            context,
            trip with
            {
                Plan = placed.Plan,
                Request = placed.Request,
                Answers = placed.Answers,
            },
            forecast
        ).WorkOut(retime);
        return timed is not null && HandEdits.IsMet(placed.Plan, timed.Plan, retime) ? timed : placed;
    }

    private RevisedTrip Put(RevisedTrip start, Change.Put put)
    {
        var wanted = Plan.Includes(put.Sight)
            ? start
            : Wishing(start, wishes =>
                wishes with
                {
                    MustVisit = [.. wishes.MustVisit.Union([put.Sight])],
                    AvoidedPlaces = [.. wishes.AvoidedPlaces.Except([put.Sight])],
                }
            );
        var source = Plan.DayOf(put.Sight);
        var freed = source?.WithEachStop(stop =>
            stop is Visit visit && visit.SightId == put.Sight
                ? visit with
                {
                    Wished = visit.Wished?.WithoutStart(),
                }
                : stop
        );
        var plan = (freed is null ? start.Plan : start.Plan.With(freed)) with
        {
            Declined = [.. start.Plan.Declined.Except([put.Sight])],
        };
        var asked = new ReplanRequest(put.Date, Stability.Fit)
        {
            Pinned = put.Sight,
            Reach =
                Plan.Includes(put.Sight) && source?.Date != put.Date && (source is not null || Plan.IsSplit) ? 2 : 1,
        };
        var revised = Edit(wanted with { Plan = plan }, asked, put.Sight);
        var firstWhole = today is null ? FirstOpenDate : FirstOpenDate.PlusDays(1);
        return revised with
        {
            Detour = Detours.Of(context.City, revised.Request, revised.Plan, context.City[put.Sight], firstWhole),
        };
    }

    private RevisedTrip ByHand(Plan edited, ReplanRequest asked, Stop subject)
    {
        var revised = Replan(
            HandEdits.WithEvening(context.City, current with { Plan = edited }, asked.Date),
            asked,
            asked.Date == today?.Day.Date ? today.Presumed(subject) : null,
            asked.Date
        );
        var isNew = Plan.On(asked.Date)?.Stops.Any(subject.IsSameAs) == false;
        var lengthens = revised.Plan.TravelMinutes - Plan.TravelMinutes >= Detours.LongMinutes;
        return subject.Place is { } place && (isNew || lengthens)
            ? revised with
            {
                Detour = isNew
                    ? Detours.Of(context.City, revised.Request, revised.Plan, asked.Date, place)
                    : new(revised.Plan.TravelMinutes - Plan.TravelMinutes, null),
            }
            : revised;
    }

    // Today takes a sight back only into spare time. A later day may trade a lesser one for it.
    private RevisedTrip? Recover(IReadOnlyList<Chance> asked)
    {
        List<Chance> chances =
        [
            .. asked.Where(chance => chance.Date >= FirstOpenDate && Plan.Missed.Contains(chance.Sight)),
        ];
        if (chances.Count == 0)
        {
            return null;
        }

        var first = chances.Min(chance => chance.Date);
        var revised =
            first == today?.Day.Date
                ? Replan(current, new(first, Stability.Ahead) { Chances = chances }, today.Presumed())
                : Replan(
                    current,
                    new(first, Stability.Trade) { Chances = chances, Reach = DaysForWeather },
                    null,
                    first
                );
        return SecondChances.Merged(context.City, current, revised.Plan, mayLose: first != today?.Day.Date);
    }

    private RevisedTrip Redo(PlanDay day, Change.Redo redo)
    {
        var done = today?.Day.Date == day.Date ? today.Presumed().Done.Count : 0;
        var loose = day
            .Stops.Skip(done)
            .OfType<Visit>()
            .Where(stop => !stop.Locked && !trip.Request.MustVisits.Contains(stop.SightId))
            .ToList();
        var emptied = Plan.With(day with { Stops = [.. day.Stops.Except(loose)] });
        return Edit(
            current with
            {
                Plan = emptied,
            },
            new(day.Date, Stability.Ahead)
            {
                Open = [day.Date],
                Tried = [.. loose.Select(stop => stop.SightId), .. redo.Tried],
            }
        );
    }

    private RevisedTrip? Reframe(Change.Reframe change) =>
        Reframing.Of(context, trip, change, today) is var (reframed, open)
            ? Replan(
                reframed,
                new(
                    LocalDate.Max(reframed.Request.Days[0].Date, FirstOpenDate),
                    reframed.Request.Days[0].Date == trip.FirstDate ? Stability.Edit : Stability.Redate
                )
                {
                    Reach = TripRequest.MostDays,
                    Open = open,
                },
                reframed.Plan.On(FirstOpenDate) is null ? null : today?.Presumed()
            )
            : null;
}
