//! The habits, seen through a bare connection on the paused clock.

use std::time::Duration;

use tokio::io::{AsyncReadExt, AsyncWriteExt, DuplexStream};
use tokio::time::{sleep, timeout};

use super::{Fault, Habit, SimulatedChain, Standby};
use crate::family::Family;
use crate::protocol::{Decoder, Direction, Frame};
use crate::transport::InMemory;

const ON: &[u8] = &[0x11, 1];
const OFF: &[u8] = &[0x11, 0];
const POWER: &[u8] = &[0x11];

#[derive(Debug, PartialEq)]
enum Heard {
    /// An acknowledgement or a report, by its first value.
    Ack(u8),
    Nak,
    Nothing,
    HangUp,
}
use Heard::{Ack, HangUp, Nak, Nothing};

struct Client(SimulatedChain, DuplexStream);

impl Client {
    fn new(family: &str, habits: &[Habit]) -> Self {
        let chain = SimulatedChain::new(Family::named(family).unwrap(), [1, 2]);
        chain.set_habits(habits.iter().copied());
        let stream = chain.connect().unwrap();
        Self(chain, stream)
    }

    async fn send(&mut self, id: u8, payload: &[u8]) {
        let frame = Frame::carrying(id, payload);
        let bytes = self.0.family().framing().encode(Direction::Request, &frame).unwrap();
        self.1.write_all(&bytes).await.unwrap();
    }

    async fn reply(&mut self) -> Result<Frame, Heard> {
        let mut decoder = Decoder::new(self.0.family().framing(), Direction::Reply);
        loop {
            let byte = timeout(Duration::from_millis(10), self.1.read_u8()).await;
            decoder.push(&[byte.map_err(|_| Nothing)?.map_err(|_| HangUp)?]);
            if let Some(frame) = decoder.next_frame() {
                return Ok(frame);
            }
        }
    }

    /// What a Samsung says next.
    async fn hear(&mut self) -> Heard {
        match self.reply().await {
            Ok(frame) if frame.data[0] == 0x41 => Ack(frame.data[2]),
            Ok(_) => Nak,
            Err(heard) => heard,
        }
    }

    /// Sends each payload to ID 1, after so many milliseconds, and checks what is heard.
    async fn expect(&mut self, script: &[(u64, &[u8], Heard)]) {
        for (pause, payload, expected) in script {
            sleep(Duration::from_millis(*pause)).await;
            self.send(1, payload).await;
            let heard = self.hear().await;
            assert_eq!(&heard, expected, "to the last of {:02X?}", self.0.received());
        }
    }
}

async fn samsung(habits: &[Habit], script: &[(u64, &[u8], Heard)]) -> Client {
    let mut client = Client::new("samsung", habits);
    client.expect(script).await;
    client
}

#[tokio::test(start_paused = true)]
async fn a_display_has_no_habit_unasked() {
    let script: &[(_, &[u8], _)] = &[
        (0, &[0x14, 0x20], Ack(0x20)),
        (0, &[0x25, 7], Ack(7)),
        (0, &[0x13, 1], Ack(1)),
        (0, &[0x12, 9], Ack(9)),
        (0, &[0x13], Ack(1)),
        (0, &[0x13, 0], Ack(0)),
        (0, &[0x84, 1], Ack(1)),
        (0, &[0x89, 0x22, 1], Ack(0x22)),
        (0, &[0x15, 1], Ack(1)),
        (0, OFF, Ack(0)),
        (0, OFF, Ack(0)),
        (0, POWER, Ack(0)),
        (0, &[0x13], Ack(0)),
    ];
    assert_eq!(samsung(&[], script).await.0.second_offs(1), 1);
    // One habit brings no other with it.
    samsung(&[Habit::KeepsReplies], script).await;
}

#[tokio::test(start_paused = true)]
async fn only_a_new_source_deafens() {
    let script: &[(_, &[u8], _)] = &[
        (0, &[0x14, 0x23], Ack(0x23)),
        (3_900, OFF, Nothing),
        (100, &[0x14, 0x23], Ack(0x23)),
        (0, POWER, Ack(1)),
    ];
    samsung(&[Habit::DeafAfterSource], script).await;
}

#[tokio::test(start_paused = true)]
async fn volume_unmutes_and_locks_the_mute() {
    let script: &[(_, &[u8], _)] = &[
        (0, &[0x13, 1], Ack(1)),
        (0, &[0x12, 101], Nak),
        (0, &[0x13], Ack(1)),
        (0, &[0x12, 20], Ack(20)),
        (0, &[0x13], Ack(0)),
        (1_900, &[0x13, 1], Nak),
        (0, &[0x12], Ack(20)),
        (100, &[0x13, 1], Ack(1)),
    ];
    samsung(&[Habit::VolumeUnmutes], script).await;
}

#[tokio::test(start_paused = true)]
async fn tiling_locks_the_aspect() {
    let script: &[(_, &[u8], _)] = &[
        (0, &[0x15, 0x0B], Ack(0x0B)),
        (0, &[0x84, 1], Ack(1)),
        (0, &[0x15, 1], Nak),
        (0, &[0x15], Ack(0x0B)),
        (0, &[0x84, 0], Ack(0)),
        (0, &[0x15, 1], Ack(1)),
    ];
    samsung(&[Habit::TilingLocksAspect], script).await;
}

