using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Npgsql;

namespace BotPlanner.Fakes;

/// <summary>
/// A relay on loopback that notes each statement on its way to PostgreSQL, and can make the server itself refuse one,
/// with an error that the product has never heard of.
/// </summary>
internal sealed class FaultyPostgres : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stop = new();
    private readonly NpgsqlConnectionStringBuilder server;
    private readonly Lock gate = new();
    private readonly Dictionary<string, int> seen = [];
    private (string Sql, int Occurrence)? target;

    public FaultyPostgres(string connectionString)
    {
        server = new(connectionString);
        listener.Start();
        _ = AcceptAsync();
    }

    /// <summary>Statements are not prepared on it, so that each passes with its text.</summary>
    public string ConnectionString =>
        new NpgsqlConnectionStringBuilder(server.ConnectionString)
        {
            Port = ((IPEndPoint)listener.LocalEndpoint).Port,
            SslMode = SslMode.Disable,
            MaxAutoPrepare = 0,
        }.ConnectionString;

    public bool HasStruck { get; private set; }

    /// <summary>
    /// Each statement since <see cref="Aim"/>, with how often it came. A commit is named after the statement before it.
    /// </summary>
    public Dictionary<string, int> Seen
    {
        get
        {
            lock (gate)
            {
                return new(seen);
            }
        }
    }

    /// <param name="statement">Null only starts the count afresh.</param>
    public void Aim((string Sql, int Occurrence)? statement)
    {
        lock (gate)
        {
            seen.Clear();
            target = statement;
            HasStruck = false;
        }
    }

    public void Dispose()
    {
        stop.Cancel();
        listener.Dispose();
    }

    private bool Strikes(string sql)
    {
        lock (gate)
        {
            seen[sql] = seen.GetValueOrDefault(sql) + 1;
            var isHit = target == (sql, seen[sql]);
            HasStruck |= isHit;
            return isHit;
        }
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = RelayAsync(await listener.AcceptTcpClientAsync(stop.Token));
        }
    }

    private async Task RelayAsync(TcpClient accepted)
    {
        using var client = accepted;
        using var upstream = new TcpClient { NoDelay = true };
        client.NoDelay = true;
        await upstream.ConnectAsync(IPAddress.Loopback, server.Port, stop.Token);
        await Task.WhenAny(
            upstream.GetStream().CopyToAsync(client.GetStream(), stop.Token),
            ForwardAsync(client.GetStream(), upstream.GetStream())
        );
    }

    // The wire protocol: a first message without a type, then each with a type byte. Both give their length, which
    // counts itself.
    private async Task ForwardAsync(Stream from, Stream to)
    {
        async Task<byte[]> ReadAsync(int count)
        {
            var bytes = new byte[count];
            await from.ReadExactlyAsync(bytes, stop.Token);
            return bytes;
        }

        async Task<byte[]> BodyAsync() => await ReadAsync(BinaryPrimitives.ReadInt32BigEndian(await ReadAsync(4)) - 4);

        static byte[] Framed(byte[] body) =>
            [.. BitConverter.GetBytes(IPAddress.HostToNetworkOrder(body.Length + 4)), .. body];

        await to.WriteAsync(Framed(await BodyAsync()), stop.Token);
        for (var sql = ""; ; )
        {
            var (type, body) = ((await ReadAsync(1))[0], await BodyAsync());
            if (type == 'P')
            {
                sql = Encoding.UTF8.GetString(body).Split('\0')[1];
            }
            else if (type == 'E' && Strikes(sql))
            {
                body = [.. "missing\0"u8, 0, 0, 0, 0];
            }
            else if (type == 'Q' && body.AsSpan().StartsWith("COMMIT"u8) && Strikes($"COMMIT after {sql}"))
            {
                body = [.. "ROLLBACK; DO $$ BEGIN RAISE EXCEPTION 'unheard of' USING ERRCODE = 'ZZ999'; END $$\0"u8];
            }

            await to.WriteAsync((byte[])[type, .. Framed(body)], stop.Token);
        }
    }
}
