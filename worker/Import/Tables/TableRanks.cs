using BotPlanner.Planning.Places;
using BotPlanner.Worker.Import.Options;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>Tiers for the rows that have none, from whatever else the table has.</summary>
internal static class TableRanks
{
    /// <summary>Someone chose to list the place, so it is worth going to.</summary>
    private const int Wanted = 8;

    private const int Middling = 5;

    /// <summary>A list longer than this is a directory, whose tail is not all wanted.</summary>
    private const int LongestWishList = 40;

    /// <summary>False where the column is on another scale, such as 4.7 or 85.</summary>
    public static bool HasTiers(List<TableRow> rows) =>
        rows.Select(row => row.Hint("popularity")).OfType<double>().ToList() is var values
        && (
            values.Count < 2
            || values.Count(value => double.IsInteger(value) && value is >= 1 and <= 10) * 2 >= values.Count
        );

    public static List<Place> Of(List<(TableRow Row, Place Place)> read, ImportNotes notes)
    {
        var sights = read.FindAll(entry => entry.Place.Kind == PlaceKind.Sight);
        var unranked = sights.FindAll(entry => entry.Place.Popularity == PlaceCells.NoTier);
        var byReviews = Deciles(sights.Select(entry => (double?)entry.Place.Reviews));
        var hasReviews = sights.Exists(entry => entry.Place.Reviews is not null);
        var (how, evidence) = Evidence(unranked);
        var best = unranked.Select(evidence).OrderDescending().ToList();
        notes.Assume(unranked.Count, hasReviews ? "popularity from the number of reviews" : how);

        int Tier((TableRow Row, Place Place) entry)
        {
            if (hasReviews || entry.Place.Kind != PlaceKind.Sight)
            {
                return byReviews(entry.Place.Reviews) ?? Middling;
            }

            // Equals share the middle of their places, so that with no evidence all are alike.
            var order = Comparer<double>.Create((one, other) => other.CompareTo(one));
            var first = ~best.BinarySearch(Math.BitIncrement(evidence(entry)), order);
            var rank = (first + ~best.BinarySearch(Math.BitDecrement(evidence(entry)), order)) / 2.0;
            var share = rank / Math.Min(best.Count, LongestWishList);
            return share switch
            {
                _ when best[0] == best[^1] => Wanted,
                < 0.2 => Wanted + 2,
                < 0.4 => Wanted + 1,
                < 0.8 => Wanted,
                _ when first < LongestWishList => Wanted - 1,
                _ => Math.Max(3, Wanted - 1 - (int)share),
            };
        }

        return read.ConvertAll(entry =>
            entry.Place.Popularity == PlaceCells.NoTier ? Ranked(entry.Row, entry.Place, Tier(entry)) : entry.Place
        );
    }

    // A church or a temple that someone travels to see is no parish's.
    private static Place Ranked(TableRow row, Place place, int tier)
    {
        var great = CategoryProfile.Of("cathedral");
        var isGreat = tier >= Wanted && CategoryProfile.IsWorship(place.Category) && !PlaceCells.HasStay(row);
        return isGreat
            ? place with
            {
                Popularity = tier,
                VisitMin = Math.Max(place.VisitMin, great.VisitMin),
                VisitMax = Math.Max(place.VisitMax, great.VisitMax),
            }
            : place with
            {
                Popularity = tier,
            };
    }

    private static (string How, Func<(TableRow Row, Place Place), double> Evidence) Evidence(
        List<(TableRow Row, Place Place)> rows
    )
    {
        foreach (var (column, sign) in new[] { ("popularity", 1), ("fame", 1), ("rank", -1), ("rating", 1) })
        {
            if (rows.Select(entry => entry.Row.Hint(column)).OfType<double>().ToList() is [_, ..] values)
            {
                var usual = values.Order().ElementAt(values.Count / 2);
                return ($"popularity from the {column}", entry => sign * (entry.Row.Hint(column) ?? usual));
            }
        }

        static double Care(Place place) =>
            (place.Wikidata is null ? 0 : 2)
            + (place.Descriptions.Count > 0 ? 1 : 0)
            + (place.Website is null ? 0 : 0.5);
        if (rows.Select(entry => Care(entry.Place)).Distinct().Count() > 1)
        {
            return ("popularity from having a description or links, then from the order", entry =>
                Care(entry.Place) - (entry.Row.Number / 1e6)
            );
        }

        var names = rows.ConvertAll(entry => entry.Place.Name);
        var inOrder = names
            .Zip(names.Skip(1))
            .Count(pair => StringComparer.InvariantCultureIgnoreCase.Compare(pair.First, pair.Second) <= 0);
        return inOrder < 0.9 * (names.Count - 1) && names.Count > 10
            ? (
                "popularity from the order of the rows; add a popularity column (1 to 10) if the best are not first",
                entry => -entry.Row.Number
            )
            : ("all equally wanted; add a popularity column (1 to 10) to put the best first", _ => 0);
    }

    private static Func<double?, int?> Deciles(IEnumerable<double?> values)
    {
        double[] all = [.. values.OfType<double>().Order()];
        return value =>
            value is null || all.Length == 0
                ? null
                : Math.Max(
                    1,
                    (int)Math.Ceiling(10.0 * ~Array.BinarySearch(all, Math.BitIncrement(value.Value)) / all.Length)
                );
    }
}
