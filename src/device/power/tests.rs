use super::Event::{GaveUp, Heard, TookWrite, Woken};
use super::State::*;
use super::*;

const LIMITS: Limits =
    Limits { warm_up: Duration::from_secs(60), power_wait: Duration::from_secs(10) };
const SAYS_ON: Event = Heard(Reading::On);
const SAYS_OFF: Event = Heard(Reading::Off);
const DOZES: Event = Heard(Reading::Dozing);
const SILENT: Event = Heard(Reading::Silent);
const BUSY: Event = Heard(Reading::Busy);
const REFUSES: Event = Heard(Reading::Refused);
const NOT_ASKED: Event = Heard(Reading::NotAsked);
const SEND_ON: Event = Event::Sent { on: true };
const SEND_OFF: Event = Event::Sent { on: false };
const ACK_ON: Event = Event::Acknowledged { on: true };
const ACK_OFF: Event = Event::Acknowledged { on: false };

/// Events with their times in seconds. The last is a reading, which ends in that state and verdict.
type Story = (&'static str, &'static [(u64, Event)], State, Verdict);

#[rustfmt::skip]
const STORIES: &[Story] = &[
    ("a first reading is believed", &[(0, SAYS_ON)], On, Verdict::On),
    ("either way", &[(0, SAYS_OFF)], Standby, Verdict::Off),
    ("silence alone is not off", &[(0, SILENT)], Unknown, Verdict::Unknown),
    ("nor after a standby that was not ours", &[(0, SAYS_OFF), (1, SILENT)], Standby, Verdict::Unknown),
    ("one lost read starts nothing", &[(0, SAYS_ON), (1, SILENT), (2, SAYS_ON)], On, Verdict::On),
    ("nor does a needless power-on", &[(0, SAYS_ON), (0, SEND_ON), (0, ACK_ON), (1, SAYS_ON)], On, Verdict::On),
    ("a needed one does", &[(0, SAYS_OFF), (0, SEND_ON), (0, ACK_ON), (1, SAYS_ON)], Starting, Verdict::On),
    ("also unacknowledged", &[(0, SILENT), (0, SEND_ON), (30, SAYS_ON)], Starting, Verdict::On),
    ("and a wake packet", &[(0, SAYS_ON), (1, Woken), (2, SAYS_ON)], Starting, Verdict::On),
    ("the start ends with the warm-up", &[(0, ACK_ON), (1, SAYS_ON), (60, SAYS_ON)], On, Verdict::On),
    ("repeats do not prolong it", &[(0, SEND_ON), (50, SEND_ON), (60, SAYS_ON)], On, Verdict::On),
    ("a change that we saw is a start", &[(0, SAYS_OFF), (10, SAYS_ON), (59, SAYS_ON)], Starting, Verdict::On),
    ("timed from the last look", &[(0, SAYS_OFF), (10, SAYS_ON), (60, SAYS_ON)], On, Verdict::On),
    ("off is stale all through a slow start", &[(0, ACK_ON), (59, SAYS_OFF)], TurningOn, Verdict::TurningOn),
    ("but not after it", &[(0, ACK_ON), (60, SAYS_OFF)], Standby, Verdict::Off),
    ("nor once it has been on", &[(0, ACK_ON), (1, SAYS_ON), (2, SAYS_OFF)], Standby, Verdict::Off),
    ("on is stale from when power-off is sent", &[(0, SEND_OFF), (9, SAYS_ON)], OffSent, Verdict::TurningOff),
    ("even after a lost read", &[(0, ACK_OFF), (1, SILENT), (2, SAYS_ON)], TurningOff, Verdict::TurningOff),
    ("or an unanswered power-on", &[(0, ACK_OFF), (1, SEND_ON), (2, SAYS_ON)], TurningBack, Verdict::TurningOff),
    ("or a wake packet", &[(0, ACK_OFF), (1, Woken), (2, SAYS_ON)], TurningBack, Verdict::TurningOff),
    ("which counts if it stays on", &[(0, ACK_OFF), (1, SEND_ON), (11, SAYS_ON)], Starting, Verdict::On),
    ("or comes back", &[(0, ACK_OFF), (1, SEND_ON), (2, SAYS_OFF), (3, SAYS_ON)], Starting, Verdict::On),
    ("an on is believed once power-off has had its time", &[(0, SEND_OFF), (10, SAYS_ON)], On, Verdict::On),
    ("silence after our power-off is standby", &[(0, ACK_OFF), (1, SILENT)], TurningOff, Verdict::AssumedOff),
    ("all night", &[(0, ACK_OFF), (1, SAYS_OFF), (40_000, SILENT)], SwitchedOff, Verdict::AssumedOff),
    ("as is a closed port", &[(0, ACK_OFF), (99, Heard(Reading::PortClosed))], SwitchedOff, Verdict::AssumedOff),
    ("or a refusal", &[(0, ACK_OFF), (99, REFUSES)], SwitchedOff, Verdict::AssumedOff),
    ("but a refusal alone is not", &[(0, SAYS_ON), (99, REFUSES)], Unknown, Verdict::Unknown),
    ("nor is a link that is held", &[(0, ACK_OFF), (99, NOT_ASKED)], SwitchedOff, Verdict::Unknown),
    ("which changes nothing", &[(0, SAYS_ON), (99, NOT_ASKED)], On, Verdict::Unknown),
    ("nor an unplugged adapter", &[(0, ACK_OFF), (99, Heard(Reading::NoLink))], SwitchedOff, Verdict::Unknown),
    ("busy is not off", &[(0, ACK_OFF), (99, BUSY)], Unknown, Verdict::Unknown),
    ("and ends the assumption", &[(0, ACK_OFF), (1, BUSY), (2, SILENT)], OffSent, Verdict::Unknown),
    ("until it says off in time", &[(0, ACK_OFF), (1, BUSY), (9, SAYS_OFF), (99, SILENT)], SwitchedOff, Verdict::AssumedOff),
    ("a write that is taken ends it", &[(0, ACK_OFF), (99, TookWrite), (100, SILENT)], Unknown, Verdict::Unknown),
    ("so does the power key", &[(0, ACK_OFF), (99, Event::Toggled), (200, SILENT)], Unknown, Verdict::Unknown),
    ("after which no reading is final", &[(0, Event::Toggled), (9, SAYS_OFF)], Toggled, Verdict::Unsettled { on: false }),
    ("and a power-on that cannot be sent", &[(0, ACK_OFF), (99, GaveUp), (100, SILENT)], Unknown, Verdict::Unknown),
    ("a refused change is as none", &[(0, SAYS_ON), (1, SEND_OFF), (1, Event::Declined), (2, SAYS_ON)], On, Verdict::On),
    ("warming is on its way, whoever began it", &[(0, Heard(Reading::Warming))], TurningOn, Verdict::TurningOn),
    ("and so is cooling", &[(0, Heard(Reading::Cooling))], OffSent, Verdict::TurningOff),
    ("not if it never acknowledged", &[(0, SEND_OFF), (1, SILENT)], OffSent, Verdict::Unknown),
    ("nor if it has been on since", &[(0, ACK_OFF), (20, SAYS_ON), (21, SILENT)], Unknown, Verdict::Unknown),
    ("nor once power-on has failed", &[(0, ACK_OFF), (20, SEND_ON), (80, SILENT)], Unknown, Verdict::Unknown),
    ("its return from there is a start", &[(0, ACK_OFF), (500, SILENT), (510, SAYS_ON)], Starting, Verdict::On),
    ("a doze is not off", &[(0, DOZES)], Dozing, Verdict::Dozing),
    ("nor does it show that a power-off is done", &[(0, DOZES), (0, ACK_OFF), (1, DOZES)], TurningOff, Verdict::TurningOff),
    ("off does", &[(0, DOZES), (0, ACK_OFF), (1, SAYS_OFF)], SwitchedOff, Verdict::Off),
    ("a start with no signal ends in one", &[(0, SAYS_OFF), (0, ACK_ON), (9, DOZES)], Starting, Verdict::Dozing),
    ("a doze that outlasts a power-off is believed", &[(0, ACK_OFF), (10, DOZES)], Dozing, Verdict::Dozing),
];

