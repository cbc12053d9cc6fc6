using System.Text.Json;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Fakes;

/// <summary>Groups whose wishes pull apart.</summary>
internal static class Groups
{
    /// <summary>Two for museums, two for gardens who skip museums, and one for resorts.</summary>
    public const string Torn = """
        "members": [
            {"name": "Ana", "interested": ["museum"]}, {"name": "Ben", "interested": ["museum"]},
            {"name": "Cy", "interested": ["resort"]},
            {"name": "Dee", "interested": ["garden"], "skips": ["museum"]},
            {"name": "Eli", "interested": ["garden", "park"], "skips": ["museum"]}]
        """;

    /// <summary>With every field that a member can have, and most of a trip's.</summary>
    public static TripRequest Random(Random random)
    {
        var fields = Trips.RandomHybridFields(random);
        var days = (List<Dictionary<string, object>>)fields["days"];
        T? Sometimes<T>(int oneIn, Func<T> value) => random.Next(oneIn) == 0 ? value() : default;
        fields["members"] = Enumerable
            .Range(1, random.Next(2, 11))
            .Select(number =>
            {
                var kinds = Trips.Macao.Categories.OrderBy(_ => random.Next()).ToList();
                var isLate = random.Next(2) == 0;
                var moment = Sometimes(4, () => $"{days[random.Next(days.Count)]["date"]}T{random.Next(14, 16)}:30");
                return new
                {
                    name = $"M{number}",
                    interested = kinds[..random.Next(1, 3)],
                    skips = Sometimes(3, () => kinds[^2..]),
                    mustVisit = Sometimes(4, () => new[] { Trips.Macao.Sights[random.Next(60)].Id }),
                    arrives = isLate ? moment : null,
                    leaves = isLate ? null : moment,
                    apart = Sometimes(2, () => random.GetItems(["alone", "alone", "with-others", "never"], 1)[0]),
                    child = Sometimes<bool?>(3, () => random.Next(4) == 0),
                };
            })
            .ToList();
        return Trips.Request(JsonSerializer.Serialize(fields));
    }
}
