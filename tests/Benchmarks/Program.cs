using System.CommandLine;
using System.Globalization;
using BotPlanner.Benchmarks;
using BotPlanner.Benchmarks.Experiments;
using BotPlanner.Benchmarks.Toptw;
using BotPlanner.Benchmarks.Travel;
using BotPlanner.Benchmarks.Weather;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
RootCommand root = new("BotPlanner's benchmarks. docs/benchmarks.md gives each one's method and latest figures.")
{
    ChatBenchmark.Command(),
    FollowableBenchmark.Command(),
    GuidebookBenchmark.Command(),
    ItineraryBenchmark.Command(),
    SentenceBenchmark.Command(),
    SpeedBenchmark.Command(),
    ScaleBenchmark.Command(),
    GroupBenchmark.Command(),
    SplitBenchmark.Command(),
    DiscordBenchmark.Command(),
    AdaptationBenchmark.Command(),
    RepairBenchmark.Command(),
    WatchBenchmark.Command(),
    ImportBenchmark.Command(),
    JourneyBenchmark.Command(),
    ReplayBenchmark.Command(),
    FaultBenchmark.Command(),
    LoadBenchmark.Command(),
    CostBenchmark.Command(),
    FairnessBenchmark.Command(),
    SampleDump.Command(),
    ConversationPicture.Command(),
    SingleCase.Command(),
    Suite.Command(),
    PaperExperiments.Command(),
};
var parsed = root.Parse(args);
var code = await parsed.InvokeAsync();
return parsed.Errors.Count > 0 ? 2 : code;
