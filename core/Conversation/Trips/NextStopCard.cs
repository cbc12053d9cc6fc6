using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Trips;

internal static class NextStopCard
{
    private const int NoticeableDelay = 10;

    /// <summary>Names the stop that a button was drawn for, so that an old Done cannot tick off the next one.</summary>
    public static string StopId(TripDay today) => ButtonId.Of(today.Trip.PlanVersion, today.Index, today.NextIndex);

    public static Screen Draw(City city, TripDay today, WeatherNow? weather = null, Line? remark = null)
    {
        var (stop, trip) = (today.Next, today.Trip);

        // With the weather comes a traveller who is setting out now. Otherwise they may well be inside already.
        var late = weather is null || stop.Kind == StopKind.Booking ? 0 : today.Minute + stop.Travel.Minutes - stop.Start;
        var expected = late > NoticeableDelay ? stop with { Start = stop.Start + late, End = stop.End + late } : stop;
        var hindrance =
            stop.Kind != StopKind.Visit || city.Find(stop.Place!.Id) is not { } place ? null
            : trip.Request.Refuses(place) ? "⚠️ It clashes with a hard no that came in after the plan was made."
            : city.DoorsOn(place, today.Day.Date).EarliestStart(Math.Max(today.Minute, expected.Start), stay: 1) is null
                ? "⚠️ It lets no more visitors in today."
            : null;
        List<Line> lines = [.. weather is null ? [] : WeatherLines(weather), .. remark is null ? Array.Empty<Line>() : [remark]];
        if (lines.Count > 0)
        {
            lines.Add(Line.Blank);
        }

        lines.AddRange(
            stop.Kind == StopKind.End
                ? Ending(today)
                : [Line.Bold($"Next: {Words.Name(stop)}"), .. Details(city, today.Day, expected), .. Lateness(stop, expected, hindrance)]
        );
        List<Button> buttons = stop.Kind == StopKind.End ? [Welcome.TripButton] : [trip.Button("✅ Done", "done", StopId(today))];
        if (hindrance is not null)
        {
            buttons.Insert(0, trip.Button("⏭ Skip it", "skip", StopId(today)));
        }

        if (today.NextIndex > 0)
        {
            buttons.Add(trip.Button("↩️ Previous stop", "undo", StopId(today)));
        }

        return Screen.Of([.. lines, .. Credit(weather)]).WithButtons(buttons);
    }

    public static Screen StayInside(TripDay today, WeatherNow weather) =>
        Screen
            .Of([
                Line.Bold("Stay inside."),
                .. WeatherLines(weather),
                "It is not safe to go on. Follow the official advice; your plan will keep.",
                .. Credit(weather),
            ])
            .WithButtons(Welcome.CommandButton("🌦 Weather", "weather"), OnTheDay.NextButton(today.Trip));

    public static IEnumerable<Line> WeatherLines(WeatherNow weather) =>
        [
            WeatherWords.Now(weather),
            .. weather.Alerts.Select(WeatherWords.Alert).Distinct().Select(text => (Line)text),
            .. weather is { Condition.IsExtreme: true, IsDangerous: false }
                ? ["Stay under cover until it eases, and check the official warnings."]
                : Array.Empty<Line>(),
        ];

    public static IEnumerable<Line> Credit(WeatherNow? weather) =>
        weather is { Sky.IsKnown: true } && WeatherWords.Credit(weather.Source) is { } credit ? [Line.Blank, credit] : [];

    public static IEnumerable<Line> Details(City city, PlanDay day, Stop stop)
    {
        if (stop.Place is null)
        {
            yield return Words.Hours(new(stop.Start, stop.End));
            if (stop.Idea is { } idea)
            {
                yield return (Line)$"An idea: {Words.Name(idea)} {idea.LocalName} · "
                    + Line.Link("Directions", MapLinks.Directions(idea.Point, TravelMode.Walk));
            }

            yield break;
        }

        if (stop.Place.LocalName is { } local)
        {
            yield return Line.Copyable(local);
        }

        var closing =
            stop.Kind == StopKind.Visit && city.Find(stop.Place.Id) is { } place
                ? city.DoorsOn(place, day.Date).ClosingAfter(stop.Start)
                : null;
        yield return $"{Words.Hours(new(stop.Start, stop.End))}{stop.Kind switch { StopKind.Visit => stop.Indoor ? " · indoors" : " · outdoors", StopKind.Booking => " · booked", _ => "" }}"
            + (closing is { } closes ? $" · closes {Words.Time(closes)}{(stop.HoursAssumed ? " (assumed)" : "")}" : "");
        yield return Directions(stop);
    }

    private static Line Directions(Stop stop) =>
        (Line)$"{Words.Way(stop.Travel)} · " + Line.Link("Directions", MapLinks.Directions(stop.Place!.Point, stop.Travel.Mode));

    private static IEnumerable<Line> Lateness(Stop planned, Stop expected, string? hindrance) =>
        hindrance is not null ? [hindrance]
        : expected == planned ? []
        : [$"Planned for {Words.Time(planned.Start)}, so you are running late."];

    private static IEnumerable<Line> Ending(TripDay today)
    {
        yield return Line.Bold(
            today.Index == today.Plan.Days.Count - 1 ? "That was the last stop of your trip." : "That was the last stop for today."
        );
        if (today.Next.Travel.Minutes > 0)
        {
            yield return $"On to {Words.Name(today.Next.Place!)}";
            yield return Directions(today.Next);
        }
    }
}
