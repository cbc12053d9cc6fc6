using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Planning.Travel;

/// <summary>A leg that the travellers have switched. It holds for as long as the plan goes from one to the other.</summary>
/// <param name="From">Null stands for a shared location, which is not kept.</param>
internal sealed record ChosenWay(Spot? From, Spot To, TravelMode Mode)
{
    public static ChosenWay Of(Spot from, Spot to, TravelMode mode) => new(IsUnnamed(from) ? null : from, to, mode);

    public bool Joins(Spot from, Spot to) => (From?.IsAt(from) ?? IsUnnamed(from)) && To.IsAt(to);

    private static bool IsUnnamed(Spot spot) => spot is { Id: null, Name: null };
}

/// <summary>A party's usual travel, but for the legs that it has switched.</summary>
internal sealed class ChosenTravel(ITravel usual, IReadOnlyList<ChosenWay> ways) : ITravel
{
    public Journey Typical(Spot from, Spot to) => For(from, to).Typical(from, to);

    public void Prepare(IReadOnlyCollection<Spot> from, IReadOnlyCollection<Spot> to) => usual.Prepare(from, to);

    public Leg LeavingAt(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false) =>
        For(from, to).LeavingAt(from, to, date, minute, keepDry);

    public Leg ArrivingBy(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false) =>
        For(from, to).ArrivingBy(from, to, date, minute, keepDry);

    public Leg WithOffer(Spot from, Spot to, Leg leg, bool keepDry) => For(from, to).WithOffer(from, to, leg, keepDry);

    public ITravel By(TravelMode mode) => usual.By(mode);

    private ITravel For(Spot from, Spot to) =>
        ways.LastOrDefault(way => way.Joins(from, to)) is { } chosen ? usual.By(chosen.Mode) : usual;
}
