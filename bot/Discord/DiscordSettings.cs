using System.Net;
using BotPlanner.Planning;
using Discord;
using Discord.Net.Rest;
using Discord.WebSocket;

namespace BotPlanner.Bot.Discord;

internal sealed class DiscordSettings(string token, Uri? baseUrl, Uri? gatewayUrl)
{
    public const string Platform = "discord";

    public string Token { get; } =
        token.All(character => character is > ' ' and <= '~')
            ? token
            : throw new BadInputException(
                "Discord__Token: this is not a bot token. Copy it from the Developer Portal's Bot page, without the word Bot."
            );

    /// <summary>A proxy may be given by its root, or with the API's path.</summary>
    public Uri Api { get; } =
        (baseUrl?.AbsoluteUri.TrimEnd('/') ?? "https://discord.com") switch
        {
            var url when url.EndsWith("/v10", StringComparison.Ordinal) => new($"{url}/"),
            var url => new(url.EndsWith("/api", StringComparison.Ordinal) ? $"{url}/v10/" : $"{url}/api/v10/"),
        };

    /// <summary>It is an address that nobody has set, which Offline forbids.</summary>
    public bool MayUseCdn { get; init; }

    public DiscordSocketClient CreateClient() =>
        new(
            new()
            {
                // Neither is privileged. Without the first the library waits for guilds that never come, and drops
                // their interactions.
                GatewayIntents = GatewayIntents.Guilds | GatewayIntents.DirectMessages,

                // The library's own three-second check would trust this machine's clock.
                UseInteractionSnowflakeDate = false,
                RestClientProvider = _ => DefaultRestClientProvider.Instance(Api.AbsoluteUri),
                GatewayHost = gatewayUrl?.AbsoluteUri,
                LogLevel = LogSeverity.Warning,
            }
        );

    public async Task CheckAsync(bool offline, CancellationToken cancel)
    {
        if (offline && (baseUrl is null || gatewayUrl is null))
        {
            throw new BadInputException(
                $"Discord__{(baseUrl is null ? "BaseUrl" : "GatewayUrl")}: Offline=true forbids contacting Discord. Set this URL, or unset Offline or Discord__Token."
            );
        }

        using var rest = new DiscordRest(this, TimeProvider.System);
        if (await rest.GetAsync("users/@me", cancel) is (HttpStatusCode.Unauthorized, _))
        {
            throw new BadInputException(
                "Discord__Token: Discord refuses this token. Copy it again from the Developer Portal's Bot page."
            );
        }
    }
}
