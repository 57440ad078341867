"""NEC's own SDK and lg-rs232-tv against our simulators, and our client against what they see.

Their codes are looked up by their own names, so a wrong code in one of our tables shows here.
"""

import asyncio
import sys
from contextlib import closing, contextmanager
from datetime import datetime

import pytest
from nec_pd_sdk import constants as nec
from nec_pd_sdk import opcode_decoding
from nec_pd_sdk.nec_pd_sdk import NECPD

from panelwire import LG, NEC, Simulator, Tiling

if HAS_LG := sys.version_info >= (3, 12):
    import lg_rs232_tv as lg

opcode_decoding.load_opcode_dict()
needs_lg = pytest.mark.skipif(not HAS_LG, reason="lg-rs232-tv needs Python 3.12")

NEC_ID, LG_ID = 100, 26
"""NEC's last ID, and one of LG's that has a letter in hex."""


class Sdk:
    """NEC's SDK raises nothing for a refusal, and does not see what a reply is to. This does."""

    def __init__(self, sim):
        host, port = sim.address.split(":")
        self.pd = NECPD.from_ip_address(host, int(port))
        self.pd.helper_set_destination_monitor_id(NEC_ID)

    def close(self):
        self.pd.close()

    def get(self, code):
        reply = self.pd.command_get_parameter(code)
        assert (reply.result, reply.opcode) == (0, code)
        names = opcode_decoding.opcode_values_to_name_dict.get(code, {})
        return names.get(reply.current_value, reply.current_value)

    def set(self, code, value):
        if isinstance(value, str):
            value = opcode_decoding.opcode_nice_value_name_to_value(code, value)
        reply = self.pd.command_set_parameter(code, value)
        assert (reply.result, reply.opcode, reply.current_value) == (0, code, value)


@contextmanager
def an_nec():
    with (
        Simulator("nec", [NEC_ID]) as sim,
        closing(Sdk(sim)) as sdk,
        NEC(sim.address, NEC_ID) as display,
    ):
        yield sim, sdk, display


def levels(*values):
    return {value: value for value in values}


# Our setting, their code, and each of our values with theirs.
NEC_SETTINGS = [
    ("volume", nec.OPCODE_AUDIO__AUDIO_VOLUME, levels(0, 37, 100)),
    ("backlight", nec.OPCODE_PICTURE__BRIGHTNESS, levels(0, 37, 100)),
    ("brightness", nec.OPCODE_PICTURE__BLACK_LEVEL, levels(0, 37, 100)),
    ("contrast", nec.OPCODE_PICTURE__CONTRAST, levels(0, 37, 100)),
    ("sharpness", nec.OPCODE_PICTURE__SHARPNESS, levels(0, 37, 100)),
    ("saturation", nec.OPCODE_PICTURE__COLOR__COLOR, levels(0, 37, 100)),
    ("color_temperature_kelvin", nec.OPCODE_PICTURE__COLOR__COLOR_TEMP, {
        2600: 0, 6500: 39, 10_000: 74,
    }),
    ("mute", nec.OPCODE_AUDIO__MUTE, {True: "Mute", False: "Unmute"}),
    ("screen_mute", nec.OPCODE_SCREEN_MUTE, {True: "On", False: "Off"}),
    ("tiling_enabled", nec.OPCODE_TILE_MATRIX__TILE_MATRIX_MODE, {
        True: "Enable (On)", False: "Disable (Off) and display frame",
    }),
    ("remote_lock", nec.OPCODE_IR_CONTROL, {
        "locked": "Lock (Off)", "primary": "Primary", "secondary": "Secondary",
        "unlocked": "Normal",
    }),
    ("gamma", nec.OPCODE_PICTURE__GAMMA, {
        "2.2": "2.2", "2.4": "2.4", "dicom": "DICOM Sim", "s_curve": "S Curve", "native": "Native",
    }),
    ("aspect", nec.OPCODE_ADJUST__ASPECT__ASPECT, {
        "wide": "Full", "16:9": "Wide", "zoom": "Zoom", "dynamic": "Dynamic", "unscaled": "1:1",
        "auto": "Auto", "original": "Normal",
    }),
    ("source", nec.OPCODE_INPUT, {
        "hdmi2": "HDMI2", "hdmi3": "HDMI3", "hdmi4": "HDMI4", "dp1": "DisplayPort",
        "dp2": "DisplayPort2", "dp3": "DisplayPort3", "usb_c": "USB-C", "vga": "VGA",
        "bnc": "RGB/HV", "dvi": "DVI", "video": "Video1", "s_video": "S-Video", "tuner": "TV",
        "component": "DVD/HD1", "ops": "Option", "media_player": "Media Player",
        "compute_module": "Compute Module", "hdmi1": "HDMI",
    }),
]  # fmt: skip
NEC_GAINS = [
    nec.OPCODE_PICTURE__COLOR__GAIN__RED_GAIN,
    nec.OPCODE_PICTURE__COLOR__GAIN__GREEN_GAIN,
    nec.OPCODE_PICTURE__COLOR__GAIN__BLUE_GAIN,
]
NEC_WALL = [
    nec.OPCODE_TILE_MATRIX__TILE_MATRIX_H_MONITORS,
    nec.OPCODE_TILE_MATRIX__TILE_MATRIX_V_MONITORS,
    nec.OPCODE_TILE_MATRIX__TILE_MATRIX_POSITION,
    nec.OPCODE_TILE_MATRIX__TILE_MATRIX_TILE_COMP,
    nec.OPCODE_TILE_MATRIX__TILE_MATRIX_MODE,
]
DIGITS = "0123456789"


