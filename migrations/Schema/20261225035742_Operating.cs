using Microsoft.EntityFrameworkCore.Migrations;
using NodaTime;

#nullable disable

namespace BotPlanner.Migrations.Schema;

/// <inheritdoc />
internal sealed partial class Operating : Migration
{
    /// <inheritdoc />
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.AddColumn<int>(
            name: "starts",
            table: "pending_jobs",
            type: "integer",
            nullable: false,
            defaultValue: 0);

        migrationBuilder.AddColumn<Instant>(
            name: "touched_at",
            table: "pending_jobs",
            type: "timestamp with time zone",
            nullable: false,
            defaultValueSql: "now()");

        migrationBuilder.AddColumn<Instant>(
            name: "written_at",
            table: "outbox",
            type: "timestamp with time zone",
            nullable: false,
            defaultValueSql: "now()");

        migrationBuilder.AddColumn<bool>(
            name: "is_forgotten",
            table: "chats",
            type: "boolean",
            nullable: false,
            defaultValue: false);

        migrationBuilder.AddColumn<string>(
            name: "owner",
            table: "chats",
            type: "text",
            nullable: true);
    }

    /// <inheritdoc />
    protected override void Down(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.DropColumn(
            name: "starts",
            table: "pending_jobs");

        migrationBuilder.DropColumn(
            name: "touched_at",
            table: "pending_jobs");

        migrationBuilder.DropColumn(
            name: "written_at",
            table: "outbox");

        migrationBuilder.DropColumn(
            name: "is_forgotten",
            table: "chats");

        migrationBuilder.DropColumn(
            name: "owner",
            table: "chats");
    }
}
