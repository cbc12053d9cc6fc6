using BotPlanner.Storage;
using Microsoft.EntityFrameworkCore.Design;

namespace BotPlanner.Migrations;

/// <summary>For <c>dotnet ef migrations add</c>, which reads the model and connects to nothing.</summary>
internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<BotPlannerDb>
{
    public BotPlannerDb CreateDbContext(string[] args) => new Database("Host=127.0.0.1").Open();
}
