using BotPlanner.Conversation.Typing;

namespace BotPlanner.Conversation.Intents;

/// <param name="Read">Takes whatever was typed after the command's name.</param>
internal sealed record TypedCommand(string Name, string Description, Func<string, Intent> Read)
{
    /// <summary>In a group, its answer is for the sender alone.</summary>
    public bool IsPrivate { get; init; }

    /// <summary>What may follow it, for platforms that must declare that.</summary>
    public (string Name, string Description)? Argument { get; init; }
}

/// <summary>The one list behind typed commands, /help and each platform's command menu.</summary>
internal static class Commands
{
    public static IReadOnlyList<TypedCommand> All =>
        [
            Command(T("Plan a trip"), arguments => new StartPlanning(arguments)),
            Command(T("Say what you want, in your own words"), text => new SaySentence(text)) with
            {
                Argument = ("text", T("A trip, a change or a question")),
            },
            Command(T("Today's plan and your next stop"), _ => new ShowToday()),
            new("done", T("Tick off a stop and check the weather"), name => new ForToday(
                name.Length == 0 ? new TickOff() : new TickOffUpTo(name)
            ))
            {
                Argument = ("stop", T("A later stop, to tick off all up to it")),
            },
            new("skip", T("Skip the next stop"), _ => new ForToday(new SkipStop())),
            new("late", T("Re-time today after a delay"), Late)
            {
                Argument = ("minutes", T("How late you are, such as 50")),
            },
            new("tired", T("End today early"), _ => new ForToday(new Tired())),
            Command(T("What is open and close"), place => new ShowNearby(place)) with
            {
                Argument = ("place", T("A place or coordinates to look around")),
            },
            Command(T("What a place is, its hours and price"), place => new AskAbout(place)) with
            {
                Argument = ("place", T("The name of a sight or an eatery")),
            },
            Command(T("Send your own places: a file, names or links"), list => new SendPlaces(list)) with
            {
                Argument = ("list", T("Names or map links, with commas between")),
            },
            Command(T("Change a stop, a day or a booking"), _ => new EditCurrentTrip()),
            Command(T("Take back the last change"), _ => new UndoLastChange()),
            Command(T("See your trip, or switch to another"), _ => new ShowCurrentTrip()),
            Command(T("Your group: who is in, the vote and the plan"), _ => new ShowCurrentGroup()),
            Command(T("Suggest a place to your group"), place => new SuggestIdea(place)) with
            {
                Argument = ("place", T("Its name, or a map link")),
            },
            Command(T("Set a time for your group's answers or vote"), when => new SetCutoffTo(when)) with
            {
                Argument = ("when", T("Such as tomorrow 20:00, or 3 h")),
            },
            Command(T("The weather now and on your trip"), city => new ShowWeather(city)),
            Command(T("Drop these questions, or cancel a trip"), _ => new CancelCurrent()),
            Command(T("Language, map app, and what I send"), _ => new ShowSettings()),
            Command(T("Get a copy of your data, or erase it"), _ => new AskToForget()) with
            {
                IsPrivate = true,
            },
            Command(T("What I can do"), _ => new ShowHelp()),
            Command(T("Say hello, or pick up where you left off"), _ => new SayHello()),
        ];

    public static TypedCommand? Named(string name) =>
        All.FirstOrDefault(command => command.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <returns>Null for a text that does not begin with a slash.</returns>
    public static Intent? Read(string text)
    {
        if (!text.StartsWith('/'))
        {
            return null;
        }

        var words = text[1..].Split(' ', 2);
        return Named(words[0])?.Read(words.ElementAtOrDefault(1) ?? "") ?? new UnknownCommand();
    }

    /// <summary>What is no length of time counts as no minutes, which the answer then asks about.</summary>
    public static Intent Late(string typed) =>
        new ForToday(typed.Length == 0 ? new ChooseDelay() : new RunningLate(TypedHours.Minutes(typed) ?? 0));

    private static TypedCommand Command(string description, Func<string, CommandIntent> read) =>
        new(read("").Name, description, read) { IsPrivate = read("") is ILook };
}
