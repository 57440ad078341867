//! Every public item of each release, used as a dependent crate may use it.
//!
//! The test is that this compiles. If it stops, mend the crate: these lines are only ever added to.

#![allow(dead_code, clippy::implied_bounds_in_impls)]

use std::fmt::Debug;
use std::hash::Hash;
use std::net::SocketAddr;
use std::ops::Drop;
use std::panic::RefUnwindSafe;
use std::panic::UnwindSafe;
use std::str::FromStr;
use std::time::Duration;

use panelwire::{
    Action, Address, Call, Change, Changes, DEFAULT_PORT, Display, Error, Family, Fleet, Found,
    FrameCompensation, Identity, Mac, Obstacle, Options, Result, Schedule, SecuredPin, SerialPort,
    Setting, Status, Tiling, Value, codec, frame, scan, serial_ports, sim,
};

trait Shared: Send + Sync + Unpin {}
impl<T: Send + Sync + Unpin> Shared for T {}

trait Unwinds: Shared + UnwindSafe + RefUnwindSafe {}
impl<T: Shared + UnwindSafe + RefUnwindSafe> Unwinds for T {}

fn any<T>() -> T {
    unimplemented!()
}

/// A future that stops being `Send` can no longer be spawned.
fn send<F: Future + Send>(future: F) -> F {
    future
}

fn type_action(it: Action) -> impl Unwinds + Debug + Clone {
    it
}

fn action_name(it: &Action) -> &'static str {
    Action::name(it)
}

fn action_summary(it: &Action) -> &'static str {
    Action::summary(it)
}

fn action_parameters(it: &Action) -> Vec<&'static str> {
    Action::parameters(it)
}

fn action_is_inferred(it: &Action) -> bool {
    Action::is_inferred(it)
}

fn action_is_destructive(it: &Action) -> bool {
    Action::is_destructive(it)
}

fn action_parse(it: &Action, parameter: &str, text: &str) -> Value {
    Action::parse(it, parameter, text)
}

fn type_address(
    it: Address,
) -> impl Unwinds + Debug + Clone + PartialEq + Eq + Hash + FromStr<Err = Error> + std::fmt::Display
{
    let _ = Address::Tcp { host: any::<String>(), port: any::<u16>() };
    let _: fn(String) -> Address = Address::Serial;
    let _: fn(String) -> Address = Address::Sim;
    it
}

fn type_call(it: Call) -> impl Unwinds + Debug + Clone + PartialEq + Eq + std::fmt::Display {
    let _: String = it.address;
    let _: u8 = it.id;
    let _: String = it.doing;
    it
}

fn type_change(it: Change) -> impl Unwinds + Debug + Clone + PartialEq {
    let _: &'static str = it.setting;
    let _: Option<Value> = it.current;
    let _: Value = it.wanted;
    it
}

fn type_changes(it: Changes) -> impl Unwinds + Debug + Clone + Default {
    let _: Vec<Change> = it.changes;
    let _: Vec<(String, Error)> = it.errors;
    it
}

const _: u16 = DEFAULT_PORT;

fn type_display(it: Display) -> impl Shared + Clone + std::fmt::Display + Debug {
    it
}

async fn display_backup(it: &Display) -> Result<Status> {
    send(Display::backup(it)).await
}

async fn display_detect(it: &Display) -> Result<&'static Family> {
    send(Display::detect(it)).await
}

async fn display_identify(it: &Display) -> Result<Identity> {
    send(Display::identify(it)).await
}

async fn display_wake(it: &Display, address: Option<&str>, port: Option<u16>) -> Result<()> {
    send(Display::wake(it, address, port)).await
}

async fn display_wait_until_on(it: &Display, patience: Duration) -> Result<()> {
    send(Display::wait_until_on(it, patience)).await
}

async fn display_get(it: &Display, name: &str) -> Result<Value> {
    send(Display::get(it, name)).await
}

async fn display_get_many(it: &Display, names: &[&str]) -> Result<Vec<(&'static str, Value)>> {
    send(Display::get_many(it, names)).await
}

