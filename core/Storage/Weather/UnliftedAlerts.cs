using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Storage.Weather;

/// <summary>
/// A city's memory of its warnings while their source is down, for chats that have not heard of them yet.
/// </summary>
internal static class UnliftedAlerts
{
    /// <summary>For a warning without an end, since it was last read.</summary>
    private static readonly Duration Remembered = Duration.FromHours(12);

    /// <summary>A reading to store: with those of the earlier one's alerts whose source it could not read.</summary>
    public static Forecast Carry(Forecast reading, Forecast? earlier, Instant now)
    {
        var read = reading.Alerts ?? [];
        var unlifted = (earlier?.Alerts ?? [])
            .Where(alert => alert.Feed != Alert.Outlook && !reading.Covers(alert) && Lasts(alert, now))
            .Where(alert =>
                !read.Any(other => other.Event == alert.Event || (other.Id is not null && other.Id == alert.Id))
            )
            .ToList();
        return unlifted.Count == 0
            ? reading
            : reading with
            {
                Alerts = [.. read, .. unlifted],
                AlertsIncomplete = true,
            };
    }

    /// <summary>What to serve where a source has not answered at all.</summary>
    /// <returns>Null where nothing stands.</returns>
    public static Forecast? Alone(Forecast? earlier, Instant now) =>
        Carry(Forecast.Unavailable, earlier, now) is { Alerts: not null } standing ? standing : null;

    /// <summary>
    /// The stored end of such an alert tells when it was last read, so it is prolonged only on the way out.
    /// </summary>
    public static Forecast Prolonged(Forecast reading, Instant now) =>
        reading with
        {
            Alerts = reading
                .Alerts?.Select(alert =>
                    alert.IsOpenEnded && !reading.Covers(alert)
                        ? alert with
                        {
                            End = Instant.Max(alert.End, now + Alert.WithoutEnd),
                        }
                        : alert
                )
                .ToList(),
        };

    private static bool Lasts(Alert alert, Instant now) =>
        now < (alert.IsOpenEnded ? alert.End - Alert.WithoutEnd + Remembered : alert.End);
}
