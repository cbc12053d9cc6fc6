using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Travel;
using BotPlanner.Storage;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Downloads;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.OwnPlaces;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using NodaTime;
using Npgsql;

namespace BotPlanner.Worker.Jobs;

/// <summary>The jobs that make or change a city.</summary>
internal sealed partial class CityWork(
    Database database,
    CityStore cities,
    ListReader lists,
    Nominatim nominatim,
    Overpass overpass,
    Zones zones,
    DownloadSettings settings,
    ILogger<CityWork> log
)
{
    public static readonly TimeSpan LongestDownload = TimeSpan.FromMinutes(20);

    private const int SearchesForACity = 20;
    private const double SameCityMetres = 3000;

    /// <returns>Null for any other job.</returns>
    public async Task<Input?> DoAsync(PendingJob pending, CancellationToken cancel)
    {
        switch (pending.Job)
        {
            case Job.ReadList job:
                return new Input.ListRead(job, await lists.ReadAsync(pending, job, cancel));
            case Job.ChangeOwnCity job:
                await new CityEditor(database).ChangeOwnAsync(job.City, pending.ChatId, job.Zone, cancel);
                return new Input.CityChanged(job);
            case Job.FindTown job:
                return await InTurnAsync(nameof(Nominatim), job, token => FindAsync(job, token), cancel);
            case Job.Download job:
                return await InTurnAsync(
                    nameof(Overpass),
                    job,
                    async token => new Input.Downloaded(job, await DownloadAsync(job.Town, pending.Starts, token)),
                    cancel
                );
            default:
                return null;
        }
    }

    /// <summary>The services' limits are for all workers together. They have been asked often enough when this fails.</summary>
    private async Task<Input> InTurnAsync(
        string service,
        Job job,
        Func<CancellationToken, Task<Input>> work,
        CancellationToken cancel
    )
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(job is Job.Download ? LongestDownload : TimeSpan.FromSeconds(100));
        try
        {
            await using var session = database.CreateSession();
            await session.OpenAsync(deadline.Token);
            await using var turn = new NpgsqlCommand("SELECT pg_advisory_lock(hashtextextended($1, 0))", session)
            {
                Parameters = { new() { Value = service } },
                CommandTimeout = 0,
            };
            await turn.ExecuteNonQueryAsync(deadline.Token);
            return await work(deadline.Token);
        }
        catch (Exception fault)
            when (fault is MapServiceException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            LogUnanswered(fault.Message);
            return new Input.JobFailed(job);
        }
    }

    private async Task<Input> FindAsync(Job.FindTown job, CancellationToken cancel)
    {
        if (!await TryCountAsync(searches: 1, downloads: 0, cancel))
        {
            return new Input.TownsFound(job, [], DownloadFault.Capped);
        }

        var known = await cities.AllAsync(cancel);
        var found = await nominatim.FindAsync(job.Name, near: null, _ => { }, cancel);
        async Task<Town> SettleAsync(Town town)
        {
            // It may be a known city by another name, or have the name of one.
            var same = known.FirstOrDefault(city =>
                city.Sights.Count(sight => sight.Point.MetresTo(town.Centre) < SameCityMetres) * 5 >= city.Sights.Count
            );
            var isTaken =
                found.Count > 1
                || known.Any(city => city.Info.Id == town.Id)
                || town.Id.StartsWith("own-", StringComparison.Ordinal);
            return same is not null
                ? town with
                {
                    Id = same.Info.Id,
                    Zone = same.Zone.Id,
                }
                : town with
                {
                    Id = isTaken ? $"{town.Id}-{StableKey.Hash(town.Region)[..5]}" : town.Id,
                    Zone = (await zones.AtAsync(town.Centre, town.Country, asksMap: true, cancel))[0],
                };
        }

        List<Town> towns = [.. await Task.WhenAll(found.Select(SettleAsync))];

        return new Input.TownsFound(
            job,
            towns,
            towns.Exists(town => known.Any(city => city.Info.Id == town.Id)) || await TryCountAsync(0, 0, cancel)
                ? null
                : DownloadFault.Capped
        );
    }

    /// <param name="starts">A job that is taken up again has been counted.</param>
    private async Task<DownloadFault?> DownloadAsync(Town town, int starts, CancellationToken cancel)
    {
        if ((await cities.AllAsync(cancel)).FirstOrDefault(city => city.Info.Id == town.Id) is { } fetched)
        {
            return fetched.Info.IsRemoved ? DownloadFault.Removed : null;
        }

        if (!settings.IsOpenToTravellers || (starts <= 1 && !await TryCountAsync(searches: 0, downloads: 1, cancel)))
        {
            return DownloadFault.Capped;
        }

        var options = new ImportOptions { Zone = DateTimeZoneProviders.Tzdb[town.Zone], SkipBadRows = true };
        try
        {
            var file = await overpass.FetchAsync(town, options, cancel);
            var ways = await LowPriority.RunAsync(() => new TravelFiles().Read(file, Infrastructure.None, options));
            await new CityEditor(database).ImportAsync(
                new(new(town.Id, town.Name, options.Zone), file.Places, new Dictionary<LocalDate, string>())
                {
                    Infrastructure = ways,
                },
                cancel
            );
            return null;
        }
        catch (BadInputException)
        {
            return DownloadFault.NothingToSee;
        }
    }

    /// <summary>Counting nothing asks whether a download is left.</summary>
    private async Task<bool> TryCountAsync(int searches, int downloads, CancellationToken cancel)
    {
        await using var db = database.Open();
        return settings.IsOpenToTravellers
            && 1
                == await db.Database.ExecuteSqlAsync(
                    $"""
                    INSERT INTO map_calls AS used (day, searches, downloads) VALUES ((now() AT TIME ZONE 'UTC')::date, {searches}, {downloads})
                    ON CONFLICT (day) DO UPDATE SET searches = used.searches + {searches}, downloads = used.downloads + {downloads}
                    WHERE CASE WHEN {searches} > 0 THEN used.searches < {(long)SearchesForACity
                        * settings.CitiesPerDay} ELSE used.downloads < {settings.CitiesPerDay} END
                    """,
                    cancel
                );
    }

    [LoggerMessage(LogLevel.Warning, "A city could not be fetched: {Cause}")]
    private partial void LogUnanswered(string cause);
}
