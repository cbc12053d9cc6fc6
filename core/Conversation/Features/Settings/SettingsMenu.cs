using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Features.Settings;

/// <summary>/settings: which messages come unprompted, where directions lead, the units and the language.</summary>
internal static class SettingsMenu
{
    public static Reply Show(Context context) => context.Unchanged().Send(Draw(context.State.Preferences), Card.Menu);

    public static Reply Change(Context context, ChangeSetting intent)
    {
        var now = context.State.Preferences;
        var changed = intent switch
        {
            TurnOn(var kind) => now.With(kind, wanted: true),
            TurnOff(var kind) => now.With(kind, wanted: false),
            ChooseMapApp(var app) => now with { MapApp = app },
            ChooseNotation(var notation, var isWanted) => now with
            {
                Notations = [.. isWanted ? now.Notations.Union([notation]) : now.Notations.Except([notation])],
            },
            ChooseLanguage(var code) => now with { Language = Language.Of(code).Code },
            _ => now,
        };
        if (Refusal(context, [.. changed.Muted.Except(now.Muted)]) is { } refusal)
        {
            return refusal;
        }

        var state = context.State with { Preferences = changed };
        var reply = new Reply(state).Redraw(new Reader(state.Language).Reads(() => Draw(changed)), Card.Menu);
        if (context.Sender is not { } sender || changed.Wants(Unprompted.Danger) == now.Wants(Unprompted.Danger))
        {
            return reply;
        }

        return reply.Say(
            changed.Wants(Unprompted.Danger)
                ? T("Danger warnings are on again for this chat.")
                : T(
                    $"⚠️ {sender.Name} has turned danger warnings off for this chat. Any member can turn them back on in /settings."
                )
        );
    }

    // Warnings are the chat's, so silencing them takes a say in every trip that is still ahead.
    private static Reply? Refusal(Context context, Unprompted[] silenced)
    {
        var ahead = context.Trips.Where(trip => trip.LastDate >= context.Today).ToList();
        if (context.IsGroup && silenced.Contains(Unprompted.Danger))
        {
            return ahead.Count == 0
                ? context
                    .Unchanged()
                    .Tell(T("Only the organiser of a trip can turn danger warnings off, and no trip is ahead."))
                : FirstRefusal(context, ahead, Role.Organiser);
        }

        var concerned = context.Trips.Where(trip =>
            trip == context.TripInHand || (silenced.Contains(Unprompted.Warnings) && ahead.Contains(trip))
        );
        return FirstRefusal(context, concerned, Role.Member);
    }

    private static Reply? FirstRefusal(Context context, IEnumerable<Trip> trips, Role needed) =>
        trips.Select(trip => Roles.Refusal(context, trip, needed)).FirstOrDefault(refusal => refusal is not null);

    private static Screen Draw(Preferences preferences) =>
        Screen
            .Of([
                Line.Bold(T("Settings")),
                T(
                    $"A tick means that I send it without being asked. From {Words.Time(22 * ClockTime.Hour)} to {Words.Time(7 * ClockTime.Hour)} only danger and “Leave now” get through."
                ),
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
                            .Select(kind =>
                                Button.For(
                                    Label(kind),
                                    preferences.Wants(kind) ? new TurnOff(kind) : new TurnOn(kind),
                                    preferences.Wants(kind)
                                )
                            ),
                    ],
                    2
                )
            )
            .With(
                new Control.Choices(
                    [
                        .. Enum.GetValues<MapApp>()
                            .Select(app => Button.For(Label(app), new ChooseMapApp(app), app == preferences.MapApp)),
                    ],
                    2
                )
            )
            .With(
                new Control.Choices(
                    [
                        .. from notation in Enum.GetValues<Notation>()
                        let isOn = preferences.Notations.Contains(notation)
                        select Button.For(Label(notation), new ChooseNotation(notation, !isOn), isOn),
                    ],
                    3
                )
            )
            .With(
                new Control.Choices(
                    [
                        .. Language.All.Select(language =>
                            Button.For(
                                language.Name,
                                new ChooseLanguage(language.Code),
                                language == Reader.Current.Language
                            )
                        ),
                    ],
                    2
                )
            );

    private static string Label(Unprompted kind) =>
        kind switch
        {
            Unprompted.Danger => T("Danger warnings"),
            Unprompted.Warnings => T("Other warnings"),
            Unprompted.Rain => T("Rain ahead"),
            Unprompted.Briefing => T("Morning briefing"),
            Unprompted.Forecast => T("First forecast"),
            Unprompted.Leave => T("Leave now"),
            _ => T("Maps with a plan"),
        };

    private static string Label(Notation notation) =>
        notation switch
        {
            Notation.TwelveHours => T("12-hour clock"),
            Notation.Miles => T("Miles"),
            _ => "°F",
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
