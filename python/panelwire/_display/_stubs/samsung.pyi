# Generated from the tables in src/family by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from datetime import datetime
from typing import Literal, SupportsIndex, TypeAlias

from ..._model.enums import (
    Aspect,
    ColdStart,
    ColorTemperature,
    Key,
    Lock,
    PictureMode,
    Source,
    Subsystem,
)
from ..._model.values import Percent, Schedule, Tiling, Unknown
from ..blocking import Display

_ColdStartValue: TypeAlias = ColdStart | Literal["off", "on"] | Unknown
_RemoteLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_KeypadLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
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
    ]
    | Unknown
)
_AspectValue: TypeAlias = (
    Aspect
    | Literal["16:9", "4:3", "screen_fit", "auto", "zoom", "custom", "21:9", "original", "wide"]
    | Unknown
)
_ColorTemperatureValue: TypeAlias = (
    ColorTemperature
    | Literal["cool2", "cool", "neutral", "warm", "warm2", "off", "custom"]
    | Unknown
)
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
    def cold_start(self) -> ColdStart | Unknown | None:
        """What the display does when mains power returns. Takes: one of off, on. Inferred: the
        family's manual omits its bytes."""
    @cold_start.setter
    def cold_start(self, value: _ColdStartValue) -> None:
        """What the display does when mains power returns. Takes: one of off, on. Inferred: the
        family's manual omits its bytes."""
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
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, hdmi4, dp1, dp2, dp3, vga,
        dvi, video, s_video, component, bnc, magicinfo, magicinfo_s, ops, hdbaset,
        screen_mirroring, internal_storage, url_launcher, browser, tuner. Where a name has
        two codes, the second is only reported."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, hdmi4, dp1, dp2, dp3, vga,
        dvi, video, s_video, component, bnc, magicinfo, magicinfo_s, ops, hdbaset,
        screen_mirroring, internal_storage, url_launcher, browser, tuner. Where a name has
        two codes, the second is only reported."""
    @property
    def auto_source(self) -> bool | None:
        """Whether the display looks for an input with a signal. Takes: on or off."""
    @auto_source.setter
    def auto_source(self, value: bool) -> None:
        """Whether the display looks for an input with a signal. Takes: on or off."""
    @property
    def picture_mode(self) -> PictureMode | Unknown | None:
        """The picture preset. Takes: one of dynamic, standard, movie, calibration, shop_video,
        shop_text, office_video, office_text, station_video, station_text, wall_video,
        wall_text. Models have only some of these."""
    @picture_mode.setter
    def picture_mode(self, value: _PictureModeValue) -> None:
        """The picture preset. Takes: one of dynamic, standard, movie, calibration, shop_video,
        shop_text, office_video, office_text, station_video, station_text, wall_video,
        wall_text. Models have only some of these."""
    @property
    def aspect(self) -> Aspect | Unknown | None:
        """How the picture is fitted to the panel. Takes: one of 16:9, 4:3, screen_fit, auto,
        zoom, custom, 21:9, original. The code for video signals is tried first, and after a
        refusal that for PC signals. It is refused while tiled."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel. Takes: one of 16:9, 4:3, screen_fit, auto,
        zoom, custom, 21:9, original. The code for video signals is tried first, and after a
        refusal that for PC signals. It is refused while tiled."""
    @property
    def backlight(self) -> int | None:
        """The backlight level. Takes: 0..100. A write switches the timed backlight off."""
    @backlight.setter
    def backlight(self, value: SupportsIndex | Percent) -> None:
        """The backlight level. Takes: 0..100. A write switches the timed backlight off."""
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
        """The picture's colour saturation. Takes: 0..100."""
    @saturation.setter
    def saturation(self, value: SupportsIndex | Percent) -> None:
        """The picture's colour saturation. Takes: 0..100."""
    @property
    def hue(self) -> int | None:
        """The picture's hue, or tint. Takes: 0..100 in steps of 2."""
    @hue.setter
    def hue(self, value: SupportsIndex | Percent) -> None:
        """The picture's hue, or tint. Takes: 0..100 in steps of 2."""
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
        color_temperature is off. Old models have other codes, which read as unknown."""
    @color_temperature_kelvin.setter
    def color_temperature_kelvin(self, value: SupportsIndex | Unknown) -> None:
        """The white point, as a number. Takes: one of 2800, 3000, 3500, 4000, 4500, 5000,
        5500, 6000, 6500, 7000, 7500, 8000, 8500, 9000, 9500, 10000, 10500, 11000, 11500,
        12000, 12500, 13000, 13500, 14000, 14500, 15000, 15500, 16000 (K). It holds while
        color_temperature is off. Old models have other codes, which read as unknown."""
    @property
    def screen_mute(self) -> bool | None:
        """Whether the picture is blanked. Takes: on or off. It switches the panel off, and
        keeps the connection."""
    @screen_mute.setter
    def screen_mute(self, value: bool) -> None:
        """Whether the picture is blanked. Takes: on or off. It switches the panel off, and
        keeps the connection."""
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
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @schedule_1.setter
    def schedule_1(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @property
    def schedule_2(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @schedule_2.setter
    def schedule_2(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @property
    def schedule_3(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @schedule_3.setter
    def schedule_3(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @property
    def schedule_4(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @schedule_4.setter
    def schedule_4(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @property
    def schedule_5(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @schedule_5.setter
    def schedule_5(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @property
    def schedule_6(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @schedule_6.setter
    def schedule_6(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @property
    def schedule_7(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @schedule_7.setter
    def schedule_7(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0, no choice of days if it runs once, and a source of hdmi1, hdmi2, hdmi3, hdmi4,
        dp1, dp2, dp3, vga, dvi, video, s_video, component, bnc, magicinfo, magicinfo_s,
        ops, hdbaset, internal_storage, url_launcher, browser, tuner or none. A write keeps
        the timer's volume and holiday rule, and with no source, its source too."""
    @property
    def panel_light(self) -> int | None:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100. A
        write switches the timed backlight off."""
    @panel_light.setter
    def panel_light(self, value: SupportsIndex | Percent) -> None:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100. A
        write switches the timed backlight off."""
    def set(
        self,
        *,
        power: bool = ...,
        cold_start: _ColdStartValue = ...,
        remote_lock: _RemoteLockValue = ...,
        keypad_lock: _KeypadLockValue = ...,
        source: _SourceValue = ...,
        auto_source: bool = ...,
        picture_mode: _PictureModeValue = ...,
        aspect: _AspectValue = ...,
        backlight: SupportsIndex | Percent = ...,
        contrast: SupportsIndex | Percent = ...,
        brightness: SupportsIndex | Percent = ...,
        sharpness: SupportsIndex | Percent = ...,
        saturation: SupportsIndex | Percent = ...,
        hue: SupportsIndex | Percent = ...,
        color_temperature: _ColorTemperatureValue = ...,
        color_temperature_kelvin: SupportsIndex | Unknown = ...,
        screen_mute: bool = ...,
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
        panel_light: SupportsIndex | Percent = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off."""
    def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, power, input, up,
        down, left, right, ok, back, exit, info, volume_up, volume_down, mute, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def factory_reset(self, target: _TargetValue = "all") -> None:
        """Return every setting to its factory value. target: one of all, picture, sound,
        setup."""
