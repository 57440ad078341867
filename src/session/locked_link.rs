//! Single exchanges with a display, and the faults that they end in.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::handle::Doing;
use super::turn::{Effort, Session};
use crate::device::power::Event;
use crate::device::queue::Purpose;
use crate::family::Family;
use crate::fault::{Fault, Kind, Refusal, Result, Silence};
use crate::link::{Attempt, Failure, Mode, Peer, Request, Wire};
use crate::protocol::{Asked, Candidate, Direction, Frame, Meaning, Protocol, Reason};
use crate::transport::{Address, Blocked};
use crate::words::hex;

/// A display whose link is locked, so that nothing comes between its exchanges.
pub(crate) struct LockedLink<'a> {
    pub session: Session<'a>,
    pub wire: &'a mut Wire,
    /// The table that its frames come from.
    pub family: &'a Family,
    pub doing: Doing<'a>,
    /// The ID that its request gives the display.
    pub new_id: Option<u8>,
    /// The request writes a level, of which the display may name a lower maximum than the table.
    pub is_level: bool,
    /// What the request does to the power, if it is a change of power or a key for one.
    pub switches: Option<Event>,
}

impl<'a> Session<'a> {
    pub(crate) fn on(
        self,
        wire: &'a mut Wire,
        family: &'a Family,
        doing: Doing<'a>,
    ) -> LockedLink<'a> {
        LockedLink {
            session: self,
            wire,
            family,
            doing,
            new_id: None,
            is_level: false,
            switches: None,
        }
    }

    fn peer(self, protocol: &'static dyn Protocol) -> Peer {
        let (options, usual) = (self.options(), self.options().timeout_in(protocol));
        let once = Peer::once(self.display.id, protocol, options.timeout, options.gap);
        // A port that another program holds gets twice the time of all tries.
        let patience = options.timeout * (options.retries + 1);
        let held_wait = 2 * patience;
        match self.effort {
            Effort::Patient | Effort::Plain => {
                let (retries, power_wait) = (options.retries, protocol.profile().power_wait);
                Peer { timeout: usual, patience, held_wait, retries, power_wait, ..once }
            }
            Effort::Brief if self.slot.purpose == Purpose::Poll => Peer { timeout: usual, ..once },
            Effort::Brief => Peer { timeout: usual, held_wait, ..once },
            Effort::Glance { wait, may_dial_again: true } => {
                Peer { timeout: wait, patience, held_wait, ..once }
            }
            Effort::Glance { wait, .. } => Peer { timeout: wait, ..once },
        }
    }
}

