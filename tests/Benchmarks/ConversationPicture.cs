using System.CommandLine;
using System.Net;
using BotPlanner.Fakes;

namespace BotPlanner.Benchmarks;

/// <summary>
/// A real conversation over the loopback Telegram, as a page of phone-wide columns for scripts/picture.
/// </summary>
internal static class ConversationPicture
{
    private const string Style = """
        body { margin: 0; display: flex; gap: 12px; font: 15px/1.3 sans-serif; background: white }
        section { flex: 0 0 360px; padding: 10px; height: 830px; background: #d9e5ef; border-radius: 14px }
        p { margin: 6px 0 3px; padding: 7px 10px; white-space: pre-wrap; background: white; border-radius: 12px }
        p.own { width: fit-content; margin-left: auto; background: #dcf8c6 }
        nav { display: flex; flex-wrap: wrap; gap: 3px }
        nav span { flex: 1 0 auto; padding: 7px; text-align: center; color: white; background: #5b7d9a; border-radius: 8px }
        img { max-width: 100%; max-height: 100%; border-radius: 12px } a { color: #1669b8; text-decoration: none }
        """;

    public static Command Command()
    {
        Argument<string> file = new("file");
        Option<string> language = new("--language") { DefaultValueFactory = _ => "en" };
        Command command = new("picture", "Write a plan, its map and a rainy /done as an HTML page.") { file, language };
        command.SetAction(
            async (parsed, cancel) =>
                await File.WriteAllTextAsync(
                    parsed.GetRequiredValue(file),
                    await TalkAsync(parsed.GetRequiredValue(language)),
                    cancel
                )
        );
        return command;
    }

    private static async Task<string> TalkAsync(string language)
    {
        await using var stage = await Stage.StartAsync();
        (stage.Settings["Clock__StartAt"], stage.Settings["Telegram__Throttle"]) = (
            "2027-03-14T10:00:00+08:00",
            "false"
        );
        stage.Settings["Weather__File"] = Path.Combine(Repository.Root, "docs/examples/surprise-shower.json");
        await using var serve = stage.Serve("all");
        var phone = new Phone(stage.Telegram, 1) { Language = language };
        async Task<string> AnswerToAsync(Action act)
        {
            var before = phone.Messages.Count;
            act();
            await Wait.UntilAsync(async () =>
                stage.Telegram.AllConfirmed
                && await stage.CountAsync(
                    "(SELECT 1 FROM inbox UNION ALL SELECT 1 FROM outbox UNION ALL SELECT 1 FROM pending_jobs) AS waiting"
                ) == 0
            );
            return string.Concat(phone.Messages.Skip(before).Take(2).Select(Bubble));
        }

        await AnswerToAsync(() => phone.Type("/plan today 1"));
        var count = phone.Messages.Count;
        await AnswerToAsync(() => phone.Tap(phone.Last.Buttons[^1].Label));
        var (plan, map) = (
            Bubble(phone.Messages[count]),
            Convert.ToBase64String(stage.Telegram.Files.First().File.Bytes)
        );
        var rain = "";
        for (
            var ticks = 0;
            ticks < 6 && !phone.Last.Buttons.Any(button => button.Label.StartsWith("🔁", StringComparison.Ordinal));
            ticks++
        )
        {
            rain = await AnswerToAsync(() => phone.Type("/done"));
        }

        return $"""
            <!doctype html><meta charset="utf-8"><html lang="{WebUtility.HtmlEncode(language)}"><style>{Style}</style>
            <section><p class="own">/plan today 1</p>{plan}</section>
            <section><img src="data:image/png;base64,{map}"></section>
            <section><p class="own">/done</p>{rain}</section>
            """;
    }

    private static string Bubble(ShownMessage message) =>
        $"<p>{message.Html}</p><nav>{string.Concat(message.Buttons.Select(button => $"<span>{WebUtility.HtmlEncode(button.Label)}</span>"))}</nav>";
}
