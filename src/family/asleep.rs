//! No family, but what all have in common: enough to switch a display on before it is known.

use super::common::*;

pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "",
        name: "Display",
        title: "A display in standby",
        models: &[],
        framing: &A6,
        ack: Ack::Generic,
        simulated: &[],
    };
    (heading, vec![setting("power", Get(0x19), Set(0x18), POWER)])
}
