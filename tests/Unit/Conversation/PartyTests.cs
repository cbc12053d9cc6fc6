using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Format;

namespace BotPlanner.Unit.Conversation;

public class PartyTests
{
    [Fact]
    public void Today_shows_each_their_own_day()
    {
        var chat = Friends.Torn().Settled().Parted();
        var split = chat.Split();
        var (theirs, ours) = (Words.Name(split.Side.Stops[0]), Words.Name(split.Meanwhile.First()));

        chat.As(chat.OneOf(split, sideTrip: true))
            .Types("/today")
            .Sees($"Next: {theirs}", "Meet the others at")
            .DoesNotSee(ours);
        chat.As(chat.OneOf(split, sideTrip: false))
            .Types("/today")
            .Sees($"Next: {ours}", "Meet the others at")
            .DoesNotSee(theirs);
    }

    [Fact]
    public void Each_party_ticks_for_itself_and_either_ticks_the_meeting_for_both()
    {
        var chat = Friends.Torn().Settled().Parted();
        var split = chat.Split();
        var (away, awayToo, main) = (chat.OneOf(split, true), chat.OneOf(split, true, 1), chat.OneOf(split, false));

        chat.At(split.Day, split.Side.Stops[0].End).As(away).Types("/done").Sees($"· {away}");
        Assert.Equal((split.Parts + 1, split.Parts), (chat.TodayOf(away).NextIndex, chat.TodayOf(main).NextIndex));

        chat.As(main).Types("/done").As(awayToo).Types("/done").Sees("Someone has just ticked off");
        Assert.Equal((split.Parts + 1, split.Parts + 1), (chat.TodayOf(away).NextIndex, chat.TodayOf(main).NextIndex));

        var meeting = chat.Split().Meeting;
        chat.At(split.Day, meeting.End).As(main).Types($"/done {Words.Name(meeting)}");
        Assert.Equal(chat.TodayOf(main).Next.Id, chat.TodayOf(away).Next.Id);
    }

