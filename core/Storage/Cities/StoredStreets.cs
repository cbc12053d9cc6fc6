using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Streets;

namespace BotPlanner.Storage.Cities;

/// <summary>
/// The format of a city's map, in the terms of <see cref="Packing"/>. Version 1 has each degree whole in four bytes, and
/// neither cars, buildings nor heights.
/// </summary>
internal static class StoredStreets
{
    private const byte Version = 2;

    [Flags]
    private enum Traits : byte
    {
        OnFoot = 1,
        OnWheels = 2,
        OffGround = 4,
        ByCar = 8,
        OneWay = 16,
        Rises = 32,
    }

    public static byte[] Write(StreetMap map) => Packing.Pack(Version, writer =>
        {
            writer.List(map.Streets, street => Write(writer, street));
            writer.List(map.Patches, patch =>
            {
                writer.Write((byte)patch.Kind);
                writer.List(patch.Rings, writer.Points);
            });
            writer.List(map.Buildings, building =>
            {
                writer.Points(building.Outline);
                writer.Points(building.Doors);
            });
            writer.List<Relief>(map.Relief is null ? [] : [map.Relief], relief =>
            {
                Array.ForEach([relief.Box.South, relief.Box.West, relief.Box.North, relief.Box.East], writer.Write);
                writer.Number(relief.Columns);
                writer.Series(Array.ConvertAll(relief.HalfMetres, height => (int)height));
            });
        });

    public static StreetMap Read(byte[] bytes)
    {
        using var reader = Packing.Unpack(bytes, Version);
        var isFirst = bytes[0] == 1;
        GeoPoint[] Line() =>
            isFirst
                ? reader.List(() => new GeoPoint(reader.ReadInt32() / 1e7, reader.ReadInt32() / 1e7))
                : reader.Points();
        Street ReadStreet()
        {
            var kind = (StreetKind)reader.ReadByte();
            var traits = (Traits)reader.ReadByte();
            var street = new Street(kind, Line());
            return street with
            {
                OnFoot = traits.HasFlag(Traits.OnFoot),
                OnWheels = traits.HasFlag(Traits.OnWheels),
                OffGround = traits.HasFlag(Traits.OffGround),
                ByCar = isFirst ? street.ByCar : traits.HasFlag(Traits.ByCar),
                OneWay = traits.HasFlag(Traits.OneWay),
                Rise = traits.HasFlag(Traits.Rises) ? reader.ReadSingle() : null,
            };
        }

        var map = new StreetMap(
            reader.List(ReadStreet),
            reader.List(() => new Patch((PatchKind)reader.ReadByte(), reader.List(Line)))
        );
        return isFirst
            ? map
            : map with
            {
                Buildings = reader.List(() => new Building(Line(), Line())),
                Relief = reader.List(() => ReadRelief(reader)).SingleOrDefault(),
            };
    }

    private static Relief ReadRelief(BinaryReader reader) =>
        new(
            new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble()),
            reader.Number(),
            Array.ConvertAll(reader.Series(), height => (short)height)
        );

    private static void Write(BinaryWriter writer, Street street)
    {
        var traits =
            (street.OnFoot ? Traits.OnFoot : 0)
            | (street.OnWheels ? Traits.OnWheels : 0)
            | (street.OffGround ? Traits.OffGround : 0)
            | (street.ByCar ? Traits.ByCar : 0)
            | (street.OneWay ? Traits.OneWay : 0)
            | (street.Rise is null ? 0 : Traits.Rises);
        writer.Write([(byte)street.Kind, (byte)traits]);
        writer.Points(street.Line);
        if (street.Rise is { } rise)
        {
            writer.Write(rise);
        }
    }
}
