"""The installed command, as a subprocess."""

import csv
import io
import json
import os
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress

import pytest

import panelwire as pw
from conftest import COMMAND, HEED_CTRL_C
from panelwire import NeovoHX, Simulator
from peers import Scripted, sent
from ports import free_port

QUICK = ("--timeout", "200ms", "--retries", "0")


def run(*arguments, code=0, input="", **options):
    done = subprocess.run(
        [COMMAND, *map(str, arguments)],
        capture_output=True,
        text=True,
        input=input,
        timeout=60,
        **options,
    )
    assert done.returncode == code and "Traceback" not in done.stderr, done.stderr
    return done


def as_json(*arguments, **options):
    return json.loads(run(*arguments, "--json", **options).stdout)


def on_terminal(*arguments, **variables):
    if not hasattr(os, "openpty"):
        pytest.skip("it needs a pty")
    master, slave = os.openpty()
    import termios

    termios.tcsetwinsize(slave, (24, 80))
    environment = {"TERM": "xterm-256color", **variables}
    with subprocess.Popen(
        [COMMAND, *arguments], stdin=slave, stdout=slave, stderr=slave, env=environment
    ):
        os.close(slave)
        shown = b""
        with suppress(OSError):
            while more := os.read(master, 4096):
                shown += more
    os.close(master)
    return shown.decode()


@contextmanager
def running(*arguments):
    """Its output, until Ctrl-C ends it. Windows cannot send that to one process, and kills it."""
    ending, code = (signal.SIGTERM, 1) if os.name == "nt" else (signal.SIGINT, 0)
    with subprocess.Popen(
        [COMMAND, *map(str, arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=HEED_CTRL_C,
    ) as process:
        try:
            yield process.stdout
        finally:
            process.send_signal(ending)
        assert (process.wait(10), process.stderr.read()) == (code, "")


def test_set_get_and_status(sim):
    target = f"2@{sim.address}"
    run("set", target, "volume=20", "Source=HDMI 2", "tiling=3x2:4", "color-gain=1,2,3")
    assert run("get", target, "volume", "power").stdout == "volume  20\npower   on\n"
    values = {"source": "hdmi2", "tiling": "3x2:4", "color_gain": [1, 2, 3], "power": True}
    assert as_json("get", target, *values) == [
        {
            "name": target,
            "address": sim.address,
            "id": 2,
            "family": "hx",
            "values": values,
            "errors": {},
        }
    ]
    assert len(run("status", target).stdout.splitlines()) == len(NeovoHX.settings)


def test_a_failed_display_is_exit_1_and_the_others_still_answer(hx):
    done = run("--json", "get", f"3-4@{hx.address}", "power", *QUICK, code=1)
    good, bad = json.loads(done.stdout)
    assert good["values"] == {"power": True} and "no reply from ID 4" in bad["errors"]["display"]
    assert "no reply from ID 4" in done.stderr
    assert "refused" in run("status", f"127.0.0.1:{free_port()}", code=1).stderr


@pytest.mark.parametrize("name", ["lobby", "c"])
def test_an_error_names_its_display_however_the_message_starts(tmp_path, name):
    (site := tmp_path / "site.csv").write_text(f"name,address\n{name},127.0.0.1:{free_port()}\n")
    assert run("get", site, "power", code=1).stderr.startswith(f"error: {name}: cannot open")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("get @ volum", "Did you mean volume?"),
        ("get @ mute", "NeovoHX has no setting"),
        ("set @ volum=1", "Did you mean volume?"),
        ("set @ backlight=1 volume=101", "0..100 on NeovoHX"),
        ("set @ volume", "NAME=VALUE"),
        ("set @ volume=1 volume=2", "twice"),
        ("set @ model=x", "read-only"),
        ("set @ volume=1 --stagger 1s", "power=on"),
        ("set 0@@ volume=1", "--family"),
        ("get 0@@ volume -f hx", "broadcast"),
        ("get 9-1@@ volume", "IDs are"),
        ("get @ volume --timeout soon", "like 500ms"),
        ("get @ volume --retries 999", "retries must be"),
        ("get @ volume --family hz", "one of qx"),
        ("get @ volume --group a", "needs a site file"),
        ("get http://x volume", "schemes"),
        ("get missing.csv volume", "cannot read"),
        ("get \udcff volume", "must be text"),
        ("set @ volume=\udcff", "not text"),
        ("press @ menu nope", "key must be one of"),
        ("do @ auto_adjst", "Did you mean auto_adjust?"),
        ("do @ set_volume_limits minimum=1", "maximum is missing"),
        ("do @ factory_reset", "--yes"),
        ("raw @ 4", "not hex"),
        ("raw @ A60100000004014414F2", "whole frame"),
        ("wake @", "MAC"),
        ("watch @ power --every 0", "above 0"),
        ("watch @ mute", "no setting"),
        ("plan @", "site file"),
        ("backup @ out.doc", "must end in"),
        ("backup @ /nowhere/out.toml", "folder"),
        ("wall 1-3@@ 2x2", "has 4 displays"),
        ("wall 1-2@@ 2x1 --frame 1,2", "on or off"),
        ("dump 1-2@@", "one display"),
        ("scan 127.0.0.0/8", "65,536"),
        ("scan 127.0.0.0/40", "range is spelt"),
        ("encode -f hx brightness=1", "with saturation, contrast, sharpness, hue"),
        ("encode -f hx volume=1 --id 256", "0..255"),
        ("encode volume=1", "--family"),
        ("decode -f hx zz", "not hex"),
        ("simulate", "FAMILY"),
        ("simulate hx --port 99999", "port must be"),
        ("simulate --load missing.json", "cannot load"),
        ("explode", "No such command"),
    ],
    ids=ascii,
)
def test_a_mistake_is_exit_2_with_a_reason_and_no_write(hx, tmp_path, arguments, words):
    filled = [word[:-1] + hx.address if word.endswith("@") else word for word in arguments.split()]
    done = run(*filled, code=2, cwd=tmp_path)
    assert words in done.stderr and done.stdout == ""
    assert set(sent(hx)) <= {"A2 01"}


