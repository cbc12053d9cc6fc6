using System.Globalization;
using System.Text;
using BotPlanner.Bot.Cli;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = Console.InputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await CommandLine.RunAsync(args);

/// <summary>Undeclared, ASP.NET Core would make it public.</summary>
internal sealed partial class Program;
