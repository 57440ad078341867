use super::Purpose::*;
use super::*;

const ONE: Target = Some(1);
const TWO: Target = Some(2);

fn queue<const N: usize>(calls: [(Target, Purpose); N]) -> (Queue, [Ticket; N]) {
    let mut queue = Queue::default();
    let tickets = calls.map(|(target, purpose)| queue.join(target, purpose, None, None));
    (queue, tickets)
}

fn those(queue: &Queue, fits: fn(&Entry) -> bool) -> Vec<Ticket> {
    queue.0.iter().filter(|entry| fits(entry)).map(|entry| entry.ticket).collect()
}

fn working(queue: &Queue) -> Vec<Ticket> {
    those(queue, |entry| entry.state == State::Working)
}

fn resume(queue: &mut Queue, ticket: Ticket) -> Poll<Result<(), Superseded>> {
    queue.poll_turn(ticket, &Context::from_waker(Waker::noop()))
}

#[test]
fn only_a_read_passes_a_waiting_call_and_never_half_way() {
    for (wait, passes) in [
        (Wait::Start, true),
        (Wait::Change, true),
        (Wait::MidSetting, false),
        (Wait::Hidden, false),
    ] {
        let (mut queue, [first, _, read]) = queue([(ONE, Write), (ONE, Write), (ONE, Read)]);
        queue.wait(first, wait);
        assert_eq!(working(&queue), if passes { vec![read] } else { vec![] }, "{wait:?}");
        assert_eq!(resume(&mut queue, first).is_pending(), passes);
        queue.leave(read);
        assert_eq!(working(&queue), [first]);
    }
}

#[test]
fn a_power_off_ends_what_waits_for_the_display_before_it() {
    let calls = [(ONE, Write), (TWO, Write), (ONE, Write), (ONE, PowerOff), (ONE, Write)];
    let (mut queue, [first, neighbour, second, ..]) = queue(calls);
    queue.wait(neighbour, Wait::Start);
    queue.wait(first, Wait::Change);
    assert_eq!(those(&queue, |entry| entry.superseded), []);
    queue.wait(first, Wait::Start);
    assert_eq!(those(&queue, |entry| entry.superseded), [first, second]);
    assert_eq!(resume(&mut queue, first), Poll::Ready(Err(Superseded)));
}

#[test]
fn a_watch_holds_up_no_write_and_takes_none_with_it() {
    let (mut queue, [watch, write, _]) = queue([(ONE, Watch), (ONE, Write), (ONE, PowerOff)]);
    queue.wait(watch, Wait::Start);
    assert_eq!(working(&queue), [write]);
    assert_eq!(those(&queue, |entry| entry.superseded), [watch]);
}

#[test]
fn a_reservation_keeps_its_place_only_while_it_lasts() {
    let (mut queue, [reservation, later]) = queue([(ONE, Reservation), (ONE, Write)]);
    let own = queue.join(ONE, Write, Some(reservation.call), None);
    assert_eq!(working(&queue), [own]);
    queue.leave(reservation);
    assert!(queue.join(ONE, Write, Some(reservation.call), None) > later);
}

/// The model: a write works only when every earlier call for one of its displays has ended.
#[test]
fn writes_keep_their_order_and_every_call_ends_whatever_happens() {
    for seed in 0..300 {
        let (mut random, mut queue) = (fastrand::Rng::with_seed(seed), Queue::default());
        for round in 0..4000 {
            if round < 60 && random.bool() {
                let target = random.choice([None, ONE, ONE, TWO, TWO]).unwrap();
                let purpose = random.choice([Read, Watch, Write, Write, PowerOff]).unwrap();
                queue.join(target, purpose, None, None);
            } else if let Some(entry) = random.choice(&queue.0) {
                let (ticket, waits) = (entry.ticket, [Wait::Start, Wait::Change, Wait::MidSetting]);
                let wait = waits[random.usize(..if entry.only_reads() { 2 } else { 3 })];
                match entry.state {
                    State::Working if random.bool() => queue.wait(ticket, wait),
                    State::Waiting(_) => drop(resume(&mut queue, ticket)),
                    State::Queued if round >= 60 || random.u8(..8) > 0 => {}
                    _ => drop(queue.leave(ticket)),
                }
            }
            for (at, entry) in queue.0.iter().enumerate().filter(|(_, entry)| entry.is_exclusive())
            {
                let rivals =
                    || queue.0.iter().enumerate().filter(|(_, e)| e.overlaps(entry.target));
                assert_eq!(rivals().filter(|(_, e)| e.is_exclusive()).count(), 1, "seed {seed}");
                let is_first = rivals().all(|(other, e)| other >= at || e.purpose == Watch);
                assert!(entry.only_reads() || is_first, "seed {seed}");
            }
        }
        assert!(queue.0.is_empty(), "seed {seed}: {queue:?}");
    }
}
