namespace BotPlanner.Storage;

/// <summary>
/// The most connections that each kind of process opens. PostgreSQL admits 100 by default, of which 3 are a
/// superuser's.
/// </summary>
internal static class Connections
{
    public const int UsualPool = 10;
    public const int Dashboard = 2;

    /// <summary>On each of two platforms, one for the lead and one to hear of new messages.</summary>
    private const int BotSessions = 4;

    /// <summary>Each idle thread listens on one. The rest fetch jobs and keep Hangfire's books.</summary>
    public static int ForHangfire(int threads) => threads + 3;

    public static int OfBot(int pool) => pool + BotSessions + Dashboard;

    public static int OfWorker(int pool, int threads) => pool + ForHangfire(threads);
}
