using System.Text.Json.Serialization;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Planning.Plans;

/// <summary>Something to know before following a plan: about one day, or without a date about the whole trip.</summary>
[JsonDerivedType(typeof(FieldIgnored), "field-ignored")]
[JsonDerivedType(typeof(NotOpen), "not-open")]
[JsonDerivedType(typeof(ImpossibleDay), "impossible-day")]
[JsonDerivedType(typeof(InterestMissing), "interest-missing")]
internal abstract record Warning(LocalDate? Date)
{
    public sealed record FieldIgnored(Engine Engine, string Field) : Warning(Date: null);

    public sealed record NotOpen(LocalDate? Date, Spot Place, TimeRange Visit) : Warning(Date);

    /// <summary>The day's end cannot be reached from its start in time.</summary>
    public sealed record ImpossibleDay(LocalDate? Date, int NeededEnd) : Warning(Date);

    public sealed record InterestMissing(string Category) : Warning(Date: null);
}
