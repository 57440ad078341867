"""Prints the table in docs/performance.md. Linux only. Name parts to run only those.

It needs a release build, which `make bench` makes. Responders run in other processes. Figures are
medians, and the sides of each ratio take turns within one run.
"""

import sys

import calls
import detection
import service
import sites
import sweeps
import wire
from rig import allow_many_files

allow_many_files()
print("| Work | Measured | Target | Met |\n|---|---|---|---|")
for part in (wire, sweeps, calls, detection, sites, service):
    if part.__name__ in sys.argv or len(sys.argv) == 1:
        for work, measured, target, met in part.rows():
            print(f"| {work} | {measured} | {target} | {'yes' if met else 'no'} |", flush=True)
