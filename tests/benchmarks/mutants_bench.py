"""How many mutants of the Pascal and Java grammars `nerode compare --effort thorough` refutes.

Whether a mutant differs is undecidable in general. So each counts as different unless Nerode proves it equal,
which can only understate the rate. An argument sets the number of mutants in each of the four groups.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from large_grammars import EbnfReader, Mutator, Rules, as_text
from measure import NERODE, cpu_seconds_of_children, verdict

LEAST_RATE = 0.9
MOST_SECONDS = 1.5
LEAST_NESTED_LENGTH = 15


@dataclass
class Result:
    refuted: bool
    proved_equal: bool
    tokens: int
    seconds: float


def compare(reference: Rules, mutant: Rules) -> Result:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "reference.cfg").write_text(as_text(reference))
        Path(folder, "mutant.cfg").write_text(as_text(mutant))
        start = cpu_seconds_of_children()
        command = [NERODE, "compare", "reference.cfg", "mutant.cfg", "--effort", "thorough", "--format", "json"]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        seconds = cpu_seconds_of_children() - start
    if done.returncode > 1:
        raise RuntimeError(done.stderr)
    result = json.loads(done.stdout)
    words = [found["word"].split() for found in result["counterexamples"]]
    proved_equal = result["verdict"] == "CORRECT" and result["evidence"]["proved"]
    return Result(bool(words), proved_equal, len(words[0]) if words else 0, seconds)


def report(name: str, results: list[Result]) -> bool:
    differing = sum(not result.proved_equal for result in results)
    lengths = [result.tokens for result in results if result.refuted]
    seconds = [result.seconds for result in results]
    print(f"{name:22} {len(results):3} mutants, {differing:3} not proved equal, {len(lengths):3} refuted; "
          f"witnesses of {min(lengths, default=0)} to {max(lengths, default=0)} tokens; "
          f"CPU median {statistics.median(seconds):.2f} s, most {max(seconds):.2f} s", flush=True)
    return len(lengths) >= LEAST_RATE * differing and max(seconds) <= MOST_SECONDS


def main(count: int) -> int:
    if not os.environ.get("NERODE_CORPUS"):
        print("Skipped: NERODE_CORPUS is not set.")
        return 0
    everything = []
    for seed, language in enumerate(["Pascal", "Java"]):
        rules = EbnfReader(Path(os.environ["NERODE_CORPUS"], "grammars", f"Antlr{language}Grammar.gram")).rules
        mutator = Mutator(rules, seed)
        groups = {"everywhere": [mutator.dropped_everywhere() for _ in range(count)],
                  "one context": [mutator.dropped_in_context(LEAST_NESTED_LENGTH) for _ in range(count)]}
        for group, mutants in groups.items():
            results = [compare(rules, mutant) for mutant in mutants]
            report(f"{language}, {group}", results)
            everything += results
    met = report("all", everything)
    print(f"At least {LEAST_RATE:.0%} refuted, in at most {MOST_SECONDS} s each: {verdict(met)}")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 25))
