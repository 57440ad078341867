"""Which other processes can read a serial port. Only Linux tells, and only of those we may see."""

import os
import re
from contextlib import suppress
from pathlib import Path


def holders(port: str) -> list[str]:
    """Each as `cat (process 123)`."""
    device, found = os.path.realpath(port), []
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if int(process.name) != os.getpid() and _reads(process, device):
                name = (process / "comm").read_text(errors="replace").strip()
                found.append(f"{name} (process {process.name})")
    return found


def _reads(process: Path, device: str) -> bool:
    reads = False
    for descriptor in (process / "fd").iterdir():
        with suppress(OSError):
            target = os.readlink(descriptor)
            if target != device and not target.endswith("/ptmx"):
                continue
            details = (process / "fdinfo" / descriptor.name).read_text()
            fields = dict(re.findall(r"(\S+):\s*(\d+)", details))
            if target == device:
                reads |= not int(fields.get("flags", "0"), 8) & os.O_WRONLY
            elif device == f"/dev/pts/{fields.get('tty-index', Path(device).name)}":
                # The maker of a pty is its far end, and holds the near end only to keep it alive.
                return False
    return reads
