using System.Globalization;
using BotPlanner.Bot.Hosting;
using BotPlanner.Storage.Postgres;
using Microsoft.Extensions.Configuration;
using Npgsql;

namespace BotPlanner.Fakes;

/// <summary>One real server, which hands out fresh copies of a migrated and seeded database.</summary>
internal sealed class TestPostgres(Scratch scratch, PrivatePostgres server) : IAsyncDisposable
{
    private const string Template = "seeded";

    public static Settings SettingsOf(IReadOnlyDictionary<string, string> values) =>
        new(
            new ConfigurationBuilder()
                .AddInMemoryCollection(
                    values.Select(entry =>
                        KeyValuePair.Create(
                            entry.Key.Replace("__", ":", StringComparison.Ordinal),
                            (string?)entry.Value
                        )
                    )
                )
                .Build()
        );

    public static async Task<TestPostgres> StartAsync()
    {
        var scratch = new Scratch();
        var postgres = new TestPostgres(scratch, await PrivatePostgres.JoinAsync(scratch.Folder));
        var settings = SettingsOf(
            new Dictionary<string, string>
            {
                ["ConnectionStrings__BotPlanner"] = postgres.ConnectionTo(Template) + ";Pooling=false",
            }
        );
        await (await Store.OpenAsync(settings, migrate: true, CancellationToken.None)).DisposeAsync();
        return postgres;
    }

    public string ConnectionTo(string database) =>
        new NpgsqlConnectionStringBuilder(server.ConnectionString) { Database = database }.ConnectionString;

    public async Task<string> CreateDatabaseAsync()
    {
        var name = $"test_{Guid.NewGuid():N}";
        await ExecuteAsync($"CREATE DATABASE {name} TEMPLATE {Template}");
        return ConnectionTo(name);
    }

    /// <summary>Restarts the server with pg_stat_statements.</summary>
    public async Task CountStatementsAsync()
    {
        await ExecuteAsync("ALTER SYSTEM SET shared_preload_libraries = 'pg_stat_statements'");
        await ExecuteAsync("CREATE EXTENSION pg_stat_statements");
        var cluster = new Cluster(scratch.Folder);
        cluster.Stop();
        cluster.EnsureRunning();
        NpgsqlConnection.ClearAllPools();
    }

    /// <summary>A figure of the whole server, asked from outside the databases under test.</summary>
    public async Task<double> ReadAsync(string sql) =>
        Convert.ToDouble(await ExecuteAsync(sql), CultureInfo.InvariantCulture);

    public Task DropDatabaseAsync(string connectionString) =>
        ExecuteAsync($"DROP DATABASE {new NpgsqlConnectionStringBuilder(connectionString).Database} WITH (FORCE)");

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        scratch.Dispose();
    }

    private async Task<object> ExecuteAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(server.ConnectionString);
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync();
    }
}
