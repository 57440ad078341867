//! One display, and the calls that can be made on it.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use crate::detect::Identity;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::fault::Fault;
use crate::job::{self, Answer, Change, Given, Job, Outcome, Task, Wish};
use crate::session::{Handle, Options};
use crate::setting::Value;
use crate::sim::SimulatedChain;
use crate::transport::Address;

/// One display. Clones are the same display, and displays at one address share one link.
///
/// Its methods need a tokio runtime with I/O and time enabled. Each is safe to cancel. Calls on one
/// display take effect in the order in which they were first polled, whichever object they are on.
#[derive(Clone)]
pub struct Display(pub(super) Arc<Handle>);

/// The settings that were read, and those that could not be.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Status {
    /// Each setting that was read, in the order asked.
    pub values: Vec<(&'static str, Value)>,
    /// Each that was refused, unanswered or not in the family.
    pub errors: Vec<(String, Error)>,
}

/// What differs on a display, or what was changed on it.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Changes {
    /// The differences, in the order of writing.
    pub changes: Vec<Change>,
    /// The settings that could not be compared, written or confirmed.
    pub errors: Vec<(String, Error)>,
}

impl Status {
    /// The value of `name`, if it was read.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }
}

fn errors(faults: Vec<(String, Fault)>) -> Vec<(String, Error)> {
    faults.into_iter().map(|(name, fault)| (name, fault.into())).collect()
}

fn status(outcome: Outcome) -> Status {
    Status { values: outcome.values, errors: errors(outcome.errors) }
}

fn changes(outcome: Outcome) -> Changes {
    Changes { changes: outcome.changes, errors: errors(outcome.errors) }
}

fn only_value(mut outcome: Outcome) -> Value {
    outcome.values.pop().map_or(Value::None, |(_, value)| value)
}

fn owned(names: &[&str]) -> Vec<String> {
    names.iter().map(|&name| name.into()).collect()
}

pub(super) fn values(values: &[(&str, Value)]) -> Vec<Wish> {
    values.iter().map(|(name, value)| Wish::new(name, Given::Value(value.clone()))).collect()
}

impl Display {
    /// A display of a known family, with default options. Sends nothing.
    pub fn new(family: &str, address: &str, id: u8) -> Result<Self> {
        let family = Family::named(family)?;
        let address = Address::parse(address, family.protocol().profile().port)?;
        Self::with_options(Some(family), address, id, Options::default())
    }

    /// A display with every choice spelt out. Sends nothing: without a family, the first call
    /// that needs one detects it.
    pub fn with_options(
        family: Option<&'static Family>,
        address: Address,
        id: u8,
        options: Options,
    ) -> Result<Self> {
        Ok(Self(Handle::new(family, address, id, options)?))
    }

    /// A display on a simulated chain, reached through memory. It works on tokio's paused clock.
    pub fn simulated(chain: &SimulatedChain, id: u8, options: Options) -> Result<Self> {
        let port = (Address::Sim(String::new()), chain.endpoint());
        Ok(Self(Handle::at(Some(chain.family()), port, id, options)?))
    }

