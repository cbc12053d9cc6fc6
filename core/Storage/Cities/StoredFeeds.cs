using BotPlanner.Planning.Transit;
using NodaTime;

namespace BotPlanner.Storage.Cities;

/// <summary>The format of a city's timetables, in the terms of <see cref="Packing"/>. Each part's reader follows its writer.</summary>
internal static class StoredFeeds
{
    private const byte Version = 1;
    private static readonly LocalDate Epoch = new(2000, 1, 1);

    public static byte[] Write(IReadOnlyList<Feed> feeds) =>
        Packing.Pack(Version, writer => writer.List(feeds, feed => Write(writer, feed)));

    public static IReadOnlyList<Feed> Read(byte[] bytes)
    {
        using var reader = Packing.Unpack(bytes, Version);
        return reader.List(() => ReadFeed(reader));
    }

    private static void Write(BinaryWriter writer, Feed feed)
    {
        List<Label> signs =
        [
            .. feed.Patterns.SelectMany(pattern => pattern.Towards).Distinct<Label>(ReferenceEqualityComparer.Instance),
        ];
        var numbers = signs
            .Index()
            .ToDictionary<(int Index, Label Item), Label, int>(
                sign => sign.Item,
                sign => sign.Index,
                ReferenceEqualityComparer.Instance
            );
        writer.List(signs, sign => Write(writer, sign));
        writer.Write(feed.Name);
        writer.List(feed.Halts, halt => Write(writer, halt));
        writer.List(feed.Lines, line => Write(writer, line));
        writer.List(feed.Patterns, pattern => Write(writer, pattern, numbers));
        writer.List(feed.Timings, writer.Series);
        writer.List(feed.Runs, run =>
            Array.ForEach(
                [run.Pattern, run.Timing, run.Service, run.Starts, run.Until, run.Headway, run.BarsWheels ? 1 : 0],
                writer.Number
            )
        );
        writer.List(feed.Calendar.Services, service => Write(writer, service));
        writer.List(feed.ChangeRules, rule =>
            Array.ForEach([rule.From, rule.To, (int)rule.Kind, rule.Seconds], writer.Number)
        );
        writer.List(feed.Fares, fare => Write(writer, fare));
        writer.MaybeText(feed.Publisher);
    }

    private static Feed ReadFeed(BinaryReader reader)
    {
        var signs = reader.List(() => ReadLabel(reader));
        return new(
            reader.ReadString(),
            reader.List(() => ReadHalt(reader)),
            reader.List(() => ReadLine(reader)),
            reader.List(() => ReadPattern(reader, signs)),
            reader.List(reader.Series),
            reader.List(() =>
                new Run(
                    reader.Number(),
                    reader.Number(),
                    reader.Number(),
                    reader.Number(),
                    reader.Number(),
                    reader.Number()
                )
                {
                    BarsWheels = reader.Number() == 1,
                }
            ),
            new(reader.List(() => ReadService(reader)))
        )
        {
            ChangeRules = reader.List(() =>
                new ChangeRule(reader.Number(), reader.Number(), (ChangeKind)reader.Number(), reader.Number())
            ),
            Fares = reader.List(() => ReadFare(reader)),
            Publisher = reader.MaybeText(),
        };
    }

    private static void Write(BinaryWriter writer, Label label)
    {
        writer.Write(label.Local);
        writer.List([.. label.Translations ?? new Dictionary<string, string>()], name =>
            Array.ForEach([name.Key, name.Value], writer.Write)
        );
    }

    private static Label ReadLabel(BinaryReader reader) =>
        new(
            reader.ReadString(),
            reader.List(() => (reader.ReadString(), reader.ReadString())) is [_, ..] names ? names.ToDictionary() : null
        );

    private static void Write(BinaryWriter writer, Halt halt)
    {
        writer.Write(halt.Id);
        Write(writer, halt.Name);
        writer.Points([halt.Point]);
        writer.MaybeText(halt.Code);
        writer.MaybeText(halt.FareZone);
        writer.Write(halt.BarsWheels);
    }

    private static Halt ReadHalt(BinaryReader reader) =>
        new(reader.ReadString(), ReadLabel(reader), reader.Points()[0])
        {
            Code = reader.MaybeText(),
            FareZone = reader.MaybeText(),
            BarsWheels = reader.ReadBoolean(),
        };

    private static void Write(BinaryWriter writer, Line line)
    {
        writer.Write(line.Id);
        Write(writer, line.Name);
        writer.Number((int)line.Vehicle);
    }

    private static Line ReadLine(BinaryReader reader) =>
        new(reader.ReadString(), ReadLabel(reader), (Vehicle)reader.Number());

    private static void Write(BinaryWriter writer, Pattern pattern, Dictionary<Label, int> signs)
    {
        writer.Number(pattern.Line);
        writer.Series(pattern.Halts);
        writer.List(pattern.Calls, call => writer.Write((byte)call));
        writer.Series(Array.ConvertAll(pattern.Towards, sign => signs[sign]));
        writer.Points(pattern.Path);
        writer.Series(pattern.PathAt);
        writer.Write(pattern.IsInterpolated);
    }

    private static Pattern ReadPattern(BinaryReader reader, Label[] signs) =>
        new(reader.Number(), reader.Series(), reader.List(() => (Call)reader.ReadByte()))
        {
            Towards = Array.ConvertAll(reader.Series(), sign => signs[sign]),
            Path = reader.Points(),
            PathAt = reader.Series(),
            IsInterpolated = reader.ReadBoolean(),
        };

    private static void Write(BinaryWriter writer, Service service)
    {
        static int Day(LocalDate date) => Period.DaysBetween(Epoch, date);
        Array.ForEach([service.Weekdays, Day(service.First), Day(service.Last)], writer.Number);
        writer.Series([.. service.Added.Order().Select(Day)]);
        writer.Series([.. service.Removed.Order().Select(Day)]);
    }

    private static Service ReadService(BinaryReader reader) =>
        new(
            reader.Number(),
            Epoch.PlusDays(reader.Number()),
            Epoch.PlusDays(reader.Number()),
            reader.Series().Select(Epoch.PlusDays).ToHashSet(),
            reader.Series().Select(Epoch.PlusDays).ToHashSet()
        );

    private static void Write(BinaryWriter writer, Fare fare)
    {
        writer.Write(fare.Price.Amount);
        writer.Write(fare.Price.Currency);
        writer.List(fare.Rules, rule =>
        {
            writer.MaybeNumber(rule.Line);
            writer.MaybeText(rule.FromZone);
            writer.MaybeText(rule.ToZone);
        });
        writer.MaybeNumber(fare.MostChanges);
        writer.MaybeNumber(fare.Seconds);
        writer.List(fare.Zones, writer.Write);
    }

    private static Fare ReadFare(BinaryReader reader) =>
        new(
            new(reader.ReadDecimal(), reader.ReadString()),
            reader.List(() => new FareRule(reader.MaybeNumber(), reader.MaybeText(), reader.MaybeText()))
        )
        {
            MostChanges = reader.MaybeNumber(),
            Seconds = reader.MaybeNumber(),
            Zones = reader.List(reader.ReadString),
        };
}
