using System.Text;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Conversation.Features.Settings;

/// <summary>The screens of /forget. Copying and erasing reach across chats, so storage does those.</summary>
internal static class Forgetting
{
    public static Reply Ask(Context context) =>
        context is { IsGroup: true, CanWhisper: false }
            ? context.Unchanged().Tell(T("Send /forget to me in a private chat. It covers your groups too."))
            : context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(
                            Line.Bold(T("Erase everything that I know about you?")),
                            T(
                                "That is your trips and settings, and your name, wishes and votes in groups. A group keeps its plan. This cannot be undone."
                            )
                        )
                        .WithButtons(Button.For(T("📄 Send me a copy first"), new CopyMyData()))
                        .WithButtons(
                            Button.For(T("🗑 Erase it all"), new EraseMyData()),
                            Button.For(T("Keep it"), new KeepMyData())
                        )
                );

    public static Reply Decline(Context context) =>
        context.Unchanged().Tell(Screen.Of(T("Nothing was erased.")), Placing.OverTapped);

    public static Reply Hand(Context context, string json) =>
        context
            .Unchanged()
            .Tell(
                Screen.Of(T("This is all that I have stored about you.")) with
                {
                    Files = [new("botplanner-data.json", "application/json", Encoding.UTF8.GetBytes(json))],
                }
            );

    public static Reply Confirm(Context context) =>
        context
            .Unchanged()
            .Tell(
                Screen.Of(T("Done: I have forgotten you. The messages in your chats are yours to delete.")),
                Placing.OverTapped
            );
}
