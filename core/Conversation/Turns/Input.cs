using System.Text.Json.Serialization;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Turns;

/// <summary>Whatever moves a conversation on: a traveller on any platform, or a job that has ended.</summary>
/// <remarks>What comes from a person waits in the inbox under these names.</remarks>
[JsonDerivedType(typeof(Typed), "typed")]
[JsonDerivedType(typeof(Tapped), "tapped")]
[JsonDerivedType(typeof(Located), "located")]
[JsonDerivedType(typeof(Unreadable), "unreadable")]
[JsonDerivedType(typeof(Anonymous), "anonymous")]
[JsonDerivedType(typeof(TooFast), "too-fast")]
[JsonDerivedType(typeof(LeftChat), "left-chat")]
[JsonDerivedType(typeof(SentFile), "sent-file")]
internal abstract record Input
{
    /// <summary>What a button or a command asks. Plain text has a meaning only in its chat.</summary>
    public Intent? AsIntent() =>
        this switch
        {
            Tapped(var id) => IntentIds.Read(id),
            Typed(var text, null) => Commands.Read(TypedText.Clean(SendPlaces.KeepLines(text))),
            _ => null,
        };

    /// <summary>Its step may re-plan a trip or search a city, so it is worked out before the chat is locked.</summary>
    public bool MaySearch() => this is WeatherRead or Recalled;

    public bool HasWeather() => this is Watched or WeatherRead or Planned or Recalled;

    /// <param name="Under">The prefix of the screen that it was typed into, where the platform knows.</param>
    public sealed record Typed(string Text, string? Under = null) : Input;

    public sealed record Tapped(string ButtonId) : Input;

    public sealed record Located(GeoPoint Point, string? Name) : Input;

    /// <param name="Source">Where its platform has it. Only that adapter reads this.</param>
    public sealed record SentFile(string Name, string Source, long Size) : Input;

    /// <summary>A <see cref="SentFile"/> within the limit, just before its step.</summary>
    /// <param name="Bytes">Null where the platform would not hand it over.</param>
    public sealed record FetchedFile(string Name, byte[]? Bytes) : Input;

    /// <summary>A sticker, photo, voice note or the like.</summary>
    public sealed record Unreadable : Input;

    /// <summary>
    /// A command sent in the name of a group or channel, so that nobody can be recognised as its sender later.
    /// </summary>
    public sealed record Anonymous : Input;

    /// <summary>The sender has left the group, or was removed from it.</summary>
    public sealed record LeftChat : Input;

    /// <summary>We failed to handle what the traveller sent.</summary>
    public sealed record InternalError : Input;

    /// <summary>The sender has passed the rate limit.</summary>
    public sealed record TooFast : Input;

    /// <summary>What was asked for needs a job, and too many are waiting.</summary>
    public sealed record QueueFull : Input;

    /// <summary>All that is stored about the sender, as they asked.</summary>
    public sealed record Copied(string Json) : Input;

    public sealed record Erased : Input;

    public abstract record JobResult(Job Job) : Input;

    /// <param name="Plans">Several are for a group to vote between.</param>
    public sealed record Planned(Job.PlanTrip Asked, IReadOnlyList<Plan> Plans, Forecast Forecast) : JobResult(Asked);

    public sealed record WeatherRead(Job Job, Forecast Forecast) : JobResult(Job);

    public sealed record Recalled(Job.Recall Asked, Plan Plan, Forecast Forecast) : JobResult(Asked);

    public sealed record FilesMade(Job Job, IReadOnlyList<Attachment> Files) : JobResult(Job);

    public sealed record LookedUp(Job.LookUp Asked, Article? Article) : JobResult(Asked);

    /// <param name="Reading">Null where the model gave none that holds.</param>
    public sealed record Interpreted(Job.Interpret Asked, Reading? Reading, bool WasSent = true) : JobResult(Asked);

    public sealed record ListRead(Job.ReadList Asked, SentList List) : JobResult(Asked);

    public sealed record CityChanged(Job.ChangeOwnCity Asked) : JobResult(Asked);

    /// <param name="Towns">Several are for the traveller to choose from.</param>
    public sealed record TownsFound(Job.FindTown Asked, IReadOnlyList<Town> Towns, DownloadFault? Fault = null)
        : JobResult(Asked);

    public sealed record Downloaded(Job.Download Asked, DownloadFault? Fault = null) : JobResult(Asked);

    /// <summary>From the weather watch, unprompted: one city's forecast with its warnings.</summary>
    public sealed record Watched(string CityId, Forecast Forecast) : Input
    {
        /// <summary>The forecast is slow to come, and the warnings have gone ahead of it.</summary>
        public bool WarningsOnly { get; init; }
    }

    public sealed record JobFailed(Job Job) : JobResult(Job);
}
