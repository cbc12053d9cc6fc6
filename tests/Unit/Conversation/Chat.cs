using BotPlanner.Bot.Delivery;
using BotPlanner.Bot.Discord;
using BotPlanner.Bot.Telegram;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using NodaTime;
using Telegram.Bot;

namespace BotPlanner.Unit.Conversation;

/// <summary>
/// A conversation without a database. Everything goes through the real rows between turns, as after a restart,
/// and every screen is held to both platforms' rules. Jobs run at once.
/// </summary>
internal sealed class Chat(City? city = null, Engine engine = Planner.DefaultEngine)
{
    private City city = city ?? Fakes.Trips.Macao;
    private readonly Rehearsal worker = new(city ?? Fakes.Trips.Macao, engine);
    private readonly ManualClock clock = new();
    private readonly Dictionary<int, TripRow> trips = [];
    private readonly List<Button> everShown = [];
    private readonly Queue<Job> jobs = [];
    private string state = "{}";

    private bool jobsHeld;
    private int secrets;
    private Person? sender;
    private string? locale;
    private ModelUse model;

    /// <summary>The screens of the last turn.</summary>
    public List<Screen> Screens { get; } = [];
    public List<Outgoing> Messages { get; } = [];
    public string Text => string.Join('\n', Screens.SelectMany(screen => screen.Lines).Select(line => line.Text));
    public IEnumerable<Button> Buttons => Screens.SelectMany(ButtonGrid.Rows).SelectMany(row => row);
    public Context Context =>
        new(
            StoredJson.Read<ChatState>(state),
            clock.GetCurrentInstant(),
            city,
            [
                .. trips
                    .Values.Select(row => row.ToTrip(row.Plans.LastOrDefault()?.Plan))
                    .Where(trip => trip.Status != TripStatus.Cancelled),
            ]
        );
    public Trip Trip => Context.CurrentTrip;
    public PlannedTrip Planned => Assert.IsType<PlannedTrip>(Trip);

    public Forecast Forecast => worker.Forecast;

    public static Chat AtSummary(int days = 2) => new Chat().Types($"/plan 2027-03-14 {days}");

    /// <summary>Friday 19 to Sunday 21 March, planned.</summary>
    public static Chat AtTheVenetian() => new Chat().Types("/plan 2027-03-19 3 at venetian").Taps("Plan now");

    public Chat Edits(LocalDate date, params string[] labels) => Types("/edit").Taps([Words.Date(date), .. labels]);

    public Chat OffersBriefly() => Do(() => Assert.InRange(Screens[^1].Lines.Count, 2, 6));

    public Chat Types(string text) => Sends(new Input.Typed(text));

    /// <summary>The newest button ever shown whose label ends so.</summary>
    public Button Button(string label) => everShown.Last(button => Labels.Fits(button.Label, label));

    public Chat Taps(params string[] labels) => labels.Aggregate(this, (chat, label) => chat.Taps(Button(label)));

    public Chat Taps(Button button) => Sends(new Input.Tapped(button.Id));

    public Chat Sends(Input input)
    {
        Screens.Clear();
        Messages.Clear();
        Step(input);
        return jobsHeld ? this : RunsJobs();
    }

    /// <summary>Makes this a group, and that person its next speaker.</summary>
    public Chat As(string name) => Do(() => sender = new(name, name));

    /// <summary>The language of the next speaker's app.</summary>
    public Chat Speaks(string tag) => Do(() => locale = tag);

    /// <summary>A language model elsewhere answers with that.</summary>
    public Chat HasModel(BotPlanner.Conversation.Model.Reading? reading) =>
        Do(() => (model, worker.ModelsReading) = (ModelUse.Elsewhere, reading));

    public Chat At(string localTime) => Do(() => clock.Set(localTime));

    public Chat In(Condition condition) => In(Forecast.Always(condition));

    public Chat In(Forecast weather) => Do(() => worker.Forecast = weather);

    /// <summary>A pass of the weather watch.</summary>
    public Chat IsWatched() => Sends(new Input.Watched(city.Info.Id, worker.Forecast));

    public Chat HearsNothing() => Do(() => Assert.Empty(Text));

    public Chat Stores(Trip trip)
    {
        worker.Remember(trip);
        trips.TryAdd(trip.Number, new() { Number = trip.Number, CityId = trip.CityId });
        return Do(() => trips[trip.Number].Update(trip));
    }

    /// <summary>As after an import.</summary>
    public Chat Finds(City imported) => Do(() => city = imported);

    public Chat StoresState(string json) => Do(() => state = json);

    public Chat HoldsJobs() => Do(() => jobsHeld = true);

    public Chat RunsJobs(bool failing = false)
    {
        for (jobsHeld = false; jobs.TryDequeue(out var job); )
        {
            Step(failing ? new Input.JobFailed(job) : worker.Answer(job, Context.Trip((job as Job.ForTrip)?.Trip)));
        }

        return this;
    }

    public Chat Sees(params string[] texts) =>
        Do(() =>
            Array.ForEach(texts, text =>
                Assert.True(Everything().Contains(text, StringComparison.Ordinal), $"No \"{text}\" in:\n{Everything()}")
            )
        );

    public Chat DoesNotSee(string text) => Do(() => Assert.DoesNotContain(text, Everything()));

    private string Everything() => $"{Text}\n{string.Join(' ', Buttons.Select(button => $"[{button.Label}]"))}";

    private Chat Do(Action action)
    {
        action();
        return this;
    }

    private void Step(Input input)
    {
        var fromPerson = input is not (Input.JobResult or Input.Watched);
        var reply = Dialog.Step(
            Context with
            {
                Sender = fromPerson ? sender : null,
                CanWhisper = true,
                Model = model,
                SenderName = sender?.Name,
                HearsLocations = fromPerson && sender is null,
                Locale = fromPerson ? locale : null,
                NewSecret = $"{secrets++:x20}",
            },
            input
        );
        Messages.AddRange(reply.Messages);
        state = StoredJson.Write(reply.State);
        reply.ChangedTrips.ToList().ForEach(trip => Stores(trip));
        reply.Jobs.ToList().ForEach(job => jobs.Enqueue(StoredJson.Read<Job>(StoredJson.Write(job))));
        foreach (
            var screen in reply.Messages.Select(message => StoredJson.Read<Screen>(StoredJson.Write(message.Screen)))
        )
        {
            var reader = new Reader(Language.Of(screen.Language));
            TelegramRules.Text(TelegramMarkup.Html(screen));
            TelegramRules.Buttons(
                System.Text.Json.JsonSerializer.SerializeToNode(
                    reader.Reads(() => TelegramMarkup.Keyboard(screen)),
                    JsonBotAPI.Options
                )
            );
            DiscordRules.Check(reader.Reads(() => DiscordMarkup.Message(screen)));
            Screens.Add(screen);
            everShown.AddRange([.. screen.Shortcuts, .. ButtonGrid.Rows(screen).SelectMany(row => row)]);
        }
    }
}
