# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from datetime import datetime
from typing import Literal, SupportsIndex, TypeAlias, TypeVar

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
from ..blocking import Display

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
    def operating_hours(self) -> int:
        """How long the display has run. Read-only: 0..65535 (h)."""
    @property
    def temperature(self) -> int:
        """The temperature at the first sensor. Read-only: 0..100 (°C)."""
    @property
    def temperatures(self) -> tuple[int, int, int]:
        """The temperature at each of three sensors. Read-only: three values, each 0..100 (°C)."""
    @property
    def cold_start(self) -> ColdStart | Unknown:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @cold_start.setter
    def cold_start(self, value: _ColdStartValue) -> None:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @property
    def power_saving(self) -> bool:
        """The display's power saving function. Takes: on or off."""
    @power_saving.setter
    def power_saving(self, value: bool) -> None:
        """The display's power saving function. Takes: on or off."""
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @remote_lock.setter
    def remote_lock(self, value: _RemoteLockValue) -> None:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power."""
    @keypad_lock.setter
    def keypad_lock(self, value: _KeypadLockValue) -> None:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power."""
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of vga, dvi, hdmi1, dp1. It reads None while there is
        no signal."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show. Takes: one of vga, dvi, hdmi1, dp1. It reads None while there is
        no signal."""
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
    def dp_version(self) -> DpVersion | Unknown:
        """The DisplayPort version. Takes: one of 1.1, 1.2."""
    @dp_version.setter
    def dp_version(self, value: _DpVersionValue) -> None:
        """The DisplayPort version. Takes: one of 1.1, 1.2."""
    @property
    def picture_mode(self) -> PictureMode | Unknown:
        """The picture preset. Takes: one of standard, text, cctv, signage_graphics, eco,
        signage_video."""
    @picture_mode.setter
    def picture_mode(self, value: _PictureModeValue) -> None:
        """The picture preset. Takes: one of standard, text, cctv, signage_graphics, eco,
        signage_video."""
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, unscaled, wide, auto,
        5:4."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel. Takes: one of 4:3, unscaled, wide, auto,
        5:4."""
    @property
    def backlight(self) -> int:
        """The backlight level. Takes: 0..100."""
    @backlight.setter
    def backlight(self, value: SupportsIndex | Percent) -> None:
        """The backlight level. Takes: 0..100."""
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex | Percent) -> None:
        """The picture's brightness. Takes: 0..100."""
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex | Percent) -> None:
        """The picture's contrast. Takes: 0..100."""
    @property
    def black_level(self) -> int:
        """The picture's black level. Takes: 0..100."""
    @black_level.setter
    def black_level(self, value: SupportsIndex | Percent) -> None:
        """The picture's black level. Takes: 0..100."""
    @property
    def sharpness(self) -> int:
        """The picture's sharpness. Takes: 0..100."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex | Percent) -> None:
        """The picture's sharpness. Takes: 0..100."""
    @property
    def hue(self) -> int:
        """The picture's hue, or tint. Takes: 0..100."""
    @hue.setter
    def hue(self, value: SupportsIndex | Percent) -> None:
        """The picture's hue, or tint. Takes: 0..100."""
    @property
    def saturation(self) -> int:
        """The picture's colour saturation. Takes: 0..100."""
    @saturation.setter
    def saturation(self, value: SupportsIndex | Percent) -> None:
        """The picture's colour saturation. Takes: 0..100."""
    @property
    def super_resolution(self) -> int:
        """The strength of detail enhancement. Takes: 0..100."""
    @super_resolution.setter
    def super_resolution(self, value: SupportsIndex | Percent) -> None:
        """The strength of detail enhancement. Takes: 0..100."""
    @property
    def gamma(self) -> Gamma | Unknown:
        """The gamma curve. Takes: one of 2.2, 2.4, 2.6, 1.8, 2.0."""
    @gamma.setter
    def gamma(self, value: _GammaValue) -> None:
        """The gamma curve. Takes: one of 2.2, 2.4, 2.6, 1.8, 2.0."""
    @property
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of warm, cool, neutral, user."""
    @color_temperature.setter
    def color_temperature(self, value: _ColorTemperatureValue) -> None:
        """The white point. Takes: one of warm, cool, neutral, user."""
    @property
    def color_gain(self) -> tuple[int, int, int]:
        """The gains of red, green and blue. Takes: three values, each 0..100. A read gives the
        values of the colour temperature in use; a write changes those of user."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The gains of red, green and blue. Takes: three values, each 0..100. A read gives the
        values of the colour temperature in use; a write changes those of user."""
    @property
    def dynamic_contrast(self) -> bool:
        """Dynamic contrast (DCR). Takes: on or off."""
    @dynamic_contrast.setter
    def dynamic_contrast(self, value: bool) -> None:
        """Dynamic contrast (DCR). Takes: on or off."""
    @property
    def auto_brightness(self) -> bool:
        """Whether the display sets its brightness by itself. Takes: on or off."""
    @auto_brightness.setter
    def auto_brightness(self, value: bool) -> None:
        """Whether the display sets its brightness by itself. Takes: on or off."""
    @property
    def dynamic_luminance(self) -> bool:
        """Dynamic luminance control (DLC). Takes: on or off."""
    @dynamic_luminance.setter
    def dynamic_luminance(self, value: bool) -> None:
        """Dynamic luminance control (DLC). Takes: on or off."""
    @property
    def low_blue(self) -> LowBlue | Unknown:
        """The blue light filter. Takes: one of off, weak, medium, strong, strongest."""
    @low_blue.setter
    def low_blue(self, value: _LowBlueValue) -> None:
        """The blue light filter. Takes: one of off, weak, medium, strong, strongest."""
    @property
    def overdrive(self) -> Overdrive | Unknown:
        """The panel's overdrive. Takes: one of off, weak, medium, strong."""
    @overdrive.setter
    def overdrive(self, value: _OverdriveValue) -> None:
        """The panel's overdrive. Takes: one of off, weak, medium, strong."""
    @property
    def noise_reduction(self) -> NoiseReduction | Unknown:
        """Picture noise reduction. Takes: one of off, low, medium, high."""
    @noise_reduction.setter
    def noise_reduction(self, value: _NoiseReductionValue) -> None:
        """Picture noise reduction. Takes: one of off, low, medium, high."""
    @property
    def pip_mode(self) -> PipMode | Unknown:
        """Picture in picture, or two to four pictures side by side. Takes: one of off, pip,
        pbp2, pbp3, pbp4."""
    @pip_mode.setter
    def pip_mode(self, value: _PipModeValue) -> None:
        """Picture in picture, or two to four pictures side by side. Takes: one of off, pip,
        pbp2, pbp3, pbp4."""
    @property
    def pip_position(self) -> PipPosition | Unknown:
        """The corner that the inset picture takes. Takes: one of bottom_left, top_left,
        top_right, bottom_right."""
    @pip_position.setter
    def pip_position(self, value: _PipPositionValue) -> None:
        """The corner that the inset picture takes. Takes: one of bottom_left, top_left,
        top_right, bottom_right."""
    @property
    def pip_size(self) -> PipSize | Unknown:
        """The size of the inset picture. Takes: one of small, medium, large, huge."""
    @pip_size.setter
    def pip_size(self, value: _PipSizeValue) -> None:
        """The size of the inset picture. Takes: one of small, medium, large, huge."""
    @property
    def pip_sources(self) -> tuple[Source | Unknown, Source | Unknown, Source | Unknown]:
        """The inputs of windows 2, 3 and 4. Takes: three values, each one of vga, dvi, hdmi1,
        dp1."""
    @pip_sources.setter
    def pip_sources(self, value: _PipSourcesValue) -> None:
        """The inputs of windows 2, 3 and 4. Takes: three values, each one of vga, dvi, hdmi1,
        dp1."""
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..100."""
    @volume.setter
    def volume(self, value: SupportsIndex | Percent) -> None:
        """The volume. Takes: 0..100."""
    @property
    def mute(self) -> bool:
        """Whether the sound is muted. Takes: on or off."""
    @mute.setter
    def mute(self, value: bool) -> None:
        """Whether the sound is muted. Takes: on or off."""
    @property
    def anti_burn_in(self) -> bool:
        """Protection against image retention. Takes: on or off."""
    @anti_burn_in.setter
    def anti_burn_in(self, value: bool) -> None:
        """Protection against image retention. Takes: on or off."""
    @property
    def anti_burn_in_hours(self) -> int | Unknown:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @anti_burn_in_hours.setter
    def anti_burn_in_hours(self, value: SupportsIndex | Unknown) -> None:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @property
    def clock(self) -> datetime:
        """The display's own date and time. Takes: a date and time in 2014..2099 without a time
        zone, or now."""
    @clock.setter
    def clock(self, value: datetime | Literal["now"]) -> None:
        """The display's own date and time. Takes: a date and time in 2014..2099 without a time
        zone, or now."""
    @property
    def panel_light(self) -> int:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100."""
    @panel_light.setter
    def panel_light(self, value: SupportsIndex | Percent) -> None:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100."""
    def set(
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
    def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of power, menu, input, mute,
        up, down, left, right, ok, back, format, info, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def auto_color(self) -> None:
        """Fit the colours to a VGA signal."""
    def swap_pip(self) -> None:
        """Swap the main and the inset picture."""
    def factory_reset(self) -> None:
        """Return every setting to its factory value."""
