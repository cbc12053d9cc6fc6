using System.IO.Compression;
using System.Text;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>A feed's zip file. Its tables are read as they are unpacked, and never held whole.</summary>
internal sealed class GtfsArchive : IDisposable
{
    public const int MostMegabytes = 256;
    private const int MostUnpackedMegabytes = 1024;
    private const int MostNamed = 5;
    private const int ProgressRows = 1 << 16;

    private readonly InputFile file;
    private readonly ImportOptions options;
    private readonly ImportNotes notes;
    private readonly ZipArchive zip;
    private readonly Dictionary<string, ZipArchiveEntry> tables;
    private int faultyRows;

    public GtfsArchive(InputFile file, ImportOptions options, ImportNotes notes)
    {
        this.file = file;
        this.options = options;
        this.notes = notes;
        zip = Unzip.Open(
            file,
            MostUnpackedMegabytes,
            "a GTFS feed is a zip file, and this is none, or it is cut short."
        );
        var folder = zip
            .Entries.Where(entry => entry.Name.Equals("stop_times.txt", StringComparison.OrdinalIgnoreCase))
            .Select(FolderOf)
            .ToList() switch
        {
            [var only] => only,
            [] => throw file.Fault("there is no stop_times.txt in it, which every GTFS feed has."),
            var several => throw file.Fault($"it holds {several.Count} feeds. Give each as a zip file of its own."),
        };
        tables = zip
            .Entries.Where(entry => FolderOf(entry) == folder)
            .DistinctBy(entry => entry.Name.ToLowerInvariant())
            .ToDictionary(entry => entry.Name.ToLowerInvariant());
    }

    public string Name => Path.GetFileName(file.Name);

    public bool Has(string table) => tables.ContainsKey(table);

    /// <summary>Hands each row of a table to the reader. A table that is not there has no rows.</summary>
    /// <param name="columns">Those that it must have, unless it is empty.</param>
    public void Read(string table, string[] columns, Action<GtfsRow> read)
    {
        if (!tables.TryGetValue(table, out var entry))
        {
            return;
        }

        try
        {
            using var row = new GtfsRow(file, table, new(entry.Open(), EncodingOf(entry)), columns);
            while (row.Next())
            {
                ReadRow(row, read);
                if (row.Number % ProgressRows == 0)
                {
                    options.Progress($"Reading {Name}, {table}, row {row.Number}");
                }
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw file.Fault($"{table} cannot be unpacked: the zip file is damaged, or has a password.");
        }
    }

    public void Require(params string[] anyOf)
    {
        if (!anyOf.Any(Has))
        {
            throw file.Fault($"there is no {string.Join(" or ", anyOf)} in it, which every GTFS feed has.");
        }
    }

    /// <summary>For faults that published feeds commonly have, and that spoil nothing else. The first few are named.</summary>
    public void Skip(string table, int row, string cause)
    {
        if (++faultyRows <= MostNamed)
        {
            notes.BadRows.Add($"{Name}, {table}, row {row}: {cause}.");
        }
        else
        {
            notes.Skip($"more faulty rows of {Name}");
        }
    }

    public void Dispose() => zip.Dispose();

    private static string FolderOf(ZipArchiveEntry entry) => entry.FullName[..^entry.Name.Length];

    private void ReadRow(GtfsRow row, Action<GtfsRow> read)
    {
        try
        {
            read(row);
        }
        catch (BadRowException fault) when (options.SkipBadRows)
        {
            notes.BadRows.Add($"{Name}, {fault.Cause}");
        }
    }

    private Encoding EncodingOf(ZipArchiveEntry entry)
    {
        var chunk = new char[1 << 16];
        try
        {
            using var text = new StreamReader(
                entry.Open(),
                new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
                bufferSize: chunk.Length
            );
            while (text.Read(chunk) > 0)
            {
                options.Progress($"Checking {Name}, {entry.Name}");
            }

            return Encoding.UTF8;
        }
        catch (DecoderFallbackException)
        {
            using var start = new BinaryReader(entry.Open());
            return (file with { Bytes = start.ReadBytes(1 << 20) }).LikeliestCodePage();
        }
    }
}
