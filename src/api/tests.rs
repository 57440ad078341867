//! Mornings, on tokio's paused clock. They are here to reach displays of unknown family in memory.

use std::time::Duration;

use futures_util::future::join_all;
use tokio::time::{Instant, sleep};

use super::*;
use crate::job::{Job, Task};
use crate::session::{Handle, Stagger};
use crate::sim::{Fault, Habit, Order, SimulatedChain, Standby};
use crate::{Address, Error, Family, Options, Result, Tiling, Value};

const KINDS: [Standby; 4] = [Standby::Answers, Standby::Refuses, Standby::Silent, Standby::Offline];

fn seconds(count: u64) -> Duration {
    Duration::from_secs(count)
}

fn display(chain: &SimulatedChain, id: u8, known: bool) -> Display {
    let options = Options { mac: "020000000001".parse().ok(), ..Options::default() };
    let (family, address) = (known.then(|| chain.family()), Address::Sim(String::new()));
    Display(Handle::at(family, (address, chain.endpoint()), id, options).unwrap())
}

/// A chain of HX that is in standby, and its first display.
async fn night(standby: Standby, warm_up: u64, ids: &[u8]) -> (SimulatedChain, Display) {
    let chain = SimulatedChain::new(Family::named("hx").unwrap(), ids.iter().copied());
    chain.set_standby(standby, seconds(warm_up));
    for &id in ids {
        display(&chain, id, true).set("power", false).await.unwrap();
    }
    chain.take_received();
    let first = display(&chain, 1, true);
    (chain, first)
}

fn count(chain: &SimulatedChain, code: u8) -> usize {
    chain.received().iter().filter(|frame| frame.code == code).count()
}

fn order(code: u8, times: u32, fault: Fault) -> Order {
    Order { times: Some(times), code: Some(code), ..fault.into() }
}

async fn morning(display: Display, way: u64, values: &[(&str, Value)]) -> Result<()> {
    let (power, rest) = values.split_at(1);
    match way {
        0 => display.set_many(values).await,
        1 => {
            let done = display.apply(values).await?;
            assert!(done.changes.iter().any(|change| change.setting == "volume"), "{done:?}");
            done.errors.into_iter().next().map_or(Ok(()), |(_, error)| Err(error))
        }
        _ => {
            display.set_many(power).await?;
            if way == 2 {
                display.wait_until_on(seconds(60)).await?;
            }
            display.set_many(rest).await
        }
    }
}

#[tokio::test(start_paused = true)]
async fn every_family_comes_on_right_every_morning_from_every_standby() {
    let chains = Family::all()
        .iter()
        .flat_map(|family| KINDS.map(|standby| (SimulatedChain::new(family, [1, 2]), standby)));
    let chains: Vec<_> = chains.collect();
    for day in 0..48 {
        let (way, warm_up) = (day % 4, [0, 8, 33, 55][day as usize / 4 % 4]);
        let mut site = Vec::new();
        for (chain, standby) in &chains {
            chain.set_standby(*standby, seconds(warm_up));
            // Silence hides the family for good. So does IFP's standby, since its 19 says "on".
            let hidden = *standby == Standby::Silent
                || *standby == Standby::Refuses && chain.family().key() == "ifp";
            // Each job is a new program, which knows nothing of the last.
            site.push((chain, day / 16 != 1 || hidden));
        }
        let fleet = || -> Fleet {
            let pair = |&(chain, known)| [1, 2].map(|id| display(chain, id, known));
            site.iter().flat_map(pair).collect()
        };
        let evening = fleet().each(|_, d| async move { d.set("power", false).await }).await;
        assert!(evening.iter().all(Result::is_ok), "day {day}: {evening:?}");
        fleet().each(|_, d| async move { d.set("power", false).await }).await;
        sleep(seconds(36_000)).await;
        for (chain, _) in &chains {
            assert_eq!(
                [1, 2].map(|id| chain.value(id, "power")),
                [Some(false.into()), Some(false.into())]
            );
        }

        let source = ["vga", "hdmi1"][day as usize % 2];
        let wanted = |family: &Family| {
            let source = if family.key() == "pn" && source == "vga" { "dp1" } else { source };
            [("power", true.into()), ("source", source.into()), ("volume", (day as i64).into())]
        };
        let (start, chains) = (Instant::now(), &chains);
        let work = |at: usize, d: Display| async move {
            morning(d, way, &wanted(chains[at / 2].0.family())).await.map(|()| start.elapsed())
        };
        for (at, outcome) in fleet().each(work).await.into_iter().enumerate() {
            let (chain, standby) = &chains[at / 2];
            let context = format!("day {day}, {} {standby:?}", chain.family().key());
            let (took, timeout) =
                (outcome.expect(&context), chain.family().protocol().profile().timeout);
            assert!(took < seconds(warm_up) + 20 * timeout, "{context}: {took:?}");
            for (name, value) in wanted(chain.family()) {
                assert_eq!(chain.value(at as u8 % 2 + 1, name), Some(value), "{context}");
            }
        }
        sleep(seconds(36_000)).await;
    }
}

