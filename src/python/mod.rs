//! The private module `panelwire._core`: the only code that knows about Python.
//!
//! It deals in plain data and runs no Python code of ours. A daemon thread that ran bytecode
//! under a Rust frame at exit would be unwound through it, which aborts the process.
//! So a blocking call waits in slices, from a loop in Python.

mod convert;
mod discover;
mod display;
mod drivers;
mod errors;
mod job;
mod process;
mod sim;
mod tables;
mod trace;

#[pyo3::pymodule(name = "_core")]
mod core {
    use pyo3::prelude::*;

    #[pymodule_export]
    use super::{
        discover::{diagnose, scan, serial_ports},
        display::{Display, links, run},
        drivers::Call,
        drivers::runtime::{close_gate, deliver, gate_is_closed, open_gate},
        job::Job,
        process::{await_owed, be_the_command, option, python_only, set_trial},
        sim::Simulator,
        tables::{
            codes, decode, encode, encode_action, encode_read, family_key, key_width, nearest,
            parse, parse_argument, resolve, spell, spell_command, tables,
        },
        trace::{set_tracing, take_trace},
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        super::trace::install();
        module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
        module.add("DEFAULT_PORT", crate::DEFAULT_PORT)?;
        module.add("LONGEST_WAIT", crate::link::LONGEST_WAIT.as_secs())?;
        module.add("MOST_RETRIES", crate::session::options::MOST_RETRIES)?;
        module.add("ALIASES", crate::setting::kind::choices::ALIASES)?;
        module.add("DAYS", crate::setting::kind::schedule::DAYS)
    }
}
