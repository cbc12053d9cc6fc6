using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Tables;
using NetTopologySuite.Index.Strtree;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>A city's places from its map objects.</summary>
internal static partial class MapPlaces
{
    public const string Source = "OpenStreetMap contributors (ODbL)";
    public const string ShortSource = "OpenStreetMap";

    private const string Minor = "minor statues, memorials, churches, squares and buildings";
    private const int FewestSights = 25;
    private const double Sameness = 0.35;
    private const double MostSameness = 2.5;

    /// <summary>What a sight loses for lying behind the gate of a better-known one, with which it is seen.</summary>
    private const double BehindAGate = 4;

    /// <summary>How many sights reach each tier from 10 down, in a city of a hundred or more.</summary>
    private static readonly int[] Ranks = [6, 15, 26, 40, 60, 90, 140];

    public static IReadOnlyList<Place> Of(
        InputFile file,
        IReadOnlyList<Feature> features,
        ImportOptions options,
        ImportNotes notes
    )
    {
        options.Progress("Choosing places");
        var found = Candidates(
                features.Where(feature => options.Where.All(filter => filter.Matches(feature[filter.Column]))),
                notes
            )
            .OrderByDescending(candidate => candidate.Fame)
            .ThenBy(candidate => candidate.Id, StringComparer.Ordinal)
            .ToList();
        var merged = Duplicates.Merge(found);
        notes.Skip("duplicates, merged into the place that they stand for", found.Count - merged.Count);
        var inCity = InOneCity(file, merged, options, notes);
        var wholes = Wholes(inCity.FindAll(candidate => candidate.Role.Kind == PlaceKind.Sight));
        double Fame(MapPlace place) =>
            place.Fame - (wholes.TryGetValue(place, out var whole) && Outshines(whole, place) ? BehindAGate : 0);
        var places = Ranked(inCity, Fame);
        var sights = places.FindAll(candidate => candidate.Role.Kind == PlaceKind.Sight);
        var tiers = Tiers(sights, Fame);
        var areas = new Quarters(features, sights);
        notes.Assumptions.Add("Popularity, indoor or outdoor, and visit lengths: from each place's tags");

        // A sight that is also a station or a hotel is two rows, which need two ids.
        HashSet<string> taken = [];
        return Enclosures.Inherit(
            places
                .OrderBy(candidate => candidate.Role.Kind)
                .Select(candidate =>
                    ToPlace(
                        candidate,
                        taken.Add(candidate.Id) ? candidate.Id : $"{candidate.Id}-{Slug.Of(candidate.Role.Kind)}",
                        tiers.GetValueOrDefault(candidate, Math.Clamp(3 + (int)candidate.Fame, 3, 9))
                    ) with
                    {
                        PartOf = wholes.GetValueOrDefault(candidate)?.Id,
                        Area = areas.At(candidate.Point),
                    }
                )
        );
    }

    private static List<MapPlace> Candidates(IEnumerable<Feature> features, ImportNotes notes)
    {
        var judged = (
            from feature in features
            from role in new[] { Classifier.Sight(feature), Classifier.Service(feature) }.OfType<MapRole>()
            let place = feature.Parts.Count == 0 ? null : new MapPlace(feature, role)
            select (
                Place: place,
                Objection: Classifier.Objection(feature, role)
                    ?? (
                        place switch
                        {
                            null => "places whose outline is missing from the file",
                            _ when !place.Names.Any() => "places without a name",
                            _ => Classifier.IsMinor(feature, role) ? Minor : null,
                        }
                    )
            )
        ).ToList();

        // Where there is little else to see, a statue is worth a stop.
        var room = Math.Max(
            0,
            FewestSights - judged.Count(one => one is { Objection: null, Place.Role.Kind: PlaceKind.Sight })
        );
        var spared = judged
            .Where(one => one.Objection == Minor)
            .Select(one => one.Place)
            .OrderByDescending(place => place.Fame)
            .ThenBy(place => place.Id, StringComparer.Ordinal)
            .Take(room)
            .ToHashSet();
        judged
            .Where(one => one.Objection is not null && !spared.Contains(one.Place))
            .ToList()
            .ForEach(one => notes.Skip(one.Objection));
        return [.. judged.Where(one => one.Objection is null).Select(one => one.Place), .. spared];
    }

