"""The blocking face, the async face, the command and the service do the same with the same job."""

import asyncio
import json
import random
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from typing import NamedTuple

import panelwire as pw
from panelwire import Simulator, aio
from peers import until
from programs import finished, serving

SEED = 1
MAKES = ["hx", "philips-a6", "philips-sicp", "samsung", "nec", "lg"]
"""`hx` and `philips-a6` have no mute, and the second has no backlight, nor a volume above 60."""
KINDS = [
    "one", "several", "on", "off", "flip", "lacking", "beyond", "step", "toggle", "power", "key",
    "scene",
]  # fmt: skip
POLLED = [
    "power", "source", "volume", "mute", "has_signal", "temperature", "operating_hours", "tiling",
    "model", "panel_light",
]  # fmt: skip
PROBES = {
    "samsung": [(0x11, b""), (0x0B, b"")],
    "philips-sicp": [(0x19, b""), (0xA2, b"\0")],
}
"""The reads with which a new connection to these makes is checked for leftover replies."""


class Job(NamedTuple):
    id: int
    """The monitor ID of its displays, which no other job has."""
    verb: str
    values: dict
    makes: list
    asleep: list
    """The makes whose display starts in standby."""

    @property
    def group(self):
        return f"job{self.id}"


def draw(chance, id, kind):
    levels = {name: chance.randrange(61) for name in ("volume", "contrast", "brightness")}
    some = dict(chance.sample([*levels.items(), ("source", "hdmi2")], chance.randint(2, 4)))
    rare = {"mute": True, "backlight": chance.randrange(40)}
    makes = MAKES if kind in ("lacking", "scene") else chance.sample(MAKES, 4)
    asleep = chance.sample(makes, chance.randint(id % 2, 2))
    if kind == "flip":
        asleep = makes if id % 2 else []
    if kind == "beyond":
        # Where only some displays can take a value, the command by design writes to none.
        makes, volume = (["philips-a6"], 80) if id % 2 else (makes, 101)
        return Job(id, "set", some | {"volume": volume}, makes, [])
    verb, values = {
        "one": ("set", dict([chance.choice([*some.items()])])),
        "several": ("set", some),
        "on": ("set", some | {"power": True}),
        "off": ("set", {"power": False} | some),
        "flip": ("flip", some | {"power": bool(asleep)}),
        "lacking": ("set", some | rare),
        "step": ("step", {"volume": chance.choice([-99, -5, 3, 99])}),
        "toggle": ("toggle", {"mute": None}),
        "power": ("toggle", {"power": None}),
        "key": ("press", {chance.choice(["down", "up", "left"]): None}),
        "scene": ("scene", some | rare | ({"power": True} if id % 2 else {})),
    }[kind]
    return Job(id, verb, values, makes, asleep)


