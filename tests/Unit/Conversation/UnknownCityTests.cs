using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Typing;

namespace BotPlanner.Unit.Conversation;

public class UnknownCityTests
{
    [Theory]
    [InlineData("Lisbon", "Lisbon|")]
    [InlineData("lisboa tomorrow 2", "lisboa|tomorrow 2")]
    [InlineData("New York 14 Mar 3", "New York|14 Mar 3")]
    [InlineData("Paris, Texas", "Paris, Texas|")]
    [InlineData("2027-03-14 for 2 in São Paulo", "São Paulo|2027-03-14 for 2")]
    [InlineData("2027-03-14 for 2 in Kyoto at Hotel Okura", "Kyoto|2027-03-14 for 2 at Hotel Okura")]
    [InlineData("3 days in Rome", "Rome|3 days")]
    [InlineData("Porto 2 days from Saturday, museums", "Porto|2 days from Saturday, museums")]
    [InlineData("京都", "京都|")]
    [InlineData("tomorrow", null)]
    [InlineData("next weekend", null)]
    [InlineData("museums and gardens", null)]
    [InlineData("with children", null)]
    [InlineData("2 days in March", null)]
    [InlineData("tomorrow 2 in Taipa", null)]
    [InlineData("at venetian", null)]
    [InlineData("Macau Tower tomorrow", null)]
    public void Only_what_can_mean_nothing_else_is_taken_for_a_city(string arguments, string? expected) =>
        Assert.Equal(
            expected,
            PlanArguments.SplitStranger(new Chat().Context, arguments) is var (name, others) ? $"{name}|{others}" : null
        );

    [Theory]
    [InlineData("Old Fort, Hill Park、Tower", "Old Fort|Hill Park|Tower")]
    [InlineData("- Fort, the old one\n2) Park", "Fort, the old one|Park")]
    [InlineData("Fort 22.1,113.5 ; -8.5, 41.2", "Fort@22.1|@-8.5")]
    [InlineData(
        "Fort\nhttps://maps.example/?q=22.1,113.5 https://maps.example/maps/place/Park/data=!3d22.2!4d113.5",
        "Fort@22.1|Park@22.2"
    )]
    [InlineData("Fort\nhttps://maps.example/short\nPark", "Fort|Park")]
    public void A_pasted_list_is_split_into_its_places(string text, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                '|',
                TypedList
                    .Read(text)
                    .Select(entry =>
                        FormattableString.Invariant($"{entry.Name}{(entry.Point is null ? "" : "@")}{entry.Point?.Lat}")
                    )
            )
        );
}
