# Generated from the code by `make generate`. Do not edit.

from enum import StrEnum

__all__ = [
    "AntiBurnInMode",
    "Aspect",
    "BootLogo",
    "ColdStart",
    "ColorCalibration",
    "ColorTemperature",
    "Day",
    "DpVersion",
    "Fan",
    "Gamma",
    "HardwareFault",
    "HdmiCec",
    "HdmiRange",
    "ImageRotation",
    "Key",
    "Language",
    "Launcher",
    "Lock",
    "LowBlue",
    "MotionSmoothing",
    "NavigationBar",
    "NoiseReduction",
    "OpsPower",
    "Orientation",
    "Overdrive",
    "PictureMode",
    "PipMode",
    "PipPosition",
    "PipSize",
    "PowerSaveMode",
    "ScanConversion",
    "SerialRouting",
    "SignalStandby",
    "SmartPower",
    "Source",
    "SourceDetection",
    "StandbyNetwork",
    "Subsystem",
    "TestPattern",
    "TimeZone",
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
    LOCKED_SILENT = "locked_silent"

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
    VGA2 = "vga2"
    VGA3 = "vga3"
    WHITEBOARD = "whiteboard"
    CMND_PLAY_WEB = "cmnd_play_web"
    HOME = "home"
    KIOSK = "kiosk"
    SMART_INFO = "smart_info"
    TUNER = "tuner"
    GOOGLE_CAST = "google_cast"
    INTERACT = "interact"
    USB_C2 = "usb_c2"
    LAST = "last"
    USB_PLAYLIST = "usb_playlist"
    USB_AUTOPLAY = "usb_autoplay"
    DP3 = "dp3"
    BNC = "bnc"
    MAGICINFO = "magicinfo"
    MAGICINFO_S = "magicinfo_s"
    HDBASET = "hdbaset"
    SCREEN_MIRRORING = "screen_mirroring"
    URL_LAUNCHER = "url_launcher"
    VIDEO2 = "video2"
    SCART = "scart"
    RF = "rf"
    OCM = "ocm"
    REMOTE_WORKSPACE = "remote_workspace"
    ALL = "all"
    COMPUTE_MODULE = "compute_module"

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
    SRGB = "srgb"
    VIVID = "vivid"
    NATURAL = "natural"
    VIDEO = "video"
    DYNAMIC = "dynamic"
    MOVIE = "movie"
    CALIBRATION = "calibration"
    SHOP_VIDEO = "shop_video"
    SHOP_TEXT = "shop_text"
    OFFICE_VIDEO = "office_video"
    OFFICE_TEXT = "office_text"
    STATION_VIDEO = "station_video"
    STATION_TEXT = "station_text"
    WALL_VIDEO = "wall_video"
    WALL_TEXT = "wall_text"
    OFF = "off"
    HDR_PLUS = "hdr_plus"
    ENTERTAIN = "entertain"
    INTERNET = "internet"
    ADVERTISEMENT = "advertisement"
    INFORMATION = "information"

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
    SCREEN_FIT = "screen_fit"
    ZOOM = "zoom"
    ZOOM1 = "zoom1"
    ZOOM2 = "zoom2"
    WIDE_FIT = "wide_fit"
    SMART_VIEW1 = "smart_view1"
    SMART_VIEW2 = "smart_view2"
    WIDE_ZOOM = "wide_zoom"
    ORIGINAL = "original"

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
    COOL2 = "cool2"
    WARM2 = "warm2"
    OFF = "off"
    CUSTOM = "custom"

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
    DEFAULT = "default"

class PipMode(StrEnum):
    OFF = "off"
    PIP = "pip"
    PBP2 = "pbp2"
    PBP3 = "pbp3"
    PBP4 = "pbp4"
    POP = "pop"
    QUICK_SWAP = "quick_swap"
    PBP3_1 = "pbp3_1"
    PBP3_2 = "pbp3_2"
    PBP4_1 = "pbp4_1"
    CUSTOM = "custom"

class PipPosition(StrEnum):
    BOTTOM_LEFT = "bottom_left"
    TOP_LEFT = "top_left"
    TOP_RIGHT = "top_right"
    BOTTOM_RIGHT = "bottom_right"
    CENTER = "center"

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
    LATVIAN = "latvian"
    LITHUANIAN = "lithuanian"
    CZECH = "czech"
    ESTONIAN = "estonian"
    GREEK = "greek"

class AntiBurnInMode(StrEnum):
    OFF = "off"
    A = "a"
    B = "b"
    C = "c"

class PowerSaveMode(StrEnum):
    OFF = "off"
    VIDEO = "video"
    RGB = "rgb"
    RGB_AND_VIDEO = "rgb_and_video"
    MODE1 = "mode1"
    MODE2 = "mode2"
    MODE3 = "mode3"
    MODE4 = "mode4"
    POWER_OFF = "power_off"
    KEEP_EDID = "keep_edid"
    SCREEN_OFF = "screen_off"
    SCREEN_OFF_ALWAYS = "screen_off_always"
    BACKLIGHT_ON = "backlight_on"
    NETWORK_READY = "network_ready"

class StandbyNetwork(StrEnum):
    OFF = "off"
    ON = "on"
    WOL = "wol"
    TCP = "tcp"

class SmartPower(StrEnum):
    OFF = "off"
    LOW = "low"
    MEDIUM = "medium"
    HIGH = "high"

class OpsPower(StrEnum):
    OFF = "off"
    ON = "on"
    AUTO = "auto"

class SourceDetection(StrEnum):
    OFF = "off"
    ALL = "all"
    PC = "pc"
    VIDEO = "video"
    FAILOVER = "failover"

class TestPattern(StrEnum):
    OFF = "off"
    WHITE = "white"
    RED = "red"
    GREEN = "green"
    BLUE = "blue"
    BLACK = "black"
    TOP_WHITE = "top_white"
    BOTTOM_WHITE = "bottom_white"
    RAMP = "ramp"
    WHITE12 = "white12"
    WHITE25 = "white25"
    WHITE65 = "white65"

class MotionSmoothing(StrEnum):
    OFF = "off"
    LOW = "low"
    MEDIUM = "medium"
    HIGH = "high"

class ScanConversion(StrEnum):
    PROGRESSIVE = "progressive"
    INTERLACED = "interlaced"

class HdmiRange(StrEnum):
    AUTO = "auto"
    LIMITED = "limited"
    FULL = "full"

class ColorCalibration(StrEnum):
    OFF = "off"
    LOCKED = "locked"
    ADJUSTABLE = "adjustable"

class Orientation(StrEnum):
    LANDSCAPE = "landscape"
    PORTRAIT = "portrait"
    LANDSCAPE_FLIPPED = "landscape_flipped"
    PORTRAIT_FLIPPED = "portrait_flipped"

class ImageRotation(StrEnum):
    OFF = "off"
    ON = "on"
    CLOCKWISE = "clockwise"
    COUNTERCLOCKWISE = "counterclockwise"
    LANDSCAPE_FLIPPED = "landscape_flipped"
    PORTRAIT_FLIPPED = "portrait_flipped"

class BootLogo(StrEnum):
    OFF = "off"
    ON = "on"
    USER = "user"

class Fan(StrEnum):
    OFF = "off"
    AUTO = "auto"
    LOW = "low"
    MEDIUM = "medium"
    HIGH = "high"

class NavigationBar(StrEnum):
    OFF = "off"
    ON = "on"
    AUTO = "auto"

class HdmiCec(StrEnum):
    OFF = "off"
    ON = "on"
    ON_WITH_POWER_OFF = "on_with_power_off"

class SerialRouting(StrEnum):
    RS232 = "rs232"
    LAN = "lan"
    OPS = "ops"

class TimeZone(StrEnum):
    PACIFIC_MIDWAY = "Pacific/Midway"
    PACIFIC_HONOLULU = "Pacific/Honolulu"
    AMERICA_ANCHORAGE = "America/Anchorage"
    AMERICA_LOS_ANGELES = "America/Los_Angeles"
    AMERICA_TIJUANA = "America/Tijuana"
    AMERICA_PHOENIX = "America/Phoenix"
    AMERICA_CHIHUAHUA = "America/Chihuahua"
    AMERICA_DENVER = "America/Denver"
    AMERICA_COSTA_RICA = "America/Costa_Rica"
    AMERICA_CHICAGO = "America/Chicago"
    AMERICA_MEXICO_CITY = "America/Mexico_City"
    AMERICA_REGINA = "America/Regina"
    AMERICA_BOGOTA = "America/Bogota"
    AMERICA_NEW_YORK = "America/New_York"
    AMERICA_CARACAS = "America/Caracas"
    AMERICA_BARBADOS = "America/Barbados"
    AMERICA_HALIFAX = "America/Halifax"
    AMERICA_MANAUS = "America/Manaus"
    AMERICA_SANTIAGO = "America/Santiago"
    AMERICA_ST_JOHNS = "America/St_Johns"
    AMERICA_SAO_PAULO = "America/Sao_Paulo"
    AMERICA_ARGENTINA_BUENOS_AIRES = "America/Argentina/Buenos_Aires"
    AMERICA_GODTHAB = "America/Godthab"
    AMERICA_MONTEVIDEO = "America/Montevideo"
    ATLANTIC_SOUTH_GEORGIA = "Atlantic/South_Georgia"
    ATLANTIC_AZORES = "Atlantic/Azores"
    ATLANTIC_CAPE_VERDE = "Atlantic/Cape_Verde"
    AFRICA_CASABLANCA = "Africa/Casablanca"
    EUROPE_LONDON = "Europe/London"
    EUROPE_AMSTERDAM = "Europe/Amsterdam"
    EUROPE_BELGRADE = "Europe/Belgrade"
    EUROPE_BRUSSELS = "Europe/Brussels"
    EUROPE_SARAJEVO = "Europe/Sarajevo"
    AFRICA_WINDHOEK = "Africa/Windhoek"
    AFRICA_BRAZZAVILLE = "Africa/Brazzaville"
    ASIA_AMMAN = "Asia/Amman"
    EUROPE_ATHENS = "Europe/Athens"
    ASIA_BEIRUT = "Asia/Beirut"
    AFRICA_CAIRO = "Africa/Cairo"
    EUROPE_HELSINKI = "Europe/Helsinki"
    ASIA_JERUSALEM = "Asia/Jerusalem"
    AFRICA_HARARE = "Africa/Harare"
    EUROPE_MINSK = "Europe/Minsk"
    ASIA_BAGHDAD = "Asia/Baghdad"
    EUROPE_MOSCOW = "Europe/Moscow"
    ASIA_KUWAIT = "Asia/Kuwait"
    AFRICA_NAIROBI = "Africa/Nairobi"
    ASIA_TEHRAN = "Asia/Tehran"
    ASIA_BAKU = "Asia/Baku"
    ASIA_TBILISI = "Asia/Tbilisi"
    ASIA_YEREVAN = "Asia/Yerevan"
    ASIA_DUBAI = "Asia/Dubai"
    ASIA_KABUL = "Asia/Kabul"
    ASIA_KARACHI = "Asia/Karachi"
    ASIA_ORAL = "Asia/Oral"
    ASIA_YEKATERINBURG = "Asia/Yekaterinburg"
    ASIA_CALCUTTA = "Asia/Calcutta"
    ASIA_COLOMBO = "Asia/Colombo"
    ASIA_KATMANDU = "Asia/Katmandu"
    ASIA_ALMATY = "Asia/Almaty"
    ASIA_RANGOON = "Asia/Rangoon"
    ASIA_KRASNOYARSK = "Asia/Krasnoyarsk"
    ASIA_BANGKOK = "Asia/Bangkok"
    ASIA_JAKARTA = "Asia/Jakarta"
    ASIA_SHANGHAI = "Asia/Shanghai"
    ASIA_HONG_KONG = "Asia/Hong_Kong"
    ASIA_IRKUTSK = "Asia/Irkutsk"
    ASIA_KUALA_LUMPUR = "Asia/Kuala_Lumpur"
    AUSTRALIA_PERTH = "Australia/Perth"
    ASIA_TAIPEI = "Asia/Taipei"
    ASIA_SEOUL = "Asia/Seoul"
    ASIA_TOKYO = "Asia/Tokyo"
    ASIA_YAKUTSK = "Asia/Yakutsk"
    AUSTRALIA_ADELAIDE = "Australia/Adelaide"
    AUSTRALIA_DARWIN = "Australia/Darwin"
    AUSTRALIA_BRISBANE = "Australia/Brisbane"
    AUSTRALIA_HOBART = "Australia/Hobart"
    AUSTRALIA_SYDNEY = "Australia/Sydney"
    ASIA_VLADIVOSTOK = "Asia/Vladivostok"
    PACIFIC_GUAM = "Pacific/Guam"
    ASIA_MAGADAN = "Asia/Magadan"
    PACIFIC_MAJURO = "Pacific/Majuro"
    PACIFIC_AUCKLAND = "Pacific/Auckland"
    PACIFIC_FIJI = "Pacific/Fiji"
    PACIFIC_TONGATAPU = "Pacific/Tongatapu"

class HardwareFault(StrEnum):
    LAMP = "lamp"
    TEMPERATURE = "temperature"
    LIGHT_SENSOR = "light_sensor"
    FAN = "fan"

class SignalStandby(StrEnum):
    OFF = "off"
    ON = "on"
    AUTO = "auto"

class Launcher(StrEnum):
    MAGICINFO = "magicinfo"
    URL_LAUNCHER = "url_launcher"
    WHITEBOARD = "whiteboard"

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
    FORWARD = "forward"
    REWIND = "rewind"
    PLAY = "play"
    PAUSE = "pause"
    STOP = "stop"
    OPTIONS = "options"
    HOME = "home"
    LIST = "list"
    ADJUST = "adjust"
    POWER_ON = "power_on"
    POWER_OFF = "power_off"
    EXIT = "exit"

class Subsystem(StrEnum):
    ANDROID = "android"
    SCALER = "scaler"
    ALL = "all"
    PICTURE = "picture"
    SOUND = "sound"
    SETUP = "setup"