def each(settings):
    return pytest.mark.parametrize("setting", settings, ids=lambda setting: setting[0])


@each(NEC_SETTINGS)
def test_we_read_what_necs_sdk_writes(setting):
    name, code, values = setting
    with an_nec() as (_, sdk, display):
        for ours, theirs in values.items():
            sdk.set(code, theirs)
            assert getattr(display, name) == ours


@each(NEC_SETTINGS)
def test_necs_sdk_reads_what_we_write(setting):
    name, code, values = setting
    with an_nec() as (_, sdk, display):
        for ours, theirs in values.items():
            setattr(display, name, ours)
            assert sdk.get(code) == theirs


@pytest.mark.parametrize(
    ("name", "codes", "ours", "theirs"),
    [
        ("color_gain", NEC_GAINS, (1, 128, 254), [1, 128, 254]),
        ("tiling", NEC_WALL, Tiling(3, 2, 4, True), [3, 2, 4, "Enable (On)", "Enable (On)"]),
        ("tiling", NEC_WALL, Tiling(9, 10, 90, False), [9, 10, 90, "Disable (Off)", "Enable (On)"]),
    ],
)
def test_necs_sdk_agrees_on_each_part(name, codes, ours, theirs):
    with an_nec() as (_, sdk, display):
        for code, value in zip(codes, theirs, strict=True):
            sdk.set(code, value)
        assert getattr(display, name) == ours
    with an_nec() as (_, sdk, display):
        setattr(display, name, ours)
        assert [sdk.get(code) for code in codes] == theirs


def test_necs_sdk_agrees_on_power():
    states = {False: nec.PD_POWER_STATES["Off"], True: nec.PD_POWER_STATES["On"]}
    with an_nec() as (_, sdk, display):
        for ours, theirs in states.items():
            assert sdk.pd.command_power_status_set(theirs) == theirs
            assert display.power is ours
        for ours, theirs in states.items():
            display.power = ours
            assert sdk.pd.command_power_status_read() == theirs


