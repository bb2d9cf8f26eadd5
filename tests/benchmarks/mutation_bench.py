"""A mutation study over all shipped problems: seeded slips in the model answers, judged against naive twins.

The twins take the model answer for the reference. Kinds without a twin get slips in their text, which show only
that each gets a verdict. Arguments set the number of slips with a twin and the number of jobs.
"""

import itertools
import sys
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor

from measure import report_targets
from twins.machines import Grammar, Machine, TuringMachine, Word
from twins.requirements import TWINS, is_regular
from twins.shipped import LANGUAGE_KINDS, Json, Problem, grade, report_unread, shipped_problems
from twins.slips import slips_of, text_slips

LEAST_SLIPS = 5_000
MOST_UNDECIDED = 0.01
SLIPS_WITHOUT_TWIN = 12
STEPS_FOR_A_WITNESS = 100_000
FAULTS = ("false WRONG", "witness fails to replay", "slip missed")


def replays(problem: Problem, mutant: Machine, found: Json) -> bool:
    word = problem.word(found["word"])
    if problem.model.accepts(word) != (found["expected"] == "ACCEPT"):
        return False
    if not isinstance(mutant, TuringMachine):
        return found["actual"] != found["expected"] and mutant.accepts(word) == (found["actual"] == "ACCEPT")
    run = mutant.run(word, STEPS_FOR_A_WITNESS if len(mutant.table) == len(mutant.rules) else 5_000)
    return {"ACCEPT": run.accepts and found["expected"] == "REJECT",
            "REJECT": not run.accepts and found["expected"] == "ACCEPT",
            "LOOP": run.runs_on and (problem.must_halt() or found["expected"] == "ACCEPT"),
            "LEAVES_INPUT": run.leaves_input,
            "TOO_MANY_STEPS": run.steps > problem.most_steps(len(word))}[found["actual"]]


def is_broken(problem: Problem, mutant: Machine, code: str) -> bool | None:
    """None if the requirement has no twin."""
    if code in TWINS:
        return code in problem.broken_claims(mutant)
    return not is_regular(mutant) if (problem.kind, code) == ("regular-grammar", "claim.form") else None


def gives_up_on(mutant: Machine, word: Word) -> bool:
    """Whether the twin only saw a long run, or no derivation through short forms. Neither proves anything."""
    if isinstance(mutant, TuringMachine):
        return mutant.run(word).runs_on
    shrinks = isinstance(mutant, Grammar) and any(len(left) > len(right) for left, right in mutant.rules)
    return shrinks and not mutant.is_context_free and not mutant.accepts(word)


def finding(problem: Problem, mutant: Machine, result: Json) -> str:
    """What the twins make of Nerode's result."""
    if result["verdict"] == "WRONG":
        if not all(replays(problem, mutant, found) for found in result["counterexamples"]):
            return "witness fails to replay"
        claims = [claim["code"] for claim in result["evidence"]["claims"] if not claim["holds"]]
        confirmed = [is_broken(problem, mutant, code) for code in claims]
        if False in confirmed or not claims:
            return "false WRONG"
        return "WRONG" if result["counterexamples"] or True in confirmed else "WRONG by a requirement without a twin"
    if result["verdict"] == "INVALID":
        return "INVALID"
    word = problem.mistake_in(mutant)
    unproved = result["verdict"] == "UNDECIDED" and word is not None and gives_up_on(mutant, word)
    return "slip missed" if word is not None and not unproved or problem.broken_claims(mutant) else result["verdict"]


def findings(problem: Problem, cases: list[tuple[Machine, Json]]) -> list[str]:
    return [finding(problem, mutant, result) for mutant, result in cases]


def choose_slips(problems: list[Problem], count: int) -> list[tuple[Problem, str, Machine]]:
    """From each problem in turn, for as long as it has any."""
    rounds = itertools.zip_longest(*(slips_of(problem.model, problem.name) for problem in problems))
    slips = ((problem, *slip) for one_each in rounds for problem, slip in zip(problems, one_each) if slip)
    return sorted(itertools.islice(slips, count), key=lambda slip: slip[0].name)


def study_with_twins(problems: list[Problem], count: int, jobs: int) -> dict[str, Counter[str]]:
    slips = choose_slips(problems, count)
    results = grade([(problem, mutant.text()) for problem, _, mutant in slips], jobs)
    problems = sorted(problems, key=lambda problem: problem.name)
    cases = [[(mutant, result) for (owner, _, mutant), result in zip(slips, results) if owner is problem]
             for problem in problems]
    with ProcessPoolExecutor(jobs) as pool:
        found = list(itertools.chain(*pool.map(findings, problems, cases)))
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for (problem, name, mutant), result, outcome in zip(slips, results, found):
        tallies[problem.kind][outcome] += 1
        if outcome in FAULTS:
            print(f"{outcome}: {problem.name}, {name}, {result['verdict']} {result['counterexamples']}")
            print(mutant.text())
    return tallies


def study_without_twins(problems: list[Problem], jobs: int) -> dict[str, Counter[str]]:
    answers = [(problem, text) for problem in problems if problem.kind != "manual"
               for text in itertools.islice(text_slips(problem.file.read_text(), problem.name), SLIPS_WITHOUT_TWIN)]
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for (problem, _), result in zip(answers, grade(answers, jobs)):
        tallies[problem.kind][result["verdict"]] += 1
    return tallies


def report(heading: str, tallies: dict[str, Counter[str]]) -> Counter[str]:
    print(heading)
    total = sum(tallies.values(), Counter())
    for kind, tally in [*sorted(tallies.items()), ("all", total)]:
        print(f"  {kind:20} {tally.total():5}: {', '.join(f'{n} {name}' for name, n in tally.most_common())}")
    return total


def main(count: int = 5_200, jobs: int = 2) -> int:
    problems = shipped_problems(jobs)
    report_unread(problems, LANGUAGE_KINDS)
    paired = [problem for problem in problems if problem.model]
    others = [problem for problem in problems if not problem.model]
    judged = report(f"{len(paired)} problems with twins", study_with_twins(paired, count, jobs))
    unjudged = report(f"{len(others)} problems without", study_without_twins(others, jobs))
    undecided = (judged + unjudged)["UNDECIDED"] / (judged + unjudged).total()
    targets = {f"{judged.total()} slips judged by twins, at least {LEAST_SLIPS}": judged.total() >= LEAST_SLIPS,
               **{f"{fault}: {judged[fault]}": judged[fault] == 0 for fault in FAULTS},
               f"{undecided:.2%} UNDECIDED, at most {MOST_UNDECIDED:.0%}": undecided <= MOST_UNDECIDED}
    return report_targets(targets)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
