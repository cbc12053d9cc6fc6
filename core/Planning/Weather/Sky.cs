namespace BotPlanner.Planning.Weather;

/// <summary>What a traveller would call the weather. <see cref="Plain"/> goes by its condition's name.</summary>
internal enum Look
{
    Plain,
    PartlyCloudy,
    Cloudy,
    Fog,
    Haze,
    Dust,
    Snow,
    Sleet,
    FreezingRain,
    Thunderstorm,
    Squalls,
    Ash,
    Tornado,
}

/// <summary>Snow and dust borrow a rain row's penalty, but keep their true names.</summary>
internal readonly record struct Sky(Condition Condition, Look Look = Look.Plain)
{
    public static readonly Sky Unknown = new(Condition.Unknown);

    public bool IsKnown => Condition != Condition.Unknown;

    public static Sky FromOpenWeather(int? id) =>
        new(
            id switch
            {
                (>= 800 and <= 804) or 701 or 711 or 721 or 741 => Condition.Clear,
                300 or 301 or 310 or 311 => Condition.Drizzle,
                520 => Condition.LightShowerRain,
                302 or 312 or 313 or 314 or 321 => Condition.HeavyDrizzle,
                500 or 600 or 615 or 620 => Condition.LightRain,
                521 or 531 => Condition.ShowerRain,
                501 or 601 or 611 or 612 or 613 or 616 or 621 or 731 or 751 or 761 => Condition.ModerateRain,
                502 or 503 or 504 or 511 or 522 or 602 or 622 => Condition.ExtremeRain,
                (>= 200 and < 300) or 762 or 771 or 781 => Condition.ExtremeWeather,
                _ => Condition.Unknown,
            },
            id switch
            {
                >= 200 and < 300 => Look.Thunderstorm,
                511 => Look.FreezingRain,
                611 or 612 or 613 or 615 or 616 => Look.Sleet,
                600 or 601 or 602 or 620 or 621 or 622 => Look.Snow,
                701 or 741 => Look.Fog,
                711 or 721 => Look.Haze,
                731 or 751 or 761 => Look.Dust,
                762 => Look.Ash,
                771 => Look.Squalls,
                781 => Look.Tornado,
                801 or 802 => Look.PartlyCloudy,
                803 or 804 => Look.Cloudy,
                _ => Look.Plain,
            }
        );

    public static Sky FromWmo(int? code) =>
        new(
            code switch
            {
                (>= 0 and <= 3) or 45 or 48 => Condition.Clear,
                51 or 53 => Condition.Drizzle,
                80 => Condition.LightShowerRain,
                55 or 56 or 57 => Condition.HeavyDrizzle,
                61 or 71 or 77 or 85 => Condition.LightRain,
                81 => Condition.ShowerRain,
                63 or 73 => Condition.ModerateRain,
                65 or 66 or 67 or 75 or 82 or 86 => Condition.ExtremeRain,
                95 or 96 or 99 => Condition.ExtremeWeather,
                _ => Condition.Unknown,
            },
            code switch
            {
                2 => Look.PartlyCloudy,
                3 => Look.Cloudy,
                45 or 48 => Look.Fog,
                56 or 57 or 66 or 67 => Look.FreezingRain,
                71 or 73 or 75 or 77 or 85 or 86 => Look.Snow,
                95 or 96 or 99 => Look.Thunderstorm,
                _ => Look.Plain,
            }
        );
}
