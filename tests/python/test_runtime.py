"""The traps between a tokio runtime and the Python interpreter."""

import asyncio
import inspect
import os

import pytest

import panelwire as pw
from conftest import python
from panelwire import NeovoHX, Simulator, aio

PENDING = """import asyncio, logging, random, sys, threading, time, panelwire
from panelwire import aio
random.seed(sys.argv[2])
logging.getLogger("panelwire").setLevel(random.choice([logging.DEBUG, logging.INFO]))

async def busy(id):
    display = aio.NeovoHX(sys.argv[1], id)
    while True:
        await display.get("source", "schedule_1")

async def main():
    global tasks
    tasks = [asyncio.create_task(busy(1 + n % 3)) for n in range(20)]
    await asyncio.sleep(random.random() / 30)

def blocking():
    while True:
        panelwire.NeovoHX(sys.argv[1]).status()
"""
ENDINGS = {
    "tasks_cancelled": "asyncio.run(main())",
    "loop_in_a_daemon_thread": """
loop = asyncio.new_event_loop()
loop.run_until_complete(main())
threading.Thread(target=loop.run_forever, daemon=True).start()
time.sleep(random.random() / 100)""",
    "loop_closed": """
loop = asyncio.new_event_loop()
loop.set_exception_handler(lambda *_: None)  # asyncio's own remark on abandoned tasks
loop.run_until_complete(main())
loop.close()
time.sleep(random.random() / 100)""",
    "daemon_threads": """
for _ in range(4):
    threading.Thread(target=blocking, daemon=True).start()
time.sleep(random.random() / 30)""",
}


@pytest.mark.timeout(600)
@pytest.mark.parametrize("ending", ENDINGS)
def test_exit_with_calls_pending_is_quiet(hx, ending):
    for seed in range(int(os.environ.get("EXIT_RUNS", 6))):
        assert python(PENDING + ENDINGS[ending], hx.address, seed) == ""


def test_calls_work_in_a_handler_that_runs_after_ours():
    code = """import asyncio, atexit
async def late():
    print(await panelwire.aio.NeovoHX("sim://").volume, panelwire.NeovoHX("sim://").volume)
atexit.register(lambda: asyncio.run(late()))
import panelwire.aio
"""
    assert python(code) == "50 50\n"


@pytest.mark.unix
def test_a_forked_child_and_its_parent_both_work(hx):
    code = """import asyncio, os, sys, threading, warnings, panelwire
warnings.simplefilter("ignore", DeprecationWarning)
sync, other = panelwire.NeovoHX(sys.argv[1]), panelwire.aio.NeovoHX(sys.argv[1], 2)
private, simulator = panelwire.NeovoHX("sim://"), panelwire.Simulator("hx")
def both():
    return sync.volume + asyncio.run(other.get("volume"))["volume"] + private.volume
def hammer():
    while True:
        sync.power
both()
threading.Thread(target=hammer, daemon=True).start()
for _ in range(10):
    if not (child := os.fork()):
        total = both()
        sync.close(), simulator.close()
        sys.exit(total != 150)
    assert os.waitpid(child, 0)[1] == 0 and both() == 150
print(panelwire.NeovoHX(simulator.address).volume)
"""
    assert python(code, hx.address) == "50\n"


@pytest.mark.unix
def test_a_child_can_have_the_serial_port_once_its_parent_has_closed_it():
    code = """import os, sys, warnings, panelwire
warnings.simplefilter("ignore", DeprecationWarning)
display = panelwire.NeovoHX(sys.argv[1])
display.volume = 7
closed, say = os.pipe()
if not os.fork():
    os.read(closed, 1)
    sys.exit(print(display.volume))
display.close()
os.write(say, b".")
os.wait()
print(display.volume)
"""
    with Simulator("hx", serial=True) as sim:
        assert python(code, sim.address) == "7\n7\n"


