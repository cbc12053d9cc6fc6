using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Text;
using NodaTime;

namespace BotPlanner.Worker.Import.Tables;

internal static class HolidaysTable
{
    private static readonly Schema Schema = new(
        ["date"],
        ["name"],
        WordList.Parse([
            "date: day|data|fecha|datum|日期|日付|月日|国民の祝日・休日月日",
            "name: holiday|title|nome|feriado|nombre|festivo|nom|feiertag|名称|名稱|节日|節日|假期|祝日名|国民の祝日・休日名称",
        ])
    );

    public static IReadOnlyDictionary<LocalDate, string> Read(InputFile file) =>
        Table
            .Read(file, Schema)
            .Rows.GroupBy(row =>
            {
                row.RequireFit();
                return row.Date("date");
            })
            .ToDictionary(day => day.Key, day => TypedText.Clean(day.First().Text("name") ?? "a public holiday"));
}