    /// <summary>As a guidebook ranks: the best market comes before the tenth museum.</summary>
    private static List<MapPlace> Ranked(List<MapPlace> places, Func<MapPlace, double> fame) =>
        [
            .. places
                .GroupBy(place => place.Role.Category)
                .SelectMany(kind =>
                    kind.OrderByDescending(fame)
                        .Select(
                            (place, nth) => (Place: place, Worth: fame(place) - Math.Min(MostSameness, nth * Sameness))
                        )
                )
                .OrderByDescending(one => one.Worth)
                .ThenBy(one => one.Place.Id, StringComparer.Ordinal)
                .Select(one => one.Place),
        ];

    private static List<MapPlace> InOneCity(
        InputFile file,
        List<MapPlace> all,
        ImportOptions options,
        ImportNotes notes
    )
    {
        IEnumerable<(string, GeoPoint)> named = [.. all.Select(place => (place.Names.First(), place.Point))];
        if (options.Near is { } point && all.Count > 0)
        {
            var town = Clusters.Around(point, all, place => place.Point);
            notes.Skip(ImportNotes.Elsewhere, all.Count - town.Count);
            all = town.Count > 0 ? town : throw Clusters.NoneNear(file, named);
        }

        var sights = all.Where(candidate => candidate.Role.Kind == PlaceKind.Sight)
            .Select(candidate => candidate.Point)
            .ToList();
        var extent =
            sights.Count > 0
                ? new Extent(sights)
                : throw file.Fault(
                    $"the map data has no named sight{(options.Where.Count > 0 ? " that --where admits" : "")}. Museums, attractions and the like need their OpenStreetMap tags."
                );
        var near = all.FindAll(candidate => extent.Holds(candidate.Point));
        notes.Skip($"places over {Extent.MostKilometres} km from the city", all.Count - near.Count);

        if (options.Zone is { } zone && extent.LooksSwapped(zone))
        {
            throw file.Fault(
                $"latitude and longitude look swapped, since only then do the places lie near {zone.Id}. GeoJSON gives the longitude first."
            );
        }

        if (sights.Count(extent.Holds) < (1 - Extent.MostStrayShare) * sights.Count && !options.SkipBadRows)
        {
            throw file.Fault(
                $"the places are too far apart to be one city: {sights.Count - sights.Count(extent.Holds)} of {sights.Count} sights lie over {Extent.MostKilometres} km from the middle. Download a smaller area, choose by a tag with --where, keep the middle with --skip-bad-rows, or choose one town by a point:{Clusters.Listed(named)}"
            );
        }

        if (near.Count > Table.MostRows)
        {
            throw file.Fault($"the file has more than the limit of {Table.MostRows} places.");
        }

        return near;
    }

    // By rank, so that every city has a few sights that are not to be missed. Those of which nothing is known stay low.
    private static Dictionary<MapPlace, int> Tiers(List<MapPlace> famousFirst, Func<MapPlace, double> fame) =>
        famousFirst
            .Index()
            .ToDictionary(
                entry => entry.Item,
                entry =>
                    Math.Min(
                        10
                            - Ranks.Count(rank =>
                                entry.Index >= Math.Ceiling(rank * Math.Clamp(famousFirst.Count / 100.0, 0.3, 1))
                            ),
                        4 + (int)Math.Max(-2, fame(entry.Item) * Math.Max(1, 8 / Math.Max(2, famousFirst[0].Fame)))
                    )
            );

