//! What a job asks of one display, and what comes of it.
// The crate's own API gives only some of these choices, and Python all.
#![cfg_attr(not(feature = "python"), allow(dead_code))]

use std::sync::Arc;
use std::time::Duration;

use crate::detect::Identity;
use crate::family::Family;
use crate::fault::Fault;
use crate::session::Stagger;
use crate::setting::Value;

#[derive(Clone, Default)]
pub(crate) struct Job {
    pub task: Task,
    /// Other tasks for some families, for a site file whose columns depend on the family.
    pub by_family: Vec<(String, Task)>,
    /// Write only what differs, and read it back.
    pub verify: bool,
    pub skip: Skip,
    /// The family that the values were saved from. For another they are restated.
    pub convert_from: Option<&'static Family>,
    pub stagger: Option<Arc<Stagger>>,
    /// Nobody is waiting for it, so it gives way to the other jobs on its link.
    pub is_poll: bool,
    /// A write fails, with nothing sent, if its turn has not come by then or too many stand before
    /// it. A power-off does not: late is better than on all night.
    pub deadline: Option<Duration>,
    /// It takes the place of an older write of the same settings that has not begun, as a slider's
    /// values outrun a display. The older one shares its outcome.
    pub replaces: bool,
}

#[derive(Clone, Default)]
pub(crate) enum Task {
    #[default]
    Detect,
    Identify,
    /// Reads settings, and fails at the first that cannot be read.
    Get(Vec<String>),
    /// Reads what it can of these.
    Survey(Vec<String>),
    Status,
    Backup,
    Dump,
    /// Finds its state, and if it is on, reads what it has of these with one try each.
    Look(Vec<String>),
    WaitUntilOn(Duration),
    Plan(Vec<Wish>),
    Write(Vec<Wish>),
    /// Does an action once for each list of arguments.
    Act(String, Vec<Vec<Wish>>),
    Blink,
    Send(u8, Vec<u8>),
    Wake(Option<String>, Option<u16>),
}

/// What one setting, or one argument of an action, should be.
#[derive(Clone)]
pub(crate) struct Wish {
    pub name: String,
    pub given: Given,
    pub need: Need,
}

#[derive(Clone)]
pub(crate) enum Given {
    Value(Value),
    /// A value as it is spelt, which means something only once the family is known.
    Text(String),
    Step(i64),
    Toggle,
}

/// Which families a wish is meant for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Need {
    Required,
    /// Those that have the setting.
    IfPresent,
    /// Those that take the value.
    IfFitting,
}

/// What becomes of a wish that this family cannot take, and another can.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Skip {
    #[default]
    No,
    /// It fails, with the advice to skip.
    Offer,
    Yes,
}

/// What a job came to on one display.
#[derive(Clone, Default)]
pub(crate) struct Outcome {
    /// The values that were read, or that a write has left in place.
    pub values: Vec<(&'static str, Value)>,
    /// What differs, or what a verified write has changed.
    pub changes: Vec<Change>,
    /// The settings that failed by themselves.
    pub errors: Vec<(String, Fault)>,
    /// What ended the job as a whole.
    pub failure: Option<Fault>,
    /// The settings, keys or action that were left out, each with the reason.
    pub skipped: Vec<(String, String)>,
    pub answer: Answer,
}

/// What a task gives apart from settings.
#[derive(Clone, Default)]
pub(crate) enum Answer {
    #[default]
    None,
    Data(Vec<u8>),
    Replies(Vec<(Vec<u8>, Option<Vec<u8>>)>),
    Identity(Box<Identity>),
    State(State),
    /// A newer write took its place, and the outcome is that one's.
    Replaced,
}

/// What a look has found. A display that is down, or was not asked, is a failure instead.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum State {
    On,
    /// It answers, but takes nothing else yet.
    Starting,
    Busy,
    /// It is silent, and we are switching it on.
    Awaited,
    Standby,
    /// It is silent, and we have switched it off.
    AssumedStandby,
}

/// A setting that differs from what is wanted.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Change {
    /// The setting's name.
    pub setting: &'static str,
    /// Its value before, unless that could not be read.
    pub current: Option<Value>,
    /// The value that it should have.
    pub wanted: Value,
}

impl From<Task> for Job {
    fn from(task: Task) -> Self {
        Self { task, ..Self::default() }
    }
}

impl From<Fault> for Outcome {
    fn from(fault: Fault) -> Self {
        Self { failure: Some(fault), ..Self::default() }
    }
}

impl Wish {
    pub(crate) fn new(name: &str, given: Given) -> Self {
        Self { name: name.into(), given, need: Need::Required }
    }
}

impl Outcome {
    pub(crate) fn get(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// The fault that says most of why the job did not wholly succeed.
    pub(crate) fn fault(&self) -> Option<&Fault> {
        let mut errors = self.errors.iter().map(|(_, fault)| fault);
        let outage = errors.clone().find(|fault| fault.is_outage());
        self.failure.as_ref().or(outage).or(errors.next())
    }

    pub(super) fn ends_call(&self) -> bool {
        self.errors.iter().any(|(_, fault)| fault.ends_call())
    }

    pub(super) fn has_failed(&self, name: &str) -> bool {
        self.errors.iter().any(|(failed, _)| failed == name)
    }

    pub(super) fn has_change(&self, name: &str) -> bool {
        self.changes.iter().any(|change| change.setting == name)
    }
}
