//! Single exchanges with a display, and the errors that they end in.

use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use super::{Display, Manner};
use crate::codec::explain;
use crate::error::{Call, Error, Result};
use crate::family::Family;
use crate::frame::{A6, Direction, Frame, GENERIC};
use crate::link::{
    Address, Attempt, Blocked, Failure, Mode, Narrator, POWER_WAIT, Pacer, Peer, Request, Wire,
};
use crate::words::hex;

/// What a call is doing, as a verb and its object: `("read", "volume")`.
pub(super) type Doing<'a> = (&'a str, &'a str);

/// A display whose link is held, so that nothing comes between its exchanges.
pub(super) struct Talk<'a> {
    pub display: &'a Display,
    pub wire: &'a mut Wire,
    pub doing: Doing<'a>,
    pub pacer: Option<&'a Pacer>,
}

impl Narrator for Display {
    fn address(&self) -> String {
        self.address().to_string()
    }

    fn narrate(&self, direction: Direction, frame: &Frame, asked: &Frame) -> String {
        match self.family() {
            Some(family) => explain::describe(family, direction, frame, Some(asked)),
            None => "detection".into(),
        }
    }
}

impl Display {
    pub(super) fn talk<'a>(&'a self, wire: &'a mut Wire, doing: Doing<'a>) -> Talk<'a> {
        Talk { display: self, wire, doing, pacer: None }
    }

    pub(super) fn peer(&self) -> Peer {
        let (options, brief) = (self.options(), self.1 == Manner::Brief);
        let framing = self.family().map_or(&A6 as _, Family::framing);
        Peer {
            id: self.id(),
            framing,
            timeout: options.timeout,
            retries: if brief { 0 } else { options.retries },
            gap: options.gap,
            power_wait: if brief { Duration::ZERO } else { POWER_WAIT },
        }
    }

    pub(super) fn call(&self, (verb, object): Doing) -> Call {
        Call {
            address: self.address().to_string(),
            id: self.id(),
            doing: format!("{verb} {object}").trim().into(),
            sequel: None,
        }
    }

    pub(super) fn bad_reply(&self, doing: Doing, code: u8, data: &[u8], why: String) -> Error {
        Error::BadReply { call: self.call(doing), reply: [&[code], data].concat(), why }
    }

    /// Fails for a broadcast, which nothing answers.
    pub(super) fn needs_reply(&self, why: impl FnOnce() -> String) -> Result<()> {
        if self.is_broadcast() {
            let cure =
                "ID 0 is a broadcast, which nothing answers; if one display does, use expect_reply";
            return Err(self.blame(Error::InvalidValue(format!("{}. {cure}", why()))));
        }
        Ok(())
    }
}

impl Talk<'_> {
    /// The data of the report that `payload` asks for.
    pub(super) async fn read(&mut self, payload: &[u8]) -> Result<Vec<u8>> {
        let (verb, object) = self.doing;
        self.display.needs_reply(|| format!("cannot {verb} {object}"))?;
        self.send(payload, Mode::Read)
            .await
            .map(|reply| reply.map(|reply| reply.data).unwrap_or_default())
    }

    /// Sends `payload` and checks its acknowledgement, which may have either form.
    pub(super) async fn write(&mut self, payload: &[u8], mode: Mode) -> Result<()> {
        self.send(payload, mode).await?.map_or(Ok(()), |reply| self.check_status(&reply))
    }

    /// The reply to `payload`, unless it is a generic refusal. A broadcast has none.
    pub(super) async fn send(&mut self, payload: &[u8], mode: Mode) -> Result<Option<Frame>> {
        let display = self.display;
        let frame = Frame::new(display.id(), payload[0], &payload[1..]);
        let request = Request {
            peer: display.peer(),
            frame: &frame,
            mode,
            narrator: display,
            pacer: self.pacer.filter(|_| mode != Mode::Read),
        };
        let outcome = if display.is_broadcast() {
            self.wire.broadcast(&request).await.map(|()| None)
        } else {
            self.wire.exchange(&request).await.map(Some)
        };
        display.0.silent.store(outcome.is_err(), Relaxed);
        match outcome {
            Ok(Some(reply)) if reply.code == GENERIC => {
                self.check_status(&reply).map(|()| Some(reply))
            }
            Ok(reply) => Ok(reply),
            Err(Failure::Blocked(Blocked(obstacle, advice))) => {
                Err(Error::Unreachable { call: display.call(self.doing), obstacle, advice })
            }
            Err(Failure::Unanswered(attempt)) => Err(self.no_reply(&request, attempt)),
        }
    }

    fn check_status(&self, reply: &Frame) -> Result<()> {
        match reply.data.first() {
            Some(0) => Ok(()),
            Some(&status) => Err(Error::Refused { call: self.display.call(self.doing), status }),
            None => Err(self.display.bad_reply(
                self.doing,
                reply.code,
                &[],
                "it has no status byte".into(),
            )),
        }
    }

    fn no_reply(&self, request: &Request<'_>, attempt: Attempt) -> Error {
        let Attempt { sent, misses, broke, heard, .. } = attempt;
        let timeout = request.peer.timeout;
        let wait = if sent { request.peer.wait(request.mode) } else { timeout };
        let tries = match (broke, wait.as_secs_f64()) {
            (true, _) => "the link broke".into(),
            (_, wait) if misses <= 1 || sent && !request.mode.repeats() => {
                format!("1 try of {wait} s")
            }
            (_, wait) => format!("{misses} tries of {wait} s"),
        };
        let fate = match (request.mode, sent) {
            (Mode::Read, _) => "",
            (_, true) => " The command was sent, and may have happened.",
            (_, false) => " The command was not sent.",
        };
        let heard_words = match request.peer.framing.inspect(Direction::Request, &heard) {
            _ if heard.is_empty() => String::new(),
            crate::frame::Candidate::Whole(_, size) if size == heard.len() => {
                " Only our own echo came back.".into()
            }
            _ => format!(" Other bytes came: {}.", hex(&heard[..heard.len().min(16)])),
        };
        let line = match self.display.address() {
            Address::Serial(_) => "that the cable is a null-modem one, the baud rate",
            _ => "a gateway's null-modem cable and baud rate",
        };
        Error::NoReply {
            call: self.display.call(self.doing),
            may_have_happened: sent && request.mode != Mode::Read,
            heard,
            advice: format!(
                "({tries}).{fate}{heard_words} Check the monitor ID in the display's menu, its RS-232/LAN choice, \
                 {line}, and whether it answers in standby"
            ),
        }
    }
}
