FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish bot -c Release -o /app -p:PublishReadyToRun=true

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# curl is for the health check, and psql for restore.
RUN apt-get update && apt-get install -y --no-install-recommends curl postgresql-client && rm -rf /var/lib/apt/lists/* \
    && install -d -o $APP_UID /data
COPY --from=build /app /app
ENV DataDirectory=/data
USER $APP_UID
ENTRYPOINT ["/app/botplanner"]
CMD ["serve"]
