using BotPlanner.Conversation.Screens;
using BotPlanner.Worker.Maps;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Bot.Delivery;

/// <summary>
/// What is sent in the place of files that a platform will not take: fewer at a time, then smaller, and at last a word.
/// </summary>
internal static class RefusedFiles
{
    public static IReadOnlyList<Screen> Instead(Screen refused, bool isTooLarge)
    {
        if (isTooLarge && refused.Files.Count > 1)
        {
            // The caption names all of the days, and each map names its own.
            return
            [
                .. refused
                    .Files.Chunk((refused.Files.Count + 1) / 2)
                    .Select(half => refused with { Lines = ["🗺"], Files = half }),
            ];
        }

        if (isTooLarge && refused.Files is [{ IsPicture: true } picture] && Pictures.Smaller(picture) is { } smaller)
        {
            return [refused with { Files = [smaller] }];
        }

        var word = refused.Files[0].IsPicture
            ? T("Sorry, I could not send the map. Directions, under a day in /trip, has a link for each leg.")
            : T("Sorry, I could not send the file that you asked for.");
        return [Screen.Of(word) with { Language = refused.Language }];
    }
}
