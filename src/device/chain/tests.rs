use tokio::sync::oneshot;

use super::Purpose::{PowerOff, Read, Watch, Write};
use super::*;
use crate::device::queue::{Replaceable, next_number};

const ONE: Target = Some(1);
const TWO: Target = Some(2);

fn join(chain: &mut Chain, target: Target, purpose: Purpose, call: Option<u64>) -> Ticket {
    let ticket = Ticket::new(target, call);
    chain.join(Entry::new(ticket, purpose, None));
    ticket
}

fn chain<const N: usize>(jobs: [(Target, Purpose); N]) -> (Chain, [Ticket; N]) {
    let mut chain = Chain::default();
    let tickets = jobs.map(|(target, purpose)| join(&mut chain, target, purpose, None));
    (chain, tickets)
}

fn entries(chain: &Chain) -> Vec<&Entry> {
    let mut entries: Vec<_> = chain.reached(None).flat_map(|d| &d.queue.entries).collect();
    entries.sort_by_key(|entry| entry.ticket);
    entries
}

fn those(chain: &Chain, fits: fn(&Entry) -> bool) -> Vec<Ticket> {
    entries(chain).into_iter().filter(|entry| fits(entry)).map(|entry| entry.ticket).collect()
}

fn working(chain: &Chain) -> Vec<Ticket> {
    those(chain, |entry| entry.state == State::Working)
}

fn resume(chain: &mut Chain, ticket: Ticket) -> Poll<bool> {
    chain.poll_turn(ticket, &Context::from_waker(Waker::noop()))
}

#[test]
fn only_a_read_passes_a_waiting_job_and_never_half_way() {
    for (wait, passes) in [
        (Wait::Start, true),
        (Wait::Change, true),
        (Wait::MidSetting, false),
        (Wait::Hidden, false),
        (Wait::Barrier, false),
    ] {
        let (mut chain, [first, _, read]) = chain([(ONE, Write), (ONE, Write), (ONE, Read)]);
        chain.wait(first, wait);
        assert_eq!(working(&chain), if passes { vec![read] } else { vec![] }, "{wait:?}");
        assert_eq!(resume(&mut chain, first).is_pending(), passes);
        chain.leave(read);
        assert_eq!(working(&chain), [first]);
    }
}

#[test]
fn a_power_off_ends_what_waits_for_the_display_before_it() {
    let jobs = [(ONE, Write), (TWO, Write), (ONE, Write), (ONE, PowerOff), (ONE, Write)];
    let (mut chain, [first, neighbour, second, ..]) = chain(jobs);
    chain.wait(neighbour, Wait::Start);
    chain.wait(first, Wait::Change);
    assert_eq!(those(&chain, |entry| entry.superseded), []);
    chain.wait(first, Wait::Start);
    assert_eq!(those(&chain, |entry| entry.superseded), [first, second]);
    assert_eq!(resume(&mut chain, first), Poll::Ready(false));
}

#[test]
fn a_watch_holds_up_no_write_and_takes_none_with_it() {
    let (mut chain, [watch, write, _]) = chain([(ONE, Watch), (ONE, Write), (ONE, PowerOff)]);
    chain.wait(watch, Wait::Start);
    assert_eq!(working(&chain), [write]);
    assert_eq!(those(&chain, |entry| entry.superseded), [watch]);
}

#[test]
fn a_display_that_a_fleet_names_twice_does_not_wait_for_itself_at_the_barrier() {
    let (mut chain, call) = (Chain::default(), Some(next_number()));
    let [first, second] = [(); 2].map(|()| join(&mut chain, ONE, Write, call));
    chain.wait(first, Wait::Barrier);
    assert_eq!(working(&chain), [second]);
}

#[test]
fn a_newer_write_replaces_only_one_that_has_not_begun_and_that_no_other_command_follows() {
    let mut chain = Chain::default();
    let slide = |chain: &mut Chain, setting: &str| {
        let (ticket, listeners) = (Ticket::new(ONE, None), vec![oneshot::channel().0]);
        let own = Replaceable { settings: [setting.into()].into(), listeners };
        chain.join(Entry::new(ticket, Write, Some(own.into())));
        ticket
    };
    let [begun, replaced, other, newest] =
        ["volume", "volume", "mute", "volume"].map(|s| slide(&mut chain, s));
    let key = join(&mut chain, ONE, Write, None);
    let last = slide(&mut chain, "volume");
    assert_eq!(those(&chain, |_| true), [begun, other, newest, key, last]);
    assert_eq!(resume(&mut chain, replaced), Poll::Ready(false));
    assert_eq!(chain.entry(newest).unwrap().replaceable.as_ref().unwrap().listeners.len(), 2);
}

/// The model: a write works only when every earlier job for one of its displays has ended.
#[test]
fn writes_keep_their_order_and_every_job_ends_whatever_happens() {
    for seed in 0..300 {
        let (mut random, mut chain) = (fastrand::Rng::with_seed(seed), Chain::default());
        for round in 0..4000 {
            if round < 60 && random.bool() {
                let target = random.choice([None, ONE, ONE, TWO, TWO]).unwrap();
                let purpose = random.choice([Read, Watch, Write, Write, PowerOff]).unwrap();
                join(&mut chain, target, purpose, None);
            } else if let Some(entry) = random.choice(entries(&chain)) {
                let (ticket, waits) = (entry.ticket, [Wait::Start, Wait::Change, Wait::MidSetting]);
                let wait = waits[random.usize(..if entry.purpose.writes() { 3 } else { 2 })];
                match entry.state {
                    State::Working if random.bool() => chain.wait(ticket, wait),
                    State::Waiting(_) => drop(resume(&mut chain, ticket)),
                    State::Queued if round >= 60 || random.u8(..8) > 0 => {}
                    _ => drop(chain.leave(ticket)),
                }
            } else if round >= 60 {
                break;
            }
            let entries = entries(&chain);
            for entry in entries.iter().filter(|entry| entry.is_exclusive()) {
                let (own, target) = (entry.ticket, entry.ticket.target);
                let overlaps =
                    |e: &&&Entry| [None, target].contains(&e.ticket.target) || target.is_none();
                let rivals = || entries.iter().filter(overlaps);
                assert_eq!(rivals().filter(|e| e.is_exclusive()).count(), 1, "seed {seed}");
                let is_first = rivals().all(|e| e.ticket >= own || e.purpose == Watch);
                assert!(!entry.purpose.writes() || is_first, "seed {seed}");
            }
        }
        assert!(entries(&chain).is_empty(), "seed {seed}: {chain:?}");
    }
}
