using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Features.Surroundings;

/// <summary>/weather: now, then the trip's days, or without a trip the next three.</summary>
internal static class WeatherReport
{
    public static Reply Ask(Context context, string city) =>
        (
            context.CityNamed(city)
            ?? context.OwnCityLike(city)
            ?? (
                context.TripInHand is not null || context.State.CityId is not null || context.Offered.Count < 2
                    ? context.City
                    : null
            )
        )
            is { } known
            ? context.Unchanged().Queue(new Job.ReportWeather(known.Info.Id))
            : context
                .Unchanged()
                .Send(
                    Screen
                        .Of(T("The weather where?"))
                        .With(
                            new Control.Choices(
                                [
                                    .. context
                                        .Offered.Take(CityQuestion.MostOffered)
                                        .Select(one => Button.For(Words.Name(one), new ShowWeather(one.Info.Id))),
                                ],
                                2
                            )
                        )
                );

    public static Reply Show(Context context, Forecast forecast, LocalDate? asked)
    {
        var outlooks = Days(context, asked)
            .Select(day => (day.Date, Outlook: DayOutlook.Of(forecast, context.City.Zone, day.Date, day.Hours)))
            .ToList();
        var known = outlooks.FindLastIndex(day => day.Outlook.IsKnown) + 1;
        List<Line> lines =
        [
            Line.Bold(T($"Weather in {Words.Name(context.City)}")),
            .. NextStopCard.WeatherLines(forecast.At(context.Now)),
            Line.Blank,
        ];
        foreach (var (date, outlook) in outlooks.Take(known))
        {
            lines.AddRange([
                Line.Bold(Words.Date(date)) + $" {WeatherWords.Day(outlook)}",
                .. WeatherWords.Alerts(outlook),
            ]);
        }

        if (known < outlooks.Count)
        {
            lines.Add(
                Line.Bold(Words.Dates(outlooks[known].Date, outlooks[^1].Date))
                    + $" {WeatherWords.Day(outlooks[known].Outlook)}"
            );
        }

        lines.Add(Line.Blank);
        if (forecast.Alerts is null)
        {
            lines.Add(T("Official alerts are unavailable, so check the local weather service."));
        }

        if (WeatherWords.Credit(forecast.Source) is { } credit)
        {
            lines.Add(
                credit + (forecast.Source == ForecastSource.OpenMeteo ? T(" (CC BY 4.0, non-commercial use)") : "")
            );
        }

        return context.Unchanged().Send(SafetyWords.Heading(context, Screen.Of(lines)));
    }

    private static IEnumerable<(LocalDate Date, TimeRange Hours)> Days(Context context, LocalDate? asked)
    {
        var minute = ClockTime.MinuteOf(context.LocalNow, context.Today) / ClockTime.Hour * ClockTime.Hour;
        var days =
            context.TripInHand is { } trip && trip.CityId == context.City.Info.Id && trip.LastDate >= context.Today
                ? trip.Request.Days.Where(day => day.Date >= context.Today).Select(day => (day.Date, day.Hours))
                : Enumerable
                    .Range(0, 3)
                    .Select(ahead => (Date: context.Today.PlusDays(ahead), Hours: DayRequest.DefaultHours));
        days = asked is { } only
            ? days.Where(day => day.Date == only).DefaultIfEmpty((Date: only, Hours: DayRequest.DefaultHours))
            : days;
        return days.Select(day =>
            day.Date == context.Today
                ? (
                    day.Date,
                    new(Math.Max(day.Hours.Start, minute), minute < day.Hours.End ? day.Hours.End : ClockTime.Day)
                )
                : day
        );
    }
}
