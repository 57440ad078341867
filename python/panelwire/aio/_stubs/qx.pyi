# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from collections.abc import Coroutine
from datetime import datetime
from typing import Any, Literal, SupportsIndex, TypeAlias, TypeVar

from ..._model.enums import (
    Aspect,
    ColdStart,
    ColorTemperature,
    DpVersion,
    Gamma,
    Key,
    Lock,
    LowBlue,
    NoiseReduction,
    Overdrive,
    PictureMode,
    PipMode,
    PipPosition,
    PipSize,
    Source,
)
from ..._model.values import Percent, Unknown
from .._display import Display

_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_ColdStartValue: TypeAlias = ColdStart | Literal["off", "on", "last"] | Unknown
_RemoteLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_KeypadLockValue: TypeAlias = Lock | Literal["unlocked", "locked", "all_but_power"] | Unknown
_SourceValue: TypeAlias = (
    Source
    | Literal[
        "vga",
        "dvi",
        "hdmi1",
        "dp1",
        "hdmi",
        "dp",
        "displayport",
        "displayport1",
        "HDMI 1",
        "DP 1",
        "VGA",
        "DVI",
        "HDMI1",
        "DP1",
    ]
    | Unknown
)
_DpVersionValue: TypeAlias = DpVersion | Literal["1.1", "1.2"] | Unknown
_PictureModeValue: TypeAlias = (
    PictureMode
    | Literal["standard", "text", "cctv", "signage_graphics", "eco", "signage_video"]
    | Unknown
)
_AspectValue: TypeAlias = (
    Aspect | Literal["4:3", "unscaled", "wide", "auto", "5:4", "16:9"] | Unknown
)
_GammaValue: TypeAlias = Gamma | Literal["2.2", "2.4", "2.6", "1.8", "2.0"] | Unknown
_ColorTemperatureValue: TypeAlias = (
    ColorTemperature | Literal["warm", "cool", "neutral", "user"] | Unknown
)
_LowBlueValue: TypeAlias = (
    LowBlue | Literal["off", "weak", "medium", "strong", "strongest"] | Unknown
)
_OverdriveValue: TypeAlias = Overdrive | Literal["off", "weak", "medium", "strong"] | Unknown
_NoiseReductionValue: TypeAlias = NoiseReduction | Literal["off", "low", "medium", "high"] | Unknown
_PipModeValue: TypeAlias = PipMode | Literal["off", "pip", "pbp2", "pbp3", "pbp4"] | Unknown
_PipPositionValue: TypeAlias = (
    PipPosition | Literal["bottom_left", "top_left", "top_right", "bottom_right"] | Unknown
)
_PipSizeValue: TypeAlias = PipSize | Literal["small", "medium", "large", "huge"] | Unknown
_PipSourcesValue: TypeAlias = _Three[
    Source
    | Literal[
        "vga",
        "dvi",
        "hdmi1",
        "dp1",
        "hdmi",
        "dp",
        "displayport",
        "displayport1",
        "HDMI 1",
        "DP 1",
        "VGA",
        "DVI",
        "HDMI1",
        "DP1",
    ]
    | Unknown
]
_KeyValue: TypeAlias = (
    Key
    | Literal[
        "power",
        "menu",
        "input",
        "mute",
        "up",
        "down",
        "left",
        "right",
        "ok",
        "back",
        "format",
        "info",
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

class NeovoQX(Display):
    """AG Neovo QX-24, QX-28, QX-32, QX-43 and QX-55."""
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
    def operating_hours(self) -> Coroutine[Any, Any, int]:
        """How long the display has run. Read-only: 0..65535 (h)."""
    @property
    def temperature(self) -> Coroutine[Any, Any, int]:
        """The temperature at the first sensor. Read-only: 0..100 (°C)."""
    @property
    def temperatures(self) -> Coroutine[Any, Any, tuple[int, int, int]]:
        """The temperature at each of three sensors. Read-only: three values, each 0..100 (°C)."""
    @property
    def cold_start(self) -> Coroutine[Any, Any, ColdStart | Unknown]:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @property
    def power_saving(self) -> Coroutine[Any, Any, bool]:
        """The display's power saving function. Takes: on or off."""
    @property
    def remote_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @property
    def keypad_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power."""
    @property
    def source(self) -> Coroutine[Any, Any, Source | Unknown | None]:
        """The input on show. Takes: one of vga, dvi, hdmi1, dp1. It reads None while there is
        no signal."""
    @property
    def auto_source(self) -> Coroutine[Any, Any, bool]:
        """Whether the display looks for an input with a signal. Takes: on or off."""
    @property
    def has_signal(self) -> Coroutine[Any, Any, bool]:
        """Whether the input on show has a signal. Read-only: on or off."""
    @property
    def dp_version(self) -> Coroutine[Any, Any, DpVersion | Unknown]:
        """The DisplayPort version. Takes: one of 1.1, 1.2."""
    @property
    def picture_mode(self) -> Coroutine[Any, Any, PictureMode | Unknown]:
        """The picture preset. Takes: one of standard, text, cctv, signage_graphics, eco,
        signage_video."""
    @property
    def aspect(self) -> Coroutine[Any, Any, Aspect | Unknown]:
        """How the picture is fitted to the panel. Takes: one of 4:3, unscaled, wide, auto,
        5:4."""
    @property
    def backlight(self) -> Coroutine[Any, Any, int]:
        """The backlight level. Takes: 0..100."""
    @property
    def brightness(self) -> Coroutine[Any, Any, int]:
        """The picture's brightness. Takes: 0..100."""
    @property
    def contrast(self) -> Coroutine[Any, Any, int]:
        """The picture's contrast. Takes: 0..100."""
    @property
    def black_level(self) -> Coroutine[Any, Any, int]:
        """The picture's black level. Takes: 0..100."""
    @property
    def sharpness(self) -> Coroutine[Any, Any, int]:
        """The picture's sharpness. Takes: 0..100."""
    @property
    def hue(self) -> Coroutine[Any, Any, int]:
        """The picture's hue, or tint. Takes: 0..100."""
    @property
    def saturation(self) -> Coroutine[Any, Any, int]:
        """The picture's colour saturation. Takes: 0..100."""
    @property
    def super_resolution(self) -> Coroutine[Any, Any, int]:
        """The strength of detail enhancement. Takes: 0..100."""
    @property
    def gamma(self) -> Coroutine[Any, Any, Gamma | Unknown]:
        """The gamma curve. Takes: one of 2.2, 2.4, 2.6, 1.8, 2.0."""
    @property
    def color_temperature(self) -> Coroutine[Any, Any, ColorTemperature | Unknown]:
        """The white point. Takes: one of warm, cool, neutral, user."""
    @property
    def color_gain(self) -> Coroutine[Any, Any, tuple[int, int, int]]:
        """The gains of red, green and blue. Takes: three values, each 0..100. A read gives the
        values of the colour temperature in use; a write changes those of user."""
    @property
    def dynamic_contrast(self) -> Coroutine[Any, Any, bool]:
        """Dynamic contrast (DCR). Takes: on or off."""
    @property
    def auto_brightness(self) -> Coroutine[Any, Any, bool]:
        """Whether the display sets its brightness by itself. Takes: on or off."""
    @property
    def dynamic_luminance(self) -> Coroutine[Any, Any, bool]:
        """Dynamic luminance control (DLC). Takes: on or off."""
    @property
    def low_blue(self) -> Coroutine[Any, Any, LowBlue | Unknown]:
        """The blue light filter. Takes: one of off, weak, medium, strong, strongest."""
    @property
    def overdrive(self) -> Coroutine[Any, Any, Overdrive | Unknown]:
        """The panel's overdrive. Takes: one of off, weak, medium, strong."""
    @property
    def noise_reduction(self) -> Coroutine[Any, Any, NoiseReduction | Unknown]:
        """Picture noise reduction. Takes: one of off, low, medium, high."""
    @property
    def pip_mode(self) -> Coroutine[Any, Any, PipMode | Unknown]:
        """Picture in picture, or two to four pictures side by side. Takes: one of off, pip,
        pbp2, pbp3, pbp4."""
    @property
    def pip_position(self) -> Coroutine[Any, Any, PipPosition | Unknown]:
        """The corner that the inset picture takes. Takes: one of bottom_left, top_left,
        top_right, bottom_right."""
    @property
    def pip_size(self) -> Coroutine[Any, Any, PipSize | Unknown]:
        """The size of the inset picture. Takes: one of small, medium, large, huge."""
    @property
    def pip_sources(
        self,
    ) -> Coroutine[Any, Any, tuple[Source | Unknown, Source | Unknown, Source | Unknown]]:
        """The inputs of windows 2, 3 and 4. Takes: three values, each one of vga, dvi, hdmi1,
        dp1."""
    @property
    def volume(self) -> Coroutine[Any, Any, int]:
        """The volume. Takes: 0..100."""
    @property
    def mute(self) -> Coroutine[Any, Any, bool]:
        """Whether the sound is muted. Takes: on or off."""
    @property
    def anti_burn_in(self) -> Coroutine[Any, Any, bool]:
        """Protection against image retention. Takes: on or off."""
    @property
    def anti_burn_in_hours(self) -> Coroutine[Any, Any, int | Unknown]:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @property
    def clock(self) -> Coroutine[Any, Any, datetime]:
        """The display's own date and time. Takes: a date and time in 2014..2099 without a time
        zone, or now."""
    @property
    def panel_light(self) -> Coroutine[Any, Any, int]:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100."""
    async def set(
        self,
        *,
        verify: bool = ...,
        power: bool = ...,
        cold_start: _ColdStartValue = ...,
        power_saving: bool = ...,
        remote_lock: _RemoteLockValue = ...,
        keypad_lock: _KeypadLockValue = ...,
        source: _SourceValue = ...,
        auto_source: bool = ...,
        dp_version: _DpVersionValue = ...,
        picture_mode: _PictureModeValue = ...,
        aspect: _AspectValue = ...,
        backlight: SupportsIndex | Percent = ...,
        brightness: SupportsIndex | Percent = ...,
        contrast: SupportsIndex | Percent = ...,
        black_level: SupportsIndex | Percent = ...,
        sharpness: SupportsIndex | Percent = ...,
        hue: SupportsIndex | Percent = ...,
        saturation: SupportsIndex | Percent = ...,
        super_resolution: SupportsIndex | Percent = ...,
        gamma: _GammaValue = ...,
        color_temperature: _ColorTemperatureValue = ...,
        color_gain: _Three[SupportsIndex | Percent] = ...,
        dynamic_contrast: bool = ...,
        auto_brightness: bool = ...,
        dynamic_luminance: bool = ...,
        low_blue: _LowBlueValue = ...,
        overdrive: _OverdriveValue = ...,
        noise_reduction: _NoiseReductionValue = ...,
        pip_mode: _PipModeValue = ...,
        pip_position: _PipPositionValue = ...,
        pip_size: _PipSizeValue = ...,
        pip_sources: _PipSourcesValue = ...,
        volume: SupportsIndex | Percent = ...,
        mute: bool = ...,
        anti_burn_in: bool = ...,
        anti_burn_in_hours: SupportsIndex | Unknown = ...,
        clock: datetime | Literal["now"] = ...,
        panel_light: SupportsIndex | Percent = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.
        With `verify` it writes only what differs, and raises MismatchError unless that
        reads back."""
    async def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of power, menu, input, mute,
        up, down, left, right, ok, back, format, info, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    async def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    async def auto_color(self) -> None:
        """Fit the colours to a VGA signal."""
    async def swap_pip(self) -> None:
        """Swap the main and the inset picture."""
    async def factory_reset(self) -> None:
        """Return every setting to its factory value."""