def test_necs_sdk_agrees_on_the_clock():
    theirs, sunday = datetime(2031, 12, 30, 23, 58), datetime(2027, 2, 14, 9, 5)
    with an_nec() as (_, sdk, display):
        assert sdk.pd.helper_date_and_time_write(theirs).status == 0
        assert display.clock == theirs
        display.clock = sunday
        assert sdk.pd.helper_date_and_time_read() == (sunday, 0)
        assert sdk.pd.command_date_and_time_read().weekday == 0


def test_necs_sdk_agrees_on_the_readings():
    with an_nec() as (sim, sdk, display):
        assert sdk.pd.command_model_name_read() == display.model == "M551"
        assert sdk.pd.command_firmware_version_read(0) == display.firmware == "R1.000AA"
        sim.set(serial_number="7Z001234NB")
        assert sdk.pd.command_serial_number_read() == display.serial_number == "7Z001234NB"
        assert sdk.pd.helper_get_power_on_hours() == display.operating_hours == 1200
        assert sdk.pd.helper_get_temperature_sensor_values()[0] == display.temperature == 34
        sim.set(temperature=61, operating_hours=20_000)
        assert sdk.pd.helper_get_power_on_hours() == display.operating_hours == 20_000
        assert sdk.pd.helper_get_temperature_sensor_values()[0] == display.temperature == 61
        for has_signal, words in [(False, "No signal"), (True, "Normal")]:
            sim.set(has_signal=has_signal)
            [fault] = sdk.pd.command_self_diagnosis_status_read()
            assert nec.DISPLAY_DIAGNOSTIC_ERROR_CODES[fault] == words
            assert display.has_signal is has_signal


@pytest.mark.parametrize(
    ("name", "code", "highest", "ours"),
    [
        ("volume", nec.OPCODE_AUDIO__AUDIO_VOLUME, 100, 100),
        ("color_temperature_kelvin", nec.OPCODE_PICTURE__COLOR__COLOR_TEMP, 74, 10_000),
    ],
)
def test_necs_sdk_scales_by_the_maximum_in_a_reply(name, code, highest, ours):
    with an_nec() as (_, sdk, display):
        assert sdk.pd.helper_set_parameter_as_percentage(code, 100).max_value == highest
        assert getattr(display, name) == ours
        assert sdk.pd.command_set_parameter(code, highest + 1).max_value == highest
        assert sdk.get(code) == highest


def test_necs_sdk_sends_the_same_keys():
    keys = {
        "power_off": "standby", "left": "-", "right": "+", "ok": "set", "back": "exit",
        "info": "display", "format": "aspect", "volume_up": "vol+", "volume_down": "vol-",
    }  # fmt: skip
    same = ["power_on", "menu", "input", "home", "up", "down", "mute", *DIGITS, "power"]
    for key in [*keys, *same]:
        with an_nec() as (sim, sdk, display):
            sdk.pd.command_send_ir_remote_control_code(nec.PD_IR_COMMAND_CODES[keys.get(key, key)])
            [theirs] = sim.take_received()
            display.press(key)
            assert sim.take_received()[-1] == theirs, key


@pytest.mark.parametrize(
    ("action", "arguments", "code", "value"),
    [
        ("auto_adjust", [], nec.OPCODE_ADJUST__AUTO_SETUP, 1),
        ("factory_reset", ["all"], nec.OPCODE_RESET__MENU_TREE_RESET, "Factory Reset WARNING!!!"),
        ("factory_reset", ["picture"], nec.OPCODE_RESET__MENU_TREE_RESET, "Reset Picture"),
        ("factory_reset", ["sound"], nec.OPCODE_RESET__MENU_TREE_RESET, "Reset Audio"),
    ],
)
def test_necs_sdk_sends_the_same_actions(action, arguments, code, value):
    with an_nec() as (sim, sdk, display):
        sdk.set(code, value)
        [theirs] = sim.take_received()
        getattr(display, action)(*arguments)
        assert sim.received[-1] == theirs


