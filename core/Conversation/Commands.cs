using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Settings;
using BotPlanner.Conversation.Trips;

namespace BotPlanner.Conversation;

/// <param name="Run">Takes whatever was typed after the command's name.</param>
internal sealed record TypedCommand(string Name, string Description, Func<Context, string, Reply> Run)
{
    /// <summary>In a group, its answer is for the sender alone.</summary>
    public bool IsPrivate { get; init; }

    /// <summary>What may follow it, for platforms that must declare that.</summary>
    public (string Name, string Description)? Argument { get; init; }
}

/// <summary>The one list behind the router, /help and each platform's command menu.</summary>
internal static class Commands
{
    public static IReadOnlyList<TypedCommand> All =>
        [
            new("plan", T("Plan a trip"), Interview.Begin),
            new("today", T("Today's plan and your next stop"), (context, _) => OnTheDay.ShowToday(context)),
            new("done", T("Tick off a stop and check the weather"), (context, name) =>
                name.Length == 0
                    ? OnTheDay.Done(context)
                    : OnTheDay.Today(context, today => RoadMenu.DoneUpTo(context, today, name))
            )
            {
                Argument = ("stop", T("A later stop, to tick off all up to it")),
            },
            new("skip", T("Skip the next stop"), (context, _) =>
                OnTheDay.Today(context, today => OnTheDay.Skip(context, today))
            ),
            new("late", T("Re-time today after a delay"), (context, minutes) =>
                OnTheDay.Today(context, today => RoadMenu.Late(context, today, minutes))
            )
            {
                Argument = ("minutes", T("How late you are, such as 50")),
            },
            new("tired", T("End today early"), (context, _) =>
                OnTheDay.Today(context, today => RoadMenu.Tired(context, today))
            ),
            new("nearby", T("What is open and close"), Nearby.Show)
            {
                Argument = ("place", T("A place or coordinates to look around")),
            },
            new("edit", T("Change a stop, a day or a booking"), (context, _) => EditMenu.Show(context)),
            new("undo", T("Take back the last change"), (context, _) => Undoing.Last(context)),
            new("trip", T("See your trip, or switch to another"), (context, _) => TripMenu.Show(context)),
            new("weather", T("The weather now and on your trip"), WeatherReport.Ask),
            new("cancel", T("Drop these questions, or cancel a trip"), (context, _) => Cancelling.Ask(context)),
            new("settings", T("Language, map app, and what I send"), (context, _) => SettingsMenu.Show(context)),
            new("forget", T("Get a copy of your data, or erase it"), (context, _) => Forgetting.Ask(context))
            {
                IsPrivate = true,
            },
            new("help", T("What I can do"), (context, _) => context.Unchanged().Tell(Welcome.Help()))
            {
                IsPrivate = true,
            },
            new("start", T("Say hello, or pick up where you left off"), (context, _) => Welcome.Start(context)),
        ];

    /// <summary>A button that does what typing the command would.</summary>
    public const string ButtonVerb = "run";

    /// <remarks>An unknown command in a group may be another bot's.</remarks>
    public static Reply Run(Context context, string name, string arguments) =>
        All.FirstOrDefault(command => command.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.Run(context, arguments)
        ?? (
            context is { IsGroup: true, CanWhisper: false }
                ? context.Unchanged()
                : context.Unchanged().Tell(Welcome.Help().Below(T("I don't know that command.")))
        );
}