impl LockedLink<'_> {
    /// The data of the report that `payload` asks for.
    pub(crate) async fn read(&mut self, payload: &[u8]) -> Result<Vec<u8>> {
        self.needs_reply()?;
        let data = self.send(payload, Mode::Read, false).await?;
        self.note_if_version(payload, &data);
        Ok(data)
    }

    pub(super) fn needs_reply(&self) -> Result<()> {
        let ((verb, object), display) = (self.doing, self.session.display);
        match self.is_broadcast() {
            true => Err(display.no_reply_to_expect(format!("cannot {verb} {object}"))),
            false => Ok(()),
        }
    }

    fn is_broadcast(&self) -> bool {
        self.session.display.is_broadcast_in(self.family.protocol())
    }

    /// Sends `payload` and checks its acknowledgement.
    pub(crate) async fn write(&mut self, payload: &[u8], mode: Mode) -> Result<()> {
        self.send(payload, mode, true).await.map(drop)
    }

    /// The data of the reply to `payload`, unless that is a refusal. A broadcast has none.
    pub(crate) async fn send(
        &mut self,
        payload: &[u8],
        mode: Mode,
        is_write: bool,
    ) -> Result<Vec<u8>> {
        let (session, protocol) = (self.session, self.family.protocol());
        let (frame, display) = (Frame::carrying(session.display.id, payload), session.display);
        let asked = match protocol.key(frame.code, &frame.data) {
            _ if is_write => Asked::Write,
            key if mode == Mode::Once => Asked::Raw(key),
            key => Asked::Read(key),
        };
        let switches = match self.switches {
            Some(Event::Sent { on: true }) if self.is_broadcast() => Some(Event::Woken),
            other => other,
        };
        let mut may_repeat = mode != Mode::Once;
        loop {
            // All of this is noted as the frame goes out, in case the job is then cancelled.
            let sends = AtomicU32::new(0);
            let on_send = || {
                sends.fetch_add(1, Relaxed);
                switches.into_iter().for_each(|event| session.note(event));
                if is_write {
                    session.note_write_sent();
                }
            };
            let Some(reply) = self.deliver(&frame, mode, &on_send).await? else {
                return Ok(Vec::new());
            };
            let status = match protocol.meaning(&reply, asked) {
                Meaning::Report(data) | Meaning::Done(data) => return Ok(data.into()),
                Meaning::Senseless(why) => {
                    return Err(display.bad_reply(self.doing, reply.code, &reply.data, why.into()));
                }
                Meaning::Beyond(_) if !self.is_level => return Ok(Vec::new()),
                Meaning::Refused(status) | Meaning::Beyond(status) => status,
            };
            switches.into_iter().for_each(|_| session.note(Event::Declined));
            let (reason, meaning) = protocol.refusal(status);
            let (refusal, is_worth_a_repeat) = match reason {
                Reason::TooHigh | Reason::TooLow => (Refusal::Final, false),
                // The power may change meanwhile, so `PowerChange` looks before it repeats an off.
                Reason::Busy if mode == (Mode::Power { on: false }) => (Refusal::Busy, false),
                Reason::Busy => (Refusal::Busy, !session.is_glance()),
                other => (Refusal::NotNow, other == Reason::Damaged),
            };
            if !(is_worth_a_repeat && std::mem::take(&mut may_repeat)) {
                let fault = display.fault(Kind::Refused(status, meaning, refusal), self.doing, "");
                let was_sent_before = is_write && sends.into_inner() > 1;
                return Err(if was_sent_before { fault.after_unanswered_try() } else { fault });
            }
        }
    }

    /// Exchanges `frame`, having confirmed the family if that is in doubt.
    async fn deliver(
        &mut self,
        frame: &Frame,
        mode: Mode,
        on_send: &(dyn Fn() + Sync),
    ) -> Result<Option<Frame>> {
        let (session, display) = (self.session, self.session.display);
        // Power must reach a display whose labels are hidden by standby.
        let power = &self.family.power().reads[0];
        let is_power_read =
            mode == Mode::Read && power[0] == frame.code && power[1..] == frame.data;
        let is_power_on = mode == Mode::Power { on: true };
        let guarded = self.rests_on_detection() && !is_power_read;
        let stagger = session.slot.stagger.as_ref().filter(|_| is_power_on);
        let mut request = Request {
            peer: session.peer(self.family.protocol()),
            secret: display.secret(),
            new_id: self.new_id,
            is_guess: self.family.is_generic() && session.slot.link().named_protocol().is_none(),
            frame,
            mode,
            narrator: display,
            on_send,
            pacer: stagger.map(|stagger| &stagger.writes),
            only_on: guarded.then(|| self.wire.connection_number()),
        };
        let mut outcome = if self.is_broadcast() {
            Box::pin(self.wire.broadcast(&request)).await.map(|()| None)
        } else if guarded && !self.is_proven() {
            Err(Failure::Reconnected(Attempt::default()))
        } else {
            self.wire.exchange(&request).await.map(Some)
        };
        // Being turned away does not use up a single try: the next connection waits for the port.
        if let Err(Failure::Unanswered(Attempt { turned_away: true, misses: 1, .. })) = outcome
            && (mode, session.effort) == (Mode::Read, Effort::Brief)
            && session.slot.purpose != Purpose::Poll
        {
            outcome = Box::pin(self.wire.exchange(&request)).await.map(Some);
        }
        if let Err(Failure::Reconnected(attempt)) = outcome {
            request.only_on = None;
            outcome = match self.confirm().await {
                Err(fault) if fault.is_outage() && attempt.sent => {
                    Err(Failure::Unanswered(attempt))
                }
                Err(fault) if !(fault.is_transient() && is_power_on) => return Err(fault),
                _ => Box::pin(self.wire.exchange(&request)).await.map(Some),
            };
        }
        session.slot.notes().silent = outcome.is_err();
        outcome.map_err(|failure| {
            session.device(|device| device.detected.doubt());
            match failure {
                Failure::Blocked(Blocked(obstacle, advice)) => {
                    display.fault(Kind::Unreachable(obstacle), self.doing, "").advise(advice)
                }
                Failure::Unanswered(attempt) | Failure::Reconnected(attempt) => {
                    if attempt.sent && attempt.is_alive {
                        session.note(Event::Stirred);
                    }
                    self.no_reply(&request, attempt)
                }
            }
        })
    }

    fn no_reply(&self, request: &Request<'_>, attempt: Attempt) -> Fault {
        let Attempt { sent, misses, broke, turned_away, mut heard, .. } = attempt;
        let (peer, display, symptoms) = (request.peer, self.session.display, self.wire.symptoms);
        // A damaged answer, or our own echo, would give the secret away.
        if peer.protocol.masked(request.frame).is_some() {
            heard.clear();
        }
        let wait = if sent { peer.wait(request.mode) } else { peer.timeout }.as_secs_f64();
        let (silence, tries) = match () {
            () if turned_away && self.wire.keeps_idle_clients => {
                (Silence::HungUp, "(the link broke)".into())
            }
            () if turned_away => (Silence::TurnedAway, "(the link broke)".into()),
            () if broke => (Silence::LinkBroke, "(the link broke)".into()),
            () if misses <= 1 || sent && !request.mode.repeats() => {
                (Silence::Total, format!("(1 try of {wait} s)"))
            }
            () => (Silence::Total, format!("({misses} tries of {wait} s)")),
        };
        let came = match peer.protocol.inspect(Direction::Request, &heard) {
            _ if heard.is_empty() => None,
            Candidate::Whole(_, size) if size == heard.len() => {
                Some("Only our own echo came back".into())
            }
            _ => Some(format!("Other bytes came: {}", hex(&heard[..heard.len().min(16)]))),
        };
        let hints = [
            (turned_away, "It hung up at once, as a gateway does that another client holds"),
            (symptoms.crowded.is_some(), "Another controller seems to share the link"),
            (symptoms.slow, "Replies have come late here: try a longer timeout (--timeout)"),
        ];
        let hint = hints.into_iter().find(|(holds, _)| *holds).map(|(_, hint)| hint.into());
        let line = match display.address() {
            Address::Serial(_) => "that the cable is a null-modem one, the baud rate",
            _ => "a gateway's null-modem cable and baud rate",
        };
        let mut fault = display.fault(Kind::NoReply(silence), self.doing, tries);
        fault.was_sent = (request.mode != Mode::Read).then_some(sent);
        fault.may_have_happened = fault.was_sent == Some(true);
        (fault.bytes, fault.observations) = (heard, came.into_iter().chain(hint).collect());
        if silence == Silence::TurnedAway {
            return fault.advise("Close that program, or try again when it has done");
        }
        fault.advise(format!(
            "Check the monitor ID in the display's menu, its RS-232/LAN choice, {line}, and whether \
             it answers in standby"
        ))
    }
}
