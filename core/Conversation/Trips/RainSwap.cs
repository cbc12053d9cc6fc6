using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Mending;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Trips;

/// <summary>Swap, Keep, Another. Every tap works the swap out afresh, since time has passed since the offer.</summary>
internal static class RainSwap
{
    /// <summary>Offers the best place not yet shown, and the first again once all were.</summary>
    public static Reply Offer(Context context, TripDay today, SwapOffer offer, Line? notice = null)
    {
        var swaps = Swaps(context, today).ToList();
        if (swaps.Count == 0)
        {
            var none = NextStopCard.Draw(
                context.City,
                today,
                offer.Weather,
                "Your next stop is outdoors, and I found no indoor place nearby that is open and fits your day."
            );
            return context.Unchanged().Save(today.Trip.WithOffer(null)).Redraw(none.Below(notice), Card.NextStop);
        }

        var swap = swaps.Find(one => !offer.Shown.Contains(one.Place.Id));
        if (swap is null)
        {
            (swap, offer) = (swaps[0], offer with { Shown = [] });
            notice ??=
                swaps.Count == 1
                    ? "There is no other indoor place nearby that fits."
                    : "That was every indoor place nearby that fits. Here is the best again.";
        }

        offer = offer with { Shown = [.. offer.Shown, swap.Place.Id] };
        return context.Unchanged().Save(today.Trip.WithOffer(offer)).Redraw(Draw(context, today, offer, swap).Below(notice), Card.NextStop);
    }

    public static Reply? Resume(Context context) =>
        TripDay.In(context) is { } today && Standing(today) is not null
            ? Pending(context, today) is { } screen
                ? context.Unchanged().Send(screen, Card.NextStop)
                : CheckAgain(context, today)
            : null;

    public static Screen? Pending(Context context, TripDay today) =>
        Standing(today) is { } offer && IsFresh(context, offer) && OnTheTable(context, today, offer) is { } swap
            ? Draw(context, today, offer, swap)
            : null;

    public static Reply? Tap(Context context, Trip trip, string[] id)
    {
        if (id is not [var choice and ("swap" or "keep" or "another"), var key] || TripDay.Of(trip, context) is not { } today)
        {
            return null;
        }

        if (Standing(today) is not { } offer || key != KeyOf(offer))
        {
            return OnTheDay.Outdated(context, today);
        }

        return choice switch
        {
            "keep" => context
                .Unchanged()
                .Save(trip.WithOffer(null))
                .Redraw(
                    NextStopCard.Draw(context.City, today, IsFresh(context, offer) ? offer.Weather : null, "Kept as planned."),
                    Card.NextStop
                ),
            "swap" when OnTheTable(context, today, offer) is { } swap => Apply(context, today, swap),
            _ when !IsFresh(context, offer) => CheckAgain(context, today)
                .Redraw(Screen.Of("Time has moved on, so I am looking at the weather again."), Card.NextStop),
            "another" => Offer(context, today, offer),
            _ => Offer(context, today, offer, "Time has moved on, and that place no longer fits."),
        };
    }

    private static SwapOffer? Standing(TripDay today) =>
        today.Trip.Progress.Offer is { } offer && offer.Date == today.Day.Date && offer.Stop == today.NextIndex ? offer : null;

    private static bool IsFresh(Context context, SwapOffer offer) =>
        context.Now >= offer.Weather.ReadAt && context.Now - offer.Weather.ReadAt <= WeatherNow.Keeps;

    private static Reply CheckAgain(Context context, TripDay today) =>
        context
            .Unchanged()
            .Save(today.Trip.WithOffer(null))
            .Queue(new Job.CheckNextStop(today.Trip.Number, today.Day.Date, today.NextIndex));

    private static string KeyOf(SwapOffer offer) => ButtonId.Key(ButtonId.Of(offer.Date, offer.Stop, offer.Shown[^1]));

    private static IEnumerable<Swap> Swaps(Context context, TripDay today) =>
        IndoorSwaps.Find(context.City, today.Trip.Request, today.Plan, today.Day, today.NextIndex, today.Departure);

    private static Swap? OnTheTable(Context context, TripDay today, SwapOffer offer) =>
        Swaps(context, today).FirstOrDefault(swap => swap.Place.Id == offer.Shown[^1]);

    private static Reply Apply(Context context, TripDay today, Swap swap)
    {
        var after = today.WithDay(swap.Day);
        Line[] summary = [$"✓ {swap.Place.Name} takes the place of {Words.Name(today.Next.Place!)}.", .. Losses(swap), Line.Blank];
        return context
            .Unchanged()
            .Save(after.Trip)
            .Redraw(Screen.Of([.. summary, .. DayMessage.Timetable(after.Day, after.NextIndex)]), Card.NextStop)
            .Send(NextStopCard.Draw(context.City, after), Card.NextStop);
    }

    private static Screen Draw(Context context, TripDay today, SwapOffer offer, Swap swap)
    {
        var (trip, key) = (today.Trip, KeyOf(offer));
        var mustSee = trip.Request.MustVisits.Contains(today.Next.Place!.Id) ? " It is one of your must-sees." : "";
        return Screen
            .Of([
                .. NextStopCard.WeatherLines(offer.Weather),
                $"Your next stop, {Words.Name(today.Next.Place)}, is outdoors.{mustSee}",
                Line.Blank,
                Line.Bold($"Instead: {swap.Place.Name}"),
                .. NextStopCard.Details(context.City, swap.Day, swap.Visit),
                .. Losses(swap),
                .. NextStopCard.Credit(offer.Weather),
            ])
            .WithButtons(
                trip.Button("🔁 Swap", "swap", key),
                trip.Button("☔ Keep", "keep", key),
                trip.Button("🔎 Another", "another", key)
            );
    }

    private static IEnumerable<Line> Losses(Swap swap) =>
        swap.Dropped.Count > 0 ? [$"That leaves no time today for {Words.List(swap.Dropped.Select(Words.Name))}."] : [];
}
