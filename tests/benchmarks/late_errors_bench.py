"""How many answers whose first error has 20 to 60 symbols `nerode grade` refutes at normal effort.

Each faulty answer is made from an unambiguous grammar, so that it is known to be wrong and the length of its
shortest error is known too. It is handed in as a grammar and as a PDA, against each reference of its exercise.
"""

import random
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from exercises import EXERCISES, Exercise, Json, grade_all
from large_grammars import Mutator, Rules, as_text
from measure import NERODE, verdict

LENGTHS = (20, 34, 47, 60)


@dataclass
class Fault:
    family: str
    rules: Rules
    # Of the shortest wrong word.
    length: int


def read_rules(grammar: str) -> Rules:
    def right_side(text: str) -> tuple[str, ...]:
        return tuple(f"<{letter}>" if letter.isupper() else f'"{letter}"' for letter in text.strip(" ε"))

    lines = [line.split(" -> ") for line in grammar.split("; ")]
    return {f"<{head}>": [right_side(text) for text in body.split("|")] for head, body in lines}


def as_pda(rules: Rules) -> str:
    """The top-down PDA, with one state."""
    items = dict.fromkeys([*rules, *(item for rights in rules.values() for right in rights for item in right)])
    names = {item: f"X{number}" for number, item in enumerate(items)}
    moves = [f"q ε {names[head]} -> q {' '.join(names[item] for item in right) or 'ε'}"
             for head, rights in rules.items() for right in rights]
    moves += [f"q {item} {names[item]} -> q ε" for item in items if item.startswith('"')]
    return "\n".join(["start: q", "stack: X0", "accept: empty-stack", *moves, ""])


def in_levels(rules: Rules, levels: int) -> Rules:
    """The same trees, with variables that know their depth modulo `levels`.

    Only a variable with something on both sides of it is one level deeper than its rule.
    """
    def lifted(right: tuple[str, ...], level: int) -> tuple[str, ...]:
        def depth(at: int) -> int:
            nested = 0 < at < len(right) - 1
            return (level + nested) % levels
        return tuple(f"{item[:-1]}{depth(at)}>" if item in rules else item for at, item in enumerate(right))

    return {f"{head[:-1]}{level}>": [lifted(right, level) for right in rights]
            for level in range(levels) for head, rights in rules.items()}


def without(family: str, rules: Rules, lost: list[tuple[str, tuple[str, ...]]]) -> Fault | None:
    sizes = Mutator(rules, 0)
    length = min((sizes.margin[head] + sizes.length(right) for head, right in lost), default=0)
    if not LENGTHS[0] <= length <= LENGTHS[-1]:
        return None
    kept = {head: [right for right in rights if (head, right) not in lost] for head, rights in rules.items()}
    return Fault(family, {head: rights or [(head,)] for head, rights in kept.items()}, int(length))


def dropped_rules(rules: Rules, chance: random.Random) -> list[Fault]:
    """The last level either does not go on to the first, which caps the nesting, or lacks one alternative."""
    faults = []
    for levels in range(5, 31):
        ladder = in_levels(rules, levels)
        last = [(head, right) for head in list(ladder)[-len(rules):] for right in ladder[head]]
        first = set(list(ladder)[:len(rules)])
        faults.append(without("cap on nesting", ladder, [rule for rule in last if first & set(rule[1])]))
        faults.append(without("missed residue", ladder, [chance.choice(last)]))
    found = [fault for fault in faults if fault]
    families = [[fault for fault in found if fault.family == name] for name in ("cap on nesting", "missed residue")]
    return [min(family, key=lambda fault: abs(fault.length - length))
            for family in families if family for length in LENGTHS]


def long_rules(exercise: Exercise, rules: Rules, chance: random.Random) -> list[Fault]:
    """A new start variable also gives one random word that is not in the language."""
    faults = []
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "g.cfg").write_text(as_text(rules))
        for length in LENGTHS:
            for _ in range(100):
                word = "".join(chance.choices(exercise.alphabet, k=length))
                run = subprocess.run([NERODE, "run", "--format", "json", "g.cfg", "--", word], cwd=folder,
                                     capture_output=True, text=True, check=True)
                if '"REJECT"' in run.stdout:
                    extra = tuple(f'"{letter}"' for letter in word)
                    faults.append(Fault("long rule", {"<start>": [(next(iter(rules)),), extra]} | rules, length))
                    break
    return faults


def check_witness(fault: Fault, result: Json) -> None:
    """A witness is never shorter than the fault, and is the shortest if it says so or was listed."""
    found = result["counterexamples"][0]
    must_be_shortest = found["shortest"] or fault.length <= result["evidence"]["exhaustive_length"]
    if len(found["word"]) < fault.length or (must_be_shortest and len(found["word"]) > fault.length):
        raise AssertionError(f"{found} for an error of length {fault.length} in\n{as_text(fault.rules)}")


def main() -> int:
    tried: Counter[str] = Counter()
    refuted: Counter[str] = Counter()
    least: Counter[str] = Counter()
    for exercise in EXERCISES:
        chance = random.Random(exercise.name)
        rules = read_rules(exercise.grammars[0])
        faults = dropped_rules(rules, chance) + long_rules(exercise, rules, chance)
        for reference in exercise.references():
            for kind, write in (("cfg", as_text), ("pda", as_pda)):
                problem = {"kind": kind, "alphabet": list(exercise.alphabet), "reference": reference}
                for fault, result in zip(faults, grade_all(problem, [write(fault.rules) for fault in faults])):
                    tried[fault.family] += 1
                    if result["verdict"] != "WRONG":
                        assert not result["evidence"]["proved"], as_text(fault.rules)
                        print(f"{result['verdict']}: {exercise.name}, {fault.family} at length {fault.length}, "
                              f"{kind} against {reference}", flush=True)
                        continue
                    check_witness(fault, result)
                    refuted[fault.family] += 1
                    least[fault.family] += len(result["counterexamples"][0]["word"]) == fault.length
    for family in tried:
        print(f"{family:16} {refuted[family]:3} of {tried[family]:3} refuted, {least[family]:3} by a shortest word")
    print(f"All refuted: {verdict(refuted == tried)}")
    return 0 if refuted == tried else 1


if __name__ == "__main__":
    sys.exit(main())
