//! Any text: an address that parses prints as itself. Nothing is opened.
#![no_main]

use panelwire::{Address, Mac};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(address) = text.parse::<Address>() {
        assert_eq!(address.to_string().parse::<Address>().unwrap(), address);
    }
    if let Ok(mac) = text.parse::<Mac>() {
        assert_eq!(mac.to_string().parse::<Mac>().unwrap(), mac);
    }
});
