using System.Runtime.CompilerServices;

namespace BotPlanner.Planning.Streets;

/// <summary>A way of moving along streets: which it can use, and how fast. The speeds are our estimates.</summary>
/// <param name="MetresASecond">On the level, on the quickest kind of street.</param>
/// <param name="SecondsAMetreUp">What a climb adds. For a walker this is Naismith's rule: an hour for 600 m.</param>
internal sealed record Gait(float MetresASecond, float SecondsAMetreUp)
{
    public static readonly Gait Walker = new(1.25f, 6);
    public static readonly Gait WithChildren = new(1, 12);
    public static readonly Gait OnWheels = new(1, 12) { AvoidsSteps = true };
    public static readonly Gait Car = new(15, 0) { Drives = true };

    /// <summary>
    /// An extract cuts one-way streets off from their way back, so they are made dear, and not forbidden.
    /// </summary>
    private const float WrongWay = 5;

    private const float OnStairs = 1.5f;

    public bool AvoidsSteps { get; private init; }
    public bool Drives { get; private init; }

    public bool Uses(Street street) => Drives ? street.ByCar : street.OnFoot && (street.OnWheels || !AvoidsSteps);

    /// <param name="forwards">The way that the street's line runs.</param>
    public float Seconds(Street street, bool forwards, float metres, float up)
    {
        if (!Drives)
        {
            return Walking(street.Kind == StreetKind.Steps ? metres * OnStairs : metres, up);
        }

        // With lights and traffic: 54, 27 and 14 km/h. A main road's bridges and tunnels have no lights.
        var speed = street.Kind switch
        {
            StreetKind.Motorway => MetresASecond,
            StreetKind.Road when street.OffGround => MetresASecond * 0.8f,
            StreetKind.Road => MetresASecond / 2,
            _ => 4,
        };
        return metres / speed * (street.OneWay && !forwards ? WrongWay : 1);
    }

    public float Walking(float metres, float up) => (metres / MetresASecond) + (up * SecondsAMetreUp);

    /// <summary>The same walk from its other end.</summary>
    public Passage Back(Passage way) =>
        new(way.Seconds + ((way.Down - way.Up) * SecondsAMetreUp), way.Metres, way.Down, way.Up);
}

/// <summary>What a way along the streets takes. <paramref name="Up"/> and <paramref name="Down"/> are metres.</summary>
internal readonly record struct Passage(float Seconds, float Metres, float Up, float Down)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Passage operator +(Passage one, Passage other) =>
        new(one.Seconds + other.Seconds, one.Metres + other.Metres, one.Up + other.Up, one.Down + other.Down);

    public static Passage operator *(Passage way, float share) =>
        new(way.Seconds * share, way.Metres * share, way.Up * share, way.Down * share);
}
