# Copy .env.example to .env, fill it in, and run: docker compose up --build
# For more workers, add: --scale worker=3
x-botplanner: &botplanner
  build: .
  restart: unless-stopped
  stop_grace_period: 30s
  env_file:
    - path: .env
      required: false
  environment: &settings
    ConnectionStrings__BotPlanner: Host=postgres;Database=botplanner;Username=botplanner;Password=${POSTGRES_PASSWORD:-}
    # Within the container's network. Only the bot's port is published.
    Http__Url: http://0.0.0.0:8080
    Logging__Format: json
    DataDirectory: /data
  volumes:
    - data:/data
  healthcheck:
    test: ["CMD", "curl", "-fsS", "http://127.0.0.1:8080/health/ready"]
    interval: 15s
    start_period: 30s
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
    healthcheck:
      disable: true
    depends_on:
      postgres:
        condition: service_healthy

  bot:
    <<: *botplanner
    command: ["serve", "--role", "bot"]
    # The webhook, dashboard, health and metrics, on this machine's loopback. Without BOT_PORT, Docker chooses the port.
    ports:
      - "127.0.0.1:${BOT_PORT:-}:8080"

  worker:
    <<: *botplanner
    command: ["serve", "--role", "worker"]
    environment:
      <<: *settings
      # The worker needs no chat token.
      Telegram__Token: ""
      Discord__Token: ""

  # Into an empty volume, before the first "up": docker compose run --rm -T restore < trips.sql
  restore:
    <<: *botplanner
    command: ["restore", "-"]
    profiles: ["tools"]
    restart: "no"
    healthcheck:
      disable: true
    depends_on:
      postgres:
        condition: service_healthy

volumes:
  postgres:
  data:
