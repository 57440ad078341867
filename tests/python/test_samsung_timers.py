"""Samsung's clock and timers, byte for byte, and against python-samsung-mdc."""

import asyncio
from datetime import datetime, time
from time import sleep

import pytest
from samsung_mdc import MDC

import panelwire as pw
from panelwire import Samsung, Schedule, Simulator
from peers import past_the_probe
from test_samsung import REFUSED, Peer

CODES = ["A4", "A5", "A6", "AB", "AC", "AD", "AE"]
IDLE = "0C 00 01 00 0C 00 01 00"
WORKDAY = "07 1E 01 01 07 1E 00 01"
OFFICE = Schedule(time(7, 30), time(19, 30), "hdmi1", ["mon", "tue", "wed", "thu", "fri"])


@pytest.fixture
def peer():
    with Peer({"11": "11 01"}) as peer:
        yield peer


@pytest.fixture
def display(peer):
    with Samsung(peer.address, retries=0) as display:
        yield past_the_probe(display, peer)


def page(text):
    return Samsung.settings["schedule_1"].parse(text)


@pytest.mark.parametrize(
    ("moment", "data"),
    [
        (datetime(2026, 12, 23, 15, 30, 45), "17 03 1E 2D 0C 07 EA 00"),
        (datetime(2026, 1, 1, 0, 5), "01 0C 05 00 01 07 EA 01"),
        (datetime(2028, 2, 29, 12, 0), "1D 0C 00 00 02 07 EC 00"),
        (datetime(2026, 1, 1, 11, 59, 59), "01 0B 3B 3B 01 07 EA 01"),
    ],
)
def test_clock(display, peer, moment, data):
    peer.answers["C5"] = f"C5 {data}"
    assert display.clock == moment
    display.clock = moment
    assert peer.payloads[-1] == f"C5 {data}"


def test_a_refused_clock_is_tried_without_seconds(display, peer):
    long, short = "C5 17 03 1E 2D 0C 07 EA 00", "A7 17 03 1E 0C 07 EA 00"
    peer.answers.update({"C5": REFUSED, long: REFUSED, "A7": short})
    assert display.clock == datetime(2026, 12, 23, 15, 30)
    display.clock = datetime(2026, 12, 23, 15, 30, 45)
    assert peer.payloads[-2:] == [long, short]


def test_a_clock_that_was_never_set_is_none(display, peer):
    peer.answers["C5"] = "C5 01 FF FF 00 01 07 D0 01"
    assert display.clock is None


def test_now_is_the_moment_of_the_write_and_not_of_the_call():
    answered = []

    def slow_to_switch(peer, request):
        if request[1] == 0x14:
            sleep(1.1)
            answered.append(datetime.now().replace(microsecond=0))
        return peer.by_table(request)

    with (
        Peer({"11": "11 01"}, respond=slow_to_switch) as peer,
        Samsung(peer.address, timeout=5) as display,
    ):
        display.set(source="hdmi1", clock="now")
        peer.answers["C5"] = peer.payloads[-1]
        assert answered[0] <= display.clock <= datetime.now()


@pytest.mark.parametrize(("number", "code"), list(enumerate(CODES, 1)))
@pytest.mark.parametrize("repeats", [1, 2])
def test_a_timer_keeps_its_width_volume_and_holidays(display, peer, number, code, repeats):
    peer.answers[code] = f"{code} {IDLE} {'01 00 ' * repeats}2A 14 03"
    display.set(**{f"schedule_{number}": OFFICE})
    assert peer.payloads[-2:] == [code, f"{code} {WORKDAY} {'02 00 ' * repeats}2A 21 03"]
    peer.answers[code] = peer.payloads[-1]
    assert getattr(display, f"schedule_{number}") == OFFICE


@pytest.mark.parametrize(
    ("text", "times", "repeat"),
    [
        ("daily 00:00-12:00 hdmi1", "0C 00 01 01 0C 00 00 01", "01 00"),
        ("daily none-22:00 hdmi1", "0C 00 01 00 0A 00 00 01", "01 00"),
        ("mon-sat 07:30-none hdmi1", "07 1E 01 01 0C 00 01 00", "03 00"),
        ("sat,sun 07:30-19:30 hdmi1", WORKDAY, "04 00"),
        ("mon,wed,sun 07:30-19:30 hdmi1", WORKDAY, "05 0B"),
        ("never 07:30-19:30 hdmi1 once", WORKDAY, "00 00"),
        ("mon-fri 07:30-19:30 hdmi1 disabled", "07 1E 01 00 07 1E 00 00", "02 00"),
        ("off", IDLE, "01 00"),
    ],
)
def test_pages(display, peer, text, times, repeat):
    peer.answers["A4"] = record = f"A4 {times} {repeat} {repeat} 0A 21 00"
    assert display.schedule_1 == page(text)
    display.schedule_1 = page(text)
    assert peer.payloads[-1] == record


