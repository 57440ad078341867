"""Ctrl-C inside an event loop: it reaches the program, and costs no other call its result."""

import asyncio
import gc
import itertools
import select
import sys
import threading
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

import panelwire
from conftest import python
from panelwire import _core, aio
from panelwire._native.wakeup import WAKEUP

PACKAGE = str(Path(panelwire.__file__).parent)
PATIENCE = 20

pytestmark = [
    pytest.mark.unix,
    pytest.mark.filterwarnings("ignore:coroutine .* was never awaited"),
]


class Interrupter:
    """Acts as a signal handler at one bytecode of those that our code runs or calls."""

    def __init__(self, at, handler):
        self.left, self.handler, self.struck = at, handler, False

    def __enter__(self):
        gc.disable()  # Python itself ignores what is raised in a finalizer.
        sys._getframe().f_trace_opcodes = True  # Python 3.12 looks for this in `settrace`.
        sys.settrace(self.enter)
        return self

    def __exit__(self, *_):
        sys.settrace(None)
        gc.enable()

    def enter(self, frame, *_):
        caller = frame
        while caller and not self.is_ours(caller, frame):
            caller = caller.f_back
        if caller:
            frame.f_trace, frame.f_trace_opcodes = self.step, True
            return self.step
        return None

    @staticmethod
    def is_ours(caller, frame):
        if caller.f_code is asyncio.Handle._run.__code__ and caller is not frame:
            callback = caller.f_locals["self"]._callback
            return callback is _core.deliver or "Waiter" in getattr(callback, "__qualname__", "")
        return caller.f_code.co_filename.startswith(PACKAGE)

    def step(self, _frame, event, _argument):
        self.left -= event == "opcode"
        if self.left < 0 and not self.struck:
            self.struck = True
            self.handler()
        return self.step


def ctrl_c():
    raise KeyboardInterrupt


def everywhere(handler=ctrl_c):
    """An interrupter for each bytecode in turn, until one is never reached."""
    for at in itertools.count():
        yield (interrupter := Interrupter(at, handler))
        if not interrupter.struck:
            assert at > 20
            return


def run(loop, awaitable, interrupter):
    """Runs the loop to the end of `awaitable`, or to Ctrl-C, which must come out if it struck."""
    try:
        with interrupter:
            loop.run_until_complete(asyncio.wait([awaitable], timeout=PATIENCE))
    except KeyboardInterrupt:
        assert interrupter.struck
    else:
        assert not interrupter.struck


def finish(loop, *tasks):
    _, pending = loop.run_until_complete(asyncio.wait(tasks, timeout=PATIENCE))
    assert not pending


@contextmanager
def new_loop():
    complaints = []
    with closing(asyncio.new_event_loop()) as loop:
        loop.set_exception_handler(lambda _, context: complaints.append(context))
        yield loop
    assert not complaints


def begun(loop, coroutine):
    """A task whose call has started, and whose result has not been delivered."""
    task = loop.create_task(coroutine)
    loop.call_soon(loop.stop)
    loop.run_forever()
    return task


def result_waits():
    assert select.select([WAKEUP._socket], [], [], PATIENCE)[0]


@pytest.fixture
def display():
    return aio.NeovoHX("sim://")


@pytest.mark.parametrize(
    "call", [lambda d: d.get("volume"), lambda d: d.step(volume=1)], ids=["one call", "several"]
)
def test_only_the_interrupted_task_goes_without_its_result(display, call, capfd):
    for interrupter in everywhere():
        with new_loop() as loop:
            loop.run_until_complete(display.set(volume=50))
            tasks = [loop.create_task(call(display)), loop.create_task(display.get("contrast"))]
            run(loop, asyncio.gather(*tasks, return_exceptions=True), interrupter)
            finish(loop, *tasks, later := loop.create_task(display.get("contrast")))
            failures = [type(task.exception()) for task in tasks if task.exception()]
            assert failures in ([], [KeyboardInterrupt]) and later.result() == {"contrast": 50}
    assert capfd.readouterr().err == ""


