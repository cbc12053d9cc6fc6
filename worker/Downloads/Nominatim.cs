using System.Globalization;
using System.Text.Json;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Text;
using BotPlanner.Storage;

namespace BotPlanner.Worker.Downloads;

/// <summary>Finds towns by name.</summary>
internal sealed class Nominatim(DownloadSettings settings, MapService service)
{
    public static readonly TimeSpan Kept = TimeSpan.FromDays(30);

    /// <summary>How far from its middle a town is fetched.</summary>
    private const double LeastMetres = 1500;
    private const double MostMetres = 6000;

    private const double SameTownMetres = 25_000;
    private const double CityStateMetres = 100_000;
    private const int MostOffered = 5;

    /// <summary>One that is this much less important than the first is not what anybody means.</summary>
    private const double ClearLead = 0.15;

    /// <summary>The one that is meant, or the few that may be, or with <paramref name="near"/> the closest.</summary>
    public async Task<List<Town>> FindAsync(
        string name,
        GeoPoint? near,
        Action<string> progress,
        CancellationToken cancel
    )
    {
        var root = settings.Nominatim
            ?? throw new BadInputException(
                "Nominatim__BaseUrl: Offline=true forbids contacting Nominatim. Set this URL, or unset Offline."
            );
        var url =
            $"{root.AbsoluteUri.TrimEnd('/')}/search?q={Uri.EscapeDataString(name.Trim().ToLowerInvariant())}&format=jsonv2&addressdetails=1&extratags=1&accept-language=en&limit=10";
        var answer = JsonElement.Parse(
            await service.AskAsync(
                new(nameof(Nominatim), new(url), null, Kept, TimeSpan.FromSeconds(15), Retries: 3),
                progress,
                cancel
            )
        );
        List<(Town Town, double Importance)> towns = [];
        foreach (var result in answer.Items().OrderByDescending(result => Number(result.Get("importance"))))
        {
            if (
                Read(result) is { } town
                && !towns.Exists(other => other.Town.Centre.MetresTo(town.Centre) < SameTownMetres)
            )
            {
                towns.Add((town, Number(result.Get("importance")) ?? 0));
            }
        }

        return near is { } point
            ? [.. towns.Select(one => one.Town).OrderBy(town => town.Centre.MetresTo(point)).Take(1)]
            :
            [
                .. towns
                    .Where(one => one.Importance > towns[0].Importance - ClearLead)
                    .Select(one => one.Town)
                    .Take(MostOffered),
            ];
    }

    private static Town? Read(JsonElement result)
    {
        if (
            (result.Get("category").Text() ?? result.Get("class").Text()) is not ("place" or "boundary")
            || result.Get("type").Text() is "house" or "postcode" or "postal_code"
            || (Number(result.Get("lat")), Number(result.Get("lon")))
                is not
                ({ } lat and >= -85 and <= 85, { } lon and >= -180 and <= 180)
            || result.Get("boundingbox").Items().Select(Number).ToArray()
                is not [{ } south, { } north, { } west, { } east]
            || TypedText.Clean(result.Get("display_name").Text() ?? "").Split(", ")
                is not [{ Length: > 0 } first, .. var above]
        )
        {
            return null;
        }

        // Monaco is a country and Tokyo a province, but Portugal is no town.
        var isRegion =
            result.Get("addresstype").Text()
            is "continent"
                or "country"
                or "state"
                or "region"
                or "province"
                or "county";
        if (
            isRegion
            && new GeoPoint(south, west).MetresTo(new(north, east)) > CityStateMetres
            && (result.Get("extratags").Get("linked_place").Text() ?? result.Get("extratags").Get("place").Text())
                != "city"
        )
        {
            return null;
        }

        var centre = new GeoPoint(lat, lon);
        var least = Bounds.Around(centre, LeastMetres);
        var most = Bounds.Around(centre, MostMetres);
        var box = new Bounds(
            Math.Clamp(south, most.South, least.South),
            Math.Max(-180, Math.Clamp(west, most.West, least.West)),
            Math.Clamp(north, least.North, most.North),
            Math.Min(180, Math.Clamp(east, least.East, most.East))
        );
        var name = TypedText.Shorten(first);
        var slug = string.Concat(SearchText.ToSlug(name).Where(char.IsAscii).Take(30)).Trim('-');
        return new(
            slug.Length > 0 ? slug : "city",
            name,
            TypedText.Shorten(
                string.Join(", ", above.Where(part => !part.Any(char.IsDigit)).TakeLast(2).DefaultIfEmpty(name))
            ),
            centre,
            box
        )
        {
            Country = result.Get("address").Get("country_code").Text()?.ToUpperInvariant(),
        };
    }

    // It quotes most of its numbers.
    private static double? Number(JsonElement json) =>
        json.Number()
        ?? (
            double.TryParse(json.Text(), CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                ? number
                : null
        );
}
