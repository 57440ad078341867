# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from typing import Literal, SupportsIndex, TypeAlias, TypeVar

from ..._model.enums import Aspect, ColdStart, ColorTemperature, Gamma, Key, Language, Lock, Source
from ..._model.values import Percent, Schedule, Unknown
from ..blocking import Display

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
    def cold_start(self, value: _ColdStartValue) -> None:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @property
    def remote_lock(self) -> Lock | Unknown:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume, all_but_power_and_volume, primary, secondary."""
    @remote_lock.setter
    def remote_lock(self, value: _RemoteLockValue) -> None:
        """Which keys of the remote control are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume, all_but_power_and_volume, primary, secondary."""
    @property
    def keypad_lock(self) -> Lock | Unknown:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume, all_but_power_and_volume."""
    @keypad_lock.setter
    def keypad_lock(self, value: _KeypadLockValue) -> None:
        """Which of the display's own keys are locked. Takes: one of unlocked, locked,
        all_but_power, all_but_volume, all_but_power_and_volume."""
    @property
    def language(self) -> Language | Unknown:
        """The language of the menu. Takes: one of english, german, simplified_chinese, french,
        italian, spanish, russian, polish, turkish, traditional_chinese, japanese,
        portuguese, arabic, danish, swedish, finnish, norwegian, dutch."""
    @language.setter
    def language(self, value: _LanguageValue) -> None:
        """The language of the menu. Takes: one of english, german, simplified_chinese, french,
        italian, spanish, russian, polish, turkish, traditional_chinese, japanese,
        portuguese, arabic, danish, swedish, finnish, norwegian, dutch."""
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, dp2, usb2,
        card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, dp2, usb2,
        card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4."""
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        21:9, dynamic, 16:9."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        21:9, dynamic, 16:9."""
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
    def black_level(self) -> int:
        """The picture's black level. Takes: 0..100."""
    @black_level.setter
    def black_level(self, value: SupportsIndex | Percent) -> None:
        """The picture's black level. Takes: 0..100."""
    @property
    def gamma(self) -> Gamma | Unknown:
        """The gamma curve. Takes: one of native, s_curve, 2.2, 2.4, dicom."""
    @gamma.setter
    def gamma(self, value: _GammaValue) -> None:
        """The gamma curve. Takes: one of native, s_curve, 2.2, 2.4, dicom."""
    @property
    def color_temperature(self) -> ColorTemperature | Unknown:
        """The white point. Takes: one of user, native, 10000k, 9300k, 7500k, 6500k, 5000k,
        4000k, 3000k, user2."""
    @color_temperature.setter
    def color_temperature(self, value: _ColorTemperatureValue) -> None:
        """The white point. Takes: one of user, native, 10000k, 9300k, 7500k, 6500k, 5000k,
        4000k, 3000k, user2."""
    @property
    def color_gain(self) -> tuple[int, int, int]:
        """The gains of red, green and blue. Takes: three values, each 0..255. A read gives the
        values of the colour temperature in use; a write changes those of user."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The gains of red, green and blue. Takes: three values, each 0..255. A read gives the
        values of the colour temperature in use; a write changes those of user."""
    @property
    def color_offset(self) -> tuple[int, int, int]:
        """The offsets of red, green and blue. Takes: three values, each 0..255. A read gives
        the values of the colour temperature in use; a write changes those of user."""
    @color_offset.setter
    def color_offset(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The offsets of red, green and blue. Takes: three values, each 0..255. A read gives
        the values of the colour temperature in use; a write changes those of user."""
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..100."""
    @volume.setter
    def volume(self, value: SupportsIndex | Percent) -> None:
        """The volume. Takes: 0..100."""
    @property
    def line_out_volume(self) -> int:
        """The volume at the audio output. Takes: 0..100."""
    @line_out_volume.setter
    def line_out_volume(self, value: SupportsIndex | Percent) -> None:
        """The volume at the audio output. Takes: 0..100."""
    @property
    def treble(self) -> int:
        """The treble. Takes: 0..100. Some models end at 10, and refuse more."""
    @treble.setter
    def treble(self, value: SupportsIndex | Percent) -> None:
        """The treble. Takes: 0..100. Some models end at 10, and refuse more."""
    @property
    def bass(self) -> int:
        """The bass. Takes: 0..100. Some models end at 10, and refuse more."""
    @bass.setter
    def bass(self, value: SupportsIndex | Percent) -> None:
        """The bass. Takes: 0..100. Some models end at 10, and refuse more."""
    @property
    def pixel_shift(self) -> int | Literal["auto"]:
        """The interval at which the picture shifts against image retention. Takes: 0..900 in
        steps of 10, or auto (s)."""
    @pixel_shift.setter
    def pixel_shift(self, value: _PixelShiftValue) -> None:
        """The interval at which the picture shifts against image retention. Takes: 0..900 in
        steps of 10, or auto (s)."""
    @property
    def schedule_1(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @schedule_1.setter
    def schedule_1(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_2(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @schedule_2.setter
    def schedule_2(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_3(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @schedule_3.setter
    def schedule_3(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_4(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @schedule_4.setter
    def schedule_4(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_5(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @schedule_5.setter
    def schedule_5(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_6(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @schedule_6.setter
    def schedule_6(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @property
    def schedule_7(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
    @schedule_7.setter
    def schedule_7(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..7 (1..7 for browser, media_player and pdf_player) and a source of video, s_video,
        component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3,
        browser, smartcms, media_server, internal_storage, media_player, pdf_player, custom,
        hdmi4 or none."""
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
    def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9. Inferred: the family's manual omits its
        bytes."""
    def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal."""
    def set_volume_limits(
        self,
        minimum: SupportsIndex | Percent,
        maximum: SupportsIndex | Percent,
        switch_on: SupportsIndex | Percent,
    ) -> None:
        """Limit the volume, and choose the volume at switch-on. minimum: 0..100. maximum:
        0..100. switch_on: 0..100."""
