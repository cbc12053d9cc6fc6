using System.Diagnostics.Metrics;
using BotPlanner.Storage;

namespace BotPlanner.Bot.Web;

/// <summary>Gauges of what is waiting, read from the database whenever metrics are collected.</summary>
internal sealed class Backlog
{
    public Backlog(Database database, IMeterFactory meters)
    {
        var meter = meters.Create(Telemetry.Name);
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
}
