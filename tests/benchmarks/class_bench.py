"""A synthetic class from Moodle's zip to all pages with hints: 1,000 students with one job and two, then 10,000.

No two answers have the same bytes, so none is spared by grading equal answers once.
"""

import json
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from measure import NERODE, ROOT, report_targets

PROBLEMS = {
    "finite-automata": ["even-a", "third-last", "no-abb", "surplus"],
    "grammars": ["brackets", "balance"],
    "pushdown-automata": ["blocks"],
    "turing-machines": ["abc", "palindromes"],
    "parsing": ["table"],
}


@dataclass
class Run:
    seconds: float
    megabytes: float


def problem_entry(sheet: str, problem: str) -> str:
    entries = (ROOT / "assignments" / sheet / "assignment.yaml").read_text().split("\n  - ")
    return "  - " + next(entry for entry in entries if entry.startswith(f"id: {problem}\n")).rstrip() + "\n"


def write_class(students: int, folder: Path) -> None:
    choice = random.Random(students)
    problems = [(sheet, problem) for sheet, ids in PROBLEMS.items() for problem in ids]
    (folder / "sheet.yaml").write_text("title: Sheet\nproblems:\n" + "".join(problem_entry(*one) for one in problems))
    roster = 'Identifier,"Full name",Status,Grade,"Maximum grade","Last modified (grade)","Feedback comments"\n'
    roster += "".join(f"Participant {number},Student {number},Submitted,,100.00,-,\n" for number in range(students))
    (folder / "roster.csv").write_text(roster)
    answers = {(problem, group): [(file.suffix, file.read_text())
                                  for file in sorted(ROOT.glob(f"assignments/{sheet}/answers/{group}*/{problem}.*"))]
               for sheet, problem in problems for group in ("correct", "wrong")}
    with zipfile.ZipFile(folder / "download.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(students):
            wrong = choice.sample(problems, len(problems) // 2)
            for sheet, problem in problems:
                suffix, text = choice.choice(answers[problem, "wrong" if (sheet, problem) in wrong else "correct"])
                archive.writestr(f"Student {number}_{number}_assignsubmission_file/{problem}{suffix}",
                                 f"{text}\n// by student {number}\n")


def memory_of_tree(process: int) -> int:
    """The kilobytes of a process and all below it, with each shared page counted once."""
    try:
        lines = Path(f"/proc/{process}/smaps_rollup").read_text().splitlines()
        children = Path(f"/proc/{process}/task/{process}/children").read_text().split()
    except OSError:
        return 0
    own = sum(int(line.split()[1]) for line in lines if line.startswith("Pss:"))
    return own + sum(memory_of_tree(int(child)) for child in children)


def grade(students: int, jobs: int, folder: Path) -> Run:
    out = folder / f"out-{students}-{jobs}"
    command = [NERODE, "grade", "sheet.yaml", "download.zip", "--roster", "roster.csv", "--out", str(out),
               "--jobs", str(jobs), "--timings"]
    start, peak = time.perf_counter(), 0
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        while True:
            try:
                stages = process.communicate(timeout=1)[1].splitlines()[-1]
                break
            except subprocess.TimeoutExpired:
                peak = max(peak, memory_of_tree(process.pid))
    run = Run(time.perf_counter() - start, peak / 1024)
    with (out / "results.json").open() as results:
        reports = (json.loads(line.rstrip(",\n")) for line in results if line.startswith('{"title"'))
        verdicts = Counter(result["verdict"] for report in reports for result in report["problems"])
    if verdicts != {"CORRECT": students * 5, "WRONG": students * 5}:
        raise RuntimeError(f"half should be correct and half wrong, not {verdicts}")
    if sum(1 for _ in out.rglob("*.html")) < students:
        raise RuntimeError("each student should have a page")
    print(f"{students} students, --jobs {jobs}: {run.seconds:.1f} s, {run.megabytes:.0f} MB. {stages}", flush=True)
    return run


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_class(1_000, folder)
        two, one = grade(1_000, 2, folder), grade(1_000, 1, folder)
        write_class(10_000, folder)
        large = grade(10_000, 2, folder)
    speed_up, growth = one.seconds / two.seconds, large.seconds / two.seconds
    targets = {
        "1,000 students in at most 150 s and 1 GB": two.seconds <= 150 and two.megabytes <= 1024,
        f"two jobs {speed_up:.2f} times as fast as one, at least 1.7": speed_up >= 1.7,
        f"10,000 students {growth:.1f} times as long, at most 11, in 2 GB": growth <= 11 and large.megabytes <= 2048,
    }
    return report_targets(targets)


if __name__ == "__main__":
    sys.exit(main())
