"""Reads the EBNF grammars of the corpus as plain rules, mutates them, and writes them in the text form."""

import math
import random
import re
from pathlib import Path

# Variables are written <name> and terminals "name". The first variable is the start.
Rules = dict[str, list[tuple[str, ...]]]

TOKEN = re.compile(r"'[^']+'|\"\"|\w+|[()|*+?]")


class EbnfReader:
    """Each bracket with alternatives, repetition and option becomes a variable of its own."""

    def __init__(self, path: Path) -> None:
        lines = [line.split("->", 1) for line in path.read_text().splitlines() if "->" in line]
        self.rules: Rules = {f"<{head.strip()}>": [] for head, _ in lines}
        for head, body in lines:
            self.tokens = TOKEN.findall(body)
            self.rules[f"<{head.strip()}>"] = self.alternatives()

    def alternatives(self) -> list[tuple[str, ...]]:
        found: list[tuple[str, ...]] = [()]
        while self.tokens and (token := self.tokens.pop(0)) != ")":
            if token == "|":
                found.append(())
            else:
                found[-1] += self.with_suffix(self.atom(token))
        return found

    def atom(self, token: str) -> tuple[str, ...]:
        if token == "(":
            inner = self.alternatives()
            return inner[0] if len(inner) == 1 else self.helper(inner)
        if token == '""':
            return ()
        return (f"<{token}>" if f"<{token}>" in self.rules else '"' + token.strip("'") + '"',)

    def with_suffix(self, atom: tuple[str, ...]) -> tuple[str, ...]:
        if not self.tokens or self.tokens[0] not in ("*", "+", "?"):
            return atom
        suffix = self.tokens.pop(0)
        helper = self.helper([atom if suffix == "+" else ()])
        self.rules[helper[0]].append(atom if suffix == "?" else atom + helper)
        return helper

    def helper(self, alternatives: list[tuple[str, ...]]) -> tuple[str]:
        name = f"<part{len(self.rules)}>"
        self.rules[name] = alternatives
        return (name,)


def as_text(rules: Rules) -> str:
    return "".join(f"{head} -> {' '.join(right) or 'ε'}\n" for head, rights in rules.items() for right in rights)


class Mutator:
    """Makes grammars that have lost one alternative, everywhere or in one context."""

    def __init__(self, rules: Rules, seed: int) -> None:
        self.rules = rules
        self.random = random.Random(seed)
        # Of each variable: its shortest word, and the fewest tokens around it in a program.
        self.shortest = dict.fromkeys(rules, math.inf)
        self.margin = dict.fromkeys(rules, math.inf) | {next(iter(rules)): 0.0}
        while self.relax():
            pass
        self.reachable = [head for head in rules if self.margin[head] < math.inf]

    def length(self, right: tuple[str, ...]) -> float:
        return sum(self.shortest.get(item, 1) for item in right)

    def relax(self) -> bool:
        before = (dict(self.shortest), dict(self.margin))
        for head, rights in self.rules.items():
            for right in rights:
                self.shortest[head] = min(self.shortest[head], self.length(right))
                for at, item in enumerate(right):
                    if item in self.rules:
                        around = self.margin[head] + self.length(right[:at] + right[at + 1:])
                        self.margin[item] = min(self.margin[item], around)
        return before != (self.shortest, self.margin)

    def dropped_everywhere(self) -> Rules:
        head, lost = self.random.choice(
            [(head, right) for head in self.reachable if len(self.rules[head]) > 1 for right in self.rules[head]])
        return self.rules | {head: [right for right in self.rules[head] if right != lost]}

    def dropped_in_context(self, least_length: int) -> Rules:
        """No word shorter than `least_length` can be affected."""
        while not (mutant := self.try_context(least_length)):
            pass
        return mutant

    def try_context(self, least_length: int) -> Rules | None:
        """Copies the variables along a random path of occurrences, and drops an alternative of the last copy."""
        mutant = {head: list(rights) for head, rights in self.rules.items()}
        original = current = self.random.choice(self.reachable)
        around = self.margin[original]
        for depth in range(self.random.randint(1, 12)):
            places = [(index, at) for index, right in enumerate(self.rules[original])
                      for at, item in enumerate(right) if item in self.rules]
            if not places:
                return None
            index, at = self.random.choice(places)
            right = self.rules[original][index]
            around += self.length(right[:at] + right[at + 1:])
            copy = f"<copy{depth}>"
            mutant[current][index] = right[:at] + (copy,) + right[at + 1:]
            original, current = right[at], copy
            mutant[copy] = list(self.rules[original])
        lost = self.random.choice(mutant[current])
        if len(mutant[current]) < 2 or around + self.length(lost) < least_length:
            return None
        mutant[current].remove(lost)
        return mutant
