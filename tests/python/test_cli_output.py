"""What the installed command shows of 50 displays, two of them dead, on an 80x24 terminal."""

import csv
import io
import re
import socket
from collections import Counter
from contextlib import ExitStack

import pytest

from panelwire import NeovoHX, Simulator
from ports import free_port
from test_cli import QUICK, on_terminal, run, running


@pytest.fixture
def site(tmp_path):
    with ExitStack() as stack:
        families = ["hx", "pn", "philips-a6"] * 16
        addresses = [stack.enter_context(Simulator(family)).address for family in families]
        silent = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        rows = [f"room-{number:02},{address},20" for number, address in enumerate(addresses)]
        rows += [
            f"quiet,127.0.0.1:{silent.getsockname()[1]},20",
            f"shut,127.0.0.1:{free_port()},20",
        ]
        (path := tmp_path / "site.csv").write_text("\n".join(["name,address,volume", *rows]))
        NeovoHX(addresses[3]).volume = 7
        yield str(path)


def last_screen(*arguments):
    shown = on_terminal(*arguments, "--timeout", "1s", "--retries", "0").rpartition("\x1b[2K")[2]
    return re.sub(r"\x1b\[[0-9;?]*[a-zA-Z]", "", shown).strip().splitlines()


@pytest.mark.parametrize(
    "words",
    [
        "status",
        "get volume",
        "get power source volume",
        "set mute=on",
        "set volume+=1",
        "plan",
        "apply",
    ],
)
def test_it_fits_the_screen(site, words):
    command, *rest = words.split()
    lines = last_screen(command, site, *rest)
    assert len(lines) < 24 and max(map(len, lines)) <= 80
    assert sum(line.startswith(("error: quiet", "error: shut")) for line in lines) == 2


def test_watch_puts_a_count_and_the_failures_first(site):
    lines = last_screen("watch", site, "volume", "--count", "1")
    assert lines[0].startswith("48 of 50 ok, 2 failed") and len(lines) < 24
    assert lines[1:3] == ["no reply: quiet", "unreachable: shut"]
    assert "".join(lines).count("room-") == 48


def test_a_silent_display_does_not_slow_other_links(site):
    with running("watch", site, "volume", "--csv", "--every", "50ms", "--timeout", "20s") as lines:
        seen = Counter()
        for row in csv.DictReader(lines):
            seen[row["name"]] += 1
            if seen["room-00"] == 3:
                break
    assert not seen["quiet"]


def test_csv_has_every_sample_and_a_silent_display_is_asked_less_often(hx, tmp_path):
    (path := tmp_path / "a.csv").write_text(f"name,address,id\n=a,{hx.address},1\nb,{hx.address},9")
    done = run("watch", path, "volume", "--csv", "--every", "10ms", "--count", 8, *QUICK, code=1)
    header, *rows = csv.reader(io.StringIO(done.stdout))
    assert header == ["time", "name", "volume", "error"]
    assert [row[1:] for row in rows if row[1] != "b"] == [["'=a", "50", ""]] * 8
    assert 2 <= sum("no reply" in row[3] for row in rows) < 8


def test_status_shows_what_is_shared_once(site):
    shown = run("status", site, "--timeout", "1s", "--retries", "0", code=1).stdout
    assert shown.count("power=on") == 1 and "7 (room-03)" in shown and shown.count("\n") < 40


def test_like_errors_are_grouped_after_the_outages(site):
    said = run("set", site, "mute=on", "--timeout", "1s", "--retries", "0", code=1).stderr
    quiet, shut, lacking = said.split("error: ")[1:]
    assert quiet.startswith("quiet: no reply") and "Nothing was written to it" in shut
    assert lacking.startswith('32 displays: NeovoHX and PhilipsA6 have no setting "mute"')
    assert "Nothing was sent to them" in lacking and lacking.count("room-") == 32


@pytest.mark.parametrize("words", ["apply", "set volume+=1"])
def test_a_dead_display_of_a_named_family_is_said_to_be_untouched(words, tmp_path):
    (path := tmp_path / "a.csv").write_text(f"address,family,volume\n127.0.0.1:{free_port()},hx,5")
    command, *rest = words.split()
    assert "Nothing was written to it" in run(command, path, *rest, *QUICK, code=1).stderr


def test_a_display_that_took_a_value_is_not_said_to_be_untouched(hx):
    hx.inject("drop", code=0x45, times=None)
    said = run("set", hx.address, "-f", "hx", "backlight=3", "volume+=1", *QUICK, code=1).stderr
    assert "no reply" in said and "Nothing was" not in said


@pytest.mark.parametrize("word", ["volume+=1", "power=toggle", "volume=1 --verify"])
def test_a_broadcast_takes_nothing_that_needs_a_reply(hx, word):
    said = run("set", f"0@{hx.address}", "-f", "hx", *word.split(), code=2).stderr
    assert "need a reply" in said and not hx.received


def test_a_display_is_named_once(hx, tmp_path):
    (path := tmp_path / "a.csv").write_text(f"name,address\nleft,{hx.address}")
    assert run("wall", path, "1x1", "--check", code=1).stderr.count("left") == 1
