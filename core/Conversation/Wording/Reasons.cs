using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Wording;

/// <summary>Why something is missing from a plan or wrong with it, and what would help.</summary>
internal static class Reasons
{
    private const int MostObstacles = 3;

    public static string For(Unplaced unplaced)
    {
        var reasons = unplaced.Obstacles.GroupBy(Cause).Take(MostObstacles).ToList();
        return Words.Sentences(
            reasons.Select(reason =>
                T(
                        $"{(reasons.Count > 1 && reason.First().Date is { } date ? Words.Labelled(Words.Date(date), reason.Key) : Words.Capital(reason.Key))}. {Remedy(reason.Last())}"
                    )
                    .Trim()
            )
        );
    }

    public static string For(Warning warning) =>
        warning switch
        {
            Warning.FieldIgnored ignored => T($"The {Slug.Of(ignored.Engine)} engine ignores \"{ignored.Field}\"."),
            Warning.NotOpen closed => T(
                $"{Words.Name(closed.Place)} is not open for all of {Words.Hours(closed.Visit)}."
            ),
            Warning.ImpossibleDay day => T(
                $"This day is impossible: its end cannot be reached from its start before {(day.NeededEnd < ClockTime.Day ? Words.Time(day.NeededEnd) : ClockTime.Format(day.NeededEnd))}. Give it more time."
            ),
            Warning.NoTimeForMeal { Meal: Purpose.Lunch } => T(
                "Your fixed times leave no room for lunch. Take something along."
            ),
            Warning.NoTimeForMeal => T("Your fixed times leave no room for dinner. Take something along."),
            Warning.Late late => Words.Sentences(
                T($"You will reach {Words.Name(late.Place)} {Words.Duration(late.Minutes)} later than you should."),
                late.Fastest is { } way ? WayWords.Of(way) : null
            ),
            Warning.Crowded crowded => Words.Sentences(
                crowded.Crowd.Level == CrowdLevel.Peak
                    ? T(
                        $"{Words.Capital(Term(crowded.Crowd.Name))}: I expect heavy crowds at the top sights, about {Words.Hours(Crowd.Hours)} (an estimate)."
                    )
                    : T(
                        $"{Words.Capital(Term(crowded.Crowd.Name))}: I expect the top sights to be busy, about {Words.Hours(Crowd.Hours)} (an estimate)."
                    ),
                crowded.QueueMinutes > 0
                    ? T($"I allow {Words.Duration(crowded.QueueMinutes)} more for the border queue.")
                    : null
            ),
            Warning.NoWayOnFoot => T("Part of this day cannot be walked, so it has a taxi."),
            Warning.NoTimeForRest => T("There is no room for the rest today."),
            Warning.TightTransfer { Formalities: true } => T(
                "This day is too tight for the usual time at the border or check-in. Allow more if you can."
            ),
            Warning.TightTransfer => T("There is no time to stop at the hotel, so your bags come along."),
            Warning.BookingInStorm booking => T(
                $"Your booking at {Words.Name(booking.Place)} falls in severe weather. Check that it goes ahead, and that it is safe to go."
            ),
            Warning.Unsuitable { MinAge: { } age } sight => T($"{Words.Name(sight.Place)} admits nobody under {age}."),
            Warning.Unsuitable sight => T($"{Words.Name(sight.Place)} is not step-free."),
            Warning.AccessUnknown => T("Step-free access is unknown at some stops. Check before you go."),
            Warning.FarAway pin => T($"{Words.Name(pin.Place)} is not in or near the city. Check its coordinates."),
            Warning.InterestMissing missing => T(
                $"No {Words.Category(missing.Category).ToLowerInvariant()} fitted into these days."
            ),
            Warning.CuisineMissing missing => T(
                $"I found no place on your routes for: {MealWords.Cuisine(missing.Cuisine)}."
            ),
            Warning.DietElsewhere other => T(
                $"Off your routes, but listed as {MealWords.Diet(other.Diet)}: {Words.Name(other.Place)}."
            ),
            Warning.AreaMissing missing => T($"Nothing in {Words.Area(missing.Area)} fitted into its day."),
            Warning.AllRefused { Categories: [], Places: false } => T(
                "The noes rule out every sight. Several would have to give."
            ),
            Warning.AllRefused noes => T(
                $"The noes rule out every sight. One of these would have to give: {Words.Commas([.. noes.Categories.Select(Words.Category), .. noes.Places ? [T("a no to a single place")] : Array.Empty<string>()])}."
            ),
            Warning.OverBudget over => T(
                $"Tickets and rides come to about {WayWords.Amount(over.Cost)}, over your budget of {WayWords.Amount(over.Budget)}."
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(warning)),
        };

