using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>
/// A change in a few lines: what is lost and gained comes first. Times that only shift are left to the New day button.
/// </summary>
/// <param name="said">The sights whose coming or going the lines above these have told.</param>
internal sealed class OfferLines(Context context, Plan before, RevisedTrip revised, params IReadOnlyList<string?> said)
{
    /// <summary>With its title.</summary>
    public const int MostInAnOffer = 6;

    private const int MostNames = 4;
    private const int MostApart = 2;
    private const int NoticeableMinutes = 15;

    private readonly Plan after = revised.Plan;
    private readonly Plan old = Redated(before, revised.Plan);

    /// <summary>Which line gives way where there are too many.</summary>
    private enum Weight
    {
        Move,
        Cost,
        Stop,
        Warning,
    }

    // On other dates, bags and rests are no news, nor the meals of a day that comes, goes or gets other hours.
    private IReadOnlyList<Alteration> All =>
        field ??= [
            .. Difference
                .Between(old, after)
                .Where(one =>
                    one.Stop switch
                    {
                        Visit or BookedStop or OwnStop => true,
                        { Purpose: Purpose.DropBags or Purpose.CollectBags or Purpose.Rest } => !MovesDates,
                        _ => !MovesDates || old.On(one.Date)?.Hours == after.On(one.Date)?.Hours,
                    }
                ),
        ];

    private bool MovesDates => (before.Days[0].Date, before.Days.Count) != (after.Days[0].Date, after.Days.Count);

    /// <summary>The days that differ.</summary>
    public static IEnumerable<PlanDay> ChangedDays(Plan before, Plan after) =>
        after.Days.Where(day =>
            before.On(day.Date) is not { } was || !was.Stops.Select(Outline).SequenceEqual(day.Stops.Select(Outline))
        );

    /// <summary>The sight that was asked onto a day. It has a line of its own.</summary>
    public string? Placed { get; init; }

    public IEnumerable<Line> AtMost(int room)
    {
        var news = News(room);
        Line[] calm =
            news.Count > 0 || Shortened().Any()
                ? []
                : [All.Any(one => one.IsShift) ? T("Only times shift.") : T("No other stop changes.")];
        return calm.Concat(news).Concat(Shortened().Concat(Endings()).Select(text => (Line)text)).Take(room);
    }

    public IReadOnlyList<Line> News(int room)
    {
        var warnings = after.Warnings.Except(before.Warnings).ToLookup(warning => warning is Warning.Late);

        // For a must-see that this change crowds out, the change itself is the reason.
        var unplaced = after
            .Unplaced.Where(one => !before.Unplaced.Any(was => was.Place.IsAt(one.Place)))
            .Where(one =>
                !(
                    one.Place.Id is { } id
                    && before.Includes(id)
                    && one.Obstacles.Any(obstacle => obstacle is Obstacle.NoRoom)
                )
            )
            .ToList();
        IEnumerable<(Line Text, Weight Weight)> Weighed(Weight weight, IEnumerable<string> texts) =>
            texts.Select(text => ((Line)text, weight));
        List<(Line Text, Weight Weight)> lines =
        [
            .. Weighed(Weight.Warning, warnings[true].Select(late => $"⚠️ {Reasons.For(late)}")),
            .. unplaced.Select(one => (DayMessage.LeftOut(one), Weight.Warning)),
            .. Weighed(Weight.Stop, [.. Lost(unplaced), .. SideTrips(), .. Booked(), .. Gained(), .. Closures()]),
            .. Weighed(Weight.Move, [.. Moved(), .. OfferWords.Eateries(All.Where(IsNews))]),
            .. Weighed(Weight.Cost, [.. LongWay(), .. Taxis()]),
            .. Weighed(Weight.Warning, warnings[false].GroupBy(Reasons.For).Select(Dated)),
        ];
        if (lines.Count > room)
        {
            var kept = lines.OrderByDescending(line => line.Weight).Take(Math.Max(1, room - 1)).ToList();
            var more = lines.Count - kept.Count;
            return
            [
                .. lines.Where(kept.Contains).Select(line => line.Text),
                Line.Italic(T($"… and {more} more {more:plural:change|changes}")),
            ];
        }

        return [.. lines.Select(line => line.Text)];
    }

