using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using NodaTime;

namespace BotPlanner.Conversation.Features.Groups;

/// <summary>A member takes over from an organiser who is silent, and the organiser can take the role back.</summary>
internal static class StandIns
{
    /// <summary>On a day of the trip, an organiser who has not been heard for this long is not waited for.</summary>
    private static readonly Duration Silence = Duration.FromHours(2);
    private static readonly Duration WaitOnTheDay = Duration.FromMinutes(10);
    private static readonly Duration WaitOnTheEve = Duration.FromHours(2);
    private static readonly Duration Wait = Duration.FromHours(24);

    /// <summary>Saves a write on each of the organiser's taps.</summary>
    private static readonly Duration HeardEvery = Duration.FromMinutes(10);

    public static Reply Offer(Context context, Trip trip, Group group)
    {
        if (context.Sender is not { } sender || sender.Id == group.Organiser)
        {
            return context.Unchanged().Tell(T("You are the organiser."));
        }

        if (IsUnderWay(context, trip) && !(context.Now - group.OrganiserHeardAt < Silence))
        {
            return TakeOver(context, trip, group, sender.Id);
        }

        if (group.Takeover is { } waiting)
        {
            return context
                .Unchanged()
                .Tell(
                    T(
                        $"{group.Member(waiting.By)?.Name} has offered already, and takes over at {GroupCard.When(context, waiting.At)}."
                    )
                );
        }

        var wait = Period.DaysBetween(context.Today, trip.FirstDate) switch
        {
            <= 0 => WaitOnTheDay,
            1 => WaitOnTheEve,
            _ => Wait,
        };
        var at = Cutoff.Rounded(context.Now + wait);
        var screen = Screen
            .Of(
                Calling(group),
                T(
                    $"{sender.Name} offers to stand in for you on the trip of {trip.DateSpan}, and will from {GroupCard.When(context, at)} unless I hear from you."
                )
            )
            .WithButtons(
                trip.Button(T("I'm here"), new KeepOrganising()),
                trip.Button(T("Hand over"), new HandOver(ButtonId.Key(sender.Id)))
            );
        var reply = context.Unchanged().Save(trip.WithGroup(group with { Takeover = new(sender.Id, at) })).Send(screen);
        return context.Origin == Origin.Group ? reply : reply.Tell(T($"I have asked {group.OrganiserName}."));
    }

    public static Reply Dismiss(Context context, Trip trip, Group group) =>
        context.Sender?.Id switch
        {
            var id when id == group.Organiser => context
                .Unchanged()
                .Redraw(Screen.Of(T($"{group.OrganiserName} is here, and goes on organising."))),
            { } id when id == group.StoodInFor => Membership.Appoint(
                context,
                trip,
                group with
                {
                    OrganiserHeardAt = context.Now,
                },
                id
            ),
            _ => context.Unchanged().Tell(T("That button is for the organiser.")),
        };

    public static Reply? Settle(Context context, Trip trip, Group group) =>
        group.Takeover is { } waiting && waiting.At <= context.Now ? TakeOver(context, trip, group, waiting.By) : null;

    /// <summary>Whatever an organiser does shows that they are there.</summary>
    public static Reply Hearing(Context context, Input input, Func<Context, Reply> step)
    {
        var noted = context.Unchanged();
        foreach (var trip in input is Input.JobResult or Input.LeftChat ? [] : context.Trips)
        {
            if (
                trip.Group is { } group
                && group.Organiser == context.Sender?.Id
                && (
                    group.Takeover is not null
                    || (IsUnderWay(context.In(trip), trip) && !(context.Now - group.OrganiserHeardAt < HeardEvery))
                )
            )
            {
                noted = noted.Save(
                    trip with
                    {
                        Group = group with { Takeover = null, OrganiserHeardAt = context.Now },
                    }
                );
            }
        }

        var reply = step(context.After(noted));
        return noted
            .ChangedTrips.Where(trip => reply.ChangedTrips.All(other => other.Number != trip.Number))
            .Aggregate(reply, (all, trip) => all.Save(trip));
    }

    private static bool IsUnderWay(Context context, Trip trip) =>
        trip.FirstDate <= context.Today && context.Today <= trip.LastDate;

    private static Line Calling(Group group) => Line.Mention(group.OrganiserName, group.Organiser);

    private static Reply TakeOver(Context context, Trip trip, Group group, string member)
    {
        var first = group.StoodInFor ?? group.Organiser;
        var standing = group with
        {
            Organiser = member,
            StoodInFor = first == member ? null : first,
            Takeover = null,
            OrganiserHeardAt = context.Now,
        };
        var news = T($"{standing.OrganiserName} now stands in as organiser of the trip of {trip.DateSpan}.");
        var reply = GroupCard
            .Change(context, trip, standing)
            .Send(Screen.Of(Calling(group), news).WithButtons(Buttons.TakeBack(trip)));
        return context.Origin == Origin.Group ? reply : reply.Tell(news);
    }
}