def test_press_do_and_raw(hx):
    target = (hx.address, "--family", "hx")
    run("press", *target, "menu", "5")
    run("do", *target, "switch_source", "source=dvi", "delay=1")
    run("do", *target, "factory_reset", input="n\n", code=2)
    run("do", *target, "factory_reset", input="y\n")
    run("do", *target, "factory-reset", "--yes")
    assert run("raw", *target, "0F", "02").stdout == "reply  04 B0\n"
    assert sent(hx) == ["FD A1", "FD 05", "AC 09 01 00 0A", "FE", "FE", "0F 02"]
    run("raw", *target, "99", code=1)
    assert "--yes" in run("do", "sim://ifp", "shut_down", code=2).stderr


def test_wake_staggered_power_and_the_trace(hx):
    run(
        "wake",
        hx.address,
        "--mac",
        "001122334455",
        "--wake-to",
        f"127.0.0.1:{free_port()}",
        "--wait",
        "5s",
    )
    sent(hx)
    done = run(
        "set", f"1-2@{hx.address}", "-f", "hx", "power=on", "volume=20", "--stagger", "10ms", "-v"
    )
    by_id = [[(r.code, *r.data) for r in hx.received if r.id == id] for id in (1, 2)]
    assert by_id == [[(0x19,), (0x18, 0x02), (0x44, 0x14)]] * 2
    assert "-> A6 01 00 00 00 04 01 44 14 F2  set volume=20" in done.stderr


def test_a_display_cannot_drive_the_terminal_or_a_spreadsheet():
    model = "=1+1 [bold red]x[/] :smile: \x1b]0;owned\x07\u009b2J"
    with Scripted(
        {"A2 01": f"A2 {model.encode().hex()}", "A1 00": "00 03", "43": "43 30 32", "19": "19 02"}
    ) as peer:
        get = ("get", peer.address, "-f", "hx", "model", "treble")
        watch = ("watch", *get[1:5], "--count", "1")
        for shown in (
            run(*get).stdout,
            on_terminal(*get),
            on_terminal(*watch),
            run("scan", f"1@{peer.address}").stdout,
            run("status", peer.address, code=1).stderr,
            run(*get, "-v").stderr,
        ):
            assert (
                "[bold red]x[/] :smile:" in shown and "\x1b]" not in shown and "\u009b" not in shown
            )
        assert as_json(*get)[0]["values"]["model"] == model
        [row] = csv.DictReader(io.StringIO(run(*get, "--csv").stdout))
        assert row["model"].startswith("'=1+1") and row["treble"] == "-2"


