using BotPlanner.Planning.Time;

namespace BotPlanner.Planning.Weather;

/// <summary>A stretch of a day in which being outdoors is the same throughout.</summary>
/// <param name="Level">What the weather forbids: nothing, outdoor stops, or going out at all.</param>
internal sealed record Exposure(TimeRange Hours, Condition Condition, AlertLevel Level, bool Dark)
{
    /// <summary>Cuts a day's hours wherever weather, heat, an alert or the light changes.</summary>
    public static IReadOnlyList<Exposure> Of(
        DayOutlook outlook,
        TimeRange hours,
        TimeRange daylight,
        bool weatherSensitive
    )
    {
        var cuts = outlook
            .Spells.Select(spell => spell.Hours)
            .Concat(outlook.Hot)
            .Concat(outlook.Alerts.Select(spell => spell.Hours))
            .Append(daylight)
            .Append(hours)
            .SelectMany(range => new[] { range.Start, range.End })
            .Where(cut => cut >= hours.Start && cut <= hours.End)
            .Distinct()
            .Order()
            .ToList();
        return [.. cuts.Zip(cuts.Skip(1), (start, end) =>
            {
                var hourly = outlook.Spells.FirstOrDefault(spell => spell.Hours.Contains(start))?.Sky.Condition
                    ?? Condition.Unknown;
                var level = outlook
                    .Alerts.Where(spell => spell.Hours.Contains(start))
                    .Select(spell => spell.Alert.Level)
                    .Append(hourly.IsExtreme ? AlertLevel.Indoors : AlertLevel.Notice)
                    .Max();

                // A whole day's one code says too little to forbid anything, so it only lowers scores.
                var condition = (level, hourly) switch
                {
                    (>= AlertLevel.Indoors, _) => Condition.ExtremeWeather,
                    (_, Condition.Unknown) => outlook.Daily.Condition,
                    _ => hourly,
                };
                var hot = outlook.Hot.Any(range => range.Contains(start)) && condition < Condition.LightRain;
                return new Exposure(
                    new(start, end),
                    (hot ? Condition.LightRain : condition).FeltBy(weatherSensitive),
                    level,
                    !daylight.Contains(start)
                );
            })];
    }
}
