using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>
/// A change is asked for, worked out, shown, and only then applied. An overtaken one is worked out again.
/// </summary>
internal static class Offers
{
    private const int Remembered = 4;
    private const int RememberedInAGroup = 12;

    private static readonly Duration ShortestLife = Duration.FromMinutes(3);
    private static readonly Duration LongestLife = Duration.FromHours(1);

    public static Reply Answer(Context context, Trip offering, OfferIntent answer)
    {
        if (offering is not PlannedTrip trip || trip.Progress.Offer(answer.Key) is not { Change: var change } offer)
        {
            return Answered(context);
        }

        var proposal = trip.Progress.Proposal is { } latest && latest.Key == answer.Key ? latest : null;
        return (change is Change.Reframe ? Roles.Refusal(context, trip, Role.Organiser) : null)
            ?? Motions.Weigh(context, trip, offer, answer, proposal, () =>
                Settle(context, trip, offer, answer, proposal)
            );
    }

    private static Reply Settle(
        Context context,
        PlannedTrip trip,
        Offered offer,
        OfferIntent answer,
        Proposal? proposal
    )
    {
        var change = offer.Change;
        var closed = trip.WithoutOffer(offer.Key);
        var reply = context.Unchanged().Save(closed);

        // A member's edit was shown to them alone, and stays so until it is applied.
        Reply AsShown(Reply some) =>
            trip.Group is null || change.IsOnTheRoad || change is Change.Recover ? some : some.Privately();
        return answer switch
        {
            DeclineOffer when change is Change.Shelter && TripDay.Of(closed, context) is { } today => reply
                .Redraw(Screen.Of(T("Kept as planned.")), Card.NextStop)
                .Queue(new Job.CheckNextStop(trip.Number, today.Day.Date, today.NextIndex) { BravesRain = true }),
            DeclineOffer => AsShown(
                reply.Redraw(
                    Screen.Of(T("Kept as planned.")).WithButtons(Buttons.WayOn(context, trip)),
                    OfferCard.Of(change)
                )
            ),
            AnotherOffer => AsShown(reply.Queue(new Job.Mend(trip.Number, Another(change, proposal)))),
            _ when proposal is not null && Holds(context, trip, proposal) => Apply(
                context,
                closed,
                change,
                proposal.Result
            ),
            _ => reply.Queue(
                new Job.Mend(trip.Number, change)
                {
                    Agreed = proposal is null ? offer.Outline ?? "" : OutlineOf(proposal.Result),
                }
            ),
        };
    }

    private static string OutlineOf(RevisedTrip revised) => ButtonId.Key(Difference.Outline(revised.Plan));

    /// <summary>The days as an offer would make them. One that was overtaken is worked out again first.</summary>
    public static Reply ShowDays(Context context, Trip offering, string key)
    {
        if (offering is not PlannedTrip trip || trip.ChangeOffered(key) is not { } change)
        {
            return Answered(context);
        }

        return trip.Progress.Proposal is { } proposal && proposal.Key == key && Holds(context, trip, proposal)
            ? context.Unchanged().Send(OfferCard.Days(context, trip, change, proposal), OfferCard.Of(change))
            : Roles.Refusal(context, trip, Role.Member)
                ?? context
                    .Unchanged()
                    .Save(trip.WithoutOffer(key))
                    .Queue(new Job.Mend(trip.Number, change) { Agreed = "" });
    }

    /// <summary>Follows <see cref="Replies.AskFor"/>, once the weather is known.</summary>
    public static Reply WorkOut(Context context, Job.Mend job, Forecast forecast)
    {
        var isUnasked = job is { Change: Change.Recover, Agreed: null };
        if (isUnasked && (context.Trip(job.Trip) is not PlannedTrip || Safety.Now(context).MustStayInside))
        {
            return context.Unchanged();
        }

        if (context.Trip(job.Trip) is not PlannedTrip trip)
        {
            return context.Unchanged().Say(T("That trip has no plan to change now. /trip shows where things stand."));
        }

        job = job with { Change = MealEdits.AsMeal(context, trip, job.Change) };
        var today = TripDay.Of(trip, context);
        var weather = forecast.At(context.Now);
        if (
            today is not null
            && Safety.Now(context).MustStayInside
            && job.Change
                is Change.Late
                    or Change.CatchUp
                    or Change.Tired
                    or Change.Skip
                    or Change.Way
                    or Change.Shelter
                    or Change.Weather
                    or Change.Recover
        )
        {
            return context.Unchanged().Send(NextStopCard.Draw(context, today, weather), Card.NextStop);
        }

        if (job.Change is Change.Shelter shelter && today is not null)
        {
            return RainSwap.Offer(context, today, shelter, forecast, job.Agreed);
        }

        var revised = new Repairs(context, trip, forecast).WorkOut(job.Change);
        if (OfferRefusals.For(context, trip, job.Change, revised, forecast) is not { } refusal)
        {
            return Show(context, trip, job.Change, revised!, weather, job.Agreed, isMotion: job.IsMotion);
        }

        if (isUnasked)
        {
            return context.Unchanged();
        }

        // In danger no stand-in is found for today, however many are open.
        var isForDanger =
            Safety.Now(context).MustStayInside
            && job.Change is Change.Replace(var sight, _)
            && trip.Plan.DayOf(sight)?.Date == context.Today;
        var remembering = job.Change is Change.AddOwn ? Remembering(context, trip, job.Change, revised: null) : null;
        var screen = isForDanger
            ? SafetyWords.StayInside(context)
            : SafetyWords
                .Heading(
                    context,
                    Screen.Of(refusal).Below(job.Change is Change.Weather ? SafetyWords.Indoors(context) : null)
                )
                .WithButtons([
                    .. AnotherTime(context, remembering ?? trip, job.Change),
                    Buttons.WayOn(context, trip),
                    Buttons.Edit(trip),
                ]);
        var reply = context.Unchanged().Send(screen, Card.Offer);
        return remembering is null ? reply : reply.Save(remembering);
    }