def test_colour_only_on_a_terminal_that_wants_it():
    assert "\x1b[" in on_terminal("get", "sim://", "power")
    assert on_terminal("get", "sim://", "power", NO_COLOR="1") == "power  on\r\n"


def test_watch_prints_changes_and_survives_an_outage():
    with (
        Simulator("hx", port=(port := free_port())) as first,
        running("watch", first.address, "volume", "power", "--every", "50ms") as lines,
    ):
        assert json.loads(next(lines))["values"] == {"volume": 50, "power": True}
        NeovoHX(first.address).volume = 1
        assert json.loads(next(lines))["values"] == {"volume": 1}
        first.close()
        assert json.loads(next(lines))["errors"]
        with Simulator("hx", port=port):
            assert (
                next(found for line in lines if not (found := json.loads(line))["errors"])[
                    "values"
                ]["volume"]
                == 50
            )


def test_scan_saves_a_site_file_that_loads(hx, tmp_path):
    scan = ("scan", hx.address, "--ids", "2-4", "--timeout", "200ms")
    assert [(one["id"], one["values"]) for one in as_json(*scan)] == [
        (id, {"model": "HX-32E"}) for id in (2, 3)
    ]
    assert "Scanning" in on_terminal(*scan, "--save", str(tmp_path / "site.csv"))
    assert [(d.id, d.family) for d in pw.Fleet.load(tmp_path / "site.csv")] == [
        (2, "hx"),
        (3, "hx"),
    ]
    assert "exists" in run(*scan, "--save", tmp_path / "site.csv", code=2).stderr
    run("scan", f"9@{hx.address}", code=1)
    assert [port["device"] for port in as_json("ports")] == [
        port.device for port in pw.serial_ports()
    ]


@pytest.mark.parametrize(
    ("style", "printed"),
    [
        ("hex", "A6 01 00 00 00 04 01 44 14 F2"),
        ("escaped", r"\xA6\x01\x00\x00\x00\x04\x01\x44\x14\xF2"),
        ("c", "0xA6, 0x01, 0x00, 0x00, 0x00, 0x04, 0x01, 0x44, 0x14, 0xF2"),
        ("plain", "A60100000004014414F2"),
    ],
)
def test_encode_and_decode_in_each_spelling(style, printed):
    assert run("encode", "--family", "hx", "volume=20", "--format", style).stdout == printed + "\n"
    assert "to ID 1: set volume=20" in run("decode", "--family", "hx", *printed.split()).stdout


def test_encode_reads_and_actions_and_decode_faults():
    assert as_json("encode", "-f", "hx", "--id", "2", "power") == ["A6 02 00 00 00 03 01 19 BF"]
    assert as_json("encode", "-f", "hx", "press=power") == ["A6 01 00 00 00 04 01 FD A0 FF"]
    assert as_json("encode", "-f", "hx", "factory_reset") == ["A6 01 00 00 00 03 01 FE 5B"]
    assert (
        "is BC, but should be 0A"
        in run("decode", "-f", "qx", "-", input="A6 01 00 00 00 03 01 AF BC", code=2).stdout
    )


def test_settings_version_help_completion_and_demo():
    assert "0..100 in steps of 5" in run("settings", "--family", "hx").stdout
    assert {s["name"]: s["range"] for s in as_json("settings", "-f", "philips-a6")}["volume"] == {
        "min": 0,
        "max": 60,
        "step": 1,
    }
    assert pw.__version__ in subprocess.check_output(
        [sys.executable, "-m", "panelwire", "--version"], text=True
    )
    asking = {
        "_PANELWIRE_COMPLETE": "bash_complete",
        "COMP_WORDS": "panelwire set host vol",
        "COMP_CWORD": "3",
    }
    assert run(env=asking).stdout == "plain,volume=\nplain,volume_limits=\n"
    shown = run("demo").stdout
    ptys, sockets = (0, 20) if os.name == "nt" else (10, 10)
    assert (shown.count("on a pty"), shown.count("on a socket")) == (ptys, sockets)
    assert "44 14 F2  set volume=20" in shown
    assert "3 of 3 ok" in shown.partition('fleet.set(power=True, source="hdmi1")')[2]


