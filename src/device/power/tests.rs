use super::Event::{Dozes, KeptOff, Read, Woken};
use super::State::*;
use super::*;

const LIMITS: Limits =
    Limits { warm_up: Duration::from_secs(60), power_wait: Duration::from_secs(10) };
const SAYS_ON: Event = Read(Some(true));
const SAYS_OFF: Event = Read(Some(false));
const SILENT: Event = Read(None);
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
    ("also if it was off already", &[(0, SAYS_OFF), (0, KeptOff), (99, SILENT)], SwitchedOff, Verdict::AssumedOff),
    ("not if it never acknowledged", &[(0, SEND_OFF), (1, SILENT)], OffSent, Verdict::Unknown),
    ("nor if it has been on since", &[(0, ACK_OFF), (20, SAYS_ON), (21, SILENT)], Unknown, Verdict::Unknown),
    ("nor once power-on has failed", &[(0, ACK_OFF), (20, SEND_ON), (80, SILENT)], Unknown, Verdict::Unknown),
    ("its return from there is a start", &[(0, ACK_OFF), (500, SILENT), (510, SAYS_ON)], Starting, Verdict::On),
    ("a doze is not off", &[(0, Dozes)], Dozing, Verdict::Dozing),
    ("nor does it show that a power-off is done", &[(0, Dozes), (0, ACK_OFF), (1, Dozes)], TurningOff, Verdict::TurningOff),
    ("off does", &[(0, Dozes), (0, ACK_OFF), (1, SAYS_OFF)], SwitchedOff, Verdict::Off),
    ("a start with no signal ends in one", &[(0, SAYS_OFF), (0, ACK_ON), (9, Dozes)], Starting, Verdict::Dozing),
    ("a doze that outlasts a power-off is believed", &[(0, ACK_OFF), (10, Dozes)], Dozing, Verdict::Dozing),
];

#[test]
fn each_story_ends_in_its_state() {
    let start = Instant::now();
    for &(story, events, state, verdict) in STORIES {
        let power = events.iter().fold(Power::default(), |power, &(second, event)| {
            power.after(event, LIMITS, start + Duration::from_secs(second))
        });
        let reading = match events.last() {
            Some(&(_, Read(reading))) => reading,
            Some((_, Dozes)) => Some(false),
            _ => panic!("{story}"),
        };
        assert_eq!((power.state, power.verdict(reading)), (state, verdict), "{story}");
    }
}
