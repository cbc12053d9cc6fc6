using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using BotPlanner.Unit.Conversation;

namespace BotPlanner.Unit.Formats;

/// <summary>
/// Buttons that the first release drew, recorded from it: one of each shape. They sit in people's chats.
/// </summary>
public class ReleasedButtonTests
{
    /// <summary>The id, its label, the role that it needed, and what it means today.</summary>
    private static readonly string[][] Drawn = Rows("format-1-buttons.tsv");

    /// <summary>The id of a question's button, the time, and the draft before and after that release took it.</summary>
    private static readonly string[][] Answered = Rows("format-1-answers.tsv");

    [Fact]
    public void Each_keeps_its_meaning_its_role_and_its_spelling() => Assert.All(Drawn, row =>
        {
            var intent = IntentIds.Read(row[0]);

            Assert.Equal(
                (row[0], row[2], row[3]),
                (IntentIds.Write(intent), $"{(intent as ForTrip)?.Intent.Role}", Meaning(intent))
            );
        });

    [Fact]
    public void Each_of_a_question_changes_the_answers_as_it_did() => Assert.All(Answered, row =>
        {
            var before = StoredJson.Read<Draft>(row[2]);
            var chat = new Chat()
                .At(row[1])
                .StoresState(StoredJson.Write(new ChatState { Draft = before, Stamp = before.Stamp }));

            var after = chat.Sends(new Input.Tapped(row[0])).Context.State.Draft;

            Assert.Equal(Outcome(StoredJson.TryRead<Draft>(row[3])), Outcome(after));
        });

    [Theory]
    [InlineData("")]
    [InlineData("t:1")]
    [InlineData("done")]
    [InlineData("t:1:t:1:show")]
    [InlineData("t:-1:show")]
    [InlineData("t:1:late:soon")]
    [InlineData("t:1:map:2027-02-30")]
    [InlineData("t:1:cancel:yes:please")]
    [InlineData("t:1:lock:abc:2")]
    [InlineData("s:on:everything")]
    public void An_id_that_nobody_drew_means_nothing(string id) => Assert.Null(IntentIds.Read(id));

    [Fact]
    public void Each_command_is_taken_by_a_feature_with_and_without_a_trip() => Assert.All(Commands.All, command =>
        {
            Assert.NotEmpty(new Chat().Types($"/{command.Name}").Screens);
            Assert.NotEmpty(ReplanningTests.Planned().At("2027-03-14T10:00").Types($"/{command.Name}").Screens);
        });

    private static string Outcome(Draft? draft) =>
        draft is null ? "" : StoredJson.Write(draft with { Stamp = 0, AskedAt = null });

    private static string Meaning(Intent intent) => (intent is ForTrip trip ? trip.Intent : intent).GetType().Name;

    private static string[][] Rows(string file) =>
        [.. File.ReadLines(Path.Combine(Repository.Root, "tests/Unit/Formats", file)).Select(line => line.Split('\t'))];
}
