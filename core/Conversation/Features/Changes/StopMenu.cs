using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>All that can be done with one stop.</summary>
internal static class StopMenu
{
    public static Screen Draw(Context context, PlannedTrip trip, EditableStop chosen)
    {
        var (day, stop) = chosen;
        var key = chosen.Key;
        var before = day.PlaceBefore(day.Stops.ToList().FindIndex(stop.IsSameAs));
        var time = trip.Button(T("🕘 Time"), new TimeStop(key));
        var remove = trip.Button(T("➖ Remove"), new RemoveStop(key));
        var menu = Screen.Of([
            Line.Bold(Words.Name(stop)),
            Words.Date(day.Date),
            .. Safety.Now(context).MustStayInside
                ? [Words.Hours(stop.Hours)]
                : NextStopCard.Details(context, trip, day, stop, before),
            .. stop is Visit { Locked: true } ? (Line[])[T("🔒 Locked: other changes leave it where it is.")] : [],
        ]);
        menu = stop switch
        {
            Visit visit => menu.WithButtons([time, .. Nudges(trip, chosen, visit)])
                .WithButtons(
                    trip.Button(T("🔁 Replace"), new ReplaceStop(key)),
                    remove,
                    trip.Button(visit.Locked ? T("🔓 Unlock") : T("🔒 Lock"), new LockStop(key, !visit.Locked))
                )
                .With(
                    new Control.Choices(
                        [
                            .. from other in trip.Plan.Days
                            where other.Date != day.Date && context.IsAhead(trip, other.Date)
                            select trip.Button($"➡️ {Words.Date(other.Date)}", new PutStop(key, other.Date)),
                        ],
                        2
                    )
                ),
            OwnStop => menu.WithButtons(time, remove),
            _ => menu.WithButtons(time),
        };
        return SafetyWords.Heading(
            context,
            menu.WithButtons(Buttons.Edit(trip, day.Date) with { Label = T("‹ Back") })
        );
    }

    private static IEnumerable<Button> Nudges(PlannedTrip trip, EditableStop chosen, Visit visit)
    {
        var ahead = chosen.Day.Stops.Skip(trip.StopsDone(chosen.Day.Date)).OfType<Visit>().ToList();
        if (!visit.Locked && !ahead[0].IsSameAs(visit))
        {
            yield return trip.Button(T("⬆️ Earlier"), new NudgeStop(chosen.Key, IsEarlier: true));
        }

        if (!visit.Locked && !ahead[^1].IsSameAs(visit))
        {
            yield return trip.Button(T("⬇️ Later"), new NudgeStop(chosen.Key, IsEarlier: false));
        }
    }
}
