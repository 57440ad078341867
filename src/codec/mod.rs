//! Names and values to frames and back, with no display attached.

pub(crate) mod batch;
pub(crate) mod explain;

pub use explain::{Explained, decode};

use crate::error;
use crate::family::Family;
use crate::fault::{Fault, Result};
use crate::protocol::{Direction, Frame};
use crate::setting::Value;

/// In a dump, and in a simulator's script, this and a status byte stand for a refusal.
pub(crate) const REFUSAL: u8 = 0x00;

pub(crate) fn frame(family: &Family, id: u8, payload: &[u8]) -> Result<Vec<u8>> {
    family.check_id(id)?;
    let (protocol, frame) = (family.protocol(), Frame::carrying(id, payload));
    let bytes = protocol.encode(Direction::Request, &frame);
    bytes.ok_or_else(|| Fault::invalid(protocol.why_unfit(&frame)))
}

/// The frames that write `values`, in the order to send them.
///
/// Fails if one of them shares a record with settings that are not given.
pub fn encode(family: &Family, id: u8, values: &[(&str, Value)]) -> error::Result<Vec<Vec<u8>>> {
    Ok(write_frames(family, id, values)?)
}

pub(crate) fn write_frames(
    family: &Family,
    id: u8,
    values: &[(&str, Value)],
) -> Result<Vec<Vec<u8>>> {
    let mut frames = Vec::new();
    for group in batch::plan(family, values)? {
        for body in &group.frames {
            let payload = group.blind(body, family);
            let payload = payload.ok_or_else(|| Fault::invalid(group.why_it_reads(family)))?;
            frames.push(frame(family, id, &payload)?);
        }
    }
    Ok(frames)
}

/// The frames that read a setting, after any that has to select it.
pub fn encode_read(family: &Family, id: u8, name: &str) -> error::Result<Vec<Vec<u8>>> {
    Ok(read_frames(family, id, name)?)
}

pub(crate) fn read_frames(family: &Family, id: u8, name: &str) -> Result<Vec<Vec<u8>>> {
    let setting = family.require(name)?;
    let payloads =
        setting.quirk.prelude().into_iter().chain(setting.reads.iter().map(Vec::as_slice));
    payloads.map(|payload| frame(family, id, payload)).collect()
}

/// The frame that does an action.
pub fn encode_action(
    family: &Family,
    id: u8,
    name: &str,
    arguments: &[(&str, Value)],
) -> error::Result<Vec<u8>> {
    Ok(frame(family, id, &family.action(name)?.payload(arguments)?)?)
}
