using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Turns;
using NodaTime;

namespace BotPlanner.Conversation;

/// <summary>
/// Recognises input for a member's private questions, which may come from another chat than the trip's.
/// </summary>
internal static class Invitation
{
    /// <returns>The screen is known where text was typed into it.</returns>
    public static (string Invite, Answer Answer, string? Screen)? In(Input input) =>
        input switch
        {
            Input.Tapped(var id) when IntentIds.Read(id) is AnswerAsMember(var invite, var choice) => (
                invite,
                new Answer.Tap(choice),
                null
            ),
            Input.Typed(var text, { } under) when IntentIds.Read(under) is AnswerAsMember(var invite, var screen) => (
                invite,
                new Answer.Text(TypedText.Clean(text)),
                screen.FirstOrDefault()
            ),
            _ => null,
        };

    /// <summary>
    /// In a private chat, plain text goes on to the group whose question was asked there a moment ago.
    /// </summary>
    public static Input Addressed(Input input, ChatState privateChat, Instant now) =>
        input is Input.Typed(not ['/', ..], null) typed
        && privateChat.Answering is { } invite
        && now - privateChat.AnsweringAt <= Listening.Briefly
            ? typed with
            {
                Under = IntentIds.Write(new AnswerAsMember(invite)),
            }
            : input;

    /// <summary>The private chat's state after an input.</summary>
    /// <param name="forGroup">The input, if it went on to a group.</param>
    public static ChatState After(Input? forGroup, ChatState privateChat, Instant now) =>
        forGroup is not null && In(forGroup) is (var invite, not Answer.Tap([_, AnswerAsMember.Finish]), _)
            ? privateChat with
            {
                Answering = invite,
                AnsweringAt = now,
            }
            : privateChat with
            {
                Answering = null,
                AnsweringAt = null,
            };
}
