"""Saves a backup, losing nothing of the existing file and nothing that was read."""

import functools
import os
import secrets
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

from ..._display.base import BaseDisplay
from ..._errors import RefusedError, UnsupportedError
from ..._model.checks import PathOrText
from ..._model.escaping import visible
from ..._model.tables import WRITABLE
from ..._results.report import Report
from ..model import Site, file_error
from ..scenes import Members, Roster, existing_scenes, scene_for_backup, why_unloadable
from .existing import examine, is_source_of, stamp_of
from .merge import has_settings, match, merge, name_of, row_of, stray
from .records import label_heading, records, storable
from .serialize import Extras, Record, serialize

SUFFIXES = (".toml", ".csv", ".xlsx")
_MOST_NOTES = 10


class _Target:
    """A file that is to be replaced, and what it holds of these displays."""

    def __init__(self, path: Path, displays: Sequence[BaseDisplay], site: Site) -> None:
        self.path, self.suffix = path, path.suffix.lower()
        self.existing = examine(path, site)
        self.entries, self.others = match(displays, self.existing.entries, self.suffix)
        if entry := stray(displays, self.others):
            why = f"it holds {name_of(entry)!r}, which has no address and ID of its own"
            self.existing.obstacle = self.existing.obstacle or why

    def why_unwritable(self) -> str | None:
        """Why the file may not be replaced at this moment."""
        if self.existing.obstacle:
            return f"{self.existing.obstacle}. Give another name"
        path = self.path
        if stamp_of(path) != self.existing.stamp:
            return "it was changed while the displays were read"
        if not self.existing.stamp:
            return None
        # A rename would replace even a read-only file, so its permissions are checked here.
        if not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
            return "it is read-only"
        for lock in (f"~${path.name}", f".~lock.{path.name}#"):
            if os.path.exists(path.with_name(lock)):
                return f"it is open in a spreadsheet. Close it, or delete {lock}"
        return None


class Backup:
    """Made before the displays are read, so that a hopeless backup fails at once."""

    def __init__(self, path: PathOrText, displays: Sequence[BaseDisplay], site: Site) -> None:
        self._path, self._displays, self._site = path, displays, site
        check_target(path)
        _check_displays(path, displays)
        self._target = target = _Target(Path(path), displays, site)
        if target.others and is_source_of(site, target.path):
            raise file_error(
                path,
                f"it also holds {name_of(target.others[0])!r}, and a backup of only some displays "
                "does not replace their site file. Give another name",
            )

    def save(self, report: Report) -> None:
        target = self._target
        self._count_refusals(report)
        if not (cause := self._why_unusable(target, report)):
            try:
                return _warn(target.path, self._write(target, report))
            except OSError as error:
                cause = f"cannot write it: {_describe_os_error(error)}"
        partial = self._partial(report)
        try:
            _warn(partial.path, self._write(partial, report))
        except OSError as error:
            raise file_error(
                self._path,
                f"{cause}. What was read could not be saved in {partial.path} either: "
                f"{_describe_os_error(error)}",
            ) from None
        raise file_error(self._path, f"{cause}. What was read is in {partial.path}")

    def _why_unusable(self, target: _Target, report: Report) -> str | None:
        if cause := target.why_unwritable():
            return cause
        _, scenes = existing_scenes(target.existing.extras.tables)
        if scenes != {} and (
            cause := why_unloadable(scenes, _members(self._rows(target, report, [])))
        ):
            return f"its scenes do not fit what was read ({cause}). Mend them, or give another name"
        return None

    def _count_refusals(self, report: Report) -> None:
        """Fails a display that refused to give a setting that the file has, as in standby."""
        for display, entry in zip(self._displays, self._target.entries, strict=True):
            for setting, error in report._parts(display.name)[1].items():
                if entry and isinstance(error, RefusedError) and setting in entry.cells:
                    report.errors.setdefault(display.name, error)

    def _partial(self, report: Report) -> _Target:
        """The first file beside the target that can take the backup and lose nothing."""
        path = self._target.path
        marks = (f".partial-{number}" if number > 1 else ".partial" for number in count(1))
        paths = (path.with_suffix(mark + path.suffix) for mark in marks)
        targets = (_Target(other, self._displays, self._site) for other in paths)
        return next(one for one in targets if not self._why_unusable(one, report))

    def _rows(self, target: _Target, report: Report, notes: list[str]) -> list[Record]:
        pairs = list(zip(self._displays, target.entries, strict=True))
        # Half a reading is not mixed into a whole one.
        stale = {
            d.name for d, old in pairs if d.name in report.errors and old and has_settings(old)
        }
        found = (
            (
                self._site.labels(d.name, d.family),
                [] if d.name in stale else report._parts(d.name)[0],
            )
            for d in self._displays
        )
        notes += _what_is_missing(report, stale)
        if others := target.others:
            listed = _some([name_of(entry) for entry in others], ", ")
            notes.append(f"it keeps the rows of displays that are not in this backup: {listed}")
        rows = records(self._displays, found, target.suffix, notes.append)
        names = {str(row["name"]) for row in rows}
        for (display, entry), row in zip(pairs, rows, strict=True):
            kept = entry and merge(display, row, entry, target.suffix, names)
            if kept and display.name not in stale:
                notes.append(f"{row['name']} keeps its saved {', '.join(kept)}")
        return rows + [row_of(entry, target.suffix, names) for entry in others]

    def _add_scenes(self, target: _Target, rows: list[Record], note: Callable[[str], None]) -> None:
        if target.suffix != ".toml":
            files = dict.fromkeys(str(scene.file) for scene in self._site.scenes.values())
            return note(f"only TOML holds scenes, so keep {' and '.join(files)} for them")
        key, existing = existing_scenes(target.existing.extras.tables)
        saved_as = {d.name: str(row["name"]) for d, row in zip(self._displays, rows, strict=False)}
        roster, scenes = Roster(_members(rows)), dict(existing)
        for name, table in self._site.scene_tables.items():
            ours = scene_for_backup(name, table, roster, saved_as, note)
            if scenes.setdefault(name, ours) not in (ours, table):
                note(f"it keeps its own scene {name!r}, which differs from the fleet's")
        target.existing.extras.tables[key] = scenes
        return None

    def _write(self, target: _Target, report: Report) -> list[str]:
        notes: list[str] = []
        of_scenes: list[str] = []
        rows = self._rows(target, report, notes)
        if self._site.scenes:
            self._add_scenes(target, rows, of_scenes.append)
        extras = target.existing.extras
        extras.headings = [h for h in extras.headings if label_heading(h, target.suffix) == h]
        _replace(target.path, serialize(target.suffix, rows, extras), like=self._target.path)
        # Notes on scenes go first, as only the first few notes are shown.
        return of_scenes + notes