async fn display_status(it: &Display) -> Result<Status> {
    send(Display::status(it)).await
}

async fn display_survey(it: &Display, names: &[&str]) -> Result<Status> {
    send(Display::survey(it, names)).await
}

async fn display_dump(it: &Display) -> Result<Vec<(Vec<u8>, Option<Vec<u8>>)>> {
    send(Display::dump(it)).await
}

async fn display_plan(it: &Display, values: &[(&str, Value)]) -> Result<Changes> {
    send(Display::plan(it, values)).await
}

async fn display_apply(it: &Display, values: &[(&str, Value)]) -> Result<Changes> {
    send(Display::apply(it, values)).await
}

async fn display_set(it: &Display, name: &str, value: impl Into<Value>) -> Result<()> {
    Display::set(it, name, value).await
}

async fn display_set_many(it: &Display, values: &[(&str, Value)]) -> Result<()> {
    send(Display::set_many(it, values)).await
}

async fn display_press(it: &Display, keys: &[&str]) -> Result<()> {
    send(Display::press(it, keys)).await
}

async fn display_act(it: &Display, name: &str, arguments: &[(&str, Value)]) -> Result<()> {
    send(Display::act(it, name, arguments)).await
}

async fn display_send(it: &Display, code: u8, data: &[u8]) -> Result<Vec<u8>> {
    send(Display::send(it, code, data)).await
}

fn display_new(family: &str, address: &str, id: u8) -> Result<Display> {
    Display::new(family, address, id)
}

fn display_with_options(
    family: Option<&'static Family>,
    address: Address,
    id: u8,
    options: Options,
) -> Result<Display> {
    Display::with_options(family, address, id, options)
}

fn display_simulated(chain: &sim::SimulatedChain, id: u8, options: Options) -> Result<Display> {
    Display::simulated(chain, id, options)
}

fn display_family(it: &Display) -> Option<&'static Family> {
    Display::family(it)
}

fn display_address(it: &Display) -> &Address {
    Display::address(it)
}

fn display_id(it: &Display) -> u8 {
    Display::id(it)
}

fn display_options(it: &Display) -> &Options {
    Display::options(it)
}

fn display_close(it: &Display) {
    Display::close(it)
}

fn type_error(it: Error) -> impl Unwinds + Debug + Clone + std::error::Error + std::fmt::Display {
    let _: fn(String) -> Error = Error::InvalidValue;
    let _: fn(String) -> Error = Error::Unsupported;
    let _: fn(String) -> Error = Error::UnknownModel;
    if let Error::Unreachable { call, obstacle, advice, .. } = any() {
        let _: Call = call;
        let _: Obstacle = obstacle;
        let _: String = advice;
    }
    if let Error::NoReply { call, may_have_happened, heard, advice, .. } = any() {
        let _: Call = call;
        let _: bool = may_have_happened;
        let _: Vec<u8> = heard;
        let _: String = advice;
    }
    if let Error::Refused { call, status, .. } = any() {
        let _: Call = call;
        let _: u8 = status;
    }
    if let Error::BadReply { call, reply, why, .. } = any() {
        let _: Call = call;
        let _: Vec<u8> = reply;
        let _: String = why;
    }
    let _: fn(String) -> Error = Error::Mismatch;
    it
}

fn error_is_outage(it: &Error) -> bool {
    Error::is_outage(it)
}

fn type_family(it: Family) -> impl Shared + Debug {
    it
}

fn family_key(it: &Family) -> &'static str {
    Family::key(it)
}

fn family_name(it: &Family) -> &'static str {
    Family::name(it)
}

fn family_title(it: &Family) -> &'static str {
    Family::title(it)
}

fn family_framing(it: &Family) -> &'static dyn frame::Framing {
    Family::framing(it)
}

fn family_settings(it: &Family) -> &[Setting] {
    Family::settings(it)
}

fn family_actions(it: &Family) -> &[Action] {
    Family::actions(it)
}

