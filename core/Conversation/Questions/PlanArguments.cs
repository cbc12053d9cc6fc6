using System.Text.RegularExpressions;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Sentences;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Text;

namespace BotPlanner.Conversation.Questions;

/// <summary>
/// What may follow /plan: a date, a length and a hotel, as in "14 Mar for 2 days at Hotel Lisboa". Each may be left
/// out.
/// </summary>
internal static partial class PlanArguments
{
    private const int MostWordsInName = 5;

    /// <summary>Takes out a city that is named first, or after "in".</summary>
    public static (City? City, string Others) SplitCity(Context context, string arguments)
    {
        var words = arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return (
            from start in Enumerable.Range(0, Math.Min(words.Length, 20))
            let skipped = start > 0 && words[start - 1].Equals("in", StringComparison.OrdinalIgnoreCase) ? 1 : 0
            where start == 0 || skipped == 1
            from length in Enumerable.Range(1, Math.Min(5, words.Length - start)).Reverse()
            let city = context.CityNamed(string.Join(' ', words[start..(start + length)]))
            where city is not null
            select (city, string.Join(' ', [.. words[..(start - skipped)], .. words[(start + length)..]]))
        ).FirstOrDefault((null, arguments));
    }

    /// <summary>Takes out what can only be the name of a city that is not known: first, or after "in".</summary>
    public static (string Name, string Others)? SplitStranger(Context context, string arguments)
    {
        var words = arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var skipped = Array.FindLastIndex(words, word => word.Equals("in", StringComparison.OrdinalIgnoreCase));
        var start = skipped + 1;
        foreach (var length in Enumerable.Range(1, Math.Min(MostWordsInName, words.Length - start)))
        {
            var name = string.Join(' ', words, start, length).TrimEnd(',');
            var others = string.Join(' ', [.. words[..Math.Max(0, skipped)], .. words[(start + length)..]]);
            var after = string.Join(' ', words[(start + length)..]);
            if (
                MayBeTown(name)
                && MeansNothing(context, name, isAfterIn: skipped >= 0)
                && (
                    after.Length == 0
                    || after.StartsWith("at ", StringComparison.OrdinalIgnoreCase)
                    || MeansDays(context, after)
                )
            )
            {
                return (name, others);
            }
        }

        return null;
    }

    public static bool MayBeTown(string name) =>
        name.Count(char.IsLetter) > 1 && !name.Any(letter => char.IsDigit(letter) || letter is '/' or '?');

    /// <summary>What does not fit that form is read as a sentence.</summary>
    public static Outcome Apply(Context context, Answers earlier, string arguments) =>
        InForm(context, earlier, arguments) is var formal
        && formal is { Notice: not null, Choices: null }
        && SentenceReader.Read(arguments, context, Topic.Summary) is { Gist: Gist.Plan } reading
        && (reading.HasWishes() || reading.Unread.Count == 0 && reading.Days is null or <= TripRequest.MostDays)
            ? SaidTrip.Fill(context, Asking.Fresh(earlier with { DayCount = null }), reading)
            : formal;

    // A town may share a word with a place, as Lisbon does with Macao's Hotel Lisboa.
    private static bool MeansNothing(Context context, string name, bool isAfterIn) =>
        InForm(context, new(), name)
            is { Notice: not null, Choices: null, Draft.Answers: { FirstDate: null, DayCount: null } }
        && !name.Contains(" at ", StringComparison.OrdinalIgnoreCase)
        && SentenceReader.Read(name, context, Topic.Summary) is var reading
        && reading is { Areas: [], Date: null, Days: null }
        && (
            reading.Unread.Count > 0
            || reading.Place is not null
            || reading.Hotel is not null
            || reading.Wishes.MustVisit.Count > 0
        )
        && Apply(context, new(), name).Draft.Answers is var said
        && said is { FirstDate: null, DayCount: null, Wishes: { Interested: [], Avoided: [], Diets: [], Cuisines: [] } }
        && said.Wishes.MustVisit.All(id =>
            isAfterIn && SearchText.Words(Words.Name(context.City[id])).Except(SearchText.Words(name)).Any()
        )
        && said.Style == new TripStyle();

    private static bool MeansDays(Context context, string others) =>
        InForm(context, new(), others) is { Choices: not null } or { Draft.Answers.FirstDate: not null }
        || (
            SentenceReader.Read(others, context, Topic.Summary) is { Gist: Gist.Plan } reading
            && !reading.Unread.Any(words => others.StartsWith(words, StringComparison.OrdinalIgnoreCase))
        );

    private static Outcome InForm(Context context, Answers earlier, string arguments)
    {
        var parts = Pattern().Match(arguments).Groups;
        var (date, length) = parts["length"].Success
            ? (parts["date"].Value, parts["length"].Value)
            : Split(parts["date"].Value, context);
        var answers = earlier with { DayCount = LengthQuestion.Valid(length) };
        var hotel = parts["hotel"].Success
            ? context.City.Search.Find(parts["hotel"].Value, _ => true, PlaceKind.Hotel)
            : null;
        if (hotel is { Certain: true })
        {
            answers = answers with
            {
                EveryDay = answers.EveryDay with
                {
                    From = context.City.SpotOf(hotel.Places[0]),
                    To = context.City.SpotOf(hotel.Places[0]),
                },
            };
        }

        var outcome =
            date.Length == 0
                ? Asking.Fresh(answers)
                : Asking.Literally(context, Asking.Fresh(answers), new Answer.Text(date)) ?? Asking.Fresh(answers);
        if (length is not null && outcome.Draft.Position.Topic == Topic.Length)
        {
            outcome = Asking.Literally(context, outcome.Draft, new Answer.Text(length)) ?? outcome;
        }

        return hotel is { Certain: false } && outcome.Notice is null
            ? outcome with
            {
                Notice = T(
                    $"I am not sure which place “{TypedText.Shorten(parts["hotel"].Value)}” is. You can set it under Hotel."
                ),
            }
            : outcome;
    }

    // The longest start that is a date wins, so "Mar 14" is a date and "14 Mar 2" a date and a length.
    private static (string Date, string? Length) Split(string arguments, Context context)
    {
        var words = arguments.Split(' ').Take(12).ToArray();
        return Enumerable
            .Range(1, words.Length)
            .Reverse()
            .Select(count =>
                (
                    Date: string.Join(' ', words[..count]),
                    Length: count < words.Length ? string.Join(' ', words[count..]) : null
                )
            )
            .FirstOrDefault(
                split =>
                    TypedDate.Read(split.Date, context.Today).Count > 0
                    || TypedDate.Span(split.Date, context.Today) is not null,
                (arguments, null)
            );
    }

    [GeneratedRegex("^(?<date>.*?)(?:(?:^| )for (?<length>.+?))?(?:(?:^| )at (?<hotel>.+))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Pattern();
}