    private static (string, Spot?, int, int, TravelMode) Outline(Stop stop) =>
        (stop.Id, (stop as Meal)?.Eatery, stop.Start, stop.End, stop.Travel.Main.Mode);

    // A day that goes to another date takes its stops along, which is no change to them.
    private static Plan Redated(Plan before, Plan after) =>
        before with
        {
            Days = Reframing.Redate(before, [.. after.Days.Select(day => day.Date)]),
        };

    // One that holds on several days is said once.
    private string Dated(IGrouping<string, Warning> same) =>
        same.Select(warning => warning.Date).OfType<LocalDate>().ToList() is [_, ..] dates && after.Days.Count > 1
            ? $"⚠️ {Words.Commas(dates.Select(date => Words.Capital(OfferWords.Day(context, date))))} · {same.Key}"
            : $"⚠️ {same.Key}";

    // The best known are named where not all can be.
    private string Names(IEnumerable<Alteration> some)
    {
        List<string> names =
        [
            .. some.OrderByDescending(one =>
                    (one.Stop is Meal ? null : context.City.Find(one.Stop.Place?.Id))?.Popularity ?? int.MaxValue
                )
                .Select(one => Words.ShortName(one.Stop)),
        ];
        return names.Count > MostNames + 1 ? Words.Some(names, MostNames) : Words.List(names);
    }

    private string When(Alteration one) =>
        WayWords.Clauses([OfferWords.Day(context, one.Date), Words.Time(one.Stop.Start)]);

    private bool IsNews(Alteration one) => one.Stop.Place?.Id is not { } id || !said.Contains(id);

    private IEnumerable<string> Lost(List<Unplaced> explained) =>
        All.Where(one =>
                one.After is null
                && IsNews(one)
                && !IsBooked(one)
                && !IsBookedMeal(one)
                && !explained.Exists(unplaced => unplaced.Place == one.Stop.Place)
            )
            .ToList()
            is [_, ..] lost
            ? [T($"➖ Left out: {Names(lost)}")]
            : [];

    // What the change does to the party whose stops these lines leave out.
    private IEnumerable<string> SideTrips()
    {
        foreach (var was in old.Days.Select(day => day.Split).OfType<Split>())
        {
            if (after.On(was.Day.Date)?.Split is not { } now)
            {
                yield return T($"↔️ No side trip any more on {Words.Date(was.Day.Date)}");
            }
            else if (was.Side.Own.Where(stop => !now.Side.Own.Any(stop.IsSameAs)).ToList() is [_, ..] lost)
            {
                yield return T($"↔️ The other party loses {Words.List(lost.Select(Words.Name))}");
            }
            else if (now.Meeting.Start != was.Meeting.Start || !now.MeetingPlace.IsAt(was.MeetingPlace))
            {
                yield return T(
                    $"🤝 You now meet at {Words.Name(now.MeetingPlace)}, {(now.Day.Date == context.Today ? Words.Time(now.Meeting.Start) : When(new(null, (now.Day.Date, now.Meeting))))}."
                );
            }
        }
    }

    // The booking takes the visit's place, and the title has its time.
    private bool IsBooked(Alteration one) => one is { After: null, Stop: Visit visit } && after.Includes(visit.SightId);

    // A table that is booked at that time is the meal.
    private bool IsBookedMeal(Alteration one) =>
        one.Stop is Meal meal
        && after
            .Days.Where(day => before.On(day.Date)?.Stops.Contains(meal) == true)
            .SelectMany(day => day.Stops.OfType<BookedStop>())
            .Any(booked =>
                context.City.Find(booked.Place.Id) is { ServesMeals: true }
                && MealTime.All.Any(time => time.Purpose == meal.Purpose && time.Starts.Overlaps(booked.Hours))
            );

    private IEnumerable<string> Booked() =>
        All.Where(IsBooked).Select(one => T($"➖ No second visit to {Words.Name(one.Stop)} ({When(one)})"));

    // Its warning has the way and the time.
    private bool IsLateFor(Stop stop) =>
        after.Warnings.Except(before.Warnings).Any(warning => warning is Warning.Late late && late.Place == stop.Place);

    private bool IsPlaced(Alteration one) => Placed is not null && one.Stop.Place?.Id == Placed;