fn family_setting<'s>(it: &'s Family, name: &str) -> Result<&'s Setting> {
    Family::setting(it, name)
}

fn family_action<'s>(it: &'s Family, name: &str) -> Result<&'s Action> {
    Family::action(it, name)
}

fn family_all() -> &'static [Family] {
    Family::all()
}

fn family_named(key: &str) -> Result<&'static Family> {
    Family::named(key)
}

fn family_of_model(label: &str) -> Option<&'static Family> {
    Family::of_model(label)
}

fn type_fleet(it: Fleet) -> impl Shared + Debug + Clone + Default + FromIterator<Display> {
    it
}

fn fleet_displays(it: &Fleet) -> &[Display] {
    Fleet::displays(it)
}

async fn fleet_each<T, F: Future<Output = T>>(
    it: &Fleet,
    work: impl Fn(usize, Display) -> F,
) -> Vec<T> {
    Fleet::each(it, work).await
}

async fn fleet_power_on(it: &Fleet, stagger: Duration) -> Vec<Result<()>> {
    send(Fleet::power_on(it, stagger)).await
}

fn type_found(it: Found) -> impl Shared + Debug + Clone {
    let _: Address = it.address;
    let _: u8 = it.id;
    let _: Option<Identity> = it.identity;
    it
}

fn type_frame_compensation(
    it: FrameCompensation,
) -> impl Unwinds + Debug + Clone + Copy + PartialEq + Eq {
    let _: FrameCompensation = FrameCompensation::Off;
    let _: FrameCompensation = FrameCompensation::On;
    let _: fn(i64, i64) -> FrameCompensation = FrameCompensation::Widths;
    it
}

fn type_identity(it: Identity) -> impl Shared + Debug + Clone {
    let _: Option<&'static Family> = it.family;
    let _: Option<String> = it.model;
    it
}

fn type_mac(
    it: Mac,
) -> impl Unwinds + Debug + Clone + Copy + PartialEq + Eq + FromStr<Err = Error> + std::fmt::Display
{
    it
}

fn type_obstacle(it: Obstacle) -> impl Unwinds + Debug + Clone + Copy + PartialEq + Eq {
    let _: Obstacle = Obstacle::Missing;
    let _: Obstacle = Obstacle::Busy;
    let _: Obstacle = Obstacle::Permission;
    let _: Obstacle = Obstacle::Refused;
    let _: Obstacle = Obstacle::Timeout;
    let _: Obstacle = Obstacle::Other;
    it
}

fn type_options(it: Options) -> impl Unwinds + Debug + Clone + PartialEq + Default {
    let _: Duration = it.timeout;
    let _: u32 = it.retries;
    let _: u32 = it.baudrate;
    let _: Duration = it.gap;
    let _: Option<Mac> = it.mac;
    let _: Option<String> = it.wake_to;
    let _: bool = it.expect_reply;
    it
}

fn result<T, E>(
    it: (Result<T>, Result<T, E>),
) -> (std::result::Result<T, Error>, std::result::Result<T, E>) {
    it
}

fn type_schedule(it: Schedule) -> impl Unwinds + Debug + Clone + PartialEq + std::fmt::Display {
    let _: Option<jiff::civil::Time> = it.start;
    let _: Option<jiff::civil::Time> = it.end;
    let _: Box<Value> = it.source;
    let _: [bool; 7] = it.days;
    let _: bool = it.weekly;
    let _: bool = it.enabled;
    let _: i64 = it.tag;
    let _ = Schedule {
        start: any(),
        end: any(),
        source: any(),
        days: any(),
        weekly: any(),
        enabled: any(),
        tag: any(),
    };
    it
}

fn schedule_new(
    start: Option<jiff::civil::Time>,
    end: Option<jiff::civil::Time>,
    source: impl Into<Value>,
) -> Schedule {
    Schedule::new(start, end, source)
}

