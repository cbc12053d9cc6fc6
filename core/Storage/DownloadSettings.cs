namespace BotPlanner.Storage;

/// <summary>Where cities are found and fetched. A null address may not be asked.</summary>
/// <param name="CitiesPerDay">How many travellers may have fetched, in all. 0 is none.</param>
/// <param name="Contact">How the services' operators can reach ours.</param>
internal sealed record DownloadSettings(
    Uri? Nominatim,
    Uri? Overpass,
    string CacheDirectory,
    int CitiesPerDay = 0,
    string? Contact = null
)
{
    public static readonly Uri PublicNominatim = new("https://nominatim.openstreetmap.org");
    public static readonly Uri PublicOverpass = new("https://overpass-api.de");

    public bool IsOpenToTravellers => CitiesPerDay > 0;
}
