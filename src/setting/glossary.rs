//! What each name means. The same idea has the same name in every family.

/// Other names for settings. Each means the first in its list that a family has.
pub(crate) const OTHER_NAMES: [(&str, &[&str]); 1] =
    [("panel_light", &["backlight", "brightness"])];

/// When a setting is written, among others in one call. A mode may reset the levels under it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stage {
    PowerOn,
    Source,
    PictureMode,
    Mode,
    Level,
    /// It may cut off control.
    Last,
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
        "panel_light" => level("How bright the display is, on any make."),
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
        "build_date" => mode("When the firmware was built, as the display spells it."),
        "android_version" => mode("The version of the Android firmware."),
        "protocol_version" => mode("The version of the control protocol."),
        "platform_version" => mode("The version of the platform."),
        "second_temperature" => mode("The temperature at the second sensor.").unit("°C"),
        "available_sources" => choice("Source", "The inputs that the display has."),
        "group_id" => mode("The group whose commands the display also obeys."),
        "power_save_mode" => choice("PowerSaveMode", "What stays awake in standby.").at(Stage::Last),
        "standby_network" => choice("StandbyNetwork", "What the network port heeds in standby.").at(Stage::Last),
        "eco_mode" => mode("Low-power standby.").at(Stage::Last),
        "wake_on_lan" => mode("Whether a wake packet switches the display on.").at(Stage::Last),
        "serial_routing" => choice("SerialRouting", "Where control commands are taken from.").at(Stage::Last),
        "smart_power" => choice("SmartPower", "How far the backlight is dimmed to save power."),
        "off_timer" => mode("The time until the display switches off; 0 is never.").unit("h"),
        "switch_on_delay" => mode("How long the display waits before it switches on.").unit("s"),
        "presence_timeout" => mode("How long the display stays on with nobody near; 0 is always.").unit("min"),
        "ops_power" => choice("OpsPower", "The power of the slot for a built-in computer."),
        "source_tag" => mode("The playlist or bookmark on show: 0 is none, and 8 is USB autoplay."),
        "boot_source" => choice("Source", "The input after switching on."),
        "boot_tag" => mode("The playlist or bookmark after switching on."),
        "source_detection" => choice("SourceDetection", "Which inputs are searched for a signal.").at(Stage::Source),
        "failover" => choice("Source", "The inputs to fall back on, in order."),
        "failover_recovery" => mode("Whether the display returns to the first of those when its signal does."),
        "faults" => choice("HardwareFault", "The parts that report a fault."),
        "launcher" => choice("Launcher", "The app that plays the display's own content.").at(Stage::Source),
        "launcher_url" => mode("The address that the URL launcher opens.").at(Stage::Source),
        "magicinfo_server" => mode("The URL of the MagicInfo server, with its port.").at(Stage::Last),
        "no_signal_timeout" => mode("How long the display stays on with no signal; 0 is always.").unit("min"),
        "signal_standby" => choice("SignalStandby", "Whether the display sleeps when a computer's signal goes."),
        "osd" => mode("Whether messages appear on the screen."),
        "safety_lock" => mode("Whether the safety lock is on.").at(Stage::Last),
        "color_temperature_kelvin" => level("The white point, as a number.").unit("K"),
        "av_mute" => mode("Whether backlight, sound and touch are off."),
        "freeze" => mode("Whether the picture is frozen."),
        "test_pattern" => choice("TestPattern", "The test picture on show."),
        "motion_smoothing" => choice("MotionSmoothing", "Motion smoothing (MEMC)."),
        "scan_mode" => mode("Overscan, or its amount."),
        "scan_conversion" => choice("ScanConversion", "Progressive or interlaced scanning."),
        "hdmi_range" => choice("HdmiRange", "The range of levels on HDMI."),
        "color_calibration" => choice("ColorCalibration", "Whether a stored calibration is in use."),
        _ if name.starts_with("bezel_") => level("A width of the bezel, for frame compensation."),
        "osd_rotation" => mode("Whether the menu is rotated."),
        "auto_rotate" => mode("Whether the picture turns with the display."),
        "osd_orientation" => choice("Orientation", "The orientation of the menu."),
        "image_rotation" => choice("ImageRotation", "Whether the picture is rotated."),
        "volume_limits" => mode("The lowest and highest volume, and that at switch-on."),
        "line_out_limits" => mode("The lowest, highest and start-up volume of the audio output."),
        "speakers" => mode("Whether the built-in speakers are on."),
        "audio_sync" => mode("Whether the audio output follows the speakers' volume."),
        "touch_lock" => choice("Lock", "Whether the touch screen is locked."),
        "storage_lock" => mode("Whether the USB and SD slots are locked."),
        "boot_logo" => choice("BootLogo", "The logo at start-up."),
        "osd_timeout" => mode("How long information stays on the screen; 0 shows none.").unit("s"),
        "fan" => choice("Fan", "The speed of the fan."),
        "led_strip" => mode("Whether the light strip is on."),
        "led_color" => level("The red, green and blue of the light strip."),
        "power_led" => mode("Whether the power light is on."),
        "navigation_bar" => choice("NavigationBar", "Android's navigation bar."),
        "hdmi_cec" => choice("HdmiCec", "Control over HDMI."),
        "app_restart" => mode("Whether the custom app is kept running."),
        "auto_time" => mode("Whether the clock sets itself."),
        "time_zone" => choice("TimeZone", "The time zone."),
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
        "play" => mode("Show a bookmark, playlist or file."),
        "tag" => mode("Its number; 8 is USB autoplay."),
        "restart" => mode("Restart the display, or a part of it."),
        "target" => choice("Subsystem", "The part of the display."),
        "set_monitor_id" => mode("Change the monitor ID. The display then no longer answers to this one."),
        "id" => mode("The new monitor ID."),
        "set_group_id" => mode("Change the group whose commands the display also obeys."),
        "group" => mode("The new group."),
        _ => panic!("{name} is missing from the glossary"),
    }
}
