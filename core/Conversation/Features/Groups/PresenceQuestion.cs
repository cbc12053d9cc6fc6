using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Features.Groups;

/// <summary>When a member is with the group, and whether they would leave it for a side trip.</summary>
internal static class PresenceQuestion
{
    private const string Arrives = "in";
    private const string Leaves = "out";
    private const string Whole = "all";
    private const string Parting = "apart";
    private const string Child = "child";
    private const int FirstHour = 8;
    private const int LastHour = 22;

    /// <returns>With the screen that follows the answer.</returns>
    public static (Presence Presence, Screen Screen) Take(Trip trip, Presence presence, string[] id)
    {
        switch (id)
        {
            case [Arrives or Leaves]:
                return (presence, Days(trip, id[0]));
            case [Arrives or Leaves, var part] when ButtonId.Date(part) is { } date:
                return (presence, Hours(id[0], date));
        }

        var changed = id switch
        {
            [Arrives, Whole] => presence with { Arrives = null },
            [Leaves, Whole] => presence with { Leaves = null },
            [Arrives, var date, var minute] => presence with { Arrives = TimeOf(date, minute) },
            [Leaves, var date, var minute] => presence with { Leaves = TimeOf(date, minute) },
            [Parting, var part] when ButtonId.Number(part) is { } number && Enum.IsDefined((Apart)number) =>
                presence with
                {
                    Apart = (Apart)number,
                    IsChild = null,
                },
            [Child] => presence with { Apart = Apart.Never, IsChild = true },
            _ => presence,
        };
        return changed.Leaves <= changed.Arrives
            ? (presence, Ask(trip, presence).Below(T("You would leave before you arrive, so I have changed nothing.")))
            : (changed, Ask(trip, changed));
    }

    public static Screen Ask(Trip trip, Presence presence)
    {
        var apart =
            presence.IsChild == true
                ? null
                : presence.Apart ?? (Apart?)(trip.Request.Style.Children ? Apart.Never : Apart.WithOthers);
        Button Choice(string label, Apart choice) => new(label, ButtonId.Of(Parting, (int)choice), apart == choice);
        return Screen
            .Of(
                Line.Bold(T("When are you with the group?")),
                presence.Arrives is { } arrives
                    ? T($"You are at the hotel from {When(arrives)}.")
                    : T("You are there from the start."),
                presence.Leaves is { } leaves
                    ? T($"You leave the hotel on {When(leaves)}.")
                    : T("You stay to the end."),
                Line.Blank,
                Line.Bold(T("Would you go on a side trip?")),
                T(
                    "Where wishes pull apart, I may give some of you a few hours elsewhere, and a place and time to meet."
                )
            )
            .WithButtons(new Button(T("🛬 I arrive later"), Arrives), new Button(T("🛫 I leave earlier"), Leaves))
            .WithButtons(Choice(T("With others"), Apart.WithOthers), Choice(T("Also alone"), Apart.Alone))
            .WithButtons(
                Choice(T("Keep me with the group"), Apart.Never),
                new Button(T("I'm a child"), Child, presence.IsChild == true)
            );
    }

    private static LocalDateTime? TimeOf(string date, string minute) =>
        ButtonId.Number(minute) is { } minutes and < ClockTime.Day
            ? ButtonId.Date(date)?.AtMidnight().PlusMinutes(minutes)
            : null;

    private static string When(LocalDateTime time) =>
        WayWords.Clauses([Words.Date(time.Date), Words.Time(ClockTime.MinuteOf(time, time.Date))]);

    private static Screen Days(Trip trip, string end) =>
        Screen
            .Of(Line.Bold(end == Arrives ? T("On which day do you arrive?") : T("On which day do you leave?")))
            .With(
                new Control.Choices(
                    [.. trip.Request.Days.Select(day => new Button(Words.Date(day.Date), ButtonId.Of(end, day.Date)))],
                    3
                )
            )
            .WithButtons(new Button(end == Arrives ? T("From the start") : T("To the end"), ButtonId.Of(end, Whole)));

    private static Screen Hours(string end, LocalDate date) =>
        Screen
            .Of(
                Line.Bold(
                    end == Arrives
                        ? T($"By when are you at the hotel on {Words.Date(date)}?")
                        : T($"When must you leave the hotel on {Words.Date(date)}?")
                )
            )
            .With(
                new Control.Choices(
                    [
                        .. Enumerable
                            .Range(FirstHour, LastHour - FirstHour + 1)
                            .Select(hour => new Button(
                                Words.Time(hour * ClockTime.Hour),
                                ButtonId.Of(end, date, hour * ClockTime.Hour)
                            )),
                    ],
                    4
                )
            );
}
