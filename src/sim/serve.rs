//! Answers one client, with the delays and faults of a wire.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt, DuplexStream};
use tokio::time::{Instant, sleep_until};

use super::chain::{Parcel, Parcels, SimulatedChain};
use super::fault::Fault;
use super::habit::Habit;
use crate::link::LONGEST_WAIT;
use crate::protocol::{Decoder, Direction, Frame, Framing, Protocol};
use crate::transport::{BITS_PER_BYTE, Endpoint, InMemory};

/// tokio's timers round up to the millisecond, which would be 5% of a paced exchange.
const TIMER_SLACK: Duration = Duration::from_millis(2);
const NOISE_PERIOD: Duration = Duration::from_millis(2);
/// The most parcels that wait to be sent before the client is read no further.
const BACKLOG: usize = 4096;

/// The wrecks of replies: cut, and with a wrong checksum.
fn noise(framing: &dyn Framing) -> Vec<u8> {
    let mut wreck =
        framing.encode(Direction::Reply, &Frame::new(1, 0x7F, &[0x55; 9])).unwrap_or_default();
    wreck.last_mut().into_iter().for_each(|checksum| *checksum ^= 0x80);
    [&wreck[..wreck.len() / 2], &wreck].concat().repeat(8)
}

struct Outbox {
    /// In order of time.
    parcels: Parcels,
    protocol: &'static dyn Protocol,
    byte_time: Duration,
    /// When the last request will have crossed the wire.
    arrived: Instant,
}

impl Outbox {
    /// Queues a parcel, though never ahead of the same display's earlier ones.
    fn post(&mut self, due: Instant, id: u8, parcel: Parcel) {
        let keeps_order = |parcel: &Parcel| !matches!(parcel, Parcel::Noise { .. });
        let own = self.parcels.iter().rfind(|(_, sender, own)| *sender == id && keeps_order(own));
        let due = own.filter(|_| keeps_order(&parcel)).map_or(due, |(last, ..)| due.max(*last));
        let at = self.parcels.partition_point(|(other, ..)| *other <= due);
        self.parcels.insert(at, (due, id, parcel));
    }

    /// Takes over what earlier connections left uncollected.
    fn inherit(&mut self, chain: &SimulatedChain) {
        for (due, id, parcel) in chain.take_uncollected() {
            self.post(due, id, parcel);
        }
    }

    fn answer(&mut self, request: &Frame, reply: Option<Frame>, fault: Option<Fault>) {
        let encode =
            |direction, frame: &Frame| self.protocol.encode(direction, frame).unwrap_or_default();
        let asked = encode(Direction::Request, request);
        self.arrived = self.arrived.max(Instant::now()) + self.byte_time * asked.len() as u32;
        let Some(reply) = reply else { return };
        let mut bytes = encode(Direction::Reply, &reply);
        let (id, size) = (request.id, bytes.len().max(1));
        let mut due = self.arrived + self.byte_time * size as u32;
        match &fault {
            Some(Fault::Drop | Fault::HalfOpen) => return,
            Some(Fault::HangUp) => return self.post(due, id, Parcel::HangUp),
            Some(Fault::Noise(time)) => {
                return self.post(due, id, Parcel::Noise { until: due + LONGEST_WAIT.min(*time) });
            }
            Some(Fault::Split(apart)) => {
                for byte in bytes {
                    self.post(due, id, Parcel::Bytes(vec![byte]));
                    due += LONGEST_WAIT.min(*apart);
                }
                return;
            }
            Some(Fault::Delay(time)) => due += LONGEST_WAIT.min(*time),
            Some(Fault::Corrupt(at, bits)) => bytes
                .iter_mut()
                .skip(at.rem_euclid(size as isize) as usize)
                .take(1)
                .for_each(|byte| *byte ^= bits),
            Some(Fault::Cut(length)) => bytes.truncate(length % size),
            Some(Fault::Stutter(length)) => bytes = [&bytes[..length % size], &bytes].concat(),
            Some(Fault::Junk(junk)) => bytes = [&junk[..], &bytes, junk].concat(),
            Some(Fault::Echo) => bytes = [asked, bytes].concat(),
            Some(Fault::OtherId) => {
                let profile = self.protocol.profile();
                let mut other = Frame { id: id % profile.highest_id + 1, ..reply };
                // Text has to stay hex, for it to be a frame.
                let kept = if profile.is_textual { other.data.len().saturating_sub(1) } else { 0 };
                let bits = if profile.is_textual { 1 } else { 3 };
                other.data[kept..].iter_mut().for_each(|byte| *byte ^= bits);
                bytes = [encode(Direction::Reply, &other), bytes].concat();
            }
            Some(Fault::HangUpAfter | Fault::Refuse(_) | Fault::Ignore) | None => {}
        }
        self.post(due, id, Parcel::Bytes(bytes));
        if fault == Some(Fault::HangUpAfter) {
            self.post(due, id, Parcel::HangUp);
        }
    }
}

