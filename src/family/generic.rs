//! For each protocol, a table of what all its displays share. It serves until a family is known.

use std::sync::LazyLock;

use super::common::*;
use super::table::Family;
use crate::protocol::{PROTOCOLS, Protocol, RECOGNISED};

fn table(protocol: &'static dyn Protocol) -> Family {
    let heading = Heading {
        key: "",
        name: "Display",
        title: "",
        models: &[],
        protocol,
        ack: Ack::Generic,
        evidence: 0,
        simulated: &[],
    };
    let power = match Family::all().iter().find(|family| *family.protocol() == *protocol) {
        Some(first) => Row::of([first.power().clone()]),
        // It is only recognised, so any answer will do.
        None => reading("power", protocol.probes()[0], POWER),
    };
    (heading, vec![power]).into()
}

impl Family {
    pub(crate) fn generic_table(protocol: &'static dyn Protocol) -> &'static Family {
        static ALL: LazyLock<Vec<Family>> =
            LazyLock::new(|| PROTOCOLS.iter().chain(RECOGNISED).copied().map(table).collect());
        ALL.iter().find(|family| *family.protocol() == *protocol).unwrap_or(&ALL[0])
    }
}
