"""Samsung's rows that are more than a code and a byte, on the wire and in files."""

import asyncio
import logging

import pytest
from click.testing import CliRunner
from samsung_mdc import MDC

import panelwire as pw
from panelwire import Samsung, Simulator, Tiling
from panelwire._cli.group import cli as command
from test_samsung import KEY, QUICK, REFUSED, Peer, bench, reply  # noqa: F401

# ruff: noqa: F811
URL = "http://127.0.0.1/Menu?token=S3cret"
URL_HEX = URL.encode().hex(" ").upper()


def cli(*words):
    done = CliRunner().invoke(command, [*map(str, words)])
    assert done.exit_code == 0, done.output
    return done.output


@pytest.mark.parametrize(
    ("name", "code", "most"), [("launcher_url", "C7 82", 200), ("magicinfo_server", "1C 82", 252)]
)
def test_urls(bench, name, code, most):
    bench.reads(name, URL, {code: f"{code} {URL_HEX} 00 00"})
    bench.reads(name, "", {code: code})
    bench.writes(name, URL, f"{code} {URL_HEX}")
    bench.writes(name, "a" * most, code + " 61" * most)
    bench.rejects(name, "", "a" * (most + 1), "http://é", "a\0b", 5)


def test_failover_is_one_record(bench):
    record = {"CA 82": "CA 82 01 00 23"}
    bench.reads("failover", ("all", "hdmi2"), record)
    bench.reads("failover_recovery", True, record)
    bench.writes("failover", ["hdmi1", "dp1"], "CA 82 01 21 25", after=record)
    bench.writes("failover_recovery", False, "CA 82 00 00 23", after=record)
    bench.rejects("failover", ["hdmi1"], ["hdmi1"] * 3)


def test_odd_reports(bench):
    bench.reads("faults", (), {"0D": "0D 00 00 02 01 01 02"})
    every = ("lamp", "temperature", "light_sensor", "fan")
    bench.reads("faults", every, {"0D": "0D 01 01 01 00 36 01"})
    for code, kelvins in ("FD", 2800), ("FE", 3000), ("FF", 4000):
        bench.reads("color_temperature_kelvin", kelvins, {"3F": f"3F {code}"})
    bench.reads("serial_number", "0A1B2C3D4E5F6G7", {"0B": f"0B {b'0A1B2C3D4E5F6G7XYZ'.hex()}"})


@pytest.mark.parametrize(
    ("name", "value", "first", "second"),
    [
        ("source", "magicinfo", "14 20", "14 60"),
        ("picture_mode", "custom", "71 03", "71 13"),
        ("picture_mode", "calibration", "71 16", "71 05"),
    ],
)
def test_a_second_code_follows_a_refusal(bench, name, value, first, second):
    bench.script({first: REFUSED})
    setattr(bench.display, name, value)
    assert bench.peer.payloads == [first, second]


@pytest.mark.parametrize(
    ("source", "order"), [("url_launcher", ["C7 81 01", "14 63"]), ("hdmi1", ["14 21", "C7 81 01"])]
)
def test_the_launcher_is_written_while_none_runs(bench, source, order):
    bench.script()
    bench.display.set(source=source, launcher="url_launcher")
    assert bench.peer.payloads == order


def test_a_late_report_of_another_sub_code_is_skipped(bench):
    bench.peer.respond = lambda *_: reply("41 C7 81 01") + reply(f"41 C7 82 {URL_HEX}")
    assert bench.display.launcher_url == URL


def test_a_restart_is_no_broadcast():
    with Peer() as peer, Samsung(peer.address, id=254) as display:
        with pytest.raises(pw.InvalidValueError, match="one display at a time"):
            display.restart()
        assert not peer.frames


@pytest.mark.parametrize("fault", ["drop", "hang_up"])
def test_silence_after_a_restart_is_not_blamed_on_the_display_or_its_link(fault):
    with Simulator(KEY) as sim, Samsung(sim.address, timeout=0.3) as display:
        assert display.power
        sim.inject(fault, code=0x11)
        with pytest.raises(pw.NoReplyError, match="does not mean that it failed") as silence:
            display.restart()
        assert silence.value.may_have_happened
        assert "Check" not in str(silence.value) and "gateway" not in str(silence.value)
        assert [request.data for request in sim.received].count(b"\x02") == 1


def test_the_url_stays_out_of_traces_errors_and_dumps(caplog):
    caplog.set_level(logging.DEBUG, "panelwire")
    with Simulator(KEY, [1]) as sim, Samsung(sim.address) as display:
        display.launcher_url = URL
        assert display.launcher_url == URL
        with pytest.raises(pw.InvalidValueError) as too_long:
            display.launcher_url = URL * 9
        dump = cli("dump", sim.address)
    with Peer({"C7 82": f"C7 82 {URL_HEX} 31"}) as peer:
        words = ["set", peer.address, f"launcher_url={URL}", "--verify", "--family", KEY]
        mismatch = CliRunner().invoke(command, words).output
    assert "reads back" in mismatch
    assert "set launcher_url" in caplog.text and '"C7 82"' in dump
    for text in caplog.text, dump, str(too_long.value), mismatch:
        assert "S3cret" not in text and URL_HEX[-17:] not in text


def test_python_samsung_mdc_writes_the_url_that_we_read():
    async def witness(address):
        async with MDC(address.removeprefix("tcp://"), timeout=5) as client:
            await client.launcher_url_address(1, [URL])

    with Simulator(KEY, [1]) as sim:
        asyncio.run(witness(sim.address))
        with Samsung(sim.address) as display:
            assert display.launcher_url == URL


def test_what_a_backup_keeps(tmp_path):
    answers = {"11": "11 01", "3E": REFUSED, "75": REFUSED, "3F": "3F 41", "92": "92 04"}
    with Peer(answers | {"5D": "5D 01"}) as peer:
        pw.Fleet([Samsung(peer.address, **QUICK)]).backup(tmp_path / "b.toml")
    text = (tmp_path / "b.toml").read_text()
    kept = {line.split(" = ")[0] for line in text.splitlines()}
    assert "color_temperature_kelvin = 6500" in text
    assert not kept & {"smart_power", "safety_lock", "launcher_url"}


def test_one_apply_restores_an_untiled_backup_onto_a_tiled_display(tmp_path):
    with (
        Simulator(KEY, [1], habits=["tiling_locks_aspect"]) as sim,
        Samsung(sim.address) as display,
    ):
        display.set(aspect="4:3", launcher_url=URL)
        cli("backup", sim.address, tmp_path / "b.toml")
        display.set(aspect="16:9", tiling=Tiling(2, 2, 1), launcher_url="http://127.0.0.1/")
        cli("apply", tmp_path / "b.toml")
        assert (display.aspect, display.tiling, display.launcher_url) == ("4:3", None, URL)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("launcher", "Chrome kiosk"),
        ("OSD", "English"),
        ("failover", "spare player"),
        ("standby_network", "wol"),
        ("MagicInfo server", "ask IT"),
        ("Launcher URLs", "http://127.0.0.1/"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*stays a label")
def test_an_old_label_stays_one(tmp_path, heading, cell):
    path = tmp_path / "site.csv"
    path.write_text(f"name,address,family,{heading}\nlobby,127.0.0.1,samsung,{cell}\n")
    assert pw.Fleet.load(path).labels["lobby"][heading] == cell