#[test]
fn each_story_ends_in_its_state() {
    let start = Instant::now();
    for &(story, events, state, verdict) in STORIES {
        let power = events.iter().fold(Power::default(), |power, &(second, event)| {
            power.after(event, LIMITS, start + Duration::from_secs(second))
        });
        let Some(&(_, Heard(reading))) = events.last() else { panic!("{story}") };
        assert_eq!((power.state(), power.verdict(reading)), (state, verdict), "{story}");
    }
}

/// The model: standby is assumed only if our power-off went out, and since then, or since the
/// display last said "off", nothing has been sent to switch it on and it has shown no life.
#[test]
fn standby_is_never_assumed_without_our_power_off_or_after_a_sign_of_life() {
    let events = [
        SAYS_ON,
        SAYS_OFF,
        SILENT,
        BUSY,
        REFUSES,
        NOT_ASKED,
        SEND_ON,
        SEND_OFF,
        ACK_ON,
        ACK_OFF,
        Woken,
        TookWrite,
        GaveUp,
        Event::Toggled,
    ];
    for seed in 0..500 {
        let (mut random, mut now) = (fastrand::Rng::with_seed(seed), Instant::now());
        let (mut power, mut went_out, mut is_quiet) = (Power::default(), false, false);
        for _ in 0..60 {
            let event = random.choice(events).unwrap();
            now += Duration::from_secs(random.choice([0, 1, 9, 11, 70]).unwrap());
            power = power.after(event, LIMITS, now);
            match event {
                SEND_OFF => (went_out, is_quiet) = (true, false),
                ACK_OFF => (went_out, is_quiet) = (true, true),
                SAYS_OFF => is_quiet = true,
                SEND_ON | ACK_ON | Woken | GaveUp | Event::Toggled => went_out = false,
                BUSY | TookWrite => is_quiet = false,
                _ => {}
            }
            if let Heard(reading) = event
                && power.verdict(reading) == Verdict::AssumedOff
            {
                assert!(went_out && is_quiet && matches!(event, SILENT | REFUSES), "seed {seed}");
            }
        }
    }
}
