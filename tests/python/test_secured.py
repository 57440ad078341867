"""Samsung's secured mode, over real sockets."""

import asyncio
import logging
import socket
import threading
import time
from contextlib import contextmanager, suppress
from datetime import datetime
from datetime import time as of_day

import pytest
from samsung_mdc import MDC
from samsung_mdc.exceptions import MDCTLSAuthFailed

import panelwire as pw
from conftest import doctor
from panelwire import Samsung, Simulator, aio

PIN, WRONG, VARIABLE = "004217", "993399", "PANELWIRE_SECURED_PIN"


@pytest.fixture
def sim():
    with Simulator("samsung", secured_pin=PIN) as simulator:
        yield simulator


@contextmanager
def relay(address, delay=0.0, swallowed=None):
    """Gives its own address, and what each client sent. The far end's first bytes come late.

    With `swallowed`, all that follows a client's hello goes there instead.
    """
    host, port = address.split(":")
    sent = []

    def pump(source, sink, kept, pause):
        time.sleep(pause)
        with suppress(OSError):
            while data := source.recv(4096):
                if swallowed is not None and kept.startswith(b"\x16\x03"):
                    swallowed.append(data)
                    continue
                kept += data
                sink.sendall(data)
        with suppress(OSError):
            sink.shutdown(socket.SHUT_WR)

    def carry(near, kept):
        with near, socket.create_connection((host, int(port))) as far:
            back = threading.Thread(target=pump, args=(far, near, bytearray(), delay), daemon=True)
            back.start()
            pump(near, far, kept, 0)
            back.join()

    def accept():
        with suppress(OSError):
            while near := server.accept()[0]:
                sent.append(bytearray())
                threading.Thread(target=carry, args=(near, sent[-1]), daemon=True).start()

    with socket.create_server(("127.0.0.1", 0)) as server:
        threading.Thread(target=accept, daemon=True).start()
        yield f"127.0.0.1:{server.getsockname()[1]}", sent


def handshakes(sent):
    return sum(data.startswith(b"\x16\x03") for data in sent)


@pytest.mark.parametrize("family", ["samsung", None])
def test_it_logs_in_once_and_shows_the_pin_nowhere(sim, family, caplog):
    caplog.set_level(logging.DEBUG, "panelwire")
    with (
        relay(sim.address) as (address, sent),
        pw.connect(address, 1, family, secured_pin=PIN) as d,
    ):
        d.volume = 20
        assert (d.family, d.volume) == ("samsung", 20)
    assert handshakes(sent) == 1
    assert PIN not in caplog.text + repr(d) + repr(sent)


def test_async_and_scans(sim):
    async def work():
        async with await aio.connect(sim.address, secured_pin=PIN) as display:
            await display.set(volume=7)
        return await aio.scan(sim.address, [1], secured_pin=PIN)

    found = asyncio.run(work())
    assert [one.family for one in found] == ["samsung"]
    assert pw.scan(sim.address, [1, 2], secured_pin=PIN) == found


def test_a_broadcast(sim):
    with Samsung(sim.address, 254, secured_pin=PIN) as everyone:
        everyone.volume = 33
    with Samsung(sim.address, secured_pin=PIN) as display:
        assert display.volume == 33


def test_a_refused_pin_is_never_sent_again(sim):
    with relay(sim.address) as (address, sent):
        alias = address.replace("127.0.0.1", "localhost")
        for call in (
            lambda: Samsung(address, secured_pin=WRONG).set(power=True),
            lambda: Samsung(alias, 2, secured_pin=WRONG).volume,
            lambda: pw.connect(address, secured_pin=WRONG),
            lambda: pw.scan(address, secured_pin=WRONG),
        ):
            with pytest.raises(pw.UnreachableError, match="refused the PIN") as caught:
                call()
            assert caught.value.reason == "secured" and WRONG not in str(caught.value)
        assert handshakes(sent) == 1
        with Samsung(address, secured_pin=PIN) as display:
            assert display.power


def test_without_a_pin_the_error_says_how_to_give_one(sim):
    with pytest.raises(pw.UnreachableError, match=f"{VARIABLE}, or as secured_pin"):
        pw.connect(sim.address)


def test_a_late_greeting_costs_only_a_connection(sim):
    with relay(sim.address, 0.4) as (address, sent), Samsung(address, secured_pin=PIN) as display:
        display.volume = 9
        assert display.volume == 9
    assert (len(sent), handshakes(sent)) == (2, 1)


