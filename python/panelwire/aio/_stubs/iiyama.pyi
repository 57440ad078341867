# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from collections.abc import Coroutine
from typing import Any, Literal, SupportsIndex, TypeAlias, TypeVar

from ..._model.enums import (
    Aspect,
    ColdStart,
    ColorTemperature,
    Gamma,
    Key,
    Language,
    Lock,
    Source,
)
from ..._model.values import Percent, Schedule, Unknown
from .._display import Display

_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_ColdStartValue: TypeAlias = ColdStart | Literal["off", "on", "last"] | Unknown
_RemoteLockValue: TypeAlias = (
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
_KeypadLockValue: TypeAlias = (
    Lock
    | Literal["unlocked", "locked", "all_but_power", "all_but_volume", "all_but_power_and_volume"]
    | Unknown
)
_LanguageValue: TypeAlias = (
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
_SourceValue: TypeAlias = (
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
_AspectValue: TypeAlias = (
    Aspect | Literal["4:3", "custom", "unscaled", "wide", "21:9", "dynamic", "16:9"] | Unknown
)
_GammaValue: TypeAlias = Gamma | Literal["native", "s_curve", "2.2", "2.4", "dicom"] | Unknown
_ColorTemperatureValue: TypeAlias = (
    ColorTemperature
    | Literal[
        "user", "native", "10000k", "9300k", "7500k", "6500k", "5000k", "4000k", "3000k", "user2"
    ]
    | Unknown
)
_PixelShiftValue: TypeAlias = SupportsIndex | Percent | Literal["auto"]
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

class Iiyama(Display):
    """iiyama ProLite LH and LE."""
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
        """The gains of red, green and blue. Takes: three values, each 0..255. A read gives the
        values of the colour temperature in use; a write changes those of user."""
    @property
    def color_offset(self) -> Coroutine[Any, Any, tuple[int, int, int]]:
        """The offsets of red, green and blue. Takes: three values, each 0..255. A read gives
        the values of the colour temperature in use; a write changes those of user."""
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
        hdmi4 or none."""
    @property
    def schedule_2(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_3(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_4(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_5(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_6(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_7(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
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
        language: _LanguageValue = ...,
        source: _SourceValue = ...,
        aspect: _AspectValue = ...,
        brightness: SupportsIndex | Percent = ...,
        saturation: SupportsIndex | Percent = ...,
        contrast: SupportsIndex | Percent = ...,
        sharpness: SupportsIndex | Percent = ...,
        hue: SupportsIndex | Percent = ...,
        black_level: SupportsIndex | Percent = ...,
        gamma: _GammaValue = ...,
        color_temperature: _ColorTemperatureValue = ...,
        color_gain: _Three[SupportsIndex | Percent] = ...,
        color_offset: _Three[SupportsIndex | Percent] = ...,
        volume: SupportsIndex | Percent = ...,
        line_out_volume: SupportsIndex | Percent = ...,
        treble: SupportsIndex | Percent = ...,
        bass: SupportsIndex | Percent = ...,
        pixel_shift: _PixelShiftValue = ...,
        schedule_1: Schedule = ...,
        schedule_2: Schedule = ...,
        schedule_3: Schedule = ...,
        schedule_4: Schedule = ...,
        schedule_5: Schedule = ...,
        schedule_6: Schedule = ...,
        schedule_7: Schedule = ...,
        panel_light: SupportsIndex | Percent = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.
        With `verify` it writes only what differs, and raises MismatchError unless that
        reads back."""
    async def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9. Inferred: the family's manual omits its
        bytes."""
    async def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    async def set_volume_limits(
        self,
        minimum: SupportsIndex | Percent,
        maximum: SupportsIndex | Percent,
        switch_on: SupportsIndex | Percent,
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..100. maximum:
        0..100. switch_on: 0..100."""