fn type_serial_port(
    it: SerialPort,
) -> impl Unwinds + Debug + Clone + Default + PartialEq + Eq + From<serialport::SerialPortInfo> {
    let _: String = it.device;
    let _: Option<u16> = it.vendor_id;
    let _: Option<u16> = it.product_id;
    let _: Option<String> = it.manufacturer;
    let _: Option<String> = it.product;
    let _: Option<String> = it.serial_number;
    it
}

fn type_setting(it: Setting) -> impl Unwinds + Debug + Clone {
    it
}

fn setting_name(it: &Setting) -> &'static str {
    Setting::name(it)
}

fn setting_summary(it: &Setting) -> &'static str {
    Setting::summary(it)
}

fn setting_unit(it: &Setting) -> Option<&'static str> {
    Setting::unit(it)
}

fn setting_allowed(it: &Setting) -> String {
    Setting::allowed(it)
}

fn setting_codes(it: &Setting) -> String {
    Setting::codes(it)
}

fn setting_choices(it: &Setting) -> Vec<&'static str> {
    Setting::choices(it)
}

fn setting_is_writable(it: &Setting) -> bool {
    Setting::is_writable(it)
}

fn setting_is_inferred(it: &Setting) -> bool {
    Setting::is_inferred(it)
}

fn setting_note(it: &Setting) -> Option<&'static str> {
    Setting::note(it)
}

fn setting_parse(it: &Setting, text: &str) -> Result<Value> {
    Setting::parse(it, text)
}

fn setting_spell(it: &Setting, value: &Value) -> String {
    Setting::spell(it, value)
}

fn setting_check(it: &Setting, value: &Value) -> Result<Value> {
    Setting::check(it, value)
}

fn type_status(it: Status) -> impl Unwinds + Debug + Clone + Default {
    let _: Vec<(&'static str, Value)> = it.values;
    let _: Vec<(String, Error)> = it.errors;
    it
}

fn status_get<'s>(it: &'s Status, name: &str) -> Option<&'s Value> {
    Status::get(it, name)
}

fn type_tiling(
    it: Tiling,
) -> impl Unwinds + Debug + Clone + Copy + PartialEq + Eq + std::fmt::Display {
    let _: i64 = it.columns;
    let _: i64 = it.rows;
    let _: i64 = it.position;
    let _: FrameCompensation = it.frame_compensation;
    let _ = Tiling { columns: any(), rows: any(), position: any(), frame_compensation: any() };
    it
}

fn tiling_new(columns: i64, rows: i64, position: i64) -> Tiling {
    Tiling::new(columns, rows, position)
}

fn value_from_triple<T: Into<Value>>(parts: [T; 3]) -> Value {
    Value::from(parts)
}

fn type_value(
    it: Value,
) -> impl Unwinds
+ Debug
+ Clone
+ PartialEq
+ std::fmt::Display
+ From<bool>
+ From<u8>
+ From<i32>
+ From<i64>
+ From<f64>
+ for<'a> From<&'a str>
+ From<String>
+ From<Tiling>
+ From<Schedule>
+ From<jiff::civil::DateTime> {
    let _: Value = Value::None;
    let _: fn(bool) -> Value = Value::Bool;
    let _: fn(i64) -> Value = Value::Int;
    let _: fn(f64) -> Value = Value::Float;
    let _: fn(String) -> Value = Value::Text;
    let _: fn(u8) -> Value = Value::Unknown;
    let _: fn(Vec<Value>) -> Value = Value::List;
    let _: fn(Tiling) -> Value = Value::Tiling;
    let _: fn(Schedule) -> Value = Value::Schedule;
    let _: fn(jiff::civil::DateTime) -> Value = Value::Clock;
    it
}

fn type_codec_explained(it: codec::Explained) -> impl Unwinds + Debug + Clone + PartialEq + Eq {
    let _: Vec<u8> = it.bytes;
    let _: Option<(frame::Direction, u8)> = it.route;
    let _: String = it.meaning;
    let _: Option<String> = it.problem;
    it
}

fn call_codec_decode(family: &Family, bytes: &[u8]) -> Vec<codec::Explained> {
    codec::decode(family, bytes)
}

