# Generated from the code by `make generate`. Do not edit.
# A family takes fewer values than `Display`, which stands for any of them.
# mypy: disable-error-code="override"

from datetime import datetime
from typing import Literal, SupportsIndex, TypeAlias, TypeVar

from ..._model.enums import (
    Aspect,
    BootLogo,
    ColdStart,
    ColorCalibration,
    ColorTemperature,
    Fan,
    Gamma,
    HdmiCec,
    HdmiRange,
    ImageRotation,
    Key,
    Language,
    Lock,
    MotionSmoothing,
    NavigationBar,
    NoiseReduction,
    OpsPower,
    Orientation,
    PictureMode,
    PipMode,
    PipPosition,
    PowerSaveMode,
    ScanConversion,
    SerialRouting,
    SmartPower,
    Source,
    SourceDetection,
    StandbyNetwork,
    Subsystem,
    TestPattern,
    TimeZone,
)
from ..._model.values import Percent, Schedule, Tiling, Unknown
from ..blocking import Display

_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_ColdStartValue: TypeAlias = ColdStart | Literal["off", "on", "last"] | Unknown
_PowerSaveModeValue: TypeAlias = (
    PowerSaveMode
    | Literal["off", "video", "rgb", "rgb_and_video", "mode1", "mode2", "mode3", "mode4"]
    | Unknown
)
_StandbyNetworkValue: TypeAlias = StandbyNetwork | Literal["off", "on", "wol", "tcp"] | Unknown
_SmartPowerValue: TypeAlias = SmartPower | Literal["off", "low", "medium", "high"] | Unknown
_SwitchOnDelayValue: TypeAlias = SupportsIndex | Percent | Literal["auto"]
_OpsPowerValue: TypeAlias = OpsPower | Literal["off", "on", "auto"] | Unknown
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
        "vga2",
        "vga3",
        "whiteboard",
        "cmnd_play_web",
        "home",
        "usb_c",
        "kiosk",
        "smart_info",
        "tuner",
        "google_cast",
        "interact",
        "usb_c2",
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
_BootSourceValue: TypeAlias = (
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
        "vga2",
        "vga3",
        "whiteboard",
        "cmnd_play_web",
        "home",
        "usb_c",
        "kiosk",
        "smart_info",
        "tuner",
        "google_cast",
        "interact",
        "usb_c2",
        "last",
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
_SourceDetectionValue: TypeAlias = (
    SourceDetection | Literal["off", "all", "pc", "video", "failover"] | Unknown
)
_FailoverValue: TypeAlias = (
    list[
        Source
        | Literal[
            "hdmi1",
            "component",
            "video",
            "dp1",
            "dvi",
            "vga",
            "ops",
            "usb1",
            "browser",
            "smartcms",
            "internal_storage",
            "media_server",
            "hdmi2",
            "hdmi3",
            "usb_playlist",
            "usb_autoplay",
            "media_player",
            "pdf_player",
            "custom",
            "hdmi4",
            "vga2",
            "vga3",
            "whiteboard",
            "cmnd_play_web",
            "home",
            "usb_c",
            "kiosk",
            "smart_info",
            "tuner",
            "google_cast",
            "interact",
            "usb_c2",
            "hdmi",
            "dp",
            "displayport",
            "displayport1",
            "usb",
            "HDMI 1",
            "DP 1",
            "USB 1",
            "HDMI 2",
            "HDMI 3",
            "HDMI 4",
            "HDMI1",
            "DP1",
            "DVI",
            "VGA",
            "USB1",
            "HDMI2",
            "HDMI3",
            "HDMI4",
        ]
        | Unknown
    ]
    | tuple[
        Source
        | Literal[
            "hdmi1",
            "component",
            "video",
            "dp1",
            "dvi",
            "vga",
            "ops",
            "usb1",
            "browser",
            "smartcms",
            "internal_storage",
            "media_server",
            "hdmi2",
            "hdmi3",
            "usb_playlist",
            "usb_autoplay",
            "media_player",
            "pdf_player",
            "custom",
            "hdmi4",
            "vga2",
            "vga3",
            "whiteboard",
            "cmnd_play_web",
            "home",
            "usb_c",
            "kiosk",
            "smart_info",
            "tuner",
            "google_cast",
            "interact",
            "usb_c2",
            "hdmi",
            "dp",
            "displayport",
            "displayport1",
            "usb",
            "HDMI 1",
            "DP 1",
            "USB 1",
            "HDMI 2",
            "HDMI 3",
            "HDMI 4",
            "HDMI1",
            "DP1",
            "DVI",
            "VGA",
            "USB1",
            "HDMI2",
            "HDMI3",
            "HDMI4",
        ]
        | Unknown,
        ...,
    ]
)
_PipModeValue: TypeAlias = (
    PipMode
    | Literal[
        "off",
        "pip",
        "pop",
        "quick_swap",
        "pbp2",
        "pbp3",
        "pbp4",
        "pbp3_1",
        "pbp3_2",
        "pbp4_1",
        "custom",
    ]
    | Unknown
)
_PipPositionValue: TypeAlias = (
    PipPosition
    | Literal["bottom_left", "top_left", "top_right", "bottom_right", "center"]
    | Unknown
)
_PipSourcesValue: TypeAlias = (
    list[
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
            "vga2",
            "vga3",
            "whiteboard",
            "cmnd_play_web",
            "usb_c",
            "kiosk",
            "smart_info",
            "tuner",
            "google_cast",
            "interact",
            "usb_c2",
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
            "VGA",
            "HDMI2",
            "DP2",
            "USB2",
            "DP1",
            "USB1",
            "HDMI1",
            "DVI",
            "HDMI3",
        ]
        | Unknown
    ]
    | tuple[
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
            "vga2",
            "vga3",
            "whiteboard",
            "cmnd_play_web",
            "usb_c",
            "kiosk",
            "smart_info",
            "tuner",
            "google_cast",
            "interact",
            "usb_c2",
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
            "VGA",
            "HDMI2",
            "DP2",
            "USB2",
            "DP1",
            "USB1",
            "HDMI1",
            "DVI",
            "HDMI3",
        ]
        | Unknown,
        ...,
    ]
)
_PictureModeValue: TypeAlias = (
    PictureMode
    | Literal[
        "bright",
        "srgb",
        "vivid",
        "natural",
        "standard",
        "video",
        "signage_graphics",
        "text",
        "eco",
        "soft",
        "custom",
    ]
    | Unknown
)
_GammaValue: TypeAlias = Gamma | Literal["native", "s_curve", "2.2", "2.4", "dicom"] | Unknown
_ColorTemperatureValue: TypeAlias = (
    ColorTemperature
    | Literal[
        "user", "native", "10000k", "9300k", "7500k", "6500k", "5000k", "4000k", "3000k", "user2"
    ]
    | Unknown
)
_AspectValue: TypeAlias = (
    Aspect | Literal["4:3", "custom", "unscaled", "wide", "21:9", "dynamic", "16:9"] | Unknown
)
_TestPatternValue: TypeAlias = (
    TestPattern
    | Literal[
        "off",
        "white",
        "red",
        "green",
        "blue",
        "black",
        "top_white",
        "bottom_white",
        "ramp",
        "white12",
        "white25",
        "white65",
    ]
    | Unknown
)
_NoiseReductionValue: TypeAlias = (
    NoiseReduction | Literal["off", "low", "medium", "high", "default"] | Unknown
)
_MotionSmoothingValue: TypeAlias = (
    MotionSmoothing | Literal["off", "low", "medium", "high"] | Unknown
)
_ScanModeValue: TypeAlias = SupportsIndex | Percent | Literal["overscan", "underscan", "off"]
_ScanConversionValue: TypeAlias = ScanConversion | Literal["progressive", "interlaced"] | Unknown
_HdmiRangeValue: TypeAlias = HdmiRange | Literal["auto", "limited", "full"] | Unknown
_PixelShiftValue: TypeAlias = SupportsIndex | Percent | Literal["auto"]
_ColorCalibrationValue: TypeAlias = (
    ColorCalibration | Literal["off", "locked", "adjustable"] | Unknown
)
_OsdOrientationValue: TypeAlias = Orientation | Literal["landscape", "portrait"] | Unknown
_ImageRotationValue: TypeAlias = (
    ImageRotation | Literal["off", "on", "clockwise", "counterclockwise"] | Unknown
)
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
_TouchLockValue: TypeAlias = Lock | Literal["unlocked", "locked", "locked_silent"] | Unknown
_BootLogoValue: TypeAlias = BootLogo | Literal["off", "on", "user"] | Unknown
_FanValue: TypeAlias = Fan | Literal["off", "auto", "low", "medium", "high"] | Unknown
_NavigationBarValue: TypeAlias = NavigationBar | Literal["off", "on", "auto"] | Unknown
_HdmiCecValue: TypeAlias = HdmiCec | Literal["off", "on", "on_with_power_off"] | Unknown
_SerialRoutingValue: TypeAlias = SerialRouting | Literal["rs232", "lan", "ops"] | Unknown
_LanguageValue: TypeAlias = (
    Language
    | Literal[
        "english",
        "spanish",
        "french",
        "italian",
        "latvian",
        "lithuanian",
        "dutch",
        "norwegian",
        "polish",
        "portuguese",
        "finnish",
        "swedish",
        "turkish",
        "russian",
        "arabic",
        "simplified_chinese",
        "traditional_chinese",
        "japanese",
        "czech",
        "danish",
        "german",
        "estonian",
        "greek",
    ]
    | Unknown
)
_TimeZoneValue: TypeAlias = (
    TimeZone
    | Literal[
        "Pacific/Midway",
        "Pacific/Honolulu",
        "America/Anchorage",
        "America/Los_Angeles",
        "America/Tijuana",
        "America/Phoenix",
        "America/Chihuahua",
        "America/Denver",
        "America/Costa_Rica",
        "America/Chicago",
        "America/Mexico_City",
        "America/Regina",
        "America/Bogota",
        "America/New_York",
        "America/Caracas",
        "America/Barbados",
        "America/Halifax",
        "America/Manaus",
        "America/Santiago",
        "America/St_Johns",
        "America/Sao_Paulo",
        "America/Argentina/Buenos_Aires",
        "America/Godthab",
        "America/Montevideo",
        "Atlantic/South_Georgia",
        "Atlantic/Azores",
        "Atlantic/Cape_Verde",
        "Africa/Casablanca",
        "Europe/London",
        "Europe/Amsterdam",
        "Europe/Belgrade",
        "Europe/Brussels",
        "Europe/Sarajevo",
        "Africa/Windhoek",
        "Africa/Brazzaville",
        "Asia/Amman",
        "Europe/Athens",
        "Asia/Beirut",
        "Africa/Cairo",
        "Europe/Helsinki",
        "Asia/Jerusalem",
        "Africa/Harare",
        "Europe/Minsk",
        "Asia/Baghdad",
        "Europe/Moscow",
        "Asia/Kuwait",
        "Africa/Nairobi",
        "Asia/Tehran",
        "Asia/Baku",
        "Asia/Tbilisi",
        "Asia/Yerevan",
        "Asia/Dubai",
        "Asia/Kabul",
        "Asia/Karachi",
        "Asia/Oral",
        "Asia/Yekaterinburg",
        "Asia/Calcutta",
        "Asia/Colombo",
        "Asia/Katmandu",
        "Asia/Almaty",
        "Asia/Rangoon",
        "Asia/Krasnoyarsk",
        "Asia/Bangkok",
        "Asia/Jakarta",
        "Asia/Shanghai",
        "Asia/Hong_Kong",
        "Asia/Irkutsk",
        "Asia/Kuala_Lumpur",
        "Australia/Perth",
        "Asia/Taipei",
        "Asia/Seoul",
        "Asia/Tokyo",
        "Asia/Yakutsk",
        "Australia/Adelaide",
        "Australia/Darwin",
        "Australia/Brisbane",
        "Australia/Hobart",
        "Australia/Sydney",
        "Asia/Vladivostok",
        "Pacific/Guam",
        "Asia/Magadan",
        "Pacific/Majuro",
        "Pacific/Auckland",
        "Pacific/Fiji",
        "Pacific/Tongatapu",
    ]
    | Unknown
)
_KeyValue: TypeAlias = (
    Key
    | Literal[
        "back",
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
        "mute",
        "info",
        "volume_up",
        "volume_down",
        "forward",
        "rewind",
        "play",
        "pause",
        "stop",
        "input",
        "options",
        "home",
        "up",
        "down",
        "left",
        "right",
        "ok",
        "red",
        "green",
        "yellow",
        "blue",
        "list",
        "adjust",
        "power_on",
        "power_off",
        "format",
    ]
    | Unknown
)
_TargetValue: TypeAlias = Subsystem | Literal["android", "scaler"] | Unknown

