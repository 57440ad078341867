//! What detection and scans really send to a silent link holds no write in any protocol.

use std::sync::{Arc, Mutex};

use tokio::io::{AsyncReadExt, DuplexStream, duplex};

use super::*;
use crate::display::{Display, Options};
use crate::link::{Endpoint, InMemory};
use crate::scan::scan_chain;

/// Keeps all that it is sent on any connection, as a gateway's serial side would, and says nothing.
#[derive(Default)]
struct Tap(Arc<Mutex<Vec<u8>>>);

impl InMemory for Tap {
    fn connect(&self) -> Option<DuplexStream> {
        let ((ours, mut theirs), line) = (duplex(256), self.0.clone());
        tokio::spawn(async move {
            while let Ok(byte) = theirs.read_u8().await {
                line.lock().unwrap().push(byte);
            }
        });
        Some(ours)
    }

    fn wake(&self) {}
}

/// The displays at a new silent link that goes by `address`, and what has been sent there.
fn tapped(address: &Address, retries: u32) -> (impl Fn(u8) -> Display, Arc<Mutex<Vec<u8>>>) {
    let tap = Tap::default();
    let (line, number) = (tap.0.clone(), u64::MAX - crate::owner::queue::next_number());
    let (endpoint, address) = (Endpoint::Memory(number, Arc::new(tap)), address.clone());
    let options = Options { retries, expect_reply: true, ..Options::default() };
    let display = move |id| {
        Display::assemble(None, address.clone(), id, options.clone(), endpoint.clone()).unwrap()
    };
    (display, line)
}

/// One address for each order of protocols.
fn addresses() -> Vec<Address> {
    let mut ports: Vec<_> = PROTOCOLS.iter().map(|protocol| protocol.traits().port).collect();
    ports.dedup();
    ports.into_iter().map(|port| Address::Tcp { host: "127.0.0.1".into(), port }).collect()
}

#[test]
fn a_write_is_found_at_any_offset_and_for_any_group() {
    let power_off_for_group_17 = [0xAA, 0x06, 0x01, 0x11, 0x18, 0x01, 0x0F, 0xA6];
    let found = writes_in(&power_off_for_group_17, 0);
    assert_eq!(found[0], ("SICP", Frame::new(1, 0x18, &[0x01])));
    assert_eq!(writes_in(&power_off_for_group_17, 7), []);
}

#[tokio::test(start_paused = true)]
async fn detection_sends_no_write_for_any_id() {
    let mut faults = Vec::new();
    for (address, retries) in addresses().iter().flat_map(|a| [(a, 0), (a, 2)]) {
        for id in 1..=255 {
            let (display, line) = tapped(address, retries);
            display(id).detect().await.unwrap_err();
            let line = line.lock().unwrap();
            assert!(line.len() > 5 * PROTOCOLS.len());
            faults.extend(
                writes_in(&line, 0).into_iter().map(|write| (address.to_string(), id, write)),
            );
        }
    }
    assert!(faults.is_empty(), "{faults:?}");
}

#[tokio::test(start_paused = true)]
async fn a_scan_sends_no_write() {
    let odd = (1..=255).step_by(2).collect();
    let ranges = [1, 9, 25, 100, 255].map(|last| Vec::from_iter(1..=last));
    for (ids, address) in
        ranges.iter().chain([&odd]).flat_map(|ids| addresses().into_iter().map(move |a| (ids, a)))
    {
        let (display, line) = tapped(&address, 0);
        assert!(scan_chain(|id| Ok(display(id)), ids, true, || ()).await.unwrap().is_empty());
        let line = line.lock().unwrap();
        assert!(line.len() > 5 * PROTOCOLS.len() * ids.len());
        assert_eq!(writes_in(&line, 0), [], "{} IDs on {address}", ids.len());
    }
}
