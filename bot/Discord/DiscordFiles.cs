using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Chats;
using BotPlanner.Worker;
using Discord;

namespace BotPlanner.Bot.Discord;

/// <summary>Attachments come from Discord's own servers, or from the proxy that stands in for them, and nowhere else.</summary>
internal sealed class DiscordFiles(DiscordSettings settings) : IFileSource, IDisposable
{
    private readonly HttpClient http = new(new SameHostRedirects());

    public string Platform => DiscordSettings.Platform;

    public static Input.SentFile Of(IAttachment file) => new(file.Filename, file.Url, file.Size);

    public async Task<Stream?> OpenAsync(string source, CancellationToken cancel) =>
        Uri.TryCreate(source, UriKind.Absolute, out var url)
        && (
            SameHostRedirects.Allows(settings.Api, url)
            || (settings.MayUseCdn && url is { Scheme: "https", Host: "cdn.discordapp.com" or "media.discordapp.net" })
        )
            ? await http.GetStreamAsync(url, cancel)
            : null;

    public void Dispose() => http.Dispose();
}
