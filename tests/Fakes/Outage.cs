using Npgsql;

namespace BotPlanner.Fakes;

internal enum OutageKind
{
    ReadOnly,
    RefusedLogin,
    FullDisk,
}

/// <summary>A PostgreSQL that runs but stores nothing, for the product's own role. It ends when disposed.</summary>
internal sealed class Outage(string admin, string mend) : IAsyncDisposable
{
    /// <summary>
    /// Makes that role, and the triggers that stand in for a full disk. The database must be migrated.
    /// </summary>
    /// <returns>The role's connection string.</returns>
    public static async Task<string> PrepareAsync(string admin)
    {
        await RunAsync(
            admin,
            $"""
            CREATE ROLE {RoleIn(admin)} SUPERUSER LOGIN PASSWORD 'loopback';
            CREATE SCHEMA outage;
            CREATE TABLE outage.full_disk ();
            CREATE FUNCTION outage.refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                IF EXISTS (SELECT FROM outage.full_disk) THEN
                    RAISE EXCEPTION 'could not extend file: No space left on device' USING ERRCODE = 'disk_full';
                END IF;
                RETURN NULL;
            END $$;
            DO $$ DECLARE name text; BEGIN
                FOR name IN SELECT format('%I.%I', schemaname, tablename) FROM pg_tables WHERE schemaname IN ('public', 'hangfire') LOOP
                    EXECUTE format('CREATE TRIGGER refuse BEFORE INSERT OR UPDATE OR DELETE ON %s EXECUTE FUNCTION outage.refuse()', name);
                END LOOP;
            END $$
            """
        );
        return new NpgsqlConnectionStringBuilder(admin)
        {
            Username = RoleIn(admin),
            Password = "loopback",
        }.ConnectionString;
    }

    /// <summary>
    /// Sessions that begin while it is read-only stay so afterwards, as those to a former primary do.
    /// </summary>
    public static async Task<Outage> BeginAsync(string admin, OutageKind kind)
    {
        var role = RoleIn(admin);
        var (strike, mend) = kind switch
        {
            OutageKind.ReadOnly => (
                $"ALTER ROLE {role} SET default_transaction_read_only = on",
                $"ALTER ROLE {role} RESET ALL"
            ),
            OutageKind.RefusedLogin => ($"ALTER ROLE {role} NOLOGIN", $"ALTER ROLE {role} LOGIN"),
            _ => ("INSERT INTO outage.full_disk DEFAULT VALUES", "DELETE FROM outage.full_disk"),
        };
        await RunAsync(admin, strike);
        if (kind != OutageKind.FullDisk)
        {
            await RunAsync(
                admin,
                $"SELECT pg_terminate_backend(pid, 1000) FROM pg_stat_activity WHERE usename = '{role}'"
            );
        }

        return new(admin, mend);
    }

    public async ValueTask DisposeAsync() => await RunAsync(admin, mend);

    private static string RoleIn(string admin) => $"of_{new NpgsqlConnectionStringBuilder(admin).Database}";

    private static async Task RunAsync(string admin, string sql)
    {
        await using var connection = new NpgsqlConnection($"{admin};Pooling=false");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }
}
