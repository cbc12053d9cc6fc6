# Copy .env.example to .env, fill it in, and run: docker compose up --build
x-botplanner: &botplanner
  build: .
  restart: unless-stopped
  env_file:
    - path: .env
      required: false
  environment: &database
    ConnectionStrings__BotPlanner: Host=postgres;Database=botplanner;Username=botplanner;Password=${POSTGRES_PASSWORD:-}
  depends_on:
    migrate:
      condition: service_completed_successfully

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: botplanner
      # The image refuses to start while this is empty.
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "botplanner"]
      interval: 2s
      retries: 30

  migrate:
    <<: *botplanner
    command: ["migrate"]
    restart: "no"
    depends_on:
      postgres:
        condition: service_healthy

  bot:
    <<: *botplanner
    command: ["serve", "--role", "bot"]

  worker:
    <<: *botplanner
    command: ["serve", "--role", "worker"]
    environment:
      <<: *database
      # The worker needs no chat token.
      Telegram__Token: ""
      Discord__Token: ""

volumes:
  postgres:
