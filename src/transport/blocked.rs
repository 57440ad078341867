//! Why a socket or a serial port will not open, and what to try.

use std::io::{self, ErrorKind};

use crate::fault::Obstacle;

#[derive(Debug)]
pub(crate) struct Blocked(pub Obstacle, pub String);

pub(crate) fn tcp_fault(error: io::Error) -> Blocked {
    let (obstacle, advice) = match error.kind() {
        ErrorKind::ConnectionRefused => (
            Obstacle::Refused,
            "connection refused. Check the port, that the display's menu has control set to LAN, \
             and that no other controller is connected",
        ),
        ErrorKind::TimedOut | ErrorKind::HostUnreachable | ErrorKind::NetworkUnreachable => (
            Obstacle::Timeout,
            "the host does not answer. Check the address and the cable; many displays leave the \
             network in standby",
        ),
        ErrorKind::PermissionDenied => {
            (Obstacle::Permission, "no permission. Check this computer's firewall")
        }
        _ => return Blocked(Obstacle::Other, error.to_string()),
    };
    Blocked(obstacle, advice.into())
}

pub(crate) fn serial_fault(path: &str, error: &serialport::Error) -> Blocked {
    use serialport::ErrorKind::{Io, NoDevice};
    // On Unix NoDevice means locked. On Windows it means missing or locked, so see if it is listed.
    let listed = || {
        super::ports::serial_ports()
            .iter()
            .any(|port| path.to_uppercase().ends_with(&port.device.to_uppercase()))
    };
    let (obstacle, advice) = match error.kind() {
        NoDevice if cfg!(unix) || listed() => {
            (Obstacle::Busy, "the port is busy. Close the other program that has it open")
        }
        NoDevice | Io(ErrorKind::NotFound) => (
            Obstacle::Missing,
            "no such port. Check that the adapter is plugged in; `panelwire ports` lists them",
        ),
        Io(ErrorKind::PermissionDenied) => (
            Obstacle::Permission,
            "no permission. On Linux, join the port's group (often dialout) and log in again",
        ),
        _ => {
            return Blocked(
                Obstacle::Other,
                format!("{error}. Check that it is a serial port, and the baud rate"),
            );
        }
    };
    Blocked(obstacle, advice.into())
}
