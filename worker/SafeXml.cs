using System.Text;
using System.Xml;

namespace BotPlanner.Worker;

/// <summary>Reads a file's XML without a DTD, and so without any outside entity.</summary>
internal static class SafeXml
{
    public const int MostDepth = 16;

    static SafeXml() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="read">Gets the reader at the root element, and the share of the file that has been read.</param>
    public static T Read<T>(InputFile file, Func<XmlReader, Func<double>, T> read)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            IgnoreWhitespace = true,
        };
        using var stream = new MemoryStream(file.Bytes);
        try
        {
            // An editor that saves in another encoding leaves the declaration as it was.
            using var reader = IsAsDeclared(file)
                ? XmlReader.Create(stream, settings)
                : XmlReader.Create(new StringReader(file.Text().TrimStart()), settings);
            reader.MoveToContent();
            return read(reader, () => (double)stream.Position / stream.Length);
        }
        catch (XmlException fault)
        {
            throw file.Fault(
                fault.Message.Contains("DTD", StringComparison.Ordinal)
                    ? "the XML has a DOCTYPE, which map files never do. It is refused, as it could load other files."
                    : $"the XML is cut short or damaged at line {fault.LineNumber}."
            );
        }
    }

    public static Exception TooDeep(InputFile file) =>
        file.Fault($"the XML is nested deeper than the limit of {MostDepth}.");

    private static bool IsAsDeclared(InputFile file)
    {
        var start = Encoding.Latin1.GetString(file.Bytes.AsSpan(0, Math.Min(file.Bytes.Length, 100))).Split("?>")[0];
        var namesCodePage =
            start.Contains("encoding", StringComparison.Ordinal)
            && !start.Contains("utf", StringComparison.OrdinalIgnoreCase);
        return file.Bytes is [(byte)'<', not 0, ..] && (namesCodePage || System.Text.Unicode.Utf8.IsValid(file.Bytes));
    }
}
