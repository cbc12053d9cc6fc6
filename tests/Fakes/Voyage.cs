using System.Diagnostics;
using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Fakes;

/// <summary>
/// One planned trip, lived through the real conversation in memory. For seeded simulations, which need no screens
/// drawn.
/// </summary>
internal sealed class Voyage(TripRequest request, Plan plan, City? place = null)
{
    private readonly City city = place ?? Trips.Macao;
    private readonly Rehearsal worker = new(place ?? Trips.Macao);
    private ChatState state = new();

    public Trip Trip { get; private set; } =
        Rain.Accepted(
            new UnplannedTrip(
                1,
                (place ?? Trips.Macao).Info.Id,
                new() { FirstDate = request.Days[0].Date, DayCount = request.Days.Count },
                request
            ).WithPlan(plan)
        );
    public Instant Now { get; set; }
    public Forecast Forecast
    {
        get => worker.Forecast;
        set => worker.Forecast = value;
    }
    public List<Screen> Screens { get; } = [];

    /// <summary>How long each job's step took, in milliseconds.</summary>
    public List<double> Repairs { get; } = [];
    public Context Context => new(state, Now, city, [Trip]);
    public TripDay? Today => TripDay.Of(Trip, Context);

    public void SetClock(LocalDate date, int minute) => Now = ClockTime.InstantOf(date, minute, city.Zone);

    public void Type(string text) => Send(new Input.Typed(text));

    public void Watch() => Send(new Input.Watched(city.Info.Id, Forecast));

    public void Ask(Change change) => Send(worker.Answer(new Job.Mend(1, change), Trip));

    /// <returns>False if the last screens have no such button.</returns>
    public bool TryTap(string label)
    {
        var button = Screens
            .SelectMany(ButtonGrid.Rows)
            .SelectMany(row => row)
            .LastOrDefault(button => Labels.Fits(button.Label, label));
        if (button is not null)
        {
            Send(new Input.Tapped(button.Id));
        }

        return button is not null;
    }

    /// <returns>False unless the last screens advise one against the rain.</returns>
    public bool TryTaxi() =>
        Screens
            .SelectMany(screen => screen.Lines)
            .Any(line => line.Text.Contains("To stay dry", StringComparison.Ordinal))
        && Screens
            .SelectMany(screen => screen.Texts)
            .LastOrDefault(text => text.StartsWith("🚕 Taxi (", StringComparison.Ordinal))
            is { } label
        && TryTap(label);

    private void Send(Input first)
    {
        Screens.Clear();
        for (var inputs = new Queue<Input>([first]); inputs.TryDequeue(out var input); )
        {
            worker.Remember(Trip);
            var start = Stopwatch.GetTimestamp();
            var reply = Dialog.Step(Context, input);
            Repairs.AddRange(
                input is Input.WeatherRead(Job.Mend, _) ? [Stopwatch.GetElapsedTime(start).TotalMilliseconds] : []
            );
            (state, Trip) = (reply.State, reply.ChangedTrips is [var changed] ? changed : Trip);
            Screens.AddRange(reply.Messages.Select(message => message.Screen));
            reply.Jobs.ToList().ForEach(job => inputs.Enqueue(worker.Answer(job, Trip)));
        }
    }
}
