using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;

namespace BotPlanner.Conversation.Wording;

/// <summary>Temperatures and distances, in the reader's units.</summary>
internal static class Measures
{
    private const double MetresInMile = 1609.344;
    private const double MetresInFoot = 0.3048;

    private static bool IsFahrenheit => Reader.Current.Notations.Contains(Notation.Fahrenheit);

    private static bool AreMiles => Reader.Current.Notations.Contains(Notation.Miles);

    public static string Temperature(double celsius) => $"{Degrees(celsius)} {(IsFahrenheit ? "°F" : "°C")}";

    public static string Temperatures(double low, double high) =>
        Degrees(low) switch
        {
            var least when least == Degrees(high) => Temperature(high),
            < 0 and var least => T($"{least} to {Temperature(high)}"),
            var least => $"{least}–{Temperature(high)}",
        };

    /// <summary>To the nearest half.</summary>
    public static string Walked(double metres) =>
        AreMiles
            ? T($"{Math.Round(2 * metres / MetresInMile) / 2} mi on foot")
            : T($"{Math.Round(metres / 500) / 2} km on foot");

    /// <summary>The longest round length within that many metres, for a map's scale.</summary>
    public static (double Metres, string Label) Scale(double mostMetres)
    {
        var (unit, name) = (AreMiles, mostMetres) switch
        {
            (true, >= MetresInMile) => (MetresInMile, T("mi")),
            (true, _) => (MetresInFoot, T("ft")),
            (_, >= 1000) => (1000, T("km")),
            _ => (1.0, T("m")),
        };
        var power = Math.Pow(10, Math.Floor(Math.Log10(mostMetres / unit)));
        int[] steps = [5, 2, 1];
        var count = power * steps.First(step => step == 1 || step * power * unit <= mostMetres);
        return (count * unit, $"{count:0} {name}");
    }

    private static int Degrees(double celsius) => (int)Math.Round(IsFahrenheit ? (celsius * 9 / 5) + 32 : celsius);
}
