"""Programs and calls that are cut short leave nothing half done, and no false lesson."""

import asyncio
import signal
import sys
import time
from contextlib import contextmanager
from itertools import pairwise

import pytest

import panelwire as pw
from panelwire import NEC, Simulator, Tiling, aio
from peers import until
from programs import started
from relay import Hold, Relay

OLD, NEW = Tiling(2, 2, 4), Tiling(3, 3, 9)
SECOND_OF_TILING = b"\x0202D10003"
"""The frame that writes the rows, which follows that of the columns."""
DARK = b"\x0200100000"
SCRIPT = """
import sys, threading
import panelwire as pw

display = pw.NEC(sys.argv[1], timeout=30)
work = {"set": lambda: display.set(tiling=pw.Tiling(3, 3, 9)), "identify": display.identify}
threading.Thread(target=work[sys.argv[2]], daemon=True).start()
sys.stdin.readline()
"""
endings = pytest.mark.parametrize(
    "ending",
    [*(pytest.param(name, marks=pytest.mark.unix) for name in ("SIGINT", "SIGTERM")), "exit"],
)


@pytest.fixture
def nec():
    with Simulator("nec") as sim:
        sim.set(tiling=OLD, backlight=80)
        yield sim


@contextmanager
def working(address, work, ending):
    """A process that does `work`: the command if a signal is to end it, and else a script."""
    if ending == "exit":
        process = started("-c", SCRIPT, address, work, program=[sys.executable])
    else:
        values = ["tiling=3x3:9"] if work == "set" else []
        process = started(work, address, *values, "--family", "nec", "--timeout", "30s")
    with process as running:
        yield running


def end(process, ending):
    """Tells it to end, and gives the exit status that it should have."""
    if ending == "exit":
        print(file=process.stdin, flush=True)
        return 0
    process.send_signal(getattr(signal, ending))
    return 130


def cut_short(nec, work, frame, ending):
    """Ends the process while `frame` is on its way to a slow display."""
    hold = Hold(lambda request: frame in request)
    with Relay(nec, hold) as relay, working(relay.address, work, ending) as process:
        hold.wait()
        nec.inject("delay", seconds=0.7)
        status = end(process, ending)
        hold.release()
        assert (process.wait(30), process.stderr.read().strip()) == (status, "")


@contextmanager
def falling_silent(nec, work, frame, ending):
    """A process whose display has answered nothing since `frame`."""
    lost = []

    def lose(request):
        if lost or frame in request:
            lost.append(request)
            return b""

    with Relay(nec, lose) as relay, working(relay.address, work, ending) as process:
        until(lambda: lost)
        yield process


@endings
def test_a_tiling_that_is_begun_is_finished(nec, ending):
    cut_short(nec, "set", SECOND_OF_TILING, ending)
    with NEC(nec.address) as display:
        assert display.tiling == NEW


@endings
def test_identify_puts_the_backlight_back(nec, ending):
    cut_short(nec, "identify", DARK, ending)
    assert any(DARK in request.frame for request in nec.received)
    with NEC(nec.address) as display:
        assert display.backlight == 80


@pytest.mark.parametrize(
    ("work", "frame", "ending", "words"),
    [
        pytest.param(
            "set", SECOND_OF_TILING, "SIGTERM", "tiling is left half", marks=pytest.mark.unix
        ),
        pytest.param("identify", DARK, "SIGINT", "backlight was not put", marks=pytest.mark.unix),
        ("set", SECOND_OF_TILING, "exit", "tiling is left half"),
    ],
    ids=["tiling", "identify", "exit"],
)
def test_what_cannot_be_finished_is_named(nec, work, frame, ending, words):
    with falling_silent(nec, work, frame, ending) as process:
        status = end(process, ending)
        assert process.wait(25) == status
        [line] = process.stderr.read().strip().splitlines()
        assert words in line and "127.0.0.1" in line


@pytest.mark.unix
@pytest.mark.parametrize("ending", ["SIGINT", "SIGTERM"])
def test_a_second_signal_ends_the_command_at_once(nec, ending):
    with falling_silent(nec, "set", SECOND_OF_TILING, ending) as process:
        # Two signals may arrive as one, so they keep coming.
        until(lambda: end(process, ending) and process.poll() is not None)
        assert process.returncode == -getattr(signal, ending)
        assert "half written" not in process.stderr.read(), "it waited for the display"


async def cancel_at(hold, call):
    task = asyncio.ensure_future(call)
    await asyncio.to_thread(hold.wait)
    task.cancel()
    with pytest.raises(asyncio.CancelledError):
        await task
    hold.release()


def test_a_cancelled_read_earns_an_nec_no_pauses(nec):
    async def work():
        async with aio.NEC(relay.address) as display:
            await cancel_at(hold, display.get("volume"))
            await display.get("volume")
            relay.intercept = lambda request: arrivals.append(time.monotonic())
            for _ in range(10):
                await display.get("volume")

    arrivals, hold = [], Hold(lambda request: True)
    with Relay(nec, hold) as relay:
        asyncio.run(work())
    # An NEC that needs pauses gets 650 ms before every request, so one shorter gap rules that out.
    assert min(later - earlier for earlier, later in pairwise(arrivals)) < 0.6


def test_cancelled_logins_do_not_withhold_the_right_pin():
    async def work():
        for _ in range(2):
            # The PIN goes with the client's last flight, which follows its hello.
            relay.intercept = hold = Hold(lambda data: data[:2] in (b"\x14\x03", b"\x17\x03"))
            async with aio.Samsung(relay.address, secured_pin="004217") as display:
                await cancel_at(hold, display.get("volume"))

    with Simulator("samsung", secured_pin="004217") as sim, Relay(sim) as relay:
        sim.set(volume=21)
        asyncio.run(work())
        with pw.Samsung(relay.address, secured_pin="004217") as display:
            assert display.volume == 21
