use super::Delivery::Acknowledged;
use super::Step::{Done, GiveUp, Pause as Wait};
use super::Verdict::*;
use super::*;

const LIMITS: Limits =
    Limits { warm_up: Duration::from_secs(60), power_wait: Duration::from_secs(10) };
const UNANSWERED: Delivery = Delivery::Unanswered(Reading::Silent);
const REFUSED: Delivery = Delivery::Refused(Reading::Refused);
const UNSENT: Delivery = Delivery::Unsent(Reading::PortClosed);
const SEND: Step = Step::Send { brief: false };
const SEND_BRIEFLY: Step = Step::Send { brief: true };

/// A look, and whether the display has a reason to fail.
type Situation = (Look, bool);

const fn plain(verdict: Verdict) -> Situation {
    let reading = match verdict {
        On | TurningOff => Reading::On,
        Off | TurningOn => Reading::Off,
        _ => Reading::Silent,
    };
    (Look { reading, verdict }, false)
}

const fn excused(verdict: Verdict) -> Situation {
    (plain(verdict).0, true)
}

const fn failing(reading: Reading, is_expected: bool) -> Situation {
    (Look { reading, verdict: Unknown }, is_expected)
}

fn facts(now: Instant, is_expected: bool) -> Facts {
    let expected = if is_expected { ExpectedFailures::ALL } else { ExpectedFailures::default() };
    Facts { now, expected, is_going_off: false, is_stopping: false }
}

const CLOSED: Situation = failing(Reading::PortClosed, true);
const ON: bool = true;
const OFF: bool = false;

/// The goal, the writes so far with their times in seconds, a look at that time, and what follows.
type Story = (&'static str, bool, &'static [(u64, Delivery)], u64, Situation, Step);

#[rustfmt::skip]
const STORIES: &[Story] = &[
    ("power-on goes to a display in standby", ON, &[], 0, plain(Off), SEND),
    ("and into silence", ON, &[], 0, plain(Unknown), SEND_BRIEFLY),
    ("but waits for our power-off to show", ON, &[], 0, plain(TurningOff), Wait),
    ("power-off goes to a display that is on", OFF, &[], 0, plain(On), SEND),
    ("never to one that is off", OFF, &[], 0, plain(Off), Done),
    ("or assumed to be", OFF, &[], 0, plain(AssumedOff), Done),
    ("or going off", OFF, &[], 0, plain(TurningOff), Wait),
    ("nor into silence", OFF, &[], 0, plain(Unknown), GiveUp),
    ("it waits for a slow start", OFF, &[], 0, plain(TurningOn), Wait),
    ("and a busy one", OFF, &[], 0, failing(Reading::Busy, true), Wait),
    ("but is not done if that stays busy", OFF, &[], 0, failing(Reading::Busy, false), GiveUp),
    ("nor if the link is held", OFF, &[], 0, failing(Reading::NotAsked, false), GiveUp),
    ("nor just after the power key", OFF, &[], 0, plain(Unsettled { on: false }), Wait),
    ("it waits for a deaf one", OFF, &[], 0, excused(Unknown), Wait),
    ("a lost acknowledgement is made good by a look", ON, &[(0, UNANSWERED)], 1, plain(On), Done),
    ("a silent display is tried every 3 s", ON, &[(0, UNANSWERED)], 2, excused(Unknown), Wait),
    ("like so", ON, &[(0, UNANSWERED)], 3, excused(Unknown), SEND_BRIEFLY),
    ("not while its port is closed", ON, &[(0, UNANSWERED)], 3, CLOSED, Wait),
    ("and only for its warm-up", ON, &[(0, UNANSWERED), (57, UNANSWERED)], 60, excused(Unknown), GiveUp),
    ("a closed port needs an excuse", ON, &[(0, UNSENT)], 1, plain(Unknown), GiveUp),
    ("such as a neighbour's start", ON, &[(0, UNSENT)], 70, CLOSED, Wait),
    ("a lost power-off is repeated", OFF, &[(10, UNANSWERED), (20, UNANSWERED)], 20, plain(On), SEND),
    ("twice", OFF, &[(10, UNANSWERED), (20, UNANSWERED), (30, UNANSWERED)], 30, plain(On), GiveUp),
    ("a refusal earns a pause", OFF, &[(0, REFUSED)], 1, plain(On), Wait),
    ("and a second try", OFF, &[(0, REFUSED)], 2, plain(On), SEND),
    ("as many as its protocol allows", ON, &[(0, REFUSED), (2, REFUSED)], 2, plain(Off), GiveUp),
    ("while it shows the old state", ON, &[(0, REFUSED)], 2, plain(Unknown), GiveUp),
    ("a refusal from one that is on is no fault", ON, &[(0, REFUSED)], 0, plain(On), Done),
    ("an acknowledged change gets time to show", ON, &[(0, Acknowledged)], 9, plain(TurningOn), Wait),
    ("and is repeated to a starting display", ON, &[(0, Acknowledged)], 10, excused(TurningOn), SEND),
    ("but to no other", OFF, &[(0, Acknowledged)], 10, plain(On), GiveUp),
];

#[test]
fn each_story_takes_its_course() {
    let start = Instant::now();
    let at = |second| start + Duration::from_secs(second);
    for &(story, on, writes, now, (look, is_expected), step) in STORIES {
        let mut change = PowerChange::new(on, Goal::Shown, 2, 2, LIMITS);
        for &(second, delivery) in writes {
            change.after_write(look, delivery, facts(at(second), false));
        }
        assert_eq!(change.decide(look, facts(at(now), is_expected)).1, step, "{story}");
    }
}

/// The steps of a change whose driver gives these reports.
fn steps(on: bool, goal: Goal, reports: &[Report]) -> Vec<Step> {
    let (mut change, facts) =
        (PowerChange::new(on, goal, 1, 1, LIMITS), facts(Instant::now(), false));
    [Report::Ready].iter().chain(reports).map(|report| change.next(*report, facts)).collect()
}

#[test]
fn a_silent_display_is_woken_before_its_power_on() {
    let reports = [Report::Saw(plain(Unknown).0), Report::Ready, Report::Sent(Acknowledged)];
    let look = Step::Look { brief: true };
    assert_eq!(steps(ON, Goal::Acknowledged, &reports), [look, Step::Wake, SEND_BRIEFLY, Done]);
}

#[test]
fn only_a_verified_power_on_believes_an_on() {
    let reports = [Report::Saw(plain(On).0)];
    assert_eq!(steps(ON, Goal::Acknowledged, &reports)[1], SEND);
    assert_eq!(steps(ON, Goal::Shown, &reports)[1], Done);
}

#[test]
fn a_display_that_refuses_to_tell_its_power_is_switched_off_only_if_it_is_awake() {
    let (refusal, look) =
        (Report::Saw(failing(Reading::Refused, false).0), Step::Look { brief: false });
    let asleep = steps(OFF, Goal::Shown, &[refusal, Report::IsAwake(false)]);
    assert_eq!(asleep, [look, Step::CheckAwake, GiveUp]);
    let awake = steps(OFF, Goal::Shown, &[refusal, Report::IsAwake(true), refusal, refusal]);
    assert_eq!(awake, [look, Step::CheckAwake, look, look, SEND]);
}
