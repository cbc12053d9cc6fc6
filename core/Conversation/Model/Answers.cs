using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>Where and when a day runs. Null falls back to the other days, then to the defaults.</summary>
internal sealed record DayFrame(Spot? From = null, Spot? To = null, TimeRange? Hours = null)
{
    public static readonly DayFrame Unset = new();
}

/// <summary>When a ferry or plane lands or leaves, or the border is crossed.</summary>
internal sealed record Passage(Spot Gateway, int Minute);

/// <summary>What the traveller has said so far.</summary>
internal sealed record Answers
{
    public string CityId { get; init; } = CityInfo.BundledId;
    public LocalDate? FirstDate { get; init; }
    public int? DayCount { get; init; }
    public DayFrame EveryDay { get; init; } = DayFrame.Unset;

    /// <summary>By the day's index, so that they follow the trip when its dates move.</summary>
    public IReadOnlyDictionary<int, DayFrame> SingleDays { get; init; } = new Dictionary<int, DayFrame>();
    public Passage? Arrival { get; init; }
    public Passage? Departure { get; init; }
    public IReadOnlyList<Booking> Bookings { get; init; } = [];
    public Wishes Wishes { get; init; } = new();
    public TripStyle Style { get; init; } = new();

    /// <summary>The places of the lists that they have sent: wishes, which give way where the days are too short.</summary>
    public IReadOnlyList<Spot> Listed { get; init; } = [];

    /// <summary>The areas that are each to have a day.</summary>
    public IReadOnlyList<string> DayIn { get; init; } = [];

    /// <summary>For the questions that follow the date.</summary>
    public LocalDate ChosenDate => FirstDate ?? throw new InvalidOperationException("No date is chosen yet.");

    /// <summary>The frame of one day, or for null that of every day.</summary>
    public DayFrame FrameOf(int? day) =>
        day is { } index ? SingleDays.GetValueOrDefault(index, DayFrame.Unset) : EveryDay;

    public Answers WithFrame(int? day, DayFrame frame) =>
        day is { } index
            ? this with
            {
                SingleDays = SingleDays
                    .Where(entry => entry.Key != index)
                    .Append(new(index, frame))
                    .Where(entry => entry.Value != DayFrame.Unset)
                    .ToDictionary(),
            }
            : this with
            {
                EveryDay = frame,
            };

    /// <summary>The same dates, hotel and bookings.</summary>
    public bool HasFrameOf(Answers other) =>
        (FirstDate, DayCount, EveryDay) == (other.FirstDate, other.DayCount, other.EveryDay)
        && Bookings.SequenceEqual(other.Bookings)
        && SingleDays.Keys.Union(other.SingleDays.Keys).All(day => FrameOf(day) == other.FrameOf(day));

    public DayRequest UsualDay(City city) =>
        new(
            ChosenDate,
            EveryDay.Hours ?? DayRequest.DefaultHours,
            EveryDay.From ?? EveryDay.To ?? city.DefaultStart,
            EveryDay.To ?? EveryDay.From ?? city.DefaultStart
        );
}
