using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace BotPlanner.Migrations.Schema;

/// <inheritdoc />
internal sealed partial class Travel : Migration
{
    /// <inheritdoc />
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.DropColumn(
            name: "walks",
            table: "city_streets");

        migrationBuilder.AlterColumn<byte[]>(
            name: "map",
            table: "city_streets",
            type: "bytea",
            nullable: true,
            oldClrType: typeof(byte[]),
            oldType: "bytea");

        migrationBuilder.AddColumn<string>(
            name: "tariff",
            table: "city_streets",
            type: "jsonb",
            nullable: true);

        migrationBuilder.AddColumn<byte[]>(
            name: "timetables",
            table: "city_streets",
            type: "bytea",
            nullable: true);
    }

    /// <inheritdoc />
    protected override void Down(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.DropColumn(
            name: "tariff",
            table: "city_streets");

        migrationBuilder.DropColumn(
            name: "timetables",
            table: "city_streets");

        migrationBuilder.AlterColumn<byte[]>(
            name: "map",
            table: "city_streets",
            type: "bytea",
            nullable: false,
            defaultValue: Array.Empty<byte>(),
            oldClrType: typeof(byte[]),
            oldType: "bytea",
            oldNullable: true);

        migrationBuilder.AddColumn<byte[]>(
            name: "walks",
            table: "city_streets",
            type: "bytea",
            nullable: false,
            defaultValue: Array.Empty<byte>());
    }
}