impl SimulatedChain {
    /// A way to reach it through memory.
    pub(crate) fn endpoint(&self) -> Endpoint {
        Endpoint::Memory(self.number, Arc::new(self.clone()))
    }
}

impl InMemory for SimulatedChain {
    fn connect(&self) -> Option<DuplexStream> {
        (!self.is_offline()).then(|| {
            let (near, far) = tokio::io::duplex(4096);
            if !self.is_held() {
                tokio::spawn(serve(self.clone(), far, None, true));
            }
            near
        })
    }

    fn wake(&self) {
        Self::wake(self);
    }
}

/// Serves one client until it leaves. With a `baudrate`, it must have its thread to itself.
pub(super) async fn serve(
    chain: SimulatedChain,
    stream: impl AsyncRead + AsyncWrite + Unpin,
    baudrate: Option<u32>,
    can_hang_up: bool,
) {
    let protocol = chain.family().protocol();
    let byte_time = baudrate
        .map_or(Duration::ZERO, |rate| Duration::from_secs(BITS_PER_BYTE.into()) / rate.max(1));
    let mut outbox =
        Outbox { parcels: VecDeque::new(), protocol, byte_time, arrived: Instant::now() };
    converse(&chain, stream, &mut outbox, can_hang_up).await;
    if chain.has(Habit::KeepsReplies) {
        outbox.parcels.retain(|(.., parcel)| matches!(parcel, Parcel::Bytes(_)));
        chain.keep(outbox.parcels);
    }
}

/// Takes requests and sends what falls due, until the connection ends.
async fn converse(
    chain: &SimulatedChain,
    mut stream: impl AsyncRead + AsyncWrite + Unpin,
    outbox: &mut Outbox,
    can_hang_up: bool,
) {
    let framing = chain.family().framing();
    let slack = if outbox.byte_time.is_zero() { Duration::ZERO } else { TIMER_SLACK };
    let mut decoder = Decoder::new(framing, Direction::Request);
    let mut chunk = [0; 128];
    let (mut listening, mut half_open) = (true, false);
    outbox.inherit(chain);
    loop {
        while outbox.parcels.front().is_some_and(|(due, ..)| *due <= Instant::now() + slack)
            && let Some((due, id, parcel)) = outbox.parcels.pop_front()
        {
            std::thread::sleep(due.saturating_duration_since(Instant::now()));
            let sent = match parcel {
                Parcel::Bytes(bytes) => stream.write_all(&bytes).await,
                Parcel::HangUp if can_hang_up => return,
                Parcel::Noise { until } if Instant::now() < until => {
                    outbox.post(Instant::now() + NOISE_PERIOD + slack, id, parcel);
                    stream.write_all(&noise(framing)).await
                }
                Parcel::HangUp | Parcel::Noise { .. } => Ok(()),
            };
            if sent.is_err() {
                return;
            }
        }
        let next = outbox.parcels.front().map(|(due, ..)| *due - slack);
        tokio::select! {
            read = stream.read(&mut chunk), if listening && outbox.parcels.len() < BACKLOG => match read {
                Ok(0) if chain.has(Habit::KeepsReplies) => return,
                // A client such as netcat stops sending, and still waits for its replies.
                Ok(0) => listening = false,
                Ok(_) if half_open => {}
                Ok(count) => decoder.push(&chunk[..count]),
                Err(_) => return,
            },
            () = sleep_until(next.unwrap_or_else(Instant::now)), if next.is_some() => {}
            else => return,
        }
        if can_hang_up && decoder.buffered() > 0 && chain.is_offline() {
            return;
        }
        // The last connection's end may have been noticed only after this one began.
        outbox.inherit(chain);
        loop {
            let request = decoder.next_frame();
            if let Some(corrupt) = decoder.take_corrupt() {
                outbox.answer(&corrupt, chain.handle_corrupt(&corrupt), None);
            }
            let Some(request) = request else { break };
            let (reply, fault) = chain.handle(&request);
            half_open |= can_hang_up && fault == Some(Fault::HalfOpen);
            outbox.answer(&request, reply, fault);
            if chain.is_offline() {
                chain.left.notify_one();
                outbox.post(Instant::now(), request.id, Parcel::HangUp);
            } else if chain.is_turning() {
                chain.left.notify_one();
            }
        }
    }
}
