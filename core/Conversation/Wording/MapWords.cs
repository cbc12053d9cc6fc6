namespace BotPlanner.Conversation.Wording;

/// <summary>The lettering on a day's map.</summary>
internal static class MapWords
{
    public static string Outdoors => "outdoors";
    public static string Indoors => "indoors";
    public static string Booked => "booked";
    public static string OnFoot => "on foot";
    public static string ByBus => "by bus";
    public static string CloseUp => "see above";
    public static string North => "N";

    public static string Distance(double metres) => metres < 1000 ? $"{metres:0} m" : $"{metres / 1000:0} km";
}
