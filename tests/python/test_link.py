"""The link's promises, on real sockets and ptys."""

import asyncio
import contextlib
import os
import signal
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import panelwire as pw
from conftest import python
from panelwire import Iiyama, NeovoHX, Schedule, Simulator, aio
from peers import Scripted, reply, sent, until
from ports import free_port

QUICK = {"timeout": 0.25}
LATE = 0.6


def port_of(simulator):
    return int(simulator.address.rpartition(":")[2])


@pytest.mark.parametrize("fault", ["split", "junk", "echo", "other_id", "stutter"])
def test_a_reply_is_found_among_other_bytes(sim, fault):
    sim.inject(fault, times=None)
    with NeovoHX(sim.address) as d:
        # 0x21 starts a reply and 0x0D ends a line, but here they are only data.
        for volume in (0x21, 0x0D):
            d.volume = volume
            assert d.volume == volume
    assert sent(sim) == ["44 21", "45", "44 0D", "45"]


@pytest.mark.parametrize("fault", ["drop", "corrupt", "cut"])
def test_reads_and_absolute_writes_are_retried(sim, fault):
    sim.inject(fault, code=0x44)
    sim.inject(fault, code=0x45)
    with NeovoHX(sim.address, **QUICK) as d:
        d.volume = 9
        assert d.volume == 9
    assert sent(sim) == ["44 09", "44 09", "19", "45", "45"]


def test_endless_noise_ends_in_an_error(sim):
    sim.inject("noise", seconds=1000)
    sim.inject("drop", times=None)
    with (
        NeovoHX(sim.address, **QUICK) as d,
        pytest.raises(pw.NoReplyError, match="Other bytes came") as error,
    ):
        d.get("volume")
    assert len(error.value.heard) == 64


@pytest.mark.unix
def test_a_flood_takes_no_memory():
    code = """import resource, sys, panelwire
panelwire.NeovoHX("sim://").volume
peak = lambda: resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
before = peak()
try:
    panelwire.NeovoHX(sys.argv[1], timeout=0.5).volume
except panelwire.NoReplyError:
    print(peak() - before)
"""

    def flood():
        with server.accept()[0] as client, contextlib.suppress(OSError):
            while True:
                client.sendall(b"\x21\x01\x00\x00\xfd\x01\x07" * 10_000)

    with socket.create_server(("127.0.0.1", 0)) as server:
        threading.Thread(target=flood, daemon=True).start()
        assert int(python(code, f"127.0.0.1:{server.getsockname()[1]}")) < 2000


def time_out(sim, call):
    with pytest.raises(pw.NoReplyError):
        call(NeovoHX(sim.address, retries=0, **QUICK))


def retry(sim, call):
    """The first reply answers a later try, whose own reply is still to come."""
    sim.inject("delay", seconds=LATE)
    call(NeovoHX(sim.address, **QUICK))


def cancel(sim, call):
    async def main():
        task = asyncio.ensure_future(call(aio.NeovoHX(sim.address)))
        await asyncio.to_thread(until, lambda: sim.received)
        task.cancel()
        with pytest.raises(asyncio.CancelledError):
            await task

    asyncio.run(main())


def interrupt(sim, call):
    def press_ctrl_c():
        until(lambda: sim.received)
        signal.raise_signal(signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=press_ctrl_c).start()
    with pytest.raises(KeyboardInterrupt):
        call(NeovoHX(sim.address))
    signal.signal(signal.SIGINT, previous)


abandonments = pytest.mark.parametrize("abandon", [time_out, retry, cancel, interrupt])
PAGE = Schedule(None, None, "vga")


@abandonments
@pytest.mark.parametrize(
    ("first", "second", "value"),
    [
        ("has_signal", "operating_hours", 1200),
        ("model", "firmware", "V2.004"),
        ("schedule_1", "schedule_2", PAGE),
    ],
)
def test_a_late_reply_is_not_the_next_answer(sim, abandon, first, second, value):
    with NeovoHX(sim.address) as d:
        d.schedule_2 = PAGE
        sent(sim)
        sim.inject("delay", seconds=LATE)
        abandon(sim, lambda d: d.get(first))
        assert getattr(d, second) == value


