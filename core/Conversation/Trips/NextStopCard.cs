using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Trips;

internal static class NextStopCard
{
    /// <summary>Names the stop that a button was drawn for, so that an old Done cannot tick off the next one.</summary>
    public static string StopId(TripDay today) => ButtonId.Of(today.Trip.PlanVersion, today.Index, today.NextIndex);

    public static Screen Draw(City city, TripDay today, WeatherNow? weather = null, Line? remark = null)
    {
        var (stop, trip) = (today.Next, today.Trip);
        List<Line> lines = [.. weather is null ? [] : WeatherLines(weather), .. remark is null ? Array.Empty<Line>() : [remark]];
        if (lines.Count > 0)
        {
            lines.Add(Line.Blank);
        }

        lines.AddRange(stop.Kind == StopKind.End ? Ending(today) : [Line.Bold($"Next: {Words.Name(stop.Place!)}"), .. Details(city, today.Day, stop), .. Lateness(city, today)]);
        List<Button> buttons = stop.Kind == StopKind.End ? [Welcome.TripButton] : [trip.Button("✅ Done", "done", StopId(today))];
        if (today.NextIndex > 0)
        {
            buttons.Add(trip.Button("↩️ Previous stop", "undo", StopId(today)));
        }

        return Screen.Of([.. lines, .. Credit(weather)]).WithButtons(buttons);
    }

    public static Screen StayInside(TripDay today, WeatherNow weather) =>
        Screen.Of([Line.Bold("Stay inside."), .. WeatherLines(weather), "It is not safe to go on. Follow the official advice; your plan will keep.", .. Credit(weather)])
            .WithButtons(Welcome.CommandButton("🌦 Weather", "weather"), OnTheDay.NextButton(today.Trip));

    public static IEnumerable<Line> WeatherLines(WeatherNow weather) => [WeatherWords.Now(weather), .. weather.Alerts.Select(WeatherWords.Alert).Distinct().Select(text => (Line)text)];

    public static IEnumerable<Line> Credit(WeatherNow? weather) => weather is { Sky.IsKnown: true } && WeatherWords.Credit(weather.Source) is { } credit ? [Line.Blank, credit] : [];

    public static IEnumerable<Line> Details(City city, PlanDay day, Stop stop)
    {
        if (stop.Place!.LocalName is { } local)
        {
            yield return Line.Copyable(local);
        }

        var closing = city.Find(stop.Place.Id) is { } place ? city.DoorsOn(place, day.Date).ClosingAfter(stop.Start) : null;
        yield return $"{Words.Hours(new(stop.Start, stop.End))} · {(stop.Indoor ? "indoors" : "outdoors")}"
            + (closing is { } closes ? $" · closes {Words.Time(closes)}{(stop.HoursAssumed ? " (assumed)" : "")}" : "");
        yield return Directions(stop);
    }

    private static Line Directions(Stop stop) => (Line)$"{Words.Way(stop.Travel)} · " + Line.Link("Directions", MapLinks.Directions(stop.Place!.Point, stop.Travel.Mode));

    private static IEnumerable<Line> Lateness(City city, TripDay today)
    {
        // Once its time has come the traveller may well be inside, so only a closed door is worth a word.
        var arrival = Math.Max(today.Minute, today.Next.Start);
        if (city.Find(today.Next.Place!.Id) is { } place && city.DoorsOn(place, today.Day.Date).EarliestStart(arrival, stay: 1) is null)
        {
            yield return "⚠️ It lets no more visitors in today. Tap Done to move on.";
        }
    }

    private static IEnumerable<Line> Ending(TripDay today)
    {
        yield return Line.Bold(today.Index == today.Plan.Days.Count - 1 ? "That was the last stop of your trip." : "That was the last stop for today.");
        if (today.Next.Travel.Minutes > 0)
        {
            yield return $"On to {Words.Name(today.Next.Place!)}";
            yield return Directions(today.Next);
        }
    }
}
