# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from typing import Literal, SupportsIndex, TypeAlias

from ..._model.enums import Aspect, ColorTemperature, Key, Language, Lock, PictureMode, Source
from ..._model.values import Percent, Unknown
from ..blocking import Display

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
    def power(self) -> bool:
        """On, or in standby. Takes: on or off. Its manual says that in standby it takes no
        command over LAN."""
    @power.setter
    def power(self, value: bool) -> None:
        """On, or in standby. Takes: on or off. Its manual says that in standby it takes no
        command over LAN."""
    @property
    def main_power(self) -> bool:
        """Whether the display has not been shut down. Read-only: on or off."""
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
    def remote_lock(self, value: _RemoteLockValue) -> None:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked."""
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @keypad_lock.setter
    def keypad_lock(self, value: _KeypadLockValue) -> None:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked."""
    @property
    def language(self) -> Language | Unknown:
        """The language of the menu. Takes: one of english, traditional_chinese."""
    @language.setter
    def language(self, value: _LanguageValue) -> None:
        """The language of the menu. Takes: one of english, traditional_chinese."""
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, android, usb_c, ops,
        front_hdmi, dp1, front_usb_c, vga. vga is in the manual's examples, but not in its
        table."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show. Takes: one of hdmi1, hdmi2, hdmi3, android, usb_c, ops,
        front_hdmi, dp1, front_usb_c, vga. vga is in the manual's examples, but not in its
        table."""
    @property
    def picture_mode(self) -> PictureMode | Unknown:
        """The picture preset. Takes: one of standard, bright, soft, custom."""
    @picture_mode.setter
    def picture_mode(self, value: _PictureModeValue) -> None:
        """The picture preset. Takes: one of standard, bright, soft, custom."""
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, 16:9."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel. Takes: one of 4:3, 16:9."""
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
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of cool, native, warm."""
    @color_temperature.setter
    def color_temperature(self, value: _ColorTemperatureValue) -> None:
        """The white point. Takes: one of cool, native, warm."""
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
    def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down."""
    def shut_down(self) -> None:
        """Switch off fully. The manual has no command that undoes it."""
