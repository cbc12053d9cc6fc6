using System.Text;
using BotPlanner.Planning;

namespace BotPlanner.Worker;

/// <summary>A file that someone gave us, with the name that messages call it by.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public const int UsualMegabytes = 64;
    private const int Western = 1252;

    /// <summary>The code page of Windows where the file comes from, for text that is not Unicode.</summary>
    public int LocalCodePage { get; init; } = Western;

    public static InputFile Read(string path, int mostMegabytes = UsualMegabytes)
    {
        try
        {
            // A pipe has no length to check beforehand.
            using var source = File.OpenRead(path);
            var tooLarge = new BadInputException($"{path}: the file is over the limit of {mostMegabytes} MB.");
            if (source.CanSeek && source.Length > 0)
            {
                return source.Length > mostMegabytes << 20 ? throw tooLarge : new(path, File.ReadAllBytes(path));
            }

            using var content = new MemoryStream();
            var buffer = new byte[1 << 16];
            for (int count; (count = source.Read(buffer)) > 0; )
            {
                content.Write(buffer, 0, count);
                if (content.Length > mostMegabytes << 20)
                {
                    throw tooLarge;
                }
            }

            return new(path, content.ToArray());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException(
                $"{path}: {(path switch { _ when Directory.Exists(path) => "this is a folder, not a file.", _ when File.Exists(path) => fault.Message, _ => "there is no such file." })}"
            );
        }
    }

    /// <summary>
    /// Follows a byte order mark; without one, whatever is not UTF-8 is taken for a code page of Windows.
    /// </summary>
    public string Text()
    {
        var unmarked = Bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => System.Text.Unicode.Utf8.IsValid(Bytes) ? Encoding.UTF8 : LikeliestCodePage(),
        };
        using var reader = new StreamReader(new MemoryStream(Bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    /// <summary>For text that is not Unicode.</summary>
    public Encoding LikeliestCodePage() =>
        CodePagesEncodingProvider.Instance.GetEncoding(IsWrittenLocally() ? LocalCodePage : Western) ?? Encoding.Latin1;

    public BadInputException Fault(string cause) => new($"{Name}: {cause}");

    // Accents stand alone among plain letters, and other scripts come in runs. Latin code pages cannot be told apart
    // so.
    private bool IsWrittenLocally() =>
        LocalCodePage is 1250 or 1254 or 1257
        || Bytes
            .Zip(Bytes.Skip(1), Bytes.Skip(2))
            .Count(run => run.First > 127 && (run.Second > 127 || run.Third > 127)) * 2
            > Bytes.Count(code => code > 127);
}
