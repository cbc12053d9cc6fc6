using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Conversation.Features.Today;

/// <summary>Another mode for the next leg: at once if it moves no stop, and otherwise by an offer.</summary>
internal static class SwitchingWays
{
    public static Reply Take(Context context, TripDay today, TravelMode mode)
    {
        var leg = new WaysOn(context.City, today).By(mode);
        if (today.Next.Place is not { } to || leg.Main.Mode != mode)
        {
            return context
                .Unchanged()
                .Redraw(
                    NextStopCard.Draw(context, today).Below(T("That way is not open now, so nothing changed.")),
                    Card.NextStop
                );
        }

        var way = ChosenWay.Of(today.Here, to, mode);
        var day = today.Day;
        var isOpenEnded =
            today.Next.Kind == StopKind.End
            && day.Split?.IsApart(today.NextIndex) != true
            && day.DepartureMinutes == 0
            && Safety.Now(context).Coming is null;
        if (!isOpenEnded && leg.Arrives > today.Next.Start)
        {
            return context.AskFor(today.Trip, new Change.Way(day.Date, way));
        }

        var next =
            today.Next is DayEnd && day.Split?.IsApart(today.NextIndex) != true
                ? DayEnd.After(leg, to)
                : today.Next with
                {
                    Travel = leg,
                };
        var plan = today.Plan.With(
            day with
            {
                Stops = [.. day.Stops.Select((stop, index) => index == today.NextIndex ? next : stop)],
            }
        );
        var switched = today.Trip.Changed(new(plan, today.Trip.Request.With(way), today.Trip.Answers), context.Now);
        return context
            .Unchanged()
            .Save(switched)
            .Redraw(
                NextStopCard.Draw(
                    context,
                    today.With(switched),
                    remarks: Signature.Of(context, switched).Any()
                        ? Line.Italic(Signature.After(WayWords.Kind(leg.Main), context, switched))
                        : null
                ),
                Card.NextStop
            );
    }
}
