using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Format;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Unit.Formats;

/// <summary>
/// Every name that is stored, against the committed list. Types may be renamed, so names are listed by their paths.
/// </summary>
public class ContractTests
{
    private static readonly Dictionary<Type, string> Documents = new()
    {
        [typeof(ChatState)] = "state",
        [typeof(Draft)] = "draft",
        [typeof(Answers)] = "answers",
        [typeof(TripRequest)] = "request",
        [typeof(Progress)] = "progress",
        [typeof(Group)] = "group",
        [typeof(Plan)] = "plan",
        [typeof(PlanDay)] = "day",
        [typeof(Leg)] = "leg",
        [typeof(Warning)] = "warning",
        [typeof(Change)] = "change",
        [typeof(Spot)] = "spot",
        [typeof(Wishes)] = "wishes",
        [typeof(Forecast)] = "forecast",
        [typeof(Alert)] = "alert",
        [typeof(Sky)] = "sky",
        [typeof(Job)] = "job",
        [typeof(Screen)] = "screen",
        [typeof(Mentions)] = "mentions",
        [typeof(ChatUpdate)] = "update",
    };

    [Fact]
    public void No_stored_name_is_changed_and_each_new_one_is_listed()
    {
        var file = Path.Combine(Repository.Root, "tests/Unit/Formats/contract.txt");
        var listed = File.ReadAllLines(file);
        List<string> actual =
        [
            .. Documents.SelectMany(document => Describe(document.Value, document.Key)),
            .. Columns(),
        ];

        var gone = listed.Except(actual).ToList();
        Assert.True(
            gone.Count == 0,
            $"These are stored. Keep them, or add an upgrade and raise the version:\n{string.Join('\n', gone)}"
        );
        var added = actual.Except(listed).ToList();
        Assert.True(added.Count == 0, $"Add these lines to {file}:\n{string.Join('\n', added)}");
    }

    private static IEnumerable<string> Columns()
    {
        using var db = new Database("Host=127.0.0.1").Open();
        return
        [
            .. from table in db.Model.GetEntityTypes()
            from column in table.GetProperties()
            let type = Nullable.GetUnderlyingType(column.ClrType) ?? column.ClrType
            where type.IsEnum
            from value in Enum.GetValues(type).Cast<Enum>()
            select $"column {table.GetTableName()}.{column.GetColumnName()} = {column.GetTypeMapping().Converter.ConvertToProvider(value)} ({value})",
        ];
    }

    private static IEnumerable<string> Part(string path, Type type) =>
        Documents.TryGetValue(type, out var name)
            ? [$"{path}: {name}"]
            : Describe(path, Nullable.GetUnderlyingType(type) ?? type);

    private static IEnumerable<string> Describe(string path, Type type)
    {
        var info = StoredJson.Options.GetTypeInfo(type);
        return info switch
        {
            _ when type.IsEnum => Enum.GetValues(type)
                .Cast<object>()
                .Select(value => $"{path} = {JsonSerializer.Serialize(value, type, StoredJson.Options)}"),
            { PolymorphismOptions: { } kinds } =>
            [
                .. Properties(path, info),
                .. from kind in kinds.DerivedTypes
                let name = $"{path}({kinds.TypeDiscriminatorPropertyName} {kind.TypeDiscriminator})"
                from line in Describe(name, kind.DerivedType).Prepend(name)
                where !Properties(name, info).Contains(line)
                select line,
            ],
            { Kind: JsonTypeInfoKind.Object } => Properties(path, info),
            { Kind: JsonTypeInfoKind.Enumerable } => Part($"{path}[]", info.ElementType),
            { Kind: JsonTypeInfoKind.Dictionary } => Part($"{path}[{info.KeyType.Name}]", info.ElementType),
            _ => [$"{path}: {type.Name}"],
        };
    }

    private static IEnumerable<string> Properties(string path, JsonTypeInfo info) =>
        info.Properties.SelectMany(property => Part($"{path}.{property.Name}", property.PropertyType));
}