    private static string Cause(Obstacle obstacle) =>
        obstacle switch
        {
            Obstacle.Vetoed { InGroup: true } => T("it clashes with a hard no in the group"),
            Obstacle.Vetoed => T("it is also among the places to avoid"),
            Obstacle.Closed { Weekly: true, Date: { } date } => T($"closed on {Words.Weekday(date)}s"),
            Obstacle.Closed { Holiday: { } holiday } => T($"closed for {Term(holiday)}"),
            Obstacle.Closed { Date: { } date } => T($"closed on {Words.Date(date)}"),
            Obstacle.ClosesTooEarly early => T($"it closes at {Words.Time(early.Open.End)}, too early for a visit"),
            Obstacle.DayEndsTooEarly { Opens: { } opens } day => T(
                $"it opens at {Words.Time(opens)}, and your day ends at {Words.Time(day.DayEnd)}"
            ),
            Obstacle.DayEndsTooEarly day => T($"your day ends at {Words.Time(day.DayEnd)}"),
            Obstacle.DayStartsTooLate day => T($"your day starts at {Words.Time(day.DayStart)}"),
            Obstacle.NotATripDay { Date: { } date } => T($"{Words.Date(date)} is not a day of this trip"),
            Obstacle.Clash clash => T(
                $"it clashes with your booking at {Words.Name(clash.Other)}, {Words.Hours(clash.Hours)}"
            ),
            Obstacle.Storm => T("severe weather makes it unsafe in the hours when it would fit"),
            Obstacle.Dark dark => T(
                $"it needs daylight, which lasts from {Words.Time(Math.Max(0, dark.Daylight.Start))} to {Words.Time(dark.Daylight.End)}"
            ),
            Obstacle.StopLimit limit => T(
                $"your limit of {Words.Stops(limit.Most)} a day is taken up by other must-sees"
            ),
            Obstacle.NoRoom => T("no room beside your other must-sees and fixed times"),
            Obstacle.TooDear { Price: { } price } => T(
                $"at {WayWords.Amount(price)} and the way there, it is beyond your budget"
            ),
            Obstacle.TooDear => T("going there may well be beyond your budget"),
            Obstacle.Away => T("nobody who would go is with the group in the hours when it would fit"),
            Obstacle.NotPlannedByEngine => T("the paper engine does not plan bookings"),
            _ => throw new ArgumentOutOfRangeException(nameof(obstacle)),
        };

    private static string Remedy(Obstacle obstacle) =>
        obstacle switch
        {
            Obstacle.Closed { NextOpen: { } open } => T($"It is open again on {Words.Date(open)}."),
            Obstacle.ClosesTooEarly { StartBy: { } start } => T($"Start by {Words.Time(start)} to fit it in."),
            Obstacle.DayEndsTooEarly day => T(
                $"End at {Words.Time(ClockTime.RoundUp(day.NeededEnd, 5))} or later to fit it in."
            ),
            Obstacle.DayStartsTooLate day => T($"Start by {Words.Time(day.StartBy)} to fit it in."),
            Obstacle.NotATripDay => T("Add that day, or move the booking."),
            Obstacle.Clash => T("Move one of the two."),
            Obstacle.Storm => T("A day with better weather would fit it."),
            Obstacle.Dark => T("Give that day more daylight hours to fit it in."),
            Obstacle.TooDear => T("Raise the budget, or add it to a day anyway."),
            Obstacle.StopLimit => T("Raise the limit or add a day."),
            Obstacle.Vetoed { InGroup: true } => T("Whoever wants it can go on their own."),
            Obstacle.Vetoed => T("Take it off that list to fit it in."),
            Obstacle.NoRoom => T("A longer day, another day or one must-see fewer would make room."),
            _ => "",
        };
}