@pytest.mark.parametrize(
    ("record", "text"),
    [
        (f"{WORKDAY} 05 BE 02 00", "mon-fri 07:30-19:30 hdmi1"),
        ("07 1E 01 00 07 1E 00 01 01 00 04 00", "sat,sun none-19:30 hdmi1"),
        ("FF FF 01 01 07 1E 00 01 FF FF 01 00", "daily none-19:30 hdmi1"),
        ("FF " * 11 + "FF", "off"),
    ],
)
def test_pages_that_others_wrote(display, peer, record, text):
    peer.answers["A4"] = f"A4 {record} 0A 21 00"
    assert display.schedule_1 == page(text)


@pytest.mark.parametrize("end", ["hdmi1 once", "hdmi1 tag=1", "screen_mirroring"])
def test_what_a_timer_cannot_do_is_rejected(end):
    with pytest.raises(pw.InvalidValueError, match="schedule_1 must be"):
        page(f"mon-fri 07:30-19:30 {end}")


def test_a_timer_of_another_width_is_not_written(display, peer):
    peer.answers["A4"] = f"A4 {IDLE} 01 00 01 00 0A 21"
    with pytest.raises(pw.BadReplyError, match="13 or 15 bytes, not 14"):
        display.schedule_1 = OFFICE
    assert peer.payloads[-1] == "A4"


def test_different_days_for_on_and_off_are_left_out_of_a_backup(tmp_path):
    path = tmp_path / "saved.toml"
    with Simulator("samsung", [1]) as sim, Samsung(sim.address) as display:
        display.schedule_2 = OFFICE
        display.send(0xA4, bytes.fromhex(f"{WORKDAY} 02 00 01 00 0A 21 00"))
        with pytest.raises(pw.BadReplyError, match="on different days"):
            display.get("schedule_1")
        pw.Fleet([display]).backup(path)
    keys = [line.split(" = ")[0] for line in path.read_text("utf-8").splitlines()]
    assert "schedule_2" in keys and not {"schedule_1", "clock"}.intersection(keys)


def test_the_clock_is_written_before_the_timers(display, peer):
    peer.answers["A4"] = f"A4 {IDLE} 01 00 0A 21 00"
    display.set(schedule_1=OFFICE, clock="now")
    assert [payload[:2] for payload in peer.payloads[-3:]] == ["C5", "A4", "A4"]


def test_a_page_with_no_source_keeps_the_timer_s_own(tmp_path):
    path = tmp_path / "site.csv"
    with Simulator("samsung", [1]) as sim, Samsung(sim.address) as display:
        display.schedule_1 = page("daily 07:00-18:00 dp1")
        path.write_text(f"name,address,schedule_1\nsign,{sim.address},daily 08:00-18:00 none\n")
        with pw.Fleet.load(path) as fleet:
            assert fleet.apply().ok
        assert display.schedule_1 == page("daily 08:00-18:00 dp1")


def test_a_default_page_for_other_families_still_loads(tmp_path):
    path = tmp_path / "site.toml"
    line = 'schedule_1 = "daily 08:00-18:00 media_player tag=1"\n'
    with Simulator("samsung", [1]) as sim:
        sign = f'[displays.sign]\naddress = "{sim.address}"\nfamily = "samsung"\n'
        path.write_text(f"[defaults]\n{line}{sign}")
        with pw.Fleet.load(path) as fleet:
            assert fleet.apply().ok
        path.write_text(sign + line)
        with pytest.raises(pw.SiteFileError, match="schedule_1 must be"):
            pw.Fleet.load(path)


def test_python_samsung_mdc_sets_the_clock_and_a_timer():
    moment = datetime(2026, 12, 23, 0, 30, 45)
    days = ["MANUAL_WEEKDAY", [0, 2]]  # Sunday and Tuesday
    timer = [time(0, 15), True, time(12, 45), True, *days, *days, 33, "HDMI2", "APPLY_BOTH"]

    async def ask(address, command, *arguments):
        async with MDC(address.removeprefix("tcp://"), timeout=5) as client:
            return await getattr(client, command)(1, *arguments)

    with Simulator("samsung", [1]) as sim:
        asyncio.run(ask(sim.address, "clock_s", [moment]))
        asyncio.run(ask(sim.address, "timer_15", 4, timer))
        with Samsung(sim.address) as display:
            assert display.clock == moment
            assert display.schedule_4 == page("tue,sun 00:15-12:45 hdmi2")
            display.schedule_4 = OFFICE
        theirs = asyncio.run(ask(sim.address, "timer_15", 4, []))
        assert theirs[:4] == (time(7, 30), True, time(19, 30), True)
        assert (theirs[4].name, theirs[8], theirs[10].name) == ("MON_FRI", 33, "APPLY_BOTH")
        asyncio.run(ask(sim.address, "clock_m", [moment]))
        with Samsung(sim.address) as display:
            assert display.clock == moment.replace(second=0)