def test_a_plain_display_gets_no_pin_and_is_waited_for_once(monkeypatch):
    monkeypatch.setenv(VARIABLE, PIN)
    with Simulator("samsung") as plain, relay(plain.address) as (address, sent):
        times = []
        for _ in range(6):
            start = time.monotonic()
            with Samsung(address) as display:
                assert display.power
            times.append(time.monotonic() - start)
    assert min(times) < 0.2 <= times[0]
    assert len(sent) == 6 and not handshakes(sent) and PIN not in repr(sent)


@pytest.mark.parametrize("bad", [4217, "421", "4217000", "42a7", "\u0664217", ""])
def test_a_bad_pin_is_not_quoted(bad):
    with pytest.raises(pw.InvalidValueError, match="4 to 6 digits") as caught:
        Samsung("sim://", secured_pin=bad)
    assert "21" not in str(caught.value)


@pytest.mark.parametrize("options", [{"family": "hx"}, {"family": "samsung", "serial": True}])
def test_only_a_samsung_on_tcp_is_simulated_as_secured(options):
    with pytest.raises(pw.InvalidValueError, match="family samsung, on a TCP port"):
        Simulator(**options, secured_pin=PIN)


@pytest.mark.parametrize(("pin", "finding"), [(PIN, "ok"), (WRONG, "secured"), ("", "secured")])
def test_doctor(sim, monkeypatch, pin, finding):
    monkeypatch.setenv(VARIABLE, pin)
    assert doctor(sim.address, code=int(finding != "ok"))["finding"] == finding


def test_doctor_listens_inside_the_secured_mode(monkeypatch):
    monkeypatch.setenv(VARIABLE, PIN)
    with Simulator("samsung", [2], secured_pin=PIN) as sim:
        assert "Use 2@" in doctor(sim.address, "--timeout", "500ms")["advice"]
        sim.inject("corrupt", times=None)
        assert doctor(f"2@{sim.address}")["finding"] == "duplicate_id"


@pytest.mark.parametrize("suffix", [".csv", ".toml"])
def test_a_backup_keeps_the_column_and_never_adds_it(sim, tmp_path, suffix):
    site, other = tmp_path / f"site{suffix}", tmp_path / f"other{suffix}"
    site.write_text(
        f"name,address,secured_pin\nhall,{sim.address},{PIN}\n"
        if suffix == ".csv"
        else f'[displays.hall]\naddress = "{sim.address}"\nsecured_pin = "{PIN}"\n'
    )
    for path in (site, site, other):
        with pw.Fleet.load(site) as fleet:
            fleet.backup(path)
    assert site.read_text("utf-8").count(PIN) == 1 and "volume" in site.read_text("utf-8")
    assert PIN not in other.read_text("utf-8")


def test_python_samsung_mdc_logs_in_to_the_simulator(sim):
    async def write(pin):
        async with MDC(sim.address, pin=pin) as theirs:
            await theirs.clock_s(1, [datetime(2031, 5, 6, 19, 8, 9)])
            times = [of_day(7, 30), True, of_day(19, 45), True]
            days = ["EVERYDAY", [], "EVERYDAY", []]
            await theirs.timer_15(1, 2, [*times, *days, 10, "HDMI1", "DONT_APPLY_BOTH"])
            await theirs.launcher_url_address(1, ["http://127.0.0.1/menu"])

    asyncio.run(write(PIN))
    with pytest.raises(MDCTLSAuthFailed):
        asyncio.run(write(WRONG))
    with Samsung(sim.address, secured_pin=PIN) as display:
        assert display.clock.replace(second=0) == datetime(2031, 5, 6, 19, 8)
        assert display.schedule_2 == pw.Schedule(of_day(7, 30), of_day(19, 45), "hdmi1")
        assert display.launcher_url == "http://127.0.0.1/menu"


def test_a_pin_that_gets_no_verdict_is_sent_at_most_twice(sim):
    async def cancelled(address):
        display = aio.Samsung(address, secured_pin=WRONG)
        call = asyncio.ensure_future(display.get("volume"))
        # The PIN follows the last flight of TLS 1.3 at once.
        flights.clear()
        while not flights and not call.done():
            await asyncio.sleep(0.01)
        call.cancel()
        [outcome] = await asyncio.gather(call, return_exceptions=True)
        await display.close()
        return outcome

    flights = []
    with relay(sim.address, swallowed=flights) as (address, sent):
        *_, last = [asyncio.run(cancelled(address)) for _ in range(4)]
    assert handshakes(sent) == 2 and "no verdict" in str(last)
