using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using NodaTime;

namespace BotPlanner.Worker.Calendars;

/// <summary>A plan as iCalendar, one event a stop. Times are in UTC, which every calendar reads alike.</summary>
internal static class CalendarFile
{
    private static readonly Instant SequenceEpoch = Instant.FromUtc(2026, 1, 1, 0, 0);

    public static string Write(Plan plan, City city, Instant now)
    {
        var calendar = new Calendar();
        var stops = plan.Days.SelectMany(day => day.Stops.Where(stop => stop.Kind != StopKind.End).Select(stop => (day.Date, Stop: stop)));
        foreach (var same in stops.GroupBy(entry => Identity(entry.Date, entry.Stop)))
        {
            foreach (var (repeat, (date, stop)) in same.Index())
            {
                var uid = ButtonId.Key(ButtonId.Of(city.Info.Id, plan.Days[0].Date, same.Key, repeat));
                calendar.Events.Add(Event(stop, date, city.Zone, $"{uid}@botplanner", now));
            }
        }

        return new CalendarSerializer().SerializeToString(calendar)!;
    }

    // A sight keeps its identity when it moves to another time or day, so a second export updates its event.
    private static string Identity(LocalDate date, Stop stop) =>
        stop.Kind == StopKind.Visit ? stop.Place!.Id! : ButtonId.Of(date, stop.Kind, Words.Name(stop));

    private static CalendarEvent Event(Stop stop, LocalDate date, DateTimeZone zone, string uid, Instant now)
    {
        static CalDateTime Utc(Instant instant) => new(instant.ToDateTimeUtc(), CalDateTime.UtcTzId);
        var spot = stop.Place ?? stop.Idea;
        return new()
        {
            Uid = uid,
            Summary = TypedText.Clean(Words.Name(stop)),
            Start = Utc(ClockTime.InstantOf(date, stop.Start, zone)),
            End = Utc(ClockTime.InstantOf(date, stop.End, zone)),
            DtStamp = Utc(now),

            // Calendars take an update only from a higher sequence, and minutes only grow.
            Sequence = (int)Math.Max(0, (now - SequenceEpoch).TotalMinutes),
            Location = spot is null ? null : TypedText.Clean($"{Words.Name(spot)} {spot.LocalName}"),
            GeographicLocation = spot is null ? null : new(spot.Point.Lat, spot.Point.Lon),
            Description = spot is null
                ? null
                : $"Directions: {MapLinks.Directions(spot.Point, stop.Travel.Mode)}{(stop.HoursAssumed ? "\nIts opening hours are assumed." : "")}",
        };
    }
}
