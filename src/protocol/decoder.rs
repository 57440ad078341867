//! Finds frames in a stream that may be split, cut or noisy.

use super::{Candidate, Direction, Frame, Framing};

/// Collects bytes and hands out the frames in them.
///
/// Once [`Decoder::next_frame`] has returned `None`, it holds less than two frames' worth of
/// bytes, whatever it was fed.
#[derive(Debug)]
pub struct Decoder {
    framing: &'static dyn Framing,
    direction: Direction,
    buffer: Vec<u8>,
    in_doubt: bool,
    corrupt: Option<Frame>,
}

impl Decoder {
    /// A decoder for frames that travel in `direction`.
    pub fn new(framing: &'static dyn Framing, direction: Direction) -> Self {
        Self { framing, direction, buffer: Vec::new(), in_doubt: false, corrupt: None }
    }

    /// Adds bytes as they arrived.
    pub fn push(&mut self, bytes: &[u8]) {
        self.buffer.extend(bytes);
    }

    /// How many bytes wait to become a frame.
    pub fn buffered(&self) -> usize {
        self.buffer.len()
    }

    /// The next whole frame, skipping anything before it.
    pub fn next_frame(&mut self) -> Option<Frame> {
        self.next_awaited(|_| false, false)
    }

    /// Like `next_frame`, knowing which bytes could begin an `awaited` frame.
    ///
    /// If it `may_doubt`, it holds back a frame whose tail could be the start of such a one: once
    /// in 256 times, a cut frame and the start of the next add up to a right checksum. More bytes
    /// settle it. If none come, ask again without doubt.
    pub(crate) fn next_awaited(
        &mut self,
        awaited: impl Fn(&[u8]) -> bool,
        may_doubt: bool,
    ) -> Option<Frame> {
        self.in_doubt = false;
        let has_header = self.framing.has_header();
        let (mut keep_from, mut inside_awaited) = (None, false);
        for start in 0..self.buffer.len() {
            let from = |at: usize| &self.buffer[at..];
            match self.inspect(start) {
                Candidate::Corrupt(frame, ..) if keep_from.is_none() => self.corrupt = Some(frame),
                Candidate::Junk | Candidate::Corrupt(..) => {}
                // Look on: this may be a cut frame, with a whole one behind it.
                Candidate::Partial(_) => {
                    keep_from = keep_from.or(Some(start));
                    inside_awaited |= !has_header && awaited(from(start));
                }
                Candidate::Whole(..) if inside_awaited && !awaited(from(start)) => {}
                Candidate::Whole(frame, size) => {
                    let last = start + size - 1;
                    // Without a header, data can pass for a frame too. Then what is awaited wins.
                    let gives_way =
                        has_header || self.direction == Direction::Reply && !awaited(from(start));
                    let inner = || (start + 1..last).map(|at| (from(at), self.inspect(at)));
                    if inner().any(|(bytes, found)| {
                        matches!(found, Candidate::Whole(..)) && (gives_way || awaited(bytes))
                    }) {
                        continue;
                    }
                    let may_be_next = |(bytes, found): (&[u8], Candidate)| {
                        matches!(found, Candidate::Partial(_))
                            && awaited(bytes)
                            && self.framing.could_follow(from(start), bytes)
                    };
                    if may_doubt && inner().any(may_be_next) {
                        self.in_doubt = true;
                        keep_from = Some(start);
                        break;
                    }
                    // A frame cut just before its checksum may have borrowed the next header.
                    let borrowed = has_header && self.inspect(last) != Candidate::Junk;
                    self.buffer.drain(..if borrowed { last } else { last + 1 });
                    return Some(frame);
                }
            }
        }
        self.buffer.drain(..keep_from.unwrap_or(self.buffer.len()));
        None
    }

    /// Whether `next_awaited` is holding a frame back.
    pub(crate) fn in_doubt(&self) -> bool {
        self.in_doubt
    }

    /// The last frame that was skipped for its checksum.
    pub(crate) fn take_corrupt(&mut self) -> Option<Frame> {
        self.corrupt.take()
    }

    fn inspect(&self, start: usize) -> Candidate {
        self.framing.inspect(self.direction, &self.buffer[start..])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::protocol::A6;

    // A report with code 05, cut after its code, which the next frame's `21 01` would complete.
    const CUT: [u8; 7] = [0x21, 0x01, 0x00, 0x00, 0x04, 0x01, 0x05];
    const GOOD: [u8; 9] = [0x21, 0x01, 0x00, 0x00, 0x04, 0x01, 0x45, 0x32, 0x52];

    #[test]
    fn a_cut_frame_is_not_completed_by_the_next_one_however_they_are_split() {
        let stream = [&CUT[..], &GOOD].concat();
        assert!(matches!(A6.inspect(Direction::Reply, &stream), Candidate::Whole(..)));
        for size in 1..=stream.len() {
            let mut decoder = Decoder::new(&A6, Direction::Reply);
            let mut found = Vec::new();
            for chunk in stream.chunks(size) {
                decoder.push(chunk);
                found.extend(std::iter::from_fn(|| {
                    decoder.next_awaited(|bytes| bytes.get(1) == Some(&1), true)
                }));
            }
            assert_eq!(found, [Frame::new(1, 0x45, &[0x32])]);
        }
    }

    #[test]
    fn a_doubtful_frame_is_given_out_when_nothing_follows() {
        let mut decoder = Decoder::new(&A6, Direction::Reply);
        decoder.push(&[&CUT[..], &GOOD[..2]].concat());
        assert_eq!(decoder.next_awaited(|bytes| bytes.get(1) == Some(&1), true), None);
        assert!(decoder.in_doubt());
        assert_eq!(decoder.next_frame(), Some(Frame::new(1, 0x05, &[0x21])));
    }
}
