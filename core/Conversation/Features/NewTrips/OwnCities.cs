using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Features.NewTrips;

/// <summary>The cities that a chat has made from its lists: showing them, removing one, and correcting its time zone.</summary>
internal static class OwnCities
{
    private const int LongestLabel = 30;

    public static Reply Show(Context context) =>
        context
            .Unchanged()
            .Tell(
                Screen
                    .Of([
                        Line.Bold(T("Send me your own places")),
                        T(
                            "Attach a file, or write /places and then names or map links. In a city that I know they become wishes. Elsewhere they make a city that only this chat sees."
                        ),
                        ListReport.Formats,
                        T(
                            $"Limits: {SentList.MostMegabytes} MB a file, {Rations.MostLists} lists a day, {SentList.MostOwnCities} cities of {SentList.MostPlaces} places. /forget erases them."
                        ),
                        .. Of(context)
                            .Select(city =>
                                (Line)$"📋 {Words.Name(city)} · {Words.Sights(city.Sights.Count)} · {city.Zone.Id}"
                            ),
                    ])
                    .WithButtons([
                        .. Of(context)
                            .Select(city =>
                                Button.For(
                                    $"🗑 {TypedText.Shorten(Words.Name(city), LongestLabel)}",
                                    new RemoveOwnCity(ButtonId.Key(city.Info.Id))
                                )
                            ),
                    ])
            );

    public static Reply Remove(Context context, RemoveOwnCity asked) =>
        Find(context, asked.CityKey) switch
        {
            null => Welcome.Outdated(context),
            var city when asked.IsSure => context.Unchanged().Queue(new Job.ChangeOwnCity(city.Info.Id, Zone: null)),
            var city => context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(T($"Remove “{Words.Name(city)}”? Trips that are planned there carry on."))
                        .WithButtons(Button.For(T("Yes, remove it"), asked with { IsSure = true }))
                ),
        };

    public static Reply Rezone(Context context, ChooseOwnZone asked) =>
        Find(context, asked.CityKey) is { } city
        && DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(id => ButtonId.Key(id) == asked.ZoneKey) is { } zone
            ? context.Unchanged().Queue(new Job.ChangeOwnCity(city.Info.Id, zone))
            : Welcome.Outdated(context);

    public static Reply Confirm(Context context, Job.ChangeOwnCity done)
    {
        if (done.Zone is { } zone)
        {
            return context.Unchanged().Say(T($"The time zone is now {zone}."));
        }

        bool IsThere(Draft? draft) => draft?.Answers.CityId == done.City;
        return new Reply(
            context.State with
            {
                Draft = IsThere(context.State.Draft) ? null : context.State.Draft,
                Drafts = context.State.Drafts.Where(draft => !IsThere(draft.Value)).ToDictionary(),
            }
        ).Say(T("That city is removed."));
    }

    public static int MinuteNow(Context context, DateTimeZone zone) =>
        context.Now.InZone(zone).LocalDateTime is var now ? ClockTime.MinuteOf(now, now.Date) : 0;

    public static Button ZoneButton(Context context, City city, string zone) =>
        Button.For(
            $"🕘 {Words.Time(MinuteNow(context, DateTimeZoneProviders.Tzdb[zone]))} {zone}",
            new ChooseOwnZone(ButtonId.Key(city.Info.Id), ButtonId.Key(zone))
        );

    private static IEnumerable<City> Of(Context context) => context.Offered.Where(city => city.Info.IsPrivate);

    private static City? Find(Context context, string key) =>
        Of(context).FirstOrDefault(city => ButtonId.Key(city.Info.Id) == key);
}
