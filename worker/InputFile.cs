using System.Text;
using BotPlanner.Planning;

namespace BotPlanner.Worker;

/// <summary>A file that someone gave us, with the name that messages call it by.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    private const int MostMegabytes = 64;

    public static InputFile Read(string path)
    {
        try
        {
            // Read as a stream with a limit, since a pipe has no length to check beforehand.
            using var source = File.OpenRead(path);
            using var content = new MemoryStream();
            var buffer = new byte[1 << 16];
            for (int count; (count = source.Read(buffer)) > 0;)
            {
                content.Write(buffer, 0, count);
                if (content.Length > MostMegabytes << 20)
                {
                    throw new BadInputException($"{path}: the file is over the limit of {MostMegabytes} MB.");
                }
            }

            return new(path, content.ToArray());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException(
                $"{path}: {(Directory.Exists(path) ? "this is a folder, not a file." : File.Exists(path) ? fault.Message : "there is no such file.")}"
            );
        }
    }

    /// <summary>Follows a byte order mark; without one, whatever is not UTF-8 is taken for Windows' Western code page.</summary>
    public string Text()
    {
        var unmarked = Bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => System.Text.Unicode.Utf8.IsValid(Bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
        using var reader = new StreamReader(new MemoryStream(Bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    public BadInputException Fault(string cause) => new($"{Name}: {cause}");
}
