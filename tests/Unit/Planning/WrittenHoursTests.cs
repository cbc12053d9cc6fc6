using BotPlanner.Planning.Hours;
using NodaTime;

namespace BotPlanner.Unit.Planning;

public class WrittenHoursTests
{
    private static readonly LocalDate Monday = new(2027, 5, 10);

    /// <summary>A Monday, a Tuesday and a Sunday in May, and a Tuesday in January.</summary>
    private static readonly LocalDate[] Dates = [Monday, new(2027, 5, 11), new(2027, 5, 16), new(2027, 1, 12)];

    [Theory]
    [InlineData("Tu-Su 09:00-17:00, last entry 16:30", "- 9-17/30 9-17/30 9-17/30")]
    [InlineData("9:00-17:00, fechado às segundas", "- 9-17 9-17 9-17")]
    [InlineData("09:00-17:00 \"closed Mondays\"", "- 9-17 9-17 9-17")]
    [InlineData("W–M 10:00–18:00", "10-18 - 10-18 -")]
    [InlineData("10am-5pm, closed on Monday for maintenance", "- 10-17 10-17 10-17")]
    [InlineData(
        "Open daily 10am to 6pm (last admission 1 hour before closing), free on Sundays",
        "10-18/60 10-18/60 10-18/60 10-18/60"
    )]
    [InlineData("Usually 10-17 Tue-Sun, Mon closed", "- 10-17 10-17 10-17")]
    [InlineData(
        "Apr-Oct 9:00-19:00, Nov-Mar 10:00-16:00, closed Mondays except bank holidays, see website",
        "- 9-19 9-19 10-16"
    )]
    [InlineData("Summer 9am-7pm; winter 10am-4pm", "10-16 10-16 10-16 10-16")]
    [InlineData("9:00-18:00; café 8:00-20:00", "9-18 9-18 9-18 9-18")]
    [InlineData("10:00-18:00, closed at 21:00 on Tuesdays", "10-18 10-18 10-18 10-18")]
    [InlineData("10:00-18:00, closed on the second Monday of the month", "- 10-18 10-18 10-18")]
    [InlineData("10:00-18:00, closed on the first Monday of the month", "10-18 10-18 10-18 10-18")]
    [InlineData("Monday: Closed\nTuesday: 9:00 AM – 5:00 PM\nSunday: Open 24 hours", "- 9-17 0-24 9-17")]
    [InlineData("De terça a domingo, das 10h às 18h. Encerra à segunda-feira e a 1 de janeiro", "- 10-18 10-18 10-18")]
    [InlineData("3ª a 6ª: 10h00-13h00 e 14h00-17h30; sáb. e dom.: 14h-18h", "- 10-13,14-17:30 14-18 10-13,14-17:30")]
    [InlineData(
        "Outubro a março: 9h-17h | Abril a setembro: 9h-19h (última entrada 18h30)",
        "9-19/30 9-19/30 9-19/30 9-17"
    )]
    [InlineData("Todos os dias das 9h às 18h, fechado no dia do trabalhador", "9-18 9-18 9-18 9-18")]
    [InlineData(
        "De martes a sábado de 10:00 a 20:00 h. Domingos y festivos de 10 a 15 h. Lunes cerrado",
        "- 10-20 10-15 10-20"
    )]
    [InlineData("Mar-Dom 10:00-14:00 y 16:00-19:00", "- 10-14,16-19 10-14,16-19 10-14,16-19")]
    [InlineData("L-V 9:00-14:00", "9-14 9-14 - 9-14")]
    [InlineData(
        "Del 1 de abril al 30 de septiembre: 10:00-20:00; del 1 de octubre al 31 de marzo: 10:00-18:00",
        "10-20 10-20 10-20 10-18"
    )]
    [InlineData("Tous les jours sauf le mardi de 9h à 18h", "9-18 - 9-18 -")]
    [InlineData(
        "Du mardi au dimanche de 9h30 à 18h, dernière entrée 45 minutes avant la fermeture",
        "- 9:30-18/45 9:30-18/45 9:30-18/45"
    )]
    [InlineData("Daily 10-18, Tue until 21. Closed Mondays", "- 10-21 10-18 10-21")]
    [InlineData("10am-6pm, Tuesdays until 9pm. Closed Mondays", "- 10-21 10-18 10-21")]
    [InlineData("10-18 Uhr, Di bis 20 Uhr. Geschlossen: Montag", "- 10-20 10-18 10-20")]
    [InlineData("10h-18h, mardi jusqu'à 21h. Fermé le lundi", "- 10-21 10-18 10-21")]
    [InlineData("10h-18h, terça até às 21h. Encerra à segunda", "- 10-21 10-18 10-21")]
    [InlineData("10-18 h, martes hasta las 21 h. Cerrado los lunes", "- 10-21 10-18 10-21")]
    [InlineData("9:00-17:00，周二延长至21:00，周一闭馆", "- 9-21 9-17 9-21")]
    [InlineData("10am-6pm, late opening Tuesday. Closed Mondays", "- 10-18 10-18 10-18")]
    [InlineData("10am-6pm, late opening Tue. Closed Mondays", "- 10-18 10-18 10-18")]
    [InlineData("Open Tue-Sun. Closed Mondays. 10-18", "- 10-18 10-18 10-18")]
    [InlineData("10-18 Tue-Sun. Closed Mondays", "- 10-18 10-18 10-18")]
    [InlineData("Mon. closed, Tue.-Sun. 10-18", "- 10-18 10-18 10-18")]
    [InlineData("10-18, not Mondays", "- 10-18 10-18 10-18")]
    [InlineData("10-18, booking not needed on Mondays", "10-18 10-18 10-18 10-18")]
    [InlineData("10-18 Uhr, Mo geschl.", "- 10-18 10-18 10-18")]
    [InlineData("10-18 Uhr, montags zu", "- 10-18 10-18 10-18")]
    [InlineData("10-18, descanso lunes", "- 10-18 10-18 10-18")]
    [InlineData("10-18, relâche le lundi", "- 10-18 10-18 10-18")]
    [InlineData("10-16 Uhr, letzter Einlass 1 Std. vor Schließung", "10-16/60 10-16/60 10-16/60 10-16/60")]
    [InlineData("10h-18h, dernière entrée 45 mn avant la fermeture", "10-18/45 10-18/45 10-18/45 10-18/45")]
    [InlineData("10-20 h. Taquilla cierra 1 hora antes", "10-20/60 10-20/60 10-20/60 10-20/60")]
    [InlineData("Ma-Di 10h-18h", "- 10-18 10-18 10-18")]
    [InlineData("10h-18h. Fermé le lundi, le 1er mai et le 25 décembre", "- 10-18 10-18 10-18")]
    [InlineData("Täglich außer montags 10 bis 17 Uhr, letzter Einlass 16.30 Uhr", "- 10-17/30 10-17/30 10-17/30")]
    [InlineData("01.04.-31.10. 9-18 Uhr, 01.11.-31.03. 10-16 Uhr, Montag Ruhetag", "- 9-18 9-18 10-16")]
    [InlineData("1. April bis 15. Oktober: Di–So 9–18 Uhr", "- 9-18 9-18 -")]
    [InlineData("全天开放", "0-24 0-24 0-24 0-24")]
    [InlineData("全年 08:00-17:00(最晚入园16:30)", "8-17/30 8-17/30 8-17/30 8-17/30")]
    [InlineData(
        "全年 周一 不开放；4月1日-10月31日 周二至周日 08:30-17:00(最晚入园16:00)；11月1日-次年3月31日 周二至周日 08:30-16:30(最晚入园15:45)；清明节,劳动节 07:30-17:00",
        "- 8:30-17/60 8:30-17/60 8:30-16:30/45"
    )]
    [InlineData(
        "09:00-17:00；停止入场时间:16:00 (1月1日-12月31日 周二-周日)不对外开放 (1月1日-12月31日 周一)",
        "- 9-17/60 9-17/60 9-17/60"
    )]
    [InlineData(
        "不对外开放 (1月1日-12月31日 周一)09:00-16:30 (1月1日-12月31日 周二-周日)",
        "- 9-16:30 9-16:30 9-16:30"
    )]
    [InlineData(
        "08:00-18:00 (4月1日-10月31日 周一-周日)08:30-17:00 (11月1日-次年3月31日 周一-周日)",
        "8-18 8-18 8-18 8:30-17"
    )]
    [InlineData(
        "旺季(4.1~10.31)08:00-17:00 (16:00停止售票)；淡季(11.1~3.31)08:30-16:30",
        "8-17/60 8-17/60 8-17/60 8:30-16:30"
    )]
    [InlineData("01/01-12/31 周一全天不开放,周二-周日 09:00-17:00开放", "- 9-17 9-17 9-17")]
    [InlineData("上午9点至下午5点半，每周一闭馆（法定节假日除外），具体以景区公告为准", "- 9-17:30 9-17:30 9-17:30")]
    [InlineData("９：００－１７：００（逢星期一休館，閉館前30分鐘停止入場）", "- 9-17/30 9-17/30 9-17/30")]
    [InlineData("除周一外，每天9:00开馆，17:00闭馆", "- 9-17 9-17 9-17")]
    [InlineData("旺季8:00-18:00，淡季8:30-17:00", "8:30-17 8:30-17 8:30-17 8:30-17")]
    [InlineData("4-10月 8:00-18:00；11-3月 9:00-17:00；每年4-10月景色更好", "8-18 8-18 8-18 9-17")]
    [InlineData("周一至五 9:00-17:00，周六、日 10:00-16:00", "9-17 9-17 10-16 9-17")]
    [InlineData(
        "9:30〜17:00（入館は16:30まで） 休館日：月曜日（祝日の場合は翌日）、年末年始",
        "- 9:30-17/30 9:30-17/30 9:30-17/30"
    )]
    [InlineData("火〜日 10時〜18時、月曜定休", "- 10-18 10-18 10-18")]
    [InlineData("平日 11:00-20:00 土日祝 10:00-21:00", "11-20 11-20 10-21 11-20")]
    [InlineData("午前9時から午後5時まで（入館は閉館の30分前まで）年中無休", "9-17/30 9-17/30 9-17/30 9-17/30")]
    [InlineData("3月〜10月 6:00〜18:00、11月〜2月 6:30〜17:00", "6-18 6-18 6-18 6:30-17")]
    [InlineData("除周一外每天 9:00-16:30", "- 9-16:30 9-16:30 9-16:30")]
    [InlineData("2024-04-01至2024-10-31 08:00-17:00", "8-17 8-17 8-17 -")]
    [InlineData("售票时间：8:00-16:30 开放时间：8:00-17:30", "8-17:30 8-17:30 8-17:30 8-17:30")]
    [InlineData("9:00-17:00, closed 2027-05-11 and 2026-05-10", "9-17 - 9-17 9-17")]
    [InlineData("暂停开放，恢复时间待定", "- - - -")]
    public void Written_hours_give_their_days_seasons_and_last_entry(string text, string expected)
    {
        Assert.True(OpeningHours.TryParse(text, out var hours, out var error), error);
        Assert.Equal(expected, string.Join(' ', Dates.Select(date => Spell(hours, date, []))));
    }

