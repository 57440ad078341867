# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from datetime import datetime
from typing import Literal, SupportsIndex, TypeAlias

from ..._model.enums import (
    Aspect,
    ColdStart,
    ColorTemperature,
    HardwareFault,
    ImageRotation,
    Key,
    Launcher,
    Lock,
    Orientation,
    PictureMode,
    SignalStandby,
    SmartPower,
    Source,
    StandbyNetwork,
    Subsystem,
)
from ..._model.values import Percent, Schedule, Tiling, Unknown
from ..blocking import Display

_ColdStartValue: TypeAlias = ColdStart | Literal["off", "on"] | Unknown
_RemoteLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_KeypadLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_SignalStandbyValue: TypeAlias = SignalStandby | Literal["off", "on", "auto"] | Unknown
_LauncherValue: TypeAlias = Launcher | Literal["magicinfo", "url_launcher", "whiteboard"] | Unknown
_SourceValue: TypeAlias = (
    Source
    | Literal[
        "hdmi1",
        "hdmi2",
        "hdmi3",
        "hdmi4",
        "dp1",
        "dp2",
        "dp3",
        "vga",
        "dvi",
        "video",
        "s_video",
        "component",
        "bnc",
        "magicinfo",
        "magicinfo_s",
        "ops",
        "hdbaset",
        "screen_mirroring",
        "internal_storage",
        "url_launcher",
        "browser",
        "tuner",
        "video2",
        "scart",
        "rf",
        "whiteboard",
        "ocm",
        "remote_workspace",
        "hdmi",
        "dp",
        "displayport",
        "displayport1",
        "displayport2",
        "HDMI 1",
        "HDMI 2",
        "HDMI 3",
        "HDMI 4",
        "DP 1",
        "DP 2",
        "DP 3",
        "HDMI1",
        "HDMI2",
        "HDMI3",
        "HDMI4",
        "DP1",
        "DP2",
        "DP3",
        "VGA",
        "DVI",
    ]
    | Unknown
)
_FailoverValue: TypeAlias = (
    list[
        Source
        | Literal[
            "all",
            "hdmi1",
            "hdmi2",
            "hdmi3",
            "hdmi4",
            "dp1",
            "dp2",
            "dp3",
            "vga",
            "dvi",
            "video",
            "s_video",
            "component",
            "bnc",
            "magicinfo",
            "magicinfo_s",
            "ops",
            "hdbaset",
            "screen_mirroring",
            "internal_storage",
            "url_launcher",
            "browser",
            "tuner",
            "video2",
            "scart",
            "rf",
            "whiteboard",
            "ocm",
            "remote_workspace",
            "hdmi",
            "dp",
            "displayport",
            "displayport1",
            "displayport2",
            "HDMI 1",
            "HDMI 2",
            "HDMI 3",
            "HDMI 4",
            "DP 1",
            "DP 2",
            "DP 3",
            "HDMI1",
            "HDMI2",
            "HDMI3",
            "HDMI4",
            "DP1",
            "DP2",
            "DP3",
            "VGA",
            "DVI",
        ]
        | Unknown
    ]
    | tuple[
        Source
        | Literal[
            "all",
            "hdmi1",
            "hdmi2",
            "hdmi3",
            "hdmi4",
            "dp1",
            "dp2",
            "dp3",
            "vga",
            "dvi",
            "video",
            "s_video",
            "component",
            "bnc",
            "magicinfo",
            "magicinfo_s",
            "ops",
            "hdbaset",
            "screen_mirroring",
            "internal_storage",
            "url_launcher",
            "browser",
            "tuner",
            "video2",
            "scart",
            "rf",
            "whiteboard",
            "ocm",
            "remote_workspace",
            "hdmi",
            "dp",
            "displayport",
            "displayport1",
            "displayport2",
            "HDMI 1",
            "HDMI 2",
            "HDMI 3",
            "HDMI 4",
            "DP 1",
            "DP 2",
            "DP 3",
            "HDMI1",
            "HDMI2",
            "HDMI3",
            "HDMI4",
            "DP1",
            "DP2",
            "DP3",
            "VGA",
            "DVI",
        ]
        | Unknown,
        ...,
    ]
)
_PictureModeValue: TypeAlias = (
    PictureMode
    | Literal[
        "dynamic",
        "standard",
        "movie",
        "calibration",
        "shop_video",
        "shop_text",
        "office_video",
        "office_text",
        "station_video",
        "station_text",
        "wall_video",
        "wall_text",
        "custom",
        "natural",
        "off",
        "hdr_plus",
        "entertain",
        "internet",
        "text",
        "advertisement",
        "information",
    ]
    | Unknown
)
_AspectValue: TypeAlias = (
    Aspect
    | Literal[
        "16:9",
        "4:3",
        "screen_fit",
        "auto",
        "zoom",
        "custom",
        "21:9",
        "zoom1",
        "zoom2",
        "wide_fit",
        "smart_view1",
        "smart_view2",
        "wide_zoom",
        "original",
        "wide",
    ]
    | Unknown
)
_SmartPowerValue: TypeAlias = SmartPower | Literal["off", "low", "medium", "high"] | Unknown
_ColorTemperatureValue: TypeAlias = (
    ColorTemperature
    | Literal["cool2", "cool", "neutral", "warm", "warm2", "off", "custom"]
    | Unknown
)
_OsdOrientationValue: TypeAlias = (
    Orientation
    | Literal["landscape", "portrait", "landscape_flipped", "portrait_flipped"]
    | Unknown
)
_ImageRotationValue: TypeAlias = (
    ImageRotation | Literal["off", "on", "landscape_flipped", "portrait_flipped"] | Unknown
)
_StandbyNetworkValue: TypeAlias = StandbyNetwork | Literal["off", "on"] | Unknown
_KeyValue: TypeAlias = (
    Key
    | Literal[
        "menu",
        "power",
        "input",
        "up",
        "down",
        "left",
        "right",
        "ok",
        "back",
        "exit",
        "info",
        "volume_up",
        "volume_down",
        "mute",
        "red",
        "green",
        "yellow",
        "blue",
        "home",
        "play",
        "pause",
        "stop",
        "rewind",
        "forward",
        "options",
        "power_off",
        "0",
        "1",
        "2",
        "3",
        "4",
        "5",
        "6",
        "7",
        "8",
        "9",
    ]
    | Unknown
)
_TargetValue: TypeAlias = Subsystem | Literal["all", "picture", "sound", "setup"] | Unknown

