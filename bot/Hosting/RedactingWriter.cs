using System.Text;

namespace BotPlanner.Bot.Hosting;

/// <summary>The last guard for secrets: a library or a proxy may quote a URL that holds one.</summary>
internal sealed class RedactingWriter(TextWriter inner, IReadOnlyList<string> secrets) : TextWriter
{
    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => inner.Write(value);

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => inner.Write(Redact(value ?? "", secrets));

    public override void Flush() => inner.Flush();

    public static string Redact(string text, IEnumerable<string> secrets) =>
        secrets.Aggregate(text, (rest, secret) => rest.Replace(secret, "[secret]", StringComparison.Ordinal));
}
