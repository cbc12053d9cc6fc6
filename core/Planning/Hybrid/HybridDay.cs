using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Planning.Hybrid;

/// <summary>All that is fixed about a day before any sight is chosen.</summary>
internal sealed class HybridDay
{
    public HybridDay(City city, TripRequest trip, int index, Forecast forecast, Ways ways)
    {
        (Index, Asked) = (index, trip.Days[index]);
        Frame = Transfers.For(city, trip, Asked, ways);
        Outlook = DayOutlook.Of(forecast, city.Zone, Date, Asked.Hours);
        Light = Daylight.On(Date, city.DefaultStart.Point, city.Zone);
        Exposures = Exposure.Of(Outlook, Asked.Hours, Light, trip.Style.WeatherSensitive);
        Lodging = Array.Find([Asked.To, Asked.From], spot => Transfers.IsLodging(city, spot));
    }

    public int Index { get; }
    public DayRequest Asked { get; }
    public Transfers Frame { get; }
    public DayOutlook Outlook { get; }
    public TimeRange Light { get; }
    public IReadOnlyList<Exposure> Exposures { get; }

    /// <summary>Where to rest or shelter; null if the day has no hotel.</summary>
    public Spot? Lodging { get; }

    public LocalDate Date => Asked.Date;

    public IReadOnlyList<TimeRange> Danger =>
        TimeRange.Merge(Exposures.Where(exposure => exposure.Level == AlertLevel.StayInside).Select(exposure => exposure.Hours));

    /// <summary>The hours in which one could be at the spot, on a day with nothing else in it. Null is wherever one is.</summary>
    public TimeRange HoursAt(Spot? spot) =>
        spot is null ? Frame.Hours : new(Asked.Hours.Start + Frame.MinutesTo(spot), Asked.Hours.End - Frame.MinutesFrom(spot));

    public IEnumerable<Exposure> During(TimeRange hours) => Exposures.Where(exposure => exposure.Hours.Overlaps(hours));
}
