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
    let (set, [off, on]) = protocol.traits().power;
    let power = reading("power", protocol.probes()[0], Kind::Switch { off, on });
    (heading, vec![power.written_by(Set(set))]).into()
}

impl Family {
    pub(crate) fn stand_in(protocol: &'static dyn Protocol) -> &'static Family {
        static ALL: LazyLock<Vec<Family>> =
            LazyLock::new(|| PROTOCOLS.iter().chain(RECOGNISED).copied().map(table).collect());
        ALL.iter().find(|family| *family.protocol() == *protocol).unwrap_or(&ALL[0])
    }
}
