using BotPlanner.Conversation.Grammar;
using BotPlanner.Conversation.Lexis;
using BotPlanner.Conversation.Sentences;
using BotPlanner.Fakes.Sentences;
using NodaTime;

namespace BotPlanner.Unit.Understanding;

public class ReadingTests
{
    private const string Monday = "2027-03-08T10:00";

    [Fact]
    public void The_sentences_that_the_rules_were_tuned_on_are_read_and_none_is_misread()
    {
        var scores = SentenceCase.In("tuned.jsonl").ConvertAll(one => (one.Text, Score: one.Score()));

        Assert.Empty(scores.SelectMany(one => one.Score.Misread, (one, fact) => $"{one.Text}: {fact}"));
        Assert.InRange(scores.Sum(one => one.Score.Missed.Count), 0, scores.Sum(one => one.Score.Facts) / 100);
    }

    [Fact]
    public void A_wrong_or_missing_fact_is_noticed()
    {
        var wrong = new SentenceCase(
            "two days, no museums",
            "en",
            Monday,
            new()
            {
                ["intent"] = "plan",
                ["days"] = 3,
                ["budget"] = 5,
            }
        ).Score();
        Assert.Equal((1, 2), (wrong.Missed.Count, wrong.Misread.Count));
    }

    [Theory]
    [InlineData("the day after tomorrow", "2027-03-10")]
    [InlineData("後日", "2027-03-10")]
    [InlineData("下個禮拜六", "2027-03-20")]
    [InlineData("下个礼拜六", "2027-03-20")]
    [InlineData("sexta que vem", "2027-03-19")]
    [InlineData("the first friday of july", "2027-07-02")]
    [InlineData("May twenty-first", "2027-05-21")]
    [InlineData("29 feb", "2028-02-29")]
    [InlineData("31 feb", "")]
    [InlineData("easter", "2027-03-28")]
    [InlineData("sexta-feira santa de 2028", "2028-04-14")]
    [InlineData("中秋", "2027-09-15")]
    [InlineData("2028年中秋", "2028-10-03")]
    [InlineData("除夕", "2028-01-25")]
    [InlineData("清明", "2027-04-05")]
    [InlineData("3/4", "")]
    [InlineData("dia 3/4", "2027-04-03")]
    [InlineData("4/3去", "2027-04-03")]
    public void Dates_are_read_in_each_language(string text, string date) =>
        Assert.Equal(date, $"{Read(text)["date"]}");

    [Theory]
    [InlineData("howdoigettothetower", "directions", "macau-tower")]
    [InlineData("direcitons to senado sqaure", "directions", "senado-square")]
    [InlineData("點去旅游塔", "directions", "macau-tower")]
    [InlineData("how to go 大三巴", "directions", "ruins-of-st-pauls")]
    [InlineData("quanto custa a torre", "about", "macau-tower")]
    [InlineData("is the museum open on Monday", "about", "macao-museum")]
    [InlineData("add kun iam", "add", "")]
    public void Places_are_found_by_any_name_despite_slips_and_in_mixed_languages(
        string text,
        string intent,
        string place
    ) => Assert.Equal((intent, place), ($"{Read(text)["intent"]}", $"{Read(text)["place"]}"));

    [Fact]
    public void A_sum_in_another_currency_is_left_unread()
    {
        var reading = Read("2 days, 100 euros");
        Assert.Null(reading["budget"]);
        Assert.Equal(["100", "euros"], reading["unread"].AsArray().Select(word => $"{word}"));
    }

    [Fact]
    public void A_new_language_needs_only_its_words()
    {
        var vocabulary = new Vocabulary([
            ("de", "number 3: drei\nunit day: tag, tage\nrelative-day 2: übermorgen\nfrom: ab"),
        ]);
        var (terms, language) = new Lexer(vocabulary, new(Trips.Macao, vocabulary, [])).Read(
            "Drei Tage ab ubermorgen",
            "de"
        );

        var reduced = Phrases.Reduce(terms, new(new(2027, 3, 8, 10, 0), language));

        Assert.Equal(3, ((Length)reduced[0][Sense.Length]).Days);
        Assert.Equal(new LocalDate(2027, 3, 10), ((Day)reduced[^1][Sense.Day]).OnOrAfter(new(2027, 3, 8)));
    }

    [Fact]
    public void Another_citys_places_and_kinds_are_read_from_its_table()
    {
        var town = Trips.CityOf(
            "id,kind,name,category,lat,lon,popularity\nkeep,sight,Grimwald Keep,castle,22.19,113.54,9\nmill,sight,Old Mill,windmill,22.191,113.54,5\n"
        );

        var reading = SentenceReader.Read(
            "two days, we must see grimwald, no windmills",
            town,
            new(2027, 3, 8, 10, 0),
            "en"
        );

        Assert.Equal(["keep", "windmill"], reading.Wishes.MustVisit.Concat(reading.Wishes.Avoided));
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Random_text_of_any_length_is_read_without_a_fault()
    {
        var random = new Random(1);
        var intents = Enumerable
            .Range(0, 6000)
            .Select(nth => $"{Read(Babble.Text(random, most: nth % 200 == 0 ? 900 : 12))["intent"]}")
            .ToList();

        Assert.InRange(intents.Count(intent => intent == "unknown"), intents.Count / 3, intents.Count - 1);
    }

    [Theory]
    [InlineData("en", 0.9)]
    [InlineData("zh", 0.9)]
    [InlineData("pt", 0.9)]
    public void Published_date_phrases_are_read(string language, double share)
    {
        Assert.SkipUnless(Directory.Exists(Repository.Shared), "Needs ../shared.");
        var verdicts = DateCase.In(language).Where(one => !one.IsLeftOut).Select(one => one.Judge(out _)).ToList();

        Assert.InRange(verdicts.Count(verdict => verdict == DateVerdict.Right), share * verdicts.Count, verdicts.Count);
        Assert.InRange(verdicts.Count(verdict => verdict == DateVerdict.Wrong), 0, verdicts.Count / 100);
    }

    private static System.Text.Json.Nodes.JsonObject Read(string text) => SentenceCase.Read(text, "en", Monday);
}