    /// <summary>
    /// For each sight inside another, the smallest that holds it. A quarter or a long street holds too much to be one
    /// outing, and a zoo never does.
    /// </summary>
    private static Dictionary<MapPlace, MapPlace> Wholes(List<MapPlace> sights)
    {
        const double LargestSquareDegrees = 0.004 * 0.004;
        var index = new STRtree<(MapPlace Sight, Feature Outline)>();
        foreach (
            var (sight, outline) in sights
                .Where(sight => sight.Role.Category != "street")
                .SelectMany(sight =>
                    sight
                        .Features.Where(feature =>
                            feature.Area?.Area < LargestSquareDegrees || (feature.Area is not null && IsGrounds(sight))
                        )
                        .Select(feature => (sight, feature))
                )
        )
        {
            index.Insert(outline.Area!.EnvelopeInternal, (sight, outline));
        }

        return (
            from part in sights
            let size = part.Features.Max(feature => feature.Area?.Area ?? 0)
            let whole = index
                .Query(new(Feature.At(part.Point)))
                .Where(other =>
                    other.Sight != part && other.Outline.Area?.Area > size && other.Outline.Contains(part.Point)
                )
                .OrderBy(other => other.Outline.Area?.Area)
                .FirstOrDefault()
                .Sight
            where whole is not null
            select (part, whole)
        ).ToDictionary();
    }

    private static bool IsGrounds(MapPlace place) => place.Role.Category is "zoo" or "theme-park" or "aquarium";

    private static bool Outshines(MapPlace whole, MapPlace part) =>
        (IsGrounds(whole) && !part.Feature.Has("wikipedia"))
        || (
            whole.Fame >= part.Fame - 1
            && (whole.Role.Category is "palace" or "castle" or "museum" || whole.Feature.Has("fee", "yes"))
        );

    private static Place ToPlace(MapPlace candidate, string id, int tier)
    {
        var tags = candidate.Feature;
        var role = candidate.Role;
        var local = candidate.Names.First();
        var names = tags
            .Tags.Where(tag => Language().IsMatch(tag.Key) && TypedText.Clean(tag.Value).Length > 0)
            .DistinctBy(tag => tag.Key.ToLowerInvariant())
            .ToDictionary(tag => tag.Key["name:".Length..].ToLowerInvariant(), tag => TypedText.Clean(tag.Value));

        // A name in Latin letters matches the signs and can be read by anyone, so only another script gives way to
        // English.
        var name = local.Any(letter => char.IsLetter(letter) && letter > 'ɏ' && letter is < 'Ḁ' or > 'ỿ')
            ? names.GetValueOrDefault("en", local)
            : local;
        if (name != local)
        {
            names[Place.LocalLanguage] = local;
        }

        var (shortest, longest) = MapStays.Of(candidate, tier);
        Place place = new()
        {
            Id = id,
            Kind = role.Kind,
            Name = name,
            Names = names,
            Aliases = [.. candidate.Names.Except(names.Values.Append(name))],
            Category = role.Category,
            Point = candidate.Point,
            Indoor =
                role.Kind != PlaceKind.Sight
                || (Classifier.IsIndoor(tags, role) ?? CategoryProfile.Of(role.Category).Indoor),
            OpeningHours = tags["opening_hours"]?.Trim() is { Length: > 0 } hours ? hours : null,
            HoursSource = tags.Has("opening_hours")
                ? $"{ShortSource} {tags["check_date:opening_hours"] ?? tags["check_date"]}".TrimEnd()
                : null,
            LastEntryMinutes = role.Category is "museum" or "palace" or "zoo" or "aquarium" ? 30 : 0,
            VisitMin = shortest,
            VisitMax = longest,
            Popularity = tier,
            Wheelchair = Slug.Parse<Wheelchair>(tags["wheelchair"] ?? ""),
            Ticket = tags.Has("reservation", "required")
                ? Ticket.BookAhead
                : tags["fee"] switch
                {
                    "yes" => Ticket.Paid,
                    "no" => Ticket.Free,
                    _ => null,
                },
            MinAge = tags["min_age"] switch
            {
                var text
                    when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var age)
                        && age < 100 => age,
                _ when role.Kind == PlaceKind.Sight && tags.Has("amenity", "casino") => 18,
                _ => null,
            },
            Source = $"{Source} {tags.Id}",
        };
        return GuideTags.Add(place, tags);
    }

    [GeneratedRegex("^name:[a-z]{2,3}(-[A-Za-z]{2,4})?$")]
    private static partial Regex Language();
}