def test_id_0_without_a_family_finds_a_samsung_and_broadcasts_nothing():
    with Simulator("samsung", [0]) as samsung, Simulator("hx") as hx:
        run("set", f"0@{samsung.address}", "volume=7")
        assert as_json("get", f"0@{samsung.address}", "volume")[0]["values"] == {"volume": 7}
        assert "--family" in run("set", f"0@{hx.address}", "power=off", *QUICK, code=2).stderr
        assert not hx.received


def test_every_command_has_an_example_that_fits_80_columns():
    from panelwire._cli.group import cli

    for name in cli.commands:
        shown = run(name, "--help").stdout
        assert (
            f"panelwire {name}" in shown.partition("Example")[2]
            and max(map(len, shown.splitlines())) <= 80
        )


def test_a_dump_is_masked_and_the_simulator_plays_it_back(hx, tmp_path):
    NeovoHX(hx.address).volume = 12
    hx.inject("refuse", code=0x2F)
    hx.inject("drop", code=0x31)
    run("dump", hx.address, "-o", tmp_path / "dump.json", *QUICK)
    with running(
        "simulate", "--load", tmp_path / "dump.json", "--ids", "1-2", "--port", "0"
    ) as log:
        address = next(log).split()[-1]
        status = NeovoHX(address, 2, timeout=0.2).status()
        assert address.startswith(
            "127.0.0.1:"
        ) and "A6 02 00 00 00 03 01 19 BF  ID 2: read power" in next(log)
    assert (status["volume"], status["serial_number"]) == (12, "X" * 14)
    assert {name: type(error) for name, error in status.errors.items()} == {
        "temperature": pw.RefusedError,
        "backlight": pw.NoReplyError,
    }


@pytest.mark.unix
def test_simulate_on_a_pty():
    with running("simulate", "pn", "--serial", "--json") as log:
        pw.connect(json.loads(next(log))["address"], family="pn").mute = True
        assert json.loads(next(log))["meaning"] == "set mute=on"


def test_site_files_as_targets(hx, tmp_path):
    (site := tmp_path / "site.csv").write_text(
        f"name,address,id,group,volume\n@a,{hx.address},1,x,1\nb,{hx.address},2,y,2"
    )
    assert [(d["values"], d["before"]) for d in as_json("plan", site, "--group", "y")] == [
        ({"volume": 2}, {"volume": 50})
    ]
    assert (
        run("plan", site, "--csv", "--only", "@a").stdout
        == "display,setting,from,to,error\n'@a,volume,50,1,\n"
    )
    run("backup", site, tmp_path / "before.xlsx")
    assert "Made 2 changes" in run("apply", site).stdout
    assert run("apply", site).stdout == "Nothing to change\n"
    run("apply", tmp_path / "before.xlsx", "--only", "b")
    assert run("get", site, "volume").stdout == "display  volume\n@a       1\nb        50\n"
    assert len(as_json("get", site, "volume", "--group", "x", "--group", "y")) == 2
    assert "no display is called" in run("get", site, "volume", "--only", "c", code=2).stderr


def test_wall(hx):
    wall = ("wall", f"1-3@{hx.address}", "3x1")
    assert "out of place" in run(*wall, "--check", code=1).stderr
    assert [d["values"]["tiling"] for d in as_json(*wall, "--frame", "on")] == [
        f"3x1:{n} frame" for n in (1, 2, 3)
    ]
    assert run(*wall, "--check").stdout.count("in place") == 3
    run(*wall, "--untile")
    assert NeovoHX(hx.address).tiling is None


def test_a_closed_pipe_is_no_failure_of_a_display():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([COMMAND, "status", "sim://"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")
    run("watch", f"127.0.0.1:{free_port()}", "power", "--count", "1", code=1)


def test_raw_finds_the_protocol():
    with Simulator("philips-sicp") as sim:
        assert run("raw", sim.address, "19", *QUICK).stdout == "reply  02\n"
        assert "whole frame" in run("raw", sim.address, "05 01 00 19 1D", code=2).stderr
    with Scripted({"19": "19 02", "A2 01": "A2 5A 5A", "A1 00": "A1 5A 5A"}) as unknown:
        assert run("raw", unknown.address, "19").stdout == "reply  02\n"


def test_tiling_base(tmp_path):
    run("backup", "sim://philips-sicp", tmp_path / "a.toml", "--tiling-base", "5")
    assert "tiling_base = 5" in (tmp_path / "a.toml").read_text("utf-8")
