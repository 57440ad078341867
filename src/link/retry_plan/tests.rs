use super::Debt::{Mixed, PowerReports, Strays};
use super::Outcome::{Ambiguous, Broken, Cleared, Silence};
use super::*;

const REQUEST: Next = Next::Request;
const POWER: Next = Next::Probe(Probe::Power);
const LABEL: Next = Next::Probe(Probe::Label);
const CLEAN: Debt = Debt::None;
const OWED: Debt = Mixed(Probe::Power);
const REPORTS: Debt = PowerReports(Probe::Label);

/// What is owed, what must be sent then, and what comes of it.
type Step = (Debt, Next, Outcome);

type Story = (&'static str, Goal, &'static [Step], Debt, Option<Next>);

/// Each story, with two retries, and what follows it when that much is owed: `None` is giving up.
#[rustfmt::skip]
const STORIES: &[Story] = &[
    ("a clean ledger needs no probe", Goal::Once, &[], CLEAN, Some(REQUEST)),
    ("a debt does", Goal::Read, &[], OWED, Some(POWER)),
    ("a power read is its own probe", Goal::ReadPower, &[], OWED, Some(REQUEST)),
    ("strays cannot pass for a report", Goal::Read, &[], Strays, Some(REQUEST)),
    ("but can for an acknowledgement", Goal::Write, &[], Strays, Some(POWER)),
    ("or a refusal", Goal::Read, &[(Strays, REQUEST, Ambiguous)], Strays, Some(POWER)),
    ("an answered probe frees the way", Goal::Once, &[(OWED, POWER, Cleared)], CLEAN, Some(REQUEST)),
    ("a write is repeated", Goal::Write, &[(CLEAN, REQUEST, Silence); 2], CLEAN, Some(REQUEST)),
    ("twice", Goal::Write, &[(CLEAN, REQUEST, Silence); 3], CLEAN, None),
    ("a key never", Goal::Once, &[(CLEAN, REQUEST, Silence)], CLEAN, None),
    ("nor after a hang-up", Goal::Once, &[(CLEAN, REQUEST, Broken { had_replied: true })], CLEAN, None),
    ("a connection that has replied costs no try", Goal::Read, &[(CLEAN, REQUEST, Broken { had_replied: true }); 3], CLEAN, Some(REQUEST)),
    ("a new one does", Goal::Read, &[(CLEAN, REQUEST, Broken { had_replied: false }); 3], CLEAN, None),
    ("silent probes use up the tries", Goal::Once, &[(OWED, POWER, Silence); 3], OWED, None),
    ("silence keeps to one probe", Goal::Write, &[(OWED, POWER, Silence)], REPORTS, Some(POWER)),
    ("an answer allows the other", Goal::Write, &[(REPORTS, POWER, Ambiguous)], REPORTS, Some(LABEL)),
    ("also for a power read", Goal::ReadPower, &[(REPORTS, REQUEST, Ambiguous)], REPORTS, Some(LABEL)),
    ("other reads need not wait", Goal::Read, &[(REPORTS, POWER, Ambiguous)], REPORTS, Some(REQUEST)),
    ("nor a write, if labels are mute", Goal::Write, &[(REPORTS, POWER, Ambiguous), (REPORTS, LABEL, Silence)], REPORTS, Some(REQUEST)),
    ("a mute label is not asked again", Goal::Write, &[(REPORTS, POWER, Ambiguous), (REPORTS, LABEL, Silence)], Mixed(Probe::Label), Some(POWER)),
    ("power-on goes into silence", Goal::PowerOn, &[(OWED, POWER, Silence)], OWED, Some(REQUEST)),
    ("at once, after a silent look", Goal::PowerOn, &[], REPORTS, Some(REQUEST)),
    ("endless refusals end", Goal::Write, &[(OWED, POWER, Ambiguous); 10], OWED, None),
];

#[test]
fn each_story_takes_its_course() {
    for &(story, goal, steps, debt, then) in STORIES {
        let mut plan = RetryPlan::new(goal, 2, 0);
        for &(debt, next, outcome) in steps {
            assert_eq!((plan.is_over(), plan.next(debt)), (false, next), "{story}");
            plan.note_sent(next);
            plan.record(next, outcome);
        }
        assert_eq!((!plan.is_over()).then(|| plan.next(debt)), then, "{story}");
    }
}

#[test]
fn a_debt_that_probes_cannot_use_up_ends_in_the_request() {
    let mut plan = RetryPlan::new(Goal::Write, 0, 100_000);
    let mut probes = 0;
    while plan.next(OWED) == POWER && !plan.is_over() {
        plan.record(POWER, Ambiguous);
        probes += 1;
    }
    assert_eq!((probes, plan.is_over(), plan.next(OWED)), (67, false, Next::RequestAfterSilence));
}

#[test]
fn a_ledger_is_summed_up_without_the_exchanges_own_requests() {
    let (power, label, write) = (
        Expects::Report(Key::new(0x19, &[])),
        Expects::Report(Key::new(0xA2, &[])),
        Expects::Status(Key::new(0x44, &[]), None),
    );
    let table: [(&[(Expects, u64)], Debt); 6] = [
        (&[], CLEAN),
        (&[(write, 7)], CLEAN),
        (&[(Expects::Strays, 1), (write, 7)], Strays),
        (&[(power, 1), (power, 2)], REPORTS),
        (&[(label, 1), (power, 2)], OWED),
        (&[(power, 1), (write, 2)], Mixed(Probe::Label)),
    ];
    for (owed, debt) in table {
        let ledger =
            owed.iter().map(|&(expects, n)| Owed { exchange: Some(n), ..Owed::aside(1, expects) });
        assert_eq!(
            Debt::of(ledger, 7, [0x19, 0xA2].map(|code| Key::new(code, &[]))),
            debt,
            "{owed:?}"
        );
    }
}