#[tokio::test(start_paused = true)]
async fn only_a_display_that_was_off_is_given_time() {
    let (chain, display) = night(Standby::Answers, 0, &[1]).await;
    chain.inject(order(0xAC, 1000, Fault::Refuse(3)));
    let values = [("power", true.into()), ("source", "vga".into()), ("volume", 1.into())];
    for waited in [60, 0] {
        let start = Instant::now();
        let error = display.set_many(&values).await.unwrap_err().to_string();
        assert!(error.ends_with("Written: power. Not written: source, volume"), "{error}");
        assert_eq!(
            (start.elapsed().as_secs(), error.contains("60 s to start")),
            (waited, waited > 0)
        );
    }
    assert!(count(&chain, 0xAC) <= 2 * 60 + 2, "that is not gentle");
}

#[tokio::test(start_paused = true)]
async fn a_value_beyond_a_limit_is_refused_at_once_even_while_starting() {
    let (chain, display) = night(Standby::Answers, 0, &[1]).await;
    chain.inject(order(0x44, 1, Fault::Refuse(1)));
    display.set("power", true).await.unwrap();
    assert!(matches!(display.set("volume", 99).await, Err(Error::Refused { status: 1, .. })));
}

#[tokio::test(start_paused = true)]
async fn a_key_waits_for_the_start_and_counts_once() {
    for standby in KINDS {
        let (chain, display) = night(standby, 8, &[1]).await;
        display.set("power", true).await.unwrap();
        display.press(&["menu"]).await.unwrap();
        chain.inject(order(0xFD, 1, Fault::Drop));
        display.press(&["menu"]).await.unwrap_err();
        assert_eq!((count(&chain, 0xFD), chain.steps(1)), (2, 2));
    }
}

#[tokio::test(start_paused = true)]
async fn a_power_on_that_is_lost_or_meets_a_reset_is_sent_again() {
    for standby in [Standby::Answers, Standby::Refuses] {
        for fault in [Fault::Drop, Fault::HangUp] {
            let (chain, display) = night(standby, 8, &[1]).await;
            chain.script(&[0x18, 0x02], Some(&[0x7F]));
            chain.inject(order(0x18, 1, fault));
            let mended = async {
                sleep(seconds(1)).await;
                chain.script(&[0x18, 0x02], Some(&[0x18, 0x00]));
            };
            tokio::join!(display.set("power", true), mended).0.unwrap();
            assert_eq!(count(&chain, 0x18), 2);
        }
    }
}

#[tokio::test(start_paused = true)]
async fn apply_repeats_what_a_starting_display_acknowledges_and_drops() {
    let values = [("power", true.into()), ("source", "vga".into()), ("volume", 7.into())];
    let (chain, display) = night(Standby::Refuses, 0, &[1]).await;
    for code in [0x18, 0xAC, 0x44] {
        chain.inject(order(code, 2, Fault::Ignore));
    }
    morning(display, 1, &values).await.unwrap();
    assert!(values.iter().all(|(name, value)| chain.value(1, name).as_ref() == Some(value)));
}

#[tokio::test(start_paused = true)]
async fn a_source_may_read_back_late() {
    let chain = SimulatedChain::new(Family::named("hx").unwrap(), [1]);
    chain.inject(order(0xAC, 1, Fault::Ignore));
    let (display, values) = (display(&chain, 1, true), [("source", "vga".into())]);
    let shows = async {
        sleep(seconds(4)).await;
        chain.script(&[0xAD], Some(&[0xAD, 0xFD, 0x08]));
    };
    let done = tokio::join!(display.apply(&values), shows).0.unwrap();
    assert_eq!((done.changes.len(), done.errors.len(), count(&chain, 0xAC)), (1, 0, 1));
}