    /// Its family, unless that is still to be detected.
    pub fn family(&self) -> Option<&'static Family> {
        self.0.family()
    }

    /// Where it is.
    pub fn address(&self) -> &Address {
        self.0.address()
    }

    /// Its monitor ID.
    pub fn id(&self) -> u8 {
        self.0.id
    }

    /// How it is reached.
    pub fn options(&self) -> &Options {
        &self.0.options
    }

    /// Lets go of the link, which closes with its last user. The next call takes it again.
    pub fn close(&self) {
        self.0.close();
    }

    pub(super) async fn run(&self, job: impl Into<Job>) -> Result<Outcome> {
        let mut outcome = job::run(&self.0, &job.into()).await;
        outcome.failure.take().map_or(Ok(outcome), |fault| Err(fault.into()))
    }

    /// Its family, detected now unless it is known.
    pub async fn detect(&self) -> Result<&'static Family> {
        self.run(Task::Detect).await.map(|_| self.family().unwrap_or(self.0.generic_table()))
    }

    /// Asks for its labels.
    pub async fn identify(&self) -> Result<Identity> {
        let Answer::Identity(identity) = self.run(Task::Identify).await?.answer else {
            unreachable!()
        };
        Ok(*identity)
    }

    /// Reads one setting.
    pub async fn get(&self, name: &str) -> Result<Value> {
        self.run(Task::Get(owned(&[name]))).await.map(only_value)
    }

    /// Reads several settings, each record once. Fails at the first that cannot be read.
    pub async fn get_many(&self, names: &[&str]) -> Result<Vec<(&'static str, Value)>> {
        Ok(self.run(Task::Get(owned(names))).await?.values)
    }

    /// Reads every setting, as [`Display::survey`] does.
    pub async fn status(&self) -> Result<Status> {
        self.run(Task::Status).await.map(status)
    }

    /// Reads what it can of `names`, each record once, and notes the errors of the rest.
    ///
    /// After a silence it asks for the power state, and sends no more if that is silent too. It
    /// fails as a whole only if the link cannot be opened, the family cannot be detected, or a
    /// power-off ends its wait.
    pub async fn survey(&self, names: &[&str]) -> Result<Status> {
        self.run(Task::Survey(owned(names))).await.map(status)
    }

    /// The reply to each of the family's reads, as code and data, or `None` for silence.
    pub async fn dump(&self) -> Result<Vec<(Vec<u8>, Option<Vec<u8>>)>> {
        let Answer::Replies(replies) = self.run(Task::Dump).await?.answer else { unreachable!() };
        Ok(replies)
    }

    /// Reads every setting that a later `apply` can restore. Passing states such as power, and the
    /// clock, are left out.
    pub async fn backup(&self) -> Result<Status> {
        self.run(Task::Backup).await.map(status)
    }

    /// Reads the settings in `values`, and returns those that differ. Writes nothing.
    pub async fn plan(&self, values: &[(&str, Value)]) -> Result<Changes> {
        self.run(Task::Plan(self::values(values))).await.map(changes)
    }

    /// Writes one setting.
    pub async fn set(&self, name: &str, value: impl Into<Value>) -> Result<()> {
        self.set_many(&[(name, value.into())]).await
    }

    /// Checks every value, then writes them: power-on first, then source and modes, then levels,
    /// and power-off last. Stops at the first write that fails, and lists what was written.
    pub async fn set_many(&self, values: &[(&str, Value)]) -> Result<()> {
        self.run(Task::Write(self::values(values))).await.map(drop)
    }

    /// Writes the values that differ, and reads them back: a display may acknowledge what it
    /// then ignores. Returns what it changed.
    pub async fn apply(&self, values: &[(&str, Value)]) -> Result<Changes> {
        self.run(Job { verify: true, ..Task::Write(self::values(values)).into() })
            .await
            .map(changes)
    }

    /// Moves a level by `by`, as far as the end of its range, and returns the new value.
    /// No other call gets between the read and the write.
    pub async fn step(&self, name: &str, by: i64) -> Result<Value> {
        self.run(Task::Write(vec![Wish::new(name, Given::Step(by))])).await.map(only_value)
    }

    /// Turns a switch over, and returns the new value. No other call gets between the read and the
    /// write.
    pub async fn toggle(&self, name: &str) -> Result<Value> {
        self.run(Task::Write(vec![Wish::new(name, Given::Toggle)])).await.map(only_value)
    }

    /// Presses keys of the remote control, in order. All are checked first, and none is sent twice.
    pub async fn press(&self, keys: &[&str]) -> Result<()> {
        let presses = keys.iter().map(|&key| values(&[("key", key.into())])).collect();
        self.run(Task::Act("press".into(), presses)).await.map(drop)
    }

    /// Does one of the family's actions.
    pub async fn act(&self, name: &str, arguments: &[(&str, Value)]) -> Result<()> {
        self.run(Task::Act(name.into(), vec![values(arguments)])).await.map(drop)
    }

    /// Sends a raw command once, and returns the data of its reply. A broadcast returns none.
    pub async fn send(&self, code: u8, data: &[u8]) -> Result<Vec<u8>> {
        let Answer::Data(data) = self.run(Task::Send(code, data.into())).await?.answer else {
            unreachable!()
        };
        Ok(data)
    }

    /// Sends Wake-on-LAN packets for the `mac` in the options. `address` and `port` override
    /// `wake_to`. Nothing acknowledges them, so the display then gets its `warm_up` in any case.
    pub async fn wake(&self, address: Option<&str>, port: Option<u16>) -> Result<()> {
        self.run(Task::Wake(address.map(Into::into), port)).await.map(drop)
    }

    /// Asks twice a second until the display says that it is on and has finished starting, through
    /// outages and refusals. One that is on when the time runs out has not failed.
    pub async fn wait_until_on(&self, patience: Duration) -> Result<()> {
        self.run(Task::WaitUntilOn(patience)).await.map(drop)
    }
}

impl fmt::Display for Display {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.subject().fmt(f)
    }
}

impl fmt::Debug for Display {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({self})", self.family().map_or("Display", Family::name))
    }
}
