using System.Text.Json;
using BotPlanner.Planning;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Worker.Weather;

/// <summary>Weather given in place of a provider: a condition's name, or a saved response.</summary>
internal static class SavedWeather
{
    /// <param name="field">The option or setting that gave the value.</param>
    public static Forecast Load(string field, string nameOrPath)
    {
        if (Slug.Parse<Condition>(nameOrPath) is { } condition)
        {
            return Forecast.Always(condition);
        }

        if (File.Exists(nameOrPath))
        {
            return Read(InputFile.Read(nameOrPath) with { Name = $"{field}: {nameOrPath}" });
        }

        throw new BadInputException(
            $"{field}: \"{nameOrPath}\" is neither a file nor one of {Slug.Choices<Condition>()}."
        );
    }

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
        var forecast = InAnyFormat(root);
        return forecast is { Current: null, Periods: [], Days: [] }
            ? throw file.Fault(
                $"this is not a saved One Call 3.0 or Open-Meteo forecast{((root.Get("message").Text() ?? root.Get("reason").Text()) is { } error ? $", but an error: {error}" : ".")}"
            )
            : forecast;
    }

    private static Forecast InAnyFormat(JsonElement root)
    {
        if (OpenMeteoFormat.Matches(root))
        {
            return OpenMeteoFormat.Read(root);
        }

        if (OpenWeatherFormat.IsOneCall3(root))
        {
            return OpenWeatherFormat.OneCall3(root);
        }

        return root.Get("data").Items() is [_, ..]
            ? OpenWeatherFormat.OneCall4(root, [root], [], []) with
            {
                Alerts = null,
            }
            : OpenWeatherFormat.Free(root, root);
    }
}
