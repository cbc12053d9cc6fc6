using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Planning.Plans;

/// <summary>From where and when a day that is under way goes on.</summary>
/// <param name="Done">Its first stops, which stay as they are.</param>
internal sealed record ResumePoint(LocalDate Date, IReadOnlyList<Stop> Done, Spot Here, int Minute);
