using BotPlanner.Planning.Travel;
using BotPlanner.Storage.Format;

namespace BotPlanner.Storage.Cities;

/// <summary>A city's map, timetables and tariff as they are stored, and as the bundled city ships them.</summary>
internal sealed record PackedInfrastructure(byte[]? Map, byte[]? Timetables, string? Tariff)
{
    public static PackedInfrastructure Of(Infrastructure city) =>
        Of(
            city.Map is { } map ? StoredStreets.Write(map) : null,
            city.Network is { } network ? StoredFeeds.Write(network.Feeds) : null,
            city.Tariff
        );

    public static PackedInfrastructure Of(byte[]? map, byte[]? timetables, Tariff? tariff) =>
        new(map, timetables, tariff is null ? null : StoredJson.Write(tariff));

    public Infrastructure Unpack() =>
        new(
            Map is { } map ? () => StoredStreets.Read(map) : null,
            Timetables is { } timetables ? () => StoredFeeds.Read(timetables) : null,
            Tariff is null ? null : StoredJson.Read<Tariff>(Tariff)
        );
}