def jobs():
    """Each kind twice: once with an odd ID, and once with an even one."""
    chance = random.Random(SEED)
    return [draw(chance, id, KINDS[(id - 1) // 2]) for id in range(1, 2 * len(KINDS) + 1)]


@contextmanager
def fresh_site(path, jobs):
    """A chain of each make, on which each job has a display. Gives the simulators by make."""
    with ExitStack() as stack:
        ids = [job.id for job in jobs]
        sims = {m: stack.enter_context(Simulator(m, ids, standby="refuses")) for m in MAKES}
        lines = []
        for job in jobs:
            for make in job.makes:
                sims[make].set(job.id, power=make not in job.asleep)
                row = {"address": sims[make].address, "id": job.id, "family": make}
                lines += table(f"displays.{make}-{job.id}", row | {"group": job.group})
            if job.verb == "scene":
                lines += table(f"scenes.{job.group}.groups.{job.group}", job.values)
        path.write_text("\n".join(lines), "utf-8")
        yield sims


def table(name, values):
    return [f"[{name}]", *(f"{key} = {json.dumps(value)}" for key, value in values.items())]


def gist(error):
    """An error's first sentence, which tells its kind. The advice after it suits each face.

    Of a wrong value it keeps no more than the setting: text is quoted, and if no make takes the
    value, any one's range may be named.
    """
    first = re.sub(r"127\.0\.0\.1:\d+", "HOST", str(error)).split(". ")[0]
    return "".join(first.partition(" must be ")[:2])


def outcome(job, values, skipped, error):
    """A display's part. After a plain write the library gives no values, so none are compared."""
    shown = values if job.verb in ("step", "toggle", "scene") and not error else {}
    return {"values": shown, "skipped": skipped, "error": error and gist(error)}


def call(fleet, job):
    name, part = next(iter(job.values)), fleet.select(group=job.group)
    return {
        "set": lambda: part.set(**job.values, verify=True),
        "flip": lambda: part.set(**job.values, verify=True),
        "step": lambda: part.step(**job.values),
        "toggle": lambda: part.toggle(name),
        "press": lambda: part.press(name),
        "scene": lambda: part.recall(job.group),
    }[job.verb]()


def outcomes_of(job, report):
    return {
        name: outcome(job, e["values"], e.get("skipped", {}), report.errors.get(name))
        for name, e in report.to_dict().items()
    }


def blocking(site, job):
    with pw.Fleet.load(site) as fleet:
        try:
            return outcomes_of(job, call(fleet, job))
        except pw.PanelwireError as error:
            return gist(error)


def awaiting(site, job):
    async def work():
        async with aio.Fleet.load(site) as fleet:
            try:
                return outcomes_of(job, await call(fleet, job))
            except pw.PanelwireError as error:
                return gist(error)

    return asyncio.run(work())


def command(site, job):
    name, value = next(iter(job.values.items()))
    texts = {n: ("off", "on")[v] if isinstance(v, bool) else v for n, v in job.values.items()}
    texts |= {"power": "toggle"} if job.verb == "flip" else {}
    verb, *words = {
        "step": lambda: ["set", f"{name}{'-+'[value > 0]}={abs(value)}"],
        "toggle": lambda: ["set", f"{name}=toggle"],
        "press": lambda: ["press", name],
        "scene": lambda: ["scene", job.group],
    }.get(job.verb, lambda: ["set", *(f"{n}={text}" for n, text in texts.items()), "--verify"])()
    done = finished(verb, site, *words, "--group", job.group, "--json")
    if not done.stdout:
        assert done.returncode == 2
        return gist(done.stderr.removeprefix("error: "))
    entries = json.loads(done.stdout)
    assert bool(done.returncode) == any(e["errors"] for e in entries), job
    return {
        e["name"]: outcome(job, e["values"], e.get("skipped", {}), [*e["errors"].values(), None][0])
        for e in entries
    }


def service(web, job):
    (name, value), group = next(iter(job.values.items())), f"/api/groups/{job.group}"
    status, body = {
        "step": lambda: web.ask(
            "POST", f"{group}/{name}/{('down', 'up')[value > 0]}?by={abs(value)}"
        ),
        "toggle": lambda: web.ask("POST", f"{group}/{name}/toggle"),
        "press": lambda: web.ask("POST", f"{group}/press/{name}"),
        "scene": lambda: web.ask("POST", f"/api/scenes/{job.group}"),
    }.get(job.verb, lambda: web.ask("PATCH", group, job.values))()
    if "displays" not in body:
        assert status == 422
        return gist(body["error"])
    assert (status != 200) == any("error" in e for e in body["displays"]), job
    return {
        e["name"]: outcome(job, e["values"], e["skipped"], e.get("error")) for e in body["displays"]
    }


def run_face(face, path, jobs):
    """For each job: its outcomes, and by make the frames that its displays were sent."""
    with fresh_site(path, jobs) as sims, ExitStack() as stack:
        target = path
        if face is service:
            target = stack.enter_context(serving(path, "1h"))
            until(lambda: all(entry["asked"] for entry in target.get("/api/displays")))
        results = []
        for job in jobs:
            for sim in sims.values():
                sim.take_received()
            outcomes = face(target, job)
            frames = {
                make: [(r.code, r.data) for r in sim.received if r.id == job.id]
                for make, sim in sims.items()
            }
            results.append((outcomes, frames))
        return results


def reads(make, names):
    """The frames that read these settings, as far as the make has them."""
    with Simulator(make) as sim, pw.Fleet([pw.connect(sim.address, family=make)]) as fleet:
        fleet.get(*names, skip_unsupported=True).raise_for_errors()
        return [(request.code, request.data) for request in sim.received]


def surplus(frames, wanted):
    """What is left of `frames` without `wanted`, all of which must be there, in order."""
    left, missing = [], list(wanted)
    for frame in frames:
        if missing[:1] == [frame]:
            del missing[0]
        else:
            left.append(frame)
    assert not missing, (frames, wanted)
    return left


def past_probes(make, frames):
    return [frame for frame in frames if frame not in PROBES.get(make, ())]


def test_every_face_gives_the_same_frames_and_outcomes(tmp_path):
    """Each job has displays of its own, since the command cannot remember an earlier one.

    All four must give the same outcomes. The library's two faces and the command must send the very
    same frames, with one exception: only the command can toggle the power beside other values. The
    others are told the value, so its power-off may begin with one more read of the power.

    The service polls, reads back steps and toggles too, and may find its connection open. So it
    must send the same frames in the same order, less `PROBES`, and besides them only reads of what
    it polls.
    """
    drawn, faces = jobs(), [blocking, awaiting, command, service]
    with ThreadPoolExecutor(len(faces)) as pool:
        runs = [pool.submit(run_face, f, tmp_path / f"{f.__name__}.toml", drawn) for f in faces]
    results = [run.result() for run in runs]
    polls = {make: set(reads(make, POLLED)) for make in MAKES}
    for job, *ends in zip(drawn, *results, strict=True):
        outcomes, frames = zip(*ends, strict=True)
        assert outcomes == (outcomes[0],) * len(faces), job
        for make in MAKES:
            wanted, awaited, commanded, served = (sent[make] for sent in frames)
            assert awaited == wanted, (job, make)
            bare = past_probes(make, wanted)
            if job.verb == "flip" and make in job.makes and not job.values["power"]:
                look = past_probes(make, reads(make, ["power"]))
                assert past_probes(make, commanded) == look + bare, (job, make)
            else:
                assert commanded == wanted, (job, make)
            assert set(surplus(past_probes(make, served), bare)) <= polls[make], (job, make)

    # The draw must have held each kind of ending, or the faces might agree on next to nothing.
    parts = [one for ends, _ in results[0] if isinstance(ends, dict) for one in ends.values()]
    errors = " ".join(one["error"] or "" for one in parts)
    assert "standby" in errors and "has no setting" in errors
    assert any(one["skipped"] for one in parts) and any(one["values"] for one in parts)
    assert sum(not one["error"] for one in parts) > len(parts) / 2
    assert any(isinstance(ends, str) for ends, _ in results[0])


def test_a_scene_through_the_service_says_what_it_skipped(tmp_path):
    job = Job(1, "scene", {"volume": 5, "mute": True}, ["hx", "lg"], [])
    with fresh_site(site := tmp_path / "site.toml", [job]), serving(site) as web:
        hx, lg = web.post("/api/scenes/job1")["displays"]
        assert (hx["values"], list(hx["skipped"])) == ({"volume": 5}, ["mute"])
        assert (lg["values"], lg["skipped"]) == (job.values, {})
        [entry] = until(lambda: web.logged("command"))
        assert entry["ok"] and "skipped as unsupported: mute on hx-1" in entry["text"]
