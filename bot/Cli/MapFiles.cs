using BotPlanner.Bot.Hosting;
using BotPlanner.Planning;
using BotPlanner.Worker.Maps;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Bot.Cli;

/// <summary>The pictures of <c>plan --map</c>.</summary>
internal sealed class MapFiles
{
    private readonly string path;

    public MapFiles(string path) => this.path = Checked(path);

    public async Task WriteAsync(Settings settings, MappedTrip trip, CancellationToken cancel)
    {
        using var logs = LoggerFactory.Create(logging => logging.ToStandardError(settings, LogLevel.Warning));
        using var tiles = new Tiles(settings.Maps, TimeProvider.System, logs.CreateLogger<Tiles>());
        foreach (
            var (index, picture) in (
                await new MapMaker(settings.Maps, tiles).DrawAsync(trip, trip.Plan.Days.Select(day => day.Date), cancel)
            ).Index()
        )
        {
            var name = index == 0 ? path : $"{path[..^4]}-{index + 1}{path[^4..]}";
            try
            {
                await File.WriteAllBytesAsync(name, picture.Bytes, cancel);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                throw new BadInputException($"--map: {name} cannot be written. {fault.Message}");
            }
        }
    }

    private static string Checked(string path)
    {
        if (!path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException($"--map: \"{path}\" must end in .png.");
        }

        return Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
            ? path
            : throw new BadInputException($"--map: the folder of \"{path}\" does not exist.");
    }
}
