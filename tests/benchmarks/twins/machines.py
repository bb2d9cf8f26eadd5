"""Machines as plain values, run straight from their definitions."""

import itertools
import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Iterator

Word = tuple[str, ...]
Rule = tuple[Any, ...]
BLANK = "_"
MOST_STEPS = 5_000


def all_words(alphabet: Word, longest: int) -> Iterator[Word]:
    for length in range(longest + 1):
        yield from itertools.product(alphabet, repeat=length)


def quoted(symbol: str) -> str:
    return symbol if re.fullmatch(r"[\w$#]+'*|<\S+>", symbol) else f"'{symbol}'"


def row(symbols: Word) -> str:
    return " ".join(map(quoted, symbols)) or "ε"


@dataclass(frozen=True)
class Machine:
    """It is written with one rule on each line, below its headers."""

    alphabet: Word
    rules: tuple[Rule, ...]
    start: Word = ()
    accept: Word = ()
    headers: Word = ()

    def accepts(self, word: Word) -> bool:
        raise NotImplementedError

    def line(self, rule: Rule) -> str:
        raise NotImplementedError

    def words(self, longest: int) -> set[Word]:
        return set(filter(self.accepts, all_words(self.alphabet, longest)))

    def head(self) -> list[str]:
        accept = [f"accept: {' '.join(self.accept)}"] if self.accept else []
        return [f"start: {' '.join(self.start)}", *accept, *self.headers]

    def text(self) -> str:
        return "\n".join([*self.head(), *map(self.line, self.rules)]) + "\n"


@dataclass(frozen=True)
class Automaton(Machine):
    """Rules are (state, symbols read, state)."""

    @cached_property
    def states(self) -> list[str]:
        return sorted({*self.start, *self.accept, *(rule[end] for rule in self.rules for end in (0, 2))})

    def line(self, rule: Rule) -> str:
        return f"{rule[0]} {row(rule[1])} -> {rule[2]}"

    def accepts(self, word: Word) -> bool:
        seen = {(state, 0) for state in self.start}
        pending = list(seen)
        while pending:
            state, at = pending.pop()
            for source, read, target in self.rules:
                after = (target, at + len(read))
                if source == state and word[at:after[1]] == read and after not in seen:
                    seen.add(after)
                    pending.append(after)
        return any((state, len(word)) in seen for state in self.accept)


@dataclass(frozen=True)
class Expression(Machine):
    """Its rules are its tokens, each alone in a tuple."""

    def text(self) -> str:
        return " ".join(quoted(token) if token in self.alphabet else token for token, in self.rules) + "\n"

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        """Raises re.error if the tokens are no expression."""
        groups: list[list[str]] = [[]]
        for token, in self.rules:
            needs_operand = token in "*?|)" and token not in self.alphabet
            if needs_operand and groups[-1][-1:] in ([], ["|"]) or token == ")" and len(groups) == 1:
                raise re.error("an operand or a bracket is missing")
            if token in self.alphabet or token == "ε":
                groups[-1].append("(?:)" if token == "ε" else self.letter(token))
            elif token == "(":
                groups.append([])
            elif token == ")":
                inner = "".join(groups.pop())
                groups[-1].append(f"(?:{inner})")
            else:
                groups[-1].append("|" if token == "|" else f"(?:{groups[-1].pop()}{token})")
        if len(groups) > 1 or groups[0][-1:] in ([], ["|"]):
            raise re.error("an operand or a bracket is missing")
        return re.compile("".join(groups[0]))

    def letter(self, symbol: str) -> str:
        return chr(0x100 + self.alphabet.index(symbol))

    def accepts(self, word: Word) -> bool:
        return self.pattern.fullmatch("".join(map(self.letter, word))) is not None


@dataclass(frozen=True)
class Grammar(Machine):
    """Rules are (left side, right side). All that is not in the alphabet is a variable."""

    @cached_property
    def variables(self) -> list[str]:
        named = {item for rule in self.rules for side in rule for item in side}
        return sorted({*self.start, *named} - set(self.alphabet))

    @cached_property
    def is_context_free(self) -> bool:
        return all(len(left) == 1 and left[0] not in self.alphabet for left, _ in self.rules)

    def head(self) -> list[str]:
        return [f"variables: {' '.join(self.variables)}", f"start: {self.start[0]}"]

    def line(self, rule: Rule) -> str:
        return f"{row(rule[0])} -> {row(rule[1])}"

    def derived(self, fits: Any) -> set[Word]:
        """The words of the start variable that are put together from pieces that all pass `fits`."""
        known: dict[Any, set[Word]] = defaultdict(set, {symbol: {(symbol,)} for symbol in self.alphabet})
        changed = set(self.alphabet)
        first = True
        while changed:
            recent, changed = changed, set()
            for (head,), right in self.rules:
                if not first and recent.isdisjoint(right):
                    continue
                words: set[Word] = {()}
                for item in right:
                    words = {front + back for front in words for back in known[item] if fits(front + back)}
                if not words <= known[head]:
                    known[head] |= words
                    changed.add(head)
            first = False
        return known[self.start[0]]

    def rewritten(self, longest: int) -> set[Word]:
        """By forms that are at most a little longer, where rules can shorten them."""
        spare = 5 if any(len(right) < len(left) for left, right in self.rules) else 0
        seen = {self.start}
        pending = [self.start]
        for form in pending:
            for left, right in self.rules:
                for at in range(len(form)):
                    if form[at] == left[0] and form[at:at + len(left)] == left:
                        after = form[:at] + right + form[at + len(left):]
                        if len(after) <= max(longest, 1) + spare and after not in seen:
                            seen.add(after)
                            pending.append(after)
        return {form for form in seen if len(form) <= longest and set(form) <= set(self.alphabet)}

    def words(self, longest: int) -> set[Word]:
        if not self.is_context_free:
            return self.rewritten(longest)
        return self.derived(lambda piece: len(piece) <= longest)

    def accepts(self, word: Word) -> bool:
        if not self.is_context_free:
            return word in self.rewritten(len(word))
        pieces = {word[first:end] for end in range(len(word) + 1) for first in range(end + 1)}
        return word in self.derived(pieces.__contains__)


