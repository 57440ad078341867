//! Names the cause in the evidence. A cause is tried before those that it can mimic. No I/O.

use super::evidence::Evidence;
use crate::detect::identify::Identity;
use crate::family::Family;
use crate::fault::{Fault, Kind, Obstacle};
use crate::protocol::Direction;
use crate::words::{hex, join};

/// A code for programs, and the advice for people.
pub(crate) type Finding = (&'static str, String);

const TELNET: &str = "The gateway is in Telnet mode, which loses every frame that holds the byte FF. \
    Put it in raw TCP mode, without Telnet or RFC 2217.";
const OTHER_CONTROLLER: &str = "Frames pass that we neither sent nor asked for, so a second controller \
    uses this link. Replies do not say who asked: stop it, or let the two take turns.";
const RENUMBER: &str =
    "Give each its own monitor ID in its menu, connecting one at a time if need be.";
const ECHO: &str = "Only our own echo comes back. Look for a loopback plug, pins 2 and 3 touching, a \
    gateway in echo mode, or a cable in the display's RS-232 OUT.";

pub(super) fn model(identity: Option<&Identity>) -> String {
    let model = identity.and_then(|found| found.model.as_deref());
    match identity.and_then(|found| found.family).map(Family::key) {
        Some(key) => format!("{} (family {key})", model.unwrap_or("a display that gives no model")),
        None => format!("an unknown model ({})", model.unwrap_or("no model name")),
    }
}

pub(super) fn cannot_open(fault: &Fault, holders: &str) -> Finding {
    let why = join(fault.sentences(), ". ");
    let code = match fault.kind {
        Kind::Unreachable(Obstacle::Secured) => {
            return ("secured", format!("It cannot be controlled: {why}."));
        }
        Kind::Unreachable(Obstacle::Missing) => "missing",
        Kind::Unreachable(Obstacle::Busy) => "busy",
        Kind::Unreachable(Obstacle::Permission) => "permission",
        Kind::Unreachable(Obstacle::Refused) => "refused",
        _ => "unreachable",
    };
    let who = (code == "busy" && !holders.is_empty()).then(|| format!(" It is held by {holders}."));
    (code, format!("It cannot be opened: {why}.{}", who.unwrap_or_default()))
}

pub(super) fn shared_port(holders: &str) -> Finding {
    let risk = "which has not locked it and can take the replies";
    ("shared_port", format!("The port is also open in {holders}, {risk}. Close that program."))
}

pub(super) fn access_fault(seen: &Evidence) -> Option<Finding> {
    if let Some(fault) = &seen.fault {
        return Some(cannot_open(fault, ""));
    }
    if !seen.hung_up() {
        return seen.heard.bytes_lost.then(|| shared_port("another process"));
    }
    let saying = seen.banner().map(|text| format!(", saying \"{text}\"")).unwrap_or_default();
    let advice = "A gateway does that while another client holds it: close that program. If there \
        is none, check that the gateway can open its serial port.";
    Some(("busy", format!("It accepts the connection and hangs up{saying}. {advice}")))
}

pub(super) fn traffic_fault(seen: &Evidence) -> Option<Finding> {
    // IAC, then WILL, WONT, DO or DONT, then an option (RFC 854).
    if seen.opening().windows(3).any(|bytes| matches!(bytes, [0xFF, 0xFB..=0xFE, ..=0x31])) {
        return Some(("telnet", TELNET.into()));
    }
    if seen.has_foreign_frames() {
        return Some(("other_controller", OTHER_CONTROLLER.into()));
    }
    let doubled =
        format!("One request gets several replies, so several displays have one ID. {RENUMBER}");
    let garbled = format!(
        "Replies come back garbled, as when several displays have one ID and answer together. \
         {RENUMBER} If one alone is garbled too, look for interference on the line."
    );
    let advice = seen.recurs(Evidence::is_doubled).then_some(doubled);
    Some(("duplicate_id", advice.or(seen.recurs(Evidence::is_garbled).then_some(garbled))?))
}

pub(super) fn slowness(seen: &Evidence) -> Option<Finding> {
    let delay = seen.heard.delay.filter(|delay| *delay > seen.timeout())?.as_secs_f64();
    let (timeout, enough) = (seen.timeout().as_secs_f64(), (delay * 1.5).ceil());
    let takes = format!("takes {delay:.1} s, and a reply is awaited for {timeout} s");
    Some(("slow", format!("It answers, but {takes}. Use --timeout {enough}s.")))
}

/// What to say of a display that answers in time, as `found`, and whose user has `named` a family.
pub(super) fn about_answer(
    seen: &Evidence,
    found: Option<&Identity>,
    named: Option<&Family>,
) -> Finding {
    let (model, speaks) = (model(found), seen.protocol().profile().name);
    match (found.and_then(|found| found.family).map(Family::key), named, seen.banner()) {
        (None, Some(named), _) if *named.protocol() != *seen.protocol() => {
            let cure = format!("Name another family with --family, such as {}", seen.family.key());
            ("other_family", format!("It speaks {speaks}, which {} does not. {cure}.", named.key()))
        }
        (None, ..) => {
            let label = found.map(|_| format!(" as {model}")).unwrap_or_default();
            let advice = "but its family cannot be detected. Name one with --family, or if it is in standby, switch it on";
            (named.map_or("unknown_model", |_| "ok"), format!("It answers{label}, {advice}."))
        }
        (Some(key), Some(named), _) if named.key() != key => {
            ("other_family", format!("It is {model}, not {}. Use --family {key}.", named.key()))
        }
        (.., Some(banner)) => {
            let advice = format!(
                "It answers, and is {model}. The gateway first sends a banner (\"{banner}\"), which \
                 panelwire skips. Switch it off if another controller stumbles on it."
            );
            ("banner", advice)
        }
        _ => ("ok", format!("It answers, and is {model}.")),
    }
}

pub(super) fn cause_of_silence(seen: &Evidence) -> Finding {
    let others = format!("also under {} other IDs (--ids 1-255 tries all)", seen.other_ids.len());
    let (junk, banner) = (seen.junk(), seen.banner());
    let noise = &junk[banner.as_ref().map_or(0, |_| seen.opening().len())..];
    if !noise.is_empty() {
        let cause = "The baud rate is wrong, or this is some other kind of device";
        let start = hex(&noise[..noise.len().min(12)]);
        return ("noise", format!("Bytes come back, but no reply ({start}). {cause}."));
    }
    if seen.recordings().any(|bytes| !seen.frames(bytes, Direction::Request).is_empty()) {
        return ("echo", ECHO.into());
    }
    if let Some(banner) = banner {
        let advice = format!(
            "It sends a banner (\"{banner}\"), and is then silent, {others}. Check that this is the \
             gateway's raw data port, not its console or a login, and then its serial side and the \
             RS-232/LAN choice in the display's menu."
        );
        return ("banner_only", advice);
    }
    let wiring = match seen.is_serial() {
        true => "that the cable is a null-modem one and goes to RS-232 IN",
        false => "a serial gateway's baud rate and null-modem cable, if there is one",
    };
    let advice = format!(
        "The link is open, but silent, {others}. Check the RS-232/LAN choice in the display's menu, \
         {wiring}, and that the display is not in deep standby."
    );
    ("silent", advice)
}
