//! Rules that hold for every frame, value and family. Seeded, so that a failure repeats.

use panelwire::frame::{A6, Candidate, Decoder, Direction, Frame, Framing};
use panelwire::sim::SimulatedChain;
use panelwire::{
    Address, Display, Family, FrameCompensation, Mac, Options, Schedule, Setting, Tiling, Value,
    codec,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn config() -> ProptestConfig {
    ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 256,
        ..Default::default()
    }
}

fn frames() -> impl Strategy<Value = Frame> {
    (any::<u8>(), any::<u8>(), prop_oneof![vec(any::<u8>(), 0..12), vec(any::<u8>(), 0..=252)])
        .prop_map(|(id, code, data)| Frame::new(id, code, &data))
}

/// Bytes that look like the start of a frame far more often than chance would have it.
fn noise() -> impl Strategy<Value = Vec<u8>> {
    let piece = prop_oneof![
        vec(any::<u8>(), 0..6),
        Just(vec![0x21, 1, 0, 0]),
        Just(vec![0xA6, 1, 0, 0, 0]),
        (3..12_u8).prop_map(|n| vec![n, 1]),
        "(\x0100AD12\x02|[0-9A-F]{1,16}|\x03.\r|[a-z]{1,2} 01 |OK|NG|x){1,4}"
            .prop_map(String::into_bytes)
    ];
    vec(piece, 0..120).prop_map(|pieces| pieces.concat())
}

fn decode_in_chunks(direction: Direction, mut bytes: &[u8], sizes: &[usize]) -> Vec<Frame> {
    let (mut decoder, mut found) = (Decoder::new(&A6, direction), Vec::new());
    for size in sizes.iter().cycle() {
        let (chunk, rest) = bytes.split_at(bytes.len().min(*size));
        decoder.push(chunk);
        found.extend(std::iter::from_fn(|| decoder.next_frame()));
        assert!(decoder.buffered() < 2 * 261);
        bytes = rest;
        if bytes.is_empty() {
            break;
        }
    }
    found
}

fn runtime() -> tokio::runtime::Runtime {
    tokio::runtime::Builder::new_current_thread().enable_time().start_paused(true).build().unwrap()
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn frames_survive_any_split(sent in vec(frames(), 1..5), sizes in vec(1..40_usize, 1..8), request: bool) {
        let direction = if request { Direction::Request } else { Direction::Reply };
        let bytes: Vec<u8> = sent.iter().flat_map(|frame| A6.encode(direction, frame).unwrap()).collect();
        prop_assert_eq!(decode_in_chunks(direction, &bytes, &sizes), sent);
    }

    #[test]
    fn a_cut_frame_hides_nothing(cut in frames(), good in frames(), at: prop::sample::Index) {
        let cut = A6.encode(Direction::Reply, &cut).unwrap();
        let bytes = [&cut[..at.index(cut.len() - 1)], &A6.encode(Direction::Reply, &good).unwrap()].concat();
        prop_assert_eq!(decode_in_chunks(Direction::Reply, &bytes, &[usize::MAX]), [good]);
    }

    #[test]
    fn noise_is_bounded_and_explained_byte_for_byte(bytes in noise(), sizes in vec(1..40_usize, 1..8)) {
        decode_in_chunks(Direction::Reply, &bytes, &sizes);
        for family in Family::all() {
            let parts: Vec<u8> = codec::decode(family, &bytes).into_iter().flat_map(|part| part.bytes).collect();
            prop_assert_eq!(&parts, &bytes);
        }
    }

    #[test]
    fn any_data_under_any_code_is_explained(data in vec(prop_oneof![0..4_u8, any::<u8>()], 0..10), family in 0..Family::all().len()) {
        for code in 0..=255 {
            for direction in [Direction::Request, Direction::Reply] {
                let (family, frame) = (&Family::all()[family], Frame::new(1, code, &data));
                // Not all data is a frame in every protocol.
                let Some(bytes) = family.framing().encode(direction, &frame) else { continue };
                if !matches!(family.framing().inspect(direction, &bytes), Candidate::Whole(_, size) if size == bytes.len()) {
                    continue;
                }
                let parts = codec::decode(family, &bytes);
                prop_assert!(parts.len() == 1 && parts[0].problem.is_none() && !parts[0].meaning.is_empty());
            }
        }
    }

    #[test]
    fn any_reply_or_request_gives_a_value_or_an_error(data in vec(prop_oneof![0..4_u8, any::<u8>()], 0..10), family in 0..Family::all().len()) {
        let family = &Family::all()[family];
        // Elsewhere, some of these replies are no frames or pass for echoes.
        let is_a6 = family.framing().probes() == A6.probes();
        let chain = SimulatedChain::new(family, [1]);
        for setting in family.settings() {
            for frame in codec::encode_read(family, 1, setting.name()).unwrap() {
                let Candidate::Whole(read, _) = family.framing().inspect(Direction::Request, &frame) else { panic!() };
                chain.script(&read.payload(), Some(&[&[read.code], &data[..]].concat()));
            }
        }
        runtime().block_on(async {
            let display = Display::simulated(&chain, 1, Options::default()).unwrap();
            let status = display.status().await.unwrap();
            assert_eq!(status.values.len() + status.errors.len(), family.settings().len());
            assert!(status.errors.iter().all(|(_, error)| !is_a6 || matches!(error, panelwire::Error::BadReply { .. })));
            for code in 0..=255 {
                assert!(!display.send(code, &data).await.is_err_and(|error| is_a6 && error.is_outage()));
            }
        });
    }

    #[test]
    fn whatever_text_parses_is_legal(text in "\\PC{0,12}|[-0-9x:,. ]{0,10}|(mon|-|,|fri| |07:30|none|hdmi1|tag=|frame|=|9|unknown\\(0x|\\)){0,8}") {
        for setting in Family::all().iter().flat_map(Family::settings) {
            if let Ok(value) = setting.parse(&text) {
                prop_assert_eq!(setting.parse(&setting.spell(&value)).unwrap(), value);
            }
        }
        if let Ok(address) = text.parse::<Address>() {
            prop_assert_eq!(address.to_string().parse::<Address>().unwrap(), address);
        }
        if let Ok(mac) = text.parse::<Mac>() {
            prop_assert_eq!(mac.to_string().parse::<Mac>().unwrap(), mac);
        }
    }
}

