using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace BotPlanner.Migrations.Schema;

/// <inheritdoc />
internal sealed partial class Pictures : Migration
{
    /// <inheritdoc />
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.CreateTable(
            name: "pictures",
            columns: table => new
            {
                id = table.Column<Guid>(type: "uuid", nullable: false),
                chat_id = table.Column<long>(type: "bigint", nullable: false),
                bytes = table.Column<byte[]>(type: "bytea", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_pictures", x => x.id);
                table.ForeignKey(
                    name: "fk_pictures_chats_chat_id",
                    column: x => x.chat_id,
                    principalTable: "chats",
                    principalColumn: "id",
                    onDelete: ReferentialAction.Cascade);
            })
            .Annotation("Npgsql:UnloggedTable", true);

        migrationBuilder.CreateIndex(
            name: "ix_pictures_chat_id",
            table: "pictures",
            column: "chat_id");

        // They are compressed already.
        migrationBuilder.Sql("ALTER TABLE pictures ALTER COLUMN bytes SET STORAGE EXTERNAL");
    }

    /// <inheritdoc />
    protected override void Down(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.DropTable(
            name: "pictures");
    }
}
