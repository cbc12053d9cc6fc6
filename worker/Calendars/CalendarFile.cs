using System.Text;
using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using NodaTime;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Worker.Calendars;

/// <param name="Trip">Stays the same for every export of one trip, whatever its dates become.</param>
internal sealed record CalendarEdition(string Trip, int Version = 0, MapApp MapApp = MapApp.Google);

/// <summary>A plan as iCalendar, one event a stop. Times are in UTC, which every calendar reads alike.</summary>
internal static class CalendarFile
{
    private static readonly Instant SequenceEpoch = Instant.FromUtc(2026, 1, 1, 0, 0);

    public static Conversation.Screens.Attachment Attachment(
        Plan plan,
        City city,
        CalendarEdition edition,
        Instant now
    ) =>
        new(
            $"{city.Info.Id}-{StableKey.Join(plan.Days[0].Date)}.ics",
            "text/calendar",
            Encoding.UTF8.GetBytes(Write(plan, city, now, edition))
        );

    /// <param name="edition">Without one, the trip is known by its first date.</param>
    public static string Write(Plan plan, City city, Instant now, CalendarEdition? edition = null)
    {
        edition ??= new(StableKey.Join(plan.Days[0].Date));
        var calendar = new Calendar();
        var stops = plan.Days.SelectMany(day =>
            day.Stops.Where(stop => stop.Kind != StopKind.End)
                .Select(stop => (day.Date, Stop: stop, Day: NodaTime.Period.DaysBetween(plan.Days[0].Date, day.Date)))
        );
        foreach (var same in stops.GroupBy(entry => Identity(entry.Day, entry.Stop)))
        {
            foreach (var (repeat, (date, stop, _)) in same.Index())
            {
                var uid = StableKey.Hash(StableKey.Join(city.Info.Id, edition.Trip, same.Key, repeat));
                var entry = Event(stop, date, city.Zone, $"{uid}@botplanner", now, edition);
                entry.Description +=
                    entry.Description is not null && plan.UsesOpenStreetMap ? $"\n{Credits.OpenStreetMapText}" : null;
                calendar.Events.Add(entry);
            }
        }

        return new CalendarSerializer().SerializeToString(calendar)!;
    }

    // A sight keeps its identity when it moves to another time or day, so a second export updates its event.
    private static string Identity(int day, Stop stop) =>
        stop is Visit visit ? visit.SightId : StableKey.Join(day, stop.Kind, $"{stop.Purpose}");

    private static string Way(Leg leg) =>
        leg.Minutes == 0
            ? ""
            : string.Concat(
                WayLines
                    .Steps(leg)
                    .Select(step => step.Text)
                    .Prepend(WayWords.WithOffer(leg))
                    .Select(line => $"{line}\n")
            );

    private static CalendarEvent Event(
        Stop stop,
        LocalDate date,
        DateTimeZone zone,
        string uid,
        Instant now,
        CalendarEdition edition
    )
    {
        static CalDateTime Utc(Instant instant) => new(instant.ToDateTimeUtc(), CalDateTime.UtcTzId);
        var spot = stop.Place ?? (stop as Meal)?.Idea;
        return new()
        {
            Uid = uid,
            Summary = TypedText.Clean(Words.Name(stop)),
            Start = Utc(ClockTime.InstantOf(date, stop.Start, zone)),
            End = Utc(ClockTime.InstantOf(date, stop.End, zone)),
            DtStamp = Utc(now),

            // Calendars take an update only from a higher sequence, and minutes and versions only grow.
            Sequence = (int)Math.Max(0, (now - SequenceEpoch).TotalMinutes) + edition.Version,
            Location = spot is null ? null : TypedText.Clean($"{Words.Name(spot)} {Words.LocalName(spot)}"),
            GeographicLocation = spot is null ? null : new(spot.Point.Lat, spot.Point.Lon),
            Description = spot is null
                ? null
                : $"{Way(stop.Travel)}{T("Directions")}: {MapLinks.Directions(edition.MapApp, spot, stop.Travel.Main.Mode)}{(stop is Visit { HoursAssumed: true } ? "\n" + T("Its opening hours are assumed.") : "")}",
        };
    }
}
