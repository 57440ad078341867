//! What a family's file declares, and how to look things up in it.

use crate::fault::{self, Fault, Result};
use crate::protocol::{Framing, Protocol};
use crate::setting::evidence::{Evidence, INFERRED};
use crate::setting::glossary::{OTHER_NAMES, term};
use crate::setting::kind::Kind;
use crate::setting::kind::choices::unique;
use crate::setting::row::Row;
use crate::setting::{Action, Setting};
use crate::words::{join, nearest, option};

/// How a family's manual has it acknowledge a write. The client accepts both from all.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ack {
    /// `00 status`
    Generic,
    /// `code status`
    Echo,
}

/// Everything about a family but its rows.
#[derive(Debug)]
pub(crate) struct Heading {
    pub key: &'static str,
    /// The name of the Python class.
    pub name: &'static str,
    pub title: &'static str,
    /// Patterns for its model names, in which `*` is any text.
    pub models: &'static [&'static str],
    pub protocol: &'static dyn Protocol,
    pub ack: Ack,
    /// What stands behind every row that is not inferred.
    pub evidence: Evidence,
    /// A simulated display's first replies, where the rows do not tell: the read, then the data.
    pub simulated: &'static [(&'static [u8], &'static [u8])],
}

/// A group of models that share one command set.
#[derive(Debug)]
pub struct Family {
    pub(crate) heading: Heading,
    settings: Vec<Setting>,
    /// Copies of some of those under other names, which no status or backup lists.
    pub(crate) aliases: Vec<Setting>,
    actions: Vec<Action>,
}

impl From<(Heading, Vec<Row>)> for Family {
    fn from((heading, rows): (Heading, Vec<Row>)) -> Self {
        let (owner, usual) = (heading.name, heading.evidence);
        let all = |own| if own & INFERRED != 0 { own } else { own | usual };
        let mut family =
            Self { heading, settings: Vec::new(), aliases: Vec::new(), actions: Vec::new() };
        for row in rows {
            let setting = |s: Setting| {
                let fallback = s.fallback.map(|other| Box::new(Setting { owner, ..*other }));
                Setting { owner, fallback, evidence: all(s.evidence), ..s }
            };
            let action = |a: Action| Action { owner, evidence: all(a.evidence), ..a };
            family.settings.extend(row.settings.into_iter().map(setting));
            family.actions.extend(row.actions.into_iter().map(action));
        }
        for (name, meanings) in OTHER_NAMES {
            let named = |meant: &&str| family.settings.iter().find(|own| own.name == *meant);
            let alias = |own: &Setting| Setting { name, term: term(name), ..own.clone() };
            family.aliases.extend(meanings.iter().find_map(named).map(alias));
        }
        family
    }
}

impl Family {
    pub(super) fn swap_tiling(mut self) -> Option<Self> {
        let swapped = self.settings.iter_mut().any(|setting| match &mut setting.kind {
            Kind::Tiling(grid) => grid.swap(),
            _ => false,
        });
        swapped.then_some(self)
    }

    /// The short name used in files and on the command line, such as `hx`.
    pub fn key(&self) -> &'static str {
        self.heading.key
    }

    /// The name of its Python class, such as `NeovoHX`.
    pub fn name(&self) -> &'static str {
        self.heading.name
    }

    /// The brand and models, in words.
    pub fn title(&self) -> &'static str {
        self.heading.title
    }

    /// How its frames look on the wire.
    pub fn framing(&self) -> &'static dyn Framing {
        self.heading.protocol
    }

    pub(crate) fn protocol(&self) -> &'static dyn Protocol {
        self.heading.protocol
    }

    /// Its settings, in the table's order.
    pub fn settings(&self) -> &[Setting] {
        &self.settings
    }

    /// Its actions.
    pub fn actions(&self) -> &[Action] {
        &self.actions
    }

    /// The setting called `name`, which may be another name for one, such as `panel_light`.
    pub fn setting(&self, name: &str) -> crate::error::Result<&Setting> {
        Ok(self.require(name)?)
    }

    pub(crate) fn find(&self, name: &str) -> Option<&Setting> {
        self.settings.iter().chain(&self.aliases).find(|setting| setting.name == name)
    }

    pub(crate) fn require(&self, name: &str) -> Result<&Setting> {
        self.find(name).ok_or_else(|| {
            let known = self.settings.iter().chain(&self.aliases).map(Setting::name);
            let fault = self.lacks("setting", name, known.collect());
            match OTHER_NAMES.iter().find(|(_, meanings)| meanings.contains(&name)) {
                Some((alias, _)) => fault.remark(format!("Use {alias}, which every family has")),
                None => fault,
            }
        })
    }

    /// Whether it stands for a family that is not known, and has only harmless reads and power.
    pub(crate) fn is_generic(&self) -> bool {
        self.heading.models.is_empty()
    }

    /// Its power setting, which every table puts first.
    pub(crate) fn power(&self) -> &Setting {
        &self.settings[0]
    }

    /// Fails for an ID that its protocol has no room for.
    pub(crate) fn check_id(&self, id: u8) -> Result<()> {
        match self.protocol().profile().highest_id {
            most if id > most => Err(Fault::invalid(format!("{} must be 0..{most}", option("id")))
                .with(|parts| {
                    (parts.family, parts.given) = (Some(self.name()), format!(", not {id}"))
                })),
            _ => Ok(()),
        }
    }

    /// The action called `name`.
    pub fn action(&self, name: &str) -> crate::error::Result<&Action> {
        Ok(self.require_action(name)?)
    }

    pub(crate) fn require_action(&self, name: &str) -> Result<&Action> {
        let found = self.actions.iter().find(|action| action.name == name);
        found.ok_or_else(|| {
            self.lacks("action", name, self.actions.iter().map(Action::name).collect())
        })
    }

    /// Its settings, each followed by its fallback.
    pub(crate) fn forms(&self) -> impl Iterator<Item = &Setting> {
        self.settings.iter().flat_map(Setting::forms)
    }

    /// Each different read that its settings need.
    pub(crate) fn reads(&self) -> Vec<&[u8]> {
        unique(self.forms().flat_map(|setting| &setting.reads).map(Vec::as_slice))
    }

    pub(super) fn has_model(&self, label: &str) -> bool {
        let label = label.trim().to_uppercase();
        self.heading.models.iter().any(|pattern| fits(pattern, &label))
    }

    fn lacks(&self, what: &str, name: &str, known: Vec<&str>) -> Fault {
        let has_it = |other: &Self| {
            other.settings.iter().any(|setting| setting.name == name)
                || other.actions.iter().any(|action| action.name == name)
        };
        let cure = match nearest(name, known.iter().copied()) {
            _ if !has_it(self) && Self::all().iter().any(has_it) => "Only other families do".into(),
            Some(near) => format!("Did you mean {near}?"),
            None => format!("It has {}", join(known, ", ")),
        };
        let fault = Fault::new(fault::Kind::Lacking, format!("no {what} {name:?}"));
        fault.with(|parts| parts.family = Some(self.name())).advise(cure)
    }
}

fn fits(pattern: &str, text: &str) -> bool {
    let Some((start, pattern)) = pattern.split_once('*') else { return pattern == text };
    text.strip_prefix(start).is_some_and(|rest| {
        (0..=rest.len()).filter_map(|at| rest.get(at..)).any(|tail| fits(pattern, tail))
    })
}
