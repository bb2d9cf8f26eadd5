"""Runs the benchmarks: the programs in build/benchmarks and the scripts in tests/benchmarks.

Arguments choose those whose name contains one of them. The status is 1 if any missed a target.
"""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def main(wanted: list[str]) -> int:
    scripts = [[sys.executable, str(path)] for path in sorted(ROOT.glob("tests/benchmarks/*_bench.py"))]
    programs = [[str(path)] for path in sorted(ROOT.glob("build/benchmarks/*_bench"))]
    missed = []
    for command in scripts + programs:
        name = Path(command[-1]).stem
        if wanted and not any(part in name for part in wanted):
            continue
        print(f"\n== {name}", flush=True)
        if subprocess.run(command, cwd=ROOT).returncode != 0:
            missed.append(name)
    if missed:
        print(f"\nFailed or missed a target: {', '.join(missed)}")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
