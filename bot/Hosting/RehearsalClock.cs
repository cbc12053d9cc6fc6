using System.Diagnostics;
using NodaTime;

namespace BotPlanner.Bot.Hosting;

internal sealed class RehearsalClock(Instant start) : IClock
{
    private readonly Stopwatch uptime = Stopwatch.StartNew();

    public Instant GetCurrentInstant() => start + Duration.FromTimeSpan(uptime.Elapsed);
}
