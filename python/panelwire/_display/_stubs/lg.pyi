# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from datetime import datetime
from typing import Literal, SupportsIndex, TypeAlias, TypeVar

from ..._model.enums import Aspect, ColdStart, Key, Lock, PowerSaveMode, Source, Subsystem
from ..._model.values import Percent, Tiling, Unknown
from ..blocking import Display

_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_ColdStartValue: TypeAlias = ColdStart | Literal["last", "off", "on"] | Unknown
_RemoteLockValue: TypeAlias = Lock | Literal["unlocked", "all_but_power", "locked"] | Unknown
_KeypadLockValue: TypeAlias = Lock | Literal["unlocked", "all_but_power", "locked"] | Unknown
_SourceValue: TypeAlias = (
    Source
    | Literal[
        "hdmi1",
        "hdmi2",
        "hdmi3",
        "hdmi4",
        "dp1",
        "usb_c",
        "dvi",
        "ops",
        "hdbaset",
        "vga",
        "video",
        "component",
        "media_player",
        "url_launcher",
        "tuner",
        "hdmi",
        "dp",
        "displayport",
        "displayport1",
        "HDMI 1",
        "HDMI 2",
        "HDMI 3",
        "HDMI 4",
        "DP 1",
        "HDMI1",
        "HDMI2",
        "HDMI3",
        "HDMI4",
        "DP1",
        "DVI",
        "VGA",
    ]
    | Unknown
)
_AspectValue: TypeAlias = (
    Aspect | Literal["16:9", "4:3", "zoom", "original", "screen_fit", "wide"] | Unknown
)
_PowerSaveModeValue: TypeAlias = (
    PowerSaveMode
    | Literal[
        "power_off", "keep_edid", "screen_off", "screen_off_always", "backlight_on", "network_ready"
    ]
    | Unknown
)
_KeyValue: TypeAlias = (
    Key
    | Literal[
        "menu",
        "power",
        "power_on",
        "power_off",
        "input",
        "home",
        "up",
        "down",
        "left",
        "right",
        "ok",
        "back",
        "exit",
        "info",
        "format",
        "volume_up",
        "volume_down",
        "mute",
        "yellow",
        "blue",
        "play",
        "pause",
        "stop",
        "rewind",
        "forward",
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
_TargetValue: TypeAlias = Subsystem | Literal["all", "picture"] | Unknown

class LG(Display):
    """LG signage, and LG TVs with RS-232."""
    @property
    def power(self) -> bool:
        """On, or in standby. Takes: on or off."""
    @power.setter
    def power(self, value: bool) -> None:
        """On, or in standby. Takes: on or off."""
    @property
    def model(self) -> str:
        """The model name. Read-only: text. Other models than the 75UH5F-HJ may refuse or
        ignore it."""
    @property
    def firmware(self) -> str:
        """The firmware version. Read-only: text."""
    @property
    def serial_number(self) -> str:
        """The serial number. Read-only: text."""
    @property
    def operating_hours(self) -> int:
        """How long the display has run. Read-only: 0..65535 (h). The count has as many digits
        as it needs."""
    @property
    def temperature(self) -> int:
        """The temperature at the first sensor. Read-only: 0..255 (°C)."""
    @property
    def has_signal(self) -> bool:
        """Whether the input on show has a signal. Read-only: on or off."""
    @property
    def cold_start(self) -> ColdStart | Unknown:
        """What the display does when mains power returns. Takes: one of last, off, on."""
    @cold_start.setter
    def cold_start(self, value: _ColdStartValue) -> None:
        """What the display does when mains power returns. Takes: one of last, off, on."""
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, all_but_power,
        locked."""
    @remote_lock.setter
    def remote_lock(self, value: _RemoteLockValue) -> None:
        """Which keys of the remote control are locked. Takes: one of unlocked, all_but_power,
        locked."""
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, all_but_power,
        locked."""
    @keypad_lock.setter
    def keypad_lock(self, value: _KeypadLockValue) -> None:
        """Which of the display's own keys are locked. Takes: one of unlocked, all_but_power,
        locked."""
    @property
    def source(self) -> Source | Unknown:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, hdmi4, dp1, usb_c, dvi, ops,
        hdbaset, vga, video, component, media_player, url_launcher, tuner. Where a name has
        several codes, the later ones are only reported. If hdmi3 is refused, C2 is tried."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, hdmi4, dp1, usb_c, dvi, ops,
        hdbaset, vga, video, component, media_player, url_launcher, tuner. Where a name has
        several codes, the later ones are only reported. If hdmi3 is refused, C2 is tried."""
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 16:9, 4:3, zoom, original,
        screen_fit. webOS 4 has only 16:9, which it calls full screen, and original."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel. Takes: one of 16:9, 4:3, zoom, original,
        screen_fit. webOS 4 has only 16:9, which it calls full screen, and original."""
    @property
    def backlight(self) -> int:
        """The backlight level. Takes: 0..100. It is refused while energy saving is automatic
        or at its maximum, or a brightness schedule runs."""
    @backlight.setter
    def backlight(self, value: SupportsIndex | Percent) -> None:
        """The backlight level. Takes: 0..100. It is refused while energy saving is automatic
        or at its maximum, or a brightness schedule runs."""
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex | Percent) -> None:
        """The picture's contrast. Takes: 0..100."""
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex | Percent) -> None:
        """The picture's brightness. Takes: 0..100."""
    @property
    def sharpness(self) -> int:
        """The picture's sharpness. Takes: 0..50. Old signage goes to 100, and may read so."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex | Percent) -> None:
        """The picture's sharpness. Takes: 0..50. Old signage goes to 100, and may read so."""
    @property
    def saturation(self) -> int:
        """The picture's colour saturation. Takes: 0..100."""
    @saturation.setter
    def saturation(self, value: SupportsIndex | Percent) -> None:
        """The picture's colour saturation. Takes: 0..100."""
    @property
    def hue(self) -> int:
        """The picture's hue, or tint. Takes: 0..100. 50 is neutral."""
    @hue.setter
    def hue(self, value: SupportsIndex | Percent) -> None:
        """The picture's hue, or tint. Takes: 0..100. 50 is neutral."""
    @property
    def color_temperature_kelvin(self) -> int | Unknown:
        """The white point, as a number. Takes: 3200..13000 in steps of 100 (K). Older models
        have a scale of 00..64 from warm to cool, which reads as unknown."""
    @color_temperature_kelvin.setter
    def color_temperature_kelvin(self, value: SupportsIndex | Percent | Unknown) -> None:
        """The white point, as a number. Takes: 3200..13000 in steps of 100 (K). Older models
        have a scale of 00..64 from warm to cool, which reads as unknown."""
    @property
    def color_gain(self) -> tuple[int, int, int]:
        """The gains of red, green and blue. Takes: three values, each 0..254."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The gains of red, green and blue. Takes: three values, each 0..254."""
    @property
    def color_offset(self) -> tuple[int, int, int]:
        """The offsets of red, green and blue. Takes: three values, each 0..127."""
    @color_offset.setter
    def color_offset(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The offsets of red, green and blue. Takes: three values, each 0..127."""
    @property
    def screen_mute(self) -> bool:
        """Whether the picture is blanked. Takes: on or off. It blanks the picture, and keeps
        the connection."""
    @screen_mute.setter
    def screen_mute(self, value: bool) -> None:
        """Whether the picture is blanked. Takes: on or off. It blanks the picture, and keeps
        the connection."""
    @property
    def tiling(self) -> Tiling | None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..15 columns and 1..15 rows, but not 1x1 or 15x15, with a position
        inside it and frame compensation on or off. A new size or position may restart the
        display, so only what differs is written. Before webOS 3 the order of columns and
        rows is unconfirmed; tiling_swapped exchanges them."""
    @tiling.setter
    def tiling(self, value: Tiling | None) -> None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..15 columns and 1..15 rows, but not 1x1 or 15x15, with a position
        inside it and frame compensation on or off. A new size or position may restart the
        display, so only what differs is written. Before webOS 3 the order of columns and
        rows is unconfirmed; tiling_swapped exchanges them."""
    @property
    def tiling_enabled(self) -> bool:
        """Whether the stored video wall layout is in use. Takes: on or off. On writes the size
        that the display has kept."""
    @tiling_enabled.setter
    def tiling_enabled(self, value: bool) -> None:
        """Whether the stored video wall layout is in use. Takes: on or off. On writes the size
        that the display has kept."""
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..100. A TV refuses it while the sound goes to the optical
        output."""
    @volume.setter
    def volume(self, value: SupportsIndex | Percent) -> None:
        """The volume. Takes: 0..100. A TV refuses it while the sound goes to the optical
        output."""
    @property
    def mute(self) -> bool:
        """Whether the sound is muted. Takes: on or off."""
    @mute.setter
    def mute(self, value: bool) -> None:
        """Whether the sound is muted. Takes: on or off."""
    @property
    def clock(self) -> datetime:
        """The display's own date and time. Takes: a date and time in 2010..2099 without a time
        zone, or now."""
    @clock.setter
    def clock(self, value: datetime | Literal["now"]) -> None:
        """The display's own date and time. Takes: a date and time in 2010..2099 without a time
        zone, or now."""
    @property
    def wake_on_lan(self) -> bool:
        """Whether a wake packet switches the display on. Takes: on or off."""
    @wake_on_lan.setter
    def wake_on_lan(self, value: bool) -> None:
        """Whether a wake packet switches the display on. Takes: on or off."""
    @property
    def power_save_mode(self) -> PowerSaveMode | Unknown:
        """What stays awake in standby. Takes: one of power_off, keep_edid, screen_off,
        screen_off_always, backlight_on, network_ready. In standby it leaves the network,
        unless this is network_ready or screen_off_always."""
    @power_save_mode.setter
    def power_save_mode(self, value: _PowerSaveModeValue) -> None:
        """What stays awake in standby. Takes: one of power_off, keep_edid, screen_off,
        screen_off_always, backlight_on, network_ready. In standby it leaves the network,
        unless this is network_ready or screen_off_always."""
    @property
    def panel_light(self) -> int:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100. It is
        refused while energy saving is automatic or at its maximum, or a brightness schedule
        runs."""
    @panel_light.setter
    def panel_light(self, value: SupportsIndex | Percent) -> None:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100. It is
        refused while energy saving is automatic or at its maximum, or a brightness schedule
        runs."""
    def set(
        self,
        *,
        verify: bool = ...,
        power: bool = ...,
        cold_start: _ColdStartValue = ...,
        remote_lock: _RemoteLockValue = ...,
        keypad_lock: _KeypadLockValue = ...,
        source: _SourceValue = ...,
        aspect: _AspectValue = ...,
        backlight: SupportsIndex | Percent = ...,
        contrast: SupportsIndex | Percent = ...,
        brightness: SupportsIndex | Percent = ...,
        sharpness: SupportsIndex | Percent = ...,
        saturation: SupportsIndex | Percent = ...,
        hue: SupportsIndex | Percent = ...,
        color_temperature_kelvin: SupportsIndex | Percent | Unknown = ...,
        color_gain: _Three[SupportsIndex | Percent] = ...,
        color_offset: _Three[SupportsIndex | Percent] = ...,
        screen_mute: bool = ...,
        tiling: Tiling | None = ...,
        tiling_enabled: bool = ...,
        volume: SupportsIndex | Percent = ...,
        mute: bool = ...,
        clock: datetime | Literal["now"] = ...,
        wake_on_lan: bool = ...,
        power_save_mode: _PowerSaveModeValue = ...,
        panel_light: SupportsIndex | Percent = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.
        With `verify` it writes only what differs, and raises MismatchError unless that
        reads back."""
    def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, power, power_on,
        power_off, input, home, up, down, left, right, ok, back, exit, info, format,
        volume_up, volume_down, mute, yellow, blue, play, pause, stop, rewind, forward, 0,
        1, 2, 3, 4, 5, 6, 7, 8, 9."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def factory_reset(self, target: _TargetValue = "all") -> None:
        """Return every setting to its factory value. target: one of all, picture."""
