using System.Globalization;
using System.Text.Json;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Chats;

/// <summary>
/// Finds the chat whose step an update is. What a member says about a group's trip in their own chat, or in a thread of its
/// channel, is a step of the group's. Locks go from there to the group, never back.
/// </summary>
internal sealed class Routing(BotPlannerDb db, CityStore cities, ChatRow here, ChatUpdate update, Instant now)
{
    private const int MostTrips = 10;

    public async Task<Turn> TurnAsync(CancellationToken cancel)
    {
        var own = new Turn(here, update.Input, update, update.ReplyTo);
        if (update.Sender is not { } sender)
        {
            return own;
        }

        if (update is { IsGroup: true, Parent: null })
        {
            var aside = update.CanWhisper
                ? null
                : await db
                    .Chats.AsNoTracking()
                    .FirstOrDefaultAsync(chat => chat.Platform == here.Platform && chat.Owner == sender.Id, cancel);
            return own with { Asker = new(sender, LocaleIn(aside), update.CanWhisper, Origin.Group, aside?.Id) };
        }

        var state = await StoredState.ReadAsync(db, here, cancel);
        var addressed = update.IsGroup ? update.Input : Invitation.Addressed(update.Input, state, now);
        var trips = InGroup.IsAboutTheTrip(addressed.AsIntent()) ? await TripsAsync(sender, cancel) : [];
        var (group, input) = await FindAsync(addressed, state, sender, trips, cancel);
        var after = update.IsGroup
            ? state
            : Invitation.After(group is null ? null : input, state, now) with
            {
                Visiting = Invitation.In(input) is null ? group?.Id : null,
            };
        if (after != state)
        {
            here.State = StoredJson.Write(after);
        }

        var others = trips.FindAll(trip => trip.Chat != (group ?? here).Id && trip.Chat != here.Id);
        return group is null
            ? own with
            {
                Asker = update.IsGroup
                    ? new(sender, update.Locale, update.CanWhisper, Origin.Group, Aside: null)
                    : null,
                Elsewhere = others,
            }
            : own with
            {
                Chat = group,
                Input = input,
                Asker = new(
                    sender,
                    LocaleIn(update.IsGroup ? null : here),
                    CanWhisper: true,
                    update.IsGroup ? Origin.Thread : Origin.OwnChat,
                    here.Id
                ),
                Elsewhere = others,
            };
    }

    private static (long Chat, Input Input)? Unwrapped(Input input)
    {
        static (long Chat, string Id)? Read(string? id) =>
            id is not null
            && IntentIds.Read(id) is InGroup(var key, var parts)
            && long.TryParse(key, CultureInfo.InvariantCulture, out var chat)
            && InGroup.Carries(IntentIds.Read(ButtonId.Of(parts)))
                ? (chat, ButtonId.Of(parts))
                : null;
        return input switch
        {
            Input.Tapped(var id) when Read(id) is var (chat, inner) => (chat, new Input.Tapped(inner)),
            Input.Typed typed when Read(typed.Under) is var (chat, inner) => (chat, typed with { Under = inner }),
            _ => null,
        };
    }

    private string? LocaleIn(ChatRow? ownChat) =>
        (ownChat is null ? null : StoredState.Read(ownChat).Preferences.Language) ?? update.Locale;

