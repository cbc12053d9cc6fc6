using System.IO.Compression;

namespace BotPlanner.Worker;

internal static class Unzip
{
    /// <summary>Refuses at once what would unpack to too much. No entry gives more bytes than it declares.</summary>
    /// <param name="otherwise">The complaint about a file that is no archive.</param>
    public static ZipArchive Open(InputFile file, int mostMegabytes, string otherwise)
    {
        try
        {
            var zip = new ZipArchive(new MemoryStream(file.Bytes));
            return zip.Entries.Sum(entry => (double)(ulong)entry.Length) > (long)mostMegabytes << 20
                ? throw file.Fault($"it unpacks to more than the limit of {mostMegabytes} MB.")
                : zip;
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ArgumentException)
        {
            throw file.Fault(otherwise);
        }
    }
}
