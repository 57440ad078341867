"""The exceptions. Each is made from its message alone, and given its attributes afterwards."""

from typing import Any, NamedTuple

from ._wording import part_of, worded


class PanelwireError(Exception):
    """The base of every error that panelwire raises.

    `str()` gives the whole message, with advice. Show that or `summary`, but branch on the class
    and the other attributes.
    """

    summary: str = "failed"
    """A few plain words to follow a display's name, such as "does not answer"."""
    written: tuple[str, ...] = ()
    """From a `set` that stopped part-way: the settings that were written."""
    unwritten: tuple[str, ...] = ()
    """Those that were not, or not surely."""
    may_have_happened: bool = False
    """Whether the write that failed may have been carried out all the same, wholly or in part."""

    def __init__(self, *args: object, **keywords: Any) -> None:
        super().__init__(*(worded(a) if isinstance(a, str) else a for a in args), **keywords)
        self._message = str(args[0] if len(args) == 1 else self)
        """The text with its parts marked, for `_wording`."""

    def _part(self, role: str) -> str:
        return part_of(self._message, role)


class InvalidValueError(PanelwireError, ValueError):
    """A wrong value or type. Nothing was sent."""

    summary = "cannot take that value"


class UnsupportedError(PanelwireError, AttributeError):
    """The family lacks that setting or action, or the setting is read-only. Nothing was sent."""

    summary = "cannot do that"


class UnknownModelError(UnsupportedError):
    """Detection found a display whose model name matches no family."""

    summary = "is not recognised"


class UnreachableError(PanelwireError, ConnectionError):
    """The port or host cannot be opened. This never means that the display is off."""

    summary = "cannot be reached"
    reason: str = "other"
    """One of missing, busy, permission, refused, timeout, secured and other."""


class NoReplyError(PanelwireError, TimeoutError):
    """Silence, or the link broke in the middle of an exchange."""

    summary = "does not answer"
    heard: bytes = b""
    """The first bytes that arrived in place of a reply."""
    ignored: bool = False
    """Whether the display was found to answer other requests, so that this is no outage."""


class RefusedError(PanelwireError):
    """The display said no."""

    summary = "refused the request"
    status: int = 0
    """The display's status byte."""


class BadReplyError(PanelwireError):
    """A well-formed reply that makes no sense."""

    summary = "gave a reply that makes no sense"
    reply: bytes = b""
    """The reply's code and data."""


class MismatchError(PanelwireError):
    """A display reads back another value than it should have, or has been replaced."""

    summary = "reads back another value"
    replaced: bool = False
    """Whether a display of another family has taken its place, so that nothing was sent."""


class SupersededError(PanelwireError):
    """A later power-off ended the call, while that waited for the display to start or to answer."""

    summary = "was told to switch off"


class SiteProblem(NamedTuple):
    """One fault in a site file. Lines and columns count from 1; 0 means the whole."""

    line: int
    column: int
    cause: str


class SiteFileError(PanelwireError, ValueError):
    """A site file cannot be read or written. No setting was written to any display."""

    summary = "has a faulty site file"
    file: str = ""
    problems: tuple[SiteProblem, ...] = ()
    """Every fault that was found, in the file's order."""

    @property
    def line(self) -> int:
        """The line of the first fault."""
        return self.problems[0].line if self.problems else 0

    @property
    def column(self) -> int:
        """The column of the first fault."""
        return self.problems[0].column if self.problems else 0

    @property
    def cause(self) -> str:
        """The first fault."""
        return self.problems[0].cause if self.problems else ""
