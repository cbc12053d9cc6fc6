using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>The next stop is outdoors and the weather has turned: Swap, Keep, Another, or a new order.</summary>
internal static class RainSwap
{
    /// <summary>Offers the best place not yet shown, and the first again once all were.</summary>
    public static Reply Offer(
        Context context,
        TripDay today,
        Change.Shelter change,
        Forecast forecast,
        string? agreed = null
    )
    {
        var weather = forecast.At(context.Now);
        if (
            today.Next.Place?.Id != change.Sight
            || !IndoorSwaps.IsSpoiled(today.Next, weather, today.Trip.Request.Style)
        )
        {
            return context
                .Unchanged()
                .Send(
                    NextStopCard.Draw(
                        context,
                        today,
                        weather,
                        agreed is null ? null : (Line)T("Time has moved on, and no swap is needed now.")
                    ),
                    Card.NextStop
                );
        }

        if (new Repairs(context, today.Trip, forecast).WorkOut(change) is not { } revised)
        {
            var card = NextStopCard.Draw(
                context,
                today,
                weather,
                T("Your next stop is outdoors, and I found no indoor place nearby that is open and fits your day.")
            );
            return context
                .Unchanged()
                .Send(
                    card.WithButtons(Buttons.Rearrange(today.Trip, today.Day.Date))
                        .Below(agreed is null ? null : (Line)T("Time has moved on.")),
                    Card.NextStop
                );
        }

        var notice = change.Shown switch
        {
            var shown when !shown.Contains(revised.StandIn) => null,
            [_] => (Line)T("There is no other indoor place nearby that fits."),
            _ => T("That was every indoor place nearby that fits. Here is the best again."),
        };
        return Offers.Show(context, today.Trip, change, revised, weather, agreed, notice);
    }

    public static Screen Draw(Context context, TripDay today, Visit spoiled, Proposal proposal)
    {
        var trip = today.Trip;
        var after = proposal.Result.Plan;
        var sight = spoiled.Place;
        var day = after.Days[today.Index];
        var mustSee = trip.Request.MustVisits.Contains(sight.Id) ? T(" It is one of your must-sees.") : "";
        var shelter = day.Stops[today.NextIndex];
        var withShelter = today.Plan.With(today.Day with { Stops = [shelter, .. today.Day.Stops] });
        var offer = Screen
            .Of([
                .. NextStopCard.WeatherLines(proposal.Weather),
                .. SafetyWords.Cautions(context, proposal.Weather),
                T($"Your next stop, {Words.Name(sight)}, is outdoors.{mustSee}"),
                Line.Blank,
                Line.Bold(T($"Instead: {Words.Name(shelter)}")),
                .. NextStopCard.Details(context, trip, day, shelter, today.Here),
                Line.Blank,
                .. OfferWords.Lines(context, withShelter, after, new Change.Shelter(spoiled.SightId, [])),
                .. NextStopCard.Credit(proposal.Weather),
            ])
            .WithButtons(
                trip.Button(T("🔁 Swap"), new ApplyOffer(proposal.Key)),
                trip.Button(T("☔ Keep"), new DeclineOffer(proposal.Key)),
                trip.Button(T("🔎 Another"), new AnotherOffer(proposal.Key))
            )
            .WithButtons(Buttons.Rearrange(trip, day.Date));
        return offer with { LeadsOut = true };
    }
}