    /// <param name="agreed">The outline that the traveller said yes to, before it was overtaken.</param>
    public static Reply Show(
        Context context,
        PlannedTrip trip,
        Change change,
        RevisedTrip revised,
        WeatherNow weather,
        string? agreed = null,
        Line? notice = null,
        bool isMotion = false
    )
    {
        if (
            change is Change.Late or Change.CatchUp or Change.Tired or Change.Skip or Change.Way
            && ReachesShelterLate(context, trip, revised) is { } date
        )
        {
            var refusal = Screen.Of([
                .. SafetyWords.Cautions(context),
                T("That would leave you outside when it begins, so I have changed nothing."),
            ]);
            return context
                .Unchanged()
                .Send(refusal.WithButtons(Buttons.Rearrange(trip, date)) with { IsFleeting = true }, Card.Offer);
        }

        if (agreed == OutlineOf(revised))
        {
            return Apply(context, trip, change, revised, wasQueued: true);
        }

        var remembering = Remembering(context, trip, change, revised);
        var proposal = new Proposal(
            remembering.Progress.Offers[^1].Key,
            revised,
            trip.PlanVersion,
            trip.Ticks,
            ValidUntil(context, trip, change, revised),
            weather,
            Safety.Outline(context)
        );
        var offering = remembering.With(progress =>
            progress with
            {
                Proposal = proposal,
                ChancesOffered = SecondChances.Remembered(trip, change, revised.Plan),
            }
        );
        if (isMotion)
        {
            return Motions.Put(context, offering, offering.Progress.Offers[^1], proposal);
        }

        var screen = OfferCard.Draw(
            context,
            offering,
            change,
            proposal,
            agreed is null ? notice : T("Time has moved on or the plan has changed, so I worked this out again.")
        );
        return context.Unchanged().Save(offering).Send(screen, OfferCard.Of(change));
    }

    /// <summary>The offer that waits for an answer: as it was if it still holds, or else afresh.</summary>
    public static Reply? Resume(Context context)
    {
        if (
            context
                .TripsByRelevance.OfType<PlannedTrip>()
                .FirstOrDefault(trip =>
                    trip.Progress.Proposal is { } open
                    && trip.Progress.Offer(open.Key)?.By == context.Viewer
                    && open.PlanVersion == trip.PlanVersion
                    && open.Ticks == trip.Ticks
                    && context.Now - open.ValidUntil < Duration.FromHours(6)
                )
                is { Progress.Proposal: { } proposal } trip
            && trip.ChangeOffered(proposal.Key) is { } change
        )
        {
            return Holds(context.In(trip), trip, proposal)
                ? context
                    .Unchanged()
                    .Send(OfferCard.Draw(context.In(trip), trip, change, proposal), OfferCard.Of(change))
                : context.AskFor(trip, change).Save(trip.WithoutOffer(proposal.Key));
        }

        return null;
    }

    private static LocalDate? ReachesShelterLate(Context context, PlannedTrip trip, RevisedTrip revised) =>
        TripDay.Of(trip, context) is { } today
        && revised
            .Plan.On(today.Day.Date)
            ?.Stops.Skip(today.NextIndex)
            .FirstOrDefault(stop => stop.Purpose == Purpose.Shelter)
            is { } shelter
        && !Safety.Now(context).LeavesTimeUntil(ClockTime.InstantOf(today.Day.Date, shelter.Start, context.City.Zone))
            ? today.Day.Date
            : null;