fn call_codec_encode(family: &Family, id: u8, values: &[(&str, Value)]) -> Result<Vec<Vec<u8>>> {
    codec::encode(family, id, values)
}

fn call_codec_encode_action(
    family: &Family,
    id: u8,
    name: &str,
    arguments: &[(&str, Value)],
) -> Result<Vec<u8>> {
    codec::encode_action(family, id, name, arguments)
}

fn call_codec_encode_read(family: &Family, id: u8, name: &str) -> Result<Vec<Vec<u8>>> {
    codec::encode_read(family, id, name)
}

fn type_frame_a6(it: frame::A6) -> impl Unwinds + Debug + Clone + Copy + frame::Framing {
    let _: frame::A6 = frame::A6;
    it
}

fn type_frame_candidate(it: frame::Candidate) -> impl Unwinds + Debug + Clone + PartialEq + Eq {
    let _: frame::Candidate = frame::Candidate::Junk;
    let _: fn(Option<u8>) -> frame::Candidate = frame::Candidate::Partial;
    let _: fn(frame::Frame, usize) -> frame::Candidate = frame::Candidate::Whole;
    let _: fn(frame::Frame, usize, u8) -> frame::Candidate = frame::Candidate::Corrupt;
    it
}

fn type_frame_decoder(it: frame::Decoder) -> impl Shared + Debug {
    it
}

fn frame_decoder_new(
    framing: &'static dyn frame::Framing,
    direction: frame::Direction,
) -> frame::Decoder {
    frame::Decoder::new(framing, direction)
}

fn frame_decoder_push(it: &mut frame::Decoder, bytes: &[u8]) {
    frame::Decoder::push(it, bytes)
}

fn frame_decoder_buffered(it: &frame::Decoder) -> usize {
    frame::Decoder::buffered(it)
}

fn frame_decoder_next_frame(it: &mut frame::Decoder) -> Option<frame::Frame> {
    frame::Decoder::next_frame(it)
}

fn type_frame_direction(
    it: frame::Direction,
) -> impl Unwinds + Debug + Clone + Copy + PartialEq + Eq {
    let _: frame::Direction = frame::Direction::Request;
    let _: frame::Direction = frame::Direction::Reply;
    let (frame::Direction::Request | frame::Direction::Reply) = it;
    it
}

fn type_frame_frame(it: frame::Frame) -> impl Unwinds + Debug + Clone + PartialEq + Eq {
    let _: u8 = it.id;
    let _: u8 = it.code;
    let _: Vec<u8> = it.data;
    it
}

fn frame_frame_new(id: u8, code: u8, data: &[u8]) -> frame::Frame {
    frame::Frame::new(id, code, data)
}

fn frame_frame_payload(it: &frame::Frame) -> Vec<u8> {
    frame::Frame::payload(it)
}

#[derive(Debug)]
struct Own;

impl frame::Framing for Own {
    fn encode(&self, _: frame::Direction, _: &frame::Frame) -> Option<Vec<u8>> {
        unimplemented!()
    }

    fn inspect(&self, _: frame::Direction, _: &[u8]) -> frame::Candidate {
        unimplemented!()
    }

    fn probes(&self) -> [&'static [u8]; 2] {
        unimplemented!()
    }
}

fn frame_framing(it: &dyn frame::Framing) -> &(impl Sync + Debug + ?Sized) {
    it
}

async fn call_scan(
    addresses: &[Address],
    ids: &[u8],
    options: &Options,
    progress: impl Fn(usize),
) -> Vec<Result<Vec<Found>>> {
    scan(addresses, ids, options, progress).await
}

fn call_serial_ports() -> Vec<SerialPort> {
    serial_ports()
}

