"""The exceptions. Each is made from its message alone, and given its attributes afterwards."""

from typing import NamedTuple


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

    # The parts of the core's fault, for the command and the service.
    _unnamed: str | None = None
    """The message without the display's address and ID."""
    _headline: str | None = None
    """The first sentence of that."""
    _sentences: tuple[str, ...] = ()
    """The sentences that follow the first."""
    _setting: str | None = None
    """The setting whose value is wrong."""
    _lacking: tuple[str, str] | None = None
    """The family that lacks something, and the words for that, such as `no setting "mute"`."""
    _is_read_only = False
    _was_not_asked = False
    """Whether another program had the link, which says nothing of the display."""
    _in_standby = False
    """Whether standby explains this error, and others of the same call."""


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


class QueueFullError(PanelwireError):
    """A display has too many of the service's commands under way. It is not public."""

    summary = "has too much to do"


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


def is_mistake(error: Exception) -> bool:
    """Whether it is the user's mistake, and no failure of a display."""
    mistake = isinstance(error, InvalidValueError | UnsupportedError | SiteFileError)
    return mistake and not isinstance(error, UnknownModelError)
