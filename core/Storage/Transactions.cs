using System.Transactions;

namespace BotPlanner.Storage;

internal static class Transactions
{
    /// <summary>An ambient transaction, because Hangfire joins no other kind.</summary>
    public static TransactionScope Begin() =>
        new(
            TransactionScopeOption.Required,
            new TransactionOptions { IsolationLevel = IsolationLevel.ReadCommitted },
            TransactionScopeAsyncFlowOption.Enabled
        );
}
