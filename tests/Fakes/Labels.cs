namespace BotPlanner.Fakes;

internal static class Labels
{
    /// <summary>Tests name a button by the end of its label, which leaves out its emoji or tick.</summary>
    public static bool Fits(string label, string named) =>
        label == named || label.EndsWith(" " + named, StringComparison.Ordinal);
}
