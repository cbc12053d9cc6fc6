using System.Text.Json.Serialization;

namespace BotPlanner.Planning.Requests;

internal enum Aim
{
    Quality,
    Travel,
    Preference,
}

/// <summary>The three sliders: ten points, at least one for each aim.</summary>
internal sealed record Weights
{
    public const int Total = 10;
    public static readonly Weights Balanced = new(4, 3, 3);

    [JsonConstructor]
    private Weights(int quality, int travel, int preference)
    {
        if (!AreValid(quality, travel, preference))
        {
            throw new ArgumentException($"{quality}:{travel}:{preference} is no setting of the sliders.");
        }

        Quality = quality;
        Travel = travel;
        Preference = preference;
    }

    public int Quality { get; }
    public int Travel { get; }
    public int Preference { get; }

    public int this[Aim aim] =>
        aim switch
        {
            Aim.Quality => Quality,
            Aim.Travel => Travel,
            _ => Preference,
        };

    public static Weights? From(int quality, int travel, int preference) =>
        AreValid(quality, travel, preference) ? new(quality, travel, preference) : null;

    /// <summary>The paper's α, β or γ.</summary>
    public double Share(Aim aim) => this[aim] / (double)Total;

    /// <summary>Takes the point from the larger of the other two. Unchanged at the limit.</summary>
    public Weights Raise(Aim aim) => Move(from: OtherThan(aim).MaxBy(other => this[other]), to: aim);

    /// <summary>Gives the point to the smaller of the other two. Unchanged at the limit.</summary>
    public Weights Lower(Aim aim) => Move(from: aim, to: OtherThan(aim).MinBy(other => this[other]));

    public override string ToString() => $"{Quality}:{Travel}:{Preference}";

    private static bool AreValid(int quality, int travel, int preference) =>
        quality is >= 1 and < Total
        && travel is >= 1 and < Total
        && preference >= 1
        && quality + travel + preference == Total;

    private static IEnumerable<Aim> OtherThan(Aim aim) => Enum.GetValues<Aim>().Where(other => other != aim);

    private Weights Move(Aim from, Aim to)
    {
        int After(Aim aim) => this[aim] + (aim == to ? 1 : 0) - (aim == from ? 1 : 0);
        return From(After(Aim.Quality), After(Aim.Travel), After(Aim.Preference)) ?? this;
    }
}
