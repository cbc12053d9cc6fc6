using System.Text.Json;

namespace BotPlanner.Planning.Text;

/// <summary>How enum values are spelled in files and settings: <c>LightRain</c> is <c>light-rain</c>.</summary>
internal static class Slug
{
    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static T? Parse<T>(string text)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Where(value => Of(value).Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
            .Cast<T?>()
            .FirstOrDefault();

    public static string Choices<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetValues<T>().Select(value => Of(value)));
}
