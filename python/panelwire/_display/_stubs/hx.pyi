# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from datetime import datetime
from typing import Literal, SupportsIndex, TypeAlias, TypeVar

from ..._model.enums import (
    AntiBurnInMode,
    Aspect,
    ColdStart,
    ColorTemperature,
    Key,
    Language,
    Lock,
    Source,
)
from ..._model.values import Percent, Schedule, Tiling, Unknown
from ..blocking import Display

_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_ColdStartValue: TypeAlias = ColdStart | Literal["off", "on", "last"] | Unknown
_RemoteLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
_KeypadLockValue: TypeAlias = Lock | Literal["unlocked", "locked"] | Unknown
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
_AspectValue: TypeAlias = (
    Aspect | Literal["4:3", "unscaled", "wide", "movie", "auto", "16:9"] | Unknown
)
_ColorTemperatureValue: TypeAlias = (
    ColorTemperature | Literal["user", "cool", "neutral", "warm"] | Unknown
)
_AntiBurnInModeValue: TypeAlias = AntiBurnInMode | Literal["off", "a", "b", "c"] | Unknown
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

class NeovoHX(Display):
    """AG Neovo HX-32E, HX-42E, HX-55E, RX-32E, RX-42E and RX-55E."""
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
    def language(self) -> Language | Unknown:
        """The language of the menu. Takes: one of english, german, simplified_chinese, french,
        italian, spanish, russian, polish, turkish, traditional_chinese, japanese,
        portuguese, arabic."""
    @language.setter
    def language(self, value: _LanguageValue) -> None:
        """The language of the menu. Takes: one of english, german, simplified_chinese, french,
        italian, spanish, russian, polish, turkish, traditional_chinese, japanese,
        portuguese, arabic."""
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, network. card_dvi can be selected, but has no code in a
        report."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, network. card_dvi can be selected, but has no code in a
        report."""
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
        """How the picture is fitted to the panel. Takes: one of 4:3, unscaled, wide, movie,
        auto."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel. Takes: one of 4:3, unscaled, wide, movie,
        auto."""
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
        """The picture's sharpness. Takes: 0..100 in steps of 5."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex | Percent) -> None:
        """The picture's sharpness. Takes: 0..100 in steps of 5."""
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
        """The volume. Takes: 0..100."""
    @volume.setter
    def volume(self, value: SupportsIndex | Percent) -> None:
        """The volume. Takes: 0..100."""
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
    def anti_burn_in_mode(self) -> AntiBurnInMode | Unknown:
        """The kind of protection against image retention. Takes: one of off, a, b, c."""
    @anti_burn_in_mode.setter
    def anti_burn_in_mode(self, value: _AntiBurnInModeValue) -> None:
        """The kind of protection against image retention. Takes: one of off, a, b, c."""
    @property
    def anti_burn_in_hours(self) -> int | Unknown:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @anti_burn_in_hours.setter
    def anti_burn_in_hours(self, value: SupportsIndex | Unknown) -> None:
        """The interval of that protection. Takes: one of 4, 5, 6, 8 (h)."""
    @property
    def clock(self) -> datetime:
        """The display's own date and time. Takes: a date and time in 2017..2099 without a time
        zone, or now. It keeps no seconds."""
    @clock.setter
    def clock(self, value: datetime | Literal["now"]) -> None:
        """The display's own date and time. Takes: a date and time in 2017..2099 without a time
        zone, or now. It keeps no seconds."""
    @property
    def schedule_1(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @schedule_1.setter
    def schedule_1(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @property
    def schedule_2(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @schedule_2.setter
    def schedule_2(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @property
    def schedule_3(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @schedule_3.setter
    def schedule_3(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @property
    def schedule_4(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @schedule_4.setter
    def schedule_4(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @property
    def schedule_5(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @schedule_5.setter
    def schedule_5(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @property
    def schedule_6(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @schedule_6.setter
    def schedule_6(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @property
    def schedule_7(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
    @schedule_7.setter
    def schedule_7(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom
        or none."""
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
        remote_lock: _RemoteLockValue = ...,
        keypad_lock: _KeypadLockValue = ...,
        language: _LanguageValue = ...,
        source: _SourceValue = ...,
        auto_source: bool = ...,
        aspect: _AspectValue = ...,
        backlight: SupportsIndex | Percent = ...,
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
        anti_burn_in_mode: _AntiBurnInModeValue = ...,
        anti_burn_in_hours: SupportsIndex | Unknown = ...,
        clock: datetime | Literal["now"] = ...,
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
    def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def switch_source(self, source: _SourceValue, delay: float = 0.0) -> None:
        """Change the input after a delay. source: one of video, s_video, component, vga,
        hdmi2, card_dvi, dp1, ops, usb1, hdmi1, dvi, network. delay: 0..25.5 in steps of
        0.1."""
    def set_volume_limits(
        self,
        minimum: SupportsIndex | Percent,
        maximum: SupportsIndex | Percent,
        switch_on: SupportsIndex | Percent,
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..100. maximum:
        0..100. switch_on: 0..100."""
    def factory_reset(self) -> None:
        """Return every setting to its factory value."""