    private IEnumerable<string> Gained()
    {
        string Apart(Alteration one) => $"➕ {Words.Labelled(Words.Name(one.Stop), When(one))}";
        var gained = All.Where(one => one.Before is null && IsNews(one) && !IsPlaced(one)).ToList();
        return All.Where(one => IsPlaced(one) && one.After is not null)
            .Select(Apart)
            .Concat(gained.Count > MostApart ? [T($"➕ New: {Names(gained)}")] : gained.Select(Apart));
    }

    private IEnumerable<string> Closures()
    {
        var closed = (
            from day in old.Days
            where MovesDates
            from stop in day.Visits
            where context.City.Find(stop.SightId) is { } place && context.City.DoorsOn(place, day.Date).ClosedAllDay
            select Words.WithAside(Words.Name(stop), Words.Date(day.Date))
        ).ToList();
        if (closed.Count > 0)
        {
            return [T($"🚪 Closed on the new days: {Words.Some(closed, MostNames)}")];
        }

        return before.Days[0].Date == after.Days[0].Date ? [] : [T("None of your sights is closed on its new day.")];
    }

    private IEnumerable<string> Moved()
    {
        var away = All.Where(one => one is { Before: not null, After: not null, IsShift: false } && !IsPlaced(one))
            .ToList();
        var offTime = All.Where(one =>
            one is { IsShift: true, Stop.Wished.Start: { } set }
            && one.Before?.Stop.Start == set
            && one.Stop.Start != set
        );
        var within = Difference
            .Reordered(old, after)
            .Where(IsNews)
            .Concat(offTime)
            .DistinctBy(one => (one.Date, one.Stop.Id))
            .ToList();
        string Apart(Alteration one) =>
            T(
                $"➡️ {Words.ShortName(one.Stop)} moves to {(one.IsShift && away.Count == 0 && Placed is null ? Words.Time(one.Stop.Start) : When(one))}"
            );
        IEnumerable<string> awayLines = away.GroupBy(one => one.Date).ToList() is { Count: <= MostApart } days
            ? days.Select(day =>
                day.Count() == 1 ? Apart(day.First()) : T($"➡️ To {OfferWords.Day(context, day.Key)}: {Names(day)}")
            )
            : [T($"➡️ To other days: {Names(away)}")];
        IEnumerable<string> withinLines =
            within.Count > (away.Count > 0 ? 1 : MostApart)
                ? [T($"🔀 In a new order: {Names(within)}")]
                : within.Select(Apart);
        return awayLines.Concat(withinLines);
    }

    private IEnumerable<string> LongWay() =>
        revised.Detour is { } detour
            ?
            [
                Words.Sentences(
                    T(
                        $"🧭 It is off that day's route, and adds about {Words.Duration(ClockTime.RoundUp(detour.Minutes, 5))} of travel."
                    ),
                    detour.BetterDate is { } date ? T($"{Words.Date(date)} passes closer.") : null
                ),
            ]
            : [];

    private IEnumerable<string> Taxis() =>
        (
            All.Count == 0 && !MovesDates
                ? Difference.Ways(old, after).Select(way => way.After)
                : Difference.NewTaxis(old, after)
        )
            .Where(stop => !IsLateFor(stop))
            .Select(OfferWords.WayTo);

    private IEnumerable<string> Shortened() =>
        All.Where(one =>
                one.IsShift
                && one.Before?.Stop.Minutes - one.Stop.Minutes >= Math.Min(NoticeableMinutes, one.Stop.Minutes / 2)
                && one.Stop.Wished?.Minutes is null
            )
            .ToList()
            is [_, ..] cut
            ?
            [
                T(
                    $"✂️ Shorter: {Words.Some([.. cut.Select(one => Words.WithAside(Words.ShortName(one.Stop), Words.Duration(one.Stop.Minutes)))], MostNames)}"
                ),
            ]
            : [];

    private IEnumerable<string> Endings() =>
        after
            .Days.Where(day =>
                !IsLateFor(day.Ending)
                && old.On(day.Date)?.Ending is { } was
                && was.Place.IsAt(day.Ending.Place)
                && Math.Abs(was.Start - day.Ending.Start) > NoticeableMinutes
            )
            .Take(1)
            .Select(day =>
                T(
                    $"🏁 {Words.Capital(OfferWords.Day(context, day.Date))}: at {Words.Name(day.Ending.Place)} by {Words.Time(day.Ending.Start)}"
                )
            );
}
