using System.Diagnostics.Metrics;
using BotPlanner.Storage;

namespace BotPlanner.Bot.Web;

/// <summary>Gauges of what is waiting, read from the database whenever metrics are collected.</summary>
internal sealed class Backlog : IDisposable
{
    private readonly Meter meter = new(Telemetry.Name);

    public Backlog(Database database)
    {
        void Gauge(string name, Func<BotPlannerDb, int> count) => meter.CreateObservableGauge(name, () =>
            {
                using var db = database.Open();
                return count(db);
            });

        Gauge("botplanner.updates.waiting", db => db.Inbox.Count());
        Gauge("botplanner.trips.unreadable", db => db.Trips.Count(trip => trip.UnreadableSince != null));
        Gauge("botplanner.jobs.waiting", db => db.PendingJobs.Count());
        Gauge("botplanner.messages.waiting", db => db.Outbox.Count());
    }

    public void Dispose() => meter.Dispose();
}
