using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;

namespace BotPlanner.Conversation.Languages;

/// <summary>
/// Whom texts are being written for. It is ambient, as .NET's culture is, since every line depends on it.
/// </summary>
/// <param name="Cities">Plans store one name for a place. The others are found here.</param>
internal sealed record Reader(Language Language, params IReadOnlyList<City> Cities)
{
    private static readonly AsyncLocal<Reader?> Ambient = new();
    private static readonly Reader Default = new(Language.English);

    public static Reader Current => Ambient.Value ?? Default;

    public IReadOnlyList<Notation> Notations { get; init; } = [];

    public T Reads<T>(Func<T> write)
    {
        var outer = Ambient.Value;
        Ambient.Value = this;
        try
        {
            return write();
        }
        finally
        {
            Ambient.Value = outer;
        }
    }

    public Place? Find(Spot spot) =>
        Cities.Select(city => city.Find(spot.Id)).FirstOrDefault(place => place is not null && place.Name == spot.Name);
}
