using BotPlanner.Planning.Travel;

namespace BotPlanner.Worker.Import;

/// <summary>The file of <c>--fares</c>, as docs/cities.md gives it.</summary>
internal static class TariffFile
{
    private const int Dearest = 10_000_000;
    private const int FurthestMetres = 100_000;

    public static Tariff Read(InputFile file)
    {
        var root = JsonField.Parse(file).Object("currency", "source", "taxi", "byStops");
        var currency = root.Required("currency");
        return new(
            currency.Text() is { Length: 3 } code && code.All(char.IsAsciiLetterUpper)
                ? code
                : throw currency.Fault("a code such as \"EUR\" is needed")
        )
        {
            Source = root["source"]?.Text(),
            Taxi = root["taxi"] is { } taxi ? MeterOf(taxi) : null,
            ByStops = [.. root["byStops"]?.Items().Select(StageFareOf) ?? []],
        };
    }

    private static Taximeter MeterOf(JsonField taxi) =>
        new(
            Amount(taxi.Object("first", "firstMetres", "each", "eachMetres", "surcharges").Required("first")),
            taxi.Required("firstMetres").Whole(0, FurthestMetres),
            Amount(taxi.Required("each")),
            taxi.Required("eachMetres").Whole(1, FurthestMetres)
        )
        {
            Surcharges =
            [
                .. taxi["surcharges"]
                    ?.Items()
                    .Select(extra => new Surcharge(
                        Amount(extra.Object("amount", "from", "to").Required("amount")),
                        Texts(extra.Required("from")),
                        extra["to"] is { } to ? Texts(to) : null
                    ))
                    ?? [],
            ],
        };

    private static StageFare StageFareOf(JsonField fare) =>
        new(
            Texts(fare.Object("lines", "prices", "countTwice").Required("lines")),
            [
                .. fare.Required("prices")
                    .Items()
                    .Select(price => new Stage(
                        price.Object("upTo", "amount").Required("upTo").Whole(1, 1000),
                        Amount(price.Required("amount"))
                    )),
            ]
        )
        {
            CountTwice = [.. fare["countTwice"]?.Items().Select(Texts) ?? []],
        };

    private static decimal Amount(JsonField amount) => (decimal)amount.Number(0, Dearest);

    private static List<string> Texts(JsonField list) => [.. list.Items().Select(item => item.Text())];
}
