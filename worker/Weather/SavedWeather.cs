using System.Text.Json;
using BotPlanner.Planning;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Worker.Weather;

/// <summary>Weather given in place of a provider: a condition's name, or a saved response.</summary>
internal static class SavedWeather
{
    /// <param name="field">The option or setting that gave the value.</param>
    public static Forecast Load(string field, string nameOrPath) =>
        Slug.Parse<Condition>(nameOrPath) is { } condition ? Forecast.Always(condition)
        : File.Exists(nameOrPath) ? Read(InputFile.Read(nameOrPath) with { Name = $"{field}: {nameOrPath}" })
        : throw new BadInputException(
            $"{field}: \"{nameOrPath}\" is neither a file nor one of {Slug.Choices<Condition>()}."
        );

    public static Forecast Read(InputFile file)
    {
        JsonElement root;
        try
        {
            root = JsonElement.Parse(file.Text());
        }
        catch (JsonException fault)
        {
            throw file.Fault($"this is not valid JSON (line {fault.LineNumber + 1}).");
        }

        root = root.Items() is [var firstLocation, ..] ? firstLocation : root;
        var forecast =
            OpenMeteoFormat.Matches(root) ? OpenMeteoFormat.Read(root)
            : OpenWeatherFormat.IsOneCall3(root) ? OpenWeatherFormat.OneCall3(root)
            : root.Get("data").Items() is [_, ..]
                ? OpenWeatherFormat.OneCall4(root, [root], [], []) with
                {
                    Alerts = null,
                }
            : OpenWeatherFormat.Free(root, root);
        return forecast is { Current: null, Periods: [], Days: [] }
            ? throw file.Fault(
                $"this is not a saved One Call 3.0 or Open-Meteo forecast{((root.Get("message").Text() ?? root.Get("reason").Text()) is { } error ? $", but an error: {error}" : ".")}"
            )
            : forecast;
    }
}
