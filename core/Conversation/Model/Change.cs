using System.Text.Json.Serialization;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>
/// What a traveller, or the weather, asks of a planned trip. It is kept, so that an overtaken offer can be worked out
/// again.
/// </summary>
[JsonDerivedType(typeof(Late), "late")]
[JsonDerivedType(typeof(CatchUp), "catch-up")]
[JsonDerivedType(typeof(Tired), "tired")]
[JsonDerivedType(typeof(Skip), "skip")]
[JsonDerivedType(typeof(Shelter), "shelter")]
[JsonDerivedType(typeof(Weather), "weather")]
[JsonDerivedType(typeof(Remove), "remove")]
[JsonDerivedType(typeof(Replace), "replace")]
[JsonDerivedType(typeof(Put), "put")]
[JsonDerivedType(typeof(Redo), "redo")]
[JsonDerivedType(typeof(Reframe), "reframe")]
[JsonDerivedType(typeof(Way), "way")]
[JsonDerivedType(typeof(Recover), "recover")]
[JsonDerivedType(typeof(Retime), "retime")]
[JsonDerivedType(typeof(Nudge), "nudge")]
[JsonDerivedType(typeof(AddOwn), "add-own")]
[JsonDerivedType(typeof(RemoveOwn), "remove-own")]
[JsonDerivedType(typeof(Dine), "dine")]
[JsonDerivedType(typeof(SkipMeal), "skip-meal")]
internal abstract record Change
{
    /// <summary>The clock or the weather calls for it, so in a group it needs nobody else's yes.</summary>
    [JsonIgnore]
    public bool IsForced => this is Late or CatchUp or Way or Shelter or Weather;

    /// <summary>It concerns the hours at hand, so a group is shown it at once.</summary>
    [JsonIgnore]
    public bool IsOnTheRoad => IsForced || this is Skip or SkipMeal or Tired;

    /// <summary>Whether this asks the same question as an earlier change, with another answer.</summary>
    public bool Overtakes(Change earlier) =>
        (this, earlier) switch
        {
            (Late now, Late then) => now.Date == then.Date,
            (Way now, Way then) => now.Chosen.To == then.Chosen.To,
            (Recover, Recover) => true,
            (Dine now, Dine then) => (now.Date, now.Meal) == (then.Date, then.Meal),
            (Retime now, Retime then) => (now.Date, now.Stop) == (then.Date, then.Stop),
            (Redo now, Redo then) => now.Date == then.Date,
            (Put now, Put then) => now.Sight == then.Sight,
            (Reframe now, Reframe then) => then.AltersOnlyWhat(now),
            _ => this == earlier,
        };

    public sealed record Late(LocalDate Date, int Minutes) : Change;

    /// <summary>The day from now on, for someone who is ahead of it or behind.</summary>
    public sealed record CatchUp : Change;

    public sealed record Tired(LocalDate Date) : Change;

    /// <summary>Another mode for the next leg.</summary>
    public sealed record Way(LocalDate Date, ChosenWay Chosen) : Change;

    public sealed record Skip(string Sight) : Change;

    /// <summary>An indoor place in the stead of the next stop.</summary>
    /// <param name="Shown">The places offered before.</param>
    public sealed record Shelter(string Sight, IReadOnlyList<string> Shown) : Change;

    /// <summary>Whatever order, trade of days or swap suits the forecast best, from that date on.</summary>
    public sealed record Weather(LocalDate Date) : Change;

    /// <summary>Finds room for sights that were missed. Nobody asked, so nothing is said where there is none.</summary>
    public sealed record Recover(IReadOnlyList<Chance> Chances) : Change;

    public sealed record Remove(string Sight) : Change;

    public sealed record Replace(string Sight, IReadOnlyList<string> Shown) : Change
    {
        /// <summary>The stand-in, where they have named one.</summary>
        public string? With { get; init; }
    }

    /// <summary>Adds a sight to a day, or moves it there.</summary>
    public sealed record Put(string Sight, LocalDate Date) : Change
    {
        /// <summary>The time that they would like, which it gets if it can.</summary>
        public int? Start { get; init; }
    }

    /// <param name="Stop">Its <see cref="Planning.Plans.Stop.Id"/>.</param>
    /// <param name="Times">What is null stays as it was set. Null itself hands the times back to the planner.</param>
    public sealed record Retime(LocalDate Date, string Stop, OwnTimes? Times) : Change;

    /// <summary>Trades places with the sight before it, or the one after.</summary>
    public sealed record Nudge(string Sight, bool IsEarlier) : Change;

    /// <param name="Place">Null for free time.</param>
    public sealed record AddOwn(LocalDate Date, Spot? Place, OwnTimes Times) : Change;

    public sealed record RemoveOwn(LocalDate Date, string Stop) : Change;

    public sealed record Dine(LocalDate Date, Purpose Meal, Spot Place) : Change;

    public sealed record SkipMeal(LocalDate Date, Purpose Meal) : Change;

    /// <param name="Tried">The sights of the versions that were turned down.</param>
    public sealed record Redo(LocalDate Date, IReadOnlyList<string> Tried) : Change;

    /// <summary>
    /// Other dates, another hotel or other bookings. Only what differs from <paramref name="Before"/> is applied.
    /// </summary>
    public sealed record Reframe(Answers Before, Answers After) : Change
    {
        public bool AltersOnlyWhat(Reframe other)
        {
            bool IsCovered<T>(Func<Answers, T> part) =>
                Equals(part(Before), part(After)) || !Equals(part(other.Before), part(other.After));

            // Bookings and single days add up, so a later change never stands for them.
            var rest = After with
            {
                FirstDate = Before.FirstDate,
                DayCount = Before.DayCount,
                EveryDay = Before.EveryDay,
            };
            return rest.HasFrameOf(Before)
                && IsCovered(one => one.FirstDate)
                && IsCovered(one => one.DayCount)
                && IsCovered(one => one.EveryDay);
        }
    }
}
