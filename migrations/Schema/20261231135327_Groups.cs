using Microsoft.EntityFrameworkCore.Migrations;
using NodaTime;

#nullable disable

namespace BotPlanner.Migrations.Schema;

    /// <inheritdoc />
    internal sealed partial class Groups : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<Instant>(
                name: "wakes_at",
                table: "trips",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "ix_trips_group",
                table: "trips",
                column: "group",
                filter: "\"group\" IS NOT NULL")
                .Annotation("Npgsql:IndexMethod", "gin")
                .Annotation("Npgsql:IndexOperators", new[] { "jsonb_path_ops" });

            migrationBuilder.CreateIndex(
                name: "ix_chats_owner",
                table: "chats",
                column: "owner");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "ix_trips_group",
                table: "trips");

            migrationBuilder.DropIndex(
                name: "ix_chats_owner",
                table: "chats");

            migrationBuilder.DropColumn(
                name: "wakes_at",
                table: "trips");
        }
    }
