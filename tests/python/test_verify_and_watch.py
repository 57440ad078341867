"""`set(verify=True)` and `fleet.watch`, blocking and async."""

import asyncio
import inspect
from types import SimpleNamespace

import pytest

import panelwire as pw
from panelwire import Simulator, aio
from peers import until
from relay import Relay


@pytest.fixture(params=[pw, aio], ids=["blocking", "async"])
def face(request):
    """The module, and the means to wait for its calls and to step through its streams."""
    with asyncio.Runner() as runner:

        async def awaited(call):
            return await asyncio.wait_for(call, 40)

        def done(result):
            return runner.run(awaited(result)) if inspect.isawaitable(result) else result

        def fleet(timeout=2.0, **addresses):
            make = request.param.LG
            displays = [make(at, name=name, timeout=timeout) for name, at in addresses.items()]
            opened.append(request.param.Fleet(displays))
            return opened[-1]

        opened, is_async = [], request.param is aio
        yield SimpleNamespace(
            done=done,
            fleet=fleet,
            next=lambda stream: done(anext(stream)) if is_async else next(stream),
            close=lambda stream: done(stream.aclose()) if is_async else stream.close(),
            until=lambda find: done(asyncio.to_thread(until, find)) if is_async else until(find),
        )
        for one in opened:
            done(one.close())


@pytest.fixture
def a():
    with Simulator("lg") as sim:
        yield sim


@pytest.fixture
def b():
    with Simulator("lg") as sim:
        yield sim


def frames(sim):
    return [request.frame.decode().strip() for request in sim.take_received()]


def test_verify_writes_only_what_differs_and_reads_it_back(face, a):
    display = face.fleet(a=a.address)["a"]
    a.set(volume=10, contrast=40)
    assert face.done(display.set(volume=20, contrast=40, verify=True)) is None
    sent = frames(a)
    assert [frame for frame in sent if not frame.endswith("FF")] == ["kf 01 14"]
    assert "kf 01 FF" in sent[sent.index("kf 01 14") :]


def test_verify_finds_an_ignored_write(face, a):
    display = face.fleet(a=a.address)["a"]
    a.inject("ignore", code=b"kf\x14", times=None)
    face.done(display.set(volume=20))
    with pytest.raises(pw.MismatchError, match="volume"):
        face.done(display.set(volume=20, verify=True))


def test_verify_on_a_fleet_fails_only_the_display_that_ignores(face, a, b):
    fleet = face.fleet(a=a.address, b=b.address)
    b.inject("ignore", code=b"kf\x14", times=None)
    assert face.done(fleet.set(volume=20)).ok
    report = face.done(fleet.set(volume=20, contrast=9, verify=True))
    assert {name: type(error) for name, error in report.errors.items()} == {"b": pw.MismatchError}
    assert list(report["b"].errors) == ["volume"]
    found = face.done(fleet.get("volume", "contrast"))
    assert [dict(found[name]) for name in "ab"] == [
        {"volume": 20, "contrast": 9},
        {"volume": 50, "contrast": 9},
    ]


def test_watch_gives_everything_first_and_then_what_changes(face, a, b):
    stream = face.fleet(a=a.address, b=b.address).watch(every=0.05)
    first = [face.next(stream), face.next(stream)]
    usual = {"power": True, "source": "hdmi1", "volume": 50}
    assert {u.display: (u.values, u.errors) for u in first} == dict.fromkeys("ab", (usual, {}))
    # Rounds in which nothing changes must yield nothing.
    face.until(lambda: min(len(a.received), len(b.received)) > 12)
    b.set(volume=7)
    update = face.next(stream)
    assert (update.display, update.values, update.errors) == ("b", {"volume": 7}, {})
    assert isinstance(update, pw.Update) and update.time.tzinfo and update.time > first[1].time
    face.close(stream)


def test_watch_goes_on_through_an_outage(face, a):
    stream = face.fleet(0.3, a=a.address).watch("volume", every=0.05)
    assert face.next(stream).values == {"volume": 50}
    a.inject("drop", times=None)
    down = face.next(stream)
    assert down.values == {} and [*map(type, down.errors.values())] == [pw.NoReplyError]
    a.heal()
    back = face.next(stream)
    assert (back.values, back.errors) == ({"volume": 50}, {})
    face.close(stream)


def test_watch_rejects_mistakes(face, a):
    fleet = face.fleet(a=a.address)
    with pytest.raises(pw.UnsupportedError, match="volume"):
        fleet.watch("volum")
    with pytest.raises(pw.InvalidValueError, match="every"):
        fleet.watch("volume", every=0)
    with pytest.raises(pw.UnsupportedError, match="launcher_url"):
        face.next(fleet.watch("launcher_url"))
    assert a.received == []


def test_a_closed_watch_reads_no_more(face, a, b):
    with Relay(a) as relay:
        stream = face.fleet(a=relay.address).watch("volume", every=0.05)
        face.next(stream)
        face.close(stream)
        # A second watch, which goes on, counts the rounds. One read may have been under way.
        read, other = len(relay.requests), face.fleet(b=b.address).watch("volume", every=0.05)
        face.next(other)
        face.until(lambda: len(b.received) > 8)
        face.close(other)
        assert len(relay.requests) <= read + 1
        with pytest.raises((StopIteration, StopAsyncIteration)):
            face.next(stream)
