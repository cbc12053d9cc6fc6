using Microsoft.EntityFrameworkCore.Migrations;
using NodaTime;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace BotPlanner.Migrations.Schema;

/// <inheritdoc />
internal sealed partial class Resilience : Migration
{
    /// <inheritdoc />
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.AddColumn<Instant>(
            name: "asked_at",
            table: "weather_readings",
            type: "timestamp with time zone",
            nullable: false,
            defaultValueSql: "now()");

        migrationBuilder.AddColumn<Instant>(
            name: "claimed_until",
            table: "weather_readings",
            type: "timestamp with time zone",
            nullable: true);

        migrationBuilder.AddColumn<Instant>(
            name: "unreadable_since",
            table: "trips",
            type: "timestamp with time zone",
            nullable: true);

        migrationBuilder.AddColumn<Instant>(
            name: "due_at",
            table: "pending_jobs",
            type: "timestamp with time zone",
            nullable: true);

        migrationBuilder.AddColumn<int>(
            name: "failures",
            table: "pending_jobs",
            type: "integer",
            nullable: false,
            defaultValue: 0);

        migrationBuilder.AddColumn<string>(
            name: "queue",
            table: "pending_jobs",
            type: "text",
            nullable: false,
            defaultValue: "");

        migrationBuilder.AddColumn<Instant>(
            name: "queued_at",
            table: "pending_jobs",
            type: "timestamp with time zone",
            nullable: false,
            defaultValueSql: "now()");

        migrationBuilder.AddColumn<Instant>(
            name: "expires_at",
            table: "outbox",
            type: "timestamp with time zone",
            nullable: true);

        migrationBuilder.AddColumn<string>(
            name: "people",
            table: "outbox",
            type: "jsonb",
            nullable: true);

        migrationBuilder.AddColumn<string[]>(
            name: "warning_regions",
            table: "cities",
            type: "text[]",
            nullable: true);

        migrationBuilder.CreateTable(
            name: "chat_moves",
            columns: table => new
            {
                platform = table.Column<string>(type: "text", nullable: false),
                old_address = table.Column<string>(type: "text", nullable: false),
                new_address = table.Column<string>(type: "text", nullable: false),
                trip_offset = table.Column<int>(type: "integer", nullable: true)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_chat_moves", x => new { x.platform, x.old_address });
            });

        migrationBuilder.CreateTable(
            name: "heartbeats",
            columns: table => new
            {
                name = table.Column<string>(type: "text", nullable: false),
                at = table.Column<Instant>(type: "timestamp with time zone", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_heartbeats", x => x.name);
            });

        migrationBuilder.CreateTable(
            name: "inbox",
            columns: table => new
            {
                id = table.Column<long>(type: "bigint", nullable: false)
                    .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                platform = table.Column<string>(type: "text", nullable: false),
                address = table.Column<string>(type: "text", nullable: false),
                sender = table.Column<string>(type: "text", nullable: true),
                content = table.Column<string>(type: "text", nullable: false),
                failures = table.Column<int>(type: "integer", nullable: false),
                stored_at = table.Column<Instant>(type: "timestamp with time zone", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_inbox", x => x.id);
            });

        migrationBuilder.CreateTable(
            name: "weather_alerts",
            columns: table => new
            {
                provider = table.Column<string>(type: "text", nullable: false),
                id = table.Column<string>(type: "text", nullable: false),
                alert = table.Column<string>(type: "jsonb", nullable: false),
                asked_at = table.Column<Instant>(type: "timestamp with time zone", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_weather_alerts", x => new { x.provider, x.id });
            });

        migrationBuilder.CreateIndex(
            name: "ix_trips_unreadable_since",
            table: "trips",
            column: "unreadable_since",
            filter: "unreadable_since IS NOT NULL");

        migrationBuilder.CreateIndex(
            name: "ix_chat_moves_platform_new_address",
            table: "chat_moves",
            columns: new[] { "platform", "new_address" });

        migrationBuilder.CreateIndex(
            name: "ix_inbox_platform_address_id",
            table: "inbox",
            columns: new[] { "platform", "address", "id" });

        migrationBuilder.Sql(
            """
            UPDATE pending_jobs SET queued_at = touched_at, queue = CASE
                WHEN platform LIKE 'terminal-%' THEN platform
                WHEN job ->> '$type' = 'plan-trip' THEN 'plans'
                WHEN job ->> '$type' = 'draw-maps' THEN 'renders'
                ELSE 'checks' END
            FROM chats WHERE chats.id = chat_id;

            -- Notices, warnings and danger.
            UPDATE outbox SET expires_at = written_at + interval '20 minutes' WHERE urgency IN (1, 2, 4);
            """);
    }

    /// <inheritdoc />
    protected override void Down(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.DropTable(
            name: "chat_moves");

        migrationBuilder.DropTable(
            name: "heartbeats");

        migrationBuilder.DropTable(
            name: "inbox");

        migrationBuilder.DropTable(
            name: "weather_alerts");

        migrationBuilder.DropIndex(
            name: "ix_trips_unreadable_since",
            table: "trips");

        migrationBuilder.DropColumn(
            name: "asked_at",
            table: "weather_readings");

        migrationBuilder.DropColumn(
            name: "claimed_until",
            table: "weather_readings");

        migrationBuilder.DropColumn(
            name: "unreadable_since",
            table: "trips");

        migrationBuilder.DropColumn(
            name: "due_at",
            table: "pending_jobs");

        migrationBuilder.DropColumn(
            name: "failures",
            table: "pending_jobs");

        migrationBuilder.DropColumn(
            name: "queue",
            table: "pending_jobs");

        migrationBuilder.DropColumn(
            name: "queued_at",
            table: "pending_jobs");

        migrationBuilder.DropColumn(
            name: "expires_at",
            table: "outbox");

        migrationBuilder.DropColumn(
            name: "people",
            table: "outbox");

        migrationBuilder.DropColumn(
            name: "warning_regions",
            table: "cities");
    }
}