def test_ctrl_c_ends_a_blocked_call_promptly(sim):
    code = """import os, signal, sys, threading, time, panelwire
signal.signal(signal.SIGINT, signal.default_int_handler)
def press():
    global pressed
    pressed = time.monotonic()
    signal.raise_signal(signal.SIGINT)
waits = []
for delay in (0.01, 0.12, 0.26):
    try:
        threading.Timer(delay, press).start()
        panelwire.NeovoHX(sys.argv[1], id=9, timeout=60).volume
    except KeyboardInterrupt:
        waits.append(time.monotonic() - pressed)
print(sorted(waits)[1], panelwire.NeovoHX(sys.argv[1]).volume)
"""
    wait, volume = python(code, sim.address).split()
    assert float(wait) < 0.2 and volume == "50"


def test_two_loops_share_one_object_and_sync_calls_work_inside_them(sim):
    code = """import asyncio, sys, panelwire
display = panelwire.aio.NeovoHX(sys.argv[1])
async def main(volume):
    await display.set(volume=volume)
    pending = asyncio.ensure_future(display.status())
    await asyncio.sleep(0)
    print(panelwire.NeovoHX(sys.argv[1]).volume, (await pending)["volume"])
asyncio.run(main(1))
asyncio.run(main(2))
"""
    assert python(code, sim.address) == "1 1\n2 2\n"


def test_async_displays_give_what_blocking_ones_do(family):
    async def main():
        async with await aio.connect(sim.address) as d:
            assert isinstance(d, aio.Display) and type(d).__name__ == type(blocking).__name__
            with pytest.raises(pw.UnsupportedError, match=r"await display\.set\(volume="):
                d.volume = 1
            await d.set(volume=3)
            await d.wait_until_on()
            if "press" in d.actions:
                await d.press("ok")
                assert pw.decode(family, sim.received[-1].frame)[0].meaning == "press key=ok"
            await d.get("volume")
            read = sim.received[-1]
            assert (await d.send(read.code, read.data))[-1 if family == "nec" else 0] == 3
            assert (
                await d.status()
                == {name: await getattr(d, name) for name in d.settings}
                == blocking.status()
            )

    with Simulator(family) as sim, pw.connect(sim.address) as blocking:
        asyncio.run(main())


def test_async_errors_and_traces_arrive(hx, caplog):
    caplog.set_level("DEBUG", "panelwire")
    hx.inject("refuse", status=1)
    with pytest.raises(pw.RefusedError, match="above its limit"):
        asyncio.run(aio.NeovoHX(hx.address).set(volume=1))
    assert [message.split("  ")[1][:7] for message in caplog.messages] == ["set vol", "refused"]


@pytest.mark.parametrize(
    "name", [name for name in dir(aio) if not name.startswith("_") and name != "AnyDisplay"]
)
def test_sync_and_async_match(name):
    def shape(thing):
        if not inspect.isclass(thing):
            return [
                (p.name, p.kind, p.default) for p in inspect.signature(thing).parameters.values()
            ]
        members = {
            key: getattr(thing, key)
            for key in dir(thing)
            if key == "__init__" or not key.startswith("_")
        }
        return {key: callable(member) and shape(member) for key, member in members.items()}

    assert shape(getattr(aio, name)) == shape(getattr(pw, name))


def test_the_library_imports_nothing_heavy():
    code = """import sys, panelwire
panelwire.NeovoHX("sim://").volume
print(sorted({"asyncio", "logging"} & set(sys.modules)))
from panelwire import *
import panelwire.aio
print(sorted({"click", "rich", "pandas", "openpyxl", "python_calamine"} & set(sys.modules)))
"""
    assert python(code) == "[]\n[]\n"
    assert NeovoHX.__module__ == "panelwire"


@pytest.mark.parametrize(
    "code",
    [
        "Wall.chain('pn', 'sim://', 1, 1).tile().ok",
        "Display('sim://').source == 'hdmi1'",
        "Simulator('hx').family == 'hx'",
        "Schedule(None, None, 'vga').source == 'vga'",
        "aio.Wall.chain('pn', 'sim://', 1, 1).rows == 1",
    ],
)
def test_any_name_can_be_the_first_one_used(code):
    assert python(f"import panelwire; print(panelwire.{code})") == "True\n"
