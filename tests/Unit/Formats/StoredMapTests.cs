using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Streets;
using BotPlanner.Storage.Cities;

namespace BotPlanner.Unit.Formats;

public class StoredMapTests
{
    [Fact]
    public void A_map_comes_back_as_it_was_stored()
    {
        GeoPoint[] line = [new(-33.8567844, 151.2152967), new(-33.857, -179.9999999), new(0, 179.9999999)];
        var map = new StreetMap(
            [
                new(StreetKind.Road, line)
                {
                    OneWay = true,
                    OffGround = true,
                    Rise = -2.5f,
                },
                new(StreetKind.Steps, line),
            ],
            [new(PatchKind.Water, [line, line[1..]])]
        )
        {
            Buildings = [new(line, line[..1])],
            Relief = new(new(1, 2, 3, 4), 2, [Relief.Unknown, 17_000, -3, 0]),
        };

        Assert.Equal(Written(map), Written(StoredStreets.Read(StoredStreets.Write(map))));
    }

    [Fact]
    public void A_map_of_format_1_opens_whole() =>
        Assert.Equal(
            Written(
                new(
                    [.. Riverton.File.Streets.Streets.Select(street => street with { OneWay = false })],
                    Riverton.File.Streets.Patches
                )
            ),
            Written(
                StoredStreets.Read(
                    Convert.FromBase64String(
                        "AWJjZGZqkCqQYPCx/g2iA/htfjOyg4VAzAmOBRIgmpGZGcYE0QYHrX+DaJAuZkYmGHNBBsQgqGqQKpAQjAapZmECmw1iwnQxAAAAAP//AwA="
                    )
                )
            )
        );

    private static string Written(StreetMap map) => System.Text.Json.JsonSerializer.Serialize(map);
}
