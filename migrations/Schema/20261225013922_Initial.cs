using Microsoft.EntityFrameworkCore.Migrations;
using NodaTime;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace BotPlanner.Migrations.Schema;

/// <inheritdoc />
internal sealed partial class Initial : Migration
{
    /// <inheritdoc />
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.CreateTable(
            name: "chats",
            columns: table => new
            {
                id = table.Column<long>(type: "bigint", nullable: false)
                    .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                platform = table.Column<string>(type: "text", nullable: false),
                address = table.Column<string>(type: "text", nullable: false),
                state = table.Column<string>(type: "jsonb", nullable: false),
                active_at = table.Column<Instant>(type: "timestamp with time zone", nullable: false),
                warnings_seen = table.Column<string>(type: "text", nullable: true)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_chats", x => x.id);
            });

        migrationBuilder.CreateTable(
            name: "cities",
            columns: table => new
            {
                id = table.Column<string>(type: "text", nullable: false),
                name = table.Column<string>(type: "text", nullable: false),
                zone = table.Column<string>(type: "text", nullable: false),
                default_start = table.Column<string>(type: "text", nullable: true),
                language = table.Column<string>(type: "text", nullable: true),
                bundled = table.Column<bool>(type: "boolean", nullable: false),
                revision = table.Column<Guid>(type: "uuid", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_cities", x => x.id);
            });

        migrationBuilder.CreateTable(
            name: "seeds",
            columns: table => new
            {
                city_id = table.Column<string>(type: "text", nullable: false),
                fingerprint = table.Column<string>(type: "text", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_seeds", x => x.city_id);
            });

        migrationBuilder.CreateTable(
            name: "seen_updates",
            columns: table => new
            {
                key = table.Column<string>(type: "text", nullable: false),
                seen_at = table.Column<Instant>(type: "timestamp with time zone", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_seen_updates", x => x.key);
            });

        migrationBuilder.CreateTable(
            name: "weather_calls",
            columns: table => new
            {
                day = table.Column<LocalDate>(type: "date", nullable: false),
                calls = table.Column<int>(type: "integer", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_weather_calls", x => x.day);
            });

        migrationBuilder.CreateTable(
            name: "weather_keys",
            columns: table => new
            {
                key_hash = table.Column<string>(type: "text", nullable: false),
                product = table.Column<string>(type: "text", nullable: false),
                checked_at = table.Column<Instant>(type: "timestamp with time zone", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_weather_keys", x => x.key_hash);
            });

        migrationBuilder.CreateTable(
            name: "weather_readings",
            columns: table => new
            {
                city_id = table.Column<string>(type: "text", nullable: false),
                provider = table.Column<string>(type: "text", nullable: false),
                scope = table.Column<string>(type: "text", nullable: false),
                forecast = table.Column<string>(type: "jsonb", nullable: true),
                failed_at = table.Column<Instant>(type: "timestamp with time zone", nullable: true)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_weather_readings", x => new { x.city_id, x.provider, x.scope });
            });

        migrationBuilder.CreateTable(
            name: "live_cards",
            columns: table => new
            {
                chat_id = table.Column<long>(type: "bigint", nullable: false),
                card = table.Column<string>(type: "text", nullable: false),
                message_id = table.Column<string>(type: "text", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_live_cards", x => new { x.chat_id, x.card });
                table.ForeignKey(
                    name: "fk_live_cards_chats_chat_id",
                    column: x => x.chat_id,
                    principalTable: "chats",
                    principalColumn: "id",
                    onDelete: ReferentialAction.Cascade);
            });

        migrationBuilder.CreateTable(
            name: "outbox",
            columns: table => new
            {
                id = table.Column<long>(type: "bigint", nullable: false)
                    .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                chat_id = table.Column<long>(type: "bigint", nullable: false),
                screen = table.Column<string>(type: "jsonb", nullable: false),
                replaces = table.Column<string>(type: "text", nullable: true),
                card = table.Column<string>(type: "text", nullable: true),
                is_private = table.Column<bool>(type: "boolean", nullable: false),
                reply_to = table.Column<string>(type: "text", nullable: true),
                is_first_reply = table.Column<bool>(type: "boolean", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_outbox", x => x.id);
                table.ForeignKey(
                    name: "fk_outbox_chats_chat_id",
                    column: x => x.chat_id,
                    principalTable: "chats",
                    principalColumn: "id",
                    onDelete: ReferentialAction.Cascade);
            });

        migrationBuilder.CreateTable(
            name: "pending_jobs",
            columns: table => new
            {
                id = table.Column<long>(type: "bigint", nullable: false)
                    .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                chat_id = table.Column<long>(type: "bigint", nullable: false),
                job = table.Column<string>(type: "jsonb", nullable: false),
                reply_to = table.Column<string>(type: "text", nullable: true),
                is_first_reply = table.Column<bool>(type: "boolean", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_pending_jobs", x => x.id);
                table.ForeignKey(
                    name: "fk_pending_jobs_chats_chat_id",
                    column: x => x.chat_id,
                    principalTable: "chats",
                    principalColumn: "id",
                    onDelete: ReferentialAction.Cascade);
            });

        migrationBuilder.CreateTable(
            name: "trips",
            columns: table => new
            {
                id = table.Column<long>(type: "bigint", nullable: false)
                    .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                chat_id = table.Column<long>(type: "bigint", nullable: false),
                number = table.Column<int>(type: "integer", nullable: false),
                city_id = table.Column<string>(type: "text", nullable: false),
                status = table.Column<string>(type: "text", nullable: false),
                first_date = table.Column<LocalDate>(type: "date", nullable: false),
                last_date = table.Column<LocalDate>(type: "date", nullable: false),
                answers = table.Column<string>(type: "jsonb", nullable: false),
                request = table.Column<string>(type: "jsonb", nullable: false),
                seed = table.Column<int>(type: "integer", nullable: false),
                revision = table.Column<int>(type: "integer", nullable: false),
                forecast = table.Column<string>(type: "jsonb", nullable: true),
                plan_version = table.Column<int>(type: "integer", nullable: false),
                progress = table.Column<string>(type: "jsonb", nullable: false),
                group = table.Column<string>(type: "jsonb", nullable: true),
                invite = table.Column<string>(type: "text", nullable: true)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_trips", x => x.id);
                table.ForeignKey(
                    name: "fk_trips_chats_chat_id",
                    column: x => x.chat_id,
                    principalTable: "chats",
                    principalColumn: "id",
                    onDelete: ReferentialAction.Cascade);
            });

        migrationBuilder.CreateTable(
            name: "holidays",
            columns: table => new
            {
                city_id = table.Column<string>(type: "text", nullable: false),
                date = table.Column<LocalDate>(type: "date", nullable: false),
                name = table.Column<string>(type: "text", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_holidays", x => new { x.city_id, x.date });
                table.ForeignKey(
                    name: "fk_holidays_cities_city_id",
                    column: x => x.city_id,
                    principalTable: "cities",
                    principalColumn: "id",
                    onDelete: ReferentialAction.Cascade);
            });

        migrationBuilder.CreateTable(
            name: "places",
            columns: table => new
            {
                city_id = table.Column<string>(type: "text", nullable: false),
                id = table.Column<string>(type: "text", nullable: false),
                kind = table.Column<string>(type: "text", nullable: false),
                name = table.Column<string>(type: "text", nullable: false),
                names = table.Column<string>(type: "jsonb", nullable: false),
                aliases = table.Column<string[]>(type: "text[]", nullable: false),
                category = table.Column<string>(type: "text", nullable: false),
                area = table.Column<string>(type: "text", nullable: false),
                lat = table.Column<double>(type: "double precision", nullable: false),
                lon = table.Column<double>(type: "double precision", nullable: false),
                indoor = table.Column<bool>(type: "boolean", nullable: false),
                opening_hours = table.Column<string>(type: "text", nullable: true),
                hours_source = table.Column<string>(type: "text", nullable: true),
                last_entry_minutes = table.Column<int>(type: "integer", nullable: false),
                visit_min = table.Column<int>(type: "integer", nullable: false),
                visit_max = table.Column<int>(type: "integer", nullable: false),
                popularity = table.Column<int>(type: "integer", nullable: false),
                reviews = table.Column<int>(type: "integer", nullable: true),
                part_of = table.Column<string>(type: "text", nullable: true),
                best_time = table.Column<string>(type: "text", nullable: true),
                wheelchair = table.Column<string>(type: "text", nullable: true),
                ticket = table.Column<string>(type: "text", nullable: true),
                min_age = table.Column<int>(type: "integer", nullable: true),
                source = table.Column<string>(type: "text", nullable: true)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_places", x => new { x.city_id, x.id });
                table.ForeignKey(
                    name: "fk_places_cities_city_id",
                    column: x => x.city_id,
                    principalTable: "cities",
                    principalColumn: "id",
                    onDelete: ReferentialAction.Cascade);
            });

        migrationBuilder.CreateTable(
            name: "plans",
            columns: table => new
            {
                trip_id = table.Column<long>(type: "bigint", nullable: false),
                version = table.Column<int>(type: "integer", nullable: false),
                plan = table.Column<string>(type: "jsonb", nullable: false)
            },
            constraints: table =>
            {
                table.PrimaryKey("pk_plans", x => new { x.trip_id, x.version });
                table.ForeignKey(
                    name: "fk_plans_trips_trip_id",
                    column: x => x.trip_id,
                    principalTable: "trips",
                    principalColumn: "id",
                    onDelete: ReferentialAction.Cascade);
            });

        migrationBuilder.CreateIndex(
            name: "ix_chats_platform_address",
            table: "chats",
            columns: new[] { "platform", "address" },
            unique: true);

        migrationBuilder.CreateIndex(
            name: "ix_outbox_chat_id",
            table: "outbox",
            column: "chat_id");

        migrationBuilder.CreateIndex(
            name: "ix_pending_jobs_chat_id",
            table: "pending_jobs",
            column: "chat_id");

        migrationBuilder.CreateIndex(
            name: "ix_trips_chat_id_number",
            table: "trips",
            columns: new[] { "chat_id", "number" },
            unique: true);

        migrationBuilder.CreateIndex(
            name: "ix_trips_invite",
            table: "trips",
            column: "invite",
            unique: true);
    }

    /// <inheritdoc />
    protected override void Down(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.DropTable(
            name: "holidays");

        migrationBuilder.DropTable(
            name: "live_cards");

        migrationBuilder.DropTable(
            name: "outbox");

        migrationBuilder.DropTable(
            name: "pending_jobs");

        migrationBuilder.DropTable(
            name: "places");

        migrationBuilder.DropTable(
            name: "plans");

        migrationBuilder.DropTable(
            name: "seeds");

        migrationBuilder.DropTable(
            name: "seen_updates");

        migrationBuilder.DropTable(
            name: "weather_calls");

        migrationBuilder.DropTable(
            name: "weather_keys");

        migrationBuilder.DropTable(
            name: "weather_readings");

        migrationBuilder.DropTable(
            name: "cities");

        migrationBuilder.DropTable(
            name: "trips");

        migrationBuilder.DropTable(
            name: "chats");
    }
}
