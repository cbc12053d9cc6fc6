using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Typing;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Features.NewTrips;

/// <summary>A traveller's own places, from the file or list that they send to the trip that it is for.</summary>
internal static class SentLists
{
    private const int LinesLookedAt = 6;

    /// <summary>Several lines, of which at least two are links, points or the names of places.</summary>
    public static bool IsList(Context context, string text) =>
        text.Trim().Contains('\n', StringComparison.Ordinal)
        && TypedList.Read(text) is { Count: > 1 } entries
        && entries
            .Take(LinesLookedAt)
            .Count(entry =>
                entry.Point is not null
                || context.Offered.Any(city => city.Search.Find(entry.Name ?? "", place => place.CanBeVisited).Certain)
            ) > 1;

    public static Reply Typed(Context context, string text) => Queue(context, new(null, text, Likely(context)));

    public static Reply Fetched(Context context, Input.FetchedFile file) =>
        file.Bytes is null
            ? context.Unchanged().Tell(T("I could not fetch that file. Please send it again."))
            : Queue(context, new(TypedText.Shorten(TypedText.Clean(file.Name)), null, Likely(context)));

    public static Reply Refuse(Context context, ListFault fault, string? cause = null) =>
        context.Unchanged().Tell(ListReport.Refusal(new() { Fault = fault, Cause = cause }));

    public static Reply Arrive(Context context, SentList list)
    {
        if (context.Cities.All(city => city.Info.Id != list.CityId))
        {
            return context.Unchanged().Tell(ListReport.Refusal(list));
        }

        context = context.In(list.CityId) with
        {
            State = context.State with
            {
                HasOwnCities = context.State.HasOwnCities || list.IsOwnCity,
                CityId = list.CityId,
            },
        };
        var trip = context.TripsByRelevance.FirstOrDefault(one =>
            one.CityId == list.CityId && one.LastDate >= context.Today
        );
        var draft =
            context.State.Draft is { Amends: null } open
            && open.Answers.CityId == list.CityId
            && Listening.IsRecent(context, open)
                ? open
                : null;
        if (draft is null && trip?.Group is { } group && context.Sender is { } sender)
        {
            return Roles.Refusal(context, trip, Role.Member) ?? Suggest(context, trip, group, sender, list);
        }

        var before = draft?.Answers ?? trip?.Answers ?? new() { CityId = context.City.Info.Id };
        var after = With(before, list);
        var report = context
            .Unchanged()
            .Send(ListReport.Draw(context, list, leftOut: Wished(list).Count(place => !after.Listed.Any(place.IsAt))));
        return report.Then(
            (draft, trip) switch
            {
                (not null, _) => Interview.Ask(context, draft with { Answers = after }),
                (_, not null) => Interview.Reopen(context, trip with { Answers = after }),
                _ => Interview.Ask(context, CityQuestion.Enter(context, context.City, after, arguments: "")),
            }
        );
    }

    private static string? Likely(Context context) => context.State.Draft?.Answers.CityId ?? context.TripAhead?.CityId;

    private static Reply Queue(Context context, Job.ReadList job) =>
        Rations.Of(context) is { Lists: < Rations.MostLists } used
            ? new Reply(context.State with { Rations = used with { Lists = used.Lists + 1 } }).Queue(job)
            : context
                .Unchanged()
                .Tell(T($"A chat can send at most {Rations.MostLists} lists a day. Please send this one tomorrow."));

    // All of a private city is the traveller's own choice already.
    private static IEnumerable<Spot> Wished(SentList list) => list.IsOwnCity ? [] : list.Matched.Concat(list.Own);

    private static Answers With(Answers answers, SentList list)
    {
        var all = answers.Listed.UnionBy(Wished(list), place => (place.Id, place.Point)).ToList();
        return answers with
        {
            Listed =
            [
                .. all.Where(place => place.Id is not null).Take(SentList.MostWished),
                .. all.Where(place => place.Id is null).Take(SentList.MostPins),
            ],
            EveryDay =
                list.Hotels is [var hotel] && answers.EveryDay is { From: null, To: null }
                    ? answers.EveryDay with
                    {
                        From = hotel,
                        To = hotel,
                    }
                    : answers.EveryDay,
        };
    }

    private static Reply Suggest(Context context, Trip trip, Group group, Person sender, SentList list)
    {
        List<Suggestion> fresh = [.. Wished(list).Select(place => new Suggestion(place, [sender.Id]))];
        List<Suggestion> ideas =
        [
            .. group
                .Ideas.Concat(fresh)
                .GroupBy(
                    idea => idea.Key,
                    (_, same) => same.First() with { Backers = [.. same.SelectMany(idea => idea.Backers).Distinct()] }
                )
                .Take(Idea.MostInATrip),
        ];
        var listing = group with
        {
            Ideas = ideas,
            HasNews = group.HasNews || (trip.Status != TripStatus.Gathering && !trip.HasBegun),
        };
        var changed = trip.WithGroup(listing);
        var reply = context
            .Unchanged()
            .Save(changed)
            .Send(
                ListReport.Draw(
                    context,
                    list,
                    leftOut: fresh.Count(idea => !ideas.Exists(kept => kept.Key == idea.Key))
                )
            );
        return (
            fresh.Count == 0 ? reply : reply.Send(IdeasCard.Draw(changed, listing), Card.IdeasOf(trip))
        ).UpdateGroupCard(context, changed);
    }
}
