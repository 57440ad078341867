"""Every value of every setting and action, byte for byte against the tables in expected.py."""

from dataclasses import replace
from datetime import datetime, time
from itertools import product

import pytest

import expected
from expected import ACTIONS, CLOCKS, DAYS, LOCK_BITS, PAGES, ROWS, SCHEDULES, WALLS
from panelwire import InvalidValueError, Key, Schedule, Source, Tiling, connect
from peers import Scripted


class Bench:
    """A display and its far end. Each check covers everything that was sent."""

    def __init__(self, display, peer):
        self.display, self.peer = display, peer

    def script(self, answers=()):
        self.peer.answers, self.peer.frames = dict(answers), []

    def reads(self, name, value, answers, again=()):
        self.script(answers)
        got = getattr(self.display, name)
        assert got == value and isinstance(got, type(value)), answers
        assert self.peer.payloads == [*answers, *again], value

    def writes(self, name, value, *payloads, after=()):
        self.script(after)
        setattr(self.display, name, value)
        assert self.peer.payloads == [*after, *payloads], value

    def rejects(self, name, *values):
        for value in values:
            self.script()
            with pytest.raises(InvalidValueError):
                setattr(self.display, name, value)
                pytest.fail(f"{name} took {value!r}")
            assert not self.peer.frames, value

    def does(self, action, arguments, payload):
        self.script()
        getattr(self.display, action)(*arguments)
        assert self.peer.payloads == [payload], arguments

    def declines(self, action, *calls):
        for arguments in calls:
            self.script()
            with pytest.raises(InvalidValueError):
                getattr(self.display, action)(*arguments)
                pytest.fail(f"{action} took {arguments!r}")
            assert not self.peer.frames, arguments


@pytest.fixture
def bench(family):
    with Scripted() as peer, connect(peer.address, family=family) as display:
        yield Bench(display, peer)
        assert peer.connections <= 1


def each(tables):
    return pytest.mark.parametrize(
        ("family", "name"), [(family, name) for family in tables for name in tables[family]]
    )


def having(action):
    return pytest.mark.parametrize("family", [f for f in ACTIONS if action in ACTIONS[f]])


def hexed(*numbers):
    return bytes(numbers).hex(" ").upper()


def outside(legal, others):
    """The neighbours of legal numbers and whatever is in `others`, less the legal values."""
    first = next(iter(legal))
    if isinstance(first, tuple):
        parts = outside([value[0] for value in legal], [value[0] for value in others] + ["dp2"])
        wrong = [(*first[:n], part, *first[n + 1 :]) for part in parts for n in range(3)]
        return [first[:2], first + first[:1], *wrong]
    near = [value + step for value in legal if type(value) is int for step in (-1, 1)]
    return [value for value in dict.fromkeys([*near, *others]) if value not in legal]


def elsewhere(name):
    """What any family takes for a setting."""
    return [value for rows in ROWS.values() if name in rows for value in rows[name].codes]


@pytest.mark.parametrize("family", ROWS)
def test_nothing_is_missing_or_invented(bench, family):
    writable = {name: row.set is not None for name, row in ROWS[family].items()}
    others = [(LOCK_BITS, ["remote_lock", "keypad_lock"]), (WALLS, ["tiling"])]
    for families, names in [*others, (CLOCKS, ["clock"]), (SCHEDULES, PAGES)]:
        writable |= dict.fromkeys(names if family in families else [], True)
    settings = bench.display.settings
    assert {name: setting.writable for name, setting in settings.items()} == writable
    assert all(setting.readable for setting in settings.values())
    assert set(bench.display.actions) == set(ACTIONS[family])
    offered = {name for names in ACTIONS.values() for name in names if hasattr(bench.display, name)}
    assert offered == set(ACTIONS[family])


@each(ROWS)
def test_setting(bench, family, name):
    row = ROWS[family][name]
    reads_first = row.packed or name == "power"

    def report(code):
        return {row.get: f"{row.get[:2]} {row.report.format(code)}"}

    for value, code in (row.reported or row.codes).items():
        bench.reads(name, value, report(code))
    if row.set is None:
        with pytest.raises(AttributeError):
            setattr(bench.display, name, value)
        return
    for value, code in row.codes.items():
        old = next(other for other in row.codes.values() if other != code)
        payload = f"{row.set} {row.write.format(code)}"
        bench.writes(name, value, payload, after=report(old) if reads_first else ())
    others = elsewhere(name)
    if not isinstance(value, tuple):
        others += bench.display.settings[name].choices
    if name == "aspect":  # Each of these stands for the other.
        others = [other for other in others if other not in ("16:9", "wide")]
    bench.rejects(name, None, *outside(row.codes, others))


@pytest.mark.parametrize("family", expected.ASPECT_NIBBLE)
def test_aspect_ignores_the_high_nibble(bench, family):
    for value, code in ROWS[family]["aspect"].codes.items():
        bench.reads("aspect", value, {"3B": f"3B F{code[1]}"})


@each(LOCK_BITS)
def test_lock_bits(bench, family, name):
    mask, codes, also_reported = LOCK_BITS[family][name]
    for byte in [*range(8), *range(0xF8, 0x100)]:
        for value, bits in [*codes.items(), *also_reported.items()]:
            bench.reads(name, value, {"1D": hexed(0x1D, byte & ~mask | bits)})
        for value, bits in codes.items():
            bench.writes(
                name, value, hexed(0x1C, byte & ~mask | bits), after={"1D": hexed(0x1D, byte)}
            )
    bench.rejects(name, *outside(codes, [*elsewhere("remote_lock"), None]))


