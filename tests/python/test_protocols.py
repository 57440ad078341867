"""The link's promises in every protocol, and what happens where protocols meet."""

import pytest

import panelwire as pw
from panelwire import Simulator, _core
from panelwire._model.tables import TABLES
from peers import DETECTING

ONE_OF_EACH = ["hx", "philips-sicp", "samsung", "nec", "lg"]
QUICK = {"timeout": 0.25}


@pytest.fixture(params=ONE_OF_EACH)
def sim(request, serial):
    with Simulator(request.param, [1, 2], serial=serial) as simulator:
        yield simulator


def display(sim, id=1, **options):
    return pw.connect(sim.address, id, sim.family, **QUICK | options)


def codes(sim, **values):
    """What starts the write of these values."""
    with Simulator(sim.family) as twin:
        display(twin).set(**values)
        write = twin.received[-1]
        return bytes([write.code]) + write.data[: sim.family == "lg"]


@pytest.mark.parametrize(
    "fault", ["split", "junk", "echo", "other_id", "stutter", "drop", "corrupt", "cut", "hang_up"]
)
def test_values_come_through_each_fault(sim, fault):
    with display(sim) as d:
        model = d.model
        for volume in (6, 0x21):
            sim.inject(fault)
            d.volume = volume
            sim.inject(fault)
            assert d.volume == volume
        sim.inject(fault)
        assert d.get("model", "operating_hours") == {"model": model, "operating_hours": 1200}


def test_noise_ends_in_an_error(sim):
    sim.inject("noise", seconds=1000, times=None)
    with display(sim) as d, pytest.raises(pw.NoReplyError, match="Other bytes came"):
        d.get("volume")


def test_a_late_reply_is_not_the_next_answer(sim):
    with display(sim, retries=0) as hasty, display(sim, timeout=1) as d:
        firmware = d.firmware
        sim.inject("delay", seconds=0.5)
        with pytest.raises(pw.NoReplyError):
            hasty.get("model")
        assert d.firmware == firmware


@pytest.mark.parametrize("late", [lambda d: d.set(sharpness=10), lambda d: d.get("sharpness")])
def test_a_late_reply_does_not_hide_a_refusal(sim, late):
    code = codes(sim, sharpness=10)
    with display(sim, retries=0) as hasty, display(sim, timeout=1) as d:
        d.sharpness = 10
        sim.inject("delay", seconds=0.5)
        with pytest.raises(pw.NoReplyError):
            late(hasty)
        sim.inject("refuse", code=code)
        with pytest.raises(pw.RefusedError):
            d.sharpness = 10


def test_a_key_is_sent_once(sim):
    with display(sim) as d:
        d.press("ok")
        key = sim.take_received()[-1]
        sim.inject("drop", code=key.code)
        with pytest.raises(pw.NoReplyError) as error:
            d.press("ok")
    assert error.value.may_have_happened and sim.received.count(key) == 1


def test_a_broadcast_reaches_all_and_waits_for_none(sim):
    with display(sim, TABLES[sim.family]["broadcast"]) as everyone:
        name = "color_temperature" if "color_temperature" in everyone.settings else "aspect"
        everyone.set(**{name: (wanted := everyone.settings[name].choices[1])})
        with pytest.raises(pw.InvalidValueError, match="broadcast"):
            everyone.get("volume")
        assert [display(sim, id).get(name)[name] for id in (1, 2)] == [wanted] * 2


def test_it_is_found_unaided_with_reads_alone(sim):
    with pw.connect(sim.address, 2, **DETECTING) as d:
        assert d.family == sim.family
    found = pw.scan(sim.address, [2, 3])
    assert [(one.id, one.family) for one in found] == [(2, sim.family)]
    reads = {f for row in TABLES[sim.family]["settings"] for f in row["reads"]}
    assert {bytes([r.code]) + r.data for r in sim.received} <= reads


def test_two_protocols_on_one_link_are_an_error(sim):
    other = next(key for key in ONE_OF_EACH if key != sim.family)
    for first in (lambda: display(sim), lambda: pw.connect(sim.address, **DETECTING)):
        with first(), pytest.raises(pw.InvalidValueError, match="One link carries one protocol"):
            pw.connect(sim.address, 2, other)
    pw.connect(sim.address, 2, other).close()


def test_a_property_keeps_the_reason_why_it_is_unsupported(tmp_path):
    (dump := tmp_path / "old.json").write_text(
        '{"version": 1, "family": "philips-sicp", "replies": {"A2 00": "A2 31 2E 38 37"}}'
    )
    with Simulator("philips-sicp") as old, pytest.raises(pw.UnsupportedError, match=r"has 1\.87"):
        old.load(dump)
        print(display(old).source)


def test_each_protocol_is_tested_here():
    assert {TABLES[key]["protocol"] for key in ONE_OF_EACH} == {
        t["protocol"] for t in TABLES.values()
    }


def test_every_setting_says_what_stands_behind_it():
    rows = [row for table in _core.tables() for row in table["settings"]]
    assert all(row["evidence"] or row["inferred"] for row in rows)
