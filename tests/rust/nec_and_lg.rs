//! What NEC and LG displays do in time, on tokio's paused clock.

use std::time::Duration;

use panelwire::sim::{Fault, Habit, Order, SimulatedChain, Standby};
use panelwire::{Display, Error, Family, Fleet, Options, Tiling, Value};
use tokio::time::{Instant, sleep};

const BUSY: Fault = Fault::Refuse(0xBE);

fn seconds(count: f64) -> Duration {
    Duration::from_secs_f64(count)
}

fn rig(family: &str) -> (SimulatedChain, Display) {
    let chain = SimulatedChain::new(Family::named(family).unwrap(), [1, 2]);
    let display = Display::simulated(&chain, 1, Options::default()).unwrap();
    (chain, display)
}

fn times(count: Option<u32>, fault: Fault) -> Order {
    let mut order = Order::from(fault);
    order.times = count;
    order
}

async fn timed<T>(call: impl Future<Output = T>) -> (T, f64) {
    let start = Instant::now();
    (call.await, (start.elapsed().as_secs_f64() * 20.0).round() / 20.0)
}

fn sent(chain: &SimulatedChain, start: &[u8]) -> usize {
    let is_read = |payload: &[u8]| payload.ends_with(&[0xFF]);
    let payloads = chain.received().into_iter().map(|frame| frame.payload());
    payloads.filter(|payload| payload.starts_with(start) && !is_read(payload)).count()
}

#[tokio::test(start_paused = true)]
async fn they_get_two_seconds_unless_the_user_says() {
    let mut half = Options::default();
    half.timeout = seconds(0.5);
    let one = Options::default().with_timeout(seconds(1.0));
    for (family, usual) in [("nec", 2.0), ("lg", 2.0), ("hx", 1.0)] {
        for (options, wait) in [(&Options::default(), usual), (&half, 0.5), (&one, 1.0)] {
            let (chain, mut options) = (rig(family).0, options.clone());
            options.retries = 0;
            let absent = Display::simulated(&chain, 9, options).unwrap();
            let (read, took) = timed(absent.get("volume")).await;
            assert!(read.is_err() && took == wait, "{family}: {took}");
        }
    }
}

#[tokio::test(start_paused = true)]
async fn an_nec_gets_pauses_once_it_has_been_busy_and_its_neighbour_none() {
    let (chain, display) = rig("nec");
    let names = ["volume", "contrast", "backlight"];
    assert_eq!(timed(display.get_many(&names)).await.1, 0.0);
    chain.inject(BUSY);
    let (values, took) = timed(display.get_many(&names)).await;
    assert_eq!((values.unwrap().len(), took), (3, 1.0 + 0.65 + 0.65));
    let neighbour = Display::simulated(&chain, 2, Options::default()).unwrap();
    assert_eq!(timed(neighbour.get_many(&names)).await.1, 0.0);
}

#[tokio::test(start_paused = true)]
async fn an_old_nec_takes_every_setting_and_every_key_once() {
    let (chain, display) = rig("nec");
    chain.set_habits([Habit::NeedsPauses]);
    display.press(&["down", "down", "ok"]).await.unwrap();
    assert_eq!((chain.steps(1), chain.take_received().len()), (3, 3));
    assert!(display.status().await.unwrap().errors.is_empty());
    display.set("tiling", Tiling::new(3, 2, 4)).await.unwrap();
    assert_eq!(chain.value(1, "tiling"), Some(Tiling::new(3, 2, 4).into()));
}

#[tokio::test(start_paused = true)]
async fn busy_is_waited_out_within_the_familys_time_whoever_caused_it() {
    let (chain, display) = rig("nec");
    chain.inject(times(Some(8), BUSY));
    display.press(&["ok"]).await.unwrap();
    assert_eq!(chain.steps(1), 1);
    chain.inject(times(None, BUSY));
    let start = Instant::now();
    let refusal = display.set("volume", 5).await.unwrap_err();
    assert!(matches!(refusal, Error::Refused { status: 0xBE, .. }), "{refusal}");
    assert!((15..22).contains(&start.elapsed().as_secs()), "{:?}", start.elapsed());
}

