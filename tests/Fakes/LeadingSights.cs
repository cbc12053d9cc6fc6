using System.Text.RegularExpressions;
using BotPlanner.Planning.Cities;

namespace BotPlanner.Fakes;

/// <summary>What a guidebook would lead with in a city, against the ranks that its map data gives.</summary>
internal static class LeadingSights
{
    /// <returns>The first ten that the city has, each with its best rank from 1.</returns>
    public static List<(string Name, int Rank)> In(City city, string id) =>
        [
            .. File.ReadLines(Path.Combine(Repository.Root, "tests/Fakes/Guidebooks/leading-sights.tsv"))
                .Select(line => line.Split('\t'))
                .Where(cells => cells[0] == id)
                .Select(cells =>
                    (
                        Name: cells[1],
                        Rank: 1
                            + city.Sights.ToList()
                                .FindIndex(sight =>
                                    sight.Aliases.Append(sight.Name).Any(name => Regex.IsMatch(name, cells[2]))
                                )
                    )
                )
                .Where(sight => sight.Rank > 0)
                .Take(10),
        ];
}
