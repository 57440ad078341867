# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from collections.abc import Coroutine
from datetime import datetime
from typing import Any, Literal, SupportsIndex, TypeAlias, TypeVar

from ..._model.enums import (
    Aspect,
    Gamma,
    Key,
    Lock,
    Source,
    Subsystem,
)
from ..._model.values import Percent, Tiling, Unknown
from .._display import Display

_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_RemoteLockValue: TypeAlias = Lock | Literal["unlocked", "primary", "secondary", "locked"] | Unknown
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
        "usb_c",
        "vga",
        "bnc",
        "dvi",
        "video",
        "s_video",
        "tuner",
        "component",
        "ops",
        "media_player",
        "compute_module",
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
_AspectValue: TypeAlias = (
    Aspect | Literal["original", "wide", "16:9", "zoom", "dynamic", "unscaled", "auto"] | Unknown
)
_GammaValue: TypeAlias = Gamma | Literal["native", "2.2", "dicom", "s_curve", "2.4"] | Unknown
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
        "info",
        "format",
        "volume_up",
        "volume_down",
        "mute",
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
_TargetValue: TypeAlias = Subsystem | Literal["all", "picture", "sound"] | Unknown

class NEC(Display):
    """NEC and Sharp displays with NEC's external control."""
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on or off. Power save (02 and 03) reads as off. A signal
        ends it, so a power-off is still sent."""
    @property
    def model(self) -> Coroutine[Any, Any, str]:
        """The model name. Read-only: text."""
    @property
    def firmware(self) -> Coroutine[Any, Any, str]:
        """The firmware version. Read-only: text. Old models refuse it."""
    @property
    def serial_number(self) -> Coroutine[Any, Any, str]:
        """The serial number. Read-only: text."""
    @property
    def operating_hours(self) -> Coroutine[Any, Any, int]:
        """How long the display has run. Read-only: 0..32767 (h). The display counts half
        hours, in two bytes."""
    @property
    def temperature(self) -> Coroutine[Any, Any, int]:
        """The temperature at the first sensor. Read-only: -55..125 (°C). The display reports
        signed half degrees in two bytes. Each read first selects the sensor, with a write."""
    @property
    def has_signal(self) -> Coroutine[Any, Any, bool]:
        """Whether the input on show has a signal. Read-only: on or off."""
    @property
    def remote_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which keys of the remote control are locked. Takes: one of unlocked, primary,
        secondary, locked. The M series' manuals do not list it."""
    @property
    def source(self) -> Coroutine[Any, Any, Source | Unknown]:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, hdmi4, dp1, dp2, dp3, usb_c,
        vga, bnc, dvi, video, s_video, tuner, component, ops, media_player, compute_module.
        If hdmi1 is refused, 04 is tried, which old models want."""
    @property
    def aspect(self) -> Coroutine[Any, Any, Aspect | Unknown]:
        """How the picture is fitted to the panel. Takes: one of original, wide, 16:9, zoom,
        dynamic, unscaled, auto. The menu calls the first three normal, full and wide."""
    @property
    def gamma(self) -> Coroutine[Any, Any, Gamma | Unknown]:
        """The gamma curve. Takes: one of native, 2.2, dicom, s_curve, 2.4."""
    @property
    def backlight(self) -> Coroutine[Any, Any, int]:
        """The backlight level. Takes: 0..100. Like contrast, brightness and the colour
        temperature, it applies only while the SpectraView engine is off."""
    @property
    def brightness(self) -> Coroutine[Any, Any, int]:
        """The picture's brightness. Takes: 0..100. Some menus call it black level."""
    @property
    def contrast(self) -> Coroutine[Any, Any, int]:
        """The picture's contrast. Takes: 0..100."""
    @property
    def sharpness(self) -> Coroutine[Any, Any, int]:
        """The picture's sharpness. Takes: 0..100. On some models it ends at 10 or 24."""
    @property
    def saturation(self) -> Coroutine[Any, Any, int]:
        """The picture's colour saturation. Takes: 0..100."""
    @property
    def color_temperature_kelvin(self) -> Coroutine[Any, Any, int]:
        """The white point, as a number. Takes: 2600..10000 in steps of 100 (K)."""
    @property
    def color_gain(self) -> Coroutine[Any, Any, tuple[int, int, int]]:
        """The gains of red, green and blue. Takes: three values, each 0..255. On some models
        they end at 100."""
    @property
    def screen_mute(self) -> Coroutine[Any, Any, bool]:
        """Whether the picture is blanked. Takes: on or off."""
    @property
    def tiling(self) -> Coroutine[Any, Any, Tiling | None]:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..10 columns and 1..10 rows with a position inside it and frame
        compensation on or off. Sharp's PN-ME ends at 5 by 5."""
    @property
    def tiling_enabled(self) -> Coroutine[Any, Any, bool]:
        """Whether the stored video wall layout is in use. Takes: on or off."""
    @property
    def volume(self) -> Coroutine[Any, Any, int]:
        """The volume. Takes: 0..100."""
    @property
    def mute(self) -> Coroutine[Any, Any, bool]:
        """Whether the sound is muted. Takes: on or off. A write of the volume may switch it
        off."""
    @property
    def clock(self) -> Coroutine[Any, Any, datetime]:
        """The display's own date and time. Takes: a date and time in 2000..2099 without a time
        zone, or now. It keeps no seconds. A write keeps the display's choice of summer
        time."""
    @property
    def panel_light(self) -> Coroutine[Any, Any, int]:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100. Like
        contrast, brightness and the colour temperature, it applies only while the
        SpectraView engine is off."""
    async def set(
        self,
        *,
        verify: bool = ...,
        power: bool = ...,
        remote_lock: _RemoteLockValue = ...,
        source: _SourceValue = ...,
        aspect: _AspectValue = ...,
        gamma: _GammaValue = ...,
        backlight: SupportsIndex | Percent = ...,
        brightness: SupportsIndex | Percent = ...,
        contrast: SupportsIndex | Percent = ...,
        sharpness: SupportsIndex | Percent = ...,
        saturation: SupportsIndex | Percent = ...,
        color_temperature_kelvin: SupportsIndex | Percent = ...,
        color_gain: _Three[SupportsIndex | Percent] = ...,
        screen_mute: bool = ...,
        tiling: Tiling | None = ...,
        tiling_enabled: bool = ...,
        volume: SupportsIndex | Percent = ...,
        mute: bool = ...,
        clock: datetime | Literal["now"] = ...,
        panel_light: SupportsIndex | Percent = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.
        With `verify` it writes only what differs, and raises MismatchError unless that
        reads back."""
    async def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, power, power_on,
        power_off, input, home, up, down, left, right, ok, back, info, format, volume_up,
        volume_down, mute, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    async def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    async def factory_reset(self, target: _TargetValue = "all") -> None:
        """Return every setting to its factory value. target: one of all, picture, sound."""
