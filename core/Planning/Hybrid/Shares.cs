using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Hybrid;

internal static class Shares
{
    /// <summary>The plan, with what is in it for each member.</summary>
    public static Plan Add(City city, TripRequest trip, Plan plan)
    {
        var attendance = new Attendance(city, trip);
        Share ShareOf(Member member)
        {
            var seen = attendance.Seen(member, plan).Select(stop => city.Find(stop.Place?.Id)).OfType<Place>().ToList();
            return new(
                member.Name,
                [.. seen.Where(member.Wishes.Insists).Union(seen.Where(member.Wishes.Likes)).Select(city.SpotOf)],
                member.Id
            );
        }

        return plan with
        {
            Shares = [.. trip.Members.Select(ShareOf)],
        };
    }
}
