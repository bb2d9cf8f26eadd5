"""Whole-process measurements for the benchmark scripts."""

import resource
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
NERODE = str(ROOT / "build" / "bin" / "nerode")

Json = dict[str, Any]


@dataclass
class Cost:
    seconds: float
    megabytes: float


def run_once(command: list[str], expected: str, folder: Path) -> float:
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    elapsed = time.perf_counter() - start
    if expected not in done.stdout:
        raise RuntimeError(f"{command} did not print {expected!r}:\n{done.stdout}{done.stderr}")
    return elapsed


def measure(command: list[str], expected: str, folder: Path, runs: int) -> Cost:
    """The median wall-clock time, and the peak resident size of the largest process.

    Each run must print `expected`, so that a quick failure is not taken for speed.
    """
    with tempfile.NamedTemporaryFile("r") as report:
        run_once(["/usr/bin/time", "-f", "%M", "-o", report.name, *command], expected, folder)
        kilobytes = int(report.read().split()[-1])
    return Cost(statistics.median(run_once(command, expected, folder) for _ in range(runs)), kilobytes / 1024)


def cpu_seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def report_targets(targets: dict[str, bool]) -> int:
    """Prints whether each is met, and returns the script's exit status."""
    for target, met in targets.items():
        print(f"{target}: {verdict(met)}")
    return 0 if all(targets.values()) else 1