    [Fact]
    public void One_partys_button_does_not_tick_for_the_other()
    {
        var chat = Friends.Torn().Settled().Parted();
        var split = chat.Split();

        chat.As(chat.OneOf(split, true))
            .Types("/today")
            .As(chat.OneOf(split, false))
            .Taps("Done")
            .Sees("That is for the other party");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_late_party_moves_the_meeting_and_the_other_is_told(bool isSideTrip)
    {
        var chat = Friends.Torn().Settled().Parted();
        var before = chat.Split();
        var (late, waiting) = (chat.OneOf(before, isSideTrip, 1), chat.OneOf(before, !isSideTrip));
        var theirs = chat.TodayOf(waiting).Day.Split.Meanwhile.ToList();

        chat.As(late).Types("/late 40").Taps("Apply").Sees("will be later", "You now meet at", $"By {late}");

        Assert.True(chat.Split().Meeting.Start > before.Meeting.Start);
        Assert.Equal(theirs, chat.TodayOf(waiting).Day.Split.Meanwhile);
        Assert.Contains(
            waiting,
            chat.Screens.SelectMany(screen => screen.Lines).SelectMany(line => line.Spans).Select(span => span.Mentions)
        );
        AssertMeets(chat);
    }

    [Fact]
    public void Rain_offers_a_swap_to_the_party_that_is_outdoors()
    {
        var chat = Friends.Torn().Settled();
        var split = chat.Split();
        var outdoors = chat.OneOf(split, sideTrip: split.Side.Stops[0] is Visit { Indoor: false });
        var indoors = chat.OneOf(split, sideTrip: split.Side.Stops[0] is Visit { Indoor: true });
        chat.Parted().In(Condition.ModerateRain);
        var (wet, dry) = (chat.TodayOf(outdoors).Next, chat.TodayOf(indoors).Day.Split.Meanwhile.ToList());

        chat.Sends(
                new Input.WeatherRead(
                    new Job.CheckNextStop(1, split.Day.Date, split.Parts) { Viewer = outdoors },
                    chat.Forecast
                )
            )
            .Sees($"Instead of {Words.Name(wet)}")
            .As(indoors)
            .Taps("Swap")
            .Sees("That is for the other party")
            .As(outdoors)
            .Taps("Swap");

        Assert.True(chat.TodayOf(outdoors).Next is Visit { Indoor: true });
        Assert.Equal(dry, chat.TodayOf(indoors).Day.Split.Meanwhile);
        AssertMeets(chat);
    }

    [Fact]
    public void A_storm_takes_both_parties_off_the_street()
    {
        var chat = Friends.Torn().Settled().Parted();
        var split = chat.Split();
        var from = ClockTime.InstantOf(split.Day.Date, split.PartingMinute + 45, Trips.Macao.Zone);
        var storm = new Alert(
            "SMG",
            "Typhoon signal 8",
            from,
            from.Plus(NodaTime.Duration.FromHours(12)),
            AlertLevel.StayInside
        );

        chat.In(chat.Forecast with { Alerts = [storm] })
            .IsWatched()
            .As(chat.OneOf(split, false))
            .Taps("Rearrange", "Apply");

        Assert.All(chat.Planned.Plan.On(split.Day.Date).EveryStop.OfType<Visit>(), visit =>
            Assert.True(visit.End <= split.PartingMinute + 45)
        );
    }

    [Fact]
    public void An_edit_of_the_day_keeps_its_side_trip()
    {
        var chat = Friends.Torn().Settled();
        var before = chat.Split();

        chat.Edits(before.Day.Date, Words.Name(before.Day.Visits.Last()), "Remove", "Apply");

        Assert.Equal(before.Side.Own.Select(stop => stop.Id), chat.Split().Side.Own.Select(stop => stop.Id));
        Assert.Empty(new PartyValidator(Trips.Macao, chat.Trip.Request, chat.Forecast, chat.Planned.Plan).Faults());
    }

    [Fact]
    public void Who_is_not_there_moves_only_their_own_arrival_and_sees_where_they_join()
    {
        var chat = Friends
            .Gathered(("Ana", "Museums"), ("Ben", "Museums"), ("Cy", "Museums"))
            .As("Ben")
            .Taps(Friends.Join, "My times", "I arrive later", "Wed 17 Mar", "11:00")
            .As("Cy")
            .Taps(Friends.Join, "My times", "I leave earlier", "Tue 16 Mar", "15:00")
            .Settled()
            .Sees("🛬 Ben Wed 17 Mar 11:00")
            .At("2027-03-17T08:30");
        var version = chat.Planned.PlanVersion;

        chat.As("Ben").Types("/today").Sees("You join the others at").DoesNotSee("Next:");
        chat.Types("/late 120").Sees("Ben arrives later, and joins at");
        chat.As("Cy").Types("/done").Sees("You have left the group");

        Assert.Equal(
            (version, 0, 13),
            (chat.Planned.PlanVersion, chat.Planned.Ticks, chat.Trip.Group.Member("Ben").Presence.Arrives?.Hour)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_skip_does_not_put_the_meeting_off(bool isSideTrip)
    {
        var chat = Friends.Torn().Settled().Parted();
        var before = chat.Split().Meeting.Start;

        chat.As(chat.OneOf(chat.Split(), isSideTrip)).Types("/skip");

        Assert.InRange(
            chat.Trip.Progress.Proposal.Result.Plan.On(chat.Split().Day.Date).Split.Meeting.Start,
            0,
            before
        );
    }

    [Fact]
    public void The_notes_of_a_trip_are_the_same_for_every_member_and_each_has_a_calendar_of_their_own()
    {
        var chat = Friends.Torn().Settled();
        var (away, main) = (chat.OneOf(chat.Split(), sideTrip: true), chat.OneOf(chat.Split(), sideTrip: false));
        IEnumerable<string> Notes(string member) =>
            chat.As(member)
                .Types("/trip")
                .Text.Split('\n')
                .Where(line => line.Contains("Cy:") || line.Contains("Ana:"))
                .ToList();

        Assert.NotEmpty(Notes(main));
        Assert.Equal(Notes(main), Notes(away));
        chat.Taps("Calendar");
        Assert.Equal([away], chat.Trip.Progress.Exported.Select(stop => stop.For).Distinct());
    }

    [Fact]
    public void A_vote_that_a_late_no_holds_up_says_so_and_closes_once_that_member_has_gone()
    {
        var chat = Friends
            .Gathered(("Ana", "Museums"), ("Ben", "Resorts"), ("Cy", "Museums"))
            .Taps("Plan now", "Vote A")
            .As("Ben")
            .Taps("Vote A");
        chat.As("Cy")
            .Taps(Friends.Join, "Next ›", "Landmarks", "Vote A")
            .Sees("Everyone has voted", "clashes with a hard no", "Plan again");

        chat.Taps("Leave").Sees("Plan A wins with 2 votes");
    }

    [Fact]
    public void A_latecomer_sees_their_own_way_to_the_group()
    {
        var chat = Friends
            .Gathered(("Ana", "Museums"), ("Ben", "Museums"))
            .As("Ben")
            .Taps(Friends.Join, "My times", "I arrive later", "Wed 17 Mar", "14:00")
            .Sees("from Wed 17 Mar, 14:00")
            .Settled();

        chat.Sees("Not with you on this day: Ben", "Joining here: Ben");
        chat.As("Ben")
            .Types("/trip")
            .Taps("Tue 16 Mar")
            .Sees("You are not with the group on this day")
            .Taps("Day 2")
            .DoesNotSee("Lunch");
        Assert.Matches(@"\n1[45]:\d\d Leave Hotel Lisboa", chat.Text);
    }

    [Fact]
    public void Nobody_is_left_alone_on_a_side_trip_when_the_other_leaves_or_is_forgotten()
    {
        var chat = Friends.Torn().Settled().Parted();
        var split = chat.Split();
        var leaver = chat.OneOf(split, true);
        chat.As(leaver).Types("/late 40").Taps("Apply").Types("/done").Types("/idea macau tower").Types("/skip");

        var erasure = new Erasure(leaver, leaver);
        var erased = (PlannedTrip)erasure.From(chat.Trip);
        Assert.DoesNotContain(
            $"\"{leaver}\"",
            StoredJson.Write<object>(erased with { Plan = erasure.From(erased.Plan) })
        );
        Assert.All(chat.Taps("Leave").Planned.Plan.Days, day =>
            Assert.True(day.SideTrip is null or { Members.Count: > 1, IsTurned: false })
        );
    }

    [Theory]
    [Trait("Tier", "Slow")]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    [Trait("Tier", "Slow")]
    public void Whatever_the_parties_do_they_still_meet(int seed)
    {
        var random = new Random(seed);
        T Any<T>(IEnumerable<T> all) => random.GetItems(all.ToArray(), 1)[0];
        var tastes = Trips.Macao.Categories.OrderBy(_ => random.Next()).Take(3).Select(Words.Category).ToList();
        var chat = Friends
            .Gathered([
                .. "Ana Ben Cy Dee Eli Flo".Split(' ').Select((name, index) => (name, (string?)tastes[index / 2])),
            ])
            .Settled();
        var day = (chat.Planned.Plan.Days.FirstOrDefault(one => one.SideTrip is not null) ?? chat.Planned.Plan.Days[0]);
        for (
            var minute = Math.Max(8 * 60, (day.Split?.PartingMinute ?? 0) - 60);
            minute < 19 * 60;
            minute += random.Next(5, 30)
        )
        {
            var member = Any(chat.Trip.Group.Members).Id;
            var today = chat.At(day, minute).As(member).TodayOf(member);
            var sight = Words.Name(Any(today.Plan.Visits));
            chat.In(random.Next(5) == 0 ? Condition.ModerateRain : Condition.Clear)
                .Types(
                    today.Next.End <= minute
                        ? "/done"
                        : Any([
                            "/done",
                            "/late 25",
                            "/late 70",
                            "/skip",
                            "/undo",
                            "/today",
                            $"/ask remove {sight}",
                            $"/ask replace {sight}",
                            "/ask add Lou Kau Mansion today",
                        ])
                );
            foreach (
                var label in (string[])
                    [
                        "Swap",
                        "Apply",
                        "Propose it",
                        "Agree",
                        .. random.Next(6) == 0 ? ["Previous stop"] : Array.Empty<string>(),
                    ]
            )
            {
                if (chat.Buttons.LastOrDefault(button => Labels.Fits(button.Label, label)) is { } button)
                {
                    chat.As(label == "Agree" ? "Ana" : member).Taps(button);
                }
            }

            AssertMeets(chat);
        }
    }

    // A meeting that is behind them may have been ticked off early.
    private static void AssertMeets(Chat chat)
    {
        var trip = chat.Planned;
        var ahead = trip.Plan with
        {
            Days =
            [
                .. trip.Plan.Days.Select(day =>
                    trip.StopsDone(day.Date) > day.Split?.Meets ? day with { SideTrip = null } : day
                ),
            ],
        };
        Assert.Empty(new PartyValidator(Trips.Macao, trip.Request, chat.Forecast, ahead).MeetingFaults());
        Assert.All(trip.Request.Members, member =>
            Assert.All(ahead.SeenBy(member.Key).Days, day =>
                Assert.All(day.Stops.Zip(day.Stops.Skip(1)), pair =>
                    Assert.True(
                        pair.First.End <= pair.Second.Start,
                        $"{member.Name}: {pair.First.Id} {pair.First.Hours}, {pair.Second.Id} {pair.Second.Hours}"
                    )
                )
            )
        );
    }
}