@abandonments
def test_a_late_ack_does_not_hide_a_refusal(sim, abandon):
    with NeovoHX(sim.address) as d:
        sim.inject("refuse", code=0x30)
        sim.inject("delay", seconds=LATE)
        abandon(sim, lambda d: d.set(volume=1))
        with pytest.raises(pw.RefusedError):
            d.backlight = 1


def test_a_late_power_reply_is_not_the_next_power_state(serial):
    def respond(peer, frame):
        if len(peer.frames) == 1:
            return b""
        return reply("19 02") * (len(peer.frames) == 2) + reply("19 01")

    with (
        Scripted(serial=serial, respond=respond) as peer,
        NeovoHX(peer.address, retries=0, **QUICK) as d,
    ):
        with pytest.raises(pw.NoReplyError):
            d.get("power")
        assert d.power is False


def test_a_gateway_may_give_a_late_reply_to_the_next_connection(serial):
    def respond(peer, frame):
        late = reply("0F 00 02") * (len(peer.frames) == 2)
        return late + peer.by_table(frame)

    with Scripted(
        {"0F 01": None, "0F 02": "0F 00 63", "19": "19 02"}, serial=serial, respond=respond
    ) as peer:
        with NeovoHX(peer.address, retries=0, **QUICK) as d, pytest.raises(pw.NoReplyError):
            d.get("has_signal")
        with NeovoHX(peer.address) as d:
            assert d.operating_hours == 99
    assert peer.payloads == ["0F 01", "19", "0F 02"]


def test_a_queued_call_that_is_cancelled_is_never_sent(sim):
    async def main():
        d = aio.NeovoHX(sim.address)
        sim.inject("delay", seconds=LATE)
        first, queued = asyncio.create_task(d.set(volume=1)), asyncio.create_task(d.press("menu"))
        await asyncio.to_thread(until, lambda: sim.received)
        queued.cancel()
        # The link comes free while the loop is still too busy to notice the cancellation.
        time.sleep(2 * LATE)
        await first
        await d.set(volume=2)

    asyncio.run(main())
    assert sent(sim) == ["44 01", "44 02"]


def test_calls_go_in_order_of_arrival(sim):
    async def main():
        await asyncio.gather(
            *(aio.NeovoHX(sim.address, n % 3 + 1).set(volume=n) for n in range(100))
        )

    asyncio.run(main())
    assert [request.data[0] for request in sim.received] == list(range(100))


def test_a_peer_that_hangs_up_after_each_reply(hx):
    hx.inject("hang_up_after", times=None)
    d = NeovoHX(hx.address, retries=0)
    for level in range(20):
        d.brightness = level
        d.press("menu", "ok")
        assert d.brightness == level
    assert sent(hx).count("FD A1") == 20


def test_a_peer_that_hangs_up_mid_exchange(hx):
    d = NeovoHX(hx.address)
    hx.inject("hang_up")
    assert d.volume == 50
    hx.inject("hang_up", code=0xFD)
    with pytest.raises(pw.NoReplyError, match=r"the link broke.*may have happened"):
        d.press("menu")
    hx.inject("hang_up", times=None)
    with pytest.raises(pw.NoReplyError, match="was not sent"):
        d.volume = 1
    hx.heal()
    assert d.volume == 50 and sent(hx).count("FD A1") == 1


def test_an_outage_and_return(hx):
    d = NeovoHX(hx.address)
    assert d.power
    hx.close()
    with pytest.raises(pw.UnreachableError):
        d.get("power")
    with Simulator("hx", port=port_of(hx)):
        assert d.power


