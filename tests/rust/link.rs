//! The link's rules that take many seconds of a display's time, on tokio's paused clock.

use std::time::Duration;

use panelwire::sim::{Fault, Order, SimulatedChain};
use panelwire::{Address, Display, Error, Family, Fleet, Options, Value};
use tokio::time::Instant;

fn rig(ids: &[u8]) -> (SimulatedChain, Display) {
    let chain = SimulatedChain::new(Family::named("hx").unwrap(), ids.iter().copied());
    let display = Display::simulated(&chain, 1, Options::default()).unwrap();
    (chain, display)
}

fn on(code: Option<u8>, times: Option<u32>, fault: Fault) -> Order {
    let mut order = Order::from(fault);
    (order.code, order.times) = (code, times);
    order
}

fn codes(chain: &SimulatedChain) -> Vec<u8> {
    chain.take_received().iter().map(|frame| frame.code).collect()
}

fn late(seconds: f64) -> Fault {
    Fault::Delay(Duration::from_secs_f64(seconds))
}

#[tokio::test(start_paused = true)]
async fn healthy_calls_never_wait() {
    let (chain, display) = rig(&[1]);
    let start = Instant::now();
    display.status().await.unwrap();
    display.press(&["menu", "down"]).await.unwrap();
    assert_eq!(start.elapsed(), Duration::ZERO);
    assert_eq!(codes(&chain).iter().filter(|&&code| code == 0x19).count(), 1);
}

#[tokio::test(start_paused = true)]
async fn a_power_write_is_repeated_only_when_a_read_shows_it_undone() {
    let (chain, display) = rig(&[1]);
    chain.script(&[0x18, 0x01], None);
    let error = display.set("power", false).await.unwrap_err();
    assert!(matches!(error, Error::NoReply { may_have_happened: true, .. }), "{error}");
    assert_eq!(codes(&chain), [0x19, 0x18, 0x19, 0x18, 0x19, 0x18, 0x19]);
}

#[tokio::test(start_paused = true)]
async fn a_power_off_is_not_repeated_when_the_display_falls_silent() {
    let (chain, display) = rig(&[1]);
    chain.inject(late(0.0));
    chain.inject(on(None, None, Fault::Drop));
    assert!(display.set("power", false).await.unwrap_err().to_string().contains("1 try of 10 s"));
    assert_eq!(codes(&chain), [0x19, 0x18, 0x19, 0x19, 0x19]);
}

#[tokio::test(start_paused = true)]
async fn power_on_reaches_a_display_that_heeds_nothing_else() {
    let (chain, display) = rig(&[1]);
    display.set("power", false).await.unwrap();
    chain.inject(on(Some(0x19), None, Fault::Drop));
    display.get("power").await.unwrap_err();
    display.set("power", true).await.unwrap();
    assert_eq!(chain.value(1, "power"), Some(true.into()));
}

#[tokio::test(start_paused = true)]
async fn a_late_probe_reply_does_not_clear_a_later_write() {
    let (chain, _) = rig(&[1]);
    let mut options = Options::default();
    options.retries = 0;
    let display = Display::simulated(&chain, 1, options).unwrap();
    for fault in [late(1.5), late(1.2), late(1.5), late(1.5), late(0.5)] {
        chain.inject(fault);
    }
    display.get("power").await.unwrap_err();
    for _ in 0..6 {
        let _ = display.set("volume", 1).await;
    }
    chain.inject(on(Some(0x30), None, Fault::Refuse(3)));
    assert!(matches!(display.set("backlight", 1).await, Err(Error::Refused { status: 3, .. })));
}

#[tokio::test(start_paused = true)]
async fn a_long_outage_ends_at_the_first_call_whatever_standby_does_with_other_reads() {
    for standby in [None, Some(Fault::Drop), Some(Fault::Refuse(3))] {
        let (chain, display) = rig(&[1]);
        chain.inject(on(None, None, Fault::Drop));
        for round in 0..200 {
            display.get(["power", "volume", "model"][round % 3]).await.unwrap_err();
        }
        chain.heal();
        if let Some(fault) = standby {
            chain.inject(on(Some(0xA2), None, fault));
        }
        assert_eq!(display.get("power").await.unwrap(), true.into());
        display.set("volume", 7).await.unwrap();
        assert_eq!(display.get("volume").await.unwrap(), Value::Int(7));
    }
}

#[tokio::test(start_paused = true)]
async fn a_silent_display_costs_its_timeouts_once_and_holds_up_only_its_chain() {
    let (_, silent) = rig(&[]);
    let (_, healthy) = rig(&[1]);
    let (_, also_silent) = rig(&[]);
    let start = Instant::now();
    let fleet: Fleet = [silent, healthy, also_silent].into_iter().collect();
    let times = fleet
        .each(|_, display| async move {
            (display.status().await.unwrap().values.is_empty(), start.elapsed().as_secs())
        })
        .await;
    assert_eq!(times, [(true, 3), (false, 0), (true, 3)]);
}

