using System.Text.Json;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker.Warnings;

namespace BotPlanner.Worker.Weather;

/// <summary>These alerts carry no severity, so the level comes from their tags, which are English, and their name.</summary>
internal static class OpenWeatherAlert
{
    public static Alert? Read(JsonElement alert)
    {
        if (alert.Get("start").UnixTime() is not { } start)
        {
            return null;
        }

        string[] tags = [.. alert.Get("tags").Items().Select(tag => tag.Text()).OfType<string>()];
        var name = alert.Get("event").Text() is { Length: > 0 } named ? named : tags.FirstOrDefault("Weather alert");
        var end = alert.Get("end").UnixTime() is { } stated && stated > start ? stated : start + Alert.WithoutEnd;
        return new(
            alert.Get("sender_name").Text() is { Length: > 0 } sender ? sender : "official warning",
            name,
            start,
            end,
            AlertLevels.Of(name, tags)
        )
        {
            Text = Description(alert.Get("description")),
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
