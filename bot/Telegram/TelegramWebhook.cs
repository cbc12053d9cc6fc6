using System.Text.Json;
using BotPlanner.Bot.Web;
using BotPlanner.Storage;
using Microsoft.AspNetCore.Http;
using Telegram.Bot.Exceptions;

namespace BotPlanner.Bot.Telegram;

/// <summary>Answers 200 only once the update is stored, since Telegram repeats it until then.</summary>
internal sealed class TelegramWebhook(TelegramSettings settings, TelegramIntake intake)
{
    public async Task TakeAsync(HttpContext http)
    {
        if (!Secret.Matches(settings.Webhook!.Secret, http.Request.Headers["X-Telegram-Bot-Api-Secret-Token"]))
        {
            http.Response.StatusCode = StatusCodes.Status401Unauthorized;
            return;
        }

        try
        {
            using var update = await JsonDocument.ParseAsync(http.Request.Body, cancellationToken: http.RequestAborted);
            await intake.TakeAsync([update.RootElement], http.RequestAborted);
        }
        catch (JsonException)
        {
            http.Response.StatusCode = StatusCodes.Status400BadRequest;
        }
        catch (Exception fault) when (fault is RequestException || Database.IsOutage(fault))
        {
            http.Response.StatusCode = StatusCodes.Status503ServiceUnavailable;
        }
    }
}
