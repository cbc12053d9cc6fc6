using System.Text.Json;
using BotPlanner.Bot.Configuration;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Bot.Telegram;

/// <summary>Answers 200 only once the update is stored, since Telegram repeats it until then.</summary>
internal sealed partial class TelegramWebhook(
    TelegramSettings settings,
    TelegramIntake intake,
    ILogger<TelegramWebhook> log
)
{
    public async Task TakeAsync(HttpContext http)
    {
        if (
            settings.Webhook is not { } webhook
            || !Secret.Matches(webhook.Secret, http.Request.Headers["X-Telegram-Bot-Api-Secret-Token"])
        )
        {
            http.Response.StatusCode = StatusCodes.Status401Unauthorized;
            return;
        }

        JsonElement update;
        try
        {
            update = await JsonSerializer.DeserializeAsync<JsonElement>(
                http.Request.Body,
                cancellationToken: http.RequestAborted
            );
        }
        catch (JsonException)
        {
            http.Response.StatusCode = StatusCodes.Status400BadRequest;
            return;
        }

        try
        {
            await intake.TakeAsync([update], http.RequestAborted);
        }
        catch (Exception fault) when (!http.RequestAborted.IsCancellationRequested)
        {
            LogUnstored(fault.Message);
            http.Response.StatusCode = StatusCodes.Status503ServiceUnavailable;
        }
    }

    [LoggerMessage(LogLevel.Warning, "An update could not be stored, and Telegram will repeat it: {Cause}")]
    private partial void LogUnstored(string cause);
}
