"""CPU time and exhaustive length for the model answers of the sheet on pushdown automata."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import NERODE, ROOT, Json, cpu_seconds_of_children

SHEET = ROOT / "assignments" / "pushdown-automata"
COPIES = 30
TARGET_MS = 100


def grade_copies(answer: Path, copies: int) -> tuple[float, Json]:
    """The time for a class of that size, and one result. Equal answers are graded once, so each is marked."""
    with tempfile.TemporaryDirectory() as scratch:
        for number in range(copies):
            folder = Path(scratch, "class", f"student{number}")
            folder.mkdir(parents=True)
            (folder / answer.name).write_text(f"// copy {number}\n{answer.read_text()}")
        before = cpu_seconds_of_children()
        command = [NERODE, "grade", SHEET / "assignment.yaml", "class", "--out", "out"]
        done = subprocess.run([*command, "--jobs", "1", "--format", "json"], cwd=scratch, check=True,
                              capture_output=True)
        seconds = cpu_seconds_of_children() - before
    results = json.loads(done.stdout)["reports"][0]["problems"]
    return seconds, next(result for result in results if result["id"] == answer.stem)


def main() -> int:
    missed = False
    print(f"{'problem':16}{'ms an answer':>14}{'checked':>20}{'longer words':>14}")
    for answer in sorted((SHEET / "answers" / "correct").iterdir()):
        # The difference leaves out starting up and preparing the sheet.
        one, _ = grade_copies(answer, 1)
        many, result = grade_copies(answer, COPIES + 1)
        milliseconds = (many - one) / COPIES * 1000
        evidence = result["evidence"]
        reach = "proved" if evidence["proved"] else f"to length {evidence['exhaustive_length']}"
        print(f"{answer.stem:16}{milliseconds:14.0f}{reach:>20}{evidence['samples']:14}")
        missed = missed or milliseconds > TARGET_MS or result["verdict"] != "CORRECT"
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
