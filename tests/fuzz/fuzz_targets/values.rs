//! Any text for any setting: a value that parses comes back from its own spelling.
#![no_main]

use panelwire::Family;

libfuzzer_sys::fuzz_target!(|input: (u8, &str)| {
    let mut settings = Family::all().iter().flat_map(Family::settings).cycle();
    let setting = settings.nth(input.0.into()).unwrap();
    if let Ok(value) = setting.parse(input.1) {
        assert_eq!(setting.parse(&setting.spell(&value)).unwrap(), value);
    }
});
