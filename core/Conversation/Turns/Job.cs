using System.Text.Json.Serialization;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Turns;

/// <summary>Slow work that a step asks for. Its result comes back as an <see cref="Input"/>.</summary>
[JsonDerivedType(typeof(PlanTrip), "plan-trip")]
[JsonDerivedType(typeof(CheckNextStop), "check-next-stop")]
[JsonDerivedType(typeof(ReportWeather), "report-weather")]
[JsonDerivedType(typeof(LookAround), "look-around")]
[JsonDerivedType(typeof(Mend), "mend")]
[JsonDerivedType(typeof(Recall), "recall")]
[JsonDerivedType(typeof(TakeBack), "take-back")]
[JsonDerivedType(typeof(DrawMaps), "draw-maps")]
[JsonDerivedType(typeof(WriteCalendar), "write-calendar")]
[JsonDerivedType(typeof(LookUp), "look-up")]
[JsonDerivedType(typeof(FindWay), "find-way")]
[JsonDerivedType(typeof(FindFood), "find-food")]
[JsonDerivedType(typeof(Interpret), "interpret")]
[JsonDerivedType(typeof(ReadList), "read-list")]
[JsonDerivedType(typeof(ChangeOwnCity), "change-own-city")]
[JsonDerivedType(typeof(FindTown), "find-town")]
[JsonDerivedType(typeof(Download), "download")]
internal abstract record Job
{
    /// <summary>That of the maps and files that it makes.</summary>
    public string? Language { get; init; }

    public IReadOnlyList<Notation> Notations { get; init; } = [];

    public Asker? Asker { get; init; }

    /// <summary>In a group, its result is for its asker alone.</summary>
    public bool IsPrivate { get; init; }

    /// <inheritdoc cref="Context.Viewer"/>
    public string? Viewer { get; init; }

    /// <summary>It alters a plan, or offers to. A chat's changes are worked out in the order asked.</summary>
    [JsonIgnore]
    public bool IsChange => this is Mend or Recall;

    /// <summary>Whether nobody wants an earlier job's result any more, now that this one is asked for.</summary>
    public bool Overtakes(Job earlier) =>
        this is ForTrip(var trip)
        && earlier is ForTrip(var same)
        && trip == same
        && (this, earlier) switch
        {
            (PlanTrip, PlanTrip or Mend) => true,
            (PlanTrip or DrawMaps { Asked: false }, DrawMaps { Asked: false }) => true,

            // One that was agreed to is to be applied, not only shown.
            (Mend later, Mend { Agreed: null, IsMotion: false } offer) => later.Viewer == offer.Viewer
                && later.Change.Overtakes(offer.Change),
            _ => false,
        };

    public sealed record PlanTrip(int Trip, int Revision) : ForTrip(Trip)
    {
        /// <summary>The warnings that the chat knows of, which count even if they cannot be read again.</summary>
        public IReadOnlyList<Alert> Standing { get; init; } = [];
    }

    public sealed record CheckNextStop(int Trip, LocalDate Date, int Stop) : ForTrip(Trip)
    {
        /// <summary>The traveller has turned the swap down.</summary>
        public bool BravesRain { get; init; }

        /// <summary>It was asked for in danger, which kept the stop from being ticked off.</summary>
        public bool FollowsDanger { get; init; }

        /// <summary>Nothing was ticked off: /today wants the day in the weather as it is now.</summary>
        public bool ShowsDay { get; init; }
    }

    public sealed record ReportWeather(string City = CityInfo.BundledId) : ForCity(City)
    {
        /// <summary>The one day that is asked about.</summary>
        public LocalDate? Date { get; init; }
    }

    /// <param name="Trip">The one in hand, whose way of getting about counts.</param>
    public sealed record FindWay(string City, Spot From, Spot To, int? Trip) : ForCity(City);

    /// <param name="Near">Null is anywhere in the city.</param>
    /// <param name="Appetite">What it avoids are cuisines.</param>
    public sealed record FindFood(string City, Spot? Near, Wishes Appetite, bool IsMeal, int? Trip) : ForCity(City);

    /// <summary>Asks the language model about words that the rules could not read.</summary>
    /// <param name="Known">What the rules read in the rest of the sentence. The model is not told, and cannot overrule it.</param>
    public sealed record Interpret(string City, string Text, Reading? Known) : ForCity(City);

    /// <param name="Trip">The one under way there, if any.</param>
    public sealed record LookAround(string City, Spot Here, int? Trip) : ForCity(City);

    /// <summary>Fetches the article on a place that its table does not describe.</summary>
    public sealed record LookUp(string City, string Place) : ForCity(City);

    public sealed record Mend(int Trip, Change Change) : ForTrip(Trip)
    {
        /// <summary>
        /// Stands for an overtaken offer that was accepted. If only its times come out differently, it is applied.
        /// </summary>
        public string? Agreed { get; init; }

        /// <summary>Its result is put to the group.</summary>
        public bool IsMotion { get; init; }
    }

    /// <summary>Fetches an earlier version of the plan, for undo.</summary>
    public sealed record Recall(int Trip, int Version) : ForTrip(Trip)
    {
        /// <summary>
        /// Set where it means whichever change is the latest when its turn comes: the plan's version when it was asked.
        /// </summary>
        public int? AskedAtVersion { get; init; }

        public Recall Resolved(Trip trip) =>
            AskedAtVersion is not null && trip.Progress.Editions is [.., var latest]
                ? this with
                {
                    Version = latest.PlanVersion,
                }
                : this;
    }

    /// <summary>Takes back the tick before that stop, on a day that has to be re-planned for it.</summary>
    public sealed record TakeBack(int Trip, LocalDate Date, int Stop) : ForTrip(Trip);

    /// <param name="Asked">Someone waits for them, and must hear if they fail.</param>
    public sealed record DrawMaps(int Trip, IReadOnlyList<LocalDate> Dates, bool Asked) : ForTrip(Trip)
    {
        /// <summary>As many pictures as one message holds, on both platforms.</summary>
        private const int MostMaps = 10;

        public static DrawMaps Unasked(PlannedTrip trip) =>
            new(trip.Number, [.. trip.Plan.Days.Take(MostMaps).Select(day => day.Date)], Asked: false);
    }

    public sealed record WriteCalendar(int Trip, MapApp MapApp) : ForTrip(Trip);

    /// <summary>Reads a traveller's places: the lines of a text, or else the file that is stored beside the job.</summary>
    /// <param name="Likely">The city of the trip or the questions in hand.</param>
    public sealed record ReadList(string? FileName, string? Text, string? Likely) : Job;

    /// <param name="Zone">Null removes the city.</param>
    public sealed record ChangeOwnCity(string City, string? Zone) : Job;

    /// <param name="Arguments">What else followed /plan.</param>
    public sealed record FindTown(string Name, string Arguments) : Job;

    public sealed record Download(Town Town) : Job;

    public abstract record ForTrip(int Trip) : Job;

    public abstract record ForCity(string City) : Job;

    /// <summary>Stands for a stored job that cannot be read. It is never queued.</summary>
    public sealed record Unreadable : Job;
}