@contextmanager
def an_lg():
    """`tv` calls one of lg-rs232-tv's methods, by name."""
    with (
        Simulator("lg", [LG_ID]) as sim,
        asyncio.Runner() as runner,
        LG(sim.address, LG_ID) as display,
    ):
        client = lg.LGTV(f"socket://{sim.address}", set_id=LG_ID)
        runner.run(client.connect())
        try:
            yield sim, lambda name, *data: runner.run(getattr(client, name)(*data)), display
        finally:
            runner.run(client.disconnect())


# Our setting, their methods that write and read it, their enum, and our values with theirs.
LG_SETTINGS = [
    *((name, f"set_{name}", f"query_{name}", None, levels(0, 43, 100))
      for name in ("volume", "backlight", "brightness", "contrast")),
    ("sharpness", "set_sharpness", "query_sharpness", None, levels(0, 43, 50)),
    ("saturation", "set_color", "query_color", None, levels(0, 43, 100)),
    ("hue", "set_tint", "query_tint", None, levels(0, 43, 100)),
    ("screen_mute", "set_screen_mute", "query_screen_mute", "ScreenMute", {
        True: "SCREEN_ON", False: "OFF",
    }),
    ("aspect", "set_aspect_ratio", "query_aspect_ratio", "AspectRatio", {
        "4:3": "R_4_3", "zoom": "ZOOM_1", "original": "SET_BY_PROGRAM", "screen_fit": "JUST_SCAN",
        "16:9": "R_16_9",
    }),
    ("source", "select_input_source", "query_input_source", "InputSource", {
        "hdmi2": "HDMI2", "hdmi3": "HDMI3", "hdmi4": "HDMI4", "vga": "RGB_PC", "video": "AV1",
        "component": "COMPONENT1", "tuner": "DTV_ANTENNA", "hdmi1": "HDMI1",
    }),
]  # fmt: skip


@needs_lg
@each(LG_SETTINGS)
def test_lg_rs232_tv_agrees_on(setting):
    name, write, read, enum, values = setting
    pairs = [(ours, getattr(lg, enum)[word] if enum else word) for ours, word in values.items()]
    with an_lg() as (_, tv, display):
        for ours, theirs in pairs:
            tv(write, theirs)
            assert getattr(display, name) == ours
        for ours, theirs in pairs:
            setattr(display, name, ours)
            assert tv(read) == theirs


@needs_lg
def test_lg_rs232_tv_agrees_on_power_and_mute():
    with an_lg() as (_, tv, display):
        for on, word in [(False, "off"), (True, "on")]:
            tv(f"power_{word}")
            assert display.power is on
        for on, word in [(False, "OFF"), (True, "ON")]:
            display.power = on
            assert tv("query_power") is lg.PowerState[word]
        for on, word in [(True, "on"), (False, "off")]:
            tv(f"mute_{word}")
            assert display.mute is on
        for on in (True, False):
            display.mute = on
            assert tv("query_mute") is on


@needs_lg
def test_lg_rs232_tv_understands_a_refusal():
    with an_lg() as (_, tv, display):
        display.sharpness = 7
        with pytest.raises(lg.CommandRejected):
            tv("set_sharpness", 51)
        assert tv("query_sharpness") == display.sharpness == 7


@needs_lg
def test_lg_rs232_tv_sends_the_same_keys():
    keys = {"input": "INPUT_TV_AV", "forward": "FAST_FORWARD"} | {n: f"NUM_{n}" for n in DIGITS}
    same = [
        "menu", "home", "up", "down", "left", "right", "ok", "back", "exit", "info", "volume_up",
        "volume_down", "mute", "play", "pause", "stop", "rewind", "power_on", "power_off", "power",
    ]  # fmt: skip
    with an_lg() as (sim, tv, display):
        for key in [*keys, *same]:
            sim.set(power=True)
            tv("send_remote_key", lg.RemoteKey[keys.get(key, key.upper())])
            theirs = sim.take_received()[-1].frame
            sim.set(power=True)
            display.press(key)
            assert sim.take_received()[-1].frame == theirs, key
