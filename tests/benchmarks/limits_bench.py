"""What a refusal at each limit costs under a cap of 2 GB and 10 s, and how time and memory grow below the limits."""

import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import NERODE, ROOT, Cost, measure, report_targets

sys.path.append(str(ROOT / "tests" / "end_to_end"))
from oversized import CASES, CHECK, GRADE, Case, kind, names, packed

MOST_BYTES = 2 << 30
MOST_SECONDS = 10
# Ten times, and a tenth more for noise.
MOST_GROWTH = 11
Files = dict[str, str | bytes]


def write(files: Files, folder: Path) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())


def cost_of_refusal(case: Case) -> Cost | None:
    with tempfile.TemporaryDirectory() as name:
        write(case.files(), Path(name))
        done = subprocess.run(["/usr/bin/time", "-f", "%e %M", "timeout", str(MOST_SECONDS), NERODE, *case.command],
                              cwd=name, capture_output=True, text=True,
                              preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES)))
    *printed, seconds, kilobytes = (done.stdout + done.stderr).split()
    refused = done.returncode in (1, 2) and case.named in " ".join(printed)
    return Cost(float(seconds), int(kilobytes) / 1024) if refused else None


def answer_to(problem: str, name: str, text: str | bytes) -> Files:
    return {"sheet.yaml": kind(problem), f"answer/{name}": text}


def cycle(size: int, move: str) -> str:
    return "".join(move.format(state, (state + 1) % size) + "\n" for state in range(size))


def jflap(size: int) -> str:
    states = "".join(f'<state id="{n}">{"<initial/>" * (n == 0)}<final/></state>' for n in range(size))
    moves = cycle(size, "<transition><from>{}</from><to>{}</to><read>a</read></transition>")
    return f"<structure><type>fa</type><automaton>{states}{moves}</automaton></structure>"


def roster(size: int) -> Files:
    return {"sheet.yaml": kind(DFA), "answer/0/p.dfa": "start: p; accept: p; p a -> p",
            "roster.csv": "id,name\n" + names(size, "{0},Student {0}", "\n")}


DFA = "dfa, reference: {regex: 'a*'}"
ANBN = "alphabet: [a, b], reference: {grammar: 'S -> aSb | ε'}"
# The usual size, the command, what it must print, and the files for a size.
JOBS: dict[str, tuple[int, list[str], str, Callable[[int], Files]]] = {
    "states of a DFA": (100, CHECK, "CORRECT", lambda n: answer_to(
        DFA, "p.dfa", f"start: q0\naccept: {names(n)}\n" + cycle(n, "q{} a -> q{}"))),
    "states of a wrong DFA": (100, CHECK, "WRONG", lambda n: answer_to(
        DFA, "p.dfa", f"start: q0\naccept: {names(n - 1)}\n" + cycle(n, "q{} a -> q{}"))),
    "states in a JFLAP file": (100, CHECK, "CORRECT", lambda n: answer_to(DFA, "p.jff", jflap(n))),
    "symbols of an expression": (200, CHECK, "CORRECT", lambda n: answer_to(
        "regex, reference: {regex: 'a*'}", "p.regex", "|".join(["a*a|ε"] * (n // 2)))),
    "rules of a grammar": (50, CHECK, "CORRECT", lambda n: answer_to(
        f"cfg, {ANBN}", "p.cfg", cycle(n // 2, "<v{}> -> a<v{}>b | ε"))),
    "states of a PDA": (10, CHECK, "CORRECT", lambda n: answer_to(
        f"pda, {ANBN}", "p.pda",
        "start: q0\nstack: Z\naccept: f\np b A -> p ε\np ε Z -> f ε\n" + cycle(n, "q{0} a ε -> q{1} A\nq{0} ε ε -> p ε"))),
    "states of a Turing machine": (50, CHECK, "CORRECT", lambda n: answer_to(
        "tm, reference: {regex: 'a*'}", "p.tm", "start: q0\naccept: f\n" + cycle(n, "q{0} a -> q{1} a R\nq{0} _ -> f _ N"))),
    "files in a zip": (20, CHECK, "CORRECT", lambda n: answer_to(DFA, "p.zip", packed(
        {"p.dfa": b"start: p; accept: p; p a -> p", **{f"notes-{i}x.txt": bytes(50_000) for i in range(n)}}))),
    "problems of an assignment": (20, ["validate", "sheet.yaml"], "is valid", lambda n: {
        "sheet.yaml": "problems:\n" + names(n, "  - {{id: p{}, kind: dfa, reference: {{regex: 'a*b'}}}}", "\n")}),
    "rows of a roster": (300, [*GRADE, "--roster", "roster.csv"], "Graded", roster),
}


def cost_of_job(command: list[str], expected: str, files: Files) -> Cost:
    with tempfile.TemporaryDirectory() as name:
        write(files, Path(name))
        return measure([NERODE, *command], expected, Path(name), runs=5)


def main() -> int:
    refusals = {name: cost_of_refusal(case) for name, case in CASES.items()}
    for name, cost in refusals.items():
        print(f"{name:28} {f'{cost.seconds:5.2f} s {cost.megabytes:5.0f} MB' if cost else 'NOT REFUSED'}", flush=True)
    growths = []
    for name, (size, command, expected, files) in JOBS.items():
        usual, large = (cost_of_job(command, expected, files(count)) for count in (size, 10 * size))
        growths += [large.seconds / usual.seconds, large.megabytes / usual.megabytes]
        print(f"{name:28} {size:4}: {usual.seconds * 1000:5.0f} ms {usual.megabytes:4.0f} MB, "
              f"{10 * size:5}: {large.seconds * 1000:5.0f} ms {large.megabytes:4.0f} MB", flush=True)
    targets = {f"{len(refusals)} refusals within 2 GB and {MOST_SECONDS} s": all(refusals.values()),
               f"ten times the size costs {max(growths):.1f} times as much, at most {MOST_GROWTH}": max(growths) <= MOST_GROWTH}
    return report_targets(targets)


if __name__ == "__main__":
    sys.exit(main())
