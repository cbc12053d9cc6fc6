using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>A warning that a reading held, and that none has lifted since.</summary>
internal sealed record KnownAlert(string City, Alert Alert, Instant SeenAt);

/// <param name="InForce">The gravest first.</param>
/// <param name="Coming">Danger that is announced for the next hours.</param>
internal sealed record Verdict(IReadOnlyList<Alert> InForce, Alert? Coming)
{
    /// <summary>Allowed for getting under cover, where no plan says how far that is.</summary>
    public const int MinutesToSafety = 20;

    public AlertLevel Level => InForce.Count == 0 ? AlertLevel.Notice : InForce[0].Level;

    public bool MustStayInside => Level == AlertLevel.StayInside;

    /// <summary>Whether someone who is out until then is back before the danger that is coming.</summary>
    public bool LeavesTimeUntil(Instant back) => Coming is null || back <= Coming.Start;
}

/// <summary>
/// The one place that decides whether it is safe to go out. Every reading that reaches a chat passes through here, and
/// a warning stands until a reading of its own source lacks it or its stated end has come.
/// </summary>
internal static class Safety
{
    private const int LongestQuote = 500;

    private static readonly Duration Soon = Duration.FromHours(6);

    /// <summary>
    /// A warning that nothing has confirmed for this long says nothing about now. It is dropped, but never called
    /// lifted.
    /// </summary>
    private static readonly Duration Remembered = Duration.FromHours(36);

    public static Verdict Now(Context context)
    {
        var standing = Standing(context).OrderByDescending(alert => alert.Level).ToList();
        var coming = standing.Where(alert =>
            alert.Level == AlertLevel.StayInside && alert.Start > context.Now && alert.Start < context.Now + Soon
        );
        return new([.. standing.Where(alert => alert.InForceAt(context.Now))], coming.MinBy(alert => alert.Start));
    }

    /// <summary>
    /// The warnings that are in force or announced. One without an end is taken to last some hours more.
    /// </summary>
    public static IEnumerable<Alert> Standing(Context context) =>
        Known(context).Select(known => Prolonged(known.Alert, context.Now)).Where(alert => alert.End > context.Now);

    /// <summary>Also those past their end, which nobody has been able to confirm as lifted.</summary>
    public static IEnumerable<KnownAlert> Known(Context context) =>
        Stored(context).Where(known => IsRecent(known, context.Now));

    /// <summary>Changes whenever what is safe to do has changed.</summary>
    public static string Outline(Context context) =>
        string.Join(
            '|',
            Standing(context)
                .Where(alert => alert.Level > AlertLevel.Notice)
                .Select(alert => $"{alert.Event} {alert.InForceAt(context.Now)}")
                .Order(StringComparer.Ordinal)
        );

    /// <summary>Takes a reading in.</summary>
    /// <returns>The chat that now knows of it, and the reading completed by the warnings that still stand.</returns>
    public static (Context Informed, Forecast Completed) Consult(Context context, Forecast reading)
    {
        var city = context.City.Info.Id;
        var now = context.Now;
        reading = Recognised(reading, [.. Known(context).Select(known => known.Alert)]);
        var read = (reading.Alerts ?? [])
            .Where(alert => alert.End > now)
            .Select(alert => new KnownAlert(city, Shortened(alert), now));

        // A job may bring a reading that the watch has overtaken meanwhile.
        var unlifted = Known(context)
            .Where(known =>
                !Holds(reading, known.Alert, now)
                && (!reading.Covers(known.Alert) || (reading.AlertsAsOf < known.SeenAt && known.SeenAt <= now))
            )
            .ToList();
        var forgotten = Stored(context)
            .Where(known => !IsRecent(known, now))
            .Select(known => known.Alert.Event)
            .ToHashSet();
        List<KnownAlert> kept = [.. read, .. unlifted];
        var told = context
            .State.Told.Without(headline => headline.City == city && forgotten.Contains(headline.Event))
            .Ending(headline => headline.City == city && kept.All(one => one.Alert.Event != headline.Event));
        var informed = context with
        {
            State = context.State with
            {
                Warnings = [.. Everywhere(context).Where(one => one.City != city), .. kept],
                Told = told,
            },
        };

        var unconfirmed = unlifted
            .Select(known => Prolonged(known.Alert, now))
            .Where(alert => alert.End > now)
            .ToList();
        return (informed, Adding(reading, unconfirmed));
    }

    /// <summary>The same completion for a job, which works outside any step.</summary>
    /// <param name="standing">What stood when it was asked for.</param>
    public static Forecast Complete(Forecast reading, IReadOnlyList<Alert> standing)
    {
        reading = Recognised(reading, standing);
        return Adding(
            reading,
            [
                .. standing.Where(alert =>
                    !reading.Covers(alert) && !Holds(reading, alert, reading.AlertsAsOf ?? alert.Start)
                ),
            ]
        );
    }

    // An alert that came without its details is no second warning to a chat that has had them.
    private static Forecast Recognised(Forecast reading, IReadOnlyList<Alert> known) =>
        reading with
        {
            Alerts = reading
                .Alerts?.Select(alert =>
                    alert.IsUnread && known.FirstOrDefault(one => one.Id == alert.Id && !one.IsUnread) is { } read
                        ? read with
                        {
                            End = Instant.Max(read.End, alert.End),
                            IsOpenEnded = read.IsOpenEnded || read.End < alert.End,
                        }
                        : alert
                )
                .ToList(),
        };

    private static Forecast Adding(Forecast reading, List<Alert> unconfirmed) =>
        unconfirmed.Count == 0
            ? reading
            : reading with
            {
                Alerts = [.. reading.Alerts ?? [], .. unconfirmed],
                AlertsIncomplete = reading.AlertsIncomplete || unconfirmed.Exists(alert => alert.Feed != Alert.Outlook),
            };

    private static bool Holds(Forecast reading, Alert known, Instant now) =>
        (reading.Alerts ?? []).Any(alert =>
            alert.End > now
            && (known.IsUnread ? alert.Id == known.Id : alert.Event == known.Event && alert.Level >= known.Level)
            && alert.Start <= Instant.Max(known.Start, now)
        );

    // A terminal's chat may remember a rehearsal's future.
    private static bool IsRecent(KnownAlert known, Instant now) =>
        now - known.SeenAt < Remembered && known.SeenAt - now < Soon;

    private static IEnumerable<KnownAlert> Stored(Context context) =>
        Everywhere(context).Where(known => known.City == context.City.Info.Id);

    // The first release kept only what it had told.
    private static IEnumerable<KnownAlert> Everywhere(Context context) =>
        context.State.Warnings
        ?? context
            .State.Told.Recent(context.Today)
            .Where(headline => headline.InForce)
            .Select(headline => new KnownAlert(
                headline.City,
                new("", headline.Event, context.Now, context.Now, headline.Level)
                {
                    IsOpenEnded = true,
                    IsStartUnknown = true,
                },
                context.Now
            ));

    private static Alert Prolonged(Alert alert, Instant now) =>
        alert.IsOpenEnded ? alert with { End = Instant.Max(alert.End, now + Alert.WithoutEnd) } : alert;

    private static Alert Shortened(Alert alert) =>
        alert with
        {
            Text = alert.Text is null ? null : TypedText.Shorten(TypedText.Clean(alert.Text), LongestQuote),
        };
}
