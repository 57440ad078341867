//! Single exchanges with a display, and the errors that they end in.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::Duration;

use super::Inner;
use super::place::{Effort, Turn};
use crate::codec::explain;
use crate::device::power::{Event, State};
use crate::error::parts::{advice, part};
use crate::error::{Call, Error, Result, WAS_SENT};
use crate::family::Family;
use crate::link::{Attempt, Failure, Mode, Narrator, Pacer, Peer, Request, Wire};
use crate::protocol::{Asked, Direction, Frame, Meaning, Protocol, Reason, SecuredPin};
use crate::transport::Address;
use crate::transport::Blocked;
use crate::words::hex;

/// What a call is doing, as a verb and its object: `("read", "volume")`.
pub(super) type Doing<'a> = (&'a str, &'a str);

/// A display whose link is held, so that nothing comes between its exchanges.
pub(super) struct Conversation<'a> {
    pub turn: Turn<'a>,
    pub wire: &'a mut Wire,
    /// The table that its frames come from.
    pub family: &'a Family,
    pub doing: Doing<'a>,
    pub pacer: Option<&'a Pacer>,
    /// The ID that its request gives the display.
    pub new_id: Option<u8>,
    /// It writes a level, of which the display may name a lower maximum than the table.
    pub is_level: bool,
}

impl Narrator for Inner {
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

impl<'a> Turn<'a> {
    pub(super) fn converse(
        self,
        wire: &'a mut Wire,
        family: &'a Family,
        doing: Doing<'a>,
    ) -> Conversation<'a> {
        Conversation { turn: self, wire, family, doing, pacer: None, new_id: None, is_level: false }
    }

    fn peer(self, protocol: &'static dyn Protocol) -> Peer {
        let (options, usual) = (&self.options, self.options.timeout_in(protocol));
        let (timeout, retries, power_wait) = match self.effort {
            Effort::Patient | Effort::Plain => {
                (usual, options.retries, protocol.profile().power_wait)
            }
            Effort::Brief => (usual, 0, Duration::ZERO),
            Effort::Glance { wait, .. } => (wait, 0, Duration::ZERO),
        };
        let dials = match self.effort {
            Effort::Glance { may_dial_again: true, .. } => options.retries,
            _ => retries,
        };
        let patience = options.timeout * (dials + 1);
        Peer { id: self.id, protocol, timeout, patience, retries, gap: options.gap, power_wait }
    }
}

impl Inner {
    /// What to log in with, unless it is named as a family that never asks.
    pub(super) fn secret(&self) -> Option<&str> {
        let may_ask = self.named.is_none_or(|family| family.protocol().login().is_some());
        self.options.secured_pin.as_ref().filter(|_| may_ask).map(SecuredPin::reveal)
    }

    pub(super) fn call(&self, (verb, object): Doing) -> Call {
        Call {
            address: self.address().to_string(),
            id: self.id,
            doing: format!("{verb} {object}").trim().into(),
            details: None,
        }
    }

    /// The error for a silence that no one exchange stands for.
    pub(super) fn silence(&self, doing: Doing, advice: String) -> Error {
        Error::NoReply {
            call: self.call(doing),
            may_have_happened: false,
            heard: Vec::new(),
            advice,
        }
    }

    pub(super) fn bad_reply(&self, doing: Doing, code: u8, data: &[u8], why: String) -> Error {
        Error::BadReply { call: self.call(doing), reply: [&[code], data].concat(), why }
    }

    /// Fails for a broadcast, which nothing answers.
    pub(super) fn needs_reply(&self, why: impl FnOnce() -> String) -> Result<()> {
        if self.is_broadcast() { Err(self.no_reply_to_expect(why())) } else { Ok(()) }
    }

    fn no_reply_to_expect(&self, why: String) -> Error {
        let cure = "is a broadcast, which nothing answers; if one display does, use";
        let option = part("option", "expect_reply");
        self.blame(Error::InvalidValue(format!("{why}. ID {} {cure} {option}", self.id)))
    }
}

