using System.Text.Json;
using System.Text.RegularExpressions;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Worker.Weather;

/// <summary>These alerts carry no severity, so the level comes from their tags, which are English, and their name.</summary>
internal static partial class OpenWeatherAlert
{
    private static readonly Duration WithoutEnd = Duration.FromHours(3);

    public static Alert? Read(JsonElement alert)
    {
        if (alert.Get("start").UnixTime() is not { } start)
        {
            return null;
        }

        string[] tags = [.. alert.Get("tags").Items().Select(tag => tag.Text()).OfType<string>()];
        var name = alert.Get("event").Text() is { Length: > 0 } named ? named : tags.FirstOrDefault("Weather alert");
        var end = alert.Get("end").UnixTime() is { } stated && stated > start ? stated : start + WithoutEnd;
        return new(alert.Get("sender_name").Text() is { Length: > 0 } sender ? sender : "official warning", name, start, end, Level(name, tags));
    }

    private static AlertLevel Level(string name, string[] tags) =>
        Dangerous().IsMatch(name) ? AlertLevel.StayInside
        : Standby().IsMatch(name) ? AlertLevel.Notice
        : Stormy().IsMatch(name) ? AlertLevel.Indoors
        : (tags.Length > 0 && tags.All(Harmless().IsMatch)) || (Harmless().IsMatch(name) && !tags.Any(Stormy().IsMatch)) ? AlertLevel.Notice
        : AlertLevel.Indoors;

    [GeneratedRegex(@"tornado (warning|emergency)|black rainstorm|rainstorm.*black|(signal|no\.?) *(8|9|10)(?![0-9])|hurricane warning|extreme wind", RegexOptions.IgnoreCase)]
    private static partial Regex Dangerous();

    [GeneratedRegex(@"signal( no\.?)? *1(?![0-9])|small craft|wind chill", RegexOptions.IgnoreCase)]
    private static partial Regex Standby();

    [GeneratedRegex("storm|rain|wind|tornado|typhoon|cyclone|hurricane|blizzard|flood|hail", RegexOptions.IgnoreCase)]
    private static partial Regex Stormy();

    [GeneratedRegex("temperature|frost|freeze|cold|heat|snow|ice|fog|fire|marine|coastal|air quality|avalanche", RegexOptions.IgnoreCase)]
    private static partial Regex Harmless();
}
