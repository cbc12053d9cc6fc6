using System.Collections.Immutable;
using System.IO.Compression;
using System.Text;
using BotPlanner.Planning.Transit;
using BotPlanner.Worker.Import.Gtfs;
using BotPlanner.Worker.Import.Options;

namespace BotPlanner.Fakes.Journeys;

/// <summary>A GTFS feed as its tables' texts.</summary>
internal sealed record FeedFile(ImmutableDictionary<string, string> Tables)
{
    public static FeedFile Unpack(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        return new(
            zip.Entries.ToImmutableDictionary(entry => entry.Name, entry => new StreamReader(entry.Open()).ReadToEnd())
        );
    }

    public FeedFile With(string table, string text) => new(Tables.SetItem(table, text));

    public FeedFile Without(string table) => new(Tables.Remove(table));

    public FeedFile Adding(string table, string rows) => With(table, $"{Tables[table]}\n{rows}");

    public FeedFile Replacing(string table, string old, string now) =>
        Tables[table].Contains(old, StringComparison.Ordinal)
            ? With(table, Tables[table].Replace(old, now, StringComparison.Ordinal))
            : throw new ArgumentException($"{table} has no {old}.", nameof(old));

    public byte[] Zip(string folder = "", Encoding? encoding = null)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in Tables)
            {
                using var entry = new StreamWriter(
                    zip.CreateEntry(folder + name, CompressionLevel.Fastest).Open(),
                    encoding
                );
                entry.Write(text);
            }
        }

        return bytes.ToArray();
    }

    public string WriteTo(Scratch scratch, string name = "feed.zip")
    {
        var path = Path.Combine(scratch.Folder, name);
        File.WriteAllBytes(path, Zip());
        return path;
    }

    public Feed Read(ImportNotes? notes = null, ImportOptions? options = null) =>
        GtfsFeed.Read(new("feed.zip", Zip()), options ?? new(), notes ?? new());
}