fn type_sim_fault(it: sim::Fault) -> impl Unwinds + Debug + Clone + PartialEq + Eq {
    let _: sim::Fault = sim::Fault::Drop;
    let _: fn(Duration) -> sim::Fault = sim::Fault::Delay;
    let _: fn(isize, u8) -> sim::Fault = sim::Fault::Corrupt;
    let _: fn(Duration) -> sim::Fault = sim::Fault::Split;
    let _: fn(usize) -> sim::Fault = sim::Fault::Cut;
    let _: fn(usize) -> sim::Fault = sim::Fault::Stutter;
    let _: fn(Vec<u8>) -> sim::Fault = sim::Fault::Junk;
    let _: sim::Fault = sim::Fault::Echo;
    let _: sim::Fault = sim::Fault::OtherId;
    let _: fn(Duration) -> sim::Fault = sim::Fault::Noise;
    let _: sim::Fault = sim::Fault::HangUp;
    let _: sim::Fault = sim::Fault::HangUpAfter;
    let _: fn(u8) -> sim::Fault = sim::Fault::Refuse;
    let _: sim::Fault = sim::Fault::Ignore;
    it
}

fn type_sim_order(it: sim::Order) -> impl Unwinds + Debug + Clone + From<sim::Fault> {
    let _: sim::Fault = it.fault;
    let _: Option<u32> = it.times;
    let _: Option<u8> = it.id;
    let _: Option<u8> = it.code;
    it
}

fn type_sim_simulated_chain(it: sim::SimulatedChain) -> impl Shared + Clone {
    it
}

fn sim_simulated_chain_new(
    family: &'static Family,
    ids: impl IntoIterator<Item = u8>,
) -> sim::SimulatedChain {
    sim::SimulatedChain::new(family, ids)
}

fn sim_simulated_chain_family(it: &sim::SimulatedChain) -> &'static Family {
    sim::SimulatedChain::family(it)
}

fn sim_simulated_chain_inject(it: &sim::SimulatedChain, order: impl Into<sim::Order>) {
    sim::SimulatedChain::inject(it, order)
}

fn sim_simulated_chain_heal(it: &sim::SimulatedChain) {
    sim::SimulatedChain::heal(it)
}

fn sim_simulated_chain_received(it: &sim::SimulatedChain) -> Vec<frame::Frame> {
    sim::SimulatedChain::received(it)
}

fn sim_simulated_chain_take_received(it: &sim::SimulatedChain) -> Vec<frame::Frame> {
    sim::SimulatedChain::take_received(it)
}

fn sim_simulated_chain_value(it: &sim::SimulatedChain, id: u8, name: &str) -> Option<Value> {
    sim::SimulatedChain::value(it, id, name)
}

fn sim_simulated_chain_script(it: &sim::SimulatedChain, read: &[u8], reply: Option<&[u8]>) {
    sim::SimulatedChain::script(it, read, reply)
}

fn type_sim_simulator(it: sim::Simulator) -> impl Shared + Debug + Drop {
    it
}

fn sim_simulator_tcp(
    chain: &sim::SimulatedChain,
    address: SocketAddr,
    baudrate: Option<u32>,
) -> std::io::Result<sim::Simulator> {
    sim::Simulator::tcp(chain, address, baudrate)
}

fn sim_simulator_pty(
    chain: &sim::SimulatedChain,
    baudrate: Option<u32>,
) -> std::io::Result<sim::Simulator> {
    sim::Simulator::pty(chain, baudrate)
}

fn sim_simulator_address(it: &sim::Simulator) -> &str {
    sim::Simulator::address(it)
}

// The second release, c3fb706, added these.

async fn display_step(it: &Display, name: &str, by: i64) -> Result<Value> {
    send(Display::step(it, name, by)).await
}

async fn display_toggle(it: &Display, name: &str) -> Result<Value> {
    send(Display::toggle(it, name)).await
}

fn second_fields_and_variants(options: Options) {
    let _: Duration = options.warm_up;
    let _: u8 = options.tiling_base;
    let _: Obstacle = Obstacle::Secured;
    let _: sim::Fault = sim::Fault::HalfOpen;
    if let Error::Refused { advice, .. } = any() {
        let _: &'static str = advice;
    }
}

