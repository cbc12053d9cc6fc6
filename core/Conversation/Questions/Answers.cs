using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using NodaTime;

namespace BotPlanner.Conversation.Questions;

/// <summary>Where and when a day runs. Null falls back to the other days, then to the defaults.</summary>
internal sealed record DayFrame(Spot? From = null, Spot? To = null, TimeRange? Hours = null)
{
    public static readonly DayFrame Unset = new();
}

/// <summary>What the traveller has said so far.</summary>
internal sealed record Answers
{
    private const int ShortestEvening = 3 * ClockTime.Hour;

    public LocalDate? FirstDate { get; init; }
    public int? DayCount { get; init; }
    public DayFrame EveryDay { get; init; } = DayFrame.Unset;

    /// <summary>By the day's index, so that they follow the trip when its dates move.</summary>
    public IReadOnlyDictionary<int, DayFrame> SingleDays { get; init; } = new Dictionary<int, DayFrame>();
    public Wishes Wishes { get; init; } = new();
    public TripStyle Style { get; init; } = new();

    /// <summary>The frame of one day, or for null that of every day.</summary>
    public DayFrame FrameOf(int? day) => day is { } index ? SingleDays.GetValueOrDefault(index, DayFrame.Unset) : EveryDay;

    public Answers WithFrame(int? day, DayFrame frame) => day is { } index
        ? this with { SingleDays = SingleDays.Where(entry => entry.Key != index).Append(new(index, frame)).Where(entry => entry.Value != DayFrame.Unset).ToDictionary() }
        : this with { EveryDay = frame };

    public DayRequest UsualDay(City city) => new(
        FirstDate!.Value,
        EveryDay.Hours ?? DayRequest.DefaultHours,
        EveryDay.From ?? EveryDay.To ?? city.DefaultStart,
        EveryDay.To ?? EveryDay.From ?? city.DefaultStart);

    public TripRequest ToRequest(City city, LocalDateTime now)
    {
        var usual = UsualDay(city);
        List<DayRequest> days = [];
        for (var index = 0; index < DayCount; index++)
        {
            var (own, date) = (FrameOf(index), usual.Date.PlusDays(index));
            var hours = own.Hours ?? usual.Hours;
            days.Add(new(date, date == now.Date ? RestOfToday(hours, now, chosen: (own.Hours ?? EveryDay.Hours) is not null) : hours, own.From ?? usual.From, own.To ?? usual.To));

            // Whoever ends a day at a new hotel has moved there.
            if (city.Find(own.To?.Id) is { Kind: PlaceKind.Hotel })
            {
                usual = usual with { From = own.To!, To = own.To! };
            }
        }

        return new(days) { Wishes = Wishes with { MustVisit = [.. Wishes.MustVisit.Where(id => city.Find(id) is not null)] }, Style = Style };
    }

    // A plan for today starts now. A late start gets an evening, unless the traveller chose an end that is still ahead.
    private static TimeRange RestOfToday(TimeRange hours, LocalDateTime now, bool chosen)
    {
        var start = Math.Max(hours.Start, ClockTime.RoundUp(ClockTime.MinuteOf(now, now.Date), 5));
        return new(start, chosen && hours.End > start ? hours.End : Math.Max(hours.End, start + ShortestEvening));
    }
}
