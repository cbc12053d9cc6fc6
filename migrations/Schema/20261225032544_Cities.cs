using Microsoft.EntityFrameworkCore.Migrations;
using NodaTime;

#nullable disable

namespace BotPlanner.Migrations.Schema;

/// <inheritdoc />
internal sealed partial class Cities : Migration
{
    /// <inheritdoc />
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.AddColumn<bool>(
            name: "removed",
            table: "cities",
            type: "boolean",
            nullable: false,
            defaultValue: false);

        migrationBuilder.AddColumn<string>(
            name: "warnings_url",
            table: "cities",
            type: "text",
            nullable: true);

        migrationBuilder.CreateTable(
            name: "city_streets",
            columns: table => new
            {
                city_id = table.Column<string>(type: "text", nullable: false),
                map = table.Column<byte[]>(type: "bytea", nullable: false),
                walks = table.Column<byte[]>(type: "bytea", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_city_streets", x => x.city_id);
            });

        migrationBuilder.CreateTable(
            name: "closures",
            columns: table => new
            {
                city_id = table.Column<string>(type: "text", nullable: false),
                place_id = table.Column<string>(type: "text", nullable: false),
                first = table.Column<LocalDate>(type: "date", nullable: false),
                last = table.Column<LocalDate>(type: "date", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_closures", x => new { x.city_id, x.place_id, x.first, x.last });
            });
    }

    /// <inheritdoc />
    protected override void Down(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.DropTable(
            name: "city_streets");

        migrationBuilder.DropTable(
            name: "closures");

        migrationBuilder.DropColumn(
            name: "removed",
            table: "cities");

        migrationBuilder.DropColumn(
            name: "warnings_url",
            table: "cities");
    }
}
