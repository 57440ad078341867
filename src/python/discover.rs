//! Scans, diagnoses and serial ports, for `panelwire._display.discover`.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use tokio::task::yield_now;

use super::convert::{Plain, ToPlain};
use super::display::{Display, PlainOptions, options};
use super::drivers::{Call, Progress};
use crate::detect::diagnose::Diagnosis;
use crate::detect::scan::scan_targets;
use crate::fault::Result;
use crate::{Address, Family, Found};

impl ToPlain for Vec<Found> {
    fn to_plain(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        let row = |found: Found| {
            let (family, model) = found
                .identity
                .map(|identity| (identity.family.map(Family::key), identity.model))
                .unwrap_or_default();
            (found.address.to_string(), found.id, family, model)
        };
        self.into_iter().map(row).collect::<Vec<_>>().into_bound_py_any(py)
    }
}

/// For each address: its displays, or an exception. `port` serves hosts that name none; if it is
/// the usual one, each protocol's own is tried.
#[pyfunction]
pub(super) fn scan(
    addresses: Vec<String>,
    port: u16,
    ids: Vec<u8>,
    also_zero: bool,
    plain: PlainOptions,
) -> Result<Call> {
    let addresses: Vec<_> = addresses
        .iter()
        .map(|text| {
            Ok((
                Address::parse(text, port)?,
                port == crate::DEFAULT_PORT && Address::names_no_port(text),
            ))
        })
        .collect::<Result<_>>()?;
    let (options, progress) = (options(plain)?, Progress::default());
    let counter = progress.clone();
    let work = async move {
        yield_now().await;
        let found =
            scan_targets(&addresses, &ids, also_zero, &options, |count| counter.add(count)).await;
        Ok(found.into_iter().map(Plain).collect::<Vec<_>>())
    };
    Ok(Call::new(work).counting(progress))
}

/// The code and advice of a finding. `spelt` is the display's address as its user gave it.
#[pyfunction]
pub(super) fn diagnose(display: &Display, spelt: String, ids: Vec<u8>) -> Call {
    let (display, progress) = (display.0.clone(), Progress::default());
    let counter = progress.clone();
    let work = async move {
        Ok(Diagnosis { display: &display, spelt: &spelt, ids: &ids, step: &|| counter.add(1) }
            .run()
            .await)
    };
    Call::new(work).counting(progress)
}

type PlainPort = (String, Option<u16>, Option<u16>, Option<String>, Option<String>, Option<String>);

#[pyfunction]
pub(super) fn serial_ports(py: Python<'_>) -> Vec<PlainPort> {
    let ports = py.detach(crate::serial_ports).into_iter();
    ports
        .map(|port| {
            (
                port.device,
                port.vendor_id,
                port.product_id,
                port.manufacturer,
                port.product,
                port.serial_number,
            )
        })
        .collect()
}
