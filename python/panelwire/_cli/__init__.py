"""The `panelwire` command. The library never imports it, and it imports rich only to draw.

This file readies the process, before anything that is slow to import.
"""

import io
import signal
import sys
from contextlib import suppress
from typing import NoReturn

_ENDINGS = [
    getattr(signal, name)
    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
    if hasattr(signal, name)
]
_MOST_FILES = (65_536, 10_240)
"""The limits of open files to try. macOS may allow no more than the second."""


def _raise_file_limit() -> None:
    if sys.platform == "win32":
        return
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    for most in _MOST_FILES:
        wanted = most if hard == resource.RLIM_INFINITY else min(most, hard)
        with suppress(OSError, ValueError):
            if 0 <= soft < wanted:
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
            return


def main() -> NoReturn:
    caught = []

    def end(number: int, frame: object) -> None:
        """Ends as Ctrl-C does, which leaves time to finish a setting. A second signal does not."""
        caught.append(number)
        for own in handled:
            signal.signal(own, signal.SIG_DFL)
        raise KeyboardInterrupt

    # To the service, SIGHUP means "read the site again", which it is about to do anyway.
    words = [word for word in sys.argv[1:] if not word.startswith("-")]
    if words[:1] == ["serve"] and sys.platform != "win32":
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
    handled = [number for number in _ENDINGS if signal.getsignal(number) != signal.SIG_IGN]
    try:
        for number in handled:
            signal.signal(number, end)
        _raise_file_limit()
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # A pipe would get the code page, which cannot hold every name.
                encoding = None if stream.isatty() else "utf-8"
                stream.reconfigure(encoding=encoding, errors="backslashreplace")
        from .group import run

        code = run()
    except BaseException:
        # Some libraries turn an interrupt into an error of their own.
        if not caught:
            raise
        code = 130
    sys.exit(code)
