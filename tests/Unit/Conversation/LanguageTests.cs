using System.Text.RegularExpressions;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Unit.Conversation;

public class LanguageTests
{
    public static TheoryData<string> Translations => [.. Language.All.Skip(1).Select(language => language.Code)];

    [Theory]
    [MemberData(nameof(Translations))]
    public void A_language_has_every_text_with_its_values_and_commands_and_no_other(string code)
    {
        static string[] Kept(string text) =>
            [
                .. Regex
                    .Matches(text, @"\{\d+(?!\d|:plural)|(?<![\w}])/(?!com)[a-z]+")
                    .Select(match => match.Value)
                    .Distinct()
                    .Order(),
            ];
        var texts = Language.Of(code).Texts;

        Assert.True(
            EnglishTexts.All.All(texts.ContainsKey),
            $"{code} lacks:\n{string.Join('\n', EnglishTexts.All.Where(text => !texts.ContainsKey(text)))}"
        );
        var unused = texts.Keys.Except(EnglishTexts.All).Where(key => key[0] != '@').ToList();
        Assert.True(unused.Count == 0, string.Join('\n', unused.Select(key => $"unused: «{key}»")));
        Assert.All(EnglishTexts.All, english =>
            Assert.Equal(Kept(english), Kept(Regex.Replace(texts[english], @"\p{IsCJKUnifiedIdeographs}", " ")))
        );
        Assert.All(EnglishTexts.All.Where(english => english.Contains('{')), english =>
            Assert.DoesNotMatch(
                "[{}]",
                SmartFormat.Smart.Format(
                    System.Globalization.CultureInfo.GetCultureInfo(code),
                    texts[english],
                    2,
                    2,
                    2,
                    2
                )
            )
        );
    }

    [Theory]
    [InlineData("zh-hant", "zh-Hant")]
    [InlineData("zh-TW", "zh-Hant")]
    [InlineData("zh-HK", "zh-Hant")]
    [InlineData("zh-Hant-MO", "zh-Hant")]
    [InlineData("zh", "zh-Hans")]
    [InlineData("zh-CN", "zh-Hans")]
    [InlineData("pt-br", "pt")]
    [InlineData("pt_PT", "pt")]
    [InlineData("de", "en")]
    [InlineData("", "en")]
    public void A_platforms_tag_picks_the_language(string tag, string code) =>
        Assert.Equal(code, Language.Of(tag).Code);

    /// <summary>Each of a chat's screens is held to both platforms' limits as it is drawn.</summary>
    [Theory]
    [MemberData(nameof(Translations))]
    [Trait("Tier", "Slow")]
    public void Wandering_through_the_screens_stays_within_limits_and_shows_no_English(string code)
    {
        var english = EnglishTexts
            .All.Where(text => Language.Of(code).Texts[text] != text)
            .SelectMany(text => Regex.Split(text, @"\{.*?\}"))
            .Where(part => part.Trim().Count(letter => letter == ' ') >= 2)
            .ToList();
        var (random, tapped) = (new Random(1), new Dictionary<string, int>());
        foreach (
            var (isGroup, sky) in new[]
            {
                (false, Condition.Clear),
                (false, Condition.ModerateRain),
                (true, Condition.ModerateRain),
            }
        )
        {
            var chat = (isGroup ? new Chat().As("Ana") : new Chat())
                .Speaks(code)
                .At("2027-03-14T10:00")
                .Types("/plan 2027-03-14 2");
            for (var step = 0; step < 260; step++)
            {
                Assert.All(chat.Screens, screen => Assert.Equal(code, screen.Language));
                var shown = chat.Text + string.Join('\n', chat.Buttons.Select(button => button.Label));
                Assert.DoesNotContain(english, part => shown.Contains(part, StringComparison.Ordinal));
                var least = chat
                    .Buttons.Where(button => !Regex.IsMatch(button.Id, $"language|cancel:yes|^{ButtonId.Inert}$"))
                    .OrderBy(_ => random.Next())
                    .MinBy(button => tapped.GetValueOrDefault(Kind(button)));
                if (least is null || step % 9 == 8)
                {
                    chat.In(sky)
                        .Types(
                            $"/{Commands.All[step / 9 % Commands.All.Count].Name}".Replace(
                                "/plan",
                                "/plan today 1",
                                StringComparison.Ordinal
                            )
                        );
                    continue;
                }

                tapped[Kind(least)] = tapped.GetValueOrDefault(Kind(least)) + 1;
                chat.Taps(least);
            }
        }

        Assert.InRange(tapped.Count, 60, int.MaxValue);
        static string Kind(Button button) => Regex.Replace(button.Id, ":[^:]*[0-9][^:]*", "");
    }

    [Theory]
    [InlineData("zh-TW", "3月14日 週日", "議事亭前地", "2 天")]
    [InlineData("zh-CN", "3月14日 周日", "议事亭前地", "2 天")]
    [InlineData("pt-br", "dom. 14 – seg. 15 mar.", "Largo do Senado", "2 dias")]
    public void Dates_places_and_plurals_follow_the_reader(string tag, string date, string place, string length) =>
        new Chat().Speaks(tag).Types("/plan 2027-03-14 2").Sees(date, place, length);

