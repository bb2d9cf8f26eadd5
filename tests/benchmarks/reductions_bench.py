"""Checks each model answer under assignments/reductions at normal effort, as a whole process."""

import json
import re
import subprocess
import sys

from measure import NERODE, ROOT, measure, verdict

SHEET = ROOT / "assignments" / "reductions"
TARGET = "3sat-to-independent-set"
FEWEST_INSTANCES, MOST_SECONDS, MOST_MEGABYTES = 2000, 1.0, 200


def instances_passed(command: list[str]) -> int:
    report = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    evidence = report["problems"][0]["evidence"]
    return int(re.findall(r"all (\d+) instances", evidence["claims"][0]["text"])[0]) + evidence["samples"]


def main() -> int:
    met = False
    sheet = str(SHEET / "assignment.yaml")
    for answer in sorted((SHEET / "answers" / "correct").iterdir()):
        command = [NERODE, "check", sheet, str(answer), "--problem", answer.stem, "--format", "json"]
        instances = instances_passed(command)
        cost = measure(command, '"CORRECT"', SHEET, runs=5 if answer.stem == TARGET else 1)
        line = f"{answer.stem:26} {instances:5} instances {cost.seconds:5.2f} s {cost.megabytes:4.0f} MB"
        if answer.stem == TARGET:
            is_cheap = cost.seconds <= MOST_SECONDS and cost.megabytes <= MOST_MEGABYTES
            met = is_cheap and instances >= FEWEST_INSTANCES
            line += f"  target {FEWEST_INSTANCES} in {MOST_SECONDS} s and {MOST_MEGABYTES} MB: {verdict(met)}"
        print(line, flush=True)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
