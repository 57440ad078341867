# Generated from the tables in src/family by `make generate`. Do not edit.

from datetime import datetime
from typing import Literal, SupportsIndex, TypeAlias, TypeVar, Unpack, overload

from .._model.checks import DisplayOptions, PathOrText
from .._model.enums import (
    AntiBurnInMode,
    Aspect,
    ColdStart,
    ColorTemperature,
    DpVersion,
    Gamma,
    Key,
    Language,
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
from .._model.values import Schedule, Tiling, Unknown
from .blocking import Display

__all__ = [
    "AnyDisplay",
    "Iiyama",
    "NeovoHX",
    "NeovoIFP",
    "NeovoPN",
    "NeovoQX",
    "PhilipsA6",
    "connect",
]

_D = TypeVar("_D", bound=Display)
_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_NeovoQXColdStart: TypeAlias = ColdStart | Literal["off", "on", "last"] | Unknown
_NeovoQXRemoteLock: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_NeovoQXKeypadLock: TypeAlias = Lock | Literal["unlocked", "locked", "all_but_power"] | Unknown
_NeovoQXSource: TypeAlias = (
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
_NeovoQXDpVersion: TypeAlias = DpVersion | Literal["1.1", "1.2"] | Unknown
_NeovoQXPictureMode: TypeAlias = (
    PictureMode
    | Literal["standard", "text", "cctv", "signage_graphics", "eco", "signage_video"]
    | Unknown
)
_NeovoQXAspect: TypeAlias = Aspect | Literal["4:3", "unscaled", "wide", "auto", "5:4"] | Unknown
_NeovoQXGamma: TypeAlias = Gamma | Literal["2.2", "2.4", "2.6", "1.8", "2.0"] | Unknown
_NeovoQXColorTemperature: TypeAlias = (
    ColorTemperature | Literal["warm", "cool", "neutral", "user"] | Unknown
)
_NeovoQXLowBlue: TypeAlias = (
    LowBlue | Literal["off", "weak", "medium", "strong", "strongest"] | Unknown
)
_NeovoQXOverdrive: TypeAlias = Overdrive | Literal["off", "weak", "medium", "strong"] | Unknown
_NeovoQXNoiseReduction: TypeAlias = (
    NoiseReduction | Literal["off", "low", "medium", "high"] | Unknown
)
_NeovoQXPipMode: TypeAlias = PipMode | Literal["off", "pip", "pbp2", "pbp3", "pbp4"] | Unknown
_NeovoQXPipPosition: TypeAlias = (
    PipPosition | Literal["bottom_left", "top_left", "top_right", "bottom_right"] | Unknown
)
_NeovoQXPipSize: TypeAlias = PipSize | Literal["small", "medium", "large", "huge"] | Unknown
_NeovoQXPipSources: TypeAlias = _Three[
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
_NeovoQXKey: TypeAlias = (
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
_NeovoHXLanguage: TypeAlias = (
    Language
    | Literal[
        "english",
        "german",
        "simplified_chinese",
        "french",
        "italian",
        "spanish",
        "russian",
        "polish",
        "turkish",
        "traditional_chinese",
        "japanese",
        "portuguese",
        "arabic",
    ]
    | Unknown
)
_NeovoHXSource: TypeAlias = (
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
        "network",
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
_NeovoHXAspect: TypeAlias = Aspect | Literal["4:3", "unscaled", "wide", "movie", "auto"] | Unknown
_NeovoHXColorTemperature: TypeAlias = (
    ColorTemperature | Literal["user", "cool", "neutral", "warm"] | Unknown
)
_NeovoHXAntiBurnInMode: TypeAlias = AntiBurnInMode | Literal["off", "a", "b", "c"] | Unknown
_NeovoHXKey: TypeAlias = (
    Key
    | Literal[
        "menu",
        "input",
        "mute",
        "up",
        "down",
        "left",
        "right",
        "ok",
        "back",
        "volume_up",
        "volume_down",
        "power",
        "format",
        "info",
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
_NeovoIFPLanguage: TypeAlias = Language | Literal["english", "traditional_chinese"] | Unknown
_NeovoIFPSource: TypeAlias = (
    Source
    | Literal[
        "hdmi1",
        "hdmi2",
        "hdmi3",
        "android",
        "usb_c",
        "ops",
        "front_hdmi",
        "dp1",
        "front_usb_c",
        "vga",
        "hdmi",
        "dp",
        "displayport",
        "displayport1",
        "HDMI 1",
        "HDMI 2",
        "HDMI 3",
        "DP 1",
        "HDMI1",
        "HDMI2",
        "HDMI3",
        "DP1",
        "VGA",
    ]
    | Unknown
)
_NeovoIFPPictureMode: TypeAlias = (
    PictureMode | Literal["standard", "bright", "soft", "custom"] | Unknown
)
_NeovoIFPAspect: TypeAlias = Aspect | Literal["4:3", "16:9"] | Unknown
_NeovoIFPColorTemperature: TypeAlias = (
    ColorTemperature | Literal["cool", "native", "warm"] | Unknown
)
_NeovoIFPKey: TypeAlias = (
    Key
    | Literal[
        "menu",
        "input",
        "mute",
        "up",
        "down",
        "left",
        "right",
        "ok",
        "back",
        "volume_up",
        "volume_down",
    ]
    | Unknown
)
_NeovoPNRemoteLock: TypeAlias = (
    Lock | Literal["unlocked", "locked", "all_but_power", "all_but_volume"] | Unknown
)
_NeovoPNSource: TypeAlias = (
    Source
    | Literal[
        "hdmi1",
        "hdmi2",
        "dp1",
        "dp2",
        "hdmi",
        "dp",
        "displayport",
        "displayport1",
        "displayport2",
        "HDMI 1",
        "HDMI 2",
        "DP 1",
        "DP 2",
        "HDMI1",
        "HDMI2",
        "DP1",
        "DP2",
    ]
    | Unknown
)
_NeovoPNAspect: TypeAlias = Aspect | Literal["4:3", "wide"] | Unknown
_NeovoPNGamma: TypeAlias = Gamma | Literal["native", "1.8", "2.0", "2.2", "2.4"] | Unknown
_NeovoPNColorTemperature: TypeAlias = (
    ColorTemperature | Literal["user", "native", "9300k", "7500k"] | Unknown
)
_PhilipsA6Source: TypeAlias = (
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
_PhilipsA6Aspect: TypeAlias = (
    Aspect | Literal["4:3", "custom", "unscaled", "wide", "movie", "auto"] | Unknown
)
_IiyamaRemoteLock: TypeAlias = (
    Lock
    | Literal[
        "unlocked",
        "locked",
        "all_but_power",
        "all_but_volume",
        "all_but_power_and_volume",
        "primary",
        "secondary",
    ]
    | Unknown
)
_IiyamaKeypadLock: TypeAlias = (
    Lock
    | Literal["unlocked", "locked", "all_but_power", "all_but_volume", "all_but_power_and_volume"]
    | Unknown
)
_IiyamaLanguage: TypeAlias = (
    Language
    | Literal[
        "english",
        "german",
        "simplified_chinese",
        "french",
        "italian",
        "spanish",
        "russian",
        "polish",
        "turkish",
        "traditional_chinese",
        "japanese",
        "portuguese",
        "arabic",
        "danish",
        "swedish",
        "finnish",
        "norwegian",
        "dutch",
    ]
    | Unknown
)
_IiyamaSource: TypeAlias = (
    Source
    | Literal[
        "video",
        "s_video",
        "component",
        "vga",
        "hdmi2",
        "dp2",
        "usb2",
        "card_dvi",
        "dp1",
        "ops",
        "usb1",
        "hdmi1",
        "dvi",
        "hdmi3",
        "browser",
        "smartcms",
        "media_server",
        "internal_storage",
        "media_player",
        "pdf_player",
        "custom",
        "hdmi4",
        "hdmi",
        "dp",
        "displayport",
        "displayport1",
        "displayport2",
        "usb",
        "HDMI 2",
        "DP 2",
        "USB 2",
        "DP 1",
        "USB 1",
        "HDMI 1",
        "HDMI 3",
        "HDMI 4",
        "VGA",
        "HDMI2",
        "DP2",
        "USB2",
        "DP1",
        "USB1",
        "HDMI1",
        "DVI",
        "HDMI3",
        "HDMI4",
    ]
    | Unknown
)
_IiyamaAspect: TypeAlias = (
    Aspect | Literal["4:3", "custom", "unscaled", "wide", "21:9", "dynamic", "16:9"] | Unknown
)
_IiyamaGamma: TypeAlias = Gamma | Literal["native", "s_curve", "2.2", "2.4", "dicom"] | Unknown
_IiyamaColorTemperature: TypeAlias = (
    ColorTemperature
    | Literal[
        "user", "native", "10000k", "9300k", "7500k", "6500k", "5000k", "4000k", "3000k", "user2"
    ]
    | Unknown
)

class NeovoQX(Display):
    """AG Neovo QX-24, QX-28, QX-32, QX-43 and QX-55."""
    @property
    def power(self) -> bool:
        """On, or in standby. Takes: on (True) or off (False)."""
    @power.setter
    def power(self, value: bool) -> None: ...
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
    def cold_start(self, value: _NeovoQXColdStart) -> None: ...
    @property
    def power_saving(self) -> bool:
        """The display's power saving function. Takes: on (True) or off (False)."""
    @power_saving.setter
    def power_saving(self, value: bool) -> None: ...
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @remote_lock.setter
    def remote_lock(self, value: _NeovoQXRemoteLock) -> None: ...
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power."""
    @keypad_lock.setter
    def keypad_lock(self, value: _NeovoQXKeypadLock) -> None: ...
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of vga, dvi, hdmi1, dp1. It reads None while there is
        no signal."""
    @source.setter
    def source(self, value: _NeovoQXSource) -> None: ...
    @property
    def auto_source(self) -> bool:
        """Whether the display looks for an input with a signal. Takes: on (True) or off
        (False)."""
    @auto_source.setter
    def auto_source(self, value: bool) -> None: ...
    @property
    def has_signal(self) -> bool:
        """Whether the input on show has a signal. Read-only: on (True) or off (False)."""
    @property
    def dp_version(self) -> DpVersion | Unknown:
        """The DisplayPort version. Takes: one of 1.1, 1.2."""
    @dp_version.setter
    def dp_version(self, value: _NeovoQXDpVersion) -> None: ...
    @property
    def picture_mode(self) -> PictureMode | Unknown:
        """The picture preset. Takes: one of standard, text, cctv, signage_graphics, eco,
        signage_video."""
    @picture_mode.setter
    def picture_mode(self, value: _NeovoQXPictureMode) -> None: ...
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, unscaled, wide, auto,
        5:4."""
    @aspect.setter
    def aspect(self, value: _NeovoQXAspect) -> None: ...
    @property
    def backlight(self) -> int:
        """The backlight level. Takes: 0..100."""
    @backlight.setter
    def backlight(self, value: SupportsIndex) -> None: ...
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex) -> None: ...
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex) -> None: ...
    @property
    def black_level(self) -> int:
        """The picture's black level. Takes: 0..100."""
    @black_level.setter
    def black_level(self, value: SupportsIndex) -> None: ...
    @property
    def sharpness(self) -> int:
        """The picture's sharpness. Takes: 0..100."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex) -> None: ...
    @property
    def hue(self) -> int:
        """The picture's hue, or tint. Takes: 0..100."""
    @hue.setter
    def hue(self, value: SupportsIndex) -> None: ...
    @property
    def saturation(self) -> int:
        """The picture's colour saturation. Takes: 0..100."""
    @saturation.setter
    def saturation(self, value: SupportsIndex) -> None: ...
    @property
    def super_resolution(self) -> int:
        """The strength of detail enhancement. Takes: 0..100."""
    @super_resolution.setter
    def super_resolution(self, value: SupportsIndex) -> None: ...
    @property
    def gamma(self) -> Gamma | Unknown:
        """The gamma curve. Takes: one of 2.2, 2.4, 2.6, 1.8, 2.0."""
    @gamma.setter
    def gamma(self, value: _NeovoQXGamma) -> None: ...
    @property
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of warm, cool, neutral, user."""
    @color_temperature.setter
    def color_temperature(self, value: _NeovoQXColorTemperature) -> None: ...
    @property
    def color_gain(self) -> tuple[int, int, int]:
        """The gains of red, green and blue. Takes: three values, each 0..100. A read gives the
        gains of the colour temperature in use; a write changes those of user."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex]) -> None: ...
    @property
    def dynamic_contrast(self) -> bool:
        """Dynamic contrast (DCR). Takes: on (True) or off (False)."""
    @dynamic_contrast.setter
    def dynamic_contrast(self, value: bool) -> None: ...
    @property
    def auto_brightness(self) -> bool:
        """Whether the display sets its brightness by itself. Takes: on (True) or off (False)."""
    @auto_brightness.setter
    def auto_brightness(self, value: bool) -> None: ...
    @property
    def dynamic_luminance(self) -> bool:
        """Dynamic luminance control (DLC). Takes: on (True) or off (False)."""
    @dynamic_luminance.setter
    def dynamic_luminance(self, value: bool) -> None: ...
    @property
    def low_blue(self) -> LowBlue | Unknown:
        """The blue light filter. Takes: one of off, weak, medium, strong, strongest."""
    @low_blue.setter
    def low_blue(self, value: _NeovoQXLowBlue) -> None: ...
    @property
    def overdrive(self) -> Overdrive | Unknown:
        """The panel's overdrive. Takes: one of off, weak, medium, strong."""
    @overdrive.setter
    def overdrive(self, value: _NeovoQXOverdrive) -> None: ...
    @property
    def noise_reduction(self) -> NoiseReduction | Unknown:
        """Picture noise reduction. Takes: one of off, low, medium, high."""
    @noise_reduction.setter
    def noise_reduction(self, value: _NeovoQXNoiseReduction) -> None: ...
    @property
    def pip_mode(self) -> PipMode | Unknown:
        """Picture in picture, or two to four pictures side by side. Takes: one of off, pip,
        pbp2, pbp3, pbp4."""
    @pip_mode.setter
    def pip_mode(self, value: _NeovoQXPipMode) -> None: ...
    @property
    def pip_position(self) -> PipPosition | Unknown:
        """The corner that the inset picture takes. Takes: one of bottom_left, top_left,
        top_right, bottom_right."""
    @pip_position.setter
    def pip_position(self, value: _NeovoQXPipPosition) -> None: ...
    @property
    def pip_size(self) -> PipSize | Unknown:
        """The size of the inset picture. Takes: one of small, medium, large, huge."""
    @pip_size.setter
    def pip_size(self, value: _NeovoQXPipSize) -> None: ...
    @property
    def pip_sources(self) -> tuple[Source | Unknown, Source | Unknown, Source | Unknown]:
        """The inputs of windows 2, 3 and 4. Takes: three values, each one of vga, dvi, hdmi1,
        dp1."""
    @pip_sources.setter
    def pip_sources(self, value: _NeovoQXPipSources) -> None: ...
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..100."""
    @volume.setter
    def volume(self, value: SupportsIndex) -> None: ...
    @property
    def mute(self) -> bool:
        """Whether the sound is muted. Takes: on (True) or off (False)."""
    @mute.setter
    def mute(self, value: bool) -> None: ...
    @property
    def anti_burn_in(self) -> bool:
        """Protection against image retention. Takes: on (True) or off (False)."""
    @anti_burn_in.setter
    def anti_burn_in(self, value: bool) -> None: ...
    @property
    def anti_burn_in_hours(self) -> int | Unknown:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @anti_burn_in_hours.setter
    def anti_burn_in_hours(self, value: SupportsIndex | Unknown) -> None: ...
    @property
    def clock(self) -> datetime:
        """The display's own date and time. Takes: a date and time in 2014..2099 without a time
        zone, or now."""
    @clock.setter
    def clock(self, value: datetime | Literal["now"]) -> None: ...
    def set(  # type: ignore[override]
        self,
        *,
        power: bool = ...,
        cold_start: _NeovoQXColdStart = ...,
        power_saving: bool = ...,
        remote_lock: _NeovoQXRemoteLock = ...,
        keypad_lock: _NeovoQXKeypadLock = ...,
        source: _NeovoQXSource = ...,
        auto_source: bool = ...,
        dp_version: _NeovoQXDpVersion = ...,
        picture_mode: _NeovoQXPictureMode = ...,
        aspect: _NeovoQXAspect = ...,
        backlight: SupportsIndex = ...,
        brightness: SupportsIndex = ...,
        contrast: SupportsIndex = ...,
        black_level: SupportsIndex = ...,
        sharpness: SupportsIndex = ...,
        hue: SupportsIndex = ...,
        saturation: SupportsIndex = ...,
        super_resolution: SupportsIndex = ...,
        gamma: _NeovoQXGamma = ...,
        color_temperature: _NeovoQXColorTemperature = ...,
        color_gain: _Three[SupportsIndex] = ...,
        dynamic_contrast: bool = ...,
        auto_brightness: bool = ...,
        dynamic_luminance: bool = ...,
        low_blue: _NeovoQXLowBlue = ...,
        overdrive: _NeovoQXOverdrive = ...,
        noise_reduction: _NeovoQXNoiseReduction = ...,
        pip_mode: _NeovoQXPipMode = ...,
        pip_position: _NeovoQXPipPosition = ...,
        pip_size: _NeovoQXPipSize = ...,
        pip_sources: _NeovoQXPipSources = ...,
        volume: SupportsIndex = ...,
        mute: bool = ...,
        anti_burn_in: bool = ...,
        anti_burn_in_hours: SupportsIndex | Unknown = ...,
        clock: datetime | Literal["now"] = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off."""
    def press(self, key: _NeovoQXKey, *more: _NeovoQXKey) -> None:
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

class NeovoHX(Display):
    """AG Neovo HX-32E, HX-42E, HX-55E, RX-32E, RX-42E and RX-55E."""
    @property
    def power(self) -> bool:
        """On, or in standby. Takes: on (True) or off (False)."""
    @power.setter
    def power(self, value: bool) -> None: ...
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
    def cold_start(self, value: _NeovoQXColdStart) -> None: ...
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @remote_lock.setter
    def remote_lock(self, value: _NeovoQXRemoteLock) -> None: ...
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @keypad_lock.setter
    def keypad_lock(self, value: _NeovoQXRemoteLock) -> None: ...
    @property
    def language(self) -> Language | Unknown:
        """The language of the menu. Takes: one of english, german, simplified_chinese, french,
        italian, spanish, russian, polish, turkish, traditional_chinese, japanese,
        portuguese, arabic."""
    @language.setter
    def language(self, value: _NeovoHXLanguage) -> None: ...
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, network. card_dvi can be selected, but has no code in a
        report."""
    @source.setter
    def source(self, value: _NeovoHXSource) -> None: ...
    @property
    def auto_source(self) -> bool:
        """Whether the display looks for an input with a signal. Takes: on (True) or off
        (False)."""
    @auto_source.setter
    def auto_source(self, value: bool) -> None: ...
    @property
    def has_signal(self) -> bool:
        """Whether the input on show has a signal. Read-only: on (True) or off (False)."""
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, unscaled, wide, movie,
        auto."""
    @aspect.setter
    def aspect(self, value: _NeovoHXAspect) -> None: ...
    @property
    def backlight(self) -> int:
        """The backlight level. Takes: 0..100."""
    @backlight.setter
    def backlight(self, value: SupportsIndex) -> None: ...
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex) -> None: ...
    @property
    def saturation(self) -> int:
        """The picture's colour saturation. Takes: 0..100."""
    @saturation.setter
    def saturation(self, value: SupportsIndex) -> None: ...
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex) -> None: ...
    @property
    def sharpness(self) -> int:
        """The picture's sharpness. Takes: 0..100 in steps of 5."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex) -> None: ...
    @property
    def hue(self) -> int:
        """The picture's hue, or tint. Takes: -50..50."""
    @hue.setter
    def hue(self, value: SupportsIndex) -> None: ...
    @property
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of user, cool, neutral, warm."""
    @color_temperature.setter
    def color_temperature(self, value: _NeovoHXColorTemperature) -> None: ...
    @property
    def color_gain(self) -> tuple[int, int, int]:
        """The gains of red, green and blue. Takes: three values, each 0..255."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex]) -> None: ...
    @property
    def tiling(self) -> Tiling | None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off
        (None), or a tiling of 1..10 columns and 1..10 rows with a position inside it and
        frame compensation on or off."""
    @tiling.setter
    def tiling(self, value: Tiling | None) -> None: ...
    @property
    def tiling_enabled(self) -> bool:
        """Whether the stored video wall layout is in use. Takes: on (True) or off (False)."""
    @tiling_enabled.setter
    def tiling_enabled(self, value: bool) -> None: ...
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..100."""
    @volume.setter
    def volume(self, value: SupportsIndex) -> None: ...
    @property
    def treble(self) -> int:
        """The treble. Takes: -8..8."""
    @treble.setter
    def treble(self, value: SupportsIndex) -> None: ...
    @property
    def bass(self) -> int:
        """The bass. Takes: -8..8."""
    @bass.setter
    def bass(self, value: SupportsIndex) -> None: ...
    @property
    def anti_burn_in_mode(self) -> AntiBurnInMode | Unknown:
        """The kind of protection against image retention. Takes: one of off, a, b, c."""
    @anti_burn_in_mode.setter
    def anti_burn_in_mode(self, value: _NeovoHXAntiBurnInMode) -> None: ...
    @property
    def anti_burn_in_hours(self) -> int | Unknown:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @anti_burn_in_hours.setter
    def anti_burn_in_hours(self, value: SupportsIndex | Unknown) -> None: ...
    @property
    def clock(self) -> datetime:
        """The display's own date and time. Takes: a date and time in 2017..2099 without a time
        zone, or now. It keeps no seconds."""
    @clock.setter
    def clock(self, value: datetime | Literal["now"]) -> None: ...
    @property
    def schedule_1(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @schedule_1.setter
    def schedule_1(self, value: Schedule) -> None: ...
    @property
    def schedule_2(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @schedule_2.setter
    def schedule_2(self, value: Schedule) -> None: ...
    @property
    def schedule_3(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @schedule_3.setter
    def schedule_3(self, value: Schedule) -> None: ...
    @property
    def schedule_4(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @schedule_4.setter
    def schedule_4(self, value: Schedule) -> None: ...
    @property
    def schedule_5(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @schedule_5.setter
    def schedule_5(self, value: Schedule) -> None: ...
    @property
    def schedule_6(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @schedule_6.setter
    def schedule_6(self, value: Schedule) -> None: ...
    @property
    def schedule_7(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @schedule_7.setter
    def schedule_7(self, value: Schedule) -> None: ...
    def set(  # type: ignore[override]
        self,
        *,
        power: bool = ...,
        cold_start: _NeovoQXColdStart = ...,
        remote_lock: _NeovoQXRemoteLock = ...,
        keypad_lock: _NeovoQXRemoteLock = ...,
        language: _NeovoHXLanguage = ...,
        source: _NeovoHXSource = ...,
        auto_source: bool = ...,
        aspect: _NeovoHXAspect = ...,
        backlight: SupportsIndex = ...,
        brightness: SupportsIndex = ...,
        saturation: SupportsIndex = ...,
        contrast: SupportsIndex = ...,
        sharpness: SupportsIndex = ...,
        hue: SupportsIndex = ...,
        color_temperature: _NeovoHXColorTemperature = ...,
        color_gain: _Three[SupportsIndex] = ...,
        tiling: Tiling | None = ...,
        tiling_enabled: bool = ...,
        volume: SupportsIndex = ...,
        treble: SupportsIndex = ...,
        bass: SupportsIndex = ...,
        anti_burn_in_mode: _NeovoHXAntiBurnInMode = ...,
        anti_burn_in_hours: SupportsIndex | Unknown = ...,
        clock: datetime | Literal["now"] = ...,
        schedule_1: Schedule = ...,
        schedule_2: Schedule = ...,
        schedule_3: Schedule = ...,
        schedule_4: Schedule = ...,
        schedule_5: Schedule = ...,
        schedule_6: Schedule = ...,
        schedule_7: Schedule = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off."""
    def press(self, key: _NeovoHXKey, *more: _NeovoHXKey) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def switch_source(self, source: _NeovoHXSource, delay: float = 0.0) -> None:
        """Change the input after a delay. source: one of video, s_video, component, vga,
        hdmi2, card_dvi, dp1, ops, usb1, hdmi1, dvi, network. delay: 0..25.5 in steps of
        0.1."""
    def set_volume_limits(
        self, minimum: SupportsIndex, maximum: SupportsIndex, switch_on: SupportsIndex
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..100. maximum:
        0..100. switch_on: 0..100."""
    def factory_reset(self) -> None:
        """Return every setting to its factory value."""

class NeovoIFP(Display):
    """AG Neovo IFP6504E interactive displays."""
    @property
    def power(self) -> bool:
        """On, or in standby. Takes: on (True) or off (False)."""
    @power.setter
    def power(self, value: bool) -> None: ...
    @property
    def main_power(self) -> bool:
        """Whether the display has not been shut down. Read-only: on (True) or off (False)."""
    @property
    def model(self) -> str:
        """The model name. Read-only: text."""
    @property
    def firmware(self) -> str:
        """The firmware version. Read-only: text."""
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @remote_lock.setter
    def remote_lock(self, value: _NeovoQXRemoteLock) -> None: ...
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @keypad_lock.setter
    def keypad_lock(self, value: _NeovoQXRemoteLock) -> None: ...
    @property
    def language(self) -> Language | Unknown:
        """The language of the menu. Takes: one of english, traditional_chinese."""
    @language.setter
    def language(self, value: _NeovoIFPLanguage) -> None: ...
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, android, usb_c, ops,
        front_hdmi, dp1, front_usb_c, vga. vga is in the manual's examples, but not in its
        table."""
    @source.setter
    def source(self, value: _NeovoIFPSource) -> None: ...
    @property
    def picture_mode(self) -> PictureMode | Unknown:
        """The picture preset. Takes: one of standard, bright, soft, custom."""
    @picture_mode.setter
    def picture_mode(self, value: _NeovoIFPPictureMode) -> None: ...
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, 16:9."""
    @aspect.setter
    def aspect(self, value: _NeovoIFPAspect) -> None: ...
    @property
    def backlight(self) -> int:
        """The backlight level. Takes: 0..100."""
    @backlight.setter
    def backlight(self, value: SupportsIndex) -> None: ...
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex) -> None: ...
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex) -> None: ...
    @property
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of cool, native, warm."""
    @color_temperature.setter
    def color_temperature(self, value: _NeovoIFPColorTemperature) -> None: ...
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..100."""
    @volume.setter
    def volume(self, value: SupportsIndex) -> None: ...
    @property
    def mute(self) -> bool:
        """Whether the sound is muted. Takes: on (True) or off (False)."""
    @mute.setter
    def mute(self, value: bool) -> None: ...
    def set(  # type: ignore[override]
        self,
        *,
        power: bool = ...,
        remote_lock: _NeovoQXRemoteLock = ...,
        keypad_lock: _NeovoQXRemoteLock = ...,
        language: _NeovoIFPLanguage = ...,
        source: _NeovoIFPSource = ...,
        picture_mode: _NeovoIFPPictureMode = ...,
        aspect: _NeovoIFPAspect = ...,
        backlight: SupportsIndex = ...,
        brightness: SupportsIndex = ...,
        contrast: SupportsIndex = ...,
        color_temperature: _NeovoIFPColorTemperature = ...,
        volume: SupportsIndex = ...,
        mute: bool = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off."""
    def press(self, key: _NeovoIFPKey, *more: _NeovoIFPKey) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down."""
    def shut_down(self) -> None:
        """Switch off fully. The display may not answer again until it is switched on by hand."""

class NeovoPN(Display):
    """AG Neovo PN video wall displays."""
    @property
    def power(self) -> bool:
        """On, or in standby. Takes: on (True) or off (False)."""
    @power.setter
    def power(self, value: bool) -> None: ...
    @property
    def model(self) -> str:
        """The model name. Read-only: text."""
    @property
    def platform(self) -> str:
        """The platform label. Read-only: text."""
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
        """What the display does when mains power returns. Takes: one of off, on, last.
        Inferred: the family's manual omits its bytes."""
    @cold_start.setter
    def cold_start(self, value: _NeovoQXColdStart) -> None: ...
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume."""
    @remote_lock.setter
    def remote_lock(self, value: _NeovoPNRemoteLock) -> None: ...
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume. Inferred: the family's manual omits its bytes."""
    @keypad_lock.setter
    def keypad_lock(self, value: _NeovoPNRemoteLock) -> None: ...
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of hdmi1, hdmi2, dp1, dp2."""
    @source.setter
    def source(self, value: _NeovoPNSource) -> None: ...
    @property
    def auto_source(self) -> bool:
        """Whether the display looks for an input with a signal. Takes: on (True) or off
        (False)."""
    @auto_source.setter
    def auto_source(self, value: bool) -> None: ...
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, wide."""
    @aspect.setter
    def aspect(self, value: _NeovoPNAspect) -> None: ...
    @property
    def backlight(self) -> int:
        """The backlight level. Takes: 0..100."""
    @backlight.setter
    def backlight(self, value: SupportsIndex) -> None: ...
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex) -> None: ...
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex) -> None: ...
    @property
    def sharpness(self) -> int:
        """The picture's sharpness. Takes: 0..100."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex) -> None: ...
    @property
    def saturation(self) -> int:
        """The picture's colour saturation. Takes: 0..100."""
    @saturation.setter
    def saturation(self, value: SupportsIndex) -> None: ...
    @property
    def gamma(self) -> Gamma | Unknown:
        """The gamma curve. Takes: one of native, 1.8, 2.0, 2.2, 2.4."""
    @gamma.setter
    def gamma(self, value: _NeovoPNGamma) -> None: ...
    @property
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of user, native, 9300k, 7500k."""
    @color_temperature.setter
    def color_temperature(self, value: _NeovoPNColorTemperature) -> None: ...
    @property
    def color_gain(self) -> tuple[int, int, int]:
        """The gains of red, green and blue. Takes: three values, each 0..255. A write changes
        the gains of the user colour temperature."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex]) -> None: ...
    @property
    def screen_mute(self) -> bool:
        """Whether the picture is blanked. Takes: on (True) or off (False). Inferred: the
        family's manual omits its bytes."""
    @screen_mute.setter
    def screen_mute(self, value: bool) -> None: ...
    @property
    def tiling(self) -> Tiling | None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off
        (None), or a tiling of 1..15 columns and 1..15 rows with a position inside it and
        frame compensation off or two widths of 0..15. The manual calls it UniWall."""
    @tiling.setter
    def tiling(self, value: Tiling | None) -> None: ...
    @property
    def tiling_enabled(self) -> bool:
        """Whether the stored video wall layout is in use. Takes: on (True) or off (False)."""
    @tiling_enabled.setter
    def tiling_enabled(self, value: bool) -> None: ...
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..100. Inferred: the family's manual omits its bytes."""
    @volume.setter
    def volume(self, value: SupportsIndex) -> None: ...
    @property
    def mute(self) -> bool:
        """Whether the sound is muted. Takes: on (True) or off (False). Inferred: the family's
        manual omits its bytes."""
    @mute.setter
    def mute(self, value: bool) -> None: ...
    @property
    def anti_burn_in(self) -> bool:
        """Protection against image retention. Takes: on (True) or off (False)."""
    @anti_burn_in.setter
    def anti_burn_in(self, value: bool) -> None: ...
    @property
    def anti_burn_in_hours(self) -> int | Unknown:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @anti_burn_in_hours.setter
    def anti_burn_in_hours(self, value: SupportsIndex | Unknown) -> None: ...
    @property
    def clock(self) -> datetime:
        """The display's own date and time. Takes: a date and time in 2014..2099 without a time
        zone, or now. It keeps no seconds."""
    @clock.setter
    def clock(self, value: datetime | Literal["now"]) -> None: ...
    @property
    def schedule_1(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @schedule_1.setter
    def schedule_1(self, value: Schedule) -> None: ...
    @property
    def schedule_2(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @schedule_2.setter
    def schedule_2(self, value: Schedule) -> None: ...
    @property
    def schedule_3(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @schedule_3.setter
    def schedule_3(self, value: Schedule) -> None: ...
    @property
    def schedule_4(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @schedule_4.setter
    def schedule_4(self, value: Schedule) -> None: ...
    @property
    def schedule_5(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @schedule_5.setter
    def schedule_5(self, value: Schedule) -> None: ...
    @property
    def schedule_6(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @schedule_6.setter
    def schedule_6(self, value: Schedule) -> None: ...
    @property
    def schedule_7(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @schedule_7.setter
    def schedule_7(self, value: Schedule) -> None: ...
    def set(  # type: ignore[override]
        self,
        *,
        power: bool = ...,
        cold_start: _NeovoQXColdStart = ...,
        remote_lock: _NeovoPNRemoteLock = ...,
        keypad_lock: _NeovoPNRemoteLock = ...,
        source: _NeovoPNSource = ...,
        auto_source: bool = ...,
        aspect: _NeovoPNAspect = ...,
        backlight: SupportsIndex = ...,
        brightness: SupportsIndex = ...,
        contrast: SupportsIndex = ...,
        sharpness: SupportsIndex = ...,
        saturation: SupportsIndex = ...,
        gamma: _NeovoPNGamma = ...,
        color_temperature: _NeovoPNColorTemperature = ...,
        color_gain: _Three[SupportsIndex] = ...,
        screen_mute: bool = ...,
        tiling: Tiling | None = ...,
        tiling_enabled: bool = ...,
        volume: SupportsIndex = ...,
        mute: bool = ...,
        anti_burn_in: bool = ...,
        anti_burn_in_hours: SupportsIndex | Unknown = ...,
        clock: datetime | Literal["now"] = ...,
        schedule_1: Schedule = ...,
        schedule_2: Schedule = ...,
        schedule_3: Schedule = ...,
        schedule_4: Schedule = ...,
        schedule_5: Schedule = ...,
        schedule_6: Schedule = ...,
        schedule_7: Schedule = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off."""
    def press(self, key: _NeovoHXKey, *more: _NeovoHXKey) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal. Inferred: the family's manual omits its bytes."""

class PhilipsA6(Display):
    """Philips BDL and BDM displays that use the A6 frame."""
    @property
    def power(self) -> bool:
        """On, or in standby. Takes: on (True) or off (False)."""
    @power.setter
    def power(self, value: bool) -> None: ...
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
    def cold_start(self, value: _NeovoQXColdStart) -> None: ...
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @remote_lock.setter
    def remote_lock(self, value: _NeovoQXRemoteLock) -> None: ...
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @keypad_lock.setter
    def keypad_lock(self, value: _NeovoQXRemoteLock) -> None: ...
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi. card_dvi can be selected, but has no code in a report."""
    @source.setter
    def source(self, value: _PhilipsA6Source) -> None: ...
    @property
    def auto_source(self) -> bool:
        """Whether the display looks for an input with a signal. Takes: on (True) or off
        (False)."""
    @auto_source.setter
    def auto_source(self, value: bool) -> None: ...
    @property
    def has_signal(self) -> bool:
        """Whether the input on show has a signal. Read-only: on (True) or off (False)."""
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        movie, auto."""
    @aspect.setter
    def aspect(self, value: _PhilipsA6Aspect) -> None: ...
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex) -> None: ...
    @property
    def saturation(self) -> int:
        """The picture's colour saturation. Takes: 0..100."""
    @saturation.setter
    def saturation(self, value: SupportsIndex) -> None: ...
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex) -> None: ...
    @property
    def sharpness(self) -> int:
        """The picture's sharpness. Takes: 0..20."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex) -> None: ...
    @property
    def hue(self) -> int:
        """The picture's hue, or tint. Takes: -50..50."""
    @hue.setter
    def hue(self, value: SupportsIndex) -> None: ...
    @property
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of user, cool, neutral, warm."""
    @color_temperature.setter
    def color_temperature(self, value: _NeovoHXColorTemperature) -> None: ...
    @property
    def color_gain(self) -> tuple[int, int, int]:
        """The gains of red, green and blue. Takes: three values, each 0..255."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex]) -> None: ...
    @property
    def tiling(self) -> Tiling | None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off
        (None), or a tiling of 1..10 columns and 1..10 rows with a position inside it and
        frame compensation on or off."""
    @tiling.setter
    def tiling(self, value: Tiling | None) -> None: ...
    @property
    def tiling_enabled(self) -> bool:
        """Whether the stored video wall layout is in use. Takes: on (True) or off (False)."""
    @tiling_enabled.setter
    def tiling_enabled(self, value: bool) -> None: ...
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..60."""
    @volume.setter
    def volume(self, value: SupportsIndex) -> None: ...
    @property
    def treble(self) -> int:
        """The treble. Takes: -8..8."""
    @treble.setter
    def treble(self, value: SupportsIndex) -> None: ...
    @property
    def bass(self) -> int:
        """The bass. Takes: -8..8."""
    @bass.setter
    def bass(self, value: SupportsIndex) -> None: ...
    def set(  # type: ignore[override]
        self,
        *,
        power: bool = ...,
        cold_start: _NeovoQXColdStart = ...,
        remote_lock: _NeovoQXRemoteLock = ...,
        keypad_lock: _NeovoQXRemoteLock = ...,
        source: _PhilipsA6Source = ...,
        auto_source: bool = ...,
        aspect: _PhilipsA6Aspect = ...,
        brightness: SupportsIndex = ...,
        saturation: SupportsIndex = ...,
        contrast: SupportsIndex = ...,
        sharpness: SupportsIndex = ...,
        hue: SupportsIndex = ...,
        color_temperature: _NeovoHXColorTemperature = ...,
        color_gain: _Three[SupportsIndex] = ...,
        tiling: Tiling | None = ...,
        tiling_enabled: bool = ...,
        volume: SupportsIndex = ...,
        treble: SupportsIndex = ...,
        bass: SupportsIndex = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def set_volume_limits(
        self, minimum: SupportsIndex, maximum: SupportsIndex, switch_on: SupportsIndex
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..60. maximum:
        0..60. switch_on: 0..60."""

class Iiyama(Display):
    """iiyama ProLite LH and LE."""
    @property
    def power(self) -> bool:
        """On, or in standby. Takes: on (True) or off (False)."""
    @power.setter
    def power(self, value: bool) -> None: ...
    @property
    def model(self) -> str:
        """The model name. Read-only: text."""
    @property
    def firmware(self) -> str:
        """The firmware version. Read-only: text."""
    @property
    def platform(self) -> str:
        """The platform label. Read-only: text."""
    @property
    def serial_number(self) -> str:
        """The serial number. Read-only: text."""
    @property
    def operating_hours(self) -> int:
        """How long the display has run. Read-only: 0..65535 (h)."""
    @property
    def cold_start(self) -> ColdStart | Unknown:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @cold_start.setter
    def cold_start(self, value: _NeovoQXColdStart) -> None: ...
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume, all_but_power_and_volume, primary, secondary."""
    @remote_lock.setter
    def remote_lock(self, value: _IiyamaRemoteLock) -> None: ...
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume, all_but_power_and_volume."""
    @keypad_lock.setter
    def keypad_lock(self, value: _IiyamaKeypadLock) -> None: ...
    @property
    def language(self) -> Language | Unknown:
        """The language of the menu. Takes: one of english, german, simplified_chinese, french,
        italian, spanish, russian, polish, turkish, traditional_chinese, japanese,
        portuguese, arabic, danish, swedish, finnish, norwegian, dutch."""
    @language.setter
    def language(self, value: _IiyamaLanguage) -> None: ...
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, dp2, usb2,
        card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4."""
    @source.setter
    def source(self, value: _IiyamaSource) -> None: ...
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        21:9, dynamic, 16:9."""
    @aspect.setter
    def aspect(self, value: _IiyamaAspect) -> None: ...
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100."""
    @brightness.setter
    def brightness(self, value: SupportsIndex) -> None: ...
    @property
    def saturation(self) -> int:
        """The picture's colour saturation. Takes: 0..100."""
    @saturation.setter
    def saturation(self, value: SupportsIndex) -> None: ...
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100."""
    @contrast.setter
    def contrast(self, value: SupportsIndex) -> None: ...
    @property
    def sharpness(self) -> int:
        """The picture's sharpness. Takes: 0..100."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex) -> None: ...
    @property
    def hue(self) -> int:
        """The picture's hue, or tint. Takes: 0..100."""
    @hue.setter
    def hue(self, value: SupportsIndex) -> None: ...
    @property
    def black_level(self) -> int:
        """The picture's black level. Takes: 0..100."""
    @black_level.setter
    def black_level(self, value: SupportsIndex) -> None: ...
    @property
    def gamma(self) -> Gamma | Unknown:
        """The gamma curve. Takes: one of native, s_curve, 2.2, 2.4, dicom."""
    @gamma.setter
    def gamma(self, value: _IiyamaGamma) -> None: ...
    @property
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of user, native, 10000k, 9300k, 7500k, 6500k, 5000k,
        4000k, 3000k, user2."""
    @color_temperature.setter
    def color_temperature(self, value: _IiyamaColorTemperature) -> None: ...
    @property
    def color_gain(self) -> tuple[int, int, int]:
        """The gains of red, green and blue. Takes: three values, each 0..255."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex]) -> None: ...
    @property
    def color_offset(self) -> tuple[int, int, int]:
        """The offsets of red, green and blue. Takes: three values, each 0..255."""
    @color_offset.setter
    def color_offset(self, value: _Three[SupportsIndex]) -> None: ...
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..100."""
    @volume.setter
    def volume(self, value: SupportsIndex) -> None: ...
    @property
    def line_out_volume(self) -> int:
        """The volume at the audio output. Takes: 0..100."""
    @line_out_volume.setter
    def line_out_volume(self, value: SupportsIndex) -> None: ...
    @property
    def treble(self) -> int:
        """The treble. Takes: 0..100. Some models end at 10, and refuse more."""
    @treble.setter
    def treble(self, value: SupportsIndex) -> None: ...
    @property
    def bass(self) -> int:
        """The bass. Takes: 0..100. Some models end at 10, and refuse more."""
    @bass.setter
    def bass(self, value: SupportsIndex) -> None: ...
    @property
    def pixel_shift(self) -> int | Literal["auto"]:
        """The interval at which the picture shifts against image retention. Takes: 0..900 in
        steps of 10, or auto (s)."""
    @pixel_shift.setter
    def pixel_shift(self, value: SupportsIndex | Literal["auto"]) -> None: ...
    @property
    def schedule_1(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @schedule_1.setter
    def schedule_1(self, value: Schedule) -> None: ...
    @property
    def schedule_2(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @schedule_2.setter
    def schedule_2(self, value: Schedule) -> None: ...
    @property
    def schedule_3(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @schedule_3.setter
    def schedule_3(self, value: Schedule) -> None: ...
    @property
    def schedule_4(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @schedule_4.setter
    def schedule_4(self, value: Schedule) -> None: ...
    @property
    def schedule_5(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @schedule_5.setter
    def schedule_5(self, value: Schedule) -> None: ...
    @property
    def schedule_6(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @schedule_6.setter
    def schedule_6(self, value: Schedule) -> None: ...
    @property
    def schedule_7(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @schedule_7.setter
    def schedule_7(self, value: Schedule) -> None: ...
    def set(  # type: ignore[override]
        self,
        *,
        power: bool = ...,
        cold_start: _NeovoQXColdStart = ...,
        remote_lock: _IiyamaRemoteLock = ...,
        keypad_lock: _IiyamaKeypadLock = ...,
        language: _IiyamaLanguage = ...,
        source: _IiyamaSource = ...,
        aspect: _IiyamaAspect = ...,
        brightness: SupportsIndex = ...,
        saturation: SupportsIndex = ...,
        contrast: SupportsIndex = ...,
        sharpness: SupportsIndex = ...,
        hue: SupportsIndex = ...,
        black_level: SupportsIndex = ...,
        gamma: _IiyamaGamma = ...,
        color_temperature: _IiyamaColorTemperature = ...,
        color_gain: _Three[SupportsIndex] = ...,
        color_offset: _Three[SupportsIndex] = ...,
        volume: SupportsIndex = ...,
        line_out_volume: SupportsIndex = ...,
        treble: SupportsIndex = ...,
        bass: SupportsIndex = ...,
        pixel_shift: SupportsIndex | Literal["auto"] = ...,
        schedule_1: Schedule = ...,
        schedule_2: Schedule = ...,
        schedule_3: Schedule = ...,
        schedule_4: Schedule = ...,
        schedule_5: Schedule = ...,
        schedule_6: Schedule = ...,
        schedule_7: Schedule = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off."""
    def press(self, key: _NeovoHXKey, *more: _NeovoHXKey) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9. Inferred: the family's manual omits its
        bytes."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def set_volume_limits(
        self, minimum: SupportsIndex, maximum: SupportsIndex, switch_on: SupportsIndex
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..100. maximum:
        0..100. switch_on: 0..100."""

AnyDisplay: TypeAlias = NeovoQX | NeovoHX | NeovoIFP | NeovoPN | PhilipsA6 | Iiyama

@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["qx"], **options: Unpack[DisplayOptions]
) -> NeovoQX: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["qx"], **options: Unpack[DisplayOptions]
) -> NeovoQX: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["hx"], **options: Unpack[DisplayOptions]
) -> NeovoHX: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["hx"], **options: Unpack[DisplayOptions]
) -> NeovoHX: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["ifp"], **options: Unpack[DisplayOptions]
) -> NeovoIFP: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["ifp"], **options: Unpack[DisplayOptions]
) -> NeovoIFP: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["pn"], **options: Unpack[DisplayOptions]
) -> NeovoPN: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["pn"], **options: Unpack[DisplayOptions]
) -> NeovoPN: ...
@overload
def connect(
    address: PathOrText,
    id: int = 1,
    *,
    family: Literal["philips-a6"],
    **options: Unpack[DisplayOptions],
) -> PhilipsA6: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["philips-a6"], **options: Unpack[DisplayOptions]
) -> PhilipsA6: ...
@overload
def connect(
    address: PathOrText,
    id: int = 1,
    *,
    family: Literal["iiyama"],
    **options: Unpack[DisplayOptions],
) -> Iiyama: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["iiyama"], **options: Unpack[DisplayOptions]
) -> Iiyama: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: type[_D], **options: Unpack[DisplayOptions]
) -> _D: ...
@overload
def connect(
    address: PathOrText, id: int, family: type[_D], **options: Unpack[DisplayOptions]
) -> _D: ...
@overload
def connect(
    address: PathOrText, id: int = 1, family: str | None = None, **options: Unpack[DisplayOptions]
) -> AnyDisplay:
    """A display of the right class, detected with harmless reads. With `family`, nothing
    is sent. The other keywords are those of `Display`."""
