using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using BotPlanner.Planning.Geometry;
using OsmSharp.IO.PBF;
using ProtoBuf;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>
/// OpenStreetMap PBF, by OsmSharp's message types. Its stream reader will not do: it ends quietly at a cut, crashes on
/// a compression that it lacks or on missing metadata, and unpacks a block whatever its size.
/// </summary>
internal sealed class OsmPbf(InputFile file)
{
    /// <summary>The format's own limit for one block, packed or not.</summary>
    private const int MostBlockBytes = 32 << 20;

    private readonly OsmElements elements = new(file);
    private ReadOnlyMemory<byte> rest = file.Bytes;

    public static bool Matches(byte[] bytes) =>
        bytes.AsSpan(0, Math.Min(bytes.Length, 64)).IndexOf("OSMHeader"u8) >= 4 && bytes[0] == 0;

    public IReadOnlyList<Feature> Read(Action<string> progress)
    {
        try
        {
            while (rest.Length > 0)
            {
                var header = Serializer.Deserialize<BlobHeader>(
                    Take(BinaryPrimitives.ReadInt32BigEndian(Take(4).Span))
                );
                var block = Unpack(Serializer.Deserialize<Blob>(Take(header.datasize)));
                if (header.type == "OSMData")
                {
                    Add(Serializer.Deserialize<PrimitiveBlock>(block));
                }
                else if (header.type == "OSMHeader" && block.Span.IndexOf("LocationsOnWays"u8) >= 0)
                {
                    // Such a file usually lacks the ways' nodes, so most streets and outlines would be lost unnoticed.
                    throw file.Fault(
                        "the PBF file keeps its coordinates on the ways (LocationsOnWays), which cannot be read. "
                            + "Import the extract as it was before osmium add-locations-to-ways, or download a plain one."
                    );
                }

                progress($"Reading, {100 - (100L * rest.Length / file.Bytes.Length)}%");
            }
        }
        catch (Exception fault)
            when (fault
                    is ProtoException
                        or IOException
                        or InvalidDataException
                        or InvalidOperationException
                        or ArgumentException
                        or IndexOutOfRangeException
                        or OverflowException
            )
        {
            throw file.Fault("the PBF file is damaged. Download it again.");
        }

        return elements.Features();
    }

    /// <summary>Ids and coordinates are stored as differences from the one before.</summary>
    private static long[] Summed(List<long> deltas)
    {
        var sum = 0L;
        return [.. deltas.Select(delta => sum += delta)];
    }

    private ReadOnlyMemory<byte> Take(int length)
    {
        var taken =
            length is >= 0 and <= MostBlockBytes && length <= rest.Length
                ? rest[..length]
                : throw file.Fault("the PBF file is cut short or damaged. Download it again.");
        rest = rest[length..];
        return taken;
    }

    private ReadOnlyMemory<byte> Unpack(Blob blob)
    {
        if (blob.zlib_data is not { } packed)
        {
            return blob.raw
                ?? throw file.Fault(
                    "the PBF file is not compressed with zlib. Convert it: osmium cat FILE -o city.osm.pbf"
                );
        }

        var raw = blob.raw_size is >= 0 and <= MostBlockBytes
            ? new byte[blob.raw_size]
            : throw file.Fault(
                $"a block of the PBF file unpacks to more than the format's limit of {MostBlockBytes >> 20} MB."
            );
        using var unpacked = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        unpacked.ReadExactly(raw);
        return unpacked.ReadByte() < 0 ? raw : throw new InvalidDataException();
    }

    private void Add(PrimitiveBlock block)
    {
        string[] strings = [.. (block.stringtable?.s ?? []).Select(Encoding.UTF8.GetString)];
        Dictionary<string, string>? Tags(List<uint> keys, List<uint> values) =>
            keys.Count == 0
                ? null
                : keys.Zip(values)
                    .DistinctBy(tag => strings[tag.First])
                    .ToDictionary(tag => strings[tag.First], tag => strings[tag.Second]);
        GeoPoint Point(long lat, long lon) =>
            new(
                (block.lat_offset + (block.granularity * lat)) / 1e9,
                (block.lon_offset + (block.granularity * lon)) / 1e9
            );
        foreach (var group in block.primitivegroup)
        {
            // Dense nodes share one list of keys and values, with a 0 after each node's.
            var dense = group.dense ?? new();
            var at = 0;
            foreach (var (id, lat, lon) in Summed(dense.id).Zip(Summed(dense.lat), Summed(dense.lon)))
            {
                Dictionary<string, string>? tags = null;
                for (; at < dense.keys_vals.Count && dense.keys_vals[at++] != 0; at++)
                {
                    (tags ??= [])[strings[dense.keys_vals[at - 1]]] = strings[dense.keys_vals[at]];
                }

                elements.Node(id, Point(lat, lon), tags);
            }

            group.nodes.ForEach(node => elements.Node(node.id, Point(node.lat, node.lon), Tags(node.keys, node.vals)));
            group.ways.ForEach(way => elements.Way(way.id, Summed(way.refs), Tags(way.keys, way.vals)));
            group.relations.ForEach(relation =>
                elements.Relation(
                    relation.id,
                    [
                        .. relation.types.Zip(Summed(relation.memids), (type, id) =>
                            ((string?)type.ToString().ToLowerInvariant(), id)
                        ),
                    ],
                    Tags(relation.keys, relation.vals)
                )
            );
        }
    }
}