def interrupt_first_calls():
    display = aio.NeovoHX("sim://")
    asyncio.run(display.get("volume"))
    for interrupter in everywhere():
        WAKEUP._socket = None
        with new_loop() as loop:
            run(loop, first := loop.create_task(display.get("volume")), interrupter)
            finish(loop, first, later := loop.create_task(display.get("volume")))
            assert first.exception() or first.result() == {"volume": 50}
            assert later.result() == {"volume": 50}


def test_a_loop_works_after_its_first_call_was_interrupted():
    """In a process of its own, because it may leave a thread that watches the socket."""
    code = """import warnings, test_interrupts
warnings.simplefilter("ignore")
test_interrupts.interrupt_first_calls()"""
    assert python(code, cwd=Path(__file__).parent) == ""


def test_another_loop_gets_its_result(display, capfd):
    for interrupter in everywhere():
        with new_loop() as ours, new_loop() as other:
            ours.run_until_complete(display.get("volume"))
            theirs = begun(other, display.get("volume"))
            result_waits()
            run(ours, ours.create_task(display.get("volume")), interrupter)
            finish(other, theirs)
            assert theirs.result() == {"volume": 50}
            if left := asyncio.all_tasks(ours):
                finish(ours, *left)
    assert capfd.readouterr().err == ""


def test_a_result_that_another_thread_fetched_arrives(display):
    for interrupter in everywhere():
        with new_loop() as loop:
            task = begun(loop, display.get("volume"))
            result_waits()
            (thread := threading.Thread(target=_core.deliver)).start()
            thread.join()
            run(loop, task, interrupter)
            finish(loop, task)
            assert isinstance(task.exception(), KeyboardInterrupt) or task.result()["volume"] == 50


def test_a_handler_may_cancel_the_task_anywhere(display):
    """This is what Ctrl-C does under `asyncio.run`."""
    tasks = []

    async def main():
        await display.get("volume")
        await asyncio.sleep(0)

    for interrupter in everywhere(lambda: tasks[-1].cancel()):
        with new_loop() as loop, interrupter:
            tasks.append(loop.create_task(main()))
            finish(loop, tasks[-1])
        assert tasks[-1].cancelled() == interrupter.struck


def test_no_call_runs_on_without_its_task(hx):
    """A call to an ID that never answers would hold the link for an hour."""
    absent, present = aio.NeovoHX(hx.address, 9, timeout=3600), aio.NeovoHX(hx.address)
    for interrupter in everywhere():
        with new_loop() as loop:
            loop.run_until_complete(present.get("volume"))
            task = loop.create_task(absent.get("volume"))
            run(loop, loop.create_task(asyncio.sleep(0)), interrupter)
            task.cancel()
            finish(loop, task, later := loop.create_task(present.get("volume")))
            assert later.result() == {"volume": 50}
            assert task.cancelled() or isinstance(task.exception(), KeyboardInterrupt)


@pytest.mark.unix
def test_a_real_signal_ends_asyncio_run_and_spares_other_threads():
    code = """import asyncio, os, random, signal, threading
from panelwire import aio
signal.signal(signal.SIGINT, signal.default_int_handler)
random.seed(1)
display, stop = aio.NeovoHX("sim://"), threading.Event()
async def bystander():
    while not stop.is_set():
        await asyncio.wait_for(display.get("volume"), 20)
async def main():
    threading.Timer(random.random() / 200, os.kill, [os.getpid(), signal.SIGINT]).start()
    while True:
        await display.get("volume")
threads = [threading.Thread(target=asyncio.run, args=[bystander()]) for _ in range(2)]
for thread in threads:
    thread.start()
caught = 0
for _ in range(100):
    try:
        asyncio.run(main())
    except KeyboardInterrupt:
        caught += 1
stop.set()
print(caught)
"""
    assert python(code) == "100\n"
