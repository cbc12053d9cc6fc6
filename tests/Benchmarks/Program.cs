using System.CommandLine;
using System.Globalization;
using BotPlanner.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
RootCommand root = new("BotPlanner's benchmarks. docs/benchmarks.md gives each one's method and latest figures.") { ChatBenchmark.Command() };
return await root.Parse(args).InvokeAsync();
