//! The simulator, for `panelwire.Simulator`.

use std::net::ToSocketAddrs;
use std::sync::Mutex;

use pyo3::prelude::*;

use super::convert::{Pairs, borrowed, seconds};
use super::errors::{InvalidValueError, UnreachableError, UnsupportedError};
use crate::Family;
use crate::process::lock;
use crate::protocol::{Direction, Frame};
use crate::sim::{self, Fault, Habit, Order, SimulatedChain, Standby};
use crate::words::join;

/// Junk that holds the start of a frame, and the bytes that some clients take for an end.
const JUNK: &[u8] = b"\x00\x21\x0D\xFF\x21\x01\x00\xA6\x0A";

const HABITS: &[(&str, Habit)] = &[
    ("deaf_after_source", Habit::DeafAfterSource),
    ("volume_unmutes", Habit::VolumeUnmutes),
    ("tiling_locks_aspect", Habit::TilingLocksAspect),
    ("apps_lock_picture", Habit::AppsLockPicture),
    ("refuses_power_once", Habit::RefusesPowerOnce),
    ("slow_power", Habit::SlowPower),
    ("second_off_wakes", Habit::SecondOffWakes),
    ("muted_in_standby", Habit::MutedInStandby),
    ("keeps_replies", Habit::KeepsReplies),
    ("port_restarts", Habit::PortRestarts),
    ("port_leaves", Habit::PortLeaves),
    ("needs_pauses", Habit::NeedsPauses),
    ("tiling_restarts", Habit::TilingRestarts),
];

fn one_of<T: Clone>(what: &str, given: &str, table: &[(&str, T)]) -> PyResult<T> {
    let found = table.iter().find(|(name, _)| *name == given);
    found.map(|(_, meant)| meant.clone()).ok_or_else(|| {
        let names = join(table.iter().map(|(name, _)| name), ", ");
        InvalidValueError::new_err(format!("{what} must be one of {names}, not {given:?}"))
    })
}

#[pyclass(frozen, module = "panelwire._core")]
pub(super) struct Simulator {
    chain: SimulatedChain,
    server: Mutex<Option<sim::Simulator>>,
}

#[pymethods]
impl Simulator {
    #[new]
    fn new(
        family: &str,
        ids: Vec<u8>,
        standby: &str,
        warm_up: f64,
        habits: Vec<String>,
    ) -> PyResult<Self> {
        let family = Family::named(family)?;
        ids.iter().try_for_each(|&id| family.check_id(id))?;
        let chain = SimulatedChain::new(family, ids);
        let kinds = [
            ("answers", Standby::Answers),
            ("refuses", Standby::Refuses),
            ("silent", Standby::Silent),
            ("offline", Standby::Offline),
        ];
        chain.set_standby(one_of("standby", standby, &kinds)?, seconds(warm_up)?);
        let habits = habits.iter().map(|name| one_of("a habit", name, HABITS));
        chain.set_habits(habits.collect::<PyResult<Vec<_>>>()?);
        Ok(Self { chain, server: Mutex::default() })
    }

    /// Serves at a host and port, or else on a pty, and returns the address.
    fn start(
        &self,
        at: Option<(String, u16)>,
        baudrate: Option<u32>,
        pin: Option<&str>,
    ) -> PyResult<String> {
        let pin = pin.map(str::parse::<crate::SecuredPin>).transpose()?;
        if pin.is_some() && (at.is_none() || self.chain.family().protocol().gate().is_none()) {
            return Err(InvalidValueError::new_err(
                "secured_pin needs the family samsung, on a TCP port",
            ));
        }
        let started = match &at {
            Some(at) => at.to_socket_addrs().and_then(|found| {
                let address = found
                    .min_by_key(|address| address.is_ipv6())
                    .ok_or(std::io::ErrorKind::NotFound)?;
                sim::Simulator::secured(&self.chain, address, baudrate, pin)
            }),
            None => sim::Simulator::pty(&self.chain, baudrate),
        };
        let server = started.map_err(|error| match at {
            Some((host, port)) => UnreachableError::new_err(format!(
                "cannot listen on {host}:{port}: {error}. Try another port"
            )),
            None => UnsupportedError::new_err(format!("cannot make a pty: {error}")),
        })?;
        Ok(lock(&self.server).insert(server).address().into())
    }

    fn stop(&self, py: Python<'_>) {
        let server = lock(&self.server).take();
        py.detach(|| drop(server));
    }

    fn inject(
        &self,
        fault: &str,
        time: f64,
        status: u8,
        times: Option<u32>,
        id: Option<u8>,
        start: &[u8],
    ) -> PyResult<()> {
        let time = seconds(time)?;
        let faults = [
            ("drop", Fault::Drop),
            ("delay", Fault::Delay(time)),
            ("corrupt", Fault::Corrupt(-2, 0x10)),
            ("split", Fault::Split(time)),
            ("cut", Fault::Cut(4)),
            ("stutter", Fault::Stutter(4)),
            ("junk", Fault::Junk(JUNK.into())),
            ("echo", Fault::Echo),
            ("other_id", Fault::OtherId),
            ("noise", Fault::Noise(time)),
            ("hang_up", Fault::HangUp),
            ("hang_up_after", Fault::HangUpAfter),
            ("half_open", Fault::HalfOpen),
            ("refuse", Fault::Refuse(status)),
            ("ignore", Fault::Ignore),
        ];
        let (code, data) = (start.first().copied(), start.get(1..).unwrap_or_default().into());
        self.chain.inject(Order { fault: one_of("fault", fault, &faults)?, times, id, code, data });
        Ok(())
    }

    fn set(&self, id: Option<u8>, values: Pairs) -> crate::fault::Result<()> {
        self.chain.set(id, &borrowed(&values))
    }

    fn heal(&self) {
        self.chain.heal();
    }

    fn script(&self, read: &[u8], reply: Option<&[u8]>) {
        self.chain.script(read, reply);
    }

    /// The ID, code, data and whole frame of each request.
    fn received(&self, take: bool) -> Vec<(u8, u8, Vec<u8>, Vec<u8>)> {
        let row = |frame: Frame| {
            let bytes = self.chain.family().framing().encode(Direction::Request, &frame);
            (frame.id, frame.code, frame.data, bytes.unwrap_or_default())
        };
        if take { self.chain.take_received() } else { self.chain.received() }
            .into_iter()
            .map(row)
            .collect()
    }
}
