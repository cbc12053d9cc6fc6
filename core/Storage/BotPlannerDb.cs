using BotPlanner.Conversation.Model;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage;

internal sealed class BotPlannerDb(DbContextOptions<BotPlannerDb> options) : DbContext(options)
{
    public DbSet<CityRow> Cities => Set<CityRow>();
    public DbSet<PlaceRow> Places => Set<PlaceRow>();
    public DbSet<HolidayRow> Holidays => Set<HolidayRow>();
    public DbSet<CrowdRow> Crowds => Set<CrowdRow>();
    public DbSet<SummaryRow> Summaries => Set<SummaryRow>();
    public DbSet<CityStreetsRow> CityStreets => Set<CityStreetsRow>();
    public DbSet<ClosureRow> Closures => Set<ClosureRow>();
    public DbSet<SeedRow> Seeds => Set<SeedRow>();
    public DbSet<ChatRow> Chats => Set<ChatRow>();
    public DbSet<SeenUpdateRow> SeenUpdates => Set<SeenUpdateRow>();
    public DbSet<InboxRow> Inbox => Set<InboxRow>();
    public DbSet<ChatMoveRow> ChatMoves => Set<ChatMoveRow>();
    public DbSet<TripRow> Trips => Set<TripRow>();
    public DbSet<PlanRow> Plans => Set<PlanRow>();
    public DbSet<OutboxRow> Outbox => Set<OutboxRow>();
    public DbSet<PictureRow> Pictures => Set<PictureRow>();
    public DbSet<LiveCardRow> LiveCards => Set<LiveCardRow>();
    public DbSet<PendingJobRow> PendingJobs => Set<PendingJobRow>();
    public DbSet<HeartbeatRow> Heartbeats => Set<HeartbeatRow>();
    public DbSet<WeatherAlertRow> WeatherAlerts => Set<WeatherAlertRow>();
    public DbSet<WeatherReadingRow> WeatherReadings => Set<WeatherReadingRow>();
    public DbSet<WeatherKeyRow> WeatherKeys => Set<WeatherKeyRow>();
    public DbSet<WeatherCallsRow> WeatherCalls => Set<WeatherCallsRow>();
    public DbSet<ModelCallsRow> ModelCalls => Set<ModelCallsRow>();
    public DbSet<MapCallsRow> MapCalls => Set<MapCallsRow>();
    public DbSet<UploadRow> Uploads => Set<UploadRow>();

    /// <summary>Waits until no other transaction holds a lock of that name, and holds it until this one ends.</summary>
    public Task LockAsync(string name, CancellationToken cancel) =>
        Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock(hashtextextended({name}, 0))", cancel);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<Enum>().HaveConversion<string>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<CityRow>().HasMany(city => city.Places).WithOne().HasForeignKey(place => place.CityId);
        modelBuilder
            .Entity<CityRow>()
            .HasMany(city => city.Holidays)
            .WithOne()
            .HasForeignKey(holiday => holiday.CityId);
        modelBuilder.Entity<CityRow>().HasMany<CrowdRow>().WithOne().HasForeignKey(crowd => crowd.CityId);
        modelBuilder
            .Entity<ChatRow>()
            .HasMany<CityRow>()
            .WithOne()
            .HasForeignKey(city => city.ChatId)
            .OnDelete(DeleteBehavior.Cascade);
        modelBuilder.Entity<UploadRow>().HasKey(upload => upload.JobId);
        modelBuilder
            .Entity<UploadRow>()
            .HasOne(upload => upload.Job)
            .WithOne()
            .HasForeignKey<UploadRow>(upload => upload.JobId);
        modelBuilder.Entity<ChatRow>().HasMany<TripRow>().WithOne().HasForeignKey(trip => trip.ChatId);
        modelBuilder.Entity<ChatRow>().HasMany<OutboxRow>().WithOne().HasForeignKey(message => message.ChatId);
        modelBuilder.Entity<ChatRow>().HasMany<PictureRow>().WithOne().HasForeignKey(picture => picture.ChatId);
        modelBuilder.Entity<PictureRow>().IsUnlogged();
        modelBuilder.Entity<ChatRow>().HasMany<LiveCardRow>().WithOne().HasForeignKey(card => card.ChatId);
        modelBuilder.Entity<ChatRow>().HasMany<PendingJobRow>().WithOne().HasForeignKey(job => job.ChatId);
        modelBuilder.Entity<OutboxRow>().Property(message => message.Urgency).HasConversion<int>();
        modelBuilder.Entity<OutboxRow>().Property(message => message.WrittenAt).HasDefaultValueSql("now()");
        modelBuilder.Entity<PendingJobRow>().Property(job => job.TouchedAt).HasDefaultValueSql("now()");
        modelBuilder.Entity<PendingJobRow>().Property(job => job.QueuedAt).HasDefaultValueSql("now()");
        modelBuilder.Entity<WeatherReadingRow>().Property(reading => reading.AskedAt).HasDefaultValueSql("now()");
        modelBuilder
            .Entity<TripRow>()
            .Property(trip => trip.Status)
            .HasConversion(status => status.ToString(), name => StatusNamed(name));
        modelBuilder.Entity<TripRow>().HasIndex(trip => trip.UnreadableSince).HasFilter("unreadable_since IS NOT NULL");
        modelBuilder
            .Entity<TripRow>()
            .HasIndex(trip => trip.Group)
            .HasMethod("gin")
            .HasOperators("jsonb_path_ops")
            .HasFilter("\"group\" IS NOT NULL");
        modelBuilder.Entity<TripRow>().HasMany(trip => trip.Plans).WithOne().HasForeignKey(plan => plan.TripId);
    }

    // An unknown name must spoil only its own trip, not the query that found it.
    private static TripStatus StatusNamed(string name) =>
        Enum.TryParse<TripStatus>(name, out var status) ? status : (TripStatus)(-1);
}
