use std::collections::VecDeque;

use super::*;
use crate::link::Mode;
use crate::protocol::{Key, PROTOCOLS, Reason, Verdict};

/// The model is the truth: for each display, the replies that are really on their way.
#[test]
fn no_reply_is_credited_to_a_later_request_however_long_the_backlog() {
    for seed in 0..30 {
        let mut random = fastrand::Rng::with_seed(seed);
        let protocol = PROTOCOLS[seed as usize % PROTOCOLS.len()];
        let mut ledger = Ledger::new(protocol);
        let mut coming = [VecDeque::new(), VecDeque::new()];
        let (kinds, mut answered) = (random.u8(1..8), 0);
        for round in 0..12 {
            for _ in 0..if round % 2 == 0 { random.usize(..250) } else { 1 } {
                let (id, kind) = (random.u8(1..=2), random.u8(..kinds));
                let (mode, data, done) = match kind % 2 {
                    0 => (Mode::Read, vec![], Verdict::Report(&[9, 9])),
                    _ => (Mode::Write, vec![random.u8(..)], Verdict::Done(false)),
                };
                let command: &[u8] = match protocol.profile().name {
                    "NEC" => &[[b'C', b'E'][usize::from(kind % 2)], 0, kind, 0][..3 + data.len()],
                    // Four commands share each letter of a reply.
                    "LG" => &[b'j' + kind / 2, b'g' + kind % 2, 0xFF][..3 - data.len()],
                    _ => &[0x40 + kind],
                };
                let request = Frame::carrying(id, &[command, &data].concat());
                let exchange = Some(ledger.begin(id));
                ledger.note(Owed { exchange, ..Owed::aside(id, mode.expects(protocol, &request)) });
                assert!(ledger.runs.len() <= 2 * CAPACITY, "seed {seed}");
                assert!(ledger.runs.iter().all(|run| run.kinds.len() <= kinds.into()));
                let refusal = Verdict::Refused(protocol.status(Reason::NotNow));
                if let Some(verdict) = [None, Some(refusal), Some(done)][random.usize(..9).min(2)] {
                    coming[id as usize - 1]
                        .push_back((exchange, protocol.reply(&request, verdict, &|| None)));
                }
            }
            for _ in 0..random.usize(..400) {
                let queue = &mut coming[random.usize(..2)];
                let Some((exchange, reply)) = queue.pop_front() else { continue };
                let credited = ledger.credit(&reply).expect("it was owed");
                assert!(credited.exchange <= exchange, "seed {seed}");
                assert!(ledger.count(reply.id) >= queue.len() as u64, "seed {seed}");
                answered += 1;
            }
        }
        assert!(answered > 100);
    }
}

#[test]
fn one_reply_about_something_else_clears_any_backlog() {
    let mut ledger = Ledger::new(PROTOCOLS[0]);
    for expects in
        [Expects::Report(Key::new(0x19, &[])), Expects::Status(Key::new(0x18, &[]), None)]
            .repeat(1000)
    {
        ledger.note(Owed::aside(1, expects));
    }
    ledger.note(Owed::aside(1, Expects::Report(Key::new(0xA2, &[]))));
    assert_eq!(ledger.count(1), 2001);
    ledger.credit(&Frame::new(1, 0xA2, b"HX"));
    assert!(ledger.is_empty());
}
