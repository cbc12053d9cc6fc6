using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Features.About;
using BotPlanner.Conversation.Features.Changes;
using BotPlanner.Conversation.Features.NewTrips;
using BotPlanner.Conversation.Features.Settings;
using BotPlanner.Conversation.Features.Surroundings;
using BotPlanner.Conversation.Features.Today;
using BotPlanner.Conversation.Features.Trips;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation;

/// <summary>Guards each intent by its role, and hands it to its feature.</summary>
internal static class IntentRoutes
{
    public static Reply Take(Context context, Intent intent) => Shown(context, intent, Route(context, intent));

    public static Reply Command(Context context, Intent intent) => Shown(context, intent, OnCommand(context, intent));

    private static Reply Shown(Context context, Intent intent, Reply reply) =>
        context.IsGroup && intent is ILook or ForTrip(_, ILook) or ForToday(ILook) ? reply.Privately() : reply;

    private static Reply Route(Context context, Intent intent) =>
        intent switch
        {
            // Storage takes a member's to their group.
            InGroup => context
                .Unchanged()
                .Tell(T("That button is for a group's trip that you are not on. You can join it in the group.")),
            DoNothing => context.Unchanged(),
            AnswerQuestion(var stamp, var choice) => Interview.Take(context, stamp, new Answer.Tap(choice)),
            ChangeSetting setting => SettingsMenu.Change(context, setting),
            SaySentence(var text) => FreeText.Addressed(context, text ?? ""),
            Clarify clarified => SentenceRoutes.Take(context, clarified),

            // Storage serves the first two before they get here, wherever that can be done in private.
            CopyMyData or EraseMyData or KeepMyData => Forgetting.Decline(context),
            ForTrip(var number, var inner) => ForNumber(context, number, inner),
            _ => Command(Listening.Interrupted(context), intent),
        };

    private static Reply OnCommand(Context context, Intent intent) =>
        intent switch
        {
            ForToday(var inner) when TripDay.In(context) is { } today => Roles.Refusal(context, today.Trip, inner.Role)
                ?? OnTheDay.Take(context, today, inner),
            ForToday => TripCard.NotToday(context),
            StartPlanning(var arguments) => Interview.Begin(context, arguments ?? ""),
            SendPlaces({ Length: > 0 } list) => SentLists.Typed(context, list),
            SendPlaces => OwnCities.Show(context),
            RemoveOwnCity removal => OwnCities.Remove(context, removal),
            ChooseOwnZone zone => OwnCities.Rezone(context, zone),
            DescribeTrip(var reading) => Interview.Describe(context, reading),
            AskFact fact => AboutPlaces.Answer(context, fact),
            AskTheWay way => WayFinding.Ask(context, way),
            FindFood food => FoodFinding.Ask(context, food),
            AskForecast(var date) => context
                .Unchanged()
                .Queue(new Job.ReportWeather(context.City.Info.Id) { Date = date }),
            ShowToday => TripCard.AskForToday(context),
            ShowNearby(var place) => Nearby.Show(context, place ?? ""),
            AskAbout(var place) => AboutPlaces.Find(context, place ?? ""),
            ShowPlaces(var city, var places) => AboutPlaces.Show(context, city, places),
            EditCurrentTrip => EditMenu.Show(context),
            UndoLastChange => Undoing.Last(context),
            ShowCurrentTrip => TripCard.ShowCurrent(context),
            ShowWeather(var city) => WeatherReport.Ask(context, city ?? ""),
            CancelCurrent => Cancelling.Ask(context),
            GroupCommand command => GroupRoutes.Take(context, command),
            ShowSettings => SettingsMenu.Show(context),
            AskToForget => Forgetting.Ask(context),
            ShowHelp => context.Unchanged().Tell(Welcome.Help()),

            // Someone who comes back finds whatever was waiting for their answer.
            SayHello when context.State.Draft is { } draft => Interview.Resume(context, draft),
            SayHello => Offers.Resume(context) ?? context.Unchanged().Send(Welcome.Greeting(context)),

            // In a group it may be another bot's.
            UnknownCommand when context is { IsGroup: true, CanWhisper: false } => context.Unchanged(),
            UnknownCommand => context.Unchanged().Tell(Welcome.Help().Below(T("I don't know that command."))),
            _ => throw new ArgumentOutOfRangeException(nameof(intent), intent.GetType().Name, "No feature takes it."),
        };

