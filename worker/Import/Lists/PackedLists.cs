using System.IO.Compression;

namespace BotPlanner.Worker.Import.Lists;

/// <summary>The lists in an archive: a KMZ, an app's backup or an export.</summary>
internal static class PackedLists
{
    private const int MostLists = 100;

    /// <returns>None for an archive that holds no list, such as a workbook.</returns>
    public static List<(string Title, InputFile File)> In(InputFile file, out bool areKml)
    {
        using var zip = Unzip.Open(file, int.MaxValue, "the archive is damaged or cut short.");
        List<ZipArchiveEntry> Ending(params string[] endings) =>
            [
                .. zip.Entries.Where(one =>
                    !one.Name.StartsWith('.')
                    && endings.Any(ending => one.Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
                ),
            ];
        var isWorkbook = zip.GetEntry("[Content_Types].xml") is not null;
        var entries = isWorkbook ? [] : Ending(".kml", ".json", ".geojson", ".csv", ".gpx");
        areKml = entries.Count > 0 && entries.Count == Ending(".kml").Count;
        if (!areKml && entries.Count > MostLists)
        {
            throw file.Fault($"the archive holds more than {MostLists} lists. Unpack it, and use one at a time.");
        }

        return entries.Sum(entry => (double)(ulong)entry.Length) <= XmlLists.MostMegabytes << 20
            ? entries.ConvertAll(entry => (Path.GetFileNameWithoutExtension(entry.Name), Unpacked(file, entry)))
            : throw file.Fault($"it unpacks to more than the limit of {XmlLists.MostMegabytes} MB.");
    }

    private static InputFile Unpacked(InputFile file, ZipArchiveEntry entry)
    {
        var bytes = new byte[entry.Length];
        try
        {
            using var content = entry.Open();
            content.ReadExactly(bytes);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or NotSupportedException)
        {
            throw file.Fault("the archive is damaged, cut short or has a password.");
        }

        return bytes is [(byte)'P', (byte)'K', 3, ..]
            ? throw file.Fault("the archive holds another archive. Unpack it first.")
            : file with
            {
                Bytes = bytes,
            };
    }
}
