"""One peer in one race. It prints its first and warm seconds, its steps and its peak megabytes.

    races RACE METHOD FOLDER TOLERANCE
"""

import importlib
import re
import statistics
import time
from pathlib import Path

import numpy as np
from common import Task

WARMING_SECONDS = 2.5
SPECIALISTS = {"eigsh", "shift-invert", "fixed-point"}
FLAT = {"split", "scan", "harker-pang", "ravine"}


def peak_megabytes() -> str:
    status = Path("/proc/self/status")
    found = re.search(r"VmHWM:\s*(\d+)", status.read_text()) if status.exists() else None
    return str(int(found[1]) / 1024) if found else "NaN"


def main(race: str, method: str, folder: str, tolerance: str) -> None:
    file = "flat" if race in FLAT else "specialists" if method in SPECIALISTS else "manifolds"
    solve = getattr(importlib.import_module(file), race.replace("-", "_"))(Task(method, folder, float(tolerance)))
    began = time.perf_counter()
    x, steps = solve()
    times = [time.perf_counter() - began]
    megabytes = peak_megabytes()
    while sum(times) < WARMING_SECONDS:
        began = time.perf_counter()
        solve()
        times.append(time.perf_counter() - began)
    print(times[0], statistics.median(times[len(times) // 2 :]), steps, megabytes)
    np.save(Path(folder, "solution.npy"), np.ascontiguousarray(x))
