# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from collections.abc import Coroutine
from typing import Any, Literal, SupportsIndex, TypeAlias, TypeVar

from ..._model.enums import (
    Aspect,
    ColdStart,
    ColorTemperature,
    Lock,
    Source,
)
from ..._model.values import Percent, Tiling, Unknown
from .._display import Display

_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_ColdStartValue: TypeAlias = ColdStart | Literal["off", "on", "last"] | Unknown
_RemoteLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_KeypadLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_SourceValue: TypeAlias = (
    Source
    | Literal[
        "video",
        "s_video",
        "component",
        "vga",
        "hdmi2",
        "card_dvi",
        "dp1",
        "ops",
        "usb1",
        "hdmi1",
        "dvi",
        "hdmi",
        "dp",
        "displayport",
        "displayport1",
        "usb",
        "HDMI 2",
        "DP 1",
        "USB 1",
        "HDMI 1",
        "VGA",
        "HDMI2",
        "DP1",
        "USB1",
        "HDMI1",
        "DVI",
    ]
)
_AspectValue: TypeAlias = (
    Aspect | Literal["4:3", "custom", "unscaled", "wide", "movie", "auto", "16:9"] | Unknown
)
_ColorTemperatureValue: TypeAlias = (
    ColorTemperature | Literal["user", "cool", "neutral", "warm"] | Unknown
)

class PhilipsA6(Display):
    """Philips BDL and BDM displays that use the A6 frame."""
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on or off."""
    @property
    def model(self) -> Coroutine[Any, Any, str]:
        """The model name. Read-only: text."""
    @property
    def firmware(self) -> Coroutine[Any, Any, str]:
        """The firmware version. Read-only: text."""
    @property
    def serial_number(self) -> Coroutine[Any, Any, str]:
        """The serial number. Read-only: text."""
    @property
    def operating_hours(self) -> Coroutine[Any, Any, int]:
        """How long the display has run. Read-only: 0..65535 (h)."""
    @property
    def temperature(self) -> Coroutine[Any, Any, int]:
        """The temperature at the first sensor. Read-only: 0..100 (°C)."""
    @property
    def cold_start(self) -> Coroutine[Any, Any, ColdStart | Unknown]:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @property
    def remote_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @property
    def keypad_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @property
    def source(self) -> Coroutine[Any, Any, Source | Unknown | None]:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi. card_dvi can be selected, but has no code in a report."""
    @property
    def auto_source(self) -> Coroutine[Any, Any, bool]:
        """Whether the display looks for an input with a signal. Takes: on or off."""
    @property
    def has_signal(self) -> Coroutine[Any, Any, bool]:
        """Whether the input on show has a signal. Read-only: on or off."""
    @property
    def aspect(self) -> Coroutine[Any, Any, Aspect | Unknown]:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        movie, auto."""
    @property
    def brightness(self) -> Coroutine[Any, Any, int]:
        """The picture's brightness. Takes: 0..100."""
    @property
    def saturation(self) -> Coroutine[Any, Any, int]:
        """The picture's colour saturation. Takes: 0..100."""
    @property
    def contrast(self) -> Coroutine[Any, Any, int]:
        """The picture's contrast. Takes: 0..100."""
    @property
    def sharpness(self) -> Coroutine[Any, Any, int]:
        """The picture's sharpness. Takes: 0..20."""
    @property
    def hue(self) -> Coroutine[Any, Any, int]:
        """The picture's hue, or tint. Takes: -50..50."""
    @property
    def color_temperature(self) -> Coroutine[Any, Any, ColorTemperature | Unknown]:
        """The white point. Takes: one of user, cool, neutral, warm."""
    @property
    def color_gain(self) -> Coroutine[Any, Any, tuple[int, int, int]]:
        """The gains of red, green and blue. Takes: three values, each 0..255."""
    @property
    def tiling(self) -> Coroutine[Any, Any, Tiling | None]:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..10 columns and 1..10 rows with a position inside it and frame
        compensation on or off."""
    @property
    def tiling_enabled(self) -> Coroutine[Any, Any, bool]:
        """Whether the stored video wall layout is in use. Takes: on or off."""
    @property
    def volume(self) -> Coroutine[Any, Any, int]:
        """The volume. Takes: 0..60."""
    @property
    def treble(self) -> Coroutine[Any, Any, int]:
        """The treble. Takes: -8..8."""
    @property
    def bass(self) -> Coroutine[Any, Any, int]:
        """The bass. Takes: -8..8."""
    @property
    def panel_light(self) -> Coroutine[Any, Any, int]:
        """How bright the display is, on any make. Here it is `brightness`. Takes: 0..100."""
    async def set(
        self,
        *,
        verify: bool = ...,
        power: bool = ...,
        cold_start: _ColdStartValue = ...,
        remote_lock: _RemoteLockValue = ...,
        keypad_lock: _KeypadLockValue = ...,
        source: _SourceValue = ...,
        auto_source: bool = ...,
        aspect: _AspectValue = ...,
        brightness: SupportsIndex | Percent = ...,
        saturation: SupportsIndex | Percent = ...,
        contrast: SupportsIndex | Percent = ...,
        sharpness: SupportsIndex | Percent = ...,
        hue: SupportsIndex | Percent = ...,
        color_temperature: _ColorTemperatureValue = ...,
        color_gain: _Three[SupportsIndex | Percent] = ...,
        tiling: Tiling | None = ...,
        tiling_enabled: bool = ...,
        volume: SupportsIndex | Percent = ...,
        treble: SupportsIndex | Percent = ...,
        bass: SupportsIndex | Percent = ...,
        panel_light: SupportsIndex | Percent = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.
        With `verify` it writes only what differs, and raises MismatchError unless that
        reads back."""
    async def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    async def set_volume_limits(
        self,
        minimum: SupportsIndex | Percent,
        maximum: SupportsIndex | Percent,
        switch_on: SupportsIndex | Percent,
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..60. maximum:
        0..60. switch_on: 0..60."""
