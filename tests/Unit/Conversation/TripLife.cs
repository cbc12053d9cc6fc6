using System.Globalization;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Unit.Conversation;

/// <summary>
/// Draws what happens next to one chat's trip. The clock moves only forwards, by minutes, hours or days.
/// </summary>
internal sealed class TripLife
{
    private readonly Random random;
    private readonly bool isGroup;
    private readonly Queue<Func<Input?>> script = [];
    private LocalDateTime now = new(2027, 3, 13, 18, 0);

    public TripLife(int seed)
    {
        random = new(seed);
        isGroup = seed % 4 == 0;
        Chat = (isGroup ? new Chat().As("Ana") : new Chat()).Types(
            $"/plan 2027-03-14 {random.Next(1, 4)} at hotel lisboa"
        );
        _ = isGroup
            ? Chat.Taps("Ask the group")
                .As("Rui")
                .Taps("Join, or change my wishes", "Beaches")
                .As("Ana")
                .Taps("Plan now", "Vote A", "Close vote")
            : Chat.Taps("Plan now");
    }

    public Chat Chat { get; }
    public List<string> Log { get; } = [];

    public Input Next()
    {
        Input? input = null;
        while (input is null)
        {
            if (script.Count == 0)
            {
                Wait();
                Choose().ToList().ForEach(script.Enqueue);
            }

            input = script.Dequeue()();
        }

        Log.Add($"{now:ddd d HH:mm} {(input is Input.Watched ? "watch" : input)}");
        return input;
    }

    private void Wait()
    {
        var trip = Chat.Trip;
        now = random.Next(30) switch
        {
            0 => now.PlusHours(random.Next(8, 40)),
            < 10 when now.Date < trip.FirstDate || now.Hour >= 20 => LocalDate
                .Max(trip.FirstDate, now.Date.PlusDays(1))
                .At(new(8, 30)),
            < 16 => now.PlusMinutes(random.Next(3)),
            _ => now.PlusMinutes(random.Next(10, 70)),
        };
        Chat.At(now.ToString("uuuu-MM-dd'T'HH:mm", CultureInfo.InvariantCulture));
        if (random.Next(8) == 0)
        {
            var start = Chat.Context.Now;
            Alert[] alerts =
                random.Next(5) == 0
                    ? [new("SMG", "Typhoon signal 8", start, start + Duration.FromHours(1), AlertLevel.StayInside)]
                    : [];
            Chat.In(Skies.Random(trip.Request, random) with { Alerts = alerts });
        }
    }

    private Func<Input?>[] Choose()
    {
        var trip = Chat.Trip;
        var date = random.GetItems([.. trip.Request.Days.Select(day => day.Date)], 1)[0];
        var sight = ButtonId.Key(
            random.GetItems([.. (trip.Plan?.Visits ?? []).Select(stop => stop.Place.Id).Append("guia-fortress")], 1)[0]
        );
        Func<Input?> Button(params object[] id) => () => new Input.Tapped(ButtonId.Of(["t", trip.Number, .. id]));

        if (trip.Status == TripStatus.Voting && random.Next(2) == 0)
        {
            return [Button("vote", trip.Revision, random.Next(2)), Button("close", trip.Revision)];
        }

        return random.Next(22) switch
        {
            0 => [Type($"/late {random.Next(10, 120)}"), Tap("Apply")],
            1 => [Type("/skip"), Tap("Apply")],
            2 => [Type("/tired"), Tap("Apply")],
            3 => [Button("rearrange", date), Tap("Apply")],
            4 => [Button(random.Next(2) == 0 ? "remove" : "replace", sight), Tap("Apply")],
            5 => [Button("put", sight, date), Tap("Apply")],
            6 => [Button("amend", "date"), TypeIfAsked(Trips.Iso(now.Date.PlusDays(random.Next(4)))), Tap("Apply")],
            7 => [Button("amend", "length"), TypeIfAsked($"{random.Next(1, 5)}"), Tap("Apply")],
            8 =>
            [
                Button("amend", "bookings"),
                TypeIfAsked("city of dreams"),
                Tap(Words.Date(date)),
                TypeIfAsked($"{random.Next(10, 20)}:30"),
                Tap("Apply"),
            ],
            9 or 10 or 11 => [Type("/undo")],
            12 or 13 =>
            [
                Button("next"),
                Tap("Previous stop"),
                random.Next(2) == 0 ? Tap("Previous stop") : () => null,
                Type("/trip"),
            ],
            14 => [() => new Input.Watched("macao", Chat.Forecast)],
            15 when !trip.HasBegun && trip.FirstDate >= now.Date =>
            [
                Button("change", "anyway"),
                Tap("Plan now"),
                Type("/undo"),
            ],
            16 => [Type("/done"), Type("/done"), Type("/done")],
            _ => [Type("/done"), Tap("Swap"), random.Next(2) == 0 ? Tap("Apply") : () => null],
        };
    }

    private static Func<Input?> Type(string text) => () => new Input.Typed(text);

    private Func<Input?> TypeIfAsked(string text) =>
        () =>
            Chat.Screens.Any(screen => screen.Controls.Any(control => control is Control.TextEntry))
                ? new Input.Typed(text)
                : null;

    private Func<Input?> Tap(string label) =>
        () =>
            Chat.Buttons.LastOrDefault(button => Labels.Fits(button.Label, label)) is { } button
                ? new Input.Tapped(button.Id)
                : null;
}