def test_a_connection_that_is_dead_at_the_far_end_is_replaced():
    with Scripted({"19": "19 02", "45": "45 05", "A2 01": "A2 41"}) as peer:
        peer.respond = lambda peer, frame: peer.by_table(frame) if peer.connections > 1 else b""
        d = NeovoHX(peer.address, **QUICK)
        with pytest.raises(pw.NoReplyError):
            d.get("volume")
        assert d.volume == 5


@pytest.mark.unix
def test_a_serial_port_that_disappears_and_comes_back(tmp_path):
    d = NeovoHX(link := tmp_path / "adapter")
    for volume in (1, 2):
        with Simulator("hx", serial=True) as sim:
            link.symlink_to(sim.address)
            d.volume = volume
            assert d.volume == volume
            link.unlink()
        with pytest.raises(pw.UnreachableError, match="no such port"):
            d.get("volume")


def test_a_host_that_never_accepts():
    port = free_port()
    d = NeovoHX(f"127.0.0.1:{port}", timeout=0.1)
    with (
        socket.create_server(("127.0.0.1", port), backlog=0),
        # With the one place in the queue taken, the kernel ignores further handshakes.
        socket.create_connection(("127.0.0.1", port)),
        pytest.raises(pw.UnreachableError, match="does not answer"),
    ):
        d.get("power")
    with Simulator("hx", port=port):
        assert d.power


@pytest.mark.parametrize(
    ("call", "payload"),
    [
        (lambda d: d.press("menu"), "FD A1"),
        (lambda d: d.swap_pip(), "EC 41 00"),
        (lambda d: d.auto_adjust(), "70 40 00"),
        (lambda d: d.factory_reset(), "FE"),
        (lambda d: d.send(0x45), "45"),
    ],
)
def test_what_counts_twice_is_sent_once(serial, call, payload):
    with Simulator("qx", serial=serial) as sim, pw.NeovoQX(sim.address, **QUICK) as d:
        sim.inject("drop")
        with pytest.raises(pw.NoReplyError) as error:
            call(d)
        assert error.value.may_have_happened and sent(sim) == [payload]


@pytest.mark.unix
def test_slow_and_lost_power_acks_cause_no_second_write():
    def switch_off(serial, fault):
        with Simulator("hx", serial=serial) as sim, NeovoHX(sim.address) as d:
            sim.inject(fault, seconds=6, code=0x18)
            d.power = False
            return sent(sim)

    with ThreadPoolExecutor(4) as pool:
        frames = list(pool.map(switch_off, [False, True] * 2, ["delay"] * 2 + ["drop"] * 2))
    assert frames == [["19", "18 01"]] * 2 + [["19", "18 01", "19"]] * 2


def test_threads_and_tasks_lose_no_update_on_one_chain(serial):
    """Eight threads and eight tasks, on four fields of one record of four displays."""
    records = dict.fromkeys([1, 2, 3, 4], bytes(7))
    fields = ["brightness", "saturation", "contrast", "sharpness"]

    def respond(peer, frame):
        time.sleep(0.0005)
        if frame[7] == 0x32:
            records[frame[1]] = frame[8:-1]
        return reply("00 00" if frame[7] == 0x32 else "33" + records[frame[1]].hex(), frame[1])

    def thread(id, field):
        d = Iiyama(peer.address, id)
        for level in range(1, 31):
            assert getattr(d, field) == level - 1
            setattr(d, field, level)

    async def task(id, field):
        d = aio.Iiyama(peer.address, id)
        for level in range(1, 31):
            assert await getattr(d, field) == level - 1
            await d.set(**{field: level})

    async def main():
        asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(8))
        threads = [asyncio.to_thread(thread, id, field) for id in records for field in fields[:2]]
        await asyncio.gather(*threads, *(task(id, field) for id in records for field in fields[2:]))

    with Scripted(serial=serial, respond=respond) as peer:
        asyncio.run(main())
    assert set(records.values()) == {bytes([30, 30, 30, 30, 0, 0, 0])}
    assert not peer.overlapped and peer.connections == (0 if serial else 1)


