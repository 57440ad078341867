use super::Next::*;
use super::Outcome::*;
use super::Verdict::*;
use super::*;

const fn plain(verdict: Verdict) -> Look {
    Look { verdict, excused: false, port_closed: false }
}

const fn excused(verdict: Verdict) -> Look {
    Look { excused: true, ..plain(verdict) }
}

const CLOSED: Look = Look { port_closed: true, ..excused(Unknown) };
const ON: bool = true;
const OFF: bool = false;

/// The goal, the writes so far with their times in seconds, a look at that time, and what follows.
type Story = (&'static str, bool, &'static [(u64, Outcome)], u64, Look, Next);

#[rustfmt::skip]
const STORIES: &[Story] = &[
    ("power-on goes to a display in standby", ON, &[], 0, plain(Off), Send),
    ("and into silence", ON, &[], 0, plain(Unknown), Send),
    ("but waits for our power-off to show", ON, &[], 0, plain(TurningOff), Wait),
    ("power-off goes to a display that is on", OFF, &[], 0, plain(On), Send),
    ("never to one that is off", OFF, &[], 0, plain(Off), Done),
    ("or assumed to be", OFF, &[], 0, plain(AssumedOff), Done),
    ("or going off", OFF, &[], 0, plain(TurningOff), Wait),
    ("nor into silence", OFF, &[], 0, plain(Unknown), GiveUp),
    ("it waits for a slow start", OFF, &[], 0, plain(TurningOn), Wait),
    ("and a deaf one", OFF, &[], 0, excused(Unknown), Wait),
    ("a lost acknowledgement is made good by a look", ON, &[(0, Unanswered)], 1, plain(On), Done),
    ("a silent display is tried every 3 s", ON, &[(0, Unanswered)], 2, excused(Unknown), Wait),
    ("like so", ON, &[(0, Unanswered)], 3, excused(Unknown), Send),
    ("not while its port is closed", ON, &[(0, Unanswered)], 3, CLOSED, Wait),
    ("and only for its warm-up", ON, &[(0, Unanswered), (57, Unanswered)], 60, excused(Unknown), GiveUp),
    ("a closed port needs an excuse", ON, &[(0, Unsent)], 1, plain(Unknown), GiveUp),
    ("such as a neighbour's start", ON, &[(0, Unsent)], 70, CLOSED, Wait),
    ("a lost power-off is repeated", OFF, &[(10, Unanswered), (20, Unanswered)], 20, plain(On), Send),
    ("twice", OFF, &[(10, Unanswered), (20, Unanswered), (30, Unanswered)], 30, plain(On), GiveUp),
    ("a refusal earns a pause", OFF, &[(0, Refused)], 1, plain(On), Wait),
    ("and a second try", OFF, &[(0, Refused)], 2, plain(On), Send),
    ("as many as its protocol allows", ON, &[(0, Refused), (2, Refused)], 2, plain(Off), GiveUp),
    ("while it shows the old state", ON, &[(0, Refused)], 2, plain(Unknown), GiveUp),
    ("a refusal from one that is on is no fault", ON, &[(0, Refused)], 0, plain(On), Done),
    ("an acknowledged change gets time to show", ON, &[(0, Acknowledged)], 9, plain(TurningOn), Wait),
    ("and is repeated to a starting display", ON, &[(0, Acknowledged)], 10, excused(TurningOn), Send),
    ("but to no other", OFF, &[(0, Acknowledged)], 10, plain(On), GiveUp),
];

#[test]
fn each_story_takes_its_course() {
    let start = Instant::now();
    let at = |second| start + Duration::from_secs(second);
    let limits = Limits { warm_up: at(60) - start, power_wait: at(10) - start };
    for &(story, on, writes, now, look, next) in STORIES {
        let mut course =
            Switching::new(on, Tries { unanswered: 3, refused: 2, ignored: 1 }, limits);
        writes.iter().for_each(|&(second, outcome)| course.record(outcome, at(second)));
        assert_eq!(course.next(look, at(now)), next, "{story}");
    }
}
