using Microsoft.EntityFrameworkCore.Migrations;
using NodaTime;

#nullable disable

namespace BotPlanner.Migrations.Schema;

    /// <inheritdoc />
    internal sealed partial class OwnCities : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<long>(
                name: "chat_id",
                table: "cities",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "sender",
                table: "cities",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "map_calls",
                columns: table => new
                {
                    day = table.Column<LocalDate>(type: "date", nullable: false),
                    searches = table.Column<int>(type: "integer", nullable: false),
                    downloads = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_map_calls", x => x.day);
                });

            migrationBuilder.CreateTable(
                name: "uploads",
                columns: table => new
                {
                    job_id = table.Column<long>(type: "bigint", nullable: false),
                    bytes = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_uploads", x => x.job_id);
                    table.ForeignKey(
                        name: "fk_uploads_pending_jobs_job_id",
                        column: x => x.job_id,
                        principalTable: "pending_jobs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_cities_chat_id",
                table: "cities",
                column: "chat_id");

            migrationBuilder.AddForeignKey(
                name: "fk_cities_chats_chat_id",
                table: "cities",
                column: "chat_id",
                principalTable: "chats",
                principalColumn: "id",
                onDelete: ReferentialAction.Cascade);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "fk_cities_chats_chat_id",
                table: "cities");

            migrationBuilder.DropTable(
                name: "map_calls");

            migrationBuilder.DropTable(
                name: "uploads");

            migrationBuilder.DropIndex(
                name: "ix_cities_chat_id",
                table: "cities");

            migrationBuilder.DropColumn(
                name: "chat_id",
                table: "cities");

            migrationBuilder.DropColumn(
                name: "sender",
                table: "cities");
        }
    }
