using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Questions;

/// <summary>
/// Lists the bookings and asks for the place of another; the two questions below ask for its day and time.
/// </summary>
internal sealed class BookingsQuestion : IQuestion
{
    public const int MostInChat = 20;

    public static string TooMany => T($"A trip can have at most {MostInChat} bookings here. Remove one first.");

    public string Typed => T("Type a place");

    public static string Describe(Booking booking) => WayWords.Clauses([When(booking), Words.Name(booking.Place)]);

    public Screen Ask(Draft draft, Context context) =>
        Screen
            .Of(
                Line.Bold(
                    draft.Answers.Bookings.Count == 0
                        ? T("Have you booked a show, a tour or a table?")
                        : T("Another booking?")
                ),
                context.HearsLocations
                    ? T("Type the name of the place, or share its location. I'll plan around it and never move it.")
                    : T("Type the name of the place, or paste a map link. I'll plan around it and never move it.")
            )
            .With(
                new Control.Choices(
                    [
                        .. draft.Answers.Bookings.Select(booking => new Button(
                            TypedText.Shorten($"✕ {Describe(booking)}"),
                            ButtonId.Of("drop", Key(booking))
                        )),
                    ],
                    1
                )
            );

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer switch
        {
            Answer.Tap(["drop", var key]) => draft with
            {
                Answers = draft.Answers with
                {
                    Bookings = [.. draft.Answers.Bookings.Where(booking => Key(booking) != key)],
                },
            },
            _ when draft.Answers.Bookings.Count >= MostInChat => new(draft, TooMany),
            _ => new PlaceLookup(draft, context.City, _ => true).Spot(answer, spot =>
                draft.Answers.DayCount == 1
                    ? (draft with { Pending = spot }).Open(Topic.BookingTime, day: 0)
                    : (draft with { Pending = spot }).Open(Topic.BookingDay)
            ),
        };

    private static string Key(Booking booking) => ButtonId.Key($"{When(booking)}, {Words.Name(booking.Place)}");

    private static string When(Booking booking) => $"{Words.Date(booking.Date)} {Words.Hours(booking.Hours)}";
}

internal sealed class BookingDayQuestion : IQuestion
{
    public Screen Ask(Draft draft, Context context) =>
        Screen
            .Of(Line.Bold(T($"Which day is {Words.Name(draft.PendingPlace)}?")))
            .With(
                new Control.Choices(
                    [
                        .. Enumerable
                            .Range(0, draft.Answers.DayCount ?? 0)
                            .Where(day => draft.Answers.ChosenDate.PlusDays(day) >= context.Today)
                            .Select(day =>
                                Asking.Opener(
                                    Words.Date(draft.Answers.ChosenDate.PlusDays(day)),
                                    Topic.BookingTime,
                                    day
                                )
                            ),
                    ],
                    3
                )
            );

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer is Answer.Text(var text)
        && TypedDate.Read(text, draft.Answers.ChosenDate) is [var date]
        && NodaTime.Period.DaysBetween(draft.Answers.ChosenDate, date) is var day and >= 0
        && day < draft.Answers.DayCount
            ? new(draft.Open(Topic.BookingTime, day))
            : null;
}

internal sealed class BookingTimeQuestion : IQuestion
{
    public const int UsualMinutes = 90;

    public string Typed => T("Type a time");

    public Screen Ask(Draft draft, Context context) =>
        Screen.Of(
            Line.Bold(T($"When is {Words.Name(draft.PendingPlace)} on {DayQuestion.Name(draft, context)}?")),
            T(
                $"Type its start and end, such as 19:30-21:00. For a start alone I assume {Words.Duration(UsualMinutes)}."
            )
        );

    public Outcome? Take(Draft draft, Answer answer, Context context)
    {
        if (answer is not Answer.Text(var text))
        {
            return null;
        }

        if (
            (
                TypedHours.DaytimeTime(text) is { } start and < ClockTime.Day
                    ? new TimeRange(start, start + UsualMinutes)
                    : TypedHours.Range(text)
            )
            is not { } hours
        )
        {
            return new(draft, T("I need a time, such as 19:30 or 7:30pm to 9pm."));
        }

        var booking = new Booking(draft.PendingPlace, DayQuestion.Current(draft, context).Date, hours);
        return Fault(booking, draft.Answers, context) is { } fault
            ? new(draft, fault)
            : new(draft.BackTo(Topic.Summary, With(draft.Answers, booking)), $"✓ {BookingsQuestion.Describe(booking)}");
    }

    public static string? Fault(Booking booking, Answers answers, Context context)
    {
        if (context.HasPassed(booking.Date, booking.Hours.Start))
        {
            return Words.Passed(booking.Date, booking.Hours.Start, context.LocalNow);
        }

        if (booking.IsSkippedIn(context.City.Zone))
        {
            return T(
                $"The clocks go forward that night, so there is no {Words.Time(booking.Hours.Start)}. Please check the time of your booking."
            );
        }

        if (answers.Bookings.Count >= BookingsQuestion.MostInChat)
        {
            return BookingsQuestion.TooMany;
        }

        return
            answers.Bookings.FirstOrDefault(other => other.Date == booking.Date && other.Hours.Overlaps(booking.Hours))
                is { } clash
            ? T($"That clashes with your booking on {BookingsQuestion.Describe(clash)}.")
            : null;
    }

    public static Answers With(Answers answers, Booking booking) =>
        answers with
        {
            Bookings = [.. answers.Bookings.Append(booking).OrderBy(one => (one.Date, one.Hours.Start))],
        };
}