#[tokio::test(start_paused = true)]
async fn a_link_that_is_taken_in_the_middle_of_a_status_is_waited_for() {
    let (chain, display) = rig("lg");
    chain.inject(times(Some(3), Fault::Delay(seconds(0.5))));
    chain.inject(Fault::HangUpAfter);
    let take = async {
        sleep(seconds(1.0)).await;
        chain.hold(seconds(5.0));
    };
    let (status, ()) = tokio::join!(display.status(), take);
    assert_eq!(status.unwrap().errors.first().map(|(_, error)| error.to_string()), None);
}

#[tokio::test(start_paused = true)]
async fn a_port_that_refuses_is_waited_for_once_for_its_whole_chain() {
    let (chain, display) = rig("nec");
    let second = Display::simulated(&chain, 2, Options::default()).unwrap();
    chain.set_standby(Standby::Silent, Duration::ZERO);
    chain.set_habits([Habit::PortLeaves]);
    chain.meddle(1, "power", &false.into());
    let both =
        async { (display.get("volume").await.is_err(), second.get("volume").await.is_err()) };
    assert_eq!(timed(both).await, ((true, true), 3.0));

    sleep(seconds(1.0)).await;
    let free = async {
        sleep(seconds(2.5)).await;
        chain.meddle(1, "power", &true.into());
    };
    tokio::join!(second.get("volume"), free).0.unwrap();
}

#[tokio::test(start_paused = true)]
async fn a_power_off_that_meets_busy_is_repeated_only_after_another_look() {
    let (chain, display) = rig("nec");
    chain.inject(Fault::Delay(Duration::ZERO));
    chain.inject(BUSY);
    display.set("power", false).await.unwrap();
    let (read, off) = (vec![0x01, 0xD6], vec![0xC2, 0x03, 0xD6, 0x00, 0x04]);
    let frames = Vec::from_iter(chain.received().into_iter().map(|frame| frame.data));
    assert_eq!(frames, [read.clone(), off.clone(), read, off]);
}

#[tokio::test(start_paused = true)]
async fn a_key_that_meets_the_end_of_a_busy_spell_gets_one_more_try() {
    let (chain, display) = rig("nec");
    chain.inject(times(Some(1), BUSY));
    display.press(&["ok"]).await.unwrap();
    assert_eq!((chain.steps(1), chain.take_received().len()), (1, 3));
    // From a display that tells its power, a second "busy" means that it lacks the command.
    for fault in [BUSY, Fault::Delay(Duration::ZERO), BUSY] {
        chain.inject(fault);
    }
    display.press(&["ok"]).await.unwrap_err();
    assert_eq!((chain.steps(1), chain.take_received().len()), (1, 3));
}

#[tokio::test(start_paused = true)]
async fn an_nec_is_waited_for_while_it_is_busy_after_a_source_but_a_plain_refusal_is_final() {
    let (chain, display) = rig("nec");
    display.set("source", "dp1").await.unwrap();
    chain.inject(Fault::Refuse(0x01));
    let (refused, took) = timed(display.set("volume", 5)).await;
    assert!(refused.is_err() && took == 0.0);
    chain.inject(times(None, BUSY));
    let heal = async {
        sleep(seconds(9.5)).await;
        chain.heal();
    };
    tokio::join!(display.set("volume", 6), heal).0.unwrap();
    assert_eq!(chain.value(1, "volume"), Some(6.into()));
}

#[tokio::test(start_paused = true)]
async fn a_late_contrast_never_passes_for_an_lg_s_backlight() {
    for late in [2.1, 3.9, 4.1, 6.5, 9.0] {
        let (chain, display) = rig("lg");
        display.set_many(&[("contrast", 11.into()), ("backlight", 77.into())]).await.unwrap();
        chain.inject(Fault::Delay(seconds(late)));
        let _ = tokio::time::timeout(seconds(1.0), display.get("contrast")).await;
        match display.get("backlight").await {
            Ok(value) => assert_eq!(value, 77.into(), "{late}"),
            Err(error) => assert!(late > 6.0, "{late}: {error}"),
        }
    }
}

