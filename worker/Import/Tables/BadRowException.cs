using BotPlanner.Planning;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>A fault that concerns one row, which an import may therefore skip.</summary>
/// <param name="column">Where it concerns one cell.</param>
internal sealed class BadRowException(InputFile file, string cause, string? column = null)
    : BadInputException($"{file.Name}: {cause}")
{
    public string Cause => cause;
    public string? Column => column;
}
