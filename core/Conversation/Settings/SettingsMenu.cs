using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;

namespace BotPlanner.Conversation.Settings;

/// <summary>/settings: which messages come unprompted, and where directions lead.</summary>
internal static class SettingsMenu
{
    public const string ButtonVerb = "s";

    public static Reply Show(Context context) => context.Unchanged().Send(Draw(context.State.Preferences), Card.Menu);

    public static Reply Tap(Context context, string[] id)
    {
        var now = context.State.Preferences;
        var changed = id switch
        {
            ["on", var name] when Slug.Parse<Unprompted>(name) is { } kind => now with { Muted = [.. now.Muted.Except([kind])] },
            ["off", var name] when Slug.Parse<Unprompted>(name) is { } kind => now with { Muted = [.. now.Muted.Union([kind])] },
            ["app", var name] when Slug.Parse<MapApp>(name) is { } app => now with { MapApp = app },
            _ => now,
        };

        // Nobody outside a group's trip may silence its warnings.
        return (context.TripInHand is { } trip ? Roles.Refusal(context, trip, Role.Member) : null)
            ?? new Reply(context.State with { Preferences = changed }).Redraw(Draw(changed), Card.Menu);
    }

    private static Screen Draw(Preferences preferences) =>
        Screen
            .Of([
                Line.Bold("Settings"),
                "A tick means that I send it without being asked. From 22:00 to 07:00 only danger gets through.",
                .. preferences.Wants(Unprompted.Danger)
                    ? []
                    : (Line[])["⚠️ Danger warnings are off. Follow the local weather service yourself."],
                Line.Blank,
                "Directions open in the ticked map app. Amap works in mainland China.",
            ])
            .With(
                new Control.Choices(
                    [
                        .. Enum.GetValues<Unprompted>()
                            .Select(kind => new Button(
                                Label(kind),
                                ButtonId.Of(preferences.Wants(kind) ? "off" : "on", Slug.Of(kind)),
                                preferences.Wants(kind)
                            )),
                    ],
                    2
                )
            )
            .With(
                new Control.Choices(
                    [
                        .. Enum.GetValues<MapApp>()
                            .Select(app => new Button(Label(app), ButtonId.Of("app", Slug.Of(app)), app == preferences.MapApp)),
                    ],
                    2
                )
            )
            .Under(ButtonVerb);

    private static string Label(Unprompted kind) =>
        kind switch
        {
            Unprompted.Danger => "Danger warnings",
            Unprompted.Warnings => "Other warnings",
            Unprompted.Rain => "Rain ahead",
            Unprompted.Briefing => "Morning briefing",
            Unprompted.Forecast => "First forecast",
            _ => "Maps with a plan",
        };

    private static string Label(MapApp app) =>
        app switch
        {
            MapApp.Google => "Google Maps",
            MapApp.Apple => "Apple Maps",
            MapApp.Amap => "高德 Amap",
            _ => "OpenStreetMap",
        };
}
