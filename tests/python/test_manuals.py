"""Every example frame in the five manuals, against a peer that knows nothing of our tables.

The lines in data/manuals are model-labelled. Where a manual is wrong, `frame` is the corrected
frame, `printed` the manual's and `erratum` the difference.
"""

import json
from contextlib import suppress
from datetime import datetime, time
from functools import reduce
from operator import xor

import pytest

import panelwire
from conftest import DATA
from peers import Scripted, reply

EXAMPLES = [
    pytest.param(
        path.stem, row, id=f"{path.stem}-{row['section']}{'-erratum' * ('erratum' in row)}"
    )
    for path in sorted((DATA / "manuals").glob("*.jsonl"))
    for row in map(json.loads, path.read_text("utf-8").splitlines())
]
NAMES = {name: getattr(panelwire, name) for name in panelwire.__all__} | {
    "datetime": datetime,
    "time": time,
}


def evaluate(code, display):
    try:
        compiled = compile(code, "example", "eval")
    except SyntaxError:
        compiled = compile(code, "example", "exec")
    return eval(compiled, NAMES | {"d": display})


@pytest.mark.parametrize(("key", "row"), EXAMPLES)
def test_example(key, row):
    frame = bytes.fromhex(row["frame"])
    is_request = frame[0] == 0xA6
    assert reduce(xor, frame) == 0

    def respond(peer, request):
        if peer.payloads[-1] in peer.answers:
            return peer.by_table(request)
        # A write of the power asks for it first.
        if row["run"].startswith("d.power =") and request[7] in (0x19, 0xA9):
            return reply("19 02" if request[7] == 0x19 else "A9 01")
        if not is_request:
            return frame
        # The example has no reply to go with it. A refusal suits any request, and ends the call.
        return reply("00 03") if request == frame else reply(f"{request[7]:02X} 00")

    with (
        Scripted(row.get("given"), respond=respond) as peer,
        panelwire.connect(peer.address, family=key) as display,
    ):
        if is_request:
            with suppress(panelwire.RefusedError):
                evaluate(row["run"], display)
            assert frame in peer.frames
        elif "raises" in row:
            with pytest.raises(panelwire.RefusedError) as refusal:
                evaluate(row["run"], display)
            assert refusal.value.status == row["status"]
        else:
            assert strictly(evaluate(row["run"], display)) == strictly(
                evaluate(row.get("gives", "None"), None)
            )
            assert len(peer.writes) >= 1


def strictly(value):
    """The value, in a form that tells True from 1."""
    return value, isinstance(value, bool)
