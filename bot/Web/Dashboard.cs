using System.Text;
using BotPlanner.Bot.Configuration;
using BotPlanner.Storage;
using BotPlanner.Storage.Jobs;
using Hangfire;
using Hangfire.Dashboard;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.Bot.Web;

/// <summary>
/// Hangfire's dashboard, read-only. A request from loopback needs the password too, since it may come through a proxy.
/// </summary>
internal static class Dashboard
{
    public static void Mount(IApplicationBuilder app, string password)
    {
        var expected = $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"admin:{password}"))}";
        app.Use(
            (http, next) =>
            {
                if (Secret.Matches(expected, http.Request.Headers.Authorization))
                {
                    return next(http);
                }

                http.Response.StatusCode = StatusCodes.Status401Unauthorized;
                http.Response.Headers.WWWAuthenticate = "Basic realm=\"BotPlanner\", charset=\"UTF-8\"";
                return Task.CompletedTask;
            }
        );
        app.UseMiddleware<AspNetCoreDashboardMiddleware>(
            app.ApplicationServices.GetRequiredService<JobQueue>().CreateStorage(Connections.Dashboard),
            new DashboardOptions
            {
                Authorization = [],
                IsReadOnlyFunc = _ => true,
                DisplayStorageConnectionString = false,
                AppPath = null,
            },
            DashboardRoutes.Routes
        );
    }
}
