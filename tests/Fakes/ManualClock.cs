using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Fakes;

internal sealed class ManualClock : IClock
{
    private long unixSeconds;

    /// <summary>Starts on the evening before the test trips: Saturday 13 March 2027.</summary>
    public ManualClock() => Set("2027-03-13T20:00");

    /// <summary>Takes Macao's local time.</summary>
    public void Set(string localTime) =>
        Volatile.Write(
            ref unixSeconds,
            LocalDateTimePattern
                .ExtendedIso.Parse(localTime + ":00")
                .Value.WithOffset(Offset.FromHours(8))
                .ToInstant()
                .ToUnixTimeSeconds()
        );

    public void Advance(int minutes) => Interlocked.Add(ref unixSeconds, minutes * 60);

    public Instant GetCurrentInstant() => Instant.FromUnixTimeSeconds(Volatile.Read(ref unixSeconds));
}