def test_a_broadcast_is_sent_and_not_waited_for(sim):
    with NeovoHX(sim.address, id=0) as everyone:
        everyone.set(volume=7, treble=1, bass=2)
        for needs_reply in (
            lambda: everyone.volume,
            everyone.status,
            lambda: everyone.set(volume=8, treble=3),
        ):
            with pytest.raises(pw.InvalidValueError, match="broadcast"):
                needs_reply()
        assert [NeovoHX(sim.address, id).volume for id in (1, 2, 3)] == [7, 7, 7]
    assert sent(sim) == ["44 07", "42 33 34", "45", "45", "45"]


def test_an_ack_to_a_broadcast_does_not_hide_a_refusal(serial):
    def respond(peer, frame):
        if frame[1] == 0:
            time.sleep(0.1)
            return reply("00 00")
        return peer.by_table(frame)

    with (
        Scripted({"19": "19 02", "30 01": "00 03"}, serial=serial, respond=respond) as peer,
        NeovoHX(peer.address) as d,
    ):
        NeovoHX(peer.address, id=0).volume = 1
        with pytest.raises(pw.RefusedError):
            d.backlight = 1


@pytest.mark.parametrize("answers_as", [0, 7])
def test_id_0_can_be_a_display_that_answers(serial, answers_as):
    with Scripted(serial=serial, respond=lambda *_: reply("45 09", answers_as)) as peer:
        assert NeovoHX(peer.address, id=0, expect_reply=True).volume == 9
    assert peer.frames == [bytes.fromhex("A6 00 00 00 00 03 01 45 E1")]


@pytest.mark.unix
def test_a_port_is_shared_under_any_name_and_closes_with_its_last_user(tmp_path):
    other_program = """import sys, panelwire
try:
    print(panelwire.NeovoHX(sys.argv[1]).volume)
except panelwire.UnreachableError as error:
    print(error.reason)
"""
    with Simulator("hx", [1, 2], serial=True) as sim:
        (tmp_path / "by-id").symlink_to(sim.address)
        a, b = NeovoHX(sim.address), NeovoHX(tmp_path / "by-id", 2)
        assert a.power and b.power
        with pytest.raises(pw.InvalidValueError, match="baudrate must be 9600"):
            NeovoHX(sim.address, baudrate=115200)
        a.close()
        assert python(other_program, sim.address) == "busy\n"
        b.close()
        assert python(other_program, sim.address) == "50\n"
        assert NeovoHX(sim.address, baudrate=115200).power
        assert a.power


@pytest.mark.unix
def test_adapters_that_swap_devices_keep_their_displays(tmp_path):
    with Simulator("hx", serial=True) as one, Simulator("hx", serial=True) as two:
        early = NeovoHX(tmp_path / "a")
        (tmp_path / "a").symlink_to(one.address)
        (tmp_path / "b").symlink_to(two.address)
        assert early.power and NeovoHX(tmp_path / "a").power
        b = NeovoHX(tmp_path / "b")
        b.close()
        os.replace(tmp_path / "a", tmp_path / "spare")
        os.replace(tmp_path / "b", tmp_path / "a")
        os.replace(tmp_path / "spare", tmp_path / "b")
        # The first link is still open on what is now b's device.
        with pytest.raises(pw.UnreachableError, match="busy"):
            b.volume = 1
        early.close()
        b.volume = 1
        assert (sent(one)[-1], sent(two)) == ("44 01", [])


