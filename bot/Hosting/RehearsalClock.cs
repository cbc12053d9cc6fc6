using NodaTime;

namespace BotPlanner.Bot.Hosting;

internal sealed class RehearsalClock(Instant start, TimeProvider time) : IClock
{
    private readonly long startedAt = time.GetTimestamp();

    public Instant GetCurrentInstant() => start + Duration.FromTimeSpan(time.GetElapsedTime(startedAt));
}
