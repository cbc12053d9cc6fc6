using System.Diagnostics;
using System.Globalization;
using BotPlanner.Storage.Postgres;

namespace BotPlanner.EndToEnd;

public sealed class PrivateDatabaseTests : IDisposable
{
    private readonly Scratch scratch = new();

    private Cluster Server => new(scratch.Folder);

    [Fact]
    public async Task Two_commands_share_one_server_and_the_last_to_leave_stops_it()
    {
        await using Child first = Chat(),
            second = Chat();
        await Wait.UntilAsync(() =>
            first.Output.Contains("Hello", StringComparison.Ordinal)
            && second.Output.Contains("Hello", StringComparison.Ordinal)
        );
        var server = ServerId();

        Assert.Equal(0, (await first.FinishAsync()).Code);
        Assert.Equal((true, server), (Server.IsRunning, ServerId()));
        second.Process.StandardInput.WriteLine("/help");
        await Wait.UntilAsync(() => second.Output.Contains("/weather", StringComparison.Ordinal));

        Assert.Equal(0, (await second.TerminateAsync()).Code);
        Assert.False(Server.IsRunning);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Answers_survive_a_kill_of_the_product_and_of_its_server(bool serverToo)
    {
        await using (var killed = await ChatAtSummaryAsync())
        {
            killed.Process.Kill();
            await killed.Process.WaitForExitAsync(TestContext.Current.CancellationToken);
        }

        if (serverToo)
        {
            KillServer();
        }

        await using var next = Chat();
        var result = await next.FinishAsync("Plan now");

        Assert.Contains("Day 2 of 2", result.Output);
        Assert.Equal((0, false), (result.Code, Server.IsRunning));
    }

    [Fact]
    public async Task A_server_killed_under_a_running_command_is_started_again()
    {
        await using var chat = await ChatAtSummaryAsync();

        KillServer();

        Assert.Contains("Day 2 of 2", (await chat.FinishAsync("Plan now")).Output);
    }

    public void Dispose()
    {
        if (Server.IsRunning)
        {
            Server.Stop();
        }

        scratch.Dispose();
    }

    private Child Chat() =>
        Child.BotPlanner(
            new Dictionary<string, string>
            {
                ["DataDirectory"] = scratch.Folder,
                ["Clock__StartAt"] = "2027-03-13T12:00Z",
            },
            "chat"
        );

    private async Task<Child> ChatAtSummaryAsync()
    {
        var chat = Chat();
        chat.Process.StandardInput.WriteLine("/plan tomorrow 2");
        await Wait.UntilAsync(() => chat.Output.Contains("Plan now]", StringComparison.Ordinal));
        return chat;
    }

    private int ServerId() =>
        int.Parse(
            File.ReadLines(Path.Combine(scratch.Folder, "postgres/data/postmaster.pid")).First(),
            CultureInfo.InvariantCulture
        );

    private void KillServer()
    {
        using var server = Process.GetProcessById(ServerId());
        server.Kill();
    }
}
