"""The share of correct answers that is proved right and not only tested: under assignments/, and in exercises.py.

The status is 1 if an answer in exercises.py is not found correct.
"""

import json
import subprocess
import sys
from collections import defaultdict

from exercises import EXERCISES, Json, grade_all
from measure import NERODE, ROOT

CONTEXT_FREE_KINDS = ("cfg", "pda")

Groups = dict[str, list[Json]]


def results_of_sheets() -> Groups:
    groups: Groups = defaultdict(list)
    for folder in sorted(ROOT.glob("assignments/*/answers/correct*")):
        sheet = folder.parents[1] / "assignment.yaml"
        done = subprocess.run([NERODE, "check", sheet, folder, "--format", "json"], capture_output=True, text=True)
        if done.returncode > 1:
            raise RuntimeError(done.stderr)
        for result in json.loads(done.stdout)["problems"]:
            kind = result["kind"]
            if result["verdict"] == "CORRECT":
                for group in [kind, "all kinds"] + (["cfg and pda"] if kind in CONTEXT_FREE_KINDS else []):
                    groups[group].append(result)
    return groups


def results_of_exercises() -> Groups:
    groups: Groups = defaultdict(list)
    for exercise in EXERCISES:
        for reference in exercise.references():
            [(form, text)] = reference.items()
            for kind, answers in (("cfg", exercise.grammars), ("pda", exercise.pdas)):
                problem = {"kind": kind, "alphabet": list(exercise.alphabet), "reference": reference}
                groups[f"{kind} against a {form}"] += grade_all(problem, [own for own in answers if own != text])
    return groups


def report(title: str, groups: Groups) -> None:
    print(title)
    for group, results in sorted(groups.items()):
        proved = sum(result["evidence"]["proved"] for result in results)
        lengths = [result["evidence"]["exhaustive_length"] for result in results if not result["evidence"]["proved"]]
        others = f"; the others tested up to at least {min(lengths)}" if lengths else ""
        print(f"  {group:24} {proved:3} of {len(results):3} proved ({proved / len(results):.0%}){others}")


def main() -> int:
    report("assignments/", results_of_sheets())
    groups = results_of_exercises()
    report("exercises.py", groups)
    return 0 if all(result["verdict"] == "CORRECT" for results in groups.values() for result in results) else 1


if __name__ == "__main__":
    sys.exit(main())
