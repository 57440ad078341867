//! What detection and scans really send to a silent link holds no write in any protocol.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use tokio::io::{AsyncReadExt, DuplexStream, duplex};

use super::*;
use crate::detect::diagnose::Diagnosis;
use crate::detect::scan::scan_chain;
use crate::family::Family;
use crate::job::{self, Task};
use crate::link::{Peer, Request, writes_in};
use crate::protocol::{Direction, PROTOCOLS};
use crate::session::Handle;
use crate::transport::Endpoint;
use crate::transport::InMemory;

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
fn tapped(
    address: &Address,
    retries: u32,
) -> (impl Fn(u8) -> Arc<Handle> + use<>, Arc<Mutex<Vec<u8>>>) {
    let tap = Tap::default();
    let (line, number) = (tap.0.clone(), u64::MAX - crate::device::queue::next_number());
    let (endpoint, address) = (Endpoint::Memory(number, Arc::new(tap)), address.clone());
    let options = Options { retries, expect_reply: true, ..Options::default() };
    let display = move |id| {
        Handle::at(None, (address.clone(), endpoint.clone()), id, options.clone()).unwrap()
    };
    (display, line)
}

async fn detect_in_vain(display: Arc<Handle>) {
    assert!(job::run(&display, &Task::Detect.into()).await.failure.is_some());
}

/// One address for each order of protocols. A serial line has that of a port which none owns.
fn addresses() -> Vec<Address> {
    let ports = BTreeSet::from_iter(PROTOCOLS.iter().map(|own| own.profile().port).chain([4001]));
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
            detect_in_vain(display(id)).await;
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
async fn nor_do_detections_that_follow_each_other_or_start_in_the_protocol_last_heard() {
    let (display, line) = tapped(&addresses()[1], 2);
    let mut random = fastrand::Rng::with_seed(1);
    let _keeps_the_link = display(1);
    for _ in 0..600 {
        let display = display(random.u8(1..));
        display
            .note_found(random.choice(PROTOCOLS).map(|protocol| Family::generic_table(*protocol)));
        detect_in_vain(display).await;
    }
    assert_eq!(writes_in(&line.lock().unwrap(), 0), []);
}

#[tokio::test(start_paused = true)]
async fn a_serial_line_gets_the_probes_in_the_order_that_lets_an_lg_hear_its_own() {
    let round: &[u8] = b"\x01\x30\x41\x30\x41\x30\x36\x02\x30\x31\x44\x36\x03\x74\rka 01 FF\r\
                         \x05\x01\x00\x19\x1D\xAA\x11\x01\x00\x12";
    let (display, line) = tapped(&addresses()[1], 2);
    detect_in_vain(display(1)).await;
    assert_eq!(line.lock().unwrap().windows(round.len()).filter(|run| *run == round).count(), 2);
}

#[tokio::test(start_paused = true)]
async fn a_silent_address_costs_under_eleven_seconds_and_an_nec_gets_its_time() {
    for address in addresses() {
        let (display, start) = (tapped(&address, 2).0, tokio::time::Instant::now());
        detect_in_vain(display(1)).await;
        assert!(start.elapsed() < Duration::from_secs(11), "{address}: {:?}", start.elapsed());
        let probes = detection(PROTOCOLS, &address, &Options::default(), 2);
        assert!(probes.iter().all(|probe| probe.wait >= Duration::from_millis(720)));
    }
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

/// Fails unless `line` is free of writes, and holds a probe of `id` in each protocol that has it.
fn assert_harmless_and_complete(line: &[u8], id: u8) {
    assert_eq!(writes_in(line, 0), [], "ID {id}");
    for protocol in PROTOCOLS.iter().filter(|own| id <= own.profile().highest_id) {
        let probe = protocol.encode(Direction::Request, &protocol.power_probe(id)).unwrap();
        assert!(line.windows(probe.len()).any(|run| run == probe), "ID {id} in {protocol:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn a_scan_of_one_id_reaches_it_in_every_protocol() {
    for (address, id) in addresses().iter().flat_map(|a| (1..=255).map(move |id| (a, id))) {
        let (display, line) = tapped(address, 0);
        scan_chain(|id| Ok(display(id)), &[id], false, || ()).await.unwrap();
        assert_harmless_and_complete(&line.lock().unwrap(), id);
    }
}

#[tokio::test(start_paused = true)]
async fn a_diagnosis_sends_no_write() {
    for (id, address) in (0..=255).zip(addresses().iter().cycle()) {
        let (display, line) = tapped(address, 2);
        let (display, ids) = (display(id), Vec::from_iter(1..10));
        let diagnosis = Diagnosis { display: &display, spelt: "", ids: &ids, step: &|| () };
        assert_eq!(diagnosis.run().await.0, "silent");
        assert_harmless_and_complete(&line.lock().unwrap(), id);
    }
}

#[tokio::test(start_paused = true)]
async fn the_link_withholds_a_probe_from_a_caller_that_does_not_ask() {
    let address = &addresses()[1];
    let (display, line) = tapped(address, 0);
    let (link, mut unguarded) = (display(1).link().unwrap(), Vec::new());
    for (id, &protocol) in (1..=100)
        .flat_map(|id| PROTOCOLS.iter().map(move |own| (id, own)))
        .chain(PROTOCOLS.iter().flat_map(|own| (1..=100).map(move |id| (id, own))))
    {
        let probe = protocol.power_probe(id);
        let peer = Peer::once(id, protocol, Duration::from_secs(1), Duration::ZERO);
        assert!(
            link.lock().await.exchange(&Request::probe(peer, &probe, None, address)).await.is_err()
        );
        unguarded.extend(protocol.encode(Direction::Request, &probe).unwrap());
    }
    assert_ne!(writes_in(&unguarded, 0), []);
    assert_eq!(writes_in(&line.lock().unwrap(), 0), []);
}
