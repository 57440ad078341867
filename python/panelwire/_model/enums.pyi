# Generated from the tables in src/family by `make generate`. Do not edit.

from enum import StrEnum

__all__ = [
    "AntiBurnInMode",
    "Aspect",
    "ColdStart",
    "ColorTemperature",
    "Day",
    "DpVersion",
    "Gamma",
    "Key",
    "Language",
    "Lock",
    "LowBlue",
    "NoiseReduction",
    "Overdrive",
    "PictureMode",
    "PipMode",
    "PipPosition",
    "PipSize",
    "Source",
]

class Day(StrEnum):
    MON = "mon"
    TUE = "tue"
    WED = "wed"
    THU = "thu"
    FRI = "fri"
    SAT = "sat"
    SUN = "sun"

class ColdStart(StrEnum):
    OFF = "off"
    ON = "on"
    LAST = "last"

class Lock(StrEnum):
    UNLOCKED = "unlocked"
    LOCKED = "locked"
    ALL_BUT_POWER = "all_but_power"
    ALL_BUT_VOLUME = "all_but_volume"
    ALL_BUT_POWER_AND_VOLUME = "all_but_power_and_volume"
    PRIMARY = "primary"
    SECONDARY = "secondary"

class Source(StrEnum):
    VGA = "vga"
    DVI = "dvi"
    HDMI1 = "hdmi1"
    DP1 = "dp1"
    VIDEO = "video"
    S_VIDEO = "s_video"
    COMPONENT = "component"
    HDMI2 = "hdmi2"
    CARD_DVI = "card_dvi"
    OPS = "ops"
    USB1 = "usb1"
    NETWORK = "network"
    DP2 = "dp2"
    USB2 = "usb2"
    HDMI3 = "hdmi3"
    BROWSER = "browser"
    SMARTCMS = "smartcms"
    MEDIA_SERVER = "media_server"
    INTERNAL_STORAGE = "internal_storage"
    MEDIA_PLAYER = "media_player"
    PDF_PLAYER = "pdf_player"
    CUSTOM = "custom"
    ANDROID = "android"
    USB_C = "usb_c"
    FRONT_HDMI = "front_hdmi"
    FRONT_USB_C = "front_usb_c"
    HDMI4 = "hdmi4"

class DpVersion(StrEnum):
    V1_1 = "1.1"
    V1_2 = "1.2"

class PictureMode(StrEnum):
    STANDARD = "standard"
    TEXT = "text"
    CCTV = "cctv"
    SIGNAGE_GRAPHICS = "signage_graphics"
    ECO = "eco"
    SIGNAGE_VIDEO = "signage_video"
    BRIGHT = "bright"
    SOFT = "soft"
    CUSTOM = "custom"

class Aspect(StrEnum):
    RATIO_4_3 = "4:3"
    UNSCALED = "unscaled"
    WIDE = "wide"
    AUTO = "auto"
    RATIO_5_4 = "5:4"
    MOVIE = "movie"
    RATIO_16_9 = "16:9"
    CUSTOM = "custom"
    RATIO_21_9 = "21:9"
    DYNAMIC = "dynamic"

class Gamma(StrEnum):
    GAMMA_2_2 = "2.2"
    GAMMA_2_4 = "2.4"
    GAMMA_2_6 = "2.6"
    GAMMA_1_8 = "1.8"
    GAMMA_2_0 = "2.0"
    NATIVE = "native"
    S_CURVE = "s_curve"
    DICOM = "dicom"

class ColorTemperature(StrEnum):
    WARM = "warm"
    COOL = "cool"
    NEUTRAL = "neutral"
    USER = "user"
    NATIVE = "native"
    K9300 = "9300k"
    K7500 = "7500k"
    K10000 = "10000k"
    K6500 = "6500k"
    K5000 = "5000k"
    K4000 = "4000k"
    K3000 = "3000k"
    USER2 = "user2"

class LowBlue(StrEnum):
    OFF = "off"
    WEAK = "weak"
    MEDIUM = "medium"
    STRONG = "strong"
    STRONGEST = "strongest"

class Overdrive(StrEnum):
    OFF = "off"
    WEAK = "weak"
    MEDIUM = "medium"
    STRONG = "strong"

class NoiseReduction(StrEnum):
    OFF = "off"
    LOW = "low"
    MEDIUM = "medium"
    HIGH = "high"

class PipMode(StrEnum):
    OFF = "off"
    PIP = "pip"
    PBP2 = "pbp2"
    PBP3 = "pbp3"
    PBP4 = "pbp4"

class PipPosition(StrEnum):
    BOTTOM_LEFT = "bottom_left"
    TOP_LEFT = "top_left"
    TOP_RIGHT = "top_right"
    BOTTOM_RIGHT = "bottom_right"

class PipSize(StrEnum):
    SMALL = "small"
    MEDIUM = "medium"
    LARGE = "large"
    HUGE = "huge"

class Language(StrEnum):
    ENGLISH = "english"
    GERMAN = "german"
    SIMPLIFIED_CHINESE = "simplified_chinese"
    FRENCH = "french"
    ITALIAN = "italian"
    SPANISH = "spanish"
    RUSSIAN = "russian"
    POLISH = "polish"
    TURKISH = "turkish"
    TRADITIONAL_CHINESE = "traditional_chinese"
    JAPANESE = "japanese"
    PORTUGUESE = "portuguese"
    ARABIC = "arabic"
    DANISH = "danish"
    SWEDISH = "swedish"
    FINNISH = "finnish"
    NORWEGIAN = "norwegian"
    DUTCH = "dutch"

class AntiBurnInMode(StrEnum):
    OFF = "off"
    A = "a"
    B = "b"
    C = "c"

class Key(StrEnum):
    POWER = "power"
    MENU = "menu"
    INPUT = "input"
    MUTE = "mute"
    UP = "up"
    DOWN = "down"
    LEFT = "left"
    RIGHT = "right"
    OK = "ok"
    BACK = "back"
    FORMAT = "format"
    INFO = "info"
    DIGIT_0 = "0"
    DIGIT_1 = "1"
    DIGIT_2 = "2"
    DIGIT_3 = "3"
    DIGIT_4 = "4"
    DIGIT_5 = "5"
    DIGIT_6 = "6"
    DIGIT_7 = "7"
    DIGIT_8 = "8"
    DIGIT_9 = "9"
    VOLUME_UP = "volume_up"
    VOLUME_DOWN = "volume_down"
    RED = "red"
    GREEN = "green"
    YELLOW = "yellow"
    BLUE = "blue"