impl Conversation<'_> {
    /// The data of the report that `payload` asks for.
    pub(super) async fn read(&mut self, payload: &[u8]) -> Result<Vec<u8>> {
        self.needs_reply()?;
        let data = self.send(payload, Mode::Read, false).await?;
        self.note_if_version(payload, &data);
        Ok(data)
    }

    pub(super) fn needs_reply(&self) -> Result<()> {
        match self.doing {
            (verb, object) if self.is_broadcast() => {
                Err(self.turn.no_reply_to_expect(format!("cannot {verb} {object}")))
            }
            _ => Ok(()),
        }
    }

    /// Sends `payload` and checks its acknowledgement.
    pub(super) async fn write(&mut self, payload: &[u8], mode: Mode) -> Result<()> {
        self.send(payload, mode, true).await.map(drop)
    }

    /// The data of the reply to `payload`, unless that is a refusal. A broadcast has none.
    pub(super) async fn send(
        &mut self,
        payload: &[u8],
        mode: Mode,
        is_write: bool,
    ) -> Result<Vec<u8>> {
        let frame = Frame::carrying(self.turn.id, payload);
        match mode {
            Mode::Power { on } => Box::pin(self.change_power(&frame, on)).await,
            _ => self.ask(&frame, mode, is_write, &|| ()).await,
        }
    }

    /// Sends a change of power. It is noted as it goes out, in case the call is then cancelled.
    async fn change_power(&mut self, frame: &Frame, on: bool) -> Result<Vec<u8>> {
        let (turn, is_broadcast) = (self.turn, self.is_broadcast());
        let before = turn.power();
        let on_send =
            || turn.note(if on && is_broadcast { Event::Woken } else { Event::Sent { on } });
        let outcome = self.ask(frame, Mode::Power { on }, true, &on_send).await;
        match outcome {
            Ok(_) if !is_broadcast => turn.note(Event::Acknowledged { on }),
            Err(Error::Refused { .. }) => turn.set_power(before),
            _ => {}
        }
        outcome
    }

    async fn ask(
        &mut self,
        frame: &Frame,
        mode: Mode,
        is_write: bool,
        on_send: &(dyn Fn() + Sync),
    ) -> Result<Vec<u8>> {
        let (turn, protocol) = (self.turn, self.family.protocol());
        let asked = match protocol.key(frame.code, &frame.data) {
            _ if is_write => Asked::Write,
            key if mode == Mode::Once => Asked::Raw(key),
            key => Asked::Read(key),
        };
        let mut may_repeat = mode != Mode::Once;
        loop {
            let sends = AtomicU32::new(0);
            let on_send = || {
                sends.fetch_add(1, Relaxed);
                on_send();
            };
            let Some(reply) = self.deliver(frame, mode, &on_send).await? else {
                return Ok(Vec::new());
            };
            let status = match protocol.meaning(&reply, asked) {
                Meaning::Report(data) | Meaning::Done(data) => return Ok(data.into()),
                Meaning::Senseless(why) => {
                    return Err(turn.bad_reply(self.doing, reply.code, &reply.data, why.into()));
                }
                Meaning::Beyond(_) if !self.is_level => return Ok(Vec::new()),
                Meaning::Refused(status) | Meaning::Beyond(status) => status,
            };
            let (reason, advice) = protocol.refusal(status);
            let is_busy = reason == Reason::Busy;
            let may_pass = reason == Reason::Damaged || is_busy && !turn.is_glance();
            if !(may_pass && std::mem::take(&mut may_repeat)) {
                let error = Error::Refused { call: turn.call(self.doing), status, advice };
                let is_final = matches!(reason, Reason::TooHigh | Reason::TooLow);
                let error =
                    error.with(|details| (details.is_final, details.is_busy) = (is_final, is_busy));
                let was_sent_before = is_write && sends.into_inner() > 1;
                return Err(if was_sent_before { error.after_unanswered_try() } else { error });
            }
        }
    }

    fn is_broadcast(&self) -> bool {
        self.turn.id == self.family.protocol().profile().broadcast
            && !self.turn.options.expect_reply
    }

    /// Exchanges `frame`, having confirmed the family if that is in doubt.
    async fn deliver(
        &mut self,
        frame: &Frame,
        mode: Mode,
        on_send: &(dyn Fn() + Sync),
    ) -> Result<Option<Frame>> {
        let turn = self.turn;
        // Power must reach a display whose labels are hidden by standby.
        let power = &self.family.power().reads[0];
        let is_power_read =
            mode == Mode::Read && power[0] == frame.code && power[1..] == frame.data;
        let guarded = self.rests_on_detection() && !is_power_read;
        let mut request = Request {
            peer: turn.peer(self.family.protocol()),
            secret: turn.secret(),
            new_id: self.new_id,
            frame,
            mode,
            narrator: &*turn,
            on_send,
            pacer: self.pacer.filter(|_| mode != Mode::Read),
            only_on: guarded.then(|| self.wire.connection_number()),
        };
        let mut outcome = if self.is_broadcast() {
            Box::pin(self.wire.broadcast(&request)).await.map(|()| None)
        } else if guarded && !self.is_proven() {
            Err(Failure::Reconnected(Attempt::default()))
        } else {
            self.wire.exchange(&request).await.map(Some)
        };
        if let Err(Failure::Reconnected(attempt)) = outcome {
            request.only_on = None;
            outcome = match self.confirm().await {
                Err(error) if error.is_outage() && attempt.sent => {
                    Err(Failure::Unanswered(attempt))
                }
                Err(error) if !(error.is_transient() && mode == Mode::Power { on: true }) => {
                    return Err(error);
                }
                _ => Box::pin(self.wire.exchange(&request)).await.map(Some),
            };
        }
        turn.note_silence(outcome.is_err());
        if let Err(Failure::Unanswered(Attempt { sent: true, is_alive: true, .. })) = outcome
            && turn.power().state == State::OnSent
        {
            turn.note(Event::Woken);
        }
        outcome.map_err(|failure| match failure {
            Failure::Blocked(Blocked(obstacle, advice)) => {
                Error::Unreachable { call: turn.call(self.doing), obstacle, advice }
            }
            Failure::Unanswered(attempt) | Failure::Reconnected(attempt) => {
                self.no_reply(&request, attempt)
            }
        })
    }

    fn no_reply(&self, request: &Request<'_>, attempt: Attempt) -> Error {
        let Attempt { sent, misses, broke, turned_away, mut heard, .. } = attempt;
        // A damaged answer, or our own echo, would give the secret away.
        if request.peer.protocol.masked(request.frame).is_some() {
            heard.clear();
        }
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
            (_, true) => WAS_SENT,
            (_, false) => " The command was not sent.",
        };
        let heard_words = match request.peer.protocol.inspect(Direction::Request, &heard) {
            _ if heard.is_empty() => String::new(),
            crate::protocol::Candidate::Whole(_, size) if size == heard.len() => {
                " Only our own echo came back.".into()
            }
            _ => format!(" Other bytes came: {}.", hex(&heard[..heard.len().min(16)])),
        };
        let line = match self.turn.address() {
            Address::Serial(_) => "that the cable is a null-modem one, the baud rate",
            _ => "a gateway's null-modem cable and baud rate",
        };
        let symptoms = self.wire.symptoms;
        let hint = match self.turn.address() {
            Address::Tcp { .. } if turned_away => {
                " It hung up at once, as a gateway does that another client holds."
            }
            _ if symptoms.crowded.is_some() => " Another controller seems to share the link.",
            _ if symptoms.slow => " Replies have come late here: try a longer timeout (--timeout).",
            _ => "",
        };
        let seen = format!("({tries}).{fate}{heard_words}{hint}");
        let checks = advice(format_args!(
            "Check the monitor ID in the display's menu, its RS-232/LAN choice, {line}, and \
             whether it answers in standby"
        ));
        let error = Error::NoReply {
            call: self.turn.call(self.doing),
            may_have_happened: sent && request.mode != Mode::Read,
            heard,
            advice: format!("{seen} {checks}"),
        };
        error.with(|details| (details.seen, details.link_broke) = (Some(seen), broke))
    }
}