    [Theory]
    [InlineData("9:00-17:00 周一闭馆（法定节假日除外）", "9-17 9-17")]
    [InlineData("9:00〜17:00 月曜休館（祝日の場合は翌日）", "9-17 -")]
    [InlineData("9:00-17:00, lunes y festivos cerrado", "- 9-17")]
    public void A_holiday_on_the_closing_day_does_what_the_hours_say(string text, string expected)
    {
        Assert.True(OpeningHours.TryParse(text, out var hours, out _));
        Assert.Equal(expected, string.Join(' ', Dates[..2].Select(date => Spell(hours, date, [Monday]))));
    }

    [Theory]
    [InlineData("Oct-May off")]
    [InlineData("varies; closed on Monday")]
    [InlineData("周一闭馆，详情请咨询景区")]
    [InlineData("ouvert de juin à septembre")]
    public void Closing_days_without_times_hold_beside_typical_hours(string text)
    {
        var town = Trips.CityOf($"name,lat,lon,category,opening_hours\nHall,1,1,museum,{text}");

        Assert.True(town.HasAssumedHours(town["hall"]));
        Assert.True(town.DoorsOn(town["hall"], Monday).ClosedAllDay);
        Assert.Equal("10:00-17:00", Assert.Single(town.DoorsOn(town["hall"], new(2027, 6, 8)).Open).ToString());
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void No_mixture_of_words_makes_the_reader_fail()
    {
        string[] words =
        [
            "Mon",
            "周一",
            "闭馆",
            "closed",
            "9:00",
            "17:00",
            "-",
            "-",
            ",",
            ";",
            "(",
            ")",
            "4月",
            "31",
            "May",
            "last entry",
            "30 min",
            "except",
            "除外",
            "summer",
            "xyz",
            "4/1",
            "99.9",
            "\n",
            "祝",
            "1h",
            "before",
            "2027",
            "\ud83d",
            "sunset",
            "24/7",
            "第2",
            "٣",
        ];
        var random = new Random(1);
        var read = Enumerable
            .Range(0, 20_000)
            .Count(_ =>
            {
                var text = string.Join(random.Next(2) == 0 ? " " : "", random.GetItems(words, random.Next(1, 12)));
                var hours = OpeningHours.TryParse(text, out var stated, out var _)
                    ? stated
                    : OpeningHours.Parse("24/7").Keeping(text);
                return hours?.Within(Monday, new HashSet<LocalDate>()) is not null;
            });

        Assert.InRange(read, 1000, 19_000);
    }

    private static string Spell(OpeningHours hours, LocalDate date, HashSet<LocalDate> holidays)
    {
        static string Clock(int minute) => minute % 60 == 0 ? $"{minute / 60}" : $"{minute / 60}:{minute % 60}";
        var open = string.Join(
            ',',
            hours.Within(date, holidays).Select(range => $"{Clock(range.Start)}-{Clock(range.End)}")
        );
        return open.Length == 0
            ? "-"
            : open + (hours.LastEntryOn(date, holidays) is var minutes and > 0 ? $"/{minutes}" : "");
    }
}