    private async Task<(ChatRow? Group, Input Input)> FindAsync(
        Input input,
        ChatState state,
        Person sender,
        List<TripElsewhere> trips,
        CancellationToken cancel
    )
    {
        if (Invitation.In(input) is var (invite, _, _))
        {
            var id = await db
                .Trips.Where(trip => trip.Invite == invite)
                .Select(trip => (long?)trip.ChatId)
                .FirstOrDefaultAsync(cancel);
            return (await LockAsync(id, member: null, cancel), input);
        }

        if (Unwrapped(input) is var (chat, inner))
        {
            return (await LockAsync(chat, sender, cancel), inner);
        }

        if (
            input is Input.Typed(not ['/', ..], null) or Input.Located
            && await LockAsync(state.Visiting, sender, cancel) is { } visited
        )
        {
            var isAsked =
                StoredState.Read(visited).Drafts.GetValueOrDefault(sender.Id) is { IsInterrupted: false } draft
                && now - draft.AskedAt <= Listening.Briefly;
            return (isAsked ? visited : null, input);
        }

        // The trip that comes first is meant, and of two that do, or for /trip, the chat's own.
        var meant = input.AsIntent() switch
        {
            GroupCommand when !update.IsGroup => trips.Where(trip => trip.Chat != here.Id),
            ShowCurrentTrip => trips.OrderByDescending(trip => trip.Chat == here.Id),
            _ when update.IsGroup => trips.OrderByDescending(trip => trip.Chat == here.Id),
            _ => trips,
        };
        return (await LockAsync(meant.FirstOrDefault()?.Chat, sender, cancel), input);
    }

    /// <param name="member">Outside a thread, they must be on one of its trips.</param>
    private async Task<ChatRow?> LockAsync(long? id, Person? member, CancellationToken cancel) =>
        id is null || id == here.Id
            ? null
            : (
                await db
                    .Chats.FromSql(
                        $"""
                        SELECT * FROM chats WHERE id = {id} AND platform = {here.Platform} AND CASE
                            WHEN {update.IsGroup} THEN address = {update.Parent}
                            WHEN {member is null} THEN true
                            ELSE EXISTS (SELECT FROM trips WHERE chat_id = chats.id AND "group" @> {Membership(
                            member
                        )}::jsonb) END
                        FOR NO KEY UPDATE
                        """
                    )
                    .ToListAsync(cancel)
            ).FirstOrDefault();

    private static string Membership(Person? member) =>
        JsonSerializer.Serialize(new { members = new[] { new { id = member?.Id } } });

    /// <summary>Those that are not over, the soonest first: this chat's, and the sender's in groups or else the channel's.</summary>
    private async Task<List<TripElsewhere>> TripsAsync(Person sender, CancellationToken cancel)
    {
        var membership = Membership(sender);
        var since = now.InUtc().Date.PlusDays(-2);
        var elsewhere = update.IsGroup
            ? from trip in db.Trips
            join chat in db.Chats on trip.ChatId equals chat.Id
            where chat.Platform == here.Platform && chat.Address == update.Parent
            select trip
            : from trip in db.Trips
            join chat in db.Chats on trip.ChatId equals chat.Id
            where
                chat.Platform == here.Platform
                && trip.Group != null
                && EF.Functions.JsonContains(trip.Group, membership)
            select trip;
        List<TripElsewhere> found = await Ahead(elsewhere, since).ToListAsync(cancel);
        if (found.Count == 0)
        {
            return found;
        }

        found.AddRange(await Ahead(db.Trips.Where(trip => trip.ChatId == here.Id), since).ToListAsync(cancel));
        var zones = (await cities.AllAsync(db, revision: null, cancel)).ToDictionary(
            city => city.Info.Id,
            city => city.Zone
        );
        LocalDate Today(TripElsewhere trip) => now.InZone(zones.GetValueOrDefault(trip.CityId, DateTimeZone.Utc)).Date;
        return
        [
            .. found
                .Where(trip => trip.LastDate >= Today(trip))
                .OrderBy(trip => LocalDate.Max(trip.FirstDate, Today(trip)))
                .ThenByDescending(trip => trip.Chat == here.Id),
        ];
    }

    private static IQueryable<TripElsewhere> Ahead(IQueryable<TripRow> trips, LocalDate since) =>
        trips
            .Where(trip => trip.Status != TripStatus.Cancelled && trip.LastDate >= since)
            .OrderBy(trip => trip.FirstDate)
            .Take(MostTrips)
            .Select(trip => new TripElsewhere(trip.ChatId, trip.Number, trip.CityId, trip.FirstDate, trip.LastDate));
}
