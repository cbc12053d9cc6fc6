using System.IO.Compression;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Storage.Cities;

/// <summary>
/// The format of a city's streets and walks: little-endian numbers, deflated, after a version byte. Degrees are in
/// ten-millionths.
/// </summary>
internal static class StoredStreets
{
    private const byte Version = 1;

    public static byte[] Write(StreetMap map) =>
        Pack(writer =>
        {
            Write(writer, map.Streets, street =>
            {
                writer.Write([
                    (byte)street.Kind,
                    (byte)((street.OnFoot ? 1 : 0) | (street.OnWheels ? 2 : 0) | (street.OffGround ? 4 : 0)),
                ]);
                Write(writer, street.Line);
            });
            Write(writer, map.Patches, patch =>
            {
                writer.Write((byte)patch.Kind);
                Write(writer, patch.Rings, ring => Write(writer, ring));
            });
        });

    public static StreetMap ReadMap(byte[] bytes)
    {
        using var reader = Unpack(bytes);
        Street ReadStreet()
        {
            var kind = (StreetKind)reader.ReadByte();
            var flags = reader.ReadByte();
            return new(kind, ReadLine(reader))
            {
                OnFoot = (flags & 1) != 0,
                OnWheels = (flags & 2) != 0,
                OffGround = (flags & 4) != 0,
            };
        }

        return new(
            Read(reader, ReadStreet),
            Read(reader, () => new Patch((PatchKind)reader.ReadByte(), Read(reader, () => ReadLine(reader))))
        );
    }

    public static byte[] Write(WalkTable table) =>
        Pack(writer =>
        {
            Write(writer, table.Ids, writer.Write);
            foreach (var walks in table.WithSteps.Concat(table.StepFree))
            {
                writer.Write(walks.Network);
                writer.Write(walks.Others is not null);
                Write(writer, walks.Others ?? [], writer.Write7BitEncodedInt);
                Write(writer, walks.Metres, writer.Write);
            }
        });

    public static WalkTable ReadWalks(byte[] bytes)
    {
        using var reader = Unpack(bytes);
        var ids = Read(reader, reader.ReadString);
        Walks ReadWalks(string _)
        {
            var network = reader.ReadInt32();
            var isMeasured = reader.ReadBoolean();
            var others = Read(reader, reader.Read7BitEncodedInt);
            return new(network, isMeasured ? others : null, Read(reader, reader.ReadUInt16));
        }

        return new(ids, Array.ConvertAll(ids, ReadWalks), Array.ConvertAll(ids, ReadWalks));
    }

    private static byte[] Pack(Action<BinaryWriter> write)
    {
        using var packed = new MemoryStream();
        packed.WriteByte(Version);
        using (var writer = new BinaryWriter(new BufferedStream(new DeflateStream(packed, CompressionLevel.Fastest))))
        {
            write(writer);
        }

        return packed.ToArray();
    }

    private static BinaryReader Unpack(byte[] bytes) =>
        bytes is [Version, ..]
            ? new(
                new BufferedStream(
                    new DeflateStream(new MemoryStream(bytes, 1, bytes.Length - 1), CompressionMode.Decompress)
                )
            )
            : throw new InvalidDataException("The streets were stored by a newer BotPlanner.");

    private static void Write<T>(BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    private static void Write(BinaryWriter writer, GeoPoint[] line) => Write(writer, line, point =>
        {
            writer.Write((int)Math.Round(point.Lat * 1e7));
            writer.Write((int)Math.Round(point.Lon * 1e7));
        });

    private static T[] Read<T>(BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => read())];

    private static GeoPoint[] ReadLine(BinaryReader reader) =>
        Read(reader, () => new GeoPoint(reader.ReadInt32() / 1e7, reader.ReadInt32() / 1e7));
}
