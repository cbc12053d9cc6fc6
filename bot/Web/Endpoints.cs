using System.Net;
using System.Net.Sockets;
using BotPlanner.Bot.Configuration;
using BotPlanner.Bot.Delivery;
using BotPlanner.Bot.Telegram;
using BotPlanner.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace BotPlanner.Bot.Web;

/// <summary>Every route of <c>serve</c>.</summary>
internal sealed class Endpoints(WebSettings settings) : IStartupFilter
{
    private const string Live = "live";
    private const string Ready = "ready";

    public static void AddTo(WebApplicationBuilder builder, WebSettings settings, bool works)
    {
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = 1 << 20)
            .UseUrls(settings.Urls is [] ? [WebSettings.DefaultUrl] : settings.Urls);
        if (settings.Urls is [])
        {
            builder.WebHost.UseSockets(sockets => sockets.CreateBoundListenSocket = BindOrAnyPort);
        }

        builder
            .Services.AddSingleton(settings)
            .AddSingleton<ListenerHealth>()
            .AddSingleton<Backlog>()
            .AddSingleton<IStartupFilter, Endpoints>()
            .AddHealthChecks()
            .AddCheck<ListenerHealth>("listeners", tags: [Live, Ready])
            .AddTypeActivatedCheck<QueueHealth>("queue", null, [Ready], true)
            .AddTypeActivatedCheck<QueueHealth>("worker", null, works ? [Live] : [], false);

        // HTTP clients are not instrumented, since their URLs hold tokens and locations.
        var telemetry = builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(Telemetry.Name))
            .WithMetrics(metrics =>
                metrics
                    .AddMeter(Telemetry.Name)
                    .AddInstrumentation(services => services.GetRequiredService<Backlog>())
                    .AddRuntimeInstrumentation()
                    .AddPrometheusExporter()
            );
        if (settings.Collector is not null)
        {
            // Logs stay on standard error, where secrets are blanked.
            telemetry
                .WithTracing(traces => traces.AddSource(Telemetry.Name).AddOtlpExporter())
                .WithMetrics(metrics => metrics.AddOtlpExporter());
        }
    }

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
        {
            foreach (var tag in new[] { Live, Ready })
            {
                app.UseHealthChecks(
                    $"/health/{tag}",
                    new Microsoft.AspNetCore.Diagnostics.HealthChecks.HealthCheckOptions
                    {
                        Predicate = check => check.Tags.Contains(tag),
                        ResponseWriter = ReportAsync,
                    }
                );
            }

            app.UseOpenTelemetryPrometheusScrapingEndpoint();
            if (settings.DashboardPassword is { } password)
            {
                app.Map("/hangfire", dashboard => Dashboard.Mount(dashboard, password));
            }

            if (app.ApplicationServices.GetService<TelegramWebhook>() is { } webhook)
            {
                app.Map("/telegram", telegram => telegram.Run(webhook.TakeAsync));
            }

            next(app);
        };

    private static Task ReportAsync(HttpContext http, HealthReport report) =>
        http.Response.WriteAsync(
            string.Join(
                "; ",
                report.Entries.Values.Select(entry => entry.Description).OfType<string>().DefaultIfEmpty("ok")
            ) + "\n"
        );

    // Several processes on one machine must start without further settings.
    private static Socket BindOrAnyPort(EndPoint wanted)
    {
        try
        {
            return SocketTransportOptions.CreateDefaultBoundListenSocket(wanted);
        }
        catch (SocketException)
        {
            return SocketTransportOptions.CreateDefaultBoundListenSocket(new IPEndPoint(IPAddress.Loopback, 0));
        }
    }
}