#[tokio::test(start_paused = true)]
async fn power_off_is_never_sent_to_a_display_in_standby() {
    for (standby, known) in KINDS.into_iter().flat_map(|kind| [(kind, true), (kind, false)]) {
        let (chain, _) = night(standby, 0, &[1]).await;
        let outcome = display(&chain, 1, known).set("power", false).await;
        assert_eq!(outcome.is_ok(), matches!(standby, Standby::Answers | Standby::Refuses));
        assert_eq!(count(&chain, 0x18), 0);
    }
}

#[tokio::test(start_paused = true)]
async fn a_display_that_is_slow_to_go_off_gets_no_second_power_off() {
    let chain = SimulatedChain::new(Family::named("hx").unwrap(), [1]);
    chain.inject(order(0x18, 1, Fault::Ignore));
    let display = display(&chain, 1, true);
    display.set("power", false).await.unwrap();
    let goes_off = async {
        sleep(seconds(5)).await;
        chain.script(&[0x19], Some(&[0x19, 0x01]));
    };
    tokio::join!(display.set("power", false), goes_off).0.unwrap();
    assert_eq!(count(&chain, 0x18), 1);
}

#[tokio::test(start_paused = true)]
async fn dead_neighbours_cost_their_timeouts_and_the_living_start_together() {
    let (chain, _) = night(Standby::Refuses, 8, &[1, 2, 3, 4, 5, 6]).await;
    let fleet: Fleet =
        [7, 8, 9, 1, 2, 3, 4, 5, 6].map(|id| display(&chain, id, true)).into_iter().collect();
    let (start, values) = (Instant::now(), &[("power", true.into()), ("volume", 1.into())]);
    let work = |_, d: Display| async move { (d.set_many(values).await.is_ok(), start.elapsed()) };
    for (at, (ok, took)) in fleet.each(work).await.into_iter().enumerate() {
        assert_eq!(ok, at >= 3);
        assert!(took < seconds(if ok { 20 } else { 75 }), "{at}: {took:?}");
    }
    sleep(seconds(60)).await;
    let start = Instant::now();
    fleet.each(|_, d| async move { d.set("power", false).await }).await;
    assert_eq!(start.elapsed().as_secs(), 9);
}

#[tokio::test(start_paused = true)]
async fn broadcasts_are_paced() {
    let (chain, first) = night(Standby::Refuses, 8, &[1]).await;
    let values = [("power", true.into()), ("source", "vga".into()), ("volume", 7.into())];
    let start = Instant::now();
    display(&chain, 0, true).set_many(&values).await.unwrap();
    assert_eq!(first.get("volume").await.unwrap(), 7.into());
    assert_eq!(start.elapsed().as_millis() / 100, 110);
}

#[tokio::test(start_paused = true)]
async fn standby_that_hides_the_family_is_named() {
    let (chain, _) = night(Standby::Refuses, 0, &[1]).await;
    let unknown = display(&chain, 1, false);
    assert_eq!(unknown.get("power").await.unwrap(), false.into());
    let error = unknown.get("volume").await.unwrap_err().to_string();
    assert!(error.contains("is in standby, which hides its family"), "{error}");
    unknown.set_many(&[("power", true.into()), ("volume", 500.into())]).await.unwrap_err();
    chain.inject(order(0x19, 1000, Fault::Refuse(3)));
    let error = unknown.set("power", true).await.unwrap_err().to_string();
    assert!(error.contains("--family") && count(&chain, 0x18) == 0, "{error}");
}

#[tokio::test(start_paused = true)]
async fn a_read_that_a_sicp_display_ignores_costs_its_status_one_timeout() {
    let chain = SimulatedChain::new(Family::named("philips-sicp").unwrap(), [1]);
    chain.script(&[0xA1, 0x03], None);
    let start = Instant::now();
    let status = display(&chain, 1, true).status().await.unwrap();
    assert!(
        matches!(&status.errors[..], [(name, error)] if name == "android_version" && !error.is_outage())
    );
    assert_eq!(start.elapsed().as_secs(), 1);
}

