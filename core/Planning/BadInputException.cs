namespace BotPlanner.Planning;

/// <summary>A fault in what someone gave us. The message names the file, row or field, and the cause.</summary>
internal class BadInputException(string message) : Exception(message);
