//! What each name means. The same idea has the same name in every family.

/// When a setting is written, among others in one call. A mode may reset the levels under it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stage {
    PowerOn,
    Source,
    PictureMode,
    Mode,
    Level,
    PowerOff,
}

/// The meaning of a setting, action or parameter.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Term {
    pub summary: &'static str,
    pub unit: Option<&'static str>,
    /// The name of the Python enum that holds its choices.
    #[cfg_attr(not(feature = "python"), expect(dead_code))]
    pub idea: Option<&'static str>,
    pub stage: Stage,
}

const fn mode(summary: &'static str) -> Term {
    Term { summary, unit: None, idea: None, stage: Stage::Mode }
}

const fn level(summary: &'static str) -> Term {
    mode(summary).at(Stage::Level)
}

const fn choice(idea: &'static str, summary: &'static str) -> Term {
    Term { idea: Some(idea), ..mode(summary) }
}

impl Term {
    const fn at(self, stage: Stage) -> Self {
        Self { stage, ..self }
    }

    const fn unit(self, unit: &'static str) -> Self {
        Self { unit: Some(unit), ..self }
    }
}

/// # Panics
///
/// If a table uses a name that is not listed here. Every test that loads the tables shows that.
#[rustfmt::skip]
pub(crate) fn term(name: &str) -> Term {
    match name {
        "power" => mode("On, or in standby.").at(Stage::PowerOn),
        "main_power" => mode("Whether the display has not been shut down."),
        "cold_start" => choice("ColdStart", "What the display does when mains power returns."),
        "power_saving" => mode("The display's power saving function."),
        "model" => mode("The model name."),
        "firmware" => mode("The firmware version."),
        "platform" => mode("The platform label."),
        "serial_number" => mode("The serial number."),
        "operating_hours" => mode("How long the display has run.").unit("h"),
        "temperature" => mode("The temperature at the first sensor.").unit("°C"),
        "temperatures" => mode("The temperature at each of three sensors.").unit("°C"),
        "remote_lock" => choice("Lock", "Which keys of the remote control are locked."),
        "keypad_lock" => choice("Lock", "Which of the display's own keys are locked."),
        "source" => choice("Source", "The input on show.").at(Stage::Source),
        "auto_source" => mode("Whether the display looks for an input with a signal.").at(Stage::Source),
        "has_signal" => mode("Whether the input on show has a signal."),
        "dp_version" => choice("DpVersion", "The DisplayPort version."),
        "picture_mode" => choice("PictureMode", "The picture preset.").at(Stage::PictureMode),
        "aspect" => choice("Aspect", "How the picture is fitted to the panel."),
        "backlight" => level("The backlight level."),
        "brightness" => level("The picture's brightness."),
        "contrast" => level("The picture's contrast."),
        "black_level" => level("The picture's black level."),
        "sharpness" => level("The picture's sharpness."),
        "hue" => level("The picture's hue, or tint."),
        "saturation" => level("The picture's colour saturation."),
        "super_resolution" => level("The strength of detail enhancement."),
        "gamma" => choice("Gamma", "The gamma curve."),
        "color_temperature" => choice("ColorTemperature", "The white point."),
        "color_gain" => level("The gains of red, green and blue."),
        "color_offset" => level("The offsets of red, green and blue."),
        "auto_brightness" => mode("Whether the display sets its brightness by itself."),
        "dynamic_contrast" => mode("Dynamic contrast (DCR)."),
        "dynamic_luminance" => mode("Dynamic luminance control (DLC)."),
        "low_blue" => choice("LowBlue", "The blue light filter."),
        "overdrive" => choice("Overdrive", "The panel's overdrive."),
        "noise_reduction" => choice("NoiseReduction", "Picture noise reduction."),
        "screen_mute" => mode("Whether the picture is blanked."),
        "pip_mode" => choice("PipMode", "Picture in picture, or two to four pictures side by side."),
        "pip_position" => choice("PipPosition", "The corner that the inset picture takes."),
        "pip_size" => choice("PipSize", "The size of the inset picture."),
        "pip_sources" => choice("Source", "The inputs of windows 2, 3 and 4.").at(Stage::Source),
        "tiling" => mode("The display's place in a video wall. None is off, and keeps the layout."),
        "tiling_enabled" => mode("Whether the stored video wall layout is in use."),
        "volume" => level("The volume."),
        "line_out_volume" => level("The volume at the audio output."),
        "mute" => mode("Whether the sound is muted."),
        "treble" => level("The treble."),
        "bass" => level("The bass."),
        "anti_burn_in" => mode("Protection against image retention."),
        "anti_burn_in_mode" => choice("AntiBurnInMode", "The kind of protection against image retention."),
        "anti_burn_in_hours" => level("The interval of that protection.").unit("h"),
        "pixel_shift" => level("The interval at which the picture shifts against image retention.").unit("s"),
        "language" => choice("Language", "The language of the menu."),
        "clock" => mode("The display's own date and time."),
        _ if name.starts_with("schedule_") => choice("Source", "One of seven pages of the on/off timer."),

        "press" => mode("Press keys of the remote control, in order."),
        "key" => choice("Key", "A key of the remote control."),
        "auto_adjust" => mode("Fit the picture to a VGA signal."),
        "auto_color" => mode("Fit the colours to a VGA signal."),
        "swap_pip" => mode("Swap the main and the inset picture."),
        "factory_reset" => mode("Return every setting to its factory value."),
        "shut_down" => mode("Switch off fully. The manual has no command that undoes it."),
        "switch_source" => mode("Change the input after a delay."),
        "delay" => mode("How long the display waits.").unit("s"),
        "set_volume_limits" => mode("Limit the volume, and choose the volume at switch-on."),
        "minimum" => mode("The lowest volume."),
        "maximum" => mode("The highest volume."),
        "switch_on" => mode("The volume at switch-on."),
        _ => panic!("{name} is missing from the glossary"),
    }
}
