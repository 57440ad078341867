//! What a caller asks of a link.

use std::time::Duration;

use super::pacing::Pacer;
use crate::protocol::{Direction, Expects, Frame, Protocol};

/// The display that a request is for, and how patient to be with it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Peer {
    pub id: u8,
    pub protocol: &'static dyn Protocol,
    pub timeout: Duration,
    /// How long a connection may take to open.
    pub patience: Duration,
    /// How long a port is waited for while another program holds it.
    pub held_wait: Duration,
    pub retries: u32,
    pub gap: Duration,
    /// How long the reply to a change of power is waited for, if that is more than the timeout.
    pub power_wait: Duration,
}

/// What a request does, which decides whether it may be sent twice.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Read,
    /// An absolute write.
    Write,
    /// Anything that counts if it is done twice.
    Once,
    /// A change of power: sent once, and given longer.
    Power {
        on: bool,
    },
}

impl Mode {
    /// What `frame` can be answered with.
    pub(super) fn expects(self, protocol: &dyn Protocol, frame: &Frame) -> Expects {
        let key = protocol.key(frame.code, &frame.data);
        match self {
            Self::Read => Expects::Report(key),
            Self::Once => Expects::Status(key, None),
            Self::Write | Self::Power { .. } => Expects::Status(
                key,
                (!frame.data.is_empty())
                    .then(|| std::array::from_fn(|at| frame.data.get(at).copied())),
            ),
        }
    }

    pub(crate) fn repeats(self) -> bool {
        matches!(self, Self::Read | Self::Write)
    }
}

impl Peer {
    /// A display that gets one try, of one `timeout`.
    pub(crate) fn once(
        id: u8,
        protocol: &'static dyn Protocol,
        timeout: Duration,
        gap: Duration,
    ) -> Self {
        let (patience, held_wait, power_wait) = (timeout, 2 * timeout, Duration::ZERO);
        Self { id, protocol, timeout, patience, held_wait, retries: 0, gap, power_wait }
    }

    /// How long the reply to such a request is waited for.
    pub(crate) fn wait(&self, mode: Mode) -> Duration {
        match mode {
            Mode::Power { .. } => self.timeout.max(self.power_wait),
            _ => self.timeout,
        }
    }
}

/// Puts frames into words for the trace, which the link cannot do by itself.
pub(crate) trait Narrator: Sync {
    fn address(&self) -> String;
    fn narrate(&self, direction: Direction, frame: &Frame, asked: &Frame) -> String;
}

pub(crate) struct Request<'a> {
    pub peer: Peer,
    /// What to log in with, if the peer asks.
    pub secret: Option<&'a str>,
    pub frame: &'a Frame,
    pub mode: Mode,
    pub narrator: &'a dyn Narrator,
    /// Is waited for at the last moment, after connecting and any probes.
    pub pacer: Option<&'a Pacer>,
    /// Is called each time that the frame is about to go out, so that it counts even if the
    /// exchange is then cancelled.
    pub on_send: &'a (dyn Fn() + Sync),
    /// The number of the one connection on which it may be sent.
    pub only_on: Option<u64>,
    /// The ID that it gives the display.
    pub new_id: Option<u8>,
    /// Nobody has named its protocol, so a display that speaks another may hear it.
    pub is_guess: bool,
}

impl<'a> Request<'a> {
    /// A read in a protocol that is only being tried.
    pub(crate) fn probe(
        peer: Peer,
        frame: &'a Frame,
        secret: Option<&'a str>,
        narrator: &'a dyn Narrator,
    ) -> Self {
        Self {
            peer,
            secret,
            frame,
            mode: Mode::Read,
            narrator,
            pacer: None,
            on_send: &|| (),
            only_on: None,
            new_id: None,
            is_guess: true,
        }
    }
}