    private static IEnumerable<Button> AnotherTime(Context context, PlannedTrip trip, Change change) =>
        change is Change.AddOwn
            ? [trip.Button(T("🕘 Time"), new TimeOwnStop(trip.Progress.Offers[^1].Key))]
            : from one in EditableStop.All(context, trip)
            where change is Change.Retime retime && (retime.Date, retime.Stop) == (one.Day.Date, one.Stop.Id)
            select trip.Button(T("🕘 Time"), new TimeStop(one.Key));

    private static PlannedTrip Remembering(Context context, PlannedTrip trip, Change change, RevisedTrip? revised)
    {
        Offered offer = new(ButtonId.Of(trip.Progress.OffersMade + 1), change);
        offer =
            trip.Group is null || revised is null
                ? offer
                : offer with
                {
                    By = context.Viewer,
                    Outline = OutlineOf(revised),
                    Touches = Motions.Touched(context, trip, revised),
                };

        // Members look at changes side by side, and that must not push out what the group is deciding.
        var kept = trip
            .Progress.Offers.GroupBy(one => one.Motion is null)
            .SelectMany(kind => kind.TakeLast(trip.Group is null ? Remembered - 1 : RememberedInAGroup));
        return trip.With(progress => progress with { OffersMade = progress.OffersMade + 1, Offers = [.. kept, offer] });
    }

    private static Reply Answered(Context context) =>
        context
            .Unchanged()
            .Tell(T("That offer was already answered, so nothing changed. /today shows where things stand."));

    private static bool Holds(Context context, PlannedTrip trip, Proposal proposal) =>
        proposal.PlanVersion == trip.PlanVersion
        && proposal.Ticks == trip.Ticks
        && context.Now <= proposal.ValidUntil
        && context.Now >= proposal.Weather.ReadAt
        && proposal.Warnings == Safety.Outline(context)
        && !proposal.Result.Plan.Visits.Any(stop =>
            !trip.Plan.Includes(stop.SightId)
            && context.City.Find(stop.Place.Id) is { } place
            && trip.Request.IsVetoed(place, context.City)
        );

    // An offer lasts until one would have to set out for the first stop that it changes.
    private static Instant ValidUntil(Context context, PlannedTrip trip, Change change, RevisedTrip revised)
    {
        var setOut = Difference
            .Between(trip.Plan, revised.Plan)
            .SelectMany(one => new[] { one.After, change is Change.Weather ? one.Before : null })
            .OfType<(LocalDate Date, Stop Stop)>()
            .Where(entry => entry.Date >= context.Today)
            .Select(entry => ClockTime.InstantOf(entry.Date, entry.Stop.Travel.Departs, context.City.Zone))
            .Append(
                context.Now + (change is Change.Shelter or Change.Tired or Change.Skip ? WeatherNow.Keeps : LongestLife)
            );
        return Instant.Max(context.Now + ShortestLife, setOut.Min());
    }

    private static Change Another(Change change, Proposal? last) =>
        (change, last?.Result) switch
        {
            (Change.Shelter shelter, { StandIn: { } shown }) => shelter with
            {
                Shown = [.. shelter.Shown.Contains(shown) ? [] : shelter.Shown, shown],
            },
            (Change.Replace replace, { StandIn: { } shown }) => replace with
            {
                Shown = [.. replace.Shown.Contains(shown) ? [] : replace.Shown, shown],
                With = null,
            },
            (Change.Redo redo, { } version) => redo with
            {
                Tried =
                [
                    .. redo.Tried.TakeLast(40),
                    .. version.Plan.On(redo.Date)?.Visits.Select(stop => stop.SightId) ?? [],
                ],
            },
            _ => change,
        };

    private static Reply Apply(
        Context context,
        PlannedTrip trip,
        Change change,
        RevisedTrip revised,
        bool wasQueued = false
    )
    {
        var after = trip.Changed(revised, context.Now, wasQueued);
        after = change is Change.Weather or Change.Reframe ? Rain.Accepted(after) : after;
        var today = TripDay.Of(after, context);
        var changes = Difference.Between(trip.Plan, revised.Plan);
        var reply = context.Unchanged().Save(after);
        reply = SecondChances.AfterChange(context, trip, after, change) is { } job ? reply.Queue(job) : reply;
        var applied = OfferCard.Applied(context, trip, change, revised);
        var done = applied with { Lines = [.. applied.Lines, .. Signature.Of(context, trip)] };
        return
            today is not null
            && (
                change is Change.Way
                || changes.Any(one => one.Date == today.Day.Date || one.Before?.Date == today.Day.Date)
            )
            ? reply
                .Redraw(
                    done.WithButtons(Buttons.Undo(after), Buttons.Today),
                    change is Change.Shelter ? null : Card.Offer
                )
                .Send(NextStopCard.Draw(context, today), Card.NextStop)
            : reply.Redraw(done.WithButtons(Buttons.Undo(after), Buttons.Edit(after), Buttons.Open(after)), Card.Offer);
    }
}
