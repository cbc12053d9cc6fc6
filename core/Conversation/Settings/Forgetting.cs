using System.Text;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Text;

namespace BotPlanner.Conversation.Settings;

internal enum PersonalRequest
{
    Ask,
    Copy,
    Erase,
}

/// <summary>The screens of /forget. Copying and erasing reach across chats, so storage does those.</summary>
internal static class Forgetting
{
    public const string ButtonVerb = "f";

    public static PersonalRequest? In(Input input) =>
        input switch
        {
            Input.Typed("/forget", _) => PersonalRequest.Ask,
            Input.Tapped(var id) when ButtonId.Parts(id) is [ButtonVerb, var request] => Slug.Parse<PersonalRequest>(
                request
            ) ?? PersonalRequest.Ask,
            _ => null,
        };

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
                        .WithButtons(new Button(T("📄 Send me a copy first"), Slug.Of(PersonalRequest.Copy)))
                        .WithButtons(
                            new(T("🗑 Erase it all"), Slug.Of(PersonalRequest.Erase)),
                            new(T("Keep it"), "keep")
                        )
                        .Under(ButtonVerb)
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
