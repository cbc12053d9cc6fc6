using System.Text.Json;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker.Warnings;
using NodaTime;

namespace BotPlanner.Worker.Weather;

/// <summary>
/// These alerts carry no severity, so the level comes from their tags, which are English, and their name.
/// </summary>
internal static class OpenWeatherAlert
{
    public static Alert? Read(JsonElement alert)
    {
        if (alert.Get("start").UnixTime() is not { } start)
        {
            return null;
        }

        string[] tags = [.. alert.Get("tags").Items().Select(tag => tag.Text()).OfType<string>()];
        var text = Description(alert.Get("description"));
        var name = AlertNames.Choose(alert.Get("event").Text(), text, tags);
        var end = alert.Get("end").UnixTime() is { } stated && stated > start ? stated : (Instant?)null;
        var issuer = alert.Get("sender_name").Text() is { Length: > 0 } sender ? sender : AlertNames.UnknownIssuer;
        return new(issuer, name, start, end ?? start + Alert.WithoutEnd, AlertLevels.Of(name, tags))
        {
            Text = text,
            IsOpenEnded = end is null,
        };
    }

    // One Call 4.0 may give a list, one entry a language.
    private static string? Description(JsonElement description) =>
        description.Text()
        ?? description
            .Items()
            .OrderByDescending(entry => entry.Get("language").Text() is ['e', 'n', ..])
            .Select(entry => entry.Get("description").Text())
            .FirstOrDefault();
}