def _what_is_missing(report: Report, stale: set[str]) -> Iterator[str]:
    if failed := [name for name in report.errors if name in stale]:
        yield f"these failed, and keep their earlier rows: {_some(failed, ', ')}"
    if failed := [name for name in report.errors if name not in stale]:
        yield f"these failed, and have few settings saved or none: {_some(failed, ', ')}"
    for name in report._outcomes:
        for setting, error in report._parts(name)[1].items():
            if isinstance(error, UnsupportedError) and setting not in WRITABLE:
                yield f"{name}: {error}"


def _members(rows: list[Record]) -> Members:
    return {
        str(row["name"]): (str(row.get("group", "")), str(row.get("family", "")) or None)
        for row in rows
    }


def check_target(path: PathOrText) -> None:
    """Fails before the displays are read, if the file could not be written afterwards."""
    target = Path(path)
    if target.suffix.lower() not in SUFFIXES:
        raise file_error(path, f"its name must end in {', '.join(SUFFIXES)}")
    if not os.path.isdir(target.parent) or os.path.isdir(target):
        raise file_error(path, "cannot write it: its folder does not exist, or it is a folder")
    if not os.access(os.path.dirname(os.path.realpath(target)), os.W_OK):
        raise file_error(path, "cannot write it: its folder is read-only")


def _check_displays(path: PathOrText, displays: Sequence[BaseDisplay]) -> None:
    if not displays:
        raise file_error(path, "there are no displays to back up")
    places: dict[tuple[str, int], BaseDisplay] = {}
    for display in displays:
        first = places.setdefault((display._core.address, display.id), display)
        if first is not display and not display._core.address.startswith("sim://"):
            raise file_error(
                path, f"{first.name!r} and {display.name!r} are one display. Leave one out"
            )


def _some(texts: list[str], joint: str) -> str:
    more = [f"and {len(texts) - _MOST_NOTES} more"] if len(texts) > _MOST_NOTES else []
    return joint.join(texts[:_MOST_NOTES] + more)


def _warn(path: Path, notes: list[str]) -> None:
    if notes:
        warnings.warn(visible(f"{path}: {_some(list(dict.fromkeys(notes)), '; ')}"), stacklevel=6)


def _restrict(draft: Path, files: list[Path]) -> None:
    """Gives the draft the first file's group, and only the rights that all of these give."""
    found = [file.stat() for file in files]
    if hasattr(os, "chown"):
        with suppress(OSError):
            os.chown(draft, -1, found[0].st_gid)
    mode, group = 0o777, draft.stat().st_gid
    for one in found:
        mode &= one.st_mode if one.st_gid == group else one.st_mode & ~0o070
    with suppress(OSError):  # Some file systems have no rights.
        draft.chmod(mode | 0o600)


def _replace(path: PathOrText, data: bytes, like: Path | None = None) -> None:
    """Writes a draft that takes the file's place once it is whole, as private as it and `like`."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".panelwire-{secrets.token_hex(8)}.tmp"
    if target.exists() and not target.is_file():
        raise OSError(0, "it is not a plain file")
    models = [file for file in (like, target) if file and file.exists()]
    # Unlike a lambda, a partial runs no bytecode at which an interrupt could leak the descriptor.
    opener = functools.partial(os.open, mode=0o600 if models else 0o666)
    try:
        try:
            with open(draft, "xb", opener=opener) as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            if models := [file for file in models if file.exists()]:
                _restrict(draft, models)
            os.replace(draft, target)
        except OSError:
            draft.unlink(missing_ok=True)
            raise
    finally:
        # An interrupt can also land in the removal above, after a write has failed.
        draft.unlink(missing_ok=True)


def _describe_os_error(error: OSError) -> str:
    """The cause, with a hint on Windows, which says "Access denied" of a file that is in use."""
    why = str(error.strerror)
    if isinstance(error, PermissionError) and os.name == "nt":
        return f"{why.rstrip('.')}. If it is open in Excel or another program, close it there"
    return why


def write_atomically(path: PathOrText, data: bytes) -> None:
    try:
        _replace(path, data)
    except OSError as error:
        raise file_error(path, f"cannot write it: {_describe_os_error(error)}") from None


def save(path: PathOrText, rows: Sequence[Mapping[str, object]]) -> None:
    """Writes a new list of displays, replacing whatever was in the file."""
    check_target(path)
    suffix = Path(path).suffix.lower()
    plain: list[Record] = [
        {key: v if isinstance(v, int) else storable(str(v), suffix) for key, v in row.items()}
        for row in rows
    ]
    write_atomically(path, serialize(suffix, plain, Extras()))
