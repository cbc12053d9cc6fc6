using BotPlanner.Planning.Hours;

namespace BotPlanner.Planning.Places;

/// <summary>
/// What is typical of a category, for whatever a table does not say. The values are model-labelled estimates.
/// </summary>
internal sealed record CategoryProfile(OpeningHours Hours, bool Indoor, int VisitMin, int VisitMax)
{
    public const string DefaultCategory = "attraction";

    private static readonly Dictionary<string, CategoryProfile> Known = new()
    {
        [DefaultCategory] = Outdoors("10:00-18:00", 30, 60) with { ChildAppeal = 1.4 },
        ["museum"] = Indoors("10:00-17:00", 45, 90),
        ["gallery"] = Indoors("10:00-18:00", 30, 60),
        ["church"] = Indoors("09:00-17:00", 15, 30) with { ChildAppeal = 0.7 },
        ["temple"] = Indoors("08:00-17:00", 15, 30) with { ChildAppeal = 0.7 },
        ["mosque"] = Indoors("09:00-17:00", 15, 30) with { ChildAppeal = 0.7 },
        ["synagogue"] = Indoors("10:00-17:00", 15, 30) with { ChildAppeal = 0.7 },
        ["cathedral"] = Indoors("09:00-17:00", 25, 45) with { ChildAppeal = 0.7 },
        ["palace"] = Indoors("10:00-17:00", 45, 90),
        ["castle"] = Outdoors("10:00-17:00", 45, 90) with { ChildAppeal = 1.4 },
        ["aquarium"] = Indoors("10:00-18:00", 60, 120) with { ChildAppeal = 2 },
        ["theatre"] = Indoors("10:00-18:00", 15, 30),
        ["monument"] = Outdoors("24/7", 10, 20),
        ["bridge"] = Outdoors("24/7", 15, 30),
        ["station"] = Indoors("06:00-23:00", 10, 20),
        ["resort"] = Indoors("10:00-23:00", 45, 90),
        ["entertainment"] = Indoors("12:00-19:00", 60, 120) with { ChildAppeal = 1.8 },
        ["shopping"] = Indoors("10:00-20:00", 30, 60),
        ["market"] = Outdoors("08:00-18:00", 30, 60),
        ["landmark"] = Outdoors("09:00-18:00", 15, 40),
        ["viewpoint"] = Outdoors("07:00-22:00", 15, 30),
        ["street"] = Outdoors("24/7", 20, 45),
        ["square"] = Outdoors("24/7", 10, 25),
        ["park"] = Outdoors("06:00-22:00", 30, 60) with { NeedsDaylight = true, ChildAppeal = 1.6 },
        ["trail"] = Outdoors("06:00-20:00", 45, 90) with { NeedsDaylight = true },
        ["garden"] = Outdoors("07:00-22:00", 20, 45) with { NeedsDaylight = true, ChildAppeal = 1.3 },
        ["beach"] = Outdoors("24/7", 45, 120) with { NeedsDaylight = true, ChildAppeal = 1.8 },
        ["zoo"] = Outdoors("10:00-17:00", 90, 180) with { ChildAppeal = 2 },
        ["theme-park"] = Outdoors("10:00-18:00", 120, 240) with { ChildAppeal = 2 },
        ["bar"] = Indoors("17:00-24:00", 30, 40),
        ["restaurant"] = Indoors("11:30-15:00,17:30-22:00", 45, 75),
        ["cafe"] = Indoors("09:00-18:00", 20, 40),
        ["bakery"] = Indoors("09:00-18:00", 15, 30),
        ["ferry"] = Gateway(arrival: 30, departure: 45) with { HolidayQueue = 5 },
        ["border"] = Gateway(arrival: 30, departure: 30) with { HolidayQueue = 15 },
        ["airport"] = Gateway(arrival: 45, departure: 120),
    };

    /// <summary>Other words for the known categories, as tables and sights' names have them.</summary>
    private static readonly Dictionary<string, string> Kin = new[]
    {
        "museum museu museo musee muzeum",
        "gallery galerie galeria",
        "church chapel basilica abbey igreja iglesia eglise kirche gereja worship ibadah",
        "cathedral catedral cathedrale",
        "mosque masjid",
        "temple shrine vihara",
        "palace palacio palais palazzo mansion",
        "castle castelo castillo fort fortress",
        "theatre theater teatro opera",
        "shopping mall shop perbelanjaan",
        "market mercado markt pasar",
        "park parque nature alam",
        "garden jardim jardin",
        "beach praia playa pantai bahari",
        "square plaza praca piazza",
        "monument memorial statue",
        "landmark historical historic structure",
        "viewpoint lookout miradouro",
        "bar pub nightlife",
    }
        .Select(line => line.Split(' '))
        .SelectMany(words => words.Skip(1).Select(word => (word, words[0])))
        .ToDictionary();

    public bool NeedsDaylight { get; init; }

    /// <summary>How much more, or less, it is worth with children.</summary>
    public double ChildAppeal { get; init; } = 1;

    /// <summary>For a way into the city, the minutes that formalities take on arriving and on leaving.</summary>
    public (int Arrival, int Departure) Formalities { get; init; }

    /// <summary>The minutes that a busy day adds to them.</summary>
    public int HolidayQueue { get; init; }

    public static IEnumerable<string> Categories => Known.Keys;

    /// <summary>
    /// The list of categories is open: <c>taoist-temple</c> takes after <c>temple</c>, and a stranger after the
    /// default.
    /// </summary>
    public static CategoryProfile Of(string category) =>
        Known.GetValueOrDefault(category) ?? Known[KnownIn(category.Split('-').Reverse()) ?? DefaultCategory];

    public static bool IsWorship(string category) => category is "church" or "temple" or "mosque" or "synagogue";

    /// <summary>The first of the words that names a known category.</summary>
    public static string? KnownIn(IEnumerable<string> words) =>
        words
            .SelectMany(word =>
                new[] { word, word.TrimEnd('s'), word.EndsWith("es", StringComparison.Ordinal) ? word[..^2] : word }
            )
            .Select(word => Kin.GetValueOrDefault(word, word))
            .FirstOrDefault(Known.ContainsKey);

    private static CategoryProfile Gateway(int arrival, int departure) =>
        Indoors("24/7", 10, 20) with
        {
            Formalities = (arrival, departure),
        };

    private static CategoryProfile Indoors(string hours, int min, int max) =>
        new(OpeningHours.Parse(hours), true, min, max);

    private static CategoryProfile Outdoors(string hours, int min, int max) =>
        new(OpeningHours.Parse(hours), false, min, max);
}
