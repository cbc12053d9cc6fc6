using BotPlanner.Conversation;
using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Trips;

namespace BotPlanner.Storage.Chats;

/// <summary>Whom a waiting message in a group concerns, so that /forget can find it.</summary>
/// <param name="To">The id of the one person whom it is for.</param>
/// <param name="Names">By id, each name that it shows.</param>
internal sealed record Mentions(string? To, IReadOnlyDictionary<string, string> Names)
{
    /// <returns>Null where it concerns nobody.</returns>
    public static Mentions? Of(Outgoing message, Person? sender, IEnumerable<Trip> trips)
    {
        var people = trips.SelectMany(trip => trip.Group?.Members ?? []).Select(member => new Person(member.Id, member.Name));
        var shown = (sender is null ? people : people.Append(GroupTurn.AsShown(sender)))
            .Where(person => message.Screen.Texts.Any(text => text.Contains(person.Name, StringComparison.Ordinal)))
            .DistinctBy(person => person.Id)
            .ToDictionary(person => person.Id, person => person.Name);
        var to = sender is not null && (message.ToSender || message.Card == Card.QuestionFor(sender.Id)) ? sender.Id : null;
        return to is null && shown.Count == 0 ? null : new(to, shown);
    }
}