#[tokio::test(start_paused = true)]
async fn only_a_display_that_keeps_refusing_to_tell_its_power_is_taken_for_on() {
    for (refusals, offs) in [(1, 0), (3, 0), (100, 1)] {
        let (chain, first) = night(Standby::Answers, 0, &[1]).await;
        sleep(seconds(60)).await;
        chain.inject(order(0x19, refusals, Fault::Refuse(3)));
        first.set("power", false).await.unwrap();
        assert_eq!(count(&chain, 0x18), offs, "{refusals} refusals");
    }
}

#[tokio::test(start_paused = true)]
async fn no_read_passes_a_tiling_whose_first_write_went_unanswered() {
    let chain = SimulatedChain::new(Family::named("samsung").unwrap(), [1]);
    let first = display(&chain, 1, true);
    first.set("tiling", Tiling::new(3, 5, 2)).await.unwrap();
    first.set("tiling", Value::None).await.unwrap();
    // A new source excuses the silence, so the call waits and tries again.
    first.set("source", "hdmi2").await.unwrap();
    chain.inject(order(0x84, 1, Fault::Drop));
    let wanted = Tiling::new(4, 4, 6);
    let (written, read) = tokio::join!(first.set("tiling", wanted), first.get("tiling"));
    written.unwrap();
    assert_eq!(read.unwrap(), wanted.into());
}

#[tokio::test(start_paused = true)]
async fn a_lost_power_on_behind_a_slow_power_off_is_not_done_on_a_stale_reading() {
    let chain = SimulatedChain::new(Family::named("hx").unwrap(), [1]);
    chain.set_habits([Habit::SlowPower]);
    let first = display(&chain, 1, true);
    first.set("power", false).await.unwrap();
    // The silence passes for standby, and the refusal could be the late reply to that read.
    chain.inject(order(0x19, 1, Fault::Drop));
    chain.inject(order(0x18, 1, Fault::Refuse(3)));
    first.set("power", true).await.unwrap();
    sleep(seconds(60)).await;
    assert_eq!(chain.value(1, "power"), Some(true.into()));
}

#[tokio::test(start_paused = true)]
async fn a_toggle_does_not_count_on_a_power_on_that_was_never_acknowledged() {
    let (chain, first) = night(Standby::Answers, 0, &[1]).await;
    chain.inject(order(0x19, 1, Fault::Drop));
    chain.inject(order(0x18, 1, Fault::Refuse(3)));
    tokio::time::timeout(seconds(2), first.set("power", true)).await.unwrap_err();
    assert_eq!(first.toggle("power").await.unwrap(), true.into());
    assert_eq!(chain.value(1, "power"), Some(true.into()));
}

#[tokio::test(start_paused = true)]
async fn a_stagger_spaces_woken_displays_and_written_ones_alike_and_waits_for_no_dead_one() {
    for applies in [false, true] {
        let mut chains = Vec::new();
        for standby in [Standby::Offline, Standby::Offline, Standby::Answers, Standby::Answers] {
            chains.push(night(standby, 0, &[1]).await.0);
        }
        sleep(seconds(3600)).await;
        let dead = SimulatedChain::new(chains[0].family(), []);
        let site: Fleet =
            chains.iter().chain([&dead]).map(|chain| display(chain, 1, true)).collect();
        let values = &[("power", true.into()), ("volume", 7.into())];
        let (task, start) = (Task::Write(display::values(values)), Instant::now());
        let job = &Job { verify: applies, stagger: Stagger::of(seconds(5)), ..task.into() };
        let work = site.each(|_, display| async move { display.run(job.clone()).await.map(drop) });
        let when = async |chain: &SimulatedChain, (name, value): &(&str, Value)| {
            while chain.value(1, name).as_ref() != Some(value) {
                sleep(Duration::from_millis(50)).await;
            }
            start.elapsed()
        };
        let times = |at: usize| join_all(chains.iter().map(move |chain| when(chain, &values[at])));
        let (_, mut on, set) = tokio::join!(work, times(0), times(1));
        on.sort();
        assert!(on.windows(2).all(|pair| pair[1] - pair[0] > seconds(4)), "{on:?}");
        assert!(set.iter().all(|time| *time < seconds(40)), "{set:?}");
    }
}
