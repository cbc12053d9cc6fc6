using System.IO.Compression;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Storage.Cities;

/// <summary>
/// What the binary formats share: a version byte, and then deflated numbers of seven bits a byte. A line's degrees are
/// in ten-millionths, each as its difference from the one before.
/// </summary>
internal static class Packing
{
    public static byte[] Pack(byte version, Action<BinaryWriter> write)
    {
        using var packed = new MemoryStream();
        packed.WriteByte(version);
        using (var writer = new BinaryWriter(new BufferedStream(new DeflateStream(packed, CompressionLevel.Optimal))))
        {
            write(writer);
        }

        return packed.ToArray();
    }

    public static BinaryReader Unpack(byte[] bytes, byte newestVersion)
    {
        if (bytes[0] > newestVersion)
        {
            throw new InvalidDataException("The city was stored by a newer BotPlanner.");
        }

        var plain = new MemoryStream(2 * bytes.Length);
        using (var packed = new DeflateStream(new MemoryStream(bytes, 1, bytes.Length - 1), CompressionMode.Decompress))
        {
            packed.CopyTo(plain);
        }

        plain.Position = 0;
        return new(plain);
    }

    extension(BinaryWriter writer)
    {
        /// <summary>Small numbers of either sign take one byte.</summary>
        public void Number(int number) => writer.Write7BitEncodedInt((number << 1) ^ (number >> 31));

        public void MaybeNumber(int? number) =>
            writer.List(number is { } some ? [some] : Array.Empty<int>(), writer.Number);

        public void MaybeText(string? text) => writer.Write(text ?? "");

        public void List<T>(IReadOnlyCollection<T> items, Action<T> write)
        {
            writer.Write7BitEncodedInt(items.Count);
            foreach (var item in items)
            {
                write(item);
            }
        }

        /// <summary>For numbers that lie close to the one before.</summary>
        public void Series(IReadOnlyCollection<int> numbers)
        {
            var last = 0;
            writer.List(numbers, number =>
            {
                writer.Number(unchecked(number - last));
                last = number;
            });
        }

        public void Points(GeoPoint[] line)
        {
            writer.Series(Array.ConvertAll(line, point => (int)Math.Round(point.Lat * 1e7)));
            writer.Series(Array.ConvertAll(line, point => (int)Math.Round(point.Lon * 1e7)));
        }
    }

    extension(BinaryReader reader)
    {
        public int Number()
        {
            var coded = reader.Read7BitEncodedInt();
            return (coded >>> 1) ^ -(coded & 1);
        }

        public int? MaybeNumber() => reader.List(reader.Number) is [var some] ? some : null;

        public string? MaybeText() => reader.ReadString() is { Length: > 0 } text ? text : null;

        public T[] List<T>(Func<T> read)
        {
            var items = new T[reader.Read7BitEncodedInt()];
            for (var index = 0; index < items.Length; index++)
            {
                items[index] = read();
            }

            return items;
        }

        public int[] Series()
        {
            var numbers = new int[reader.Read7BitEncodedInt()];
            for (int index = 0, last = 0; index < numbers.Length; last = numbers[index++])
            {
                numbers[index] = unchecked(last + reader.Number());
            }

            return numbers;
        }

        public GeoPoint[] Points()
        {
            var lats = reader.Series();
            var lons = reader.Series();
            var line = new GeoPoint[lats.Length];
            for (var index = 0; index < line.Length; index++)
            {
                line[index] = new(lats[index] / 1e7, lons[index] / 1e7);
            }

            return line;
        }
    }
}
