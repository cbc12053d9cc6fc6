using BotPlanner.Planning.Text;

namespace BotPlanner.Planning.Hours;

/// <summary>The words that people write in opening hours, each with the spelling that the parser knows.</summary>
internal static class HoursWords
{
    public static readonly string[] Weekdays = ["mo", "tu", "we", "th", "fr", "sa", "su"];
    public static readonly string[] Months =
    [
        "jan",
        "feb",
        "mar",
        "apr",
        "may",
        "jun",
        "jul",
        "aug",
        "sep",
        "oct",
        "nov",
        "dec",
    ];

    // Abbreviations that mean different days in different languages, such as "ma", are left out.
    private static readonly string[] Synonyms =
    [
        "mo m mon monday mondays montag lun lundi lunes lunedi seg segunda пн",
        "tu tue tues tuesday tuesdays di dienstag mardi martes martedi ter terca вт",
        "we w wed weds wednesday wednesdays mi mittwoch mer mercredi mie miercoles mercoledi qua quarta ср",
        "th thu thur thurs thursday thursdays do donnerstag jeu jeudi jue jueves gio giovedi qui quinta чт",
        "fr f fri friday fridays freitag ven vendredi vie viernes venerdi sex sexta пт",
        "sa sat saturday saturdays samstag sam samedi sab sabado sabados sabato сб",
        "su sun sunday sundays so sonntag dim dimanche dom domingo domingos domenica вс",
        "jan january",
        "feb february",
        "mar march",
        "apr april",
        "jun june",
        "jul july",
        "aug august",
        "sep sept september",
        "oct october okt",
        "nov november",
        "dec december dez",
        "- to till til until through thru bis a as au ate",
        ", and und et e y",
        "off closed close geschlossen ferme cerrado fechado encerrado chiuso выходной",
        "daily everyday taglich diariamente ежедневно",
        "weekdays weekday",
        "weekends weekend",
        "ph holidays holiday feiertags feriados",
        "noon midday",
        "except excluding excl",
    ];

    private static readonly HashSet<string> Fillers =
    [
        "on",
        "from",
        "de",
        "das",
        "von",
        "uhr",
        "hrs",
        "feira",
        "public",
        "bank",
    ];

    private static readonly Dictionary<string, string> Canonical = Synonyms
        .Select(line => line.Split(' '))
        .SelectMany(words => words.Skip(1).Select(word => (word, words[0])))
        .ToDictionary();

    /// <returns>Null for a word that adds nothing.</returns>
    public static string? Of(string word) =>
        string.Concat(SearchText.Words(word)) is var plain && Fillers.Contains(plain)
            ? null
            : Canonical.GetValueOrDefault(plain, plain);
}
