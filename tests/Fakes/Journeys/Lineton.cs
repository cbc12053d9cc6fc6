using System.Collections.Immutable;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Fakes.Journeys;

/// <summary>
/// A made-up town along a meridian. On weekdays in the first half of 2027, bus 1 keeps a timetable between the hotel and
/// the museum, and tram 7 goes on to the beach every ten minutes.
/// </summary>
internal static class Lineton
{
    public const string Places = """
        id,name,kind,lat,lon,category,indoor,opening_hours,visit_min,visit_max,popularity
        inn,Inn,hotel,22.000,113,,,,,,
        kiosk,Kiosk,sight,22.007,113,landmark,false,24/7,20,20,5
        museum,Museum,sight,22.030,113,museum,true,24/7,60,60,10
        beach,Beach,sight,22.090,113,landmark,false,24/7,60,60,9
        """;

    public static readonly FeedFile Feed = new(
        new Dictionary<string, string>
        {
            ["agency.txt"] = """
            agency_name,agency_url,agency_timezone
            Lineton Transit,https://example.org,Asia/Macau
            """,
            ["stops.txt"] = """
            stop_id,stop_code,stop_name,stop_lat,stop_lon
            A,A1,Praça,22.0005,113
            K,,Kiosk Corner,22.007,113
            B,,Museum Gate,22.0300,113
            T,,Tram Halt,22.0305,113
            C,,Beach Road,22.0900,113
            """,
            ["routes.txt"] = """
            route_id,route_short_name,route_type
            bus,1,3
            tram,7,0
            """,
            ["calendar.txt"] = """
            service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
            week,1,1,1,1,1,0,0,20270101,20270630
            """,
            ["calendar_dates.txt"] = """
            service_id,date,exception_type
            week,20270401,2
            week,20270403,1
            week,20270630,2
            """,
            ["trips.txt"] = """
            route_id,service_id,trip_id,trip_headsign
            bus,week,first,Museum
            bus,week,second,Museum
            bus,week,night,Museum
            bus,week,home,Town
            tram,week,shore,Beach
            """,
            ["stop_times.txt"] = """
            trip_id,arrival_time,departure_time,stop_id,stop_sequence
            first,09:10:00,09:10:00,A,1
            first,09:12:00,09:12:00,K,2
            first,09:20:00,09:20:00,B,3
            second,09:40:00,09:40:00,A,1
            second,09:42:00,09:42:00,K,2
            second,09:50:00,09:50:00,B,3
            night,24:30:00,24:30:00,A,1
            night,24:40:00,24:40:00,B,2
            home,17:00:00,17:00:00,B,1
            home,17:10:00,17:10:00,A,2
            shore,00:00:00,00:00:00,T,1
            shore,00:15:00,00:15:00,C,2
            """,
            ["frequencies.txt"] = """
            trip_id,start_time,end_time,headway_secs
            shore,08:00:00,20:00:00,600
            """,
            ["fare_attributes.txt"] = """
            fare_id,price,currency_type,payment_method,transfers
            single,1.40,EUR,0,0
            """,
        }.ToImmutableDictionary()
    );

    public static City With(params FeedFile[] feeds) =>
        new(
            new("lineton", "Lineton", Trips.Macao.Zone, "inn"),
            Trips.CityOf(Places).Places,
            new Dictionary<LocalDate, string>()
        )
        {
            Infrastructure = Infrastructure.Of(null, [.. feeds.Select(feed => feed.Read())], null),
        };
}
