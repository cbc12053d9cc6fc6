using System.Text.Json.Nodes;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Bot.Cli;

/// <summary>A leg as <c>plan</c> and <c>route</c> print it. Add to it freely; rename nothing.</summary>
internal static class TravelJson
{
    public static JsonObject Of(Leg leg, City city)
    {
        var json = new JsonObject
        {
            ["mode"] = Slug.Of(leg.Main.Mode),
            ["minutes"] = leg.Minutes,
            ["metres"] = leg.Metres,
            ["estimated"] = leg.Segments.Count == 0 ? !city.Infrastructure.HasStreets : leg.IsApproximate,
        };
        if (!city.Infrastructure.IsEmpty)
        {
            json["departs"] = ClockTime.Format(leg.Departs);
            json["fare"] = (double?)leg.Fare;
            json["climb"] = leg.Climb;
            json["segments"] = new JsonArray([.. leg.Segments.Select(Of)]);
        }

        if (leg.Taxi is { } taxi)
        {
            json["taxi"] = new JsonObject { ["minutes"] = taxi.Minutes, ["fare"] = (double?)taxi.Fare };
        }

        return json;
    }

    private static JsonObject Of(Segment segment)
    {
        var json = new JsonObject
        {
            ["mode"] = segment.Ride is null ? Slug.Of(segment.Mode) : Slug.Of(segment.Ride.Line.Vehicle),
        };
        if (segment.Ride is { } ride)
        {
            json["line"] = ride.Line.Name.Local;
            json["from"] = ride.From.Id;
            json["to"] = ride.To.Id;
            json["towards"] = ride.Towards.Local;
            json["stops"] = ride.Stops;
        }

        if (segment.Mode != TravelMode.Walk)
        {
            json["wait"] = segment.Wait;
        }

        json["minutes"] = segment.Minutes;
        json["metres"] = segment.Metres;
        return json;
    }
}
