"""How often the hint for a seeded slip in a shipped DFA, grammar or Turing machine names a place where one edit
repairs the answer.

Each slip that a counterexample refutes counts, also one that no single edit of Nerode's undoes. Naive twins search
the named place themselves, and a repair must meet the problem's requirements too. Arguments set the number of
slips for each problem and the number of jobs.
"""

import itertools
import sys
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor

from measure import verdict
from twins.machines import Machine
from twins.repairs import can_be_repaired
from twins.shipped import Json, Problem, grade, report_unread, shipped_problems
from twins.slips import slips_of

GROUPS = {"dfa": "DFAs", "regular-grammar": "grammars", "cfg": "grammars", "grammar": "grammars",
          "tm": "Turing machines"}
LEAST_RATE = 0.9


def finding(problem: Problem, mutant: Machine, result: Json) -> str:
    codes = {message["code"]: message for message in result["messages"]}
    if "hint.one-edit" not in codes:
        return "two edits named" if any(code.startswith("hint.two-edits") for code in codes) else "no place named"
    witnesses = [problem.word(found["word"]) for found in result["counterexamples"]]
    return "right" if can_be_repaired(problem, mutant, codes["hint.one-edit"], witnesses) else "not confirmed"


def main(count: int = 40, jobs: int = 2) -> int:
    problems = shipped_problems(jobs)
    report_unread(problems, tuple(GROUPS))
    slips = [(problem, *slip) for problem in problems if problem.model and problem.kind in GROUPS
             for slip in itertools.islice(slips_of(problem.model, problem.name), count)]
    results = grade([(problem, mutant.text()) for problem, _, mutant in slips], jobs)
    refuted = [(problem, name, mutant, result) for (problem, name, mutant), result in zip(slips, results)
               if result["counterexamples"]]
    owners, names, mutants, results = zip(*refuted)
    with ProcessPoolExecutor(jobs) as pool:
        findings = list(pool.map(finding, owners, mutants, results, chunksize=count))
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for problem, found in zip(owners, findings):
        tallies[GROUPS[problem.kind]][found] += 1
    misses = Counter(f"{problem.kind}, {name}: {found}" for problem, name, found in zip(owners, names, findings)
                     if found != "right")
    print(f"{len(slips)} slips, {len(refuted)} with a counterexample. The commonest misses:")
    for miss, times in misses.most_common(8):
        print(f"  {times:4} {miss}")
    rates = {group: tally["right"] / tally.total() for group, tally in tallies.items()}
    for group, tally in tallies.items():
        print(f"{group:16} {rates[group]:6.1%} of {tally.total()}: {dict(tally)}")
    met = len(rates) == len(set(GROUPS.values())) and min(rates.values()) >= LEAST_RATE
    print(f"At least {LEAST_RATE:.0%} in each group: {verdict(met)}")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
