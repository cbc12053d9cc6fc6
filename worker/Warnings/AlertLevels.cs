using System.Text.RegularExpressions;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Worker.Warnings;

/// <summary>
/// What an alert means for sightseeing, going by its name and any English tags. One that we cannot tell keeps
/// travellers indoors.
/// </summary>
internal static partial class AlertLevels
{
    public static AlertLevel Of(string name, string[] tags)
    {
        if (Dangerous().IsMatch(name))
        {
            return AlertLevel.StayInside;
        }

        if (Standby().IsMatch(name))
        {
            return AlertLevel.Notice;
        }

        if (Stormy().IsMatch(name))
        {
            return AlertLevel.Indoors;
        }

        if (
            (tags.Length > 0 && tags.All(Harmless().IsMatch))
            || (Harmless().IsMatch(name) && !tags.Any(Stormy().IsMatch))
        )
        {
            return AlertLevel.Notice;
        }

        return AlertLevel.Indoors;
    }

    [GeneratedRegex(
        """
            tornado\s(warning|emergency) | black\srainstorm | rainstorm.*black | hurricane\swarning | extreme\swind
            | (signal|\bno\.?|number)\s*(8|9|10)(?![0-9])
            | (?<![0-9])(8|9|10|[八九十])\s*[號号].*(風球|风球|信[號号]) | 黑色暴雨 | [龍龙][捲卷][風风]警[告報报]
            | aviso\sde\stornado | sinal\sn\.?[º°o]?\.?\s*(8|9|10)(?![0-9]) | chuva\sintensa.*pret[oa]
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Dangerous();

    [GeneratedRegex(@"signal( no\.?)? *1(?![0-9])|small craft|wind chill", RegexOptions.IgnoreCase)]
    private static partial Regex Standby();

    [GeneratedRegex("storm|rain|wind|tornado|typhoon|cyclone|hurricane|blizzard|flood|hail", RegexOptions.IgnoreCase)]
    private static partial Regex Stormy();

    [GeneratedRegex(
        "temperature|frost|freeze|cold|heat|snow|ice|fog|fire|marine|coastal|air quality|avalanche",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Harmless();
}