#[tokio::test(start_paused = true)]
async fn gap_and_stagger_space_the_frames() {
    let (chain, _) = rig(&[1]);
    let mut options = Options::default();
    options.gap = Duration::from_secs(2);
    let start = Instant::now();
    Display::simulated(&chain, 1, options)
        .unwrap()
        .get_many(&["power", "volume", "source"])
        .await
        .unwrap();
    assert_eq!(start.elapsed().as_secs(), 4);

    let fleet: Fleet = (0..4).map(|_| rig(&[1]).1).collect();
    assert!(fleet.power_on(Duration::from_secs(5)).await.iter().all(Result::is_ok));
    assert_eq!(start.elapsed().as_secs(), 4 + 15);
}

#[tokio::test(start_paused = true)]
async fn waiting_for_power_asks_twice_a_second() {
    let (chain, display) = rig(&[1]);
    display.set("power", false).await.unwrap();
    chain.take_received();
    let error = display.wait_until_on(Duration::from_millis(9_900)).await.unwrap_err();
    assert!(error.to_string().ends_with("it says that it is off"));
    assert_eq!(codes(&chain), [0x19; 20]);
}

#[tokio::test(start_paused = true)]
async fn a_hang_up_does_not_shorten_the_time_that_a_power_off_is_given() {
    let (chain, display) = rig(&[1]);
    chain.script(&[0x18, 0x01], Some(&[0x00, 0x00]));
    chain.inject(on(Some(0x18), Some(1), Fault::HangUp));
    let goes_off = async {
        tokio::time::sleep(Duration::from_secs(6)).await;
        chain.script(&[0x19], Some(&[0x19, 0x01]));
    };
    tokio::join!(display.set("power", false), goes_off).0.unwrap();
    assert_eq!(codes(&chain).iter().filter(|&&code| code == 0x18).count(), 1);
}

#[tokio::test(start_paused = true)]
async fn a_power_on_whose_ack_is_in_doubt_waits_for_the_display_to_start() {
    let (chain, display) = rig(&[1]);
    chain.inject(late(0.0));
    chain.inject(on(Some(0x19), None, Fault::Drop));
    chain.inject(on(Some(0x18), Some(1), Fault::Drop));
    display.set("power", false).await.unwrap_err();
    let starts = async {
        tokio::time::sleep(Duration::from_secs(9)).await;
        chain.heal();
    };
    tokio::join!(display.set("power", true), starts).0.unwrap();
    assert_eq!(chain.value(1, "power"), Some(true.into()));
}

#[tokio::test(start_paused = true)]
async fn power_on_reaches_a_display_that_refuses_everything_else() {
    let (chain, display) = rig(&[1]);
    chain.inject(Fault::Drop);
    chain.inject(on(Some(0x19), None, Fault::Refuse(3)));
    chain.inject(on(Some(0xA2), None, Fault::Refuse(3)));
    assert!(matches!(display.get("power").await, Err(Error::Refused { .. })));
    display.set("power", true).await.unwrap();
    assert!(codes(&chain).len() < 20);
}

#[tokio::test(start_paused = true)]
async fn a_slow_start_does_not_bring_two_power_ons_together() {
    let (chain, slow) = rig(&[1]);
    chain.inject(on(None, Some(3), Fault::Drop));
    slow.get("volume").await.unwrap_err();
    chain.inject(late(0.9));
    let start = Instant::now();
    let fleet: Fleet = [slow, rig(&[1]).1].into_iter().collect();
    fleet.power_on(Duration::from_secs(1)).await;
    assert_eq!(start.elapsed().as_millis() / 100, 19);
}

#[test]
fn addresses_are_told_apart_by_spelling() {
    let tcp = |host: &str, port| Address::Tcp { host: host.into(), port };
    let serial = |path: &str| Address::Serial(path.into());
    for (text, meant) in [
        ("Lobby-1", tcp("lobby-1", 5000)),
        (" 192.0.2.1:23 ", tcp("192.0.2.1", 23)),
        ("[::1]:5001", tcp("::1", 5001)),
        ("::1", tcp("::1", 5000)),
        ("TCP://a.example/", tcp("a.example", 5000)),
        ("socket://a:7", tcp("a", 7)),
        ("company", tcp("company", 5000)),
        ("COM10", serial("COM10")),
        (r"\\.\COM10", serial(r"\\.\COM10")),
        ("/dev/cu.usbserial-A1 B", serial("/dev/cu.usbserial-A1 B")),
        ("sim://pn", Address::Sim("pn".into())),
    ] {
        assert_eq!(text.parse::<Address>().unwrap(), meant);
    }
    for text in [
        "",
        "a:",
        "a:0",
        "a:65536",
        "a b",
        "[::1",
        "[a]:1",
        "http://a",
        "10.1",
        "192.168.001.010",
        "1@a",
        "/dev/\0",
    ] {
        assert!(matches!(text.parse::<Address>(), Err(Error::InvalidValue(_))), "{text:?}");
    }
}
