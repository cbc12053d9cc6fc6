using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;

namespace BotPlanner.Conversation.Settings;

/// <summary>/settings: which messages come unprompted, where directions lead, and the language.</summary>
internal static class SettingsMenu
{
    public const string ButtonVerb = "s";
    public const string LanguageVerb = "language";

    public static Reply Show(Context context) => context.Unchanged().Send(Draw(context.State.Preferences), Card.Menu);

    public static Reply Tap(Context context, string[] id)
    {
        var now = context.State.Preferences;
        var changed = id switch
        {
            ["on", var name] when Slug.Parse<Unprompted>(name) is { } kind => now with { Muted = [.. now.Muted.Except([kind])] },
            ["off", var name] when Slug.Parse<Unprompted>(name) is { } kind => now with { Muted = [.. now.Muted.Union([kind])] },
            ["app", var name] when Slug.Parse<MapApp>(name) is { } app => now with { MapApp = app },
            [LanguageVerb, var code] => now with { Language = Language.Of(code).Code },
            _ => now,
        };

        var state = context.State with { Preferences = changed };

        // Nobody outside a group's trip may silence its warnings.
        var silenced = changed.Muted.Except(now.Muted).Any(kind => kind is Unprompted.Danger or Unprompted.Warnings);
        var concerned = context.Trips.Where(trip => trip == context.TripInHand || (silenced && trip.LastDate >= context.Today));
        return concerned.Select(trip => Roles.Refusal(context, trip, Role.Member)).FirstOrDefault(refusal => refusal is not null)
            ?? new Reply(state).Redraw(new Reader(state.Language).Reads(() => Draw(changed)), Card.Menu);
    }

    private static Screen Draw(Preferences preferences) =>
        Screen
            .Of([
                Line.Bold(T("Settings")),
                T("A tick means that I send it without being asked. From 22:00 to 07:00 only danger gets through."),
                .. preferences.Wants(Unprompted.Danger)
                    ? []
                    : (Line[])[T("⚠️ Danger warnings are off. Follow the local weather service yourself.")],
                Line.Blank,
                T("Directions open in the ticked map app. Amap works in mainland China."),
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
            .With(
                new Control.Choices(
                    [
                        .. Language.All.Select(language => new Button(
                            language.Name,
                            ButtonId.Of(LanguageVerb, language.Code),
                            language == Reader.Current.Language
                        )),
                    ],
                    2
                )
            )
            .Under(ButtonVerb);

    private static string Label(Unprompted kind) =>
        kind switch
        {
            Unprompted.Danger => T("Danger warnings"),
            Unprompted.Warnings => T("Other warnings"),
            Unprompted.Rain => T("Rain ahead"),
            Unprompted.Briefing => T("Morning briefing"),
            Unprompted.Forecast => T("First forecast"),
            _ => T("Maps with a plan"),
        };

    private static string Label(MapApp app) =>
        app switch
        {
            MapApp.Google => T("Google Maps"),
            MapApp.Apple => T("Apple Maps"),
            MapApp.Amap => "高德 Amap",
            _ => "OpenStreetMap",
        };
}
