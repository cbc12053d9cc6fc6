using System.Globalization;
using BotPlanner.Planning;
using BotPlanner.Planning.Text;
using Microsoft.Extensions.Configuration;
using Npgsql;

namespace BotPlanner.Bot.Configuration;

/// <summary>Reads settings by their environment names. An empty one is unset; a wrong one is named.</summary>
internal sealed class SettingReader(IConfiguration configuration)
{
    public string? Text(string name) =>
        configuration[name.Replace("__", ":", StringComparison.Ordinal)]?.Trim() is { Length: > 0 } text ? text : null;

    public bool? Flag(string name)
    {
        if (Text(name) is { } text)
        {
            return bool.TryParse(text, out var flag) ? flag : throw Wrong(name, "true or false");
        }

        return null;
    }

    public int? Count(string name, int least = 0)
    {
        if (Text(name) is { } text)
        {
            return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count >= least
                ? count
                : throw Wrong(name, $"a whole number, {least} or more");
        }

        return null;
    }

    public T? Choice<T>(string name)
        where T : struct, Enum =>
        Text(name) is { } text ? Slug.Parse<T>(text) ?? throw Wrong(name, $"one of {Slug.Choices<T>()}") : null;

    public Uri? Url(string name, string scheme = "http")
    {
        if (Text(name) is { } text)
        {
            return
                Uri.TryCreate(text, UriKind.Absolute, out var url)
                && (url.Scheme == scheme || url.Scheme == scheme + "s")
                ? url
                : throw Wrong(name, $"a URL that starts with {scheme}:// or {scheme}s://");
        }

        return null;
    }

    public string? Template(string name, params string[] markers)
    {
        if (Url(name)?.OriginalString is not { } template)
        {
            return null;
        }

        if (markers.All(marker => template.Contains(marker, StringComparison.Ordinal)))
        {
            return template;
        }

        throw new BadInputException($"{name}: the URL must contain {string.Join(", ", markers)}.");
    }

    public IReadOnlySet<string> Ids(string name)
    {
        var ids = (Text(name) ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return ids.All(id => Int128.TryParse(id, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _))
            ? ids.ToHashSet()
            : throw Wrong(name, "numeric ids separated by commas");
    }

    // The value holds a password, so the message leaves it out.
    public string? ConnectionString(string name)
    {
        var wrong = new BadInputException(
            $"{name}: this is not a connection string such as Host=localhost;Database=botplanner;Username=me;Password=…."
        );
        try
        {
            if (Text(name) is { } text)
            {
                return new NpgsqlConnectionStringBuilder(text).Host is null ? throw wrong : text;
            }

            return null;
        }
        catch (Exception fault)
            when (fault is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw wrong;
        }
    }

    private BadInputException Wrong(string name, string expected) =>
        new($"{name}: \"{Text(name)}\" is not {expected}.");
}