#[tokio::test(start_paused = true)]
async fn an_app_locks_the_picture() {
    let script: &[(_, &[u8], _)] = &[
        (0, &[0x14, 0x20], Ack(0x20)),
        (0, &[0x25], Nak),
        (0, &[0x25, 7], Nak),
        (0, &[0x12, 7], Ack(7)),
        (0, &[0x14, 0x21], Ack(0x21)),
        (0, &[0x25, 7], Ack(7)),
    ];
    samsung(&[Habit::AppsLockPicture], script).await;
    let mut philips = Client::new("philips-sicp", &[Habit::AppsLockPicture]);
    for (source, is_available) in [(0x18, false), (0x0D, true)] {
        philips.send(1, &[0xAC, source, 0, 1, 0]).await;
        assert_eq!(philips.reply().await.unwrap().payload(), [0x00, 0x06]);
        philips.send(1, &[0x33]).await;
        assert_eq!(philips.reply().await.unwrap().payload() != [0x00, 0x18], is_available);
    }
}

#[tokio::test(start_paused = true)]
async fn each_change_of_power_is_refused_once() {
    let script = [
        (0, ON, Ack(1)),
        (0, OFF, Nak),
        (0, POWER, Ack(1)),
        (0, OFF, Ack(0)),
        (0, ON, Nak),
        (0, POWER, Ack(0)),
        (0, ON, Ack(1)),
        (0, OFF, Nak),
    ];
    samsung(&[Habit::RefusesPowerOnce], &script).await;
}

#[tokio::test(start_paused = true)]
async fn slow_power_shows_late_and_the_last_change_counts() {
    let script = [
        (0, OFF, Ack(0)),
        (1_000, ON, Ack(1)),
        (5_000, POWER, Ack(1)),
        (0, OFF, Ack(0)),
        (2_900, POWER, Ack(1)),
        (100, POWER, Ack(0)),
        (0, ON, Ack(1)),
    ];
    let mut client = samsung(&[Habit::SlowPower], &script).await;
    // The warm-up counts from the change, whenever somebody first looks.
    client.0.set_standby(Standby::Refuses, Duration::from_secs(8));
    client.expect(&[(10_900, &[0x12, 5], Nak), (100, &[0x12, 5], Ack(5))]).await;
}

#[tokio::test(start_paused = true)]
async fn a_second_power_off_wakes_even_a_silent_display() {
    let mut client = Client::new("samsung", &[Habit::SecondOffWakes]);
    client.0.set_standby(Standby::Silent, Duration::ZERO);
    client
        .expect(&[(0, OFF, Ack(0)), (0, POWER, Nothing), (0, OFF, Ack(0)), (0, POWER, Ack(1))])
        .await;
}

#[tokio::test(start_paused = true)]
async fn mute_reads_as_on_only_in_standby() {
    let mute: &[u8] = &[0x13];
    let script = [(0, OFF, Ack(0)), (0, mute, Ack(1)), (0, ON, Ack(1)), (0, mute, Ack(0))];
    samsung(&[Habit::MutedInStandby], &script).await;
}

#[tokio::test(start_paused = true)]
async fn an_uncollected_reply_comes_on_the_next_connection() {
    for (habits, leftover) in [(&[Habit::KeepsReplies][..], Ack(1)), (&[], Nothing)] {
        let mut client = Client::new("samsung", habits);
        client.0.inject(Fault::Delay(Duration::from_secs(1)));
        client.expect(&[(0, POWER, Nothing)]).await;
        let Client(chain, stream) = client;
        drop(stream);
        sleep(Duration::from_secs(60)).await;
        let mut client = Client(chain.clone(), chain.connect().unwrap());
        assert_eq!([client.hear().await, client.hear().await], [leftover, Nothing]);
    }
}

#[tokio::test(start_paused = true)]
async fn the_port_is_closed_while_the_first_display_starts() {
    let mut client = Client::new("samsung", &[Habit::PortRestarts]);
    client.0.set_standby(Standby::Refuses, Duration::from_secs(6));
    for (id, power) in [(2, OFF), (2, ON), (1, OFF), (1, ON)] {
        client.send(id, power).await;
        assert_eq!(client.hear().await, Ack(power[1]));
    }
    assert_eq!(client.hear().await, HangUp);
    sleep(Duration::from_millis(5_900)).await;
    assert!(client.0.connect().is_none());
    sleep(Duration::from_millis(100)).await;
    assert!(client.0.connect().is_some());
}

#[tokio::test(start_paused = true)]
async fn the_port_leaves_with_the_first_display() {
    let mut client = samsung(&[Habit::PortLeaves], &[(0, OFF, Ack(0))]).await;
    assert_eq!(client.hear().await, HangUp);
    sleep(Duration::from_secs(600)).await;
    assert!(client.0.connect().is_none());
    assert_eq!(client.0.value(2, "power"), Some(true.into()));
}