#[tokio::test(start_paused = true)]
async fn an_lg_that_restarts_for_a_new_wall_is_tiled_with_the_fewest_writes() {
    for standby in [Standby::Refuses, Standby::Silent] {
        let (chain, display) = rig("lg");
        chain.set_standby(standby, seconds(40.0));
        chain.set_habits([Habit::TilingRestarts]);
        for (tiling, writes) in [((3, 2, 4), [1, 1]), ((3, 2, 4), [0, 0]), ((3, 2, 5), [0, 1])] {
            let tiling = Value::from(Tiling::new(tiling.0, tiling.1, tiling.2));
            chain.take_received();
            display.set_many(&[("tiling", tiling.clone()), ("volume", 9.into())]).await.unwrap();
            assert_eq!([sent(&chain, b"dd"), sent(&chain, b"di")], writes, "{standby:?}");
            assert_eq!(display.get("tiling").await.unwrap(), tiling);
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_size_whose_acknowledgement_is_lost_in_the_restart_is_not_written_again() {
    let (chain, display) = rig("lg");
    chain.set_standby(Standby::Silent, seconds(40.0));
    chain.set_habits([Habit::TilingRestarts]);
    chain.inject(Fault::Delay(Duration::ZERO));
    chain.inject(Fault::HangUp);
    display.set("tiling", Tiling::new(2, 2, 1)).await.unwrap();
    assert_eq!(
        (sent(&chain, b"dd"), chain.value(1, "tiling")),
        (1, Some(Tiling::new(2, 2, 1).into()))
    );
}

#[tokio::test(start_paused = true)]
async fn a_wall_waits_while_its_first_lg_restarts_with_the_port() {
    let (chain, _) = rig("lg");
    chain.set_standby(Standby::Silent, seconds(20.0));
    chain.set_habits([Habit::TilingRestarts, Habit::PortRestarts]);
    let member = |id| Display::simulated(&chain, id, Options::default()).unwrap();
    let wall: Fleet = [1, 2].map(member).into_iter().collect();
    let place = |at: usize| Tiling::new(2, 1, 2 - at as i64);
    let tiled =
        wall.each(|at, display| async move { display.set("tiling", place(at)).await }).await;
    assert!(tiled.iter().all(Result::is_ok), "{tiled:?}");
    assert_eq!([1, 2].map(|id| chain.value(id, "tiling")), [0, 1].map(|at| Some(place(at).into())));
}

#[tokio::test(start_paused = true)]
async fn an_nec_that_is_busy_after_power_off_is_switched_on_whenever_that_ends() {
    for busy_for in (100..150).step_by(3) {
        let (chain, display) = rig("nec");
        display.set("power", false).await.unwrap();
        chain.inject(times(None, BUSY));
        let heal = async {
            sleep(seconds(f64::from(busy_for) / 10.0)).await;
            chain.heal();
        };
        tokio::join!(display.set("power", true), heal).0.unwrap();
        assert_eq!(chain.value(1, "power"), Some(true.into()));
    }
}

#[tokio::test(start_paused = true)]
async fn a_broadcast_to_necs_waits_out_a_new_source() {
    let (chain, _) = rig("nec");
    chain.set_habits([Habit::DeafAfterSource]);
    let everyone = Display::simulated(&chain, 0, Options::default()).unwrap();
    everyone.set_many(&[("source", "dp1".into()), ("volume", 9.into())]).await.unwrap();
    sleep(seconds(1.0)).await;
    assert_eq!(chain.value(2, "volume"), Some(9.into()));
}

#[tokio::test(start_paused = true)]
async fn an_nec_that_saves_power_gets_its_new_source_at_once() {
    let (chain, display) = rig("nec");
    chain.script(b"A\x01\xD6", Some(b"A\x00\x02"));
    // With no signal, a power-on changes nothing.
    chain.inject(Fault::Delay(Duration::ZERO));
    chain.inject(Fault::Ignore);
    let (done, took) =
        timed(display.apply(&[("power", true.into()), ("source", "dp1".into())])).await;
    assert!(done.unwrap().errors.is_empty() && took < 1.0, "{took}");
    assert_eq!(chain.value(1, "source"), Some("dp1".into()));
}
