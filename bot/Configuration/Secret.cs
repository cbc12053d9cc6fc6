using System.Security.Cryptography;
using System.Text;

namespace BotPlanner.Bot.Configuration;

internal static class Secret
{
    /// <summary>Takes the same time however much of the guess is right.</summary>
    public static bool Matches(string secret, string? guess) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(secret)),
            SHA256.HashData(Encoding.UTF8.GetBytes(guess ?? ""))
        );
}
