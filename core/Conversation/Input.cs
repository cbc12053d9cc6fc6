using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation;

/// <summary>Whatever moves a conversation on: a traveller on any platform, or a job that has ended.</summary>
internal abstract record Input
{
    public sealed record Typed(string Text) : Input;

    public sealed record Tapped(string ButtonId) : Input;

    public sealed record Located(GeoPoint Point, string? Name) : Input;

    /// <summary>A sticker, photo, voice note or the like.</summary>
    public sealed record Unreadable : Input;

    /// <summary>We failed to handle what the traveller sent.</summary>
    public sealed record Fumbled : Input;

    public sealed record Planned(Job.PlanTrip Job, Plan Plan, Forecast Forecast) : Input;

    public sealed record WeatherRead(Job Job, Forecast Forecast) : Input;

    public sealed record JobFailed(Job Job) : Input;
}