fn value_into() {
    fn converts<T>()
    where
        T: TryFrom<Value, Error = Error>,
        Option<T>: TryFrom<Value, Error = Error>,
    {
    }
    converts::<bool>();
    converts::<u8>();
    converts::<i32>();
    converts::<i64>();
    converts::<f64>();
    converts::<String>();
    converts::<Tiling>();
    converts::<Schedule>();
    converts::<jiff::civil::DateTime>();
}

fn value_into_triple<T: TryFrom<Value, Error = Error>>(it: Value) -> Result<[T; 3]> {
    it.try_into()
}

fn type_sim_standby(
    it: sim::Standby,
) -> impl Unwinds + Debug + Clone + Copy + Default + PartialEq + Eq {
    let _: sim::Standby = sim::Standby::Answers;
    let _: sim::Standby = sim::Standby::Refuses;
    let _: sim::Standby = sim::Standby::Silent;
    let _: sim::Standby = sim::Standby::Offline;
    it
}

fn sim_simulated_chain_set_standby(
    it: &sim::SimulatedChain,
    standby: sim::Standby,
    warm_up: Duration,
) {
    sim::SimulatedChain::set_standby(it, standby, warm_up)
}

fn sim_simulated_chain_steps(it: &sim::SimulatedChain, id: u8) -> u64 {
    sim::SimulatedChain::steps(it, id)
}

// The third release, d9a6cf8, added these.

fn options_with_timeout(it: Options, timeout: Duration) -> Options {
    Options::with_timeout(it, timeout)
}

fn third_fields_and_variants(options: Options) {
    let _: bool = options.tiling_swapped;
    let _: Option<SecuredPin> = options.secured_pin;
    let _: fn(f64) -> Value = Value::Percent;
    if let Error::Superseded { call, .. } = any() {
        let _: Call = call;
    }
}

fn type_secured_pin(
    it: SecuredPin,
) -> impl Unwinds + Debug + Clone + PartialEq + Eq + FromStr<Err = Error> {
    it
}

fn type_sim_habit(it: sim::Habit) -> impl Unwinds + Debug + Clone + Copy + PartialEq + Eq {
    let _: sim::Habit = sim::Habit::DeafAfterSource;
    let _: sim::Habit = sim::Habit::VolumeUnmutes;
    let _: sim::Habit = sim::Habit::TilingLocksAspect;
    let _: sim::Habit = sim::Habit::AppsLockPicture;
    let _: sim::Habit = sim::Habit::RefusesPowerOnce;
    let _: sim::Habit = sim::Habit::SlowPower;
    let _: sim::Habit = sim::Habit::SecondOffWakes;
    let _: sim::Habit = sim::Habit::MutedInStandby;
    let _: sim::Habit = sim::Habit::KeepsReplies;
    let _: sim::Habit = sim::Habit::PortRestarts;
    let _: sim::Habit = sim::Habit::PortLeaves;
    let _: sim::Habit = sim::Habit::NeedsPauses;
    let _: sim::Habit = sim::Habit::TilingRestarts;
    it
}

fn sim_simulated_chain_set_habits(
    it: &sim::SimulatedChain,
    habits: impl IntoIterator<Item = sim::Habit>,
) {
    sim::SimulatedChain::set_habits(it, habits)
}

// A generic call's future is `Send` whenever its arguments allow it.

async fn display_set_is_send(it: &Display, name: &str, value: impl Into<Value> + Send) {
    let _ = send(Display::set(it, name, value)).await;
}

async fn fleet_each_is_send<T: Send, F: Future<Output = T> + Send>(
    it: &Fleet,
    work: impl Fn(usize, Display) -> F + Send + Sync,
) {
    send(Fleet::each(it, work)).await;
}

async fn scan_is_send(
    addresses: &[Address],
    ids: &[u8],
    options: &Options,
    progress: impl Fn(usize) + Send + Sync,
) {
    send(scan(addresses, ids, options, progress)).await;
}

/// What `?` needs in a function that returns a boxed error, or `anyhow`'s.
fn error_is_boxed(it: Error) -> Box<dyn std::error::Error + Send + Sync + 'static> {
    it.into()
}
