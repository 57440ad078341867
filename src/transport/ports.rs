//! This computer's serial ports.

use serialport::SerialPortType;

/// A serial port, with the details of its USB adapter if it has one.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SerialPort {
    /// The address to open, such as `/dev/ttyUSB0` or `COM3`.
    pub device: String,
    /// The USB vendor ID.
    pub vendor_id: Option<u16>,
    /// The USB product ID.
    pub product_id: Option<u16>,
    /// The adapter's maker.
    pub manufacturer: Option<String>,
    /// The adapter's name.
    pub product: Option<String>,
    /// The adapter's serial number.
    pub serial_number: Option<String>,
}

impl From<serialport::SerialPortInfo> for SerialPort {
    fn from(info: serialport::SerialPortInfo) -> Self {
        let device = info.port_name;
        let SerialPortType::UsbPort(usb) = info.port_type else {
            return Self { device, ..Self::default() };
        };
        Self {
            device,
            vendor_id: Some(usb.vid),
            product_id: Some(usb.pid),
            manufacturer: usb.manufacturer,
            product: usb.product,
            serial_number: usb.serial_number,
        }
    }
}

/// Lists the serial ports without opening any. A system that cannot list them has none.
/// macOS lists each port twice, as `cu.` and as `tty.`.
pub fn serial_ports() -> Vec<SerialPort> {
    // Without libudev, serialport panics where sysfs is missing, as in some containers.
    if cfg!(target_os = "linux") && !std::path::Path::new("/sys/class/tty").is_dir() {
        return Vec::new();
    }
    let found = serialport::available_ports().unwrap_or_default();
    let mut ports: Vec<SerialPort> = found.into_iter().map(Into::into).collect();
    ports.sort_by(|a, b| a.device.cmp(&b.device));
    ports
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_usb_adapter_keeps_its_details() {
        let usb = serialport::UsbPortInfo {
            vid: 0x0403,
            pid: 0x6001,
            serial_number: Some("A1".into()),
            manufacturer: Some("FTDI".into()),
            product: Some("FT232R".into()),
        };
        let port = SerialPort::from(serialport::SerialPortInfo {
            port_name: "COM10".into(),
            port_type: SerialPortType::UsbPort(usb),
        });
        assert_eq!(
            (port.device.as_str(), port.vendor_id, port.product_id),
            ("COM10", Some(0x0403), Some(0x6001))
        );
        assert_eq!(
            [port.manufacturer, port.product, port.serial_number].map(Option::unwrap),
            ["FTDI", "FT232R", "A1"]
        );
    }
}
