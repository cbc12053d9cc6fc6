using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Storage.Chats;

/// <summary>Whom a waiting message in a group concerns, so that /forget can find it.</summary>
/// <param name="To">The id of the one person whom it is for.</param>
/// <param name="Names">By id, each name that it shows.</param>
internal sealed record Mentions(string? To, IReadOnlyDictionary<string, string> Names)
{
    /// <returns>Null outside a group.</returns>
    public static Mentions? Of(Outgoing message, Person? sender, IEnumerable<Trip> trips)
    {
        var people = trips
            .SelectMany(trip => trip.Group?.Members ?? [])
            .Select(member => new Person(member.Id, member.Name));
        var shown = (sender is null ? people : people.Append(GroupTurn.AsShown(sender)))
            .Where(person => message.Screen.Texts.Any(text => text.Contains(person.Name, StringComparison.Ordinal)))
            .DistinctBy(person => person.Id)
            .ToDictionary(person => person.Id, person => person.Name);
        var to =
            sender is not null && (message.ToSender || message.Card == Card.QuestionFor(sender.Id)) ? sender.Id : null;
        return sender is null && !people.Any() ? null : new(to, shown);
    }

    /// <summary>
    /// Finds a name, but not within a longer word or a date: Ana leaves Banana whole, Ma leaves A-Ma, and Sun leaves
    /// Sun 14 Mar.
    /// </summary>
    public static Regex Pattern(string name)
    {
        const string Letter = "[A-Za-zÀ-ɏ0-9]";
        var word = $"(?<!{Letter}-?){Regex.Escape(name)}(?!-?{Letter})";
        var dates = DateTimeFormatInfo.InvariantInfo;
        var isDateWord = dates.AbbreviatedDayNames.Concat(dates.AbbreviatedMonthNames).Contains(name);
        return new(isDateWord ? $@"(?<!\b[0-9]{{1,2}} ){word}(?!,? [0-9]{{1,2}} )" : word);
    }
}
