[assembly: AssemblyFixture(typeof(BotPlanner.EndToEnd.Postgres))]

namespace BotPlanner.EndToEnd;

public sealed class Postgres : IAsyncLifetime
{
    internal static TestPostgres Server { get; private set; }

    public async ValueTask InitializeAsync() => Server = await TestPostgres.StartAsync();

    public ValueTask DisposeAsync() => Server.DisposeAsync();
}