@pytest.mark.parametrize("family", WALLS)
def test_tiling(bench, family):
    side, compensations, off = WALLS[family]

    def check(tiling, compensation):
        size = (tiling.rows - 1) * side + tiling.columns
        data = f"{compensation} {hexed(tiling.position, size)}"
        bench.writes("tiling", tiling, f"22 01 {data}")
        bench.reads("tiling", tiling, {"23": f"23 01 {data}"})

    for columns, rows in product(range(1, side + 1), repeat=2):
        for position in {1, columns * rows}:
            check(Tiling(columns, rows, position), "00")
        bench.rejects("tiling", Tiling(columns, rows, 0), Tiling(columns, rows, columns * rows + 1))
    for compensation, code in compensations.items():
        check(Tiling(3, 2, 4, compensation), code)
    bench.writes("tiling", None, off)
    bench.reads("tiling", None, {"23": "23 00 01 02 18"})
    bench.reads("tiling", None, {"23": "23 00 00 00 00"})
    sizes = [(0, 1), (1, 0), (side + 1, 1), (1, side + 1)]
    bench.rejects("tiling", *(Tiling(*size, 1) for size in sizes))
    others = [True, (1, 2), (16, 0), (0, 16), (-1, 0), (0, -1)]
    bench.rejects("tiling", *(Tiling(3, 2, 4, other) for other in outside(compensations, others)))


@pytest.mark.parametrize("family", CLOCKS)
def test_clock(bench, family):
    first, commands = CLOCKS[family]
    last_second = 59 if "%S" in commands[-1][2] else 0
    moments = [
        datetime(first, 1, 1),
        datetime(2028, 2, 29, 12),
        datetime(2030, 4, 30, 12),
        datetime(2099, 12, 31, 23, 59, last_second),
    ]
    for n, year in enumerate(range(first, 2100)):
        second = (n + 7) % (last_second + 1)
        moments.append(datetime(year, n % 12 + 1, 28 - n % 28, (n + 3) % 24, n % 60, second))
    for moment in moments:
        data = [(get, set, hexed(*map(int, f"{moment:{f}}".split()))) for get, set, f in commands]
        bench.writes("clock", moment, *(f"{set} {fields}" for _, set, fields in data))
        # At 00:00, a date that was read before the time may be yesterday's.
        again = ["6F"] if len(data) == 2 and moment.time() == time(0) else []
        bench.reads("clock", moment, {get: f"{get} {fields}" for get, _, fields in data}, again)
    bench.rejects("clock", datetime(first - 1, 12, 31, 23, 59), datetime(2100, 1, 1))


@each(dict.fromkeys(SCHEDULES, PAGES))
def test_schedule(bench, family, name):
    sources, top_tag = SCHEDULES[family]
    page, base = PAGES[name], Schedule(time(6, 30), time(22, 5), "hdmi1")

    def check(**changes):
        s = replace(base, **changes)
        times = [n for t in (s.start, s.end) for n in ((t.hour, t.minute) if t else (24, 60))]
        days = s.weekly + sum(DAYS[day] for day in s.days)
        data = f"{hexed(*times)} {sources[s.source]} {hexed(days, s.tag)}"
        bench.writes(name, s, f"5A {page}{s.enabled:d} {data}")
        bench.reads(name, s, {f"5B 0{page}": f"5B 0{s.enabled:d} {data}"})

    for source, tag in product([*Source, None], range(-1, top_tag + 2)):
        if source in sources and (source in expected.NEED_A_TAG) <= tag <= top_tag:
            check(source=source, tag=tag)
        elif source or source in sources:  # PN's manual is silent about having no source
            bench.rejects(name, replace(base, source=source, tag=tag))
    for days, weekly in product([[], list(DAYS), *([day] for day in DAYS)], [False, True]):
        check(days=days, weekly=weekly)
    for n in range(60):
        check(start=time(n % 24, n), end=time(23 - n % 24, 59 - n))
    check(start=None)
    check(end=None)
    check(enabled=False)
    blank = Schedule(None, None, None, days=[], weekly=False, enabled=False)
    bench.reads(name, blank, {f"5B 0{page}": "5B 00 18 3C 18 3C 00 00 00"})
    bench.rejects(name, replace(base, start=time(6, 30, 1)), replace(base, end=time(22, 5, 1)))


@pytest.mark.parametrize("family", ACTIONS)
def test_actions_without_arguments(bench, family):
    for action, payload in ACTIONS[family].items():
        if isinstance(payload, str):
            bench.does(action, [], payload)


@having("press")
def test_press(bench, family):
    command, keys = ACTIONS[family]["press"]
    for key, code in keys.items():
        bench.does("press", [key], f"{command} {code}")
    bench.declines("press", *([key] for key in outside(keys, [*Key, "10"])))


@having("set_volume_limits")
def test_set_volume_limits(bench, family):
    top = ACTIONS[family]["set_volume_limits"]
    for n in range(top + 1):
        for limits in (n, top, top), (0, n, 0), (0, top, n):
            bench.does("set_volume_limits", limits, hexed(0xB8, *limits))
    disordered = [(10, 20, 9), (10, 20, 21), (20, 10, 15)]
    bench.declines("set_volume_limits", (-1, top, 0), (0, top + 1, 0), *disordered)


@having("switch_source")
def test_switch_source(bench, family):
    sources = ACTIONS[family]["switch_source"]
    for source, code in sources.items():
        bench.does("switch_source", [source], f"AC {code} 00 00")
    for tenths in range(256):
        bench.does("switch_source", ["dvi", tenths / 10], f"AC {sources['dvi']} 00 {tenths:02X}")
    bench.declines("switch_source", *([source] for source in outside(sources, Source)))
    bench.declines("switch_source", ["dvi", -0.1], ["dvi", 0.15], ["dvi", 25.6])
