# Generated from the tables in src/family by `make generate`. Do not edit.

from collections.abc import Coroutine
from datetime import datetime
from typing import Any, Literal, SupportsIndex, TypeAlias, TypeVar, Unpack, overload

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
from ._display import Display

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
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on (True) or off (False)."""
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
        """The display's power saving function. Takes: on (True) or off (False)."""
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
        """Whether the display looks for an input with a signal. Takes: on (True) or off
        (False)."""
    @property
    def has_signal(self) -> Coroutine[Any, Any, bool]:
        """Whether the input on show has a signal. Read-only: on (True) or off (False)."""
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
        gains of the colour temperature in use; a write changes those of user."""
    @property
    def dynamic_contrast(self) -> Coroutine[Any, Any, bool]:
        """Dynamic contrast (DCR). Takes: on (True) or off (False)."""
    @property
    def auto_brightness(self) -> Coroutine[Any, Any, bool]:
        """Whether the display sets its brightness by itself. Takes: on (True) or off (False)."""
    @property
    def dynamic_luminance(self) -> Coroutine[Any, Any, bool]:
        """Dynamic luminance control (DLC). Takes: on (True) or off (False)."""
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
        """Whether the sound is muted. Takes: on (True) or off (False)."""
    @property
    def anti_burn_in(self) -> Coroutine[Any, Any, bool]:
        """Protection against image retention. Takes: on (True) or off (False)."""
    @property
    def anti_burn_in_hours(self) -> Coroutine[Any, Any, int | Unknown]:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @property
    def clock(self) -> Coroutine[Any, Any, datetime]:
        """The display's own date and time. Takes: a date and time in 2014..2099 without a time
        zone, or now."""
    async def set(  # type: ignore[override]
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
    async def press(self, key: _NeovoQXKey, *more: _NeovoQXKey) -> None:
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

class NeovoHX(Display):
    """AG Neovo HX-32E, HX-42E, HX-55E, RX-32E, RX-42E and RX-55E."""
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on (True) or off (False)."""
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
    def language(self) -> Coroutine[Any, Any, Language | Unknown]:
        """The language of the menu. Takes: one of english, german, simplified_chinese, french,
        italian, spanish, russian, polish, turkish, traditional_chinese, japanese,
        portuguese, arabic."""
    @property
    def source(self) -> Coroutine[Any, Any, Source | Unknown | None]:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, network. card_dvi can be selected, but has no code in a
        report."""
    @property
    def auto_source(self) -> Coroutine[Any, Any, bool]:
        """Whether the display looks for an input with a signal. Takes: on (True) or off
        (False)."""
    @property
    def has_signal(self) -> Coroutine[Any, Any, bool]:
        """Whether the input on show has a signal. Read-only: on (True) or off (False)."""
    @property
    def aspect(self) -> Coroutine[Any, Any, Aspect | Unknown]:
        """How the picture is fitted to the panel. Takes: one of 4:3, unscaled, wide, movie,
        auto."""
    @property
    def backlight(self) -> Coroutine[Any, Any, int]:
        """The backlight level. Takes: 0..100."""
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
        """The picture's sharpness. Takes: 0..100 in steps of 5."""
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
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off
        (None), or a tiling of 1..10 columns and 1..10 rows with a position inside it and
        frame compensation on or off."""
    @property
    def tiling_enabled(self) -> Coroutine[Any, Any, bool]:
        """Whether the stored video wall layout is in use. Takes: on (True) or off (False)."""
    @property
    def volume(self) -> Coroutine[Any, Any, int]:
        """The volume. Takes: 0..100."""
    @property
    def treble(self) -> Coroutine[Any, Any, int]:
        """The treble. Takes: -8..8."""
    @property
    def bass(self) -> Coroutine[Any, Any, int]:
        """The bass. Takes: -8..8."""
    @property
    def anti_burn_in_mode(self) -> Coroutine[Any, Any, AntiBurnInMode | Unknown]:
        """The kind of protection against image retention. Takes: one of off, a, b, c."""
    @property
    def anti_burn_in_hours(self) -> Coroutine[Any, Any, int | Unknown]:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @property
    def clock(self) -> Coroutine[Any, Any, datetime]:
        """The display's own date and time. Takes: a date and time in 2017..2099 without a time
        zone, or now. It keeps no seconds."""
    @property
    def schedule_1(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @property
    def schedule_2(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @property
    def schedule_3(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @property
    def schedule_4(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @property
    def schedule_5(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @property
    def schedule_6(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    @property
    def schedule_7(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or None."""
    async def set(  # type: ignore[override]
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
    async def press(self, key: _NeovoHXKey, *more: _NeovoHXKey) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    async def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    async def switch_source(self, source: _NeovoHXSource, delay: float = 0.0) -> None:
        """Change the input after a delay. source: one of video, s_video, component, vga,
        hdmi2, card_dvi, dp1, ops, usb1, hdmi1, dvi, network. delay: 0..25.5 in steps of
        0.1."""
    async def set_volume_limits(
        self, minimum: SupportsIndex, maximum: SupportsIndex, switch_on: SupportsIndex
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..100. maximum:
        0..100. switch_on: 0..100."""
    async def factory_reset(self) -> None:
        """Return every setting to its factory value."""

class NeovoIFP(Display):
    """AG Neovo IFP6504E interactive displays."""
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on (True) or off (False)."""
    @property
    def main_power(self) -> Coroutine[Any, Any, bool]:
        """Whether the display has not been shut down. Read-only: on (True) or off (False)."""
    @property
    def model(self) -> Coroutine[Any, Any, str]:
        """The model name. Read-only: text."""
    @property
    def firmware(self) -> Coroutine[Any, Any, str]:
        """The firmware version. Read-only: text."""
    @property
    def remote_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @property
    def keypad_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @property
    def language(self) -> Coroutine[Any, Any, Language | Unknown]:
        """The language of the menu. Takes: one of english, traditional_chinese."""
    @property
    def source(self) -> Coroutine[Any, Any, Source | Unknown | None]:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, android, usb_c, ops,
        front_hdmi, dp1, front_usb_c, vga. vga is in the manual's examples, but not in its
        table."""
    @property
    def picture_mode(self) -> Coroutine[Any, Any, PictureMode | Unknown]:
        """The picture preset. Takes: one of standard, bright, soft, custom."""
    @property
    def aspect(self) -> Coroutine[Any, Any, Aspect | Unknown]:
        """How the picture is fitted to the panel. Takes: one of 4:3, 16:9."""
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
    def color_temperature(self) -> Coroutine[Any, Any, ColorTemperature | Unknown]:
        """The white point. Takes: one of cool, native, warm."""
    @property
    def volume(self) -> Coroutine[Any, Any, int]:
        """The volume. Takes: 0..100."""
    @property
    def mute(self) -> Coroutine[Any, Any, bool]:
        """Whether the sound is muted. Takes: on (True) or off (False)."""
    async def set(  # type: ignore[override]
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
    async def press(self, key: _NeovoIFPKey, *more: _NeovoIFPKey) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down."""
    async def shut_down(self) -> None:
        """Switch off fully. The display may not answer again until it is switched on by hand."""

class NeovoPN(Display):
    """AG Neovo PN video wall displays."""
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on (True) or off (False)."""
    @property
    def model(self) -> Coroutine[Any, Any, str]:
        """The model name. Read-only: text."""
    @property
    def platform(self) -> Coroutine[Any, Any, str]:
        """The platform label. Read-only: text."""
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
        """What the display does when mains power returns. Takes: one of off, on, last.
        Inferred: the family's manual omits its bytes."""
    @property
    def remote_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume."""
    @property
    def keypad_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume. Inferred: the family's manual omits its bytes."""
    @property
    def source(self) -> Coroutine[Any, Any, Source | Unknown | None]:
        """The input on show. Takes: one of hdmi1, hdmi2, dp1, dp2."""
    @property
    def auto_source(self) -> Coroutine[Any, Any, bool]:
        """Whether the display looks for an input with a signal. Takes: on (True) or off
        (False)."""
    @property
    def aspect(self) -> Coroutine[Any, Any, Aspect | Unknown]:
        """How the picture is fitted to the panel. Takes: one of 4:3, wide."""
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
    def sharpness(self) -> Coroutine[Any, Any, int]:
        """The picture's sharpness. Takes: 0..100."""
    @property
    def saturation(self) -> Coroutine[Any, Any, int]:
        """The picture's colour saturation. Takes: 0..100."""
    @property
    def gamma(self) -> Coroutine[Any, Any, Gamma | Unknown]:
        """The gamma curve. Takes: one of native, 1.8, 2.0, 2.2, 2.4."""
    @property
    def color_temperature(self) -> Coroutine[Any, Any, ColorTemperature | Unknown]:
        """The white point. Takes: one of user, native, 9300k, 7500k."""
    @property
    def color_gain(self) -> Coroutine[Any, Any, tuple[int, int, int]]:
        """The gains of red, green and blue. Takes: three values, each 0..255. A write changes
        the gains of the user colour temperature."""
    @property
    def screen_mute(self) -> Coroutine[Any, Any, bool]:
        """Whether the picture is blanked. Takes: on (True) or off (False). Inferred: the
        family's manual omits its bytes."""
    @property
    def tiling(self) -> Coroutine[Any, Any, Tiling | None]:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off
        (None), or a tiling of 1..15 columns and 1..15 rows with a position inside it and
        frame compensation off or two widths of 0..15. The manual calls it UniWall."""
    @property
    def tiling_enabled(self) -> Coroutine[Any, Any, bool]:
        """Whether the stored video wall layout is in use. Takes: on (True) or off (False)."""
    @property
    def volume(self) -> Coroutine[Any, Any, int]:
        """The volume. Takes: 0..100. Inferred: the family's manual omits its bytes."""
    @property
    def mute(self) -> Coroutine[Any, Any, bool]:
        """Whether the sound is muted. Takes: on (True) or off (False). Inferred: the family's
        manual omits its bytes."""
    @property
    def anti_burn_in(self) -> Coroutine[Any, Any, bool]:
        """Protection against image retention. Takes: on (True) or off (False)."""
    @property
    def anti_burn_in_hours(self) -> Coroutine[Any, Any, int | Unknown]:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @property
    def clock(self) -> Coroutine[Any, Any, datetime]:
        """The display's own date and time. Takes: a date and time in 2014..2099 without a time
        zone, or now. It keeps no seconds."""
    @property
    def schedule_1(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @property
    def schedule_2(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @property
    def schedule_3(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @property
    def schedule_4(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @property
    def schedule_5(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @property
    def schedule_6(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    @property
    def schedule_7(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or None."""
    async def set(  # type: ignore[override]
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
    async def press(self, key: _NeovoHXKey, *more: _NeovoHXKey) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    async def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal. Inferred: the family's manual omits its bytes."""

class PhilipsA6(Display):
    """Philips BDL and BDM displays that use the A6 frame."""
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on (True) or off (False)."""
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
        """Whether the display looks for an input with a signal. Takes: on (True) or off
        (False)."""
    @property
    def has_signal(self) -> Coroutine[Any, Any, bool]:
        """Whether the input on show has a signal. Read-only: on (True) or off (False)."""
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
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off
        (None), or a tiling of 1..10 columns and 1..10 rows with a position inside it and
        frame compensation on or off."""
    @property
    def tiling_enabled(self) -> Coroutine[Any, Any, bool]:
        """Whether the stored video wall layout is in use. Takes: on (True) or off (False)."""
    @property
    def volume(self) -> Coroutine[Any, Any, int]:
        """The volume. Takes: 0..60."""
    @property
    def treble(self) -> Coroutine[Any, Any, int]:
        """The treble. Takes: -8..8."""
    @property
    def bass(self) -> Coroutine[Any, Any, int]:
        """The bass. Takes: -8..8."""
    async def set(  # type: ignore[override]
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
    async def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    async def set_volume_limits(
        self, minimum: SupportsIndex, maximum: SupportsIndex, switch_on: SupportsIndex
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..60. maximum:
        0..60. switch_on: 0..60."""

class Iiyama(Display):
    """iiyama ProLite LH and LE."""
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on (True) or off (False)."""
    @property
    def model(self) -> Coroutine[Any, Any, str]:
        """The model name. Read-only: text."""
    @property
    def firmware(self) -> Coroutine[Any, Any, str]:
        """The firmware version. Read-only: text."""
    @property
    def platform(self) -> Coroutine[Any, Any, str]:
        """The platform label. Read-only: text."""
    @property
    def serial_number(self) -> Coroutine[Any, Any, str]:
        """The serial number. Read-only: text."""
    @property
    def operating_hours(self) -> Coroutine[Any, Any, int]:
        """How long the display has run. Read-only: 0..65535 (h)."""
    @property
    def cold_start(self) -> Coroutine[Any, Any, ColdStart | Unknown]:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @property
    def remote_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume, all_but_power_and_volume, primary, secondary."""
    @property
    def keypad_lock(self) -> Coroutine[Any, Any, Lock | Unknown]:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume, all_but_power_and_volume."""
    @property
    def language(self) -> Coroutine[Any, Any, Language | Unknown]:
        """The language of the menu. Takes: one of english, german, simplified_chinese, french,
        italian, spanish, russian, polish, turkish, traditional_chinese, japanese,
        portuguese, arabic, danish, swedish, finnish, norwegian, dutch."""
    @property
    def source(self) -> Coroutine[Any, Any, Source | Unknown | None]:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, dp2, usb2,
        card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4."""
    @property
    def aspect(self) -> Coroutine[Any, Any, Aspect | Unknown]:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        21:9, dynamic, 16:9."""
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
        """The picture's sharpness. Takes: 0..100."""
    @property
    def hue(self) -> Coroutine[Any, Any, int]:
        """The picture's hue, or tint. Takes: 0..100."""
    @property
    def black_level(self) -> Coroutine[Any, Any, int]:
        """The picture's black level. Takes: 0..100."""
    @property
    def gamma(self) -> Coroutine[Any, Any, Gamma | Unknown]:
        """The gamma curve. Takes: one of native, s_curve, 2.2, 2.4, dicom."""
    @property
    def color_temperature(self) -> Coroutine[Any, Any, ColorTemperature | Unknown]:
        """The white point. Takes: one of user, native, 10000k, 9300k, 7500k, 6500k, 5000k,
        4000k, 3000k, user2."""
    @property
    def color_gain(self) -> Coroutine[Any, Any, tuple[int, int, int]]:
        """The gains of red, green and blue. Takes: three values, each 0..255."""
    @property
    def color_offset(self) -> Coroutine[Any, Any, tuple[int, int, int]]:
        """The offsets of red, green and blue. Takes: three values, each 0..255."""
    @property
    def volume(self) -> Coroutine[Any, Any, int]:
        """The volume. Takes: 0..100."""
    @property
    def line_out_volume(self) -> Coroutine[Any, Any, int]:
        """The volume at the audio output. Takes: 0..100."""
    @property
    def treble(self) -> Coroutine[Any, Any, int]:
        """The treble. Takes: 0..100. Some models end at 10, and refuse more."""
    @property
    def bass(self) -> Coroutine[Any, Any, int]:
        """The bass. Takes: 0..100. Some models end at 10, and refuse more."""
    @property
    def pixel_shift(self) -> Coroutine[Any, Any, int | Literal["auto"]]:
        """The interval at which the picture shifts against image retention. Takes: 0..900 in
        steps of 10, or auto (s)."""
    @property
    def schedule_1(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @property
    def schedule_2(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @property
    def schedule_3(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @property
    def schedule_4(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @property
    def schedule_5(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @property
    def schedule_6(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    @property
    def schedule_7(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or None."""
    async def set(  # type: ignore[override]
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
    async def press(self, key: _NeovoHXKey, *more: _NeovoHXKey) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9. Inferred: the family's manual omits its
        bytes."""
    async def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    async def set_volume_limits(
        self, minimum: SupportsIndex, maximum: SupportsIndex, switch_on: SupportsIndex
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..100. maximum:
        0..100. switch_on: 0..100."""

AnyDisplay: TypeAlias = NeovoQX | NeovoHX | NeovoIFP | NeovoPN | PhilipsA6 | Iiyama

@overload
async def connect(
    address: PathOrText, id: int = 1, *, family: Literal["qx"], **options: Unpack[DisplayOptions]
) -> NeovoQX: ...
@overload
async def connect(
    address: PathOrText, id: int, family: Literal["qx"], **options: Unpack[DisplayOptions]
) -> NeovoQX: ...
@overload
async def connect(
    address: PathOrText, id: int = 1, *, family: Literal["hx"], **options: Unpack[DisplayOptions]
) -> NeovoHX: ...
@overload
async def connect(
    address: PathOrText, id: int, family: Literal["hx"], **options: Unpack[DisplayOptions]
) -> NeovoHX: ...
@overload
async def connect(
    address: PathOrText, id: int = 1, *, family: Literal["ifp"], **options: Unpack[DisplayOptions]
) -> NeovoIFP: ...
@overload
async def connect(
    address: PathOrText, id: int, family: Literal["ifp"], **options: Unpack[DisplayOptions]
) -> NeovoIFP: ...
@overload
async def connect(
    address: PathOrText, id: int = 1, *, family: Literal["pn"], **options: Unpack[DisplayOptions]
) -> NeovoPN: ...
@overload
async def connect(
    address: PathOrText, id: int, family: Literal["pn"], **options: Unpack[DisplayOptions]
) -> NeovoPN: ...
@overload
async def connect(
    address: PathOrText,
    id: int = 1,
    *,
    family: Literal["philips-a6"],
    **options: Unpack[DisplayOptions],
) -> PhilipsA6: ...
@overload
async def connect(
    address: PathOrText, id: int, family: Literal["philips-a6"], **options: Unpack[DisplayOptions]
) -> PhilipsA6: ...
@overload
async def connect(
    address: PathOrText,
    id: int = 1,
    *,
    family: Literal["iiyama"],
    **options: Unpack[DisplayOptions],
) -> Iiyama: ...
@overload
async def connect(
    address: PathOrText, id: int, family: Literal["iiyama"], **options: Unpack[DisplayOptions]
) -> Iiyama: ...
@overload
async def connect(
    address: PathOrText, id: int = 1, *, family: type[_D], **options: Unpack[DisplayOptions]
) -> _D: ...
@overload
async def connect(
    address: PathOrText, id: int, family: type[_D], **options: Unpack[DisplayOptions]
) -> _D: ...
@overload
async def connect(
    address: PathOrText, id: int = 1, family: str | None = None, **options: Unpack[DisplayOptions]
) -> AnyDisplay:
    """A display of the right class, detected with harmless reads. With `family`, nothing
    is sent. The other keywords are those of `Display`."""
