"""Switches a 3x3 wall on for the day. Run it from cron: `python morning.py /dev/ttyUSB0`.

With no address it uses simulated displays. It exits with 1 if a display needs attention.
"""

import sys

from panelwire import NeovoPN, Wall

address = sys.argv[1] if len(sys.argv) > 1 else "sim://"

with Wall.chain(NeovoPN, address, columns=3, rows=3) as wall:
    reports = [
        wall.power_on(stagger=0.5),
        # Each display is waited for while it starts.
        wall.set(source="hdmi1", backlight=80),
        wall.tile(),
        wall.check(),
    ]

problems = {name: error for report in reversed(reports) for name, error in report.errors.items()}
for name, error in problems.items():
    print(f"{name}: {error}", file=sys.stderr)
print(f"{len(wall) - len(problems)} of {len(wall)} displays are on and in place")
sys.exit(1 if problems else 0)
