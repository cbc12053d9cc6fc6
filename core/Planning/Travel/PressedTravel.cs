using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Planning.Travel;

/// <summary>A leg between two fixed times, such as from a booking to the day's end.</summary>
internal sealed record Gap(Spot From, Spot To, int Minutes);

/// <summary>
/// Counts on a taxi where the usual way would not fit between two fixed times, so that no booking is lost for want of
/// one. The real journey is still the usual way, if at its hour that is in time.
/// </summary>
internal sealed class PressedTravel(ITravel usual, IEnumerable<Gap> gaps) : ITravel
{
    private readonly List<Gap> tight =
    [
        .. from gap in gaps
        where
            usual.Typical(gap.From, gap.To).Minutes > gap.Minutes
            && usual.By(TravelMode.Taxi).Typical(gap.From, gap.To).Minutes <= gap.Minutes
        select gap,
    ];

    public Journey Typical(Spot from, Spot to) =>
        (tight.Count > 0 && IsTight(from, to) ? usual.By(TravelMode.Taxi) : usual).Typical(from, to);

    public void Prepare(IReadOnlyCollection<Spot> from, IReadOnlyCollection<Spot> to) => usual.Prepare(from, to);

    public Leg LeavingAt(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false) =>
        usual.LeavingAt(from, to, date, minute, keepDry);

    public Leg ArrivingBy(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false) =>
        usual.ArrivingBy(from, to, date, minute, keepDry);

    public Leg WithOffer(Spot from, Spot to, Leg leg, bool keepDry) => usual.WithOffer(from, to, leg, keepDry);

    public ITravel By(TravelMode mode) => usual.By(mode);

    private bool IsTight(Spot from, Spot to) => tight.Exists(gap => gap.From.IsAt(from) && gap.To.IsAt(to));
}
