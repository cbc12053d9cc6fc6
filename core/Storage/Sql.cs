using System.Collections.Concurrent;
using System.Globalization;
using Npgsql;

namespace BotPlanner.Storage;

/// <summary>
/// Plain statements, for the path of each tap, where EF Core costs more than the query. Values become parameters.
/// </summary>
internal static class Sql
{
    private static readonly ConcurrentDictionary<string, string> Texts = [];

    public static async Task<int> ExecuteAsync(this Database database, FormattableString sql, CancellationToken cancel)
    {
        await using var command = Command(database, sql);
        return await command.ExecuteNonQueryAsync(cancel);
    }

    /// <returns>The default where no row came.</returns>
    public static async Task<T?> FirstAsync<T>(
        this Database database,
        FormattableString sql,
        Func<NpgsqlDataReader, T> read,
        CancellationToken cancel
    )
    {
        await using var command = Command(database, sql);
        await using var reader = await command.ExecuteReaderAsync(cancel);
        return await reader.ReadAsync(cancel) ? read(reader) : default;
    }

    public static T Get<T>(this NpgsqlDataReader row, string column) => row.GetFieldValue<T>(row.GetOrdinal(column));

    public static string? Text(this NpgsqlDataReader row, string column) => row[column] as string;

    private static NpgsqlCommand Command(Database database, FormattableString sql)
    {
        var command = database.Source.CreateCommand(Texts.GetOrAdd(sql.Format, Numbered, sql.ArgumentCount));
        foreach (var value in sql.GetArguments())
        {
            // A statement is prepared for one set of types, so a null has to have one too.
            command.Parameters.Add(
                value is null
                    ? new NpgsqlParameter<string?> { TypedValue = null }
                    : new NpgsqlParameter { Value = value }
            );
        }

        return command;
    }

    private static string Numbered(string format, int count) =>
        string.Format(
            CultureInfo.InvariantCulture,
            format,
            [.. Enumerable.Range(1, count).Select(number => $"${number}")]
        );
}
