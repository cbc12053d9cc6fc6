using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Planning.Travel;

/// <param name="IsGentle">With wheels or small children, walks are slower and long ones become rides.</param>
internal readonly record struct Mobility(bool AvoidsSteps, bool IsGentle);

/// <summary>How one party gets about one city. Minutes count from the midnight that begins the date.</summary>
internal interface ITravel
{
    /// <summary>For the search, which knows no timetable.</summary>
    Journey Typical(Spot from, Spot to);

    /// <summary>The journey that arrives first, for someone who is ready at that minute.</summary>
    Leg LeavingAt(Spot from, Spot to, LocalDate date, int minute);

    /// <summary>The journey that leaves last, and is there by that minute.</summary>
    /// <param name="keepDry">In rain or heat, a long walk becomes a ride where that takes no longer.</param>
    Leg ArrivingBy(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false);
}
