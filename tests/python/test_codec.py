"""encode and decode, against frames from the manuals."""

import json

import pytest

import panelwire as pw
from conftest import DATA


def test_encode():
    assert pw.encode("hx", volume=20) == [bytes.fromhex("A6 01 00 00 00 04 01 44 14 F2")]
    assert pw.encode(pw.NeovoHX, treble=0, bass=0) == [
        bytes.fromhex("A6 01 00 00 00 05 01 42 32 32 E1")
    ]
    with pytest.raises(pw.InvalidValueError, match="read from the display first"):
        pw.encode("pn", anti_burn_in_hours=4)


@pytest.mark.parametrize(
    ("key", "frames", "meaning"),
    [
        ("hx", "A6 01 00 00 00 07 01 AC 09 01 00 0A 0F", "switch_source source=dvi delay=1.0"),
        (
            "hx",
            "A6 01 00 00 00 07 01 22 01 02 00 00 80",
            "set tiling=(layout kept) tiling_enabled=on",
        ),
        (
            "hx",
            "A6 01 00 00 00 0B 01 5A 11 06 1E 16 00 0D FF 00 1A",
            "set schedule_1=daily 06:30-22:00 hdmi1",
        ),
        ("hx", "A6 01 00 00 00 06 01 6E 11 0A 0A DF", "set clock's date=2017-10-10"),
        ("hx", "21 01 00 00 05 01 72 0B 1C 41", "clock's time=11:28"),
        ("hx", "A6 01 00 00 00 04 01 0F 02 AF 21 01 00 00 05 01 0F 00 0A 21", "operating_hours=10"),
        ("hx", "A6 01 00 00 00 04 01 1C 03 BD", "set remote_lock=unlocked keypad_lock=unlocked"),
        ("ifp", "21 01 00 00 04 01 A8 00 8D", "done"),
        ("philips-a6", "A6 01 00 00 00 03 01 FE 5B", "PhilipsA6 has no command FE"),
    ],
)
def test_decode(key, frames, meaning):
    assert pw.decode(key, frames)[-1].meaning == meaning
    assert pw.decode(key, frames) == pw.decode(key, bytes.fromhex(frames))


@pytest.mark.parametrize(
    "path", sorted((DATA / "manuals").glob("*.jsonl")), ids=lambda path: path.stem
)
def test_every_example_in_a_manual_is_understood(path):
    for row in map(json.loads, path.read_text("utf-8").splitlines()):
        [found] = pw.decode(path.stem, row["frame"])
        assert found.problem is None and "no command" not in found.meaning, row


def test_a_cut_frame_is_told_from_the_next():
    cut, whole = pw.decode("hx", "21 01 00 00 21 01 00 00 04 01 45 32 52")
    assert (cut.direction, cut.frame, whole.meaning) == (None, b"\x21\x01\x00\x00", "volume=50")
