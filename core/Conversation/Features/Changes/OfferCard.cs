using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>Draws an offer, the days that it would make, and the word that it was applied.</summary>
internal static class OfferCard
{
    public static Card Of(Change change) =>
        change switch
        {
            Change.Shelter => Card.NextStop,
            Change.Recover => Card.SecondOffer,
            _ => Card.Offer,
        };

    /// <param name="notice">It takes one of the offer's lines.</param>
    public static Screen Draw(Context context, PlannedTrip trip, Change change, Proposal proposal, Line? notice = null)
    {
        Line[] above = notice is null ? [] : [notice];
        if (change is Change.Shelter && TripDay.Of(trip, context) is { Next: Visit spoiled } today)
        {
            return RainSwap
                .Draw(context, today, spoiled, proposal, above)
                .WithButtons([
                    NewDays(trip, proposal),
                    Buttons.Rearrange(trip, today.Day.Date),
                    .. Buttons.About(context.City, proposal.Result.StandIn),
                ]);
        }

        var result = proposal.Result;
        Button[] others = (change, result.Detour?.BetterDate) switch
        {
            (Change.Put put, { } date) when trip.Plan.DayOf(put.Sight)?.Date != date =>
            [
                trip.Button(T($"➡️ {Words.Date(date)} instead"), new PutStop(ButtonId.Key(put.Sight), date)),
            ],
            (Change.CatchUp or Change.Late, _) => [Buttons.FurtherOn(trip)],
            _ => [],
        };
        var screen = Screen
            .Of([.. above, .. Summary(context, trip, change, result, OfferLines.MostInAnOffer - above.Length)])
            .WithButtons(Answers(trip, change, proposal))
            .WithButtons([
                .. OfferLines.ChangedDays(trip.Plan, result.Plan).Any()
                    ? [NewDays(trip, proposal)]
                    : Array.Empty<Button>(),
                .. others,
                .. Buttons.About(context.City, Newcomers(trip, change, result)),
            ]);
        return Guarded(context, trip, screen);
    }

    public static Screen Days(Context context, PlannedTrip trip, Change change, Proposal proposal)
    {
        var plan = proposal.Result.Plan;
        var lines = OfferLines
            .ChangedDays(trip.Plan, plan)
            .SelectMany(day =>
                DayMessage
                    .Timetable(day, trip.StopsDone(day.Date))
                    .Concat(OfferWords.Lateness(plan, day.Date).Select(text => (Line)text))
                    .Prepend(Line.Bold(Words.Date(day.Date)))
                    .Prepend(Line.Blank)
            );
        var screen = Screen.Of([Line.Bold(OfferWords.Title(context, trip, change, proposal.Result)), .. lines]);
        return Guarded(context, trip, screen.WithButtons(Answers(trip, change, proposal))) with
        {
            LeadsOut = change is Change.Shelter,
        };
    }

    public static Screen Applied(Context context, PlannedTrip before, Change change, RevisedTrip revised) =>
        Screen.Of([
            .. Summary(context, before, change, revised with { Detour = null }, OfferLines.MostInAnOffer, "✓ "),
        ]);

    public static Button[] Answers(Trip trip, Change change, Proposal proposal) =>
        [
            trip.Button(
                change switch
                {
                    Change.Shelter => T("🔁 Swap"),
                    _ when trip.Progress.Offer(proposal.Key) is { } offer
                            && Motions.NeedsOthers(trip, offer, offer.By) => T("🙋 Propose it"),
                    _ => T("✅ Apply"),
                },
                new ApplyOffer(proposal.Key)
            ),
            trip.Button(change is Change.Shelter ? T("☔ Keep") : T("Keep my plan"), new DeclineOffer(proposal.Key)),
            .. change is Change.Shelter or Change.Replace or Change.Redo
                ? [trip.Button(T("🔎 Another"), new AnotherOffer(proposal.Key))]
                : Array.Empty<Button>(),
        ];

    private static IEnumerable<string?> Newcomers(PlannedTrip trip, Change change, RevisedTrip result) =>
        Difference
            .Between(trip.Plan, result.Plan)
            .Where(one => one is { Before: null, Stop: Visit or Meal or BookedStop } or { IsNewEatery: true })
            .Select(one => one.Stop.Place?.Id)
            .Prepend((change as Change.Put)?.Sight);

    private static Button NewDays(PlannedTrip trip, Proposal proposal) =>
        trip.Button(
            OfferLines.ChangedDays(trip.Plan, proposal.Result.Plan).Count() > 1 ? T("📋 New days") : T("📋 New day"),
            new ShowOfferedDays(proposal.Key)
        );

    private static Screen Guarded(Context context, PlannedTrip trip, Screen screen) =>
        SafetyWords.Heading(
            context,
            screen.Below(TripDay.Of(trip, context) is null ? null : SafetyWords.Indoors(context))
        );

    public static IEnumerable<Line> Summary(
        Context context,
        PlannedTrip trip,
        Change change,
        RevisedTrip revised,
        int room,
        string mark = ""
    )
    {
        string?[] said = change switch
        {
            Change.Shelter shelter => [revised.StandIn, shelter.Sight],
            Change.Replace replace => [replace.Sight],
            Change.Skip(var sight) => [sight],
            Change.Remove(var sight) => [sight],
            Change.Nudge nudge => [nudge.Sight],
            Change.Dine or Change.SkipMeal => [HandEdits.Subject(trip.Plan, change)?.Place?.Id],
            Change.Retime => [(HandEdits.Subject(trip.Plan, change) as Visit)?.SightId],
            _ => [],
        };
        Line[] served =
            change is Change.Dine dine
            && revised.Plan.On(dine.Date) is { } day
            && MealWords.Facts(MealEdits.MealOf(day, dine.Meal)).ToList() is [_, ..] facts
                ? [Words.Capital(WayWords.Clauses(facts))]
                : [];
        return
        [
            Line.Bold(mark + OfferWords.Title(context, trip, change, revised)),
            .. served,
            .. new OfferLines(context, trip.Plan, revised, said) { Placed = (change as Change.Put)?.Sight }.AtMost(
                room - 1 - served.Length
            ),
        ];
    }
}
