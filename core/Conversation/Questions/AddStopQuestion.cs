using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Questions;

/// <summary>The sight to add to one day of a planned trip.</summary>
internal sealed class AddStopQuestion : IQuestion
{
    private const int Suggested = 6;

    public string Typed => T("Type a sight");

    public Screen Ask(Draft draft, Context context)
    {
        var trip = context.Trip(draft.Replaces) as PlannedTrip;
        var date = DayQuestion.Current(draft, context).Date;
        var ideas = context.City.Sights.Where(place =>
            trip?.Plan.Includes(place.Id) == false
            && !trip.Request.Refuses(place)
            && !context.City.DoorsOn(place, date).ClosedAllDay
        );
        return Screen
            .Of(
                Line.Bold(T($"What shall I add on {Words.Date(date)}?")),
                T("Tap a sight, or type its name in any language.")
            )
            .With(new Control.Choices([.. ideas.Take(Suggested).Select(place => PlaceLookup.ButtonFor(place))], 1));
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        new PlaceLookup(draft, context.City, place => place.CanBeVisited).Place(answer, place =>
            draft.Back() with
            {
                Asks = new Change.Put(place.Id, DayQuestion.Current(draft, context).Date),
            }
        );
}
