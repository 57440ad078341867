"""Reads the site again on SIGHUP, and when one of its files changes."""

import asyncio
import os
from collections.abc import Callable, Sequence
from contextlib import suppress

from .._errors import PanelwireError
from .._jobs import on_trial
from ..aio import Fleet
from .readings import Readings
from .refresh import Refresher

_LOOK_EVERY = 1.0


Stamps = list[tuple[int, int, int] | None]


def stamps(paths: Sequence[str]) -> Stamps:
    def stamp(path: str) -> tuple[int, int, int] | None:
        with suppress(OSError):
            status = os.stat(path)
            return status.st_mtime_ns, status.st_size, status.st_ino
        return None

    return [stamp(path) for path in paths]


class Reloader:
    def __init__(
        self,
        load: Callable[[], Fleet],
        paths: Sequence[str],
        loaded: Stamps,
        readings: Readings,
        refresher: Refresher,
    ) -> None:
        self._load, self._paths = load, paths
        self._readings, self._refresher = readings, refresher
        self._loaded = loaded
        self.asked = asyncio.Event()

    async def run(self) -> None:
        seen = self._loaded
        while True:
            with suppress(TimeoutError):
                await asyncio.wait_for(self.asked.wait(), _LOOK_EVERY)
            before, seen = seen, stamps(self._paths)
            # A file that is still being written is left until it has been still for one look.
            if self.asked.is_set() or before == seen != self._loaded:
                self.asked.clear()
                self._loaded = seen
                await self._reload()

    def _load_beside_the_old(self) -> Fleet:
        """The old site's polls and commands may hold a link at another family or baud rate."""
        with on_trial():
            return self._load()

    async def _reload(self) -> None:
        log = self._readings.log
        try:
            fleet = await asyncio.to_thread(self._load_beside_the_old)
        except (PanelwireError, OSError) as error:
            log.add("reload", "The site file is faulty, so the old site goes on", False, str(error))
            return
        self._readings.replace(fleet)
        self._refresher.renewed.set()
        log.add("reload", f"The site was read again, and has {len(fleet)} displays", True)
