using BotPlanner.Conversation;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Trips;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Weather;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Worker.Jobs;

/// <summary>Reads the city's warnings once a pass, if any trip is under way or near, and shows them to each chat for which they have changed.</summary>
internal sealed partial class WeatherWatch(
    Database database,
    CityStore cities,
    WeatherService weather,
    Conversations conversations,
    IClock clock,
    ILogger<WeatherWatch> log
) : IWeatherWatch
{
    private const int ChatsAtOnce = 6;

    public Task RunAsync(CancellationToken cancel) => PassAsync(terminal: null, cancel);

    /// <param name="terminal">A terminal keeps its own watch, by its own clock. Null is every other platform.</param>
    public async Task PassAsync(string? terminal, CancellationToken cancel)
    {
        var city = await cities.GetAsync(CityStore.DefaultCity, cancel);
        var today = clock.GetCurrentInstant().InZone(city.Zone).Date;
        var (yesterday, tomorrow) = (today.PlusDays(-1), today.PlusDays(1));
        await using var db = database.Open();
        var watched = db.Chats.Where(chat =>
            (terminal == null ? !chat.Platform.StartsWith(JobQueue.TerminalPrefix) : chat.Platform == terminal)
            && db.Trips.Any(trip =>
                trip.ChatId == chat.Id && trip.Status == TripStatus.Planned && trip.FirstDate <= tomorrow && trip.LastDate >= yesterday
            )
        );
        if (!await watched.AnyAsync(cancel) || await weather.WarningsAsync(city, cancel) is not { Alerts: { } alerts } reading)
        {
            return;
        }

        // The date and the night count too: what had to wait for the morning, or for the trip's first day, is then due.
        var now = clock.GetCurrentInstant();
        var headlines = WarningNews.Current(alerts, now).Select(alert => Headline.Of(alert, now).ToString()).Order(StringComparer.Ordinal);
        var fingerprint = ButtonId.Key(
            ButtonId.Of([today, WarningNews.IsNight(now.InZone(city.Zone).LocalDateTime), reading.AlertsIncomplete, .. headlines])
        );
        var due = await watched.Where(chat => chat.WarningsSeen != fingerprint).Select(chat => chat.Id).ToListAsync(cancel);
        await Parallel.ForEachAsync(
            due,
            new ParallelOptions { MaxDegreeOfParallelism = ChatsAtOnce, CancellationToken = cancel },
            async (chat, token) =>
            {
                try
                {
                    await conversations.WarnAsync(chat, new Input.WarningsRead(alerts, reading.AlertsIncomplete), fingerprint, token);
                }
                catch (Exception fault) when (!token.IsCancellationRequested)
                {
                    LogFailure(fault, chat);
                }
            }
        );
    }

    [LoggerMessage(LogLevel.Error, "Chat {Chat} could not be warned; the next pass tries again")]
    private partial void LogFailure(Exception fault, long chat);
}
