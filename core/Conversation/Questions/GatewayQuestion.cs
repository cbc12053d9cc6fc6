using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;

namespace BotPlanner.Conversation.Questions;

/// <summary>Where the traveller arrives on the first day, or leaves on the last.</summary>
internal sealed class GatewayQuestion : IQuestion
{
    private const int MostOffered = 12;

    public string Typed => T("Type a place");

    public Screen Ask(Draft draft, Context context)
    {
        var arriving = draft.Position.Topic == Topic.Arrival;
        var gateways = context
            .City.Places.Where(place => place.IsGateway || place is { Kind: PlaceKind.Transport, Category: "station" })
            .OrderBy(place => place.Category, StringComparer.Ordinal)
            .Take(MostOffered)
            .Select(place => PlaceLookup.ButtonFor(place));
        var screen = Screen
            .Of(
                Line.Bold(
                    arriving
                        ? T("Where do you arrive on your first day?")
                        : T("Where do you leave from on your last day?")
                ),
                T(
                    "Pick a place or type one. I'll allow time for formalities, and for your bags if you tell me your hotel."
                )
            )
            .With(new Control.Choices([.. gateways], 1));
        return (arriving ? draft.Answers.Arrival : draft.Answers.Departure) is { } passage
            ? screen.WithButtons(new Button(T($"✕ Remove {Words.Time(passage.Minute)}"), "remove"))
            : screen;
    }

    public Outcome? Take(Draft draft, Answer answer, Context context)
    {
        var arriving = draft.Position.Topic == Topic.Arrival;
        return answer is Answer.Tap(["remove"])
            ? draft.Answered(arriving ? draft.Answers with { Arrival = null } : draft.Answers with { Departure = null })
            : new PlaceLookup(draft, context.City, _ => true, PlaceKind.Transport).Spot(answer, spot =>
                (draft with { Pending = spot }).Open(arriving ? Topic.ArrivalTime : Topic.DepartureTime)
            );
    }
}
