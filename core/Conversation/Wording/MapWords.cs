namespace BotPlanner.Conversation.Wording;

/// <summary>The lettering on a day's map.</summary>
internal static class MapWords
{
    public static string Outdoors => T("outdoors");
    public static string Indoors => T("indoors");
    public static string Booked => T("booked");
    public static string OnFoot => T("on foot");
    public static string ByBus => T("by bus");
    public static string CloseUp => T("see above");
    public static string North => T("N");

    public static string Distance(double metres) => metres < 1000 ? $"{metres:0} m" : $"{metres / 1000:0} km";
}