@dataclass(frozen=True)
class Pda(Machine):
    """Rules are (state, symbols read, state, at most one symbol popped, symbols pushed)."""

    stack: Word = ()
    acceptance: str = "final-state"

    @cached_property
    def states(self) -> list[str]:
        return sorted({*self.start, *self.accept, *(rule[end] for rule in self.rules for end in (0, 2))})

    @cached_property
    def stack_symbols(self) -> list[str]:
        return sorted({*self.stack, *(symbol for rule in self.rules for symbol in rule[3] + rule[4])})

    def head(self) -> list[str]:
        stack = [f"stack: {row(self.stack)}"] if self.stack else []
        return [*super().head(), *stack, f"pda_accept: {self.acceptance}"]

    def line(self, rule: Rule) -> str:
        return f"{rule[0]} {row(rule[1])} {row(rule[3])} -> {rule[2]} {row(rule[4])}"

    @cached_property
    def grammar(self) -> Grammar:
        """The triple construction, with a new bottom symbol and a last state that empties the stack."""
        bottom, last = "bottom of the stack", "last state"
        tops = [*self.stack_symbols, bottom]
        moves = [(source, read, target, top, push if pop else (*push, top))
                 for source, read, target, pop, push in self.rules for top in pop or tops]
        ending = self.states if self.acceptance == "empty-stack" else self.accept
        moves += [(state, (), last, top, ()) for state in (*ending, last) for top in tops
                  if top == bottom or self.acceptance == "final-state"]
        states = [*self.states, last]
        start = (self.start[0], (*self.stack, bottom), last)
        rules, pending = [], [start]
        for triple in pending:
            source, stack, end = triple
            if len(stack) == 1:
                rights = [(*read, (target, push, end)) for state, read, target, top, push in moves
                          if (state, top) == (source, stack[0])]
            elif stack:
                rights = [((source, stack[:1], middle), (middle, stack[1:], end)) for middle in states]
            else:
                rights = [()] if source == end else []
            rules += [((triple,), right) for right in rights]
            pending += dict.fromkeys(item for right in rights for item in right
                                     if isinstance(item, tuple) and item not in pending)
        return Grammar(self.alphabet, tuple(reversed(rules)), (start,))

    def words(self, longest: int) -> set[Word]:
        return self.grammar.words(longest)

    def accepts(self, word: Word) -> bool:
        return self.grammar.accepts(word)


@dataclass
class Run:
    accepts: bool = False
    runs_on: bool = False
    leaves_input: bool = False
    steps: int = 0


@dataclass(frozen=True)
class TuringMachine(Machine):
    """Rules are (state, symbols read, state, symbols written, directions). Tapes are endless both ways."""

    reject: Word = ()

    @cached_property
    def states(self) -> list[str]:
        named = {rule[end] for rule in self.rules for end in (0, 2)}
        return sorted({*self.start, *self.accept, *self.reject, *named})

    @cached_property
    def tape_symbols(self) -> list[str]:
        return sorted({BLANK, *self.alphabet, *(cell for rule in self.rules for cell in rule[1] + rule[3])})

    @cached_property
    def table(self) -> dict[Rule, list[Rule]]:
        table = defaultdict(list)
        for rule in self.rules:
            if rule[0] not in self.accept + self.reject:
                table[rule[:2]].append(rule[2:])
        return dict(table)

    def head(self) -> list[str]:
        return [*super().head(), *([f"reject: {' '.join(self.reject)}"] if self.reject else [])]

    def line(self, rule: Rule) -> str:
        return f"{rule[0]} {row(rule[1])} -> {rule[2]} {row(rule[3])} {' '.join(rule[4])}"

    def run(self, word: Word, most_steps: int = MOST_STEPS) -> Run:
        """Follows all branches side by side. It `runs_on` if they are not done within so many steps in all."""
        tapes = len(self.rules[0][1]) if self.rules else 1
        branches = [(self.start[0], [dict(enumerate(word)), *({} for _ in range(tapes - 1))], [0] * tapes)]
        run = Run()
        while branches and most_steps > 0:
            following = []
            for state, cells, heads in branches:
                most_steps -= 1
                run.accepts |= state in self.accept
                read = tuple(tape.get(head, BLANK) for tape, head in zip(cells, heads))
                options = self.table.get((state, read), [])
                for target, written, directions in options:
                    after = [dict(tape) for tape in cells] if len(options) > 1 else cells
                    for tape, head, symbol in zip(after, heads, written):
                        tape[head] = symbol
                    run.leaves_input |= any(not -1 <= head <= len(word) for head in heads)
                    run.leaves_input |= heads[0] in (-1, len(word)) and written[0] != read[0]
                    moved = [head + {"L": -1, "R": 1}.get(way, 0) for head, way in zip(heads, directions)]
                    following.append((target, after, moved))
            branches = following
            run.steps += bool(branches)
        run.runs_on = bool(branches)
        return run

    def accepts(self, word: Word) -> bool:
        return self.run(word).accepts