    private static Reply ForNumber(Context context, int number, TripIntent intent)
    {
        if (context.UnreadableTrips.FirstOrDefault(one => one.Number == number) is { } unreadable)
        {
            return Cancelling.Unreadable(context, unreadable, intent);
        }

        return context.Trip(number) is { } trip
            ? Roles.Refusal(context, trip, intent.Role) ?? OnTrip(Listening.Interrupted(context), trip, intent)
            : context
                .Unchanged()
                .Tell(T("That trip was cancelled, or is not one of this chat's. /trip shows the ones you have."));
    }

    private static Reply OnTrip(Context context, Trip trip, TripIntent intent) =>
        intent switch
        {
            DayIntent day when TripDay.Of(trip, context) is { } today => OnTheDay.Take(context, today, day),
            DayIntent => context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(T($"That button is for another day: this trip is {trip.DateSpan}."))
                        .WithButtons(Buttons.Open(trip))
                ),
            PlanIntent plan when trip is PlannedTrip planned => OnPlan(context, planned, plan),
            ShowTrip => TripMenu.Switch(context, trip),
            OpenTrip => context.Unchanged().Send(TripCard.Overview(context, trip)),
            ChangeAnswers => Interview.OfferToReopen(context, trip),
            ChangeAnswersAnyway => Interview.Reopen(context, trip),
            AmendTrip(var reading) => Amendments.Amend(context, trip, reading),
            RetryPlanning when trip.Status == TripStatus.Failed => PlanArrival.Retry(context, trip),
            AskToCancel => Cancelling.Ask(context, trip),
            CancelTrip => Cancelling.Cancel(context, trip),
            Rearrange(var date) => context.AskFor(trip, new Change.Weather(date)),
            OfferIntent answer => Offers.Answer(context, trip, answer),
            ShowOfferedDays(var key) => Offers.ShowDays(context, trip, key),
            UndoChange undo => Undoing.Take(context, trip, undo),
            GroupIntent shared => trip.Group is { } group
                ? GroupRoutes.Take(context, trip, group, shared)
                : Welcome.Outdated(context),
            PlanIntent or RetryPlanning => Welcome.Outdated(context),
            _ => throw new ArgumentOutOfRangeException(nameof(intent), intent.GetType().Name, "No feature takes it."),
        };

    private static Reply OnPlan(Context context, PlannedTrip trip, PlanIntent intent) =>
        intent switch
        {
            ShowDay(var index) => TripMenu.ShowDay(context, trip, index),
            SendCalendar => Exports.Calendar(context, trip),
            SendMap(var date) when trip.Plan.On(date) is { } day => Exports.Map(context, trip, day),
            ShowDirections(var date) when trip.Plan.On(date) is { } day => Exports.Directions(
                context,
                DayCards.OwnDay(context, trip, day)
            ),
            ShowPlacesOf(var date) when trip.Plan.On(date) is { } day => AboutPlaces.Of(
                context,
                DayCards.OwnDay(context, trip, day)
            ),
            SendMap or ShowDirections or ShowPlacesOf => Welcome.Outdated(context),
            AddStop(var date) => Amendments.AddStop(context, trip, date, Topic.AddStop),
            AddSnack(var date) => Amendments.AddStop(context, trip, date, Topic.Snack),
            ChooseEatery(var key) => Amendments.ChooseEatery(context, trip, key),
            TimeStop(var key) => Amendments.TimeStop(context, trip, key),
            TimeOwnStop(var key) => Amendments.TimeOwnStop(context, trip, key),
            AmendAnswer(var topic) => Amendments.Amend(context, trip, topic),
            AddBooking booking => Amendments.Book(context, trip, booking),
            AskForChange(var change) => context.IsGroup && !change.IsOnTheRoad
                ? context.AskFor(trip, change).Privately()
                : context.AskFor(trip, change),
            _ => EditMenu.Take(context, trip, intent),
        };
}