    [Theory]
    [InlineData("pt", "02/04", "2 abr")]
    [InlineData("zh-CN", "10.1", "10月1日")]
    public void A_numeric_date_is_read_in_the_readers_order(string tag, string typed, string date) =>
        new Chat().Speaks(tag).Types($"/plan {typed}").Sees(date).DoesNotSee("2028");

    [Fact]
    public void Yesterday_is_not_taken_for_next_year() =>
        new Chat().At("2027-03-15T10:00").Types("/plan 14/03").Sees("is in the past");

    [Fact]
    public void A_hotel_keeps_its_whole_name_in_Portuguese() =>
        new Chat().Speaks("pt").Types("/plan 2027-03-14 for 1 at Hotel Lisboa").Sees("Hotel Lisboa");

    [Theory]
    [InlineData("50", "遲了 50 分鐘")]
    [InlineData("船遲了50分鐘", "遲了 50 分鐘")]
    [InlineData("看完了", "✓ ")]
    [InlineData("嗯", "今天的行程")]
    public void On_the_day_plain_words_do_what_their_command_would(string typed, string answer) =>
        Chat.AtSummary().Taps("Plan now").At("2027-03-14T09:30").Speaks("zh-TW").Types(typed).Sees(answer);

    [Fact]
    public void One_day_is_singular_in_Portuguese() =>
        new Chat().Speaks("pt").Types("/plan 2027-03-14 1").Sees("1 dia\n");

    [Fact]
    public void A_chosen_language_beats_the_platforms_and_reaches_what_jobs_send() =>
        Chat.AtSummary()
            .Speaks("en")
            .Types("/settings")
            .Taps("繁體中文")
            .Sees("危險警告")
            .Types("/start")
            .Taps("立即規劃")
            .Sees("第 2 天", "午餐")
            .DoesNotSee("Lunch");

    [Fact]
    public void A_group_keeps_one_language_and_private_replies_use_the_members()
    {
        var chat = new Chat().As("Ana").Speaks("pt").Types("/plan 2027-03-14 1").Taps("Perguntar ao grupo");
        chat.As("Wei")
            .Speaks("zh-CN")
            .Taps("Juntar-me, ou mudar preferências")
            .Sees("你喜欢什么", "Responderam 0 de 2");

        Assert.All(chat.Messages, message =>
            Assert.Equal(message.ToSender ? "zh-Hans" : "pt", message.Screen.Language)
        );
    }

    [Fact]
    public void Braces_in_what_was_typed_stay_text() =>
        new Chat().Speaks("pt").Types("/plan").Types(@"{0} \n {x:plural:a|b}").Sees(@"{0} \n {x:plural:a|b}");

    [Theory]
    [InlineData("3月14日", "03-14")]
    [InlineData("３月１４號", "03-14")]
    [InlineData("2027年3月14日 週日", "03-14")]
    [InlineData("三月二十一号", "03-21")]
    [InlineData("明天", "03-02")]
    [InlineData("后天", "03-03")]
    [InlineData("星期六", "03-06")]
    [InlineData("下週六", "03-13")]
    [InlineData("amanhã", "03-02")]
    [InlineData("depois de amanha", "03-03")]
    [InlineData("14/03", "03-14")]
    [InlineData("14 de março de 2027", "03-14")]
    [InlineData("2 abr", "04-02")]
    [InlineData("sexta-feira", "03-05")]
    public void Dates_are_read_as_people_type_them(string typed, string date) =>
        Assert.Equal($"2027-{date}", ButtonId.Of(Assert.Single(TypedDate.Read(typed, new(2027, 3, 1)))));

    [Theory]
    [InlineData("3月14日至16日")]
    [InlineData("3月14-16日")]
    [InlineData("3/14-3/16")]
    [InlineData("3月14日到3月16日")]
    [InlineData("de 14 a 16 de março")]
    public void So_are_spans(string typed) =>
        Assert.Equal((new LocalDate(2027, 3, 14), 3), TypedDate.Span(typed, new(2027, 3, 1)));

    [Theory]
    [InlineData("下午3點", "15:00")]
    [InlineData("下午３点半", "15:30")]
    [InlineData("早上九點十五分", "09:15")]
    [InlineData("中午12點", "12:00")]
    [InlineData("下午15:20", "15:20")]
    [InlineData("às 15h30", "15:30")]
    [InlineData("três e meia da tarde", "15:30")]
    public void So_are_times(string typed, string time) =>
        Assert.Equal(time, ClockTime.Format(TypedHours.Time(typed).Value));

    [Theory]
    [InlineData("上午10點到晚上8點")]
    [InlineData("das 10h às 20h")]
    [InlineData("１０：００～２０：００")]
    public void So_are_hours(string typed) => Assert.Equal(new TimeRange(600, 1200), TypedHours.Range(typed));

    [Fact]
    public void So_are_lengths()
    {
        Assert.Equal(
            [3, 2, 7, 3, 7],
            new[] { "3天", "兩日", "一個星期", "três dias", "uma semana" }.Select(TypedDays.Read)
        );
        Assert.Equal(
            [30, 90, 20, 30],
            new[] { "半小時", "一个半小时", "二十分鐘", "meia hora" }.Select(TypedHours.Minutes)
        );
    }
}
