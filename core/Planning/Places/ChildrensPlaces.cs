using System.Text.RegularExpressions;

namespace BotPlanner.Planning.Places;

/// <summary>Tables file animals and hands-on museums under broad categories, so their names have to tell.</summary>
internal static partial class ChildrensPlaces
{
    public static bool IsMadeForChildren(this Place place) => Words().IsMatch($"{place.Category} {place.Name}");

    [GeneratedRegex(
        @"\b(zoo\w*|aqu[aá]ri(um|o)|ocean[aá]ri(um|o)|planet[aá]ri(um|o)|pandas?|butterfl(y|ies)|dinosaurs?|science|ciência|toys?|puppets?|marionetas|children|kids)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Words();
}