@pytest.mark.parametrize(
    ("broadcast", "stray", "then"),
    [
        (lambda d: d.set(volume=1), "00 00", "backlight"),
        (lambda d: d.send(0x0F, b"\x01"), "0F 00 02", "operating_hours"),
    ],
)
def test_an_answer_to_a_broadcast_is_skipped_even_after_a_close(serial, broadcast, stray, then):
    def respond(peer, frame):
        return reply(stray) * (len(peer.frames) == 2) + peer.by_table(frame) * (frame[1] != 0)

    with Scripted(
        {"19": "19 02", "30 01": "00 03", "0F 02": "00 03"}, serial=serial, respond=respond
    ) as peer:
        with NeovoHX(peer.address, id=0) as everyone:
            broadcast(everyone)
        until(lambda: peer.frames)
        with NeovoHX(peer.address) as d, pytest.raises(pw.RefusedError):
            d.set(backlight=1) if then == "backlight" else d.get(then)


@pytest.mark.parametrize("level", ["INFO", "DEBUG"])
def test_cancelling_a_group_sends_none_of_its_queued_calls(hx, caplog, level):
    caplog.set_level(level, "panelwire")

    async def main():
        stuck, queued = aio.NeovoHX(hx.address, 9, timeout=30), aio.NeovoHX(hx.address, 2)
        for _ in range(10):
            # The key is pressed only once the read has the link, or it might rightly go out first.
            asked = len(hx.received)
            read = asyncio.create_task(stuck.get("volume"))
            await asyncio.to_thread(until, lambda asked=asked: len(hx.received) > asked)
            group = asyncio.gather(read, queued.press("ok"), return_exceptions=True)
            await asyncio.sleep(0)
            group.cancel()
            with pytest.raises(asyncio.CancelledError):
                await group
        # A blocking call gets the link although the loop has had no turn since the cancellation.
        task = asyncio.create_task(stuck.get("volume"))
        await asyncio.sleep(0.02)
        task.cancel()
        assert NeovoHX(hx.address).volume == 50

    asyncio.run(main())
    assert "FD B1" not in sent(hx)


def test_a_gateway_gets_time_to_listen_again(hx):
    port, again = port_of(hx), []
    absent = [NeovoHX(hx.address, id, retries=0, timeout=0.1) for id in (8, 9)]
    assert len(pw.Fleet(absent).get("power").errors) == 2
    hx.close()
    threading.Timer(0.2, lambda: again.append(Simulator("hx", port=port))).start()
    assert NeovoHX(hx.address).power


def test_a_failed_key_says_how_many_went_before(hx):
    hx.inject("delay", seconds=0)
    hx.inject("refuse")
    with pytest.raises(pw.RefusedError, match="press key 2, after 1 done"):
        NeovoHX(hx.address).press("down", "ok")


def test_a_peer_that_only_talks_to_others_does_not_earn_retries():
    def serve():
        with contextlib.suppress(OSError):
            while True:
                with server.accept()[0] as client:
                    frames.append(client.recv(64))
                    client.sendall(reply("19 02", id=2))

    frames = []
    with socket.create_server(("127.0.0.1", 0)) as server:
        threading.Thread(target=serve, daemon=True).start()
        with pytest.raises(pw.NoReplyError):
            NeovoHX(f"127.0.0.1:{server.getsockname()[1]}", retries=0).volume = 1
    assert len(frames) == 1


@pytest.mark.unix
@pytest.mark.parametrize("calls", [22, 60])
def test_no_backlog_is_long_enough_to_acknowledge_a_refused_write(calls):
    thaw = threading.Event()

    def stalled(peer, request):
        thaw.wait()
        time.sleep(0.005)
        return peer.by_table(request)

    answers = {"19": "19 01", "A2 01": "A2 41", "44 63": "00 01"}
    with Scripted(answers, serial=True, respond=stalled) as peer:
        hasty = NeovoHX(peer.address, timeout=0.01, retries=0, warm_up=0)
        for _ in range(calls):
            with contextlib.suppress(pw.NoReplyError):
                hasty.get("power")
            with contextlib.suppress(pw.NoReplyError):
                hasty.set(power=True)
        thaw.set()
        with pytest.raises(pw.RefusedError):
            NeovoHX(peer.address, warm_up=0).volume = 99
