using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Trips;

namespace BotPlanner.Conversation;

/// <summary>A chat has one live message of each kind; when a newer one appears, the older loses its buttons.</summary>
internal enum Card { Question, NextStop }

/// <param name="InPlace">Redraws the message whose button was tapped, if this step came from a tap.</param>
internal sealed record Outgoing(Screen Screen, bool InPlace, Card? Card);

/// <summary>All that a step wants done. It is saved in one transaction.</summary>
internal sealed record Reply(ChatState State)
{
    public IReadOnlyList<Outgoing> Messages { get; private init; } = [];
    public IReadOnlyList<Trip> ChangedTrips { get; private init; } = [];
    public IReadOnlyList<Job> Jobs { get; private init; } = [];

    public Reply Say(params IReadOnlyList<Line> lines) => Send(Screen.Of(lines));

    public Reply Send(Screen screen, Card? card = null) => Add(screen, inPlace: false, card);

    public Reply Redraw(Screen screen, Card? card = null) => Add(screen, inPlace: true, card);

    public Reply Save(Trip trip) => this with { ChangedTrips = [.. ChangedTrips.Where(other => other.Number != trip.Number), trip] };

    public Reply Queue(Job job) => this with { Jobs = [.. Jobs, job] };

    private Reply Add(Screen screen, bool inPlace, Card? card)
    {
        var pages = screen.Pages().ToList();
        return this with { Messages = [.. Messages, .. pages.Select((page, index) => new Outgoing(page, inPlace && index == 0, index == pages.Count - 1 ? card : null))] };
    }
}