class Samsung(Display):
    """Samsung signage with MDC."""
    @property
    def power(self) -> bool:
        """On, or in standby. Takes: on or off."""
    @power.setter
    def power(self, value: bool) -> None:
        """On, or in standby. Takes: on or off."""
    @property
    def model(self) -> str:
        """The model name. Read-only: text."""
    @property
    def firmware(self) -> str:
        """The firmware version. Read-only: text."""
    @property
    def serial_number(self) -> str:
        """The serial number. Read-only: text."""
    @property
    def operating_hours(self) -> int | None:
        """How long the display has run. Read-only: 0..65535 (h). The display counts in ten
        minutes, in two bytes or more."""
    @property
    def temperature(self) -> int | None:
        """The temperature at the first sensor. Read-only: -60..125 (°C)."""
    @property
    def has_signal(self) -> bool | None:
        """Whether the input on show has a signal. Read-only: on or off. It is None while an
        app is the source."""
    @property
    def faults(self) -> tuple[HardwareFault | Unknown, ...]:
        """The parts that report a fault. Read-only: a list of 0..4 values, each one of lamp,
        temperature, light_sensor, fan."""
    @property
    def cold_start(self) -> ColdStart | Unknown | None:
        """What the display does when mains power returns. Takes: one of off, on."""
    @cold_start.setter
    def cold_start(self, value: _ColdStartValue) -> None:
        """What the display does when mains power returns. Takes: one of off, on."""
    @property
    def remote_lock(self) -> Lock | Unknown | None:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @remote_lock.setter
    def remote_lock(self, value: _RemoteLockValue) -> None:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @property
    def keypad_lock(self) -> Lock | Unknown | None:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @keypad_lock.setter
    def keypad_lock(self, value: _KeypadLockValue) -> None:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @property
    def off_timer(self) -> int | Unknown | None:
        """The time until the display switches off; 0 is never. Takes: one of 0, 4, 6, 8, 16
        (h). On some models 4 only means on."""
    @off_timer.setter
    def off_timer(self, value: SupportsIndex | Unknown) -> None:
        """The time until the display switches off; 0 is never. Takes: one of 0, 4, 6, 8, 16
        (h). On some models 4 only means on."""
    @property
    def no_signal_timeout(self) -> int | Unknown | None:
        """How long the display stays on with no signal; 0 is always. Takes: one of 0, 10, 15,
        30, 60 (min)."""
    @no_signal_timeout.setter
    def no_signal_timeout(self, value: SupportsIndex | Unknown) -> None:
        """How long the display stays on with no signal; 0 is always. Takes: one of 0, 10, 15,
        30, 60 (min)."""
    @property
    def signal_standby(self) -> SignalStandby | Unknown | None:
        """Whether the display sleeps when a computer's signal goes. Takes: one of off, on,
        auto."""
    @signal_standby.setter
    def signal_standby(self, value: _SignalStandbyValue) -> None:
        """Whether the display sleeps when a computer's signal goes. Takes: one of off, on,
        auto."""
    @property
    def launcher(self) -> Launcher | Unknown | None:
        """The app that plays the display's own content. Takes: one of magicinfo, url_launcher,
        whiteboard. It is refused while a launcher is on show."""
    @launcher.setter
    def launcher(self, value: _LauncherValue) -> None:
        """The app that plays the display's own content. Takes: one of magicinfo, url_launcher,
        whiteboard. It is refused while a launcher is on show."""
    @property
    def launcher_url(self) -> str:
        """The address that the URL launcher opens. Takes: text of 1..200 ASCII characters.
        Traces, errors and dumps hide it. A backup holds it."""
    @launcher_url.setter
    def launcher_url(self, value: str) -> None:
        """The address that the URL launcher opens. Takes: text of 1..200 ASCII characters.
        Traces, errors and dumps hide it. A backup holds it."""
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, hdmi4, dp1, dp2, dp3, vga,
        dvi, video, s_video, component, bnc, magicinfo, magicinfo_s, ops, hdbaset,
        screen_mirroring, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace. Where a name has two codes, the second is only
        reported. If magicinfo is refused, magicinfo_s is tried."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, hdmi4, dp1, dp2, dp3, vga,
        dvi, video, s_video, component, bnc, magicinfo, magicinfo_s, ops, hdbaset,
        screen_mirroring, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace. Where a name has two codes, the second is only
        reported. If magicinfo is refused, magicinfo_s is tried."""
    @property
    def auto_source(self) -> bool | None:
        """Whether the display looks for an input with a signal. Takes: on or off."""
    @auto_source.setter
    def auto_source(self, value: bool) -> None:
        """Whether the display looks for an input with a signal. Takes: on or off."""
    @property
    def failover(self) -> tuple[Source | Unknown, ...]:
        """The inputs to fall back on, in order. Takes: a list of 2 values, each one of all,
        hdmi1, hdmi2, hdmi3, hdmi4, dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc,
        magicinfo, magicinfo_s, ops, hdbaset, screen_mirroring, internal_storage,
        url_launcher, browser, tuner, video2, scart, rf, whiteboard, ocm, remote_workspace.
        Only the first may be all. It needs auto_source on."""
    @failover.setter
    def failover(self, value: _FailoverValue) -> None:
        """The inputs to fall back on, in order. Takes: a list of 2 values, each one of all,
        hdmi1, hdmi2, hdmi3, hdmi4, dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc,
        magicinfo, magicinfo_s, ops, hdbaset, screen_mirroring, internal_storage,
        url_launcher, browser, tuner, video2, scart, rf, whiteboard, ocm, remote_workspace.
        Only the first may be all. It needs auto_source on."""
    @property
    def failover_recovery(self) -> bool | None:
        """Whether the display returns to the first of those when its signal does. Takes: on or
        off. It is idle while the first input of failover is all."""
    @failover_recovery.setter
    def failover_recovery(self, value: bool) -> None:
        """Whether the display returns to the first of those when its signal does. Takes: on or
        off. It is idle while the first input of failover is all."""
    @property
    def picture_mode(self) -> PictureMode | Unknown | None:
        """The picture preset. Takes: one of dynamic, standard, movie, calibration, shop_video,
        shop_text, office_video, office_text, station_video, station_text, wall_video,
        wall_text, custom, natural, off, hdr_plus, entertain, internet, text, advertisement,
        information. Models have only some of these. Where a name has two codes, the second
        follows a refusal."""
    @picture_mode.setter
    def picture_mode(self, value: _PictureModeValue) -> None:
        """The picture preset. Takes: one of dynamic, standard, movie, calibration, shop_video,
        shop_text, office_video, office_text, station_video, station_text, wall_video,
        wall_text, custom, natural, off, hdr_plus, entertain, internet, text, advertisement,
        information. Models have only some of these. Where a name has two codes, the second
        follows a refusal."""
    @property
    def aspect(self) -> Aspect | Unknown | None:
        """How the picture is fitted to the panel. Takes: one of 16:9, 4:3, screen_fit, auto,
        zoom, custom, 21:9, zoom1, zoom2, wide_fit, smart_view1, smart_view2, wide_zoom,
        original. The code for video signals is tried first, and after a refusal that for PC
        signals. It is refused while tiled."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel. Takes: one of 16:9, 4:3, screen_fit, auto,
        zoom, custom, 21:9, zoom1, zoom2, wide_fit, smart_view1, smart_view2, wide_zoom,
        original. The code for video signals is tried first, and after a refusal that for PC
        signals. It is refused while tiled."""
    @property
    def auto_brightness(self) -> bool | None:
        """Whether the display sets its brightness by itself. Takes: on or off."""
    @auto_brightness.setter
    def auto_brightness(self, value: bool) -> None:
        """Whether the display sets its brightness by itself. Takes: on or off."""
    @property
    def smart_power(self) -> SmartPower | Unknown | None:
        """How far the backlight is dimmed to save power. Takes: one of off, low, medium, high.
        Code 04 darkens the picture. It reads as unknown, and a backup leaves it out."""
    @smart_power.setter
    def smart_power(self, value: _SmartPowerValue) -> None:
        """How far the backlight is dimmed to save power. Takes: one of off, low, medium, high.
        Code 04 darkens the picture. It reads as unknown, and a backup leaves it out."""
    @property
    def backlight(self) -> int | None:
        """The backlight level. Takes: 0..100. It is None while manual control is off, as under
        the timed backlight, which a write switches off. It does nothing under dynamic
        contrast."""
    @backlight.setter
    def backlight(self, value: SupportsIndex | Percent) -> None:
        """The backlight level. Takes: 0..100. It is None while manual control is off, as under
        the timed backlight, which a write switches off. It does nothing under dynamic
        contrast."""
    @property
    def contrast(self) -> int | None:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex | Percent) -> None:
        """The picture's contrast. Takes: 0..100."""
    @property
    def brightness(self) -> int | None:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex | Percent) -> None:
        """The picture's brightness. Takes: 0..100."""
    @property
    def sharpness(self) -> int | None:
        """The picture's sharpness. Takes: 0..100."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex | Percent) -> None:
        """The picture's sharpness. Takes: 0..100."""
    @property
    def saturation(self) -> int | None:
        """The picture's colour saturation. Takes: 0..100. Only the video picture modes, or
        video inputs, have it."""
    @saturation.setter
    def saturation(self, value: SupportsIndex | Percent) -> None:
        """The picture's colour saturation. Takes: 0..100. Only the video picture modes, or
        video inputs, have it."""
    @property
    def hue(self) -> int | None:
        """The picture's hue, or tint. Takes: 0..100 in steps of 2. Only the video picture
        modes, or video inputs, have it."""
    @hue.setter
    def hue(self, value: SupportsIndex | Percent) -> None:
        """The picture's hue, or tint. Takes: 0..100 in steps of 2. Only the video picture
        modes, or video inputs, have it."""
    @property
    def color_temperature(self) -> ColorTemperature | Unknown | None:
        """The white point. Takes: one of cool2, cool, neutral, warm, warm2, off, custom. The
        video picture modes have cool2 and warm2, and the text modes have custom."""
    @color_temperature.setter
    def color_temperature(self, value: _ColorTemperatureValue) -> None:
        """The white point. Takes: one of cool2, cool, neutral, warm, warm2, off, custom. The
        video picture modes have cool2 and warm2, and the text modes have custom."""
    @property
    def color_temperature_kelvin(self) -> int | Unknown | None:
        """The white point, as a number. Takes: one of 2800, 3000, 3500, 4000, 4500, 5000,
        5500, 6000, 6500, 7000, 7500, 8000, 8500, 9000, 9500, 10000, 10500, 11000, 11500,
        12000, 12500, 13000, 13500, 14000, 14500, 15000, 15500, 16000 (K). It holds while
        color_temperature is off, or where that is refused. Old models report 2800, 3000 and
        4000 as FD, FE and FF; their other codes read as unknown."""
    @color_temperature_kelvin.setter
    def color_temperature_kelvin(self, value: SupportsIndex | Unknown) -> None:
        """The white point, as a number. Takes: one of 2800, 3000, 3500, 4000, 4500, 5000,
        5500, 6000, 6500, 7000, 7500, 8000, 8500, 9000, 9500, 10000, 10500, 11000, 11500,
        12000, 12500, 13000, 13500, 14000, 14500, 15000, 15500, 16000 (K). It holds while
        color_temperature is off, or where that is refused. Old models report 2800, 3000 and
        4000 as FD, FE and FF; their other codes read as unknown."""
    @property
    def screen_mute(self) -> bool | None:
        """Whether the picture is blanked. Takes: on or off. It switches the panel off, and
        keeps the connection."""
    @screen_mute.setter
    def screen_mute(self, value: bool) -> None:
        """Whether the picture is blanked. Takes: on or off. It switches the panel off, and
        keeps the connection."""
    @property
    def osd(self) -> bool | None:
        """Whether messages appear on the screen. Takes: on or off."""
    @osd.setter
    def osd(self, value: bool) -> None:
        """Whether messages appear on the screen. Takes: on or off."""
    @property
    def osd_orientation(self) -> Orientation | Unknown | None:
        """The orientation of the menu. Takes: one of landscape, portrait, landscape_flipped,
        portrait_flipped."""
    @osd_orientation.setter
    def osd_orientation(self, value: _OsdOrientationValue) -> None:
        """The orientation of the menu. Takes: one of landscape, portrait, landscape_flipped,
        portrait_flipped."""
    @property
    def image_rotation(self) -> ImageRotation | Unknown | None:
        """Whether the picture is rotated. Takes: one of off, on, landscape_flipped,
        portrait_flipped. On is 270 degrees, and portrait_flipped is 90."""
    @image_rotation.setter
    def image_rotation(self, value: _ImageRotationValue) -> None:
        """Whether the picture is rotated. Takes: one of off, on, landscape_flipped,
        portrait_flipped. On is 270 degrees, and portrait_flipped is 90."""
    @property
    def tiling(self) -> Tiling | None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..15 columns and 1..15 rows with a position inside it and frame
        compensation on or off. The order of the size's nibbles is unconfirmed: sources
        differ, which matters unless the wall is square. tiling_swapped exchanges them. That
        the natural mode is frame compensation is inferred."""
    @tiling.setter
    def tiling(self, value: Tiling | None) -> None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..15 columns and 1..15 rows with a position inside it and frame
        compensation on or off. The order of the size's nibbles is unconfirmed: sources
        differ, which matters unless the wall is square. tiling_swapped exchanges them. That
        the natural mode is frame compensation is inferred."""
    @property
    def tiling_enabled(self) -> bool | None:
        """Whether the stored video wall layout is in use. Takes: on or off."""
    @tiling_enabled.setter
    def tiling_enabled(self, value: bool) -> None:
        """Whether the stored video wall layout is in use. Takes: on or off."""
    @property
    def volume(self) -> int | None:
        """The volume. Takes: 0..100."""
    @volume.setter
    def volume(self, value: SupportsIndex | Percent) -> None:
        """The volume. Takes: 0..100."""
    @property
    def mute(self) -> bool | None:
        """Whether the sound is muted. Takes: on or off. A write of the volume may switch it
        off. In standby some models always report it as on."""
    @mute.setter
    def mute(self, value: bool) -> None:
        """Whether the sound is muted. Takes: on or off. A write of the volume may switch it
        off. In standby some models always report it as on."""
    @property
    def clock(self) -> datetime | None:
        """The display's own date and time. Takes: a date and time in 2000..2099 without a time
        zone, or now. It is None until it has been set. Some models keep no seconds."""
    @clock.setter
    def clock(self, value: datetime | Literal["now"]) -> None:
        """The display's own date and time. Takes: a date and time in 2000..2099 without a time
        zone, or now. It is None until it has been set. Some models keep no seconds."""
    @property
    def schedule_1(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @schedule_1.setter
    def schedule_1(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @property
    def schedule_2(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @schedule_2.setter
    def schedule_2(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @property
    def schedule_3(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @schedule_3.setter
    def schedule_3(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @property
    def schedule_4(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @schedule_4.setter
    def schedule_4(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @property
    def schedule_5(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @schedule_5.setter
    def schedule_5(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @property
    def schedule_6(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @schedule_6.setter
    def schedule_6(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @property
    def schedule_7(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @schedule_7.setter
    def schedule_7(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner, video2, scart, rf,
        whiteboard, ocm, remote_workspace or none. A write keeps the timer's volume and
        holiday rule, and with no source, its source too."""
    @property
    def magicinfo_server(self) -> str:
        """The URL of the MagicInfo server, with its port. Takes: text of 1..252 ASCII
        characters. A wrong one takes the display from its server. Traces, errors and dumps
        hide it."""
    @magicinfo_server.setter
    def magicinfo_server(self, value: str) -> None:
        """The URL of the MagicInfo server, with its port. Takes: text of 1..252 ASCII
        characters. A wrong one takes the display from its server. Traces, errors and dumps
        hide it."""
    @property
    def safety_lock(self) -> bool | None:
        """Whether the safety lock is on. Takes: on or off. Owners who also locked the keys
        could not start the display again."""
    @safety_lock.setter
    def safety_lock(self, value: bool) -> None:
        """Whether the safety lock is on. Takes: on or off. Owners who also locked the keys
        could not start the display again."""
    @property
    def standby_network(self) -> StandbyNetwork | Unknown | None:
        """What the network port heeds in standby. Takes: one of off, on. Off makes a display
        in standby deaf on LAN."""
    @standby_network.setter
    def standby_network(self, value: _StandbyNetworkValue) -> None:
        """What the network port heeds in standby. Takes: one of off, on. Off makes a display
        in standby deaf on LAN."""
    @property
    def panel_light(self) -> int | None:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100. It is
        None while manual control is off, as under the timed backlight, which a write
        switches off. It does nothing under dynamic contrast."""
    @panel_light.setter
    def panel_light(self, value: SupportsIndex | Percent) -> None:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100. It is
        None while manual control is off, as under the timed backlight, which a write
        switches off. It does nothing under dynamic contrast."""
    def set(
        self,
        *,
        verify: bool = ...,
        power: bool = ...,
        cold_start: _ColdStartValue = ...,
        remote_lock: _RemoteLockValue = ...,
        keypad_lock: _KeypadLockValue = ...,
        off_timer: SupportsIndex | Unknown = ...,
        no_signal_timeout: SupportsIndex | Unknown = ...,
        signal_standby: _SignalStandbyValue = ...,
        launcher: _LauncherValue = ...,
        launcher_url: str = ...,
        source: _SourceValue = ...,
        auto_source: bool = ...,
        failover: _FailoverValue = ...,
        failover_recovery: bool = ...,
        picture_mode: _PictureModeValue = ...,
        aspect: _AspectValue = ...,
        auto_brightness: bool = ...,
        smart_power: _SmartPowerValue = ...,
        backlight: SupportsIndex | Percent = ...,
        contrast: SupportsIndex | Percent = ...,
        brightness: SupportsIndex | Percent = ...,
        sharpness: SupportsIndex | Percent = ...,
        saturation: SupportsIndex | Percent = ...,
        hue: SupportsIndex | Percent = ...,
        color_temperature: _ColorTemperatureValue = ...,
        color_temperature_kelvin: SupportsIndex | Unknown = ...,
        screen_mute: bool = ...,
        osd: bool = ...,
        osd_orientation: _OsdOrientationValue = ...,
        image_rotation: _ImageRotationValue = ...,
        tiling: Tiling | None = ...,
        tiling_enabled: bool = ...,
        volume: SupportsIndex | Percent = ...,
        mute: bool = ...,
        clock: datetime | Literal["now"] = ...,
        schedule_1: Schedule = ...,
        schedule_2: Schedule = ...,
        schedule_3: Schedule = ...,
        schedule_4: Schedule = ...,
        schedule_5: Schedule = ...,
        schedule_6: Schedule = ...,
        schedule_7: Schedule = ...,
        magicinfo_server: str = ...,
        safety_lock: bool = ...,
        standby_network: _StandbyNetworkValue = ...,
        panel_light: SupportsIndex | Percent = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.
        With `verify` it writes only what differs, and raises MismatchError unless that
        reads back."""
    def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, power, input, up,
        down, left, right, ok, back, exit, info, volume_up, volume_down, mute, red, green,
        yellow, blue, home, play, pause, stop, rewind, forward, options, power_off, 0, 1, 2,
        3, 4, 5, 6, 7, 8, 9."""
    def restart(self) -> None:
        """Restart the display, or a part of it."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def factory_reset(self, target: _TargetValue = "all") -> None:
        """Return every setting to its factory value. target: one of all, picture, sound,
        setup."""
