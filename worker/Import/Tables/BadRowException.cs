using BotPlanner.Planning;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>A fault that concerns one row, which an import may therefore skip.</summary>
internal sealed class BadRowException(InputFile file, string cause) : BadInputException($"{file.Name}: {cause}")
{
    public string Cause => cause;
}
