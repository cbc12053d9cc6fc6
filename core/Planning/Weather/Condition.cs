namespace BotPlanner.Planning.Weather;

/// <summary>The paper's nine conditions, mildest first, and the lack of one.</summary>
internal enum Condition
{
    Unknown,
    Clear,
    Drizzle,
    LightShowerRain,
    HeavyDrizzle,
    LightRain,
    ShowerRain,
    ModerateRain,
    ExtremeRain,
    ExtremeWeather,
}

internal static class Conditions
{
    extension(Condition condition)
    {
        public bool IsBad => condition > Condition.Clear;

        public bool IsExtreme => condition >= Condition.ExtremeRain;

        /// <summary>The share of its score that an outdoor sight loses: the paper's Table 1.</summary>
        public double OutdoorPenalty =>
            condition switch
            {
                Condition.Drizzle => 0.15,
                Condition.LightShowerRain => 0.25,
                Condition.HeavyDrizzle or Condition.LightRain => 0.30,
                Condition.ShowerRain => 0.40,
                Condition.ModerateRain => 0.50,
                Condition.ExtremeRain or Condition.ExtremeWeather => 0.60,
                _ => 0,
            };

        /// <summary>To a traveller who does not mind rain it counts as clear; extremes count for everyone.</summary>
        public Condition FeltBy(bool weatherSensitive) =>
            weatherSensitive || !condition.IsBad || condition.IsExtreme ? condition : Condition.Clear;
    }
}
