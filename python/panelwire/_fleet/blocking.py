"""Fleets and walls whose calls block."""

from collections.abc import Generator, Mapping
from types import EllipsisType
from typing import Any, Self, Unpack

from .. import _jobs
from .._display.blocking import Display
from .._display.common import Values
from .._jobs import Job
from .._model import checks
from .._model.checks import Options, PathOrText
from .._native.calls import Progress, run
from .._results.plan import Plan
from .._results.report import Report
from .._results.update import Update
from .base import BaseFleet
from .site_operations import back_up, recall, reconcile
from .wall import BaseWall, Compensation


class Fleet(BaseFleet[Display]):
    """Displays that are worked on together: `Fleet([a, b])` or `Fleet.load("site.xlsx")`.

    The displays may be of any families. `fleet["lobby"]` is one of them, iterating gives them all,
    and `with` closes them at the end.

    Links run side by side, and one display's failure never stops the others: it is in the report's
    `errors`. A silent display costs its timeouts once, and holds up only its own chain. Connections
    stay open between calls. If there are too many for the open-file limit, the fleet works through
    them in turns and closes each.

    A setting that one family lacks, or a value beyond its range, fails for that display alone. A
    misspelt name, or a value that suits no display, raises.

    Many calls take these:
        skip_unsupported: Do what each display can. A setting, value, key or action that its make
            lacks is left out, and listed in the result's `skipped`. What no make takes still
            raises.
        progress: A function that is told how many displays are done, of how many.
    """

    _display = Display

    @staticmethod
    def load(
        path: PathOrText,
        *,
        encoding: str | None = None,
        sheet: str | None = None,
        columns: Mapping[str, str | None] | None = None,
        scenes: PathOrText | None = None,
        skip_unsupported: bool = False,
        **options: Unpack[Options],
    ) -> "Fleet":
        """Reads a site file (CSV, xlsx or TOML). Sends nothing.

        Args:
            path: The file.
            encoding: Its code page, if it is not Unicode.
            sheet: The one sheet to read; by default every visible one that lists displays.
            columns: What headings mean, like `{"Mgmt": "address"}`. None keeps one as a label.
            scenes: A TOML file of scenes, besides any that a TOML site file has.
            skip_unsupported: Accept values that a display lacks, for `plan` or `apply` to skip.
            options: These serve every display for which the file gives no value of its own.
        """
        displays, site = Fleet._open(
            path, encoding, sheet, columns, scenes, skip_unsupported, **options
        )
        return Fleet(displays)._with_site(site)

    def select(self, *names: str, group: str | EllipsisType | None = ...) -> "Fleet":
        """The part of the fleet that has these names, or is in this group of the site file.

        With no names and no group it is empty. `group=None` stands for any group.
        """
        return Fleet(self._chosen(names, group))._with_site(self._site)

    def get(
        self, *names: str, skip_unsupported: bool = False, progress: Progress | None = None
    ) -> Report:
        """Reads these settings from every display."""
        return run(self._get(names, skip_unsupported, progress))

    def status(self, *, progress: Progress | None = None) -> Report:
        """Reads every setting. A refused one is in that display's own `errors`, and no failure."""
        return run(self._status(progress))

    def set(
        self,
        *,
        skip_unsupported: bool = False,
        verify: bool = False,
        progress: Progress | None = None,
        **values: Unpack[Values],
    ) -> Report:
        """Writes these values. A display that cannot take them all is sent none.

        With `verify` it writes only what differs, and a display fails unless that reads back.
        """
        return run(self._set(values, progress, skip_unsupported, verify))

    def press(
        self, *keys: str, skip_unsupported: bool = False, progress: Progress | None = None
    ) -> Report:
        """Presses keys of the remote control, in order."""
        return run(self._act("press", keys, {}, skip_unsupported, progress))

    def do(
        self,
        action: str,
        *,
        skip_unsupported: bool = False,
        progress: Progress | None = None,
        **arguments: Any,
    ) -> Report:
        """Does an action, such as `do("auto_adjust")`."""
        return run(self._act(action, (), arguments, skip_unsupported, progress))

    def power_on(self, stagger: float = 0.0, *, progress: Progress | None = None) -> Report:
        """Switches the displays on, `stagger` seconds apart, to spare the circuit breaker."""
        return run(self._set({"power": True}, progress, stagger=stagger))

    def power_off(self, *, progress: Progress | None = None) -> Report:
        """Puts the displays in standby."""
        return run(self._set({"power": False}, progress))

    def step(self, *, progress: Progress | None = None, **steps: int) -> Report:
        """Moves one level on each display, as in `step(volume=-5)`. Reports the new values."""
        return run(self._move(_jobs.step(steps), progress))

    def toggle(self, name: str, *, progress: Progress | None = None) -> Report:
        """Turns a switch over on each display. Reports the new values."""
        return run(self._move(_jobs.toggle(name), progress))

    def identify(self) -> Report:
        """Blinks each picture a few times, and puts it back even if the call is interrupted."""
        return run(_jobs.restoring(self._report(Job("blink"))))

    def wake(self, address: str | None = None, port: int | None = None) -> Report:
        """Sends Wake-on-LAN to each display's `mac`."""
        return run(self._report(Job("wake", *checks.wake_target(address, port))))

    def wait_until_on(self, timeout: float = 60, *, progress: Progress | None = None) -> Report:
        """Waits until each display is on. Those that are not by the timeout have failed."""
        job = Job("wait_until_on", checks.seconds("timeout", timeout))
        return run(self._report(job, progress))

    def watch(self, *names: str, every: float = 10) -> Generator[Update, None, None]:
        """Keeps reading these settings, and yields each display's changes, through outages.

        With no names it reads power, source and volume. A display's first update has all that
        was read. Links are left to other programs between the rounds, which are `every` seconds
        apart, and a silent display is asked less often.
        """
        from .watching import Watch, updates

        return updates(Watch(list(self), names, every))

    def plan(
        self,
        *,
        skip_unsupported: bool = False,
        convert: bool = False,
        progress: Progress | None = None,
    ) -> Plan:
        """Reads the displays, and shows where they differ from the site file."""
        return run(reconcile(self, self._site, False, progress, skip_unsupported, convert))

    def apply(
        self,
        *,
        skip_unsupported: bool = False,
        convert: bool = False,
        stagger: float = 0.0,
        progress: Progress | None = None,
    ) -> Plan:
        """Writes what differs from the site file, and reads it back. It is safe to run again.

        `convert` detects what is really there, and restates the file's values for that family.
        The displays that it switches on are `stagger` seconds apart.
        """
        return run(reconcile(self, self._site, True, progress, skip_unsupported, convert, stagger))

    def recall(self, name: str, *, stagger: float = 0.0, progress: Progress | None = None) -> Plan:
        """Applies a scene. Displays for which it has no value are left out, and sent nothing."""
        return run(recall(self, name, progress, stagger))

    def backup(self, path: PathOrText, *, progress: Progress | None = None) -> Report:
        """Writes a site file of the present settings, but for passing states such as power.

        A display that fails keeps its earlier row, or gets one with no settings. A setting that it
        refuses or ignores is no failure, unless it refuses one that the file has. If `path` cannot
        be rewritten without loss, it is kept, `NAME.partial.EXT` is written and `SiteFileError` is
        raised.
        """
        return run(back_up(self, path, progress))

    def close(self) -> None:
        """Lets go of every link. The next call opens them again."""
        self._close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


class Wall(BaseWall[Display], Fleet):
    """A video wall, which is also a fleet: `Wall([[a, b], [c, d]])` or `Wall.chain(...)`.

    `rows` lists the displays row by row, as seen from the front. `Wall.of` and `Wall.chain` take
    them as the cable runs. A notebook shows the grid, with what the last `tile`, `untile` or
    `check` found.
    """

    def tile(
        self, frame_compensation: Compensation = False, *, progress: Progress | None = None
    ) -> Report:
        """Gives each display its place. The whole layout is checked before the first write.

        `frame_compensation` hides the part of the picture that lies behind the bezels. It is a
        bool, or on NeovoPN the widths `(h, v)`. Each family's `tiling` setting gives its largest
        wall.
        """
        return run(self._write_tiling(self._layout(frame_compensation), progress))

    def untile(self, *, progress: Progress | None = None) -> Report:
        """Switches tiling off. The displays keep their layout."""
        return run(self._write_tiling(None, progress))

    def check(
        self, frame_compensation: Compensation | None = None, *, progress: Progress | None = None
    ) -> Report:
        """Reads each display's place. The report's `errors` names those that are out of it.

        It compares the frame compensation only if it is given one.
        """
        return run(self._check(frame_compensation, progress))
