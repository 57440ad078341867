# Generated from the code by `make generate`. Do not edit.

from collections.abc import Coroutine
from datetime import datetime
from typing import Any, Literal, SupportsIndex, TypeAlias, TypedDict, TypeVar

from .._model.enums import (
    AntiBurnInMode,
    Aspect,
    BootLogo,
    ColdStart,
    ColorCalibration,
    ColorTemperature,
    DpVersion,
    Fan,
    Gamma,
    HdmiCec,
    HdmiRange,
    ImageRotation,
    Language,
    Launcher,
    Lock,
    LowBlue,
    MotionSmoothing,
    NavigationBar,
    NoiseReduction,
    OpsPower,
    Orientation,
    Overdrive,
    PictureMode,
    PipMode,
    PipPosition,
    PipSize,
    PowerSaveMode,
    ScanConversion,
    SerialRouting,
    SignalStandby,
    SmartPower,
    Source,
    SourceDetection,
    StandbyNetwork,
    TestPattern,
    TimeZone,
)
from .._model.values import Percent, Schedule, Tiling, Unknown
from .base import BaseDisplay

_T = TypeVar("_T")
_Three: TypeAlias = tuple[_T, _T, _T]
_PowerValue: TypeAlias = bool
_ColdStartValue: TypeAlias = ColdStart | Unknown | Literal["off", "on", "last"]
_PowerSavingValue: TypeAlias = bool
_RemoteLockValue: TypeAlias = (
    Lock
    | Unknown
    | Literal[
        "unlocked",
        "locked",
        "all_but_power",
        "all_but_volume",
        "all_but_power_and_volume",
        "primary",
        "secondary",
    ]
)
_KeypadLockValue: TypeAlias = (
    Lock
    | Unknown
    | Literal["unlocked", "locked", "all_but_power", "all_but_volume", "all_but_power_and_volume"]
)
_SourceValue: TypeAlias = (
    Source
    | Unknown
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
        "video",
        "s_video",
        "component",
        "hdmi2",
        "card_dvi",
        "ops",
        "usb1",
        "network",
        "usb",
        "HDMI 2",
        "USB 1",
        "HDMI2",
        "USB1",
        "hdmi3",
        "android",
        "usb_c",
        "front_hdmi",
        "front_usb_c",
        "HDMI 3",
        "HDMI3",
        "dp2",
        "displayport2",
        "DP 2",
        "DP2",
        "usb2",
        "browser",
        "smartcms",
        "media_server",
        "internal_storage",
        "media_player",
        "pdf_player",
        "custom",
        "hdmi4",
        "USB 2",
        "HDMI 4",
        "USB2",
        "HDMI4",
        "vga2",
        "vga3",
        "whiteboard",
        "cmnd_play_web",
        "home",
        "kiosk",
        "smart_info",
        "tuner",
        "google_cast",
        "interact",
        "usb_c2",
        "dp3",
        "bnc",
        "magicinfo",
        "magicinfo_s",
        "hdbaset",
        "screen_mirroring",
        "url_launcher",
        "video2",
        "scart",
        "rf",
        "ocm",
        "remote_workspace",
        "DP 3",
        "DP3",
        "compute_module",
    ]
)
_AutoSourceValue: TypeAlias = bool
_DpVersionValue: TypeAlias = DpVersion | Unknown | Literal["1.1", "1.2"]
_PictureModeValue: TypeAlias = (
    PictureMode
    | Unknown
    | Literal[
        "standard",
        "text",
        "cctv",
        "signage_graphics",
        "eco",
        "signage_video",
        "bright",
        "soft",
        "custom",
        "srgb",
        "vivid",
        "natural",
        "video",
        "dynamic",
        "movie",
        "calibration",
        "shop_video",
        "shop_text",
        "office_video",
        "office_text",
        "station_video",
        "station_text",
        "wall_video",
        "wall_text",
        "off",
        "hdr_plus",
        "entertain",
        "internet",
        "advertisement",
        "information",
    ]
)
_AspectValue: TypeAlias = (
    Aspect
    | Unknown
    | Literal[
        "4:3",
        "unscaled",
        "wide",
        "auto",
        "5:4",
        "16:9",
        "movie",
        "custom",
        "21:9",
        "dynamic",
        "screen_fit",
        "zoom",
        "zoom1",
        "zoom2",
        "wide_fit",
        "smart_view1",
        "smart_view2",
        "wide_zoom",
        "original",
    ]
)
_BacklightValue: TypeAlias = SupportsIndex | Percent
_BrightnessValue: TypeAlias = SupportsIndex | Percent
_ContrastValue: TypeAlias = SupportsIndex | Percent
_BlackLevelValue: TypeAlias = SupportsIndex | Percent
_SharpnessValue: TypeAlias = SupportsIndex | Percent
_HueValue: TypeAlias = SupportsIndex | Percent
_SaturationValue: TypeAlias = SupportsIndex | Percent
_SuperResolutionValue: TypeAlias = SupportsIndex | Percent
_GammaValue: TypeAlias = (
    Gamma | Unknown | Literal["2.2", "2.4", "2.6", "1.8", "2.0", "native", "s_curve", "dicom"]
)
_ColorTemperatureValue: TypeAlias = (
    ColorTemperature
    | Unknown
    | Literal[
        "warm",
        "cool",
        "neutral",
        "user",
        "native",
        "9300k",
        "7500k",
        "10000k",
        "6500k",
        "5000k",
        "4000k",
        "3000k",
        "user2",
        "cool2",
        "warm2",
        "off",
        "custom",
    ]
)
_ColorGainValue: TypeAlias = _Three[SupportsIndex | Percent]
_DynamicContrastValue: TypeAlias = bool
_AutoBrightnessValue: TypeAlias = bool
_DynamicLuminanceValue: TypeAlias = bool
_LowBlueValue: TypeAlias = (
    LowBlue | Unknown | Literal["off", "weak", "medium", "strong", "strongest"]
)
_OverdriveValue: TypeAlias = Overdrive | Unknown | Literal["off", "weak", "medium", "strong"]
_NoiseReductionValue: TypeAlias = (
    NoiseReduction | Unknown | Literal["off", "low", "medium", "high", "default"]
)
_PipModeValue: TypeAlias = (
    PipMode
    | Unknown
    | Literal[
        "off",
        "pip",
        "pbp2",
        "pbp3",
        "pbp4",
        "pop",
        "quick_swap",
        "pbp3_1",
        "pbp3_2",
        "pbp4_1",
        "custom",
    ]
)
_PipPositionValue: TypeAlias = (
    PipPosition
    | Unknown
    | Literal["bottom_left", "top_left", "top_right", "bottom_right", "center"]
)
_PipSizeValue: TypeAlias = PipSize | Unknown | Literal["small", "medium", "large", "huge"]
_PipSourcesValue: TypeAlias = (
    _Three[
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
    | list[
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
_VolumeValue: TypeAlias = SupportsIndex | Percent
_MuteValue: TypeAlias = bool
_AntiBurnInValue: TypeAlias = bool
_AntiBurnInHoursValue: TypeAlias = SupportsIndex | Unknown
_ClockValue: TypeAlias = datetime | Literal["now"]
_PanelLightValue: TypeAlias = SupportsIndex | Percent
_LanguageValue: TypeAlias = (
    Language
    | Unknown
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
        "latvian",
        "lithuanian",
        "czech",
        "estonian",
        "greek",
    ]
)
_TilingValue: TypeAlias = Tiling | None
_TilingEnabledValue: TypeAlias = bool
_TrebleValue: TypeAlias = SupportsIndex | Percent
_BassValue: TypeAlias = SupportsIndex | Percent
_AntiBurnInModeValue: TypeAlias = AntiBurnInMode | Unknown | Literal["off", "a", "b", "c"]
_Schedule1Value: TypeAlias = Schedule
_Schedule2Value: TypeAlias = Schedule
_Schedule3Value: TypeAlias = Schedule
_Schedule4Value: TypeAlias = Schedule
_Schedule5Value: TypeAlias = Schedule
_Schedule6Value: TypeAlias = Schedule
_Schedule7Value: TypeAlias = Schedule
_ScreenMuteValue: TypeAlias = bool
_ColorOffsetValue: TypeAlias = _Three[SupportsIndex | Percent]
_LineOutVolumeValue: TypeAlias = SupportsIndex | Percent
_PixelShiftValue: TypeAlias = SupportsIndex | Percent | Literal["auto"]
_PowerSaveModeValue: TypeAlias = (
    PowerSaveMode
    | Unknown
    | Literal[
        "off",
        "video",
        "rgb",
        "rgb_and_video",
        "mode1",
        "mode2",
        "mode3",
        "mode4",
        "power_off",
        "keep_edid",
        "screen_off",
        "screen_off_always",
        "backlight_on",
        "network_ready",
    ]
)
_StandbyNetworkValue: TypeAlias = StandbyNetwork | Unknown | Literal["off", "on", "wol", "tcp"]
_EcoModeValue: TypeAlias = bool
_WakeOnLanValue: TypeAlias = bool
_SmartPowerValue: TypeAlias = SmartPower | Unknown | Literal["off", "low", "medium", "high"]
_OffTimerValue: TypeAlias = SupportsIndex | Percent | Unknown
_SwitchOnDelayValue: TypeAlias = SupportsIndex | Percent | Literal["auto"]
_PresenceTimeoutValue: TypeAlias = SupportsIndex | Percent
_OpsPowerValue: TypeAlias = OpsPower | Unknown | Literal["off", "on", "auto"]
_BootSourceValue: TypeAlias = (
    Source
    | Unknown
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
)
_BootTagValue: TypeAlias = SupportsIndex | Percent
_SourceDetectionValue: TypeAlias = (
    SourceDetection | Unknown | Literal["off", "all", "pc", "video", "failover"]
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
    | list[
        Source
        | Literal[
            "all",
            "hdmi1",
            "hdmi2",
            "hdmi3",
            "hdmi4",
            "dp1",
            "dp2",
            "dp3",
            "vga",
            "dvi",
            "video",
            "s_video",
            "component",
            "bnc",
            "magicinfo",
            "magicinfo_s",
            "ops",
            "hdbaset",
            "screen_mirroring",
            "internal_storage",
            "url_launcher",
            "browser",
            "tuner",
            "video2",
            "scart",
            "rf",
            "whiteboard",
            "ocm",
            "remote_workspace",
            "hdmi",
            "dp",
            "displayport",
            "displayport1",
            "displayport2",
            "HDMI 1",
            "HDMI 2",
            "HDMI 3",
            "HDMI 4",
            "DP 1",
            "DP 2",
            "DP 3",
            "HDMI1",
            "HDMI2",
            "HDMI3",
            "HDMI4",
            "DP1",
            "DP2",
            "DP3",
            "VGA",
            "DVI",
        ]
        | Unknown
    ]
    | tuple[
        Source
        | Literal[
            "all",
            "hdmi1",
            "hdmi2",
            "hdmi3",
            "hdmi4",
            "dp1",
            "dp2",
            "dp3",
            "vga",
            "dvi",
            "video",
            "s_video",
            "component",
            "bnc",
            "magicinfo",
            "magicinfo_s",
            "ops",
            "hdbaset",
            "screen_mirroring",
            "internal_storage",
            "url_launcher",
            "browser",
            "tuner",
            "video2",
            "scart",
            "rf",
            "whiteboard",
            "ocm",
            "remote_workspace",
            "hdmi",
            "dp",
            "displayport",
            "displayport1",
            "displayport2",
            "HDMI 1",
            "HDMI 2",
            "HDMI 3",
            "HDMI 4",
            "DP 1",
            "DP 2",
            "DP 3",
            "HDMI1",
            "HDMI2",
            "HDMI3",
            "HDMI4",
            "DP1",
            "DP2",
            "DP3",
            "VGA",
            "DVI",
        ]
        | Unknown,
        ...,
    ]
)
_ColorTemperatureKelvinValue: TypeAlias = SupportsIndex | Percent | Unknown
_AvMuteValue: TypeAlias = bool
_FreezeValue: TypeAlias = bool
_TestPatternValue: TypeAlias = (
    TestPattern
    | Unknown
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
)
_MotionSmoothingValue: TypeAlias = (
    MotionSmoothing | Unknown | Literal["off", "low", "medium", "high"]
)
_ScanModeValue: TypeAlias = SupportsIndex | Percent | Literal["overscan", "underscan", "off"]
_ScanConversionValue: TypeAlias = ScanConversion | Unknown | Literal["progressive", "interlaced"]
_HdmiRangeValue: TypeAlias = HdmiRange | Unknown | Literal["auto", "limited", "full"]
_ColorCalibrationValue: TypeAlias = (
    ColorCalibration | Unknown | Literal["off", "locked", "adjustable"]
)
_BezelHorizontalValue: TypeAlias = SupportsIndex | Percent
_BezelLeftValue: TypeAlias = SupportsIndex | Percent
_BezelRightValue: TypeAlias = SupportsIndex | Percent
_BezelVerticalValue: TypeAlias = SupportsIndex | Percent
_BezelTopValue: TypeAlias = SupportsIndex | Percent
_BezelBottomValue: TypeAlias = SupportsIndex | Percent
_OsdRotationValue: TypeAlias = bool
_AutoRotateValue: TypeAlias = bool
_OsdOrientationValue: TypeAlias = (
    Orientation
    | Unknown
    | Literal["landscape", "portrait", "landscape_flipped", "portrait_flipped"]
)
_ImageRotationValue: TypeAlias = (
    ImageRotation
    | Unknown
    | Literal["off", "on", "clockwise", "counterclockwise", "landscape_flipped", "portrait_flipped"]
)
_VolumeLimitsValue: TypeAlias = _Three[SupportsIndex | Percent]
_LineOutLimitsValue: TypeAlias = _Three[SupportsIndex | Percent]
_SpeakersValue: TypeAlias = bool
_AudioSyncValue: TypeAlias = bool
_TouchLockValue: TypeAlias = Lock | Unknown | Literal["unlocked", "locked", "locked_silent"]
_StorageLockValue: TypeAlias = bool
_BootLogoValue: TypeAlias = BootLogo | Unknown | Literal["off", "on", "user"]
_OsdTimeoutValue: TypeAlias = SupportsIndex | Percent
_FanValue: TypeAlias = Fan | Unknown | Literal["off", "auto", "low", "medium", "high"]
_LedStripValue: TypeAlias = bool
_LedColorValue: TypeAlias = _Three[SupportsIndex | Percent]
_PowerLedValue: TypeAlias = bool
_NavigationBarValue: TypeAlias = NavigationBar | Unknown | Literal["off", "on", "auto"]
_HdmiCecValue: TypeAlias = HdmiCec | Unknown | Literal["off", "on", "on_with_power_off"]
_AppRestartValue: TypeAlias = bool
_SerialRoutingValue: TypeAlias = SerialRouting | Unknown | Literal["rs232", "lan", "ops"]
_AutoTimeValue: TypeAlias = bool
_TimeZoneValue: TypeAlias = (
    TimeZone
    | Unknown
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
)
_NoSignalTimeoutValue: TypeAlias = SupportsIndex | Unknown
_SignalStandbyValue: TypeAlias = SignalStandby | Unknown | Literal["off", "on", "auto"]
_LauncherValue: TypeAlias = Launcher | Unknown | Literal["magicinfo", "url_launcher", "whiteboard"]
_LauncherUrlValue: TypeAlias = str
_FailoverRecoveryValue: TypeAlias = bool
_OsdValue: TypeAlias = bool
_MagicinfoServerValue: TypeAlias = str
_SafetyLockValue: TypeAlias = bool

class Values(TypedDict, total=False):
    power: _PowerValue
    cold_start: _ColdStartValue
    power_saving: _PowerSavingValue
    remote_lock: _RemoteLockValue
    keypad_lock: _KeypadLockValue
    source: _SourceValue
    auto_source: _AutoSourceValue
    dp_version: _DpVersionValue
    picture_mode: _PictureModeValue
    aspect: _AspectValue
    backlight: _BacklightValue
    brightness: _BrightnessValue
    contrast: _ContrastValue
    black_level: _BlackLevelValue
    sharpness: _SharpnessValue
    hue: _HueValue
    saturation: _SaturationValue
    super_resolution: _SuperResolutionValue
    gamma: _GammaValue
    color_temperature: _ColorTemperatureValue
    color_gain: _ColorGainValue
    dynamic_contrast: _DynamicContrastValue
    auto_brightness: _AutoBrightnessValue
    dynamic_luminance: _DynamicLuminanceValue
    low_blue: _LowBlueValue
    overdrive: _OverdriveValue
    noise_reduction: _NoiseReductionValue
    pip_mode: _PipModeValue
    pip_position: _PipPositionValue
    pip_size: _PipSizeValue
    pip_sources: _PipSourcesValue
    volume: _VolumeValue
    mute: _MuteValue
    anti_burn_in: _AntiBurnInValue
    anti_burn_in_hours: _AntiBurnInHoursValue
    clock: _ClockValue
    panel_light: _PanelLightValue
    language: _LanguageValue
    tiling: _TilingValue
    tiling_enabled: _TilingEnabledValue
    treble: _TrebleValue
    bass: _BassValue
    anti_burn_in_mode: _AntiBurnInModeValue
    schedule_1: _Schedule1Value
    schedule_2: _Schedule2Value
    schedule_3: _Schedule3Value
    schedule_4: _Schedule4Value
    schedule_5: _Schedule5Value
    schedule_6: _Schedule6Value
    schedule_7: _Schedule7Value
    screen_mute: _ScreenMuteValue
    color_offset: _ColorOffsetValue
    line_out_volume: _LineOutVolumeValue
    pixel_shift: _PixelShiftValue
    power_save_mode: _PowerSaveModeValue
    standby_network: _StandbyNetworkValue
    eco_mode: _EcoModeValue
    wake_on_lan: _WakeOnLanValue
    smart_power: _SmartPowerValue
    off_timer: _OffTimerValue
    switch_on_delay: _SwitchOnDelayValue
    presence_timeout: _PresenceTimeoutValue
    ops_power: _OpsPowerValue
    boot_source: _BootSourceValue
    boot_tag: _BootTagValue
    source_detection: _SourceDetectionValue
    failover: _FailoverValue
    color_temperature_kelvin: _ColorTemperatureKelvinValue
    av_mute: _AvMuteValue
    freeze: _FreezeValue
    test_pattern: _TestPatternValue
    motion_smoothing: _MotionSmoothingValue
    scan_mode: _ScanModeValue
    scan_conversion: _ScanConversionValue
    hdmi_range: _HdmiRangeValue
    color_calibration: _ColorCalibrationValue
    bezel_horizontal: _BezelHorizontalValue
    bezel_left: _BezelLeftValue
    bezel_right: _BezelRightValue
    bezel_vertical: _BezelVerticalValue
    bezel_top: _BezelTopValue
    bezel_bottom: _BezelBottomValue
    osd_rotation: _OsdRotationValue
    auto_rotate: _AutoRotateValue
    osd_orientation: _OsdOrientationValue
    image_rotation: _ImageRotationValue
    volume_limits: _VolumeLimitsValue
    line_out_limits: _LineOutLimitsValue
    speakers: _SpeakersValue
    audio_sync: _AudioSyncValue
    touch_lock: _TouchLockValue
    storage_lock: _StorageLockValue
    boot_logo: _BootLogoValue
    osd_timeout: _OsdTimeoutValue
    fan: _FanValue
    led_strip: _LedStripValue
    led_color: _LedColorValue
    power_led: _PowerLedValue
    navigation_bar: _NavigationBarValue
    hdmi_cec: _HdmiCecValue
    app_restart: _AppRestartValue
    serial_routing: _SerialRoutingValue
    auto_time: _AutoTimeValue
    time_zone: _TimeZoneValue
    no_signal_timeout: _NoSignalTimeoutValue
    signal_standby: _SignalStandbyValue
    launcher: _LauncherValue
    launcher_url: _LauncherUrlValue
    failover_recovery: _FailoverRecoveryValue
    osd: _OsdValue
    magicinfo_server: _MagicinfoServerValue
    safety_lock: _SafetyLockValue

class Common(BaseDisplay):
    @property
    def power(self) -> bool:
        """On, or in standby."""
    @power.setter
    def power(self, value: _PowerValue) -> None:
        """On, or in standby."""
    @property
    def model(self) -> str:
        """The model name."""
    @property
    def remote_lock(self) -> Lock | Unknown | None:
        """Which keys of the remote control are locked."""
    @remote_lock.setter
    def remote_lock(self, value: _RemoteLockValue) -> None:
        """Which keys of the remote control are locked."""
    @property
    def source(self) -> Source | Unknown | None:
        """The input on show."""
    @source.setter
    def source(self, value: _SourceValue) -> None:
        """The input on show."""
    @property
    def aspect(self) -> Aspect | Unknown | None:
        """How the picture is fitted to the panel."""
    @aspect.setter
    def aspect(self, value: _AspectValue) -> None:
        """How the picture is fitted to the panel."""
    @property
    def brightness(self) -> int | None:
        """The picture's brightness."""
    @brightness.setter
    def brightness(self, value: _BrightnessValue) -> None:
        """The picture's brightness."""
    @property
    def contrast(self) -> int | None:
        """The picture's contrast."""
    @contrast.setter
    def contrast(self, value: _ContrastValue) -> None:
        """The picture's contrast."""
    @property
    def volume(self) -> int | None:
        """The volume."""
    @volume.setter
    def volume(self, value: _VolumeValue) -> None:
        """The volume."""
    @property
    def panel_light(self) -> int | None:
        """How bright the display is, on any make."""
    @panel_light.setter
    def panel_light(self, value: _PanelLightValue) -> None:
        """How bright the display is, on any make."""

class AsyncCommon(BaseDisplay):
    @property
    def power(self) -> Coroutine[Any, Any, bool]:
        """On, or in standby."""
    @property
    def model(self) -> Coroutine[Any, Any, str]:
        """The model name."""
    @property
    def remote_lock(self) -> Coroutine[Any, Any, Lock | Unknown | None]:
        """Which keys of the remote control are locked."""
    @property
    def source(self) -> Coroutine[Any, Any, Source | Unknown | None]:
        """The input on show."""
    @property
    def aspect(self) -> Coroutine[Any, Any, Aspect | Unknown | None]:
        """How the picture is fitted to the panel."""
    @property
    def brightness(self) -> Coroutine[Any, Any, int | None]:
        """The picture's brightness."""
    @property
    def contrast(self) -> Coroutine[Any, Any, int | None]:
        """The picture's contrast."""
    @property
    def volume(self) -> Coroutine[Any, Any, int | None]:
        """The volume."""
    @property
    def panel_light(self) -> Coroutine[Any, Any, int | None]:
        """How bright the display is, on any make."""
