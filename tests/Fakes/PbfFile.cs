using System.IO.Compression;
using System.Text;
using OsmSharp;
using OsmSharp.IO.PBF;
using ProtoBuf;

namespace BotPlanner.Fakes;

/// <summary>Writes OpenStreetMap PBF. OsmSharp's own writer garbles the ids of nodes.</summary>
internal static class PbfFile
{
    private const long IdsApart = 20_000_000_000;

    /// <param name="copies">They lie side by side, with ids of their own.</param>
    public static byte[] Write(IEnumerable<OsmGeo> elements, int copies = 1)
    {
        using var file = new MemoryStream();
        Add(file, "OSMHeader", new HeaderBlock { required_features = { "OsmSchema-V0.6" } });
        foreach (var chunk in elements.GroupBy(element => element.Type).SelectMany(kind => kind.Chunk(8000)))
        {
            Enumerable.Range(0, copies).ToList().ForEach(copy => Add(file, "OSMData", Block(chunk, copy)));
        }

        return file.ToArray();
    }

    private static PrimitiveBlock Block(OsmGeo[] elements, int copy)
    {
        var (group, strings) = (new PrimitiveGroup(), new Dictionary<string, uint> { [""] = 0 });
        uint Index(string text) =>
            strings.TryGetValue(text, out var index) ? index : strings[text] = (uint)strings.Count;
        IEnumerable<long> Deltas(IEnumerable<long> ids) =>
            ids.Zip(ids.Prepend(-copy * IdsApart), (id, before) => id - before);
        foreach (var element in elements)
        {
            var (id, tags) = (element.Id!.Value + (copy * IdsApart), element.Tags?.ToList() ?? []);
            List<uint> keys,
                values;
            if (element is OsmSharp.Node node)
            {
                group.nodes.Add(
                    new()
                    {
                        id = id,
                        lat = (long)Math.Round((node.Latitude!.Value + (copy / 4 * 0.1)) * 1e7),
                        lon = (long)Math.Round((node.Longitude!.Value + (copy % 4 * 0.2)) * 1e7),
                    }
                );
                (keys, values) = (group.nodes[^1].keys, group.nodes[^1].vals);
            }
            else if (element is OsmSharp.Way way)
            {
                group.ways.Add(new() { id = id });
                group.ways[^1].refs.AddRange(Deltas(way.Nodes));
                (keys, values) = (group.ways[^1].keys, group.ways[^1].vals);
            }
            else
            {
                var (relation, members) = (
                    new OsmSharp.IO.PBF.Relation { id = id },
                    ((OsmSharp.Relation)element).Members ?? []
                );
                relation.memids.AddRange(Deltas(members.Select(member => member.Id)));
                relation.roles_sid.AddRange(members.Select(member => (int)Index(member.Role)));
                relation.types.AddRange(members.Select(member => (OsmSharp.IO.PBF.Relation.MemberType)member.Type));
                group.relations.Add(relation);
                (keys, values) = (relation.keys, relation.vals);
            }

            keys.AddRange(tags.Select(tag => Index(tag.Key)));
            values.AddRange(tags.Select(tag => Index(tag.Value)));
        }

        var block = new PrimitiveBlock { stringtable = new(), primitivegroup = { group } };
        block.stringtable.s.AddRange(strings.Keys.Select(Encoding.UTF8.GetBytes));
        return block;
    }

    private static void Add<T>(Stream file, string type, T block)
    {
        var (raw, packed) = (Bytes(block), new MemoryStream());
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(raw);
        }

        var blob = Bytes(new Blob { raw_size = raw.Length, zlib_data = packed.ToArray() });
        var header = Bytes(new BlobHeader { type = type, datasize = blob.Length });
        file.Write([0, 0, 0, (byte)header.Length, .. header, .. blob]);
    }

    private static byte[] Bytes<T>(T message)
    {
        using var bytes = new MemoryStream();
        Serializer.Serialize(bytes, message);
        return bytes.ToArray();
    }
}
