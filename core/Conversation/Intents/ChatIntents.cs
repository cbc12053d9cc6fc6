using BotPlanner.Conversation.Model;

namespace BotPlanner.Conversation.Intents;

internal sealed record ForTrip(int Number, TripIntent Intent) : Intent("t");

/// <summary>For whichever trip is under way.</summary>
internal sealed record ForToday(DayIntent Intent) : Intent(Verb: null);

/// <param name="Stamp">That of the question that the button was drawn for.</param>
/// <param name="Choice">As that question spells it.</param>
internal sealed record AnswerQuestion(int Stamp, params string[] Choice) : Intent("q");

/// <summary>It may come from the member's own chat, so it names the trip by its secret.</summary>
internal sealed record AnswerAsMember(string Invite, params string[] Choice) : Intent("m")
{
    public const string Join = "join";
    public const string Finish = "finish";
}

/// <summary>One place's card, or a choice of several.</summary>
/// <param name="PlaceKeys">The starts of their keys, so that several fit into a button.</param>
internal sealed record ShowPlaces(string CityKey, params string[] PlaceKeys) : Intent("p"), ILook;

/// <summary>A group's button in a member's own chat, or in a thread. Storage takes it to that group.</summary>
/// <param name="Chat">Storage's id for it.</param>
internal sealed record InGroup(string Chat, params string[] Id) : Intent("g")
{
    private const int LongestId = 64;

    /// <summary>All else belongs to the chat in which it is said.</summary>
    public static bool Carries(Intent? intent) =>
        intent is ForTrip or AnswerQuestion or Clarify or ShowPlaces or ShowNearby or AskAbout or ShowWeather
        || IsAboutTheTrip(intent);

    public static bool IsAboutTheTrip(Intent? intent) =>
        intent is ForToday or ShowToday or ShowCurrentTrip or EditCurrentTrip or UndoLastChange or GroupCommand;

    public static string Wrap(long chat, string id) =>
        Carries(IntentIds.Read(id))
        && IntentIds.Write(new InGroup(ButtonId.Of(chat), id)) is { Length: <= LongestId } wrapped
            ? wrapped
            : id;
}

/// <summary>A calendar's heading or blank.</summary>
internal sealed record DoNothing() : Intent(ButtonId.Inert);

/// <summary>What a command asks. A button may ask the same.</summary>
internal abstract record CommandIntent(string Name) : Intent($"run:{Name}");

internal sealed record StartPlanning(string? Arguments = null) : CommandIntent("plan");

internal sealed record ShowToday() : CommandIntent("today"), ILook;

internal sealed record ShowNearby(string? Place = null) : CommandIntent("nearby"), ILook;

internal sealed record AskAbout(string? Place = null) : CommandIntent("about"), ILook;

internal sealed record EditCurrentTrip() : CommandIntent("edit"), ILook;

internal sealed record UndoLastChange() : CommandIntent("undo");

internal sealed record ShowCurrentTrip() : CommandIntent("trip"), ILook;

internal sealed record ShowWeather(string? City = null) : CommandIntent("weather"), ILook;

internal sealed record CancelCurrent() : CommandIntent("cancel");

internal sealed record ShowSettings() : CommandIntent("settings");

internal sealed record AskToForget() : CommandIntent("forget");

internal sealed record ShowHelp() : CommandIntent("help"), ILook;

internal sealed record SayHello() : CommandIntent("start");

/// <summary>For the group of the trip in hand.</summary>
internal abstract record GroupCommand(string Name) : CommandIntent(Name);

internal sealed record ShowCurrentGroup() : GroupCommand("group"), ILook;

internal sealed record SuggestIdea(string? Place = null) : GroupCommand("idea");

internal sealed record SetCutoffTo(string? When = null) : GroupCommand("deadline");

/// <summary>A list of names or links. Without one it says how to send places, and shows the chat's own cities.</summary>
internal sealed record SendPlaces(string? List = null) : CommandIntent(Command)
{
    public const string Command = "places";

    /// <summary>A command becomes one line, in which this one's lines must stay apart.</summary>
    public static string KeepLines(string text) =>
        text.StartsWith($"/{Command}", StringComparison.OrdinalIgnoreCase)
            ? text.Replace("\n", " ; ", StringComparison.Ordinal)
            : text;
}

internal sealed record RemoveOwnCity(string CityKey, bool IsSure = false) : Intent("c:remove");

internal sealed record ChooseOwnZone(string CityKey, string ZoneKey) : Intent("c:zone");

internal sealed record UnknownCommand() : Intent(Verb: null);

internal abstract record ChangeSetting(string Name) : Intent($"s:{Name}");

internal sealed record TurnOn(Unprompted Kind) : ChangeSetting("on");

internal sealed record TurnOff(Unprompted Kind) : ChangeSetting("off");

internal sealed record ChooseMapApp(MapApp App) : ChangeSetting("app");

internal sealed record ChooseNotation(Notation Notation, bool IsWanted) : ChangeSetting("notation");

internal sealed record ChooseLanguage(string Code) : ChangeSetting("language");

internal sealed record CopyMyData() : Intent("f:copy");

internal sealed record EraseMyData() : Intent("f:erase");

internal sealed record KeepMyData() : Intent("f:keep");