class PhilipsSICP(Display):
    """Philips signage with native SICP, from version 1.88."""
    @property
    def power(self) -> bool:
        """On, or in standby. Takes: on or off."""
    @power.setter
    def power(self, value: bool) -> None:
        """On, or in standby. Takes: on or off."""
    @property
    def protocol_version(self) -> str:
        """The version of the control protocol. Read-only: text."""
    @property
    def model(self) -> str:
        """The model name. Read-only: text."""
    @property
    def firmware(self) -> str:
        """The firmware version. Read-only: text."""
    @property
    def build_date(self) -> str:
        """When the firmware was built, as the display spells it. Read-only: text."""
    @property
    def android_version(self) -> str:
        """The version of the Android firmware. Read-only: text."""
    @property
    def platform(self) -> str:
        """The platform label. Read-only: text."""
    @property
    def platform_version(self) -> str:
        """The version of the platform. Read-only: text."""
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
    def second_temperature(self) -> int | None:
        """The temperature at the second sensor. Read-only: 0..100 (°C). On Dragon 1 it is not
        valid."""
    @property
    def has_signal(self) -> bool:
        """Whether the input on show has a signal. Read-only: on or off."""
    @property
    def available_sources(self) -> tuple[Source | Unknown, ...]:
        """The inputs that the display has. Read-only: a list of 1..36 values, each one of
        video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1,
        dvi, hdmi3, browser, smartcms, media_server, internal_storage, media_player,
        pdf_player, custom, hdmi4, vga2, vga3, whiteboard, cmnd_play_web, home, usb_c,
        kiosk, smart_info, tuner, google_cast, interact, usb_c2."""
    @property
    def group_id(self) -> int | None:
        """The group whose commands the display also obeys. Read-only: 1..254."""
    @property
    def cold_start(self) -> ColdStart | Unknown:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @cold_start.setter
    def cold_start(self, value: _ColdStartValue) -> None:
        """What the display does when mains power returns. Takes: one of off, on, last."""
    @property
    def power_save_mode(self) -> PowerSaveMode | Unknown:
        """What stays awake in standby. Takes: one of off, video, rgb, rgb_and_video, mode1,
        mode2, mode3, mode4. On one model, LAN works in standby only under mode3 and mode4."""
    @power_save_mode.setter
    def power_save_mode(self, value: _PowerSaveModeValue) -> None:
        """What stays awake in standby. Takes: one of off, video, rgb, rgb_and_video, mode1,
        mode2, mode3, mode4. On one model, LAN works in standby only under mode3 and mode4."""
    @property
    def standby_network(self) -> StandbyNetwork | Unknown:
        """What the network port heeds in standby. Takes: one of off, on, wol, tcp."""
    @standby_network.setter
    def standby_network(self, value: _StandbyNetworkValue) -> None:
        """What the network port heeds in standby. Takes: one of off, on, wol, tcp."""
    @property
    def eco_mode(self) -> bool:
        """Low-power standby. Takes: on or off. Version 2.03, as on Phoenix models, seems to
        have on and off the other way round."""
    @eco_mode.setter
    def eco_mode(self, value: bool) -> None:
        """Low-power standby. Takes: on or off. Version 2.03, as on Phoenix models, seems to
        have on and off the other way round."""
    @property
    def wake_on_lan(self) -> bool:
        """Whether a wake packet switches the display on. Takes: on or off."""
    @wake_on_lan.setter
    def wake_on_lan(self, value: bool) -> None:
        """Whether a wake packet switches the display on. Takes: on or off."""
    @property
    def smart_power(self) -> SmartPower | Unknown:
        """How far the backlight is dimmed to save power. Takes: one of off, low, medium, high."""
    @smart_power.setter
    def smart_power(self, value: _SmartPowerValue) -> None:
        """How far the backlight is dimmed to save power. Takes: one of off, low, medium, high."""
    @property
    def off_timer(self) -> int:
        """The time until the display switches off; 0 is never. Takes: 0..24 (h)."""
    @off_timer.setter
    def off_timer(self, value: SupportsIndex | Percent) -> None:
        """The time until the display switches off; 0 is never. Takes: 0..24 (h)."""
    @property
    def switch_on_delay(self) -> int | Literal["auto"]:
        """How long the display waits before it switches on. Takes: 0..255 except 1, or auto
        (s)."""
    @switch_on_delay.setter
    def switch_on_delay(self, value: _SwitchOnDelayValue) -> None:
        """How long the display waits before it switches on. Takes: 0..255 except 1, or auto
        (s)."""
    @property
    def presence_timeout(self) -> int | None:
        """How long the display stays on with nobody near; 0 is always. Takes: 0..60 in steps
        of 10 (min)."""
    @presence_timeout.setter
    def presence_timeout(self, value: SupportsIndex | Percent) -> None:
        """How long the display stays on with nobody near; 0 is always. Takes: 0..60 in steps
        of 10 (min)."""
    @property
    def ops_power(self) -> OpsPower | Unknown:
        """The power of the slot for a built-in computer. Takes: one of off, on, auto."""
    @ops_power.setter
    def ops_power(self, value: _OpsPowerValue) -> None:
        """The power of the slot for a built-in computer. Takes: one of off, on, auto."""
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, dp2, usb2,
        card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2.
        One model reports its USB input as media_player."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show. Takes: one of video, s_video, component, vga, hdmi2, dp2, usb2,
        card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2.
        One model reports its USB input as media_player."""
    @property
    def source_tag(self) -> int:
        """The playlist or bookmark on show: 0 is none, and 8 is USB autoplay. Read-only: 0..8.
        It means nothing before version 2.01. A backup cannot restore it, and warns unless
        it is 0."""
    @property
    def boot_source(self) -> Source | Unknown:
        """The input after switching on. Takes: one of video, s_video, component, vga, hdmi2,
        dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms,
        media_server, internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3,
        whiteboard, cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast,
        interact, usb_c2, last."""
    @boot_source.setter
    def boot_source(self, value: _BootSourceValue) -> None:
        """The input after switching on. Takes: one of video, s_video, component, vga, hdmi2,
        dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms,
        media_server, internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3,
        whiteboard, cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast,
        interact, usb_c2, last."""
    @property
    def boot_tag(self) -> int:
        """The playlist or bookmark after switching on. Takes: 0..8."""
    @boot_tag.setter
    def boot_tag(self, value: SupportsIndex | Percent) -> None:
        """The playlist or bookmark after switching on. Takes: 0..8."""
    @property
    def source_detection(self) -> SourceDetection | Unknown:
        """Which inputs are searched for a signal. Takes: one of off, all, pc, video, failover."""
    @source_detection.setter
    def source_detection(self, value: _SourceDetectionValue) -> None:
        """Which inputs are searched for a signal. Takes: one of off, all, pc, video, failover."""
    @property
    def auto_source(self) -> bool:
        """Whether the display looks for an input with a signal. Takes: on or off. It is
        source_detection as a switch, and on selects all."""
    @auto_source.setter
    def auto_source(self, value: bool) -> None:
        """Whether the display looks for an input with a signal. Takes: on or off. It is
        source_detection as a switch, and on selects all."""
    @property
    def failover(self) -> tuple[Source | Unknown, ...]:
        """The inputs to fall back on, in order. Takes: a list of 1..36 values, each one of
        hdmi1, component, video, dp1, dvi, vga, ops, usb1, browser, smartcms,
        internal_storage, media_server, hdmi2, hdmi3, usb_playlist, usb_autoplay,
        media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard, cmnd_play_web,
        home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2. The model
        decides the length, and hdmi1 fills the rest. Set source_detection to failover."""
    @failover.setter
    def failover(self, value: _FailoverValue) -> None:
        """The inputs to fall back on, in order. Takes: a list of 1..36 values, each one of
        hdmi1, component, video, dp1, dvi, vga, ops, usb1, browser, smartcms,
        internal_storage, media_server, hdmi2, hdmi3, usb_playlist, usb_autoplay,
        media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard, cmnd_play_web,
        home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2. The model
        decides the length, and hdmi1 fills the rest. Set source_detection to failover."""
    @property
    def pip_mode(self) -> PipMode | Unknown:
        """Picture in picture, or two to four pictures side by side. Takes: one of off, pip,
        pop, quick_swap, pbp2, pbp3, pbp4, pbp3_1, pbp3_2, pbp4_1, custom."""
    @pip_mode.setter
    def pip_mode(self, value: _PipModeValue) -> None:
        """Picture in picture, or two to four pictures side by side. Takes: one of off, pip,
        pop, quick_swap, pbp2, pbp3, pbp4, pbp3_1, pbp3_2, pbp4_1, custom."""
    @property
    def pip_position(self) -> PipPosition | Unknown:
        """The corner that the inset picture takes. Takes: one of bottom_left, top_left,
        top_right, bottom_right, center."""
    @pip_position.setter
    def pip_position(self, value: _PipPositionValue) -> None:
        """The corner that the inset picture takes. Takes: one of bottom_left, top_left,
        top_right, bottom_right, center."""
    @property
    def pip_sources(self) -> tuple[Source | Unknown, ...]:
        """The inputs of windows 2, 3 and 4. Takes: a list of 1..3 values, each one of video,
        s_video, component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi,
        hdmi3, browser, smartcms, media_server, internal_storage, media_player, pdf_player,
        custom, vga2, vga3, whiteboard, cmnd_play_web, usb_c, kiosk, smart_info, tuner,
        google_cast, interact, usb_c2. Dragon has only window 2."""
    @pip_sources.setter
    def pip_sources(self, value: _PipSourcesValue) -> None:
        """The inputs of windows 2, 3 and 4. Takes: a list of 1..3 values, each one of video,
        s_video, component, vga, hdmi2, dp2, usb2, card_dvi, dp1, ops, usb1, hdmi1, dvi,
        hdmi3, browser, smartcms, media_server, internal_storage, media_player, pdf_player,
        custom, vga2, vga3, whiteboard, cmnd_play_web, usb_c, kiosk, smart_info, tuner,
        google_cast, interact, usb_c2. Dragon has only window 2."""
    @property
    def picture_mode(self) -> PictureMode | Unknown:
        """The picture preset. Takes: one of bright, srgb, vivid, natural, standard, video,
        signage_graphics, text, eco, soft, custom."""
    @picture_mode.setter
    def picture_mode(self, value: _PictureModeValue) -> None:
        """The picture preset. Takes: one of bright, srgb, vivid, natural, standard, video,
        signage_graphics, text, eco, soft, custom."""
    @property
    def brightness(self) -> int:
        """The picture's brightness. Takes: 0..100. Phoenix 2.0 models have other ranges, with
        signed hue and tone, which are not converted."""
    @brightness.setter
    def brightness(self, value: SupportsIndex | Percent) -> None:
        """The picture's brightness. Takes: 0..100. Phoenix 2.0 models have other ranges, with
        signed hue and tone, which are not converted."""
    @property
    def saturation(self) -> int:
        """The picture's colour saturation. Takes: 0..100. Phoenix 2.0 models have other
        ranges, with signed hue and tone, which are not converted."""
    @saturation.setter
    def saturation(self, value: SupportsIndex | Percent) -> None:
        """The picture's colour saturation. Takes: 0..100. Phoenix 2.0 models have other
        ranges, with signed hue and tone, which are not converted."""
    @property
    def contrast(self) -> int:
        """The picture's contrast. Takes: 0..100. Phoenix 2.0 models have other ranges, with
        signed hue and tone, which are not converted."""
    @contrast.setter
    def contrast(self, value: SupportsIndex | Percent) -> None:
        """The picture's contrast. Takes: 0..100. Phoenix 2.0 models have other ranges, with
        signed hue and tone, which are not converted."""
    @property
    def sharpness(self) -> int:
        """The picture's sharpness. Takes: 0..100. Phoenix 2.0 models have other ranges, with
        signed hue and tone, which are not converted."""
    @sharpness.setter
    def sharpness(self, value: SupportsIndex | Percent) -> None:
        """The picture's sharpness. Takes: 0..100. Phoenix 2.0 models have other ranges, with
        signed hue and tone, which are not converted."""
    @property
    def hue(self) -> int:
        """The picture's hue, or tint. Takes: 0..100. Phoenix 2.0 models have other ranges,
        with signed hue and tone, which are not converted."""
    @hue.setter
    def hue(self, value: SupportsIndex | Percent) -> None:
        """The picture's hue, or tint. Takes: 0..100. Phoenix 2.0 models have other ranges,
        with signed hue and tone, which are not converted."""
    @property
    def black_level(self) -> int:
        """The picture's black level. Takes: 0..100. Phoenix 2.0 models have other ranges, with
        signed hue and tone, which are not converted."""
    @black_level.setter
    def black_level(self, value: SupportsIndex | Percent) -> None:
        """The picture's black level. Takes: 0..100. Phoenix 2.0 models have other ranges, with
        signed hue and tone, which are not converted."""
    @property
    def gamma(self) -> Gamma | Unknown:
        """The gamma curve. Takes: one of native, s_curve, 2.2, 2.4, dicom. Phoenix 2.0 models
        have other ranges, with signed hue and tone, which are not converted."""
    @gamma.setter
    def gamma(self, value: _GammaValue) -> None:
        """The gamma curve. Takes: one of native, s_curve, 2.2, 2.4, dicom. Phoenix 2.0 models
        have other ranges, with signed hue and tone, which are not converted."""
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
        """The gains of red, green and blue. Takes: three values, each 0..255. It holds under
        the user colour temperature."""
    @color_gain.setter
    def color_gain(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The gains of red, green and blue. Takes: three values, each 0..255. It holds under
        the user colour temperature."""
    @property
    def color_offset(self) -> tuple[int, int, int]:
        """The offsets of red, green and blue. Takes: three values, each 0..255. It holds under
        the user colour temperature."""
    @color_offset.setter
    def color_offset(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The offsets of red, green and blue. Takes: three values, each 0..255. It holds under
        the user colour temperature."""
    @property
    def color_temperature_kelvin(self) -> int:
        """The white point, as a number. Takes: 2000..10000 in steps of 100 (K). It holds under
        the user2 colour temperature."""
    @color_temperature_kelvin.setter
    def color_temperature_kelvin(self, value: SupportsIndex | Percent) -> None:
        """The white point, as a number. Takes: 2000..10000 in steps of 100 (K). It holds under
        the user2 colour temperature."""
    @property
    def aspect(self) -> Aspect | Unknown:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        21:9, dynamic, 16:9."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel. Takes: one of 4:3, custom, unscaled, wide,
        21:9, dynamic, 16:9."""
    @property
    def screen_mute(self) -> bool:
        """Whether the picture is blanked. Takes: on or off. It switches the backlight off; the
        sound goes on."""
    @screen_mute.setter
    def screen_mute(self, value: bool) -> None:
        """Whether the picture is blanked. Takes: on or off. It switches the backlight off; the
        sound goes on."""
    @property
    def av_mute(self) -> bool:
        """Whether backlight, sound and touch are off. Takes: on or off."""
    @av_mute.setter
    def av_mute(self, value: bool) -> None:
        """Whether backlight, sound and touch are off. Takes: on or off."""
    @property
    def freeze(self) -> bool:
        """Whether the picture is frozen. Takes: on or off."""
    @freeze.setter
    def freeze(self, value: bool) -> None:
        """Whether the picture is frozen. Takes: on or off."""
    @property
    def test_pattern(self) -> TestPattern | Unknown:
        """The test picture on show. Takes: one of off, white, red, green, blue, black,
        top_white, bottom_white, ramp, white12, white25, white65."""
    @test_pattern.setter
    def test_pattern(self, value: _TestPatternValue) -> None:
        """The test picture on show. Takes: one of off, white, red, green, blue, black,
        top_white, bottom_white, ramp, white12, white25, white65."""
    @property
    def auto_brightness(self) -> bool | None:
        """Whether the display sets its brightness by itself. Takes: on or off."""
    @auto_brightness.setter
    def auto_brightness(self, value: bool) -> None:
        """Whether the display sets its brightness by itself. Takes: on or off."""
    @property
    def noise_reduction(self) -> NoiseReduction | Unknown:
        """Picture noise reduction. Takes: one of off, low, medium, high, default. Only
        Challenger has default."""
    @noise_reduction.setter
    def noise_reduction(self, value: _NoiseReductionValue) -> None:
        """Picture noise reduction. Takes: one of off, low, medium, high, default. Only
        Challenger has default."""
    @property
    def motion_smoothing(self) -> MotionSmoothing | Unknown:
        """Motion smoothing (MEMC). Takes: one of off, low, medium, high."""
    @motion_smoothing.setter
    def motion_smoothing(self, value: _MotionSmoothingValue) -> None:
        """Motion smoothing (MEMC). Takes: one of off, low, medium, high."""
    @property
    def scan_mode(self) -> int | Literal["overscan", "underscan", "off"]:
        """Overscan, or its amount. Takes: 0..25, or overscan, or underscan, or off. Only
        Challenger takes a number."""
    @scan_mode.setter
    def scan_mode(self, value: _ScanModeValue) -> None:
        """Overscan, or its amount. Takes: 0..25, or overscan, or underscan, or off. Only
        Challenger takes a number."""
    @property
    def scan_conversion(self) -> ScanConversion | Unknown:
        """Progressive or interlaced scanning. Takes: one of progressive, interlaced."""
    @scan_conversion.setter
    def scan_conversion(self, value: _ScanConversionValue) -> None:
        """Progressive or interlaced scanning. Takes: one of progressive, interlaced."""
    @property
    def hdmi_range(self) -> HdmiRange | Unknown:
        """The range of levels on HDMI. Takes: one of auto, limited, full."""
    @hdmi_range.setter
    def hdmi_range(self, value: _HdmiRangeValue) -> None:
        """The range of levels on HDMI. Takes: one of auto, limited, full."""
    @property
    def pixel_shift(self) -> int | Literal["auto"]:
        """The interval at which the picture shifts against image retention. Takes: 0..900 in
        steps of 10, or auto (s)."""
    @pixel_shift.setter
    def pixel_shift(self, value: _PixelShiftValue) -> None:
        """The interval at which the picture shifts against image retention. Takes: 0..900 in
        steps of 10, or auto (s)."""
    @property
    def color_calibration(self) -> ColorCalibration | Unknown:
        """Whether a stored calibration is in use. Takes: one of off, locked, adjustable."""
    @color_calibration.setter
    def color_calibration(self, value: _ColorCalibrationValue) -> None:
        """Whether a stored calibration is in use. Takes: one of off, locked, adjustable."""
    @property
    def tiling(self) -> Tiling | None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..15 columns and 1..10 rows with a position inside it and frame
        compensation on or off. A display of version 2.03 or older with an ordinary bezel
        may need tiling_base=5, for walls up to 5x5. No read shows which base it has."""
    @tiling.setter
    def tiling(self, value: Tiling | None) -> None:
        """The display's place in a video wall. None is off, and keeps the layout. Takes: off,
        or a tiling of 1..15 columns and 1..10 rows with a position inside it and frame
        compensation on or off. A display of version 2.03 or older with an ordinary bezel
        may need tiling_base=5, for walls up to 5x5. No read shows which base it has."""
    @property
    def tiling_enabled(self) -> bool:
        """Whether the stored video wall layout is in use. Takes: on or off."""
    @tiling_enabled.setter
    def tiling_enabled(self, value: bool) -> None:
        """Whether the stored video wall layout is in use. Takes: on or off."""
    @property
    def bezel_horizontal(self) -> int:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @bezel_horizontal.setter
    def bezel_horizontal(self, value: SupportsIndex | Percent) -> None:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @property
    def bezel_left(self) -> int:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @bezel_left.setter
    def bezel_left(self, value: SupportsIndex | Percent) -> None:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @property
    def bezel_right(self) -> int:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @bezel_right.setter
    def bezel_right(self, value: SupportsIndex | Percent) -> None:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @property
    def bezel_vertical(self) -> int:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @bezel_vertical.setter
    def bezel_vertical(self, value: SupportsIndex | Percent) -> None:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @property
    def bezel_top(self) -> int:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @bezel_top.setter
    def bezel_top(self, value: SupportsIndex | Percent) -> None:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @property
    def bezel_bottom(self) -> int:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @bezel_bottom.setter
    def bezel_bottom(self, value: SupportsIndex | Percent) -> None:
        """A width of the bezel, for frame compensation. Takes: 0..100."""
    @property
    def osd_rotation(self) -> bool:
        """Whether the menu is rotated. Takes: on or off."""
    @osd_rotation.setter
    def osd_rotation(self, value: bool) -> None:
        """Whether the menu is rotated. Takes: on or off."""
    @property
    def auto_rotate(self) -> bool:
        """Whether the picture turns with the display. Takes: on or off."""
    @auto_rotate.setter
    def auto_rotate(self, value: bool) -> None:
        """Whether the picture turns with the display. Takes: on or off."""
    @property
    def osd_orientation(self) -> Orientation | Unknown:
        """The orientation of the menu. Takes: one of landscape, portrait."""
    @osd_orientation.setter
    def osd_orientation(self, value: _OsdOrientationValue) -> None:
        """The orientation of the menu. Takes: one of landscape, portrait."""
    @property
    def image_rotation(self) -> ImageRotation | Unknown:
        """Whether the picture is rotated. Takes: one of off, on, clockwise, counterclockwise."""
    @image_rotation.setter
    def image_rotation(self, value: _ImageRotationValue) -> None:
        """Whether the picture is rotated. Takes: one of off, on, clockwise, counterclockwise."""
    @property
    def volume_limits(self) -> tuple[int, int, int]:
        """The lowest and highest volume, and that at switch-on. Takes: a minimum, a maximum
        and a switch-on value between them, each 0..100."""
    @volume_limits.setter
    def volume_limits(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The lowest and highest volume, and that at switch-on. Takes: a minimum, a maximum
        and a switch-on value between them, each 0..100."""
    @property
    def line_out_limits(self) -> tuple[int, int, int]:
        """The lowest, highest and start-up volume of the audio output. Takes: a minimum, a
        maximum and a switch-on value between them, each 0..100."""
    @line_out_limits.setter
    def line_out_limits(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The lowest, highest and start-up volume of the audio output. Takes: a minimum, a
        maximum and a switch-on value between them, each 0..100."""
    @property
    def volume(self) -> int:
        """The volume. Takes: 0..100. Eagle and Himalaya 1 have only the first, and Phoenix 2.0
        ends at 60."""
    @volume.setter
    def volume(self, value: SupportsIndex | Percent) -> None:
        """The volume. Takes: 0..100. Eagle and Himalaya 1 have only the first, and Phoenix 2.0
        ends at 60."""
    @property
    def line_out_volume(self) -> int:
        """The volume at the audio output. Takes: 0..100. Eagle and Himalaya 1 have only the
        first, and Phoenix 2.0 ends at 60."""
    @line_out_volume.setter
    def line_out_volume(self, value: SupportsIndex | Percent) -> None:
        """The volume at the audio output. Takes: 0..100. Eagle and Himalaya 1 have only the
        first, and Phoenix 2.0 ends at 60."""
    @property
    def mute(self) -> bool:
        """Whether the sound is muted. Takes: on or off."""
    @mute.setter
    def mute(self, value: bool) -> None:
        """Whether the sound is muted. Takes: on or off."""
    @property
    def treble(self) -> int:
        """The treble. Takes: 0..100. Phoenix 2.0 models have other ranges, with signed hue and
        tone, which are not converted."""
    @treble.setter
    def treble(self, value: SupportsIndex | Percent) -> None:
        """The treble. Takes: 0..100. Phoenix 2.0 models have other ranges, with signed hue and
        tone, which are not converted."""
    @property
    def bass(self) -> int:
        """The bass. Takes: 0..100. Phoenix 2.0 models have other ranges, with signed hue and
        tone, which are not converted."""
    @bass.setter
    def bass(self, value: SupportsIndex | Percent) -> None:
        """The bass. Takes: 0..100. Phoenix 2.0 models have other ranges, with signed hue and
        tone, which are not converted."""
    @property
    def speakers(self) -> bool:
        """Whether the built-in speakers are on. Takes: on or off."""
    @speakers.setter
    def speakers(self, value: bool) -> None:
        """Whether the built-in speakers are on. Takes: on or off."""
    @property
    def audio_sync(self) -> bool:
        """Whether the audio output follows the speakers' volume. Takes: on or off."""
    @audio_sync.setter
    def audio_sync(self, value: bool) -> None:
        """Whether the audio output follows the speakers' volume. Takes: on or off."""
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
    def touch_lock(self) -> Lock | Unknown:
        """Whether the touch screen is locked. Takes: one of unlocked, locked, locked_silent."""
    @touch_lock.setter
    def touch_lock(self, value: _TouchLockValue) -> None:
        """Whether the touch screen is locked. Takes: one of unlocked, locked, locked_silent."""
    @property
    def storage_lock(self) -> bool:
        """Whether the USB and SD slots are locked. Takes: on or off."""
    @storage_lock.setter
    def storage_lock(self, value: bool) -> None:
        """Whether the USB and SD slots are locked. Takes: on or off."""
    @property
    def boot_logo(self) -> BootLogo | Unknown:
        """The logo at start-up. Takes: one of off, on, user."""
    @boot_logo.setter
    def boot_logo(self, value: _BootLogoValue) -> None:
        """The logo at start-up. Takes: one of off, on, user."""
    @property
    def osd_timeout(self) -> int:
        """How long information stays on the screen; 0 shows none. Takes: 0..60 (s)."""
    @osd_timeout.setter
    def osd_timeout(self, value: SupportsIndex | Percent) -> None:
        """How long information stays on the screen; 0 shows none. Takes: 0..60 (s)."""
    @property
    def fan(self) -> Fan | Unknown:
        """The speed of the fan. Takes: one of off, auto, low, medium, high."""
    @fan.setter
    def fan(self, value: _FanValue) -> None:
        """The speed of the fan. Takes: one of off, auto, low, medium, high."""
    @property
    def led_strip(self) -> bool:
        """Whether the light strip is on. Takes: on or off. Later tablets take only 0 or 255
        for a colour."""
    @led_strip.setter
    def led_strip(self, value: bool) -> None:
        """Whether the light strip is on. Takes: on or off. Later tablets take only 0 or 255
        for a colour."""
    @property
    def led_color(self) -> tuple[int, int, int]:
        """The red, green and blue of the light strip. Takes: three values, each 0..255. Later
        tablets take only 0 or 255 for a colour."""
    @led_color.setter
    def led_color(self, value: _Three[SupportsIndex | Percent]) -> None:
        """The red, green and blue of the light strip. Takes: three values, each 0..255. Later
        tablets take only 0 or 255 for a colour."""
    @property
    def power_led(self) -> bool:
        """Whether the power light is on. Takes: on or off."""
    @power_led.setter
    def power_led(self, value: bool) -> None:
        """Whether the power light is on. Takes: on or off."""
    @property
    def navigation_bar(self) -> NavigationBar | Unknown:
        """Android's navigation bar. Takes: one of off, on, auto."""
    @navigation_bar.setter
    def navigation_bar(self, value: _NavigationBarValue) -> None:
        """Android's navigation bar. Takes: one of off, on, auto."""
    @property
    def hdmi_cec(self) -> HdmiCec | Unknown:
        """Control over HDMI. Takes: one of off, on, on_with_power_off."""
    @hdmi_cec.setter
    def hdmi_cec(self, value: _HdmiCecValue) -> None:
        """Control over HDMI. Takes: one of off, on, on_with_power_off."""
    @property
    def app_restart(self) -> bool:
        """Whether the custom app is kept running. Takes: on or off."""
    @app_restart.setter
    def app_restart(self, value: bool) -> None:
        """Whether the custom app is kept running. Takes: on or off."""
    @property
    def serial_routing(self) -> SerialRouting | Unknown:
        """Where control commands are taken from. Takes: one of rs232, lan, ops."""
    @serial_routing.setter
    def serial_routing(self, value: _SerialRoutingValue) -> None:
        """Where control commands are taken from. Takes: one of rs232, lan, ops."""
    @property
    def language(self) -> Language | Unknown:
        """The language of the menu. Takes: one of english, spanish, french, italian, latvian,
        lithuanian, dutch, norwegian, polish, portuguese, finnish, swedish, turkish,
        russian, arabic, simplified_chinese, traditional_chinese, japanese, czech, danish,
        german, estonian, greek."""
    @language.setter
    def language(self, value: _LanguageValue) -> None:
        """The language of the menu. Takes: one of english, spanish, french, italian, latvian,
        lithuanian, dutch, norwegian, polish, portuguese, finnish, swedish, turkish,
        russian, arabic, simplified_chinese, traditional_chinese, japanese, czech, danish,
        german, estonian, greek."""
    @property
    def auto_time(self) -> bool:
        """Whether the clock sets itself. Takes: on or off."""
    @auto_time.setter
    def auto_time(self, value: bool) -> None:
        """Whether the clock sets itself. Takes: on or off."""
    @property
    def time_zone(self) -> TimeZone | Unknown:
        """The time zone. Takes: one of Pacific/Midway, Pacific/Honolulu, America/Anchorage,
        America/Los_Angeles, America/Tijuana, America/Phoenix, America/Chihuahua,
        America/Denver, America/Costa_Rica, America/Chicago, America/Mexico_City,
        America/Regina, America/Bogota, America/New_York, America/Caracas, America/Barbados,
        America/Halifax, America/Manaus, America/Santiago, America/St_Johns,
        America/Sao_Paulo, America/Argentina/Buenos_Aires, America/Godthab,
        America/Montevideo, Atlantic/South_Georgia, Atlantic/Azores, Atlantic/Cape_Verde,
        Africa/Casablanca, Europe/London, Europe/Amsterdam, Europe/Belgrade,
        Europe/Brussels, Europe/Sarajevo, Africa/Windhoek, Africa/Brazzaville, Asia/Amman,
        Europe/Athens, Asia/Beirut, Africa/Cairo, Europe/Helsinki, Asia/Jerusalem,
        Africa/Harare, Europe/Minsk, Asia/Baghdad, Europe/Moscow, Asia/Kuwait,
        Africa/Nairobi, Asia/Tehran, Asia/Baku, Asia/Tbilisi, Asia/Yerevan, Asia/Dubai,
        Asia/Kabul, Asia/Karachi, Asia/Oral, Asia/Yekaterinburg, Asia/Calcutta,
        Asia/Colombo, Asia/Katmandu, Asia/Almaty, Asia/Rangoon, Asia/Krasnoyarsk,
        Asia/Bangkok, Asia/Jakarta, Asia/Shanghai, Asia/Hong_Kong, Asia/Irkutsk,
        Asia/Kuala_Lumpur, Australia/Perth, Asia/Taipei, Asia/Seoul, Asia/Tokyo,
        Asia/Yakutsk, Australia/Adelaide, Australia/Darwin, Australia/Brisbane,
        Australia/Hobart, Australia/Sydney, Asia/Vladivostok, Pacific/Guam, Asia/Magadan,
        Pacific/Majuro, Pacific/Auckland, Pacific/Fiji, Pacific/Tongatapu."""
    @time_zone.setter
    def time_zone(self, value: _TimeZoneValue) -> None:
        """The time zone. Takes: one of Pacific/Midway, Pacific/Honolulu, America/Anchorage,
        America/Los_Angeles, America/Tijuana, America/Phoenix, America/Chihuahua,
        America/Denver, America/Costa_Rica, America/Chicago, America/Mexico_City,
        America/Regina, America/Bogota, America/New_York, America/Caracas, America/Barbados,
        America/Halifax, America/Manaus, America/Santiago, America/St_Johns,
        America/Sao_Paulo, America/Argentina/Buenos_Aires, America/Godthab,
        America/Montevideo, Atlantic/South_Georgia, Atlantic/Azores, Atlantic/Cape_Verde,
        Africa/Casablanca, Europe/London, Europe/Amsterdam, Europe/Belgrade,
        Europe/Brussels, Europe/Sarajevo, Africa/Windhoek, Africa/Brazzaville, Asia/Amman,
        Europe/Athens, Asia/Beirut, Africa/Cairo, Europe/Helsinki, Asia/Jerusalem,
        Africa/Harare, Europe/Minsk, Asia/Baghdad, Europe/Moscow, Asia/Kuwait,
        Africa/Nairobi, Asia/Tehran, Asia/Baku, Asia/Tbilisi, Asia/Yerevan, Asia/Dubai,
        Asia/Kabul, Asia/Karachi, Asia/Oral, Asia/Yekaterinburg, Asia/Calcutta,
        Asia/Colombo, Asia/Katmandu, Asia/Almaty, Asia/Rangoon, Asia/Krasnoyarsk,
        Asia/Bangkok, Asia/Jakarta, Asia/Shanghai, Asia/Hong_Kong, Asia/Irkutsk,
        Asia/Kuala_Lumpur, Australia/Perth, Asia/Taipei, Asia/Seoul, Asia/Tokyo,
        Asia/Yakutsk, Australia/Adelaide, Australia/Darwin, Australia/Brisbane,
        Australia/Hobart, Australia/Sydney, Asia/Vladivostok, Pacific/Guam, Asia/Magadan,
        Pacific/Majuro, Pacific/Auckland, Pacific/Fiji, Pacific/Tongatapu."""
    @property
    def clock(self) -> datetime:
        """The display's own date and time. Takes: a date and time in 2000..2099 without a time
        zone, or now. It keeps no seconds, and can be set only while auto_time is off."""
    @clock.setter
    def clock(self, value: datetime | Literal["now"]) -> None:
        """The display's own date and time. Takes: a date and time in 2000..2099 without a time
        zone, or now. It keeps no seconds, and can be set only while auto_time is off."""
    @property
    def schedule_1(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @schedule_1.setter
    def schedule_1(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @property
    def schedule_2(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @schedule_2.setter
    def schedule_2(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @property
    def schedule_3(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @schedule_3.setter
    def schedule_3(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @property
    def schedule_4(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @schedule_4.setter
    def schedule_4(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @property
    def schedule_5(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @schedule_5.setter
    def schedule_5(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @property
    def schedule_6(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @schedule_6.setter
    def schedule_6(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @property
    def schedule_7(self) -> Schedule:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @schedule_7.setter
    def schedule_7(self, value: Schedule) -> None:
        """One of seven pages of the on/off timer. Takes: a schedule in whole minutes, with tag
        0..8 and a source of video, s_video, component, vga, hdmi2, dp2, usb2, card_dvi,
        dp1, ops, usb1, hdmi1, dvi, hdmi3, browser, smartcms, media_server,
        internal_storage, media_player, pdf_player, custom, hdmi4, vga2, vga3, whiteboard,
        cmnd_play_web, home, usb_c, kiosk, smart_info, tuner, google_cast, interact, usb_c2
        or none. Older models have no tag."""
    @property
    def panel_light(self) -> int:
        """How bright the display is, on any make. Here it is `brightness`. Takes: 0..100.
        Phoenix 2.0 models have other ranges, with signed hue and tone, which are not
        converted."""
    @panel_light.setter
    def panel_light(self, value: SupportsIndex | Percent) -> None:
        """How bright the display is, on any make. Here it is `brightness`. Takes: 0..100.
        Phoenix 2.0 models have other ranges, with signed hue and tone, which are not
        converted."""
    def set(
        self,
        *,
        verify: bool = ...,
        power: bool = ...,
        cold_start: _ColdStartValue = ...,
        power_save_mode: _PowerSaveModeValue = ...,
        standby_network: _StandbyNetworkValue = ...,
        eco_mode: bool = ...,
        wake_on_lan: bool = ...,
        smart_power: _SmartPowerValue = ...,
        off_timer: SupportsIndex | Percent = ...,
        switch_on_delay: _SwitchOnDelayValue = ...,
        presence_timeout: SupportsIndex | Percent = ...,
        ops_power: _OpsPowerValue = ...,
        source: _SourceValue = ...,
        boot_source: _BootSourceValue = ...,
        boot_tag: SupportsIndex | Percent = ...,
        source_detection: _SourceDetectionValue = ...,
        auto_source: bool = ...,
        failover: _FailoverValue = ...,
        pip_mode: _PipModeValue = ...,
        pip_position: _PipPositionValue = ...,
        pip_sources: _PipSourcesValue = ...,
        picture_mode: _PictureModeValue = ...,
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
        color_temperature_kelvin: SupportsIndex | Percent = ...,
        aspect: _AspectValue = ...,
        screen_mute: bool = ...,
        av_mute: bool = ...,
        freeze: bool = ...,
        test_pattern: _TestPatternValue = ...,
        auto_brightness: bool = ...,
        noise_reduction: _NoiseReductionValue = ...,
        motion_smoothing: _MotionSmoothingValue = ...,
        scan_mode: _ScanModeValue = ...,
        scan_conversion: _ScanConversionValue = ...,
        hdmi_range: _HdmiRangeValue = ...,
        pixel_shift: _PixelShiftValue = ...,
        color_calibration: _ColorCalibrationValue = ...,
        tiling: Tiling | None = ...,
        tiling_enabled: bool = ...,
        bezel_horizontal: SupportsIndex | Percent = ...,
        bezel_left: SupportsIndex | Percent = ...,
        bezel_right: SupportsIndex | Percent = ...,
        bezel_vertical: SupportsIndex | Percent = ...,
        bezel_top: SupportsIndex | Percent = ...,
        bezel_bottom: SupportsIndex | Percent = ...,
        osd_rotation: bool = ...,
        auto_rotate: bool = ...,
        osd_orientation: _OsdOrientationValue = ...,
        image_rotation: _ImageRotationValue = ...,
        volume_limits: _Three[SupportsIndex | Percent] = ...,
        line_out_limits: _Three[SupportsIndex | Percent] = ...,
        volume: SupportsIndex | Percent = ...,
        line_out_volume: SupportsIndex | Percent = ...,
        mute: bool = ...,
        treble: SupportsIndex | Percent = ...,
        bass: SupportsIndex | Percent = ...,
        speakers: bool = ...,
        audio_sync: bool = ...,
        remote_lock: _RemoteLockValue = ...,
        keypad_lock: _KeypadLockValue = ...,
        touch_lock: _TouchLockValue = ...,
        storage_lock: bool = ...,
        boot_logo: _BootLogoValue = ...,
        osd_timeout: SupportsIndex | Percent = ...,
        fan: _FanValue = ...,
        led_strip: bool = ...,
        led_color: _Three[SupportsIndex | Percent] = ...,
        power_led: bool = ...,
        navigation_bar: _NavigationBarValue = ...,
        hdmi_cec: _HdmiCecValue = ...,
        app_restart: bool = ...,
        serial_routing: _SerialRoutingValue = ...,
        language: _LanguageValue = ...,
        auto_time: bool = ...,
        time_zone: _TimeZoneValue = ...,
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
        """Press keys of the remote control, in order. key: one of back, 0, 1, 2, 3, 4, 5, 6,
        7, 8, 9, mute, info, volume_up, volume_down, forward, rewind, play, pause, stop,
        input, options, home, up, down, left, right, ok, red, green, yellow, blue, list,
        adjust, power_on, power_off, format."""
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
    def play(
        self,
        source: Source | Literal["browser", "media_player", "pdf_player"] | Unknown,
        tag: SupportsIndex | Percent,
    ) -> None:
        """Show a bookmark, playlist or file. source: one of browser, media_player, pdf_player.
        tag: 1..8."""
    def restart(self, target: _TargetValue = "android") -> None:
        """Restart the display, or a part of it. target: one of android, scaler."""
    def set_monitor_id(self, id: SupportsIndex | Percent) -> None:
        """Change the monitor ID. The display then no longer answers to this one. id: 1..255."""
    def set_group_id(self, group: SupportsIndex | Percent) -> None:
        """Change the group whose commands the display also obeys. group: 1..254."""
    def factory_reset(
        self, target: Subsystem | Literal["scaler", "android"] | Unknown = "scaler"
    ) -> None:
        """Return every setting to its factory value. target: one of scaler, android."""