/// Every legal value of a simple setting, and a seeded sample of a compound one's.
fn legal_values(setting: &Setting, random: &mut fastrand::Rng) -> Vec<Value> {
    let names: Vec<Value> = setting.choices().into_iter().map(Value::from).collect();
    let mut values = vec![true.into(), false.into(), Value::None];
    values.extend(
        (-60..1000).chain((1000..17_000).step_by(100)).map(Value::from).chain(names.clone()),
    );
    for _ in 0..300 {
        let mut time = || {
            (random.u8(..8) > 0)
                .then(|| jiff::civil::time(random.i8(0..24), random.i8(0..60), 0, 0))
        };
        let page =
            Schedule::new(time(), time(), random.choice(&names).cloned().unwrap_or(Value::None));
        let days = std::array::from_fn(|_| random.bool());
        let tag = random.i64(0..8) * random.i64(0..2);
        let frames = [
            FrameCompensation::Off,
            FrameCompensation::On,
            FrameCompensation::Widths(random.i64(1..16), random.i64(0..16)),
        ];
        let place = Tiling::new(random.i64(1..16), random.i64(1..16), random.i64(1..60));
        values.extend([
            Schedule { days, weekly: random.bool(), enabled: random.bool(), tag, ..page }.into(),
            Tiling { frame_compensation: random.choice(frames).unwrap(), ..place }.into(),
            jiff::civil::datetime(
                random.i16(2014..2100),
                random.i8(1..13),
                random.i8(1..29),
                random.i8(0..24),
                random.i8(0..60),
                0,
                0,
            )
            .into(),
            [random.u8(..), random.u8(..=100), random.u8(..=100)].into(),
            Value::List((0..3).filter_map(|_| random.choice(&names).cloned()).collect()),
        ]);
    }
    values.extend(["http://127.0.0.1/a", "https://127.0.0.1:7001/b?c=d"].map(Value::from));
    values.extend(names.windows(2).map(|pair| Value::List(pair.into())));
    values.retain(|value| setting.check(value).is_ok());
    values
}

/// `value` as a read gives it, by the rules for Samsung's timers in docs/makes.md.
fn as_kept(family: &Family, setting: &Setting, value: &Value) -> Value {
    let ("samsung", Value::Schedule(page)) = (family.key(), value) else { return value.clone() };
    let is_kept = |time: &jiff::civil::Time| page.enabled || *time != jiff::civil::Time::midnight();
    let days = page.days.map(|day| day && page.weekly);
    match (page.start.filter(is_kept), page.end.filter(is_kept)) {
        (None, None) => setting.parse("off").unwrap(),
        (start, end) => Schedule { start, end, days, ..page.clone() }.into(),
    }
}

#[tokio::test(start_paused = true)]
async fn every_legal_value_round_trips_through_the_wire_and_its_text() {
    let mut random = fastrand::Rng::with_seed(1);
    for family in Family::all() {
        for setting in family.settings().iter().filter(|setting| setting.is_writable()) {
            let display = Display::new(family.key(), "sim://", 1).unwrap();
            if setting.name() == "color_temperature_kelvin" && family.key() == "philips-sicp" {
                display.set("color_temperature", "user2").await.unwrap();
            }
            if setting.name() == "color_temperature_kelvin" && family.key() == "samsung" {
                display.set("color_temperature", "off").await.unwrap();
            }
            let values = legal_values(setting, &mut random);
            assert!(values.len() >= 2, "{} {}", family.key(), setting.name());
            for value in values {
                let context = format!("{} {}={value}", family.key(), setting.name());
                let kept = as_kept(family, setting, &value);
                assert_eq!(setting.parse(&setting.spell(&value)).unwrap(), kept, "{context}");
                display.set(setting.name(), value.clone()).await.expect(&context);
                let unreported = value == "card_dvi".into()
                    && setting.note().is_some_and(|note| note.contains("card_dvi"));
                let mut read = display.get(setting.name()).await.unwrap();
                if let (Value::List(read), Value::List(given)) = (&mut read, &value) {
                    read.truncate(given.len());
                }
                assert_eq!(read, if unreported { Value::None } else { kept }, "{context}");
            }
        }
    }
}
