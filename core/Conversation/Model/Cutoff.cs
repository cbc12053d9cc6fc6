using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>When the bot stops waiting for a group's answers or votes.</summary>
/// <param name="RemindAt">Null once those who are missing have been reminded.</param>
internal sealed record Cutoff(Instant At, Instant? RemindAt)
{
    private const int Evening = 20 * ClockTime.Hour;
    private const int LastReminder = 21;
    private const int FirstReminder = 8;
    private static readonly Duration LongestNotice = Duration.FromHours(3);
    private static readonly Duration Soon = Duration.FromHours(2);
    private static readonly Duration AtLeast = Duration.FromMinutes(15);

    /// <summary>With its reminder halfway, or three hours before, but not in the city's night where the evening will do.</summary>
    public static Cutoff Of(Context context, Instant at)
    {
        var remind = at - Duration.Min((at - context.Now) / 2, LongestNotice);
        var local = remind.InZone(context.City.Zone).LocalDateTime;
        var evening = ClockTime.InstantOf(
            local.Hour < FirstReminder ? local.Date.PlusDays(-1) : local.Date,
            LastReminder * ClockTime.Hour,
            context.City.Zone
        );
        return new(at, evening < remind && evening > context.Now ? evening : remind);
    }

    /// <summary>The latest that leaves the trip settled before its first morning: on the eve, or else soon.</summary>
    public static Cutoff LastCall(Context context, Trip trip)
    {
        var forVote = trip.Status == TripStatus.Gathering ? Soon : Duration.Zero;
        var eve = ClockTime.InstantOf(trip.FirstDate.PlusDays(-1), Evening, context.City.Zone) - forVote;
        var soon = Instant.Max(context.Now + AtLeast, Instant.Min(context.Now + Soon, Latest(context, trip)));
        return Of(context, Instant.Max(eve, Rounded(soon)));
    }

    /// <summary>An hour before the trip begins.</summary>
    public static Instant Latest(Context context, Trip trip) =>
        ClockTime.InstantOf(trip.FirstDate, trip.Request.Days[0].Hours.Start - ClockTime.Hour, context.City.Zone);

    /// <summary>Up to the next pass of the watch.</summary>
    public static Instant Rounded(Instant at) =>
        Instant.FromUnixTimeSeconds((at.ToUnixTimeSeconds() + 299) / 300 * 300);
}
