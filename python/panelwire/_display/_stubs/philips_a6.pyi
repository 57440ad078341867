# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from typing import Literal, SupportsIndex, TypeAlias, TypeVar

from ..._model.enums import Aspect, ColdStart, ColorTemperature, Lock, Source
from ..._model.values import Percent, Tiling, Unknown
from ..blocking import Display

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
    def operating_hours(self) -> int:
        """How long the display has run. Read-only: 0..65535 (h)."""
    @property
    def temperature(self) -> int:
        """The temperature at the first sensor. Read-only: 0..100 (°C)."""
    @property
    def cold_start(self) -> ColdStart | Unknown:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @cold_start.setter
    def cold_start(self, value: _ColdStartValue) -> None:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @remote_lock.setter
    def remote_lock(self, value: _RemoteLockValue) -> None:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @keypad_lock.setter
    def keypad_lock(self, value: _KeypadLockValue) -> None:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi. card_dvi can be selected, but has no code in a report."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi. card_dvi can be selected, but has no code in a report."""
    @property
    def auto_source(self) -> bool:
        """Whether the display looks for an input with a signal. Takes: on or off."""
    @auto_source.setter
    def auto_source(self, value: bool) -> None:
        """Whether the display looks for an input with a signal. Takes: on or off."""
    @property
    def has_signal(self) -> bool:
        """Whether the input on show has a signal. Read-only: on or off."""
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        movie, auto."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        movie, auto."""
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex | Percent) -> None:
        """The picture's brightness. Takes: 0..100."""
    @property
    def saturation(self) -> int:
        """The picture's colour saturation. Takes: 0..100."""
    @saturation.setter
    def saturation(self, value: SupportsIndex | Percent) -> None:
        """The picture's colour saturation. Takes: 0..100."""
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex | Percent) -> None:
        """The picture's contrast. Takes: 0..100."""
    @property
    def sharpness(self) -> int:
        """The picture's sharpness. Takes: 0..20."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex | Percent) -> None:
        """The picture's sharpness. Takes: 0..20."""
    @property
    def hue(self) -> int:
        """The picture's hue, or tint. Takes: -50..50."""
    @hue.setter
    def hue(self, value: SupportsIndex | Percent) -> None:
        """The picture's hue, or tint. Takes: -50..50."""
    @property
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of user, cool, neutral, warm."""
    @color_temperature.setter
    def color_temperature(self, value: _ColorTemperatureValue) -> None:
        """The white point. Takes: one of user, cool, neutral, warm."""
    @property
    def color_gain(self) -> tuple[int, int, int]:
        """The gains of red, green and blue. Takes: three values, each 0..255."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The gains of red, green and blue. Takes: three values, each 0..255."""
    @property
    def tiling(self) -> Tiling | None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..10 columns and 1..10 rows with a position inside it and frame
        compensation on or off."""
    @tiling.setter
    def tiling(self, value: Tiling | None) -> None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..10 columns and 1..10 rows with a position inside it and frame
        compensation on or off."""
    @property
    def tiling_enabled(self) -> bool:
        """Whether the stored video wall layout is in use. Takes: on or off."""
    @tiling_enabled.setter
    def tiling_enabled(self, value: bool) -> None:
        """Whether the stored video wall layout is in use. Takes: on or off."""
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..60."""
    @volume.setter
    def volume(self, value: SupportsIndex | Percent) -> None:
        """The volume. Takes: 0..60."""
    @property
    def treble(self) -> int:
        """The treble. Takes: -8..8."""
    @treble.setter
    def treble(self, value: SupportsIndex | Percent) -> None:
        """The treble. Takes: -8..8."""
    @property
    def bass(self) -> int:
        """The bass. Takes: -8..8."""
    @bass.setter
    def bass(self, value: SupportsIndex | Percent) -> None:
        """The bass. Takes: -8..8."""
    @property
    def panel_light(self) -> int:
        """How bright the display is, on any make. Here it is `brightness`. Takes: 0..100."""
    @panel_light.setter
    def panel_light(self, value: SupportsIndex | Percent) -> None:
        """How bright the display is, on any make. Here it is `brightness`. Takes: 0..100."""
    def set(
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
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def set_volume_limits(
        self,
        minimum: SupportsIndex | Percent,
        maximum: SupportsIndex | Percent,
        switch_on: SupportsIndex | Percent,
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..60. maximum:
        0..60. switch_on: 0..60."""
