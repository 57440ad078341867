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
    Gamma,
    Key,
    Lock,
    Source,
)
from ..._model.values import Percent, Schedule, Tiling, Unknown
from .._display import Display

_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_ColdStartValue: TypeAlias = ColdStart | Literal["off", "on", "last"] | Unknown
_RemoteLockValue: TypeAlias = (
    Lock | Literal["unlocked", "locked", "all_but_power", "all_but_volume"] | Unknown
)
_KeypadLockValue: TypeAlias = (
    Lock | Literal["unlocked", "locked", "all_but_power", "all_but_volume"] | Unknown
)
_SourceValue: TypeAlias = (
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
_AspectValue: TypeAlias = Aspect | Literal["4:3", "wide", "16:9"] | Unknown
_GammaValue: TypeAlias = Gamma | Literal["native", "1.8", "2.0", "2.2", "2.4"] | Unknown
_ColorTemperatureValue: TypeAlias = (
    ColorTemperature | Literal["user", "native", "9300k", "7500k"] | Unknown
)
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

class NeovoPN(Display):
    """AG Neovo PN video wall displays."""
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby. Takes: on or off."""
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
        """Whether the display looks for an input with a signal. Takes: on or off."""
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
        """The gains of red, green and blue. Takes: three values, each 0..255. A read gives the
        values of the colour temperature in use; a write changes those of user."""
    @property
    def screen_mute(self) -> Coroutine[Any, Any, bool]:
        """Whether the picture is blanked. Takes: on or off. Inferred: the family's manual
        omits its bytes."""
    @property
    def tiling(self) -> Coroutine[Any, Any, Tiling | None]:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..15 columns and 1..15 rows with a position inside it and frame
        compensation off or two widths of 0..15. The manual calls it UniWall."""
    @property
    def tiling_enabled(self) -> Coroutine[Any, Any, bool]:
        """Whether the stored video wall layout is in use. Takes: on or off."""
    @property
    def volume(self) -> Coroutine[Any, Any, int]:
        """The volume. Takes: 0..100. Inferred: the family's manual omits its bytes."""
    @property
    def mute(self) -> Coroutine[Any, Any, bool]:
        """Whether the sound is muted. Takes: on or off. Inferred: the family's manual omits
        its bytes."""
    @property
    def anti_burn_in(self) -> Coroutine[Any, Any, bool]:
        """Protection against image retention. Takes: on or off."""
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
        0 and a source of hdmi1, hdmi2, dp1, dp2 or none."""
    @property
    def schedule_2(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or none."""
    @property
    def schedule_3(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or none."""
    @property
    def schedule_4(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or none."""
    @property
    def schedule_5(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or none."""
    @property
    def schedule_6(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or none."""
    @property
    def schedule_7(self) -> Coroutine[Any, Any, Schedule]:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0 and a source of hdmi1, hdmi2, dp1, dp2 or none."""
    @property
    def panel_light(self) -> Coroutine[Any, Any, int]:
        """How bright the display is, on any make. Here it is `backlight`. Takes: 0..100."""
    async def set(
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
        backlight: SupportsIndex | Percent = ...,
        brightness: SupportsIndex | Percent = ...,
        contrast: SupportsIndex | Percent = ...,
        sharpness: SupportsIndex | Percent = ...,
        saturation: SupportsIndex | Percent = ...,
        gamma: _GammaValue = ...,
        color_temperature: _ColorTemperatureValue = ...,
        color_gain: _Three[SupportsIndex | Percent] = ...,
        screen_mute: bool = ...,
        tiling: Tiling | None = ...,
        tiling_enabled: bool = ...,
        volume: SupportsIndex | Percent = ...,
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
        panel_light: SupportsIndex | Percent = ...,
    ) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.
        With `verify` it writes only what differs, and raises MismatchError unless that
        reads back."""
    async def press(self, key: _KeyValue, *more: _KeyValue) -> None:
        """Press keys of the remote control, in order. key: one of menu, input, mute, up, down,
        left, right, ok, back, volume_up, volume_down, power, format, info, red, green,
        yellow, blue, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9."""
    async def auto_adjust(self) -> None:
        """Fit the picture to a VGA signal. Inferred: the family's manual omits its bytes."""
