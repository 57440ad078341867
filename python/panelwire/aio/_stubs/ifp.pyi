# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from collections.abc import Coroutine
from typing import Any, Literal, SupportsIndex, TypeAlias

from ..._model.enums import (
    Aspect,
    ColorTemperature,
    Key,
    Language,
    Lock,
    PictureMode,
    Source,
)
from ..._model.values import Percent, Unknown
from .._display import Display

_RemoteLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_KeypadLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_LanguageValue: TypeAlias = Language | Literal["english", "traditional_chinese"] | Unknown
_SourceValue: TypeAlias = (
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
_PictureModeValue: TypeAlias = (
    PictureMode | Literal["standard", "bright", "soft", "custom"] | Unknown
)
_AspectValue: TypeAlias = Aspect | Literal["4:3", "16:9", "wide"] | Unknown
_ColorTemperatureValue: TypeAlias = ColorTemperature | Literal["cool", "native", "warm"] | Unknown
_KeyValue: TypeAlias = (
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

class NeovoIFP(Display):
    """AG Neovo IFP6504E interactive displays."""
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on or off. Its manual says that in standby it takes no
        command over LAN."""
    @property
    def main_power(self) -> Coroutine[Any, Any, bool]:
        """Whether the display has not been shut down. Read-only: on or off."""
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
        """Whether the sound is muted. Takes: on or off."""
    @property
    def panel_light(self) -> Coroutine[Any, Any, int]:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100."""
    async def set(
        self,
        *,
        verify: bool = ...,
        power: bool = ...,
        remote_lock: _RemoteLockValue = ...,
        keypad_lock: _KeypadLockValue = ...,
        language: _LanguageValue = ...,
        source: _SourceValue = ...,
        picture_mode: _PictureModeValue = ...,
        aspect: _AspectValue = ...,
        backlight: SupportsIndex | Percent = ...,
        brightness: SupportsIndex | Percent = ...,
        contrast: SupportsIndex | Percent = ...,
        color_temperature: _ColorTemperatureValue = ...,
        volume: SupportsIndex | Percent = ...,
        mute: bool = ...,
        panel_light: SupportsIndex | Percent = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.
        With `verify` it writes only what differs, and raises MismatchError unless that
        reads back."""
    async def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down."""
    async def shut_down(self) -> None:
        """Switch off fully. The manual has no command that undoes it."""
