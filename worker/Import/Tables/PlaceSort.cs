using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>What sort of place a row is, from its kind, its category, or else its name.</summary>
/// <param name="IsGuessed">The name gave it.</param>
internal sealed record PlaceSort(PlaceKind Kind, string Category, CategoryProfile Typical, bool IsGuessed)
{
    /// <summary>OpenStreetMap's, which a list of one's own may have here and there.</summary>
    private static readonly string[] Tags = ["tourism", "amenity", "historic", "leisure"];

    /// <param name="namesGiveKinds">A row without a category may be a hotel or an eatery by its name.</param>
    public static PlaceSort Of(TableRow row, string name, bool namesGiveKinds)
    {
        var saidKind = SearchText.ToSlug(row.Value("kind") ?? "");
        var kindsCategory = Slug.Parse<PlaceKind>(saidKind) is null ? KindWords.WholeCategory(saidKind) : null;
        var written = Tags.Prepend("category").Select(row.Value).FirstOrDefault(text => text is not null)
            ?? kindsCategory
            ?? "";
        var slug = SearchText.ToSlug(written.Split('|')[0]);
        var stated = KindWords.Category(slug);
        var named = KindWords.In(name);
        var kind = (kindsCategory, stated) switch
        {
            (not null, _) => KindWords.KindOf(kindsCategory),
            _ when row.Columns.Contains("kind") => row.Choice<PlaceKind>("kind") ?? PlaceKind.Sight,
            (_, not null) => KindWords.KindOf(KindWords.WholeCategory(stated) ?? KindWords.Ending(stated)),

            // A station in a list of sights is there to be seen.
            _ when namesGiveKinds && slug.Length == 0 && named != "station" => KindWords.KindOf(named),
            _ => PlaceKind.Sight,
        };
        var fitting = KindWords.KindOf(named) == kind || (kind == PlaceKind.Sight && named == "station") ? named : null;
        var category = stated
            ?? fitting
            ?? kind switch
            {
                PlaceKind.Sight => CategoryProfile.DefaultCategory,
                PlaceKind.Food => "restaurant",
                _ => Slug.Of(kind),
            };

        // A vague category such as "cultural" says less about a roof than a name such as "City Museum" does.
        var isVague =
            CategoryProfile.KnownIn(category.Split('-')) is null or "landmark" or CategoryProfile.DefaultCategory;
        var like =
            isVague && !row.Columns.Contains("indoor")
                ? fitting ?? KindWords.In(category) ?? CategoryProfile.KnownIn(SearchText.Words(name).Reverse())
                : null;
        return new(kind, category, CategoryProfile.Of(like ?? category), stated is null && fitting is not null);
    }
}
