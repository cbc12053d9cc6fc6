using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace BotPlanner.Migrations.Schema;

/// <inheritdoc />
internal sealed partial class Urgency : Migration
{
    /// <inheritdoc />
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.DropColumn(
            name: "warnings_seen",
            table: "chats");

        migrationBuilder.AddColumn<int>(
            name: "urgency",
            table: "outbox",
            type: "integer",
            nullable: false,
            defaultValue: 3);

        migrationBuilder.CreateIndex(
            name: "ix_trips_last_date",
            table: "trips",
            column: "last_date");
    }

    /// <inheritdoc />
    protected override void Down(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.DropIndex(
            name: "ix_trips_last_date",
            table: "trips");

        migrationBuilder.DropColumn(
            name: "urgency",
            table: "outbox");

        migrationBuilder.AddColumn<string>(
            name: "warnings_seen",
            table: "chats",
            type: "text",
            nullable: true);
    }
}
